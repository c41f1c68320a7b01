// Writes a network of one size for UPPAAL, with its drawing, its observers and its queries. The network's own code
// comes from an UppaalSource. This file adds what UPPAAL lacks: a loop for a receiver that loses a message, the
// channels of rules and observers, and the assignments to counters and flags.
#include "engine/interop/uppaal/uppaal_export.h"

#include "engine/base/assertion.h"
#include "engine/interop/uppaal/uppaal_rules.h"
#include "engine/interop/uppaal/uppaal_source.h"
#include "engine/model/named_parties.h"

#include <absl/strings/str_cat.h>

namespace slotwise {
namespace {

std::optional<std::string_view> codeTextOf(const Exhibit& exhibit)
{
    if (!exhibit.model.isGeneral())
        return std::nullopt;
    ASSERT(exhibit.file);
    return exhibit.file->source.text;
}

class UppaalWriter {
public:
    UppaalWriter(const Population& population, const Exhibit& exhibit)
        : exhibit_(exhibit), model_(population.model()), network_(population, codeTextOf(exhibit)),
          obstacles_(obstaclesIn(network_)),
          source_(codeTextOf(exhibit) ? sourceInText(*exhibit.file, network_, obstacles_)
                                      : sourceInAutomaton(network_)),
          rules_(network_), notes_(notesOnBroadcasts(model_, false))
    {}

    Conversion write()
    {
        // First, since they tell which counters, flags and observers the edges must serve.
        std::vector<std::pair<std::string, std::string>> queries;
        for (const Query& query : exhibit_.queries)
            if (const std::optional<std::string> formula = queryText(query))
                queries.emplace_back(*formula, query.text);
        const std::string shared = source_->sharedDeclarations();

        for (TemplateId id = 0; id < model_.templates.size(); ++id)
            if (!network_.processesOf(id).empty())
                writeTemplate(id);
        for (const auto& [index, names] : network_.observers())
            writeObserver(index, names);
        rules_.writeTemplate(document_);

        std::ranges::copy(rules_.notes(), std::back_inserter(notes_));
        if (mayStop_)
            notes_.push_back(Message::tr("A receiver of a broadcast may break the invariant of its target. Here "
                                         "that step cannot be taken, and UPPAAL stops with an error."));
        document_.setSystem(asComments(notes_, "//") + network_.declarations() + rules_.declarations() + shared,
                            network_.instances() + source_->system());
        for (const auto& [formula, comment] : queries)
            document_.addQuery(formula, comment);
        return {document_.text(), std::move(notes_)};
    }

private:
    std::optional<std::string> queryText(const Query& query)
    {
        if (!query.isReachability()) {
            notes_.push_back(
                Message::tr("The query %1 is left out, since only E<> and A[] without deadlock are exported.")
                    .arg(query.text));
            return std::nullopt;
        }
        try {
            const auto exists = [this](InstanceId named) {
                return network_.population().processOf(named).has_value();
            };
            if (!std::ranges::all_of(NamedParties(model_, query.formula).processes, exists))
                throw Inexpressible(Message::tr("it names more processes"));
            const std::string formula = source_->formulaOf(query);
            const std::string idle = rules_.idleCondition();
            if (query.quantifier == Query::Quantifier::Possibly)
                return "E<> " + (idle.empty() ? formula : idle + " && (" + formula + ")");
            return "A[] " + (idle.empty() ? formula : "!" + idle + " || (" + formula + ")");
        } catch (const Inexpressible& obstacle) {
            notes_.push_back(
                Message::tr("The query %1 is left out, since %2.").arg(query.text).arg(obstacle.message()));
            return std::nullopt;
        }
    }

    std::vector<Point> nailsOf(std::size_t figure) const
    {
        return figure < exhibit_.edges.size() ? exhibit_.edges[figure].bends : std::vector<Point>();
    }

    void beginTemplate(TemplateId id)
    {
        const std::string self = "const " + network_.processType() + " " + network_.selfIn(id);
        const std::string parameters = network_.isCounted(id) ? self : source_->parametersOf(id);
        std::string declarations;
        if (!network_.isCounted(id) && network_.knowsItself(id))
            declarations = absl::StrCat(self, " = ", network_.processesOf(id)[0] + 1, ";\n");
        document_.addTemplate(network_.templateName(id), parameters, declarations + source_->declarationsOf(id));
    }

    void writeTemplate(TemplateId id)
    {
        beginTemplate(id);
        const Instantiation& code = network_.codeOf(id);
        for (LocationId at = code.firstLocation; at < code.firstLocation + code.invariants.size(); ++at) {
            const Location::Urgency urgency = model_.locations[at].urgency;
            pugi::xml_node element =
                document_.addLocation(network_.locationName(at), source_->invariantOf(at),
                                      positionOf(exhibit_.locations, at, model_.locations.size()));
            if (urgency != Location::Urgency::None)
                element.append_child(urgency == Location::Urgency::Urgent ? "urgent" : "committed");
        }
        document_.setInitial(code.start - code.firstLocation);
        for (EdgeId edge = code.firstEdge; code.hasEdge(edge); ++edge) {
            try {
                writeEdge(edge, code.firstLocation);
            } catch (const Inexpressible& obstacle) {
                notes_.push_back(edgeLeftOut(model_, edge, obstacle.message()));
            }
        }
    }

