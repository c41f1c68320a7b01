#pragma once

#include "engine/base/message.h"
#include "engine/model/query.h"
#include "engine/model/witness.h"

namespace slotwise {

/// What a witness shows, where its end does not say it all: how an endless run goes on, or which promise is broken.
struct Story {
    struct Mark {
        std::optional<std::size_t> step; ///< unset: time alone
        Rational time;
        Message what;
    };

    Message text; ///< empty if there is nothing to tell
    std::vector<Mark> marks = {};
};

/// Requires that the checker has passed it with that target.
Story storyOf(const Model& model, const Witness& witness, const Formula& target);

} // namespace slotwise
