#include "engine/syntax/language/lexemes.h"

#include "engine/syntax/language/lexical.h"

#include <algorithm>
#include <array>

namespace slotwise {
namespace grammar {
namespace {

struct Lexer : Cursor {
    std::vector<Lexeme> lexemes = {};
};

Message unclosedComment(std::string_view)
{
    return Message::tr("This comment is never closed with '*/'.");
}

Message strayCharacter(std::string_view found)
{
    return Message::tr("Did not expect '%1' here.").arg(found);
}

struct LongComment : seq<string<'/', '*'>, until<string<'*', '/'>>> {};
struct UnclosedComment : seq<at<string<'/', '*'>>, Fail<unclosedComment>> {};
template <typename Break, typename Character>
struct Filler : sor<Blank, Break, seq<sor<one<'#'>, two<'/'>>, until<sor<Break, eof>, Character>>, LongComment,
                    UnclosedComment> {};
struct ForeignFiller : sor<space, Blank, seq<one<'\\'>, Blanks, one<'\n'>>, seq<two<'/'>, until<eolf>>, LongComment,
                           UnclosedComment> {};

struct WordLexeme : Word {};
struct NumberLexeme : seq<plus<digit>, opt<one<'.'>, plus<digit>>, star<NameTail>> {};
struct LongSign
    : sor<seq<sor<two<'<'>, two<'>'>>, opt<one<'='>>>, seq<one<'<', '>'>, one<'?'>>, string<'-', '-', '>'>,
          seq<one<'<', '>', '=', '!', ':', '+', '-', '*', '/', '%', '&', '|', '^'>, one<'='>>,
          seq<one<'='>, one<'<', '>'>>, string<'-', '>'>, two<'+'>, two<'-'>, two<'*'>, two<'&'>, two<'|'>> {};
struct MathSign : utf8::one<U'≤', U'⩽', U'≥', U'⩾', U'≠', U'∧', U'∨', U'¬', U'→', U'←', U'−'> {};
struct SignLexeme : sor<LongSign,
                        one<'<', '>', '=', '!', ':', '+', '-', '*', '/', '%', '&', '|', '^', '?', '.', ',', ';',
                            '(', ')', '[', ']', '{', '}', '\''>,
                        MathSign> {};
template <typename Break, typename Character>
struct Lexemes
    : until<eof, sor<Filler<Break, Character>, WordLexeme, NumberLexeme, SignLexeme, Fail<strayCharacter>>> {};

struct PaperNumber : sor<seq<plus<digit>, opt<one<'.'>, star<digit>>>, seq<one<'.'>, plus<digit>>> {};
struct PaperSign
    : sor<string<'-', '>'>, seq<one<'<', '>', '=', '!', ':'>, one<'='>>, seq<one<'='>, one<'<', '>'>>,
          string<'<', '>'>, two<'&'>, two<'|'>,
          one<'<', '>', '=', '!', ':', '+', '-', '*', '/', '&', '|', '.', ',', ';', '(', ')'>, MathSign> {};
struct PaperLexemes : until<eof, sor<Blank, WordLexeme, PaperNumber, PaperSign, Fail<strayCharacter>>> {};

struct ForeignWord : seq<Word, star<sor<NameTail, one<'$', '#'>>>> {};
struct TextLexeme : seq<one<'"'>, until<one<'"'>, not_one<'\n'>>> {};
struct StrayLexeme : sor<utf8::any, any> {};
struct ForeignLexemes
    : until<eof, sor<ForeignFiller, ForeignWord, NumberLexeme, SignLexeme, TextLexeme, StrayLexeme>> {};

template <Lexeme::Kind Kind>
struct AddLexeme {
    static void apply(const auto& in, Lexer& lexer)
    {
        using Spelling = std::pair<std::string_view, std::string_view>;
        static constexpr auto plain = std::to_array<Spelling>({{"≤", "<="},
                                                               {"⩽", "<="},
                                                               {"≥", ">="},
                                                               {"⩾", ">="},
                                                               {"≠", "!="},
                                                               {"∧", "&&"},
                                                               {"∨", "||"},
                                                               {"¬", "!"},
                                                               {"→", "->"},
                                                               {"←", ":="},
                                                               {"−", "-"}});
        const std::string_view text = in.string_view();
        const bool isMathSign = Kind == Lexeme::Kind::Sign && text.size() > 1 && (text[0] & 0x80) != 0;
        const auto known = isMathSign ? std::ranges::find(plain, text, &Spelling::first) : plain.end();
        lexer.lexemes.push_back({Kind, lexer.spanOf(in), known == plain.end() ? text : known->second});
    }
};

template <typename Rule>
struct Lex : nothing<Rule> {};
template <>
struct Lex<WordLexeme> : AddLexeme<Lexeme::Kind::Word> {};
template <>
struct Lex<NumberLexeme> : AddLexeme<Lexeme::Kind::Number> {};
template <>
struct Lex<SignLexeme> : AddLexeme<Lexeme::Kind::Sign> {};
template <>
struct Lex<PaperNumber> : AddLexeme<Lexeme::Kind::Number> {};
template <>
struct Lex<PaperSign> : AddLexeme<Lexeme::Kind::Sign> {};
template <>
struct Lex<ForeignWord> : AddLexeme<Lexeme::Kind::Word> {};
template <>
struct Lex<TextLexeme> : AddLexeme<Lexeme::Kind::Text> {};
template <>
struct Lex<StrayLexeme> : AddLexeme<Lexeme::Kind::Sign> {};

} // namespace
} // namespace grammar

std::vector<Lexeme> lexemesOf(std::string_view text, Span span, Script script)
{
    using namespace grammar;
    Lexer lexer{{text}};
    lexer.lexemes.reserve(8);
    Input in(text.data() + span.begin, text.data() + span.end, "");
    if (script == Script::Paper)
        parse<PaperLexemes, Lex>(in, lexer);
    else if (script == Script::Quoted)
        parse<Lexemes<string<'\\', 'n'>, sor<two<'\\'>, any>>, Lex>(in, lexer);
    else if (script == Script::Plain)
        parse<Lexemes<one<'\n'>, any>, Lex>(in, lexer);
    else
        parse<ForeignLexemes, Lex>(in, lexer);
    lexer.lexemes.push_back({.span = {span.end, span.end}});
    return std::move(lexer.lexemes);
}

} // namespace slotwise
