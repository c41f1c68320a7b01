// The pre-image of a cube under one step (after Abdulla and Jonsson, 2003). Each move goes to a member that can
// have made it, or to a newcomer; the updates are undone from the last to the first, and then the guards are met.
//
// The result holds every true predecessor, and perhaps more. That a process must hear a broadcast, or is committed,
// is asked of the members alone. A receiver outside the cube joins it only if it writes what the cube asks for, and
// past a few of those, whatever receivers write is forgotten.
#include "engine/search/backward/predecessors.h"

#include "engine/base/thresholds.h"

namespace slotwise {

/// Whether it changes something shared that `cube` asks for.
bool Predecessors::matters(const Action& action, const Cube& cube) const
{
    return cube.valuesOf(map_.lastInto(action.edge->target)) ||
           std::ranges::any_of(action.sharedWrites, [&](Address cell) {
               const std::optional<ClockIndex> clock = cube.indexOf(cell, book_);
               return clock ? !cube.leavesOpen(*clock) : cube.valuesOf(cell) != nullptr;
           });
}

bool Predecessors::concerns(const Action& action) const
{
    budget_.spend();
    return matters(action, *cube_) || std::ranges::any_of(cube_->members, [&](const Cube::Member& member) {
               return member.sort == action.sort && member.location == action.edge->target;
           });
}

void Predecessors::forEach(const Cube& cube, const Visit& visit)
{
    cube_ = &cube;
    visit_ = &visit;
    for (const Action* lead : book_.leads()) {
        const Edge& edge = *lead->edge;
        const bool leadConcerns = concerns(*lead);
        isBroadcast_ = edge.role == Edge::Role::Send && edge.channel != ChannelKind::Handshake;
        channel_.reset();
        if (edge.role == Edge::Role::Alone && leadConcerns)
            cast(*lead, [&] { undoStep(); });
        if (edge.role == Edge::Role::Member)
            cast(*lead, [&] { fillRule(std::next(book_.seatsOf(edge.group).begin()), edge.group); });
        std::set<Address> channels;
        for (const ChannelCase& each : lead->channels) {
            if (!each.channel || !channels.insert(*each.channel).second)
                continue;
            channel_ = each.channel;
            const std::vector<const Action*>& receivers = book_.receiversOn(*channel_);
            if (isBroadcast_ && (leadConcerns || std::ranges::any_of(receivers, [&](const Action* receiver) {
                                     return concerns(*receiver);
                                 })))
                cast(*lead, [&] { undoStep(); });
            for (const Action* receiver : receivers)
                if (!isBroadcast_ && (leadConcerns || concerns(*receiver)))
                    cast(*lead, [&] { cast(*receiver, [&] { undoStep(); }); });
        }
    }
}

void Predecessors::fillRule(std::map<EdgeId, std::vector<const Action*>>::const_iterator seat, GroupId rule)
{
    if (seat == book_.seatsOf(rule).end())
        undoStep();
    else
        for (const Action* action : seat->second)
            cast(*action, [&] { fillRule(std::next(seat), rule); });
}

/// Gives the action to each member that can have taken it, and to a newcomer.
void Predecessors::cast(const Action& action, const std::function<void()>& then)
{
    for (Seat seat = 0; seat <= cube_->size(); ++seat) {
        const bool isNew = seat == cube_->size();
        if (!isNew &&
            (cube_->members[seat].sort != action.sort || cube_->members[seat].location != action.edge->target ||
             std::ranges::count(step_, seat, &Part::seat) > 0))
            continue;
        budget_.spend();
        step_.push_back({&action, isNew ? std::nullopt : std::optional(seat)});
        then();
        step_.pop_back();
    }
}

/// The cube with the newcomers among `parts`, as they are after the step.
Drafts Predecessors::joined(std::vector<Part>& parts)
{
    Drafts drafts{Draft{*cube_}};
    for (Part& part : parts) {
        const Action& action = *part.action;
        if (part.seat)
            continue;
        if (drafts.empty() || !drafts[0].hasRoomFor(action.sort, map_))
            return {};
        for (Draft& draft : drafts) {
            part.seat = draft.join(action.sort, action.edge->target, book_);
            draft.newcomers.push_back(draft.members.back());
        }
        drafts = drafting_.passing(drafts, book_.sort(action.sort).places.at(action.edge->target).invariant,
                                   {part.seat});
    }
    for (Draft& draft : drafts) // they would be taken for those before the step
        draft.counts.clear();
    return drafts;
}

std::optional<Seat> Predecessors::peerOf(const std::vector<Part>& parts, std::size_t index) const
{
    return index > 0 ? parts[0].seat : channel_ && !isBroadcast_ ? parts[1].seat : std::nullopt;
}

/// Before the update of one move.
Drafts Predecessors::undone(Drafts drafts, const Part& part, std::optional<Seat> peer)
{
    const Action& action = *part.action;
    const Cast cast{part.seat, peer};
    if (precision_.entered.contains(action.edge->target))
        drafts = drafting_.before(
            drafts, {{.assignments = {{map_.lastInto(action.edge->target), {Operand::Kind::Self}}}}}, cast);
    for (auto update = action.updates.rbegin(); update != action.updates.rend() && !drafts.empty(); ++update)
        drafts = drafting_.before(drafts, *update, cast);
    for (Draft& draft : drafts)
        draft.members[*part.seat].location = action.edge->source;
    return drafting_.beforeWatching(std::move(drafts), *action.edge, *part.seat);
}

void Predecessors::undoStep()
{
    if (!isBroadcast_ &&
        std::ranges::none_of(step_, [&](const Part& part) { return part.seat || matters(*part.action, *cube_); }))
        return;
    std::vector<Part> parts = step_;
    Drafts drafts = joined(parts);
    if (drafts.empty())
        return;
    if (isBroadcast_)
        chooseReceivers(drafts, parts, 0, parts.size());
    else
        finish(std::move(drafts), parts, parts.size());
}

/// Each member from `seat` on has let the broadcast pass, or come to where it is by hearing it.
void Predecessors::chooseReceivers(const Drafts& drafts, std::vector<Part>& parts, Seat seat, std::size_t leaders)
{
    if (seat == cube_->size()) {
        const std::vector<const Action*>& receivers = book_.receiversOn(*channel_);
        Audience audience{.waiting = {parts.begin() + static_cast<std::ptrdiff_t>(leaders), parts.end()},
                          .lastSort = static_cast<InstantiationId>(map_.sortCount())};
        audience.inAnyOrder = std::ranges::any_of(receivers,
                                                  [&](const Action* action) {
                                                      return !action->sharedWrites.empty() ||
                                                             precision_.entered.contains(action->edge->target);
                                                  }) ||
                              std::ranges::count_if(audience.waiting, [&](const Part& part) {
                                  return drafting_.isWatched(*cube_, *part.seat);
                              }) > 1;
        undoReceivers(drafts, parts, std::move(audience));
        return;
    }
    chooseReceivers(drafts, parts, seat + 1, leaders);
    const Cube::Member& member = cube_->members[seat];
    for (const Action* action : book_.sort(member.sort).places.at(member.location).entering) {
        if (seat == parts[0].seat || action->edge->role != Edge::Role::Receive || !action->mayUse(*channel_))
            continue;
        // Where the order cannot matter, a quick look spares all that the later members would multiply it by.
        if (action->onlySetsOwnClocks && !precision_.entered.contains(member.location) &&
            !drafting_.isWatched(*cube_, seat) && undone(drafts, {action, seat}, parts[0].seat).empty())
            continue;
        parts.push_back({action, seat});
        chooseReceivers(drafts, parts, seat + 1, leaders);
        parts.pop_back();
    }
}

/// The last to have updated comes first. They update sort by sort, and within one in any order.
void Predecessors::undoReceivers(Drafts drafts, std::vector<Part>& parts, Audience audience)
{
    if (drafts.empty())
        return;
    if (audience.newcomers > threshold::mostNewReceivers) { // any number more may have written anything
        for (Draft& draft : drafts) {
            for (const Action* action : book_.receiversOn(*channel_)) {
                draft.release(map_.lastInto(action->edge->target));
                for (const Address cell : action->sharedWrites) {
                    draft.release(cell);
                    if (const auto clock = draft.indexOf(cell, book_))
                        draft.zone.free(*clock);
                }
            }
        }
    } else if (audience.inAnyOrder) {
        undoNewReceivers(drafts, parts, audience);
    }
    if (audience.waiting.empty()) {
        finish(std::move(drafts), parts, 1);
        return;
    }
    const auto sortOf = [](const Part& part) { return part.action->sort; };
    const InstantiationId last = sortOf(std::ranges::max(audience.waiting, {}, sortOf));
    for (std::size_t next = 0; next < audience.waiting.size(); ++next) {
        if (sortOf(audience.waiting[next]) != last)
            continue;
        Audience rest = audience;
        rest.waiting.erase(rest.waiting.begin() + static_cast<std::ptrdiff_t>(next));
        rest.lastSort = last;
        undoReceivers(undone(drafts, audience.waiting[next], parts[0].seat), parts, std::move(rest));
        if (!audience.inAnyOrder)
            break;
    }
}

/// A receiver outside the cube may have written what the cube asks for.
void Predecessors::undoNewReceivers(const Drafts& drafts, std::vector<Part>& parts, const Audience& audience)
{
    for (const Action* action : book_.receiversOn(*channel_)) {
        if (action->sort > audience.lastSort || !drafts[0].hasRoomFor(action->sort, map_) ||
            std::ranges::any_of(audience.waiting,
                                [&](const Part& part) { return part.action->sort > action->sort; }))
            continue;
        Drafts larger;
        std::ranges::copy_if(drafts, std::back_inserter(larger),
                             [&](const Draft& draft) { return matters(*action, draft); });
        Audience more = audience;
        more.lastSort = action->sort;
        if (++more.newcomers > threshold::mostNewReceivers || larger.empty()) {
            undoReceivers(std::move(larger), parts, std::move(more));
            continue;
        }
        for (Draft& draft : larger) {
            draft.join(action->sort, action->edge->target, book_);
            draft.newcomers.push_back(draft.members.back());
        }
        parts.push_back({action, larger[0].size() - 1});
        undoReceivers(undone(std::move(larger), parts.back(), parts[0].seat), parts, std::move(more));
        parts.pop_back();
    }
}

/// Whether a member in a committed location keeps the step from being taken. A receiver outside the cube may be
/// committed too, and free it.
bool Predecessors::isHeldUp(const Draft& draft, const std::vector<Part>& parts) const
{
    const auto isCommitted = [&](LocationId location) {
        return map_.model().locations[location].urgency == Location::Urgency::Committed;
    };
    return std::ranges::any_of(draft.members, isCommitted, &Cube::Member::location) &&
           std::ranges::none_of(parts, [&](const Part& part) { return isCommitted(part.action->edge->source); }) &&
           !(isBroadcast_ && std::ranges::any_of(book_.receiversOn(*channel_), [&](const Action* action) {
                 return isCommitted(action->edge->source) && cube_->hasRoomFor(action->sort, map_);
             }));
}

/// The updates of the first so many parts are still to be undone.
void Predecessors::finish(Drafts drafts, const std::vector<Part>& parts, std::size_t leaders)
{
    for (std::size_t i = leaders; i-- > 0;)
        drafts = undone(std::move(drafts), parts[i], peerOf(parts, i));
    for (std::size_t i = 0; i < parts.size() && !drafts.empty(); ++i) {
        const Cast cast{parts[i].seat, peerOf(parts, i)};
        drafts = drafting_.passing(drafts, parts[i].action->guard, cast);
        if (channel_)
            drafts = drafting_.onChannel(drafts, *parts[i].action, *channel_, cast);
    }
    for (Seat seat = 0; isBroadcast_ && seat < cube_->size(); ++seat) {
        const Cube::Member& member = cube_->members[seat];
        for (const Action* action : book_.sort(member.sort).places.at(member.location).hearing)
            if (action->mayUse(*channel_) && std::ranges::count(parts, seat, &Part::seat) == 0)
                drafts = drafting_.unableTo(drafts, *action, channel_, {seat, parts[0].seat});
    }
    drafts = settling_.completed(drafts);
    std::erase_if(drafts, [&](const Draft& draft) { return isHeldUp(draft, parts); });
    for (Draft& draft : settling_.waitedFor(std::move(drafts)))
        (*visit_)(parts[0].action->id, std::move(draft));
}

} // namespace slotwise
