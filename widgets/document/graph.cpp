#include "widgets/document/graph.h"

#include <algorithm>

namespace slotwise {

Selection Graph::Arc::ends() const
{
    return {Item::location(source), Item::location(target), Item::location(through.value_or(source))};
}

Graph::Graph(const Model& model) : model_(&model)
{
    const auto add = [this](const Automaton& automaton) {
        const LocationId first = starts_.back().location;
        for (const Edge& edge : automaton.edges)
            arcs_.push_back({first + edge.source, first + edge.target,
                             model_->isNet() && !automaton.isInput(edge) && !automaton.isOutput(edge)
                                 ? std::optional(edge.group)
                                 : std::nullopt});
        starts_.push_back(
            {first + static_cast<LocationId>(automaton.locations.size()), static_cast<EdgeId>(arcs_.size())});
    };
    add(model);
    std::ranges::for_each(model.observers, add);
}

Owner Graph::ownerOf(Item item) const
{
    const auto next =
        std::ranges::upper_bound(starts_, item.index, {}, item.isEdge() ? &Start::edge : &Start::location) -
        starts_.begin();
    return item.isNote() || next == 1 || next == std::ssize(starts_) ? Owner() : Owner(next - 2);
}

const Automaton& Graph::automaton(Owner owner) const
{
    return owner ? static_cast<const Automaton&>(model_->observers[*owner]) : *model_;
}

const Location& Graph::location(LocationId id) const
{
    const Owner owner = ownerOf(Item::location(id));
    return automaton(owner).locations[id - firstLocation(owner)];
}

const Edge& Graph::edge(EdgeId id) const
{
    const Owner owner = ownerOf(Item::edge(id));
    return automaton(owner).edges[id - firstEdge(owner)];
}

std::string Graph::fullName(LocationId id) const
{
    const Owner owner = ownerOf(Item::location(id));
    return (owner ? model_->observers[*owner].name + "." : "") + location(id).name;
}

Selection Graph::itemsOf(Owner owner) const
{
    Selection items;
    for (std::size_t i = 0; i < automaton(owner).locations.size(); ++i)
        items.insert(items.end(), Item::location(firstLocation(owner) + i));
    for (std::size_t i = 0; i < automaton(owner).edges.size(); ++i)
        items.insert(items.end(), Item::edge(firstEdge(owner) + i));
    return items;
}

} // namespace slotwise
