#include "engine/syntax/dtn/net_reader.h"

#include "engine/model/paper_terms.h"
#include "engine/syntax/dtn/declaration_reader.h"
#include "engine/syntax/dtn/template_reader.h"

#include <numeric>

namespace slotwise {
namespace {

class NetReader {
public:
    NetReader(ModelFile& file, Model& net, Outline& outline, TypeChecker& checker)
        : file_(file), net_(net), outline_(outline), checker_(checker)
    {}

    Instantiation read(const Section& section)
    {
        net_.templates.push_back({.name = code_.name});
        outline_.addTemplate(0);
        const TypeChecker::Scoped scope(checker_, code_, code_.name);
        readDeclarations(file_, section.statements, Script::Paper, checker_);
        const Section nodes = only(section, {Keyword::Place, Keyword::Transition}, file_.source);
        if (nodes.statements.size() > maxLocations) { // they share the limit
            const StatementReader first = at(nodes.statements[maxLocations]);
            first.report(first.statement().span, Message::tr("This passes the limit of %1 '%2' statements.")
                                                     .arg(maxLocations)
                                                     .arg(spelling(Keyword::Place)));
            file_.recognized = false;
            return std::move(code_);
        }
        for (const StatementId id : nodes.statements)
            readNode(at(id));
        for (const Location& node : net_.locations)
            net_.groups.push_back(node.name);
        for (const StatementId id : only(section, {Keyword::Arc}, file_.source).statements)
            readArc(at(id));
        if (file_.usable()) {
            checkMarking(at(section.opening));
            checkArcs();
        }
        return std::move(code_);
    }

private:
    StatementReader at(StatementId id) const { return {file_, id, Script::Paper}; }

    void readNode(const StatementReader& reader)
    {
        Location node{.name = {}, .isTransition = reader.statement().keyword == Keyword::Transition};
        if (node.isTransition)
            reader.allow({"urgent", "at", "note"});
        else
            reader.allow({"initial", "tokens", "ages", "invariant", "at", "label_at", "note"});
        const bool isNamed = reader.head([&](const Syntax& head) {
            node.name = nameIn(head, reader.text());
            if (outline_.findLocation(0, node.name))
                throw InputError(head.span,
                                 Message::tr("There is already a place or transition called '%1'.").arg(node.name));
            outline_.mention(SymbolKind::Location, head.span);
        });
        Condition invariant;
        if (!node.isTransition) {
            node.initial = reader.flag("initial");
            invariant = readInvariant(reader, node, checker_);
            readTokens(reader, constraintIn(invariant), node);
        } else if (reader.flag("urgent")) {
            node.urgency = Location::Urgency::Urgent;
            net_.isMarked = true;
        }
        Figure figure = reader.figure();
        if (!isNamed)
            return;
        net_.locations.push_back(std::move(node));
        outline_.addLocation(static_cast<LocationId>(net_.locations.size() - 1));
        code_.invariants.push_back(std::move(invariant));
        file_.locations.push_back(std::move(figure));
    }

    void readTokens(const StatementReader& reader, const Constraint& invariant, Location& place)
    {
        Span last;
        reader.code("tokens", [&](Parser& parser) {
            net_.isMarked = true;
            const Syntax value = parser.number();
            const Constant count = checker_.constant(value);
            if (count < 0 || count > Constant{maxProcesses})
                throw InputError(value.span, Message::tr("A place starts with 0 to %1 tokens.").arg(maxProcesses));
            place.tokens.resize(static_cast<std::size_t>(count));
            last = value.span;
        });
        reader.attribute("ages", [&](const Syntax& value) {
            checker_.mentionAllIn(value);
            const std::span<const Syntax> ages = value.joinedBy(",");
            if (ages.size() > place.tokens.size())
                throw InputError(value.span, Message::tr("There are more ages than tokens."));
            for (std::size_t i = 0; i < ages.size(); ++i) {
                place.tokens[i] = checker_.constant(ages[i]);
                if (place.tokens[i] < 0)
                    throw InputError(ages[i].span, Message::tr("A time cannot be negative."));
            }
            last = value.span;
        });
        const auto isTooOld = [&](Constant age) {
            return !std::ranges::all_of(invariant, [age](const ClockAtom& atom) {
                return holds(atom.minus ? 0 : age, atom.relation, atom.bound);
            });
        };
        if (const auto age = std::ranges::find_if(place.tokens, isTooOld); age != place.tokens.end())
            reader.report(last, Message::tr("A token of age %1 fails the invariant of its place.").arg(*age));
    }

