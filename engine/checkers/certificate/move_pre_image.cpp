// The pre-image of a symbolic state under one move of a step: under the ghosts that the move sets, its update, and
// the observers' reaction to it. The update is run forward, and the paths are kept that write what the state wants.
// What they read is then asked of the state before, and what they write is freed.
//
// It over-approximates as far as the Evaluator does. The guard is not asked here, since it reads the state before
// the whole step (pre_image.cpp).
#include "engine/checkers/certificate/move_pre_image.h"

#include "engine/base/assertion.h"

#include <utility>

namespace slotwise::proof {
namespace {

/// Frees the ghosts that the move sets. Returns false if the state wants other values in them.
bool takeBackGhosts(SymbolicState& state, const Edge& edge, ProcessId mover, const GhostModel& ghostModel)
{
    std::map<Address, Datum> ghosts{{ghostModel.lastInto(edge.target), mover + 1}};
    for (const auto& flag : {ghostModel.flag(edge.label, {}), ghostModel.flag(edge.label, mover)})
        if (flag)
            ghosts[*flag] = 1;
    for (const auto& [cell, value] : ghosts) {
        if (state.values.contains(cell) && !state.values.at(cell).contains(value))
            return false;
        state.values.erase(cell);
    }
    return true;
}

/// Returns false if no state before that path of an update leads into this one.
bool takeBackEffect(SymbolicState& state, const Evaluator::Effect& effect, const Evaluator& evaluator)
{
    std::erase_if(state.values, [&](const auto& each) { return effect.writes.contains(each.first); });
    for (const auto& [clock, value] : effect.settings) {
        if (!value)
            state.zone.free(clock);
        else if (!state.zone.beforeSetting(clock, *value))
            return false;
    }
    return evaluator.restrict(state, Demand{effect.before.values});
}

/// Returns false if the observer cannot just have taken the edge. `location` is the cell of its location.
bool takeBackReaction(SymbolicState& state, const TimedEdge& edge, Address location, const Demand& enabled,
                      const Evaluator& evaluator)
{
    const Clock firstClock = location + 1;
    state.values.erase(location);
    for (const ClockId clock : edge.resets)
        if (!state.zone.beforeSetting(firstClock + static_cast<Clock>(clock), 0))
            return false;
    return evaluator.restrict(state, enabled);
}

/// An observer takes one of `reactions` if one is enabled, and else stays.
SymbolicStates beforeObserver(const SymbolicStates& states, const std::vector<const TimedEdge*>& reactions,
                              Address location, const Evaluator& evaluator)
{
    SymbolicStates moving;
    SymbolicStates staying = states;
    for (const TimedEdge* edge : reactions) {
        const Demand enabled{.values = {{location, Ranges::only(edge->source)}},
                             .clocks = differencesOf(edge->guard, location + 1)};
        for (const SymbolicState& state : states) {
            if (!evaluator.valuesOf(state, location).contains(edge->target))
                continue;
            if (SymbolicState before = state; takeBackReaction(before, *edge, location, enabled, evaluator))
                moving.push_back(std::move(before));
        }
        for (SymbolicState& state : std::exchange(staying, {}))
            addAll(staying, evaluator.outside(std::move(state), enabled));
    }
    addAll(moving, std::move(staying));
    return moving;
}

/// The observer's edges for that label of that member.
std::vector<const TimedEdge*> reactionsOf(const Observer& observer, const std::string& label, ProcessId mover,
                                          const SymbolicState& state, const GhostModel& ghostModel)
{
    std::vector<const TimedEdge*> reactions;
    for (EdgeId id = 0; id < observer.edges.size(); ++id) {
        const Ranges& watched = state.values.at(ghostModel.watched().at(observer.watched[id]));
        if (observer.edges[id].label == label && watched.contains(mover + 1))
            reactions.push_back(&observer.edges[id]);
    }
    return reactions;
}

} // namespace

SymbolicStates beforeMove(SymbolicState state, const Action& action, ProcessId mover, std::optional<ProcessId> peer,
                          Evaluator& evaluator)
{
    ASSERT(state.members.contains(mover) && state.others.empty());
    const GhostModel& ghostModel = evaluator.ghostModel;
    const Edge& edge = *action.edge;
    if (!takeBackGhosts(state, edge, mover, ghostModel))
        return {};
    state.members[mover] = edge.source;

    // The update is run from all that its guard allows, for `state` speaks of the cells after it.
    SymbolicState guarded{state.members};
    for (const auto& [cell, values] : action.guarded)
        guarded.values[ghostModel.ownerOf(cell) ? ghostModel.movedTo(cell, mover) : cell] = values;
    SymbolicStates all;
    evaluator.update(guarded, action.by(mover, peer, false), {state.values}, [&](Evaluator::Effect& effect) {
        if (SymbolicState before = state; takeBackEffect(before, effect, evaluator))
            evaluator.append(all, std::move(before));
    });

    for (const auto& [index, location] : ghostModel.observers()) {
        const Observer& observer = ghostModel.model().observers[index];
        all = beforeObserver(all, reactionsOf(observer, edge.label, mover, state, ghostModel), location, evaluator);
    }
    return all;
}

} // namespace slotwise::proof
