#include "engine/syntax/dtn/template_reader.h"

#include "engine/model/terms.h"
#include "engine/syntax/language/names.h"

namespace slotwise {
namespace {

std::span<const Syntax> listedIn(const Syntax& syntax)
{
    return syntax.is(Syntax::Kind::Chain, ",") ? std::span(syntax.parts) : std::span(&syntax, 1);
}

Syntax nameIn(const Expression& expression, std::string_view text)
{
    if (expression.kind != Expression::Kind::Name)
        throw InputError(expression.span, notAName(expression.span.in(text)));
    return {.kind = Syntax::Kind::Name, .span = expression.span, .word = expression.span.in(text)};
}

/// `x`, or `x := 3`.
Term resetOf(const Syntax& syntax, TypeChecker& checker)
{
    const bool assigns = syntax.is(Syntax::Kind::Assignment, "=");
    const Syntax& place = assigns ? syntax.parts[0] : syntax;
    Typed clock = checker.check(place);
    if (clock.type.kind != Type::Kind::Clock || !clock.isPlace)
        throw InputError(place.span, Message::tr("Only a clock can be reset. Change a variable under 'do'."));
    return assigns ? checker.effect(syntax) : combined(Term::Op::SetClock, std::move(clock.term), Term::number(0));
}

} // namespace

void readConstant(const StatementReader& reader, TypeChecker& checker)
{
    reader.allow({});
    reader.code({}, [&](Parser& parser) {
        Syntax whole = parser.expression();
        if (!(whole.is(Syntax::Kind::Assignment, "=") || whole.is(Syntax::Kind::Binary, "==")) ||
            whole.parts[0].kind != Syntax::Kind::Name)
            throw InputError(whole.span, Message::tr("A constant is defined as 'const NAME = VALUE'."));
        checker.declareConstant(whole.parts[0], std::move(whole.parts[1]));
    });
}

void settleConstants(const StatementReader& reader, TypeChecker& checker)
{
    for (const Syntax& name : checker.unsettledConstants())
        reader.guarded([&] { checker.settleConstant(name); });
}

void readDeclarations(const StatementReader& reader, TypeChecker& checker)
{
    reader.allow({});
    if (reader.statement().head.span.empty())
        return;
    reader.code({}, [&](Parser& parser) {
        if (reader.statement().keyword == Keyword::Declare) {
            parser.declarations(
                [&](const Syntax& declaration) { reader.guarded([&] { checker.declare(declaration); }); });
        } else {
            const Syntax clocks = parser.expression();
            for (const Syntax& name : listedIn(clocks)) {
                if (name.kind != Syntax::Kind::Name)
                    throw InputError(
                        name.span,
                        Message::tr(
                            "Expected the name of a clock. An array of them is declared as 'clock x[3];'."));
                checker.declareClock(name);
            }
        }
    });
}

TemplateReader::TemplateReader(ModelFile& file, Model& model, Outline& outline, const Section& section)
    : file_(file), model_(model), outline_(outline), section_(section),
      id_(static_cast<TemplateId>(model.templates.size())),
      firstLocation_(static_cast<LocationId>(model.locations.size())), start_(firstLocation_)
{
    const Span head = opening().statement().head.span;
    const std::string_view name = head.in(file.source.text);
    model.templates.push_back({.name = std::string(name)});
    const bool isNew = outline.addTemplate(id_);
    outline.mentionTemplate(id_, head.begin);
    if (!isName(name))
        opening().report(head, notAName(name));
    else if (isReservedWord(name))
        opening().report(head, Message::tr("'%1' is a word of the language, and cannot be a name here.").arg(name));
    else if (!isNew)
        opening().report(head, Message::tr("'%1' is already declared.").arg(name));
    opening().allow({"count", "parameters", "unused", "note"});
    opening().code("parameters", [&](Parser& parser) { parameters_ = parser.parameters(); });
    if (const Attribute* count = file.source.attribute(section.opening, "count"); count && !parameters_.empty())
        opening().report(count->span(), Message::tr("A template has parameters or a count, but not both."));

    for (const StatementId id : section.statements) {
        const Keyword keyword = at(id).statement().keyword;
        if (keyword == Keyword::Location)
            readLocation(id);
        else if (keyword == Keyword::Clocks || keyword == Keyword::Declare)
            (keyword == Keyword::Clocks ? file.templates[id_].clocks : file.templates[id_].code).push_back(id);
    }
    endLocation_ = static_cast<LocationId>(model.locations.size());
    // A statement that could not be parsed may well be the missing one.
    if (file.usable() && (start_ == endLocation_ || !model.locations[start_].initial))
        opening().report(opening().statement().span, start_ == endLocation_
                                                         ? Message::tr("There are no locations yet.")
                                                         : Message::tr("No location is marked 'initial'."));
}

void TemplateReader::readLocation(StatementId id)
{
    const StatementReader reader = at(id);
    reader.allow({"initial", "urgent", "committed", "invariant", "at", "label_at", "note"});
    const Figure figure = reader.figure();
    reader.head([&](const Expression& head) {
        const Syntax name = nameIn(head, file_.source.text);
        if (outline_.findLocation(id_, name.word))
            throw InputError(name.span, Message::tr("There is already a location called '%1'.").arg(name.word));
        const auto number = static_cast<LocationId>(model_.locations.size());
        const bool urgent = reader.flag("urgent");
        model_.locations.push_back({.name = std::string(name.word),
                                    .initial = reader.flag("initial"),
                                    .owner = id_,
                                    .urgency = reader.flag("committed") ? Location::Urgency::Committed
                                               : urgent                 ? Location::Urgency::Urgent
                                                                        : Location::Urgency::None});
        file_.locations.push_back(figure);
        outline_.addLocation(number);
        outline_.location(id_, name);
        if (!model_.locations.back().initial)
            return;
        if (start_ != number && model_.locations[start_].initial)
            throw InputError(file_.source.attribute(id, "initial")->key,
                             Message::tr("Only one location can be initial."));
        start_ = number;
    });
}

void TemplateReader::readEdges()
{
    firstEdge_ = static_cast<EdgeId>(model_.edges.size());
    for (const StatementId id : section_.statements)
        if (at(id).statement().keyword == Keyword::Edge)
            readEdge(id);
    endEdge_ = static_cast<EdgeId>(model_.edges.size());
}

/// The group of a channel is the variable that it lies in.
void TemplateReader::readGroup(const StatementReader& reader, std::string_view key, Edge::Role role, Edge& edge)
{
    reader.code(key, [&](Parser& parser) {
        const Syntax whole = parser.expression();
        const Syntax* name = &whole;
        while (role != Edge::Role::Member && !name->parts.empty())
            name = name->parts.data();
        if (name->kind != Syntax::Kind::Name)
            throw InputError(whole.span, notAName(whole.span.in(file_.source.text)));
        if (edge.role != Edge::Role::Alone)
            throw InputError(whole.span,
                             Message::tr("An edge sends, receives or has a rule, but only one of the three."));
        edge.role = role;
        edge.group = outline_.groupOf(name->word, model_.groups);
    });
}

void TemplateReader::readEdge(StatementId id)
{
    const StatementReader reader = at(id);
    reader.allow({"label", "select", "guard", "send", "receive", "rule", "needs", "do", "reset", "via", "straight",
                  "label_at", "note"});
    const std::string_view text = file_.source.text;
    Edge edge;
    const bool connected = reader.head([&](const Expression& head) {
        if (head.kind != Expression::Kind::Arrow || head.operands.size() != 2)
            throw InputError(head.span, Message::tr("An edge is written 'edge SOURCE -> TARGET'."));
        edge.source = outline_.location(id_, nameIn(head.operands[0], text));
        edge.target = outline_.location(id_, nameIn(head.operands[1], text));
    });
    reader.attribute("label", [&](const Expression& value) {
        edge.label = nameIn(value, text).word;
        outline_.mentionLabel(value.span);
    });
    readGroup(reader, "send", Edge::Role::Send, edge);
    readGroup(reader, "receive", Edge::Role::Receive, edge);
    readGroup(reader, "rule", Edge::Role::Member, edge);
    const Figure figure = reader.figure();
    if (!connected)
        return;
    file_.edges.push_back(figure);
    model_.edges.push_back(std::move(edge));
}

SystemReader::Header TemplateReader::header() const
{
    return {.parameters = parameters_,
            .hasCount = parameters_.empty() && file_.source.attribute(section_.opening, "count"),
            .isUnused = opening().flag("unused")};
}

std::optional<std::uint32_t> TemplateReader::count(TypeChecker& checker) const
{
    std::optional<std::uint32_t> count;
    opening().code("count", [&](Parser& parser) {
        const Syntax value = parser.expression();
        // The plain spelling is what the program writes, so no name may hide that one.
        const bool isHidden = value.word != "any" && checker.find(value.word);
        if (value.kind == Syntax::Kind::Name && isKeyword(value.word, "any") && !isHidden)
            return;
        const Datum number = checker.constant(value);
        if (number < 1 || number > static_cast<Datum>(maxProcesses))
            throw InputError(value.span,
                             Message::tr("A count is 'any', or lies between 1 and %1.").arg(maxProcesses));
        count = number;
    });
    return count;
}

Term TemplateReader::needs(const Syntax& syntax) const
{
    if (syntax.kind == Syntax::Kind::Chain && syntax.word != "||")
        throw InputError(
            syntax.span,
            Message::tr("A location guard lists alternatives: 'a || b' needs another process in a or in b."));
    if (syntax.kind != Syntax::Kind::Chain)
        return combined(Term::Op::AtLeast,
                        {.op = Term::Op::Count, .value = static_cast<Datum>(outline_.place(syntax, id_))},
                        Term::number(1));
    std::vector<Term> alternatives;
    alternatives.reserve(syntax.parts.size());
    for (const Syntax& part : syntax.parts)
        alternatives.push_back(needs(part));
    return combined(Term::Op::Or, std::move(alternatives));
}

EdgeCode TemplateReader::codeOf(EdgeId id, TypeChecker& checker)
{
    const StatementReader reader = at(file_.edges[id].statement);
    Edge& edge = model_.edges[id];
    const TypeChecker::Scoped scope(checker);
    EdgeCode code;
    reader.code("select", [&](Parser& parser) {
        for (const Syntax& binder : parser.binders()) {
            EdgeCode::Choice choice = checker.bindChoice(binder);
            if (code.selections() * choice.range.size() > static_cast<std::int64_t>(maxSelections))
                throw InputError(binder.span,
                                 Message::tr("This passes the limit of %1 ways to select.").arg(maxSelections));
            code.select.push_back(std::move(choice));
        }
    });
    for (const std::string_view key : {"send", "receive"}) {
        reader.code(key, [&](Parser& parser) {
            const Syntax syntax = parser.expression();
            Typed channel = checker.check(syntax);
            if (channel.type.kind != Type::Kind::Channel)
                throw InputError(syntax.span,
                                 Message::tr("Expected a channel here, not %1.").arg(describe(channel.type)));
            checker.requirePure(channel.term, syntax.span);
            code.channel = std::move(channel.term);
            code.urgent = channel.type.urgent;
            if (std::exchange(edge.channel, channel.type.channel) != channel.type.channel && instantiated_)
                throw InputError(
                    syntax.span,
                    Message::tr("This is a broadcast channel for some processes, and not for others."));
        });
    }
    reader.code("guard", [&](Parser& parser) {
        const Syntax syntax = parser.condition();
        code.guard = checker.condition(syntax);
        if (code.urgent && !code.guard.clocks.empty())
            throw InputError(syntax.span, Message::tr("An edge on an urgent channel cannot compare clocks."));
    });
    reader.code("needs", [&](Parser& parser) {
        Term partner = needs(parser.expression());
        code.guard.data = combined(Term::Op::And, std::move(code.guard.data), std::move(partner));
    });
    reader.code("do", [&](Parser& parser) {
        const Syntax updates = parser.expression();
        for (const Syntax& update : listedIn(updates)) {
            if (update.is(Syntax::Kind::Binary, "=="))
                reader.report(update.span, Message::tr("This compares, and changes nothing. To assign, write '='."),
                              Severity::Warning);
            code.update.operands.push_back(checker.effect(update));
        }
    });
    reader.code("reset", [&](Parser& parser) {
        const Syntax resets = parser.expression();
        for (const Syntax& reset : listedIn(resets))
            code.update.operands.push_back(resetOf(reset, checker));
    });
    return code;
}

Instantiation TemplateReader::instantiate(const Recipe& recipe, TypeChecker& checker)
{
    Instantiation code{.name = recipe.name,
                       .owner = id_,
                       .count = recipe.isCounted ? count(checker) : 1,
                       .firstLocation = firstLocation_,
                       .firstEdge = firstEdge_,
                       .start = start_};
    {
        const TypeChecker::Scoped scope(checker, code, model_.templates[id_].name);
        for (std::size_t i = 0; i < parameters_.size(); ++i)
            opening().guarded([&] {
                checker.bind(parameters_[i], i < recipe.arguments.size() ? recipe.arguments[i]
                                                                         : checker.placeholderFor(parameters_[i]));
            });
        for (const StatementId id : section_.statements)
            if (at(id).statement().keyword == Keyword::Const && !at(id).statement().head.span.empty())
                readConstant(at(id), checker);
        for (const Keyword keyword : {Keyword::Clocks, Keyword::Declare})
            for (const StatementId id : section_.statements)
                if (at(id).statement().keyword == keyword)
                    readDeclarations(at(id), checker);
        settleConstants(opening(), checker);
        for (LocationId id = firstLocation_; id < endLocation_; ++id) {
            const StatementReader reader = at(file_.locations[id].statement);
            Condition& invariant = code.invariants.emplace_back();
            reader.code("invariant", [&](Parser& parser) { invariant = checker.condition(parser.condition()); });
            if (code.symbols.contains(model_.locations[id].name)) // a query could not tell them apart
                reader.report(reader.statement().head.span,
                              Message::tr("'%1' is already declared.").arg(model_.locations[id].name));
        }
        for (EdgeId id = firstEdge_; id < endEdge_; ++id)
            code.edges.push_back(codeOf(id, checker));
    }
    instantiated_ = true;
    return code;
}

} // namespace slotwise
