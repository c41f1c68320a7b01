#pragma once

#include "engine/syntax/dtn/model_file.h"

namespace slotwise {

struct Conversion {
    std::string text;           ///< a model file
    std::vector<Message> notes; ///< what each reduction preserves, and what was left out
};

/// Requires a usable file. The queries whose answers are preserved go along. Throws Error.
Conversion convert(const ModelFile& file, NetworkKind to);

} // namespace slotwise
