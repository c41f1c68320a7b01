#include "engine/semantics/timeline.h"

#include "engine/semantics/configuration.h"

#include <algorithm>

namespace slotwise {

Timeline::Timeline(const Model& model, Witness computation)
    : computation_(std::move(computation)), frames_{{0}}, served_(computation_.start.size())
{
    for (const LocationId location : computation_.start)
        stays_.push_back({{0, location, std::vector<Rational>(model.clocks.size())}});
    const auto waitUntil = [&](const Rational& time) {
        if (time > frames_.back().time)
            frames_.push_back({time});
    };
    Configuration network(model, computation_.start);
    for (std::size_t i = 0; i < computation_.steps.size(); ++i) {
        const Step& step = computation_.steps[i];
        waitUntil(step.time);
        network.waitUntil(step.time);
        const auto partner = network.partnerFor(step.moves[0]);
        if (partner)
            served_[*partner].insert(step.moves[0].process);
        for (const auto [process, edge] : step.moves) {
            Stay stay{frames_.size(), model.edges[edge].target, stays_[process].back().resetAt};
            for (const ClockId clock : model.edges[edge].resets)
                stay.resetAt[clock] = step.time;
            stays_[process].push_back(std::move(stay));
        }
        frames_.push_back({step.time, i, partner});
        network.apply(step.moves);
    }
    waitUntil(computation_.end);
}

const Timeline::Stay& Timeline::stayAt(ProcessId process, std::size_t frame) const
{
    return *std::prev(std::ranges::upper_bound(stays_[process], frame, {}, &Stay::firstFrame));
}

std::optional<Move> Timeline::moveInto(std::size_t frame) const
{
    const auto& step = frames_[frame].step;
    return step ? std::optional(computation_.steps[*step].moves[0]) : std::nullopt;
}

Witness Timeline::upTo(std::size_t frame) const
{
    Witness prefix{computation_.start, {}, frames_[frame].time};
    for (std::size_t i = 0; i <= frame; ++i)
        if (const auto& step = frames_[i].step)
            prefix.steps.push_back(computation_.steps[*step]);
    return prefix;
}

} // namespace slotwise
