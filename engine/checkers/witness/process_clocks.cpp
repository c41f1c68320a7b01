// In the paper's kinds and in nets, a process reads and resets only its own clocks. So a move is checked and made
// without a look at any other process, which keeps a witness of 100,000 processes fast to check.
//
// A clock is kept as the time of its last reset, so waiting changes nothing here. An invariant bounds clocks from
// above, or bounds a difference, which waiting leaves alone. So each process has at most one deadline, which only
// its own moves change, and time can pass as far as the earliest.

#include "engine/checkers/witness/process_clocks.h"

#include "engine/base/assertion.h"

namespace slotwise {

const ClockAtom* firstBroken(std::span<const ClockAtom> constraint, const std::vector<Rational>& resetAt,
                             const Rational& time)
{
    for (const ClockAtom& atom : constraint)
        if (!holds((atom.minus ? resetAt[*atom.minus] : time) - resetAt[atom.clock], atom.relation, atom.bound))
            return &atom;
    return nullptr;
}

ProcessClocks::ProcessClocks(const Model& model, const std::vector<LocationId>& start)
    : model_(&model), automaton_(&model.automaton())
{
    const std::vector<Constant> ages = model.agesAt(start);
    for (ProcessId id = 0; id < start.size(); ++id) {
        Process& process = processes_[id];
        process = {start[id], std::vector(model.automaton().clocks.size(), Rational(-ages[id]))};
        if (const auto deadline = deadlineOf(id, process))
            deadlines_.insert(*deadline);
    }
}

std::optional<Deadline> ProcessClocks::deadlineOf(ProcessId id, const Process& process) const
{
    std::optional<Deadline> earliest;
    for (const ClockAtom& atom : automaton_->locations[process.location].invariant) {
        if (atom.minus)
            continue;
        Deadline deadline{process.resetAt[atom.clock] + atom.bound, !isStrict(atom.relation), id};
        if (!earliest || deadline < *earliest)
            earliest = std::move(deadline);
    }
    return earliest;
}

std::optional<Deadline> ProcessClocks::deadline() const
{
    return deadlines_.empty() ? std::nullopt : std::optional(*deadlines_.begin());
}

std::optional<Message> ProcessClocks::obstacleToWaiting(const Rational& time) const
{
    if (deadlines_.empty())
        return std::nullopt;
    const Deadline& limit = *deadlines_.begin();
    if (time < limit.time || (time == limit.time && limit.reachable))
        return std::nullopt;
    const TimedLocation& where = automaton_->locations[processes_.at(limit.process).location];
    return Message::tr("%1 cannot stay in '%2' until time %3: the invariant is %4.")
        .arg(model_->nameOf(limit.process))
        .arg(where.name)
        .arg(timeMessage(time))
        .arg(toString(where.invariant, automaton_->clocks));
}

std::vector<Move> ProcessClocks::movesOf(ProcessId process) const
{
    if (!edgesFrom_) {
        std::vector<std::vector<EdgeId>> edgesFrom(automaton_->locations.size());
        for (EdgeId id = 0; id < automaton_->edges.size(); ++id)
            if (const TimedEdge& edge = automaton_->edges[id];
                edge.role != Edge::Role::Inhibitor && !automaton_->isOutput(edge))
                edgesFrom[edge.source].push_back(id);
        edgesFrom_ = std::make_shared<std::vector<std::vector<EdgeId>>>(std::move(edgesFrom));
    }
    std::vector<Move> moves;
    for (const EdgeId edge : (*edgesFrom_)[processes_.at(process).location])
        moves.push_back({process, edge});
    return moves;
}

std::optional<Message> ProcessClocks::obstacleTo(Move move, const Rational& time) const
{
    const TimedEdge& edge = automaton_->edges[move.edge];
    std::vector<Rational> resets =
        automaton_->isOutput(edge) ? std::vector(automaton_->clocks.size(), time) : resetAt(move.process);
    if (const ClockAtom* atom = firstBroken(edge.guard, resets, time)) {
        const auto valueOf = [&](ClockId clock) {
            return automaton_->clocks[clock] + " = " + Rational(time - resets[clock]).get_str();
        };
        return Message::tr("%1 fails the guard %2, with %3.")
            .arg(model_->nameOf(move.process))
            .arg(toString(*atom, automaton_->clocks))
            .arg(valueOf(atom->clock) + (atom->minus ? ", " + valueOf(*atom->minus) : ""));
    }
    for (const ClockId clock : edge.resets)
        resets[clock] = time;
    if (const ClockAtom* atom = firstBroken(automaton_->locations[edge.target].invariant, resets, time))
        return Message::tr("%1 would break the invariant %2 of '%3'.")
            .arg(model_->nameOf(move.process))
            .arg(toString(*atom, automaton_->clocks))
            .arg(automaton_->locations[edge.target].name);
    return std::nullopt;
}

DelayRange ProcessClocks::delaysFor(Move move, const Rational& now) const
{
    const TimedEdge& edge = automaton_->edges[move.edge];
    if (automaton_->isOutput(edge)) // its clocks are 0 whenever it is made
        return obstacleTo(move, now) ? DelayRange::none() : DelayRange();
    const std::optional<Constraint> invariant = automaton_->invariantBefore(edge);
    if (!invariant)
        return DelayRange::none();
    const std::vector<Rational>& resets = resetAt(move.process);
    DelayRange range;
    for (const Constraint* constraint : {&edge.guard, &*invariant}) {
        for (const ClockAtom& atom : *constraint) {
            if (atom.minus)
                range.require(resets[*atom.minus] - resets[atom.clock], 0, atom.relation, atom.bound);
            else
                range.restrict(atom.relation, resets[atom.clock] + atom.bound - now);
        }
    }
    return range;
}

void ProcessClocks::apply(Move move, const Rational& now)
{
    const TimedEdge& edge = automaton_->edges[move.edge];
    Process& process = processes_[move.process];
    if (automaton_->isOutput(edge)) {
        process.resetAt.assign(automaton_->clocks.size(), now);
    } else {
        ASSERT(process.location == edge.source && process.resetAt.size() == automaton_->clocks.size());
        if (const auto deadline = deadlineOf(move.process, process))
            deadlines_.erase(*deadline);
    }
    process.location = edge.target;
    for (const ClockId clock : edge.resets)
        process.resetAt[clock] = now;
    if (const auto deadline = deadlineOf(move.process, process))
        deadlines_.insert(*deadline);
}

} // namespace slotwise
