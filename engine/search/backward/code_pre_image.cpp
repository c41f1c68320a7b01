// The pre-image of a cube under one guard or one statement: its weakest precondition, taken case by case
// (cases.cpp). An assignment `a := b + 1` moves what the cube asks of `a` over to `b`, less 1, and frees `a`. Then
// the cube is cut down to the premise of the case.
//
// It over-approximates, since a backward search may gain states but must lose none. So a fault that cannot be
// pinned down is ignored where that lets a step happen, and assumed where that frees a process from having to move.
#include "engine/search/backward/code_pre_image.h"

#include "engine/base/assertion.h"

namespace slotwise {

/// Requires a number, or a process that no cell has to be read for.
Datum CodePreImage::valueOf(Operand operand, Binding binding)
{
    switch (operand.kind) {
    case Operand::Kind::Self:
        return binding.self ? valueOfMember(*binding.self) : 0;
    case Operand::Kind::Peer:
        return binding.peer ? valueOfMember(*binding.peer) : 0;
    case Operand::Kind::Named:
        return valueOfMember(static_cast<MemberId>(operand.index));
    default:
        ASSERT(operand.isNumber());
        return operand.offset;
    }
}

/// A quick look at the cells, which spares copying a cube that addMeeting() would drop.
bool CodePreImage::mayMeet(const Cube& cube, const Premise& premise, Binding binding) const
{
    budget_.spend();
    return std::ranges::all_of(premise.cells, [&](const CellTest& test) {
        const Values* values = cube.valuesOf(boundCell(test.cell, binding));
        return !values || values->meets(test.values);
    });
}

/// Adds the parts of the cube in which the premise holds. Its counts are only noted.
void CodePreImage::addMeeting(PartialCube cube, const Premise& premise, Binding binding, PartialCubes& out)
{
    budget_.spend(6 + cube.zone.bounds().size() / 16);
    for (const CellTest& test : premise.cells)
        if (!cube.restrict(boundCell(test.cell, binding), test.values))
            return;
    for (const CountTest& test : premise.counts)
        cube.counts.push_back({&test, binding.self});
    addMeeting(std::move(cube), premise.identities, binding, out);
}

void CodePreImage::addMeeting(PartialCube cube, std::span<const IdentityTest> tests, Binding binding,
                              PartialCubes& out)
{
    if (tests.empty()) {
        out.push_back(std::move(cube));
        return;
    }
    auto [left, right, same] = tests[0];
    if (left.isCell() && right.isCell()) {
        addComparingCells(cube, tests, binding, out);
        return;
    }
    if (right.isCell())
        std::swap(left, right);
    const Values known(valueOf(right, binding));
    const Values wanted = same ? known : Values(0, maxProcesses) - known;
    const bool isPossible = left.isCell() ? cube.restrict(boundCell(left.index, binding), wanted)
                                          : wanted.contains(valueOf(left, binding));
    if (isPossible)
        addMeeting(std::move(cube), tests.subspan(1), binding, out);
}

/// The first test compares two cells, so it splits the cube by what the left one holds: `none`, each member, or an
/// outsider. A cube cannot say whether two outsiders are the same, and so allows both.
void CodePreImage::addComparingCells(const PartialCube& cube, std::span<const IdentityTest> tests, Binding binding,
                                     PartialCubes& out)
{
    const IdentityTest& test = tests[0];
    const Values anyone(0, maxProcesses);
    const Datum firstOutsider = valueOfMember(cube.size());
    for (Datum value = 0; value <= firstOutsider; ++value) {
        const bool isOutsider = value == firstOutsider;
        const Values left = isOutsider ? Values(value, maxProcesses) : Values(value);
        const Values unlikeLeft = isOutsider ? anyone : anyone - left;
        PartialCube narrower = cube;
        budget_.spend(8);
        if (narrower.restrict(boundCell(test.left.index, binding), left) &&
            narrower.restrict(boundCell(test.right.index, binding), test.same ? left : unlikeLeft))
            addMeeting(std::move(narrower), tests.subspan(1), binding, out);
    }
}

std::vector<Difference> CodePreImage::differencesOf(const Cube& cube, const GuardCase& guard, Binding binding) const
{
    const auto idOf = [&](Address clock) -> ClockId {
        const std::optional<ClockIndex> index = cube.indexOf(boundCell(clock, binding), transitions_);
        ASSERT(index.has_value()); // the zone has every clock that a case compares
        return *index - 1;
    };
    Constraint atoms;
    for (const ClockComparison& test : guard.clocks)
        atoms.push_back({.clock = idOf(test.clock),
                         .minus = test.minus ? std::optional(idOf(*test.minus)) : std::nullopt,
                         .relation = test.relation,
                         .bound = test.bound});
    return slotwise::differencesOf(atoms);
}

void CodePreImage::addPassing(const PartialCube& cube, const std::vector<GuardCase>& guard, Binding binding,
                              bool isInvariant, PartialCubes& out)
{
    for (const GuardCase& each : guard) {
        if (!each.mayHold || !mayMeet(cube, each.premise, binding))
            continue;
        PartialCube narrower = cube;
        const std::vector<Difference> differences = differencesOf(cube, each, binding);
        if (isInvariant)
            narrower.invariants.insert(narrower.invariants.end(), differences.begin(), differences.end());
        if (narrower.zone.constrain(differences))
            addMeeting(std::move(narrower), each.premise, binding, out);
    }
}

PartialCubes CodePreImage::passing(const PartialCubes& cubes, const std::vector<GuardCase>& guard, Binding binding)
{
    PartialCubes out;
    for (const PartialCube& cube : cubes)
        addPassing(cube, guard, binding, false, out);
    return out;
}

PartialCubes CodePreImage::withinInvariant(const PartialCubes& cubes, const std::vector<GuardCase>& invariant,
                                           MemberId member)
{
    PartialCubes out;
    for (const PartialCube& cube : cubes)
        addPassing(cube, invariant, {member}, true, out);
    return out;
}

PartialCubes CodePreImage::failing(const PartialCubes& cubes, const std::vector<GuardCase>& guard, Binding binding)
{
    PartialCubes out;
    for (const PartialCube& cube : cubes) {
        if (passing({cube}, guard, binding).empty()) { // it fails everywhere, so there is no need to split the cube
            out.push_back(cube);
            continue;
        }
        for (const GuardCase& each : guard) {
            if (!mayMeet(cube, each.premise, binding))
                continue;
            if (each.mayFail) {
                addMeeting(cube, each.premise, binding, out);
                continue;
            }
            // The data allow it, so one of its clock constraints must fail.
            for (const auto [left, right, bound] : differencesOf(cube, each, binding))
                if (PartialCube narrower = cube; narrower.zone.constrain({right, left, complement(bound)}))
                    addMeeting(std::move(narrower), each.premise, binding, out);
        }
    }
    return out;
}

PartialCubes CodePreImage::faulting(const PartialCubes& cubes, const std::vector<GuardCase>& guard, Binding binding)
{
    PartialCubes out;
    for (const PartialCube& cube : cubes)
        for (const GuardCase& each : guard)
            if (each.mayFault)
                addMeeting(cube, each.premise, binding, out);
    return out;
}

// The channel decides who the peer is, so in the index of a channel `peer` is still `none`.
PartialCubes CodePreImage::onChannel(const PartialCubes& cubes, const Action& action, Address channel,
                                     Binding binding)
{
    PartialCubes out;
    for (const PartialCube& cube : cubes)
        for (const ChannelCase& each : action.channels)
            if (each.channel == channel && mayMeet(cube, each.premise, binding))
                addMeeting(cube, each.premise, {binding.self}, out);
    return out;
}

PartialCubes CodePreImage::unableTo(const PartialCubes& cubes, const Action& action, std::optional<Address> channel,
                                    Binding binding)
{
    PartialCubes out = failing(cubes, action.guard, binding);
    for (const PartialCube& cube : cubes) {
        for (const ChannelCase& each : action.channels) {
            const bool isUnusable = !each.channel;
            const bool isAnother = channel && each.channel != channel;
            if ((isUnusable || isAnother) && mayMeet(cube, each.premise, binding))
                addMeeting(cube, each.premise, {binding.self}, out);
        }
    }
    return out;
}

/// Turns the cube into the states before the assignments of the case. Returns false if there are none.
bool CodePreImage::takeBack(Cube& cube, const UpdateCase& update, Binding binding) const
{
    // The assignments are made at once, so their sources are restricted only after all their targets are freed.
    std::vector<CellTest> sources;
    for (const auto& [cell, value] : update.assignments) {
        const Values* wanted = cube.valuesOf(boundCell(cell, binding));
        if (!wanted || value.isUnknown())
            continue;
        if (value.isCell())
            sources.push_back({boundCell(value.index, binding), wanted->shifted(-std::int64_t{value.offset})});
        else if (!wanted->contains(valueOf(value, binding)))
            return false;
    }
    for (const auto& [cell, value] : update.assignments)
        cube.free(boundCell(cell, binding));
    for (const auto& [clock, value] : update.clocks) {
        const std::optional<ClockIndex> index = cube.indexOf(boundCell(clock, binding), transitions_);
        if (!index)
            continue;
        if (value && !cube.zone.constrain(*index, slotsWhere(Relation::Equal, *value)))
            return false;
        cube.zone.free(*index);
    }
    return std::ranges::all_of(sources,
                               [&](const CellTest& test) { return cube.restrict(test.cell, test.values); });
}

/// Whether it sets a clock, or writes a cell that the cube constrains.
bool CodePreImage::mayMatter(const UpdateCase& update, const Cube& cube, Binding binding) const
{
    return !update.clocks.empty() || std::ranges::any_of(update.assignments, [&](const auto& assignment) {
        return cube.valuesOf(boundCell(assignment.first, binding)) != nullptr;
    });
}

PartialCubes CodePreImage::before(const PartialCubes& cubes, const std::vector<UpdateCase>& statement,
                                  Binding binding)
{
    PartialCubes out;
    for (const PartialCube& cube : cubes) {
        // A statement whose result does not matter would split the cube in vain. To pass over it only forgets that
        // it may be at fault.
        const auto matters = [&](const UpdateCase& each) { return mayMatter(each, cube, binding); };
        if (statement.size() > 1 && std::ranges::none_of(statement, matters)) {
            out.push_back(cube);
            continue;
        }
        for (const UpdateCase& each : statement) {
            budget_.spend(4);
            if (PartialCube earlier = cube; takeBack(earlier, each, binding))
                addMeeting(std::move(earlier), each.premise, binding, out);
        }
    }
    return out;
}

} // namespace slotwise
