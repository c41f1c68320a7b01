// Nets whose tokens cannot be copied, and deadlock and endless runs of any net. The net becomes a general network
// with a process for each token, and a pool of spare ones (transform/marked_net). Until the pool runs low, that
// network does just what the net does. So each search also asks whether it can run low, and if so begins again with
// twice the room. An "unreachable" stands only where it cannot.
#include "engine/portfolio/marking_methods.h"

#include "engine/base/thresholds.h"
#include "engine/checkers/witness/checker.h"
#include "engine/portfolio/cube_method.h"
#include "engine/portfolio/run_methods.h"
#include "engine/search/fixed_size/network_search.h"
#include "engine/transform/marked_net.h"

namespace slotwise {
namespace {

Outcome reachWithTokens(const LoweredNet& net, const Formula& target, std::size_t tokens, Remarks& remarks,
                        Budget& budget)
{
    const Population population(net.model(), {static_cast<std::uint32_t>(std::max<std::size_t>(tokens, 1)), 1});
    Outcome outcome = reachInGeneralNetwork(population, target, remarks, budget);
    if (Reached* reached = outcome.reached())
        reached->trace = net.raised(reached->trace);
    return outcome;
}

bool hasBoundedPlaces(const Model& net)
{
    std::set<LocationId> bounded;
    for (const PlaceInvariant& invariant : placeInvariantsOf(net))
        for (const auto& [place, weight] : invariant.weights)
            bounded.insert(place);
    return std::ssize(bounded) == std::ranges::count(net.locations, false, &Location::isTransition);
}

/// A run that keeps clear of the end of the pool is one of the net's. If the pool never runs low, those are all.
Outcome searchRuns(Question& question, const LoweredNet& net, Budget& budget)
{
    Formula goal = net.lowered(question.target);
    goal.operands[1] = {.operands = {goal.operands[1], negation(net.poolRunsLow())}};
    const LoopCloser close = [&](const Witness& trace, std::span<const std::size_t> turns) {
        Witness witness = net.raised(trace);
        std::vector<std::size_t> own(turns.begin(), turns.end());
        for (std::size_t& turn : own)
            turn -= trace.steps.size() - witness.steps.size(); // those that lay the marking out
        return loopCloserFor(question.model, question.target, budget)(std::move(witness), own);
    };
    for (std::size_t room = 2 * net.growth();; room *= 2) {
        const std::size_t tokens = std::max<std::size_t>(net.tokensAtFirst() + room, 1);
        Remarks remarks;
        Outcome outcome = findLasso(Population(net.model(), {static_cast<std::uint32_t>(tokens), 1}), goal, close,
                                    remarks, budget);
        if (!outcome.isUnreachable() || room == 0 ||
            reachWithTokens(net, net.poolRunsLow(), tokens, remarks, budget).isUnreachable())
            return outcome;
    }
}

Outcome searchMarkings(Question& question, const LoweredNet& net, Budget& budget)
{
    if (question.features.has(Feature::Liveness))
        return searchRuns(question, net, budget);
    const Formula goal{Formula::Connective::Or, {net.lowered(question.target), net.poolRunsLow()}};
    for (std::size_t room = 2 * net.growth();; room *= 2) {
        Remarks remarks;
        Outcome outcome = reachWithTokens(net, goal, net.tokensAtFirst() + room, remarks, budget);
        if (outcome.isUnreachable() && remarks.stuck)
            question.remarks.stuck = Message();
        // Before the pool runs low, this is the net itself. So the earliest time holds too.
        if (!outcome.reached() || room == 0 ||
            !checkWitness(question.model, outcome.reached()->trace, question.target, budget))
            return outcome;
    }
}

} // namespace

std::optional<Message> obstacleOfABareTransition(const Question& question)
{
    const Model& net = question.model;
    std::set<GroupId> bare;
    for (const Edge& arc : net.edges)
        if (arc.role == Edge::Role::Inhibitor)
            bare.insert(arc.group);
    for (const Edge& arc : net.edges)
        if (arc.role == Edge::Role::Member)
            bare.erase(arc.group);
    const std::vector<FiredAtom> events = question.target.events();
    for (const GroupId transition : bare) {
        const std::string& name = net.groups[transition];
        if (question.isAboutRuns() || net.locations[transition].urgency != Location::Urgency::None ||
            std::ranges::count(events, name, &FiredAtom::label) > 0)
            return Message::tr("'%1' has only inhibitor arcs, and a step must move a token. Give it a place of "
                               "its own, whose one token it takes and puts back.")
                .arg(name);
    }
    return std::nullopt;
}

Outcome reachByMarkings(Question& question, Budget& budget)
{
    const LoweredNet net(question.model);
    if (net.growth() == 0 || (question.model.isMarked && hasBoundedPlaces(question.model)))
        return searchMarkings(question, net, budget);
    Outcome outcome = Inconclusive{
        .cause = Inconclusive::Cause::NoWitness,
        .why = Message::tr("The net may have no bound on its tokens, and no proof for any number was found.")};
    tryWithin(question.isAboutRuns() ? threshold::workAfterTheLeaders : threshold::workForMarkings, budget,
              [&](Budget& own) { outcome = searchMarkings(question, net, own); });
    return outcome;
}

Outcome reachWithFewTokens(Question& question, std::uint64_t work, Budget& budget)
{
    const LoweredNet net(question.model);
    const Formula target = net.lowered(question.target);
    Outcome outcome = Inconclusive{.cause = Inconclusive::Cause::Refused};
    tryWithin(net.growth() == 0 ? 0 : work, budget, [&](Budget& own) {
        for (std::size_t tokens = std::max(question.leastProcesses, net.tokensAtFirst()); tokens <= maxProcesses;
             question.leastProcesses = ++tokens) {
            Remarks remarks; // a pool that is empty would look like a timelock
            if (Outcome found = reachWithTokens(net, target, tokens, remarks, own); !found.isUnreachable()) {
                outcome = std::move(found);
                return;
            }
        }
    });
    if (Reached* reached = outcome.reached())
        reached->notBefore = 0; // more tokens may be quicker
    return outcome;
}

Outcome reachMarkingByCubes(Question& question, std::uint64_t work, Budget& budget)
{
    const LoweredNet net(question.model);
    Question inner(net.model(), net.lowered(question.target), {});
    inner.placeInvariants = placeInvariantsOf(question.model);
    Outcome outcome = reachByCubes(inner, work, budget);
    if (Reached* reached = outcome.reached())
        reached->trace = net.raised(reached->trace);
    return outcome;
}

} // namespace slotwise
