#pragma once

#include "engine/portfolio/methods.h"

namespace slotwise {

/// One line of a schedule: a method, for which of the questions that it takes, and with how much effort.
class Attempt {
public:
    explicit Attempt(const Method& method) : method_(method) {}
    explicit Attempt(MethodId id) : Attempt(methodWith(id)) {}

    /// Only for a question with one of these, or with none of them.
    Attempt when(Features anyOf) const;
    Attempt unless(Features anyOf) const;
    Attempt with(const Effort& effort) const;

    const Method& method() const { return method_; }
    bool isFor(const Question& question) const;
    /// Requires that it is for the question. Throws Interrupted.
    Outcome run(Question& question, Budget& budget) const;

private:
    Method method_;
    Features when_;
    Features unless_;
    Effort effort_;
};

/// They run one after the other, until one decides the question.
using Attempts = std::vector<Attempt>;

/// Who runs when. The first three are lanes, which take turns.
struct MethodSchedule {
    Attempts leading = {};
    /// Gets half as much work as the leading lane, and ends with it.
    Attempts coarse = {};
    /// Gets half as much too, and threshold::workAfterTheLeaders once the leading lane has given up.
    Attempts helping = {};
    /// The helping lane goes on with these, but not before the leading one has given up.
    Attempts afterwards = {};
};

/// For a question of the user's.
MethodSchedule usualSchedule();

/// For a question about every size of one of the paper's kinds, that a method asks in place of its own.
Attempts attemptsOnTheLayers();

} // namespace slotwise
