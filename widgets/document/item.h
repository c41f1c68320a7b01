#pragma once

#include <compare>
#include <cstdint>
#include <set>

namespace slotwise {

/// Something in a drawing that can be selected.
struct Item {
    enum class Kind : std::uint8_t { Location, Edge, Note };

    Kind kind = Kind::Location;
    std::uint32_t index = 0;

    static Item location(std::size_t index) { return {Kind::Location, static_cast<std::uint32_t>(index)}; }
    static Item edge(std::size_t index) { return {Kind::Edge, static_cast<std::uint32_t>(index)}; }
    static Item note(std::size_t index) { return {Kind::Note, static_cast<std::uint32_t>(index)}; }

    bool isLocation() const { return kind == Kind::Location; }
    bool isEdge() const { return kind == Kind::Edge; }
    bool isNote() const { return kind == Kind::Note; }

    auto operator<=>(const Item&) const = default;
};

using Selection = std::set<Item>;

} // namespace slotwise
