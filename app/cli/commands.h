#pragma once

#include "engine/base/budget.h"

#include <string>
#include <vector>

namespace slotwise::cli {

/// In rising order of precedence, which is not that of their numbers.
enum class Outcome : std::uint8_t { Fine, Unknown, Violated, BadInput };

int exitStatus(Outcome outcome);

struct Options {
    std::string file;
    std::string witnessFile;
    std::vector<std::string> queries;
    bool json = false;
    Limits limits;
};

/// Each may throw Error, which means bad input.
Outcome runCheck(const Options& options);
Outcome runOccupancy(const Options& options);
Outcome runLayers(const Options& options);
Outcome runReplay(const Options& options);

} // namespace slotwise::cli
