#pragma once

#include "engine/checkers/certificate/ghost_model.h"

namespace slotwise::proof {

/// The configurations, of any size, that have distinct processes like its *members*. All other processes are
/// *outsiders*. It means only those within the forward invariant. It may speak only of shared cells and its
/// members' own; a cell that is missing may hold anything.
struct SymbolicState {
    std::map<ProcessId, LocationId> members;
    std::map<Address, Ranges> values = {};
    Zone zone = Zone();
    std::map<LocationId, Ranges> others = {}; ///< how many outsiders are there, where that is known
    bool noneCommitted = false;               ///< no process is in a committed location
};

/// Their union. They may overlap.
using SymbolicStates = std::vector<SymbolicState>;

/// Moves all of `more` to the end of `states`.
void addAll(SymbolicStates& states, SymbolicStates more);

/// From members of a cube to those of a state. It is one to one, and keeps process types.
using Renaming = std::vector<std::pair<ProcessId, ProcessId>>;

/// A conjunction of tests on cells and clocks, such as those of a cube after a renaming.
struct Demand {
    std::map<Address, Ranges> values;
    Differences clocks = {};
};

/// The operations on states, given the proof's forward invariant. A cell that is passed must be shared, or belong
/// to a member of the state. All throw Interrupted.
class StateAlgebra {
public:
    /// All must outlive it.
    StateAlgebra(const GhostModel& given, const CubeProof& claimed, Budget& allowance);

    /// What the forward invariant allows a shared cell, or a member's cell where that member is.
    Ranges domainOf(const SymbolicState& state, Address cell) const;
    /// What the state allows it, within that.
    Ranges valuesOf(const SymbolicState& state, Address cell) const;
    /// These two return false if nothing is left. The state is of no use then.
    bool restrict(SymbolicState& state, Address cell, const Ranges& values) const;
    bool restrict(SymbolicState& state, const Demand& demand) const;
    /// The disjoint parts of the state that do not meet the demand.
    SymbolicStates outside(SymbolicState state, const Demand& demand) const;
    /// Adds the state, and unites it with the last one while they differ in one cell at most. Requires that they
    /// agree in `noneCommitted`.
    void append(SymbolicStates& states, SymbolicState state) const;

    bool canBeOccupied(LocationId location) const { return occupiable_.contains(location); }
    /// Whether a network can have a process of that type beside the members.
    bool hasRoom(const SymbolicState& state, InstantiationId processType) const;
    /// Makes an outsider in that place a member. Nothing if none can be there.
    std::optional<ProcessId> addMember(SymbolicState& state, Place place) const;
    /// What the cube asks, of the images of its members. These three require an image for each member whose cells
    /// or clocks it tests, and for all members if it tests a cell of type process.
    Demand demandOf(const Cube& cube, const Renaming& renaming) const;
    /// Whether all of the state meets that.
    bool liesIn(const SymbolicState& state, const Cube& cube, const Renaming& renaming) const;
    /// False if one of its tests rules all of the state out.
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
