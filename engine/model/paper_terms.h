#pragma once

// The paper's guards, resets and location guards as terms, and back. The clocks of an automaton are the first cells
// of its process, so a clock's number is its address there.

#include "engine/model/model.h"

namespace slotwise {

Term ownCell(Address offset);
/// How many other processes are there.
Term countIn(LocationId location);
/// With a variable of `type` for each name. Requires a type of one cell.
Storage storageFor(std::span<const std::string> names, const Type& type);

Condition asCondition(const Constraint& constraint);
/// Sets each of them to `value`.
Term asUpdate(std::span<const ClockId> resets, Constant value = 0);
/// Holds if another process is in one of them, or if there are none.
Term asLocationGuard(std::span<const LocationId> needs);

// These require what the paper can say: bounds that are numbers, resets to 0, and no data but a location guard.

Constraint constraintIn(const Condition& condition);
std::vector<ClockId> resetsIn(const Term& update);
std::vector<LocationId> locationGuardIn(const Condition& guard);

/// The locations and edges of `graph`, which are all of one template, with the clocks and the timing of its `code`.
Automaton automatonOf(const ControlGraph<Location, Edge>& graph, const Instantiation& code);
/// The other way: that of a template "P" with any number of processes. They start in its first initial location.
Instantiation codeOf(const Automaton& automaton);
/// The shared cells of one of the paper's kinds. Its channels are not declared: each is the cell with its group's
/// number.
Storage channelsOf(const Model& model);

} // namespace slotwise
