// The pre-image of a cube under one step (after Abdulla and Jonsson, 2003). Each move goes to a member that can
// have made it, or to a newcomer; the updates are undone from the last to the first, and then the guards are met.
//
// The result holds every true predecessor, and perhaps more. That a process must hear a broadcast, or is committed,
// is asked of the members alone. A receiver outside the cube joins it only if it writes what the cube asks for, and
// past a few of those, whatever receivers write is forgotten.
#include "engine/search/backward/pre_image.h"

#include "engine/base/thresholds.h"

namespace slotwise {

/// Whether it changes something shared that `cube` asks for.
bool PreImage::matters(const Action& action, const Cube& cube) const
{
    return cube.valuesOf(map_.lastInto(action.edge->target)) ||
           std::ranges::any_of(action.sharedWrites, [&](Address cell) {
               const std::optional<ClockIndex> clock = cube.indexOf(cell, transitions_);
               return clock ? !cube.isUnconstrained(*clock) : cube.valuesOf(cell) != nullptr;
           });
}

bool PreImage::concerns(const Action& action) const
{
    budget_.spend();
    return matters(action, *cube_) || std::ranges::any_of(cube_->members, [&](const Cube::Member& member) {
               return member.processType == action.processType && member.location == action.edge->target;
           });
}

void PreImage::forEach(const Cube& cube, const Visit& visit)
{
    cube_ = &cube;
    visit_ = &visit;
    for (const Action* lead : transitions_.leads()) {
        const Edge& edge = *lead->edge;
        const bool leadConcerns = concerns(*lead);
        isBroadcast_ = edge.role == Edge::Role::Send && edge.channel != ChannelKind::Handshake;
        channel_.reset();
        if (edge.role == Edge::Role::Alone && leadConcerns)
            assign(*lead, [&] { visitStep(); });
        if (edge.role == Edge::Role::Member)
            assign(*lead, [&] { fillRule(std::next(transitions_.actionsOf(edge.group).begin()), edge.group); });
        std::set<Address> channels;
        for (const ChannelCase& each : lead->channels) {
            if (!each.channel || !channels.insert(*each.channel).second)
                continue;
            channel_ = each.channel;
            const std::vector<const Action*>& receivers = transitions_.receiversOn(*channel_);
            if (isBroadcast_ && (leadConcerns || std::ranges::any_of(receivers, [&](const Action* receiver) {
                                     return concerns(*receiver);
                                 })))
                assign(*lead, [&] { visitStep(); });
            for (const Action* receiver : receivers)
                if (!isBroadcast_ && (leadConcerns || concerns(*receiver)))
                    assign(*lead, [&] { assign(*receiver, [&] { visitStep(); }); });
        }
    }
}

void PreImage::fillRule(std::map<EdgeId, std::vector<const Action*>>::const_iterator memberId, GroupId rule)
{
    if (memberId == transitions_.actionsOf(rule).end())
        visitStep();
    else
        for (const Action* action : memberId->second)
            assign(*action, [&] { fillRule(std::next(memberId), rule); });
}

/// Gives the action to each member that can have taken it, and to a newcomer.
void PreImage::assign(const Action& action, const std::function<void()>& then)
{
    for (MemberId memberId = 0; memberId <= cube_->size(); ++memberId) {
        const bool isNew = memberId == cube_->size();
        if (!isNew && (cube_->members[memberId].processType != action.processType ||
                       cube_->members[memberId].location != action.edge->target ||
                       std::ranges::count(step_, memberId, &Move::memberId) > 0))
            continue;
        budget_.spend();
        step_.push_back({&action, isNew ? std::nullopt : std::optional(memberId)});
        then();
        step_.pop_back();
    }
}

/// The cube with the newcomers among `moves`, as they are after the step.
PartialCubes PreImage::joined(std::vector<Move>& moves)
{
    PartialCubes partials{PartialCube{*cube_}};
    for (Move& move : moves) {
        const Action& action = *move.action;
        if (move.memberId)
            continue;
        if (partials.empty() || !partials[0].hasRoomFor(action.processType, map_))
            return {};
        for (PartialCube& partial : partials) {
            move.memberId = partial.addMember(action.processType, action.edge->target, transitions_);
            partial.newcomers.push_back(partial.members.back());
        }
        partials = code_.passing(
            partials, transitions_.processType(action.processType).places.at(action.edge->target).invariant,
            {move.memberId});
    }
    for (PartialCube& partial : partials) // they would be taken for those before the step
        partial.counts.clear();
    return partials;
}

std::optional<MemberId> PreImage::peerOf(const std::vector<Move>& moves, std::size_t index) const
{
    return index > 0 ? moves[0].memberId : channel_ && !isBroadcast_ ? moves[1].memberId : std::nullopt;
}

/// Before the update of one move.
PartialCubes PreImage::beforeMove(PartialCubes partials, const Move& move, std::optional<MemberId> peer)
{
    const Action& action = *move.action;
    const Binding binding{move.memberId, peer};
    if (precision_.entered.contains(action.edge->target))
        partials = code_.before(
            partials, {{.assignments = {{map_.lastInto(action.edge->target), {Operand::Kind::Self}}}}}, binding);
    for (auto update = action.updates.rbegin(); update != action.updates.rend() && !partials.empty(); ++update)
        partials = code_.before(partials, *update, binding);
    for (PartialCube& partial : partials)
        partial.members[*move.memberId].location = action.edge->source;
    return code_.beforeObservers(std::move(partials), *action.edge, *move.memberId);
}

void PreImage::visitStep()
{
    if (!isBroadcast_ && std::ranges::none_of(step_, [&](const Move& move) {
            return move.memberId || matters(*move.action, *cube_);
        }))
        return;
    std::vector<Move> moves = step_;
    PartialCubes partials = joined(moves);
    if (partials.empty())
        return;
    if (isBroadcast_)
        chooseReceivers(partials, moves, 0, moves.size());
    else
        finish(std::move(partials), moves, moves.size());
}

/// Each member from `memberId` on has let the broadcast pass, or come to where it is by hearing it.
void PreImage::chooseReceivers(const PartialCubes& partials, std::vector<Move>& moves, MemberId memberId,
                               std::size_t leaders)
{
    if (memberId == cube_->size()) {
        const std::vector<const Action*>& receivers = transitions_.receiversOn(*channel_);
        PendingReceivers pending{.waiting = {moves.begin() + static_cast<std::ptrdiff_t>(leaders), moves.end()},
                                 .lastType = static_cast<InstantiationId>(map_.processTypeCount())};
        pending.inAnyOrder = std::ranges::any_of(receivers,
                                                 [&](const Action* action) {
                                                     return !action->sharedWrites.empty() ||
                                                            precision_.entered.contains(action->edge->target);
                                                 }) ||
                             std::ranges::count_if(pending.waiting, [&](const Move& move) {
                                 return code_.isWatched(*cube_, *move.memberId);
                             }) > 1;
        beforeReceivers(partials, moves, std::move(pending));
        return;
    }
    chooseReceivers(partials, moves, memberId + 1, leaders);
    const Cube::Member& member = cube_->members[memberId];
    for (const Action* action : transitions_.processType(member.processType).places.at(member.location).entering) {
        if (memberId == moves[0].memberId || action->edge->role != Edge::Role::Receive ||
            !action->mayUse(*channel_))
            continue;
        // Where the order cannot matter, a quick look spares all that the later members would multiply it by.
        if (action->onlySetsOwnClocks && !precision_.entered.contains(member.location) &&
            !code_.isWatched(*cube_, memberId) &&
            beforeMove(partials, {action, memberId}, moves[0].memberId).empty())
            continue;
        moves.push_back({action, memberId});
        chooseReceivers(partials, moves, memberId + 1, leaders);
        moves.pop_back();
    }
}

/// The last to have updated comes first. They update sort by sort, and within one in any order.
void PreImage::beforeReceivers(PartialCubes partials, std::vector<Move>& moves, PendingReceivers pending)
{
    if (partials.empty())
        return;
    if (pending.newcomers > threshold::mostNewReceivers) { // any number more may have written anything
        for (PartialCube& partial : partials) {
            for (const Action* action : transitions_.receiversOn(*channel_)) {
                partial.free(map_.lastInto(action->edge->target));
                for (const Address cell : action->sharedWrites) {
                    partial.free(cell);
                    if (const auto clock = partial.indexOf(cell, transitions_))
                        partial.zone.free(*clock);
                }
            }
        }
    } else if (pending.inAnyOrder) {
        beforeNewReceivers(partials, moves, pending);
    }
    if (pending.waiting.empty()) {
        finish(std::move(partials), moves, 1);
        return;
    }
    const auto typeOf = [](const Move& move) { return move.action->processType; };
    const InstantiationId last = typeOf(std::ranges::max(pending.waiting, {}, typeOf));
    for (std::size_t next = 0; next < pending.waiting.size(); ++next) {
        if (typeOf(pending.waiting[next]) != last)
            continue;
        PendingReceivers rest = pending;
        rest.waiting.erase(rest.waiting.begin() + static_cast<std::ptrdiff_t>(next));
        rest.lastType = last;
        beforeReceivers(beforeMove(partials, pending.waiting[next], moves[0].memberId), moves, std::move(rest));
        if (!pending.inAnyOrder)
            break;
    }
}

/// A receiver outside the cube may have written what the cube asks for.
void PreImage::beforeNewReceivers(const PartialCubes& partials, std::vector<Move>& moves,
                                  const PendingReceivers& pending)
{
    for (const Action* action : transitions_.receiversOn(*channel_)) {
        if (action->processType > pending.lastType || !partials[0].hasRoomFor(action->processType, map_) ||
            std::ranges::any_of(pending.waiting,
                                [&](const Move& move) { return move.action->processType > action->processType; }))
            continue;
        PartialCubes larger;
        std::ranges::copy_if(partials, std::back_inserter(larger),
                             [&](const PartialCube& partial) { return matters(*action, partial); });
        PendingReceivers more = pending;
        more.lastType = action->processType;
        if (++more.newcomers > threshold::mostNewReceivers || larger.empty()) {
            beforeReceivers(std::move(larger), moves, std::move(more));
            continue;
        }
        for (PartialCube& partial : larger) {
            partial.addMember(action->processType, action->edge->target, transitions_);
            partial.newcomers.push_back(partial.members.back());
        }
        moves.push_back({action, larger[0].size() - 1});
        beforeReceivers(beforeMove(std::move(larger), moves.back(), moves[0].memberId), moves, std::move(more));
        moves.pop_back();
    }
}

/// Whether a member in a committed location keeps the step from being taken. A receiver outside the cube may be
/// committed too, and free it.
bool PreImage::isBlockedByCommitted(const PartialCube& partial, const std::vector<Move>& moves) const
{
    const auto isCommitted = [&](LocationId location) {
        return map_.model().locations[location].urgency == Location::Urgency::Committed;
    };
    return std::ranges::any_of(partial.members, isCommitted, &Cube::Member::location) &&
           std::ranges::none_of(moves, [&](const Move& move) { return isCommitted(move.action->edge->source); }) &&
           !(isBroadcast_ && std::ranges::any_of(transitions_.receiversOn(*channel_), [&](const Action* action) {
                 return isCommitted(action->edge->source) && cube_->hasRoomFor(action->processType, map_);
             }));
}

/// The updates of the first so many parts are still to be undone.
void PreImage::finish(PartialCubes partials, const std::vector<Move>& moves, std::size_t leaders)
{
    for (std::size_t i = leaders; i-- > 0;)
        partials = beforeMove(std::move(partials), moves[i], peerOf(moves, i));
    for (std::size_t i = 0; i < moves.size() && !partials.empty(); ++i) {
        const Binding binding{moves[i].memberId, peerOf(moves, i)};
        partials = code_.passing(partials, moves[i].action->guard, binding);
        if (channel_)
            partials = code_.onChannel(partials, *moves[i].action, *channel_, binding);
    }
    for (MemberId memberId = 0; isBroadcast_ && memberId < cube_->size(); ++memberId) {
        const Cube::Member& member = cube_->members[memberId];
        for (const Action* action :
             transitions_.processType(member.processType).places.at(member.location).mustReceive)
            if (action->mayUse(*channel_) && std::ranges::count(moves, memberId, &Move::memberId) == 0)
                partials = code_.unableTo(partials, *action, channel_, {memberId, moves[0].memberId});
    }
    partials = timePredecessors_.completed(partials);
    std::erase_if(partials, [&](const PartialCube& partial) { return isBlockedByCommitted(partial, moves); });
    for (PartialCube& partial : timePredecessors_.beforeDelay(std::move(partials)))
        (*visit_)(moves[0].action->id, std::move(partial));
}

} // namespace slotwise