    void synchronise(EdgeId id, UppaalLabels& labels) const
    {
        const Edge& edge = model_.edges[id];
        const TemplateId owner = network_.ownerOf(id);
        if (edge.role == Edge::Role::Member)
            rules_.join(id, labels);
        else if (edge.role != Edge::Role::Alone)
            labels.synchronisation += edge.role == Edge::Role::Send ? "!" : "?";
        else if (const std::string* channel = network_.eventChannel(owner, edge.label))
            labels.synchronisation = *channel + "[" + network_.selfIn(owner) + "]!";
    }

    /// There, whoever can receive must. So a receiver of a lossy channel gets a loop on which the message is lost.
    void writeLoss(EdgeId id, LocationId first, UppaalLabels labels)
    {
        const LocationId at = model_.edges[id].source;
        const auto isIndexedByData = [id](const Instantiation& code) {
            return code.hasEdge(id) && !code.edge(id).channel.isNumber();
        };
        // The guard may keep an index within its bounds, or the loop from counting as a committed move.
        const bool needsGuard = std::ranges::any_of(model_.program.instantiations, isIndexedByData) ||
                                model_.locations[at].urgency == Location::Urgency::Committed;
        if (!needsGuard) {
            if (!losses_.emplace(at, labels.synchronisation).second)
                return;
            labels.guard.clear();
        }
        labels.assignment.clear();
        labels.comments = "lost";
        document_.addTransition(at - first, at - first, labels);
    }

    void writeEdge(EdgeId id, LocationId first)
    {
        if (obstacles_.leftOut.contains(id))
            throw Inexpressible(obstacles_.leftOut.at(id));
        const Edge& edge = model_.edges[id];
        UppaalLabels labels = source_->labelsOf(id);
        synchronise(id, labels);
        const bool mayLose = edge.role == Edge::Role::Receive && edge.channel == ChannelKind::Lossy;
        if (mayLose)
            writeLoss(id, first, labels);
        if (mayBreakItsInvariant(network_, id)) {
            // A guard would let it stay behind, which only a lossy channel allows.
            const std::optional<std::string> entry = mayLose ? source_->entryGuardOf(id) : std::nullopt;
            if (entry)
                labels.guard.push_back(*entry);
            mayStop_ = mayStop_ || !entry;
        }
        std::ranges::copy(network_.bookkeepingOf(id), std::back_inserter(labels.assignment));
        labels.comments = edge.label;
        document_.addTransition(edge.source - first, edge.target - first, labels, nailsOf(id));
    }

    void writeObserver(std::uint32_t index, const UppaalNetwork::ObserverNames& names)
    {
        const Observer& observer = model_.observers[index];
        std::size_t firstLocation = model_.locations.size(); // among the figures
        std::size_t firstEdge = model_.edges.size();
        for (const Observer& earlier : std::span(model_.observers).first(index)) {
            firstLocation += earlier.locations.size();
            firstEdge += earlier.edges.size();
        }
        document_.addTemplate(names.name, {}, clockDeclarations(names.clocks));
        for (LocationId at = 0; at < observer.locations.size(); ++at)
            document_.addLocation(names.locations[at], {},
                                  positionOf(exhibit_.locations, firstLocation + at, observer.locations.size()));
        document_.setInitial(observer.initialLocation());
        const Population& population = network_.population();
        for (EdgeId id = 0; id < observer.edges.size(); ++id) {
            const TimedEdge& edge = observer.edges[id];
            const ProcessId watched = population.processOf(observer.watched[id]).value();
            const std::string* channel = network_.eventChannel(population.codeOf(watched).owner, edge.label);
            ASSERT(channel);
            UppaalLabels labels = timingOf(edge, names.clocks);
            labels.synchronisation = absl::StrCat(*channel, "[", watched + 1, "]?");
            document_.addTransition(edge.source, edge.target, labels, nailsOf(firstEdge + id));
        }
    }

    const Exhibit& exhibit_;
    const Model& model_;
    UppaalNetwork network_;
    UppaalObstacles obstacles_;
    std::unique_ptr<UppaalSource> source_;
    UppaalRules rules_;
    UppaalDocument document_;
    std::vector<Message> notes_;
    std::set<std::pair<LocationId, std::string>> losses_; ///< the channels that have a loop without a guard
    bool mayStop_ = false;                                ///< UPPAAL, at a receiver that breaks its invariant
};

} // namespace

Conversion toUppaal(const Population& population, const Exhibit& exhibit)
{
    return UppaalWriter(population, exhibit).write();
}

} // namespace slotwise
