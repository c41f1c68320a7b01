#pragma once

#include "engine/base/message.h"
#include "engine/model/query.h"

namespace slotwise {

/// What a query asks, in plain words. A very long one is cut short.
Message sentenceOf(const Query& query, const Model& model);
/// The same for what holds in one state, as a clause: "some process is in error".
Message clauseOf(const Formula& formula, const Model& model);

} // namespace slotwise
