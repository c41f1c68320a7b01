#pragma once

#include "engine/format/model_file.h"
#include "engine/summary/summary_model.h"

namespace slotwise {

/// The summary of `original` as a `.dtn` text, with those of its queries that speak of labels, observers and the
/// time alone. Throws Error if that file would not open.
std::string toText(const SummaryModel& summary, SummaryForm form, const ModelFile& original);

} // namespace slotwise
