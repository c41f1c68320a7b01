// The pre-image of a symbolic state under steps and delays. Each move of a step is given to each member that can
// have made it, and to an outsider, who becomes a member. The moves are taken back from the last update to the
// first (move_pre_image.cpp), and then all guards are asked of the state before.
//
// It over-approximates, because it only ever asks less than the semantics does. Invariants, urgency, committed
// locations and "every able receiver" are asked of the members alone. An outsider that receives a broadcast is
// passed over only if it writes nothing that the state constrains.
#include "engine/checkers/certificate/pre_image.h"

#include "engine/base/assertion.h"
#include "engine/checkers/certificate/move_pre_image.h"

#include <utility>

namespace slotwise::proof {
namespace {

/// Of the outsiders who receive one broadcast and write what the state constrains. Any more may write anything.
constexpr int mostOutsiders = 2;

} // namespace

PreImage::PreImage(Evaluator& evaluator)
    : evaluator_(evaluator), ghostModel_(evaluator.ghostModel), actions_(transitionRelationOf(evaluator))
{
    for (const Action& action : actions_) {
        if (action.edge->role == Edge::Role::Receive && action.arrives)
            for (const Address channel : action.channels)
                receivers_[channel].push_back(&action);
        if (action.edge->role == Edge::Role::Member)
            rules_[action.edge->group][action.id].push_back(&action);
    }
}

/// Whether it may write a shared cell or clock that the state constrains.
bool PreImage::writesInto(const Action& action, const SymbolicState& state) const
{
    const auto isConstrained = [&](Address cell) {
        return state.values.contains(cell) || state.zone.constrains(cell);
    };
    return state.values.contains(ghostModel_.lastInto(action.edge->target)) ||
           std::ranges::any_of(action.sharedWrites, isConstrained);
}

/// Whether one of them can have changed anything that the state speaks of.
bool PreImage::concernsTheState(const Actions& actions) const
{
    for (const Action* action : actions) {
        evaluator_.budget.spend();
        const auto isInItsTarget = [&](const auto& member) { return member.second == action->edge->target; };
        if (writesInto(*action, *after_) || std::ranges::any_of(after_->members, isInItsTarget))
            return true;
    }
    return false;
}

bool PreImage::canHaveTaken(const Action& action, ProcessId member, LocationId location) const
{
    return location == action.edge->target &&
           ghostModel_.population().instantiationOf(member) == action.processType;
}

void PreImage::forEachStep(const SymbolicState& after, const Visit& visit)
{
    ASSERT(after.others.empty());
    after_ = &after;
    visit_ = &visit;
    channel_.reset();
    isBroadcast_ = false;
    for (const auto& [rule, edges] : rules_) {
        std::vector<Actions> participants;
        for (const auto& [edge, actions] : edges)
            participants.push_back(actions);
        visitSteps(participants);
    }
    for (const Action& lead : actions_) {
        const bool sends = lead.edge->role == Edge::Role::Send;
        channel_.reset();
        isBroadcast_ = sends && !lead.isHandshake();
        if (lead.edge->role == Edge::Role::Alone)
            visitSteps({{&lead}});
        if (!sends)
            continue;
        for (const Address channel : lead.channels) {
            channel_ = channel;
            if (isBroadcast_)
                visitSteps({{&lead}});
            else
                visitSteps({{&lead}, receivers()});
        }
    }
}

/// The steps that have one action of each participant, and for a broadcast any receivers.
void PreImage::visitSteps(const std::vector<Actions>& participants)
{
    const auto concerns = [this](const Actions& actions) { return concernsTheState(actions); };
    if (std::ranges::any_of(participants, concerns) || (isBroadcast_ && concernsTheState(receivers())))
        assign(participants, *after_, {});
}

/// Gives each action of the first participant to each member that can have taken it, and to an outsider. Then it
/// goes on with the other participants.
void PreImage::assign(std::span<const Actions> participants, const SymbolicState& state, const Moves& moves)
{
    if (participants.empty()) {
        visitStep(state, moves);
        return;
    }
    for (const Action* action : participants[0]) {
        if (!action->arrives)
            continue;
        const auto giveTo = [&](ProcessId mover, const SymbolicState& in) {
            Moves more = moves;
            more.push_back({action, mover});
            assign(participants.subspan(1), in, more);
        };
        for (const auto& [member, location] : after_->members)
            if (canHaveTaken(*action, member, location) && std::ranges::count(moves, member, &Move::process) == 0)
                giveTo(member, state);
        const LocationId target = action->edge->target;
        SymbolicState larger = state;
        const std::optional<ProcessId> outsider = evaluator_.addMember(larger, {action->processType, target});
        if (!outsider)
            continue;
        const Condition& invariant = ghostModel_.codeOf(action->processType).invariant(target);
        for (const SymbolicState& allowed :
             evaluator_.passing({larger}, {.self = outsider, .counts = false}, invariant))
            giveTo(*outsider, allowed);
    }
}

void PreImage::visitStep(const SymbolicState& state, const Moves& moves)
{
    const auto changesTheState = [this](Move move) {
        return after_->members.contains(move.process) || writesInto(*move.action, *after_);
    };
    if (isBroadcast_)
        chooseReceivers(state, moves, after_->members.begin());
    else if (std::ranges::any_of(moves, changesTheState))
        finish(state, moves, moves.size());
}

/// Each member from this one on has let the broadcast pass, or has come to where it is by receiving it.
void PreImage::chooseReceivers(const SymbolicState& state, const Moves& moves,
                               std::map<ProcessId, LocationId>::const_iterator member)
{
    if (member == after_->members.end()) {
        beforeReceivers(state, moves,
                        {.members = {moves.begin() + 1, moves.end()}, .lastType = ghostModel_.processTypeCount()});
        return;
    }
    chooseReceivers(state, moves, std::next(member));
    const auto [process, location] = *member;
    for (const Action* action : receivers()) {
        if (process == moves[0].process || !canHaveTaken(*action, process, location))
            continue;
        Moves more = moves;
        more.push_back({action, process});
        chooseReceivers(state, more, std::next(member));
    }
}

/// If no receiver writes anything shared, and no observer can see them, their updates commute.
bool PreImage::orderMatters(const SymbolicState& state)
{
    return !ghostModel_.observers().empty() || std::ranges::any_of(receivers(), [&](const Action* action) {
        return !action->sharedWrites.empty() || writesInto(*action, state);
    });
}

void PreImage::forgetWhatReceiversWrite(SymbolicState& state)
{
    for (const Action* action : receivers()) {
        state.values.erase(ghostModel_.lastInto(action->edge->target));
        for (const Address cell : action->sharedWrites) {
            state.values.erase(cell);
            state.zone.free(cell);
        }
    }
}

/// Tries each receiver that can have updated last, takes it back, and goes on with the rest. They update type by
/// type, and within one type in any order.
void PreImage::beforeReceivers(SymbolicState state, const Moves& moves, const PendingReceivers& pending)
{
    const bool triesEachOrder = orderMatters(state);
    if (pending.outsiders > mostOutsiders) // and again after each member, as more may come between
        forgetWhatReceiversWrite(state);
    beforeOutsiders(state, moves, pending);
    if (pending.members.empty()) {
        finish(state, moves, 1);
        return;
    }
    const InstantiationId lastType = pending.members.back().action->processType;
    for (std::size_t last = pending.members.size(); last-- > 0;) {
        const auto [action, process] = pending.members[last];
        if (action->processType != lastType)
            break;
        PendingReceivers rest{pending.members, lastType, pending.outsiders};
        rest.members.erase(rest.members.begin() + static_cast<std::ptrdiff_t>(last));
        for (SymbolicState& earlier : beforeMove(state, *action, process, moves[0].process, evaluator_))
            beforeReceivers(std::move(earlier), moves, rest);
        if (!triesEachOrder)
            break;
    }
}

/// The cases in which the receiver that updated last is an outsider.
void PreImage::beforeOutsiders(const SymbolicState& state, const Moves& moves, const PendingReceivers& pending)
{
    for (const Action* action : receivers()) {
        const InstantiationId type = action->processType;
        const bool aMemberIsLater = !pending.members.empty() && pending.members.back().action->processType > type;
        if (type > pending.lastType || aMemberIsLater || !writesInto(*action, state))
            continue;
        SymbolicState larger = state;
        const std::optional<ProcessId> outsider = evaluator_.addMember(larger, {type, action->edge->target});
        if (!outsider)
            continue;
        const PendingReceivers rest{pending.members, type, pending.outsiders + 1};
        if (rest.outsiders > mostOutsiders) {
            beforeReceivers(state, moves, rest);
            continue;
        }
        Moves more = moves;
        more.push_back({action, *outsider});
        for (SymbolicState& earlier :
             beforeMove(std::move(larger), *action, *outsider, moves[0].process, evaluator_))
            beforeReceivers(std::move(earlier), more, rest);
    }
}

/// A member that has stayed cannot have been able to receive, unless the broadcast is lossy.
SymbolicStates PreImage::whereNoOtherMemberCanReceive(SymbolicStates states, const Moves& moves)
{
    for (const Move missed : movesOf(*after_, Edge::Role::Receive)) {
        const bool hasStayed = std::ranges::count(moves, missed.process, &Move::process) == 0;
        if (hasStayed && missed.action->edge->channel == ChannelKind::Broadcast)
            states = unable(states, missed, moves[0].process, channel_.value());
    }
    return states;
}

/// The lead is the peer of all others. It has a peer itself only in a handshake.
std::optional<ProcessId> PreImage::peerOf(const Moves& moves, std::size_t index)
{
    if (index > 0)
        return moves[0].process;
    return moves[0].action->isHandshake() ? std::optional(moves[1].process) : std::nullopt;
}

/// That may also be a receiver that has stayed an outsider.
bool PreImage::mayMoveACommittedProcess(const Moves& moves)
{
    const auto leavesCommitted = [this](const Action* action) {
        return ghostModel_.model().locations[action->edge->source].urgency == Location::Urgency::Committed;
    };
    const auto mayBeAnOutsider = [&](const Action* action) {
        return leavesCommitted(action) && evaluator_.hasRoom(*after_, action->processType);
    };
    return std::ranges::any_of(moves, leavesCommitted, &Move::action) ||
           (isBroadcast_ && std::ranges::any_of(receivers(), mayBeAnOutsider));
}

/// Requires that all moves have been taken back but the first `updatesLeft`.
void PreImage::finish(const SymbolicState& state, const Moves& moves, std::size_t updatesLeft)
{
    SymbolicStates states{state};
    for (std::size_t i = updatesLeft; i-- > 0;)
        for (SymbolicState& later : std::exchange(states, {}))
            addAll(states,
                   beforeMove(std::move(later), *moves[i].action, moves[i].process, peerOf(moves, i), evaluator_));
    for (std::size_t i = 0; i < moves.size(); ++i) {
        const auto [action, process] = moves[i];
        states = evaluator_.passing(states, action->by(process, peerOf(moves, i)), action->code->guard);
        if (channel_) // which decides who the peer is, and so cannot ask
            states = evaluator_.onChannel(states, action->by(process, {}), *channel_);
    }
    if (isBroadcast_ && !states.empty())
        states = whereNoOtherMemberCanReceive(std::move(states), moves);
    const bool noneCommitted = !mayMoveACommittedProcess(moves);
    for (SymbolicState& before : states) {
        before.noneCommitted = noneCommitted;
        (*visit_)(moves[0].action->id, before);
    }
}

/// The parts of the states in which the move is not enabled on that channel.
SymbolicStates PreImage::unable(const SymbolicStates& states, Move move, std::optional<ProcessId> peer,
                                Address channel)
{
    const auto [action, process] = move;
    if (!action->channels.contains(channel))
        return states;
    SymbolicStates all = evaluator_.offChannel(states, action->by(process, {}), channel);
    const SymbolicStates onIt = evaluator_.onChannel(states, action->by(process, {}), channel);
    addAll(all, evaluator_.failing(onIt, action->by(process, peer), action->code->guard));
    return all;
}

/// The moves with that role that leave the members' locations.
PreImage::Moves PreImage::movesOf(const SymbolicState& state, Edge::Role role) const
{
    Moves moves;
    evaluator_.budget.spend(state.members.size() * actions_.size() / 16);
    for (const auto& [member, location] : state.members)
        for (const Action& action : actions_)
            if (action.edge->role == role && action.edge->source == location &&
                action.processType == ghostModel_.population().instantiationOf(member))
                moves.push_back({&action, member});
    return moves;
}

/// The parts of the states in which the sender cannot meet any other member of `after` on that channel.
SymbolicStates PreImage::withNoHandshake(SymbolicStates states, const SymbolicState& after, Move sender,
                                         Address channel)
{
    for (const Move receiver : movesOf(after, Edge::Role::Receive)) {
        if (receiver.process == sender.process || !receiver.action->channels.contains(channel))
            continue;
        SymbolicStates either = unable(states, sender, receiver.process, channel);
        addAll(either, unable(states, receiver, sender.process, channel));
        states = std::move(either);
    }
    return states;
}

// The guard of an urgent channel tests no clock, so it is enabled during the whole of a delay or not at all.
SymbolicStates PreImage::beforeDelay(const SymbolicState& after)
{
    for (const auto& [member, location] : after.members)
        if (ghostModel_.model().locations[location].urgency != Location::Urgency::None)
            return {};
    SymbolicStates calm{after};
    for (const Move sender : movesOf(after, Edge::Role::Send)) {
        if (!sender.action->code->urgent)
            continue;
        for (const Address channel : sender.action->channels) {
            if (sender.action->isHandshake())
                calm = withNoHandshake(std::move(calm), after, sender, channel);
            else // a broadcast needs no receiver
                calm = unable(calm, sender, {}, channel);
        }
    }
    for (SymbolicState& state : calm)
        state.zone.down();
    return calm;
}

} // namespace slotwise::proof
