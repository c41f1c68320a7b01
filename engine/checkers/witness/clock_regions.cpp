// Gives a concrete configuration a key, so that two with the same key are in one region. The key has the locations
// and the data; for each clock its whole part, unless it is past its ceiling; the order of the fractions; and the
// side on which each compared difference lies. A clock's ceiling is the greatest constant that the stretch or the
// formula compares it with. Those constants are enough, since only that stretch is to be taken again. If the
// formula asks for deadlock, the steps that are not taken matter too, and so all of theirs count.
//
// A difference is compared again after one of its clocks is set, and then depends on the other's value alone. So
// its bound, plus the greatest value that a clock is set to, is a ceiling for both.

#include "engine/checkers/witness/clock_regions.h"

#include "engine/checkers/witness/comparisons.h"
#include "engine/checkers/witness/deadlock.h"
#include "engine/model/named_parties.h"

#include <algorithm>

namespace slotwise {

ClockRegions::ClockRegions(const Model& model, const Formula& formula) : model_(model), formula_(formula)
{
    for (const std::uint32_t observer : NamedParties(model, formula).observers)
        model.observers[observer].forEachAtom(
            [&](const ClockAtom& atom) { add(testOf(atom, Clock::Owner::Observer, observer)); });
    if (!model.isGeneral())
        return;
    const auto look = [this](const Term& term) {
        if (term.op == Term::Op::SetClock)
            largestSetting_ =
                std::max<std::int64_t>(largestSetting_, std::min(term.operands[1].range.high, maxConstant));
    };
    for (const Function& function : model.program.functions)
        function.body.forEach(look);
    for (const Instantiation& code : model.program.instantiations)
        for (const EdgeCode& edge : code.edges)
            edge.update.forEach(look);
}

ClockRegions::Test ClockRegions::testOf(const ClockAtom& atom, Clock::Owner owner, std::uint32_t index)
{
    return {{owner, index, atom.clock},
            atom.minus ? std::optional(Clock{owner, index, *atom.minus}) : std::nullopt,
            atom.bound};
}

ClockRegions::Test ClockRegions::testOf(const Valuation::Comparison& comparison)
{
    return {{Clock::Owner::Cells, 0, comparison.clock},
            comparison.minus ? std::optional(Clock{Clock::Owner::Cells, 0, *comparison.minus}) : std::nullopt,
            comparison.bound};
}

void ClockRegions::collect(const Formula& formula, const Configuration& network, std::vector<Test>& tests)
{
    if (const auto* time = std::get_if<TimeAtom>(&formula.node))
        tests.push_back({{}, {}, time->bound});
    try {
        if (const auto* test = std::get_if<ClockTest>(&formula.node))
            tests.push_back(testOf(network.valuation().value().comparisonOf(*test)));
    } catch (const DataFault&) { // NOLINT(bugprone-empty-catch): with these data, no clock decides it
    }
    if (const auto* named = std::get_if<NamedAtom>(&formula.node)) {
        const auto owner =
            named->owner == NamedAtom::Owner::Process ? Clock::Owner::Process : Clock::Owner::Observer;
        if (const auto* atom = std::get_if<ClockAtom>(&named->condition))
            tests.push_back(testOf(*atom, owner, named->index));
    }
    for (const Formula& operand : formula.operands)
        collect(operand, network, tests);
}

Rational ClockRegions::valueOf(Clock clock, const Configuration& network, const Watches& watches, ProcessId token)
{
    const auto number = static_cast<ClockId>(clock.number);
    switch (clock.owner) {
    case Clock::Owner::Time:
        break;
    case Clock::Owner::Cells:
        return network.now() - network.valuation().value().zeroOf(static_cast<Address>(clock.number));
    case Clock::Owner::Process:
        return network.clock(clock.index, number);
    case Clock::Owner::EachToken:
        return network.clock(token, number);
    case Clock::Owner::Observer:
        return network.now() - watches.at(clock.index).resetAt[number];
    }
    return network.now();
}

std::vector<ClockRegions::Test> ClockRegions::testsOfEdges(const Configuration& network,
                                                           const std::vector<Move>& moves) const
{
    std::vector<Test> tests;
    const bool everyEdge = formula_.asksForDeadlock();
    if (const std::optional<Valuation>& data = network.valuation()) {
        for (const Valuation::Comparison& comparison :
             everyEdge ? comparisonsOfAllSteps(*data) : comparisonsOfStep(*data, moves))
            tests.push_back(testOf(comparison));
        return tests;
    }
    const auto take = [&](const Constraint& atoms, ProcessId process) {
        for (const ClockAtom& atom : atoms)
            tests.push_back(model_.isNet() ? testOf(atom, Clock::Owner::EachToken, 0)
                                           : testOf(atom, Clock::Owner::Process, process));
    };
    for (const Move move : moves)
        take(model_.automaton().edges[move.edge].guard, move.process);
    for (const ProcessId process : network.living()) {
        take(model_.automaton().locations[network.location(process)].invariant, process);
        if (everyEdge)
            model_.automaton().forEachAtom([&](const ClockAtom& atom) { take({atom}, process); });
    }
    return tests;
}

void ClockRegions::add(const Test& test)
{
    const std::int64_t ceiling = test.minus ? std::abs(test.bound) + largestSetting_ : test.bound;
    for (const Clock clock : {test.clock, test.minus.value_or(test.clock)})
        ceilings_[clock] = std::max(ceilings_[clock], ceiling);
    if (test.minus)
        diagonals_.insert(test);
}

void ClockRegions::note(const Configuration& network, const std::vector<Move>& moves)
{
    std::vector<Test> tests = testsOfEdges(network, moves);
    collect(formula_, network, tests);
    for (const Test& test : tests)
        add(test);
}

// A record for the network, and in a net one for each token, since those have no names.
ClockRegions::Key ClockRegions::keyOf(const Configuration& network, const Watches& watches) const
{
    std::vector<std::optional<ProcessId>> owners{std::nullopt};
    Key key(1);
    for (const ProcessId process : network.living()) {
        if (model_.isNet()) {
            key.emplace_back();
            owners.emplace_back(process);
        }
        key.back().push_back(network.location(process));
    }
    for (const auto& [observer, watch] : watches)
        key[0].push_back(watch.location);
    for (const FiredAtom& event : formula_.events())
        key[0].push_back(network.satisfies({event}) ? 1 : 0);
    if (const std::optional<Valuation>& data = network.valuation())
        for (Address cell = 0; cell < network.population().cellCount(); ++cell)
            if (network.population().cellAt(cell).isData())
                key[0].push_back(data->memory()[cell]);

    // Each clock has two entries: its whole part, and the rank of its fraction, which is filled in last.
    std::map<Rational, std::vector<std::pair<std::size_t, std::size_t>>> byFraction{{0, {}}};
    for (std::size_t record = 0; record < key.size(); ++record) {
        const auto isOwn = [&](Clock clock) {
            return (clock.owner == Clock::Owner::EachToken) == owners[record].has_value();
        };
        const auto read = [&](Clock clock) { return valueOf(clock, network, watches, owners[record].value_or(0)); };
        for (const auto& [clock, ceiling] : ceilings_) {
            if (!isOwn(clock))
                continue;
            const Rational value = read(clock);
            key[record].insert(key[record].end(), {value > ceiling ? -1 : floorOf(value), 0});
            if (value <= ceiling)
                byFraction[fractionOf(value)].emplace_back(record, key[record].size() - 1);
        }
        for (const Test& test : diagonals_)
            if (isOwn(test.clock))
                key[record].push_back(sgn(Rational(read(test.clock) - read(test.minus.value()) - test.bound)));
    }
    std::int64_t rank = 0;
    for (const auto& [fraction, places] : byFraction) {
        for (const auto& [record, place] : places)
            key[record][place] = rank;
        ++rank;
    }
    std::sort(key.begin() + 1, key.end());
    return key;
}

std::set<Rational> ClockRegions::turningPoints(const Formula& formula, const Configuration& network)
{
    std::vector<Test> tests;
    collect(formula, network, tests);
    std::set<Rational> times;
    for (const Test& test : tests)
        if (!test.minus)
            times.insert(network.now() - valueOf(test.clock, network, {}) + test.bound);
    if (const auto delay = formula.asksForDeadlock() ? lastChanceOf(network) : std::nullopt)
        times.insert(network.now() + *delay);
    return times;
}

ClockRegions::Clock ClockRegions::clockOf(const Formula& atom, const Configuration& network)
{
    std::vector<Test> tests;
    collect(atom, network, tests);
    return tests.at(0).clock;
}

ClockRegions::Epoch ClockRegions::epochOf(Clock clock, const Configuration& network, const Watches& watches)
{
    const bool isCell = clock.owner == Clock::Owner::Cells;
    return {.zero = network.now() - valueOf(clock, network, watches),
            .timesSet = isCell ? network.valuation().value().timesSet(static_cast<Address>(clock.number)) : 0};
}

} // namespace slotwise
