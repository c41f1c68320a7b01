#include "engine/portfolio/unfolded_claim.h"

#include "engine/transform/unfolding/unfolding.h"

namespace slotwise {

proof::Claim unfoldedClaim(const proof::Claim& general, Budget& budget)
{
    const UnfoldedQuestion unfolded(general.model, general.target, budget);
    proof::Claim claim = general;
    claim.model = unfolded.model();
    claim.target = unfolded.target();
    claim.translations.insert(proof::Translation::Unfolding);
    if (!unfolded.isExact())
        claim.translations.insert(proof::Translation::Relaxation);
    // A handshake becomes a rule for each pair of edges, and a file must tell these apart.
    std::map<std::string, int> uses;
    for (std::string& name : claim.model.groups)
        if (const int use = ++uses[name]; use > 1)
            name += "@" + std::to_string(use);
    return claim;
}

} // namespace slotwise
