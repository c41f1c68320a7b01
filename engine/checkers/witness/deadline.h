#pragma once

#include "engine/base/rational.h"
#include "engine/model/model.h"

namespace slotwise {

/// When time must stop, unless someone moves.
struct Deadline {
    Rational time;
    bool reachable = true; ///< false under a strict bound
    ProcessId process = 0;

    bool operator<(const Deadline& other) const
    {
        if (time != other.time)
            return time < other.time;
        return std::pair(reachable, process) < std::pair(other.reachable, other.process);
    }
};

} // namespace slotwise
