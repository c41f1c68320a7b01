// Looks for a timelock in one layer, by a backward search from the states that can leave the slot, over delays and
// edges that need nobody. It is exact: what that search does not find is trapped. A trapped state can only delay
// into another, so if there is any, there is one whose invariant has stopped time.
#include "engine/search/regions/timelock.h"

#include "engine/search/regions/transition_index.h"

namespace slotwise {

std::optional<Timelock> findTimelock(const RegionSpace& space, const Layer& layer, Budget& budget)
{
    if (layer.exits.size() == layer.states.size())
        return std::nullopt;
    std::vector<bool> escapes(layer.states.size());
    std::vector<StateId> found = layer.exits;
    for (const StateId state : found)
        escapes[state] = true;
    const TransitionIndex incoming(layer, &Transition::to);
    for (std::size_t i = 0; i < found.size(); ++i) {
        budget.spend();
        incoming.forEachAt(found[i], [&](const Transition& transition) {
            const bool needsNobody = transition.edge == delayEdge || space.partners().isUnaided(transition.edge);
            if (!escapes[transition.from] && needsNobody) {
                escapes[transition.from] = true;
                found.push_back(transition.from);
            }
        });
    }

    // Of the trapped states, show one where the invariant has already stopped time.
    std::vector<Word> successor(space.width());
    for (StateId state = 0; state < layer.states.size(); ++state) {
        if (!escapes[state] && space.delay(layer.states[state], successor) == RegionSpace::Delay::Blocked) {
            const Region region = space.unpack(layer.states[state]);
            const auto slotClock = static_cast<ClockId>(space.automaton().clocks.size());
            Constraint atoms = region.constraint();
            std::erase_if(
                atoms, [&](const ClockAtom& atom) { return atom.clock == slotClock || atom.minus == slotClock; });
            return Timelock{.slot = layer.slot,
                            .location = region.location,
                            .clocks = region.describe(space.automaton()),
                            .constraint = std::move(atoms)};
        }
    }
    return std::nullopt;
}

} // namespace slotwise
