#pragma once

#include "engine/syntax/language/foreign_text.h"
#include "engine/syntax/language/syntax.h"

namespace slotwise {

/// A query of UPPAAL's that is about what can happen, and no game or estimate. Throws InputError.
class UppaalQuery {
public:
    /// `text` must outlive it.
    explicit UppaalQuery(std::string_view text);

    /// "E<>" or "A[]"; empty for any other.
    std::string_view quantifier() const { return quantifier_; }
    /// These two are of one with a quantifier.
    const Syntax& formula() const { return formula_; }
    Span formulaSpan() const { return formulaSpan_; }
    /// As a model file has it, in which `deadlock` is to be spelt so.
    std::string respelt(std::string_view deadlock = "deadlock") const;
    /// The QueryNotes of UPPAAL's syntax.
    static std::vector<Message> notesOn(const std::string& text);

private:
    void parse(Span span);
    void parseBound(const std::vector<Lexeme>& all);

    ForeignText foreign_;
    std::string_view quantifier_;
    Syntax formula_;
    Span formulaSpan_;
};

} // namespace slotwise
