#pragma once

#include "engine/syntax/dtn/formula_reader.h"

namespace slotwise {

/// A formula of MITL, whose events and bounds `parts` reads. Throws InputError.
Temporal readTemporal(std::string_view text, Span span, FormulaReader& parts);

} // namespace slotwise
