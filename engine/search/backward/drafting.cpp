// The pre-image of a cube under one guard or one update, case by case. Every result holds at least the states that
// it should: a fault that cannot be pinned down is ignored where that lets a step happen, and assumed where that
// frees a process from having to move.
#include "engine/search/backward/drafting.h"

namespace slotwise {

void append(Drafts& drafts, Drafts more)
{
    std::ranges::move(more, std::back_inserter(drafts));
}

/// A quick look, before the draft is copied.
bool Drafting::admits(const Draft& draft, const Premise& premise, Cast cast) const
{
    budget_.spend();
    return std::ranges::all_of(premise.cells, [&](const CellTest& test) {
        const Values* values = draft.valuesOf(bound(test.cell, cast));
        return !values || values->meets(test.values);
    });
}

/// Of one that is no cell.
Datum Drafting::numberOf(Operand process, Cast cast) const
{
    using enum Operand::Kind;
    const std::optional<Seat> seat = process.kind == Self   ? cast.self
                                     : process.kind == Peer ? cast.peer
                                                            : std::nullopt;
    return process.kind == Named ? process.index + 1 : seat ? static_cast<Datum>(*seat + 1) : process.offset;
}

void Drafting::addIdentical(Draft draft, std::span<const IdentityTest> tests, Cast cast, Drafts& out)
{
    if (tests.empty()) {
        out.push_back(std::move(draft));
        return;
    }
    const Values anyone(0, maxProcesses);
    auto [left, right, same] = tests[0];
    if (left.kind != Operand::Kind::Cell)
        std::swap(left, right);
    if (right.kind != Operand::Kind::Cell) {
        const Values other(numberOf(right, cast));
        if (left.kind == Operand::Kind::Cell
                ? draft.restrict(bound(left.index, cast), same ? other : anyone - other)
                : other.contains(numberOf(left, cast)) == same)
            addIdentical(std::move(draft), tests.subspan(1), cast, out);
        return;
    }
    // Two processes outside may be the same or not.
    for (Seat value = 0; value <= draft.size() + 1; ++value) {
        const bool outside = value > draft.size();
        const Values one(value, outside ? maxProcesses : value);
        Draft narrower = draft;
        budget_.spend(8);
        if (narrower.restrict(bound(left.index, cast), one) &&
            narrower.restrict(bound(right.index, cast), same      ? one
                                                        : outside ? anyone
                                                                  : anyone - one))
            addIdentical(std::move(narrower), tests.subspan(1), cast, out);
    }
}

void Drafting::addMeeting(Draft draft, const Premise& premise, Cast cast, Drafts& out)
{
    budget_.spend(6 + draft.zone.bounds().size() / 16);
    for (const CellTest& test : premise.cells)
        if (!draft.restrict(bound(test.cell, cast), test.values))
            return;
    for (const CountTest& test : premise.counts)
        draft.counts.push_back({&test, cast.self});
    addIdentical(std::move(draft), premise.identities, cast, out);
}

std::vector<Difference> Drafting::differencesOf(const Cube& cube, const GuardCase& guard, Cast cast) const
{
    const auto idOf = [&](Address clock) { return cube.indexOf(bound(clock, cast), book_).value() - 1; };
    Constraint atoms;
    for (const ClockComparison& test : guard.clocks)
        atoms.push_back({.clock = idOf(test.clock),
                         .minus = test.minus ? std::optional(idOf(*test.minus)) : std::nullopt,
                         .relation = test.relation,
                         .bound = test.bound});
    return slotwise::differencesOf(atoms);
}

Drafts Drafting::passing(const Drafts& drafts, const std::vector<GuardCase>& guard, Cast cast, bool asInvariant)
{
    Drafts out;
    for (const Draft& draft : drafts) {
        for (const GuardCase& each : guard) {
            if (!each.mayHold || !admits(draft, each.premise, cast))
                continue;
            Draft narrower = draft;
            const std::vector<Difference> differences = differencesOf(draft, each, cast);
            if (asInvariant)
                narrower.bounds.insert(narrower.bounds.end(), differences.begin(), differences.end());
            if (narrower.zone.constrain(differences))
                addMeeting(std::move(narrower), each.premise, cast, out);
        }
    }
    return out;
}

Drafts Drafting::failing(const Drafts& drafts, const std::vector<GuardCase>& guard, Cast cast)
{
    Drafts out;
    for (const Draft& draft : drafts) {
        if (passing({draft}, guard, cast).empty()) { // so there is no need to split it
            out.push_back(draft);
            continue;
        }
        for (const GuardCase& each : guard) {
            if (!admits(draft, each.premise, cast))
                continue;
            if (each.mayFail) {
                addMeeting(draft, each.premise, cast, out);
                continue;
            }
            for (const auto [left, right, bound] : differencesOf(draft, each, cast))
                if (Draft narrower = draft; narrower.zone.constrain({right, left, complement(bound)}))
                    addMeeting(std::move(narrower), each.premise, cast, out);
        }
    }
    return out;
}

Drafts Drafting::faulting(const Drafts& drafts, const std::vector<GuardCase>& guard, Cast cast)
{
    Drafts out;
    for (const Draft& draft : drafts)
        for (const GuardCase& each : guard)
            if (each.mayFault)
                addMeeting(draft, each.premise, cast, out);
    return out;
}

Drafts Drafting::onChannel(const Drafts& drafts, const Action& action, Address channel, Cast cast)
{
    Drafts out;
    for (const Draft& draft : drafts)
        for (const ChannelCase& each : action.channels)
            if (each.channel == channel && admits(draft, each.premise, cast))
                addMeeting(draft, each.premise, {cast.self}, out);
    return out;
}

Drafts Drafting::unableTo(const Drafts& drafts, const Action& action, std::optional<Address> channel, Cast cast)
{
    Drafts out = failing(drafts, action.guard, cast);
    for (const Draft& draft : drafts)
        for (const ChannelCase& each : action.channels)
            if ((!each.channel || (channel && each.channel != channel)) && admits(draft, each.premise, cast))
                addMeeting(draft, each.premise, {cast.self}, out);
    return out;
}

bool Drafting::undo(Draft& draft, const UpdateCase& update, Cast cast) const
{
    std::vector<CellTest> sources;
    for (const auto& [cell, value] : update.assignments) {
        const Values* wanted = draft.valuesOf(bound(cell, cast));
        if (!wanted || value.kind == Operand::Kind::Unknown)
            continue;
        if (value.kind == Operand::Kind::Cell)
            sources.push_back({bound(value.index, cast), wanted->shifted(-std::int64_t{value.offset})});
        else if (!wanted->contains(numberOf(value, cast)))
            return false;
    }
    for (const auto& [cell, value] : update.assignments)
        draft.release(bound(cell, cast));
    for (const auto& [clock, value] : update.clocks) {
        const std::optional<ClockIndex> index = draft.indexOf(bound(clock, cast), book_);
        if (index && value && !draft.zone.constrain(*index, slotsWhere(Relation::Equal, *value)))
            return false;
        if (index)
            draft.zone.free(*index);
    }
    return std::ranges::all_of(sources,
                               [&](const CellTest& test) { return draft.restrict(test.cell, test.values); });
}

Drafts Drafting::before(const Drafts& drafts, const std::vector<UpdateCase>& update, Cast cast)
{
    Drafts out;
    for (const Draft& draft : drafts) {
        // An update whose result is not asked for would split the draft in vain. To pass over it only forgets that
        // it may be at fault.
        const auto isAsked = [&](const UpdateCase& each) {
            return !each.clocks.empty() || std::ranges::any_of(each.assignments, [&](const auto& assignment) {
                return draft.valuesOf(bound(assignment.first, cast)) != nullptr;
            });
        };
        if (update.size() > 1 && std::ranges::none_of(update, isAsked)) {
            out.push_back(draft);
            continue;
        }
        for (const UpdateCase& each : update) {
            budget_.spend(4);
            if (Draft earlier = draft; undo(earlier, each, cast))
                addMeeting(std::move(earlier), each.premise, cast, out);
        }
    }
    return out;
}

bool Drafting::isWatched(const Cube& cube, Seat seat) const
{
    return std::ranges::any_of(
        map_.watched(), [&](const auto& watched) { return cube.valuesOf(watched.second)->contains(seat + 1); });
}

/// An observer takes one of `edges` if it can, and else stays.
Drafts Drafting::beforeWatching(const Draft& draft, const CellMap::Watch& watch, const std::vector<EdgeId>& edges)
{
    const auto clockAt = [&](ClockId clock) { return watch.location + 1 + static_cast<Address>(clock); };
    Drafts staying{draft};
    Drafts out;
    for (const EdgeId id : edges) {
        const Edge& edge = watch.observer->edges[id];
        const Values source(static_cast<Datum>(edge.source));
        std::vector<GuardCase> guard(2);
        guard[0].premise.cells = {{watch.location, source}};
        guard[0].mayHold = true;
        for (const ClockAtom& atom : edge.guard)
            guard[0].clocks.push_back({clockAt(atom.clock),
                                       atom.minus ? std::optional(clockAt(*atom.minus)) : std::nullopt,
                                       atom.relation, atom.bound});
        guard[1].premise.cells = {{watch.location, map_.declared(watch.location, 0) - source}};
        guard[1].mayFail = true;
        UpdateCase update{.assignments = {{watch.location, {.offset = static_cast<Datum>(edge.target)}}}};
        for (const ClockId clock : edge.resets)
            update.clocks[clockAt(clock)] = 0;
        append(out, passing(before({draft}, {update}, {}), guard, {}));
        staying = failing(staying, guard, {});
    }
    append(out, std::move(staying));
    return out;
}

Drafts Drafting::beforeWatching(Drafts drafts, const Edge& edge, Seat seat)
{
    for (const auto& [index, watch] : map_.watches()) {
        Drafts earlier;
        for (const Draft& draft : drafts) {
            std::vector<EdgeId> edges;
            for (EdgeId id = 0; id < watch.observer->edges.size(); ++id)
                if (watch.observer->edges[id].label == edge.label &&
                    draft.valuesOf(map_.watched().at(watch.observer->watched[id]))->contains(seat + 1))
                    edges.push_back(id);
            append(earlier, beforeWatching(draft, watch, edges));
        }
        drafts = std::move(earlier);
    }
    return drafts;
}

} // namespace slotwise
