#pragma once

#include "engine/model/query.h"
#include "engine/model/witness.h"

namespace slotwise {

/// A warning if `witness` settles `query` of a marked net in a way that TAPAAL's discrete engine cannot follow.
std::optional<Message> warningOfFractions(const Model& model, const Query& query, const Witness& witness);

} // namespace slotwise
