#include "engine/interop/common/importers.h"
#include "engine/interop/tapaal/tapaal_file.h"
#include "engine/interop/tapaal/tapaal_query.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace slotwise {
namespace {

/// A node's position is its upper left corner, and an arc's points are where they are drawn.
std::optional<Point> tapaalPointOf(pugi::xml_node element)
{
    const pugi::xml_node old = element.child("graphics") ? element.child("graphics").child("position") : element;
    for (const auto& [node, x, y] :
         {std::tuple(element, "positionX", "positionY"), {element, "xCoord", "yCoord"}, {old, "x", "y"}})
        if (const auto point = pointOf(node.attribute(x).value(), node.attribute(y).value()))
            return point;
    return std::nullopt;
}

class TapaalImporter {
public:
    TapaalImporter(const Xml& xml, ModelSketch& sketch) : xml_(xml), sketch_(sketch), lens_(xml.root()) {}

    Import run()
    {
        const pugi::xml_node root = xml_.root();
        sketch_.declared().kind = NetworkKind::Petri;
        judgeLens();
        allow(root, "",
              "net* shared-place* shared-transition* constant* query* queries* k-bound feature declaration* "
              "custom_distribution*");
        allow(root.child("feature"), "isColored isGame isStochastic isTimed", "");
        if (isAsWritten())
            sketch_.needVersion2();
        std::vector<pugi::xml_node> nets;
        readConstants(root);
        for (const pugi::xml_node net : root.children("net")) {
            readConstants(net);
            refusePlainPnml(net);
            if (net.attribute("active").as_bool(true))
                nets.push_back(net);
            else
                sketch_.change(Xml::placeOf(net),
                               Message::tr("The inactive component '%1' is left out.").arg(valueOf(net, "id")));
        }
        clock_ = sketch_.addClock("age", {});
        for (const pugi::xml_node net : nets)
            for (const pugi::xml_node place : net.children("place"))
                anyMarked_ =
                    anyMarked_ || valueOf(place, "initialMarking").find_first_not_of('0') != std::string::npos;
        for (const char* sort : {"shared-place", "shared-transition"})
            for (const pugi::xml_node element : root.children(sort))
                shared_[valueOf(element, "name")].declaration = element;
        for (const pugi::xml_node net : nets)
            readNet(net);
        if (isAsWritten())
            addLoopsToBareTransitions();
        if (nets.size() == 1)
            sketch_.setTitle(valueOf(nets[0], "id"));
        for (const auto& [name, shared] : shared_)
            if (!shared.node.net && isAsWritten())
                sketch_.change(
                    Xml::placeOf(shared.declaration),
                    Message::tr("'%1' is left out, since no active component has it.").arg(excerpt(name)));
        nets.insert(nets.begin(), root);
        const auto translate = [places = inQueries_, nodes = nodeNames_](const std::string& query) {
            return tapaalQuery(query, places, nodes);
        };
        addQueries(nets, translate);
        Import result = sketch_.finish();
        if (isAsWritten())
            result.translate = translate;
        return result;
    }

private:
    struct Node {
        std::string name = {};
        bool isTransition = false;
        pugi::xml_node net = {}; ///< where it is drawn
    };
    struct Shared {
        pugi::xml_node declaration;
        Node node;
    };

    bool isAsWritten() const { return sketch_.reading() == Reading::AsWritten; }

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
        else if (!lens_.isTimed && isAsWritten())
            sketch_.change(Xml::placeOf(xml_.root().child("feature")),
                           Message::tr("The net has no time, so nothing waits: each transition is urgent."));
    }

    bool isUntimed() const { return !lens_.isTimed && !lens_.ages; }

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

    void allow(pugi::xml_node element, std::string_view attributes, std::string_view children)
    {
        Xml::findStrangers(element, attributes, children, [this](pugi::xml_node where, const Message& construct) {
            sketch_.unsupported(Xml::placeOf(where), construct, Message::tr("It is dropped."));
        });
    }

    /// A net without colours may still carry those of its one sort of token, which says nothing new.
    void allowNode(pugi::xml_node element)
    {
        if (std::string_view(element.name()).ends_with("place"))
            allow(element,
                  "id name displayName positionX positionY nameOffsetX nameOffsetY markingOffsetX markingOffsetY "
                  "initialMarking invariant capacity",
                  "name graphics initialMarking initialMarkingAge invariant capacity type hlinitialMarking "
                  "colorinvariant*");
        else
            allow(element,
                  "id name displayName positionX positionY nameOffsetX nameOffsetY angle urgent player priority "
                  "infiniteServer "
                  "distribution distributionName firingMode weight value rate a b mean stddev shape scale p "
                  "logMean logStddev c",
                  "name graphics orientation rate timed infiniteServer priority condition");
    }

