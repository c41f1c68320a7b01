// Writes a net with one clock in the dialect of TAPAAL's editor. TAPAAL takes a fixed marking and a bound on the
// tokens that may be added, so both are chosen large enough for the witnesses of the queries.
#include "engine/interop/tapaal/tapaal_export.h"

#include "engine/base/fresh_names.h"
#include "engine/base/thresholds.h"
#include "engine/interop/common/xml.h"
#include "engine/interop/tapaal/tapaal_file.h"
#include "engine/model/time/slot.h"
#include "engine/portfolio/check.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_replace.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include <variant>

namespace slotwise {
namespace {

constexpr const char* component = "Net";
constexpr double margin = 60;

SlotRange agesOf(const Constraint& constraint)
{
    SlotRange ages{0, endOfTime};
    for (const ClockAtom& atom : constraint)
        ages = ages & slotsWhere(atom.relation, atom.bound);
    return ages;
}

std::string invariantText(SlotRange ages)
{
    if (ages.last == endOfTime)
        return "< inf";
    return (isInstant(ages.last) ? "<= " : "< ") + std::to_string(wholeTime(ages.last + 1));
}

std::string intervalText(SlotRange ages)
{
    if (ages.last < endOfTime)
        return toString(ages);
    return (isInstant(ages.first) ? "[" : "(") + std::to_string(wholeTime(ages.first)) + ",inf)";
}

/// The least that TAPAAL's own examples give its search, in tokens beyond the marking.
constexpr std::size_t usualCapacity = 10;

/// What TAPAAL must be given to find the witnesses that are quickly found here.
struct TokenNeeds {
    std::map<LocationId, std::uint32_t> atFirst;
    std::size_t beyond = 0;

    void meet(const Model& net, const Query& query)
    {
        Budget budget = Budget().withinWork(threshold::workForAnExport);
        const std::optional<Witness> witness = check(net, query, {}, budget).witness;
        if (!witness)
            return;
        for (const LocationId place : witness->start)
            atFirst[place] =
                std::max(atFirst[place], static_cast<std::uint32_t>(std::ranges::count(witness->start, place)));
        const std::vector<FiredAtom> tallied = query.formula.events();
        std::ptrdiff_t added = 0;
        for (const Step& step : witness->steps) {
            for (const Move move : step.moves) {
                added += net.isOutput(net.edges[move.edge]) ? 1 : 0;
                added -= net.isInput(net.edges[move.edge]) ? 1 : 0;
            }
            added += std::ranges::count(tallied, net.edges[step.moves[0].edge].label, &FiredAtom::label);
            beyond = std::max(beyond, static_cast<std::size_t>(std::max<std::ptrdiff_t>(added, 0)));
        }
    }
};

class TapaalWriter {
public:
    explicit TapaalWriter(const Exhibit& exhibit)
        : exhibit_(exhibit), model_(exhibit.model),
          root_(addElement(document_, "pnml", {{"xmlns", "http://www.informatik.hu-berlin.de/top/pnml/ptNetb"}})),
          net_(addElement(root_, "net", {{"active", "true"}, {"id", component}, {"type", "P/T net"}}))
    {
        for (std::size_t id = 0; id < model_.locations.size(); ++id) {
            nodes_.push_back({taken_.claim(toAsciiName(model_.locations[id].name)),
                              positionOf(exhibit.locations, id, model_.locations.size())});
            corner_ = {std::min(corner_.x, nodes_.back().at.x - margin),
                       std::min(corner_.y, nodes_.back().at.y - margin)};
        }
        for (const Figure& figure : exhibit.edges)
            for (const Point bend : figure.bends)
                corner_ = {std::min(corner_.x, bend.x), std::min(corner_.y, bend.y)};
    }

    Conversion write()
    {
        std::vector<std::pair<const Query*, std::string>> queries;
        for (const Query& query : exhibit_.queries) {
            if (!query.isReachability())
                notes_.push_back(
                    Message::tr("The query %1 is left out, since only E<> and A[] without deadlock are exported.")
                        .arg(query.text));
            else if (const auto text =
                         formulaText(query.formula, [&](const Formula& atom) { return atomText(atom); }))
                queries.emplace_back(&query,
                                     (query.quantifier == Query::Quantifier::Possibly ? "EF " : "AG ") +
                                         absl::StrReplaceAll(*text, {{"&&", "and"}, {"||", "or"}, {"==", "="}}));
            else
                notes_.push_back(Message::tr("The query %1 is left out, since TAPAAL cannot ask about the time.")
                                     .arg(query.text));
        }
        for (const auto& [query, text] : queries)
            needs_.meet(model_, *query);
        if (needs_.beyond > usualCapacity)
            notes_.push_back(Message::tr("TAPAAL searches with a bound on the tokens that are added. It is set to "
                                         "%1, which the witnesses found here need.")
                                 .arg(needs_.beyond));
        const char* engine = queries.empty() ? "" : chooseEngine();
        writeNodes();
        for (EdgeId arc = 0; arc < model_.edges.size(); ++arc)
            writeArc(arc);
        for (const auto& [transition, place] : tallies_)
            addArc(transition, place, "normal", "1", 1, {});
        std::size_t number = 0; // TAPAAL pastes a name into XML as it is
        for (const auto& [query, text] : queries)
            addElement(root_, "query",
                       {{"active", "true"},
                        {"capacity", std::to_string(std::max(needs_.beyond, usualCapacity))},
                        {"name", "Query " + std::to_string(++number)},
                        {"query", text},
                        {"reductionOption", engine},
                        {"searchOption", "BFS"},
                        {"traceOption", "SOME"}});
        addElement(root_, "k-bound", {{"bound", "3"}});
        addElement(root_, "feature", {{"isColored", "false"}, {"isGame", "false"}, {"isTimed", "true"}});
        return {toText(document_), std::move(notes_)};
    }

private:
    struct Node {
        std::string name;
        Point at;
    };

