// Replays a computation once, and keeps only what changes: the stays of each process and the new values of each
// cell, by frame. The state at any frame is then a binary search away.

#include "engine/checkers/witness/timeline.h"

#include <algorithm>

namespace slotwise {

namespace {

void follow(std::vector<Timeline::Stay>& stays, LocationId target, std::span<const ClockId> resets,
            std::size_t frame, const Rational& time)
{
    Timeline::Stay stay{.firstFrame = frame, .location = target, .resetAt = stays.back().resetAt};
    for (const ClockId clock : resets)
        stay.resetAt[clock] = time;
    stays.push_back(std::move(stay));
}

} // namespace

Timeline::Timeline(const Model& model, Witness computation, const std::vector<ObserverRun>& runs)
    : computation_(std::move(computation)), population_(Population::startingIn(model, computation_.start)),
      frames_{{0}}
{
    if (model.isNet())
        numberTokens(computation_, model.automaton());
    std::vector<LocationId> starts = computation_.start;
    for (const Step& step : computation_.steps)
        for (const Move move : step.moves)
            if (model.isOutput(model.edges[move.edge]))
                starts.push_back(model.edges[move.edge].source);
    served_.resize(starts.size());
    const std::vector<Constant> ages = model.agesAt(starts);
    // The clocks of a general network are cells, which `changes_` follows.
    const Automaton* timed = model.isGeneral() ? nullptr : &model.automaton();
    for (const LocationId location : starts)
        stays_.push_back(
            {{.firstFrame = 0,
              .location = location,
              .resetAt = std::vector(timed ? timed->clocks.size() : 0, Rational(-ages[stays_.size()]))}});
    const auto waitUntil = [&](const Rational& time) {
        if (time > frames_.back().time)
            frames_.push_back({time});
    };
    std::vector<std::size_t> frameOfStep;
    Configuration network(model, computation_.start);
    for (std::size_t i = 0; i < computation_.steps.size(); ++i) {
        const Step& step = computation_.steps[i];
        waitUntil(step.time);
        network.waitUntil(step.time);
        const auto partner = network.partnerFor(step.moves[0]);
        if (partner)
            served_[*partner].insert(step.moves[0].process);
        for (const auto [process, edge, selection] : step.moves) {
            const std::span<const ClockId> resets = timed ? timed->edges[edge].resets : std::span<const ClockId>();
            follow(stays_[process], model.edges[edge].target, resets, frames_.size(), step.time);
            if (model.edges[edge].role == Edge::Role::Receive)
                served_[step.moves[0].process].insert(process);
        }
        frameOfStep.push_back(frames_.size());
        frames_.push_back({step.time, i, partner});
        const std::optional<Valuation> before = network.valuation();
        network.apply(step.moves);
        if (before)
            noteChanges(*before, network.valuation().value());
    }
    waitUntil(computation_.end);

    for (const ObserverRun& run : runs) {
        const Observer& observer = model.observers[run.observer];
        Watcher& watcher =
            watchers_.emplace_back(Watcher{run.observer,
                                           {{.firstFrame = 0,
                                             .location = observer.initialLocation(),
                                             .resetAt = std::vector<Rational>(observer.clocks.size())}},
                                           run.reactions});
        for (const ObserverRun::Reaction& reaction : run.reactions) {
            const TimedEdge& edge = observer.edges[reaction.edge];
            follow(watcher.stays, edge.target, edge.resets, frameOfStep[reaction.step],
                   computation_.steps[reaction.step].time);
        }
    }
}

void Timeline::noteChanges(const Valuation& before, const Valuation& after)
{
    for (Address cell = 0; cell < population_.cellCount(); ++cell)
        if (before.memory()[cell] != after.memory()[cell] && population_.cellAt(cell).isData())
            changes_[cell][frames_.size() - 1] = {.value = after.memory()[cell], .zero = 0};
    for (const auto& [clock, zero] : after.zeros())
        if (zero != before.zeroOf(clock))
            changes_[clock][frames_.size() - 1] = {.zero = zero};
}

Timeline::Reading Timeline::readingAt(Address cell, std::size_t frame) const
{
    const auto changes = changes_.find(cell);
    if (changes == changes_.end() || changes->second.begin()->first > frame)
        return {.value = population_.cellAt(cell).initial, .zero = 0};
    const auto& [when, reading] = *std::prev(changes->second.upper_bound(frame));
    return {.value = reading.value, .zero = reading.zero, .changed = when == frame};
}

const Timeline::Stay& Timeline::stayAt(const std::vector<Stay>& stays, std::size_t frame)
{
    return *std::prev(std::ranges::upper_bound(stays, frame, {}, &Stay::firstFrame));
}

std::span<const Move> Timeline::movesInto(std::size_t frame) const
{
    const auto& step = frames_[frame].step;
    return step ? std::span(computation_.steps[*step].moves) : std::span<const Move>();
}

Witness Timeline::upTo(std::size_t frame) const
{
    Witness prefix{.start = computation_.start, .steps = {}, .end = frames_[frame].time};
    for (std::size_t i = 0; i <= frame; ++i)
        if (const auto& step = frames_[i].step)
            prefix.steps.push_back(computation_.steps[*step]);
    return prefix;
}

} // namespace slotwise
