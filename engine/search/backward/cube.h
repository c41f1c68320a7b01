#pragma once

#include "engine/search/backward/transition_relation.h"
#include "engine/search/dbm/zone.h"

namespace slotwise {

/// The formula "there are distinct processes, the *members*, such that they are in these locations, these cells
/// hold these values, and the clocks lie in this zone". It says nothing of any other process, so it stands for
/// configurations of every size.
struct Cube {
    struct Member {
        InstantiationId processType = 0;
        LocationId location = 0;
        ClockIndex firstClock = 0; ///< in the zone

        /// Whether it can just have taken the action.
        bool isAfter(const Action& action) const
        {
            return processType == action.processType && location == action.edge->target;
        }
    };

    std::vector<Member> members;
    std::vector<CellTest> data; ///< sorted by cell; one that is missing may hold anything
    Zone zone;                  ///< the shared clocks, and then each member's; only those that are ever compared

    /// The cube without members, which holds every configuration.
    static Cube everything(const TransitionRelation& transitions);

    MemberId size() const { return static_cast<MemberId>(members.size()); }
    /// Whether a set of processes has the outsiders.
    bool hasOutsiders(const Values& processes) const { return processes.contains(valueOfMember(size())); }
    std::size_t countOf(InstantiationId type) const;
    /// Requires a member in a location that the forward invariant reaches.
    const TransitionRelation::Place& placeOf(MemberId member, const TransitionRelation& transitions) const
    {
        return transitions.place(members[member].processType, members[member].location);
    }
    /// Requires a shared cell, or a member's.
    const Storage::Cell& declarationOf(Address cell, const CellMap& map) const;
    bool isProcessCell(Address cell, const CellMap& map) const
    {
        return declarationOf(cell, map).kind == Type::Kind::Process;
    }

    /// Null if the cell may hold anything.
    const Values* valuesOf(Address cell) const;
    /// Returns false if nothing is left. The cube is of no use then.
    bool restrict(Address cell, const Values& values);
    /// Lets the cell hold anything.
    void free(Address cell);

    /// Its index in the zone. Nothing if it is no clock, or one that is never compared.
    std::optional<ClockIndex> indexOf(Address clock, const TransitionRelation& transitions) const;
    bool isUnconstrained(ClockIndex clock) const;

    /// Whether a network can have a process of that type beside the members.
    bool hasRoomFor(InstantiationId type, const CellMap& map) const;
    /// Makes an outsider the last member, and asks nothing of its cells and clocks. Requires room for it.
    MemberId addMember(InstantiationId type, LocationId location, const TransitionRelation& transitions);
    /// Makes a member an outsider; the later ones move up. Requires that no cell can hold it unless it can hold
    /// outsiders too, and then the cube only grows.
    void removeMember(MemberId member, const TransitionRelation& transitions);

    /// Whether any process in the member's location would do as well as the member.
    bool anyProcessWouldDo(MemberId member, const TransitionRelation& transitions) const;
    /// The same for any process there whose variables still have their initial values.
    bool aFreshProcessWouldDo(MemberId member, const TransitionRelation& transitions) const;
    /// Whether nothing but its location tells the member from an outsider.
    bool isAnonymous(MemberId member, const TransitionRelation& transitions) const;

    /// Cuts each set of values down to the forward invariant, and leaves out those that this implies. The cube is
    /// then *normal*, and has the same reachable configurations. Returns false if it has none. Requires that the
    /// invariant reaches each member's location.
    bool normalise(const TransitionRelation& transitions);
    /// Whether it holds the initial configuration of some network.
    bool containsInitial(const CellMap& map) const;

private:
    /// Whether all its clocks are unconstrained, and each cell that can hold it can hold outsiders too.
    bool isReplaceableButForItsCells(MemberId member, const TransitionRelation& transitions) const;
};

} // namespace slotwise
