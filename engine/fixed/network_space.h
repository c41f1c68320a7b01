#pragma once

#include "engine/zones/zone_automaton.h"

namespace slotwise {

/// A symbolic state of a concrete network. The zone has global time if that matters, and then, process by process,
/// the clocks that can still be tested.
struct NetworkState {
    std::vector<ControlId> controls; ///< sorted
    Zone zone;
};

/// The zone graph of N processes, up to their order. Processes are alike, so each state is sorted: by control, and
/// then by what the zone says of their clocks (after Hendriks, Behrmann, Larsen, Niebert and Vaandrager, 2003).
/// Any order is sound; a good one makes equal states look equal.
class NetworkSpace {
public:
    /// With `latestTime`, global time is kept exact up to there. Both references must outlive the space.
    NetworkSpace(const ZoneAutomaton& automaton, std::optional<std::int64_t> latestTime, Budget& budget);

    void initial(std::size_t processes, NetworkState& state);
    /// The global times of a state.
    SlotRange timesOf(const NetworkState& state) const;

    /// Call before the two below.
    void focusOn(const NetworkState& state);
    /// Whether `process` could swap with the one before it, and so has the same successors.
    bool hasTwinBefore(std::size_t process) const;
    /// The partner is no concern here. Returns false if the clocks do not allow it.
    bool successor(std::size_t process, const ZoneAutomaton::Arc& arc, NetworkState& next);
    /// Which process of the focus each process of the last successor was.
    const std::vector<std::uint32_t>& order() const { return order_; }

private:
    bool constrain(Zone& zone, std::span<const Difference> differences, ControlId control, ClockIndex first) const;
    void settle(NetworkState& state);
    void sortAlike(NetworkState& state);
    void layOut(const std::vector<ControlId>& controls, std::vector<ClockIndex>& firsts) const;

    const ZoneAutomaton& automaton_;
    std::optional<std::int64_t> latestTime_;
    Budget& budget_;
    ClockIndex shared_;                             ///< how many indices come before the processes'
    std::vector<std::vector<ClockIndex>> active_;   ///< by control
    std::vector<std::vector<ClockIndex>> position_; ///< by control and clock: its place among the active

    const NetworkState* focus_ = nullptr;
    std::vector<ClockIndex> firsts_; ///< by process of the focus
    std::vector<ClockIndex> nextFirsts_;
    std::vector<std::uint32_t> order_;
    std::vector<std::uint32_t> sorted_;
    std::vector<ClockIndex> sources_;
    std::vector<ClockLimits> limits_;
    std::vector<std::array<Bound, 4>> keys_;
    Zone scratch_;
};

} // namespace slotwise
