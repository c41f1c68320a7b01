#include "engine/syntax/dtn/source.h"

#include "engine/model/model.h"
#include "engine/syntax/language/lexical.h"

#include <algorithm>
#include <array>

namespace slotwise {
namespace {

constexpr auto keywords = std::to_array<std::string_view>({"slotwise", "network", "clocks", "const", "declare",
                                                           "location", "place", "transition", "edge", "arc", "note",
                                                           "template", "system", "observer", "end", "query"});

/// Of the '}' that closes the code which begins at `from`; npos if there is none.
std::size_t endOfCode(std::string_view text, std::size_t from)
{
    for (std::size_t at = from, depth = 0; (at = text.find_first_of("{}#/", at)) != std::string_view::npos;) {
        const std::string_view two = text.substr(at, 2);
        if (text[at] == '}' && depth-- == 0)
            return at;
        depth += text[at] == '{' ? 1 : 0;
        at = text[at] == '#' || two == "//" ? text.find('\n', at) : two == "/*" ? text.find("*/", at + 2) : at;
        if (at != std::string_view::npos)
            at += two == "/*" ? 2 : 1;
    }
    return std::string_view::npos;
}

Keyword keywordOf(std::string_view text, Span span)
{
    const std::string_view word = span.in(text);
    for (std::size_t i = 0; i < keywords.size(); ++i)
        if (isKeyword(word, keywords[i]))
            return static_cast<Keyword>(i);
    NearestName nearest(word);
    for (const std::string_view keyword : keywords)
        nearest.consider(keyword);
    throw InputError(span, nearest.appendedTo(Message::tr("Unknown statement '%1'.").arg(excerpt(word))));
}

/// Where to go on after a fault: past the block if the fault is inside one that closes, else on the next line.
std::size_t recoveryPoint(std::string_view text, const Statement& broken, std::size_t start)
{
    if (broken.block) {
        const std::size_t brace = text.find_first_of("{}", broken.block->begin + 1);
        if (brace != std::string_view::npos && text[brace] == '}')
            start = brace;
    }
    return std::min(text.find('\n', start), text.size() - 1) + 1;
}

} // namespace

namespace grammar {
namespace {

struct Draft : Cursor {
    slotwise::Statement statement = {};
    Value value = {};
};

Message expectedStatement(std::string_view found)
{
    return Message::tr("Expected a statement such as 'location' or 'edge', but found '%1'.").arg(found);
}

Message expectedLineEnd(std::string_view found)
{
    return Message::tr("Did not expect '%1' here. Write one statement on each line.").arg(found);
}

Message expectedQuote(std::string_view)
{
    return Message::tr("A closing quotation mark is missing here.");
}

Message expectedAttribute(std::string_view found)
{
    return found.empty() ? Message::tr("A closing '}' is missing.")
                         : Message::tr("Expected an attribute or '}', but found '%1'.").arg(found);
}

Message expectedSeparator(std::string_view found)
{
    if (found == ",")
        return Message::tr("Attributes are parted by ';', not by a comma.");
    return Message::tr("Did not expect '%1' here. Attributes are written { name: value; name: value }.").arg(found);
}

struct Comment : seq<one<'#'>, star<not_one<'\n'>>> {};
struct QuotedText : star<sor<seq<one<'\\'>, not_one<'\n'>>, not_one<'"', '\n'>>> {};
struct Quoted : seq<one<'"'>, QuotedText, sor<one<'"'>, Fail<expectedQuote>>> {};
struct BareCharacter : seq<not_at<Blank>, not_one<'{', '}', ';', '#', '\n'>> {};
struct Bare : star<Blanks, plus<BareCharacter>> {};
/// Of `sup{φ}: e`, whose braces open no block.
struct BoundHead : seq<sor<istring<'s', 'u', 'p'>, istring<'i', 'n', 'f'>>, Blanks, one<'{'>,
                       star<not_one<'{', '}', '\n'>>, one<'}'>, Blanks, one<':'>, Bare> {};
struct Head : sor<Quoted, BoundHead, Bare> {};
struct Key : Word {};
struct AttributeValue : sor<Quoted, Bare> {};
struct AttributeEnd : seq<Blanks, sor<at<one<';', '}', '#', '\n'>>, eof, Fail<expectedSeparator>>> {};
struct Attribute : seq<Key, opt<Blanks, one<':'>, Blanks, AttributeValue>, AttributeEnd> {};
struct OpenBrace : one<'{'> {};
struct CloseBrace : one<'}'> {};
struct Attributes : seq<OpenBrace, star<sor<Blank, one<';', '\n'>, Comment, Attribute>>,
                        sor<CloseBrace, Fail<expectedAttribute>>> {};
struct FirstWord : Word {};
struct Code {
    using rule_t = Code;
    using subs_t = empty_list;

