#pragma once

#include "engine/format/model_file.h"
#include "engine/summary/summary_model.h"

namespace slotwise {

/// Those of `original` that its summary answers alike: they name no location, and need no process to be absent.
std::vector<Query> queriesForSummary(const ModelFile& original);

/// The summary of `original` as a `.dtn` text, with those queries. Throws Error if that file would not open.
std::string toText(const SummaryModel& summary, SummaryForm form, const ModelFile& original);

} // namespace slotwise
