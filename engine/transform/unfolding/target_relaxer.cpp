// Negations are pushed inwards, and each atom is replaced by a weaker one that the paper's queries can say, or at
// worst by true. So the result holds in the image of each state in which the original holds.
#include "engine/transform/unfolding/target_relaxer.h"

#include "engine/model/effects.h"
#include "engine/model/interpreter.h"

#include <limits>

namespace slotwise {
namespace {

/// Of a process that no count is to see.
constexpr LocationId nowhere = std::numeric_limits<LocationId>::max();

Formula alwaysTrue()
{
    return {Formula::Connective::And};
}

Formula withSign(Formula atom, bool positive)
{
    return positive ? std::move(atom) : negation(std::move(atom));
}

/// Whether more processes can make one of its counts fail.
bool boundsACount(const Formula& formula, bool positive)
{
    if (const auto* count = std::get_if<CountAtom>(&formula.node)) {
        const std::optional<Relation> relation = positive ? count->relation : negated(count->relation);
        return !relation || boundsAbove(*relation);
    }
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    const bool isNegation = connective && *connective == Formula::Connective::Not;
    return std::ranges::any_of(
        formula.operands, [&](const Formula& operand) { return boundsACount(operand, positive != isNegation); });
}

} // namespace

TargetRelaxer::TargetRelaxer(const Unfolding& unfolding, const Population& population,
                             const std::map<InstanceId, ProcessId>& numbers, const Formula& target, Budget& budget)
    : unfolding_(unfolding), population_(population), program_(population.model().program), numbers_(numbers),
      survivesCopying_(!boundsACount(target, true)), budget_(budget), memory_(population.initialMemory()),
      locations_(population.size(), nowhere)
{}

Formula TargetRelaxer::relaxed(const Formula& formula, bool positive)
{
    using enum Formula::Connective;
    budget_.spend();
    if (const auto* count = std::get_if<CountAtom>(&formula.node))
        return ofCount(*count, positive);
    if (const auto* fired = std::get_if<FiredAtom>(&formula.node)) {
        // Who has fired a label is not kept. That one process has not says nothing of the others.
        return fired->by && !positive ? alwaysTrue() : withSign({FiredAtom{fired->label}}, positive);
    }
    if (const auto* term = std::get_if<Term>(&formula.node))
        return ofTerm(*term, positive);
    if (const auto* test = std::get_if<ClockTest>(&formula.node)) {
        const std::optional<NamedAtom> atom = ofClockTest(*test);
        return atom ? withSign({*atom}, positive) : alwaysTrue();
    }
    const auto* named = std::get_if<NamedAtom>(&formula.node);
    if (named && named->owner == NamedAtom::Owner::Process) {
        const LocationId drawn = std::get<LocationId>(named->condition);
        return isAmong(named->index,
                       [&](LocationId id) { return (unfolding_.model->drawnLocation(id) == drawn) == positive; });
    }
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    if (!connective) // the time, an observer or a deadlock
        return withSign({formula.node}, positive);
    if (*connective == Not)
        return relaxed(formula.operands[0], !positive);
    const bool needsAll = (*connective == And) == positive;
    Formula whole{needsAll ? And : Or};
    for (const Formula& operand : formula.operands)
        whole.operands.push_back(relaxed(operand, positive));
    return whole;
}

// As a list of where the process is not, which is one role where the list of where it is would be many.
Formula TargetRelaxer::isAmong(InstanceId process, const Admits& admits) const
{
    Formula elsewhere{Formula::Connective::Or};
    Formula there{Formula::Connective::Or};
    for (LocationId id = 0; id < unfolding_.model->locations.size(); ++id) {
        const bool isOwn =
            !unfolding_.isCommonStart(id) && unfolding_.places[id].instantiation == instantiationIn(process);
        Formula& side = isOwn && admits(id) ? there : elsewhere;
        side.operands.push_back({NamedAtom{.index = numbers_.at(process), .condition = id}});
    }
    budget_.spend(unfolding_.places.size());
    return there.operands.size() <= 1 ? std::move(there) : negation(std::move(elsewhere));
}

// A CountAtom cannot speak of a sum, but some location has its share of them. If the target survives copying, one
// location may as well have them all.
Formula TargetRelaxer::atLeast(Constant count, const Admits& admits) const
{
    const std::vector<LocationId> locations = locationsThat(admits);
    Formula any{Formula::Connective::Or};
    for (const LocationId id : locations) {
        const Constant share = (count - 1) / static_cast<Constant>(locations.size()) + 1;
        any.operands.push_back({CountAtom{id, Relation::AtLeast, survivesCopying_ ? count : share}});
    }
    return any;
}

std::vector<LocationId> TargetRelaxer::locationsThat(const Admits& admits) const
{
    std::vector<LocationId> locations;
    for (LocationId id = 0; id < unfolding_.places.size(); ++id)
        if (admits(id))
            locations.push_back(id);
    return locations;
}

/// Exact if the location has one copy. Else only the least count that it allows is kept.
Formula TargetRelaxer::ofCount(const CountAtom& atom, bool positive) const
{
    const auto isCopy = [&](LocationId id) { return unfolding_.model->drawnLocation(id) == atom.location; };
    if (const std::vector<LocationId> copies = locationsThat(isCopy); copies.size() == 1)
        return withSign({CountAtom{copies[0], atom.relation, atom.bound}}, positive);
    const auto holdsFor = [&](Constant count) { return holds(count, atom.relation, atom.bound) == positive; };
    if (holdsFor(0))
        return alwaysTrue();
    if (holdsFor(1) || atom.bound < 1 || atom.bound > maxConstant)
        return atLeast(1, isCopy);
    return atLeast(holdsFor(atom.bound) ? atom.bound : atom.bound + 1, isCopy);
}

/// Something is kept of two sorts of term: one about a single named process, and one about counts alone.
Formula TargetRelaxer::ofTerm(const Term& term, bool positive)
{
    std::set<InstanceId> named;
    std::set<LocationId> counted;
    bool callsAFunction = false;
    term.forEach([&](const Term& part) {
        callsAFunction = callsAFunction || part.op == Term::Op::Call;
        if (part.op == Term::Op::Instance)
            named.insert(static_cast<InstanceId>(part.value));
        if (part.op == Term::Op::Count)
            counted.insert(static_cast<LocationId>(part.value));
    });
    const bool isAboutOneProcess = named.size() == 1 && counted.empty();
    const bool isAboutCounts = named.empty() && !counted.empty();
    if (callsAFunction || (!isAboutOneProcess && !isAboutCounts) ||
        !readsOnlyKeptData(term, isAboutOneProcess ? instantiationIn(*named.begin()) : 0))
        return alwaysTrue();

    if (isAboutCounts) {
        const bool holdsWithNobody = mayHold(term, positive);
        const auto isCounted = [&](LocationId id) { return counted.contains(unfolding_.model->drawnLocation(id)); };
        return holdsWithNobody ? alwaysTrue() : atLeast(1, isCounted);
    }
    const ProcessId process = population_.processOf(*named.begin()).value();
    Formula among = isAmong(*named.begin(), [&](LocationId id) {
        std::ranges::copy(unfolding_.places[id].cells, memory_.begin() + population_.baseOf(process));
        locations_[process] = unfolding_.model->drawnLocation(id);
        return mayHold(term, positive);
    });
    locations_[process] = nowhere;
    return among;
}

bool TargetRelaxer::readsOnlyKeptData(const Term& term, InstantiationId id) const
{
    const Effects effects = EffectFinder(program_, &program_.instantiations[id].own).of(term);
    const auto isForgotten = [&](Address variable) { return unfolding_.codes[id].forgotten.contains(variable); };
    return effects.shared.reads.empty() && std::ranges::none_of(effects.own.reads, isForgotten);
}

/// In the memory and the locations as they are now. Where it has no value, it is not ruled out.
bool TargetRelaxer::mayHold(const Term& term, bool positive)
{
    try {
        return (Interpreter(population_, memory_, locations_, budget_).evaluate(term) != 0) == positive;
    } catch (const DataFault&) {
        return true;
    }
}

/// Nothing unless it compares a kept clock of a named process with a number.
std::optional<NamedAtom> TargetRelaxer::ofClockTest(const ClockTest& test) const
{
    if (test.minus || !test.bound.isNumber() || test.clock.op != Term::Op::Within)
        return std::nullopt;
    const Term& owner = test.clock.operands[0];
    const Term& place = test.clock.operands[1];
    if (place.op != Term::Op::Own)
        return std::nullopt;
    const auto process = static_cast<InstanceId>(owner.value);
    const Unfolding::OfCode& kept = unfolding_.codes[instantiationIn(process)];
    const Variable& variable = program_.instantiations[instantiationIn(process)].own.variableAt(place.value);
    if (!kept.clocks.contains(place.value) || kept.forgotten.contains(variable.first))
        return std::nullopt;
    const ClockAtom atom{
        .clock = kept.clocks.at(place.value), .minus = {}, .relation = test.relation, .bound = test.bound.value};
    return NamedAtom{.index = numbers_.at(process), .condition = atom};
}

} // namespace slotwise
