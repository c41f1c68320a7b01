#pragma once

#include "engine/model/time/timetable.h"
#include "engine/search/zones/window.h"

namespace slotwise {

/// Window after window, until the zones that begin one are those that began an earlier one. It yields the same
/// times as the layers, with work that does not grow with the scale of the constants.
class WindowSweep {
public:
    /// Both must outlive the sweep.
    WindowSweep(const ZoneAutomaton& automaton, Budget& budget);

    /// Saturates the next window, and enters it in the timetable. Requires that the loop is not yet closed.
    void advance();

    /// The last one saturated. It began at start() with seeds(), and counts up to end(), though it may reach
    /// further.
    const Window& window() const { return window_; }
    Slot start() const { return start_; }
    Slot end() const { return end_; }
    std::int64_t width() const { return width_; }
    const std::vector<Seed>& seeds() const { return seeds_; }

    /// What begins the next window, and the nodes of this one that lead there.
    const std::vector<Seed>& nextSeeds() const { return nextSeeds_; }
    const std::vector<Window::NodeId>& origins() const { return origins_; }

    bool closed() const { return closed_; }
    /// Filled as far as end(); its lasso is right once the loop is closed.
    Timetable& timetable() { return timetable_; }

private:
    bool merges() const { return order_ == Window::Order::YoungestMerged; }
    std::size_t roomForZones(bool isWider) const;
    std::optional<std::size_t> saturateWithin(std::size_t room);
    void saturate();
    Slot chooseEnd() const;
    void lookForLoop();

    const ZoneAutomaton& automaton_;
    Budget& budget_;
    Window window_;
    Slot start_ = 0;
    Slot end_ = 0;
    std::int64_t width_ = 1;
    Window::Order order_ = Window::Order::FewestHelpers;
    /// Unset until it begins. It must end, since merged zones may cut one set in ever new ways, and hide the loop.
    std::optional<std::int64_t> mergesUntil_;
    bool roomy_ = false;              ///< the last window had few zones, so the next may be wider
    std::size_t lastCrowd_ = 0;       ///< the most zones of one discrete state
    std::uint64_t widenFrom_ = 0;     ///< while zones are merged, no window before this one is wider
    std::uint64_t patience_ = 1;      ///< how many windows that is put off by, after the next that is too wide
    std::vector<std::size_t> visits_; ///< by discrete state, in this window
    std::vector<Seed> seeds_;
    std::vector<Seed> nextSeeds_;
    std::vector<Window::NodeId> origins_;
    std::map<std::vector<Seed>, Slot> earlier_; ///< when they began a window
    std::size_t earlierBounds_ = 0;
    std::uint64_t windows_ = 0;
    bool closed_ = false;
    Timetable timetable_;
};

} // namespace slotwise
