#pragma once

#include "engine/base/budget.h"
#include "engine/model/temporal.h"
#include "engine/model/witness.h"

namespace slotwise {

/// Where a computation goes wrong. Without a step, the promise is made at the start, or time alone breaks it.
struct BrokenPromise {
    std::optional<std::size_t> madeBy = {};
    std::optional<std::size_t> brokenBy = {};
    Rational brokenAt = 0;
};

/// Judges `formula` by its definition, as true, false or still open. Nothing unless it is false. Requires steps
/// that the checker has passed. Throws Interrupted.
std::optional<BrokenPromise> refutationOf(const Temporal& formula, const Model& model, const Witness& witness,
                                          Budget& budget);

} // namespace slotwise
