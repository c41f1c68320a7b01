#pragma once

#include "engine/syntax/dtn/formula_reader.h"

namespace slotwise {

/// Reads the queries in one text against a finished model.
class QueryReader {
public:
    /// Each query that is read adds to `mentions` and `syntax`, if they are given.
    QueryReader(std::string_view text, const Model& model, std::vector<Mention>* mentions = nullptr,
                QuerySyntax* syntax = nullptr);

    /// Throws InputError.
    Query read(Span span) const;

private:
    Formula condition(Span span) const;
    Formula ofEachMoment(Span span) const;
    void readBound(Span span, Query& query) const;

    std::string_view text_;
    const Model& model_;
    std::unique_ptr<FormulaReader> parts_;
};

/// Reads a query that stands by itself. Throws InputError.
Query readQuery(std::string_view text, const Model& model);

/// The universal safety of each transition that has arcs: `A[] !fired(t)`.
std::vector<std::string> safetyQueries(const Model& net);

} // namespace slotwise
