#pragma once

#include "engine/syntax/dtn/model_file.h"
#include "engine/syntax/language/patches.h"

#include <map>

namespace slotwise {

/// Collects changes to a source, and makes them all at once. The text around them stays byte for byte.
class Rewrite {
public:
    explicit Rewrite(const Source& source) : source_(source) {}

    /// Sets `key: value`, where `value` is already spelt for the file. An empty one removes the attribute.
    /// Once for each key.
    void setAttribute(StatementId statement, std::string_view key, std::string_view value);
    void setFlag(StatementId statement, std::string_view key, bool present);
    void setHead(StatementId statement, std::string_view head);
    /// Must not overlap another change.
    void replace(Span span, std::string_view text);
    void remove(StatementId statement);
    /// Adds `keyword rest` after the statements of its sort: to the model, or to the template or observer that
    /// opens at `within`.
    void add(Keyword keyword, std::string_view rest, std::optional<StatementId> within = {});

    std::string result() const;

private:
    /// Keys, each with its attribute's new text, which is empty if it is to go.
    using Changes = std::vector<std::pair<std::string, std::string>>;

    void rewriteBlock(StatementId id, const Changes& changes, Patches& patches) const;
    /// The statement that new ones of that sort follow, if any.
    const Statement* lastBefore(std::optional<StatementId> within, Keyword keyword) const;
    void addStatements(Patches& patches) const;

    const Source& source_;
    Patches replacements_;
    std::map<StatementId, Changes> changes_;
    std::map<std::pair<std::optional<StatementId>, Keyword>, std::string> additions_;
};

/// Any text as a value, in quotes.
std::string quotedValue(std::string_view text);

/// A typed expression as a value: in the plain spelling, and quoted if it would break out of its place.
std::string expressionValue(std::string_view typed);

/// The same for a query, in which the braces of `sup{φ}: e` need no quotes.
std::string queryValue(std::string_view typed);

/// What follows `declare` or `system`: in braces, or quoted while its own braces do not match.
std::string codeValue(std::string_view code);

/// Empty without one.
std::string pointValue(const std::optional<Point>& point);
std::string pointsValue(std::span<const Point> points);

/// The text with a name of the model's, or of the observer `owner`'s, changed from `from` to `to` wherever it is
/// used. Throws Error if `to` is no name, or is taken.
std::string renamed(const std::string& text, SymbolKind kind, std::string_view from, std::string_view to,
                    std::optional<std::uint32_t> owner = {});

/// The same for whatever a general network declares, by the key of its mentions.
std::string renamedSymbol(const std::string& text, const std::string& key, std::string_view to);

} // namespace slotwise
