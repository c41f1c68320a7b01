// Who runs when, and with how much effort. A method is passed over if it does not take the question, so a line
// says only what is a matter of taste. No order can make a verdict wrong.
#include "engine/portfolio/method_schedule.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"

namespace slotwise {

MethodSchedule usualSchedule()
{
    using namespace threshold;
    using enum MethodId;
    using Has = Feature;
    return {
        .leading =
            {
                Attempt(OneSize),
                // Deadlock and endless runs; and nets, where the layers cannot decide.
                Attempt(Summary),
                Attempt(DeadEnds),
                Attempt(Markings).when({Has::Marking, Has::Deadlock, Has::Liveness}),
                // The paper's kinds. Cubes are their last resort, for models in which time can stop.
                Attempt(Pruning),
                Attempt(Regions),
                Attempt(Zones),
                Attempt(Roles),
                Attempt(Copies),
                Attempt(Cubes).unless({Has::General, Has::Tokens}).with({.work = workForCubesInThePapersKinds}),
                // General networks. Where the unfolding is only a relaxation, two brief tries go first.
                Attempt(Unfolding),
                Attempt(Cubes).when({Has::NoCopying}).unless({Has::Tokens}).with({.work = workForCubesAtFirst}),
                Attempt(Relaxation).with({.work = workForTheRelaxation}),
                Attempt(Cubes).when({Has::General}).with({.work = workForCubes}),
            },
        .coarse =
            {
                Attempt(Coarser).when({Has::ManySizes}),
                Attempt(EverySize),
            },
        .helping =
            {
                Attempt(SmallNetworks).with({.sizes = sizesAlongside}),
                Attempt(FewTokens).with({.work = workForFewTokens}),
                Attempt(Cubes).when({Has::Marking}).with({.work = workForCubes}),
            },
        // Nothing was proved, but a larger network may still get there.
        .afterwards =
            {
                Attempt(SmallNetworks).unless({Has::General, Has::Tokens}).with({.sizes = sizesInAll}),
                Attempt(SmallNetworks).when({Has::General}).with({.sizes = sizesOfAGeneralNetwork}),
                Attempt(SmallNetworks).when({Has::Tokens}).with({.tokens = tokensInAll}),
                Attempt(FewTokens).with({.work = workAfterTheLeaders}),
            },
    };
}

// Without cubes, which may not end: whoever asks has other things to try.
Attempts attemptsOnTheLayers()
{
    using enum MethodId;
    return {Attempt(Pruning), Attempt(Regions), Attempt(Zones), Attempt(Roles), Attempt(Copies)};
}

Attempt Attempt::when(Features anyOf) const
{
    Attempt narrower = *this;
    narrower.when_ = anyOf;
    return narrower;
}

Attempt Attempt::unless(Features anyOf) const
{
    Attempt narrower = *this;
    narrower.unless_ = anyOf;
    return narrower;
}

Attempt Attempt::with(const Effort& effort) const
{
    Attempt bounded = *this;
    bounded.effort_ = effort;
    return bounded;
}

bool Attempt::isFor(const Question& question) const
{
    const bool isWanted = (when_.empty() || question.features.hasAny(when_)) && !question.features.hasAny(unless_);
    return isWanted && method_.takes(question);
}

Outcome Attempt::run(Question& question, Budget& budget) const
{
    ASSERT(isFor(question));
    Outcome outcome = method_.run(question, effort_, budget);
    ASSERT(!outcome.isUnreachable() || method_.concludes != Method::Concludes::OnlyReached);
    ASSERT(!outcome.reached() || method_.concludes != Method::Concludes::OnlyUnreachable);
    return outcome;
}

} // namespace slotwise
