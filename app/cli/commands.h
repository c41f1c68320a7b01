#pragma once

#include "engine/check/check.h"
#include "engine/summary/summary_file.h"

#include <string>
#include <vector>

namespace slotwise::cli {

/// In rising order of precedence, which is not that of their numbers.
enum class Outcome : std::uint8_t { Fine, Unknown, Violated, BadInput };

int exitStatus(Outcome outcome);

struct Options {
    std::string file;
    std::string witnessFile; ///< to read
    std::string output;
    std::vector<std::string> queries;
    bool json = false;
    bool dropUnsupported = false;
    bool everyTransition = false;
    std::optional<NetworkKind> kind; ///< to convert to
    SummaryForm form = SummaryForm::Compact;
    CheckOptions check;
    Limits limits;
};

/// Each may throw Error, which means bad input.
Outcome runCheck(const Options& options);
Outcome runOccupancy(const Options& options);
Outcome runLayers(const Options& options);
Outcome runSummary(const Options& options);
Outcome runReplay(const Options& options);
Outcome runConvert(const Options& options);

} // namespace slotwise::cli
