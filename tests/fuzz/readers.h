#pragma once

#include <string>
#include <string_view>

namespace slotwise::testing {

/// Gives any bytes to one of the readers `model`, `query`, `witness`, `certificate` and `import`, and uses what it
/// accepts. Returns whether it did. A refusal is fine; anything else that is thrown is a fault.
bool feedReader(std::string_view reader, const std::string& bytes);

} // namespace slotwise::testing
