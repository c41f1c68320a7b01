#pragma once

#include "engine/model/model.h"

namespace slotwise {

using GateId = std::uint32_t;

/// What edges need of other processes, in one form for all kinds. An edge is *ready* when some process passes its
/// guard and its target's invariant. It fires when it is ready and its gate is open.
class Partners {
public:
    /// Open while one of the locations is occupied, or one of the edges is ready; or, for a rule, all of them are.
    struct Gate {
        std::vector<LocationId> locations = {};
        std::vector<EdgeId> edges = {};
        bool needsAll = false;
    };

    explicit Partners(const Automaton& automaton);

    /// The groups' come first, by GroupId.
    const std::vector<Gate>& gates() const { return gates_; }
    std::optional<GateId> gateOf(EdgeId edge) const { return links_[edge].waitsFor; }
    /// The gate that has `edge` among its edges.
    std::optional<GateId> fedBy(EdgeId edge) const { return links_[edge].feeds; }
    const std::vector<GateId>& openedBy(LocationId location) const { return openedBy_[location]; }
    /// Whether a process can take it with no other there. In a net that may make tokens, but no endless chain of
    /// them in no time.
    bool isUnaided(EdgeId edge) const { return links_[edge].unaided; }

private:
    struct Link {
        std::optional<GateId> waitsFor;
        std::optional<GateId> feeds;
        bool unaided = false;
    };

    void findUnaidedMembers(const Automaton& automaton);

    std::vector<Gate> gates_;
    std::vector<Link> links_; ///< by edge
    std::vector<std::vector<GateId>> openedBy_;
};

} // namespace slotwise
