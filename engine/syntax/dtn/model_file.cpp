#include "engine/syntax/dtn/model_file.h"

#include "engine/syntax/dtn/constants.h"
#include "engine/syntax/dtn/edge_reader.h"
#include "engine/syntax/dtn/general_reader.h"
#include "engine/syntax/dtn/marking_reader.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/statement_reader.h"
#include "engine/syntax/language/names.h"

#include <algorithm>
#include <array>
#include <utility>

namespace slotwise {
namespace {

using Kind = Expression::Kind;

class Reader {
public:
    Reader(ModelFile& file, Model& model, std::vector<Mention>* mentions)
        : file_(file), text_(file.source.text), model_(model), mentions_(mentions),
          scope_(text_, model, model, mentions), edges_(file, model, scope_)
    {}

    void read();

private:
    StatementReader at(StatementId id) const { return {file_, id}; }
    void readHeader();
    void forEach(const Section& section, std::initializer_list<Keyword> keywords,
                 const std::function<void(StatementId)>& read);
    void readClocks(StatementId id, Automaton& automaton, Scope& scope);
    void readConstants(const Section& section);
    void readAutomaton(const Section& section, Automaton& automaton, Scope& scope, Observer* observer);
    void readNet(const Section& section);
    void readLocation(StatementId id, Automaton& automaton, Scope& scope);

    void checkInitial(const Section& section, const Automaton& automaton);
    void readObserver(const Section& section, std::uint32_t index);
    void readQueries(const Section& section);

