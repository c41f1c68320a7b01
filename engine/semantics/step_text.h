#pragma once

#include "engine/base/message.h"
#include "engine/model/witness.h"

#include <span>

namespace slotwise {

/// Who does what in a step. For a net, the transition and its tokens. A large step is cut short.
Message describeStep(const Model& model, std::span<const Move> moves);

} // namespace slotwise
