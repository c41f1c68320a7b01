#pragma once

#include "app/cli/commands.h"
#include "engine/checkers/certificate/translation.h"
#include "engine/interop/import.h"
#include "engine/portfolio/resized/resizing.h"
#include "engine/syntax/dtn/model_file.h"

#include <functional>

namespace slotwise::cli {

struct LoadedModel : ModelFile {
    std::vector<Message> changes = {};   ///< by an import, and by resizing
    std::optional<Reading> reading = {}; ///< if it is another tool's file
    /// From the syntax in which the user types a query to that of a model file, before any resizing. Throws
    /// InputError.
    std::function<std::string(const std::string&)> translate = [](const std::string& query) { return query; };
    QueryNotes notesOn = {}; ///< of a typed query, if it is in another tool's terms
    /// Of an import's queries that cannot be read, in their order and with their places.
    std::vector<Message> queryFaults = {};
    std::size_t queriesLeftOut = 0;
    std::size_t faultyQueriesLeftOut = 0;
    bool hasWarnings = false; ///< about the text of a model file
    /// If it is resized: how, and from what.
    std::optional<Resizing> resizing = {};
    std::optional<ModelFile> unresized = {};

    /// Those that have made the model of the file.
    proof::Translations translations() const;
};

/// Whether a command can be carried out on the file as it has been read.
using Suits = std::function<bool(const LoadedModel&)>;

/// Imports the file if it is another tool's, sets its constants and resizes it, as the options say. Of the readings
/// for `errand` it takes the first that loads and `suits`, or else the first. Throws Error with all of the model's
/// errors, and prints its warnings and what was changed. Faults in its queries are left to the caller.
LoadedModel loadModel(const Options& options, Errand errand, const Suits& suits = {});

} // namespace slotwise::cli