    void readConstants(pugi::xml_node parent)
    {
        for (const pugi::xml_node element : parent.children("constant")) {
            const std::string value = number(valueOf(element, "value"), element);
            Constant constant = 0;
            if (!absl::SimpleAtoi(value, &constant))
                constant = sketch_.declared().constants.at(value);
            constants_[valueOf(element, "name")] = sketch_.addConstant(valueOf(element, "name"), constant, value);
        }
    }

    /// A whole number, or a constant's name.
    std::string number(absl::string_view typed, pugi::xml_node element) const
    {
        const std::string text(absl::StripAsciiWhitespace(typed));
        if (const auto constant = constants_.find(text); constant != constants_.end())
            return constant->second;
        if (Constant value = 0; absl::SimpleAtoi(text, &value) && value >= 0 && value <= maxConstant)
            return std::to_string(value);
        throw InputError(
            Xml::placeOf(element),
            Message::tr("'%1' is neither a constant nor a whole number up to 100,000,000.").arg(excerpt(text)));
    }

    bool isZero(const std::string& number) const
    {
        const auto constant = sketch_.declared().constants.find(number);
        return number == "0" || (constant != sketch_.declared().constants.end() && constant->second == 0);
    }

    std::string invariantOf(pugi::xml_node place) const
    {
        const std::string text = valueOf(place, "invariant");
        const std::size_t sign = text.starts_with("<=") ? 2 : 1;
        if (!text.empty() && text[0] != '<')
            throw InputError(Xml::placeOf(place),
                             Message::tr("An invariant is like '<= 3' or '< inf', not '%1'.").arg(excerpt(text)));
        return text.empty() || absl::StripAsciiWhitespace(text.substr(sign)) == "inf"
                   ? ""
                   : clock_ + " " + text.substr(0, sign) + " " + number(text.substr(sign), place);
    }

    std::string guardOf(pugi::xml_node arc) const
    {
        const std::string inscription = valueOf(arc, "inscription");
        const std::string text(absl::StripAsciiWhitespace(inscription.substr(0, inscription.find(':'))));
        if (text.empty() ||
            (absl::ascii_isdigit(text[0]) && text.find(',') == std::string::npos)) // a net without times
            return {};
        const std::vector<std::string> ends = absl::StrSplit(text.substr(1, text.size() - 2), ',');
        if (ends.size() != 2 || (text[0] != '[' && text[0] != '(') || (text.back() != ']' && text.back() != ')'))
            throw InputError(Xml::placeOf(arc),
                             Message::tr("An interval is like '[2,5)' or '(1,inf)', not '%1'.").arg(excerpt(text)));
        const std::string low = number(ends[0], arc);
        const std::string high = absl::StripAsciiWhitespace(ends[1]) == "inf" ? "" : number(ends[1], arc);
        if (low == high && text[0] == '[' && text.back() == ']')
            return clock_ + " == " + low;
        const std::string lower =
            low == "0" && text[0] == '[' ? "" : clock_ + (text[0] == '[' ? " >= " : " > ") + low;
        return lower + (lower.empty() || high.empty() ? "" : " && ") +
               (high.empty() ? "" : clock_ + (text.back() == ']' ? " <= " : " < ") + high);
    }

    std::string weightOf(pugi::xml_node arc)
    {
        const std::string inscription = valueOf(arc, "inscription");
        const std::string given = arc.attribute("weight") ? valueOf(arc, "weight")
                                  : !inscription.empty() && std::ranges::all_of(inscription, absl::ascii_isdigit)
                                      ? inscription
                                      : "1";
        const std::string weight = number(given, arc);
        if (isZero(weight))
            throw InputError(Xml::placeOf(arc), Message::tr("A weight is at least 1."));
        if (weight != "1" && !arc.attribute("weight") && arc.attribute("inscription"))
            sketch_.unsupported(Xml::placeOf(arc),
                                Message::tr("a weight in an inscription, where TAPAAL reads none"),
                                Message::tr("It is taken as the weight."));
        return weight == "1" ? "" : weight;
    }

