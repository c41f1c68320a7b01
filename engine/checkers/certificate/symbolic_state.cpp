// The set operations of the checker of cubes. A state says the same of all processes that are no members: a set of
// values of type process holds either all of them or none. So any unused process of the population can stand for
// the one that joins a state, and a renaming needs to look at the members only.
#include "engine/checkers/certificate/symbolic_state.h"

#include "engine/base/assertion.h"

namespace slotwise::proof {

namespace {

/// A set of processes that tells no member from an outsider.
Ranges noneAndOutsidersOf(const Ranges& processes)
{
    Ranges values;
    if (processes.contains(0))
        values.add(0, 0);
    if (processes.contains(GhostModel::outsider))
        values.add(1, GhostModel::outsider);
    return values;
}

std::set<Address> cellsThatDiffer(const SymbolicState& one, const SymbolicState& other)
{
    std::set<Address> differing;
    for (const auto& [cell, values] : one.values)
        if (!other.values.contains(cell) || other.values.at(cell) != values)
            differing.insert(cell);
    for (const auto& [cell, values] : other.values)
        if (!one.values.contains(cell))
            differing.insert(cell);
    return differing;
}

} // namespace

void addAll(SymbolicStates& states, SymbolicStates more)
{
    std::ranges::move(more, std::back_inserter(states));
}

StateAlgebra::StateAlgebra(const GhostModel& given, const CubeProof& claimed, Budget& allowance)
    : ghostModel(given), proof(claimed), budget(allowance)
{
    for (const auto& [place, values] : proof.places)
        occupiable_.insert(place.second);
}

Ranges StateAlgebra::domainOf(const SymbolicState& state, Address cell) const
{
    const Storage::Cell& kind = ghostModel.cellAt(cell);
    const std::map<Address, Ranges>* given = &proof.shared;
    if (const std::optional<ProcessId> owner = ghostModel.ownerOf(cell)) {
        const InstantiationId processType = ghostModel.population().instantiationOf(*owner);
        const auto place = proof.places.find({processType, state.members.at(*owner)});
        if (place == proof.places.end())
            return {};
        given = &place->second;
        cell = ghostModel.movedTo(cell, ghostModel.population().firstOf(processType));
    }
    Ranges declared = ghostModel.declared(cell);
    const auto found = given->find(cell);
    if (found == given->end() || ghostModel.isBookkeeping(cell))
        return declared;
    if (kind.kind != Type::Kind::Process)
        return declared & found->second;
    return noneAndOutsidersOf(found->second); // the invariant is about no particular process
}

Ranges StateAlgebra::valuesOf(const SymbolicState& state, Address cell) const
{
    budget.spend(4);
    const auto found = state.values.find(cell);
    return found == state.values.end() ? domainOf(state, cell) : found->second & domainOf(state, cell);
}

bool StateAlgebra::restrict(SymbolicState& state, Address cell, const Ranges& values) const
{
    Ranges left = valuesOf(state, cell) & values;
    const bool hasSome = !left.empty();
    if (hasSome && left == domainOf(state, cell))
        state.values.erase(cell);
    else
        state.values[cell] = std::move(left);
    return hasSome;
}

bool StateAlgebra::restrict(SymbolicState& state, const Demand& demand) const
{
    const auto meetsValues = [&](const auto& each) { return restrict(state, each.first, each.second); };
    const auto meetsClocks = [&](const Difference& each) {
        budget.spend(state.zone.implies(each) ? 1 : 1 + state.zone.work() / 4);
        return state.zone.constrain(each);
    };
    budget.spend(1 + state.zone.work() / 4);
    return std::ranges::all_of(demand.values, meetsValues) && std::ranges::all_of(demand.clocks, meetsClocks);
}

SymbolicStates StateAlgebra::outside(SymbolicState state, const Demand& demand) const
{
    if (SymbolicState inside = state; !restrict(inside, demand))
        return {std::move(state)};
    SymbolicStates parts;
    for (const auto& [cell, values] : demand.values) {
        if (Ranges rest = valuesOf(state, cell) - values; !rest.empty())
            parts.emplace_back(state).values[cell] = std::move(rest);
        restrict(state, cell, values);
    }
    for (Zone& zone : state.zone.outside(demand.clocks))
        parts.emplace_back(state).zone = std::move(zone);
    budget.spend(parts.size() * (8 + state.zone.work() / 4));
    return parts;
}

void StateAlgebra::append(SymbolicStates& states, SymbolicState state) const
{
    for (; !states.empty(); states.pop_back()) {
        const SymbolicState& last = states.back();
        ASSERT(last.noneCommitted == state.noneCommitted);
        if (last.members != state.members || last.zone != state.zone || last.others != state.others)
            break;
        const std::set<Address> differing = cellsThatDiffer(last, state);
        if (differing.size() > 1)
            break;
        for (const Address cell : differing) {
            Ranges either = valuesOf(last, cell);
            either |= valuesOf(state, cell);
            state.values.erase(cell);
            restrict(state, cell, either);
        }
    }
    states.push_back(std::move(state));
}

bool StateAlgebra::hasRoom(const SymbolicState& state, InstantiationId processType) const
{
    const std::optional<std::uint32_t> count = ghostModel.codeOf(processType).count;
    return !count || std::ranges::count_if(state.members, [&](const auto& member) {
                         return ghostModel.population().instantiationOf(member.first) == processType;
                     }) < *count;
}

std::optional<ProcessId> StateAlgebra::addMember(SymbolicState& state, Place place) const
{
    const auto [processType, location] = place;
    budget.spend(8);
    if (!hasRoom(state, processType) || !proof.places.contains(place))
        return std::nullopt;
    if (const auto others = state.others.find(location); others != state.others.end()) {
        Ranges fewer = others->second.shifted(-1) & Ranges(0, Ranges::most);
        if (fewer.empty())
            return std::nullopt;
        others->second = std::move(fewer);
    }
    for (ProcessId process = ghostModel.population().firstOf(processType);
         process < ghostModel.population().firstOf(processType + 1); ++process)
        if (state.members.emplace(process, location).second)
            return process;
    throw Interrupted(Message::tr("A cube of the certificate has too many processes."));
}

/// Also takes a clock, or `zero`.
Address StateAlgebra::moved(Address cell, const Renaming& renaming) const
{
    const std::optional<ProcessId> owner = cell == zero ? std::nullopt : ghostModel.ownerOf(cell);
    if (!owner)
        return cell;
    const auto image = std::ranges::find(renaming, *owner, &Renaming::value_type::first);
    ASSERT(image != renaming.end());
    return ghostModel.movedTo(cell, image->second);
}

Difference StateAlgebra::moved(Difference difference, const Renaming& renaming) const
{
    return {moved(difference.left, renaming), moved(difference.right, renaming), difference.bound,
            difference.isStrict};
}

Ranges StateAlgebra::renamed(Address cell, const Ranges& values, const Renaming& renaming) const
{
    if (ghostModel.cellAt(cell).kind != Type::Kind::Process)
        return values;
    Ranges own = noneAndOutsidersOf(values); // a member that is no image is an outsider to the cube
    for (const auto& [from, to] : renaming) {
        if (values.contains(from + 1))
            own.add(to + 1, to + 1);
        else if (own.contains(to + 1))
            own = own - Ranges::only(to + 1);
    }
    return own;
}

Demand StateAlgebra::demandOf(const Cube& cube, const Renaming& renaming) const
{
    budget.spend(4 * (1 + cube.values.size()) + cube.clocks.size());
    Demand demand;
    for (const auto& [cell, values] : cube.values)
        demand.values[moved(cell, renaming)] = renamed(cell, values, renaming);
    for (const Difference& each : cube.clocks)
        demand.clocks.push_back(moved(each, renaming));
    return demand;
}

bool StateAlgebra::liesIn(const SymbolicState& state, const Cube& cube, const Renaming& renaming) const
{
    const auto isImplied = [&](const Difference& each) { return state.zone.implies(moved(each, renaming)); };
    const auto isWithin = [&](const auto& each) {
        return renamed(each.first, each.second, renaming).includes(valuesOf(state, moved(each.first, renaming)));
    };
    return std::ranges::all_of(cube.clocks, isImplied) && std::ranges::all_of(cube.values, isWithin);
}

bool StateAlgebra::mayMeet(const SymbolicState& state, const Cube& cube, const Renaming& renaming) const
{
    const auto isDenied = [&](const Difference& each) {
        return state.zone.implies(moved(each, renaming).opposite());
    };
    const auto isApart = [&](const auto& each) {
        return (renamed(each.first, each.second, renaming) & valuesOf(state, moved(each.first, renaming))).empty();
    };
    return std::ranges::none_of(cube.clocks, isDenied) && std::ranges::none_of(cube.values, isApart);
}

} // namespace slotwise::proof
