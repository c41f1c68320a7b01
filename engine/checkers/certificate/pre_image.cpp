// The pre-image of a piece. A step is undone move by move, the last update first, and then its guards are met in
// the state before. Each move is given to each member that can have made it, and to a stranger, who joins the
// piece.
//
// It is sound because it only ever asks less than the semantics does. Invariants, urgency, committed locations and
// "every able receiver" are asked of the members alone. A receiver outside the piece is passed over only if it
// writes nothing that the piece asks for.
#include "engine/checkers/certificate/pre_image.h"

#include "engine/base/assertion.h"

#include <utility>

namespace slotwise::proof {
namespace {

/// Of the strangers who hear one broadcast and write what is asked for. Any more may write anything.
constexpr int mostOutsiders = 2;

void addAll(SymbolicStates& to, SymbolicStates more)
{
    std::ranges::move(more, std::back_inserter(to));
}

} // namespace

PreImage::PreImage(Evaluator& evaluator)
    : evaluator_(evaluator), ghostModel_(evaluator.ghostModel), actions_(transitionRelationOf(evaluator))
{
    for (const Action& action : actions_) {
        for (const Address channel : action.channels)
            if (action.edge->role == Edge::Role::Receive && action.arrives)
                receivers_[channel].push_back(&action);
        if (action.edge->role == Edge::Role::Member)
            rules_[action.edge->group][action.id].push_back(&action);
    }
}

bool PreImage::matters(const Action& action, const SymbolicState& state) const
{
    return state.values.contains(ghostModel_.lastInto(action.edge->target)) ||
           std::ranges::any_of(action.sharedWrites, [&](Address cell) {
               return state.values.contains(cell) || state.zone.constrains(cell);
           });
}

bool PreImage::concerns(const Action* action) const
{
    evaluator_.budget.spend();
    return matters(*action, *after_) || std::ranges::any_of(after_->members, [&](const auto& member) {
               return member.second == action->edge->target;
           });
}

void PreImage::forEachStep(const SymbolicState& after, const Visit& visit)
{
    after_ = &after;
    visit_ = &visit;
    const auto concernsAny = [this](const std::vector<const Action*>& actions) {
        return std::ranges::any_of(actions, [this](const Action* action) { return concerns(action); });
    };
    const auto undo = [&](const Participants& participants) {
        if (std::ranges::any_of(participants, concernsAny) || (isBroadcast_ && concernsAny(receivers())))
            fill(participants, after, {});
    };
    channel_.reset();
    isBroadcast_ = false;
    for (const auto& [rule, edges] : rules_) {
        Participants participants;
        for (const auto& [edge, actions] : edges)
            participants.push_back(actions);
        undo(participants);
    }
    for (const Action& lead : actions_) {
        channel_.reset();
        isBroadcast_ = lead.edge->role == Edge::Role::Send && !lead.isHandshake();
        if (lead.edge->role == Edge::Role::Alone)
            undo({{&lead}});
        for (const Address channel : lead.edge->role == Edge::Role::Send ? lead.channels : std::set<Address>()) {
            channel_ = channel;
            undo(isBroadcast_ ? Participants{{&lead}} : Participants{{&lead}, receivers()});
        }
    }
}

/// Gives the first seat to each member that can have come by it, and to a stranger.
void PreImage::fill(std::span<const std::vector<const Action*>> participants, const SymbolicState& state,
                    const Moves& moves)
{
    if (participants.empty() && isBroadcast_)
        chooseReceivers(state, moves, after_->members.begin());
    else if (participants.empty() && std::ranges::any_of(moves, [&](Move move) {
                 return after_->members.contains(move.process) || matters(*move.action, *after_);
             }))
        finish(state, moves, moves.size());
    for (const Action* action : participants.empty() ? std::vector<const Action*>() : participants[0]) {
        if (!action->arrives)
            continue;
        Moves more = moves;
        more.push_back({action});
        for (const auto& [member, location] : after_->members) {
            more.back().process = member;
            if (location == action->edge->target &&
                ghostModel_.population().instantiationOf(member) == action->processType &&
                std::ranges::count(moves, member, &Move::process) == 0)
                fill(participants.subspan(1), state, more);
        }
        SymbolicState larger = state;
        if (const std::optional<ProcessId> outsider =
                evaluator_.addMember(larger, {action->processType, action->edge->target})) {
            more.back().process = *outsider;
            for (const SymbolicState& allowed :
                 evaluator_.passing({larger}, {.self = outsider, .counts = false},
                                    ghostModel_.codeOf(action->processType).invariant(action->edge->target)))
                fill(participants.subspan(1), allowed, more);
        }
    }
}

/// Each member from this one on has let the broadcast pass, or has come to where it is by hearing it.
void PreImage::chooseReceivers(const SymbolicState& state, const Moves& moves,
                               std::map<ProcessId, LocationId>::const_iterator member)
{
    if (member == after_->members.end()) {
        beforeReceivers(state, moves, {{moves.begin() + 1, moves.end()}, ghostModel_.processTypeCount()});
        return;
    }
    chooseReceivers(state, moves, std::next(member));
    for (const Action* action : receivers()) {
        if (member->first == moves[0].process || member->second != action->edge->target ||
            ghostModel_.population().instantiationOf(member->first) != action->processType)
            continue;
        Moves more = moves;
        more.push_back({action, member->first});
        chooseReceivers(state, more, std::next(member));
    }
}

/// They update sort by sort, and within one in any order.
void PreImage::beforeReceivers(SymbolicState state, const Moves& moves, const PendingReceivers& pending)
{
    bool orderMatters = !ghostModel_.observers().empty();
    for (const Action* action : receivers()) {
        orderMatters = orderMatters || !action->sharedWrites.empty() || matters(*action, state);
        if (pending.outsiders <= mostOutsiders)
            continue;
        state.values.erase(ghostModel_.lastInto(action->edge->target));
        for (const Address cell : action->sharedWrites) {
            state.values.erase(cell);
            state.zone.free(cell);
        }
    }
    beforeOutsiders(state, moves, pending);
    if (pending.waiting.empty())
        finish(state, moves, 1);
    for (std::size_t next = pending.waiting.size(); next-- > 0;) {
        if (pending.waiting[next].action->processType != pending.waiting.back().action->processType)
            break;
        PendingReceivers rest{pending.waiting, pending.waiting[next].action->processType, pending.outsiders};
        rest.waiting.erase(rest.waiting.begin() + static_cast<std::ptrdiff_t>(next));
        for (SymbolicState& earlier : beforeMove(state, pending.waiting[next], moves[0].process))
            beforeReceivers(std::move(earlier), moves, rest);
        if (!orderMatters)
            break;
    }
}

/// One that has written nothing that is asked for can be passed over.
void PreImage::beforeOutsiders(const SymbolicState& state, const Moves& moves, const PendingReceivers& pending)
{
    for (const Action* action : receivers()) {
        if (!matters(*action, state) || action->processType > pending.lastType ||
            (!pending.waiting.empty() && action->processType < pending.waiting.back().action->processType))
            continue;
        SymbolicState larger = state;
        const std::optional<ProcessId> outsider =
            evaluator_.addMember(larger, {action->processType, action->edge->target});
        if (!outsider)
            continue;
        const PendingReceivers rest{pending.waiting, action->processType, pending.outsiders + 1};
        if (rest.outsiders > mostOutsiders) {
            beforeReceivers(state, moves, rest);
            continue;
        }
        Moves more = moves;
        more.push_back({action, *outsider});
        for (SymbolicState& earlier : beforeMove(std::move(larger), more.back(), moves[0].process))
            beforeReceivers(std::move(earlier), more, rest);
    }
}

/// The updates of the first so many parts are still to be undone.
void PreImage::finish(const SymbolicState& state, const Moves& moves, std::size_t leaders)
{
    const auto peerOf = [&](std::size_t index) {
        return index > 0                        ? std::optional(moves[0].process)
               : moves[0].action->isHandshake() ? std::optional(moves[1].process)
                                                : std::nullopt;
    };
    SymbolicStates states{state};
    for (std::size_t i = leaders; i-- > 0;)
        for (SymbolicState& later : std::exchange(states, {}))
            addAll(states, beforeMove(std::move(later), moves[i], peerOf(i)));
    for (std::size_t i = 0; i < moves.size(); ++i) {
        const auto [action, process] = moves[i];
        states = evaluator_.passing(states, action->by(process, peerOf(i)), action->code->guard);
        if (channel_)
            states = evaluator_.onChannel(states, action->by(process, {}), *channel_);
    }
    for (const Move deaf : isBroadcast_ && !states.empty() ? movesOf(*after_, Edge::Role::Receive) : Moves())
        if (deaf.action->edge->channel == ChannelKind::Broadcast &&
            std::ranges::count(moves, deaf.process, &Move::process) == 0)
            states = unable(states, deaf, moves[0].process, channel_.value());
    const auto leavesCommitted = [&](const Action* action) {
        return ghostModel_.model().locations[action->edge->source].urgency == Location::Urgency::Committed;
    };
    const bool isFree = std::ranges::any_of(moves, leavesCommitted, &Move::action) ||
                        (isBroadcast_ && std::ranges::any_of(receivers(), [&](const Action* action) {
                             return leavesCommitted(action) && evaluator_.hasRoom(*after_, action->processType);
                         }));
    for (SymbolicState& before : states) {
        before.noneCommitted = !isFree;
        (*visit_)(moves[0].action->id, before);
    }
}

/// Before one move: its ghosts, its update, and what the observers do about it.
SymbolicStates PreImage::beforeMove(SymbolicState state, Move move, std::optional<ProcessId> peer)
{
    const Edge& edge = *move.action->edge;
    std::map<Address, Datum> ghosts{{ghostModel_.lastInto(edge.target), move.process + 1}};
    for (const auto& flag : {ghostModel_.flag(edge.label, {}), ghostModel_.flag(edge.label, move.process)})
        if (flag)
            ghosts[*flag] = 1;
    for (const auto& [cell, value] : ghosts) {
        if (state.values.contains(cell) && !state.values.at(cell).contains(value))
            return {};
        state.values.erase(cell);
    }
    ASSERT(state.others.empty()); // or they would have to follow the move
    state.members[move.process] = edge.source;
    SymbolicState guarded{state.members};
    for (const auto& [cell, values] : move.action->guarded)
        guarded.values[ghostModel_.ownerOf(cell) ? ghostModel_.movedTo(cell, move.process) : cell] = values;
    SymbolicStates all;
    evaluator_.update(
        guarded, move.action->by(move.process, peer, false), {state.values}, [&](Evaluator::Effect& effect) {
            SymbolicState before = state;
            std::erase_if(before.values, [&](const auto& each) { return effect.writes.contains(each.first); });
            for (const auto& [clock, value] : effect.settings) {
                if (!value)
                    before.zone.free(clock);
                else if (!before.zone.beforeSetting(clock, *value))
                    return;
            }
            if (evaluator_.restrict(before, {effect.before.values}))
                evaluator_.append(all, std::move(before));
        });
    return beforeObservers(std::move(all), move);
}

/// Requires that the pieces say which member each watched process is.
SymbolicStates PreImage::beforeObservers(SymbolicStates states, Move move) const
{
    for (const auto& [index, cell] : ghostModel_.observers()) {
        const Observer& observer = ghostModel_.model().observers[index];
        SymbolicStates moved;
        SymbolicStates staying = states;
        for (EdgeId id = 0; id < observer.edges.size(); ++id) {
            const Edge& edge = observer.edges[id];
            if (edge.label != move.action->edge->label ||
                !after_->values.at(ghostModel_.watched().at(observer.watched[id])).contains(move.process + 1))
                continue;
            const Demand enabled{{{cell, Ranges::only(edge.source)}}, differencesOf(edge.guard, cell + 1)};
            for (const SymbolicState& state : states) {
                if (!evaluator_.valuesOf(state, cell).contains(edge.target))
                    continue;
                SymbolicState before = state;
                before.values.erase(cell);
                const Address firstClock = cell + 1;
                if (std::ranges::all_of(edge.resets,
                                        [&](ClockId clock) {
                                            return before.zone.beforeSetting(firstClock + static_cast<Clock>(clock),
                                                                             0);
                                        }) &&
                    evaluator_.restrict(before, enabled))
                    moved.push_back(std::move(before));
            }
            for (SymbolicState& state : std::exchange(staying, {}))
                addAll(staying, evaluator_.outside(std::move(state), enabled));
        }
        states = std::move(moved);
        addAll(states, std::move(staying));
    }
    return states;
}

/// Where it cannot use the channel.
SymbolicStates PreImage::unable(const SymbolicStates& states, Move move, std::optional<ProcessId> peer,
                                Address channel)
{
    const auto [action, process] = move;
    if (!action->channels.contains(channel))
        return states;
    SymbolicStates all = evaluator_.offChannel(states, action->by(process, {}), channel);
    addAll(all, evaluator_.failing(evaluator_.onChannel(states, action->by(process, {}), channel),
                                   action->by(process, peer), action->code->guard));
    return all;
}

/// What the members can do from where they are.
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

SymbolicStates PreImage::beforeDelay(const SymbolicState& after)
{
    if (std::ranges::any_of(after.members, [&](const auto& member) {
            return ghostModel_.model().locations[member.second].urgency != Location::Urgency::None;
        }))
        return {};
    SymbolicStates calm{after};
    for (const Move sender : movesOf(after, Edge::Role::Send)) {
        for (const Address channel : sender.action->code->urgent ? sender.action->channels : std::set<Address>()) {
            if (!sender.action->isHandshake())
                calm = unable(calm, sender, {}, channel);
            for (const Move receiver :
                 sender.action->isHandshake() ? movesOf(after, Edge::Role::Receive) : Moves()) {
                if (receiver.process == sender.process || !receiver.action->channels.contains(channel))
                    continue;
                SymbolicStates either = unable(calm, sender, receiver.process, channel);
                addAll(either, unable(calm, receiver, sender.process, channel));
                calm = std::move(either);
            }
        }
    }
    for (SymbolicState& state : calm)
        state.zone.down();
    return calm;
}

} // namespace slotwise::proof
