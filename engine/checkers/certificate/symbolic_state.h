#pragma once

#include "engine/checkers/certificate/ghost_model.h"

namespace slotwise::proof {

/// A cube at work. Like a cube, it means only configurations in which what always holds does.
struct SymbolicState {
    std::map<ProcessId, LocationId> members;
    std::map<Address, Ranges> values = {};
    Zone zone = Zone();
    std::map<LocationId, Ranges> others = {}; ///< how many are there beside the members, where that is known
    bool noneCommitted = false;
};

using SymbolicStates = std::vector<SymbolicState>;

/// From the members of a cube to those of a piece.
using Renaming = std::vector<std::pair<ProcessId, ProcessId>>;

/// The values and the clocks of a cube, asked of a piece's members.
struct Demand {
    std::map<Address, Ranges> values;
    Differences clocks = {};
};

/// The operations on pieces, given what always holds.
class StateAlgebra {
public:
    /// All must outlive it.
    StateAlgebra(const GhostModel& given, const CubeProof& claimed, Budget& allowance);

    /// What a shared cell can always hold, or a member's where it is.
    Ranges domainOf(const SymbolicState& state, Address cell) const;
    Ranges valuesOf(const SymbolicState& state, Address cell) const;
    /// These return false if nothing is left.
    bool restrict(SymbolicState& state, Address cell, const Ranges& values) const;
    bool restrict(SymbolicState& state, const Demand& demand) const;
    /// The parts of it that do not meet the demand.
    SymbolicStates outside(SymbolicState state, const Demand& demand) const;
    /// Adds to `states`, and unites with the last if they differ in one cell only.
    void append(SymbolicStates& states, SymbolicState state) const;

    bool canBeOccupied(LocationId location) const { return occupiable_.contains(location); }
    bool hasRoom(const SymbolicState& state, InstantiationId processType) const;
    /// Makes one of the others a member. Nothing if none can be there.
    std::optional<ProcessId> addMember(SymbolicState& state, Place place) const;
    /// What `cube` asks, if its members are these of the piece.
    Demand demandOf(const Cube& cube, const Renaming& renaming) const;
    /// Whether all of the piece meets that.
    bool liesIn(const SymbolicState& state, const Cube& cube, const Renaming& renaming) const;
    /// False if one of those facts rules all of the piece out.
    bool mayMeet(const SymbolicState& state, const Cube& cube, const Renaming& renaming) const;

    const GhostModel& ghostModel;
    const CubeProof& proof;
    Budget& budget;

private:
    Address moved(Address cell, const Renaming& renaming) const;
    Difference moved(Difference difference, const Renaming& renaming) const;
    Ranges renamed(Address cell, const Ranges& values, const Renaming& renaming) const;

    std::set<LocationId> occupiable_;
};

} // namespace slotwise::proof
