#pragma once

#include "engine/base/budget.h"
#include "engine/checkers/certificate/ghost_model.h"
#include "engine/model/place_invariants.h"
#include "engine/model/population.h"
#include "engine/model/query.h"

#include <memory>

namespace slotwise {

/// Searches backward from a target, for every size at once. It sees all that any network can
/// do, and perhaps more: it asks nothing of the processes outside a cube.
class CubeSearch {
public:
    /// A way from the start to the target, which a network of these sizes may be able to take.
    struct Path {
        Sizes sizes;
        std::vector<EdgeId> leads; ///< of each step, the edge that goes alone, sends, or comes first in its rule
    };

    /// `model` is a general network, and no network smaller than `least` is asked about. The model, the target and
    /// the budget must outlive it. All throw Interrupted.
    CubeSearch(const Model& model, const Formula& target, Sizes least, Budget& budget,
               std::vector<PlaceInvariant> placeInvariants = {});
    ~CubeSearch();

    /// Those with the fewest processes come first. Nothing once there are no more.
    std::optional<Path> next();
    /// After the last path turned out to be no real one: starts again, and keeps sight of the processes that it
    /// lost on that path. Returns false, and goes on as before, if that would not help.
    bool refine();
    /// Whether there is no path at all. Requires that next() has given nothing.
    bool provesUnreachable() const;
    /// Requires that it proves that, of the model and the target of `ghostModel`, and without ceilings.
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
