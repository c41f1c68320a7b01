#pragma once

#include "engine/base/budget.h"
#include "engine/check/engine_choice.h"
#include "engine/model/named_parties.h"
#include "engine/model/witness.h"

namespace slotwise {

enum class Verdict : std::uint8_t { Satisfied, Violated, Unknown };

/// As JSON spells it.
std::string_view spelling(Verdict verdict);

struct CheckOptions {
    Engine engine = Engine::Auto;
    std::optional<std::size_t> processes = {}; ///< unset: every number
    bool fewest = false;

    bool operator==(const CheckOptions&) const = default;
};

struct Answer {
    Verdict verdict = Verdict::Unknown;
    Message reason;
    std::optional<Witness> witness = {}; ///< passed by the checker
    bool outOfBudget = false;            ///< a larger one might give a verdict
    /// With a witness: the first slot in which the target is reached is one of these,
    SlotRange earliest = {};
    /// and no network smaller than this reaches it.
    std::size_t leastProcesses = 1;
    bool soughtFewest = false;

    /// What is known of those two, as a sentence; empty if there is nothing to say.
    Message onEarliest() const;
    Message onFewest() const;
};

/// Why `query` cannot be asked of a network of that size, if it cannot.
std::optional<Message> refusalOf(const Model& model, const Query& query, const CheckOptions& options);

/// A budget that runs out gives Unknown.
Answer check(const Model& model, const Query& query, const CheckOptions& options, Budget& budget);

/// Searches ever larger networks for the least that reaches the target, as far as the budget goes. Requires an
/// answer for all sizes with a witness.
Answer withFewest(const Model& model, const Query& query, Answer answer, const Budget& budget);

/// The conjunction that says that the time is in `slot`, whose ends must fit a Constant.
Formula timeIsIn(Slot slot);

/// A computation that leads process 1 into the timelock; nothing if none was found.
std::optional<Witness> wayInto(const Timelock& timelock, const Model& model, Engine engine, Budget& budget);

/// Answers the queries side by side, one a core, each with the time of `budget` for itself and all within its
/// memory. `deliver` is called from those threads, one call at a time; the budget's reporter, from several at once.
void checkAll(const Model& model, std::span<const Query> queries, const CheckOptions& options, const Budget& budget,
              const std::function<void(std::size_t query, Answer)>& deliver);

} // namespace slotwise
