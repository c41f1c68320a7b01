// The plain semantics of a concrete network: which delays and steps are possible, and where a formula holds. Every
// witness is replayed on it, so it follows the definitions and shares no code with a search.
//
// This file knows where the processes are, what form a step must have, and what depends on numbers of processes:
// location guards, inhibitor arcs and urgent transitions. Clocks and data are left to a Valuation in a general
// network, and to ProcessClocks otherwise.

#include "engine/checkers/witness/configuration.h"

#include "engine/base/assertion.h"
#include "engine/checkers/witness/deadlock.h"
#include "engine/model/interpreter.h"

#include <algorithm>
#include <ranges>

namespace slotwise {

Configuration::Configuration(const Model& model, const std::vector<LocationId>& start, Budget* budget)
    : model_(&model), population_(Population::startingIn(model, start)), budget_(budget)
{
    if (model.isGeneral())
        valuation_.emplace(population_, budget);
    else
        clocks_.emplace(model, start);
    for (ProcessId id = 0; id < start.size(); ++id)
        enter(id, start[id]);
}

Configuration Configuration::after(const Model& model, const Witness& computation)
{
    Configuration network(model, computation.start);
    for (const Step& step : computation.steps) {
        network.waitUntil(step.time);
        network.apply(step.moves);
    }
    network.waitUntil(computation.end);
    return network;
}

void Configuration::setBudget(Budget* budget)
{
    budget_ = budget;
    if (valuation_)
        valuation_->setBudget(budget);
}

std::vector<ProcessId> Configuration::living() const
{
    std::vector<ProcessId> all;
    for (const auto& [location, occupants] : occupants_)
        if (!model_->locations[location].isTransition)
            for (const auto& [arrival, process] : occupants)
                all.push_back(process);
    std::ranges::sort(all);
    return all;
}

std::size_t Configuration::count(LocationId location) const
{
    const auto found = occupants_.find(location);
    return found == occupants_.end() ? 0 : found->second.size();
}

void Configuration::enter(ProcessId id, LocationId location)
{
    processes_[id] = {.location = location, .arrival = moves_};
    occupants_[location].emplace(moves_, id);
}

std::optional<EdgeId> Configuration::inhibitorOf(GroupId transition) const
{
    if (!model_->isMarked)
        return std::nullopt;
    for (EdgeId id = 0; id < model_->edges.size(); ++id) {
        const Edge& arc = model_->edges[id];
        if (arc.role == Edge::Role::Inhibitor && arc.group == transition && count(arc.source) >= arc.weight)
            return id;
    }
    return std::nullopt;
}

std::optional<Message> Configuration::inhibitionOf(GroupId transition) const
{
    const std::optional<EdgeId> inhibitor = inhibitorOf(transition);
    if (!inhibitor)
        return std::nullopt;
    const Edge& arc = model_->edges[*inhibitor];
    return Message::tr("'%1' is inhibited by the tokens in '%2'.")
        .arg(arc.label)
        .arg(model_->locations[arc.source].name);
}

// Its arcs ask for no age, so the numbers of tokens settle it.
std::optional<GroupId> Configuration::urgentTransition() const
{
    if (!model_->isMarked)
        return std::nullopt;
    std::map<GroupId, std::map<LocationId, std::size_t>> needs;
    for (const Edge& arc : model_->edges)
        if (arc.role == Edge::Role::Member && model_->locations[arc.group].urgency != Location::Urgency::None)
            needs[arc.group][arc.source] += model_->isOutput(arc) ? 0 : arc.weight;
    for (const auto& [transition, places] : needs)
        if (!inhibitorOf(transition) &&
            std::ranges::all_of(places, [this](const auto& need) { return count(need.first) >= need.second; }))
            return transition;
    return std::nullopt;
}

Datum Configuration::valueOf(const Term& term) const
{
    if (term.operands.empty())
        return term.op == Term::Op::Count ? static_cast<Datum>(count(static_cast<LocationId>(term.value)))
                                          : term.value;
    const Datum first = valueOf(term.operands[0]);
    return applyOperator(term.op, first, term.operands.size() > 1 ? valueOf(term.operands[1]) : first);
}

std::optional<Deadline> Configuration::deadline() const
{
    if (valuation_)
        return valuation_->deadline(now_);
    if (urgentTransition())
        return Deadline{.time = now_, .reachable = true, .process = 0};
    return clocks_.value().deadline();
}

DelayRange Configuration::delays() const
{
    DelayRange range;
    if (const auto limit = deadline())
        range.restrict(limit->reachable ? Relation::AtMost : Relation::Less, limit->time - now_);
    return range;
}

std::optional<Message> Configuration::obstacleToWaiting(const Rational& time) const
{
    if (time < now_)
        return Message::tr("Time would run backwards, from %1 to %2.")
            .arg(timeMessage(now_))
            .arg(timeMessage(time));
    if (valuation_)
        return valuation_->obstacleToWaiting(now_, time);
    if (const auto urgent = time > now_ ? urgentTransition() : std::nullopt)
        return Message::tr("No time passes while the urgent transition '%1' can fire.")
            .arg(model_->groups[*urgent]);
    return clocks_.value().obstacleToWaiting(time);
}

std::vector<Move> Configuration::movesOf(ProcessId process) const
{
    return valuation_ ? valuation_->movesOf(process) : clocks_.value().movesOf(process);
}

std::optional<Address> Configuration::channelOf(Move move) const
{
    return valuation_ ? valuation_->channelOf(move) : static_cast<Address>(model_->edges[move.edge].group);
}

DelayRange Configuration::delaysFor(Move move, std::optional<ProcessId> peer) const
{
    return valuation_ ? valuation_->delaysForGuard(move, peer, now_) : clocks_.value().delaysFor(move, now_);
}

std::optional<Message> Configuration::obstacleToOwnPart(Move move) const
{
    return valuation_ ? valuation_->obstacleToGuard(move, {}, now_) : clocks_.value().obstacleTo(move, now_);
}

DelayRange Configuration::delaysForInvariantsAfter(const std::vector<Move>& moves) const
{
    return valuation_ ? valuation_->delaysForInvariants(moves, now_) : DelayRange();
}

std::optional<Message> Configuration::faultInRule(const std::vector<Move>& moves) const
{
    const std::vector<Edge>& edges = model_->edges;
    if (ruleSizes_.empty()) {
        ruleSizes_.resize(model_->groups.size());
        for (const Edge& edge : edges)
            ruleSizes_[edge.group] += edge.role == Edge::Role::Member ? edge.weight : 0;
    }
    const GroupId rule = edges[moves[0].edge].group;
    std::map<EdgeId, std::size_t> taken;
    const auto fits = [&](Move move) {
        return edges[move.edge].role == Edge::Role::Member && edges[move.edge].group == rule &&
               ++taken[move.edge] <= edges[move.edge].weight;
    };
    if (valuation_ && !std::ranges::is_sorted(moves, {}, &Move::edge))
        return Message::tr("The edges of the rule '%1' must stand in the order of the file.")
            .arg(model_->groups[rule]);
    if (moves.size() == ruleSizes_[rule] && std::ranges::all_of(moves, fits))
        return std::nullopt;
    return (model_->isNet() ? Message::tr("A step of '%1' has %2 moves: each of its arcs, as often as its weight.")
                            : Message::tr("A step of the rule '%1' has %2 moves: each of its edges once."))
        .arg(model_->groups[rule])
        .arg(ruleSizes_[rule]);
}

std::optional<Message> Configuration::faultInForm(const std::vector<Move>& moves) const
{
    if (moves.empty())
        return Message::tr("Nobody moves in this step.");
    std::set<ProcessId> movers;
    for (const auto [process, edge, selection] : moves) {
        if (edge >= model_->edges.size())
            return Message::tr("There is no edge %1.").arg(std::size_t{edge} + 1);
        if (valuation_ && !processes_.contains(process))
            return Message::tr("There is no process %1.").arg(std::size_t{process} + 1);
        if (moves.size() > 1 && !movers.insert(process).second)
            return Message::tr("%1 moves twice in one step.").arg(nameOf(process));
    }
    const Edge& lead = model_->edges[moves[0].edge];
    const auto hears = [&](Move move) {
        return model_->edges[move.edge].role == Edge::Role::Receive &&
               (valuation_ || model_->edges[move.edge].group == lead.group);
    };
    switch (lead.role) {
    case Edge::Role::Member:
    case Edge::Role::Inhibitor:
        return faultInRule(moves);
    case Edge::Role::Receive:
        return Message::tr("%1 receives '%2', so the step must begin with a sender.")
            .arg(nameOf(moves[0].process))
            .arg(model_->groups[lead.group]);
    case Edge::Role::Send:
        if (!std::ranges::all_of(moves | std::views::drop(1), hears))
            return Message::tr("Only receivers of '%1' can move with its sender.").arg(model_->groups[lead.group]);
        break;
    case Edge::Role::Alone:
        if (moves.size() > 1)
            return Message::tr("On the edge %1 exactly one process moves in a step.")
                .arg(model_->describeEdge(moves[0].edge));
    }
    return std::nullopt;
}

std::optional<Message> Configuration::obstacleToStart(Move move) const
{
    const Edge& edge = model_->edges[move.edge];
    const bool isMade = model_->isOutput(edge);
    if (processes_.contains(move.process) == isMade)
        return (isMade ? Message::tr("A token that is made needs an unused number, and %1 is taken.")
                       : Message::tr("There is no process %1."))
            .arg(nameOf(move.process));
    if (!isMade && model_->locations[location(move.process)].isTransition)
        return Message::tr("%1 has been consumed.").arg(nameOf(move.process));
    if (!isMade && location(move.process) != edge.source)
        return Message::tr("%1 is in '%2', not in '%3'.")
            .arg(nameOf(move.process))
            .arg(model_->fullName(location(move.process)))
            .arg(model_->fullName(edge.source));
    if (move.selection >= (valuation_ ? population_.codeOf(move.process).edge(move.edge).selections() : 1))
        return Message::tr("The edge %1 has no such selection.").arg(model_->describeEdge(move.edge));
    return std::nullopt;
}

std::optional<Message> Configuration::obstacleTo(const std::vector<Move>& moves, const Rational& time) const
{
    if (auto fault = faultInForm(moves))
        return fault;
    for (const Move move : moves) {
        if (auto obstacle = obstacleToStart(move))
            return obstacle;
        if (auto obstacle = clocks_ ? clocks_->obstacleTo(move, time) : std::nullopt)
            return obstacle;
    }
    if (valuation_)
        return valuation_->obstacleTo(moves, time);
    if (auto inhibition = inhibitionOf(model_->edges[moves[0].edge].group))
        return inhibition;
    return obstacleToNeeds(moves[0]);
}

std::optional<Message> Configuration::obstacleToNeeds(Move move) const
{
    const std::vector<LocationId>& needs = model_->automaton().edges[move.edge].needs;
    if (needs.empty() || partnerFor(move))
        return std::nullopt;
    std::string needed;
    for (const LocationId location : needs)
        needed += (needed.empty() ? "" : " || ") + model_->locations[location].name;
    return Message::tr("%1 needs another process in '%2', and none is there.")
        .arg(nameOf(move.process))
        .arg(needed);
}

std::optional<ProcessId> Configuration::partnerFor(const Move& move) const
{
    if (model_->isGeneral()) // its guards count processes, and single none out
        return std::nullopt;
    std::optional<std::pair<std::size_t, ProcessId>> latest;
    for (const LocationId location : model_->automaton().edges[move.edge].needs)
        if (const auto there = occupants_.find(location); there != occupants_.end())
            for (const auto& occupant : there->second | std::views::reverse | std::views::take(2))
                if (occupant.second != move.process && latest < occupant)
                    latest = occupant;
    return latest ? std::optional(latest->second) : std::nullopt;
}

void Configuration::apply(const std::vector<Move>& moves)
{
    if (valuation_)
        valuation_->apply(moves, now_);
    for (const Move move : moves) {
        const Edge& edge = model_->edges[move.edge];
        if (clocks_)
            clocks_->apply(move, now_);
        if (!model_->isOutput(edge)) {
            const Process& before = processes_.at(move.process);
            occupants_[before.location].erase({before.arrival, move.process});
        }
        ++moves_;
        enter(move.process, edge.target);
        std::set<ProcessId>& firers = fired_[edge.label];
        if (valuation_)
            firers.insert(move.process);
    }
}

bool Configuration::satisfiesNamed(const NamedAtom& atom, const std::vector<const ObserverState*>& watches) const
{
    const auto* where = std::get_if<LocationId>(&atom.condition);
    const auto clocksPass = [&](const std::vector<Rational>& resetAt) {
        return !firstBroken({&std::get<ClockAtom>(atom.condition), 1}, resetAt, now_);
    };
    if (atom.owner == NamedAtom::Owner::Process)
        return where ? *where == location(population_.processOf(atom.index).value())
                     : clocksPass(clocks_.value().resetAt(atom.index));
    ASSERT(atom.index < watches.size() && watches[atom.index]);
    const ObserverState& watch = *watches[atom.index];
    return where ? *where == watch.location : clocksPass(watch.resetAt);
}

bool Configuration::satisfies(const Formula& formula, const std::vector<const ObserverState*>& watches) const
{
    if (const auto* atom = std::get_if<CountAtom>(&formula.node))
        return holds(static_cast<std::int64_t>(count(atom->location)), atom->relation, atom->bound);
    if (const auto* atom = std::get_if<FiredAtom>(&formula.node))
        return fired_.contains(atom->label) &&
               (!atom->by || fired_.at(atom->label).contains(population_.processOf(*atom->by).value()));
    if (const auto* term = std::get_if<Term>(&formula.node))
        return valuation_ ? valuation_->satisfies(*term) : valueOf(*term) != 0;
    if (const auto* test = std::get_if<ClockTest>(&formula.node))
        return valuation_.value().satisfies(*test, now_);
    if (std::holds_alternative<DeadlockAtom>(formula.node))
        return isDeadlocked(*this);
    if (const auto* atom = std::get_if<TimeAtom>(&formula.node))
        return holds(now_, atom->relation, atom->bound);
    if (const auto* atom = std::get_if<NamedAtom>(&formula.node))
        return satisfiesNamed(*atom, watches);
    const auto satisfied = [&](const Formula& operand) { return satisfies(operand, watches); };
    switch (std::get<Formula::Connective>(formula.node)) {
    case Formula::Connective::And:
        return std::ranges::all_of(formula.operands, satisfied);
    case Formula::Connective::Or:
        return std::ranges::any_of(formula.operands, satisfied);
    case Formula::Connective::Not:
        return !satisfied(formula.operands[0]);
    }
    return false;
}

} // namespace slotwise
