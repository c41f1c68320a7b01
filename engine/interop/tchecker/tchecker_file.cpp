#include "engine/interop/tchecker/tchecker_file.h"

#include "engine/syntax/language/lexical.h"
#include "engine/syntax/language/syntax.h"

namespace slotwise {
namespace grammar::tck {
namespace {

struct Lines : Cursor {
    std::vector<TCheckerLine> lines = {};
    Span key = {};
};

Message strayInLine(std::string_view found)
{
    return Message::tr("Did not expect '%1' here.").arg(found);
}

struct Comment : seq<one<'#'>, star<not_one<'\n'>>> {};
struct Gap : star<sor<space, Comment>> {};
struct Id : plus<sor<alnum, one<'_', '.'>>> {};
struct Kind : Id {};
struct Field : seq<opt<one<'+', '-'>>, Id, opt<Blanks, one<'@'>, Blanks, Id, opt<Blanks, one<'?'>>>> {};
struct Key : Id {};
struct Value : star<not_one<':', '{', '}', '#'>> {};
struct Attribute : seq<Key, Gap, sor<one<':'>, Fail<strayInLine>>, Value> {};
struct Attributes : seq<one<'{'>, Gap, opt<list<Attribute, seq<one<':'>, Gap>>>, sor<one<'}'>, Fail<strayInLine>>> {
};
struct Line : seq<Kind, star<Blanks, one<':'>, Blanks, sor<Field, Fail<strayInLine>>>, Blanks, opt<Attributes>,
                  Blanks, opt<Comment>, sor<eolf, Fail<strayInLine>>> {};
struct File : seq<Gap, until<eof, sor<Line, Fail<strayInLine>>, Gap>> {};

template <typename Rule>
struct Collect : nothing<Rule> {};
template <typename Rule>
    requires std::same_as<Rule, Kind> || std::same_as<Rule, Field> || std::same_as<Rule, Key> ||
             std::same_as<Rule, Value>
struct Collect<Rule> {
    static void apply(const auto& in, Lines& found)
    {
        const Span span = found.spanOf(in);
        if constexpr (std::same_as<Rule, Kind>)
            found.lines.push_back({span});
        else if constexpr (std::same_as<Rule, Field>)
            found.lines.back().fields.push_back(span);
        else if constexpr (std::same_as<Rule, Key>)
            found.key = span;
        else
            found.lines.back().attributes.emplace(found.key.in(found.text), std::pair(found.key, span));
    }
};

} // namespace
} // namespace grammar::tck

namespace {

class StatementParser : public Parser {
public:
    using Parser::Parser;

    bool read()
    {
        const std::size_t start = at_;
        for (; next().kind != Lexeme::Kind::End; ++at_)
            isBody_ = isBody_ || next().text == "local" || next().text == "while" || next().text == "end";
        at_ = start;
        sequence();
        expectEnd();
        return isBody_;
    }

private:
    void reword(std::string_view word, std::string text)
    {
        foreign_->respelling.replace(next().span, std::move(text));
        expect(word);
    }

    bool endsHere() const
    {
        return next().kind == Lexeme::Kind::End || next().text == "end" || next().text == "else";
    }

    void sequence()
    {
        const Nested level(*this);
        do {
            one();
            const char* inUpdate = next(1).kind == Lexeme::Kind::End ? "" : ", ";
            if (next().text == ";")
                reword(";", isBody_ ? ";" : inUpdate);
            else if (!endsHere())
                expect(";");
            else if (isBody_)
                foreign_->respelling.close(since(0).end, ";");
        } while (!endsHere());
    }

    void one()
    {
        if (next().text == "nop") {
            reword("nop", "0");
        } else if (next().text == "local") {
            reword("local", "int32_t");
            declarator();
        } else if (next().text == "if" || next().text == "while") {
            const bool isLoop = next().text == "while";
            reword(next().text, isLoop ? "while (" : "if (");
            foreignCondition();
            reword(isLoop ? "do" : "then", ") {");
            sequence();
            if (!isLoop && next().text == "else") {
                reword("else", "} else {");
                sequence();
            }
            reword("end", "}");
        } else if (const Syntax assigned = assignment(); !assigned.is(Syntax::Kind::Assignment, "=")) {
            throw InputError(assigned.span,
                             Message::tr("This compares, and changes nothing. To assign, write '='."));
        }
    }

    bool isBody_ = false;
};

} // namespace

std::vector<TCheckerLine> linesOfTChecker(std::string_view text)
{
    grammar::tck::Lines found{{text}};
    grammar::Input in(text.data(), text.data() + text.size(), "");
    grammar::parse<grammar::tck::File, grammar::tck::Collect>(in, found);
    return std::move(found.lines);
}

bool parseTCheckerStatements(ForeignText& foreign, Span span)
{
    return StatementParser(foreign, span).read();
}

} // namespace slotwise
