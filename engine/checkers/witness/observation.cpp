#include "engine/checkers/witness/observation.h"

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
    if (!followers_.empty() && model_.edges[moves[0].edge].role == Edge::Role::Member &&
        !std::ranges::is_sorted(moves, {}, &Move::edge)) {
        std::vector<Move> inOrder = moves; // a rule's edges count in the order of the file
        std::ranges::sort(inOrder, {}, &Move::edge);
        see(network, step, inOrder);
        return;
    }
    for (Follower& follower : followers_) {
        const Observer& observer = model_.observers[follower.observer];
        for (const Move move : moves) {
            std::vector<Way> next;
            std::set<std::pair<LocationId, std::vector<Rational>>> seen;
            const auto keep = [&](const Way& way) {
                if (seen.emplace(way.watch.location, way.watch.resetAt).second)
                    next.push_back(way);
            };
            for (const Way& way : follower.ways) {
                bool stays = true;
                for (EdgeId id = 0; id < observer.edges.size(); ++id) {
                    const Edge& edge = observer.edges[id];
                    if (edge.source != way.watch.location ||
                        observer.watched[id] != network.population().instanceOf(move.process) ||
                        edge.label != model_.edges[move.edge].label ||
                        firstBroken(edge.guard, way.watch.resetAt, network.now()))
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
            follower.ways = std::move(next);
        }
    }
}

std::optional<std::vector<ObserverRun>> Observation::runsThatSatisfy(const Formula& target,
                                                                     const Configuration& network) const
{
    std::vector<std::size_t> chosen(followers_.size());
    std::vector<const ObserverState*> watches(model_.observers.size());
    for (;; budget_.spend()) {
        for (std::size_t i = 0; i < chosen.size(); ++i)
            watches[followers_[i].observer] = &followers_[i].ways[chosen[i]].watch;
        if (network.satisfies(target, watches))
            break;
        std::size_t digit = 0; // counts on, as an odometer does
        for (; digit < chosen.size() && ++chosen[digit] == followers_[digit].ways.size(); ++digit)
            chosen[digit] = 0;
        if (digit == chosen.size())
            return std::nullopt;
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
