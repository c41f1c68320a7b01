#pragma once

#include "engine/base/message.h"
#include "engine/model/time/slot.h"
#include "engine/model/witness.h"
#include "engine/portfolio/method_id.h"

#include <functional>
#include <memory>

namespace slotwise {

enum class Verdict : std::uint8_t { Satisfied, Violated, Unknown };

/// As JSON spells it.
std::string_view spelling(Verdict verdict);

/// Of a `sup` or an `inf`.
struct Extremum {
    std::optional<std::int64_t> value = {}; ///< unset: there is no bound
    bool isAttained = false;
};

struct Certification;
namespace proof {
struct CubeProof;
}

struct Answer {
    Verdict verdict = Verdict::Unknown;
    Message reason;
    std::optional<MethodId> method = {}; ///< if one decided it
    std::vector<Message> warnings = {};
    std::optional<Witness> witness = {};        ///< passed by the checker, just as it stands here
    std::optional<Witness> earlierWitness = {}; ///< with more processes, if `witness` has the fewest and ends later
    std::optional<Extremum> bound = {};
    std::optional<Witness> runToAFault = {}; ///< after which a step would leave a range, as a warning tells
    /// Each verdict without a witness has one, which says why not if it is not certified.
    std::shared_ptr<const Certification> certification = {};
    std::shared_ptr<const proof::CubeProof> proof = {}; ///< that the search has kept, for certify()
    bool internalFault = false; ///< the reason is a fault of Slotwise's, or beside a witness a warning is
    bool outOfBudget = false;   ///< a larger one might give a verdict
    /// With a witness: the first slot in which the target is reached is one of these,
    SlotRange earliest = {};
    /// and no network smaller than this reaches it.
    std::size_t leastProcesses = 1;
    bool soughtFewest = false;
    bool hasOneSize = false; ///< then there is no other network

    /// Neither an endless run nor a bound is about when something first happens.
    bool hasEarliest() const { return witness && !witness->loop && !bound; }
    bool isCertified() const;
    /// "Certified ...", or why not; empty unless it has a `certification`.
    Message onCertification() const;
    /// What is known of those two, as a sentence; empty if there is nothing to say.
    Message onEarliest() const;
    Message onFewest() const;
};

/// The verdict is unknown, because of an internal `fault`.
Answer answerOfFault(Message fault);

/// What `work` returns. If a limit or an internal fault stops it, the verdict is unknown. It throws nothing.
Answer guardedAnswer(const std::function<Answer()>& work);

} // namespace slotwise
