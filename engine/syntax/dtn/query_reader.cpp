#include "engine/syntax/dtn/query_reader.h"

#include "engine/model/named_parties.h"
#include "engine/model/terms.h"
#include "engine/syntax/dtn/general_query.h"
#include "engine/syntax/dtn/temporal_reader.h"
#include "engine/syntax/language/lexemes.h"
#include "engine/syntax/language/names.h"

#include <array>
#include <exception>
#include <ranges>
#include <utility>

namespace slotwise {
namespace {

using Kind = Expression::Kind;
using Connective = Formula::Connective;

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
    : text_(text), model_(model), syntax_(syntax)
{
    const auto addScope = [&](const Automaton& automaton) {
        Scope& scope = scopes_.emplace_back(text, model, automaton, mentions);
        for (ClockId clock = 0; clock < automaton.clocks.size(); ++clock)
            scope.declare(SymbolKind::Clock, automaton.clocks[clock], clock);
        for (LocationId location = 0; location < automaton.locations.size(); ++location)
            scope.declare(SymbolKind::Location, automaton.locations[location].name, location);
    };
    addScope(model);
    for (const Edge& edge : model.edges)
        if (!edge.label.empty())
            scopes_[0].declare(SymbolKind::Label, edge.label, 0);
    for (std::uint32_t i = 0; i < model.observers.size(); ++i) {
        scopes_[0].declare(SymbolKind::Observer, model.observers[i].name, i);
        addScope(model.observers[i]);
    }
}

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
        query.formula.node = RefutedAtom{temporal(rest)};
    } else {
        throw InputError(span, Message::tr("A query begins with E<> (can happen), A[] (always holds), A<>, E[], "
                                           "sup, inf or mitl, or has --> (leads to) in its middle."));
    }
    if (query.divergent && !query.isAboutRuns())
        throw InputError({rest.end, span.end}, Message::tr("Only A<>, E[] and --> can be 'divergent'."));
    return query;
}

Expression QueryReader::parsed(Span span, std::vector<Expression> QuerySyntax::* role) const
{
    Expression expression = parseExpression(text_, span);
    if (syntax_)
        (syntax_->*role).push_back(expression);
    return expression;
}

Formula QueryReader::condition(Span span) const
{
    if (const std::size_t arrow = span.in(text_).find("-->"); arrow != std::string_view::npos)
        throw InputError(
            {span.begin + arrow, span.begin + arrow + 3},
            Message::tr("'-->' stands once, between two conditions, and in a query without a quantifier."));
    return model_.program ? readGeneralFormula(text_, span, model_, scopes_[0].mentions())
                          : formula(parsed(span, &QuerySyntax::conditions));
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
    query.quantity = model_.program ? readGeneralQuantity(text_, span, model_, scopes_[0].mentions())
                                    : quantity(parsed(span, &QuerySyntax::quantities));
    const std::vector<Lexeme> words = lexemesOf(text_, span, Script::Foreign);
    query.quantity.atom.wording = Span{words.front().span.begin, words.end()[-2].span.end}.in(text_);
}

Temporal QueryReader::temporal(Span span) const
{
    const auto event = [this](Span own) -> FiredAtom {
        if (model_.program)
            return readEvent(Parser(text_, own).condition(), model_, scopes_[0].mentions());
        const Expression member = parseExpression(text_, own);
        if (member.kind != Kind::Member || ownerOf(member).first.owner != NamedAtom::Owner::Process)
            throw InputError(own, Message::tr("Expected a process and a label here, such as %1.ask.").arg("P1"));
        return {std::get<FiredAtom>(fired(member.operands[1]).node).label, ownerOf(member).first.index};
    };
    const auto constant = [this](Span own) {
        if (model_.program)
            return readGeneralConstant(text_, own, model_, scopes_[0].mentions());
        const Expression value = parseExpression(text_, own);
        scopes_[0].mentionValues(value);
        return scopes_[0].constant(value);
    };
    return readTemporal(text_, span, {event, constant});
}

