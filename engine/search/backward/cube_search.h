#pragma once

#include "engine/base/budget.h"
#include "engine/checkers/certificate/ghost_model.h"
#include "engine/model/place_invariants.h"
#include "engine/model/population.h"
#include "engine/model/query.h"

#include <memory>

namespace slotwise {

/// Searches backward from a target, for every size at once. It sees all that any network can do, and perhaps more.
/// So "no path" is a proof, and a path is only a proposal. All functions that search throw Interrupted, and after
/// that the search must not be used again.
class CubeSearch {
public:
    /// A way from the start to the target, which a network of these sizes may be able to take.
    struct Path {
        Sizes sizes;
        std::vector<EdgeId> leads; ///< of each step, the edge that goes alone, sends, or comes first in its rule
    };

    /// Requires a general network. `least` has a size for each of its instantiations, and no smaller network is
    /// asked about. The place invariants must hold in the model. The model, the target and the budget must outlive
    /// the search.
    CubeSearch(const Model& model, const Formula& target, Sizes least, Budget& budget,
               std::vector<PlaceInvariant> placeInvariants = {});
    ~CubeSearch();

    /// Searches on to the next path. Those with the fewest processes come first. Nothing once there are no more.
    std::optional<Path> next();
    /// For when the last path has turned out to be spurious: starts again, and keeps more processes in sight.
    /// Returns false if it finds none to keep, and then next() goes on as before.
    bool refine();
    /// Whether there is no path at all. Requires that the last call of next() has given nothing.
    bool provesUnreachable() const;
    /// The inductive invariant, for the checker. Requires provesUnreachable(), that `ghostModel` is of the same
    /// model and target, and that no place invariants were given, since a certificate cannot state them.
    proof::CubeProof proof(const proof::GhostModel& ghostModel) const;
    /// No network with fewer processes in all reaches the target.
    std::size_t leastProcesses() const { return leastProcesses_; }

private:
    struct Problem;
    class Round;

    std::unique_ptr<Problem> problem_;
    std::unique_ptr<Round> round_;
    std::size_t leastProcesses_ = 0;
};

} // namespace slotwise
