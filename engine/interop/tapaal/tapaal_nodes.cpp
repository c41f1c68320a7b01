#include "engine/interop/tapaal/tapaal_nodes.h"

#include "engine/syntax/language/names.h"

#include <absl/strings/str_join.h>

#include <utility>

namespace slotwise {

TapaalNodes::TapaalNodes(TapaalValues& values, const TapaalLens& lens, pugi::xml_node root,
                         const std::vector<pugi::xml_node>& nets)
    : values_(values), sketch_(values.sketch()), lens_(lens)
{
    for (const pugi::xml_node net : nets)
        for (const pugi::xml_node place : net.children("place"))
            anyMarked_ = anyMarked_ || valueOf(place, "initialMarking").find_first_not_of('0') != std::string::npos;
    for (const char* sort : {"shared-place", "shared-transition"})
        for (const pugi::xml_node element : root.children(sort))
            shared_[valueOf(element, "name")].declaration = element;
}

/// A net without colours may still carry those of its one sort of token, which says nothing new.
void TapaalNodes::allowNode(pugi::xml_node element)
{
    if (std::string_view(element.name()).ends_with("place"))
        values_.allow(
            element,
            "id name displayName positionX positionY nameOffsetX nameOffsetY markingOffsetX markingOffsetY "
            "initialMarking invariant capacity",
            "name graphics initialMarking initialMarkingAge invariant capacity type hlinitialMarking "
            "colorinvariant*");
    else
        values_.allow(
            element,
            "id name displayName positionX positionY nameOffsetX nameOffsetY angle urgent player priority "
            "infiniteServer "
            "distribution distributionName firingMode weight value rate a b mean stddev shape scale p "
            "logMean logStddev c",
            "name graphics orientation rate timed infiniteServer priority condition");
}

void TapaalNodes::readTransition(pugi::xml_node declaration, const std::string& name, Span place, Line& line)
{
    const bool isUrgent = declaration.attribute("urgent").as_bool();
    line.flag("urgent", (isUrgent || lens_.isUntimed()) && values_.isAsWritten());
    if (isUrgent && !values_.isAsWritten())
        sketch_.unsupported(place, Message::tr("the urgent transition '%1'").arg(name),
                            Message::tr("It is no longer urgent."));
    if (declaration.attribute("player").as_int() != 0 && values_.isAsWritten())
        sketch_.change(place, Message::tr("Who controls '%1' is left out, since only games use it.").arg(name));
    else if (declaration.attribute("player").as_int() != 0)
        sketch_.unsupported(place, Message::tr("games"),
                            Message::tr("It no longer matters who takes this transition."));
    if (declaration.attribute("priority").as_int() != 0)
        sketch_.unsupported(place, Message::tr("the priority of '%1'").arg(name), Message::tr("It is dropped."));
}

/// Those that are not listed are 0.
std::string TapaalNodes::agesIn(pugi::xml_node ages, const std::string& name)
{
    values_.allow(ages, "", "token*");
    std::vector<std::string> all;
    for (const pugi::xml_node token : ages.children("token")) {
        values_.allow(token, "age color", "");
        std::string age = valueOf(token, "age");
        if (const std::size_t dot = age.find('.');
            dot < age.size() && age.find_first_not_of('0', dot + 1) == std::string::npos)
            age.erase(dot);
        if (age.find('.') != std::string::npos)
            sketch_.unsupported(Xml::placeOf(token), Message::tr("an age that is no whole number"),
                                Message::tr("It is replaced by %1.").arg(0));
        else if (!values_.isAsWritten() && !values_.isZero(age))
            sketch_.unsupported(Xml::placeOf(token), Message::tr("the age of a token in '%1'").arg(name),
                                Message::tr("It is replaced by %1.").arg(0));
        else if (!values_.isZero(age))
            all.push_back(values_.number(age, token));
    }
    return absl::StrJoin(all, ", ");
}

/// TAPAAL goes by this marking of colours where there is one, even in a net without them.
void TapaalNodes::compareMarkings(pugi::xml_node marking, const std::string& tokens, const std::string& name)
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

void TapaalNodes::readPlace(pugi::xml_node declaration, const std::string& name, Span place, Line& line)
{
    const auto count = [&](const char* key) {
        return valueOf(declaration, key).empty() ? "0" : values_.number(valueOf(declaration, key), declaration);
    };
    const std::string tokens = count("initialMarking");
    compareMarkings(declaration.child("hlinitialMarking"), tokens, name);
    const std::string ages = agesIn(declaration.child("initialMarkingAge"), name);
    if (values_.isAsWritten()) {
        // One `tokens` says that the net is a marked one, even if it starts empty.
        line.with("tokens", tokens != "0" || (!anyMarked_ && !std::exchange(saidEmpty_, true)) ? tokens : "")
            .with("ages", ages);
    } else if (!values_.isZero(tokens) || declaration.child("hlinitialMarking")) {
        line.flag("initial", true);
        sketch_.change(place, Message::tr("The place '%1' starts with any number of tokens, not %2. That "
                                          "is another question than TAPAAL's.")
                                  .arg(name)
                                  .arg(tokens));
    }
    if (!values_.isZero(count("capacity")))
        sketch_.unsupported(place, Message::tr("the capacity of '%1'").arg(name),
                            Message::tr("The place takes any number of tokens."));
    line.with("invariant", values_.invariantOf(declaration));
}

TapaalNodes::Node TapaalNodes::readNode(pugi::xml_node net, pugi::xml_node element, const std::string& given)
{
    const auto shared = shared_.find(given);
    if (shared != shared_.end() && shared->second.node.net)
        return shared->second.node;
    const pugi::xml_node declaration = shared == shared_.end() ? element : shared->second.declaration;
    const Span place = Xml::placeOf(element);
    const bool isTaken = !given_.insert(given).second;
    const Node node{.name = names_.claim(toName(isTaken ? valueOf(net, "id") + "_" + given : given)),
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

TapaalNodes::ById TapaalNodes::read(pugi::xml_node net)
{
    const std::string component = valueOf(net, "id");
    ById byId;
    for (const char* sort : {"place", "transition"}) {
        for (const pugi::xml_node element : net.children(sort)) {
            const std::string given =
                valueOf(element, "name").empty() ? valueOf(element, "id") : valueOf(element, "name");
            const Node node = readNode(net, element, given);
            if (!byId.emplace(element.attribute("id") ? valueOf(element, "id") : given, node).second)
                throw InputError(Xml::placeOf(element),
                                 Message::tr("The id '%1' stands twice.").arg(excerpt(valueOf(element, "id"))));
            if (!node.isTransition) {
                inQueries_[std::string(component).append(".").append(given)].insert(node.name);
                inQueries_[given].insert(node.name);
            }
        }
    }
    return byId;
}

std::string TapaalNodes::addMarkedPlace(const std::string& wanted, Span origin)
{
    std::string name = names_.claim(wanted);
    nodeNames_.insert(name);
    sketch_.addNode(Line(Keyword::Place, name).with("tokens", "1"), name, {}, {origin});
    return name;
}

void TapaalNodes::reportUnusedShared() const
{
    for (const auto& [name, shared] : shared_)
        if (!shared.node.net)
            sketch_.change(Xml::placeOf(shared.declaration),
                           Message::tr("'%1' is left out, since no active component has it.").arg(excerpt(name)));
}

} // namespace slotwise
