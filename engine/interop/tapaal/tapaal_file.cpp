#include "engine/interop/tapaal/tapaal_file.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>

namespace slotwise {
namespace {

bool isCalled(pugi::xml_node element, std::string_view name)
{
    return element.name() == name;
}

bool speaksOfAges(pugi::xml_node element)
{
    const std::string inscription = absl::StrReplaceAll(valueOf(element, "inscription"), {{" ", ""}});
    const std::string invariant = valueOf(element, "invariant");
    const bool hasInterval = inscription.find(',') != std::string::npos && !inscription.starts_with("[0,inf)");
    const bool hasInvariant = !invariant.empty() && !invariant.ends_with("inf");
    return hasInterval || hasInvariant || (isCalled(element, "token") && element.attribute("age").as_double() != 0);
}

bool isOnlyInTimedNets(pugi::xml_node element)
{
    return speaksOfAges(element) || element.attribute("urgent").as_bool() || isCalled(element, "transportArc") ||
           valueOf(element, "type") == "transport";
}

bool isOfColours(pugi::xml_node element)
{
    return isCalled(element, "hlinscription") || isCalled(element, "colorinvariant") ||
           isCalled(element, "colorinterval") || isCalled(element, "condition");
}

/// A net that uses nothing of time still has it for an engine that does: there, tokens may wait for ever.
bool isTimedNet(pugi::xml_node root)
{
    const pugi::xml_attribute stated = root.child("feature").attribute("isTimed");
    if (!stated.as_bool(true))
        return false;
    const auto isForTimedEngine = [](pugi::xml_node element) {
        return element.attribute("reductionOption") && !isForUntimedEngine(element);
    };
    if (root.find_node(isOnlyInTimedNets) || root.find_node(isForTimedEngine))
        return true;
    if (root.find_node(isForUntimedEngine))
        return false;
    // Only the editor knows nets without time. The other two dialects are those of timed engines.
    const auto isEditorsArc = [](pugi::xml_node element) {
        return isCalled(element, "arc") && element.attribute("inscription");
    };
    return stated || !root.find_node(isEditorsArc);
}

} // namespace

std::optional<Point> tapaalPointOf(pugi::xml_node element)
{
    const pugi::xml_node old = element.child("graphics") ? element.child("graphics").child("position") : element;
    for (const auto& [node, x, y] :
         {std::tuple(element, "positionX", "positionY"), {element, "xCoord", "yCoord"}, {old, "x", "y"}})
        if (const auto point = pointOf(node.attribute(x).value(), node.attribute(y).value()))
            return point;
    return std::nullopt;
}

std::string valueOf(pugi::xml_node element, const char* key)
{
    std::string value;
    if (const pugi::xml_attribute attribute = element.attribute(key))
        value = attribute.value();
    else if (const pugi::xml_node child = element.child(key); child.attribute("value"))
        value = child.attribute("value").value();
    else
        value = Xml::textOf(child.child("value"));
    return std::string(absl::StripAsciiWhitespace(value));
}

TapaalLens::TapaalLens(pugi::xml_node root) : isTimed(isTimedNet(root)), ages(root.find_node(speaksOfAges))
{
    const pugi::xml_node feature = root.child("feature");
    const auto isOpponents = [](pugi::xml_node element) { return element.attribute("player").as_int() != 0; };
    isGame = feature.attribute("isGame").as_bool(!root.find_node(isOpponents).empty());
    if (!feature.attribute("isColored"))
        colours = root.find_node(isOfColours);
    else if (feature.attribute("isColored").as_bool())
        colours = feature;
    if (feature.attribute("isStochastic").as_bool())
        probabilities = feature;
}

bool isForUntimedEngine(pugi::xml_node query)
{
    return std::string_view(query.attribute("reductionOption").value()).starts_with("VerifyPN");
}

} // namespace slotwise