    /// VerifyTAPN takes no weights and no urgency, and VerifyDTAPN no strict bounds.
    const char* chooseEngine()
    {
        bool isStrict = false;
        model_.automaton().forEachAtom(
            [&](const ClockAtom& atom) { isStrict = isStrict || slotwise::isStrict(atom.relation); });
        if (std::ranges::all_of(model_.edges, [](const Edge& arc) { return arc.weight == 1; }) &&
            std::ranges::all_of(model_.locations,
                                [](const Location& node) { return node.urgency == Location::Urgency::None; }))
            return "VerifyTAPN";
        if (isStrict)
            notes_.push_back(Message::tr("Neither of TAPAAL's own engines takes this net, so its queries are set "
                                         "to the one that calls UPPAAL."));
        return isStrict ? "COMBI" : "VerifyDTAPN";
    }

    std::string sumText(const Term& term) const
    {
        using enum Term::Op;
        static const std::map<Term::Op, const char*> signs{{Add, " + "},      {Subtract, " - "}, {Multiply, " * "},
                                                           {Less, " < "},     {AtMost, " <= "},  {Equal, " == "},
                                                           {AtLeast, " >= "}, {Greater, " > "},  {Unequal, " != "}};
        if (term.op == Count)
            return std::string(component) + "." + nodes_[term.value].name;
        if (term.operands.empty())
            return term.value < 0 ? "(0 - " + std::to_string(-term.value) + ")" : std::to_string(term.value);
        return "(" + (term.op == Negate ? "0 - " : sumText(term.operands[0]) + signs.at(term.op)) +
               sumText(term.operands.back()) + ")";
    }

    std::optional<std::string> atomText(const Formula& formula)
    {
        if (const auto* count = std::get_if<CountAtom>(&formula.node))
            return std::string(component) + "." + nodes_[count->location].name + spelling(count->relation) +
                   std::to_string(count->bound);
        if (const auto* term = std::get_if<Term>(&formula.node))
            return sumText(*term);
        const auto* fired = std::get_if<FiredAtom>(&formula.node);
        if (!fired)
            return std::nullopt;
        const auto transition =
            static_cast<std::size_t>(std::ranges::find(model_.groups, fired->label) - model_.groups.begin());
        if (tallies_.emplace(transition, nodes_.size()).second) {
            nodes_.push_back({taken_.claim(nodes_[transition].name + "_fired"),
                              {nodes_[transition].at.x + 60, nodes_[transition].at.y + 60}});
            notes_.push_back(Message::tr("The added place '%1' counts the firings of '%2', for the queries.")
                                 .arg(nodes_.back().name)
                                 .arg(fired->label));
        }
        return std::string(component) + "." + nodes_[tallies_[transition]].name + " >= 1";
    }

