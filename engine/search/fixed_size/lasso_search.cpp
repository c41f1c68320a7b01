// Looks for a state in which a run can end, or for a cycle with an arrow that counts, by a depth-first search that
// merges strongly connected parts as it finds them. A cycle must come back to an equal zone: to come back to a
// smaller one does not show that it can be taken for ever. A zone within one that is finished can be skipped, as it
// has no more runs.

#include "engine/search/fixed_size/lasso_search.h"

#include <cstring>

namespace slotwise {
namespace {

/// What a node's key begins with. Its zone's bounds follow.
struct KeyHead {
    StateId discrete = 0;
    std::uint16_t size = 0;
    std::uint16_t width = 0;
};

} // namespace

LassoSearch::LassoSearch(const Population& population, const Formula& target, ClockBounds::Needs needs,
                         const Precision& precision, bool reduces, Remarks& remarks, Budget& budget)
    : graph_(population, target, needs, precision, reduces, remarks, budget), budget_(budget),
      discretes_(graph_.discreteWords()), done_(graph_.largestConstant())
{}

/// Returns false if a run can end there.
bool LassoSearch::add(NodeId from, std::uint32_t ordinal, SymbolicState& state, bool counts)
{
    const StateId discrete = discretes_.insert(graph_.pack(state));
    if (done_.includes(discrete, state.zone))
        return true;
    const NarrowZone zone = NarrowZone::of(state.zone, 0, buffer_);
    const KeyHead head{discrete, static_cast<std::uint16_t>(zone.size), static_cast<std::uint16_t>(zone.width)};
    std::string key(sizeof head + zone.bytes(), '\0');
    std::memcpy(key.data(), &head, sizeof head);
    std::memcpy(&key[sizeof head], zone.bounds, zone.bytes());
    const auto [entry, isNew] = ids_.emplace(std::move(key), static_cast<NodeId>(nodes_.size()));
    nodes_[from].arrows.push_back({entry->second, ordinal, counts});
    if (!isNew)
        return true;
    nodes_.push_back({&entry->first});
    ++budget_.progress().states;
    if (graph_.endIn(state))
        way_ = shortestWay(0, entry->second);
    return !way_;
}

StateId LassoSearch::load(NodeId node, Zone& zone)
{
    const std::string& key = *nodes_[node].key;
    KeyHead head;
    std::memcpy(static_cast<void*>(&head), key.data(), sizeof head);
    buffer_.resize(std::max(buffer_.size(), key.size() + NarrowZone::slack));
    std::memcpy(buffer_.data(), &key[sizeof head], key.size() - sizeof head);
    NarrowZone{buffer_.data(), head.size, head.width}.load(zone);
    return head.discrete;
}

/// Returns false if it has become needless.
bool LassoSearch::expand(NodeId node)
{
    Zone zone;
    const StateId discrete = load(node, zone);
    if (done_.includes(discrete, zone))
        return false;
    SymbolicState state = graph_.unpack(discretes_[discrete]);
    state.zone = std::move(zone);
    std::uint32_t ordinal = 0;
    graph_.forEachSuccessor(state,
                            [&](SymbolicState& next, bool counts) { return add(node, ordinal++, next, counts); });
    return true;
}

void LassoSearch::finish(std::uint32_t number)
{
    for (Zone zone; !live_.empty() && nodes_[live_.back()].number >= number; live_.pop_back()) {
        const StateId discrete = load(live_.back(), zone);
        done_.add(discrete, zone);
        nodes_[live_.back()] = {.isDone = true};
    }
}

bool LassoSearch::search()
{
    std::vector<Root> roots;
    for (std::vector<std::pair<NodeId, std::size_t>> stack{{0, 0}}; !stack.empty() && !way_;) {
        const auto [node, next] = stack.back();
        if (next == nodes_[node].arrows.size()) {
            stack.pop_back();
            if (node != 0 && roots.back().number == nodes_[node].number) {
                finish(roots.back().number);
                roots.pop_back();
            }
            continue;
        }
        ++stack.back().second;
        const Arrow arrow = nodes_[node].arrows[next];
        if (nodes_[arrow.target].isDone)
            continue;
        if (nodes_[arrow.target].number == 0) {
            nodes_[arrow.target].isDone = !expand(arrow.target);
            if (nodes_[arrow.target].isDone)
                continue;
            roots.push_back({nodes_[arrow.target].number = ++reached_, arrow.counts});
            live_.push_back(arrow.target);
            stack.emplace_back(arrow.target, 0);
            continue;
        }
        bool counts = arrow.counts;
        for (; roots.back().number > nodes_[arrow.target].number; roots.pop_back())
            counts = counts || roots.back().isEnteredByOneThatCounts;
        if (counts)
            findCycle(roots.back().number);
    }
    return way_.has_value();
}

void LassoSearch::findCycle(std::uint32_t root)
{
    for (const NodeId node : live_) {
        for (const Arrow& arrow : nodes_[node].arrows) {
            if (nodes_[node].number < root || !arrow.counts || nodes_[arrow.target].number < root)
                continue;
            cycle_ = shortestWay(arrow.target, node);
            cycle_.insert(cycle_.begin(), arrow.ordinal);
            way_ = shortestWay(0, node);
            return;
        }
    }
}

std::vector<std::uint32_t> LassoSearch::shortestWay(NodeId from, NodeId to) const
{
    std::map<NodeId, std::pair<NodeId, std::uint32_t>> parents{{from, {}}};
    for (std::deque open{from}; !parents.contains(to); open.pop_front())
        for (const Arrow& arrow : nodes_[open.at(0)].arrows)
            if (parents.emplace(arrow.target, std::pair(open[0], arrow.ordinal)).second)
                open.push_back(arrow.target);
    std::vector<std::uint32_t> ordinals;
    for (; to != from; to = parents[to].first)
        ordinals.push_back(parents[to].second);
    std::ranges::reverse(ordinals);
    return ordinals;
}

bool LassoSearch::beginsIn(const SymbolicState& state)
{
    if (way_)
        return false;
    nodes_[0].arrows.clear();
    std::uint32_t ordinal = 0;
    graph_.forEachEntry(state, [&](SymbolicState& next, bool counts) { return add(0, ordinal++, next, counts); });
    return search();
}

// Each turn of a cycle of zones can be taken, but it may take many before the clocks come back to one region.
Witness LassoSearch::realize(const SymbolicState& state, Recording way, const LoopCloser& close)
{
    SymbolicState current;
    for (const std::uint32_t& ordinal : way_.value())
        graph_.follow(ordinal, current, &ordinal == way_->data() ? &state : nullptr, way);
    if (cycle_.empty())
        return close(graph_.timedToItsEnd(current, std::move(way)), {}).value();
    std::vector<std::size_t> turns;
    for (std::size_t count = 3;; count *= 4) {
        while (turns.size() < count) {
            turns.push_back(way.witness.steps.size());
            for (const std::uint32_t ordinal : cycle_)
                graph_.follow(ordinal, current, nullptr, way);
        }
        if (turns.back() == way.witness.steps.size())
            throw InternalFault(Message::tr("A witness could not be timed."));
        if (std::optional<Witness> witness = close(graph_.timedSoFar(way), turns))
            return std::move(*witness);
    }
}

} // namespace slotwise
