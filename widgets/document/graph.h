#pragma once

#include "engine/model/model.h"
#include "widgets/document/item.h"

#include <ranges>

namespace slotwise {

/// An observer's index; nothing for the model itself.
using Owner = std::optional<std::uint32_t>;

/// One automaton of a drawing. The templates come first, of which the paper's kinds have one, and then the
/// observers.
enum class Part : std::uint32_t {};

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
    /// "watch.calm" for an observer's, and "Train.far" for a template's.
    std::string fullName(LocationId id) const;

    Owner ownerOf(Item item) const;
    /// Null for the templates of a general network.
    const Automaton* automaton(Owner owner) const;
    LocationId firstLocation(Owner owner) const { return owner ? startOf(partOf(*owner)).location : 0; }
    EdgeId firstEdge(Owner owner) const { return owner ? startOf(partOf(*owner)).edge : 0; }

    std::vector<Part> parts() const;
    /// Those that stand in a frame, in the order of the diagram's groups.
    std::vector<Part> framedParts() const;
    /// The first, for a note.
    Part partOf(Item item) const;
    Part partOf(std::uint32_t observer) const { return Part(model_->templates.size() + observer); }
    Owner observerOf(Part part) const;
    /// Nothing for an observer, and in the paper's kinds.
    std::optional<TemplateId> templateOf(Part part) const;
    std::ranges::iota_view<LocationId, LocationId> locationsOf(Part part) const;
    Selection itemsOf(Part part) const;

private:
    struct Start {
        LocationId location = 0;
        EdgeId edge = 0;
    };

    /// Of that part, or of one `later`.
    Start startOf(Part part, std::size_t later = 0) const
    {
        return starts_[std::min(static_cast<std::size_t>(part) + later, starts_.size() - 1)];
    }

    const Model* model_;
    std::vector<Start> starts_; ///< of each part, and of what would come next
    std::vector<Arc> arcs_;
};

} // namespace slotwise
