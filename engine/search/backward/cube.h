#pragma once

#include "engine/search/backward/transition_relation.h"
#include "engine/search/dbm/zone.h"

namespace slotwise {

/// Stands for every configuration that has these processes, among however many others.
struct Cube {
    struct Member {
        InstantiationId processType = 0;
        LocationId location = 0;
        ClockIndex firstClock = 0;
    };

    std::vector<Member> members;
    std::vector<CellTest> data; ///< by cell; one that is missing may hold anything
    Zone zone;                  ///< the shared clocks, and then each member's

    /// With no member, and no demand.
    static Cube everything(const TransitionRelation& transitions);

    MemberId size() const { return static_cast<MemberId>(members.size()); }
    /// Null if it may hold anything.
    const Values* valuesOf(Address cell) const;
    /// Returns false if nothing is left.
    bool restrict(Address cell, const Values& values);
    void free(Address cell);
    /// Nothing for a clock that is never compared.
    std::optional<ClockIndex> indexOf(Address clock, const TransitionRelation& transitions) const;
    /// Whether the zone asks nothing of it.
    bool isUnconstrained(ClockIndex clock) const;
    bool isProcessCell(Address cell, const CellMap& map) const;

    /// Whether the network can have another process of that sort.
    bool hasRoomFor(InstantiationId processType, const CellMap& map) const;
    MemberId addMember(InstantiationId processType, LocationId location, const TransitionRelation& transitions);
    /// Whether any other process in that location, with its data as at the start if `asAtFirst`, would do as well.
    bool needsNothingOf(MemberId memberId, bool asAtFirst, const TransitionRelation& transitions) const;
    /// Whether only its location tells it from a process outside.
    bool isAnonymous(MemberId memberId, const TransitionRelation& transitions) const;
    /// The later seats move up.
    void removeMember(MemberId memberId, const TransitionRelation& transitions);

    /// Cuts the data down to the forward invariant, and leaves out what that implies. Returns false if nothing is
    /// left.
    bool normalise(const TransitionRelation& transitions);
    bool containsInitial(const CellMap& map) const;
};

} // namespace slotwise
