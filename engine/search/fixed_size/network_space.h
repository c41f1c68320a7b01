#pragma once

#include "engine/search/dbm/zone_automaton.h"
#include "engine/search/fixed_size/clock_keys.h"

#include <array>
#include <span>

namespace slotwise {

/// The place of an automaton, a *component*, in a state of the product.
using ComponentId = std::uint32_t;

/// A symbolic state of several automata. The zone has global time if that matters, and then, component by
/// component, the clocks that can still be tested.
struct NetworkState {
    std::vector<DiscreteId> discretes; ///< sorted
    Zone zone;
    std::vector<ClockIndex> firsts; ///< by component: where its clocks begin
    std::vector<ComponentId>
        origins; ///< by component: where that automaton stood when this was last counted afresh
};

/// One automaton takes an arc.
struct LocalMove {
    ComponentId component = 0;
    const ZoneAutomaton::Arc* arc = nullptr;
};

/// The zone graph of automata that run side by side, up to the order of those that are alike. Each part has its
/// own range of discrete states, and each state is sorted: by discrete state, and then by what the zone says of the
/// clocks (after Hendriks, Behrmann, Larsen, Niebert and Vaandrager, 2003). So a part with one copy keeps its
/// place. Any order is sound; a good one makes equal states look equal.
class NetworkSpace {
public:
    struct Part {
        const ZoneAutomaton* automaton = nullptr;
        std::size_t copies = 1;
    };

    static constexpr ClockIndex timeIndex = 1;

    /// Global time is kept if `time` is active. The automata and the budget must outlive the space.
    NetworkSpace(std::vector<Part> parts, LuBounds time, Budget& budget);

    std::int64_t largestConstant() const;
    const ZoneAutomaton::DiscreteState& discreteAt(const NetworkState& state, ComponentId component) const
    {
        return *entries_[state.discretes[component]].discrete;
    }
    /// Requires a clock that is active there.
    ClockIndex indexOf(const NetworkState& state, ComponentId component, ClockId clock) const
    {
        return state.firsts[component] + entries_[state.discretes[component]].places[clock + 1];
    }
    /// All values, if the clock is not active there.
    SlotRange valuesOf(const NetworkState& state, ComponentId component, ClockId clock) const
    {
        return discreteAt(state, component).limits[clock + 1].active()
                   ? state.zone.slotsOf(indexOf(state, component, clock))
                   : SlotRange{0, endOfTime};
    }
    /// The global times of a state.
    SlotRange timesOf(const NetworkState& state) const
    {
        return time_.active() ? state.zone.slotsOf(timeIndex) : SlotRange{0, endOfTime};
    }

    /// Each way for the automata to start, in a fixed order, until `visit` returns false. Only a net has several.
    void forEachInitial(const std::function<bool(NetworkState&)>& visit);
    /// Fills in the rest of a state from its discrete states, and counts its origins afresh.
    void layOut(NetworkState& state) const;
    /// Whether that automaton could swap with the one before it, and so has the same successors.
    bool hasTwinBefore(const NetworkState& state, ComponentId component) const;
    /// `zone` is laid out as `state`, and `differences` are on the clocks of the automaton at `component`.
    bool constrain(Zone& zone, const NetworkState& state, ComponentId component,
                   std::span<const Difference> differences) const;
    /// All of `moves` at once, from the part `zone` of `from`, which it uses up. No time passes. Partners are no
    /// concern here. Returns false if the clocks do not allow it.
    bool jump(const NetworkState& from, Zone& zone, std::span<const LocalMove> moves, NetworkState& next);
    /// Lets time pass, extrapolates and sorts.
    void settle(NetworkState& state);

private:
    struct Entry {
        const ZoneAutomaton::DiscreteState* discrete = nullptr;
        const Automaton* automaton = nullptr;
        DiscreteId base = 0; ///< where its part's discrete states begin
        std::vector<ClockIndex> active = {};
        std::vector<ClockIndex> places = {}; ///< by clock: its place among the active
    };

    void findFirsts(NetworkState& state) const;
    void sortAlike(NetworkState& state);

    std::vector<Part> parts_;
    LuBounds time_;
    Budget& budget_;
    ClockIndex shared_;          ///< how many indices come before the automata's
    std::vector<Entry> entries_; ///< by discrete state

    std::vector<ComponentId> order_;

    std::vector<ClockIndex> sources_;
    std::vector<LuBounds> limits_;
    ClockKeys keys_;
    Zone scratch_;
};

} // namespace slotwise
