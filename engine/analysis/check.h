#pragma once

#include "engine/analysis/engine_choice.h"
#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/witness/witness.h"

namespace slotwise {

enum class Verdict : std::uint8_t { Satisfied, Violated, Unknown };

/// As JSON spells it.
std::string_view spelling(Verdict verdict);

inline constexpr std::size_t maxProcesses = 10'000;

struct CheckOptions {
    Engine engine = Engine::Auto;
    std::optional<std::size_t> processes = {}; ///< unset: every number

    bool operator==(const CheckOptions&) const = default;
};

struct Answer {
    Verdict verdict = Verdict::Unknown;
    Message reason;
    std::optional<Witness> witness = {}; ///< passed by the checker
    bool outOfBudget = false;            ///< a larger one might give a verdict
};

/// A budget that runs out gives Unknown.
Answer check(const Model& model, const Query& query, const CheckOptions& options, Budget& budget);

/// Answers the queries side by side, one a core, each with the time of `budget` for itself and all within its
/// memory. `deliver` is called from those threads, one call at a time; the budget's reporter, from several at once.
void checkAll(const Model& model, std::span<const Query> queries, const CheckOptions& options, const Budget& budget,
              const std::function<void(std::size_t query, Answer)>& deliver);

} // namespace slotwise
