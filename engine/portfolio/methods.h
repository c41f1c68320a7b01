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

    bool isAboutRuns() const { return features.has(Feature::Deadlock) || features.has(Feature::Liveness); }
};

struct Method {
    /// The methods of one lane run one after the other, and the lanes take turns.
    enum class Lane : std::uint8_t {
        Leading,
        Helping,    ///< half of the leading lane's work, and a fixed amount after that has ended
        Coarse,     ///< likewise, for questions whose "unreachable" stands
        Afterwards, ///< goes on with the helping lane, once the leading one has ended
    };

    std::string_view name; ///< as JSON spells it
    Lane lane = Lane::Leading;
    Features needs = {};
    Features refuses = {};
    bool followsRuns = false;  ///< else it refuses Deadlock and Liveness too
    bool isExhaustive = false; ///< it finds no witness only by meeting every state, and so every step at fault
    Outcome (*run)(Question&, Budget&) = nullptr; ///< throws Interrupted

    bool takes(const Question& question) const
    {
        return question.features.hasAll(needs) && !question.features.firstOf(refuses) &&
               (followsRuns || !question.isAboutRuns());
    }
};

/// All that can decide a question, in the order in which they are tried.
std::span<const Method> methods();

/// Searches one network exactly.
Outcome reachAtSize(Question& question, const Sizes& sizes, Budget& budget);

/// Searches ever larger networks exactly, from the question's least size on, up to `most` processes.
Outcome reachInSmallNetworks(Question& question, std::size_t most, Budget& budget);

} // namespace slotwise
