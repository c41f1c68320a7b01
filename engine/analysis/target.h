#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/time/slot.h"

#include <limits>
#include <set>

namespace slotwise {

struct CountRange {
    std::int64_t least = 0;
    std::int64_t most = std::numeric_limits<std::int64_t>::max();
};

/// One way to make a target true at one time.
struct Goal {
    std::map<LocationId, CountRange> counts;
    std::set<std::string> fired;
    std::set<std::string> unfired;

    bool admits(LocationId location) const;
};

/// What the layers say of one slot.
struct SlotFacts {
    Slot slot = 0;
    std::span<const LocationId> occupied;
    std::function<bool(LocationId)> isOccupied;
    const std::set<std::string>* fired = nullptr; ///< in this slot or before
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
    explicit Target(const Formula& formula);

    /// Whether more processes can never spoil it.
    bool isLocal() const { return local_; }
    const std::set<std::string>& labels() const { return labels_; }

    /// The first slot after `slot` in which a comparison of the time changes its truth.
    std::optional<Slot> nextChange(Slot slot) const;
    /// Whether the time alone rules the target out from `slot` on.
    bool expiredAt(Slot slot) const;

    Goals goals(const SlotFacts& facts, std::size_t most, Budget& budget) const;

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
    static bool possible(const Node& node, const SlotFacts& facts);
    static bool absorb(const Node& node, Goal& goal);

    bool local_ = true;
    std::set<std::string> labels_;
    std::set<Slot> changes_;
    Node root_;
};

} // namespace slotwise
