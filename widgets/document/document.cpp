#include "widgets/document/document.h"

#include <algorithm>

namespace slotwise {
namespace {

const std::vector<Figure>& figuresOf(const ModelFile& file, Item::Kind kind)
{
    return kind == Item::Kind::Location ? file.locations : kind == Item::Kind::Edge ? file.edges : file.notes;
}

constexpr std::array itemKinds{Item::Kind::Location, Item::Kind::Edge, Item::Kind::Note};

std::vector<std::optional<Item>> itemsByStatement(const ModelFile& file)
{
    std::vector<std::optional<Item>> items(file.source.statements.size());
    for (const Item::Kind kind : itemKinds)
        for (std::uint32_t i = 0; i < figuresOf(file, kind).size(); ++i)
            items[figuresOf(file, kind)[i].statement] = {kind, i};
    return items;
}

} // namespace

/// The one undo command: it swaps the stretch in which two texts differ.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, const QString& description, std::string_view after, MergeKey merge)
        : QUndoCommand(description), document_(document), merge_(merge)
    {
        compare(document.text(), after);
    }

    int id() const override { return merge_ == 0 ? -1 : merge_; }
    void redo() override
    {
        document_.setText(std::string(document_.text()).replace(offset_, removed_.size(), inserted_));
    }
    void undo() override { document_.setText(undone(document_.text())); }

    bool mergeWith(const QUndoCommand* next) override
    {
        compare(undone(static_cast<const Edit*>(next)->undone(document_.text())), document_.text());
        setObsolete(removed_ == inserted_);
        return true;
    }

private:
    std::string undone(std::string text) const
    {
        return std::move(text.replace(offset_, inserted_.size(), removed_));
    }

    void compare(std::string_view before, std::string_view after)
    {
        offset_ = static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
        before.remove_prefix(offset_);
        after.remove_prefix(offset_);
        const auto common = static_cast<std::size_t>(
            std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first - before.rbegin());
        removed_ = before.substr(0, before.size() - common);
        inserted_ = after.substr(0, after.size() - common);
    }

    Document& document_;
    MergeKey merge_;
    std::size_t offset_ = 0;
    std::string removed_;
    std::string inserted_;
};

Document::Document(std::string text)
    : file_(readModelFile(std::move(text))), graph_(*file_.model), items_(itemsByStatement(file_)),
      revision_(file_.usable() ? revisionOf(file_.model) : nullptr)
{}

void Document::edit(const QString& description, const std::string& text, MergeKey merge)
{
    if (text != this->text())
        history_.push(new Edit(*this, description, text, merge));
}

void Document::setText(std::string text)
{
    ModelFile next = readModelFile(std::move(text));
    Graph graph(*next.model);
    // A location that is being renamed stays where Graphviz put it.
    if (next.locations.size() == file_.locations.size())
        for (LocationId i = 0; i < next.locations.size(); ++i)
            if (const auto at = figure(Item::location(i)).at; at && !next.locations[i].at)
                placed_.emplace(graph.fullName(i), *at);

    colours_ = coloursAfter(graph);
    Selection selection = selectionAfter(next);
    const bool selectionMoved = selection != selection_;
    selection_ = std::move(selection);
    file_ = std::move(next);
    graph_ = std::move(graph);
    items_ = itemsByStatement(file_);
    revision_ = file_.usable() ? revisionOf(file_.model) : nullptr;
    emit changed();
    if (selectionMoved)
        emit selectionChanged();
}

/// An edit that is undone brings back the revision from before it, and with it whatever still rests on that.
std::shared_ptr<const Model> Document::revisionOf(const std::shared_ptr<const Model>& model)
{
    std::erase_if(revisions_, [](const std::weak_ptr<const Model>& old) { return old.expired(); });
    for (const std::weak_ptr<const Model>& old : revisions_)
        if (auto known = old.lock(); known && *known == *model)
            return known;
    revisions_.push_back(model);
    return model;
}

