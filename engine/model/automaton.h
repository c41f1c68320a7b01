#pragma once

#include "engine/model/control_graph.h"

#include <functional>

namespace slotwise {

struct TimedLocation : Location {
    Constraint invariant = {};

    bool operator==(const TimedLocation&) const = default;
};

struct TimedEdge : Edge {
    Constraint guard = {};
    std::vector<ClockId> resets = {};
    std::vector<LocationId> needs = {}; ///< the location guard: another process is in one of these

    bool needsNobody() const { return needs.empty() && (role == Role::Alone || role == Role::Send); }
    /// False for no clock, as in the `minus` of an atom that is no diagonal.
    bool resetsClock(std::optional<ClockId> clock) const;
    bool operator==(const TimedEdge&) const = default;
};

/// A timed automaton as the paper has it: clocks, constraints with constants, and no data. It is the form in which
/// the layers and their checkers see a model, and that of an observer.
struct Automaton : ControlGraph<TimedLocation, TimedEdge> {
    std::vector<std::string> clocks = {};
    bool isNet = false; ///< its processes are tokens, of which none need exist

    /// The one location in which the engines keep the tokens that do not exist; only a net with a transition has
    /// one.
    std::optional<LocationId> pool() const;
    /// With the pool, which comes first.
    std::vector<LocationId> startLocations() const;
    /// The target's invariant as it reads before the resets; nothing if they make it false.
    std::optional<Constraint> invariantBefore(const TimedEdge& edge) const;

    /// Requires that there is one.
    LocationId initialLocation() const;
    /// As describe(), with a guard or a reset for a detail.
    std::string describeEdge(EdgeId id) const;

    /// Of the invariants and the guards.
    void forEachAtom(const std::function<void(const ClockAtom&)>& visit) const;
    Constant largestConstant() const;

    bool operator==(const Automaton&) const = default;
};

} // namespace slotwise
