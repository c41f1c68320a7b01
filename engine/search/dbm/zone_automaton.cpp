// Prepares an automaton for the zone engine. Time does not change the truth of a diagonal, so it can be part of the
// discrete state. An edge that resets one of its clocks splits on the value of the other. The result has the same
// runs and compares only single clocks, for which extrapolation by the largest constants ahead is exact.

#include "engine/search/dbm/zone_automaton.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace slotwise {
namespace {

/// The values of each clock, in slots.
using Box = std::vector<SlotRange>;

constexpr SlotRange anyValue{0, endOfTime};

class Builder {
public:
    Builder(ZoneAutomaton& automaton, Budget& budget)
        : automaton_(automaton), model_(automaton.model), pool_(model_.pool()), budget_(budget)
    {}

    void build()
    {
        std::vector<std::vector<EdgeId>> outgoing(model_.locations.size());
        for (EdgeId edge = 0; edge < model_.edges.size(); ++edge)
            outgoing[model_.isOutput(model_.edges[edge]) ? *pool_ : model_.edges[edge].source].push_back(edge);
        findLiveDiagonals();
        for (const LocationId location : model_.startLocations()) {
            Truths initial;
            for (const ClockAtom& atom : live_[location])
                initial[atom] = holds(0, atom.relation, atom.bound);
            automaton_.starts = discreteOf(location, initial) + 1;
        }
        for (DiscreteId from = 0; from < automaton_.discretes.size(); ++from)
            for (const EdgeId edge : outgoing[automaton_.discretes[from].location])
                addArcs(from, edge);
    }

private:
    using Truths = std::map<ClockAtom, bool>;

    /// A diagonal matters at a location if it can be tested before one of its clocks is reset.
    void findLiveDiagonals()
    {
        live_.resize(model_.locations.size());
        std::vector<std::pair<LocationId, ClockAtom>> open;
        const auto mark = [&](LocationId location, const ClockAtom& atom) {
            if (atom.minus && live_[location].insert(atom).second)
                open.emplace_back(location, atom);
        };
        std::vector<std::vector<const TimedEdge*>> incoming(model_.locations.size());
        for (const TimedEdge& edge : model_.edges) {
            incoming[edge.target].push_back(&edge);
            for (const ClockAtom& atom : edge.guard)
                mark(edge.source, atom);
        }
        for (LocationId location = 0; location < model_.locations.size(); ++location)
            for (const ClockAtom& atom : model_.locations[location].invariant)
                mark(location, atom);
        while (!open.empty()) {
            const auto [location, atom] = open.back();
            open.pop_back();
            for (const TimedEdge* edge : incoming[location])
                if (!edge->resetsClock(atom.clock) && !edge->resetsClock(atom.minus))
                    mark(edge->source, atom);
            budget_.spend();
        }
    }

    DiscreteId discreteOf(LocationId location, const Truths& truths)
    {
        const auto [entry, isNew] = ids_.emplace(std::pair(location, truths), static_cast<DiscreteId>(ids_.size()));
        if (isNew) {
            Constraint invariant = model_.locations[location].invariant;
            std::erase_if(invariant, [](const ClockAtom& atom) { return atom.minus.has_value(); });
            automaton_.discretes.push_back({location, differencesOf(invariant)});
            truths_.push_back(&entry->first.second);
        }
        return entry->second;
    }

    void addArcs(DiscreteId from, EdgeId id)
    {
        const TimedEdge& edge = model_.edges[id];
        Box guard(model_.clocks.size(), anyValue);
        for (const ClockAtom& atom : edge.guard) {
            if (!atom.minus)
                guard[atom.clock] = guard[atom.clock] & slotsWhere(atom.relation, atom.bound);
            else if (!truths_[from]->at(atom))
                return;
        }
        for (const ClockAtom& atom : model_.locations[edge.target].invariant) {
            if (!atom.minus && !edge.resetsClock(atom.clock))
                guard[atom.clock] = guard[atom.clock] & slotsWhere(atom.relation, atom.bound);
            else if (!atom.minus && !holds(0, atom.relation, atom.bound))
                return;
        }
        Truths truths;
        for (const ClockAtom& atom : live_[edge.target])
            if (!edge.resetsClock(atom.clock) && !edge.resetsClock(atom.minus))
                truths[atom] = truths_[from]->at(atom);

        // A reset turns a diagonal into a comparison of its other clock, on which the edge splits.
        std::vector<std::pair<Box, Truths>> cases{{guard, truths}};
        for (const ClockAtom& atom : live_[edge.target])
            if (!truths.contains(atom))
                cases = splitOn(edge, atom, cases);
        for (const auto& [box, after] : cases)
            addArc(from, id, box, after);
    }

