#pragma once

#include "engine/language/foreign_text.h"
#include "engine/language/syntax.h"

#include <map>

namespace slotwise {

/// On one line. Its comments stay, as /* */, if `withComments`.
std::string flattened(std::string_view code, bool withComments = true);

/// Writes the lexemes of a text evenly spaced, with new words for some stretches of it.
class Rewording {
public:
    void replace(Span span, std::string word) { words_[span.begin] = {span.end, std::move(word)}; }
    std::string of(std::string_view text, Span span) const;

private:
    std::map<std::size_t, std::pair<std::size_t, std::string>> words_;
};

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
    /// As a model file has it.
    std::string respelt() const;

private:
    ForeignText foreign_;
    std::string_view quantifier_;
    Syntax formula_;
    Span formulaSpan_;
};

} // namespace slotwise
