// The time predecessors of a draft, and the processes that it must have first. Invariants, urgency and "few are
// there" are asked of the members alone, which only adds behaviour. The cases of "enough are there" and of the
// precision cover every configuration, so they lose nothing.
#include "engine/search/backward/settling.h"

#include "engine/base/thresholds.h"

namespace slotwise {

std::int64_t Settling::membersIn(const Draft& draft, const Draft::Count& count)
{
    std::int64_t found = 0;
    for (Seat seat = 0; seat < draft.size(); ++seat)
        found +=
            seat != count.self && std::ranges::binary_search(count.test->locations, draft.members[seat].location)
                ? 1
                : 0;
    return found;
}

/// That a count is small is asked of the cube's own processes only.
bool Settling::isCrowded(const Draft& draft)
{
    return std::ranges::any_of(draft.counts, [&](const Draft::Count& count) {
        return membersIn(draft, count) > count.test->values.greatest();
    });
}

/// For the counts from `count` on. Those of one count come in the order of the choices.
void Settling::addBystanders(const Draft& draft, std::size_t count, std::size_t firstChoice, Drafts& out)
{
    budget_.spend(4);
    if (isCrowded(draft))
        return;
    if (count == draft.counts.size()) {
        out.push_back(draft);
        return;
    }
    const CountTest& test = *draft.counts[count].test;
    if (test.values.contains(membersIn(draft, draft.counts[count])) || draft.size() >= threshold::mostMembers) {
        addBystanders(draft, count + 1, 0, out);
        return;
    }
    for (std::size_t choice = firstChoice; choice < test.locations.size() * map_.sortCount(); ++choice) {
        const auto sort = static_cast<InstantiationId>(choice % map_.sortCount());
        const LocationId location = test.locations[choice / map_.sortCount()];
        if (!book_.sort(sort).places.contains(location) || !draft.hasRoomFor(sort, map_))
            continue;
        Draft larger = draft;
        larger.join(sort, location, book_);
        larger.newcomers.push_back(larger.members.back());
        addBystanders(larger, count, choice, out);
    }
}

/// In each location that it can be in.
Drafts Settling::withNewcomer(const Draft& draft, InstantiationId sort)
{
    Drafts out;
    if (draft.hasRoomFor(sort, map_)) {
        for (const auto& [location, place] : book_.sort(sort).places) {
            budget_.spend(8);
            Draft& larger = out.emplace_back(draft);
            larger.join(sort, location, book_);
            larger.newcomers.push_back(larger.members.back());
        }
    }
    return out;
}

/// It is nobody, a member, or a newcomer; but never a process outside.
Drafts Settling::withLastToEnter(const Drafts& drafts, LocationId location)
{
    const Address cell = map_.lastInto(location);
    Drafts out;
    for (const Draft& draft : drafts) {
        const Values* known = draft.valuesOf(cell);
        if (known) {
            out.push_back(draft);
            continue;
        }
        Values inside(0);
        for (Seat seat = 0; seat < draft.size(); ++seat)
            if (book_.sort(draft.members[seat].sort).places.contains(location))
                inside = inside | Values(static_cast<Datum>(seat + 1));
        out.emplace_back(draft).restrict(cell, inside);
        for (InstantiationId sort = 0; sort < map_.sortCount(); ++sort) {
            for (Draft& larger :
                 book_.sort(sort).places.contains(location) ? withNewcomer(draft, sort) : Drafts()) {
                larger.restrict(cell, Values(static_cast<Datum>(larger.size())));
                out.push_back(std::move(larger));
            }
        }
    }
    return out;
}

Drafts Settling::completed(const Drafts& drafts)
{
    Drafts out;
    for (const Draft& draft : drafts)
        addBystanders(draft, 0, 0, out);
    for (const LocationId location : precision_.entered)
        out = withLastToEnter(out, location);
    return out;
}

/// Where the members cannot use an urgent channel among themselves.
Drafts Settling::withNothingUrgent(const Draft& draft)
{
    Drafts calm{draft};
    const auto urgentAt = [&](Seat seat) -> auto& {
        return book_.sort(draft.members[seat].sort).places.at(draft.members[seat].location).urgent;
    };
    for (Seat seat = 0; seat < draft.size(); ++seat) {
        for (const Action* sender : urgentAt(seat)) {
            if (sender->edge->role != Edge::Role::Send)
                continue;
            if (sender->edge->channel != ChannelKind::Handshake) {
                calm = drafting_.unableTo(calm, *sender, {}, {seat});
                continue;
            }
            for (Seat peer = 0; peer < draft.size(); ++peer) {
                for (const Action* receiver : urgentAt(peer)) {
                    for (const ChannelCase& each : sender->channels) {
                        if (peer == seat || receiver->edge->role != Edge::Role::Receive || !each.channel ||
                            !receiver->mayUse(*each.channel))
                            continue;
                        Drafts either = drafting_.unableTo(calm, *sender, each.channel, {seat, peer});
                        append(either, drafting_.unableTo(calm, *receiver, each.channel, {peer, seat}));
                        calm = std::move(either);
                    }
                }
            }
        }
    }
    return calm;
}

Drafts Settling::waitedFor(Drafts drafts)
{
    Drafts out;
    for (Draft& draft : drafts) {
        if (!draft.normalise(book_))
            continue;
        const std::vector<Cube::Member> members = draft.members;
        Drafts allowed;
        allowed.push_back(std::move(draft));
        bool waits = true;
        bool hurries = false;
        for (Seat seat = 0; seat < members.size(); ++seat) {
            const Rulebook::Place& place = book_.sort(members[seat].sort).places.at(members[seat].location);
            if (!map_.codeOf(members[seat].sort).invariant(members[seat].location).isTrue())
                allowed = drafting_.passing(allowed, place.invariant, {seat}, true);
            waits = waits && map_.model().locations[members[seat].location].urgency == Location::Urgency::None;
            hurries = hurries || !place.urgent.empty();
        }
        for (Draft& now : allowed) {
            for (Draft& earlier : waits ? withNothingUrgent(now) : Drafts()) {
                earlier.zone.down();
                earlier.zone.constrain(earlier.bounds);
                out.push_back(std::move(earlier));
            }
            if (!waits || hurries)
                out.push_back(std::move(now));
        }
    }
    Drafts normal;
    for (Draft& draft : out)
        if (!isCrowded(draft) && draft.normalise(book_))
            normal.push_back(std::move(draft));
    return normal;
}

/// A state in which the target cannot be evaluated counts as one of it, so that the search of that size reports it.
Drafts Settling::satisfying(Drafts drafts, const Formula& formula, bool positive)
{
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    if (!connective) {
        const std::vector<GuardCase>& cases = book_.casesOf(formula);
        Drafts out = positive ? drafting_.passing(drafts, cases, {}) : drafting_.failing(drafts, cases, {});
        append(out, drafting_.faulting(drafts, cases, {}));
        return out;
    }
    if (*connective == Formula::Connective::Not)
        return satisfying(std::move(drafts), formula.operands[0], !positive);
    const bool all = (*connective == Formula::Connective::And) == positive;
    Drafts any;
    for (const Formula& operand : formula.operands) {
        if (all)
            drafts = satisfying(std::move(drafts), operand, positive);
        else
            append(any, satisfying(drafts, operand, positive));
    }
    return all ? drafts : any;
}

/// Puts a named process into each location that the target allows it, or lets it go if that asks nothing of it.
Drafts Settling::placed(const Drafts& drafts, Seat seat)
{
    const Address cell = map_.at(seat, map_.whereabouts());
    Drafts out;
    for (const Draft& draft : drafts) {
        if (draft.needsNothingOf(seat, false, book_) && draft.counts.empty()) {
            out.emplace_back(draft).dismiss(seat, book_);
            continue;
        }
        const Values* allowed = draft.valuesOf(cell);
        for (const auto& [location, place] : book_.sort(draft.members[seat].sort).places) {
            if (allowed && !allowed->contains(location))
                continue;
            budget_.spend(8);
            Draft& copy = out.emplace_back(draft);
            copy.release(cell);
            copy.members[seat].location = location;
        }
    }
    return out;
}

Drafts Settling::ofTarget()
{
    if (map_.named().size() > threshold::mostMembers)
        throw Interrupted(Message::tr("The query names too many processes to be decided for every size."));
    Draft first{Cube::everything(book_)};
    for (const InstanceId process : map_.named())
        first.join(instantiationIn(process), 0, book_);
    for (const auto& [process, cell] : map_.watched())
        first.restrict(cell, Values(static_cast<Datum>(map_.seatOf(process) + 1)));
    Drafts drafts = satisfying({first}, book_.target(), true);
    for (Seat seat = first.size(); seat-- > 0;)
        drafts = placed(drafts, seat);
    drafts = completed(drafts);
    for (const InstantiationId sort : precision_.present) {
        Drafts whole;
        while (!drafts.empty()) {
            Draft draft = std::move(drafts.back());
            drafts.pop_back();
            if (std::ranges::count(draft.members, sort, &Cube::Member::sort) >= map_.codeOf(sort).count.value_or(1))
                whole.push_back(std::move(draft));
            else
                append(drafts, withNewcomer(draft, sort));
        }
        drafts = std::move(whole);
    }
    return waitedFor(std::move(drafts));
}

} // namespace slotwise
