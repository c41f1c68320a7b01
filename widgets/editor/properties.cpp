#include "widgets/editor/properties.h"

#include "widgets/document/document.h"
#include "widgets/support/text.h"

#include <algorithm>

namespace slotwise {
namespace {

bool isAmong(std::string_view key, std::initializer_list<std::string_view> keys)
{
    return std::ranges::count(keys, key) > 0;
}

} // namespace

bool Property::isName() const
{
    return isAmong(key, {"name", "label", "template", "observer", "clocks"});
}

std::vector<Property> propertiesOf(Item::Kind kind)
{
    const Property note{.key = "note", .title = Text::tr("Note"), .hint = {}, .drawn = false};
    const Property observer{.key = "observer", .title = Text::tr("Observer"), .hint = {}, .drawn = false};
    const Property clocks{
        .key = "clocks", .title = Text::tr("Its clocks"), .hint = Text::tr("such as x, y"), .drawn = false};
    switch (kind) {
    case Item::Kind::Location:
        return {{"name", Text::tr("Name")},
                {"invariant", Text::tr("Invariant"), Text::tr("such as c <= 2")},
                {.key = "tokens",
                 .title = Text::tr("Tokens"),
                 .hint = Text::tr("exactly so many at the start"),
                 .drawn = false},
                {.key = "ages",
                 .title = Text::tr("Their ages"),
                 .hint = Text::tr("0, or such as 5, 2"),
                 .drawn = false},
                note,
                {.key = "template", .title = Text::tr("Template"), .hint = {}, .drawn = false},
                observer,
                clocks};
    case Item::Kind::Edge:
        return {{"label", Text::tr("Label"), Text::tr("silent")},
                {"on", Text::tr("On"), Text::tr("such as P1.send")},
                {"select", Text::tr("Select"), Text::tr("such as i : int[0,3]")},
                {"guard", Text::tr("Guard"), Text::tr("such as c >= 1")},
                {"do", Text::tr("Update"), Text::tr("such as n++, owner = self")},
                {"reset", Text::tr("Reset"), Text::tr("clocks")},
                {"needs", Text::tr("Needs"), Text::tr("where another process is")},
                {"send", Text::tr("Sends"), Text::tr("a channel, instead of receiving")},
                {"receive", Text::tr("Receives"), Text::tr("a channel, instead of sending")},
                {"rule", Text::tr("Rule"), Text::tr("the same on all its edges")},
                {"weight", Text::tr("Weight"), "1"},
                note,
                observer,
                clocks};
    case Item::Kind::Note:
        break;
    }
    return {{"text", Text::tr("Text")}};
}

std::string_view keyAt(const Document& document, std::size_t offset)
{
    const Source& source = document.file().source;
    if (const auto statement = source.statementAt(offset))
        for (const Attribute& attribute : source.statements[*statement].attributes)
            if (attribute.span().begin <= offset && offset <= attribute.span().end)
                return attribute.key.in(source.text);
    return {};
}

std::vector<Property> propertiesOf(const Document& document, Item item)
{
    const Graph& graph = document.graph();
    const bool ofObserver = graph.ownerOf(item).has_value();
    const bool isGeneral = !ofObserver && document.model().isGeneral();
    const auto isOfKind = [&](NetworkKind kind) {
        return (isGeneral && kind != NetworkKind::Petri) || (!ofObserver && document.model().kind == kind);
    };
    const auto applies = [&](std::string_view key) {
        if (isAmong(key, {"on", "observer", "clocks"}))
            return ofObserver;
        if (isAmong(key, {"select", "do", "template"}))
            return isGeneral && key != "template"; // its name is changed on its frame, or with its declarations
        if (key == "invariant")
            return !ofObserver && !graph.location(item.index).isTransition;
        if (isAmong(key, {"tokens", "ages"}))
            return document.model().isNet() && !graph.location(item.index).isTransition;
        if (key == "label")
            return !ofObserver && !document.model().isNet();
        if (isAmong(key,
                    {"guard", "reset"})) // a token that is made has no past, and one that is consumed no future
            return !graph.location(graph.arcs()[item.index].source).isTransition &&
                   (key == "guard" || !graph.location(graph.arcs()[item.index].target).isTransition);
        if (isAmong(key, {"send", "receive"}))
            return isOfKind(NetworkKind::Broadcast);
        return key == "needs"  ? isOfKind(NetworkKind::Disjunctive)
               : key == "rule" ? isOfKind(NetworkKind::Synchronizing)
                               : key != "weight" || isOfKind(NetworkKind::Petri);
    };
    // What is written though it does not belong must still be there to be removed.
    std::vector<Property> properties = propertiesOf(item.kind);
    std::erase_if(properties, [&](const Property& property) {
        return !applies(property.key) &&
               !document.file().source.attribute(document.figure(item).statement, property.key);
    });
    return properties;
}

} // namespace slotwise
