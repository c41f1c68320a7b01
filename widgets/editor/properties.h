#pragma once

#include "widgets/document/item.h"

#include <QString>

#include <vector>

namespace slotwise {

class Document;

/// Something about an item that the user types; see edits::property().
struct Property {
    const char* key;
    QString title;
    QString hint = {};
    bool drawn = true;

    /// A half-typed name would be a rename of its own.
    bool isName() const;
};

/// All that any item of that kind may have.
std::vector<Property> propertiesOf(Item::Kind kind);
std::vector<Property> propertiesOf(const Document& document, Item item);

/// Of the attribute in which the text has that offset; empty if it is in none.
std::string_view keyAt(const Document& document, std::size_t offset);

} // namespace slotwise
