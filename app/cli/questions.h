#pragma once

#include "app/cli/loading.h"

namespace slotwise::cli {

/// A query, or why it cannot be read.
struct Asked {
    std::string text;
    std::variant<Query, Message> content;
    std::string unresized = {};      ///< how it reads before the file is resized, if it is
    std::vector<Message> notes = {}; ///< on how it is read, with their places

    const Query* query() const { return std::get_if<Query>(&content); }
};

/// Of a query in the syntax of the file's own tool. `origin` names it in messages.
Asked questionIn(const std::string& origin, const std::string& typed, const LoadedModel& file,
                 const CheckOptions& options = {});

/// Those that are given, or else the file's. Throws Error if there are none.
std::vector<Asked> questionsOf(const Options& options, const LoadedModel& file);

} // namespace slotwise::cli
