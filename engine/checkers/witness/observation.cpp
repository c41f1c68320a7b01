// Follows a computation with observers. An observer that has edges for a move must take one of them, and otherwise
// stays. A witness does not say which, so every way is kept; two that agree on location and clocks have the same
// future, and count as one. Observers affect neither the network nor each other, so at the end any way of one goes
// with any way of another.

#include "engine/checkers/witness/observation.h"

#include "engine/base/assertion.h"

#include <algorithm>
#include <set>

namespace slotwise {

Observation::Observation(const Model& model, const std::vector<std::uint32_t>& observers, Budget& budget)
    : model_(model), budget_(budget)
{
    for (const std::uint32_t index : observers) {
        const Observer& observer = model.observers[index];
        followers_.push_back(
            {index, {{{observer.initialLocation(), std::vector<Rational>(observer.clocks.size())}}}});
    }
}

void Observation::see(const Configuration& network, std::size_t step, const std::vector<Move>& moves)
{
    ASSERT(!moves.empty());
    if (followers_.empty())
        return;
    std::vector<Move> inOrder = moves;
    if (model_.edges[moves[0].edge].role == Edge::Role::Member) // a rule's edges count in the order of the file
        std::ranges::stable_sort(inOrder, {}, &Move::edge);
    for (Follower& follower : followers_)
        for (const Move move : inOrder)
            follower.ways = waysAfter(follower, network, step, move);
}

std::vector<Observation::Way> Observation::waysAfter(const Follower& follower, const Configuration& network,
                                                     std::size_t step, Move move)
{
    const Observer& observer = model_.observers[follower.observer];
    const InstanceId mover = network.population().instanceOf(move.process);
    std::vector<Way> next;
    std::set<std::pair<LocationId, std::vector<Rational>>> seen;
    const auto keep = [&](const Way& way) {
        if (seen.emplace(way.watch.location, way.watch.resetAt).second)
            next.push_back(way);
    };
    for (const Way& way : follower.ways) {
        bool stays = true;
        for (EdgeId id = 0; id < observer.edges.size(); ++id) {
            const TimedEdge& edge = observer.edges[id];
            const bool isForTheMove = edge.source == way.watch.location && observer.watched[id] == mover &&
                                      edge.label == model_.edges[move.edge].label;
            if (!isForTheMove || firstBroken(edge.guard, way.watch.resetAt, network.now()))
                continue;
            Way after{{edge.target, way.watch.resetAt}, history_.size()};
            for (const ClockId clock : edge.resets)
                after.watch.resetAt[clock] = network.now();
            history_.push_back({way.history, {step, id, move.process}});
            keep(after);
            stays = false;
        }
        if (stays)
            keep(way);
        budget_.spend(observer.edges.size());
    }
    return next;
}

std::optional<std::vector<ObserverRun>> Observation::runsThatSatisfy(const Formula& target,
                                                                     const Configuration& network) const
{
    std::vector<std::size_t> chosen(followers_.size());
    std::vector<const ObserverState*> watches(model_.observers.size());
    const auto isSatisfied = [&] {
        for (std::size_t i = 0; i < chosen.size(); ++i)
            watches[followers_[i].observer] = &followers_[i].ways[chosen[i]].watch;
        return network.satisfies(target, watches);
    };
    const auto chooseNext = [&] { // as an odometer does
        for (std::size_t i = 0; i < chosen.size(); ++i) {
            chosen[i] = (chosen[i] + 1) % followers_[i].ways.size();
            if (chosen[i] > 0)
                return true;
        }
        return false;
    };
    while (!isSatisfied()) {
        if (!chooseNext())
            return std::nullopt;
        budget_.spend();
    }
    std::vector<ObserverRun> runs;
    for (std::size_t i = 0; i < chosen.size(); ++i) {
        ObserverRun& run = runs.emplace_back(ObserverRun{followers_[i].observer});
        for (std::size_t event = followers_[i].ways[chosen[i]].history; event != 0;
             event = history_[event].previous)
            run.reactions.push_back(history_[event].reaction);
        std::ranges::reverse(run.reactions);
    }
    return runs;
}

} // namespace slotwise
