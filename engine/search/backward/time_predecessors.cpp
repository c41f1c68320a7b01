// The time predecessors of a draft, and the processes that it must have first. Invariants, urgency and "few are
// there" are asked of the members alone, which only adds behaviour. The cases of "enough are there" and of the
// precision cover every configuration, so they lose nothing.
#include "engine/search/backward/time_predecessors.h"

#include "engine/base/thresholds.h"

namespace slotwise {

std::int64_t TimePredecessors::membersIn(const PartialCube& partial, const PartialCube::Count& count)
{
    std::int64_t found = 0;
    for (MemberId memberId = 0; memberId < partial.size(); ++memberId)
        found += memberId != count.self &&
                         std::ranges::binary_search(count.test->locations, partial.members[memberId].location)
                     ? 1
                     : 0;
    return found;
}

/// That a count is small is asked of the cube's own processes only.
bool TimePredecessors::exceedsACount(const PartialCube& partial)
{
    return std::ranges::any_of(partial.counts, [&](const PartialCube::Count& count) {
        return membersIn(partial, count) > count.test->values.greatest();
    });
}

/// For the counts from `count` on. Those of one count come in the order of the choices.
void TimePredecessors::addBystanders(const PartialCube& partial, std::size_t count, std::size_t firstChoice,
                                     PartialCubes& out)
{
    budget_.spend(4);
    if (exceedsACount(partial))
        return;
    if (count == partial.counts.size()) {
        out.push_back(partial);
        return;
    }
    const CountTest& test = *partial.counts[count].test;
    if (test.values.contains(membersIn(partial, partial.counts[count])) ||
        partial.size() >= threshold::mostMembers) {
        addBystanders(partial, count + 1, 0, out);
        return;
    }
    for (std::size_t choice = firstChoice; choice < test.locations.size() * map_.processTypeCount(); ++choice) {
        const auto processType = static_cast<InstantiationId>(choice % map_.processTypeCount());
        const LocationId location = test.locations[choice / map_.processTypeCount()];
        if (!transitions_.processType(processType).places.contains(location) ||
            !partial.hasRoomFor(processType, map_))
            continue;
        PartialCube larger = partial;
        larger.addMember(processType, location, transitions_);
        larger.newcomers.push_back(larger.members.back());
        addBystanders(larger, count, choice, out);
    }
}

/// In each location that it can be in.
PartialCubes TimePredecessors::withNewcomer(const PartialCube& partial, InstantiationId processType)
{
    PartialCubes out;
    if (partial.hasRoomFor(processType, map_)) {
        for (const auto& [location, place] : transitions_.processType(processType).places) {
            budget_.spend(8);
            PartialCube& larger = out.emplace_back(partial);
            larger.addMember(processType, location, transitions_);
            larger.newcomers.push_back(larger.members.back());
        }
    }
    return out;
}

/// It is nobody, a member, or a newcomer; but never a process outside.
PartialCubes TimePredecessors::withLastToEnter(const PartialCubes& partials, LocationId location)
{
    const Address cell = map_.lastInto(location);
    PartialCubes out;
    for (const PartialCube& partial : partials) {
        const Values* known = partial.valuesOf(cell);
        if (known) {
            out.push_back(partial);
            continue;
        }
        Values inside(0);
        for (MemberId memberId = 0; memberId < partial.size(); ++memberId)
            if (transitions_.processType(partial.members[memberId].processType).places.contains(location))
                inside = inside | Values(static_cast<Datum>(memberId + 1));
        out.emplace_back(partial).restrict(cell, inside);
        for (InstantiationId processType = 0; processType < map_.processTypeCount(); ++processType) {
            for (PartialCube& larger : transitions_.processType(processType).places.contains(location)
                                           ? withNewcomer(partial, processType)
                                           : PartialCubes()) {
                larger.restrict(cell, Values(static_cast<Datum>(larger.size())));
                out.push_back(std::move(larger));
            }
        }
    }
    return out;
}

PartialCubes TimePredecessors::completed(const PartialCubes& partials)
{
    PartialCubes out;
    for (const PartialCube& partial : partials)
        addBystanders(partial, 0, 0, out);
    for (const LocationId location : precision_.entered)
        out = withLastToEnter(out, location);
    return out;
}

/// Where the members cannot use an urgent channel among themselves.
PartialCubes TimePredecessors::withNothingUrgent(const PartialCube& partial)
{
    PartialCubes calm{partial};
    const auto urgentAt = [&](MemberId memberId) -> auto& {
        return transitions_.processType(partial.members[memberId].processType)
            .places.at(partial.members[memberId].location)
            .urgent;
    };
    for (MemberId memberId = 0; memberId < partial.size(); ++memberId) {
        for (const Action* sender : urgentAt(memberId)) {
            if (sender->edge->role != Edge::Role::Send)
                continue;
            if (sender->edge->channel != ChannelKind::Handshake) {
                calm = code_.unableTo(calm, *sender, {}, {memberId});
                continue;
            }
            for (MemberId peer = 0; peer < partial.size(); ++peer) {
                for (const Action* receiver : urgentAt(peer)) {
                    for (const ChannelCase& each : sender->channels) {
                        if (peer == memberId || receiver->edge->role != Edge::Role::Receive || !each.channel ||
                            !receiver->mayUse(*each.channel))
                            continue;
                        PartialCubes either = code_.unableTo(calm, *sender, each.channel, {memberId, peer});
                        append(either, code_.unableTo(calm, *receiver, each.channel, {peer, memberId}));
                        calm = std::move(either);
                    }
                }
            }
        }
    }
    return calm;
}

PartialCubes TimePredecessors::beforeDelay(PartialCubes partials)
{
    PartialCubes out;
    for (PartialCube& partial : partials) {
        if (!partial.normalise(transitions_))
            continue;
        const std::vector<Cube::Member> members = partial.members;
        PartialCubes allowed;
        allowed.push_back(std::move(partial));
        bool waits = true;
        bool hurries = false;
        for (MemberId memberId = 0; memberId < members.size(); ++memberId) {
            const TransitionRelation::Place& place =
                transitions_.processType(members[memberId].processType).places.at(members[memberId].location);
            if (!map_.codeOf(members[memberId].processType).invariant(members[memberId].location).isTrue())
                allowed = code_.passing(allowed, place.invariant, {memberId}, true);
            waits = waits && map_.model().locations[members[memberId].location].urgency == Location::Urgency::None;
            hurries = hurries || !place.urgent.empty();
        }
        for (PartialCube& now : allowed) {
            for (PartialCube& earlier : waits ? withNothingUrgent(now) : PartialCubes()) {
                earlier.zone.down();
                earlier.zone.constrain(earlier.bounds);
                out.push_back(std::move(earlier));
            }
            if (!waits || hurries)
                out.push_back(std::move(now));
        }
    }
    PartialCubes normal;
    for (PartialCube& partial : out)
        if (!exceedsACount(partial) && partial.normalise(transitions_))
            normal.push_back(std::move(partial));
    return normal;
}

/// A state in which the target cannot be evaluated counts as one of it, so that the search of that size reports it.
PartialCubes TimePredecessors::satisfying(PartialCubes partials, const Formula& formula, bool positive)
{
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    if (!connective) {
        const std::vector<GuardCase>& cases = transitions_.casesOf(formula);
        PartialCubes out = positive ? code_.passing(partials, cases, {}) : code_.failing(partials, cases, {});
        append(out, code_.faulting(partials, cases, {}));
        return out;
    }
    if (*connective == Formula::Connective::Not)
        return satisfying(std::move(partials), formula.operands[0], !positive);
    const bool all = (*connective == Formula::Connective::And) == positive;
    PartialCubes any;
    for (const Formula& operand : formula.operands) {
        if (all)
            partials = satisfying(std::move(partials), operand, positive);
        else
            append(any, satisfying(partials, operand, positive));
    }
    return all ? partials : any;
}

/// Puts a named process into each location that the target allows it, or lets it go if that asks nothing of it.
PartialCubes TimePredecessors::placed(const PartialCubes& partials, MemberId memberId)
{
    const Address cell = map_.at(memberId, map_.locationCell());
    PartialCubes out;
    for (const PartialCube& partial : partials) {
        if (partial.needsNothingOf(memberId, false, transitions_) && partial.counts.empty()) {
            out.emplace_back(partial).removeMember(memberId, transitions_);
            continue;
        }
        const Values* allowed = partial.valuesOf(cell);
        for (const auto& [location, place] :
             transitions_.processType(partial.members[memberId].processType).places) {
            if (allowed && !allowed->contains(location))
                continue;
            budget_.spend(8);
            PartialCube& copy = out.emplace_back(partial);
            copy.free(cell);
            copy.members[memberId].location = location;
        }
    }
    return out;
}

PartialCubes TimePredecessors::ofTarget()
{
    if (map_.named().size() > threshold::mostMembers)
        throw Interrupted(Message::tr("The query names too many processes to be decided for every size."));
    PartialCube first{Cube::everything(transitions_)};
    for (const InstanceId process : map_.named())
        first.addMember(instantiationIn(process), 0, transitions_);
    for (const auto& [process, cell] : map_.watched())
        first.restrict(cell, Values(static_cast<Datum>(map_.memberOf(process) + 1)));
    PartialCubes partials = satisfying({first}, transitions_.target(), true);
    for (MemberId memberId = first.size(); memberId-- > 0;)
        partials = placed(partials, memberId);
    partials = completed(partials);
    for (const InstantiationId processType : precision_.present) {
        PartialCubes whole;
        while (!partials.empty()) {
            PartialCube partial = std::move(partials.back());
            partials.pop_back();
            if (std::ranges::count(partial.members, processType, &Cube::Member::processType) >=
                map_.codeOf(processType).count.value_or(1))
                whole.push_back(std::move(partial));
            else
                append(partials, withNewcomer(partial, processType));
        }
        partials = std::move(whole);
    }
    return beforeDelay(std::move(partials));
}

} // namespace slotwise
