#include "widgets/document/fragments.h"

#include "engine/base/budget.h"
#include "engine/base/fresh_names.h"
#include "engine/syntax/dtn/generalize.h"
#include "engine/syntax/dtn/outline.h"
#include "engine/syntax/dtn/rewrite.h"
#include "widgets/document/moves.h"
#include "widgets/support/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace slotwise::fragments {
namespace {

Selection closureOf(const Document& document)
{
    Selection items = document.selection();

    const std::vector<Graph::Arc>& edges = document.graph().arcs();
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const Selection ends = edges[i].ends();
        if (document.selection().contains(Item::edge(i)))
            items.insert(ends.begin(), ends.end());
        else if (std::ranges::all_of(ends, [&](Item end) { return document.selection().contains(end); }))
            items.insert(Item::edge(i));
    }
    return items;
}

std::string claimName(const std::string& wanted, std::set<std::string>& taken)
{
    return *taken.insert(freshName(wanted + "_", 2, taken)).first;
}

/// Renames the locations of its one automaton, or else its templates.
std::string withFreshNames(const std::string& fragment, std::set<std::string> taken, bool ofLocations)
{
    std::vector<Mention> mentions;
    const ModelFile file = readModelFile(fragment, &mentions);
    const Model& model = *file.model;
    std::map<std::string, std::string> keys; // of their mentions in a general network
    for (LocationId id = 0; id < model.locations.size() && ofLocations; ++id)
        keys[model.locations[id].name] = model.isGeneral() ? keyOfLocation(model, id) : "";
    for (TemplateId id = 0; id < model.templates.size() && !ofLocations; ++id)
        keys[model.templates[id].name] = keyOfTemplate(model, id);
    std::map<std::string, std::string, std::less<>> renames;
    for (const auto& [name, key] : keys)
        if (!taken.insert(name).second)
            renames[name];
    for (auto& [name, fresh] : renames)
        fresh = claimName(name, taken);

    Rewrite rewrite(file.source);
    std::set<std::size_t> done;
    for (const Mention& mention : mentions)
        if (const auto rename = renames.find(mention.span.in(fragment));
            rename != renames.end() &&
            (model.isGeneral() ? mention.key == keys[rename->first]
                               : mention.kind == SymbolKind::Location && !mention.observer) &&
            done.insert(mention.span.begin).second)
            rewrite.replace(mention.span, rename->second);
    return rewrite.result();
}

/// A constant of the same name but another value would change what the fragment means.
std::string withOwnConstants(std::string fragment, const Model& host)
{
    const auto own = readModelFile(fragment).model;
    if (own->isGeneral() || host.isGeneral()) // its code is meant to follow the host's declarations
        return fragment;
    std::set<std::string> taken;
    for (const Model* model : {own.get(), &host}) {
        taken.insert(model->automaton().clocks.begin(), model->automaton().clocks.end());
        for (const auto& [name, value] : model->constants)
            taken.insert(name);
    }
    for (const auto& [name, value] : own->constants)
        if (const auto theirs = host.constants.find(name);
            theirs != host.constants.end() && theirs->second != value)
            fragment = renamed(fragment, SymbolKind::Constant, name, claimName(name, taken));
    return fragment;
}

std::vector<Point> locationsOf(const Document& document)
{
    std::vector<Point> points;
    for (std::size_t i = 0; i < document.graph().locationCount(); ++i)
        if (const auto at = document.figure(Item::location(i)).at)
            points.push_back(*at);
    return points;
}

/// Down and to the right, until it covers no location of `host`.
void moveClear(Document& fragment, const Document& host)
{
    const std::vector<Point> own = locationsOf(fragment);
    const std::vector<Point> others = locationsOf(host);
    const auto covers = [&](double shift) {
        return std::ranges::any_of(own, [&](Point a) {
            return std::ranges::any_of(others, [&](Point b) {
                return std::abs(a.x + shift - b.x) < 70 && std::abs(a.y + shift - b.y) < 50;
            });
        });
    };
    double shift = 0;
    while (shift < 30 * moves::gridSize && covers(shift))
        shift += 3 * moves::gridSize;
    edits::reshape(fragment, {}, moves::by(fragment, fragment.everything(), {shift, shift}));
}

