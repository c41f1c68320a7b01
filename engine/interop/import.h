#pragma once

#include "engine/syntax/language/problem.h"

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
    bool isInactive = false; ///< it may speak of what is switched off, which is no fault
    std::optional<Message> whyUnasked =
        {}; ///< set if its file already tells that it is of a sort that is not answered
};

/// Refuses a query that is of a sort that Slotwise does not answer. Any other InputError is the query's own fault.
class UnaskedQuery : public InputError {
public:
    explicit UnaskedQuery(Message why) : InputError({}, std::move(why)) {}
};

/// Those of a `.q` file: one a line, with the comment before it as its note. Throws InputError.
std::vector<ForeignQuery> queriesIn(std::string_view text);

/// What its author should know of how a query is read. It never throws.
using QueryNotes = std::function<std::vector<Message>(const std::string& query)>;

struct ImportOptions {
    Reading reading = Reading::AsWritten; ///< readingsFor() says which to ask for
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
    /// Of the queries that `text` keeps though they cannot be read, in their order.
    std::vector<Change> queryFaults = {};
    std::size_t queriesLeftOut = 0;
    std::size_t faultyQueriesLeftOut = 0; ///< since a model file would read them, though the other tool would not
};

/// What a file is read for.
enum class Errand : std::uint8_t {
    Questions, ///< `check`, `replay`, `certify` and the window: they are about the file's own meaning
    Layers,    ///< the other commands and `--every-transition`: they get the most out of the paper's class
};

/// The one policy on how to read another tool's file, unless the user chooses: the readings to try, in their order.
/// A later one serves only where those before do not take the file, or what is asked of it.
std::vector<Reading> readingsFor(Errand errand, std::string_view text, Unsupported unsupported);

/// Whether a file's text is another tool's, by its content.
bool needsImport(std::string_view text);

/// Of a file of UPPAAL's, TAPAAL's or TChecker's, decoded as decodeText() does. Throws InputError.
Import importModel(std::string_view text, const ImportOptions& options);
/// As copies.
Import importModel(std::string_view text, Unsupported unsupported);

} // namespace slotwise
