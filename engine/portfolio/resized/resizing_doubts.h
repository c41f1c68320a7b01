#pragma once

#include "engine/portfolio/resized/file_as_written.h"

namespace slotwise {

/// To a verdict on the resized `query` that no witness backs: what the file has not been able to confirm.
void addDoubts(Answer& answer, const FileAsWritten& file, const Query& query, const CheckOptions& options,
               const Budget& budget);

} // namespace slotwise
