#include "engine/interop/code.h"

#include "engine/format/expression.h"
#include "engine/language/lexical.h"

namespace slotwise {
namespace {

namespace code {

using namespace grammar;

struct Comment : sor<seq<two<'/'>, until<eolf>>, seq<string<'/', '*'>, until<sor<string<'*', '/'>, eof>>>> {};
struct Name : seq<Word, star<sor<NameTail, one<'$', '#'>>>> {};
struct Sign : sor<string<'-', '-', '>'>, seq<one<'<', '>', '=', '!', ':', '+', '-', '*', '/'>, one<'='>>, two<'&'>,
                  two<'|'>, two<'+'>, two<'<'>, two<'>'>, string<'<', '>'>> {};
struct Other
    : sor<seq<digit, star<sor<alnum, one<'.'>>>>, seq<one<'"'>, until<sor<one<'"'>, eof>>>, Sign, utf8::any, any> {
};
struct Whole : star<sor<space, Blank, Comment, Name, Other>> {};

template <typename Rule>
struct Collect : nothing<Rule> {};
template <typename Rule>
    requires std::same_as<Rule, Name> || std::same_as<Rule, Other>
struct Collect<Rule> {
    static void apply(const auto& in, std::vector<CodeWord>& lexemes)
    {
        lexemes.push_back({in.string_view(), std::same_as<Rule, Name>});
    }
};

} // namespace code

int nesting(const CodeWord& lexeme)
{
    return lexeme.is({"(", "[", "{"}) ? 1 : lexeme.is({")", "]", "}"}) ? -1 : 0;
}

} // namespace

Code::Code(const Xml& xml, Passage passage) : xml_(xml), passage_(std::move(passage))
{
    grammar::Input in(passage_.text.data(), passage_.text.data() + passage_.text.size(), "");
    grammar::parse<code::Whole, code::Collect>(in, lexemes_);
    std::vector<const CodeWord*> open;
    for (const CodeWord& lexeme : lexemes_) {
        if (nesting(lexeme) > 0)
            open.push_back(&lexeme);
        if (open.size() > maxNesting)
            throw InputError(placeOf(lexeme),
                             Message::tr("This is nested deeper than the limit of %1.").arg(maxNesting));
        if (nesting(lexeme) < 0 && open.empty())
            throw InputError(placeOf(lexeme), Message::tr("Did not expect '%1' here.").arg(lexeme.text));
        if (nesting(lexeme) < 0)
            open.pop_back();
    }
    if (!open.empty())
        throw InputError(placeOf(*open.back()), Message::tr("This '%1' is never closed.").arg(open.back()->text));
}

std::size_t after(CodeWords lexemes, std::size_t at)
{
    for (int depth = 0; at < lexemes.size();) {
        depth += nesting(lexemes[at++]);
        if (depth <= 0)
            break;
    }
    return at;
}

std::vector<CodeWords> split(CodeWords lexemes, std::initializer_list<std::string_view> separators)
{
    std::vector<CodeWords> parts;
    for (std::size_t first = 0, at = 0; first < lexemes.size(); at = after(lexemes, at)) {
        if (at < lexemes.size() && !lexemes[at].is(separators))
            continue;
        if (at > first)
            parts.push_back(lexemes.subspan(first, at - first));
        first = at + 1;
    }
    return parts;
}

std::string quote(CodeWords lexemes)
{
    std::string text = excerpt({lexemes.front().text.begin(), lexemes.back().text.end()});
    std::ranges::replace(text, '\n', ' ');
    return text;
}

void appendWord(std::string& text, std::string_view word)
{
    if (!text.empty() && word != ")" && text.back() != '(' && text.back() != '!')
        text += ' ';
    text += word;
}

} // namespace slotwise