    void readTransition(pugi::xml_node declaration, const std::string& name, Span place, Line& line)
    {
        const bool isUrgent = declaration.attribute("urgent").as_bool();
        line.flag("urgent", (isUrgent || isUntimed()) && isAsWritten());
        if (isUrgent && !isAsWritten())
            sketch_.unsupported(place, Message::tr("the urgent transition '%1'").arg(name),
                                Message::tr("It is no longer urgent."));
        if (declaration.attribute("player").as_int() != 0 && isAsWritten())
            sketch_.change(place, Message::tr("Who controls '%1' is left out, since only games use it.").arg(name));
        else if (declaration.attribute("player").as_int() != 0)
            sketch_.unsupported(place, Message::tr("games"),
                                Message::tr("It no longer matters who takes this transition."));
        if (declaration.attribute("priority").as_int() != 0)
            sketch_.unsupported(place, Message::tr("the priority of '%1'").arg(name),
                                Message::tr("It is dropped."));
    }

    /// Those that are not listed are 0.
    std::string agesIn(pugi::xml_node ages, const std::string& name)
    {
        allow(ages, "", "token*");
        std::vector<std::string> all;
        for (const pugi::xml_node token : ages.children("token")) {
            allow(token, "age color", "");
            std::string age = valueOf(token, "age");
            if (const std::size_t dot = age.find('.');
                dot < age.size() && age.find_first_not_of('0', dot + 1) == std::string::npos)
                age.erase(dot);
            if (age.find('.') != std::string::npos)
                sketch_.unsupported(Xml::placeOf(token), Message::tr("an age that is no whole number"),
                                    Message::tr("It is replaced by %1.").arg(0));
            else if (!isAsWritten() && !isZero(age))
                sketch_.unsupported(Xml::placeOf(token), Message::tr("the age of a token in '%1'").arg(name),
                                    Message::tr("It is replaced by %1.").arg(0));
            else if (!isZero(age))
                all.push_back(number(age, token));
        }
        return absl::StrJoin(all, ", ");
    }

    /// TAPAAL goes by this marking of colours where there is one, even in a net without them.
    void compareMarkings(pugi::xml_node marking, const std::string& tokens, const std::string& name)
    {
        if (lens_.colours || !marking)
            return;
        std::int64_t sum = 0;
        marking.find_node([&sum](pugi::xml_node element) {
            if (element.name() == std::string_view("numberconstant"))
                sum += element.attribute("value").as_int();
            return false;
        });
        if (std::to_string(sum) != tokens)
            sketch_.unsupported(Xml::placeOf(marking), Message::tr("a second marking of '%1'").arg(name),
                                Message::tr("It is dropped."));
    }

    void readPlace(pugi::xml_node declaration, const std::string& name, Span place, Line& line)
    {
        const auto count = [&](const char* key) {
            return valueOf(declaration, key).empty() ? "0" : number(valueOf(declaration, key), declaration);
        };
        const std::string tokens = count("initialMarking");
        compareMarkings(declaration.child("hlinitialMarking"), tokens, name);
        const std::string ages = agesIn(declaration.child("initialMarkingAge"), name);
        if (isAsWritten()) {
            // One `tokens` says that the net is a marked one, even if it starts empty.
            line.with("tokens", tokens != "0" || (!anyMarked_ && !std::exchange(saidEmpty_, true)) ? tokens : "")
                .with("ages", ages);
        } else if (!isZero(tokens) || declaration.child("hlinitialMarking")) {
            line.flag("initial", true);
            sketch_.change(place, Message::tr("The place '%1' starts with any number of tokens, not %2. That "
                                              "is another question than TAPAAL's.")
                                      .arg(name)
                                      .arg(tokens));
        }
        if (!isZero(count("capacity")))
            sketch_.unsupported(place, Message::tr("the capacity of '%1'").arg(name),
                                Message::tr("The place takes any number of tokens."));
        line.with("invariant", invariantOf(declaration));
    }

    Node readNode(pugi::xml_node net, pugi::xml_node element, const std::string& given)
    {
        const auto shared = shared_.find(given);
        if (shared != shared_.end() && shared->second.node.net)
            return shared->second.node;
        const pugi::xml_node declaration = shared == shared_.end() ? element : shared->second.declaration;
        const Span place = Xml::placeOf(element);
        const bool isTaken = !given_.insert(given).second;
        const Node node{.name = names_.claim(toName(isTaken ? component_ + "_" + given : given)),
                        .isTransition = element.name() == std::string_view("transition"),
                        .net = net};
        Line line(node.isTransition ? Keyword::Transition : Keyword::Place, node.name);
        allowNode(element);
        if (declaration != element)
            allowNode(declaration);
        if (node.isTransition)
            readTransition(declaration, given, place, line);
        else
            readPlace(declaration, node.name, place, line);
        nodeNames_.insert(node.name);
        sketch_.addNode(line, node.name, {.at = tapaalPointOf(element)}, {place});
        if (shared != shared_.end())
            shared->second.node = node;
        return node;
    }

