// Hands what the search has found to the checker of certificates. The two share no layout: the search numbers a
// cube's members from 0 (cell_map.h), and the checker takes them from one large population (ghost_model.h). So this
// renames processes, cells and clocks. Nothing here is trusted, since the checker judges the result.
#include "engine/search/backward/cube_proof.h"

#include <numeric>

namespace slotwise {
namespace {

class ProofTranslator {
public:
    /// For each member, the checker's process.
    using Images = std::vector<ProcessId>;

    ProofTranslator(const proof::GhostModel& ghostModel, const TransitionRelation& transitions, Budget& budget)
        : ghostModel_(ghostModel), population_(ghostModel.population()), transitions_(transitions),
          map_(transitions.map()), budget_(budget)
    {
        budget.spend(static_cast<std::size_t>(ghostModel.size()));
        ghosts_[map_.time()] = ghostModel.time();
        for (LocationId location = 0; location < ghostModel.model().locations.size(); ++location)
            ghosts_[map_.lastInto(location)] = ghostModel.lastInto(location);
        for (const auto& [index, cells] : map_.observers()) // in both, its clocks follow its location
            for (Address i = 0; i <= std::ssize(cells.observer->clocks); ++i)
                ghosts_[cells.location + i] = ghostModel.observers().at(index) + i;
        for (const auto& [instance, cell] : map_.watched())
            ghosts_[cell] = ghostModel.watched().at(instance);
        for (const FiredAtom& event : transitions.target().events()) {
            const auto owner = event.by ? std::optional<ProcessId>(0) : std::nullopt;
            ghosts_[map_.flagOf(event)] = ghostModel.flag(event.label, owner).value();
        }
    }

    /// A shared cell, or a cell of the first member as that of the first process of this type.
    Address cellOfFirst(Address cell, InstantiationId type) const
    {
        return cellOf(cell, {population_.firstOf(type)});
    }

    std::map<Address, proof::Ranges> sharedInvariant() const
    {
        return invariantOf(cellsWithFlags(0, map_.time(), false), 0, std::nullopt);
    }

    std::map<Address, proof::Ranges> invariantIn(InstantiationId type, LocationId location) const
    {
        return invariantOf(cellsWithFlags(map_.own(0), map_.codeOf(type).own.size(), true), type, location);
    }

    proof::Cube cubeOf(const Cube& cube) const
    {
        proof::Cube written;
        Images images;
        for (const Cube::Member& member : cube.members) {
            ProcessId process = population_.firstOf(member.processType);
            while (written.members.contains(process))
                ++process;
            if (process >= population_.firstOf(member.processType + 1))
                throw Interrupted(Message::tr("A cube of the certificate has too many processes."));
            written.members[process] = member.location;
            images.push_back(process);
        }
        for (const auto& [cell, values] : cube.data) {
            const Address image = cellOf(cell, images);
            written.values[image] = rangesOf(image, values, images);
        }
        budget_.spend(4 * cube.data.size() + cube.zone.size() * cube.zone.size());
        written.clocks = clockConstraintsOf(cube, images);
        return written;
    }

private:
    Address cellOf(Address cell, const Images& images) const
    {
        if (map_.isShared(cell))
            return cell < map_.time() ? cell : ghosts_.at(cell);
        const ProcessId owner = images[map_.ownerOf(cell)];
        const Address first = map_.ofFirstMember(cell);
        if (const bool isGhost = first < map_.own(0); isGhost)
            return ghostModel_.movedTo(ghosts_.at(first), owner);
        return population_.baseOf(owner) + first - map_.own(0);
    }

