#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/model/witness.h"

namespace slotwise {

// All of these require a computation whose steps the checker has passed, and may throw Interrupted or DataFault.

enum class Ending : std::uint8_t {
    Stuck,   ///< nobody can move, and time must stop
    Waits,   ///< for ever
    Repeats, ///< its loop
    Zeno,    ///< its loop takes no time
};

/// As JSON spells it.
std::string_view spelling(Ending ending);

/// Requires a `loop`.
Ending endingOf(const Model& model, const Witness& witness);

/// Why it is not the maximal run that `target`, a LivenessAtom, asks for; if it is not.
std::optional<Message> faultInLasso(const Model& model, const Witness& witness, const Formula& target,
                                    Budget& budget);

/// `unrolled` takes one cycle again and again, and `turns` are the steps at which each turn begins. This cuts it
/// off where it first comes back to a region; nothing if it never does.
std::optional<Witness> closeLoop(const Model& model, Witness unrolled, std::span<const std::size_t> turns,
                                 const Formula& target, Budget& budget);

/// Whether a stretch of it since `clock` was last set can be repeated, so that the clock has no bound while
/// `condition` holds. Requires that it holds at the end.
bool canBeStretched(const Model& model, const Witness& witness, const Formula& condition, const Quantity& clock,
                    Budget& budget);

} // namespace slotwise
