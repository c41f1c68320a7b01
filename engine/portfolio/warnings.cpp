// Three things can make a verdict without a witness hold for a poor reason: the network cannot start, time stops,
// or a step is lost because it would leave a range. Whether a range can be left is itself a question for the
// portfolio, on the model that transform/fault_question makes. No warning changes a verdict.
#include "engine/portfolio/warnings.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/checkers/witness/valuation.h"
#include "engine/model/effects.h"
#include "engine/model/named_parties.h"
#include "engine/portfolio/last_gate.h"
#include "engine/portfolio/portfolio.h"
#include "engine/portfolio/timelocks.h"
#include "engine/transform/fault_question.h"

#include <algorithm>
#include <ranges>

namespace slotwise {
namespace {

constexpr std::size_t mostSuspectsNamed = 3;
constexpr std::uint32_t mostExtraAtTheStart = 300;

std::string firstFewOf(const auto& suspects, const auto& nameOf)
{
    std::string names;
    for (const auto id : suspects | std::views::take(mostSuspectsNamed))
        names += (names.empty() ? "" : "; ") + nameOf(id);
    return names + (suspects.size() > mostSuspectsNamed ? "; …" : "");
}

Message doubtAbout(const FaultQuestion& exposed, const Model& model)
{
    Message ofEdges =
        Message::tr("It could not be ruled out that a step leaves a range. Such a step cannot be taken, and "
                    "this verdict may hold only because of that. The edges in question: %1.")
            .arg(firstFewOf(exposed.suspects, [&](EdgeId id) { return model.describeEdge(id); }));
    if (exposed.suspectInvariants.empty())
        return ofEdges;
    Message ofInvariants =
        Message::tr(
            "It could not be ruled out that an invariant leaves a range. No network gets into such a state, "
            "and this verdict may hold only because of that. The locations in question: %1.")
            .arg(firstFewOf(exposed.suspectInvariants, [&](LocationId id) { return model.fullName(id); }));
    if (exposed.suspects.empty())
        return ofInvariants;
    return Message::tr("%1 %2").arg(std::move(ofEdges)).arg(std::move(ofInvariants));
}

/// The sizes at which to try the start. Only a count can tell a larger network from a smaller one there.
std::vector<Sizes> startsToTry(const Question& question)
{
    if (question.sizes)
        return {*question.sizes};
    const Program& program = question.model.program;
    const bool counts = std::ranges::any_of(program.instantiations, [&](const Instantiation& code) {
        EffectFinder finder(program, &code.own);
        return std::ranges::any_of(code.invariants, [&](const Condition& each) { return finder.of(each).counts; });
    });
    const Sizes least = NamedParties(question.model, question.asked).leastSizes(question.model);
    std::vector<Sizes> all{least};
    for (std::uint32_t extra = 1; counts && extra <= mostExtraAtTheStart; extra += 1 + extra / 8)
        for (InstantiationId id = 0; id < least.size(); ++id)
            if (!program.instantiations[id].count)
                all.emplace_back(least)[id] += extra;
    return all;
}

/// A network without a first state has no run, so all that is asked of every run holds.
std::optional<Message> onAFailedStart(const Question& question, const Budget& budget)
{
    const Model& model = question.model;
    std::optional<Message> warning;
    Budget brief = budget.withinWork(threshold::workForAWarning);
    interruptionOf([&] {
        for (const Sizes& sizes : startsToTry(question)) {
            const Valuation start(Population(model, sizes), &brief);
            if (const std::optional<Message> obstacle = start.obstacleToWaiting(0, 0)) {
                warning =
                    model.hasOneSize()
                        ? Message::tr("This verdict holds only because the network cannot start. %1").arg(*obstacle)
                        : Message::tr("A network of size %1 cannot start, so this verdict says nothing about "
                                      "it. %2")
                              .arg(describeSizes(model, sizes))
                              .arg(*obstacle);
                return;
            }
            brief.spend(start.population().size());
        }
    });
    return warning;
}

/// The verdict does not rest on the searches for its warnings, so it outlasts a mistake of theirs.
void addInternalFault(Answer& answer, std::optional<Message> fault)
{
    if (!fault)
        return;
    answer.internalFault = true;
    answer.warnings.insert(answer.warnings.begin(), std::move(*fault));
}

Message describeFault(const FaultyRun& found, const Model& model)
{
    const Population population = Population::startingIn(model, found.run.start);
    Message fault = Message::tr("%1 cannot always take %2: %3")
                        .arg(population.nameOf(found.move.process))
                        .arg(model.describeEdge(found.move.edge))
                        .arg(found.fault);
    return (population.size() == 1 ? Message::tr("%1 One process gets there, at time %3.")
                                   : Message::tr("%1 A network of %2 processes gets there, at time %3."))
        .arg(std::move(fault))
        .arg(population.size())
        .arg(timeMessage(found.run.end));
}

} // namespace

std::optional<Message> ModelWarnings::onStoppedTime(Question& question, const Budget& budget)
{
    const auto* liveness = std::get_if<LivenessAtom>(&question.target.node);
    const bool countsStuckRuns = liveness ? !liveness->divergent : question.isAboutRuns();
    if (countsStuckRuns) // then a timelock would have been a witness
        return std::nullopt;
    if (question.model.isInThePapersClass()) {
        if (!timelock_)
            timelock_ = timelockWarning(question.model, question.options, budget);
        return *timelock_;
    }
    if (!question.remarks.stuck)
        return std::nullopt;
    if (question.model.isMarked)
        return Message::tr("This verdict may hold only because time stops. The net can reach a marking in which "
                           "nothing can fire and time cannot go on.");
    return Message::tr("This verdict may hold only because time stops. The model can timelock: with %1, "
                       "nobody can move and time cannot go on.")
        .arg(*question.remarks.stuck);
}

ModelWarnings::Ranges ModelWarnings::examineRanges(const Model& general, const CheckOptions& options, Budget budget)
{
    const std::optional<FaultQuestion> exposed =
        faultQuestionOf(general, sizesFor(general, options) ? FaultScope::OneSize : FaultScope::EverySize);
    if (!exposed)
        return {};
    Ranges ranges{.doubt = doubtAbout(*exposed, general)};
    Question question(exposed->model, exposed->target, options);
    std::optional<Outcome> outcome;
    const auto search = [&] {
        tryWithin(threshold::workForRanges, budget,
                  [&](Budget& own) { outcome = decide(question, usualSchedule(), own).outcome; });
        if (outcome && outcome->isUnreachable() && exposed->isComplete)
            ranges = {};
        if (!outcome || !outcome->reached())
            return;
        const Witness trace =
            witnessFrom(std::move(outcome->reached()->trace), question, sizeOfWitnesses(question), budget);
        if (std::optional<FaultyRun> found = firstFaultAlong(general, trace, budget))
            ranges = {.found = std::move(found)};
    };
    ranges.internalFault = faultIn([&] { interruptionOf(search); });
    return ranges;
}

void ModelWarnings::addTo(Answer& answer, Question& question, bool wasExhaustive, const Budget& budget)
{
    ASSERT(answer.verdict != Verdict::Unknown && !answer.witness);
    const std::scoped_lock lock(mutex_);
    const bool isGeneral = question.features.has(Feature::General);
    if (std::optional<Message> warning = isGeneral ? onAFailedStart(question, budget) : std::nullopt)
        answer.warnings.push_back(std::move(*warning));
    try {
        if (isGeneral && !question.sizes)
            addRemarksOnSmallNetworks(question, budget);
        if (std::optional<Message> warning = onStoppedTime(question, budget))
            answer.warnings.push_back(std::move(*warning));
    } catch (const InternalFault& fault) {
        addInternalFault(answer, fault.message());
    }
    if (isGeneral)
        addOnRanges(answer, question, wasExhaustive, budget);
}

void ModelWarnings::addRemarksOnSmallNetworks(Question& question, const Budget& budget)
{
    if (!smallNetworks_)
        smallNetworks_ = remarksOnSmallNetworks(question.model, budget);
    question.remarks.faults.insert(smallNetworks_->faults.begin(), smallNetworks_->faults.end());
    if (smallNetworks_->stuck)
        question.remarks.stuck = smallNetworks_->stuck;
}

void ModelWarnings::addOnRanges(Answer& answer, Question& question, bool wasExhaustive, const Budget& budget)
{
    const Model& model = question.model;
    std::map<EdgeId, Message>& faultsMet = question.remarks.faults;
    const bool mayBeSpurious = question.features.has(Feature::Diagonals) && !faultsMet.empty();
    if (wasExhaustive && !mayBeSpurious) // then those are all, and each is real
        return;
    if (!ranges_)
        ranges_ = examineRanges(model, question.options, budget);
    addInternalFault(answer, ranges_->internalFault);
    if (ranges_->doubt)
        answer.warnings.push_back(*ranges_->doubt);
    if (const std::optional<FaultyRun>& found = ranges_->found) {
        faultsMet.erase(found->move.edge);
        answer.warnings.push_back(describeFault(*found, model));
        answer.runToAFault = found->run;
    } else if (mayBeSpurious && !ranges_->doubt) {
        // No range can be left. But a receiver may still block its broadcast, which is no fault of a range.
        std::erase_if(faultsMet, [&](const auto& fault) {
            const Edge& edge = model.edges[fault.first];
            return edge.role != Edge::Role::Receive || edge.channel != ChannelKind::Broadcast;
        });
    }
}

// Zones forget differences of clocks until a witness needs them, so a search may meet steps that no run has.
void addFaultsMet(Answer& answer, const Question& question)
{
    for (const auto& [edge, fault] :
         question.remarks.faults | std::views::take(threshold::mostFaultsListed.value()))
        answer.warnings.push_back(
            question.features.has(Feature::Diagonals)
                ? Message::tr("%1 This is not certain, as the search was not exact about differences of clocks.")
                      .arg(fault)
                : fault);
}

} // namespace slotwise
