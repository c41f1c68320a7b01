#pragma once

#include "engine/portfolio/check.h"

namespace slotwise {

/// Answers a `sup` or an `inf` by bisection. `reach` answers `E<>` for a target.
Answer findBound(const Model& model, const Query& query, const CheckOptions& options,
                 const std::function<Answer(Formula)>& reach, Budget& budget);

} // namespace slotwise
