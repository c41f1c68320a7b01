#pragma once

#include "engine/format/model_file.h"

#include <pugixml.hpp>

namespace slotwise {

/// TAPAAL places a node by its corner.
inline constexpr double tapaalNodeRadius = 15;

/// An element's text, and where that begins in the file.
struct Passage {
    std::string text;
    std::size_t offset = 0;
};

/// A document whose parts know their place. A DOCTYPE is never fetched, and no entity is expanded but XML's own.
class Xml {
public:
    /// `text` is UTF-8, and must outlive it. Throws InputError.
    explicit Xml(std::string_view text);

    pugi::xml_node root() const { return document_.document_element(); }
    static Span placeOf(pugi::xml_node element);
    static Passage textOf(pugi::xml_node element);
    /// Of the byte `index` of a passage.
    Span placeOf(const Passage& passage, std::size_t index) const;

private:
    std::string_view text_;
    pugi::xml_document document_;
};

/// Nothing unless both are numbers within reason.
std::optional<Point> pointOf(std::string_view x, std::string_view y);

/// An element with attributes.
pugi::xml_node addElement(pugi::xml_node parent, const char* name,
                          std::initializer_list<std::pair<const char*, std::string>> attributes = {},
                          const std::string& text = {});
std::string coordinate(double value);
/// Where the file has it, or else on a grid.
Point positionOf(const std::vector<Figure>& figures, std::size_t index, std::size_t count);
std::string toText(const pugi::xml_document& document);

} // namespace slotwise
