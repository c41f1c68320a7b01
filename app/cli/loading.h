#pragma once

#include "app/cli/commands.h"
#include "engine/format/model_file.h"
#include "engine/import/import.h"

#include <functional>

namespace slotwise::cli {

struct LoadedModel : ModelFile {
    std::vector<Message> changes = {}; ///< by an import, and by resizing
    /// From the syntax in which the user types a query to that of the model. Throws InputError.
    std::function<std::string(const std::string&)> translate = [](const std::string& query) { return query; };
    QueryNotes notesOn = {}; ///< of a typed query, if it is in another tool's terms
};

/// Imports the file if it is another tool's, resizes it and sets its constants, as the options say. Throws Error
/// with all of the model's errors, and prints its warnings and what was changed. Faults in its queries are left to
/// the caller.
LoadedModel loadModel(const Options& options);

} // namespace slotwise::cli
