#pragma once

#include "engine/syntax/dtn/statement_reader.h"

namespace slotwise {

/// The tokens of a place, or the urgency of a transition, once its invariant is known.
void readMarking(const StatementReader& reader, const Scope& scope, Location& location, Model& net);
/// Once all arcs are read. Faults become problems of `file`.
void checkMarkedNet(ModelFile& file, const Model& net);

} // namespace slotwise
