#include "engine/syntax/dtn/model_file.h"

#include "engine/syntax/dtn/general_reader.h"
#include "engine/syntax/dtn/observer_reader.h"
#include "engine/syntax/dtn/paper_reader.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/statement_reader.h"
#include "engine/syntax/language/names.h"

#include <algorithm>

namespace slotwise {
namespace {

/// Throws InputError.
NetworkKind readHeader(ModelFile& file)
{
    const std::string_view text = file.source.text;
    const auto& statements = file.source.statements;
    if (statements.empty() && file.problems.empty())
        throw InputError({}, text.find_first_not_of(" \t\n") == std::string_view::npos
                                 ? Message::tr("The file is empty.")
                                 : Message::tr("The file is empty but for comments."));
    if (statements.empty() || statements[0].keyword != Keyword::Slotwise)
        throw InputError({}, Message::tr("This is not a Slotwise model: it must begin with 'slotwise 1'."));
    const Span version = statements[0].head.span;
    if (version.in(text) != "1" && version.in(text) != "2")
        throw InputError(version,
                         Message::tr("The file has format version '%1', and this Slotwise reads versions up to %2.")
                             .arg(excerpt(version.in(text)))
                             .arg(formatVersion));
    if (statements.size() < 2 || statements[1].keyword != Keyword::Network) {
        const Span found = statements.size() < 2 ? Span{text.size(), text.size()} : statements[1].span;
        if (!file.problems.empty() && file.problems[0].span.begin <= found.begin)
            throw InputError(file.problems[0].span, file.problems[0].message);
        throw InputError(found, Message::tr("The second statement must name the kind: 'network disjunctive'."));
    }

    const Span kind = statements[1].head.span;
    const std::optional<NetworkKind> known = kindNamed(kind.in(text));
    if (!known)
        throw InputError(
            kind,
            Message::tr("The kind of network is one of disjunctive, broadcast, synchronizing, petri and general."));
    if (known == NetworkKind::General && version.in(text) == "1")
        throw InputError(version, Message::tr("A general network needs format version 2: write 'slotwise 2'."));
    StatementReader(file, 0).allow({});
    StatementReader(file, 1).allow({"title", "note"});
    file.title = file.source.attributeText(1, "title");
    return *known;
}

void readQueries(ModelFile& file, const Model& model, const Section& queries, std::vector<Mention>* mentions)
{
    if (queries.statements.empty())
        return;
    const QueryReader queryReader(file.source.text, model, mentions);
    std::size_t faults = 0;
    for (const StatementId id : queries.statements) {
        const StatementReader reader(file, id);
        reader.allow({"note", "divergent"});
        FileQuery& entry = file.queries.emplace_back(FileQuery{id, {}});
        if (faults >= maxProblems)
            continue;
        try {
            Query query = queryReader.read(reader.statement().head.span);
            if (reader.flag("divergent")) {
                if (!query.isAboutRuns())
                    throw InputError(reader.statement().block.value(),
                                     Message::tr("Only A<>, E[] and --> can be 'divergent'."));
                query.makeDivergent();
            }
            entry.query = std::move(query);
        } catch (const InputError& error) {
            reader.report(error.span(), error.message(), Severity::QueryError);
            ++faults;
        }
    }
}

void readStatements(ModelFile& file, Model& model, std::vector<Mention>* mentions)
{
    if (!file.source.isWhole) {
        file.problems = {file.problems.back()};
        file.recognized = false;
        return;
    }
    try {
        model.kind = readHeader(file);
    } catch (const InputError& error) {
        // Whatever else went wrong follows from this.
        file.problems = {{Severity::Error, error.span(), error.message()}};
        file.recognized = false;
        return;
    }
    const auto [top, templates, observers] = splitSections(file, model.kind);
    if (model.isGeneral())
        readGeneralNetwork(file, model, top, templates, mentions);
    else
        readPaperNetwork(file, model, top, mentions);
    if (!file.recognized)
        return;
    readObservers(file, model, observers, mentions);
    for (const StatementId id : only(top, {Keyword::Note}, file.source).statements) {
        const StatementReader reader(file, id);
        reader.allow({"at"});
        file.notes.push_back(reader.figure());
    }
    readQueries(file, model, only(top, {Keyword::Query}, file.source), mentions);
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
    readStatements(file, *model, mentions);
    if (model->program.instantiations.empty() && !model->isGeneral()) // it was not recognized
        *model = model->withAutomaton({});
    file.model = model;
    file.departures = Departures::readFrom(file.source.text);
    std::ranges::stable_sort(file.problems, {}, [](const Problem& problem) { return problem.span.begin; });
    return file;
}

} // namespace slotwise