Quantity QueryReader::quantity(const Expression& expression) const
{
    if (model_.isMarked && !isQuantity(expression) && countsIn(expression) > 0)
        return {{sum(expression)}};
    if (!isQuantity(expression))
        throw InputError(expression.span,
                         Message::tr("Expected time, count(location) or a named process's clock (P1.x) here."));
    if (expression.kind == Kind::Name)
        return {{TimeAtom()}};
    if (expression.kind == Kind::Call)
        return {{CountAtom{location(expression.operands[1])}}};
    auto [named, scope] = ownerOf(expression);
    named.condition = ClockAtom{.clock = scope->resolve(SymbolKind::Clock, expression.operands[1]), .minus = {}};
    return {{named}};
}

Formula QueryReader::connected(Connective connective, std::span<const Expression> operands) const
{
    // Every operand is read before a fault is passed on, so that a rename finds all the names that it can.
    Formula result{connective};
    std::exception_ptr firstFault;
    int faults = 0;
    for (const Expression& operand : operands) {
        try {
            result.operands.push_back(formula(operand));
        } catch (const InputError&) {
            firstFault = firstFault ? firstFault : std::current_exception();
            if (++faults == 8)
                break;
        }
    }
    if (firstFault)
        std::rethrow_exception(firstFault);
    return result;
}

Formula QueryReader::formula(const Expression& expression) const
{
    switch (expression.kind) {
    case Kind::And:
        return connected(Connective::And, expression.operands);
    case Kind::Or:
        return connected(Connective::Or, expression.operands);
    case Kind::Not:
        return connected(Connective::Not, expression.operands);
    case Kind::Arrow: {
        Formula implication = connected(Connective::Or, expression.operands);
        for (std::size_t i = 0; i + 1 < implication.operands.size(); ++i)
            implication.operands[i] = negation(std::move(implication.operands[i]));
        return implication;
    }
    case Kind::Comparison: {
        Formula chain{Connective::And};
        for (std::size_t i = 1; i < expression.operands.size(); ++i)
            chain.operands.push_back(comparison(expression.operands[i - 1], expression.operands[i]));
        return chain;
    }
    default:
        return atom(expression);
    }
}

LocationId QueryReader::location(const Expression& name) const
{
    const LocationId id = scopes_[0].resolve(SymbolKind::Location, name);
    if (model_.locations[id].isTransition)
        throw InputError(name.span, Message::tr("'%1' is a transition, and holds no tokens. Ask for fired(%1).")
                                        .arg(model_.locations[id].name));
    return id;
}

Formula QueryReader::fired(const Expression& name) const
{
    const Scope& model = scopes_[0];
    model.resolve(model_.isNet() ? SymbolKind::Location : SymbolKind::Label, name);
    if (!model.find(SymbolKind::Label, model.textOf(name)))
        throw InputError(name.span, Message::tr("'%1' is not a transition with arcs.").arg(model.textOf(name)));
    return {FiredAtom{std::string(model.textOf(name))}};
}

Formula QueryReader::atom(const Expression& expression) const
{
    const Scope& model = scopes_[0];
    if (expression.kind == Kind::Name) {
        const std::string_view name = model.textOf(expression);
        if (!model.find(SymbolKind::Location, name) && (isKeyword(name, "true") || isKeyword(name, "false")))
            return {isKeyword(name, "true") ? Connective::And : Connective::Or};
        if (!model.find(SymbolKind::Location, name) && isKeyword(name, "deadlock"))
            return {DeadlockAtom()};
        return {CountAtom{location(expression)}};
    }
    if (expression.kind == Kind::Call && isKeyword(model.textOf(expression.operands[0]), "fired"))
        return fired(expression.operands[1]);
    if (expression.kind == Kind::Member) {
        auto [named, scope] = ownerOf(expression);
        named.condition = scope->resolve(SymbolKind::Location, expression.operands[1]);
        return {named};
    }
    throw InputError(
        expression.span,
        Message::tr("Expected a condition: a location, fired(label), count(location) >= 2 or time <= 5."));
}