    /// `cell` is the checker's.
    proof::Ranges rangesOf(Address cell, const Values& values, const Images& images) const
    {
        proof::Ranges ranges;
        if (ghostModel_.cellAt(cell).kind != Type::Kind::Process) {
            for (const Range range : values.ranges())
                ranges.add(range.low, range.high);
            return ranges;
        }
        if (values.contains(0))
            ranges.add(0, 0);
        if (const Values outsiders(std::ssize(images) + 1, maxProcesses); values.meets(outsiders))
            ranges.add(1, proof::GhostModel::outsider);
        for (MemberId member = 0; member < images.size(); ++member) {
            const auto image = proof::Ranges::only(images[member] + 1);
            if (values.contains(valueOfMember(member)))
                ranges |= image;
            else
                ranges = ranges - image;
        }
        return ranges;
    }

    /// So many cells from `first` on, and the `fired` flags that are shared or a process's own.
    std::vector<Address> cellsWithFlags(Address first, Address count, bool own) const
    {
        std::vector<Address> cells(static_cast<std::size_t>(count));
        std::iota(cells.begin(), cells.end(), first);
        for (const FiredAtom& event : transitions_.target().events())
            if (event.by.has_value() == own)
                cells.push_back(map_.flagOf(event));
        return cells;
    }

    /// What the forward invariant says of these cells, where that is more than their declarations do.
    std::map<Address, proof::Ranges> invariantOf(const std::vector<Address>& cells, InstantiationId type,
                                                 std::optional<LocationId> location) const
    {
        budget_.spend(2 * cells.size());
        std::map<Address, proof::Ranges> all;
        for (const Address cell : cells) {
            const Values values = transitions_.invariant().valuesOf(cell, type, location);
            if (!map_.cellAt(cell, type).isData() || values == map_.declared(cell, type))
                continue;
            const Address image = cellOfFirst(cell, type);
            all[image] = rangesOf(image, values, {});
        }
        return all;
    }

    proof::Differences clockConstraintsOf(const Cube& cube, const Images& images) const
    {
        std::vector<proof::Clock> clocks{proof::zero}; // by their index in the cube's zone
        for (const Address clock : transitions_.sharedClocks())
            clocks.push_back(cellOf(clock, {}));
        for (MemberId member = 0; member < cube.size(); ++member)
            for (const Address clock : transitions_.clocksOf(cube.members[member].processType))
                clocks.push_back(cellOf(clock, {images[member]}));
        proof::Zone zone;
        for (ClockIndex left = 0; left < clocks.size(); ++left)
            for (ClockIndex right = 0; right < clocks.size(); ++right)
                if (const Bound bound = cube.zone.at(left, right); bound != unbounded)
                    zone.constrain({clocks[left], clocks[right], valueOf(bound), isStrict(bound)});
        return zone.differences();
    }

    const proof::GhostModel& ghostModel_;
    const Population& population_;
    const TransitionRelation& transitions_;
    const CellMap& map_;
    Budget& budget_;
    /// From the search's ghosts to the checker's. A process's own are those of the first member and of process 0.
    std::map<Address, Address> ghosts_;
};

} // namespace

proof::CubeProof proofOf(const proof::GhostModel& ghostModel, const TransitionRelation& transitions,
                         const LinearInvariants& linearInvariants, const CubePrecision& precision,
                         const CubeStore& store, Budget& budget)
{
    const ProofTranslator translator(ghostModel, transitions, budget);
    proof::CubeProof proof;
    proof.shared = translator.sharedInvariant();
    for (InstantiationId type = 0; type < ghostModel.processTypeCount(); ++type)
        for (const auto& [location, place] : transitions.placesOf(type))
            proof.places[{type, location}] = translator.invariantIn(type, location);
    for (const auto& [counter, weights] : linearInvariants.all())
        proof.linearInvariants.push_back(
            {translator.cellOfFirst(counter.cell, counter.owner.value_or(0)), weights});
    proof.present = precision.present;
    proof.entered = precision.entered;
    for (CubeId id = 0; id < store.size(); ++id)
        if (const Cube* cube = store.find(id))
            proof.cubes.push_back(translator.cubeOf(*cube));
    std::ranges::stable_sort(proof.cubes, {}, [](const proof::Cube& cube) {
        return std::pair(cube.members.size(), cube.values.size() + cube.clocks.size());
    });
    return proof;
}

} // namespace slotwise
