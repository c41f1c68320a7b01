#include "engine/interop/common/xml.h"

#include <absl/strings/numbers.h>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace slotwise {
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
