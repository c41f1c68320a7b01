#include "engine/model/partners.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <utility>

namespace slotwise {
namespace {

bool stopsTime(const TimedLocation& location)
{
    return std::ranges::any_of(location.invariant,
                               [](const ClockAtom& atom) { return !atom.minus && atom.bound <= 0; });
}

/// The one edge of a rule that takes a process, if it takes only one, and the tokens that it makes can be made.
std::optional<EdgeId> soleTaker(const Automaton& automaton, const Partners::Gate& rule)
{
    std::optional<EdgeId> taker;
    for (const EdgeId id : rule.edges) {
        const TimedEdge& edge = automaton.edges[id];
        if (automaton.isOutput(edge) ? !edge.guard.empty() || !automaton.invariantBefore(edge)
                                     : edge.weight > 1 || std::exchange(taker, id))
            return std::nullopt;
    }
    return taker;
}

} // namespace

Partners::Partners(const Automaton& automaton)
    : gates_(automaton.groups.size()), openedBy_(automaton.locations.size())
{
    std::map<std::vector<LocationId>, GateId> guards;
    links_.reserve(automaton.edges.size());
    for (const TimedEdge& edge : automaton.edges) {
        Link link{{}, {}, edge.needsNobody()};
        if (edge.role == Edge::Role::Send || edge.role == Edge::Role::Member) {
            link.feeds = edge.group;
            gates_[edge.group].edges.push_back(static_cast<EdgeId>(links_.size()));
            gates_[edge.group].needsAll = edge.role == Edge::Role::Member;
        }
        if (!edge.needs.empty()) {
            const auto [entry, isNew] = guards.emplace(edge.needs, static_cast<GateId>(gates_.size()));
            link.waitsFor = entry->second;
            if (isNew) {
                gates_.push_back({edge.needs});
                for (const LocationId location : edge.needs)
                    openedBy_[location].push_back(entry->second);
            }
        } else if (!edge.needsNobody()) {
            link.waitsFor = edge.group;
        }
        links_.push_back(link);
    }
    findUnaidedMembers(automaton);
}

// A fresh token can wait a while, unless its place stops time. Then it must have a way out that was known before.
void Partners::findUnaidedMembers(const Automaton& automaton)
{
    struct Rule {
        EdgeId taker = 0;
        std::size_t pending = 0; ///< places that it fills, and that are not known to have a way out
        bool makesUrgent = false;
    };
    std::vector<Rule> rules;
    std::map<LocationId, std::vector<std::size_t>> waiting;
    std::deque<std::size_t> settled;
    for (const Gate& gate : gates_) {
        const std::optional<EdgeId> taker = gate.needsAll ? soleTaker(automaton, gate) : std::nullopt;
        if (!taker)
            continue;
        Rule rule{*taker};
        for (const EdgeId edge : gate.edges) {
            if (const LocationId target = automaton.edges[edge].target; stopsTime(automaton.locations[target])) {
                waiting[target].push_back(rules.size());
                ++rule.pending;
                rule.makesUrgent = rule.makesUrgent || edge != *taker;
            }
        }
        links_[*taker].unaided = !rule.makesUrgent;
        if (rule.pending == 0)
            settled.push_back(rules.size());
        rules.push_back(rule);
    }
    std::set<LocationId> left;
    for (; !settled.empty(); settled.pop_front()) {
        const EdgeId taker = rules[settled.front()].taker;
        const TimedEdge& edge = automaton.edges[taker];
        const auto invariant = automaton.invariantBefore(edge);
        if (left.contains(edge.source))
            continue;
        links_[taker].unaided = true;
        if (!stopsTime(automaton.locations[edge.source]) || !holdsAtZero(edge.guard) || !invariant ||
            !holdsAtZero(*invariant))
            continue;
        left.insert(edge.source);
        for (const std::size_t rule : waiting[edge.source])
            if (--rules[rule].pending == 0)
                settled.push_back(rule);
    }
}

} // namespace slotwise
