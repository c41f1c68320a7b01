#pragma once

#include "engine/checkers/witness/configuration.h"
#include "engine/checkers/witness/delay_range.h"

namespace slotwise {

/// An edge that leaves where a process is, with others to take part if it needs them.
struct Choice {
    Move move;
    std::optional<Message> obstacle = {}; ///< what blocks it now
    std::optional<DelayRange> after = {}; ///< the delays after which it is enabled, if there are any
    std::vector<Move> moves = {};         ///< then, the whole step
    bool joinsLastStep = false;           ///< a receiver hears the broadcast that has just been sent
};

/// The delays that the invariants allow.
DelayRange delaysOf(const Configuration& network);

/// Those after which a process passes the guard and the target's invariant of its edge, whoever else is needed.
DelayRange delaysFor(const Model& model, const Configuration& network, Move move);

/// For all the ways to make one step.
Budget budgetForAChoice();

/// For each process and edge, the ways to take it. A sender has two, with nobody and with everybody, and a receiver
/// one with each sender; any other set of receivers is made by joining `last`, the step before. The list is for a
/// user: it says what is blocked, and is cut short where it gets long.
std::vector<Choice> choicesOf(const Model& model, const Configuration& network, const Step* last);

/// The same in a general network. A broadcast has a choice for each stretch of time in which the same processes
/// hear it, and for each order of them that can matter. A function that does not end blocks its step.
/// Throws Interrupted if there is a budget for the `whole` list, and it runs out.
std::vector<Choice> generalChoicesOf(Configuration network, Budget* whole = nullptr);

// The rest is for the checker. It needs only one way to make a step, but must miss no step. Where that is too much
// work, it throws Interrupted with tooManyWays(). The work counts against the network's budget too.

Message tooManyWays();

/// Some of `delays` after which one step is possible; nothing if no step is, after any of them.
std::optional<DelayRange> generalOpeningWithin(const DelayRange& delays, Configuration network);

/// Whether no step is possible, now or after any delay.
bool isDeadlocked(const Configuration& network);

/// The delay past which the network is deadlocked. Nothing if it already is, or if waiting never makes it so.
std::optional<Rational> lastChanceOf(const Configuration& network);

} // namespace slotwise
