// Subsumption up to symmetry. The processes of one type are interchangeable, so a cube stands for itself under each
// renaming that keeps process types. Members are renamed one by one, and each fact of the cube is tested as soon as
// all that it speaks of have been, which spares most permutations. Whatever is missed here only makes the checker
// refuse.
#include "engine/checkers/certificate/cube_index.h"

namespace slotwise::proof {
namespace {

/// Four bits for each location, modulo 16, which count the members there in unary. A cube can be found in a state
/// only if the state has all of its bits.
std::uint64_t digestOf(const std::map<ProcessId, LocationId>& members)
{
    std::uint64_t digest = 0;
    for (const auto& [member, location] : members) {
        const std::uint64_t four = std::uint64_t{15} << (4 * (location % 16));
        const std::uint64_t lowest = four & ~(four << 1);
        digest |= ((digest << 1) & four) | lowest;
    }
    return digest;
}

} // namespace

CubeIndex::CubeIndex(const StateAlgebra& algebra) : algebra_(algebra)
{
    for (const Cube& cube : algebra.proof.cubes)
        entries_.push_back(std::make_unique<Entry>(entryOf(cube)));
}

/// Whether the cube tells the member from an outsider in the same location.
bool CubeIndex::tellsApart(const Cube& cube, ProcessId member) const
{
    const GhostModel& ghostModel = algebra_.ghostModel;
    const auto isOwn = [&](Address cell) { return cell != zero && ghostModel.ownerOf(cell) == member; };
    for (const auto& [cell, values] : cube.values) {
        const bool isProcess = ghostModel.cellAt(cell).kind == Type::Kind::Process;
        if (isOwn(cell) || (isProcess && values.contains(member + 1) != values.contains(GhostModel::outsider)))
            return true;
    }
    return std::ranges::any_of(cube.clocks,
                               [&](const Difference& each) { return isOwn(each.left) || isOwn(each.right); });
}

CubeIndex::Entry CubeIndex::entryOf(const Cube& cube) const
{
    const GhostModel& ghostModel = algebra_.ghostModel;
    algebra_.budget.spend((4 + cube.members.size()) * (1 + cube.values.size()) + cube.clocks.size());
    Entry entry{.cube = &cube, .digest = digestOf(cube.members)};
    for (const auto& [member, location] : cube.members) {
        if (tellsApart(cube, member))
            entry.members.insert(entry.members.begin() + static_cast<std::ptrdiff_t>(entry.distinct++), member);
        else
            entry.members.push_back(member);
    }
    const auto layerOf = [&](Address cell) -> std::size_t {
        if (cell == zero)
            return 0;
        if (ghostModel.cellAt(cell).kind == Type::Kind::Process) // it may hold any member
            return entry.members.size();
        const std::optional<ProcessId> owner = ghostModel.ownerOf(cell);
        if (!owner)
            return 0;
        return static_cast<std::size_t>(std::ranges::find(entry.members, *owner) - entry.members.begin()) + 1;
    };
    entry.layers.resize(entry.members.size() + 1);
    for (const auto& [cell, values] : cube.values)
        entry.layers.at(layerOf(cell)).values[cell] = values;
    for (const Difference& each : cube.clocks)
        entry.layers.at(std::max(layerOf(each.left), layerOf(each.right))).clocks.push_back(each);
    return entry;
}

/// Tries each way to find the rest of the cube's members among the state's, until one will do.
bool CubeIndex::embed(const Entry& entry, const SymbolicState& state, Renaming& renaming, Test passes,
                      const Found& found) const
{
    const Cube& cube = *entry.cube;
    const Population& population = algebra_.ghostModel.population();
    algebra_.budget.spend(2 + entry.layers[renaming.size()].clocks.size() / 2);
    if (!(algebra_.*passes)(state, entry.layers[renaming.size()], renaming))
        return false;
    if (renaming.size() == cube.members.size())
        return found(cube, renaming);
    const ProcessId member = entry.members[renaming.size()];
    const LocationId location = cube.members.at(member);
    for (const auto& [own, where] : state.members) {
        if (where != location || population.instantiationOf(own) != population.instantiationOf(member) ||
            std::ranges::count(renaming, own, &Renaming::value_type::second) > 0)
            continue;
        renaming.emplace_back(member, own);
        if (embed(entry, state, renaming, passes, found))
            return true;
        renaming.pop_back();
        if (renaming.size() >= entry.distinct) // any other would fare the same
            break;
    }
    return false;
}

/// The cube that will do moves to the front, since the next state is likely to be in it too.
bool CubeIndex::embedAny(const SymbolicState& state, Test passes, const Found& found)
{
    const std::uint64_t digest = digestOf(state.members);
    Renaming renaming;
    const auto first = std::ranges::find_if(entries_, [&](const std::unique_ptr<Entry>& entry) {
        return (entry->digest & ~digest) == 0 && embed(*entry, state, renaming, passes, found);
    });
    algebra_.budget.spend(1 + static_cast<std::size_t>(first - entries_.begin()) / 32);
    if (first == entries_.end())
        return false;
    std::rotate(entries_.begin(), first, first + 1);
    return true;
}

bool CubeIndex::holds(const SymbolicState& state)
{
    return embedAny(state, &StateAlgebra::liesIn, [](const Cube&, const Renaming&) { return true; });
}

std::optional<SymbolicState> CubeIndex::partOutside(const SymbolicState& state)
{
    if (holds(state))
        return std::nullopt;
    std::vector<Demand> demands;
    embedAny(state, &StateAlgebra::mayMeet, [&](const Cube& cube, const Renaming& renaming) {
        demands.push_back(algebra_.demandOf(cube, renaming));
        return false;
    });
    // Takes one demand after another away, depth first. What outlasts them all lies in no cube.
    for (std::vector open{std::pair(state, std::size_t{0})}; !open.empty();) {
        auto [part, next] = std::move(open.back());
        open.pop_back();
        if (next == demands.size())
            return part;
        for (SymbolicState& rest : algebra_.outside(std::move(part), demands[next]))
            open.emplace_back(std::move(rest), next + 1);
    }
    return std::nullopt;
}

} // namespace slotwise::proof
