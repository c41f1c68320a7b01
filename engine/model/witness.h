#pragma once

#include "engine/base/rational.h"
#include "engine/model/population.h"

#include <span>

namespace slotwise {

struct Move {
    ProcessId process = 0;
    EdgeId edge = 0;
    std::uint32_t selection = 0; ///< see EdgeCode

    auto operator<=>(const Move&) const = default;
};

struct Step {
    Rational time;
    std::vector<Move> moves; ///< all who move together

    bool operator==(const Step&) const = default;
};

/// A computation of a concrete network.
struct Witness {
    std::vector<LocationId> start; ///< by process; the tokens that a net makes have later numbers
    std::vector<Step> steps = {};
    Rational end = 0;
    bool fewest = false; ///< proved to need no fewer processes
    /// Of an endless one, the first step that repeats: the network at `end` is as it was just before that step. If
    /// it is past the last, the network is stuck or waits for ever.
    std::optional<std::size_t> loop = {};

    bool operator==(const Witness&) const = default;
};

/// Numbers the processes as they first move, so that timelines read from the top, and gives the times their least
/// common denominator. Those in `named`, which rises, keep their numbers.
void tidy(Witness& witness, std::span<const ProcessId> named = {});

/// The same in a general network, within each instantiation.
void tidy(Witness& witness, const Population& population, std::span<const InstanceId> named);

/// Gives the first processes the numbers `named`, which rise, and tidies the rest. Then all must start alike.
void nameFirst(Witness& witness, std::span<const ProcessId> named);

/// For a computation of a net in which the tokens that do not exist are processes in transitions: leaves those out
/// of the start, and gives each token that is made a number of its own. Those count on without a gap.
void numberTokens(Witness& witness, const Automaton& net);

} // namespace slotwise
