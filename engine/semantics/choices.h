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

/// Whether one way to make a joint step will do, with the companions who can first.
enum class Companions : std::uint8_t { First, Each };

/// For each process and edge, the ways to take it. A sender has two, with nobody and with everybody, and a receiver
/// one with each sender; any other set of receivers is made by joining `last`, the step before.
std::vector<Choice> choicesOf(const Model& model, const Configuration& network, const Step* last,
                              Companions companions);

/// The same in a general network. A broadcast has a choice for each stretch of time in which the same processes
/// hear it. A function that does not end blocks its step.
std::vector<Choice> generalChoicesOf(Configuration network);

/// For each choice that can be taken, the delays after which it can. A network without any is deadlocked.
std::vector<DelayRange> openDelaysOf(const Configuration& network);

} // namespace slotwise
