// The set operations of the checker of cubes. A piece says the same of all processes that are no members: a set of
// values of type process holds either all of them or none. So any unused process of the stage can stand for the one
// that joins a piece, and a renaming needs to look at the members only.
#include "engine/checkers/certificate/pieces.h"

namespace slotwise::proof {

PieceAlgebra::PieceAlgebra(const GhostModel& given, const CubeProof& claimed, Budget& allowance)
    : ghostModel(given), proof(claimed), budget(allowance)
{
    for (const auto& [place, values] : proof.places)
        occupiable_.insert(place.second);
}

Ranges PieceAlgebra::domainOf(const Piece& piece, Address cell) const
{
    const Storage::Cell& kind = ghostModel.cellAt(cell);
    const std::map<Address, Ranges>* given = &proof.shared;
    if (const std::optional<ProcessId> owner = ghostModel.ownerOf(cell)) {
        const InstantiationId sort = ghostModel.population().instantiationOf(*owner);
        const auto place = proof.places.find({sort, piece.members.at(*owner)});
        if (place == proof.places.end())
            return {};
        given = &place->second;
        cell = ghostModel.movedTo(cell, ghostModel.population().firstOf(sort));
    }
    Ranges declared = ghostModel.declared(cell);
    const auto found = given->find(cell);
    if (found == given->end() || ghostModel.isBookkeeping(cell))
        return declared;
    if (kind.kind != Type::Kind::Process)
        return declared & found->second;
    return {found->second.contains(0) ? 0 : 1,
            found->second.contains(GhostModel::stranger) ? GhostModel::stranger : 0};
}

Ranges PieceAlgebra::valuesOf(const Piece& piece, Address cell) const
{
    budget.spend(4);
    const auto found = piece.values.find(cell);
    return found == piece.values.end() ? domainOf(piece, cell) : found->second & domainOf(piece, cell);
}

bool PieceAlgebra::restrict(Piece& piece, Address cell, const Ranges& values) const
{
    Ranges left = valuesOf(piece, cell) & values;
    const bool hasSome = !left.empty();
    if (hasSome && left == domainOf(piece, cell))
        piece.values.erase(cell);
    else
        piece.values[cell] = std::move(left);
    return hasSome;
}

bool PieceAlgebra::restrict(Piece& piece, const Demand& demand) const
{
    const auto meetsValues = [&](const auto& each) { return restrict(piece, each.first, each.second); };
    const auto meetsClocks = [&](const Difference& each) {
        budget.spend(piece.zone.implies(each) ? 1 : 1 + piece.zone.work() / 4);
        return piece.zone.constrain(each);
    };
    budget.spend(1 + piece.zone.work() / 4);
    return std::ranges::all_of(demand.values, meetsValues) && std::ranges::all_of(demand.clocks, meetsClocks);
}

Pieces PieceAlgebra::outside(Piece piece, const Demand& demand) const
{
    if (Piece inside = piece; !restrict(inside, demand))
        return {std::move(piece)};
    Pieces parts;
    for (const auto& [cell, values] : demand.values) {
        if (Ranges rest = valuesOf(piece, cell) - values; !rest.empty())
            parts.emplace_back(piece).values[cell] = std::move(rest);
        restrict(piece, cell, values);
    }
    for (Zone& zone : piece.zone.outside(demand.clocks))
        parts.emplace_back(piece).zone = std::move(zone);
    budget.spend(parts.size() * (8 + piece.zone.work() / 4));
    return parts;
}

void PieceAlgebra::append(Pieces& pieces, Piece piece) const
{
    for (; !pieces.empty(); pieces.pop_back()) {
        const Piece& last = pieces.back();
        if (last.members != piece.members || last.zone != piece.zone || last.others != piece.others)
            break;
        std::set<Address> differing;
        for (const auto& [one, other] : {std::pair<const Piece*, const Piece*>(&last, &piece), {&piece, &last}})
            for (const auto& [cell, values] : one->values)
                if (!other->values.contains(cell) || other->values.at(cell) != values)
                    differing.insert(cell);
        if (differing.size() > 1)
            break;
        for (const Address cell : differing) {
            Ranges either = valuesOf(last, cell);
            either |= valuesOf(piece, cell);
            piece.values.erase(cell);
            restrict(piece, cell, either);
        }
    }
    pieces.push_back(std::move(piece));
}

bool PieceAlgebra::hasRoom(const Piece& piece, InstantiationId sort) const
{
    const std::optional<std::uint32_t> count = ghostModel.codeOf(sort).count;
    return !count || std::ranges::count_if(piece.members, [&](const auto& member) {
                         return ghostModel.population().instantiationOf(member.first) == sort;
                     }) < *count;
}

std::optional<ProcessId> PieceAlgebra::join(Piece& piece, Place place) const
{
    const auto [sort, location] = place;
    budget.spend(8);
    if (!hasRoom(piece, sort) || !proof.places.contains(place))
        return std::nullopt;
    if (const auto others = piece.others.find(location); others != piece.others.end()) {
        Ranges fewer = others->second.shifted(-1) & Ranges(0, Ranges::most);
        if (fewer.empty())
            return std::nullopt;
        others->second = std::move(fewer);
    }
    for (ProcessId process = ghostModel.population().firstOf(sort);
         process < ghostModel.population().firstOf(sort + 1); ++process)
        if (piece.members.emplace(process, location).second)
            return process;
    throw Interrupted(Message::tr("A cube of the certificate has too many processes."));
}

Address PieceAlgebra::moved(Address cell, const Renaming& renaming) const
{
    const std::optional<ProcessId> owner = cell == zero ? std::nullopt : ghostModel.ownerOf(cell);
    return owner
               ? ghostModel.movedTo(cell, std::ranges::find(renaming, *owner, &Renaming::value_type::first)->second)
               : cell;
}

Difference PieceAlgebra::moved(Difference difference, const Renaming& renaming) const
{
    return {moved(difference.left, renaming), moved(difference.right, renaming), difference.bound,
            difference.isStrict};
}

Ranges PieceAlgebra::renamed(Address cell, const Ranges& values, const Renaming& renaming) const
{
    if (ghostModel.cellAt(cell).kind != Type::Kind::Process)
        return values;
    Ranges own(values.contains(0) ? 0 : 1, values.contains(GhostModel::stranger) ? GhostModel::stranger : 0);
    for (const auto& [from, to] : renaming) {
        if (values.contains(from + 1))
            own.add(to + 1, to + 1);
        else if (own.contains(to + 1))
            own = own - Ranges::only(to + 1);
    }
    return own;
}

Demand PieceAlgebra::demandOf(const Cube& cube, const Renaming& renaming) const
{
    budget.spend(4 * (1 + cube.values.size()) + cube.clocks.size());
    Demand demand;
    for (const auto& [cell, values] : cube.values)
        demand.values[moved(cell, renaming)] = renamed(cell, values, renaming);
    for (const Difference& each : cube.clocks)
        demand.clocks.push_back(moved(each, renaming));
    return demand;
}

bool PieceAlgebra::liesIn(const Piece& piece, const Cube& cube, const Renaming& renaming) const
{
    const auto isImplied = [&](const Difference& each) { return piece.zone.implies(moved(each, renaming)); };
    const auto isWithin = [&](const auto& each) {
        return renamed(each.first, each.second, renaming).includes(valuesOf(piece, moved(each.first, renaming)));
    };
    return std::ranges::all_of(cube.clocks, isImplied) && std::ranges::all_of(cube.values, isWithin);
}

bool PieceAlgebra::mayMeet(const Piece& piece, const Cube& cube, const Renaming& renaming) const
{
    const auto isDenied = [&](const Difference& each) {
        return piece.zone.implies(moved(each, renaming).opposite());
    };
    const auto isApart = [&](const auto& each) {
        return (renamed(each.first, each.second, renaming) & valuesOf(piece, moved(each.first, renaming))).empty();
    };
    return std::ranges::none_of(cube.clocks, isDenied) && std::ranges::none_of(cube.values, isApart);
}

} // namespace slotwise::proof