void centre(Document& fragment, Point at)
{
    Point sum;
    double count = 0;
    for (const Item item : fragment.everything()) {
        if (const auto position = fragment.figure(item).at) {
            sum = {sum.x + position->x, sum.y + position->y};
            ++count;
        }
    }
    if (count > 0)
        edits::reshape(fragment, {},
                       moves::by(fragment, fragment.everything(),
                                 {moves::snapped(at.x - sum.x / count), moves::snapped(at.y - sum.y / count)}));
}

/// All that follows the keyword of `first`, up to the end of `last`.
std::string_view restOf(const ModelFile& file, StatementId first, StatementId last)
{
    const Statement& statement = file.source.statements[first];
    const std::string_view rest =
        Span{statement.span.begin + spelling(statement.keyword).size(), file.source.statements[last].span.end}.in(
            file.source.text);
    return rest.substr(std::min(rest.find_first_not_of(" \t"), rest.size()));
}

/// The clocks and constants that `statements` use.
std::string declarationsFor(const ModelFile& file, const std::vector<Mention>& mentions,
                            const std::set<StatementId>& statements)
{
    std::set<std::string> lines;
    for (const Mention& mention : mentions) {
        const std::string name(mention.span.in(file.source.text));
        if (!statements.contains(file.source.statementAt(mention.span.begin).value()))
            continue;
        if (mention.kind == SymbolKind::Clock && !mention.observer)
            lines.insert("clocks " + name + "\n");
        else if (mention.kind == SymbolKind::Constant)
            lines.insert("const " + name + " = " + std::to_string(file.model->constants.at(name)) + "\n");
    }
    return std::accumulate(lines.begin(), lines.end(), std::string());
}

/// Those that declare nothing which the host has already.
void addSharedDeclarations(Rewrite& rewrite, const Document& piece, const Model& host)
{
    std::vector<Mention> mentions;
    const ModelFile file = readModelFile(piece.text(), &mentions);
    std::set<StatementId> known;
    std::set<std::string> seen;
    std::ranges::sort(mentions, {}, [](const Mention& mention) { return mention.span.begin; });
    for (const Mention& mention : mentions)
        if (seen.insert(mention.key).second && host.program.symbols.contains(mention.key))
            known.insert(file.source.statementAt(mention.span.begin).value());
    for (const StatementId id : file.declarations)
        if (!known.contains(id) && file.source.statements[id].keyword != Keyword::System)
            rewrite.add(file.source.statements[id].keyword, restOf(file, id, id));
}

void addDeclarations(Rewrite& rewrite, const Document& piece, const Document& host, std::optional<Part> into)
{
    if (host.model().isGeneral())
        addSharedDeclarations(rewrite, piece, host.model());
    for (const auto& [name, value] : piece.model().constants)
        if (!host.model().isGeneral() && !host.model().constants.contains(name))
            rewrite.add(Keyword::Const, name + " = " + std::to_string(value));
    const QStringList clocks = edits::clocks(host, into).split(", ");
    for (const QString& clock : edits::clocks(piece, Part()).split(", ", Qt::SkipEmptyParts))
        if (into && !clocks.contains(clock))
            rewrite.add(Keyword::Clocks, clock.toStdString(), edits::openingOf(host, *into));
}

} // namespace

