#include "engine/search/zones/window_sweep.h"

#include "engine/base/thresholds.h"

#include <algorithm>
#include <bit>

namespace slotwise {

WindowSweep::WindowSweep(const ZoneAutomaton& automaton, Budget& budget)
    : automaton_(automaton), budget_(budget), window_(automaton, budget), visits_(automaton.discretes.size()),
      timetable_(Timetable::emptyFor(automaton.model))
{
    for (DiscreteId discrete = 0; discrete < automaton.starts; ++discrete)
        nextSeeds_.push_back({discrete, Zone(automaton.model.clocks.size() + 1)});
    bool hasTick = false;
    automaton.model.forEachAtom([&](const ClockAtom& atom) {
        hasTick =
            hasTick || (atom.bound > 0 && threshold::ticksInATimeOut * atom.bound <= automaton.largestConstant);
    });
    if (!hasTick)
        mergesUntil_ = 0;
}

void WindowSweep::advance()
{
    start_ = end_;
    seeds_.swap(nextSeeds_);
    budget_.progress().time = wholeTime(start_);
    saturate();
    const Slot length = chooseEnd();
    if (length > endOfTime / 4 - start_)
        throw Interrupted(Message::tr("The times have not repeated by the largest time that Slotwise can count."));
    end_ = start_ + length;

    const auto enter = [&](const SparseTimes& found, std::vector<SlotSet>& all) {
        for (const std::uint32_t id : found.inUse())
            for (const SlotRange range : found[id].overlapping({0, length - 1}))
                all[id].insert({start_ + range.first, start_ + std::min(range.last, length - 1)});
    };
    enter(window_.occupied(), timetable_.occupied);
    enter(window_.ready(), timetable_.ready);
    enter(window_.fired(), timetable_.fired);

    nextSeeds_.clear();
    origins_.clear();
    for (auto& [seed, origin] : window_.slice(length)) {
        nextSeeds_.push_back(std::move(seed));
        origins_.push_back(origin);
    }
    lookForLoop();
}

/// The width doubles up to twice the largest constant, unless the zones then grow much faster than it does. Where
/// they pile up, they are merged for a while; if that is not enough, the width shrinks again.
void WindowSweep::saturate()
{
    if (wholeTime(start_) >= mergesUntil_.value_or(endOfTime))
        order_ = Window::Order::FewestHelpers;
    const std::int64_t before = width_;
    if (roomy_ || (order_ == Window::Order::YoungestMerged && windows_ >= widenFrom_))
        width_ = std::min(2 * width_, std::max<std::int64_t>(2 * automaton_.largestConstant, 1));
    for (;;) {
        const bool merges = order_ == Window::Order::YoungestMerged;
        const std::size_t usual = !mergesUntil_ ? 0 : std::max(merges ? lastCrowd_ : 0, seeds_.size());
        const std::size_t room =
            threshold::crowdedWindow +
            usual * (merges && width_ > before ? threshold::crowdOfAWiderWindow : threshold::crowdOfAnyWindow);
        std::size_t most = 0;
        const bool whole = window_.saturate(seeds_, width_, order_, [&](const Window::Node& node) {
            most = std::max(most, ++visits_[node.discrete]);
            return most > room && (width_ > 1 || !mergesUntil_);
        });
        for (const Window::Node& node : window_.nodes())
            visits_[node.discrete] = 0;
        if (whole) {
            lastCrowd_ = most;
            roomy_ = most < (merges ? threshold::crowdedWindow : room) / 4;
            patience_ = width_ > before ? 1 : patience_;
            return;
        }
        if (!mergesUntil_) {
            order_ = Window::Order::YoungestMerged;
            mergesUntil_ = wholeTime(start_) + threshold::timeOutsMerged * automaton_.largestConstant;
        } else {
            width_ = merges && width_ > before ? before : std::max<std::int64_t>(width_ / 4, 1);
            widenFrom_ = windows_ + std::exchange(patience_, std::min<std::uint64_t>(2 * patience_, 1 << 20));
        }
    }
}

/// The last integer time at which some location's occupancy changes. A fixed width would fall out of step with the
/// model's period.
Slot WindowSweep::chooseEnd() const
{
    const Slot limit = 2 * width_;
    Slot last = 0;
    for (const LocationId location : window_.occupied().inUse())
        for (const SlotRange range : window_.occupied()[location].ranges())
            last = std::max({last, range.first, range.last < limit ? range.last + 1 : 0});
    last -= last % 2;
    return last > 0 ? last : limit;
}

void WindowSweep::lookForLoop()
{
    if (const auto same = earlier_.find(nextSeeds_); same != earlier_.end()) {
        timetable_.lasso = {same->second, end_ - same->second};
        closed_ = true;
    } else if (std::has_single_bit(++windows_) || earlierBounds_ < threshold::mostSeedBoundsKept) {
        earlier_.emplace(nextSeeds_, end_);
        earlierBounds_ += 8 + nextSeeds_.size() * (nextSeeds_.empty() ? 0 : nextSeeds_[0].zone.bounds().size() + 8);
    }
}

} // namespace slotwise
