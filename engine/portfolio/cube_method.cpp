// Counterexample-guided refinement around the search over cubes. That search sees all that any network can do, so
// "no path" is a proof. A path is only a proposal: it becomes a witness by the exact search of a concrete network,
// and else makes the cubes keep more processes in sight.
#include "engine/portfolio/cube_method.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/search/backward/cube_search.h"
#include "engine/search/fixed_size/network_search.h"
#include "engine/search/trace/schedule.h"
#include "engine/transform/as_general.h"

#include <numeric>

namespace slotwise {
namespace {

/// Nothing if the network has no witness, or none that is quickly found.
std::optional<Outcome> tryOut(const CubeSearch::Path& path, const Model& model, const Formula& target,
                              std::set<Sizes>& searched, Budget& budget)
{
    if (std::accumulate(path.sizes.begin(), path.sizes.end(), std::size_t{0}) > maxProcesses)
        return std::nullopt;
    const Population population(model, path.sizes);
    std::optional<Outcome> outcome;
    tryWithin(threshold::workForAPath, budget,
              [&](Budget& own) { outcome = followInGeneralNetwork(population, target, path.leads, own); });
    if ((!outcome || outcome->isUnreachable()) && searched.insert(path.sizes).second) {
        tryWithin(threshold::workForASuggestedSize, budget, [&](Budget& own) {
            Remarks remarks;
            outcome = reachInGeneralNetwork(population, target, remarks, own);
        });
    }
    if (!outcome || outcome->isUnreachable())
        return std::nullopt;
    if (Reached* reached = outcome->reached())
        reached->notBefore = 0; // a larger network may be quicker
    return outcome;
}

Outcome searchAndRefine(CubeSearch& search, const Model& model, const Formula& target, std::size_t& leastProcesses,
                        Budget& budget)
{
    std::set<Sizes> searched;
    for (int failures = 0; failures < threshold::mostPathsTried;) {
        const std::optional<CubeSearch::Path> path = search.next();
        if (!path && search.provesUnreachable())
            return Unreachable();
        leastProcesses = std::max(leastProcesses, search.leastProcesses());
        if (!path)
            break;
        if (std::optional<Outcome> outcome = tryOut(*path, model, target, searched, budget))
            return std::move(*outcome);
        if (!search.refine())
            ++failures;
    }
    return Inconclusive{
        .cause = Inconclusive::Cause::NoWitness,
        .why = Message::tr("The search for every size finds ways there that no network was seen to take.")};
}

/// Null if it does not fit into a certificate, which takes nothing from the verdict.
std::shared_ptr<const proof::CubeProof> proofKeptBy(const CubeSearch& search, const Model& model,
                                                    const Formula& target)
{
    std::shared_ptr<const proof::CubeProof> proof;
    interruptionOf(
        [&] { proof = std::make_shared<proof::CubeProof>(search.proof(proof::GhostModel(model, target))); });
    return proof;
}

/// Asks again and again for the target before the slot of the best witness so far.
void seekEarliest(Reached& best, const Model& model, const Formula& target, const Question& question,
                  Budget& budget)
{
    for (Slot slot = 0; (slot = slotOf(best.trace.end)) > best.notBefore && wholeTime(slot) < maxConstant;) {
        Formula sooner{.operands = {target,
                                    {TimeAtom{isInstant(slot) ? Relation::Less : Relation::AtMost,
                                              static_cast<Constant>(wholeTime(slot))}}}};
        std::size_t leastProcesses = 0;
        CubeSearch search(model, sooner, question.leastSizes, budget, question.placeInvariants);
        Outcome outcome = searchAndRefine(search, model, sooner, leastProcesses, budget);
        if (outcome.isUnreachable())
            best.notBefore = slot;
        if (!outcome.reached())
            return;
        best.trace = std::move(outcome.reached()->trace);
    }
}

} // namespace

Outcome proofByCubes(const proof::Claim& claim, Budget& budget)
{
    const proof::GhostModel ghostModel(claim);
    CubeSearch search(ghostModel.model(), ghostModel.target(), ghostModel.parties().leastSizes(ghostModel.model()),
                      budget);
    std::size_t leastProcesses = 0;
    Outcome outcome = searchAndRefine(search, ghostModel.model(), ghostModel.target(), leastProcesses, budget);
    if (outcome.isUnreachable())
        return Unreachable{std::make_shared<proof::CubeProof>(search.proof(ghostModel))};
    return outcome;
}

Outcome reachByCubes(Question& question, std::uint64_t work, Budget& budget)
{
    ASSERT(!question.model.isNet() && !question.isAboutRuns());
    const Model& model = question.model;
    const Formula target = asGeneral(question.target);
    std::optional<Outcome> outcome;
    tryWithin(work, budget, [&](Budget& own) {
        CubeSearch search(model, target, question.leastSizes, own, question.placeInvariants);
        outcome = searchAndRefine(search, model, target, question.leastProcesses, own);
        if (outcome->isUnreachable() && question.placeInvariants.empty())
            outcome = Unreachable{proofKeptBy(search, model, target)};
    });
    if (!model.isGeneral() && (!outcome || outcome->inconclusive())) // the layers have said better why
        return Inconclusive{.cause = Inconclusive::Cause::Refused};
    if (!outcome)
        return Inconclusive{.cause = Inconclusive::Cause::NoWitness,
                            .why = Message::tr("The search for every size did not come to an end.")};
    if (Reached* reached = outcome->reached()) {
        interruptionOf([&] {
            tryWithin(threshold::workForTheEarliestCube, budget,
                      [&](Budget& own) { seekEarliest(*reached, model, target, question, own); });
        });
    }
    return std::move(*outcome);
}

} // namespace slotwise
