#include "engine/portfolio/story.h"

#include "engine/checkers/witness/lasso.h"
#include "engine/checkers/witness/mitl.h"

namespace slotwise {
namespace {

Story storyOfARun(const Model& model, const Witness& witness)
{
    const std::size_t loop = witness.loop.value();
    const Rational from = loop < witness.steps.size() ? witness.steps[loop].time : witness.end;
    switch (endingOf(model, witness)) {
    case Ending::Stuck:
        return {
            Message::tr("From time %1 on it is stuck: nobody can move, and time must stop.").arg(timeMessage(from)),
            {{{}, from, Message::tr("stuck")}}};
    case Ending::Waits:
        return {Message::tr("From time %1 on it waits for ever.").arg(timeMessage(from)),
                {{{}, from, Message::tr("waits for ever")}}};
    case Ending::Zeno:
        return {Message::tr("At time %1 it takes endlessly many steps in no time.").arg(timeMessage(from))};
    case Ending::Repeats:
        break;
    }
    return {Message::tr("What it does from time %1 to %2 repeats for ever.")
                .arg(timeMessage(from))
                .arg(timeMessage(witness.end))};
}

Story storyOfAPromise(const BrokenPromise& promise, const Witness& witness)
{
    const Rational madeAt = promise.madeBy ? witness.steps[*promise.madeBy].time : 0;
    Message made = promise.madeBy ? Message::tr("The step at time %1 makes a promise.").arg(timeMessage(madeAt))
                                  : Message::tr("The promise is made at the start.");
    return {(promise.brokenBy ? Message::tr("%1 The step at time %2 breaks it.")
                              : Message::tr("%1 Time runs out for it at %2."))
                .arg(std::move(made))
                .arg(timeMessage(promise.brokenAt)),
            {{promise.madeBy, madeAt, Message::tr("promised")},
             {promise.brokenBy, promise.brokenAt, Message::tr("broken")}}};
}

} // namespace

Story storyOf(const Model& model, const Witness& witness, const Formula& target)
{
    if (witness.loop && std::holds_alternative<LivenessAtom>(target.node))
        return storyOfARun(model, witness);
    const auto* refuted = std::get_if<RefutedAtom>(&target.node);
    Budget budget;
    const auto promise = refuted ? refutationOf(refuted->formula, model, witness, budget) : std::nullopt;
    return promise ? storyOfAPromise(*promise, witness) : Story();
}

} // namespace slotwise
