#pragma once

#include "engine/portfolio/check.h"
#include "engine/portfolio/layers/summary_file.h"
#include "engine/portfolio/sweep.h"

#include <string>
#include <vector>

namespace slotwise::cli {

/// In rising order of precedence, which is not that of their numbers.
enum class Status : std::uint8_t { Fine, Unknown, Violated, BadInput };

int exitStatus(Status status);

struct Options {
    std::string file;
    std::string witnessFile; ///< to read
    std::string output;
    std::string certificate; ///< to write with `check`, and to read with `certify`
    std::vector<std::string> queries;
    std::string queryFile;
    std::map<std::string, Constant> constants;
    std::vector<SweepAxis> sweep;
    bool divergent = false;
    bool json = false;
    bool asWritten = false;
    bool asCopies = false;
    bool strict = false;
    bool everySize = false; ///< `--processes any`
    bool dropUnsupported = false;
    bool everyTransition = false;
    std::optional<NetworkKind> kind; ///< to convert to
    SummaryForm form = SummaryForm::Compact;
    CheckOptions check;
    Limits limits;
};

/// Each may throw Error, which means bad input.
Status runCheck(const Options& options);
Status runOccupancy(const Options& options);
Status runLayers(const Options& options);
Status runSummary(const Options& options);
Status runReplay(const Options& options);
Status runCertify(const Options& options);
Status runConvert(const Options& options);

} // namespace slotwise::cli
