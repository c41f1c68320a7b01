#include "engine/syntax/dtn/line.h"

#include "engine/syntax/dtn/rewrite.h"

namespace slotwise {

Line& Line::flag(const std::string& key, bool present)
{
    if (present)
        attributes_ += (attributes_.empty() ? "" : "; ") + key;
    return *this;
}

Line& Line::withText(const std::string& key, const std::string& text)
{
    return with(key, text.empty() ? "" : quotedValue(text));
}

Line& Line::drawn(const Figure& figure)
{
    return with("at", pointValue(figure.at))
        .with("via", pointsValue(figure.bends))
        .flag("straight", figure.isStraight && !figure.bends.empty())
        .with("label_at", pointValue(figure.labelOffset));
}

std::string Line::text() const
{
    return text_ + (attributes_.empty() ? "" : " { " + attributes_ + " }") + "\n";
}

} // namespace slotwise
