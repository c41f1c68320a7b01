#include "engine/portfolio/check.h"

#include "engine/base/thresholds.h"
#include "engine/portfolio/bounds.h"
#include "engine/portfolio/certification.h"
#include "engine/portfolio/cross_examination.h"
#include "engine/portfolio/decision.h"
#include "engine/portfolio/marking_methods.h"
#include "engine/portfolio/story.h"
#include "engine/portfolio/timelocks.h"
#include "engine/portfolio/warnings.h"
#include "engine/portfolio/whole_times.h"
#include "engine/portfolio/workload.h"
#include "engine/search/trace/schedule.h"

#include <array>
#include <atomic>
#include <mutex>
#include <thread>

namespace slotwise {
namespace {

Verdict verdictOf(const Query& query, bool reached)
{
    return query.isShownByAWitness() == reached ? Verdict::Satisfied : Verdict::Violated;
}

Answer answerOfFault(Message fault)
{
    return {.reason = std::move(fault), .internalFault = true};
}

Answer answerReached(const Query& query, const Question& question, Reached found, Size size, const Budget& budget)
{
    const bool isNet = question.model.isNet();
    Witness witness = witnessFrom(std::move(found.trace), question, size, budget);
    witness.fewest = (witness.start.size() == question.leastProcesses || question.model.hasOneSize()) && !isNet;
    const SlotRange earliest{found.notBefore, slotOf(witness.end)};
    const bool one = witness.start.size() == 1;
    Message reason = (isNet ? (one ? Message::tr("1 token to start with, at time %2.")
                                   : Message::tr("%1 tokens to start with, at time %2."))
                      : one ? Message::tr("1 process, at time %2.")
                            : Message::tr("%1 processes, at time %2."))
                         .arg(witness.start.size())
                         .arg(timeMessage(witness.end));
    if (witness.loop)
        reason = Message::tr("%1 %2")
                     .arg(isNet ? Message::tr("Tokens at the start: %1.").arg(witness.start.size())
                          : one ? Message::tr("1 process.")
                                : Message::tr("%1 processes.").arg(witness.start.size()))
                     .arg(storyOf(question.model, witness, question.asked).text);
    return {.verdict = verdictOf(query, true),
            .reason = std::move(reason),
            .witness = std::move(witness),
            .earliest = earliest,
            .leastProcesses = isNet ? 0 : question.leastProcesses,
            .hasOneSize = question.model.hasOneSize()};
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

Message whyInDoubt(const Question& question, const Inconclusive& doubt, const Budget& budget)
{
    if ((question.model.program || (question.isAboutRuns() && !question.model.isNet())) && !question.sizes &&
        doubt.cause != Inconclusive::Cause::BadQuery) {
        Message why = doubt.why.text().empty() ? Message::tr("No proof for every size was found, and no witness.")
                                               : doubt.why;
        if (question.leastProcesses == question.smallest)
            return why;
        return Message::tr("%1 No network of up to %2 processes in all gets there.")
            .arg(std::move(why))
            .arg(question.leastProcesses - 1);
    }
    if (question.model.isMarked && question.leastProcesses > question.smallest)
        return Message::tr("%1 No run with up to %2 tokens at once gets there.")
            .arg(doubt.why)
            .arg(question.leastProcesses - 1);
    if (!doubt.allowedAt)
        return doubt.why;
    Message reason =
        question.leastProcesses == question.smallest
            ? Message::tr("The layers allow it at a time in %1, but no witness was found. %2")
        : question.model.isNet()
            ? Message::tr(
                  "The layers allow it at a time in %1, but no run with up to %3 tokens at once gets there. %2")
            : Message::tr("The layers allow it at a time in %1, but no network up to size %3 gets there. %2");
    return std::move(reason)
        .arg(slotName(*doubt.allowedAt))
        .arg(question.features.has(Feature::NonLocalTarget)
                 ? Message::tr("More processes can spoil this target, so the layers cannot decide it.")
                 : explainByTimelock(question.model, question.options.engine, budget))
        .arg(question.leastProcesses - 1);
}

/// What a limit has left to say.
Message withWhatIsKnown(Message reason, const Question& question, const Inconclusive& doubt)
{
    if (doubt.cause != Inconclusive::Cause::OutOfBudget)
        return reason;
    if (wholeTime(doubt.notBefore) > 0)
        reason = Message::tr("%1 The target is not reached before time %2.")
                     .arg(std::move(reason))
                     .arg(wholeTime(doubt.notBefore));
    if (!question.model.program && !question.isAboutRuns() && !question.model.isNet() && !question.sizes &&
        question.leastProcesses > question.smallest)
        reason = Message::tr("%1 No network of up to %2 processes in all gets there.")
                     .arg(std::move(reason))
                     .arg(question.leastProcesses - 1);
    return withItsCause(std::move(reason), question.model);
}

/// Puts `smaller` in the place of the answer's witness.
void adopt(Answer& answer, Answer smaller)
{
    answer.earliest = answer.earliest & smaller.earliest;
    if (slotOf(smaller.witness.value().end) <= answer.earliest.last || !smaller.hasEarliest())
        answer.earlierWitness.reset();
    else if (!answer.earlierWitness)
        answer.earlierWitness = std::move(answer.witness);
    answer.reason = std::move(smaller.reason);
    answer.witness = std::move(smaller.witness);
}

/// Looks briefly for a network of less than half the size. If that takes longer, one of up to twice its size may
/// not.
void seekFewer(Answer& answer, const Query& query, Question& question, Budget& budget)
{
    const std::size_t processes = answer.witness.value().start.size();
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
    const Slot slot = answer.earliest.last;
    const TimeAtom inTime{isInstant(slot) ? Relation::AtMost : Relation::Less,
                          static_cast<Constant>(wholeTime(slot + 1))};
    Question sooner(question.model, {.operands = {question.target, {inTime}}}, {});
    sooner.leastProcesses = question.leastProcesses + 1;
    search(sooner, 2 * question.leastProcesses);
}

Size sizeOfWitnesses(const Question& question)
{
    return question.sizes ? Size::Fixed : Size::Free;
}

Answer answerUnreachable(const Query& query, Question& question, const Decision& decision, ModelWarnings& warnings,
                         const Budget& budget)
{
    if (std::optional<Witness> trace = crossExamine(question, budget)) {
        question.leastProcesses = question.smallest; // the method's word on that is worth no more
        Answer answer = answerReached(query, question, {std::move(*trace)}, sizeOfWitnesses(question), budget);
        answer.method = "cross-examination";
        answer.internalFault = true;
        answer.warnings.push_back(
            InternalFault(Message::tr("The method '%1' had ruled this out. The witness has been replayed, so the "
                                      "verdict stands.")
                              .arg(decision.method))
                .message());
        return answer;
    }
    Answer answer{
        .verdict = verdictOf(query, false), .reason = whyUnreachable(query, question), .method = decision.method};
    warnings.addTo(answer, question, decision.wasExhaustive, budget);
    return answer;
}

Answer answerOrThrow(const Model& model, const Query& query, const CheckOptions& options,
                     std::span<const Method> table, ModelWarnings& warnings, Budget& budget)
{
    if (query.asksForABound()) {
        CheckOptions plain = options;
        plain.fewest = false;
        return findBound(
            model, query, options,
            [&](Formula target) {
                return answerOrThrow(model, {{}, Query::Quantifier::Possibly, std::move(target)}, plain, table,
                                     warnings, budget);
            },
            budget);
    }
    Question question(model, query.target(), options);
    if (std::optional<Message> obstacle = obstacleOfABareTransition(question))
        return {.reason = std::move(*obstacle)};
    Decision decision = decide(question, table, budget);
    Answer answer;
    if (const Inconclusive* doubt = decision.outcome.inconclusive()) {
        answer = {.reason = withWhatIsKnown(whyInDoubt(question, *doubt, budget), question, *doubt),
                  .outOfBudget = doubt->cause == Inconclusive::Cause::OutOfBudget};
    } else if (Reached* reached = decision.outcome.reached()) {
        answer = answerReached(query, question, std::move(*reached), sizeOfWitnesses(question), budget);
        answer.method = decision.method;
    } else {
        answer = answerUnreachable(query, question, decision, warnings, budget);
        answer.proof = decision.outcome.proof();
    }
    if (answer.witness && !question.sizes && !model.isNet() && !options.fewest &&
        answer.witness->start.size() > 2 * question.leastProcesses)
        seekFewer(answer, query, question, budget);
    addFaultsMet(answer, question);
    if (auto warning = answer.witness ? warningOfFractions(model, query, *answer.witness) : std::nullopt)
        answer.warnings.push_back(std::move(*warning));
    if (options.givesSize() && model.hasOneSize())
        answer.warnings.push_back(
            Message::tr("The size that was given changes nothing: no template has any number of processes."));
    if (options.fewest && answer.witness && !question.sizes && !model.isNet())
        return withFewest(model, query, std::move(answer),
                          budget.hasTimeLimit()
                              ? budget
                              : budget.within(std::chrono::seconds(threshold::secondsForTheFewest.value())));
    return answer;
}

/// Within so much `work`. If the certificate fails its check, the verdict is withdrawn.
void addCertification(Answer& answer, const Model& model, const Query& query, const CheckOptions& options,
                      std::uint64_t work, Budget& budget)
{
    Certification certification;
    if (options.givesSize() || model.hasOneSize()) {
        certification.why = Message::tr("Only a verdict for every size has a certificate.");
    } else if (std::optional<Message> obstacle = proof::obstacleToCertifying(model, query)) {
        certification.why = std::move(*obstacle);
    } else {
        std::uint64_t spent = 0;
        Budget limited = budget.metered([&](std::uint64_t more) {
            spent += more;
            if (spent > work)
                throw Interrupted(Message::tr("That would take far longer than the verdict did."));
        });
        certification = certify(model, query, answer, limited);
    }
    if (answer.verdict != Verdict::Unknown)
        answer.certification = std::make_shared<Certification>(std::move(certification));
}

Answer certifiedAnswer(const Model& model, const Query& query, const CheckOptions& options,
                       std::span<const Method> table, ModelWarnings& warnings, Budget& budget)
{
    if (auto refusal = refusalOf(model, query, options))
        return {.reason = std::move(*refusal)};
    std::uint64_t work = 0;
    Budget counted = budget.metered([&work](std::uint64_t more) { work += more; });
    Answer answer = answerOrThrow(model, query, options, table, warnings, counted);
    budget.progress() = counted.progress();
    if (answer.verdict != Verdict::Unknown && !answer.witness)
        addCertification(answer, model, query, options,
                         threshold::workForAnyCertificate + threshold::searchesForACertificate * work, budget);
    return answer;
}

/// It throws nothing.
Answer answerOf(const Model& model, const Query& query, const CheckOptions& options, std::span<const Method> table,
                ModelWarnings& warnings, Budget& budget)
{
    Answer answer;
    if (auto fault = faultIn([&] {
            if (auto limit = interruptionOf(
                    [&] { answer = certifiedAnswer(model, query, options, table, warnings, budget); }))
                answer = {.reason = std::move(*limit), .outOfBudget = true};
        }))
        return answerOfFault(std::move(*fault));
    return answer;
}

} // namespace

std::string_view spelling(Verdict verdict)
{
    return std::array{"satisfied", "violated", "unknown"}[static_cast<std::size_t>(verdict)];
}

bool Answer::isCertified() const
{
    return certification && certification->file;
}

Message Answer::onCertification() const
{
    if (!certification)
        return {};
    return isCertified() ? Message::tr("Certified by an independent check.")
                         : Message::tr("Not certified. %1").arg(certification->why);
}

Message Answer::onEarliest() const
{
    if (!hasEarliest())
        return {};
    Message when = earliest.first != earliest.last
                       ? Message::tr("The earliest time lies in %1.").arg(toString(earliest))
                       : (isInstant(earliest.first) ? Message::tr("The earliest time is %1.")
                                                    : Message::tr("The earliest times are just after %1."))
                             .arg(wholeTime(earliest.first));
    if (!earlierWitness)
        return when;
    return Message::tr("%1 A network of %2 processes gets there at %3.")
        .arg(std::move(when))
        .arg(earlierWitness->start.size())
        .arg(timeMessage(earlierWitness->end));
}

Message Answer::onFewest() const
{
    if (!witness || leastProcesses == witness->start.size())
        return leastProcesses > 1 && !hasOneSize ? Message::tr("No fewer processes can do it.") : Message();
    return soughtFewest
               ? Message::tr(
                     "The search for the fewest processes did not finish. It takes at least %1, and %2 are enough.")
                     .arg(leastProcesses)
                     .arg(witness->start.size())
               : Message();
}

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
    return check(model, query, options, methods(), budget);
}

Answer check(const Model& model, const Query& query, const CheckOptions& options, std::span<const Method> table,
             Budget& budget)
{
    ModelWarnings warnings;
    return answerOf(model, query, options, table, warnings, budget);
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

void checkAll(const Model& model, std::span<const Query> queries, const CheckOptions& options, const Budget& budget,
              const std::function<void(std::size_t, Answer)>& deliver)
{
    const std::size_t threads =
        std::min<std::size_t>(std::max(std::thread::hardware_concurrency(), 1U), queries.size());
    std::atomic<std::size_t> next = 0;
    ModelWarnings warnings;
    std::mutex delivering;
    std::vector<std::size_t> crowdedOut;
    const auto work = [&] {
        for (std::size_t i = next++; i < queries.size() && !budget.cancelled(); i = next++) {
            Budget own = budget.renewed();
            Answer answer = answerOf(model, queries[i], options, methods(), warnings, own);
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
            deliver(i, answerOf(model, queries[i], options, methods(), warnings, own));
    }
}

} // namespace slotwise
