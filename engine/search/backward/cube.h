#pragma once

#include "engine/search/backward/rulebook.h"
#include "engine/search/dbm/zone.h"

namespace slotwise {

/// Stands for every configuration that has these processes, among however many others.
struct Cube {
    struct Member {
        InstantiationId sort = 0;
        LocationId location = 0;
        ClockIndex firstClock = 0;
    };

    std::vector<Member> members;
    std::vector<CellTest> data; ///< by cell; one that is missing may hold anything
    Zone zone;                  ///< the shared clocks, and then each member's

    /// With no member, and no demand.
    static Cube everything(const Rulebook& book);

    Seat size() const { return static_cast<Seat>(members.size()); }
    /// Null if it may hold anything.
    const Values* valuesOf(Address cell) const;
    /// Returns false if nothing is left.
    bool restrict(Address cell, const Values& values);
    void release(Address cell);
    /// Nothing for a clock that is never compared.
    std::optional<ClockIndex> indexOf(Address clock, const Rulebook& book) const;
    /// Whether the zone asks nothing of it.
    bool leavesOpen(ClockIndex clock) const;
    bool isProcessCell(Address cell, const CellMap& map) const;

    /// Whether the network can have another process of that sort.
    bool hasRoomFor(InstantiationId sort, const CellMap& map) const;
    Seat join(InstantiationId sort, LocationId location, const Rulebook& book);
    /// Whether any other process in that location, with its data as at the start if `asAtFirst`, would do as well.
    bool needsNothingOf(Seat seat, bool asAtFirst, const Rulebook& book) const;
    /// Whether only its location tells it from a process outside.
    bool isAnyone(Seat seat, const Rulebook& book) const;
    /// The later seats move up.
    void dismiss(Seat seat, const Rulebook& book);

    /// Cuts the data down to the forward invariant, and leaves out what that implies. Returns false if nothing is
    /// left.
    bool normalise(const Rulebook& book);
    bool holdsTheStart(const CellMap& map) const;
};

} // namespace slotwise
