#pragma once

#include "engine/model/program.h"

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
inline constexpr std::size_t maxProcesses = 10'000;

/// Names a process whatever the size of the network: "the second Train". In the paper's kinds it is the ProcessId.
using InstanceId = std::uint32_t;

constexpr InstanceId instanceId(InstantiationId instantiation, std::uint32_t index)
{
    return static_cast<InstanceId>(instantiation * maxProcesses + index);
}

constexpr InstantiationId instantiationIn(InstanceId instance)
{
    return static_cast<InstantiationId>(instance / maxProcesses);
}

constexpr std::uint32_t indexIn(InstanceId instance)
{
    return static_cast<std::uint32_t>(instance % maxProcesses);
}

/// What an edge needs of other processes depends on the kind.
enum class NetworkKind : std::uint8_t { Disjunctive, Broadcast, Synchronizing, Petri, General };

/// Those of the paper.
inline constexpr std::array networkKinds{NetworkKind::Disjunctive, NetworkKind::Broadcast,
                                         NetworkKind::Synchronizing, NetworkKind::Petri};

/// As model files spell it.
std::string_view spelling(NetworkKind kind);

/// A net is an automaton too. Its places and its transitions are the locations: an input arc leads to the
/// transition, an output arc leads from it and resets every clock, and a transport arc joins two places. A token
/// "in" a transition does not exist.
struct Location {
    /// Time does not pass in either, and a process in a committed one must be the next to move.
    enum class Urgency : std::uint8_t { None, Urgent, Committed };

    std::string name;
    bool initial = false;
    Constraint invariant = {};
    bool isTransition = false;
    TemplateId owner = 0;
    Urgency urgency = Urgency::None; ///< no time passes while an urgent transition can fire
    std::vector<Constant> tokens =
        {}; ///< the ages of those that a place starts with, beside any that `initial` allows

    bool operator==(const Location&) const = default;
};

struct Edge {
    enum class Role : std::uint8_t { Alone, Send, Receive, Member, Inhibitor };

    LocationId source = 0;
    LocationId target = 0;
    std::string label = {}; ///< empty: silent
    Constraint guard = {};
    std::vector<ClockId> resets = {};
    std::vector<LocationId> needs = {}; ///< the location guard: another process is in one of these

    Role role = Role::Alone;
    GroupId group = 0;        ///< unless it goes alone
    std::uint32_t weight = 1; ///< so many take it in a step of its group; so many tokens make an inhibitor block
    ChannelKind channel = ChannelKind::Lossy;

    bool needsNobody() const { return needs.empty() && (role == Role::Alone || role == Role::Send); }
    /// What follows its channel where it is drawn: "!" or "?", and two of them for a lossy one.
    std::string sign() const;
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
    std::vector<InstanceId> watched; ///< by edge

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
    /// A net that has an exact marking, an inhibitor arc or an urgent transition. Its tokens cannot be copied.
    bool isMarked = false;
    /// A general network's data, with its clocks, invariants, guards and updates. Its locations and edges have
    /// none.
    std::optional<Program> program;

    /// Of a model that is unfolded from a general one, or relaxed from a marked net: where each location and edge
    /// stands there. Else empty.
    std::vector<LocationId> foldedLocations;
    std::vector<EdgeId> foldedEdges;

    /// As the user has drawn it.
    LocationId drawnLocation(LocationId id) const { return foldedLocations.empty() ? id : foldedLocations[id]; }
    EdgeId drawnEdge(EdgeId id) const { return foldedLocations.empty() ? id : foldedEdges[id]; }
    bool isNet() const { return kind == NetworkKind::Petri; }
    bool isInThePapersClass() const { return !program && !isMarked; }
    /// Of the processes or tokens that start so.
    std::vector<Constant> agesAt(const std::vector<LocationId>& start) const;
    /// By instantiation; unset for any number.
    std::vector<std::optional<std::uint32_t>> counts() const;
    bool hasOneSize() const;
    /// "P1", "Train2", "Signal", or "#1" for a net's token.
    std::string nameOf(InstanceId instance) const;
    std::optional<InstanceId> instanceNamed(std::string_view name) const;
    /// With its template, if there are several: "Train.far".
    std::string fullName(LocationId location) const;
    std::set<std::string> observerNames() const;
    /// `wanted`, with as many underscores as it takes to be no clock or constant.
    std::string unusedClockName(std::string wanted) const;

    bool operator==(const Model&) const = default;
};

} // namespace slotwise
