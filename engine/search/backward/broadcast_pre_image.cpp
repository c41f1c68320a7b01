// The part of the pre-image (pre_image.cpp) that takes the receivers of a broadcast back. Each member either has
// come to where it is by receiving, or has stayed. Any number of outsiders may have received too. The receivers
// update after the sender, type by type, and within one type in any order.
//
// It over-approximates in two ways. That every able process receives a reliable broadcast is asked of the members
// alone. And an outsider becomes a member only if it writes what the cube constrains at that point, since else the
// cube is its own pre-image; after a few of those, all that receivers can write is forgotten, which covers any
// number more.
#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/search/backward/observer_pre_image.h"
#include "engine/search/backward/pre_image.h"

namespace slotwise {

/// Decides for each member from this one on whether it has received, and by which action. `moves` has the sender,
/// and the receivers among the earlier members.
void PreImage::chooseReceivers(const PartialCubes& cubes, Moves& moves, MemberId member)
{
    ASSERT(isBroadcast_);
    if (member == cube_->size()) {
        PendingReceivers pending{.members = {moves.begin() + 1, moves.end()},
                                 .lastType = static_cast<InstantiationId>(map_.processTypeCount())};
        pending.orderMatters = orderMattersAmong(pending.members);
        beforeReceivers(cubes, moves, std::move(pending));
        return;
    }
    chooseReceivers(cubes, moves, member + 1);
    const MemberId sender = moves[0].member.value();
    if (member == sender)
        return;
    for (const Action* action : cube_->placeOf(member, transitions_).entering) {
        const Move move{action, member};
        if (!action->receives() || !action->mayUse(*channel_) || cannotHaveReceived(cubes, move, sender))
            continue;
        moves.push_back(move);
        chooseReceivers(cubes, moves, member + 1);
        moves.pop_back();
    }
}

/// A quick look, which spares all that the later members' choices would multiply this one by. It takes the move
/// back out of turn, and so is made only where no other move can see it, or change what it does.
bool PreImage::cannotHaveReceived(const PartialCubes& cubes, const Move& move, MemberId sender)
{
    const bool isIndependent = move.action->onlySetsOwnClocks &&
                               !precision_.entered.contains(move.action->edge->target) &&
                               !isWatched(*cube_, *move.member, map_);
    return isIndependent && beforeMove(cubes, move, sender).empty();
}

/// If no receiver writes anything shared, and the observers see at most one of them, their updates commute.
bool PreImage::orderMattersAmong(const Moves& receiving) const
{
    const auto writesShared = [this](const Action* action) {
        return !action->sharedWrites.empty() || precision_.entered.contains(action->edge->target);
    };
    const auto isSeen = [this](const Move& move) { return isWatched(*cube_, *move.member, map_); };
    return std::ranges::any_of(receivers(), writesShared) || std::ranges::count_if(receiving, isSeen) > 1;
}

void PreImage::forgetWhatReceiversWrite(Cube& cube) const
{
    for (const Action* action : receivers()) {
        cube.free(map_.lastInto(action->edge->target));
        for (const Address cell : action->sharedWrites) {
            cube.free(cell);
            if (const std::optional<ClockIndex> clock = cube.indexOf(cell, transitions_))
                cube.zone.free(*clock);
        }
    }
}

/// Tries each receiver that can have updated last, takes it back, and goes on with the rest.
void PreImage::beforeReceivers(PartialCubes cubes, Moves& moves, PendingReceivers pending)
{
    if (cubes.empty())
        return;
    if (pending.newcomers > threshold::mostNewReceivers) { // and again after each member, as more may come between
        for (PartialCube& cube : cubes)
            forgetWhatReceiversWrite(cube);
    } else if (pending.orderMatters) {
        beforeNewReceivers(cubes, moves, pending);
    }
    if (pending.members.empty()) {
        finish(std::move(cubes), moves, 1);
        return;
    }
    const auto typeOf = [](const Move& move) { return move.action->processType; };
    const InstantiationId lastType = typeOf(std::ranges::max(pending.members, {}, typeOf));
    for (std::size_t last = 0; last < pending.members.size(); ++last) {
        if (typeOf(pending.members[last]) != lastType)
            continue;
        PendingReceivers rest = pending;
        rest.members.erase(rest.members.begin() + static_cast<std::ptrdiff_t>(last));
        rest.lastType = lastType;
        beforeReceivers(beforeMove(cubes, pending.members[last], moves[0].member), moves, std::move(rest));
        if (!pending.orderMatters)
            break;
    }
}

/// The cases in which the receiver that updated last is an outsider. Requires some cubes.
void PreImage::beforeNewReceivers(const PartialCubes& cubes, Moves& moves, const PendingReceivers& pending)
{
    for (const Action* action : receivers()) {
        const InstantiationId type = action->processType;
        const auto updatesLater = [&](const Move& move) { return move.action->processType > type; };
        const bool canBeLast = type <= pending.lastType && std::ranges::none_of(pending.members, updatesLater);
        if (!canBeLast || !cubes[0].hasRoomFor(type, map_)) // all have the same members
            continue;
        PartialCubes affected;
        std::ranges::copy_if(cubes, std::back_inserter(affected),
                             [&](const PartialCube& cube) { return writesInto(*action, cube); });
        if (affected.empty())
            continue;
        PendingReceivers rest = pending;
        rest.lastType = type;
        if (++rest.newcomers > threshold::mostNewReceivers) {
            beforeReceivers(std::move(affected), moves, std::move(rest));
            continue;
        }
        const Move move{action, affected[0].size()};
        for (PartialCube& cube : affected)
            cube.addNewcomer(type, action->edge->target, transitions_);
        moves.push_back(move);
        beforeReceivers(beforeMove(std::move(affected), move, moves[0].member), moves, std::move(rest));
        moves.pop_back();
    }
}

/// A member that has stayed cannot have been able to receive, unless the broadcast is lossy.
PartialCubes PreImage::whereNoOtherMemberCanReceive(PartialCubes cubes, const Moves& moves)
{
    for (MemberId member = 0; member < cube_->size(); ++member) {
        if (std::ranges::count(moves, member, &Move::member) > 0)
            continue;
        for (const Action* action : cube_->placeOf(member, transitions_).mustReceive)
            if (action->mayUse(*channel_))
                cubes = code_.unableTo(cubes, *action, channel_, {member, moves[0].member});
    }
    return cubes;
}

} // namespace slotwise
