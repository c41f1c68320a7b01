#pragma once

#include "engine/checkers/certificate/evaluator.h"

namespace slotwise::proof {

/// An edge of one sort of process with one way to select, whose guard can pass and whose partners can be there.
struct Action {
    InstantiationId processType = 0;
    EdgeId id = 0;
    std::uint32_t selection = 0;
    const Edge* edge = nullptr;
    const EdgeCode* code = nullptr;
    std::set<Address> channels = {}; ///< a process's own, as that of the first of its sort
    /// What the guard says of the cells that its update finds, with a process's own as those of the first.
    std::map<Address, Ranges> guarded = {};
    std::set<Address> sharedWrites = {}; ///< cells, clocks and flags
    bool arrives = false;                ///< else its update is always at fault

    bool isOnChannel() const { return edge->role == Edge::Role::Send || edge->role == Edge::Role::Receive; }
    bool isHandshake() const { return isOnChannel() && edge->channel == ChannelKind::Handshake; }
    Actor by(ProcessId self, std::optional<ProcessId> peer, bool counts = true) const
    {
        return {self, peer, code, selection, counts};
    }
};

/// All that any process can ever do. Throws Refusal unless what the grounds say always holds does so at the start,
/// and after each such move.
std::vector<Action> transitionRelationOf(Evaluator& evaluator);

} // namespace slotwise::proof
