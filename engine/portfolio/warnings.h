#pragma once

#include "engine/checkers/witness/faulty_run.h"
#include "engine/portfolio/answer.h"
#include "engine/portfolio/question.h"

#include <mutex>

namespace slotwise {

/// What must be said beside the answers about one model under one set of options. A model in which time stops, or
/// in which a step is lost to a range that is too small, is safe from all that would have come later. Each thing is
/// found out once, in bounded work, when the first answer needs it. Several threads may ask.
class ModelWarnings {
public:
    /// To a verdict without a witness. `wasExhaustive`: its search has met every fault that there is to meet.
    void addTo(Answer& answer, Question& question, bool wasExhaustive, const Budget& budget);

private:
    /// Whether a step can be at fault, in any network that the options speak of.
    struct Ranges {
        std::optional<FaultyRun> found = {};
        std::optional<Message> doubt = {}; ///< if it is neither found nor ruled out
        std::optional<Message> internalFault = {};
    };

    std::optional<Message> onStoppedTime(Question& question, const Budget& budget);
    void addRemarksOnSmallNetworks(Question& question, const Budget& budget);
    void addOnRanges(Answer& answer, Question& question, bool wasExhaustive, const Budget& budget);
    static Ranges examineRanges(const Model& general, const CheckOptions& options, Budget budget);

    std::mutex mutex_;
    std::optional<std::optional<Message>> timelock_;
    std::optional<Remarks> smallNetworks_;
    std::optional<Ranges> ranges_;
};

/// The steps at fault that the searches for `question` have met on their way.
void addFaultsMet(Answer& answer, const Question& question);

} // namespace slotwise
