#pragma once

#include "engine/portfolio/sweep.h"

namespace slotwise {

/// As answererFor(), but it resizes the file anew at each point, since resizing works constants into the code. The
/// queries are about the file as written. All must outlive it.
PointAnswerer resizingAnswererFor(const ModelFile& file, std::span<const std::string> queries,
                                  const CheckOptions& options);

} // namespace slotwise
