#pragma once

#include "engine/base/message.h"
#include "engine/model/witness.h"

#include <span>

namespace slotwise {

/// Who does what in a step. For a net, the transition and its tokens. A large step is cut short.
Message describeStep(const Population& population, std::span<const Move> moves);

/// The edge, and what it selects: "a -> b (put), i = 2".
std::string describeMove(const Population& population, Move move);

class Valuation;

/// "owner = P1, P1.tries = 2". A long list is cut short.
std::string describeChanges(const Valuation& before, const Valuation& after);

} // namespace slotwise
