#pragma once

#include "engine/base/budget.h"
#include "engine/model/named_parties.h"
#include "engine/model/witness.h"
#include "engine/portfolio/options.h"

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
    std::string_view method = {}; ///< the one that decided it; else empty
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

/// Why `query` cannot be asked of a network of that size, if it cannot.
std::optional<Message> refusalOf(const Model& model, const Query& query, const CheckOptions& options);

struct Method;

/// A budget that runs out gives Unknown, and so does an internal fault. A witness has been replayed. A verdict
/// without one has been cross-examined, and certified if that took no more than a few times its search.
Answer check(const Model& model, const Query& query, const CheckOptions& options, Budget& budget);
/// With other methods than those of the table.
Answer check(const Model& model, const Query& query, const CheckOptions& options, std::span<const Method> table,
             Budget& budget);

/// Searches ever larger networks for the least that reaches the target, as far as the budget goes. Requires an
/// answer for all sizes with a witness.
Answer withFewest(const Model& model, const Query& query, Answer answer, Budget budget);

/// Answers the queries side by side, one a core, each with the time of `budget` for itself and all within its
/// memory. `deliver` is called from those threads, one call at a time; the budget's reporter, from several at once.
void checkAll(const Model& model, std::span<const Query> queries, const CheckOptions& options, const Budget& budget,
              const std::function<void(std::size_t query, Answer)>& deliver);

} // namespace slotwise
