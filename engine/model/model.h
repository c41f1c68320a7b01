#pragma once

#include "engine/model/constraint.h"

#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace slotwise {

/// Ids count from 0 in the file's order; users and JSON count from 1.
using LocationId = std::uint32_t;
using EdgeId = std::uint32_t;
using ProcessId = std::uint32_t;

inline constexpr Constant maxConstant = 100'000'000;
inline constexpr std::size_t maxClocks = 64;
inline constexpr std::size_t maxLocations = 100'000;
inline constexpr std::size_t maxEdges = 1'000'000;

/// What an edge needs of other processes depends on the kind.
enum class NetworkKind : std::uint8_t { Disjunctive, Broadcast, Synchronizing, Petri };

struct Location {
    std::string name;
    bool initial = false;
    Constraint invariant = {};

    bool operator==(const Location&) const = default;
};

struct Edge {
    LocationId source = 0;
    LocationId target = 0;
    std::string label = {}; ///< empty: silent
    Constraint guard = {};
    std::vector<ClockId> resets = {};
    std::vector<LocationId> needs = {}; ///< the location guard: another process is in one of these

    bool needsNobody() const { return needs.empty(); }
    /// False for no clock, as in the `minus` of an atom that is no diagonal.
    bool resetsClock(std::optional<ClockId> clock) const;
    bool operator==(const Edge&) const = default;
};

struct Automaton {
    std::vector<std::string> clocks;
    std::vector<Location> locations;
    std::vector<Edge> edges;

    /// Requires that there is one.
    LocationId initialLocation() const;
    /// "source -> target", with the label, or else something that tells it from a parallel edge.
    std::string describeEdge(EdgeId edge) const;

    /// Of the invariants and the guards.
    void forEachAtom(const std::function<void(const ClockAtom&)>& visit) const;
    Constant largestConstant() const;
    std::set<std::string> labels() const;

    bool operator==(const Automaton&) const = default;
};

/// Watches named processes. Its edges' labels are those of the model's edges that they react to.
struct Observer : Automaton {
    std::string name;
    std::vector<ProcessId> watched; ///< by edge

    bool operator==(const Observer&) const = default;
};

/// The meaning of a model file. It holds no position, comment or query, so equal models have equal results.
struct Model : Automaton {
    NetworkKind kind = NetworkKind::Disjunctive;
    std::map<std::string, Constant, std::less<>> constants;
    std::vector<Observer> observers;

    /// `wanted`, with as many underscores as it takes to be no clock or constant.
    std::string unusedClockName(std::string wanted) const;

    bool operator==(const Model&) const = default;
};

} // namespace slotwise