    void readNet(pugi::xml_node net)
    {
        sketch_.beginPart();
        component_ = valueOf(net, "id");
        byId_.clear();
        halves_.clear();
        allow(net, "id type active",
              "place* transition* arc* inputArc* outputArc* transportArc* inhibitorArc* labels* constant* query* "
              "queries* name declaration*");
        for (const char* sort : {"place", "transition"}) {
            for (const pugi::xml_node element : net.children(sort)) {
                const std::string given =
                    valueOf(element, "name").empty() ? valueOf(element, "id") : valueOf(element, "name");
                const Node node = readNode(net, element, given);
                if (!byId_.emplace(element.attribute("id") ? valueOf(element, "id") : given, node).second)
                    throw InputError(Xml::placeOf(element),
                                     Message::tr("The id '%1' stands twice.").arg(excerpt(valueOf(element, "id"))));
                if (!node.isTransition) {
                    inQueries_[component_ + "." + given].insert(node.name);
                    inQueries_[given].insert(node.name);
                }
            }
        }
        for (const pugi::xml_node element : net.children()) {
            const std::string_view sort = element.name();
            if (sort == "arc" || sort.ends_with("Arc"))
                readArc(net, element);
            else if (const auto corner = tapaalPointOf(element); sort == "labels" && corner)
                sketch_.addNote(Xml::textOf(element.child("text") ? element.child("text") : element),
                                {corner->x + element.attribute("width").as_int() % 2000 / 2.0,
                                 corner->y + element.attribute("height").as_int() % 2000 / 2.0});
        }
        if (!halves_.empty())
            throw InputError(Xml::placeOf(halves_.begin()->second),
                             Message::tr("The other half of this transport arc is missing."));
    }

    const Node& endOf(pugi::xml_node arc, const char* key) const
    {
        const auto found = byId_.find(valueOf(arc, key));
        if (found == byId_.end())
            throw InputError(Xml::placeOf(arc),
                             Message::tr("Unknown place or transition '%1'.").arg(excerpt(valueOf(arc, key))));
        return found->second;
    }

    const Node& transitionOf(pugi::xml_node arc) const
    {
        if (arc.attribute("transition"))
            return endOf(arc, "transition");
        return endOf(arc, endOf(arc, "source").isTransition ? "source" : "target");
    }

    /// Without its two ends. A shared node is drawn only once, so a way to it from another component has none.
    std::vector<Point> bendsOf(pugi::xml_node net, pugi::xml_node arc) const
    {
        std::vector<Point> points;
        for (const pugi::xml_node element : arc.children("arcpath"))
            if (const auto point = tapaalPointOf(element))
                points.push_back({point->x - tapaalNodeRadius, point->y - tapaalNodeRadius});
        return points.size() > 2 && endOf(arc, "source").net == net && endOf(arc, "target").net == net
                   ? std::vector(points.begin() + 1, points.end() - 1)
                   : std::vector<Point>();
    }

