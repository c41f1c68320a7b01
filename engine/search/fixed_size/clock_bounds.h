#pragma once

#include "engine/search/dbm/zone.h"
#include "engine/search/vm/compiled_network.h"

#include <deque>

namespace slotwise {

/// The LU bounds of a general network's clocks, by location (Behrmann, Bouyer, Fleury and Larsen, 2003). A bound
/// that is an expression counts with the most that it can yield, and a clock that is found by an index as each that
/// it can be. A clock without bounds is left out of the zone.
class ClockBounds {
public:
    struct Entry {
        Address clock = 0;
        LuBounds bounds;
    };

    struct Needs {
        LuBounds time = {}; ///< beside the target's
        /// With equal bounds from both sides, extrapolation adds only values that behave exactly like a real one.
        bool areEqual = false;
        bool areEqualInTheGoal = false;
        bool hasStopwatch = false; ///< which waits for stopwatchBound()
    };

    /// `network` must outlive it.
    ClockBounds(const CompiledNetwork& network, Needs needs, Budget& budget);

    /// The clocks that matter in a configuration, after the zone's constant 0: the shared ones, the time, the
    /// observers', and then each process's from its entry in `firsts` on.
    void layOut(const Datum* cells, std::vector<Address>& clocks, std::vector<LuBounds>& bounds,
                std::vector<ClockIndex>& firsts);
    std::int64_t largestConstant() const { return largest_; }
    std::int64_t stopwatchBound() const { return std::max<std::int64_t>(largest_, 1); }
    /// Then every zone has it.
    bool isInADiagonal(Address clock) const { return diagonal_.contains(clock); }

private:
    /// Here a process's own clock is known by its offset, as a negative number: -1 - offset.
    using Table = std::map<Address, LuBounds>;

    struct OfLocation {
        std::vector<Entry> own; ///< by offset
        std::vector<Entry> shared;
    };

    std::vector<Address> candidates(const Term& place) const;
    void raise(Table& table, const ClockTest& test, bool bothSides, std::set<Address>& diagonal);
    std::vector<Table> tablesOf(const Instantiation& code, std::set<Address>& diagonal);
    std::vector<Table> tablesOf(const CompiledNetwork::Watcher& watcher, std::set<Address>& diagonal);
    void propagate(std::vector<Table>& tables, const Instantiation& code);
    void propagate(std::vector<Table>& tables, const CompiledNetwork::Watcher& watcher);
    void propagate(std::vector<Table>& tables, std::span<const Edge> edges, LocationId first,
                   const std::function<bool(std::size_t edge, Address clock)>& isSet);
    void addGoal(const Table& ofGoal, Table& everywhere);
    void narrowDiagonalsOfObservers(Table& everywhere, const std::set<Address>& diagonal) const;
    void makeRows();
    const std::vector<Entry>& sharedClocksOf(const Datum* locations);
    void store(const std::vector<Table>& tables, std::vector<OfLocation>& into);

    const CompiledNetwork& network_;
    const Population& population_;
    Budget& budget_;
    bool areEqual_;
    std::set<Address> diagonal_;
    std::vector<std::vector<OfLocation>> ofCode_; ///< by instantiation
    std::vector<std::vector<OfLocation>> ofWatchers_;
    std::vector<Entry> always_;                           ///< shared clocks that matter everywhere
    std::vector<std::vector<Entry>> alwaysOwn_;           ///< by process
    std::map<ProcessId, std::vector<OfLocation>> ofGoal_; ///< what the goal adds for the clocks of a process
    /// Each process's own view of `ofCode_`.
    struct Seat {
        const OfLocation* locations = nullptr;
        LocationId firstLocation = 0;
        Address base = 0;

        const OfLocation& at(Datum location) const { return locations[location - firstLocation]; }
    };
    std::vector<Seat> seats_;
    std::deque<std::vector<OfLocation>> ofNamed_; ///< for those with clocks that matter everywhere
    bool sharesClocks_ = false;                   ///< then a location may have bounds for shared ones
    std::int64_t largest_ = 0;
    std::vector<Entry> merged_;
};

} // namespace slotwise
