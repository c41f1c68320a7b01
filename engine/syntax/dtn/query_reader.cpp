#include "engine/syntax/dtn/query_reader.h"

#include "engine/model/named_parties.h"
#include "engine/syntax/dtn/temporal_reader.h"
#include "engine/syntax/language/lexemes.h"
#include "engine/syntax/language/names.h"

namespace slotwise {
namespace {

/// Takes `symbols` off the front of `rest`, in any case and with any blanks among them.
bool consume(std::string_view text, Span& rest, std::string_view symbols)
{
    std::size_t at = rest.begin;
    for (std::size_t i = 0; i < symbols.size(); ++i, ++at) {
        while (at < rest.end && (text[at] == ' ' || text[at] == '\t' || text.substr(at, 2) == "\u00A0"))
            at += text[at] == '\xC2' ? 2 : 1;
        if (at >= rest.end || !isKeyword(text.substr(at, 1), symbols.substr(i, 1)))
            return false;
    }
    rest.begin = at;
    return true;
}

/// Takes `word` off the front of `rest`, if one of `signs` follows it. Without signs, it must not be used as a
/// name.
bool consumeWord(std::string_view text, Span& rest, std::string_view word, std::string_view signs)
{
    const std::vector<Lexeme> all = lexemesOf(text, rest, Script::Foreign);
    const bool found = all.size() > 1 && isKeyword(all[0].text, word) &&
                       (signs.empty() ? all[1].text != "." && all[1].text != "-->"
                                      : signs.find(all[1].text) != std::string_view::npos);
    rest.begin = found ? all[0].span.end : rest.begin;
    return found;
}

} // namespace

QueryReader::QueryReader(std::string_view text, const Model& model, std::vector<Mention>* mentions,
                         QuerySyntax* syntax)
    : text_(text), model_(model), parts_(formulaReaderFor(text, model, mentions, syntax))
{}

Query QueryReader::read(Span span) const
{
    using enum Query::Quantifier;
    Query query{std::string(span.in(text_)), Possibly, {}};
    Span rest = span;
    if (const std::size_t brace = query.text.rfind('{'); brace != std::string::npos) {
        Span tail{span.begin + brace, span.end};
        query.divergent = consume(text_, tail, "{divergent}") &&
                          tail.in(text_).find_first_not_of(" \t") == std::string_view::npos;
        rest.end = query.divergent ? span.begin + brace : rest.end;
    }
    const std::size_t arrow = rest.in(text_).find("-->");
    if (const bool isAlways = consume(text_, rest, "a[]"); isAlways || consume(text_, rest, "e<>")) {
        query.quantifier = isAlways ? Always : Possibly;
        query.formula = condition(rest);
    } else if (const bool isEventually = consume(text_, rest, "a<>"); isEventually || consume(text_, rest, "e[]")) {
        query.quantifier = isEventually ? Eventually : PossiblyAlways;
        query.formula = ofEachMoment(rest);
    } else if (arrow != std::string_view::npos) {
        query.quantifier = LeadsTo;
        query.premise = ofEachMoment({rest.begin, rest.begin + arrow});
        query.formula = ofEachMoment({rest.begin + arrow + 3, rest.end});
    } else if (const bool isSupremum = consumeWord(text_, rest, "sup", ":{");
               isSupremum || consumeWord(text_, rest, "inf", ":{")) {
        query.quantifier = isSupremum ? Supremum : Infimum;
        readBound(rest, query);
    } else if (consumeWord(text_, rest, "mitl", "")) {
        query.quantifier = Mitl;
        query.formula.node = RefutedAtom{readTemporal(text_, rest, *parts_)};
    } else {
        throw InputError(span, Message::tr("A query begins with E<> (can happen), A[] (always holds), A<>, E[], "
                                           "sup, inf or mitl, or has --> (leads to) in its middle."));
    }
    if (query.divergent && !query.isAboutRuns())
        throw InputError({rest.end, span.end}, Message::tr("Only A<>, E[] and --> can be 'divergent'."));
    return query;
}

Formula QueryReader::condition(Span span) const
{
    if (const std::size_t arrow = span.in(text_).find("-->"); arrow != std::string_view::npos)
        throw InputError(
            {span.begin + arrow, span.begin + arrow + 3},
            Message::tr("'-->' stands once, between two conditions, and in a query without a quantifier."));
    return parts_->condition(span);
}

Formula QueryReader::ofEachMoment(Span span) const
{
    Formula result = condition(span);
    if (!NamedParties(model_, result).observers.empty())
        throw InputError(span, Message::tr("A query about endless runs cannot name an observer."));
    return result;
}

void QueryReader::readBound(Span span, Query& query) const
{
    if (consume(text_, span, "{")) {
        const std::size_t length = span.in(text_).find('}');
        if (length == std::string_view::npos)
            throw InputError({span.begin - 1, span.begin}, Message::tr("This '{' is never closed."));
        query.formula = condition({span.begin, span.begin + length});
        span.begin += length + 1;
    }
    if (!consume(text_, span, ":"))
        throw InputError(span, Message::tr("Expected ':' here, and then a clock, the time or an integer."));
    query.quantity = parts_->quantity(span);
    const std::vector<Lexeme> words = lexemesOf(text_, span, Script::Foreign);
    query.quantity.atom.wording = Span{words.front().span.begin, words.end()[-2].span.end}.in(text_);
}

Query readQuery(std::string_view text, const Model& model)
{
    return QueryReader(text, model).read({0, text.size()});
}

std::vector<std::string> safetyQueries(const Model& net)
{
    const std::set<std::string> connected = net.labels();
    std::vector<std::string> queries;
    for (const Location& location : net.locations)
        if (location.isTransition && connected.contains(location.name))
            queries.push_back("A[] !fired(" + location.name + ")");
    return queries;
}

} // namespace slotwise
