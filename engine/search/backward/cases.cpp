// Splits a guard, a channel or a statement into cases, by running it symbolically along every path
// (symbolic_run.cpp). A case is a premise on the state before, and what the code does there: "if n is below 5, then
// n := n + 1". So a cube can be taken backward through code without running it again.
//
// The cases over-approximate. Where a value cannot be followed, or the paths are too many, a case claims less: the
// guard may hold, fail or be at fault, and the statement may write anything. That only adds behaviour.
#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/model/effects.h"
#include "engine/search/backward/symbolic_run.h"

namespace slotwise {
namespace {

/// A count that was read but never tested asks nothing.
Premise withoutUntestedCounts(Premise premise)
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

bool CaseSplitter::forEachPath(const std::function<void(Run&)>& follow)
{
    std::vector<Run::Fork> trail;
    for (std::size_t paths = 0; paths < threshold::mostCases; ++paths) {
        try {
            Run run(*this, trail);
            follow(run);
        } catch (const Run::Impossible&) { // NOLINT(bugprone-empty-catch): no state takes this path
        } catch (const Run::TooLong&) {
            return false;
        }
        // Depth first: the next run takes the next branch of the last fork that has one left.
        while (!trail.empty() && ++trail.back().taken == trail.back().branches)
            trail.pop_back();
        if (trail.empty())
            return true;
    }
    return false;
}

/// Sets `mayHold` and `clocks`. Throws Run::Fault.
GuardCase CaseSplitter::caseOf(const Condition& condition, Run& run)
{
    if (!run.isTrue(condition.data))
        return {};
    GuardCase found{.mayHold = true};
    for (const ClockTest& test : condition.clocks) {
        if (!run.isTrue(test.when))
            continue;
        const Address clock = run.addressOf(test.clock);
        const auto minus = test.minus ? std::optional(run.addressOf(*test.minus)) : std::nullopt;
        if (const std::optional<Datum> bound = run.concrete(run.evaluate(test.bound), threshold::mostValuesSplit))
            found.clocks.push_back({clock, minus, test.relation, *bound});
        else // the comparison is left out, and so may go either way
            run.doubtful = true;
    }
    return found;
}

std::vector<GuardCase> CaseSplitter::ofGuard(const Condition& condition)
{
    std::vector<GuardCase> cases;
    const bool isComplete = forEachPath([&](Run& run) {
        GuardCase found;
        try {
            found = caseOf(condition, run);
        } catch (const Run::Fault&) {
            found.mayFault = true;
        }
        found.mayFault = found.mayFault || run.doubtful;
        found.mayFail = !found.mayHold || run.doubtful;
        found.premise = withoutUntestedCounts(std::move(run.premise));
        cases.push_back(std::move(found));
    });
    if (!isComplete)
        return {{.mayHold = true, .mayFail = true, .mayFault = true}};
    return cases;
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
        if (channel && run.doubtful) // it may be at fault just as well
            cases.push_back({withoutUntestedCounts(run.premise), std::nullopt});
        cases.push_back({withoutUntestedCounts(std::move(run.premise)), channel});
    });
    if (!isComplete)
        throw tooIntricate();
    return cases;
}

/// The one case of a statement that is not followed: it may leave anything in all that it can write.
UpdateCase CaseSplitter::anyOutcomeOf(const Term& update) const
{
    const Program& program = map_.model().program;
    const Storage& own = map_.codeOf(*processType_).own;
    const Effects effects = EffectFinder(program, &own).of(update);
    if (effects.writesThroughReference)
        throw tooIntricate();
    UpdateCase outcome;
    const auto overwrite = [&](const Effects::Access& access, const Storage& storage, Address base) {
        std::set<Address> variables = access.writes;
        variables.insert(access.clocks.begin(), access.clocks.end());
        for (const Address first : variables) {
            for (Address cell = first; cell < first + storage.variableAt(first).type.size; ++cell) {
                if (storage.cells[cell].isData())
                    outcome.assignments.emplace_back(base + cell, Operand{Operand::Kind::Unknown});
                else if (storage.cells[cell].kind == Type::Kind::Clock)
                    outcome.clocks[base + cell] = std::nullopt;
            }
        }
    };
    overwrite(effects.shared, program.global, 0);
    overwrite(effects.own, own, map_.own(0));
    return outcome;
}

std::vector<UpdateCase> CaseSplitter::ofUpdate(const Term& term)
{
    ASSERT(processType_.has_value());
    std::vector<UpdateCase> cases;
    const bool isComplete = forEachPath([&](Run& run) {
        run.knowsCounts = false; // a premise counts before the step, and an update runs in the middle of it
        try {
            run.evaluate(term);
        } catch (const Run::Fault&) { // then the step cannot be taken, so it needs no case
            return;
        }
        cases.push_back({std::move(run.premise), run.assignments(), std::move(run.clocks)});
    });
    if (!isComplete)
        return {anyOutcomeOf(term)};
    return cases;
}

} // namespace slotwise
