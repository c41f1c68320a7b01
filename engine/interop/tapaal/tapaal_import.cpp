// Reads a file of TAPAAL's as one net with the clock `age`: its active components, joined at their shared places
// and transitions. As written it is a marked net. As copies each marked place starts with any number of tokens, and
// what keeps tokens from being copied is unsupported.
#include "engine/interop/tapaal/tapaal_import.h"

#include "engine/interop/tapaal/tapaal_arcs.h"
#include "engine/interop/tapaal/tapaal_formula.h"

namespace slotwise {
namespace {

class TapaalImporter {
public:
    TapaalImporter(const Xml& xml, ModelSketch& sketch)
        : xml_(xml), sketch_(sketch), values_(sketch), lens_(xml.root())
    {}

    Import run()
    {
        const pugi::xml_node root = xml_.root();
        sketch_.declared().kind = NetworkKind::Petri;
        judgeLens();
        values_.allow(
            root, "",
            "net* shared-place* shared-transition* constant* query* queries* k-bound feature declaration* "
            "custom_distribution*");
        values_.allow(root.child("feature"), "isColored isGame isStochastic isTimed", "");
        if (values_.isAsWritten())
            sketch_.needVersion2();
        std::vector<pugi::xml_node> nets;
        values_.readConstants(root);
        for (const pugi::xml_node net : root.children("net")) {
            values_.readConstants(net);
            refusePlainPnml(net);
            if (net.attribute("active").as_bool(true))
                nets.push_back(net);
            else
                sketch_.change(Xml::placeOf(net),
                               Message::tr("The inactive component '%1' is left out.").arg(valueOf(net, "id")));
        }
        values_.addClock();
        TapaalNodes nodes(values_, lens_, root, nets);
        TapaalArcs arcs(values_);
        for (const pugi::xml_node net : nets) {
            sketch_.beginPart();
            values_.allow(
                net, "id type active",
                "place* transition* arc* inputArc* outputArc* transportArc* inhibitorArc* labels* constant* query* "
                "queries* name declaration*");
            arcs.read(net, nodes.read(net));
            addNotes(net);
        }
        if (values_.isAsWritten()) {
            arcs.addLoopsToBareTransitions(nodes);
            nodes.reportUnusedShared();
        }
        if (nets.size() == 1)
            sketch_.setTitle(valueOf(nets[0], "id"));
        nets.insert(nets.begin(), root);
        const auto translate = [places = nodes.placesInQueries(), names = nodes.names()](const std::string& query) {
            return tapaalQuery(query, places, names);
        };
        addQueries(nets, translate);
        Import result = sketch_.finish();
        if (values_.isAsWritten())
            result.translate = translate;
        return result;
    }

private:
    void judgeLens()
    {
        if (lens_.colours)
            sketch_.unsupported(
                Xml::placeOf(lens_.colours), Message::tr("colours"),
                Message::tr("All tokens are alike, and the weights and intervals of single colours are dropped."));
        if (lens_.probabilities)
            sketch_.unsupported(Xml::placeOf(lens_.probabilities), Message::tr("probabilities"),
                                Message::tr("They are dropped."));
        if (!lens_.isTimed && lens_.ages)
            sketch_.unsupported(Xml::placeOf(lens_.ages), Message::tr("ages in a net that is marked as untimed"),
                                Message::tr("The net is read as a timed one."));
        else if (!lens_.isTimed && values_.isAsWritten())
            sketch_.change(Xml::placeOf(xml_.root().child("feature")),
                           Message::tr("The net has no time, so nothing waits: each transition is urgent."));
    }

    /// Its markings and weights stand in <text>, where TAPAAL's own files have none.
    static void refusePlainPnml(pugi::xml_node net)
    {
        const pugi::xml_node sign = net.find_node([](pugi::xml_node element) {
            const std::string_view name = element.name();
            return name == "page" || ((name == "initialMarking" || name == "inscription") && element.child("text"));
        });
        if (sign)
            throw InputError(
                Xml::placeOf(sign),
                Message::tr("This is plain PNML, without times. Open it in TAPAAL, and save it from there."));
    }

    void addNotes(pugi::xml_node net)
    {
        for (const pugi::xml_node note : net.children("labels"))
            if (const std::optional<Point> corner = tapaalPointOf(note))
                sketch_.addNote(Xml::textOf(note.child("text") ? note.child("text") : note),
                                {corner->x + note.attribute("width").as_int() % 2000 / 2.0,
                                 corner->y + note.attribute("height").as_int() % 2000 / 2.0});
    }

    void addQueries(const std::vector<pugi::xml_node>& parents,
                    const std::function<std::string(const std::string&)>& translate)
    {
        std::vector<ForeignQuery> queries;
        std::set<std::string> withoutTime;
        for (const pugi::xml_node parent : parents) {
            for (const char* sort : {"query", "queries"}) {
                for (const pugi::xml_node query : parent.children(sort)) {
                    queries.push_back(queryIn(query));
                    if (isForUntimedEngine(query) && !lens_.isUntimed() && sketch_.takesOwnQueries())
                        withoutTime.insert(queries.back().text);
                }
            }
        }
        sketch_.addQueries(queries, [&](const std::string& query) {
            std::string translated = translate(query);
            const bool isAboutRuns = translated.starts_with("A<>") || translated.starts_with("E[]");
            if (withoutTime.contains(query) && isAboutRuns)
                throw UnaskedQuery(Message::tr("It is set to an engine without time, and the net has time."));
            return translated;
        });
    }

    ForeignQuery queryIn(pugi::xml_node element) const
    {
        ForeignQuery query{
            .text = valueOf(element, "query"), .note = valueOf(element, "name"), .place = Xml::placeOf(element)};
        if (const pugi::xml_node formula = element.child("formula")) {
            query.text = tapaalFormula(formula);
            query.whyUnasked = whyUnasked(formula);
        }
        if (valueOf(element, "type") == "SMC") {
            const bool beginsWithPath = query.text.starts_with("F ") || query.text.starts_with("G ");
            query.text.insert(0, beginsWithPath ? "P" : "P "); // as TAPAAL shows it
            query.whyUnasked = Message::tr("It is statistical.");
        } else if (values_.isAsWritten() && lens_.isGame) {
            query.text.insert(0, query.text.starts_with("control") ? "" : "control: ");
            query.whyUnasked = Message::tr("It is about a strategy.");
        }
        query.isInactive = query.text.empty() || valueOf(element, "active") == "false";
        if (query.text.empty())
            query.text = query.note;
        return query;
    }

    const Xml& xml_;
    ModelSketch& sketch_;
    TapaalValues values_;
    TapaalLens lens_;
};

} // namespace

Import importTapaal(const Xml& xml, ModelSketch sketch)
{
    return TapaalImporter(xml, sketch).run();
}

} // namespace slotwise