bool QueryReader::isQuantity(const Expression& expression) const
{
    const Scope& model = scopes_[0];
    return expression.kind == Kind::Member ||
           (expression.kind == Kind::Call && isKeyword(model.textOf(expression.operands[0]), "count")) ||
           (expression.kind == Kind::Name && isKeyword(model.textOf(expression), "time"));
}

std::size_t QueryReader::countsIn(const Expression& expression) const
{
    if (expression.kind == Kind::Call)
        return isQuantity(expression) ? 1 : 0;
    std::size_t counts = 0;
    for (const Expression& operand : expression.operands)
        counts += countsIn(operand);
    return counts;
}

/// Of the tokens in several places.
Term QueryReader::sum(const Expression& expression) const
{
    if (countsIn(expression) == 0) {
        scopes_[0].mentionValues(expression);
        return Term::number(scopes_[0].constant(expression));
    }
    if (expression.kind == Kind::Call)
        return {.op = Term::Op::Count,
                .value = static_cast<Datum>(location(expression.operands[1])),
                .range = {0, maxProcesses}};
    if ((expression.kind != Kind::Sum && expression.kind != Kind::Product && expression.kind != Kind::Negative) ||
        expression.operands.size() > maxNesting ||
        std::ranges::count(expression.operands, Operator::Divide, &Expression::before) > 0)
        throw InputError(
            expression.span,
            Message::tr("Counts can be added, subtracted and multiplied, up to %1 in a row.").arg(maxNesting));
    Term total = sum(expression.operands[0]);
    for (const Expression& operand : expression.operands | std::views::drop(1))
        total = combined(operand.before == Operator::Plus    ? Term::Op::Add
                         : operand.before == Operator::Minus ? Term::Op::Subtract
                                                             : Term::Op::Multiply,
                         std::move(total), sum(operand));
    return expression.kind == Kind::Negative ? combined(Term::Op::Negate, std::move(total)) : total;
}

Formula QueryReader::comparison(const Expression& left, const Expression& right) const
{
    const Scope& model = scopes_[0];
    if (model_.isMarked && (countsIn(left) + countsIn(right) > 1 ||
                            (countsIn(left) + countsIn(right) == 1 && !isQuantity(left) && !isQuantity(right)))) {
        const Term::Op op =
            right.before == Operator::Unequal ? Term::Op::Unequal : operatorFor(relationBefore(right));
        return {.node = combined(op, sum(left), sum(right)),
                .wording = std::string(Span{left.span.begin, right.span.end}.in(text_))};
    }
    const bool swapped = !isQuantity(left);
    const Expression& side = swapped ? right : left;
    const Expression& value = swapped ? left : right;
    if (!isQuantity(side))
        throw InputError(left.span, Message::tr("A query compares time, count(location) or a named process's clock "
                                                "(P1.x) with a constant."));
    const bool unequal = right.before == Operator::Unequal;
    const Relation written = unequal ? Relation::Equal : relationBefore(right);
    const Relation relation = swapped ? mirrored(written) : written;
    model.mentionValues(value);

    const Quantity what = quantity(side);
    Formula result = what.compared(relation, model.constant(value));
    return unequal ? negation(std::move(result)) : result;
}

std::pair<NamedAtom, const Scope*> QueryReader::ownerOf(const Expression& member) const
{
    const Scope& model = scopes_[0];
    if (model_.isNet())
        throw InputError(member.span, Message::tr("The tokens of a Petri net have no names. Ask for a place, "
                                                  "count(place), fired(transition) or the time."));
    if (const auto process = model_.instanceNamed(model.textOf(member.operands[0])))
        return {{NamedAtom::Owner::Process, *process, {}}, &model};
    const std::uint32_t observer = model.resolve(SymbolKind::Observer, member.operands[0]);
    return {{NamedAtom::Owner::Observer, observer, {}}, &scopes_[observer + 1]};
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
