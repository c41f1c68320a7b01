#include "engine/interop/common/xml_file.h"

#include "engine/syntax/language/names.h"

#include <absl/strings/numbers.h>

#include <cmath>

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

bool isText(pugi::xml_node node)
{
    return node.type() == pugi::node_pcdata || node.type() == pugi::node_cdata;
}

bool isListed(std::string_view list, const std::string& word)
{
    for (std::size_t at = 0; (at = list.find(word, at)) != std::string_view::npos; ++at)
        if ((at == 0 || list[at - 1] == ' ') && (at + word.size() == list.size() || list[at + word.size()] == ' '))
            return true;
    return false;
}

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
    for (pugi::xml_node other = root().next_sibling(); other; other = other.next_sibling())
        if (other.type() == pugi::node_element)
            throw InputError(placeOf(other), Message::tr("Did not expect '%1' here.").arg(excerpt(other.name())));
}

Span Xml::placeOf(pugi::xml_node element)
{
    const auto offset =
        static_cast<std::size_t>(std::max<std::ptrdiff_t>(element.offset_debug() - 1, 0)); // the name follows '<'
    return {offset, offset};
}

std::string Xml::textOf(pugi::xml_node element)
{
    std::string text;
    for (const pugi::xml_node part : element.children())
        text += isText(part) ? part.value() : "";
    return text;
}

void Xml::forEachRun(pugi::xml_node element, const Runs& visit) const
{
    for (const pugi::xml_node part : element.children()) {
        auto offset = static_cast<std::size_t>(std::max<std::ptrdiff_t>(part.offset_debug(), 0));
        for (std::string_view rest = isText(part) ? part.value() : ""; !rest.empty();) {
            const std::string_view raw = text_.substr(std::min(offset, text_.size()), rest.size());
            const std::size_t entity = part.type() == pugi::node_pcdata ? raw.find('&') : std::string_view::npos;
            std::size_t length = std::min(entity, rest.size() - 1) + 1;
            while (length < rest.size() && (rest[length] & 0xC0) == 0x80)
                ++length;
            visit(rest.substr(0, length), std::min(offset, text_.size()));
            rest.remove_prefix(length);
            if (entity != std::string_view::npos)
                offset += entity + std::max<std::size_t>(text_.substr(offset + entity, 10).find(';') + 1, 1);
        }
    }
}

void Xml::findStrangers(pugi::xml_node element, std::string_view attributes, std::string_view children,
                        const Strangers& report)
{
    std::set<std::string> seen;
    for (const pugi::xml_attribute attribute : element.attributes()) {
        const std::string name = attribute.name();
        if (!name.starts_with("xml") && !name.starts_with("xsi:") &&
            (!isListed(attributes, name) || !seen.insert(name).second))
            report(element, Message::tr("the attribute '%1' of <%2>").arg(excerpt(name)).arg(element.name()));
    }
    seen.clear();
    for (const pugi::xml_node child : element.children()) {
        const std::string name = child.name();
        if (child.type() != pugi::node_element || isListed(children, name + "*"))
            continue;
        if (!isListed(children, name))
            report(child, Message::tr("the element <%1> in <%2>").arg(excerpt(name)).arg(element.name()));
        else if (!seen.insert(name).second)
            report(child, Message::tr("a second <%1> in <%2>").arg(name).arg(element.name()));
    }
}

std::optional<Point> pointOf(std::string_view x, std::string_view y)
{
    const auto read = [](std::string_view text, double& value) {
        return absl::SimpleAtod({text.data(), text.size()}, &value) && std::abs(value) < 1e6;
    };
    Point point;
    return read(x, point.x) && read(y, point.y) ? std::optional(point) : std::nullopt;
}

} // namespace slotwise
