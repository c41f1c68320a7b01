// Whether a symbolic state lies in the union of the cubes. It tries the cheap answers first: one cube holds it all;
// the invariants leave nothing of it; several cubes hold it between them. Else it splits the state by one of the
// proof's hints, and asks again for each case.
//
// A part is passed over only if it is in a cube, or breaks an invariant and so is unreachable. A split loses no
// reachable configuration, whatever the hint: it adds a process that must exist, in each place that it can be in.
// Each split settles what it asks about, so the recursion ends.
#include "engine/checkers/certificate/cube_cover.h"

namespace slotwise::proof {

CubeCover::CubeCover(Evaluator& evaluator)
    : proof_(evaluator.proof), ghostModel_(evaluator.ghostModel), population_(ghostModel_.population()),
      evaluator_(evaluator), index_(evaluator)
{}

bool CubeCover::isReached(ProcessId process, LocationId location) const
{
    return proof_.places.contains({population_.instantiationOf(process), location});
}

SymbolicStates CubeCover::withinInvariants(const SymbolicState& given)
{
    SymbolicStates states{given};
    for (const auto& [member, location] : given.members) {
        const bool isCommitted = ghostModel_.model().locations[location].urgency == Location::Urgency::Committed;
        if (!isReached(member, location) || (given.noneCommitted && isCommitted))
            return {};
        states = evaluator_.passing(states, {member}, population_.codeOf(member).invariant(location));
    }
    SymbolicStates left;
    for (SymbolicState& state : states) {
        // To restrict it by its own values cuts those down to the forward invariant.
        const auto allows = [&](const LinearInvariant& invariant) { return restrictBy(invariant, state); };
        if (evaluator_.restrict(state, Demand{state.values}) &&
            std::ranges::all_of(proof_.linearInvariants, allows))
            left.push_back(std::move(state));
    }
    return left;
}

/// The least and the greatest weight that a process of any type can have there.
Ranges::Part CubeCover::weightsIn(LocationId location, const LinearInvariant& invariant) const
{
    std::set<Ranges::Value> weights;
    for (InstantiationId type = 0; type < ghostModel_.processTypeCount(); ++type)
        if (proof_.places.contains({type, location}))
            weights.insert(invariant.weightOf({type, location}));
    if (weights.empty())
        return {0, 0};
    return {*weights.begin(), *weights.rbegin()};
}

/// Cuts the counter down to what the processes' weights can add up to. Returns false if nothing is left.
bool CubeCover::restrictBy(const LinearInvariant& invariant, SymbolicState& state) const
{
    if (const std::optional<ProcessId> owner = ghostModel_.ownerOf(invariant.counter);
        owner && !state.members.contains(*owner))
        return true;
    Ranges::Value low = ghostModel_.cellAt(invariant.counter).initial;
    for (const auto& [member, location] : state.members)
        low += invariant.weightOf({population_.instantiationOf(member), location});
    Ranges::Value high = low;
    // The outsiders that a count has told of are certainly there.
    for (const auto& [location, number] : state.others) {
        const auto [lightest, heaviest] = weightsIn(location, invariant);
        const Ranges::Value outsiders = std::min<Ranges::Value>(number.least(), Range::widest().high);
        low = std::min(low + std::max<Ranges::Value>(lightest, 0) * outsiders, Ranges::most);
        high = std::max(high + std::min<Ranges::Value>(heaviest, 0) * outsiders, -Ranges::most);
    }
    // Any number more may be in each place that has room.
    for (const auto& [place, weight] : invariant.weights) {
        if (weight == 0 || !evaluator_.hasRoom(state, place.first))
            continue;
        if (weight < 0)
            low = -Ranges::most;
        else
            high = Ranges::most;
    }
    return evaluator_.restrict(state, invariant.counter, {low, high});
}

/// Whether every network has a process of this type that is no member.
bool CubeCover::lacksAProcessOf(InstantiationId type, const SymbolicState& state) const
{
    if (ghostModel_.codeOf(type).count)
        return evaluator_.hasRoom(state, type);
    return std::ranges::none_of(
        state.members, [&](const auto& member) { return population_.instantiationOf(member.first) == type; });
}

/// One state for each place of the new member. If `heldBy` is given, that cell holds it.
SymbolicStates CubeCover::withOutsiderOf(InstantiationId type, const SymbolicState& state,
                                         std::optional<Address> heldBy) const
{
    SymbolicStates cases;
    for (const auto& [place, values] : proof_.places) {
        if (place.first != type)
            continue;
        SymbolicState larger = state;
        const std::optional<ProcessId> added = evaluator_.addMember(larger, place);
        if (added && (!heldBy || evaluator_.restrict(larger, *heldBy, Ranges::only(*added + 1))))
            cases.push_back(std::move(larger));
    }
    return cases;
}

/// It was nobody, a member, or an outsider of a type that can get there.
SymbolicStates CubeCover::splitByLastToEnter(const SymbolicState& state, LocationId location) const
{
    const Address cell = ghostModel_.lastInto(location);
    Ranges nobodyOrAMember = Ranges::only(0);
    for (const auto& [member, where] : state.members)
        if (isReached(member, location))
            nobodyOrAMember.add(member + 1, member + 1);
    SymbolicStates cases;
    if (SymbolicState known = state; evaluator_.restrict(known, cell, nobodyOrAMember))
        cases.push_back(std::move(known));
    for (InstantiationId type = 0; type < ghostModel_.processTypeCount(); ++type)
        if (proof_.places.contains({type, location}))
            addAll(cases, withOutsiderOf(type, state, cell));
    return cases;
}

/// By the first hint that the state leaves open. Nothing if there is none.
std::optional<SymbolicStates> CubeCover::splitByAHint(const SymbolicState& state) const
{
    for (const LocationId location : proof_.entered)
        if (evaluator_.valuesOf(state, ghostModel_.lastInto(location)).contains(GhostModel::outsider))
            return splitByLastToEnter(state, location);
    for (const InstantiationId type : proof_.present)
        if (lacksAProcessOf(type, state))
            return withOutsiderOf(type, state, std::nullopt);
    return std::nullopt;
}

std::optional<SymbolicState> CubeCover::uncoveredPartOf(const SymbolicState& given)
{
    if (index_.holds(given))
        return std::nullopt;
    for (const SymbolicState& state : withinInvariants(given)) {
        std::optional<SymbolicState> part = index_.partOutside(state);
        if (!part)
            continue;
        const std::optional<SymbolicStates> cases = splitByAHint(state);
        if (!cases)
            return part;
        for (const SymbolicState& each : *cases)
            if (std::optional<SymbolicState> left = uncoveredPartOf(each))
                return left;
    }
    return std::nullopt;
}

} // namespace slotwise::proof
