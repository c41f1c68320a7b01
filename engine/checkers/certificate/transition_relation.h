#pragma once

#include "engine/checkers/certificate/evaluator.h"

namespace slotwise::proof {

/// An edge of one process type, with one value for each `select`. Within the forward invariant its guard can pass,
/// and so can its partners'.
struct Action {
    InstantiationId processType = 0;
    EdgeId id = 0;
    std::uint32_t selection = 0;
    const Edge* edge = nullptr;
    const EdgeCode* code = nullptr;
    std::set<Address> channels = {}; ///< a process's own, as that of the first of its type
    /// What its guard says of the integers that its update starts from. A process's own are those of the first of
    /// its type.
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

/// All that any process can ever do. Throws Refusal unless the proof's forward and linear invariants hold at the
/// start and after each such move. Throws Interrupted.
std::vector<Action> transitionRelationOf(Evaluator& evaluator);

} // namespace slotwise::proof
