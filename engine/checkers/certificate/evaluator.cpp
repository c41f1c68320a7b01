// Runs guards, channels and updates on a state, once for each path through them. The paths together cover the
// state, so what holds of each holds of all its configurations. Code with too many paths is not followed: such a
// guard may hold or fail, and such a statement may leave anything in the variables that it can write.
#include "engine/checkers/certificate/evaluator.h"

#include "engine/base/assertion.h"

#include <utility>

namespace slotwise::proof {
namespace {

/// Twice what a search follows.
constexpr std::size_t mostPaths = 4'000;
/// More than a search puts into a cube, and fewer than the population has room for.
constexpr std::size_t mostBystanders = 36;

Evaluator::Judgement judgementOf(const Condition& condition, Execution& execution)
{
    using enum Evaluator::Judgement::Data;
    if (!execution.isTrue(condition.data))
        return {Fail};
    Evaluator::Judgement judgement{Hold};
    bool isWhole = true;
    for (const ClockTest& test : condition.clocks) {
        if (!execution.isTrue(test.when))
            continue;
        const Clock clock = execution.addressOf(test.clock);
        const Clock minus = test.minus ? execution.addressOf(*test.minus) : zero;
        const std::optional<Datum> bound = execution.pinned(execution.evaluate(test.bound));
        if (bound)
            addComparison(judgement.clocks, clock, minus, test.relation, *bound);
        isWhole = isWhole && bound.has_value();
    }
    // A comparison with a wide variable may fail, whatever the clocks are.
    return isWhole || execution.eitherWay() ? judgement : Evaluator::Judgement{Fail};
}

} // namespace

Evaluator::Evaluator(const GhostModel& given, const CubeProof& claimed, Budget& allowance)
    : StateAlgebra(given, claimed, allowance)
{
    for (const Cube& cube : proof.cubes)
        largestCube_ = std::max(largestCube_, std::ssize(cube.members));
}

/// Returns false if the paths are too many, or one is too long.
bool Evaluator::forEachPath(const SymbolicState& state, const Actor& actor, Execution::Faults faults,
                            const std::function<void(Execution&)>& run)
{
    Forks forks;
    for (std::size_t ways = 0; ways < mostPaths; ++ways) {
        budget.spend(8 + state.zone.work() + 2 * state.values.size());
        Execution execution(*this, state, actor, forks, faults);
        try {
            run(execution);
        } catch (const Execution::Impossible&) { // NOLINT(bugprone-empty-catch): the state is empty
        } catch (const Execution::TooLong&) {
            break;
        }
        hasGivenUp_ = hasGivenUp_ || execution.unknowns().hasLostACount();
        if (!forks.advance())
            return true;
    }
    hasGivenUp_ = true;
    return false;
}

/// Those that the counts say are there become members, so that a cube can be found among them. The parts cover the
/// state however many are taken, so the limits here cost only precision.
SymbolicStates Evaluator::withBystanders(SymbolicState state) const
{
    std::vector<LocationId> wanted;
    for (const auto& [location, number] : state.others) {
        const auto members =
            std::ranges::count(state.members, location, [](const auto& each) { return each.second; });
        // One more than a cube has, since the one who counts is not counted.
        const std::int64_t useful = std::max<std::int64_t>(largestCube_ + 1 - members, 0);
        wanted.insert(wanted.end(), static_cast<std::size_t>(std::min(number.least(), useful)), location);
    }
    wanted.resize(std::min(wanted.size(), mostBystanders));
    SymbolicStates all;
    all.push_back(std::move(state));
    for (const LocationId location : wanted) {
        for (const SymbolicState& smaller : std::exchange(all, {})) {
            for (InstantiationId type = 0; type < ghostModel.processTypeCount(); ++type) {
                if (!proof.places.contains({type, location}))
                    continue;
                if (SymbolicState larger = smaller; addMember(larger, {type, location}))
                    all.push_back(std::move(larger));
            }
        }
    }
    return all;
}

void Evaluator::judge(const SymbolicState& state, const Actor& actor, const Condition& condition,
                      Execution::Faults faults, const std::function<void(SymbolicState, const Judgement&)>& visit)
{
    using enum Judgement::Data;
    const auto judgePath = [&](Execution& execution) {
        Judgement judgement;
        try {
            judgement = judgementOf(condition, execution);
        } catch (const Execution::Fault&) {
            judgement = {AtFault};
        }
        if (judgement.data != Hold && faults == Execution::Faults::Unwanted)
            return;
        for (SymbolicState& part : withBystanders(execution.narrowed()))
            visit(std::move(part), judgement);
    };
    if (!intricate_.contains(&condition.data) && forEachPath(state, actor, faults, judgePath))
        return;
    if (actor.self) // else it is a target's, which is a temporary
        intricate_.insert(&condition.data);
    for (const Judgement::Data data : {Hold, Fail, AtFault})
        visit(state, {data});
}

SymbolicStates Evaluator::passing(const SymbolicStates& states, const Actor& actor, const Condition& condition)
{
    if (condition.isTrue())
        return states;
    SymbolicStates all;
    for (const SymbolicState& state : states)
        judge(state, actor, condition, Execution::Faults::Unwanted,
              [&](SymbolicState part, const Judgement& judgement) {
                  if (judgement.data == Judgement::Data::Hold && part.zone.constrain(judgement.clocks))
                      append(all, std::move(part));
              });
    return all;
}

SymbolicStates Evaluator::failing(const SymbolicStates& states, const Actor& actor, const Condition& condition)
{
    SymbolicStates all;
    for (const SymbolicState& state : states) {
        judge(state, actor, condition, Execution::Faults::Wanted,
              [&](SymbolicState part, const Judgement& judgement) {
                  if (judgement.data != Judgement::Data::Hold)
                      append(all, std::move(part));
                  else if (!judgement.clocks.empty())
                      for (SymbolicState& rest : outside(std::move(part), {{}, judgement.clocks}))
                          append(all, std::move(rest));
              });
    }
    return all;
}

/// There is no channel after a fault.
void Evaluator::forEachChannel(const SymbolicState& state, const Actor& actor, Execution::Faults faults,
                               const std::function<void(const Execution&, std::optional<Address>)>& visit)
{
    const Term& term = actor.edge->channel;
    const bool isWhole = forEachPath(state, actor, faults, [&](Execution& execution) {
        std::optional<Address> channel;
        try {
            channel = execution.addressOf(term);
        } catch (const Execution::Fault&) {
            channel.reset();
        }
        if (const std::optional<ProcessId> owner = channel ? ghostModel.ownerOf(*channel) : std::nullopt) {
            const Population& population = ghostModel.population();
            channel = ghostModel.movedTo(*channel, population.firstOf(population.instantiationOf(*owner)));
        }
        visit(execution, channel);
    });
    if (!isWhole)
        throw Interrupted(Message::tr("The checker of certificates cannot follow the model's code."));
}

std::set<Address> Evaluator::channelsOf(const SymbolicState& state, const Actor& actor)
{
    std::set<Address> channels;
    forEachChannel(state, actor, Execution::Faults::Unwanted,
                   [&](const Execution&, std::optional<Address> channel) {
                       if (channel)
                           channels.insert(*channel);
                   });
    return channels;
}

SymbolicStates Evaluator::onChannel(const SymbolicStates& states, const Actor& actor, Address channel)
{
    if (actor.edge->channel.isNumber())
        return actor.edge->channel.value == channel ? states : SymbolicStates();
    SymbolicStates all;
    for (const SymbolicState& state : states) {
        forEachChannel(state, actor, Execution::Faults::Unwanted,
                       [&](const Execution& way, std::optional<Address> own) {
                           if (own == channel)
                               for (SymbolicState& part : withBystanders(way.narrowed()))
                                   append(all, std::move(part));
                       });
    }
    return all;
}

SymbolicStates Evaluator::offChannel(const SymbolicStates& states, const Actor& actor, Address channel)
{
    if (actor.edge->channel.isNumber())
        return actor.edge->channel.value == channel ? SymbolicStates() : states;
    SymbolicStates all;
    for (const SymbolicState& state : states) {
        forEachChannel(state, actor, Execution::Faults::Wanted,
                       [&](const Execution& way, std::optional<Address> own) {
                           if (own != channel)
                               for (SymbolicState& part : withBystanders(way.narrowed()))
                                   append(all, std::move(part));
                       });
    }
    return all;
}

/// Forks the execution on whether each value that it has written is wanted. Nothing if the filter drops this path.
std::optional<std::map<Address, Evaluator::Write>> Evaluator::writesOf(Execution& execution,
                                                                       const WriteFilter& filter) const
{
    Unknowns& unknowns = execution.unknowns();
    std::map<Address, Write> writes;
    for (const auto& [cell, value] : execution.writes()) {
        Ranges limits = ghostModel.declared(cell);
        if (const auto entry = filter.wanted.find(cell); entry != filter.wanted.end()) {
            const Ranges& wanted = entry->second;
            const bool isWanted =
                filter.keepsTheRest ? unknowns.liesIn(value, wanted) : unknowns.confine(value, wanted);
            if (isWanted)
                limits = limits & wanted;
            else if (!filter.keepsTheRest)
                return std::nullopt;
        }
        writes[cell] = {unknowns.valuesOf(value) & limits, execution.changeOf(cell)};
    }
    return writes;
}

/// Returns false if it has too many paths.
bool Evaluator::followUpdate(const SymbolicState& state, const Actor& actor, const WriteFilter& filter,
                             std::vector<Effect>& effects)
{
    ASSERT(actor.edge->update.op == Term::Op::Sequence);
    effects.clear();
    return forEachPath(state, actor, Execution::Faults::Unwanted, [&](Execution& execution) {
        try {
            for (const Term& statement : actor.edge->update.operands) {
                if (intricate_.contains(&statement))
                    execution.overwriteBy(statement);
                else
                    execution.runStatement(statement);
            }
        } catch (const Execution::Fault&) {
            return;
        }
        if (std::optional<std::map<Address, Write>> writes = writesOf(execution, filter))
            effects.push_back({execution.narrowed(), std::move(*writes), execution.settings()});
    });
}

/// Gives up on the statement with which the update comes to have too many paths. Any choice would be sound.
void Evaluator::giveUpAStatement(const SymbolicState& state, const Actor& actor, const WriteFilter& filter)
{
    std::vector<const Term*> followed;
    for (const Term& statement : actor.edge->update.operands)
        if (intricate_.insert(&statement).second)
            followed.push_back(&statement);
    if (followed.empty()) // the filter alone makes too many
        throw Interrupted(Message::tr("The checker of certificates cannot follow the model's code."));
    // With all of them given up, follow one more at a time, until the paths are too many again.
    std::size_t culprit = 0;
    for (std::vector<Effect> effects; culprit + 1 < followed.size(); ++culprit) {
        intricate_.erase(followed[culprit]);
        if (!followUpdate(state, actor, filter, effects))
            break;
    }
    for (const Term* statement : followed)
        intricate_.erase(statement);
    intricate_.insert(followed[culprit]);
}

void Evaluator::update(const SymbolicState& state, const Actor& actor, const WriteFilter& filter,
                       const std::function<void(Effect&)>& visit)
{
    std::vector<Effect> effects;
    while (!followUpdate(state, actor, filter, effects))
        giveUpAStatement(state, actor, filter);
    for (Effect& effect : effects)
        visit(effect);
}

} // namespace slotwise::proof
