#pragma once

#include "engine/check/layer_engine.h"

namespace slotwise {

struct CheckOptions {
    Engine engine = Engine::Auto;
    std::optional<std::size_t> processes = {}; ///< unset: every number
    bool fewest = false;

    bool operator==(const CheckOptions&) const = default;
};

} // namespace slotwise
