#include "tests/support/region_graph.h"

#include <algorithm>
#include <utility>

namespace slotwise::testing {

RegionGraph::RegionGraph(const Population& population, int ceiling, bool diagonals, std::size_t most)
    : ceiling_(ceiling), diagonals_(diagonals)
{
    for (Address address = 0; address < population.cellCount(); ++address)
        if (population.cellAt(address).kind == Type::Kind::Clock)
            clocks_.push_back(address);
    unit_ = 2 * static_cast<int>(clocks_.size() + 2);
    std::map<GridState, std::size_t> known;
    const auto nodeOf = [&](GridState state) {
        const auto [entry, isNew] = known.emplace(regionOf(std::move(state)), states_.size());
        if (isNew)
            states_.push_back(entry->first);
        return entry->second;
    };
    GridState start{population.start(), population.initialMemory()};
    start.memory.push_back(0);
    nodeOf(start);
    while (nodes_.size() < states_.size() && states_.size() <= most) {
        GridState state = states_[nodes_.size()];
        Node& node = nodes_.emplace_back();
        const PlainSteps steps = plainStepsFrom(population, state, unit_);
        for (const GridState& target : steps.targets)
            node.steps.push_back(nodeOf(target));
        std::set<Datum> fractions{state.memory.back()};
        for (const Address clock : clocks_)
            if (diagonals_ || state.memory[clock] <= ceiling_ * unit_)
                fractions.insert(state.memory[clock] % unit_);
        const Datum delay = fractions.contains(0) ? 1 : unit_ - *fractions.rbegin();
        for (const Address clock : clocks_)
            state.memory[clock] += delay;
        state.memory.back() = (state.memory.back() + delay) % unit_;
        node.ticks = state.memory.back() == 0;
        if (!steps.isUrgent && meetsInvariants(population, state, unit_))
            node.later = nodeOf(state);
    }
    isWhole_ = nodes_.size() == states_.size();
}

GridState RegionGraph::regionOf(GridState state) const
{
    std::vector<Datum*> values;
    for (const Address clock : clocks_) {
        if (diagonals_ || state.memory[clock] <= ceiling_ * unit_)
            values.push_back(&state.memory[clock]);
        else
            state.memory[clock] = (ceiling_ + 1) * unit_;
    }
    // No constraint can tell a wide gap between two values from a wider one.
    std::ranges::sort(values, {}, [](const Datum* value) { return *value; });
    Datum below = 0;
    Datum cut = 0;
    for (Datum* value : values) {
        while (*value - cut - below > (ceiling_ + 1) * unit_)
            cut += unit_;
        below = *value -= cut;
    }
    values.push_back(&state.memory.back());
    std::set<Datum> fractions{0};
    for (const Datum* value : values)
        fractions.insert(*value % unit_);
    for (Datum* value : values)
        *value = *value / unit_ * unit_ +
                 2 * static_cast<Datum>(std::distance(fractions.begin(), fractions.find(*value % unit_)));
    return state;
}

RegionGraph::Nodes RegionGraph::deadlocked() const
{
    Nodes dead(nodes_.size(), true);
    for (bool changed = true; std::exchange(changed, false);) {
        for (std::size_t i = nodes_.size(); i-- > 0;) {
            const Node& node = nodes_[i];
            if (dead[i] && (!node.steps.empty() || (node.later && !dead[*node.later]))) {
                dead[i] = false;
                changed = true;
            }
        }
    }
    return dead;
}

RegionGraph::Nodes RegionGraph::endless(const Nodes& within, bool divergent) const
{
    // The greatest set from which some path, all within it, comes to an edge that counts and stays within it.
    for (Nodes kept = within;;) {
        Nodes gets(nodes_.size());
        for (bool changed = true; std::exchange(changed, false);) {
            for (std::size_t i = nodes_.size(); i-- > 0;) {
                const Node& node = nodes_[i];
                const Nodes& afterAStep = divergent ? gets : kept;
                if (!kept[i] || gets[i])
                    continue;
                gets[i] = (node.later ? (node.ticks ? kept : afterAStep)[*node.later]
                                      : node.steps.empty() && !divergent) ||
                          std::ranges::any_of(node.steps, [&](std::size_t next) { return afterAStep[next]; });
                changed = changed || gets[i];
            }
        }
        if (std::exchange(kept, gets) == gets)
            return gets;
    }
}

} // namespace slotwise::testing
