#pragma once

#include "engine/search/backward/partial_cube.h"

namespace slotwise {

/// Which members `self` and `peer` are while some code runs. Unset is `none`; a target has neither.
struct Binding {
    std::optional<MemberId> self = {};
    std::optional<MemberId> peer = {};
};

/// Takes cubes backward through one guard or one statement. Each result holds at least the states that it is said
/// to. No function adds a member or moves one. All require cases of the transition relation, for the process type
/// of `self`, and throw Interrupted.
class CodePreImage {
public:
    /// Both must outlive it.
    CodePreImage(const TransitionRelation& transitions, Budget& budget)
        : transitions_(transitions), map_(transitions.map()), budget_(budget)
    {}

    /// The states of the cubes in which the guard holds.
    PartialCubes passing(const PartialCubes& cubes, const std::vector<GuardCase>& guard, Binding binding);
    /// The same, and its clock constraints are noted in `PartialCube::invariants`.
    PartialCubes withinInvariant(const PartialCubes& cubes, const std::vector<GuardCase>& invariant,
                                 MemberId member);
    /// Those in which it does not hold, or is at fault.
    PartialCubes failing(const PartialCubes& cubes, const std::vector<GuardCase>& guard, Binding binding);
    /// Those in which it is at fault.
    PartialCubes faulting(const PartialCubes& cubes, const std::vector<GuardCase>& guard, Binding binding);
    /// Those in which the action names this channel.
    PartialCubes onChannel(const PartialCubes& cubes, const Action& action, Address channel, Binding binding);
    /// Those in which the action is not enabled on this channel, or without one on any: its guard fails, or it
    /// names another channel or none.
    PartialCubes unableTo(const PartialCubes& cubes, const Action& action, std::optional<Address> channel,
                          Binding binding);
    /// The states from which the statement leads into the cubes.
    PartialCubes before(const PartialCubes& cubes, const std::vector<UpdateCase>& statement, Binding binding);

private:
    Address boundCell(Address cell, Binding binding) const { return map_.ofMember(binding.self.value_or(0), cell); }
    static Datum valueOf(Operand operand, Binding binding);
    bool mayMeet(const Cube& cube, const Premise& premise, Binding binding) const;
    void addMeeting(PartialCube cube, const Premise& premise, Binding binding, PartialCubes& out);
    void addMeeting(PartialCube cube, std::span<const IdentityTest> tests, Binding binding, PartialCubes& out);
    void addComparingCells(const PartialCube& cube, std::span<const IdentityTest> tests, Binding binding,
                           PartialCubes& out);
    void addPassing(const PartialCube& cube, const std::vector<GuardCase>& guard, Binding binding, bool isInvariant,
                    PartialCubes& out);
    std::vector<Difference> differencesOf(const Cube& cube, const GuardCase& guard, Binding binding) const;
    bool takeBack(Cube& cube, const UpdateCase& update, Binding binding) const;
    bool mayMatter(const UpdateCase& update, const Cube& cube, Binding binding) const;

    const TransitionRelation& transitions_;
    const CellMap& map_;
    Budget& budget_;
};

} // namespace slotwise