    void writeNodes()
    {
        std::vector<std::uint32_t> tokens(nodes_.size(), 1); // as many as any arc takes
        for (const Edge& arc : model_.edges)
            tokens[arc.source] = std::max(tokens[arc.source], arc.role == Edge::Role::Member ? arc.weight : 0);
        for (const auto& [place, count] : needs_.atFirst)
            tokens[place] = std::max(tokens[place], count);
        for (const bool transitions : {false, true}) {
            for (std::size_t id = 0; id < nodes_.size(); ++id) {
                const TimedLocation location =
                    id < model_.locations.size() ? model_.automaton().locations[id] : TimedLocation();
                if (location.isTransition != transitions)
                    continue;
                pugi::xml_node element = addElement(net_, transitions ? "transition" : "place",
                                                    {{"id", nodes_[id].name},
                                                     {"name", nodes_[id].name},
                                                     {"positionX", coordinate(nodes_[id].at.x - corner_.x)},
                                                     {"positionY", coordinate(nodes_[id].at.y - corner_.y)},
                                                     {"nameOffsetX", "0"},
                                                     {"nameOffsetY", "0"},
                                                     {"displayName", "true"}});
                if (transitions) {
                    for (const auto& [key, value] :
                         {std::pair<const char*, const char*>("angle", "0"),
                          {"infiniteServer", "false"},
                          {"player", "0"},
                          {"priority", "0"},
                          {"urgent", location.urgency == Location::Urgency::None ? "false" : "true"}})
                        element.append_attribute(key) = value;
                    continue;
                }
                const SlotRange ages = agesOf(location.invariant);
                if (ages.empty())
                    throw Error(Message::tr("No token can be in '%1', and TAPAAL has no such invariant.")
                                    .arg(location.name));
                tokens[id] =
                    std::max(location.initial ? tokens[id] : 0, static_cast<std::uint32_t>(location.tokens.size()));
                element.append_attribute("initialMarking") = tokens[id];
                pugi::xml_node aged;
                for (const Constant age : location.tokens)
                    if (age > 0)
                        addElement(aged ? aged : aged = element.append_child("initialMarkingAge"), "token",
                                   {{"age", std::to_string(age)}});
                element.append_attribute("invariant") = invariantText(ages).c_str();
                if (location.initial)
                    notes_.push_back(
                        Message::tr("TAPAAL takes a fixed marking, so the number of tokens in '%1' is set to %2.")
                            .arg(location.name)
                            .arg(tokens[id]));
            }
        }
    }

    void addArc(std::size_t source, std::size_t target, const char* type, const std::string& inscription,
                std::uint32_t weight, std::vector<Point> points)
    {
        const std::string& from = nodes_[source].name;
        const std::string& to = nodes_[target].name;
        if (!joined_.emplace(source, target).second)
            throw Error(
                Message::tr("There are two arcs from '%1' to '%2', and TAPAAL takes only one.").arg(from).arg(to));
        const pugi::xml_node element = addElement(net_, "arc",
                                                  {{"id", from + " to " + to},
                                                   {"source", from},
                                                   {"target", to},
                                                   {"type", type},
                                                   {"inscription", inscription},
                                                   {"weight", std::to_string(weight)}});
        points.insert(points.begin(), nodes_[source].at);
        points.push_back(nodes_[target].at);
        for (std::size_t i = 0; i < points.size(); ++i)
            addElement(element, "arcpath",
                       {{"arcPointType", "false"},
                        {"id", std::to_string(i)},
                        {"xCoord", coordinate(points[i].x - corner_.x + tapaalNodeRadius)},
                        {"yCoord", coordinate(points[i].y - corner_.y + tapaalNodeRadius)}});
    }

    /// A transport that resets the one clock is as good as taking a token and making another.
    void writeArc(EdgeId id)
    {
        const TimedEdge& arc = model_.automaton().edges[id];
        const SlotRange ages = agesOf(arc.guard);
        if (ages.empty())
            throw Error(Message::tr("No token passes the guard of %1, and TAPAAL has no empty interval.")
                            .arg(model_.describeEdge(id)));
        const bool transports = !model_.isInput(arc) && !model_.isOutput(arc) && arc.resets.empty();
        const std::string interval =
            intervalText(ages) + (transports ? ":" + std::to_string(++transports_[arc.group]) : "");
        const char* plainType = arc.role == Edge::Role::Inhibitor ? "tapnInhibitor" : "timed";
        std::vector<Point> bends = id < exhibit_.edges.size() ? exhibit_.edges[id].bends : std::vector<Point>();
        if (!model_.isOutput(arc))
            addArc(arc.source, arc.group, transports ? "transport" : plainType, interval, arc.weight,
                   std::exchange(bends, {}));
        if (!model_.isInput(arc))
            addArc(arc.group, arc.target, transports ? "transport" : "normal", transports ? interval : "1",
                   arc.weight, bends);
    }

    const Exhibit& exhibit_;
    const Model& model_;
    pugi::xml_document document_;
    pugi::xml_node root_;
    pugi::xml_node net_;
    Names taken_{{"true", "false", "True", "False", "TRUE", "FALSE", "DEADLOCK", "control", "and", "or", "not",
                  "deadlock", "inf", "EF", "EG", "AF", "AG", component}};
    std::vector<Node> nodes_;                    ///< the locations, then the added places
    Point corner_;                               ///< TAPAAL's coordinates are never negative
    std::map<std::size_t, std::size_t> tallies_; ///< by transition: the place that counts its firings
    std::map<GroupId, int> transports_;
    std::set<std::pair<std::size_t, std::size_t>> joined_;
    TokenNeeds needs_;
    std::vector<Message> notes_;
};

} // namespace

Conversion toTapaal(const Exhibit& exhibit)
{
    if (!exhibit.model.isNet())
        throw Error(Message::tr("TAPAAL takes Petri nets only."));
    if (exhibit.model.automaton().clocks.size() > 1)
        throw Error(Message::tr("TAPAAL's tokens have one clock, and these have %1.")
                        .arg(exhibit.model.automaton().clocks.size()));
    return TapaalWriter(exhibit).write();
}

} // namespace slotwise