    std::vector<std::pair<Box, Truths>> splitOn(const TimedEdge& edge, const ClockAtom& atom,
                                                const std::vector<std::pair<Box, Truths>>& cases)
    {
        const bool firstIsReset = edge.resetsClock(atom.clock);
        const ClockId other = firstIsReset ? atom.minus.value() : atom.clock;
        const SlotRange whereTrue =
            firstIsReset ? slotsWhere(mirrored(atom.relation), -atom.bound) : slotsWhere(atom.relation, atom.bound);
        std::vector<std::pair<Box, Truths>> finer;
        for (const auto& [box, truths] : cases) {
            if (edge.resetsClock(other)) {
                finer.emplace_back(box, truths).second[atom] = holds(0, atom.relation, atom.bound);
                continue;
            }
            for (const SlotRange part :
                 {SlotRange{0, whereTrue.first - 1}, whereTrue, SlotRange{whereTrue.last + 1, endOfTime}}) {
                if ((box[other] & part).empty())
                    continue;
                auto& [narrower, decided] = finer.emplace_back(box, truths);
                narrower[other] = box[other] & part;
                decided[atom] = part == whereTrue;
                budget_.spend(truths.size());
            }
        }
        return finer;
    }

    void addArc(DiscreteId from, EdgeId id, const Box& box, const Truths& truths)
    {
        const TimedEdge& edge = model_.edges[id];
        const auto neverHolds = [&](const ClockAtom& atom) {
            return !atom.minus && (box[atom.clock] & slotsWhere(atom.relation, atom.bound)).empty();
        };
        const auto isFalse = [&](const ClockAtom& atom) { return atom.minus && !truths.at(atom); };
        budget_.spend();
        if (std::ranges::any_of(box, &SlotRange::empty) ||
            std::ranges::any_of(model_.locations[edge.source].invariant, neverHolds) ||
            std::ranges::any_of(model_.locations[edge.target].invariant, isFalse))
            return;
        ZoneAutomaton::Arc arc{id, discreteOf(model_.isInput(edge) ? *pool_ : edge.target, truths), {}};
        for (ClockId clock = 0; clock < box.size(); ++clock)
            std::ranges::copy(differencesOf(atomsOf(clock, box[clock])), std::back_inserter(arc.guard));
        automaton_.discretes[from].arcs.push_back(std::move(arc));
    }

    ZoneAutomaton& automaton_;
    const Automaton& model_;
    std::optional<LocationId> pool_;
    Budget& budget_;
    std::vector<std::set<ClockAtom>> live_;
    std::map<std::pair<LocationId, Truths>, DiscreteId> ids_;
    std::vector<const Truths*> truths_; ///< by discrete state
};

/// A discrete state's limits are its own constants, and those of its successors on clocks that the arc does not
/// reset.
void findLimits(ZoneAutomaton& automaton, Budget& budget)
{
    std::vector<ZoneAutomaton::DiscreteState>& discretes = automaton.discretes;
    std::vector<std::vector<std::pair<DiscreteId, EdgeId>>> incoming(discretes.size());
    for (DiscreteId id = 0; id < discretes.size(); ++id) {
        std::vector<LuBounds>& limits = discretes[id].limits;
        limits.resize(automaton.model.clocks.size() + 1);
        const auto raise = [&](const std::vector<Difference>& differences) {
            for (const auto [left, right, bound] : differences) {
                std::int64_t& limit = right == 0 ? limits[left].upper : limits[right].lower;
                limit = std::max(limit, std::abs(valueOf(bound)));
                automaton.largestConstant = std::max(automaton.largestConstant, limit);
            }
        };
        raise(discretes[id].invariant);
        for (const ZoneAutomaton::Arc& arc : discretes[id].arcs) {
            raise(arc.guard);
            incoming[arc.target].emplace_back(id, arc.edge);
        }
    }

    // From the greatest constant down, so that each limit is raised once.
    std::vector<DiscreteId> order(discretes.size());
    std::iota(order.begin(), order.end(), 0);
    std::vector<DiscreteId> open;
    for (ClockIndex clock = 1; clock <= automaton.model.clocks.size(); ++clock) {
        for (const auto side : {&LuBounds::lower, &LuBounds::upper}) {
            const auto limitOf = [&](DiscreteId id) -> std::int64_t& { return discretes[id].limits[clock].*side; };
            open.clear();
            std::ranges::copy_if(order, std::back_inserter(open), [&](DiscreteId id) { return limitOf(id) >= 0; });
            std::ranges::sort(open, {}, limitOf);
            while (!open.empty()) {
                const DiscreteId target = open.back();
                open.pop_back();
                for (const auto& [source, edge] : incoming[target]) {
                    if (limitOf(source) < limitOf(target) && !automaton.model.edges[edge].resetsClock(clock - 1)) {
                        limitOf(source) = limitOf(target);
                        open.push_back(source);
                    }
                }
                budget.spend();
            }
        }
    }
}

} // namespace

ZoneAutomaton::ZoneAutomaton(const Automaton& source, Budget& budget) : model(source), partners(source)
{
    Builder(*this, budget).build();
    findLimits(*this, budget);
}

void ZoneAutomaton::equalizeLimits()
{
    for (DiscreteState& discrete : discretes)
        for (LuBounds& limits : discrete.limits)
            limits.lower = limits.upper = std::max(limits.lower, limits.upper);
}

} // namespace slotwise