/// A new location gets the first colour that is free.
std::vector<std::size_t> Document::coloursAfter(const Graph& next) const
{
    if (next.locationCount() == graph_.locationCount())
        return colours_;
    std::map<std::string, std::size_t> known;
    for (LocationId id = 0; id < graph_.locationCount(); ++id)
        known.emplace(graph_.fullName(id), colourOf(id));
    std::vector<std::size_t> colours(next.locationCount());
    std::set<std::size_t> taken;
    std::vector<LocationId> newcomers;
    for (LocationId id = 0; id < next.locationCount(); ++id) {
        if (const auto kept = known.extract(next.fullName(id)))
            taken.insert(colours[id] = kept.mapped());
        else
            newcomers.push_back(id);
    }
    for (std::size_t free = 0; const LocationId id : newcomers) {
        while (taken.contains(free))
            ++free;
        colours[id] = free++;
    }
    return colours;
}

/// Items keep their numbers unless some came or went. Then they are known by what they say.
Selection Document::selectionAfter(const ModelFile& next) const
{
    const auto wording = [](const ModelFile& file, Item item) {
        return file.source.statements[figuresOf(file, item.kind)[item.index].statement].span.in(file.source.text);
    };
    Selection kept;
    std::multiset<std::string_view> sought;
    for (const Item item : selection_) {
        if (figuresOf(file_, item.kind).size() == figuresOf(next, item.kind).size())
            kept.insert(item);
        else
            sought.insert(wording(file_, item));
    }
    for (const Item::Kind kind : itemKinds) {
        for (std::uint32_t i = 0; i < figuresOf(next, kind).size() && !sought.empty(); ++i) {
            if (sought.extract(wording(next, {kind, i})))
                kept.insert({kind, i});
        }
    }
    return kept;
}

std::optional<Item> Document::onlySelected() const
{
    return selection_.size() == 1 ? std::optional(*selection_.begin()) : std::nullopt;
}

std::optional<Item> Document::onlySelectedInModel() const
{
    const std::optional<Item> item = onlySelected();
    return item && !item->isNote() && !graph_.ownerOf(*item) ? item : std::nullopt;
}

Owner Document::ownerOfSelection() const
{
    const std::optional<Part> part = partOfSelection();
    return part ? graph_.observerOf(*part) : Owner();
}

std::optional<Part> Document::partOfSelection() const
{
    if (selection_.empty())
        return std::nullopt;
    const Part part = graph_.partOf(*selection_.begin());
    return std::ranges::all_of(selection_, [&](Item item) { return !item.isNote() && graph_.partOf(item) == part; })
               ? std::optional(part)
               : std::nullopt;
}

const Block* Document::blockOf(Part part) const
{
    const Owner observer = graph_.observerOf(part);
    const std::optional<TemplateId> id = graph_.templateOf(part);
    return observer ? &file_.observers[*observer] : id ? &file_.templates[*id] : nullptr;
}

void Document::select(Selection selection)
{
    if (selection == selection_)
        return;
    selection_ = std::move(selection);
    emit selectionChanged();
}

Selection Document::everything() const
{
    Selection all;
    for (const Item::Kind kind : itemKinds)
        for (std::uint32_t i = 0; i < figuresOf(file_, kind).size(); ++i)
            all.insert(all.end(), {kind, i});
    return all;
}

Figure Document::figure(Item item) const
{
    Figure figure = figuresOf(file_, item.kind)[item.index];
    if (item.isLocation() && !figure.at)
        if (const auto offered = placed_.find(graph_.fullName(item.index)); offered != placed_.end())
            figure.at = offered->second;
    if (item.isNote() && !figure.at)
        figure.at = Point{0, -120.0 * (item.index + 1)};
    return figure;
}

std::optional<Item> Document::itemAt(std::size_t offset) const
{
    const auto statement = file_.source.statementAt(offset);
    return statement ? items_[*statement] : std::nullopt;
}

void Document::place(const std::map<std::string, Point>& positions)
{
    placed_.insert(positions.begin(), positions.end());
    emit placed();
}

} // namespace slotwise
