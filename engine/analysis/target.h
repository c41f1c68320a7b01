#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/time/slot_set.h"

#include <limits>
#include <set>

namespace slotwise {

struct CountRange {
    std::int64_t least = 0;
    std::int64_t most = std::numeric_limits<std::int64_t>::max();

    auto operator<=>(const CountRange&) const = default;
};

/// One way to make a target true at one time.
struct Goal {
    std::map<LocationId, CountRange> counts;
    std::set<std::string> fired;
    std::set<std::string> unfired;

    bool admits(LocationId location) const;
    auto operator<=>(const Goal&) const = default;
};

/// What the layers say of one slot, or of some slot in a range.
struct SlotFacts {
    SlotRange when;
    std::function<bool(LocationId)> isOccupied;
    const std::set<std::string>* fired = nullptr; ///< by then
};

/// A formula, made ready to be held against the layers. Any number of processes can be in an occupied location, so
/// lower bounds are judged exactly. What more processes can spoil (an upper bound, an unfired label) is taken to be
/// possible unless it contradicts itself; a witness has to show it.
class Target {
public:
    struct Goals {
        std::vector<Goal> some;
        bool possible = false; ///< false only if no network meets the target in this slot
    };

    /// Requires that `formula` names no process.
    Target(const Model& model, const Formula& formula);

    /// Whether more processes can never spoil it.
    bool isLocal() const { return local_; }
    bool hasAlternatives() const { return alternatives_; }
    const std::set<std::string>& labels() const { return labels_; }
    const std::set<LocationId>& locations() const { return locations_; }
    /// Beyond it, the target no longer tells times apart. Unset if it never does.
    std::optional<std::int64_t> latestTime() const;

    /// The first slot after `slot` in which a comparison of the time changes its truth.
    std::optional<Slot> nextChange(Slot slot) const;
    /// Whether the time alone rules the target out from `slot` on.
    bool expiredAt(Slot slot) const;

    /// Those in `spent` make the target possible, but are not listed.
    Goals goals(const SlotFacts& facts, std::size_t most, const std::set<Goal>& spent, Budget& budget) const;

    /// For one concrete network, and so exactly: the times at which such a configuration meets the target.
    SlotSet timesWhenMet(const std::function<std::int64_t(LocationId)>& count,
                         const std::function<bool(const std::string&)>& fired) const;

private:
    /// Negation normal form.
    struct Node {
        enum class Kind : std::uint8_t { All, Any, Count, Fired, Unfired, Time };

        Kind kind = Kind::All;
        CountRange range = {}; ///< of processes, or of slots
        LocationId location = 0;
        std::string label = {};
        std::vector<Node> operands = {};
    };

    Node normalized(const Formula& formula, bool positive);
    Node ranged(Node node, Relation relation, std::int64_t bound, bool positive);
    static bool evaluate(const Node& node, const auto& truthOfAtom);
    static bool possible(const Node& node, const SlotFacts& facts);
    static bool absorb(const Node& node, Goal& goal);

    LocationId locationCount_;
    bool local_ = true;
    bool alternatives_ = false;
    std::set<LocationId> locations_;
    std::set<std::string> labels_;
    std::set<Slot> changes_;
    Node root_;
};

} // namespace slotwise
