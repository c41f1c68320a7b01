#include "engine/semantics/simulation.h"

#include <algorithm>

namespace slotwise {
namespace {

/// One of a few simple delays in `range`: its ends, and whole and half units between them.
Rational randomDelay(const DelayRange& range, std::mt19937& random)
{
    std::vector<Rational> delays{range.soonest()};
    if (range.most && range.mostIncluded)
        delays.push_back(*range.most);
    for (const Rational& more : {Rational(1, 2), Rational(1), Rational(2)})
        if (!range.most || range.least + more < *range.most)
            delays.emplace_back(range.least + more);
    return delays[random() % delays.size()];
}

} // namespace

void DelayRange::restrict(Relation relation, const Rational& bound)
{
    const bool included = !isStrict(relation);
    if (boundsBelow(relation) && bound >= least) {
        leastIncluded = included && (bound > least || leastIncluded);
        least = bound;
    }
    if (boundsAbove(relation) && (!most || bound <= *most)) {
        mostIncluded = included && (!most || bound < *most || mostIncluded);
        most = bound;
    }
}

bool DelayRange::empty() const
{
    return most && (*most < least || (*most == least && !(leastIncluded && mostIncluded)));
}

Rational DelayRange::soonest() const
{
    return leastIncluded ? least : simplestBetween(least, most.value_or(least + 2));
}

std::string DelayRange::toString() const
{
    return (leastIncluded ? "[" : "(") + least.get_str() + ", " + (most ? most->get_str() : "∞") +
           (mostIncluded ? "]" : ")");
}

Simulation::Simulation(const Model& model, Witness computation)
    : model_(&model), computation_(std::move(computation)), network_(model, computation_.start)
{
    computation_.fewest = false;
    for (const Step& step : computation_.steps) {
        network_.waitUntil(step.time);
        network_.apply(step.moves);
    }
    network_.waitUntil(computation_.end);
    listChoices();
}

DelayRange Simulation::delays() const
{
    DelayRange range;
    if (const auto deadline = network_.deadline())
        range.restrict(deadline->reachable ? Relation::AtMost : Relation::Less, deadline->time - network_.now());
    return range;
}

void Simulation::listChoices()
{
    std::vector<std::vector<EdgeId>> edgesFrom(model_->locations.size());
    for (EdgeId edge = 0; edge < model_->edges.size(); ++edge)
        edgesFrom[model_->edges[edge].source].push_back(edge);
    choices_.clear();
    for (ProcessId process = 0; process < network_.processCount(); ++process) {
        for (const EdgeId edge : edgesFrom[network_.location(process)]) {
            const Move move{process, edge};
            choices_.push_back({move, network_.obstacleTo({move}), rangeOf(move)});
        }
    }
}

std::optional<DelayRange> Simulation::rangeOf(const Move& move)
{
    const Edge& edge = model_->edges[move.edge];
    DelayRange range = delays();
    const auto restrict = [&](const ClockAtom& atom) {
        if (!atom.minus)
            range.restrict(atom.relation, atom.bound - network_.clock(move.process, atom.clock));
    };
    std::ranges::for_each(edge.guard, restrict);
    for (const ClockAtom& atom : model_->locations[edge.target].invariant) { // as it reads after the resets
        if (!edge.resetsClock(atom.clock))
            restrict(
                {atom.clock, edge.resetsClock(atom.minus) ? std::nullopt : atom.minus, atom.relation, atom.bound});
        else if (atom.minus && !edge.resetsClock(atom.minus))
            restrict({*atom.minus, {}, mirrored(atom.relation), -atom.bound});
    }
    if (range.empty())
        return std::nullopt;

    // Waiting changes nothing else (partners, differences of clocks), so one try tells for the whole range.
    network_.waitUntil(computation_.end + range.soonest());
    const bool blocked = network_.obstacleTo({move}).has_value();
    network_.waitUntil(computation_.end);
    return blocked ? std::nullopt : std::optional(range);
}

std::optional<Message> Simulation::timelock() const
{
    const auto deadline = network_.deadline();
    if (!deadline)
        return std::nullopt;
    const bool anyoneMoves =
        std::ranges::any_of(choices_, [](const Choice& choice) { return choice.after.has_value(); });
    const bool itMoves = std::ranges::any_of(
        choices_, [&](const Choice& c) { return c.after && c.move.process == deadline->process; });
    if (itMoves || (anyoneMoves && deadline->time > network_.now()))
        return std::nullopt;
    return (anyoneMoves ? Message::tr("Time stands still: %1 must leave '%2' at time %3, and cannot unless another "
                                      "process moves first.")
                        : Message::tr("Timelock: %1 must leave '%2' by time %3, and no process can move."))
        .arg(processName(deadline->process))
        .arg(model_->locations[network_.location(deadline->process)].name)
        .arg(deadline->time.get_str());
}

void Simulation::wait(const Rational& delay)
{
    if (const auto obstacle = network_.obstacleToWaiting(network_.now() + delay))
        throw Error(*obstacle);
    computation_.end += delay;
    network_.waitUntil(computation_.end);
    listChoices();
}

void Simulation::take(const Choice& choice)
{
    if (!choice.after)
        throw Error(choice.obstacle.value());
    takeAfter(choice.after->soonest(), choice.move);
}

void Simulation::takeAfter(const Rational& delay, Move move)
{
    computation_.end += delay;
    computation_.steps.push_back({computation_.end, {move}});
    network_.waitUntil(computation_.end);
    network_.apply({move});
    listChoices();
}

bool Simulation::takeRandom(std::mt19937& random)
{
    std::vector<const Choice*> open;
    for (const Choice& choice : choices_)
        if (choice.after)
            open.push_back(&choice);
    if (!open.empty()) {
        const Choice& choice = *open[random() % open.size()];
        takeAfter(randomDelay(choice.after.value(), random), choice.move);
    } else if (!network_.deadline()) {
        wait(1);
    } else {
        return false;
    }
    return true;
}

} // namespace slotwise
