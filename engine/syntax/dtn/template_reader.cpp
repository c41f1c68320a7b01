#include "engine/syntax/dtn/template_reader.h"

#include "engine/model/paper_terms.h"
#include "engine/model/terms.h"
#include "engine/syntax/dtn/declaration_reader.h"
#include "engine/syntax/language/names.h"

namespace slotwise {

Condition readInvariant(const StatementReader& reader, const Location& location, TypeChecker& checker)
{
    Condition invariant;
    reader.code("invariant", [&](Parser& parser) {
        const Syntax syntax = parser.condition();
        invariant = checker.invariant(syntax);
        if (reader.script() == Script::Paper && location.initial && !holdsAtZero(constraintIn(invariant)))
            throw InputError(
                syntax.span,
                Message::tr("The initial location's invariant fails at time 0, so no process can start."));
    });
    return invariant;
}

const TemplateReader::Form& TemplateReader::formOf(Keyword opening, NetworkKind kind)
{
    const auto ofThePaper = [](std::initializer_list<std::string_view> forPartners) {
        Form form{{"initial", "invariant", "at", "label_at", "note"},
                  {"label", "guard", "reset", "via", "label_at", "note"}};
        form.ofEdges.insert(form.ofEdges.end(), forPartners);
        return form;
    };
    static const Form observer{{"initial", "at", "note"}, {"on", "guard", "reset", "via", "label_at", "note"}};
    static const std::map<NetworkKind, Form> byKind{
        {NetworkKind::Disjunctive, ofThePaper({"needs"})},
        {NetworkKind::Broadcast, ofThePaper({"send", "receive"})},
        {NetworkKind::Synchronizing, ofThePaper({"rule"})},
        {NetworkKind::General,
         {{"initial", "urgent", "committed", "invariant", "at", "label_at", "note"},
          {"label", "select", "guard", "send", "receive", "rule", "needs", "do", "reset", "via", "straight",
           "label_at", "note"}}}};
    return opening == Keyword::Observer ? observer : byKind.at(kind);
}

TemplateReader::TemplateReader(ModelFile& file, Model& model, Outline& outline, const Section& section)
    : file_(file), model_(model), outline_(outline), section_(section),
      script_(model.isGeneral() ? Script::Plain : Script::Paper),
      form_(formOf(file.source.statements[section.opening].keyword, model.kind)),
      id_(static_cast<TemplateId>(model.templates.size())),
      firstLocation_(static_cast<LocationId>(model.locations.size())), start_(firstLocation_)
{
    if (isGeneral()) {
        readHeader();
    } else {
        model.templates.push_back({.name = "P"});
        outline.addTemplate(id_);
    }
    for (const StatementId id : section.statements)
        if (at(id).statement().keyword == Keyword::Location)
            readLocation(id);
    // A statement that could not be parsed may well be the missing one.
    if (file.usable() && (locationStatements_.empty() || !model.locations[start_].initial))
        opening().report(opening().statement().span, locationStatements_.empty()
                                                         ? Message::tr("There are no locations yet.")
                                                         : Message::tr("No location is marked 'initial'."));
}

void TemplateReader::readHeader()
{
    const Span head = opening().statement().head.span;
    const std::string_view name = head.in(file_.source.text);
    model_.templates.push_back({.name = std::string(name)});
    const bool isNew = outline_.addTemplate(id_);
    outline_.mentionTemplate(id_, head.begin);
    if (!isName(name))
        opening().report(head, notAName(name));
    else if (isReservedWord(name))
        opening().report(head, Message::tr("'%1' is a word of the language, and cannot be a name here.").arg(name));
    else if (!isNew)
        opening().report(head, Message::tr("'%1' is already declared.").arg(name));
    opening().allow({"count", "parameters", "unused", "note"});
    opening().code("parameters", [&](Parser& parser) { parameters_ = parser.parameters(); });
    if (const Attribute* count = file_.source.attribute(section_.opening, "count"); count && !parameters_.empty())
        opening().report(count->span(), Message::tr("A template has parameters or a count, but not both."));
}

void TemplateReader::readLocation(StatementId id)
{
    const StatementReader reader = at(id);
    reader.allow(form_.ofLocations);
    Figure figure = reader.figure();
    reader.head([&](const Syntax& name) {
        if (outline_.findLocation(id_, nameIn(name, reader.text())))
            throw InputError(name.span, Message::tr("There is already a location called '%1'.").arg(name.word));
        const auto number = static_cast<LocationId>(model_.locations.size());
        Location& location = model_.locations.emplace_back(
            Location{.name = std::string(name.word), .initial = reader.flag("initial"), .owner = id_});
        if (isGeneral() && reader.flag("urgent"))
            location.urgency = Location::Urgency::Urgent;
        if (isGeneral() && reader.flag("committed"))
            location.urgency = Location::Urgency::Committed;
        file_.locations.push_back(std::move(figure));
        locationStatements_.push_back(id);
        outline_.addLocation(number);
        outline_.mentionLocations(id_, {&name, 1});
        if (!location.initial)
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
}

void TemplateReader::readEdgeCode(const StatementReader& reader, std::string_view key,
                                  absl::FunctionRef<void(Parser&)> use) const
{
    if (std::ranges::find(form_.ofEdges, key) != form_.ofEdges.end())
        reader.code(key, use);
}

/// The group of a channel is the variable that it lies in.
void TemplateReader::readGroup(const StatementReader& reader, std::string_view key, Edge::Role role, Edge& edge)
{
    readEdgeCode(reader, key, [&](Parser& parser) {
        const Syntax whole = parser.expression();
        const Syntax* name = &whole;
        while (isGeneral() && role != Edge::Role::Member && !name->parts.empty())
            name = &name->parts.front();
        if (name->kind != Syntax::Kind::Name)
            throw InputError(whole.span, notAName(whole.span.in(reader.text())));
        if (edge.role != Edge::Role::Alone)
            throw InputError(whole.span,
                             isGeneral()
                                 ? Message::tr("An edge sends, receives or has a rule, but only one of the three.")
                                 : Message::tr("An edge sends or receives, but not both."));
        edge.role = role;
        edge.group = outline_.groupOf(name->word, model_.groups);
    });
}

void TemplateReader::readEdge(StatementId id)
{
    const StatementReader reader = at(id);
    reader.allow(form_.ofEdges);
    Edge edge;
    const bool isConnected = reader.head([&](const Syntax& head) {
        const std::span<const Syntax> ends = head.joinedBy("->");
        if (ends.size() != 2)
            throw InputError(head.span, Message::tr("An edge is written 'edge SOURCE -> TARGET'."));
        outline_.mentionLocations(id_, ends);
        for (const Syntax& end : ends)
            nameIn(end, reader.text());
        edge.source = outline_.location(id_, ends.front());
        edge.target = outline_.location(id_, ends.back());
    });
    if (opening().statement().keyword != Keyword::Observer) {
        reader.attribute("label", [&](const Syntax& value) {
            edge.label = nameIn(value, reader.text());
            outline_.mention(SymbolKind::Label, value.span);
        });
    }
    readGroup(reader, "send", Edge::Role::Send, edge);
    readGroup(reader, "receive", Edge::Role::Receive, edge);
    readGroup(reader, "rule", Edge::Role::Member, edge);
    Figure figure = reader.figure();
    if (!isConnected) {
        danglingEdges_.push_back(id);
        return;
    }
    file_.edges.push_back(std::move(figure));
    edgeStatements_.push_back(id);
    model_.edges.push_back(std::move(edge));
}

SystemReader::Header TemplateReader::header() const
{
    return {.parameters = parameters_,
            .hasCount = parameters_.empty() && file_.source.attribute(section_.opening, "count"),
            .isUnused = opening().flag("unused")};
}

/// Unset for any number.
std::optional<std::uint32_t> TemplateReader::count(TypeChecker& checker) const
{
    std::optional<std::uint32_t> count;
    if (!isGeneral())
        return count;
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

void TemplateReader::readSelect(const StatementReader& reader, EdgeCode& code, TypeChecker& checker) const
{
    reader.code("select", [&](Parser& parser) {
        for (const Syntax& binder : parser.binders()) {
            EdgeCode::Choice choice = checker.bindChoice(binder);
            if (code.selections() * choice.range.size() > static_cast<std::int64_t>(maxSelections))
                throw InputError(binder.span,
                                 Message::tr("This passes the limit of %1 ways to select.").arg(maxSelections));
            code.select.push_back(std::move(choice));
        }
    });
}

void TemplateReader::readChannel(const StatementReader& reader, Edge& edge, EdgeCode& code,
                                 TypeChecker& checker) const
{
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
}

void TemplateReader::addNeeds(const Syntax& syntax, std::vector<LocationId>& needs) const
{
    if (syntax.is(Syntax::Kind::Chain, "||")) {
        outline_.mentionLocations(id_, syntax.parts);
        for (const Syntax& alternative : syntax.parts)
            addNeeds(alternative, needs);
        return;
    }
    if (syntax.kind == Syntax::Kind::Chain || syntax.is(Syntax::Kind::Prefix, "!"))
        throw InputError(
            syntax.span,
            Message::tr("A location guard lists alternatives: 'a || b' needs another process in a or in b."));
    if (!isGeneral())
        nameIn(syntax, file_.source.text);
    needs.push_back(outline_.place(syntax, id_));
}

EdgeCode TemplateReader::codeOf(StatementId statement, Edge& edge, TypeChecker& checker) const
{
    const StatementReader reader = at(statement);
    EdgeCode code;
    std::optional<TypeChecker::Scoped> ofTheSelect;
    if (isGeneral()) {
        ofTheSelect.emplace(checker);
        readSelect(reader, code, checker);
        readChannel(reader, edge, code, checker);
    } else { // see channelsOf()
        code.channel = Term::number(static_cast<Datum>(edge.group));
    }
    reader.code("guard", [&](Parser& parser) {
        const Syntax syntax = parser.condition();
        code.guard = checker.condition(syntax);
        if (code.urgent && !code.guard.clocks.empty())
            throw InputError(syntax.span, Message::tr("An edge on an urgent channel cannot compare clocks."));
    });
    readEdgeCode(reader, "needs", [&](Parser& parser) {
        std::vector<LocationId> needs;
        addNeeds(parser.expression(), needs);
        code.guard.data = combined(Term::Op::And, std::move(code.guard.data), asLocationGuard(needs));
    });
    readEdgeCode(reader, "do", [&](Parser& parser) {
        const Syntax updates = parser.expression();
        for (const Syntax& update : updates.joinedBy(",")) {
            if (update.is(Syntax::Kind::Binary, "=="))
                reader.report(update.span, Message::tr("This compares, and changes nothing. To assign, write '='."),
                              Severity::Warning);
            code.update.operands.push_back(checker.effect(update));
        }
    });
    reader.code("reset", [&](Parser& parser) {
        std::ranges::move(checker.resets(parser.expression()), std::back_inserter(code.update.operands));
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
                       .start = start_,
                       .stem = recipe.stem};
    const TypeChecker::Scoped scope(checker, code, model_.templates[id_].name);
    for (std::size_t i = 0; i < parameters_.size(); ++i)
        opening().guarded([&] {
            checker.bind(parameters_[i], i < recipe.arguments.size() ? recipe.arguments[i]
                                                                     : checker.placeholderFor(parameters_[i]));
        });
    readDeclarations(file_, section_.statements, script_, checker);

    const bool hasInvariants = opening().statement().keyword != Keyword::Observer;
    code.invariants.reserve(locationStatements_.size());
    for (std::size_t i = 0; i < locationStatements_.size(); ++i) {
        const StatementReader reader = at(locationStatements_[i]);
        const Location& location = model_.locations[firstLocation_ + i];
        code.invariants.push_back(hasInvariants ? readInvariant(reader, location, checker) : Condition());
        if (isGeneral() && code.symbols.contains(location.name)) // a query could not tell them apart
            reader.report(reader.statement().head.span,
                          Message::tr("'%1' is already declared.").arg(location.name));
    }
    code.edges.reserve(edgeStatements_.size());
    for (std::size_t i = 0; i < edgeStatements_.size(); ++i)
        code.edges.push_back(codeOf(edgeStatements_[i], model_.edges[firstEdge_ + i], checker));
    for (const StatementId id : instantiated_ ? std::vector<StatementId>() : danglingEdges_) {
        Edge unused; // its faults still show, and its names can be renamed
        codeOf(id, unused, checker);
    }
    instantiated_ = true;
    return code;
}

} // namespace slotwise
