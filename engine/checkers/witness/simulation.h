#pragma once

#include "engine/checkers/witness/choices.h"

#include <random>

namespace slotwise {

/// So many processes of each template that has any number; in a net, so many tokens in each initial place.
Witness startOf(const Model& model, std::size_t size);

/// One of a few simple delays in `range`, which is not empty: its ends, and whole and half units between them.
Rational randomDelay(const DelayRange& range, std::mt19937& random);

/// What can happen next, at the end of a computation.
class Simulation {
public:
    /// Requires that the checker passes `computation`. `model` must outlive the simulation, and so must
    /// `budget`. With one, all that lists the choices may throw Interrupted.
    Simulation(const Model& model, Witness computation, Budget* budget = nullptr);

    const Witness& computation() const { return computation_; }
    const Configuration& network() const { return network_; }
    const std::vector<Choice>& choices() const { return choices_; }
    DelayRange delays() const { return network_.delays(); }

    /// Set if time is bounded and no process can move before that bound, or if time stands still for a process
    /// that cannot move.
    std::optional<Message> timelock() const;

    /// For certain.
    bool isDeadlocked() const;

    /// These throw Error, with the obstacle, if they are not possible. take() first waits as long as it must.
    void wait(const Rational& delay);
    void take(const Choice& choice);
    /// Returns false in a timelock.
    bool takeRandom(std::mt19937& random);

private:
    void takeAfter(const Rational& delay, Choice choice);
    void listChoices();

    const Model* model_;
    Witness computation_;
    Configuration network_;
    std::vector<Choice> choices_;
};

} // namespace slotwise
