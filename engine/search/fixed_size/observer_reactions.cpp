// Lets the observers follow a step. Each sees its moves one after the other. It takes any edge for the move that is
// enabled, and stays only where none is, so it never blocks the network. All its guards are read on the zone before
// the step.

#include "engine/search/fixed_size/successors.h"

#include <absl/container/inlined_vector.h>

namespace slotwise {

bool Successors::reactsTo(const Observer& observer, EdgeId edge, const Part& part) const
{
    return observer.watched[edge] == population_.instanceOf(part.process) &&
           observer.edges[edge].label == part.arc->edge->label;
}

/// An event is one move as one observer sees it. They are numbered move by move.
void Successors::react(std::size_t event)
{
    const std::vector<CompiledNetwork::Watcher>& watchers = network_.watchers();
    for (; event < taken_.parts.size() * watchers.size(); ++event) {
        const Part& part = taken_.parts[event / watchers.size()];
        if (!part.arc->isWatched)
            continue;
        const CompiledNetwork::Watcher& watcher = watchers[event % watchers.size()];
        absl::InlinedVector<EdgeId, 4> edges;
        for (const EdgeId edge : watcher.edgesFrom[updated_.cells[watcher.location]])
            if (reactsTo(*watcher.observer, edge, part))
                edges.push_back(edge);
        if (!edges.empty()) {
            takeObserverEdges(event, edges);
            return;
        }
    }
    finish();
}

/// The observer takes any of `edges` that is enabled, and stays where none is.
void Successors::takeObserverEdges(std::size_t event, std::span<const EdgeId> edges)
{
    const CompiledNetwork::Watcher& watcher = network_.watchers()[event % network_.watchers().size()];
    std::vector<Machine::ClockSetting>& settings = machine_.clockSettings();
    const auto indexOf = [&](ClockId clock) -> ClockIndex {
        const Address address = watcher.firstClock + static_cast<Address>(clock);
        const bool wasResetInThisStep = std::ranges::count(settings, address, &Machine::ClockSetting::clock) > 0;
        return wasResetInThisStep ? 0 : from_->indices[address];
    };
    const Datum source = updated_.cells[watcher.location];
    absl::InlinedVector<absl::InlinedVector<Difference, 4>, 4> guards;
    for (const EdgeId id : edges) {
        const TimedEdge& edge = watcher.observer->edges[id];
        budget_.spend(1 + from_->zone.bounds().size() / 16);
        auto& guard = guards.emplace_back();
        for (const ClockAtom& atom : edge.guard)
            addDifferences(guard, indexOf(atom.clock), atom.minus ? indexOf(*atom.minus) : 0, atom.relation,
                           atom.bound);
        const std::size_t firstTest = taken_.tests.size();
        const std::size_t firstSetting = settings.size();
        taken_.tests.insert(taken_.tests.end(), guard.begin(), guard.end());
        for (const ClockId clock : edge.resets)
            settings.push_back({watcher.firstClock + static_cast<Address>(clock), 0});
        updated_.cells[watcher.location] = static_cast<Datum>(edge.target);
        narrowed(firstTest, [&] { react(event + 1); });
        updated_.cells[watcher.location] = source;
        settings.resize(firstSetting);
    }
    const absl::InlinedVector<Tests, 4> mustFail(guards.begin(), guards.end());
    withoutAny(mustFail, [&] { react(event + 1); });
}

} // namespace slotwise
