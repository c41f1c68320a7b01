#include "engine/portfolio/decision.h"

#include "engine/base/thresholds.h"
#include "engine/base/turns.h"
#include "engine/checkers/witness/checker.h"
#include "engine/search/trace/schedule.h"

#include <algorithm>

namespace slotwise {
namespace {

class Contest {
public:
    Contest(Question& question, std::span<const Method> table, Budget& budget)
        : question_(question), table_(table), budget_(budget)
    {}

    Decision run()
    {
        turns_.add([this] { lead(); });
        turns_.add([this] { help(Method::Lane::Coarse); });
        turns_.add([this] { help(Method::Lane::Helping); });
        turns_.run();
        if (!decision_) {
            Inconclusive doubt = doubt_ ? *doubt_ : refusal();
            doubt.notBefore = notBefore_;
            return {.outcome = std::move(doubt)};
        }
        if (Reached* reached = decision_->outcome.reached())
            reached->notBefore = std::max(reached->notBefore, notBefore_);
        return std::move(*decision_);
    }

private:
    /// A witness of the helpers' gives it one more turn, in which it may find an earlier one.
    void lead()
    {
        Budget own = budget_;
        own = budget_.metered([&](std::uint64_t work) {
            led_ += work;
            if (led_ < turnEnd_)
                return;
            turnEnd_ = threshold::turnGrowth * led_;
            notBefore_ = std::max(notBefore_, own.progress().notBefore);
            if (decision_)
                turns_.stopAll();
            turns_.pass();
        });
        const bool decided = runLane(Method::Lane::Leading, own);
        budget_.progress() = own.progress();
        leading_ = false;
        helped_.clear();
        if (decided || decision_)
            turns_.stopAll();
    }

    void help(Method::Lane lane)
    {
        Budget own = budget_.metered([this, lane](std::uint64_t work) {
            helped_[lane] += work;
            if (leading_ && 2 * helped_[lane] > led_)
                turns_.pass();
            if (!leading_ &&
                helped_[lane] > (lane == Method::Lane::Coarse ? 0 : threshold::workAfterTheLeaders.value()))
                throw Interrupted(Message::tr("The search grew too large."));
        });
        if (runLane(lane, own)) {
            const Reached* reached = decision_.value().outcome.reached();
            if (!leading_ || !reached || slotOf(reached->trace.end) <= notBefore_)
                turns_.stopAll();
            return;
        }
        while (leading_ && lane == Method::Lane::Helping)
            turns_.pass();
        if (lane == Method::Lane::Helping)
            runLane(Method::Lane::Afterwards, own);
    }

    /// Returns whether one of its methods decided the question.
    bool runLane(Method::Lane lane, Budget& budget)
    {
        for (const Method& method : table_) {
            if (method.lane != lane || !method.takes(question_))
                continue;
            std::optional<Outcome> outcome;
            if (auto limit = interruptionOf([&] { outcome = method.run(question_, budget); }))
                outcome = Inconclusive{.cause = Inconclusive::Cause::OutOfBudget,
                                       .why = std::move(*limit),
                                       .notBefore = budget.progress().notBefore};
            if (const Inconclusive* doubt = outcome.value().inconclusive()) {
                note(*doubt, lane);
                if (doubt->cause == Inconclusive::Cause::OutOfBudget && (budget.overdue() || budget.cancelled()))
                    return false;
                continue;
            }
            // The search for an endless run goes no further than its claim lets it.
            const bool metAll = method.isExhaustive && !question_.features.has(Feature::Liveness);
            accept({.outcome = std::move(*outcome), .method = method.name, .wasExhaustive = metAll});
            return true;
        }
        return false;
    }

    /// The reason that is given is the last leader's, unless a limit stopped an earlier one.
    void note(const Inconclusive& doubt, Method::Lane lane)
    {
        notBefore_ = std::max(notBefore_, doubt.notBefore);
        if (lane == Method::Lane::Coarse)
            return;
        const bool ranOutOfTime = doubt.cause == Inconclusive::Cause::OutOfBudget && budget_.overdue();
        if (ranOutOfTime && question_.model.program) // its networks are searched for as long as they can be
            doubt_ = doubt;
        if (lane == Method::Lane::Leading ? !doubt_ || doubt_->cause <= doubt.cause
                                          : doubt.cause == Inconclusive::Cause::BadQuery || (!doubt_ && !leading_))
            doubt_ = doubt;
    }

    void accept(Decision decision)
    {
        Reached* known = decision_ ? decision_->outcome.reached() : nullptr;
        Reached* found = decision.outcome.reached();
        if (decision_ && (!known || !found))
            throw InternalFault(Message::tr("The methods '%1' and '%2' contradict each other.")
                                    .arg(decision_->method)
                                    .arg(decision.method));
        if (found)
            notBefore_ = std::max(notBefore_, found->notBefore);
        if (!known || slotOf(found->trace.end) < slotOf(known->trace.end))
            decision_ = std::move(decision);
    }

    Inconclusive refusal() const
    {
        std::optional<Feature> obstacle;
        for (const Method& method : table_)
            if (!obstacle && question_.features.hasAll(method.needs))
                obstacle = question_.features.firstOf(method.refuses);
        return {.cause = Inconclusive::Cause::Refused,
                .why = obstacle
                           ? Message::tr("No method takes this question, since it has %1.").arg(describe(*obstacle))
                           : Message::tr("No method takes this question.")};
    }

    Question& question_;
    std::span<const Method> table_;
    Budget& budget_;
    bool leading_ = true;
    std::uint64_t led_ = 0;
    std::uint64_t turnEnd_ = threshold::firstTurn;
    std::map<Method::Lane, std::uint64_t> helped_;
    Slot notBefore_ = 0;
    std::optional<Decision> decision_;
    std::optional<Inconclusive> doubt_;
    Turns turns_;
};

} // namespace

Decision decide(Question& question, std::span<const Method> table, Budget& budget)
{
    return Contest(question, table, budget).run();
}

Witness witnessFrom(Witness trace, const Question& question, Size size, const Budget& budget)
{
    trim(trace, question.model, question.asked, size, budget);
    Budget forTheGate = budget.withGrace(); // a witness that was found in time is seldom lost here
    if (const auto fault = checkWitness(question.model, trace, question.asked, forTheGate))
        throw InternalFault(Message::tr("A witness failed its check. %1").arg(fault->message));
    return trace;
}

} // namespace slotwise