    template <apply_mode, rewind_mode, template <typename...> class, template <typename...> class, typename In>
    static bool match(In& in, Draft& draft)
    {
        slotwise::Statement& statement = draft.statement;
        if ((statement.keyword != slotwise::Keyword::Declare && statement.keyword != slotwise::Keyword::System) ||
            in.empty() || in.peek_char() != '{')
            return false;
        const std::size_t open = draft.offsetOf(in.current());
        const std::size_t close = endOfCode(draft.text, open + 1);
        if (close == std::string_view::npos)
            throw InputError({open, open + 1}, Message::tr("This '{' is never closed."));
        statement.head = {.span = {open + 1, close}};
        statement.span.end = close + 1;
        in.bump(close + 1 - open);
        return true;
    }
};
struct Statement : seq<FirstWord, Blanks, sor<Code, seq<Head, opt<Blanks, Attributes>>>> {};
struct LineEnd : seq<star<sor<Blank, one<';'>>>, opt<Comment>, eolf> {};
struct Line
    : seq<Blanks,
          sor<LineEnd, seq<Statement, sor<LineEnd, seq<Blanks, Fail<expectedLineEnd>>>>, Fail<expectedStatement>>> {
};

template <typename Rule>
struct Collect : nothing<Rule> {};

template <typename Rule>
    requires std::same_as<Rule, QuotedText> || std::same_as<Rule, Bare> || std::same_as<Rule, BoundHead>
struct Collect<Rule> {
    static void apply(const auto& in, Draft& draft)
    {
        draft.value = {draft.spanOf(in), std::same_as<Rule, QuotedText>};
    }
};

template <>
struct Collect<FirstWord> {
    static void apply(const auto& in, Draft& draft)
    {
        draft.statement.span = draft.spanOf(in);
        draft.statement.keyword = keywordOf(draft.text, draft.statement.span);
    }
};

template <>
struct Collect<Head> {
    static void apply0(Draft& draft)
    {
        draft.statement.head = draft.value;
        draft.statement.span.end = draft.value.withQuotes().end;
    }
};

template <>
struct Collect<Key> {
    static void apply(const auto& in, Draft& draft)
    {
        draft.statement.attributes.push_back({draft.spanOf(in), {}});
    }
};

template <>
struct Collect<AttributeValue> {
    static void apply0(Draft& draft) { draft.statement.attributes.back().value = draft.value; }
};

template <>
struct Collect<OpenBrace> {
    static void apply(const auto& in, Draft& draft) { draft.statement.block = draft.spanOf(in); }
};

template <>
struct Collect<Attributes> {
    static void apply(const auto& in, Draft& draft)
    {
        draft.statement.block = draft.spanOf(in);
        draft.statement.span.end = draft.offsetOf(in.end());
    }
};

} // namespace
} // namespace grammar

std::string_view spelling(Keyword keyword)
{
    return keywords[static_cast<std::size_t>(keyword)];
}

bool fitsInBraces(std::string_view code)
{
    return endOfCode(std::string(code) + "}", 0) == code.size();
}

std::size_t limitOf(Keyword keyword)
{
    if (keyword == Keyword::Template)
        return maxProcesses;
    return keyword == Keyword::Location || keyword == Keyword::Place || keyword == Keyword::Transition
               ? maxLocations
               : maxEdges;
}

const Attribute* Source::attribute(StatementId statement, std::string_view key) const
{
    for (const Attribute& attribute : statements[statement].attributes)
        if (isKeyword(attribute.key.in(text), key))
            return &attribute;
    return nullptr;
}

std::string Source::textOf(const Value& value) const
{
    const std::string_view raw = value.span.in(text);
    std::string resolved;
    for (std::size_t i = 0; i < raw.size(); ++i) {
        const char next = value.quoted && raw[i] == '\\' && i + 1 < raw.size() ? raw[i + 1] : '\0';
        const bool escape = next == 'n' || next == '"' || next == '\\';
        resolved += !escape ? raw[i] : next == 'n' ? '\n' : next;
        i += escape ? 1 : 0;
    }
    return resolved;
}

std::string Source::attributeText(StatementId statement, std::string_view key) const
{
    const Attribute* found = attribute(statement, key);
    return found && found->value ? textOf(*found->value) : std::string();
}

std::optional<StatementId> Source::statementAt(std::size_t offset) const
{
    const auto found =
        std::ranges::lower_bound(statements, offset, {}, [](const Statement& s) { return s.span.end; });
    if (found == statements.end() || found->span.begin > offset)
        return std::nullopt;
    return static_cast<StatementId>(found - statements.begin());
}

Source parseSource(std::string text, std::vector<Problem>& problems)
{
    Source source{std::move(text), {}};
    const std::string_view all = source.text;

    std::array<std::size_t, keywords.size()> counts{};
    bool pastLimit = false;
    for (std::size_t offset = 0; offset < all.size() && problems.size() < maxProblems && !pastLimit;) {
        grammar::Draft draft{{all}};
        try {
            grammar::Input in(all.data() + offset, all.data() + all.size(), "");
            grammar::parse<grammar::Line, grammar::Collect>(in, draft);
            offset = draft.offsetOf(in.current());
            if (draft.statement.span.empty())
                continue;
            const Keyword keyword = source.statements.emplace_back(std::move(draft.statement)).keyword;
            pastLimit = ++counts[static_cast<std::size_t>(keyword)] > limitOf(keyword);
            if (pastLimit)
                problems.push_back({Severity::Error, source.statements.back().span,
                                    Message::tr("This passes the limit of %1 '%2' statements.")
                                        .arg(limitOf(keyword))
                                        .arg(spelling(keyword))});
        } catch (const InputError& error) {
            const auto& block = draft.statement.block;
            offset = recoveryPoint(all, draft.statement, offset);
            if (block && error.span().begin >= offset) // the block ran on into the following statements
                problems.push_back({Severity::Error, *block, Message::tr("This '{' is never closed.")});
            else
                problems.push_back({Severity::Error, error.span(), error.message()});
        }
    }
    if (pastLimit)
        source.statements.clear();
    source.isWhole = !pastLimit;
    return source;
}

} // namespace slotwise