    ModelFile& file_;
    std::string_view text_;
    Model& model_;
    std::vector<Mention>* mentions_;
    Scope scope_;
    EdgeReader edges_;
};

void Reader::read()
{
    if (!file_.source.isWhole) {
        file_.problems = {file_.problems.back()};
        file_.recognized = false;
        return;
    }
    try {
        readHeader();
    } catch (const InputError& error) {
        // Whatever else went wrong follows from this.
        file_.problems = {{Severity::Error, error.span(), error.message()}};
        file_.recognized = false;
        return;
    }
    const auto [top, templates, observers] = splitSections(file_, model_.kind);
    model_.observers.resize(observers.size());

    if (model_.kind == NetworkKind::General) {
        readGeneralNetwork(file_, model_, top, templates, mentions_);
    } else {
        forEach(top, {Keyword::Clocks}, [&](StatementId id) {
            readClocks(id, model_, scope_);
            file_.declarations.push_back(id);
        });
        readConstants(top);
        model_.isNet() ? readNet(top) : readAutomaton(top, model_, scope_, nullptr);
    }
    if (file_.usable() && !model_.program) // or the sender may be in a statement that could not be read
        edges_.warnOfIdleGroups();
    for (std::uint32_t i = 0; i < observers.size(); ++i)
        readObserver(observers[i], i);
    forEach(top, {Keyword::Note}, [&](StatementId id) {
        at(id).allow({"at"});
        file_.notes.push_back(at(id).figure());
    });
    readQueries(top);
}

void Reader::readHeader()
{
    const auto& statements = file_.source.statements;
    if (statements.empty() && file_.problems.empty())
        throw InputError({}, text_.find_first_not_of(" \t\n") == std::string_view::npos
                                 ? Message::tr("The file is empty.")
                                 : Message::tr("The file is empty but for comments."));
    if (statements.empty() || statements[0].keyword != Keyword::Slotwise)
        throw InputError({}, Message::tr("This is not a Slotwise model: it must begin with 'slotwise 1'."));
    const Span version = statements[0].head.span;
    if (version.in(text_) != "1" && version.in(text_) != "2")
        throw InputError(version,
                         Message::tr("The file has format version '%1', and this Slotwise reads versions up to %2.")
                             .arg(excerpt(version.in(text_)))
                             .arg(formatVersion));
    if (statements.size() < 2 || statements[1].keyword != Keyword::Network) {
        const Span found = statements.size() < 2 ? Span{text_.size(), text_.size()} : statements[1].span;
        if (!file_.problems.empty() && file_.problems[0].span.begin <= found.begin)
            throw InputError(file_.problems[0].span, file_.problems[0].message);
        throw InputError(found, Message::tr("The second statement must name the kind: 'network disjunctive'."));
    }

    const Span kind = statements[1].head.span;
    const std::optional<NetworkKind> known = kindNamed(kind.in(text_));
    if (!known)
        throw InputError(
            kind,
            Message::tr("The kind of network is one of disjunctive, broadcast, synchronizing, petri and general."));
    if (known == NetworkKind::General && version.in(text_) == "1")
        throw InputError(version, Message::tr("A general network needs format version 2: write 'slotwise 2'."));
    model_.kind = *known;
    at(0).allow({});
    at(1).allow({"title", "note"});
    file_.title = file_.source.attributeText(1, "title");
}

void Reader::forEach(const Section& section, std::initializer_list<Keyword> keywords,
                     const std::function<void(StatementId)>& read)
{
    const Keyword keyword = *keywords.begin();
    const std::size_t limit = limitOf(keyword); // places and transitions share it
    std::vector<StatementId> chosen;
    std::ranges::copy_if(section.statements, std::back_inserter(chosen), [&](StatementId id) {
        return std::ranges::count(keywords, at(id).statement().keyword) > 0;
    });
    if (chosen.size() > limit) {
        at(chosen[limit])
            .report(at(chosen[limit]).statement().span,
                    Message::tr("This passes the limit of %1 '%2' statements.").arg(limit).arg(spelling(keyword)));
        file_.recognized = false;
    }
    if (file_.recognized)
        std::ranges::for_each(chosen, read);
}

void Reader::readClocks(StatementId id, Automaton& automaton, Scope& scope)
{
    at(id).allow({});
    if (at(id).statement().head.span.empty())
        return;
    at(id).head([&](const Expression& list) {
        for (const Expression& clock : list.partsOf(Kind::List)) {
            const std::string_view name = scope.name(clock);
            if (scope.find(SymbolKind::Clock, name) || model_.constants.contains(name))
                throw InputError(clock.span,
                                 Message::tr("There is already a clock or constant called '%1'.").arg(name));
            if (automaton.clocks.size() == maxClocks)
                throw InputError(clock.span, Message::tr("This passes the limit of %1 clocks.").arg(maxClocks));
            scope.declare(SymbolKind::Clock, name, static_cast<ClockId>(automaton.clocks.size()));
            scope.mention(SymbolKind::Clock, clock.span);
            automaton.clocks.emplace_back(name);
        }
    });
}

void Reader::readConstants(const Section& section)
{
    std::vector<Definition> definitions;
    forEach(section, {Keyword::Const}, [&](StatementId id) {
        at(id).allow({});
        file_.declarations.push_back(id);
        at(id).head([&](const Expression& head) {
            const auto sides = head.partsOf(Kind::List)[0].partsOf(Kind::Comparison);
            if (sides.size() != 2 || (sides[1].before != Operator::Equal && sides[1].before != Operator::Assign))
                throw InputError(head.span, Message::tr("A constant is defined as 'const NAME = VALUE'."));
            scope_.name(sides[0]);
            Expression value = sides[1];
            if (head.kind == Kind::List) // as in "0,5": left in the value, whose reader names the fault
                value = {.kind = Kind::List,
                         .span = head.span,
                         .before = Operator::None,
                         .operands = {sides[1], head.operands[1]}};
            definitions.push_back({sides[0].span, std::move(value)});
        });
    });
    defineConstants(text_, definitions, scope_, model_,
                    [&](const InputError& e) { at(0).report(e.span(), e.message()); });
}

void Reader::readAutomaton(const Section& section, Automaton& automaton, Scope& scope, Observer* observer)
{
    forEach(section, {Keyword::Location}, [&](StatementId id) { readLocation(id, automaton, scope); });
    forEach(section, {Keyword::Edge}, [&](StatementId id) {
        observer ? edges_.readObserverEdge(id, *observer, scope) : edges_.readEdge(id);
    });
    if (file_.recognized)
        checkInitial(section, automaton);
}

void Reader::readNet(const Section& section)
{
    forEach(section, {Keyword::Place, Keyword::Transition},
            [&](StatementId id) { readLocation(id, model_, scope_); });
    for (const Location& location : model_.locations)
        model_.groups.push_back(location.name);
    forEach(section, {Keyword::Arc}, [&](StatementId id) { edges_.readArc(id); });
    if (!file_.recognized || !file_.usable())
        return;
    checkMarkedNet(file_, model_);
    const StatementReader network = at(section.opening);
    if (model_.locations.empty())
        network.report(network.statement().span, Message::tr("There are no places yet."));
    else if (!model_.isMarked && std::ranges::none_of(model_.locations, &Location::initial))
        network.report(network.statement().span,
                       Message::tr("No place is marked 'initial', so the net starts without tokens."),
                       Severity::Warning);
}

void Reader::readLocation(StatementId id, Automaton& automaton, Scope& scope)
{
    const StatementReader reader = at(id);
    const bool isTransition = reader.statement().keyword == Keyword::Transition;
    if (isTransition)
        reader.allow({"urgent", "at", "note"});
    else if (model_.isNet())
        reader.allow({"initial", "tokens", "ages", "invariant", "at", "label_at", "note"});
    else if (&automaton == &model_)
        reader.allow({"initial", "invariant", "at", "label_at", "note"});
    else
        reader.allow({"initial", "at", "note"});

    Location location{.name = {}, .initial = false, .invariant = {}, .isTransition = isTransition};
    const bool named = reader.head([&](const Expression& head) {
        location.name = scope.name(head);
        if (scope.find(SymbolKind::Location, location.name))
            throw InputError(head.span,
                             (model_.isNet() ? Message::tr("There is already a place or transition called '%1'.")
                                             : Message::tr("There is already a location called '%1'."))
                                 .arg(location.name));
        scope.declare(SymbolKind::Location, scope.textOf(head),
                      static_cast<LocationId>(automaton.locations.size()));
        scope.mention(SymbolKind::Location, head.span);
    });
    location.initial = reader.flag("initial") && !isTransition;
    reader.attribute("invariant", [&](const Expression& value) {
        location.invariant = scope.invariant(value);
        if (location.initial && !holdsAtZero(location.invariant))
            throw InputError(
                value.span,
                Message::tr("The initial location's invariant fails at time 0, so no process can start."));
    });
    if (model_.isNet())
        readMarking(reader, scope, location, model_);
    const Figure figure = reader.figure();
    if (!named)
        return;
    automaton.locations.push_back(std::move(location));
    file_.locations.push_back(figure);
}

void Reader::checkInitial(const Section& section, const Automaton& automaton)
{
    bool found = false;
    forEach(section, {Keyword::Location}, [&](StatementId id) {
        const Attribute* initial = file_.source.attribute(id, "initial");
        if (initial && std::exchange(found, true))
            at(id).report(initial->key, Message::tr("Only one location can be initial."));
    });
    // A statement that could not be parsed may well be the missing one.
    if (!found && file_.usable())
        at(section.opening)
            .report(at(section.opening).statement().span, automaton.locations.empty()
                                                              ? Message::tr("There are no locations yet.")
                                                              : Message::tr("No location is marked 'initial'."));
}

void Reader::readObserver(const Section& section, std::uint32_t index)
{
    Observer& observer = model_.observers[index];
    at(section.opening).allow({"note"});
    at(section.opening).head([&](const Expression& head) {
        observer.name = scope_.name(head);
        if (model_.instanceNamed(observer.name) ||
            (model_.program && model_.program->symbols.contains(observer.name)) ||
            std::ranges::count(model_.templates, observer.name, &Template::name) > (model_.program ? 0 : 1) ||
            scope_.find(SymbolKind::Observer, observer.name))
            throw InputError(head.span,
                             Message::tr("'%1' already names a process or an observer.").arg(observer.name));
        scope_.declare(SymbolKind::Observer, scope_.textOf(head), index);
        scope_.mention(SymbolKind::Observer, head.span);
    });
    Scope scope(text_, model_, observer, mentions_);
    forEach(section, {Keyword::Clocks}, [&](StatementId id) {
        readClocks(id, observer, scope);
        file_.observers[index].clocks.push_back(id);
    });
    readAutomaton(section, observer, scope, &observer);
}

void Reader::readQueries(const Section& section)
{
    const QueryReader reader(text_, model_, mentions_);
    std::size_t faults = 0;
    forEach(section, {Keyword::Query}, [&](StatementId id) {
        at(id).allow({"note", "divergent"});
        FileQuery& entry = file_.queries.emplace_back(FileQuery{id, {}});
        try {
            if (faults < maxProblems)
                entry.query = reader.read(at(id).statement().head.span);
            if (entry.query && at(id).flag("divergent") && !entry.query->isAboutRuns()) {
                entry.query.reset();
                throw InputError(at(id).statement().block.value(),
                                 Message::tr("Only A<>, E[] and --> can be 'divergent'."));
            }
            if (entry.query && at(id).flag("divergent"))
                entry.query->makeDivergent();
        } catch (const InputError& error) {
            at(id).report(error.span(), error.message(), Severity::QueryError);
            ++faults;
        }
    });
}

} // namespace

std::optional<NetworkKind> kindNamed(std::string_view name)
{
    for (const NetworkKind kind : networkKinds)
        if (isKeyword(name, spelling(kind)))
            return kind;
    return isKeyword(name, spelling(NetworkKind::General)) ? std::optional(NetworkKind::General) : std::nullopt;
}

bool ModelFile::usable() const
{
    return std::ranges::find(problems, Severity::Error, &Problem::severity) == problems.end();
}

ModelFile readModelFile(std::string text, std::vector<Mention>* mentions)
{
    ModelFile file;
    file.source = parseSource(std::move(text), file.problems);
    const auto model = std::make_shared<Model>();
    Reader(file, *model, mentions).read();
    file.model = model;
    std::ranges::stable_sort(file.problems, {}, [](const Problem& problem) { return problem.span.begin; });
    return file;
}

} // namespace slotwise
