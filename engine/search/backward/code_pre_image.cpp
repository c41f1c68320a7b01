// The pre-image of a cube under one guard or one update, case by case. Every result holds at least the states that
// it should: a fault that cannot be pinned down is ignored where that lets a step happen, and assumed where that
// frees a process from having to move.
#include "engine/search/backward/code_pre_image.h"

namespace slotwise {

void append(PartialCubes& partials, PartialCubes more)
{
    std::ranges::move(more, std::back_inserter(partials));
}

/// A quick look, before the draft is copied.
bool CodePreImage::admits(const PartialCube& partial, const Premise& premise, Binding binding) const
{
    budget_.spend();
    return std::ranges::all_of(premise.cells, [&](const CellTest& test) {
        const Values* values = partial.valuesOf(bound(test.cell, binding));
        return !values || values->meets(test.values);
    });
}

/// Of one that is no cell.
Datum CodePreImage::numberOf(Operand process, Binding binding) const
{
    using enum Operand::Kind;
    const std::optional<MemberId> memberId = process.kind == Self   ? binding.self
                                             : process.kind == Peer ? binding.peer
                                                                    : std::nullopt;
    return process.kind == Named ? process.index + 1
           : memberId            ? static_cast<Datum>(*memberId + 1)
                                 : process.offset;
}

void CodePreImage::addIdentical(PartialCube partial, std::span<const IdentityTest> tests, Binding binding,
                                PartialCubes& out)
{
    if (tests.empty()) {
        out.push_back(std::move(partial));
        return;
    }
    const Values anyone(0, maxProcesses);
    auto [left, right, same] = tests[0];
    if (left.kind != Operand::Kind::Cell)
        std::swap(left, right);
    if (right.kind != Operand::Kind::Cell) {
        const Values other(numberOf(right, binding));
        if (left.kind == Operand::Kind::Cell
                ? partial.restrict(bound(left.index, binding), same ? other : anyone - other)
                : other.contains(numberOf(left, binding)) == same)
            addIdentical(std::move(partial), tests.subspan(1), binding, out);
        return;
    }
    // Two processes outside may be the same or not.
    for (MemberId value = 0; value <= partial.size() + 1; ++value) {
        const bool outside = value > partial.size();
        const Values one(value, outside ? maxProcesses : value);
        PartialCube narrower = partial;
        budget_.spend(8);
        if (narrower.restrict(bound(left.index, binding), one) &&
            narrower.restrict(bound(right.index, binding), same      ? one
                                                           : outside ? anyone
                                                                     : anyone - one))
            addIdentical(std::move(narrower), tests.subspan(1), binding, out);
    }
}

void CodePreImage::addMeeting(PartialCube partial, const Premise& premise, Binding binding, PartialCubes& out)
{
    budget_.spend(6 + partial.zone.bounds().size() / 16);
    for (const CellTest& test : premise.cells)
        if (!partial.restrict(bound(test.cell, binding), test.values))
            return;
    for (const CountTest& test : premise.counts)
        partial.counts.push_back({&test, binding.self});
    addIdentical(std::move(partial), premise.identities, binding, out);
}

std::vector<Difference> CodePreImage::differencesOf(const Cube& cube, const GuardCase& guard, Binding binding) const
{
    const auto idOf = [&](Address clock) { return cube.indexOf(bound(clock, binding), transitions_).value() - 1; };
    Constraint atoms;
    for (const ClockComparison& test : guard.clocks)
        atoms.push_back({.clock = idOf(test.clock),
                         .minus = test.minus ? std::optional(idOf(*test.minus)) : std::nullopt,
                         .relation = test.relation,
                         .bound = test.bound});
    return slotwise::differencesOf(atoms);
}

PartialCubes CodePreImage::passing(const PartialCubes& partials, const std::vector<GuardCase>& guard,
                                   Binding binding, bool asInvariant)
{
    PartialCubes out;
    for (const PartialCube& partial : partials) {
        for (const GuardCase& each : guard) {
            if (!each.mayHold || !admits(partial, each.premise, binding))
                continue;
            PartialCube narrower = partial;
            const std::vector<Difference> differences = differencesOf(partial, each, binding);
            if (asInvariant)
                narrower.bounds.insert(narrower.bounds.end(), differences.begin(), differences.end());
            if (narrower.zone.constrain(differences))
                addMeeting(std::move(narrower), each.premise, binding, out);
        }
    }
    return out;
}

PartialCubes CodePreImage::failing(const PartialCubes& partials, const std::vector<GuardCase>& guard,
                                   Binding binding)
{
    PartialCubes out;
    for (const PartialCube& partial : partials) {
        if (passing({partial}, guard, binding).empty()) { // so there is no need to split it
            out.push_back(partial);
            continue;
        }
        for (const GuardCase& each : guard) {
            if (!admits(partial, each.premise, binding))
                continue;
            if (each.mayFail) {
                addMeeting(partial, each.premise, binding, out);
                continue;
            }
            for (const auto [left, right, bound] : differencesOf(partial, each, binding))
                if (PartialCube narrower = partial; narrower.zone.constrain({right, left, complement(bound)}))
                    addMeeting(std::move(narrower), each.premise, binding, out);
        }
    }
    return out;
}

PartialCubes CodePreImage::faulting(const PartialCubes& partials, const std::vector<GuardCase>& guard,
                                    Binding binding)
{
    PartialCubes out;
    for (const PartialCube& partial : partials)
        for (const GuardCase& each : guard)
            if (each.mayFault)
                addMeeting(partial, each.premise, binding, out);
    return out;
}

PartialCubes CodePreImage::onChannel(const PartialCubes& partials, const Action& action, Address channel,
                                     Binding binding)
{
    PartialCubes out;
    for (const PartialCube& partial : partials)
        for (const ChannelCase& each : action.channels)
            if (each.channel == channel && admits(partial, each.premise, binding))
                addMeeting(partial, each.premise, {binding.self}, out);
    return out;
}

PartialCubes CodePreImage::unableTo(const PartialCubes& partials, const Action& action,
                                    std::optional<Address> channel, Binding binding)
{
    PartialCubes out = failing(partials, action.guard, binding);
    for (const PartialCube& partial : partials)
        for (const ChannelCase& each : action.channels)
            if ((!each.channel || (channel && each.channel != channel)) && admits(partial, each.premise, binding))
                addMeeting(partial, each.premise, {binding.self}, out);
    return out;
}

bool CodePreImage::undo(PartialCube& partial, const UpdateCase& update, Binding binding) const
{
    std::vector<CellTest> sources;
    for (const auto& [cell, value] : update.assignments) {
        const Values* wanted = partial.valuesOf(bound(cell, binding));
        if (!wanted || value.kind == Operand::Kind::Unknown)
            continue;
        if (value.kind == Operand::Kind::Cell)
            sources.push_back({bound(value.index, binding), wanted->shifted(-std::int64_t{value.offset})});
        else if (!wanted->contains(numberOf(value, binding)))
            return false;
    }
    for (const auto& [cell, value] : update.assignments)
        partial.free(bound(cell, binding));
    for (const auto& [clock, value] : update.clocks) {
        const std::optional<ClockIndex> index = partial.indexOf(bound(clock, binding), transitions_);
        if (index && value && !partial.zone.constrain(*index, slotsWhere(Relation::Equal, *value)))
            return false;
        if (index)
            partial.zone.free(*index);
    }
    return std::ranges::all_of(sources,
                               [&](const CellTest& test) { return partial.restrict(test.cell, test.values); });
}

PartialCubes CodePreImage::before(const PartialCubes& partials, const std::vector<UpdateCase>& update,
                                  Binding binding)
{
    PartialCubes out;
    for (const PartialCube& partial : partials) {
        // An update whose result is not asked for would split the draft in vain. To pass over it only forgets that
        // it may be at fault.
        const auto isAsked = [&](const UpdateCase& each) {
            return !each.clocks.empty() || std::ranges::any_of(each.assignments, [&](const auto& assignment) {
                return partial.valuesOf(bound(assignment.first, binding)) != nullptr;
            });
        };
        if (update.size() > 1 && std::ranges::none_of(update, isAsked)) {
            out.push_back(partial);
            continue;
        }
        for (const UpdateCase& each : update) {
            budget_.spend(4);
            if (PartialCube earlier = partial; undo(earlier, each, binding))
                addMeeting(std::move(earlier), each.premise, binding, out);
        }
    }
    return out;
}

bool CodePreImage::isWatched(const Cube& cube, MemberId memberId) const
{
    return std::ranges::any_of(
        map_.watched(), [&](const auto& watched) { return cube.valuesOf(watched.second)->contains(memberId + 1); });
}

/// An observer takes one of `edges` if it can, and else stays.
PartialCubes CodePreImage::beforeObservers(const PartialCube& partial, const CellMap::ObserverCells& watch,
                                           const std::vector<EdgeId>& edges)
{
    const auto clockAt = [&](ClockId clock) { return watch.location + 1 + static_cast<Address>(clock); };
    PartialCubes staying{partial};
    PartialCubes out;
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
        append(out, passing(before({partial}, {update}, {}), guard, {}));
        staying = failing(staying, guard, {});
    }
    append(out, std::move(staying));
    return out;
}

PartialCubes CodePreImage::beforeObservers(PartialCubes partials, const Edge& edge, MemberId memberId)
{
    for (const auto& [index, watch] : map_.observers()) {
        PartialCubes earlier;
        for (const PartialCube& partial : partials) {
            std::vector<EdgeId> edges;
            for (EdgeId id = 0; id < watch.observer->edges.size(); ++id)
                if (watch.observer->edges[id].label == edge.label &&
                    partial.valuesOf(map_.watched().at(watch.observer->watched[id]))->contains(memberId + 1))
                    edges.push_back(id);
            append(earlier, beforeObservers(partial, watch, edges));
        }
        partials = std::move(earlier);
    }
    return partials;
}

} // namespace slotwise
