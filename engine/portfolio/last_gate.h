#pragma once

#include "engine/portfolio/question.h"
#include "engine/search/trace/trimming.h"

namespace slotwise {

/// The last gate. Trims a trace, and then replays the very one that will be shown. Throws InternalFault if that
/// fails, and Interrupted.
Witness witnessFrom(Witness trace, const Question& question, Size size, const Budget& budget);

/// A witness may lose processes, unless the question is about one size.
inline Size sizeOfWitnesses(const Question& question)
{
    return question.sizes ? Size::Fixed : Size::Free;
}

} // namespace slotwise
