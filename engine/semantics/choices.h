#pragma once

#include "engine/semantics/configuration.h"
#include "engine/semantics/delay_range.h"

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

/// A list for a user has each choice of companions and says what is blocked, and is cut short where it gets long. A
/// judge needs only one way to make a step, but must miss no step; where that is too much work, it throws
/// Interrupted.
enum class Purpose : std::uint8_t { Listing, Judging };

/// What it is interrupted with.
Message tooManyWays();

/// For each process and edge, the ways to take it. A sender has two, with nobody and with everybody, and a receiver
/// one with each sender; any other set of receivers is made by joining `last`, the step before.
std::vector<Choice> choicesOf(const Model& model, const Configuration& network, const Step* last, Purpose purpose);

/// The same in a general network. A broadcast has a choice for each stretch of time in which the same processes
/// hear it. A function that does not end blocks its step.
std::vector<Choice> generalChoicesOf(Configuration network, Purpose purpose);

/// For each choice that can be taken, the delays after which it can. A network without any is deadlocked. Throws
/// Interrupted.
std::vector<DelayRange> openDelaysOf(const Configuration& network);

} // namespace slotwise
