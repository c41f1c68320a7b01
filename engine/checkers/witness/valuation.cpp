// The plain semantics of a general network. It interprets the model's terms as trees, apart from the compiled code
// of the searches, so that it is a check on them. A clock is kept as the time at which it was 0.
//
// In a step, all guards are read in the state before it. Then all who move change location, their updates run in
// the order of the moves, and the invariants of all processes must hold. Code that is at fault blocks its step.

#include "engine/checkers/witness/valuation.h"

#include "engine/base/assertion.h"

#include <ranges>

namespace slotwise {

Valuation::Valuation(Population population, Budget* budget)
    : population_(std::make_shared<Population>(std::move(population))), budget_(budget),
      memory_(population_->initialMemory()), locations_(population_->start())
{}

Interpreter Valuation::interpreter(std::optional<ProcessId> self, std::optional<ProcessId> peer) const
{
    if (!budget_ && !unlimited_)
        unlimited_.emplace();
    Interpreter made(*population_, memory_, locations_, budget_ ? *budget_ : *unlimited_);
    made.actAs(self, peer);
    return made;
}

Rational Valuation::zeroOf(Address clock) const
{
    const auto found = zeros_.find(clock);
    return found == zeros_.end() ? Rational(0) : found->second;
}

std::optional<std::vector<Valuation::Comparison>> Valuation::comparisonsOf(const Condition& condition,
                                                                           Interpreter& interpreter) const
{
    if (!interpreter.evaluate(condition.data))
        return std::nullopt;
    std::vector<Comparison> all;
    for (const ClockTest& test : condition.clocks)
        if (interpreter.evaluate(test.when))
            all.push_back({.clock = interpreter.evaluate(test.clock),
                           .minus = test.minus ? std::optional(interpreter.evaluate(*test.minus)) : std::nullopt,
                           .relation = test.relation,
                           .bound = interpreter.evaluate(test.bound)});
    return all;
}

std::optional<std::vector<Valuation::Comparison>> Valuation::guardOf(Move move, std::optional<ProcessId> peer) const
{
    Interpreter own = interpreter(move.process, peer);
    own.select(codeOf(move), move.selection);
    return comparisonsOf(codeOf(move).guard, own);
}

std::optional<std::vector<Valuation::Comparison>> Valuation::invariantOf(ProcessId process,
                                                                         LocationId location) const
{
    Interpreter own = interpreter(process);
    return comparisonsOf(population_->codeOf(process).invariant(location), own);
}

Rational Valuation::valueOf(const Comparison& comparison, const Rational& now) const
{
    return (comparison.minus ? zeroOf(*comparison.minus) : now) - zeroOf(comparison.clock);
}

std::string Valuation::textOf(const Comparison& comparison) const
{
    return population_->nameOfCell(comparison.clock) +
           (comparison.minus ? " - " + population_->nameOfCell(*comparison.minus) : "") +
           spelling(comparison.relation) + std::to_string(comparison.bound);
}

std::vector<Move> Valuation::movesOf(ProcessId process) const
{
    std::vector<Move> moves;
    const Instantiation& code = population_->codeOf(process);
    for (EdgeId edge = code.firstEdge; code.hasEdge(edge); ++edge)
        if (population_->model().edges[edge].source == locations_[process])
            for (std::uint32_t selection = 0; selection < code.edge(edge).selections(); ++selection)
                moves.push_back({process, edge, selection});
    return moves;
}

std::optional<ProcessId> Valuation::peerOf(const std::vector<Move>& moves, std::size_t index) const
{
    ASSERT(index < moves.size());
    const Edge& lead = population_->model().edges[moves[0].edge];
    if (index > 0)
        return moves[0].process;
    const bool isHandshake = lead.role == Edge::Role::Send && lead.channel == ChannelKind::Handshake;
    return isHandshake && moves.size() > 1 ? std::optional(moves[1].process) : std::nullopt;
}

std::optional<Address> Valuation::channelOf(Move move) const
{
    try {
        Interpreter own = interpreter(move.process);
        own.select(codeOf(move), move.selection);
        return own.evaluate(codeOf(move).channel);
    } catch (const DataFault&) {
        return std::nullopt;
    }
}

std::optional<Message> Valuation::obstacleToGuard(Move move, std::optional<ProcessId> peer,
                                                  const Rational& now) const
{
    const std::string who = population_->nameOf(move.process);
    const std::string edge = population_->model().describeEdge(move.edge);
    try {
        const auto comparisons = guardOf(move, peer);
        if (!comparisons)
            return Message::tr("%1 fails the guard of %2.").arg(who).arg(edge);
        for (const Comparison& comparison : *comparisons)
            if (const Rational value = valueOf(comparison, now);
                !holds(value, comparison.relation, comparison.bound))
                return Message::tr("%1 fails the guard %2, whose left side is %3.")
                    .arg(who)
                    .arg(textOf(comparison))
                    .arg(timeMessage(value));
        Interpreter own = interpreter(move.process);
        own.evaluate(codeOf(move).channel);
        return std::nullopt;
    } catch (const DataFault& fault) {
        return Message::tr("%1 cannot take %2: %3").arg(who).arg(edge).arg(fault.message());
    }
}

std::optional<Message> Valuation::brokenInvariant(const Rational& now) const
{
    for (ProcessId process = 0; process < locations_.size(); ++process) {
        const auto broken = [&](Message why) {
            return Message::tr("The invariant of %1 in '%2' would not hold. %3")
                .arg(population_->nameOf(process))
                .arg(population_->model().locations[locations_[process]].name)
                .arg(std::move(why));
        };
        try {
            const auto comparisons = invariantOf(process);
            if (!comparisons)
                return broken(Message::tr("The data fail it."));
            for (const Comparison& comparison : *comparisons)
                if (!holds(valueOf(comparison, now), comparison.relation, comparison.bound))
                    return broken(Message::tr("It asks for %1.").arg(textOf(comparison)));
        } catch (const DataFault& fault) {
            return broken(fault.message());
        }
    }
    return std::nullopt;
}

std::optional<std::pair<ProcessId, Message>> Valuation::urgency(const Rational& now) const
{
    const Model& model = population_->model();
    std::vector<Move> urgent;
    for (ProcessId process = 0; process < locations_.size(); ++process) {
        const Location& location = model.locations[locations_[process]];
        if (location.urgency != Location::Urgency::None)
            return std::pair(process, Message::tr("No time passes while %1 is in '%2'.")
                                          .arg(population_->nameOf(process))
                                          .arg(location.name));
        if (std::ranges::any_of(population_->codeOf(process).edges, &EdgeCode::urgent))
            std::ranges::copy_if(movesOf(process), std::back_inserter(urgent),
                                 [&](Move move) { return codeOf(move).urgent; });
    }
    for (const Move sender : urgent) {
        const Edge& edge = model.edges[sender.edge];
        const auto answers = [&](Move receiver) {
            return model.edges[receiver.edge].role == Edge::Role::Receive && receiver.process != sender.process &&
                   channelOf(receiver) == channelOf(sender) && !obstacleToGuard(sender, receiver.process, now) &&
                   !obstacleToGuard(receiver, sender.process, now);
        };
        if (edge.role != Edge::Role::Send)
            continue;
        const bool canSend = edge.channel == ChannelKind::Handshake ? std::ranges::any_of(urgent, answers)
                                                                    : !obstacleToGuard(sender, {}, now);
        if (canSend)
            return std::pair(sender.process,
                             Message::tr("No time passes while %1 can send on the urgent channel '%2'.")
                                 .arg(population_->nameOf(sender.process))
                                 .arg(model.groups[edge.group]));
    }
    return std::nullopt;
}

std::optional<Deadline> Valuation::deadline(const Rational& now) const
{
    if (const auto held = urgency(now))
        return Deadline{now, true, held->first};
    std::optional<Deadline> earliest;
    for (ProcessId process = 0; process < locations_.size(); ++process) {
        for (const Comparison& comparison : invariantOf(process).value_or(std::vector<Comparison>())) {
            const Deadline own{zeroOf(comparison.clock) + comparison.bound, !isStrict(comparison.relation),
                               process};
            if (!comparison.minus && boundsAbove(comparison.relation) && (!earliest || own < *earliest))
                earliest = own;
        }
    }
    return earliest;
}

// The invariants held before, and are convex. So they hold throughout if they hold at the end.
std::optional<Message> Valuation::obstacleToWaiting(const Rational& now, const Rational& time) const
{
    if (auto held = time > now ? urgency(now) : std::nullopt)
        return std::move(held->second);
    if (auto broken = now == 0 ? brokenInvariant(0) : std::nullopt)
        return broken;
    return time > now ? brokenInvariant(time) : std::nullopt;
}

std::optional<Message> Valuation::faultInChannel(const std::vector<Move>& moves, const Rational& now) const
{
    const Model& model = population_->model();
    const Edge& lead = model.edges[moves[0].edge];
    const std::optional<Address> channel = channelOf(moves[0]);
    const std::string name = population_->nameOfCell(channel.value());
    std::set<ProcessId> movers{moves[0].process};
    for (std::size_t i = 1; i < moves.size(); ++i) {
        if (channelOf(moves[i]) != channel)
            return Message::tr("Only receivers of '%1' can move with its sender.").arg(name);
        if (i > 1 &&
            population_->instantiationOf(moves[i].process) < population_->instantiationOf(moves[i - 1].process))
            return Message::tr("The receivers of '%1' must stand in the order of the system.").arg(name);
        movers.insert(moves[i].process);
    }
    if (lead.channel == ChannelKind::Handshake && moves.size() != 2)
        return Message::tr("A handshake on '%1' takes one sender and one receiver.").arg(name);
    if (lead.channel != ChannelKind::Broadcast)
        return std::nullopt;
    const auto canHear = [&](Move move) {
        return model.edges[move.edge].role == Edge::Role::Receive && channelOf(move) == channel &&
               !obstacleToGuard(move, moves[0].process, now);
    };
    for (ProcessId process = 0; process < locations_.size(); ++process)
        if (!movers.contains(process) && std::ranges::any_of(movesOf(process), canHear))
            return Message::tr("%1 can receive '%2', so it must take part.")
                .arg(population_->nameOf(process))
                .arg(name);
    return std::nullopt;
}

std::optional<Message> Valuation::obstacleTo(const std::vector<Move>& moves, const Rational& now) const
{
    ASSERT(!moves.empty());
    const Model& model = population_->model();
    for (std::size_t i = 0; i < moves.size(); ++i)
        if (auto obstacle = obstacleToGuard(moves[i], peerOf(moves, i), now))
            return obstacle;
    if (model.edges[moves[0].edge].role == Edge::Role::Send)
        if (auto fault = faultInChannel(moves, now))
            return fault;
    const auto isCommitted = [&](LocationId location) {
        return model.locations[location].urgency == Location::Urgency::Committed;
    };
    const auto held = std::ranges::find_if(locations_, isCommitted);
    const bool aCommittedOneMoves =
        std::ranges::any_of(moves, [&](Move move) { return isCommitted(locations_[move.process]); });
    if (held != locations_.end() && !aCommittedOneMoves)
        return Message::tr("%1 is in the committed location '%2', so a committed process must move.")
            .arg(population_->nameOf(static_cast<ProcessId>(held - locations_.begin())))
            .arg(model.locations[*held].name);
    Valuation after = *this;
    try {
        after.apply(moves, now);
    } catch (const DataFault& fault) {
        return fault.message();
    }
    return after.brokenInvariant(now);
}

std::vector<Interpreter::ClockSetting> Valuation::runUpdates(const std::vector<Move>& moves, std::size_t& done)
{
    for (const Move move : moves)
        locations_[move.process] = population_->model().edges[move.edge].target;
    Interpreter updater = interpreter({});
    for (done = 0; done < moves.size(); ++done) {
        updater.actAs(moves[done].process, peerOf(moves, done));
        updater.select(codeOf(moves[done]), moves[done].selection);
        updater.evaluate(codeOf(moves[done]).update);
    }
    return updater.clockSettings();
}

std::optional<Message> Valuation::faultOfGuard(Move move, std::optional<ProcessId> peer) const
{
    try {
        if (guardOf(move, peer))
            interpreter(move.process).evaluate(codeOf(move).channel);
        return std::nullopt;
    } catch (const DataFault& fault) {
        return fault.message();
    }
}

std::optional<std::pair<Move, Message>> Valuation::faultOfEffects(const std::vector<Move>& moves) const
{
    Valuation after = *this;
    std::size_t done = 0;
    try {
        after.runUpdates(moves, done);
        for (ProcessId process = 0; process < locations_.size(); ++process)
            after.invariantOf(process);
        return std::nullopt;
    } catch (const DataFault& fault) {
        return std::pair(moves[done < moves.size() ? done : 0], fault.message());
    }
}

std::vector<Address> Valuation::apply(const std::vector<Move>& moves, const Rational& now)
{
    std::size_t done = 0;
    std::vector<Address> set;
    for (const auto [clock, value] : runUpdates(moves, done)) {
        zeros_[clock] = now - value;
        ++timesSet_[clock];
        set.push_back(clock);
    }
    return set;
}

DelayRange Valuation::delaysForGuard(Move move, std::optional<ProcessId> peer, const Rational& now) const
{
    DelayRange range;
    try {
        const auto comparisons = guardOf(move, peer);
        if (!comparisons)
            return DelayRange::none();
        for (const Comparison& comparison : *comparisons)
            range.require(valueOf(comparison, now), comparison.minus ? 0 : 1, comparison.relation,
                          comparison.bound);
    } catch (const DataFault&) {
        return DelayRange::none();
    }
    return range;
}

DelayRange Valuation::delaysForInvariants(const std::vector<Move>& moves, const Rational& now) const
{
    DelayRange range;
    try {
        Valuation after = *this;
        const std::vector<Address> set = after.apply(moves, now);
        // A clock that the step sets has the same value after it, whatever the delay.
        const auto runs = [&](std::optional<Address> clock) {
            return clock && std::ranges::count(set, *clock) == 0 ? 1 : 0;
        };
        for (ProcessId process = 0; process < locations_.size(); ++process) {
            const auto comparisons = after.invariantOf(process);
            if (!comparisons)
                return DelayRange::none();
            for (const Comparison& comparison : *comparisons)
                range.require(after.valueOf(comparison, now), runs(comparison.clock) - runs(comparison.minus),
                              comparison.relation, comparison.bound);
        }
    } catch (const DataFault&) {
        return DelayRange::none();
    }
    return range;
}

bool Valuation::satisfies(const Term& term) const
{
    return interpreter({}).evaluate(term) != 0;
}

Valuation::Comparison Valuation::comparisonOf(const ClockTest& test) const
{
    Interpreter reader = interpreter({});
    return comparisonsOf({.clocks = {test}}, reader).value().at(0);
}

bool Valuation::satisfies(const ClockTest& test, const Rational& now) const
{
    const Comparison comparison = comparisonOf(test);
    return holds(valueOf(comparison, now), comparison.relation, comparison.bound);
}

} // namespace slotwise
