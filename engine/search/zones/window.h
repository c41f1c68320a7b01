#pragma once

#include "engine/model/time/range_index.h"
#include "engine/model/time/slot_set.h"
#include "engine/search/dbm/zone_automaton.h"
#include "engine/search/dbm/zone_store.h"

#include <deque>
#include <queue>

namespace slotwise {

/// Where a process can be at one instant, in the model's own clocks.
struct Seed {
    DiscreteId discrete = 0;
    Zone zone;

    auto operator<=>(const Seed&) const = default;
};

/// Sets of slots by some id, of which few are in use at a time.
class SparseTimes {
public:
    explicit SparseTimes(std::size_t count) : sets_(count) {}

    const SlotSet& operator[](std::uint32_t id) const { return sets_[id]; }
    const std::vector<std::uint32_t>& inUse() const { return inUse_; }

    /// Returns whether the set grew.
    bool insert(std::uint32_t id, SlotRange range);
    void clear();

private:
    std::vector<SlotSet> sets_;
    std::vector<std::uint32_t> inUse_;
};

/// Where two zones were merged, the first of them, so that a trail can tell through which it leads.
class Unions {
public:
    std::uint32_t add(const Zone& first, std::uint32_t secondNode);
    std::uint32_t secondNode(std::uint32_t index) const { return entries_[index].secondNode; }
    void loadFirst(std::uint32_t index, Zone& into) const;
    bool empty() const { return entries_.empty(); }
    void clear() { entries_.clear(); }

private:
    struct Entry {
        std::size_t at = 0;
        std::uint32_t size = 0;
        std::uint32_t width = 0;
        std::uint32_t secondNode = 0;
    };

    NarrowZone zoneOf(const Entry& entry) const { return {&bounds_[entry.at], entry.size, entry.width}; }

    std::vector<Entry> entries_;
    std::vector<std::byte> bounds_;
};

/// All that one process of any network can do within a stretch of time, as a zone graph. An added clock counts the
/// time since the window began, and a location guard is the guard "that clock lies in the partner's times so far".
/// Each new zone widens its location's times, and the edges that wait for it fire again. Slots count from the
/// start.
class Window {
public:
    using NodeId = std::uint32_t;

    struct Node {
        DiscreteId discrete = 0;
        NodeId parent = 0;                        ///< for a seed, its index; for a union, its first part
        const ZoneAutomaton::Arc* arc = nullptr;  ///< none for those two
        std::optional<std::uint32_t> merged = {}; ///< among the unions
        SlotRange entered = {};                   ///< when the edge may be taken, for all that its partner cares
        SlotRange times = {};
        bool widens = false; ///< the first in its location at some of these times
    };

    struct Firing {
        NodeId from = 0;
        const ZoneAutomaton::Arc* arc = nullptr;
        Slot slot = endOfTime;
        NodeId after = 0; ///< its partners are all among the nodes before this one
    };

    /// The first node to make an edge of a group ready at some of these times.
    struct Ready {
        const ZoneAutomaton::Arc* arc = nullptr;
        NodeId node = 0;
        SlotRange times;
    };

    enum class Order : std::uint8_t {
        FewestHelpers,
        /// For many zones. Those whose clocks can be least go first, and two whose union is convex become one. So a
        /// tick beside a time-out is followed once, and not once from each seed.
        YoungestMerged,
    };

    /// Both must outlive the window.
    Window(const ZoneAutomaton& automaton, Budget& budget);

    /// Without a `width` there is no added clock: all times are slot 0, and a partner that is ever there counts as
    /// there. That covers all that can still happen, and perhaps more.
    /// Returns false if it stopped because `giveUp`, asked after each new node, said so.
    bool saturate(const std::vector<Seed>& seeds, std::optional<std::int64_t> width, Order order,
                  const std::function<bool(const Node&)>& giveUp);

    const std::vector<Node>& nodes() const { return nodes_; }
    /// Returns false if a later node includes this one.
    bool load(NodeId node, Zone& into) const;
    const SparseTimes& occupied() const { return occupied_; }
    const SparseTimes& ready() const { return ready_; }
    const SparseTimes& fired() const { return fired_; }
    Order order() const { return order_; }
    const Unions& unions() const { return unions_; }
    const std::vector<Ready>& readiness() const { return readiness_; }
    /// Requires that `edge` has fired.
    const Firing& firstFiring(EdgeId edge) const { return firstFirings_[edge]; }

    /// The zones that reach into `slot`, none within another, in a fixed order, and the nodes that they come from.
    /// Requires a window with a width that is wholly saturated, and a slot within it.
    std::vector<std::pair<Seed, NodeId>> slice(Slot slot);

private:
    struct Waiting {
        NodeId node = 0;
        const ZoneAutomaton::Arc* arc = nullptr;
        SlotRange ready;
    };

    /// The edges that wait for one of the partners' gates.
    struct Gate {
        std::vector<Waiting> waiting;
        RangeIndex readyTimes;  ///< of those
        std::size_t served = 0; ///< so many have been fired with `servedTimes`
        SlotSet servedTimes;
        SlotSet grown; ///< where it may have opened since
        bool isUsed = false;
        bool listed = false;
        std::size_t readyEdges = 0; ///< of a rule
    };

    SlotRange timesOf(const Zone& zone) const { return width_ ? zone.slotsOf(clock_) : SlotRange{0, 0}; }
    void clear();
    void expand(NodeId node);
    void feed(const ZoneAutomaton::Arc& arc, NodeId node, SlotRange times);
    Gate& use(GateId gate);
    void open(GateId gate, SlotRange times);
    void openRule(GateId gate);
    void serve(GateId gate);
    void list(GateId gate);
    void fire(NodeId from, const ZoneAutomaton::Arc& arc, SlotRange when);
    void fireWithin(SlotRange times, const Waiting& waiting);
    void arrive(Node node);
    void merge(Node node);
    void keep(const Node& node);

    const ZoneAutomaton& automaton_;
    Budget& budget_;
    ClockIndex clock_; ///< the added one

    std::vector<ClockIndex> withClock_;
    std::vector<ClockIndex> withoutClock_;

    std::optional<std::int64_t> width_;
    const std::function<bool(const Node&)>* giveUp_ = nullptr;
    bool gaveUp_ = false;
    Order order_ = Order::FewestHelpers;
    using Aged = std::pair<std::int64_t, NodeId>;
    std::priority_queue<Aged, std::vector<Aged>, std::greater<>> toExpand_;
    Unions unions_;
    ZoneStore store_;
    ZoneStore sliceStore_;
    std::vector<Node> nodes_;
    SparseTimes occupied_;
    SparseTimes ready_;
    SparseTimes fired_;
    SparseTimes open_; ///< by gate
    std::vector<Ready> readiness_;
    std::vector<Firing> firstFirings_;
    std::vector<Gate> gates_;
    std::vector<std::uint32_t> usedGates_;
    std::deque<std::uint32_t> toServe_;
    SlotSet grown_;
    std::vector<std::size_t> places_;
    Zone other_;
    Zone source_;
    Zone zone_;
    std::vector<LuBounds> limits_;
};

} // namespace slotwise
