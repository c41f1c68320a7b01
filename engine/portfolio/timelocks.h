#pragma once

#include "engine/portfolio/options.h"

namespace slotwise {

/// A timelock of the layers, and what a concrete network shows of it. The layers ask that a process gets on without
/// help, so they also flag models in which help always comes.
struct TimelockReport {
    Timelock timelock;
    std::optional<Witness> wayIn = {}; ///< leads process 1, or some token, into it
    bool stuck = false;                ///< and then time is certain to stop

    /// "can timelock" only if it is stuck, and else "may".
    Message describe(const Model& model) const;
};

/// Looks for a way in for as long as the budget lasts.
TimelockReport examine(const Timelock& timelock, const Model& model, const CheckOptions& options, Budget budget);

/// What must be said beside a verdict that rests on something being unreachable, if time can stop. The work is
/// bounded.
std::optional<Message> timelockWarning(const Model& model, const CheckOptions& options, const Budget& budget);

/// What the smallest networks of a general model meet, in bounded work. A proof for every size looks at none of
/// them.
Remarks remarksOnSmallNetworks(const Model& model, const Budget& budget);

/// Why what the layers allow has no witness, for a local target.
Message explainByTimelock(const Model& model, Engine engine, const Budget& budget);

/// The conjunction that says that the time is in `slot`, whose ends must fit a Constant.
Formula timeIsIn(Slot slot);

} // namespace slotwise
