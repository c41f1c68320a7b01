#pragma once

#include "engine/model/features.h"
#include "engine/model/place_invariants.h"
#include "engine/portfolio/options.h"

#include <memory>

namespace slotwise {

/// Whether some network reaches a target, with what the methods have found out on the way.
struct Question {
    /// `model` must outlive it. Requires options that fit it. Throws Interrupted.
    Question(const Model& model, Formula target, const CheckOptions& options);

    std::shared_ptr<Model> monitored; ///< for MITL, with an observer that the target then speaks of
    const Model& model;
    Formula asked; ///< which judges a witness
    Formula target;
    CheckOptions options;
    Features features;
    std::optional<Sizes> sizes; ///< of the one network that it is about, if it is about one
    Sizes leastSizes;
    Remarks remarks;
    std::vector<PlaceInvariant> placeInvariants; ///< that are known to hold
    std::size_t smallest;                        ///< in all, of those least sizes, which the query alone asks for
    std::size_t leastProcesses;                  ///< the searches so far rule out a smaller network

    bool isAboutRuns() const { return features.hasAny({Feature::Deadlock, Feature::Liveness}); }
    /// Whether a search has ruled out networks that the query alone allows.
    bool hasRuledOutSizes() const { return leastProcesses > smallest; }
};

} // namespace slotwise
