#pragma once

#include "engine/language/problem.h"

#include <functional>
#include <optional>
#include <vector>

namespace slotwise {

enum class Unsupported : std::uint8_t { Refuse, Drop };

enum class Reading : std::uint8_t {
    AsWritten, ///< with the file's own meaning
    Copies,    ///< any number of processes or tokens, in the paper's class
};

/// A query in another tool's syntax.
struct ForeignQuery {
    std::string text;
    std::string note = {};
    Span place = {};
};

/// Those of a `.q` file: one a line, with the comment before it as its note. Throws InputError.
std::vector<ForeignQuery> queriesIn(std::string_view text);

/// What its author should know of how a query is read. It never throws.
using QueryNotes = std::function<std::vector<Message>(const std::string& query)>;

struct ImportOptions {
    /// Unset: as copies if that takes the file, or if what it does not take may be dropped; else as written.
    std::optional<Reading> reading = {};
    Unsupported unsupported = Unsupported::Refuse;
    std::optional<std::vector<ForeignQuery>> queries = {}; ///< in place of the file's
};

struct Import {
    struct Change {
        Span place; ///< in the other tool's file
        Message what;
        bool isOfQuery = false; ///< then it is that query's place
    };

    std::string text; ///< a usable model file, which lists the changes in comments too
    std::vector<Change> changes;
    Reading reading = Reading::AsWritten;
    /// From the syntax in which this reading takes a typed query to that of a model file. Throws InputError.
    std::function<std::string(const std::string&)> translate = [](const std::string& query) { return query; };
    /// Of a typed query.
    QueryNotes notesOn = [](const std::string&) { return std::vector<Message>(); };
    /// From a place in `text` to one in the other tool's file.
    std::function<Span(Span)> originOf = {};
};

/// Whether a file's text is another tool's, by its content.
bool needsImport(std::string_view text);

/// Of a file of UPPAAL's, TAPAAL's or TChecker's, decoded as decodeText() does. Throws InputError.
Import importModel(std::string_view text, const ImportOptions& options);
/// As copies.
Import importModel(std::string_view text, Unsupported unsupported);

} // namespace slotwise
