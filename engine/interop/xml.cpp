#include "engine/interop/xml.h"

#include "engine/format/expression.h"

#include <absl/strings/numbers.h>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace slotwise {
namespace {

/// Each costs a node before anything can be judged. A real file of the greatest size has fewer.
constexpr std::ptrdiff_t mostTags = 5'000'000;

struct DepthCheck : pugi::xml_tree_walker {
    bool for_each(pugi::xml_node& node) override
    {
        tooDeep = depth() >= maxNesting ? node : tooDeep;
        return !tooDeep;
    }

    pugi::xml_node tooDeep;
};

} // namespace

Xml::Xml(std::string_view text) : text_(text)
{
    if (std::ranges::count(text, '<') > mostTags)
        throw InputError({}, Message::tr("The file has more than the limit of %1 XML tags.").arg(mostTags));
    const pugi::xml_parse_result result = document_.load_buffer(
        text.data(), text.size(), pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
    for (const pugi::xml_node node : document_.children())
        if (node.type() == pugi::node_doctype &&
            std::string_view(node.value()).find("<!ENTITY") != std::string_view::npos)
            throw InputError({text.find("<!ENTITY"), text.find("<!ENTITY")},
                             Message::tr("This declares an XML entity, and those are never expanded."));
    if (const auto offset = std::min(static_cast<std::size_t>(result.offset), text.size()); !result)
        throw InputError({offset, offset},
                         Message::tr("This is not well-formed XML (%1).").arg(result.description()));
    if (DepthCheck check; !document_.traverse(check))
        throw InputError(placeOf(check.tooDeep),
                         Message::tr("This is nested deeper than the limit of %1.").arg(maxNesting));
}

Span Xml::placeOf(pugi::xml_node element)
{
    const auto offset =
        static_cast<std::size_t>(std::max<std::ptrdiff_t>(element.offset_debug() - 1, 0)); // the name follows '<'
    return {offset, offset};
}

Passage Xml::textOf(pugi::xml_node element)
{
    Passage passage{{}, placeOf(element).begin};
    for (const pugi::xml_node part : element.children()) {
        if (part.type() != pugi::node_pcdata && part.type() != pugi::node_cdata)
            continue;
        if (passage.text.empty())
            passage.offset = static_cast<std::size_t>(std::max<std::ptrdiff_t>(part.offset_debug(), 0));
        passage.text += part.value();
    }
    return passage;
}

Span Xml::placeOf(const Passage& passage, std::size_t index) const
{
    std::size_t offset = passage.offset;
    for (std::size_t i = 0; i < index && offset < text_.size(); ++i, ++offset)
        if (const std::size_t end = text_[offset] == '&' ? text_.substr(offset, 10).find(';') : 0;
            end != std::string_view::npos)
            offset += end;
    return {std::min(offset, text_.size()), std::min(offset, text_.size())};
}

std::optional<Point> pointOf(std::string_view x, std::string_view y)
{
    const auto read = [](std::string_view text, double& value) {
        return absl::SimpleAtod({text.data(), text.size()}, &value) && std::abs(value) < 1e6;
    };
    Point point;
    return read(x, point.x) && read(y, point.y) ? std::optional(point) : std::nullopt;
}

pugi::xml_node addElement(pugi::xml_node parent, const char* name,
                          std::initializer_list<std::pair<const char*, std::string>> attributes,
                          const std::string& text)
{
    pugi::xml_node element = parent.append_child(name);
    for (const auto& [key, value] : attributes)
        element.append_attribute(key) = value.c_str();
    std::string legal = text; // XML has no way to write the other control characters
    std::erase_if(legal, [](char c) { return c >= 0 && c < ' ' && c != '\n' && c != '\t'; });
    if (!legal.empty())
        element.text() = legal.c_str();
    return element;
}

std::string coordinate(double value)
{
    return std::to_string(std::llround(value));
}

Point positionOf(const std::vector<Figure>& figures, std::size_t index, std::size_t count)
{
    const auto columns = static_cast<std::size_t>(std::ceil(std::sqrt(count)));
    const std::size_t row = index / columns;
    const Point onGrid{200 * static_cast<double>(index % columns), 160 * static_cast<double>(row)};
    return index < figures.size() ? figures[index].at.value_or(onGrid) : onGrid;
}

std::string toText(const pugi::xml_document& document)
{
    std::ostringstream out;
    document.save(out, "  ", pugi::format_default, pugi::encoding_utf8);
    return out.str();
}

} // namespace slotwise
