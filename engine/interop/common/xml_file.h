#pragma once

#include "engine/syntax/dtn/model_file.h"

#include <pugixml.hpp>

namespace slotwise {

/// A document whose parts know their place. A DOCTYPE is never fetched, and no entity is expanded but XML's own.
class Xml {
public:
    /// Is told of a piece of text that stands just so at an offset of the file.
    using Runs = std::function<void(std::string_view text, std::size_t offset)>;
    using Strangers = std::function<void(pugi::xml_node where, Message construct)>;

    /// `text` is UTF-8, and must outlive it. Throws InputError.
    explicit Xml(std::string_view text);

    pugi::xml_node root() const { return document_.document_element(); }
    static Span placeOf(pugi::xml_node element);
    static std::string textOf(pugi::xml_node element);
    /// The same in pieces.
    void forEachRun(pugi::xml_node element, const Runs& visit) const;

    /// Names each attribute and each child that is not in its list. The lists are parted by spaces, and a child
    /// that may stand more than once has a `*` after its name.
    static void findStrangers(pugi::xml_node element, std::string_view attributes, std::string_view children,
                              const Strangers& report);

private:
    std::string_view text_;
    pugi::xml_document document_;
};

/// Nothing unless both are numbers within reason.
std::optional<Point> pointOf(std::string_view x, std::string_view y);

} // namespace slotwise
