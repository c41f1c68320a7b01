#include "engine/model/constraint.h"

#include <algorithm>
#include <array>

namespace slotwise {

Relation mirrored(Relation relation)
{
    using enum Relation;
    return std::array{Greater, AtLeast, Equal, AtMost, Less}[static_cast<std::size_t>(relation)];
}

std::optional<Relation> negated(Relation relation)
{
    using enum Relation;
    if (relation == Equal)
        return std::nullopt;
    return std::array{AtLeast, Greater, Equal, Less, AtMost}[static_cast<std::size_t>(relation)];
}

bool holdsAtZero(const Constraint& constraint)
{
    return std::ranges::all_of(constraint,
                               [](const ClockAtom& atom) { return holds(0, atom.relation, atom.bound); });
}

std::optional<Constraint> constraintBefore(const Constraint& constraint, std::span<const ClockId> resets)
{
    const auto isReset = [&](std::optional<ClockId> clock) { return std::ranges::count(resets, clock) > 0; };
    Constraint atoms;
    for (const ClockAtom& atom : constraint) {
        const std::optional<ClockId> minus = isReset(atom.minus) ? std::nullopt : atom.minus;
        if (!isReset(atom.clock))
            atoms.push_back({atom.clock, minus, atom.relation, atom.bound});
        else if (minus)
            atoms.push_back({*minus, {}, mirrored(atom.relation), -atom.bound});
        else if (!holds(0, atom.relation, atom.bound))
            return std::nullopt;
    }
    return atoms;
}

std::vector<ClockAtom> waysToFail(const ClockAtom& atom)
{
    const auto with = [&](Relation relation) {
        return ClockAtom{.clock = atom.clock, .minus = atom.minus, .relation = relation, .bound = atom.bound};
    };
    if (const auto opposite = negated(atom.relation))
        return {with(*opposite)};
    return {with(Relation::Less), with(Relation::Greater)};
}

const char* spelling(Relation relation)
{
    return std::array{" < ", " <= ", " == ", " >= ", " > "}[static_cast<std::size_t>(relation)];
}

std::string toString(const ClockAtom& atom, std::span<const std::string> clocks)
{
    return clocks[atom.clock] + (atom.minus ? " - " + clocks[*atom.minus] : "") + spelling(atom.relation) +
           std::to_string(atom.bound);
}

std::string toString(const Constraint& constraint, std::span<const std::string> clocks)
{
    std::string text;
    for (const ClockAtom& atom : constraint)
        text += (text.empty() ? "" : " && ") + toString(atom, clocks);
    return text.empty() ? "true" : text;
}

} // namespace slotwise
