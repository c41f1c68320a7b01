#include "engine/checkers/witness/simulation.h"

#include "engine/base/assertion.h"
#include "engine/checkers/witness/deadlock.h"

#include <algorithm>

namespace slotwise {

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

Witness startOf(const Model& model, std::size_t size)
{
    Witness witness;
    if (model.isGeneral()) {
        Sizes sizes;
        for (const std::optional<std::uint32_t> count : model.counts())
            sizes.push_back(count.value_or(size));
        return {.start = Population(model, std::move(sizes)).start()};
    }
    for (LocationId id = 0; id < model.locations.size(); ++id) {
        const Location& location = model.locations[id];
        witness.start.insert(witness.start.end(), location.tokens.size() + (location.initial ? size : 0), id);
    }
    return witness;
}

Simulation::Simulation(const Model& model, Witness computation, Budget* budget)
    : model_(&model), computation_(std::move(computation)), network_(Configuration::after(model, computation_))
{
    computation_.fewest = false;
    network_.setBudget(budget);
    listChoices();
}

void Simulation::listChoices()
{
    choices_ = choicesOf(network_, computation_.steps.empty() ? nullptr : &computation_.steps.back());
}

std::optional<Message> Simulation::timelock() const
{
    const auto deadline = network_.deadline();
    if (!deadline || network_.urgentTransition())
        return std::nullopt;
    const bool anyoneMoves =
        std::ranges::any_of(choices_, [](const Choice& choice) { return choice.after.has_value(); });
    const bool itMoves = std::ranges::any_of(choices_, [&](const Choice& choice) {
        return choice.after && std::ranges::count(choice.moves, deadline->process, &Move::process) > 0;
    });
    if (itMoves || (anyoneMoves && deadline->time > network_.now()))
        return std::nullopt;
    return (anyoneMoves ? Message::tr("Time stands still: %1 must leave '%2' at time %3, and cannot unless another "
                                      "process moves first.")
                        : Message::tr("Timelock: %1 must leave '%2' by time %3, and no process can move."))
        .arg(network_.population().nameOf(deadline->process))
        .arg(model_->locations[network_.location(deadline->process)].name)
        .arg(timeMessage(deadline->time));
}

bool Simulation::isDeadlocked() const
{
    bool isStuck = false;
    if (std::ranges::none_of(choices_, [](const Choice& choice) { return choice.after.has_value(); }))
        interruptionOf([&] { isStuck = slotwise::isDeadlocked(network_); }); // the list may have been cut short
    return isStuck;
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
    takeAfter(choice.after->soonest(), choice);
}

void Simulation::takeAfter(const Rational& delay, Choice choice)
{
    ASSERT(choice.after && choice.after->contains(delay));
    computation_.end += delay;
    network_.waitUntil(computation_.end);
    network_.apply(choice.moves);
    if (choice.joinsLastStep)
        computation_.steps.back().moves.push_back(choice.move);
    else
        computation_.steps.push_back({computation_.end, std::move(choice.moves)});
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
        takeAfter(randomDelay(choice.after.value(), random), choice);
    } else if (!network_.deadline()) {
        wait(1);
    } else {
        return false;
    }
    return true;
}

} // namespace slotwise
