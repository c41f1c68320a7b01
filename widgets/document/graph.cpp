#include "widgets/document/graph.h"

#include <algorithm>

namespace slotwise {

Selection Graph::Arc::ends() const
{
    return {Item::location(source), Item::location(target), Item::location(through.value_or(source))};
}

Graph::Graph(const Model& model) : model_(&model), starts_(model.templates.size() + 1)
{
    for (const Location& location : model.locations)
        ++starts_[location.owner + 1].location;
    for (const Edge& edge : model.edges) {
        ++starts_[model.locations[edge.source].owner + 1].edge;
        const bool transports = model.isNet() && !model.isInput(edge) && !model.isOutput(edge);
        arcs_.push_back({edge.source, edge.target, transports ? std::optional(edge.group) : std::nullopt});
    }
    for (std::size_t i = 1; i < starts_.size(); ++i)
        starts_[i] = {starts_[i - 1].location + starts_[i].location, starts_[i - 1].edge + starts_[i].edge};
    for (const Observer& observer : model.observers) {
        const LocationId first = starts_.back().location;
        for (const Edge& edge : observer.edges)
            arcs_.push_back({first + edge.source, first + edge.target});
        starts_.push_back(
            {first + static_cast<LocationId>(observer.locations.size()), static_cast<EdgeId>(arcs_.size())});
    }
}

std::vector<Part> Graph::parts() const
{
    std::vector<Part> all;
    for (std::size_t i = 0; i + 1 < starts_.size(); ++i)
        all.push_back(Part(i));
    return all;
}

std::vector<Part> Graph::framedParts() const
{
    std::vector<Part> framed = parts();
    std::erase_if(framed, [&](Part part) { return !observerOf(part) && !templateOf(part); });
    return framed;
}

Part Graph::partOf(Item item) const
{
    const auto next =
        std::ranges::upper_bound(starts_, item.index, {}, item.isEdge() ? &Start::edge : &Start::location);
    return item.isNote() || next == starts_.end() ? Part() : Part(next - starts_.begin() - 1);
}

Owner Graph::observerOf(Part part) const
{
    const auto index = static_cast<std::size_t>(part) - model_->templates.size();
    return index < model_->observers.size() ? Owner(index) : Owner();
}

std::optional<TemplateId> Graph::templateOf(Part part) const
{
    const auto id = static_cast<TemplateId>(part);
    return model_->isGeneral() && id < model_->templates.size() ? std::optional(id) : std::nullopt;
}

Owner Graph::ownerOf(Item item) const
{
    return item.isNote() || item.index >= (item.isEdge() ? arcs_.size() : locationCount())
               ? Owner()
               : observerOf(partOf(item));
}

const Automaton* Graph::automaton(Owner owner) const
{
    if (owner)
        return &model_->observers[*owner];
    return model_->isGeneral() ? nullptr : &model_->automaton();
}

const Location& Graph::location(LocationId id) const
{
    const Owner owner = ownerOf(Item::location(id));
    return owner ? model_->observers[*owner].locations[id - firstLocation(owner)] : model_->locations[id];
}

const Edge& Graph::edge(EdgeId id) const
{
    const Owner owner = ownerOf(Item::edge(id));
    return owner ? model_->observers[*owner].edges[id - firstEdge(owner)] : model_->edges[id];
}

std::string Graph::fullName(LocationId id) const
{
    const Owner owner = ownerOf(Item::location(id));
    return (owner                 ? model_->observers[*owner].name + "."
            : model_->isGeneral() ? model_->templates[location(id).owner].name + "."
                                  : "") +
           location(id).name;
}

std::ranges::iota_view<LocationId, LocationId> Graph::locationsOf(Part part) const
{
    return {startOf(part).location, startOf(part, 1).location};
}

Selection Graph::itemsOf(Part part) const
{
    Selection items;
    for (const LocationId id : locationsOf(part))
        items.insert(items.end(), Item::location(id));
    for (EdgeId id = startOf(part).edge; id < startOf(part, 1).edge; ++id)
        items.insert(items.end(), Item::edge(id));
    return items;
}

} // namespace slotwise