std::string copy(const Document& document)
{
    Rewrite pinning(document.file().source);
    edits::pinPositions(document, pinning);
    std::vector<Mention> mentions;
    const ModelFile file = readModelFile(pinning.result(), &mentions);

    std::set<StatementId> statements;
    std::set<Part> parts;
    for (const Item item : closureOf(document)) {
        statements.insert(document.figure(item).statement);
        if (!item.isNote() && document.blockOf(document.graph().partOf(item)))
            parts.insert(document.graph().partOf(item));
    }
    for (const Part part : parts) {
        for (StatementId id = document.blockOf(part)->opening; id <= document.blockOf(part)->last; ++id)
            if (const Keyword keyword = file.source.statements[id].keyword;
                document.graph().observerOf(part) || (keyword != Keyword::Location && keyword != Keyword::Edge))
                statements.insert(id);
    }
    for (const StatementId id : file.declarations)
        if (file.model->isGeneral() && file.source.statements[id].keyword != Keyword::System)
            statements.insert(id);

    std::string fragment = "slotwise " + std::to_string(versionFor(*file.model)) + "\nnetwork " +
                           std::string(spelling(file.model->kind)) + "\n" +
                           (file.model->isGeneral() ? "" : declarationsFor(file, mentions, statements));
    for (const StatementId statement : statements)
        fragment.append(file.source.statements[statement].span.in(file.source.text)).append("\n");
    return fragment;
}

bool paste(Document& document, const std::string& fragment, Point at, std::optional<Part> into)
{
    const Model& model = document.model();
    const ModelFile given = readModelFile(fragment);
    std::string text = fragment;
    if (!document.file().recognized || given.model->isNet() != model.isNet() ||
        (given.model->isGeneral() && !model.isGeneral()) ||
        (model.isGeneral() && !given.model->isGeneral() && failureOf([&] { text = generalized(given); })))
        return false;
    if (!model.isGeneral())
        into = Part();
    else if (into && (!document.graph().templateOf(*into) || given.model->templates.size() != 1))
        into.reset();
    Document piece(withFreshNames(withOwnConstants(text, model),
                                  into ? edits::locationNames(document, *into) : edits::templateNames(model),
                                  into.has_value()));
    if (piece.everything().empty())
        return false;
    centre(piece, at);
    moveClear(piece, document);
    if (into && !model.isNet() && std::ranges::any_of(document.graph().locationsOf(*into), [&](LocationId id) {
            return model.locations[id].initial;
        }))
        edits::setInitial(piece, static_cast<LocationId>(piece.graph().locationCount())); // none of them

    Rewrite rewrite(document.file().source);
    edits::pinPositions(document, rewrite);
    addDeclarations(rewrite, piece, document, into);
    if (piece.model().isMarked)
        edits::requireVersion2(rewrite);
    const ModelFile& file = piece.file();
    for (const Block& block : into ? std::vector<Block>() : file.templates)
        rewrite.add(Keyword::Template, restOf(file, block.opening, block.last));
    std::set<std::string> observers = model.observerNames();
    for (std::size_t i = 0; i < file.observers.size(); ++i) {
        const std::string& name = piece.model().observers[i].name;
        rewrite.add(
            Keyword::Observer,
            *observers.insert(freeName(name, observers)).first +
                std::string(restOf(file, file.observers[i].opening, file.observers[i].last).substr(name.size())));
    }
    for (const Item item : piece.everything())
        if (const StatementId id = piece.figure(item).statement;
            item.isNote() || (into && !piece.graph().ownerOf(item)))
            rewrite.add(file.source.statements[id].keyword, restOf(file, id, id),
                        item.isNote() ? std::nullopt : edits::openingOf(document, *into));

    // New edges leave new locations, and new notes come last.
    std::set<std::string> oldNames;
    for (LocationId id = 0; id < document.graph().locationCount(); ++id)
        oldNames.insert(document.graph().fullName(id));
    const std::size_t notes = document.file().notes.size();
    document.edit(Text::tr("Paste"), rewrite.result());
    Selection added = document.everything();
    std::erase_if(added, [&](Item item) {
        const Graph& graph = document.graph();
        return item.isNote() ? item.index < notes
                             : oldNames.contains(
                                   graph.fullName(item.isEdge() ? graph.arcs()[item.index].source : item.index));
    });
    document.select(std::move(added));
    return true;
}

} // namespace slotwise::fragments
