#pragma once

#include "engine/portfolio/layers/summary_model.h"
#include "engine/syntax/dtn/model_file.h"

namespace slotwise {

/// Those of `original` that its summary answers alike: they name no location, and need no process to be absent.
std::vector<Query> queriesForSummary(const ModelFile& original);

/// The summary of `original` as a `.dtn` text, with those queries. Throws Error if that file would not open.
std::string toText(const SummaryModel& summary, SummaryForm form, const ModelFile& original);

} // namespace slotwise
