#pragma once

#include "engine/syntax/dtn/model_file.h"

namespace slotwise {

/// The statements of the model itself, of one template, or of one observer.
struct Section {
    StatementId opening = 0;
    std::vector<StatementId> statements = {};
};

struct Sections {
    Section top;
    std::vector<Section> templates = {};
    std::vector<Section> observers = {};
};

/// Reports the statements that do not belong where they stand, and notes the blocks in `file`.
Sections splitSections(ModelFile& file, NetworkKind kind);

/// Those of `section` that have one of `keywords`, in the order of the text.
Section only(const Section& section, std::initializer_list<Keyword> keywords, const Source& source);

} // namespace slotwise
