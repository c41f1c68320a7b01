#pragma once

#include "engine/interop/xml.h"

#include <algorithm>
#include <span>

namespace slotwise {

/// A piece of the C-like text that UPPAAL's labels and declarations, and both tools' queries, are written in.
struct CodeWord {
    std::string_view text;
    bool isName = false;

    bool is(std::initializer_list<std::string_view> spellings) const
    {
        return std::ranges::count(spellings, text) > 0;
    }
};

using CodeWords = std::span<const CodeWord>;

/// An element's text as lexemes, without its comments.
class Code {
public:
    /// Throws InputError if its brackets do not match, or nest too deep.
    Code(const Xml& xml, Passage passage);
    Code(const Xml& xml, pugi::xml_node element) : Code(xml, Xml::textOf(element)) {}
    Code(const Code&) = delete; // the lexemes point into it
    Code& operator=(const Code&) = delete;

    CodeWords all() const { return lexemes_; }
    Span placeOf(const CodeWord& lexeme) const
    {
        return xml_.placeOf(passage_, static_cast<std::size_t>(lexeme.text.data() - passage_.text.data()));
    }

private:
    const Xml& xml_;
    Passage passage_;
    std::vector<CodeWord> lexemes_;
};

/// Just past the lexeme `at`, or past the bracket that closes it.
std::size_t after(CodeWords lexemes, std::size_t at);
/// At the separators outside brackets. Empty parts are left out.
std::vector<CodeWords> split(CodeWords lexemes, std::initializer_list<std::string_view> separators);
/// As written, cut short for a message. Requires some.
std::string quote(CodeWords lexemes);
/// Appends a word or a sign, with a space unless it clings.
void appendWord(std::string& text, std::string_view word);

} // namespace slotwise
