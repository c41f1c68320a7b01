#pragma once

#include "engine/checkers/witness/timeline.h"

#include <QString>

namespace slotwise {

/// For a row of a table: what one process does, and what all in a step do.
QString moveText(const Population& population, Move move);
QString stepText(const Population& population, std::span<const Move> moves);
/// The step or the delay that leads to `frame`.
QString frameText(const Timeline& timeline, std::size_t frame);
/// For the title of a lane or a row.
QString processText(const Population& population, ProcessId process);

/// One sentence on how the computation comes to its target.
QString endingText(const Timeline& timeline, const Formula& target);
/// The processes that the target is about: those that it names, then some of those who end where it looks, and the
/// last to move.
std::vector<ProcessId> protagonistsOf(const Timeline& timeline, const Formula& target);

} // namespace slotwise
