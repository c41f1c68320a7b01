// A model in which time stops is safe from all that would have come later, so a verdict must say so. The layers
// only suspect a timelock. It is certain once a concrete network has been led into it, and the checker finds it
// stuck.
#include "engine/portfolio/timelocks.h"

#include "engine/base/thresholds.h"
#include "engine/checkers/witness/stuck.h"
#include "engine/portfolio/concrete_methods.h"
#include "engine/portfolio/last_gate.h"
#include "engine/portfolio/portfolio.h"
#include "engine/portfolio/role_search.h"
#include "engine/search/zones/zone_layers.h"

#include <limits>

namespace slotwise {
namespace {

std::optional<Witness> wayInto(const Timelock& timelock, const Model& model, const CheckOptions& options,
                               Budget& budget)
{
    if (wholeTime(timelock.slot + 1) >= std::numeric_limits<Constant>::max())
        return std::nullopt;
    Formula target = timeIsIn(timelock.slot);
    if (model.isNet())
        return reachWithToken(model, timelock.location, timelock.constraint, target, options.engine, budget);
    target.operands.emplace_back().node = NamedAtom{.index = 0, .condition = timelock.location};
    for (const ClockAtom& atom : timelock.constraint)
        target.operands.emplace_back().node = NamedAtom{.index = 0, .condition = atom};
    Question question(model, std::move(target), options);
    Decision decision = decide(question, usualSchedule(), budget);
    if (Reached* reached = decision.outcome.reached())
        return witnessFrom(std::move(reached->trace), question, sizeOfWitnesses(question), budget);
    return std::nullopt;
}

} // namespace

Message TimelockReport::describe(const Model& model) const
{
    if (!stuck)
        return Message::tr("The model may timelock. %1").arg(timelock.describe(model));
    return (model.isNet() ? Message::tr("The model can timelock: a run that starts with %2 tokens gets stuck. %1")
                          : Message::tr("The model can timelock: a network of size %2 gets stuck. %1"))
        .arg(timelock.describe(model))
        .arg(wayIn.value().start.size());
}

TimelockReport examine(const Timelock& timelock, const Model& model, const CheckOptions& options, Budget budget)
{
    TimelockReport report{.timelock = timelock};
    if (!model.isGeneral()) // its timelock is one of the unfolding's
        interruptionOf([&] { report.wayIn = wayInto(timelock, model, options, budget); });
    report.stuck = report.wayIn && endsStuck(model, *report.wayIn);
    return report;
}

std::optional<Message> timelockWarning(const Model& model, const CheckOptions& options, const Budget& budget)
{
    bool suspected = false;
    std::optional<Timelock> timelock;
    Budget brief = budget.withinWork(threshold::workForAWarning);
    if (interruptionOf([&] { timelock = firstTimelock(model, brief, suspected); }) && suspected)
        return Message::tr("It is not known whether the model can timelock. If it can, this verdict may hold only "
                           "because time stops.");
    if (!timelock)
        return std::nullopt;
    return Message::tr("This verdict may hold only because time stops. %1")
        .arg(examine(*timelock, model, options, budget.withinWork(threshold::workForAWarning)).describe(model));
}

Remarks remarksOnSmallNetworks(const Model& model, const Budget& budget)
{
    Question question(model, {Formula::Connective::Or}, {});
    Budget brief = budget.withinWork(threshold::workForRemarks);
    interruptionOf([&] { reachInTheFirstSizes(question, threshold::sizesAlongside, brief); });
    return std::move(question.remarks);
}

Message explainByTimelock(const Model& model, Engine engine, const Budget& budget)
{
    std::optional<Timelock> timelock;
    Budget brief = budget.withinWork(threshold::workForATimelock);
    if (interruptionOf([&] { timelock = timetableOf(model, engine, brief).timelock; }))
        return Message::tr("The model may timelock.");
    if (!timelock)
        throw InternalFault(Message::tr("The model is timelock-free, yet what its layers allow has no witness."));
    return examine(*timelock, model, {.engine = engine}, budget.withinWork(threshold::workForAWarning))
        .describe(model);
}

Formula timeIsIn(Slot slot)
{
    Formula formula;
    for (const ClockAtom& atom : atomsOf(0, {slot, slot}))
        formula.operands.emplace_back().node = TimeAtom{atom.relation, atom.bound};
    return formula;
}

} // namespace slotwise
