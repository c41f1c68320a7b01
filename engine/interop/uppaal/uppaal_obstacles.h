#pragma once

#include "engine/interop/uppaal/uppaal_network.h"

namespace slotwise {

/// What UPPAAL cannot say of a network's edges, or only with more channels.
struct UppaalObstacles {
    std::map<EdgeId, Message> leftOut;
    /// The channels on which an edge asks for its `peer`. Each becomes an array, by sender, and for a handshake by
    /// receiver too.
    std::map<std::string, ChannelKind> numbered;
};

UppaalObstacles obstaclesIn(const UppaalNetwork& network);

/// Whether the edges of a rule do the same when they are taken one after another, while nothing else moves.
bool canFireInTurns(const UppaalNetwork& network, const std::vector<EdgeId>& rule);

/// Whether a receiver of a broadcast may find the invariant of its target false. UPPAAL then stops with an error.
bool mayBreakItsInvariant(const UppaalNetwork& network, EdgeId id);

} // namespace slotwise
