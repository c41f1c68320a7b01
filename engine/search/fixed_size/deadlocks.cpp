// Finds the deadlocked values of a zone. Each step has an *opening*: the values from which time can pass, within
// the invariants, until its guards hold and the invariants after it will. A value is deadlocked exactly if it lies
// in no opening.

#include "engine/search/fixed_size/deadlocks.h"

namespace slotwise {

std::optional<Opening> DeadlockProbe::openingOf(std::span<const Difference> tests, std::size_t size, bool isUrgent)
{
    Zone zone = Zone::everything(size);
    if (!zone.constrain(tests))
        return std::nullopt;
    if (!isUrgent)
        zone.down();
    Opening opening;
    for (ClockIndex clock = 1; clock < size; ++clock) {
        if (zone.at(clock, 0) != unbounded)
            opening.push_back({clock, 0, zone.at(clock, 0)});
        if (zone.at(0, clock) != atMost(0))
            opening.push_back({0, clock, zone.at(0, clock)});
    }
    for (ClockIndex left = 1; left < size; ++left)
        for (ClockIndex right = 1; right < size; ++right)
            if (left != right && zone.at(left, right) < sum(zone.at(left, 0), zone.at(0, right)))
                opening.push_back({left, right, zone.at(left, right)});
    return opening;
}

std::vector<Opening> DeadlockProbe::openingsOf(const SymbolicState& state, const Zone& zone)
{
    state_.cells = state.cells;
    state_.layOut(bounds_);
    Zone asked = zone;
    if (!evaluateInvariants(state_) || !asked.constrain(invariant_))
        return {{}};
    const std::vector<Difference> invariant = invariant_;
    const bool isUrgent = urgent_;
    state_.zone = asked;
    if (!isUrgent)
        state_.zone.up(invariant);

    std::vector<Opening> openings;
    std::vector<Difference> tests;
    successors_.forEach(state_, [&](SymbolicState& next) {
        if (!evaluateInvariants(next))
            return true;
        tests = successors_.taken().tests;
        tests.insert(tests.end(), invariant.begin(), invariant.end());
        for (const Difference test : invariant_)
            tests.push_back(successors_.before(test));
        budget_.spend(1 + asked.bounds().size() / 8);
        std::optional<Opening> opening =
            implies(asked, tests) ? Opening() : openingOf(tests, asked.size(), isUrgent);
        if (opening && implies(asked, *opening)) {
            openings.assign(1, {});
            return false;
        }
        if (opening)
            openings.push_back(std::move(*opening));
        return true;
    });
    // What lies outside the invariants is no state at all.
    for (const Difference test :
         openings.size() == 1 && openings[0].empty() ? std::span<const Difference>() : invariant)
        if (!implies(zone, {&test, 1}))
            openings.push_back({opposite(test)});
    return openings;
}

std::vector<Piece> DeadlockProbe::outside(const Zone& zone, std::span<const Opening> openings, Budget& budget)
{
    std::vector<Piece> pieces{{zone}};
    for (const Opening& opening : openings) {
        for (Piece& rest : std::exchange(pieces, {})) {
            for (const Difference test : opening) {
                if (implies(rest.zone, {&test, 1}))
                    continue;
                budget.spend(1 + zone.bounds().size() / 16);
                Piece& piece = pieces.emplace_back(rest);
                piece.zone.constrain(opposite(test));
                piece.tests.push_back(opposite(test));
                if (!rest.zone.constrain(test))
                    break;
            }
        }
    }
    return pieces;
}

} // namespace slotwise
