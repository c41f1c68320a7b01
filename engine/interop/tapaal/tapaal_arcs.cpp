#include "engine/interop/tapaal/tapaal_arcs.h"

#include "engine/syntax/language/names.h"

#include <absl/strings/str_cat.h>

namespace slotwise {
namespace {

/// The editor says it in an attribute, and the engine in the element's name.
std::string sortOfArc(pugi::xml_node arc)
{
    return valueOf(arc, "type") + arc.name();
}

bool inhibits(pugi::xml_node arc)
{
    return sortOfArc(arc).find("nhibitor") != std::string::npos;
}

/// A transport arc from place to place. The editor writes two halves instead.
bool isWholeTransport(pugi::xml_node arc)
{
    return !arc.attribute("transition").empty();
}

} // namespace

const TapaalNodes::Node& TapaalArcs::endOf(pugi::xml_node arc, const char* key) const
{
    const auto found = byId_.find(valueOf(arc, key));
    if (found == byId_.end())
        throw InputError(Xml::placeOf(arc),
                         Message::tr("Unknown place or transition '%1'.").arg(excerpt(valueOf(arc, key))));
    return found->second;
}

const TapaalNodes::Node& TapaalArcs::transitionOf(pugi::xml_node arc) const
{
    if (arc.attribute("transition"))
        return endOf(arc, "transition");
    return endOf(arc, endOf(arc, "source").isTransition ? "source" : "target");
}

/// Without its two ends. A shared node is drawn only once, so a way to it from another component has none.
std::vector<Point> TapaalArcs::bendsOf(pugi::xml_node arc) const
{
    std::vector<Point> points;
    for (const pugi::xml_node element : arc.children("arcpath"))
        if (const auto point = tapaalPointOf(element))
            points.push_back({point->x - tapaalNodeRadius, point->y - tapaalNodeRadius});
    return points.size() > 2 && endOf(arc, "source").net == net_ && endOf(arc, "target").net == net_
               ? std::vector(points.begin() + 1, points.end() - 1)
               : std::vector<Point>();
}

void TapaalArcs::judge(pugi::xml_node arc)
{
    const Node& source = endOf(arc, "source");
    const Node& target = endOf(arc, "target");
    const bool isJoinedRightly = isWholeTransport(arc) ? !source.isTransition && !target.isTransition &&
                                                             endOf(arc, "transition").isTransition
                                                       : source.isTransition != target.isTransition;
    if (!isJoinedRightly)
        throw InputError(Xml::placeOf(arc), Message::tr("An arc joins a place and a transition."));
    values_.allow(arc,
                  "id source target transition type inscription weight transportID nameOffsetX nameOffsetY "
                  "inscriptionOffsetX inscriptionOffsetY",
                  "arcpath* graphics inscription tagged type hlinscription colorinterval*");
    static const std::set<std::string> known{"", "normal", "timed", "transport", "inhibitor", "tapnInhibitor"};
    const std::string type = valueOf(arc, "type");
    if (!known.contains(type) || valueOf(arc, "tagged") == "true")
        sketch_.unsupported(
            Xml::placeOf(arc),
            Message::tr("an arc of the type '%1'").arg(known.contains(type) ? "tagged" : excerpt(type)),
            Message::tr("It becomes an ordinary one."));
}

void TapaalArcs::readArc(pugi::xml_node arc)
{
    judge(arc);
    const std::string& source = endOf(arc, "source").name;
    const std::string& target = endOf(arc, "target").name;
    const std::string& transition = transitionOf(arc).name;
    const Span place = Xml::placeOf(arc);
    if (inhibits(arc) && (!values_.isAsWritten() || !values_.guardOf(arc).empty())) {
        Message construct = values_.isAsWritten()
                                ? Message::tr("the interval on the inhibitor arc from '%1' to '%2'")
                                : Message::tr("the inhibitor arc from '%1' to '%2'");
        sketch_.unsupported(place, std::move(construct).arg(source).arg(target),
                            Message::tr("It is dropped, so the transition may fire more often."));
        return;
    }
    if (inhibits(arc))
        inhibited_.emplace(transition, place);
    else
        movingTokens_.insert(transition);

    if (isWholeTransport(arc))
        add(arc, source + " -> " + transition + " -> " + target, bendsOf(arc), place);
    else if (sortOfArc(arc).starts_with("transport"))
        readHalf(arc);
    else
        add(arc, source + " -> " + target, bendsOf(arc), place);
}

/// The first of a pair waits for the other.
void TapaalArcs::readHalf(pugi::xml_node arc)
{
    const std::string& transition = transitionOf(arc).name;
    const std::string inscription = valueOf(arc, "inscription");
    const std::string pair = transition + " " + valueOf(arc, "transportID") +
                             inscription.substr(std::min(inscription.find(':'), inscription.size()));
    const bool isOnward = endOf(arc, "source").isTransition;
    const auto other = halves_.extract({pair, !isOnward});
    if (!other) {
        halves_.emplace(std::pair(pair, isOnward), arc);
        return;
    }
    const pugi::xml_node inward = isOnward ? other.mapped() : arc;
    const pugi::xml_node onward = isOnward ? arc : other.mapped();
    if (values_.weightOf(inward) != values_.weightOf(onward))
        throw InputError(Xml::placeOf(onward),
                         Message::tr("The two halves of this transport arc differ in weight."));
    std::vector<Point> bends = bendsOf(inward);
    std::ranges::copy(bendsOf(onward), std::back_inserter(bends));
    add(inward, endOf(inward, "source").name + " -> " + transition + " -> " + endOf(onward, "target").name,
        std::move(bends), Xml::placeOf(arc));
}

void TapaalArcs::add(pugi::xml_node arc, const std::string& head, std::vector<Point> bends, Span place)
{
    const bool isCurved = !arc.find_child_by_attribute("arcpath", "arcPointType", "true").empty();
    sketch_.addLink(Line(Keyword::Arc, head)
                        .flag("inhibitor", inhibits(arc))
                        .with("guard", endOf(arc, "source").isTransition ? "" : values_.guardOf(arc))
                        .with("weight", values_.weightOf(arc)),
                    {.bends = std::move(bends), .isStraight = values_.isAsWritten() && !isCurved}, {place});
}

void TapaalArcs::read(pugi::xml_node net, TapaalNodes::ById nodes)
{
    net_ = net;
    byId_ = std::move(nodes);
    for (const pugi::xml_node element : net.children())
        if (const std::string_view sort = element.name(); sort == "arc" || sort.ends_with("Arc"))
            readArc(element);
    if (!halves_.empty())
        throw InputError(Xml::placeOf(halves_.begin()->second),
                         Message::tr("The other half of this transport arc is missing."));
}

/// A transition that has only inhibitor arcs fires in TAPAAL. Here a step must move a token, so it gets one.
void TapaalArcs::addLoopsToBareTransitions(TapaalNodes& nodes)
{
    for (const auto& [transition, place] : inhibited_) {
        if (movingTokens_.contains(transition))
            continue;
        const std::string name = nodes.addMarkedPlace(transition + "_loop", place);
        sketch_.addLink(Line(Keyword::Arc, absl::StrCat(name, " -> ", transition, " -> ", name)), {}, {place});
        sketch_.change(place, Message::tr("'%1' has only inhibitor arcs. It gets the place '%2', whose token it "
                                          "takes and puts back.")
                                  .arg(transition)
                                  .arg(name));
    }
}

} // namespace slotwise
