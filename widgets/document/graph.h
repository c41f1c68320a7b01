#pragma once

#include "engine/model/model.h"
#include "widgets/document/item.h"

namespace slotwise {

/// An observer's index; nothing for the model itself.
using Owner = std::optional<std::uint32_t>;

/// All that is drawn of a model, numbered as items are: its own locations and edges, and then each observer's.
class Graph {
public:
    struct Arc {
        LocationId source = 0;
        LocationId target = 0;
        std::optional<LocationId> through = {}; ///< the transition of a transport arc

        Selection ends() const;
    };

    /// `model` must outlive the graph.
    explicit Graph(const Model& model);

    std::size_t locationCount() const { return starts_.back().location; }
    const std::vector<Arc>& arcs() const { return arcs_; }
    const Location& location(LocationId id) const;
    const Edge& edge(EdgeId id) const;
    /// "watch.calm" for an observer's.
    std::string fullName(LocationId id) const;

    Owner ownerOf(Item item) const;
    const Automaton& automaton(Owner owner) const;
    LocationId firstLocation(Owner owner) const { return starts_[owner ? *owner + 1 : 0].location; }
    EdgeId firstEdge(Owner owner) const { return starts_[owner ? *owner + 1 : 0].edge; }
    Selection itemsOf(Owner owner) const;

private:
    struct Start {
        LocationId location = 0;
        EdgeId edge = 0;
    };

    const Model* model_;
    std::vector<Start> starts_{1}; ///< of the model, of each observer, and of what would come next
    std::vector<Arc> arcs_;
};

} // namespace slotwise
