#pragma once

#include "engine/search/backward/cases.h"

namespace slotwise {

/// An edge of one sort of process, with one way to select.
struct Action {
    InstantiationId processType = 0;
    EdgeId id = 0;
    std::uint32_t selection = 0;
    const Edge* edge = nullptr;
    bool urgent = false;
    std::vector<GuardCase> guard = {};
    std::vector<ChannelCase> channels = {};
    std::vector<std::vector<UpdateCase>> updates = {}; ///< one after the other
    std::set<Address> sharedWrites = {};               ///< cells and clocks
    bool onlySetsOwnClocks = false;
    bool usesDomains = false;
    bool isLive = false; ///< as far as the forward invariant knows

    bool mayUse(Address channel) const { return std::ranges::count(channels, channel, &ChannelCase::channel) > 0; }
};

} // namespace slotwise