    void readArc(pugi::xml_node net, pugi::xml_node arc)
    {
        const std::string type = valueOf(arc, "type") + arc.name();
        const Node& source = endOf(arc, "source");
        const Node& target = endOf(arc, "target");
        const Span place = Xml::placeOf(arc);
        const bool isWhole = arc.attribute("transition");
        if (isWhole ? source.isTransition || target.isTransition || !endOf(arc, "transition").isTransition
                    : source.isTransition == target.isTransition)
            throw InputError(place, Message::tr("An arc joins a place and a transition."));
        allow(arc,
              "id source target transition type inscription weight transportID nameOffsetX nameOffsetY "
              "inscriptionOffsetX inscriptionOffsetY",
              "arcpath* graphics inscription tagged type hlinscription colorinterval*");
        const bool inhibits = type.find("nhibitor") != std::string::npos;
        const std::set<std::string> known{"", "normal", "timed", "transport", "inhibitor", "tapnInhibitor"};
        if (!known.contains(valueOf(arc, "type")) || valueOf(arc, "tagged") == "true")
            sketch_.unsupported(
                place,
                Message::tr("an arc of the type '%1'")
                    .arg(known.contains(valueOf(arc, "type")) ? "tagged" : excerpt(valueOf(arc, "type"))),
                Message::tr("It becomes an ordinary one."));
        if (inhibits && (!isAsWritten() || !guardOf(arc).empty())) {
            sketch_.unsupported(place,
                                (isAsWritten() ? Message::tr("the interval on the inhibitor arc from '%1' to '%2'")
                                               : Message::tr("the inhibitor arc from '%1' to '%2'"))
                                    .arg(source.name)
                                    .arg(target.name),
                                Message::tr("It is dropped, so the transition may fire more often."));
            return;
        }
        const std::string& transition = transitionOf(arc).name;
        if (inhibits)
            inhibited_.emplace(transition, place);
        else
            movingTokens_.insert(transition);
        std::string head =
            source.name + " -> " + (isWhole ? endOf(arc, "transition").name + " -> " : "") + target.name;
        std::vector<Point> bends = bendsOf(net, arc);
        if (type.starts_with("transport") && !isWhole) {
            const std::string inscription = valueOf(arc, "inscription");
            const std::string pair = transition + " " + valueOf(arc, "transportID") +
                                     inscription.substr(std::min(inscription.find(':'), inscription.size()));
            const auto other = halves_.extract({pair, !source.isTransition});
            if (!other) {
                halves_.emplace(std::pair(pair, source.isTransition), arc);
                return;
            }
            const pugi::xml_node onward = source.isTransition ? std::exchange(arc, other.mapped()) : other.mapped();
            if (weightOf(arc) != weightOf(onward))
                throw InputError(Xml::placeOf(onward),
                                 Message::tr("The two halves of this transport arc differ in weight."));
            head = endOf(arc, "source").name + " -> " + endOf(arc, "target").name + " -> " +
                   endOf(onward, "target").name;
            bends = bendsOf(net, arc);
            std::ranges::copy(bendsOf(net, onward), std::back_inserter(bends));
        }
        sketch_.addLink(
            Line(Keyword::Arc, head)
                .flag("inhibitor", inhibits)
                .with("guard", endOf(arc, "source").isTransition ? "" : guardOf(arc))
                .with("weight", weightOf(arc)),
            {.bends = std::move(bends),
             .isStraight = isAsWritten() && !arc.find_child_by_attribute("arcpath", "arcPointType", "true")},
            {place});
    }

    /// A transition that has only inhibitor arcs fires in TAPAAL. Here a step must move a token, so it gets one.
    void addLoopsToBareTransitions()
    {
        for (const auto& [transition, place] : inhibited_) {
            if (movingTokens_.contains(transition))
                continue;
            const std::string name = names_.claim(transition + "_loop");
            nodeNames_.insert(name);
            sketch_.addNode(Line(Keyword::Place, name).with("tokens", "1"), name, {}, {place});
            sketch_.addLink(Line(Keyword::Arc, absl::StrCat(name, " -> ", transition, " -> ", name)), {}, {place});
            sketch_.change(place,
                           Message::tr("'%1' has only inhibitor arcs. It gets the place '%2', whose token it "
                                       "takes and puts back.")
                               .arg(transition)
                               .arg(name));
        }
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
                    if (isForUntimedEngine(query) && !isUntimed() && sketch_.takesOwnQueries())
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

    ForeignQuery queryIn(pugi::xml_node query) const
    {
        std::string text = query.child("formula") ? tapaalFormula(query.child("formula")) : valueOf(query, "query");
        if (valueOf(query, "type") == "SMC")
            text.insert(0, text.starts_with("F ") || text.starts_with("G ") ? "P" : "P ");
        else if (isAsWritten() && lens_.isGame && !text.starts_with("control"))
            text.insert(0, "control: ");
        return {.text = text.empty() ? valueOf(query, "name") : text,
                .note = valueOf(query, "name"),
                .place = Xml::placeOf(query),
                .isInactive = text.empty() || valueOf(query, "active") == "false"};
    }

    const Xml& xml_;
    ModelSketch& sketch_;
    TapaalLens lens_;
    std::string clock_;
    bool anyMarked_ = false;
    bool saidEmpty_ = false;
    Names names_;
    std::set<std::string> given_;
    std::map<std::string, std::string> constants_;
    std::map<std::string, Shared> shared_;
    TapaalPlaces inQueries_;
    std::set<std::string> nodeNames_;
    std::map<std::string, Span> inhibited_; ///< transitions, each with its first inhibitor arc
    std::set<std::string> movingTokens_;    ///< transitions that have any other arc
    std::string component_;                 ///< the one at hand, of which the next two speak
    std::map<std::string, Node> byId_;
    std::multimap<std::pair<std::string, bool>, pugi::xml_node>
        halves_; ///< by transition and number, and whether it is the second
};

} // namespace

Import importTapaal(const Xml& xml, ModelSketch sketch)
{
    return TapaalImporter(xml, sketch).run();
}

} // namespace slotwise