    void readEnds(const Syntax& head, Edge& arc) const
    {
        const std::span<const Syntax> ends = head.joinedBy("->");
        if (ends.size() != 2 && ends.size() != 3)
            throw InputError(head.span,
                             Message::tr("An arc is written 'arc PLACE -> TRANSITION', 'arc TRANSITION -> "
                                         "PLACE' or 'arc PLACE -> TRANSITION -> PLACE'."));
        outline_.mentionLocations(0, ends);
        std::vector<LocationId> ids;
        for (const Syntax& end : ends) {
            nameIn(end, file_.source.text);
            const LocationId id = outline_.location(0, end);
            const Location& node = net_.locations[id];
            if (node.isTransition)
                arc.group = id;
            if (!ids.empty() && node.isTransition == net_.locations[ids.back()].isTransition)
                throw InputError(
                    end.span,
                    (node.isTransition
                         ? Message::tr("'%1' and '%2' are both transitions. An arc joins a place and a transition.")
                         : Message::tr("'%1' and '%2' are both places. An arc joins a place and a transition."))
                        .arg(net_.locations[ids.back()].name)
                        .arg(node.name));
            ids.push_back(id);
        }
        if (ids.size() == 3 && arc.group != ids[1])
            throw InputError(
                ends[1].span,
                Message::tr(
                    "A transport arc has its transition in the middle: 'arc PLACE -> TRANSITION -> PLACE'."));
        arc.source = ids.front();
        arc.target = ids.back();
        arc.label = net_.locations[arc.group].name;
    }

    void readArc(const StatementReader& reader)
    {
        reader.allow({"guard", "reset", "weight", "inhibitor", "via", "straight", "label_at", "note"});
        Edge arc;
        EdgeCode code;
        arc.role = reader.flag("inhibitor") ? Edge::Role::Inhibitor : Edge::Role::Member;
        net_.isMarked = net_.isMarked || arc.role == Edge::Role::Inhibitor;
        const bool isConnected = reader.head([&](const Syntax& head) { readEnds(head, arc); });
        reader.code("guard", [&](Parser& parser) { code.guard = checker_.condition(parser.condition()); });
        reader.code("reset", [&](Parser& parser) { code.update.operands = checker_.resets(parser.expression()); });
        reader.code("weight", [&](Parser& parser) {
            const Syntax value = parser.number();
            const Constant weight = checker_.constant(value);
            if (weight < 1)
                throw InputError(value.span, Message::tr("A weight is at least 1."));
            arc.weight = static_cast<std::uint32_t>(weight);
        });
        Figure figure = reader.figure();
        if (!isConnected)
            return;
        if (net_.isOutput(arc))
            code = codeOfAnOutput(reader, arc, holdsAtZero(constraintIn(code.guard)));
        code.channel = Term::number(static_cast<Datum>(arc.group));
        file_.edges.push_back(std::move(figure));
        net_.edges.push_back(std::move(arc));
        code_.edges.push_back(std::move(code));
    }

    /// Its token has all clocks at 0, so its guard is decided here.
    EdgeCode codeOfAnOutput(const StatementReader& reader, const Edge& arc, bool guardHolds) const
    {
        std::vector<ClockId> all(code_.own.cells.size());
        std::iota(all.begin(), all.end(), 0);
        if (guardHolds)
            return {.update = asUpdate(all)};
        reader.report(
            reader.statement().span,
            Message::tr("A token is made with its clocks at 0, which fails this guard, so '%1' never fires.")
                .arg(arc.label),
            Severity::Warning);
        const ClockAtom never{.clock = 0, .minus = {}, .relation = Relation::Less, .bound = 0};
        return {.guard = asCondition({never}), .update = asUpdate(all)};
    }

    void checkMarking(const StatementReader& network) const
    {
        const Span version = file_.source.statements[0].head.span;
        if (net_.isMarked && version.in(file_.source.text) == "1")
            network.report(version, Message::tr("Exact tokens, inhibitor arcs and urgent transitions need format "
                                                "version 2: write 'slotwise 2'."));
        if (net_.locations.empty())
            network.report(network.statement().span, Message::tr("There are no places yet."));
        else if (!net_.isMarked && std::ranges::none_of(net_.locations, &Location::initial))
            network.report(network.statement().span,
                           Message::tr("No place is marked 'initial', so the net starts without tokens."),
                           Severity::Warning);
    }

    /// Whether the arc can be taken at some ages and not at others, or at none.
    bool asksForAnAge(EdgeId id) const
    {
        const Edge& arc = net_.edges[id];
        if (net_.isOutput(arc))
            return false;
        const std::optional<Constraint> onArrival =
            constraintBefore(constraintIn(code_.invariant(arc.target)), resetsIn(code_.edge(id).update));
        return !code_.edge(id).guard.isTrue() || !onArrival || !onArrival->empty();
    }

    void checkArcs() const
    {
        for (EdgeId id = 0; id < net_.edges.size(); ++id) {
            const Edge& arc = net_.edges[id];
            const StatementReader reader = at(file_.edges[id].statement);
            if (arc.role == Edge::Role::Inhibitor && (!net_.isInput(arc) || !code_.edge(id).guard.isTrue()))
                reader.report(
                    reader.statement().span,
                    Message::tr("An inhibitor arc leads from a place to a transition, and has no guard."));
            else if (net_.locations[arc.group].urgency != Location::Urgency::None && asksForAnAge(id))
                reader.report(reader.statement().span,
                              Message::tr("'%1' is urgent, so its arcs cannot ask for an age, "
                                          "nor carry a token into a place with an invariant.")
                                  .arg(arc.label));
        }
    }

    ModelFile& file_;
    Model& net_;
    Outline& outline_;
    TypeChecker& checker_;
    Instantiation code_{.name = "P"};
};

} // namespace

Instantiation readNet(ModelFile& file, Model& net, const Section& section, Outline& outline, TypeChecker& checker)
{
    return NetReader(file, net, outline, checker).read(section);
}

} // namespace slotwise
