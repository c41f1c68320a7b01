#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace slotwise {

using ClockId = std::uint32_t;
using Constant = std::int32_t;

enum class Relation : std::uint8_t { Less, AtMost, Equal, AtLeast, Greater };

template <typename Left, typename Right>
bool holds(const Left& left, Relation relation, const Right& right)
{
    switch (relation) {
    case Relation::Less:
        return left < right;
    case Relation::AtMost:
        return left <= right;
    case Relation::Equal:
        return left == right;
    case Relation::AtLeast:
        return left >= right;
    case Relation::Greater:
        return left > right;
    }
    return false;
}

constexpr bool boundsAbove(Relation relation)
{
    return relation <= Relation::Equal;
}

constexpr bool boundsBelow(Relation relation)
{
    return relation >= Relation::Equal;
}

constexpr bool isStrict(Relation relation)
{
    return relation == Relation::Less || relation == Relation::Greater;
}

/// The relation with its sides swapped.
Relation mirrored(Relation relation);

/// The relation that holds when this one does not. Equality has none.
std::optional<Relation> negated(Relation relation);

/// `clock ~ bound`, or the diagonal `clock - minus ~ bound`.
struct ClockAtom {
    ClockId clock = 0;
    std::optional<ClockId> minus;
    Relation relation = Relation::AtMost;
    Constant bound = 0;

    auto operator<=>(const ClockAtom&) const = default;
};

/// A conjunction; the empty one is true.
using Constraint = std::vector<ClockAtom>;

/// With all clocks at 0.
bool holdsAtZero(const Constraint& constraint);
/// As it reads before the `resets`; nothing if they make it false.
std::optional<Constraint> constraintBefore(const Constraint& constraint, std::span<const ClockId> resets);
/// Atoms of which one holds exactly if `atom` does not.
std::vector<ClockAtom> waysToFail(const ClockAtom& atom);

/// With a space on either side.
const char* spelling(Relation relation);
/// In the plain spelling of model files.
std::string toString(const ClockAtom& atom, std::span<const std::string> clocks);
std::string toString(const Constraint& constraint, std::span<const std::string> clocks);

} // namespace slotwise
