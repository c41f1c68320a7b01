#pragma once

#include "app/cli/questions.h"

namespace slotwise::cli {

/// `check --sweep`. Throws Error.
Status runSweep(const Options& options, const LoadedModel& file, const std::vector<Asked>& questions);

} // namespace slotwise::cli
