#pragma once

#include "engine/checkers/witness/configuration.h"

namespace slotwise {

// These miss no step. Where that is too much work, they throw Interrupted with tooManyWays(). The work counts
// against the network's budget too.

/// Whether no step is possible, now or after any delay.
bool isDeadlocked(const Configuration& network);

/// The delay past which the network is deadlocked. Nothing if it already is, or if waiting never makes it so.
std::optional<Rational> lastChanceOf(const Configuration& network);

} // namespace slotwise
