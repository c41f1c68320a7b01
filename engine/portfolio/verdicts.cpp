#include "engine/portfolio/verdicts.h"

#include "engine/portfolio/story.h"
#include "engine/portfolio/timelocks.h"
#include "engine/portfolio/workload.h"
#include "engine/search/trace/schedule.h"

namespace slotwise {
namespace {

Verdict verdictOf(const Query& query, bool reached)
{
    return query.isShownByAWitness() == reached ? Verdict::Satisfied : Verdict::Violated;
}

Message sizeOfAnEndlessRun(const Model& model, std::size_t size)
{
    if (model.isNet())
        return Message::tr("Tokens at the start: %1.").arg(size);
    return (size == 1 ? Message::tr("1 process.") : Message::tr("%1 processes.")).arg(size);
}

Message whyReached(const Question& question, const Witness& witness)
{
    const Model& model = question.model;
    const std::size_t size = witness.start.size();
    if (witness.loop)
        return Message::tr("%1 %2")
            .arg(sizeOfAnEndlessRun(model, size))
            .arg(storyOf(model, witness, question.asked).text);
    const auto filled = [&](Message pattern) { return std::move(pattern).arg(size).arg(timeMessage(witness.end)); };
    if (model.isNet())
        return filled(size == 1 ? Message::tr("1 token to start with, at time %2.")
                                : Message::tr("%1 tokens to start with, at time %2."));
    return filled(size == 1 ? Message::tr("1 process, at time %2.") : Message::tr("%1 processes, at time %2."));
}

Message whyUnreachable(const Query& query, const Question& question)
{
    if (query.quantifier == Query::Quantifier::PossiblyAlways)
        return question.sizes || question.model.isNet() ? Message::tr("There is no such run.")
                                                        : Message::tr("No network of any size has such a run.");
    const bool possibly = query.isShownByAWitness();
    if (question.model.hasOneSize())
        return possibly ? Message::tr("The network does not get there.")
                        : Message::tr("Holds for the network, which has one size.");
    if (question.sizes)
        return (possibly ? Message::tr("A network of size %1 does not get there.")
                         : Message::tr("Holds for a network of size %1."))
            .arg(describeSizes(question.model, *question.sizes));
    if (question.model.isMarked && std::ranges::none_of(question.model.locations, &Location::initial))
        return possibly ? Message::tr("The net does not get there from its marking.")
                        : Message::tr("Holds for the net with its marking.");
    if (question.model.isNet())
        return possibly ? Message::tr("No number of tokens gets there.")
                        : Message::tr("Holds for every number of tokens.");
    return possibly ? Message::tr("No network of any size gets there.")
                    : Message::tr("Holds for every number of processes.");
}

Message withSizesRuledOut(Message reason, const Question& question)
{
    if (!question.hasRuledOutSizes())
        return reason;
    return Message::tr("%1 No network of up to %2 processes in all gets there.")
        .arg(std::move(reason))
        .arg(question.leastProcesses - 1);
}

/// The time is %1, the explanation %2, and the largest size that is ruled out %3.
Message patternOfAnAllowedTarget(const Question& question)
{
    if (!question.hasRuledOutSizes())
        return Message::tr("The layers allow it at a time in %1, but no witness was found. %2");
    if (question.model.isNet())
        return Message::tr(
            "The layers allow it at a time in %1, but no run with up to %3 tokens at once gets there. %2");
    return Message::tr("The layers allow it at a time in %1, but no network up to size %3 gets there. %2");
}

/// Whether it is about every size of an automaton, and the layers alone cannot decide it.
bool isBeyondTheLayers(const Question& question)
{
    return !question.sizes && !question.model.isNet() &&
           (question.features.has(Feature::General) || question.isAboutRuns());
}

Message whyInDoubt(const Question& question, const Inconclusive& doubt, const Budget& budget)
{
    if (isBeyondTheLayers(question) && doubt.cause != Inconclusive::Cause::BadQuery) {
        const bool isExplained = !doubt.why.text().empty();
        return withSizesRuledOut(
            isExplained ? doubt.why : Message::tr("No proof for every size was found, and no witness."), question);
    }
    if (question.model.isMarked && question.hasRuledOutSizes())
        return Message::tr("%1 No run with up to %2 tokens at once gets there.")
            .arg(doubt.why)
            .arg(question.leastProcesses - 1);
    if (!doubt.allowedAt)
        return doubt.why;
    return patternOfAnAllowedTarget(question)
        .arg(slotName(*doubt.allowedAt))
        .arg(question.features.has(Feature::NonLocalTarget)
                 ? Message::tr("More processes can spoil this target, so the layers cannot decide it.")
                 : explainByTimelock(question.model, question.options.engine, budget))
        .arg(question.leastProcesses - 1);
}

/// What the searches had found out when a limit stopped them, and what made them so large.
Message withWhatIsKnown(Message reason, const Question& question, Slot notBefore)
{
    if (wholeTime(notBefore) > 0)
        reason = Message::tr("%1 The target is not reached before time %2.")
                     .arg(std::move(reason))
                     .arg(wholeTime(notBefore));
    if (!question.sizes && !question.model.isNet() && !isBeyondTheLayers(question)) // which has said so already
        reason = withSizesRuledOut(std::move(reason), question);
    return withItsCause(std::move(reason), question.model);
}

} // namespace

Answer answerReached(const Query& query, const Question& question, Reached found, Size size, const Budget& budget)
{
    const bool isNet = question.model.isNet();
    Witness witness = witnessFrom(std::move(found.trace), question, size, budget);
    witness.fewest = (witness.start.size() == question.leastProcesses || question.model.hasOneSize()) && !isNet;
    const SlotRange earliest{found.notBefore, slotOf(witness.end)};
    Message reason = whyReached(question, witness);
    return {.verdict = verdictOf(query, true),
            .reason = std::move(reason),
            .witness = std::move(witness),
            .earliest = earliest,
            .leastProcesses = isNet ? 0 : question.leastProcesses,
            .hasOneSize = question.model.hasOneSize()};
}

Answer answerUnreachable(const Query& query, const Question& question)
{
    return {.verdict = verdictOf(query, false), .reason = whyUnreachable(query, question)};
}

Answer answerInconclusive(const Question& question, const Inconclusive& doubt, const Budget& budget)
{
    Message reason = whyInDoubt(question, doubt, budget);
    if (doubt.cause != Inconclusive::Cause::OutOfBudget)
        return {.reason = std::move(reason)};
    return {.reason = withWhatIsKnown(std::move(reason), question, doubt.notBefore), .outOfBudget = true};
}

} // namespace slotwise
