// Witnesses with fewer processes. The layers give the earliest witness, and add helpers freely to get it. Small
// networks are searched exactly and by growing size, so the first that gets there has the fewest. It may get there
// later, and then the answer keeps both.
#include "engine/portfolio/fewest.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/portfolio/check.h"
#include "engine/portfolio/concrete_methods.h"
#include "engine/portfolio/verdicts.h"
#include "engine/search/trace/schedule.h"

namespace slotwise {
namespace {

/// Puts the witness of `smaller` in the place of the answer's.
void adopt(Answer& answer, Answer smaller)
{
    answer.earliest = answer.earliest & smaller.earliest;
    const bool isLater = smaller.hasEarliest() && slotOf(smaller.witness.value().end) > answer.earliest.last;
    if (!isLater)
        answer.earlierWitness.reset();
    else if (!answer.earlierWitness)
        answer.earlierWitness = std::move(answer.witness);
    answer.reason = std::move(smaller.reason);
    answer.witness = std::move(smaller.witness);
}

/// The target, no later than in that slot.
Formula byTheEndOf(Slot slot, const Formula& target)
{
    const TimeAtom inTime{isInstant(slot) ? Relation::AtMost : Relation::Less,
                          static_cast<Constant>(wholeTime(slot + 1))};
    return {.operands = {target, {inTime}}};
}

} // namespace

void seekFewer(Answer& answer, const Query& query, Question& question, Budget& budget)
{
    ASSERT(answer.witness && !question.sizes && !question.model.isNet());
    const std::size_t processes = answer.witness->start.size();
    if (processes <= 2 * question.leastProcesses)
        return;
    const std::uint64_t work = threshold::workForFewerProcesses + budget.spent() / 4;
    const auto search = [&](Question& within, std::size_t most) {
        Outcome outcome = Inconclusive{.cause = Inconclusive::Cause::NoWitness};
        interruptionOf([&] {
            tryWithin(work, budget, [&](Budget& own) { outcome = reachInSmallNetworks(within, most, own); });
            if (outcome.reached())
                adopt(answer, answerReached(query, question, std::move(*outcome.reached()), Size::Fixed, budget));
        });
    };
    search(question, (processes - 1) / 2);
    answer.leastProcesses = question.leastProcesses;
    if (!answer.earlierWitness || wholeTime(answer.earliest.last) >= maxConstant)
        return;
    // That network takes longer, but one of up to twice its size may not.
    Question sooner(question.model, byTheEndOf(answer.earliest.last, question.target), {});
    sooner.leastProcesses = question.leastProcesses + 1;
    search(sooner, 2 * question.leastProcesses);
}

Answer withFewest(const Model& model, const Query& query, Answer answer, Budget budget)
{
    if (answer.bound)
        return answer;
    answer.soughtFewest = true;
    std::optional<Question> question;
    const auto search = [&] {
        question.emplace(model, query.target(), CheckOptions());
        question->leastProcesses = answer.leastProcesses;
        Outcome outcome = reachInSmallNetworks(*question, answer.witness.value().start.size() - 1, budget);
        if (outcome.reached())
            adopt(answer, answerReached(query, *question, std::move(*outcome.reached()), Size::Fixed, budget));
    };
    if (auto fault = faultIn([&] { interruptionOf(search); }))
        return answerOfFault(std::move(*fault));
    answer.leastProcesses = question ? question->leastProcesses : answer.leastProcesses;
    answer.witness->fewest = answer.witness->start.size() == answer.leastProcesses;
    return answer;
}

} // namespace slotwise
