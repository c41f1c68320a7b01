#pragma once

#include "engine/syntax/language/foreign_text.h"
#include "engine/syntax/language/syntax.h"

#include <map>
#include <set>

namespace slotwise {

/// On one line. Its comments stay, as /* */, if `withComments`.
std::string flattened(std::string_view code, bool withComments = true);

/// `word` in a mix of cases that is none of `taken`. A query takes `deadlock` or `true` in any case, but a name
/// that is spelt just so goes first. Throws InputError if all are taken.
std::string freeSpelling(std::string_view word, const std::set<std::string>& taken);

/// The part `span` of `text` with one blank between its lexemes, and with `patches`, which replace whole lexemes.
std::string evenlySpaced(std::string_view text, Span span, Patches patches = {});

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
    ForeignText foreign_;
    std::string_view quantifier_;
    Syntax formula_;
    Span formulaSpan_;
};

} // namespace slotwise
