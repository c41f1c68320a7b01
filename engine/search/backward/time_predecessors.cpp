// The time predecessors of a cube: the past of its zone, within the members' invariants. An invariant is convex, so
// it holds during a delay if it holds at both ends. The guard of an urgent channel tests no clock, so it is enabled
// during the whole of a delay or not at all.
//
// It over-approximates. Invariants, urgent and committed locations, and urgent channels are asked of the members
// alone, so an outsider never keeps time from passing.
#include "engine/search/backward/time_predecessors.h"

#include "engine/base/assertion.h"

namespace slotwise {

PartialCubes TimePredecessors::withinInvariants(PartialCube cube)
{
    const std::vector<Cube::Member> members = cube.members;
    PartialCubes allowed;
    allowed.push_back(std::move(cube));
    for (MemberId member = 0; member < members.size(); ++member) {
        const auto [type, location, firstClock] = members[member];
        if (!map_.codeOf(type).invariant(location).isTrue())
            allowed = code_.withinInvariant(allowed, transitions_.place(type, location).invariant, member);
    }
    return allowed;
}

/// The states in which, for each channel that the two share, one of them is not enabled on it.
PartialCubes TimePredecessors::withNoHandshake(PartialCubes cubes, const Action& send, MemberId sender,
                                               const Action& receive, MemberId receiver)
{
    for (const ChannelCase& each : send.channels) {
        if (!each.channel || !receive.mayUse(*each.channel))
            continue;
        PartialCubes either = code_.unableTo(cubes, send, each.channel, {sender, receiver});
        append(either, code_.unableTo(cubes, receive, each.channel, {receiver, sender}));
        cubes = std::move(either);
    }
    return cubes;
}

/// The states in which the members cannot use an urgent channel among themselves.
PartialCubes TimePredecessors::withNoUrgentStep(const PartialCube& cube)
{
    PartialCubes calm{cube};
    for (MemberId sender = 0; sender < cube.size(); ++sender) {
        for (const Action* send : cube.placeOf(sender, transitions_).urgent) {
            if (!send->sends())
                continue;
            if (send->broadcasts()) { // it needs no receiver
                calm = code_.unableTo(calm, *send, {}, {sender});
                continue;
            }
            for (MemberId receiver = 0; receiver < cube.size(); ++receiver)
                for (const Action* receive : cube.placeOf(receiver, transitions_).urgent)
                    if (receiver != sender && receive->receives())
                        calm = withNoHandshake(std::move(calm), *send, sender, *receive, receiver);
        }
    }
    return calm;
}

void TimePredecessors::addBeforeDelay(PartialCube cube, PartialCubes& out)
{
    bool isInAnUrgentLocation = false; // or in a committed one
    bool hasAnUrgentEdge = false;
    for (MemberId member = 0; member < cube.size(); ++member) {
        const Location& location = map_.model().locations[cube.members[member].location];
        isInAnUrgentLocation |= location.urgency != Location::Urgency::None;
        hasAnUrgentEdge |= !cube.placeOf(member, transitions_).urgent.empty();
    }
    for (PartialCube& now : withinInvariants(std::move(cube))) {
        if (!isInAnUrgentLocation) {
            for (PartialCube& earlier : withNoUrgentStep(now)) {
                earlier.zone.down();
                const bool hasStates = earlier.zone.constrain(earlier.invariants);
                ASSERT(hasStates); // at least those that it had before
                out.push_back(std::move(earlier));
            }
        }
        // A delay of 0 is always possible. Without urgency the cubes above have it already.
        if (isInAnUrgentLocation || hasAnUrgentEdge)
            out.push_back(std::move(now));
    }
}

PartialCubes TimePredecessors::beforeDelay(PartialCubes cubes)
{
    PartialCubes earlier;
    for (PartialCube& cube : cubes)
        if (cube.normalise(transitions_))
            addBeforeDelay(std::move(cube), earlier);
    // Invariants and urgent guards may have tested cells and counts.
    PartialCubes normal;
    for (PartialCube& cube : earlier)
        if (!cube.exceedsACount() && cube.normalise(transitions_))
            normal.push_back(std::move(cube));
    return normal;
}

} // namespace slotwise
