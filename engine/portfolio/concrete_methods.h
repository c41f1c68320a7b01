#pragma once

#include "engine/portfolio/question.h"

namespace slotwise {

// Methods that search concrete networks, without any abstraction. All throw Interrupted.

/// Searches the one network with those sizes.
Outcome reachAtSize(Question& question, const Sizes& sizes, Budget& budget);

/// Searches ever larger networks, from the question's least size on, up to `most` processes. The question learns
/// which sizes are ruled out. The outcome is never "unreachable".
Outcome reachInSmallNetworks(Question& question, std::size_t most, Budget& budget);

/// The same for so many `sizes`, from the smallest that the query allows.
Outcome reachInTheFirstSizes(Question& question, std::size_t sizes, Budget& budget);

} // namespace slotwise
