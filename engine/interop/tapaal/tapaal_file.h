#pragma once

#include "engine/interop/common/xml_file.h"

namespace slotwise {

inline constexpr double tapaalNodeRadius = 15;

/// A node's position is its upper left corner, and an arc's points are where they are drawn.
std::optional<Point> tapaalPointOf(pugi::xml_node element);

/// An attribute of an element of TAPAAL's; in the dialect of 2009, a child.
std::string valueOf(pugi::xml_node element, const char* key);

/// The sort of net that TAPAAL takes a file for. It goes by the element <feature>, and where that is silent, by
/// what the net uses.
struct TapaalLens {
    explicit TapaalLens(pugi::xml_node root);

    /// It says so, and nothing in it says otherwise.
    bool isUntimed() const { return !isTimed && !ages; }

    bool isTimed = true;
    bool isGame = false;
    pugi::xml_node colours = {}; ///< what shows that it has some
    pugi::xml_node probabilities = {};
    pugi::xml_node ages = {}; ///< the first element that asks for an age, or gives one
};

/// Whether a <query> is set to an engine that knows no time.
bool isForUntimedEngine(pugi::xml_node query);

} // namespace slotwise
