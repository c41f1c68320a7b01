// Algorithm 1 of André, Jacobs, Karra and Sankur (regions/layer_sweep.cpp) on zones, which their paper leaves as
// future work. Start here to read this folder. A *window* of many slots takes the place of one layer:
//
//     initialise W_0                                the seeds of the first window
//     apply Rules 1 and 2 until a fixed point       Window::saturate()
//     go to the next slot, and seed W_l+1           chooseEnd(), and Window::slice() at that instant
//     until a layer at an instant repeats           lookForLoop(), on the seeds
//
// The times that it finds are those of the layers, whatever the widths are and wherever a window ends: what happens
// from an instant on depends only on the states at that instant, and the seeds stand for all of them. For the same
// reason, equal seeds close the loop. So the choices in this file change only the work.
#include "engine/search/zones/window_sweep.h"

#include "engine/base/assertion.h"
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
    ASSERT(!closed_);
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

/// Saturates the window from the seeds. Returns the most zones that one discrete state has had, or nothing if that
/// has passed `room` and there is something left to try.
std::optional<std::size_t> WindowSweep::saturateWithin(std::size_t room)
{
    const bool hasAnotherTry = width_ > 1 || !mergesUntil_;
    std::size_t crowd = 0;
    const bool isWhole = window_.saturate(seeds_, width_, order_, [&](const Window::Node& node) {
        crowd = std::max(crowd, ++visits_[node.discrete]);
        return crowd > room && hasAnotherTry;
    });
    for (const Window::Node& node : window_.nodes())
        visits_[node.discrete] = 0;
    return isWhole ? std::optional(crowd) : std::nullopt;
}

/// How many zones one discrete state may have. Until merging has been tried, that is a fixed number.
std::size_t WindowSweep::roomForZones(bool isWider) const
{
    if (!mergesUntil_)
        return threshold::crowdedWindow;
    const std::size_t usual = merges() ? std::max(lastCrowd_, seeds_.size()) : seeds_.size();
    const std::size_t growth = merges() && isWider ? threshold::crowdOfAWiderWindow : threshold::crowdOfAnyWindow;
    return threshold::crowdedWindow + usual * growth;
}

/// The width doubles up to twice the largest constant, unless the zones then grow much faster than it does. Where
/// they pile up, they are merged for a while; if that is not enough, the width shrinks again.
void WindowSweep::saturate()
{
    if (wholeTime(start_) >= mergesUntil_.value_or(endOfTime))
        order_ = Window::Order::FewestHelpers;
    const std::int64_t lastWidth = width_;
    if (roomy_ || (merges() && windows_ >= widenFrom_))
        width_ = std::min(2 * width_, std::max<std::int64_t>(2 * automaton_.largestConstant, 1));
    for (;;) {
        const bool isWider = width_ > lastWidth;
        const std::size_t room = roomForZones(isWider);
        if (const std::optional<std::size_t> crowd = saturateWithin(room)) {
            lastCrowd_ = *crowd;
            roomy_ = *crowd < (merges() ? threshold::crowdedWindow : room) / 4;
            if (isWider)
                patience_ = 1;
            return;
        }
        if (!mergesUntil_) {
            order_ = Window::Order::YoungestMerged;
            mergesUntil_ = wholeTime(start_) + threshold::timeOutsMerged * automaton_.largestConstant;
            continue;
        }
        width_ = merges() && isWider ? lastWidth : std::max<std::int64_t>(width_ / 4, 1);
        widenFrom_ = windows_ + patience_;
        patience_ = std::min<std::uint64_t>(2 * patience_, 1 << 20);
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

/// Once the kept seeds take too much memory, only those of each 2^k-th window are added, as in Brent's method.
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
