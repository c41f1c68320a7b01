#include "engine/portfolio/question.h"

#include "engine/base/thresholds.h"
#include "engine/model/named_parties.h"
#include "engine/model/target.h"
#include "engine/transform/monitor.h"

#include <numeric>

namespace slotwise {
namespace {

/// Notes how many processes `formula`, or else its negation, needs in each location. It looks only at the counts
/// that must all hold.
void noteLeastCounts(const Formula& formula, bool positive, std::map<LocationId, std::int64_t>& counts)
{
    if (const auto* atom = std::get_if<CountAtom>(&formula.node)) {
        const std::optional<Relation> relation = positive ? atom->relation : negated(atom->relation);
        if (relation && boundsBelow(*relation)) {
            const std::int64_t least = std::int64_t{atom->bound} + (isStrict(*relation) ? 1 : 0);
            counts[atom->location] = std::max(counts[atom->location], least);
        }
    } else if (const auto* connective = std::get_if<Formula::Connective>(&formula.node)) {
        const bool isNegation = *connective == Formula::Connective::Not;
        const bool needsAllOperands = isNegation || (*connective == Formula::Connective::And) == positive;
        if (needsAllOperands)
            for (const Formula& operand : formula.operands)
                noteLeastCounts(operand, positive != isNegation, counts);
    }
}

/// Adds up what the target's counts ask of each template that has any number of processes.
void raiseToCounts(Sizes& sizes, const Model& model, const Formula& target)
{
    std::map<LocationId, std::int64_t> counts;
    noteLeastCounts(target, true, counts);
    for (InstantiationId id = 0; id < sizes.size(); ++id) {
        const Instantiation& code = model.program.instantiations[id];
        std::int64_t sum = 0;
        for (const auto& [location, count] : counts)
            if (!code.count && model.locations[location].owner == code.owner)
                sum += count;
        sizes[id] = static_cast<std::uint32_t>(std::clamp<std::int64_t>(sum, sizes[id], maxProcesses + 1));
    }
}

} // namespace

Question::Question(const Model& given, Formula wanted, const CheckOptions& options)
    : monitored(std::holds_alternative<RefutedAtom>(wanted.node) ? std::make_shared<Model>(given) : nullptr),
      model(monitored ? *monitored : given), asked(std::move(wanted)), target(asked), options(options),
      features(featuresOf(given))
{
    if (monitored) {
        Budget budget = Budget().withinWork(threshold::workForAMonitor);
        target = addMonitor(std::get<RefutedAtom>(asked.node).formula, *monitored, budget);
    }
    features.add(Feature::Deadlock, target.asksForDeadlock());
    features.add(Feature::Liveness, std::holds_alternative<LivenessAtom>(target.node));
    const NamedParties parties(model, target);
    sizes = sizesFor(model, options);
    leastSizes = NamedParties(model, asked).leastSizes(model);
    if (model.isGeneral()) {
        raiseToCounts(leastSizes, model, target);
    } else if (!model.isMarked && !isAboutRuns()) {
        const Target normalized(model, target);
        leastSizes[0] = static_cast<std::uint32_t>(
            std::clamp<std::size_t>(normalized.leastProcesses(), leastSizes[0], maxConstant));
        features.add(Feature::NonLocalTarget, !normalized.isLocal());
    }
    leastProcesses = smallest = std::accumulate(leastSizes.begin(), leastSizes.end(), std::size_t{0});
    features.add(Feature::OneSize, sizes.has_value());
    features.add(Feature::ManySizes, !model.hasOneSize());
    features.add(Feature::NamedProcesses, !parties.processes.empty());
    features.add(Feature::Observers, !parties.observers.empty());
    if (!model.isGeneral()) // else it is chosen for the unfolding
        features.add(engineFor(model, options.engine).id == Engine::Regions ? Feature::RegionsChosen
                                                                            : Feature::ZonesChosen);
}

} // namespace slotwise
