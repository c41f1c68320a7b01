#pragma once

#include "engine/model/query.h"
#include "engine/syntax/dtn/scope.h"

namespace slotwise {

/// The parts of queries about the paper's kinds, as they were parsed.
struct QuerySyntax {
    std::vector<Expression> conditions;
    std::vector<Expression> quantities;
};

/// Reads the queries in one text against a finished model.
class QueryReader {
public:
    /// Each query that is read adds to `mentions` and `syntax`, if they are given.
    QueryReader(std::string_view text, const Model& model, std::vector<Mention>* mentions = nullptr,
                QuerySyntax* syntax = nullptr);

    /// Throws InputError.
    Query read(Span span) const;

private:
    Expression parsed(Span span, std::vector<Expression> QuerySyntax::* role) const;
    Formula condition(Span span) const;
    Formula ofEachMoment(Span span) const;
    void readBound(Span span, Query& query) const;
    Temporal temporal(Span span) const;
    Quantity quantity(const Expression& expression) const;
    Formula formula(const Expression& expression) const;
    Formula connected(Formula::Connective connective, std::span<const Expression> operands) const;
    LocationId location(const Expression& name) const;
    Formula fired(const Expression& name) const;
    Formula atom(const Expression& expression) const;
    Formula comparison(const Expression& left, const Expression& right) const;
    std::size_t countsIn(const Expression& expression) const;
    Term sum(const Expression& expression) const;
    bool isQuantity(const Expression& expression) const;
    std::pair<NamedAtom, const Scope*> ownerOf(const Expression& member) const;

    std::string_view text_;
    const Model& model_;
    QuerySyntax* syntax_;
    std::vector<Scope> scopes_; ///< the model's, then the observers'
};

/// Reads a query that stands by itself. Throws InputError.
Query readQuery(std::string_view text, const Model& model);

/// The universal safety of each transition that has arcs: `A[] !fired(t)`.
std::vector<std::string> safetyQueries(const Model& net);

} // namespace slotwise
