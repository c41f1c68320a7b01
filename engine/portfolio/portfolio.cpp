// Runs a schedule of methods. Nobody knows beforehand which method is cheap for a question, so three lanes of them
// take turns on one core. Whenever the leading lane's work has grown fourfold it pauses, and each other lane
// catches up to half of it. So the others at most double the cost of a question that the leaders decide.
//
// Each method is sound by itself, so the first to decide is believed, and two that disagree are an internal fault.
// Shares are counted in work and not in seconds, so only a limit of time or memory can make the outcome depend on
// the machine.
#include "engine/portfolio/portfolio.h"

#include "engine/base/thresholds.h"
#include "engine/base/turns.h"
#include "engine/search/trace/schedule.h"

#include <algorithm>

namespace slotwise {
namespace {

/// For a question that no method has run on.
Inconclusive refusalBy(const MethodSchedule& schedule, const Question& question)
{
    for (const Attempt& attempt : schedule.leading) {
        const Method& method = attempt.method();
        const std::optional<Feature> obstacle = question.features.firstOf(method.refuses);
        if (obstacle && question.features.hasAll(method.needs))
            return {.cause = Inconclusive::Cause::Refused,
                    .why = Message::tr("No method takes this question, since it has %1.").arg(describe(*obstacle))};
    }
    return {.cause = Inconclusive::Cause::Refused, .why = Message::tr("No method takes this question.")};
}

/// A limit that stops the attempt leaves it inconclusive.
Outcome outcomeOf(const Attempt& attempt, Question& question, Budget& budget)
{
    std::optional<Outcome> outcome;
    if (std::optional<Message> limit = interruptionOf([&] { outcome = attempt.run(question, budget); }))
        return Inconclusive{.cause = Inconclusive::Cause::OutOfBudget,
                            .why = std::move(*limit),
                            .notBefore = budget.progress().notBefore};
    return std::move(outcome.value());
}

class Portfolio {
public:
    Portfolio(Question& question, const MethodSchedule& schedule, Budget& budget)
        : question_(question), schedule_(schedule), budget_(budget)
    {}

    Decision run()
    {
        turns_.add([this] { runLeadingLane(); });
        turns_.add([this] { runCoarseLane(); });
        turns_.add([this] { runHelpingLane(); });
        turns_.run();
        if (!decision_) {
            Inconclusive doubt = doubt_ ? *doubt_ : refusalBy(schedule_, question_);
            doubt.notBefore = notBefore_;
            return {.outcome = std::move(doubt)};
        }
        if (Reached* reached = decision_->outcome.reached())
            reached->notBefore = std::max(reached->notBefore, notBefore_);
        return std::move(*decision_);
    }

private:
    enum class Lane : std::uint8_t { Leading, Coarse, Helping };

    void runLeadingLane()
    {
        Budget own = budget_;
        own = budget_.metered([&](std::uint64_t work) {
            leadersWork_ += work;
            if (leadersWork_ >= endOfTurn_)
                endLeadersTurn(own.progress());
        });
        runUntilDecided(schedule_.leading, Lane::Leading, own);
        budget_.progress() = own.progress();
        areLeadersRunning_ = false;
        coarseWork_ = helpersWork_ = 0;
        if (decision_)
            turns_.stopAll();
    }

    void endLeadersTurn(const Progress& progress)
    {
        endOfTurn_ = threshold::turnGrowth * leadersWork_;
        notBefore_ = std::max(notBefore_, progress.notBefore);
        if (decision_) // this was their one more turn to find an earlier witness
            turns_.stopAll();
        turns_.pass();
    }

    void runCoarseLane()
    {
        Budget own = shareOfASideLane(coarseWork_, 0);
        if (runUntilDecided(schedule_.coarse, Lane::Coarse, own))
            stopUnlessLeadersMayBeEarlier();
    }

    void runHelpingLane()
    {
        Budget own = shareOfASideLane(helpersWork_, threshold::workAfterTheLeaders);
        if (runUntilDecided(schedule_.helping, Lane::Helping, own)) {
            stopUnlessLeadersMayBeEarlier();
            return;
        }
        while (areLeadersRunning_)
            turns_.pass();
        runUntilDecided(schedule_.afterwards, Lane::Helping, own);
    }

