#include "engine/semantics/configuration.h"

#include <algorithm>
#include <ranges>

namespace slotwise {

std::string processName(ProcessId process)
{
    return "P" + std::to_string(std::size_t{process} + 1);
}

bool Configuration::Deadline::operator<(const Deadline& other) const
{
    return time != other.time ? time < other.time
                              : std::pair(reachable, process) < std::pair(other.reachable, other.process);
}

Configuration::Configuration(const Model& model, const std::vector<LocationId>& start) : model_(&model)
{
    for (const LocationId location : start) {
        processes_.push_back({location, std::vector<Rational>(model.clocks.size())});
        enter(static_cast<ProcessId>(processes_.size() - 1));
    }
}

std::size_t Configuration::count(LocationId location) const
{
    const auto found = occupants_.find(location);
    return found == occupants_.end() ? 0 : found->second.size();
}

std::optional<Configuration::Deadline> Configuration::deadlineOf(ProcessId id) const
{
    std::optional<Deadline> earliest;
    for (const ClockAtom& atom : model_->locations[location(id)].invariant) {
        const Deadline deadline{processes_[id].resetAt[atom.clock] + atom.bound, !isStrict(atom.relation), id};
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

std::optional<Configuration::Deadline> Configuration::deadline() const
{
    return deadlines_.empty() ? std::nullopt : std::optional(*deadlines_.begin());
}

std::optional<Message> Configuration::obstacleToWaiting(const Rational& time) const
{
    if (time < now_)
        return Message::tr("Time would run backwards, from %1 to %2.").arg(now_.get_str()).arg(time.get_str());
    const auto limit = deadline();
    if (!limit || time < limit->time || (time == limit->time && limit->reachable))
        return std::nullopt;
    const Location& where = model_->locations[location(limit->process)];
    return Message::tr("%1 cannot stay in '%2' until time %3: the invariant is %4.")
        .arg(processName(limit->process))
        .arg(where.name)
        .arg(time.get_str())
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

std::optional<Message> Configuration::obstacleTo(const std::vector<Move>& moves) const
{
    if (moves.size() != 1)
        return Message::tr("In a disjunctive network exactly one process moves in each step.");
    const auto [process, id] = moves[0];
    if (process >= processes_.size())
        return Message::tr("There is no process %1.").arg(processName(process));
    if (id >= model_->edges.size())
        return Message::tr("There is no edge %1.").arg(std::size_t{id} + 1);

    const Edge& edge = model_->edges[id];
    const auto nameOf = [&](LocationId location) { return model_->locations[location].name; };
    if (location(process) != edge.source)
        return Message::tr("%1 is in '%2', not in '%3'.")
            .arg(processName(process))
            .arg(nameOf(location(process)))
            .arg(nameOf(edge.source));
    if (const ClockAtom* atom = firstBroken(edge.guard, processes_[process].resetAt)) {
        std::string values = model_->clocks[atom->clock] + " = " + clock(process, atom->clock).get_str();
        if (atom->minus)
            values += ", " + model_->clocks[*atom->minus] + " = " + clock(process, *atom->minus).get_str();
        return Message::tr("%1 fails the guard %2, with %3.")
            .arg(processName(process))
            .arg(toString(*atom, model_->clocks))
            .arg(values);
    }
    std::vector<Rational> resetAt = processes_[process].resetAt;
    for (const ClockId reset : edge.resets)
        resetAt[reset] = now_;
    if (const ClockAtom* atom = firstBroken(model_->locations[edge.target].invariant, resetAt))
        return Message::tr("%1 would break the invariant %2 of '%3'.")
            .arg(processName(process))
            .arg(toString(*atom, model_->clocks))
            .arg(nameOf(edge.target));
    if (!edge.needsNobody() && !partnerFor(moves[0])) {
        std::string needed;
        for (const LocationId location : edge.needs)
            needed += (needed.empty() ? "" : " || ") + nameOf(location);
        return Message::tr("%1 needs another process in '%2', and none is there.")
            .arg(processName(process))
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
    for (const auto [process, id] : moves) {
        const Edge& edge = model_->edges[id];
        ++moves_;
        leave(process);
        processes_[process].location = edge.target;
        for (const ClockId clock : edge.resets)
            processes_[process].resetAt[clock] = now_;
        enter(process);
        fired_.insert(edge.label);
    }
}

bool Configuration::satisfies(const Formula& formula, const std::vector<const Watch*>& watches) const
{
    if (const auto* atom = std::get_if<CountAtom>(&formula.node))
        return holds(static_cast<std::int64_t>(count(atom->location)), atom->relation, atom->bound);
    if (const auto* atom = std::get_if<FiredAtom>(&formula.node))
        return fired_.contains(atom->label);
    if (const auto* atom = std::get_if<TimeAtom>(&formula.node))
        return holds(now_, atom->relation, atom->bound);
    if (const auto* atom = std::get_if<NamedAtom>(&formula.node)) {
        const bool isProcess = atom->owner == NamedAtom::Owner::Process;
        if (const auto* where = std::get_if<LocationId>(&atom->condition))
            return *where == (isProcess ? location(atom->index) : watches[atom->index]->location);
        return !firstBroken({&std::get<ClockAtom>(atom->condition), 1},
                            isProcess ? processes_[atom->index].resetAt : watches[atom->index]->resetAt);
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
