#pragma once

#include "engine/search/fixed_size/network_space.h"

namespace slotwise {

/// A part of a zone, and what singles it out.
struct Piece {
    Zone zone;
    std::vector<Difference> tests = {};
};

/// A convex set of clock values, with the bounds on single clocks first.
using Opening = std::vector<Difference>;

/// Finds from which clock values some step is possible, now or after a delay. It has steps of its own, without
/// symmetry, so it may be asked while another's are being listed.
class DeadlockProbe : NetworkSpace {
public:
    /// It takes the states of a space that was made with the same.
    DeadlockProbe(const Population& population, const Formula& target, ClockBounds::Needs needs, Remarks& remarks,
                  Budget& budget)
        : NetworkSpace(population, target, needs, false, remarks, budget), state_(initialState())
    {}

    /// Together they hold those of the values of `zone`, within the invariants. One without bounds stands for all.
    std::vector<Opening> openingsOf(const SymbolicState& state, const Zone& zone);

    /// The values that meet `tests`, and unless time must stand, those that come to. Nothing if there are none.
    static std::optional<Opening> openingOf(std::span<const Difference> tests, std::size_t size, bool isUrgent);
    /// What none of the openings holds of `zone`.
    static std::vector<Piece> outside(const Zone& zone, std::span<const Opening> openings, Budget& budget);

private:
    SymbolicState state_;
};

inline bool implies(const Zone& zone, std::span<const Difference> tests)
{
    return std::ranges::all_of(
        tests, [&](const Difference& test) { return zone.at(test.left, test.right) <= test.bound; });
}

} // namespace slotwise
