#pragma once

#include "engine/checkers/certificate/copies.h"

namespace slotwise::proof {

/// The slots of the calendar in which the zones of one process allow something.
struct Shown {
    std::vector<Ranges> locations;        ///< a process to be there
    std::vector<Ranges> groups;           ///< a channel to be sent on, or all edges of a rule to be ready
    std::map<std::string, Ranges> labels; ///< an edge with that label to be taken
};

/// Requires a model of one of the paper's kinds. Both functions throw Interrupted.
Shown shownBy(const ZoneProof& proof, const Claim& claim, Budget& budget);
/// Throws Refusal unless the zones hold the start, are closed under every step, show each partner only at its
/// times, and miss the target. By induction on the steps of a network, that proves the claim.
void checkTimes(const ZoneProof& proof, const Claim& claim, Budget& budget);

} // namespace slotwise::proof
