#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/model/time/slot_set.h"

#include <limits>
#include <set>

namespace slotwise {

struct CountRange {
    std::int64_t least = 0;
    std::int64_t most = std::numeric_limits<std::int64_t>::max();

    auto operator<=>(const CountRange&) const = default;
};

enum class Truth : std::uint8_t { No, Maybe, Yes };

constexpr Truth truthOf(bool value)
{
    return value ? Truth::Yes : Truth::No;
}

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
    /// Negation normal form.
    struct Node {
        enum class Kind : std::uint8_t { All, Any, Count, Fired, Unfired, Time, At, NotAt, Clock };

        Kind kind = Kind::All;
        CountRange range = {}; ///< of processes, or of slots
        LocationId location = 0;
        std::string label = {};
        std::vector<Node> operands = {};
        NamedAtom::Owner owner = NamedAtom::Owner::Process; ///< these three for the last three kinds
        std::uint32_t index = 0;
        ClockAtom clock = {};

        SlotRange times() const { return {range.least, std::min(range.most, endOfTime)}; }
        /// Kleene's logic, over what `truthOfAtom` says.
        Truth truth(const auto& truthOfAtom) const
        {
            if (kind != Kind::All && kind != Kind::Any)
                return truthOfAtom(*this);
            const Truth decisive = truthOf(kind == Kind::Any);
            Truth result = truthOf(kind == Kind::All);
            for (auto operand = operands.begin(); operand != operands.end() && result != decisive; ++operand)
                if (const Truth part = operand->truth(truthOfAtom); part == decisive || part == Truth::Maybe)
                    result = part;
            return result;
        }
    };

    struct Goals {
        std::vector<Goal> some;
        bool possible = false; ///< false only if no network meets the target in this slot
    };

    Target(const Model& model, const Formula& formula);

    const Node& root() const { return root_; }

    /// Whether more processes can never spoil it.
    bool isLocal() const { return local_; }
    /// Whether it is local and asks only where processes are, never where they are not. Then a process in an added
    /// location cannot make it true.
    bool isPositive() const { return local_ && atoms(Node::Kind::NotAt).empty(); }
    /// No smaller network has enough processes for the counts that it asks for.
    std::size_t leastProcesses() const;
    bool hasAlternatives() const { return alternatives_; }
    const std::set<std::string>& labels() const { return labels_; }
    const std::set<LocationId>& locations() const { return locations_; }
    /// Its atoms of one kind, but for those that a `true` or `false` makes idle.
    std::vector<const Node*> atoms(Node::Kind kind) const;

    /// The first slot after `slot` in which a comparison of the time changes its truth.
    std::optional<Slot> nextChange(Slot slot) const;
    /// Whether the time alone rules the target out from `slot` on.
    bool expiredAt(Slot slot) const;
    /// The first such slot, or endOfTime.
    Slot expiry() const;

    /// What it asks of named processes is taken to be possible. Those in `spent` make the target possible, but are
    /// not listed.
    Goals goals(const SlotFacts& facts, std::size_t most, const std::set<Goal>& spent, Budget& budget) const;

    /// Adds an atom to `goal`, and returns whether that is still consistent.
    static bool absorb(const Node& node, Goal& goal);

private:
    Node normalized(const Formula& formula, bool positive);
    Node ranged(Node node, Relation relation, std::int64_t bound, bool positive);
    Node named(const NamedAtom& atom, bool positive);
    static bool possible(const Node& node, const SlotFacts& facts);

    LocationId locationCount_;
    bool mayBeEmpty_; ///< a net needs no token
    bool local_ = true;
    bool alternatives_ = false;
    std::set<LocationId> locations_;
    std::set<std::string> labels_;
    std::set<Slot> changes_;
    Node root_;
};

} // namespace slotwise
