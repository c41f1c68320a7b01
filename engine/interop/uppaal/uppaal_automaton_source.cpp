#include "engine/interop/uppaal/uppaal_source.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_join.h>

namespace slotwise {
namespace {

class AutomatonSource : public UppaalSource {
public:
    explicit AutomatonSource(UppaalNetwork& network) : automaton_(network.model().automaton()), network_(network)
    {
        for (const std::string& clock : automaton_.clocks)
            clocks_.push_back(network.code().freshName(toAsciiName(clock)));
        if (network.model().kind == NetworkKind::Broadcast)
            for (const std::string& channel : automaton_.groups)
                channels_.push_back(network.code().freshName(toAsciiName(channel)));
    }

    std::string sharedDeclarations() override
    {
        return channels_.empty() ? "" : "broadcast chan " + absl::StrJoin(channels_, ", ") + ";\n";
    }

    std::string parametersOf(TemplateId) override { return {}; }
    std::string declarationsOf(TemplateId) override { return clockDeclarations(clocks_); }

    std::string invariantOf(LocationId id) override
    {
        Constraint invariant = automaton_.locations[id].invariant;
        for (ClockAtom& atom : invariant) // UPPAAL takes only < and <= here
            if (atom.minus && boundsBelow(atom.relation))
                atom = {.clock = *atom.minus,
                        .minus = atom.clock,
                        .relation = mirrored(atom.relation),
                        .bound = -atom.bound};
        return invariant.empty() ? "" : toString(invariant, clocks_);
    }

    UppaalLabels labelsOf(EdgeId id) override
    {
        const TimedEdge& edge = automaton_.edges[id];
        UppaalLabels labels = timingOf(edge, clocks_);
        if (!edge.needs.empty())
            labels.guard.push_back(partnerGuard(edge));
        if (edge.role == Edge::Role::Send || edge.role == Edge::Role::Receive)
            labels.synchronisation = channels_.at(edge.group);
        return labels;
    }

    std::optional<std::string> entryGuardOf(EdgeId id) override
    {
        const std::optional<Constraint> invariant = automaton_.invariantBefore(automaton_.edges[id]);
        return invariant ? toString(*invariant, clocks_) : "false";
    }

    std::string system() override { return "system " + absl::StrJoin(network_.unlisted({}), ", ") + ";\n"; }

    std::string formulaOf(const Query& query) override
    {
        return formulaText(query.formula, [this](const Formula& atom) { return atomText(atom); }).value();
    }

private:
    /// The process that moves is no partner of its own.
    std::string partnerGuard(const TimedEdge& edge)
    {
        const std::set<LocationId> needs(edge.needs.begin(), edge.needs.end());
        const auto counter = [this](std::string* out, LocationId location) { *out += network_.counter(location); };
        return absl::StrJoin(needs, " + ", counter) + (needs.contains(edge.source) ? " >= 2" : " >= 1");
    }

    std::string atomText(const Formula& formula)
    {
        if (const auto* count = std::get_if<CountAtom>(&formula.node))
            return network_.counter(count->location) + spelling(count->relation) + std::to_string(count->bound);
        if (const auto* fired = std::get_if<FiredAtom>(&formula.node))
            return network_.flag(*fired);
        if (const auto* time = std::get_if<TimeAtom>(&formula.node))
            return std::string("time") + spelling(time->relation) + std::to_string(time->bound);
        const auto& named = std::get<NamedAtom>(formula.node);
        const auto* location = std::get_if<LocationId>(&named.condition);
        const auto* clock = std::get_if<ClockAtom>(&named.condition);
        if (named.owner == NamedAtom::Owner::Process)
            return network_.processName(named.index) + "." +
                   (location ? network_.locationName(*location) : toString(*clock, clocks_));
        const UppaalNetwork::ObserverNames& observer = network_.observer(named.index);
        return observer.name + "." + (location ? observer.locations[*location] : toString(*clock, observer.clocks));
    }

    const Automaton& automaton_;
    UppaalNetwork& network_;
    std::vector<std::string> clocks_;
    std::vector<std::string> channels_; ///< by group
};

} // namespace

std::unique_ptr<UppaalSource> sourceInAutomaton(UppaalNetwork& network)
{
    return std::make_unique<AutomatonSource>(network);
}

std::string clockDeclarations(const std::vector<std::string>& clocks)
{
    return clocks.empty() ? "" : "clock " + absl::StrJoin(clocks, ", ") + ";";
}

UppaalLabels timingOf(const TimedEdge& edge, const std::vector<std::string>& clocks)
{
    UppaalLabels labels;
    if (!edge.guard.empty())
        labels.guard.push_back(toString(edge.guard, clocks));
    for (const ClockId clock : edge.resets)
        labels.assignment.push_back(clocks[clock] + " = 0");
    return labels;
}

} // namespace slotwise
