#pragma once

#include "engine/search/regions/summary.h"
#include "widgets/canvas/diagram.h"
#include "widgets/layout/layout.h"
#include "widgets/summary/folding.h"

namespace slotwise {

/// A part of the summary automaton as a diagram, and what its nodes and links stand for.
class SummaryPicture {
public:
    /// A state, or without one a folded section that begins at the slot.
    struct Part {
        Slot slot = 0;
        std::optional<StateId> state = {};

        auto operator<=>(const Part&) const = default;
    };

    SummaryPicture() = default;
    static SummaryPicture folded(const Layers& layers, const Folding& folding);
    /// One state with its neighbours, or as many of them as fit.
    static SummaryPicture around(const Layers& layers, SummaryState centre);

    const Diagram& diagram() const { return diagram_; }
    const std::vector<Part>& parts() const { return parts_; }
    /// The model's edge behind a link, or delayEdge.
    EdgeId modelEdge(std::size_t link) const { return modelEdges_[link]; }
    Slot slotOfGroup(std::size_t group) const { return groupSlots_[group]; }
    std::optional<std::size_t> nodeOf(Part part) const;
    /// Else the first state of its slot, or the folded node that holds it.
    std::size_t nodeNear(Part part) const;

    LayoutRequest request() const;
    /// Without a layout, each slot gets a row.
    void arrange(const std::optional<Layout>& layout);

private:
    explicit SummaryPicture(const Layers& layers) : layers_(&layers) {}

    std::uint32_t addState(SummaryState state);
    void addFold(SlotRange range, std::size_t states);
    Diagram::Link& addLink(std::size_t from, std::size_t to, bool loopsBack, EdgeId edge);
    void addEdge(const Summary& summary, const SummaryEdge& edge, std::size_t from, std::size_t to);
    void meetFramesAtTheirEnds();
    std::size_t groupOf(std::size_t node) const;
    void arrangeInRows();

    const Layers* layers_ = nullptr;
    Diagram diagram_;
    std::vector<Part> parts_;
    std::vector<EdgeId> modelEdges_;
    std::vector<Slot> groupSlots_;
    bool loopLabelled_ = false;
};

/// "σ3 when c = 4 ∧ t = 0, c := 0", in full.
QString describe(const Layers& layers, const Summary& summary, const SummaryEdge& edge);

} // namespace slotwise
