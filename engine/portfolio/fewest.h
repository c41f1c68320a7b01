#pragma once

#include "engine/portfolio/answer.h"
#include "engine/portfolio/question.h"

namespace slotwise {

/// If the answer's witness has many processes, looks briefly for one with less than half of them. Requires a
/// question about every size of a model that is no net. The full search is withFewest(), in check.h.
void seekFewer(Answer& answer, const Query& query, Question& question, Budget& budget);

} // namespace slotwise
