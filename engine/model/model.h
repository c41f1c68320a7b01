#pragma once

#include "engine/model/constraint.h"

#include <array>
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
using TemplateId = std::uint32_t;
/// A channel, a rule or a transition.
using GroupId = std::uint32_t;

inline constexpr Constant maxConstant = 100'000'000;
inline constexpr std::size_t maxClocks = 64;
inline constexpr std::size_t maxLocations = 100'000;
inline constexpr std::size_t maxEdges = 1'000'000;

/// What an edge needs of other processes depends on the kind.
enum class NetworkKind : std::uint8_t { Disjunctive, Broadcast, Synchronizing, Petri };

inline constexpr std::array networkKinds{NetworkKind::Disjunctive, NetworkKind::Broadcast,
                                         NetworkKind::Synchronizing, NetworkKind::Petri};

/// As model files spell it.
std::string_view spelling(NetworkKind kind);

/// A net is an automaton too. Its places and its transitions are the locations: an input arc leads to the
/// transition, an output arc leads from it and resets every clock, and a transport arc joins two places. A token
/// "in" a transition does not exist.
struct Location {
    std::string name;
    bool initial = false;
    Constraint invariant = {};
    bool isTransition = false;
    TemplateId owner = 0;

    bool operator==(const Location&) const = default;
};

struct Edge {
    enum class Role : std::uint8_t { Alone, Send, Receive, Member };

    LocationId source = 0;
    LocationId target = 0;
    std::string label = {}; ///< empty: silent
    Constraint guard = {};
    std::vector<ClockId> resets = {};
    std::vector<LocationId> needs = {}; ///< the location guard: another process is in one of these

    Role role = Role::Alone;
    GroupId group = 0;        ///< unless it goes alone
    std::uint32_t weight = 1; ///< so many take it in a step of its group

    bool needsNobody() const { return needs.empty() && (role == Role::Alone || role == Role::Send); }
    /// False for no clock, as in the `minus` of an atom that is no diagonal.
    bool resetsClock(std::optional<ClockId> clock) const;
    bool operator==(const Edge&) const = default;
};

struct Automaton {
    std::vector<std::string> clocks;
    std::vector<Location> locations;
    std::vector<Edge> edges;
    std::vector<std::string> groups = {}; ///< in a net, a transition's group has the number of its location

    bool isOutput(const Edge& edge) const { return locations[edge.source].isTransition; }
    bool isInput(const Edge& edge) const { return locations[edge.target].isTransition; }
    /// The one location in which the engines keep the tokens that do not exist; only a net with a transition has
    /// one.
    std::optional<LocationId> pool() const;
    /// With the pool, which comes first.
    std::vector<LocationId> startLocations() const;
    /// The target's invariant as it reads before the resets; nothing if they make it false.
    std::optional<Constraint> invariantBefore(const Edge& edge) const;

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

/// One sort of process. Its locations name it as their owner, and its edges are those between them.
struct Template {
    std::string name;
    std::optional<std::uint32_t> count = {}; ///< unset: any number

    bool operator==(const Template&) const = default;
};

/// The meaning of a model file: templates with a count each, whose locations and edges count through the whole
/// file. It holds no position, comment or query, so equal models have equal results.
struct Model : Automaton {
    NetworkKind kind = NetworkKind::Disjunctive;
    std::map<std::string, Constant, std::less<>> constants;
    std::vector<Template> templates{{.name = "P"}}; ///< the paper's kinds have just this one
    std::vector<Observer> observers;

    bool isNet() const { return kind == NetworkKind::Petri; }
    std::set<std::string> observerNames() const;
    /// `wanted`, with as many underscores as it takes to be no clock or constant.
    std::string unusedClockName(std::string wanted) const;

    bool operator==(const Model&) const = default;
};

} // namespace slotwise
