// The way of one query to its answer. The query becomes a question, and the portfolio decides that. A witness
// then passes the last gate. An "unreachable" is cross-examined, gets its warnings, and is certified.
#include "engine/portfolio/check.h"

#include "engine/base/thresholds.h"
#include "engine/portfolio/bounds.h"
#include "engine/portfolio/certification.h"
#include "engine/portfolio/fewest.h"
#include "engine/portfolio/marking_methods.h"
#include "engine/portfolio/portfolio.h"
#include "engine/portfolio/verdicts.h"
#include "engine/portfolio/warnings.h"
#include "engine/portfolio/whole_times.h"

#include <atomic>
#include <mutex>
#include <thread>

namespace slotwise {
namespace {

/// Answers queries about one model, under one set of options. Several threads may ask.
class QueryAnswerer {
public:
    /// All must outlive it.
    QueryAnswerer(const Model& model, const CheckOptions& options, const MethodSchedule& schedule)
        : model_(model), options_(options), schedule_(schedule)
    {}

    /// It throws nothing.
    Answer answer(const Query& query, Budget& budget)
    {
        return guardedAnswer([&] { return certified(query, budget); });
    }

private:
    Answer certified(const Query& query, Budget& budget)
    {
        if (auto refusal = refusalOf(model_, query, options_))
            return {.reason = std::move(*refusal)};
        std::uint64_t work = 0;
        Budget counted = budget.metered([&work](std::uint64_t more) { work += more; });
        Answer answer = query.asksForABound() ? ofABound(query, counted) : ofATarget(query, options_, counted);
        budget.progress() = counted.progress();
        if (answer.verdict != Verdict::Unknown && !answer.witness)
            addCertification(answer, model_, query, options_,
                             threshold::workForAnyCertificate + threshold::searchesForACertificate * work, budget);
        return answer;
    }

    Answer ofABound(const Query& query, Budget& budget)
    {
        CheckOptions plain = options_;
        plain.fewest = false;
        const auto reach = [&](Formula target) {
            return ofATarget({{}, Query::Quantifier::Possibly, std::move(target)}, plain, budget);
        };
        return findBound(model_, query, options_, reach, budget);
    }

    Answer ofATarget(const Query& query, const CheckOptions& options, Budget& budget)
    {
        Question question(model_, query.target(), options);
        if (std::optional<Message> obstacle = obstacleOfABareTransition(question))
            return {.reason = std::move(*obstacle)};
        Answer answer = ofADecision(query, question, decide(question, schedule_, budget), budget);

        const bool mayDoWithFewer = answer.witness && !question.sizes && !model_.isNet();
        if (mayDoWithFewer && !options.fewest)
            seekFewer(answer, query, question, budget);
        addFaultsMet(answer, question);
        if (auto warning = answer.witness ? warningOfFractions(model_, query, *answer.witness) : std::nullopt)
            answer.warnings.push_back(std::move(*warning));
        if (options.givesSize() && model_.hasOneSize())
            answer.warnings.push_back(
                Message::tr("The size that was given changes nothing: no template has any number of processes."));
        if (mayDoWithFewer && options.fewest) {
            const std::chrono::seconds usualTime(threshold::secondsForTheFewest.value());
            return withFewest(model_, query, std::move(answer),
                              budget.hasTimeLimit() ? budget : budget.within(usualTime));
        }
        return answer;
    }

    Answer ofADecision(const Query& query, Question& question, Decision decision, const Budget& budget)
    {
        if (const Inconclusive* doubt = decision.outcome.inconclusive())
            return answerInconclusive(question, *doubt, budget);
        if (Reached* reached = decision.outcome.reached()) {
            Answer answer = answerReached(query, question, std::move(*reached), sizeOfWitnesses(question), budget);
            answer.method = decision.method;
            return answer;
        }
        if (std::optional<Answer> refuted = crossExamined(query, question, decision.method.value(), budget))
            return std::move(*refuted);
        Answer answer = answerUnreachable(query, question);
        answer.method = decision.method;
        answer.proof = decision.outcome.proof();
        warnings_.addTo(answer, question, decision.wasExhaustive, budget);
        return answer;
    }

    /// The true answer, if the `suspect` has ruled out what a small network does.
    static std::optional<Answer> crossExamined(const Query& query, Question& question, MethodId suspect,
                                               const Budget& budget)
    {
        Budget own = budget;
        Outcome outcome = Attempt(MethodId::CrossExamination).run(question, own);
        if (!outcome.reached())
            return std::nullopt;
        question.leastProcesses = question.smallest; // the suspect's word on that is worth no more
        Answer answer =
            answerReached(query, question, std::move(*outcome.reached()), sizeOfWitnesses(question), budget);
        answer.method = MethodId::CrossExamination;
        answer.internalFault = true;
        answer.warnings.push_back(
            InternalFault(Message::tr("The method '%1' had ruled this out. The witness has been replayed, so the "
                                      "verdict stands.")
                              .arg(spelling(suspect)))
                .message());
        return answer;
    }

    const Model& model_;
    const CheckOptions& options_;
    const MethodSchedule& schedule_;
    ModelWarnings warnings_;
};

} // namespace

std::optional<Message> refusalOf(const Model& model, const Query& query, const CheckOptions& options)
{
    std::optional<Sizes> sizes;
    try {
        sizes = sizesFor(model, options);
    } catch (const Error& error) {
        return error.message();
    }
    const Sizes least = NamedParties(model, query.target()).leastSizes(model);
    for (InstantiationId id = 0; sizes && id < least.size(); ++id)
        if (least[id] > (*sizes)[id])
            return Message::tr("The query speaks of %1, so it needs a network of at least %2 processes.")
                .arg(model.nameOf(instanceId(id, least[id] - 1)))
                .arg(least[id]);
    return std::nullopt;
}

Answer check(const Model& model, const Query& query, const CheckOptions& options, Budget& budget)
{
    return check(model, query, options, usualSchedule(), budget);
}

Answer check(const Model& model, const Query& query, const CheckOptions& options, const MethodSchedule& schedule,
             Budget& budget)
{
    return QueryAnswerer(model, options, schedule).answer(query, budget);
}

void checkAll(const Model& model, std::span<const Query> queries, const CheckOptions& options, const Budget& budget,
              const std::function<void(std::size_t, Answer)>& deliver)
{
    const std::size_t threads =
        std::min<std::size_t>(std::max(std::thread::hardware_concurrency(), 1U), queries.size());
    std::atomic<std::size_t> next = 0;
    const MethodSchedule schedule = usualSchedule();
    QueryAnswerer answerer(model, options, schedule);
    std::mutex delivering;
    std::vector<std::size_t> crowdedOut;
    const auto work = [&] {
        for (std::size_t i = next++; i < queries.size() && !budget.cancelled(); i = next++) {
            Budget own = budget.renewed();
            Answer answer = answerer.answer(queries[i], own);
            const std::scoped_lock lock(delivering);
            if (threads > 1 && answer.outOfBudget && !own.overdue())
                crowdedOut.push_back(i);
            else
                deliver(i, std::move(answer));
        }
    };
    {
        std::vector<std::jthread> helpers;
        for (std::size_t i = 1; i < threads; ++i)
            helpers.emplace_back(work);
        work();
    }
    // Another query may have taken the memory, so these get a second try alone.
    for (const std::size_t i : crowdedOut) {
        Budget own = budget.renewed();
        if (!budget.cancelled())
            deliver(i, answerer.answer(queries[i], own));
    }
}

} // namespace slotwise
