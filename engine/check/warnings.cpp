#include "engine/check/warnings.h"

#include "engine/base/thresholds.h"
#include "engine/check/decision.h"
#include "engine/check/timelocks.h"
#include "engine/query/fault_question.h"

#include <ranges>

namespace slotwise {
namespace {

constexpr std::size_t mostSuspectsNamed = 3;

Message doubtAbout(const std::set<EdgeId>& suspects, const Model& model)
{
    std::string edges;
    for (const EdgeId id : suspects | std::views::take(mostSuspectsNamed))
        edges += (edges.empty() ? "" : "; ") + model.describeEdge(id);
    return Message::tr("It could not be ruled out that a step leaves a range. Such a step cannot be taken, and "
                       "this verdict may hold only because of that. The edges in question: %1.")
        .arg(edges + (suspects.size() > mostSuspectsNamed ? "; …" : ""));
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
    const auto* endless = std::get_if<EndlessAtom>(&question.target.node);
    if (endless ? !endless->divergent : question.isAboutRuns()) // a timelock is what these look for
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
    const std::optional<FaultQuestion> exposed = faultQuestionOf(general);
    if (!exposed)
        return {};
    Ranges ranges{.doubt = doubtAbout(exposed->suspects, general)};
    Question question(exposed->model, exposed->target, options);
    std::optional<Outcome> outcome;
    interruptionOf([&] {
        tryWithin(threshold::workForRanges, budget,
                  [&](Budget& own) { outcome = decide(question, methods(), own).outcome; });
        if (outcome && outcome->isUnreachable() && exposed->isComplete)
            ranges = {};
        if (!outcome || !outcome->reached())
            return;
        const Size size = question.sizes ? Size::Fixed : Size::Free;
        const Witness trace = witnessFrom(std::move(outcome->reached()->trace), question, size, budget);
        if (std::optional<FaultyRun> found = firstFaultAlong(general, trace, budget))
            ranges = {.found = std::move(found)};
    });
    return ranges;
}

void ModelWarnings::addTo(Answer& answer, Question& question, bool wasExhaustive, const Budget& budget)
{
    const std::scoped_lock lock(mutex_);
    const Model& model = question.model;
    Remarks& remarks = question.remarks;
    if (model.program && !question.sizes) {
        if (!smallNetworks_)
            smallNetworks_ = remarksOnSmallNetworks(model, budget);
        remarks.faults.insert(smallNetworks_->faults.begin(), smallNetworks_->faults.end());
        remarks.stuck = smallNetworks_->stuck ? smallNetworks_->stuck : remarks.stuck;
    }
    if (std::optional<Message> warning = onStoppedTime(question, budget))
        answer.warnings.push_back(std::move(*warning));
    if (!model.program || wasExhaustive)
        return;
    if (!ranges_)
        ranges_ = examineRanges(model, question.options, budget);
    if (ranges_->doubt)
        answer.warnings.push_back(*ranges_->doubt);
    if (const std::optional<FaultyRun>& found = ranges_->found) {
        remarks.faults.erase(found->move.edge);
        answer.warnings.push_back(describeFault(*found, model));
        answer.runToAFault = found->run;
    }
}

} // namespace slotwise
