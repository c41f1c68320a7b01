#pragma once

#include <string>

namespace slotwise {

/// Where in the valid JSON `text` the value at `pointer` (RFC 6901, without escapes) stands; 0 if it has none.
std::size_t offsetInJson(const std::string& text, const std::string& pointer);

} // namespace slotwise
