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
    return isAmong(key, {"name", "label", "observer", "clocks"});
}

std::vector<Property> propertiesOf(Item::Kind kind)
{
    const Property note{"note", Text::tr("Note"), {}, false};
    const Property observer{"observer", Text::tr("Observer"), {}, false};
    const Property clocks{"clocks", Text::tr("Its clocks"), Text::tr("such as x, y"), false};
    switch (kind) {
    case Item::Kind::Location:
        return {{"name", Text::tr("Name")},
                {"invariant", Text::tr("Invariant"), Text::tr("such as c <= 2")},
                note,
                observer,
                clocks};
    case Item::Kind::Edge:
        return {{"label", Text::tr("Label"), Text::tr("silent")},
                {"on", Text::tr("On"), Text::tr("such as P1.send")},
                {"guard", Text::tr("Guard"), Text::tr("such as c >= 1")},
                {"reset", Text::tr("Reset"), Text::tr("clocks")},
                {"needs", Text::tr("Needs"), Text::tr("where another process is")},
                note,
                observer,
                clocks};
    case Item::Kind::Note:
        break;
    }
    return {{"text", Text::tr("Text")}};
}

std::vector<Property> propertiesOf(const Document& document, Item item)
{
    const bool ofObserver = document.graph().ownerOf(item).has_value();
    std::vector<Property> properties = propertiesOf(item.kind);
    std::erase_if(properties, [&](const Property& property) {
        return ofObserver ? isAmong(property.key, {"invariant", "label", "needs"})
                          : isAmong(property.key, {"on", "observer", "clocks"});
    });
    return properties;
}

} // namespace slotwise
