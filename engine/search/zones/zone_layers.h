#pragma once

#include "engine/model/time/timetable.h"
#include "engine/search/zones/window.h"

#include <memory>

namespace slotwise {

/// The same sets of times as timetableByRegions(), though perhaps with another lasso. Throws Interrupted.
Timetable timetableByZones(const Model& model, Budget& budget);

/// As much of the timetable as `work` buys, and no further than a clock can be compared with. It has no timelock.
/// If it is cut off, `cutAt` is set to where, and from there on everything happens all the time. Throws
/// Interrupted.
Timetable timetableWithin(std::uint64_t work, const Model& model, std::optional<Slot>& cutAt, Budget& budget);

/// The first of the timetable's timelocks. It sweeps only if some clock values could trap a process, and sets
/// `suspected` before it does. Throws Interrupted.
std::optional<Timelock> firstTimelock(const Model& model, Budget& budget, bool& suspected);

/// The first state in the layers from which a process can never move without help. Throws Interrupted.
std::optional<Timelock> firstDeadEnd(const Model& model, Budget& budget);

/// The timetable, and what it takes to show the zones of any slot.
class ZoneLayers {
public:
    struct State {
        LocationId location = 0;
        std::string clocks;
    };

    /// Throws Interrupted.
    ZoneLayers(std::shared_ptr<const Model> model, Budget& budget);

    const Timetable& timetable() const { return timetable_; }

    /// Saturates a slot's window again, and keeps it for the next slot.
    class Viewer {
    public:
        /// `layers` must outlive it. The limits hold for each window.
        Viewer(const ZoneLayers& layers, const Limits& limits)
            : layers_(layers), budget_(limits), window_(layers.automaton_, budget_)
        {}

        /// Clocks that no longer matter are left out, and values beyond a clock's largest constant are not told
        /// apart. Throws Interrupted.
        std::vector<State> statesAt(Slot slot);

    private:
        const ZoneLayers& layers_;
        Budget budget_;
        Window window_;
        std::optional<Slot> start_;
    };

private:
    struct Start {
        std::vector<Seed> seeds;
        std::int64_t width = 0;
        Window::Order order = {};
    };

    std::shared_ptr<const Model> model_;
    ZoneAutomaton automaton_;
    std::map<Slot, Start> windows_;
    Timetable timetable_;
};

} // namespace slotwise
