#include "widgets/document/fragments.h"

#include "engine/base/fresh_names.h"
#include "engine/format/rewrite.h"
#include "widgets/document/moves.h"
#include "widgets/support/text.h"

#include <algorithm>
#include <cmath>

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

std::string withFreshNames(const std::string& fragment, std::set<std::string> taken)
{
    std::vector<Mention> mentions;
    const ModelFile file = readModelFile(fragment, &mentions);
    const std::set<std::string> own = edits::locationNames(*file.model);
    std::map<std::string, std::string, std::less<>> renames;
    for (const std::string& name : own)
        if (taken.contains(name))
            renames[name];
    taken.insert(own.begin(), own.end());
    for (auto& [name, fresh] : renames)
        fresh = claimName(name, taken);

    Rewrite rewrite(file.source);
    std::set<std::size_t> done;
    for (const Mention& mention : mentions)
        if (const auto rename = renames.find(mention.span.in(fragment));
            rename != renames.end() && mention.kind == SymbolKind::Location && mention.owner == file.model.get() &&
            done.insert(mention.span.begin).second)
            rewrite.replace(mention.span, rename->second);
    return rewrite.result();
}

/// A constant of the same name but another value would change what the fragment means.
std::string withOwnConstants(std::string fragment, const Model& host)
{
    const auto own = readModelFile(fragment).model;
    std::set<std::string> taken(own->clocks.begin(), own->clocks.end());
    taken.insert(host.clocks.begin(), host.clocks.end());
    for (const Model* model : {own.get(), &host})
        for (const auto& [name, value] : model->constants)
            taken.insert(name);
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

} // namespace

std::string copy(const Document& document)
{
    Rewrite pinning(document.file().source);
    edits::pinPositions(document, pinning);
    std::vector<Mention> mentions;
    const ModelFile file = readModelFile(pinning.result(), &mentions);
    const std::string& text = file.source.text;

    std::set<StatementId> statements;
    for (const Item item : closureOf(document)) {
        statements.insert(document.figure(item).statement);
        if (const Owner observer = document.graph().ownerOf(item))
            for (StatementId id = file.observers[*observer].opening; id <= file.observers[*observer].last; ++id)
                statements.insert(id);
    }
    std::set<std::string> declarations;
    for (const Mention& mention : mentions) {
        const std::string name(mention.span.in(text));
        if (!statements.contains(file.source.statementAt(mention.span.begin).value()))
            continue;
        if (mention.kind == SymbolKind::Clock && mention.owner == file.model.get())
            declarations.insert("clocks " + name + "\n");
        else if (mention.kind == SymbolKind::Constant)
            declarations.insert("const " + name + " = " + std::to_string(file.model->constants.at(name)) + "\n");
    }

    std::string fragment = "slotwise 1\nnetwork " + std::string(spelling(file.model->kind)) + "\n";
    for (const std::string& declaration : declarations)
        fragment += declaration;
    for (const StatementId statement : statements)
        fragment.append(file.source.statements[statement].span.in(text)).append("\n");
    return fragment;
}

bool paste(Document& document, const std::string& fragment, Point at)
{
    const Model& model = document.model();
    Document piece(withFreshNames(withOwnConstants(fragment, model), edits::locationNames(model)));
    if (piece.everything().empty() || !document.file().recognized || piece.model().isNet() != model.isNet())
        return false;
    centre(piece, at);
    moveClear(piece, document);
    if (!model.isNet() && std::ranges::any_of(model.locations, &Location::initial))
        edits::setInitial(piece, static_cast<LocationId>(piece.graph().locationCount())); // none of them

    Rewrite rewrite(document.file().source);
    edits::pinPositions(document, rewrite);
    for (const std::string& clock : piece.model().clocks)
        if (std::ranges::count(model.clocks, clock) == 0)
            rewrite.add(Keyword::Clocks, clock);
    for (const auto& [name, value] : piece.model().constants)
        if (!model.constants.contains(name))
            rewrite.add(Keyword::Const, name + " = " + std::to_string(value));
    std::set<std::string> observers = model.observerNames();
    for (std::size_t i = 0; i < piece.file().observers.size(); ++i) {
        const std::vector<Statement>& statements = piece.file().source.statements;
        const Block& block = piece.file().observers[i];
        const std::string& name = *observers.insert(freeName(piece.model().observers[i].name, observers)).first;
        rewrite.add(Keyword::Observer, name + std::string(Span{statements[block.opening].head.withQuotes().end,
                                                               statements[block.last].span.end}
                                                              .in(piece.text())));
    }
    for (const Item item : piece.everything()) {
        if (piece.graph().ownerOf(item))
            continue;
        const Statement& statement = piece.file().source.statements[piece.figure(item).statement];
        rewrite.add(statement.keyword,
                    Span{statement.head.withQuotes().begin, statement.span.end}.in(piece.text()));
    }

    // New edges and notes come last among the model's, and new observers come last of all.
    const std::set<std::string> oldNames = edits::locationNames(model);
    const std::size_t edges = model.edges.size();
    const std::size_t notes = document.file().notes.size();
    const std::size_t oldObservers = model.observers.size();
    document.edit(Text::tr("Paste"), rewrite.result());
    Selection added = document.everything();
    std::erase_if(added, [&](Item item) {
        const Owner owner = document.graph().ownerOf(item);
        return owner               ? *owner < oldObservers
               : item.isLocation() ? oldNames.contains(document.graph().location(item.index).name)
                                   : item.index < (item.isEdge() ? edges : notes);
    });
    document.select(std::move(added));
    return true;
}

} // namespace slotwise::fragments
