#pragma once

#include "engine/model/model.h"
#include "engine/syntax/language/syntax.h"

namespace slotwise {

/// Prints what was parsed in a model of the paper's automaton kinds so that a general network reads it alike. There
/// `!` binds more tightly than a comparison, `==` does not chain, and a constant or a channel hides a location or
/// a word such as `time`. Constants keep their names.
class GeneralSpelling {
public:
    /// The expressions were read from `text` without a fault. Both must outlive it.
    GeneralSpelling(std::string_view text, const Model& model);

    /// A guard or an invariant.
    std::string constraint(const Syntax& expression) const;
    std::string resets(const Syntax& expression) const;
    /// Of a query.
    std::string condition(const Syntax& expression) const;
    /// The time, a count or a named process's clock.
    std::string quantity(const Syntax& expression) const;

private:
    std::string textOf(const Syntax& expression) const { return std::string(expression.span.in(text_)); }
    std::string arithmetic(const Syntax& expression) const;
    std::string comparison(const Syntax& expression, bool isOfQuery) const;
    bool isQuantity(const Syntax& expression) const;
    /// One of our words, in a case that no name of the model has.
    std::string unhidden(std::string word) const;

    std::string_view text_;
    std::set<std::string, std::less<>> locations_;
    std::set<std::string, std::less<>> names_; ///< of all kinds
};

} // namespace slotwise
