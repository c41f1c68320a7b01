#pragma once

#include "engine/semantics/configuration.h"

#include <random>

namespace slotwise {

/// An interval of delays.
struct DelayRange {
    Rational least = 0;
    bool leastIncluded = true;
    std::optional<Rational> most = {};
    bool mostIncluded = false;

    void restrict(Relation relation, const Rational& bound);
    bool empty() const;
    /// The least delay if there is one, else a simple one near it. Requires a range that is not empty.
    Rational soonest() const;
    /// "[0, 3/2)"
    std::string toString() const;
};

/// An edge that leaves where a process is.
struct Choice {
    Move move;
    std::optional<Message> obstacle; ///< what blocks it now
    std::optional<DelayRange> after; ///< the delays after which it is enabled, if there are any
};

/// What can happen next, at the end of a computation.
class Simulation {
public:
    /// Requires that the checker passes `computation`. `model` must outlive the simulation.
    Simulation(const Model& model, Witness computation);

    const Witness& computation() const { return computation_; }
    const std::vector<Choice>& choices() const { return choices_; }
    DelayRange delays() const;

    /// Set if time is bounded and no process can move before that bound, or if time stands still for a process
    /// that cannot move.
    std::optional<Message> timelock() const;

    /// These throw Error, with the obstacle, if they are not possible. take() first waits as long as it must.
    void wait(const Rational& delay);
    void take(const Choice& choice);
    /// Returns false in a timelock.
    bool takeRandom(std::mt19937& random);

private:
    void takeAfter(const Rational& delay, Move move);
    void listChoices();
    std::optional<DelayRange> rangeOf(const Move& move);

    const Model* model_;
    Witness computation_;
    Configuration network_;
    std::vector<Choice> choices_;
};

} // namespace slotwise
