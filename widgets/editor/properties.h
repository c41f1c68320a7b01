#pragma once

#include "widgets/document/item.h"

#include <QString>

#include <vector>

namespace slotwise {

/// Something about an item that the user types; see edits::property().
struct Property {
    const char* key;
    QString title;
    QString hint;

    /// A half-typed name would be a rename of its own.
    bool isName() const { return std::string_view(key) == "name" || std::string_view(key) == "label"; }
};

std::vector<Property> propertiesOf(Item::Kind kind);

} // namespace slotwise
