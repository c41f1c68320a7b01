#include "widgets/replay/telling.h"

#include "engine/checkers/witness/step_text.h"
#include "engine/model/named_parties.h"
#include "engine/syntax/dtn/sentence.h"
#include "widgets/support/text.h"

#include <ranges>

namespace slotwise {
namespace {

constexpr std::size_t mostProtagonists = 6;

void collectLocations(const Formula& formula, std::set<LocationId>& locations)
{
    if (const auto* count = std::get_if<CountAtom>(&formula.node))
        locations.insert(count->location);
    for (const Formula& operand : formula.operands)
        collectLocations(operand, locations);
}

} // namespace

QString moveText(const Population& population, Move move)
{
    return Text::tr("%1: %2").arg(qt(population.nameOf(move.process)), typeset(describeMove(population, move)));
}

QString stepText(const Population& population, std::span<const Move> moves)
{
    if (moves.size() == 1 && population.model().edges[moves[0].edge].role == Edge::Role::Alone)
        return moveText(population, moves[0]);
    return typeset(translated(describeStep(population, moves)).toStdString());
}

QString frameText(const Timeline& timeline, std::size_t frame)
{
    const Timeline::Frame& at = timeline.frames()[frame];
    if (!at.step)
        return frame == 0 ? Text::tr("Start")
                          : Text::tr("Wait %1").arg(timeText(at.time - timeline.frames()[frame - 1].time));
    const QString step = stepText(timeline.population(), timeline.movesInto(frame));
    return at.partner ? Text::tr("%1, with %2").arg(step, qt(timeline.population().nameOf(*at.partner))) : step;
}

QString processText(const Population& population, ProcessId process)
{
    const QString name = qt(population.nameOf(process));
    return population.model().isNet() ? Text::tr("token %1").arg(name) : name;
}

QString endingText(const Timeline& timeline, const Formula& target)
{
    if (std::holds_alternative<Formula::Connective>(target.node) && target.operands.empty())
        return {};
    const Population& population = timeline.population();
    const QString time = timeText(timeline.frames().back().time);
    const QString outcome = typeset(translated(clauseOf(target, population.model())).toStdString());
    const std::span<const Move> moves = timeline.movesInto(timeline.frames().size() - 1);
    if (moves.empty())
        return Text::tr("At time %1, %2.").arg(time, outcome);
    const QString step = population.model().isNet()
                             ? Text::tr("%1 fires").arg(qt(population.model().edges[moves[0].edge].label))
                             : typeset(translated(describeStep(population, moves)).toStdString());
    const Formula* core = &target;
    while (core->operands.size() == 1)
        core = core->operands.data();
    return std::holds_alternative<FiredAtom>(core->node)
               ? Text::tr("At time %1, %2.").arg(time, step)
               : Text::tr("At time %1, %2, and then %3.").arg(time, step, outcome);
}

std::vector<ProcessId> protagonistsOf(const Timeline& timeline, const Formula& target)
{
    std::vector<ProcessId> found;
    const NamedParties parties(timeline.population().model(), target);
    for (ProcessId process = 0; process < timeline.processCount(); ++process)
        if (parties.names(timeline.population().instanceOf(process)))
            found.push_back(process);
    const auto add = [&](ProcessId process) {
        if (found.size() < mostProtagonists && std::ranges::count(found, process) == 0)
            found.push_back(process);
    };
    std::set<LocationId> locations;
    collectLocations(target, locations);
    for (ProcessId process = 0; process < timeline.processCount(); ++process)
        if (locations.contains(timeline.stays(process).back().location))
            add(process);
    if (const std::vector<Step>& steps = timeline.computation().steps; !steps.empty())
        for (const Move move : steps.back().moves)
            add(move.process);
    return found;
}

} // namespace slotwise
