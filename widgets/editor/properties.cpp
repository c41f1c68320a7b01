#include "widgets/editor/properties.h"

#include "widgets/support/text.h"

namespace slotwise {

std::vector<Property> propertiesOf(Item::Kind kind)
{
    const Property note{"note", Text::tr("Note"), {}};
    switch (kind) {
    case Item::Kind::Location:
        return {
            {"name", Text::tr("Name"), {}}, {"invariant", Text::tr("Invariant"), Text::tr("such as c <= 2")}, note};
    case Item::Kind::Edge:
        return {{"label", Text::tr("Label"), Text::tr("silent")},
                {"guard", Text::tr("Guard"), Text::tr("such as c >= 1")},
                {"reset", Text::tr("Reset"), Text::tr("clocks")},
                {"needs", Text::tr("Needs"), Text::tr("where another process is")},
                note};
    case Item::Kind::Note:
        break;
    }
    return {{"text", Text::tr("Text"), {}}};
}

} // namespace slotwise
