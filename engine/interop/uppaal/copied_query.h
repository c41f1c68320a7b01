#pragma once

#include "engine/interop/uppaal/copied_system.h"

namespace slotwise {

/// A query of UPPAAL's, for the copies. The processes that it names become P1, P2 and so on, and its quantifiers
/// are spelt out. Throws InputError.
std::string copiedQuery(const std::string& query, CopiedSystem& system);

} // namespace slotwise
