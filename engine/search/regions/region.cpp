#include "engine/search/regions/region.h"

#include <algorithm>

namespace slotwise {
namespace {

/// The clocks that have a fraction, the smallest first.
std::vector<ClockId> byFraction(const Region& region)
{
    std::vector<ClockId> order;
    for (ClockId clock = 0; clock < region.clocks.size(); ++clock)
        if (region.clocks[clock].rank > 0)
            order.push_back(clock);
    std::ranges::stable_sort(order, {}, [&](ClockId clock) { return region.clocks[clock].rank; });
    return order;
}

/// Below their largest constants, the clocks' own regions already settle a diagonal.
bool addsInformation(const Region& region, const ClockAtom& diagonal)
{
    return region.clocks[diagonal.clock].beyond || region.clocks[diagonal.minus.value()].beyond;
}

} // namespace

std::string Region::describe(const Automaton& automaton) const
{
    std::string text;
    const auto add = [&](const std::string& part) { text += (text.empty() ? "" : ", ") + part; };
    for (ClockId clock = 0; clock < automaton.clocks.size(); ++clock) {
        const auto [whole, beyond, rank] = clocks[clock];
        if (rank > 0)
            add(std::to_string(whole) + " < " + automaton.clocks[clock] + " < " + std::to_string(whole + 1));
        else
            add(automaton.clocks[clock] + (beyond ? " > " : " = ") + std::to_string(whole));
    }
    if (const std::vector<ClockId> order = byFraction(*this); order.size() > 1) {
        std::string chain;
        for (std::size_t i = 0; i < order.size(); ++i) {
            if (i > 0)
                chain += clocks[order[i - 1]].rank == clocks[order[i]].rank ? " = " : " < ";
            chain += "frac(" + (order[i] < automaton.clocks.size() ? automaton.clocks[order[i]] : "time") + ")";
        }
        add(chain);
    }
    for (auto [diagonal, truth] : diagonals) {
        if (!addsInformation(*this, diagonal))
            continue;
        const auto relation = truth ? diagonal.relation : negated(diagonal.relation);
        diagonal.relation = relation.value_or(Relation::Equal);
        std::string atom = toString(diagonal, automaton.clocks);
        if (diagonal.relation == Relation::Equal)
            atom.replace(atom.find("=="), 2, truth ? "=" : "!=");
        add(atom);
    }
    return text.empty() ? "true" : text;
}

Constraint Region::constraint() const
{
    Constraint atoms;
    for (ClockId clock = 0; clock < clocks.size(); ++clock) {
        const auto [whole, beyond, rank] = clocks[clock];
        atoms.push_back({clock, {}, beyond || rank > 0 ? Relation::Greater : Relation::Equal, whole});
        if (rank > 0)
            atoms.push_back({clock, {}, Relation::Less, whole + 1});
    }
    const std::vector<ClockId> order = byFraction(*this);
    for (std::size_t i = 1; i < order.size(); ++i) {
        const ClockRegion& lower = clocks[order[i - 1]];
        const ClockRegion& upper = clocks[order[i]];
        atoms.push_back({order[i - 1], order[i], lower.rank == upper.rank ? Relation::Equal : Relation::Less,
                         lower.whole - upper.whole});
    }
    for (const auto& [diagonal, truth] : diagonals)
        if (const auto relation = truth ? diagonal.relation : negated(diagonal.relation);
            relation && addsInformation(*this, diagonal))
            atoms.push_back({diagonal.clock, diagonal.minus, *relation, diagonal.bound});
    return atoms;
}

} // namespace slotwise
