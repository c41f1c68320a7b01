#pragma once

#include "engine/syntax/dtn/model_file.h"

#include <pugixml.hpp>

namespace slotwise {

/// An element with attributes.
pugi::xml_node addElement(pugi::xml_node parent, const char* name,
                          std::initializer_list<std::pair<const char*, std::string>> attributes = {},
                          const std::string& text = {});
std::string coordinate(double value);
/// Where the file has it, or else on a grid.
Point positionOf(const std::vector<Figure>& figures, std::size_t index, std::size_t count);
std::string toText(const pugi::xml_document& document);

} // namespace slotwise
