#pragma once

#include "engine/checkers/certificate/copies.h"

namespace slotwise::proof {

/// The slots of the calendar in which the zones of one process allow something.
struct Shown {
    std::vector<Ranges> locations;
    std::vector<Ranges> groups;
    std::map<std::string, Ranges> labels;
};

/// Both throw Interrupted.
Shown shownBy(const ZoneProof& proof, const Claim& claim, Budget& budget);
/// Throws Refusal unless the zones hold the start, are closed under every step, show each partner only at its
/// times, and miss the target. By induction on the steps of a network, that proves the claim.
void checkTimes(const ZoneProof& proof, const Claim& claim, Budget& budget);

} // namespace slotwise::proof