    /// Half of the leaders' work, and a fixed amount once they have given up. It is counted in `spent`.
    Budget shareOfASideLane(std::uint64_t& spent, std::uint64_t afterTheLeaders)
    {
        return budget_.metered([this, &spent, afterTheLeaders](std::uint64_t work) {
            spent += work;
            if (areLeadersRunning_ && 2 * spent > leadersWork_)
                turns_.pass();
            if (!areLeadersRunning_ && spent > afterTheLeaders)
                throw Interrupted(Message::tr("The search grew too large."));
        });
    }

    /// A witness that is not known to be the earliest leaves the leaders one more turn.
    void stopUnlessLeadersMayBeEarlier()
    {
        const Reached* reached = decision_.value().outcome.reached();
        const bool mayBeBeaten = reached && slotOf(reached->trace.end) > notBefore_;
        if (!areLeadersRunning_ || !mayBeBeaten)
            turns_.stopAll();
    }

    /// Returns whether one of them decided the question.
    bool runUntilDecided(const Attempts& attempts, Lane lane, Budget& budget)
    {
        for (const Attempt& attempt : attempts) {
            if (!attempt.isFor(question_))
                continue;
            Outcome outcome = outcomeOf(attempt, question_, budget);
            const Inconclusive* doubt = outcome.inconclusive();
            if (!doubt) {
                accept(std::move(outcome), attempt.method());
                return true;
            }
            notBefore_ = std::max(notBefore_, doubt->notBefore);
            if (explainsBetter(*doubt, lane))
                doubt_ = *doubt;
            if (doubt->cause == Inconclusive::Cause::OutOfBudget && (budget.overdue() || budget.cancelled()))
                break;
        }
        return false;
    }

    /// Whether `doubt` is to be the reason for an `unknown`, in place of the one so far.
    bool explainsBetter(const Inconclusive& doubt, Lane lane) const
    {
        if (lane == Lane::Coarse) // its doubts are about another model
            return false;
        // The networks of a general model are searched for as long as they can be, so more time may help.
        const bool ranOutOfTime = doubt.cause == Inconclusive::Cause::OutOfBudget && budget_.overdue();
        if (ranOutOfTime && question_.features.has(Feature::General))
            return true;
        if (lane == Lane::Leading) // causes are listed by weight, and of equals the last counts
            return !doubt_ || doubt_->cause <= doubt.cause;
        const bool hasNoLeader = !doubt_ && !areLeadersRunning_;
        return hasNoLeader || doubt.cause == Inconclusive::Cause::BadQuery;
    }

    /// Of two witnesses, the earlier one stays.
    void accept(Outcome outcome, const Method& method)
    {
        const Reached* found = outcome.reached();
        if (found)
            notBefore_ = std::max(notBefore_, found->notBefore);
        if (decision_) {
            const Reached* known = decision_->outcome.reached();
            if (!known || !found)
                throw InternalFault(Message::tr("The methods '%1' and '%2' contradict each other.")
                                        .arg(spelling(decision_->method.value()))
                                        .arg(spelling(method.id)));
            if (slotOf(found->trace.end) >= slotOf(known->trace.end))
                return;
        }
        // The search for an endless run goes no further than its claim lets it.
        const bool metAll = method.isExhaustive && !question_.features.has(Feature::Liveness);
        decision_ = Decision{.outcome = std::move(outcome), .method = method.id, .wasExhaustive = metAll};
    }

    Question& question_;
    const MethodSchedule& schedule_;
    Budget& budget_;

    bool areLeadersRunning_ = true;
    std::uint64_t leadersWork_ = 0;
    std::uint64_t endOfTurn_ = threshold::firstTurn;
    std::uint64_t coarseWork_ = 0; ///< these two count anew once the leaders have ended
    std::uint64_t helpersWork_ = 0;

    Slot notBefore_ = 0; ///< some method has ruled the target out before it
    std::optional<Decision> decision_;
    std::optional<Inconclusive> doubt_;
    Turns turns_; ///< last, so that its threads have ended before the rest goes
};

} // namespace

Decision decide(Question& question, const MethodSchedule& schedule, Budget& budget)
{
    return Portfolio(question, schedule, budget).run();
}

Outcome decideNested(Question& question, const Attempts& attempts, Budget& budget)
{
    Slot notBefore = 0;
    for (const Attempt& attempt : attempts) {
        if (!attempt.isFor(question))
            continue;
        Outcome outcome = attempt.run(question, budget);
        if (!outcome.inconclusive())
            return outcome;
        notBefore = std::max(notBefore, outcome.inconclusive()->notBefore);
    }
    return Inconclusive{.cause = Inconclusive::Cause::NoWitness, .notBefore = notBefore};
}

} // namespace slotwise
