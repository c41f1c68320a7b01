#pragma once

#include "engine/base/budget.h"
#include "engine/model/named_parties.h"
#include "engine/portfolio/answer.h"
#include "engine/portfolio/options.h"

namespace slotwise {

/// Why `query` cannot be asked of a network of that size, if it cannot.
std::optional<Message> refusalOf(const Model& model, const Query& query, const CheckOptions& options);

struct MethodSchedule;

/// A budget that runs out gives Unknown, and so does an internal fault. A witness has been replayed. A verdict
/// without one has been cross-examined, and certified if that took no more than a few times its search.
Answer check(const Model& model, const Query& query, const CheckOptions& options, Budget& budget);
/// With another schedule than the usual one.
Answer check(const Model& model, const Query& query, const CheckOptions& options, const MethodSchedule& schedule,
             Budget& budget);

/// Searches ever larger networks for the least that reaches the target, as far as the budget goes. Requires an
/// answer for all sizes with a witness.
Answer withFewest(const Model& model, const Query& query, Answer answer, Budget budget);

/// Answers the queries side by side, one a core, each with the time of `budget` for itself and all within its
/// memory. `deliver` is called from those threads, one call at a time; the budget's reporter, from several at once.
void checkAll(const Model& model, std::span<const Query> queries, const CheckOptions& options, const Budget& budget,
              const std::function<void(std::size_t query, Answer)>& deliver);

} // namespace slotwise
