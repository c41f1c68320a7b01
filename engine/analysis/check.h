#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/witness/witness.h"

namespace slotwise {

enum class Verdict : std::uint8_t { Satisfied, Violated, Unknown };

/// As JSON spells it.
std::string_view spelling(Verdict verdict);

struct Answer {
    Verdict verdict = Verdict::Unknown;
    Message reason;
    std::optional<Witness> witness = {}; ///< passed by the checker
    bool outOfBudget = false;            ///< a larger one might give a verdict
};

/// Answers `query` for networks of every size. A budget that runs out gives Unknown.
Answer check(const Model& model, const Query& query, Budget& budget);

} // namespace slotwise
