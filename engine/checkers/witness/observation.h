#pragma once

#include "engine/base/budget.h"
#include "engine/checkers/witness/configuration.h"

namespace slotwise {

/// How one observer follows a computation.
struct ObserverRun {
    struct Reaction {
        std::size_t step = 0;
        EdgeId edge = 0;
        ProcessId process = 0; ///< whose move it saw
    };

    std::uint32_t observer = 0;
    std::vector<Reaction> reactions = {};
};

/// Follows a computation with observers, in all the ways that they can choose.
class Observation {
public:
    /// `model` and `budget` must outlive it.
    Observation(const Model& model, const std::vector<std::uint32_t>& observers, Budget& budget);

    /// `network` is at the time of the step.
    void see(const Configuration& network, std::size_t step, const std::vector<Move>& moves);
    /// A run of each observer, such that `target` holds in `network`; nothing if there are none.
    std::optional<std::vector<ObserverRun>> runsThatSatisfy(const Formula& target,
                                                            const Configuration& network) const;

private:
    struct Way {
        ObserverState watch;
        std::size_t history = 0;
    };
    struct Follower {
        std::uint32_t observer = 0;
        std::vector<Way> ways; ///< never empty
    };
    struct Event {
        std::size_t previous = 0;
        ObserverRun::Reaction reaction;
    };

    std::vector<Way> waysAfter(const Follower& follower, const Configuration& network, std::size_t step, Move move);

    const Model& model_;
    Budget& budget_;
    std::vector<Follower> followers_;
    std::vector<Event> history_{1}; ///< 0 is the start
};

} // namespace slotwise
