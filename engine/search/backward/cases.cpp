// Splits code into cases by running it symbolically along every way. The premises of the cases together cover each
// state of the forward invariant. Where a value cannot be followed, a case claims less: a guard may hold, fail or
// be at fault, and an update may write anything. So the cases only ever add behaviour.
#include "engine/base/thresholds.h"
#include "engine/model/effects.h"
#include "engine/search/backward/symbolic_run.h"

namespace slotwise {
namespace {

Premise withoutIdleCounts(Premise premise)
{
    std::erase_if(premise.counts, [](const CountTest& test) { return test.values == Values(anyCount); });
    return premise;
}

Interrupted tooIntricate()
{
    return Interrupted(Message::tr("The code of an edge has too many cases to follow for every size."));
}

} // namespace

CaseSplitter::CaseSplitter(const CellMap& map, std::optional<InstantiationId> processType, const Domains& domains,
                           Budget& budget)
    : map_(map), processType_(processType), domains_(domains), budget_(budget)
{}

void CaseSplitter::select(const EdgeCode& edge, std::uint32_t selection)
{
    for (std::size_t i = 0; i < edge.select.size(); ++i)
        selected_[edge.select[i].cell] = {.offset = edge.chosen(selection, i)};
}

bool CaseSplitter::forEachPath(const std::function<void(Run&)>& run)
{
    std::vector<Run::Fork> trail;
    for (std::size_t ways = 0; ways < threshold::mostCases; ++ways) {
        try {
            Run way(*this, trail);
            run(way);
        } catch (const Run::Impossible&) { // NOLINT(bugprone-empty-catch): no state takes this way
        } catch (const Run::TooLong&) {
            return false;
        }
        while (!trail.empty() && ++trail.back().taken == trail.back().ways)
            trail.pop_back();
        if (trail.empty())
            return true;
    }
    return false;
}

std::vector<GuardCase> CaseSplitter::ofGuard(const Condition& condition)
{
    std::vector<GuardCase> cases;
    const bool isComplete = forEachPath([&](Run& run) {
        GuardCase found;
        try {
            found.mayHold = run.isTrue(condition.data);
            for (const ClockTest& test : condition.clocks) {
                if (!found.mayHold || !run.isTrue(test.when))
                    continue;
                const Address clock = run.addressOf(test.clock);
                const auto minus = test.minus ? std::optional(run.addressOf(*test.minus)) : std::nullopt;
                const std::optional<Datum> bound =
                    run.concrete(run.evaluate(test.bound), threshold::mostValuesSplit);
                run.doubtful = run.doubtful || !bound;
                if (bound)
                    found.clocks.push_back({clock, minus, test.relation, *bound});
            }
        } catch (const Run::Fault&) {
            found = {.mayFault = true};
        }
        found.mayFault = found.mayFault || run.doubtful;
        found.mayFail = !found.mayHold || run.doubtful;
        found.premise = withoutIdleCounts(std::move(run.premise));
        cases.push_back(std::move(found));
    });
    return isComplete ? cases : std::vector<GuardCase>{{.mayHold = true, .mayFail = true, .mayFault = true}};
}

std::vector<ChannelCase> CaseSplitter::ofChannel(const Term& term)
{
    std::vector<ChannelCase> cases;
    const bool isComplete = forEachPath([&](Run& run) {
        std::optional<Address> channel;
        try {
            channel = run.addressOf(term);
        } catch (const Run::Fault&) {
            channel.reset();
        }
        if (channel && run.doubtful)
            cases.push_back({withoutIdleCounts(run.premise), std::nullopt});
        cases.push_back({withoutIdleCounts(std::move(run.premise)), channel});
    });
    if (!isComplete)
        throw tooIntricate();
    return cases;
}

/// It may leave anything in the variables that it can change at all.
UpdateCase CaseSplitter::anyOutcomeOf(const Term& update) const
{
    const Program& program = *map_.model().program;
    const Storage& own = map_.codeOf(processType_.value()).own;
    const Effects effects = EffectFinder(program, &own).of(update);
    if (effects.writesThroughReference)
        throw tooIntricate();
    UpdateCase outcome;
    const auto add = [&](const Effects::Access& access, const Storage& storage, Address base) {
        std::set<Address> changed = access.writes;
        changed.insert(access.clocks.begin(), access.clocks.end());
        for (const Address first : changed) {
            for (Address cell = first; cell < first + storage.variableAt(first).type.size; ++cell) {
                if (storage.cells[cell].isData())
                    outcome.assignments.emplace_back(base + cell, Operand{Operand::Kind::Unknown});
                else if (storage.cells[cell].kind == Type::Kind::Clock)
                    outcome.clocks[base + cell].reset();
            }
        }
    };
    add(effects.shared, program.global, 0);
    add(effects.own, own, map_.own(0));
    return outcome;
}

std::vector<UpdateCase> CaseSplitter::ofUpdate(const Term& term)
{
    std::vector<UpdateCase> cases;
    const bool isComplete = forEachPath([&](Run& run) {
        run.knowsCounts = false;
        try {
            run.evaluate(term);
        } catch (const Run::Fault&) {
            return;
        }
        cases.push_back({std::move(run.premise), run.assignments(), std::move(run.clocks)});
    });
    return isComplete ? cases : std::vector{anyOutcomeOf(term)};
}

} // namespace slotwise
