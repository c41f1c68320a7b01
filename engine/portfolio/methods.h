#pragma once

#include "engine/portfolio/method_id.h"
#include "engine/portfolio/question.h"

namespace slotwise {

/// How far a method that may never end is to go. Its declaration says which of these it reads.
struct Effort {
    std::optional<std::uint64_t> work = {};
    std::optional<std::size_t> sizes = {};  ///< how many, from the smallest network on
    std::optional<std::size_t> tokens = {}; ///< in place of that: how many a net may have at once
};

/// One way to decide a question. When it runs is up to a MethodSchedule.
struct Method {
    /// What it can say, beside "inconclusive". Anything else is an internal fault.
    enum class Concludes : std::uint8_t { Either, OnlyReached, OnlyUnreachable };

    MethodId id = {};
    std::string_view spelling = {};
    Features needs = {};    ///< all of these
    Features refuses = {};  ///< any of these
    bool takesRuns = false; ///< else it refuses Deadlock and Liveness too
    Concludes concludes = Concludes::Either;
    /// It rules a target out only by meeting every state, and so every step that would leave a range.
    bool isExhaustive = false;
    Outcome (*run)(Question&, const Effort&, Budget&) = nullptr; ///< throws Interrupted

    bool takes(const Question& question) const
    {
        return question.features.hasAll(needs) && !question.features.hasAny(refuses) &&
               (takesRuns || !question.isAboutRuns());
    }
};

const Method& methodWith(MethodId id);

} // namespace slotwise
