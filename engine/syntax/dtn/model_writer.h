#pragma once

#include "engine/syntax/dtn/model_file.h"

namespace slotwise {

/// What a file says beside its model. The lists may be shorter than the model's.
struct Decoration {
    std::string title = {};
    std::string note = {};
    std::vector<Figure> locations = {};
    std::vector<Figure> edges = {};
    std::vector<std::string> queries = {};
};

/// One of the paper's kinds as a `.dtn` text. Throws Error if the model passes a limit of that format, since the
/// file would not open.
std::string toText(const Model& model, const Decoration& decoration = {});

} // namespace slotwise
