#pragma once

#include "engine/model/model.h"
#include "engine/syntax/dtn/expression.h"

namespace slotwise {

/// Prints what was parsed in a model of the paper's automaton kinds so that a general network reads it alike. There
/// `!` binds more tightly than a comparison, `==` does not chain, and a constant or a channel hides a location or
/// a word such as `time`. Constants keep their names.
class GeneralSpelling {
public:
    /// The expressions were read from `text` without a fault. Both must outlive it.
    GeneralSpelling(std::string_view text, const Model& model);

    /// A guard or an invariant.
    std::string constraint(const Expression& expression) const;
    std::string resets(const Expression& expression) const;
    /// Of a query.
    std::string condition(const Expression& expression) const;
    /// The time, a count or a named process's clock.
    std::string quantity(const Expression& expression) const;

private:
    std::string textOf(const Expression& expression) const { return std::string(expression.span.in(text_)); }
    std::string arithmetic(const Expression& expression) const;
    std::string comparisons(const Expression& chain, bool isOfQuery) const;
    bool isQuantity(const Expression& expression) const;
    /// One of our words, in a case that no name of the model has.
    std::string unhidden(std::string word) const;

    std::string_view text_;
    std::set<std::string, std::less<>> locations_;
    std::set<std::string, std::less<>> names_; ///< of all kinds
};

} // namespace slotwise
