// Judges whether a concrete network is deadlocked, for the checker of witnesses. One possible step shows that it is
// not, however much was left untried. That it is needs the whole search from every leader, since each step has one.
// With neither, the judge gives no answer.

#include "engine/checkers/witness/deadlock.h"

#include "engine/checkers/witness/step_finder.h"

namespace slotwise {
namespace {

/// Some of `delays` after which one step is possible; nothing if no step is, after any of them.
std::optional<DelayRange> openingWithin(const DelayRange& delays, const Configuration& network)
{
    using enum StepFinder::Coverage;
    if (delays.empty())
        return std::nullopt;
    StepFinder finder(network, delays, StepFinder::Purpose::Judging);
    std::optional<DelayRange> opening;
    const StepFinder::Visit untilOneIsPossible = [&](StepFinder::Candidate candidate) {
        if (!candidate.obstacle)
            opening = std::move(candidate.after);
        return !opening;
    };
    std::set<StepFinder::Coverage> gaps;
    for (const StepFinder::Option& option : finder.options()) {
        const StepFinder::Coverage coverage = finder.forEachStepLedBy(option, untilOneIsPossible);
        if (opening)
            return opening;
        if (coverage != Whole)
            gaps.insert(coverage);
    }
    if (gaps.empty())
        return std::nullopt;
    if (gaps.contains(OutOfTries)) { // the member with the narrowest guard finds its companions soonest
        for (const StepFinder::Option& option : finder.options()) {
            finder.forEachStepWith(option, untilOneIsPossible);
            if (opening)
                return opening;
        }
    }
    throw Interrupted(tooManyWays());
}

} // namespace

bool isDeadlocked(const Configuration& network)
{
    return !openingWithin(network.delays(), network);
}

// Each opening ends at a bound of some guard or invariant, and the next is sought beyond it.
std::optional<Rational> lastChanceOf(const Configuration& network)
{
    std::optional<Rational> last;
    DelayRange later = network.delays();
    while (const std::optional<DelayRange> opening = openingWithin(later, network)) {
        last = opening->most;
        later = later.after(*opening);
    }
    return last;
}

} // namespace slotwise
