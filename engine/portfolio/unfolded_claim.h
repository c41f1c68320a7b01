#pragma once

#include "engine/checkers/certificate/certificate.h"

namespace slotwise {

/// A claim about a general network as one about its unfolding, which implies it if the unfolding is right. The
/// result says that it trusts that. Throws Interrupted.
proof::Claim unfoldedClaim(const proof::Claim& general, Budget& budget);

} // namespace slotwise
