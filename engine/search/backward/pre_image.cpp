// The pre-image of a cube under one step, after Abdulla and Jonsson (2003). For each step of the model:
//
//  1. Give each of its moves to a member that is in the move's target, or to an outsider, who becomes a member.
//  2. Take the updates back, from the last to the first, and put each mover into its edge's source.
//  3. Keep the states in which all guards hold, since they all read the state before the step.
//  4. Add the members that counts and the precision ask for, and take the time predecessors.
//
// It over-approximates, by asking less than the semantics does: that a committed process moves first is asked of
// the members alone. A step that moves no member, and writes nothing that the cube constrains, begins in the cube
// itself. It is left out, and so cubes gain members only where they must.
#include "engine/search/backward/pre_image.h"

#include "engine/base/assertion.h"
#include "engine/search/backward/observer_pre_image.h"

namespace slotwise {

/// Whether it may write a shared cell or clock that the cube constrains.
bool PreImage::writesInto(const Action& action, const Cube& cube) const
{
    const auto isConstrained = [&](Address cell) {
        const std::optional<ClockIndex> clock = cube.indexOf(cell, transitions_);
        return clock ? !cube.isUnconstrained(*clock) : cube.valuesOf(cell) != nullptr;
    };
    return cube.valuesOf(map_.lastInto(action.edge->target)) ||
           std::ranges::any_of(action.sharedWrites, isConstrained);
}

/// Whether it can have changed anything that the cube speaks of.
bool PreImage::concernsTheCube(const Action& action) const
{
    budget_.spend();
    return writesInto(action, *cube_) ||
           std::ranges::any_of(cube_->members, [&](const Cube::Member& member) { return member.isAfter(action); });
}

void PreImage::forEach(const Cube& cube, const Visit& visit)
{
    ASSERT(step_.empty());
    cube_ = &cube;
    visit_ = &visit;
    for (const Action* lead : transitions_.leads()) {
        const bool leadConcerns = concernsTheCube(*lead);
        isBroadcast_ = lead->broadcasts();
        channel_.reset();
        if (lead->sends()) {
            std::set<Address> done;
            for (const ChannelCase& each : lead->channels)
                if (each.channel && done.insert(*each.channel).second)
                    forEachStepOn(*each.channel, *lead, leadConcerns);
        } else if (lead->isInARule()) {
            const TransitionRelation::Rule& rule = transitions_.rule(lead->edge->group);
            assign(*lead, [&] { assignRule(std::next(rule.begin()), rule.end()); });
        } else if (leadConcerns) {
            assign(*lead, [&] { visitStep(); });
        }
    }
}

void PreImage::forEachStepOn(Address channel, const Action& send, bool sendConcerns)
{
    channel_ = channel;
    if (isBroadcast_) {
        const auto concerns = [this](const Action* receive) { return concernsTheCube(*receive); };
        if (sendConcerns || std::ranges::any_of(receivers(), concerns))
            assign(send, [&] { visitStep(); });
        return;
    }
    for (const Action* receive : receivers())
        if (sendConcerns || concernsTheCube(*receive))
            assign(send, [&] { assign(*receive, [&] { visitStep(); }); });
}

/// Adds the action to the step, once for each member that can have taken it and once for an outsider.
void PreImage::assign(const Action& action, const std::function<void()>& then)
{
    const auto giveTo = [&](std::optional<MemberId> mover) {
        budget_.spend();
        step_.push_back({&action, mover});
        then();
        step_.pop_back();
    };
    for (MemberId member = 0; member < cube_->size(); ++member)
        if (cube_->members[member].isAfter(action) && std::ranges::count(step_, member, &Move::member) == 0)
            giveTo(member);
    giveTo(std::nullopt);
}

/// The same for one action of each of these edges.
void PreImage::assignRule(RuleEdge edge, RuleEdge end)
{
    if (edge == end) {
        visitStep();
        return;
    }
    for (const Action* action : edge->second)
        assign(*action, [&] { assignRule(std::next(edge), end); });
}

void PreImage::visitStep()
{
    const auto changesTheCube = [this](const Move& move) {
        return move.member || writesInto(*move.action, *cube_);
    };
    if (!isBroadcast_ && std::ranges::none_of(step_, changesTheCube))
        return;
    Moves moves = step_;
    PartialCubes cubes = withNewcomers(moves);
    if (cubes.empty())
        return;
    if (isBroadcast_)
        chooseReceivers(cubes, moves, 0);
    else
        finish(std::move(cubes), moves, moves.size());
}

/// The cube just after the step, with the outsiders among `moves` as members. Notes in `moves` which they are.
PartialCubes PreImage::withNewcomers(Moves& moves)
{
    PartialCubes cubes{PartialCube{*cube_}};
    for (Move& move : moves) {
        if (move.member)
            continue;
        const InstantiationId type = move.action->processType;
        const LocationId target = move.action->edge->target;
        if (cubes.empty() || !cubes[0].hasRoomFor(type, map_)) // all have the same members
            return {};
        for (PartialCube& cube : cubes)
            move.member = cube.addNewcomer(type, target, transitions_);
        cubes = code_.passing(cubes, transitions_.place(type, target).invariant, {move.member});
    }
    for (PartialCube& cube : cubes) // these count after the step, and would be taken to count before it
        cube.counts.clear();
    return cubes;
}

/// The lead is the peer of all others. It has a peer itself only in a handshake.
std::optional<MemberId> PreImage::peerOf(const Moves& moves, std::size_t index)
{
    if (index > 0)
        return moves[0].member;
    return moves[0].action->isHandshake() ? moves[1].member : std::nullopt;
}

/// Takes one move back: its ghosts, its update, its location, and the observers' reaction. Its guard is not asked.
PartialCubes PreImage::beforeMove(PartialCubes cubes, const Move& move, std::optional<MemberId> peer)
{
    ASSERT(move.member.has_value());
    const Action& action = *move.action;
    const Edge& edge = *action.edge;
    const Binding binding{move.member, peer};
    if (precision_.entered.contains(edge.target)) {
        const UpdateCase enter{.assignments = {{map_.lastInto(edge.target), {Operand::Kind::Self}}}};
        cubes = code_.before(cubes, {enter}, binding);
    }
    for (auto statement = action.updates.rbegin(); statement != action.updates.rend() && !cubes.empty();
         ++statement)
        cubes = code_.before(cubes, *statement, binding);
    for (PartialCube& cube : cubes)
        cube.members[*move.member].location = edge.source;
    return beforeObservers(std::move(cubes), edge, *move.member, map_, code_);
}

/// The states in which each move passes its guard, and names the step's channel.
PartialCubes PreImage::whereEnabled(PartialCubes cubes, const Moves& moves)
{
    for (std::size_t i = 0; i < moves.size() && !cubes.empty(); ++i) {
        const Binding binding{moves[i].member, peerOf(moves, i)};
        cubes = code_.passing(cubes, moves[i].action->guard, binding);
        if (channel_)
            cubes = code_.onChannel(cubes, *moves[i].action, *channel_, binding);
    }
    return cubes;
}

/// While a process is in a committed location, a step must move one that is.
bool PreImage::isBlockedByCommitted(const Cube& before, const Moves& moves) const
{
    const auto isCommitted = [this](LocationId location) {
        return map_.model().locations[location].urgency == Location::Urgency::Committed;
    };
    const auto leavesCommitted = [&](const Action* action) { return isCommitted(action->edge->source); };
    if (std::ranges::none_of(before.members, isCommitted, &Cube::Member::location) ||
        std::ranges::any_of(moves, leavesCommitted, &Move::action))
        return false;
    // The one that frees a broadcast may be a receiver that has stayed an outsider.
    const auto mayFreeIt = [&](const Action* receive) {
        return leavesCommitted(receive) && cube_->hasRoomFor(receive->processType, map_);
    };
    return !isBroadcast_ || std::ranges::none_of(receivers(), mayFreeIt);
}

/// Requires that all moves have been taken back but the first `updatesLeft`.
void PreImage::finish(PartialCubes cubes, const Moves& moves, std::size_t updatesLeft)
{
    for (std::size_t i = updatesLeft; i-- > 0;)
        cubes = beforeMove(std::move(cubes), moves[i], peerOf(moves, i));
    cubes = whereEnabled(std::move(cubes), moves);
    if (isBroadcast_)
        cubes = whereNoOtherMemberCanReceive(std::move(cubes), moves);
    cubes = completion_.completed(cubes);
    std::erase_if(cubes, [&](const PartialCube& cube) { return isBlockedByCommitted(cube, moves); });
    for (PartialCube& cube : timePredecessors_.beforeDelay(std::move(cubes)))
        (*visit_)(moves[0].action->id, std::move(cube));
}

} // namespace slotwise
