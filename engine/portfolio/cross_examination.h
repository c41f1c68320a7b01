#pragma once

#include "engine/portfolio/question.h"

namespace slotwise {

/// Looks for a trace where a method has said that there is none, by means that share no translation or abstraction
/// with it. The work is fixed and small, and a limit only ends it early.
Outcome crossExamine(Question& question, Budget& budget);

} // namespace slotwise
