#pragma once

#include "engine/checkers/witness/configuration.h"

namespace slotwise {

/// The regions of a concrete network, as fine as one stretch of a computation and one formula can tell. From two
/// configurations in one region, that stretch can be taken alike.
class ClockRegions {
public:
    using Key = std::vector<std::vector<std::int64_t>>;
    /// By observer; those that the formula does not name may be missing.
    using Watches = std::map<std::uint32_t, ObserverState>;

    struct Clock {
        enum class Owner : std::uint8_t { Time, Cells, Process, EachToken, Observer };

        Owner owner = Owner::Time;
        std::uint32_t index = 0;
        std::int64_t number = 0;

        auto operator<=>(const Clock&) const = default;
    };
    /// The same at two different times only if the clock has run on undisturbed between them.
    struct Epoch {
        Rational zero;
        std::size_t timesSet = 0; ///< of a clock that can be set to other values than 0

        bool operator==(const Epoch&) const = default;
    };

    /// Both must outlive it.
    ClockRegions(const Model& model, const Formula& formula);

    /// For each step of the stretch, just before it; and with no moves, at its end. Throws Interrupted.
    void note(const Configuration& network, const std::vector<Move>& moves);
    Key keyOf(const Configuration& network, const Watches& watches = {}) const;

    /// The times at which a comparison in `formula` may change its truth, if the network waits. Throws Interrupted.
    static std::set<Rational> turningPoints(const Formula& formula, const Configuration& network);

    /// That of a Quantity, which the data may pick. Requires that they pick one.
    static Clock clockOf(const Formula& atom, const Configuration& network);
    static Epoch epochOf(Clock clock, const Configuration& network, const Watches& watches);

private:
    struct Test {
        Clock clock;
        std::optional<Clock> minus;
        std::int64_t bound = 0;

        auto operator<=>(const Test&) const = default;
    };

    static Test testOf(const ClockAtom& atom, Clock::Owner owner, std::uint32_t index);
    static Test testOf(const Valuation::Comparison& comparison);
    static void collect(const Formula& formula, const Configuration& network, std::vector<Test>& tests);
    static Rational valueOf(Clock clock, const Configuration& network, const Watches& watches, ProcessId token = 0);
    std::vector<Test> testsOfEdges(const Configuration& network, const std::vector<Move>& moves) const;
    void add(const Test& test);

    const Model& model_;
    const Formula& formula_;
    std::map<Clock, std::int64_t> ceilings_;
    std::set<Test> diagonals_;
    std::int64_t largestSetting_ = 0;
};

} // namespace slotwise
