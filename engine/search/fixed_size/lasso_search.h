#pragma once

#include "engine/search/dbm/zone_store.h"
#include "engine/search/fixed_size/lasso_graph.h"
#include "engine/search/fixed_size/network_search.h"

#include <absl/container/node_hash_map.h>

namespace slotwise {

/// Looks for a maximal run on which a LivenessAtom's claim holds for ever: one that is stuck, waits for ever, or
/// comes round. It is Couvreur's depth-first search for a cycle (1999). A cycle needs equal zones; inclusion is
/// used only for those from which no such run is left.
class LassoSearch {
public:
    /// All must outlive it. `needs` are those of the space whose states it will be given.
    LassoSearch(const Population& population, const Formula& target, ClockBounds::Needs needs,
                const Precision& precision, bool reduces, Remarks& remarks, Budget& budget);

    /// Whether one begins where the premise holds in `state`. Once it has said yes, it says no. Throws QueryFault.
    bool beginsIn(const SymbolicState& state);
    /// Requires the state of which it has said yes, with its origins, and the way there. Throws Spurious.
    Witness realize(const SymbolicState& state, Recording way, const LoopCloser& close);

private:
    using NodeId = std::uint32_t;

    struct Arrow {
        NodeId target = 0;
        std::uint32_t ordinal = 0;
        bool counts = false;
    };
    struct Node {
        const std::string* key = nullptr; ///< its discrete state and its zone
        std::uint32_t number = 0;         ///< in the order of the search; 0 until it is reached
        bool isDone = false;              ///< no such run begins here
        std::vector<Arrow> arrows = {};
    };
    /// The first node of a strongly connected part.
    struct Root {
        std::uint32_t number = 0;
        bool isEnteredByOneThatCounts = false;
    };

    bool add(NodeId from, std::uint32_t ordinal, SymbolicState& state, bool counts);
    StateId load(NodeId node, Zone& zone);
    bool search();
    bool expand(NodeId node);
    void finish(std::uint32_t number);
    void findCycle(std::uint32_t root);
    std::vector<std::uint32_t> shortestWay(NodeId from, NodeId to) const;

    LassoGraph graph_;
    Budget& budget_;
    StateSet discretes_;
    ZoneStore done_;
    absl::node_hash_map<std::string, NodeId> ids_;
    std::vector<Node> nodes_{1}; ///< the first leads to the entries
    std::vector<NodeId> live_;
    std::uint32_t reached_ = 0;
    std::vector<std::byte> buffer_;
    std::optional<std::vector<std::uint32_t>> way_;
    std::vector<std::uint32_t> cycle_; ///< empty if the run ends
};

} // namespace slotwise
