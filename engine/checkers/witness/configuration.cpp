#include "engine/checkers/witness/configuration.h"

#include "engine/checkers/witness/choices.h"
#include "engine/model/interpreter.h"

#include <algorithm>
#include <ranges>

namespace slotwise {

Configuration::Configuration(const Model& model, const std::vector<LocationId>& start, Budget* budget)
    : model_(&model), population_(Population::startingIn(model, start))
{
    if (model.program)
        valuation_.emplace(population_, budget);
    const std::vector<Constant> ages = model.agesAt(start);
    for (const LocationId location : start) {
        const ProcessId id = processCount();
        processes_[id] = {location, std::vector(model.clocks.size(), Rational(-ages[id]))};
        enter(id);
    }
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

std::optional<Deadline> Configuration::deadlineOf(ProcessId id) const
{
    std::optional<Deadline> earliest;
    for (const ClockAtom& atom : model_->locations[location(id)].invariant) {
        const Deadline deadline{processes_.at(id).resetAt[atom.clock] + atom.bound, !isStrict(atom.relation), id};
        if (!atom.minus && (!earliest || deadline < *earliest))
            earliest = deadline;
    }
    return earliest;
}

void Configuration::enter(ProcessId id)
{
    processes_[id].arrival = moves_;
    occupants_[location(id)].emplace(moves_, id);
    if (const auto deadline = deadlineOf(id))
        deadlines_.insert(*deadline);
}

void Configuration::leave(ProcessId id)
{
    occupants_[location(id)].erase({processes_[id].arrival, id});
    if (const auto deadline = deadlineOf(id))
        deadlines_.erase(*deadline);
}

std::optional<EdgeId> Configuration::inhibitorOf(GroupId transition) const
{
    for (EdgeId id = 0; id < model_->edges.size() && model_->isMarked; ++id)
        if (const Edge& arc = model_->edges[id];
            arc.role == Edge::Role::Inhibitor && arc.group == transition && count(arc.source) >= arc.weight)
            return id;
    return std::nullopt;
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
    return deadlines_.empty() ? std::nullopt : std::optional(*deadlines_.begin());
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
    const Deadline* limit = deadlines_.empty() ? nullptr : &*deadlines_.begin();
    if (!limit || time < limit->time || (time == limit->time && limit->reachable))
        return std::nullopt;
    const Location& where = model_->locations[location(limit->process)];
    return Message::tr("%1 cannot stay in '%2' until time %3: the invariant is %4.")
        .arg(nameOf(limit->process))
        .arg(where.name)
        .arg(timeMessage(time))
        .arg(toString(where.invariant, model_->clocks));
}

const ClockAtom* Configuration::firstBroken(std::span<const ClockAtom> constraint,
                                            const std::vector<Rational>& resetAt) const
{
    for (const ClockAtom& atom : constraint)
        if (!holds((atom.minus ? resetAt[*atom.minus] : now_) - resetAt[atom.clock], atom.relation, atom.bound))
            return &atom;
    return nullptr;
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

std::optional<Message> Configuration::obstacleToOwnPart(Move move) const
{
    if (auto obstacle = obstacleToStart(move); obstacle || valuation_)
        return obstacle;
    const Edge& edge = model_->edges[move.edge];
    const bool isMade = model_->isOutput(edge);
    std::vector<Rational> resetAt =
        isMade ? std::vector(model_->clocks.size(), now_) : processes_.at(move.process).resetAt;
    if (const ClockAtom* atom = firstBroken(edge.guard, resetAt)) {
        const auto valueOf = [&](ClockId clock) {
            return model_->clocks[clock] + " = " + Rational(now_ - resetAt[clock]).get_str();
        };
        return Message::tr("%1 fails the guard %2, with %3.")
            .arg(nameOf(move.process))
            .arg(toString(*atom, model_->clocks))
            .arg(valueOf(atom->clock) + (atom->minus ? ", " + valueOf(*atom->minus) : ""));
    }
    for (const ClockId reset : edge.resets)
        resetAt[reset] = now_;
    if (const ClockAtom* atom = firstBroken(model_->locations[edge.target].invariant, resetAt))
        return Message::tr("%1 would break the invariant %2 of '%3'.")
            .arg(nameOf(move.process))
            .arg(toString(*atom, model_->clocks))
            .arg(model_->locations[edge.target].name);
    return std::nullopt;
}

std::optional<Message> Configuration::obstacleTo(const std::vector<Move>& moves) const
{
    if (auto fault = faultInForm(moves))
        return fault;
    for (const Move move : moves)
        if (auto obstacle = obstacleToOwnPart(move))
            return obstacle;
    if (valuation_)
        return valuation_->obstacleTo(moves, now_);
    if (const auto inhibitor = inhibitorOf(model_->edges[moves[0].edge].group))
        return Message::tr("'%1' is inhibited by the tokens in '%2'.")
            .arg(model_->edges[*inhibitor].label)
            .arg(model_->locations[model_->edges[*inhibitor].source].name);
    if (const Edge& edge = model_->edges[moves[0].edge]; !edge.needs.empty() && !partnerFor(moves[0])) {
        std::string needed;
        for (const LocationId location : edge.needs)
            needed += (needed.empty() ? "" : " || ") + model_->locations[location].name;
        return Message::tr("%1 needs another process in '%2', and none is there.")
            .arg(nameOf(moves[0].process))
            .arg(needed);
    }
    return std::nullopt;
}

std::optional<ProcessId> Configuration::partnerFor(const Move& move) const
{
    std::optional<std::pair<std::size_t, ProcessId>> latest;
    for (const LocationId location : model_->edges[move.edge].needs)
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
    for (const auto [process, id, selection] : moves) {
        const Edge& edge = model_->edges[id];
        ++moves_;
        if (model_->isOutput(edge))
            processes_[process].resetAt.resize(model_->clocks.size());
        else
            leave(process);
        processes_[process].location = edge.target;
        for (const ClockId clock : edge.resets)
            processes_[process].resetAt[clock] = now_;
        enter(process);
        if (std::set<ProcessId>& firers = fired_[edge.label]; valuation_)
            firers.insert(process);
    }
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
    if (const auto* atom = std::get_if<NamedAtom>(&formula.node)) {
        const bool isProcess = atom->owner == NamedAtom::Owner::Process;
        if (const auto* where = std::get_if<LocationId>(&atom->condition))
            return *where == (isProcess ? location(population_.processOf(atom->index).value())
                                        : watches[atom->index]->location);
        return !firstBroken({&std::get<ClockAtom>(atom->condition), 1},
                            isProcess ? processes_.at(atom->index).resetAt : watches[atom->index]->resetAt);
    }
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
