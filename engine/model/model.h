#pragma once

#include "engine/model/automaton.h"
#include "engine/model/program.h"

#include <array>
#include <map>
#include <memory>

namespace slotwise {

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

/// The meaning of a model file of any kind: templates with a count each, whose locations and edges count through
/// the whole file, and their code. It holds no position, comment or query, so equal models have equal results.
///
/// The paper's kinds have one template, with any number of processes and no data but its clocks. Such a model can
/// also be seen as an Automaton. The two must agree, so change neither its graph nor its code: use withAutomaton().
class Model : public ControlGraph<Location, Edge> {
public:
    NetworkKind kind = NetworkKind::Disjunctive;
    std::map<std::string, Constant, std::less<>> constants;
    std::vector<Template> templates;
    Program program;
    std::vector<Observer> observers;
    /// A net that has an exact marking, an inhibitor arc or an urgent transition. Its tokens cannot be copied.
    bool isMarked = false;

    /// Of a model that is unfolded from a general one, or relaxed from a marked net: where each location and edge
    /// stands there. Else empty.
    std::vector<LocationId> foldedLocations;
    std::vector<EdgeId> foldedEdges;

    bool isGeneral() const { return kind == NetworkKind::General; }
    bool isNet() const { return kind == NetworkKind::Petri; }
    bool isInThePapersClass() const { return !isGeneral() && !isMarked; }

    /// The paper's view, with the same numbers for locations and edges. Requires one of the paper's kinds.
    const Automaton& automaton() const;
    /// For a reader, once the code of one of those is complete.
    void deriveAutomaton();
    /// A model of kind `as` with the graph and the code of `automaton`, and the rest of this one. A general one
    /// keeps no view, and so it may be changed.
    Model withAutomaton(Automaton automaton, NetworkKind as) const;
    Model withAutomaton(Automaton automaton) const { return withAutomaton(std::move(automaton), kind); }

    /// As the user has drawn it.
    LocationId drawnLocation(LocationId id) const { return foldedLocations.empty() ? id : foldedLocations[id]; }
    EdgeId drawnEdge(EdgeId id) const { return foldedLocations.empty() ? id : foldedEdges[id]; }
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
    /// "source -> target", with the label, or else something that tells it from a parallel edge.
    std::string describeEdge(EdgeId edge) const;
    std::set<std::string> observerNames() const;
    /// `wanted`, with as many underscores as it takes to be no clock or constant.
    std::string unusedClockName(std::string wanted) const;

    bool operator==(const Model&) const = default;

private:
    /// It follows from the rest, so copies share it and a comparison passes over it.
    struct View {
        std::shared_ptr<const Automaton> automaton;

        bool operator==(const View&) const { return true; }
    };

    View view_;
};

} // namespace slotwise
