#pragma once

#include "engine/checkers/certificate/copies.h"
#include "engine/checkers/certificate/ghost_model.h"

namespace slotwise::proof {

/// Of slots: "[4,6)", "(3,inf)".
std::string textOf(Ranges::Part times);
/// "x <= 2", "x - y == 1"
std::vector<std::string> textsOf(const Differences& differences, const std::function<std::string(Clock)>& nameOf);
/// "wait, with x <= 2"
Message textOf(const Copies& copies, const LocationVector& where, const Differences& differences);
/// "3", "0..5", "none", "P1", "others", or an observer's location.
std::vector<std::string> textsOf(const GhostModel& ghostModel, const std::map<ProcessId, LocationId>& members,
                                 Address cell, const Ranges& values);
/// "P1 is in wait, owner is P1"
Message wordsFor(const GhostModel& ghostModel, const Cube& cube);

/// One statement of a proof, for a reader.
struct Reason {
    Message text;
    std::vector<LocationId> locations = {}; ///< of the model, that it is about
    std::string times = {};                 ///< at which the one of them can be occupied, in short
};

/// The first says how to read the rest, of which there are at most `most`. Requires a certificate that proves the
/// claim.
std::vector<Reason> reasonsIn(const Certificate& certificate, const Claim& claim, std::size_t most, Budget& budget);

} // namespace slotwise::proof
