#pragma once

#include "engine/model/query.h"
#include "engine/syntax/dtn/mention.h"
#include "engine/syntax/dtn/source.h"
#include "engine/syntax/language/syntax.h"

#include <memory>

namespace slotwise {

/// Reads the parts of queries in one text, against a model that is finished but for its observers. All throw
/// InputError.
class FormulaReader {
public:
    virtual ~FormulaReader() = default;

    virtual Formula condition(Span span) = 0;
    virtual Quantity quantity(Span span) = 0;
    /// One that a clock can be compared with.
    virtual Constant constant(Span span) = 0;
    /// `Train1.ask`
    virtual FiredAtom event(const Value& value) = 0;
};

/// The parts of queries about the paper's kinds, as they were parsed.
struct QuerySyntax {
    std::vector<Syntax> conditions;
    std::vector<Syntax> quantities;
};

// What is read adds to `mentions` and `syntax`, if they are given. All must outlive the reader.

/// A general network has one space of names, so there a query is an expression like any other.
std::unique_ptr<FormulaReader> generalFormulaReader(std::string_view text, const Model& model,
                                                    std::vector<Mention>* mentions);
/// In the paper's kinds a location, a clock and a constant may share a name, which means what its place calls for.
std::unique_ptr<FormulaReader> paperFormulaReader(std::string_view text, const Model& model,
                                                  std::vector<Mention>* mentions, QuerySyntax* syntax);

inline std::unique_ptr<FormulaReader> formulaReaderFor(std::string_view text, const Model& model,
                                                       std::vector<Mention>* mentions,
                                                       QuerySyntax* syntax = nullptr)
{
    return model.isGeneral() ? generalFormulaReader(text, model, mentions)
                             : paperFormulaReader(text, model, mentions, syntax);
}

} // namespace slotwise
