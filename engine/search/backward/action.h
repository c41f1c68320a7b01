#pragma once

#include "engine/search/backward/cases.h"

namespace slotwise {

/// An edge of one process type, with one value for each `select`, and its code split into cases.
struct Action {
    InstantiationId processType = 0;
    EdgeId id = 0;
    std::uint32_t selection = 0;
    const Edge* edge = nullptr;
    bool urgent = false; ///< its channel is
    std::vector<GuardCase> guard = {};
    std::vector<ChannelCase> channels = {};            ///< empty unless it sends or receives
    std::vector<std::vector<UpdateCase>> updates = {}; ///< the cases of each statement, in the order of the text
    std::set<Address> sharedWrites = {};               ///< the shared cells and clocks that any case may write
    bool onlySetsOwnClocks = false;                    ///< its update reads no variable, and writes none
    bool usesDomains = false; ///< its cases must be split again when the forward invariant grows
    bool isLive = false;      ///< the forward invariant lets its guard pass, and has its partners

    bool sends() const { return edge->role == Edge::Role::Send; }
    bool receives() const { return edge->role == Edge::Role::Receive; }
    bool isInARule() const { return edge->role == Edge::Role::Member; }
    bool isHandshake() const { return (sends() || receives()) && edge->channel == ChannelKind::Handshake; }
    /// Reliably or not.
    bool broadcasts() const { return sends() && !isHandshake(); }
    bool mayUse(Address channel) const { return std::ranges::count(channels, channel, &ChannelCase::channel) > 0; }
};

} // namespace slotwise
