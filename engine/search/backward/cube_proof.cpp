#include "engine/search/backward/cube_proof.h"

#include <numeric>

namespace slotwise {
namespace {

class ProofTranslator {
public:
    ProofTranslator(const proof::GhostModel& ghostModel, const TransitionRelation& transitions, Budget& budget)
        : ghostModel_(ghostModel), transitions_(transitions), map_(transitions.map()), budget_(budget)
    {
        budget.spend(static_cast<std::size_t>(ghostModel.size()));
        ghosts_[map_.time()] = ghostModel.time();
        for (LocationId location = 0; location < ghostModel.model().locations.size(); ++location)
            ghosts_[map_.lastInto(location)] = ghostModel.lastInto(location);
        for (const auto& [index, watch] : map_.observers())
            for (Address i = 0; i <= std::ssize(watch.observer->clocks); ++i)
                ghosts_[watch.location + i] = ghostModel.observers().at(index) + i;
        for (const auto& [instance, cell] : map_.watched())
            ghosts_[cell] = ghostModel.watched().at(instance);
        for (const FiredAtom& event : transitions.target().events())
            ghosts_[map_.flagOf(event)] =
                ghostModel.flag(event.label, event.by ? std::optional<ProcessId>(0) : std::nullopt).value();
    }

    Address cellOf(Address cell, const std::vector<ProcessId>& images) const
    {
        if (map_.isShared(cell))
            return cell < map_.time() ? cell : ghosts_.at(cell);
        const ProcessId owner = images[map_.ownerOf(cell)];
        const Address first = map_.ofFirstMember(cell);
        return first < map_.own(0) ? ghostModel_.movedTo(ghosts_.at(first), owner)
                                   : ghostModel_.population().baseOf(owner) + first - map_.own(0);
    }

    proof::Ranges rangesOf(Address cell, const Values& values, const std::vector<ProcessId>& images) const
    {
        proof::Ranges ranges;
        if (ghostModel_.cellAt(cell).kind != Type::Kind::Process) {
            for (const Range range : values.ranges())
                ranges.add(range.low, range.high);
            return ranges;
        }
        ranges = {values.contains(0) ? 0 : 1,
                  values.meets({std::ssize(images) + 1, maxProcesses}) ? proof::GhostModel::outsider : 0};
        for (MemberId memberId = 0; memberId < images.size(); ++memberId) {
            const auto one = proof::Ranges::only(images[memberId] + 1);
            ranges = values.contains(memberId + 1) ? ranges |= one : ranges - one;
        }
        return ranges;
    }

    /// The shared cells, or a process's own in one place, as far as they keep to less than their type.
    std::map<Address, proof::Ranges> invariantOf(std::optional<proof::Place> place) const
    {
        const InstantiationId processType = place ? place->first : 0;
        std::vector<Address> cells(
            static_cast<std::size_t>(place ? map_.codeOf(processType).own.size() : map_.time()));
        std::iota(cells.begin(), cells.end(), place ? map_.own(0) : 0);
        for (const FiredAtom& event : transitions_.target().events())
            if (event.by.has_value() == place.has_value())
                cells.push_back(map_.flagOf(event));
        budget_.spend(2 * cells.size());
        std::map<Address, proof::Ranges> all;
        for (const Address cell : cells) {
            const Values values = transitions_.invariant().valuesOf(
                cell, processType, place ? std::optional(place->second) : std::nullopt);
            if (const Address own = cellOf(cell, {ghostModel_.population().firstOf(processType)});
                map_.cellAt(cell, processType).isData() && values != map_.declared(cell, processType))
                all[own] = rangesOf(own, values, {});
        }
        return all;
    }

    proof::Cube cubeOf(const Cube& cube) const
    {
        proof::Cube written;
        std::vector<ProcessId> images;
        std::vector<proof::Clock> clocks{proof::zero};
        for (const Address clock : transitions_.sharedClocks())
            clocks.push_back(cellOf(clock, {}));
        for (const Cube::Member& member : cube.members) {
            ProcessId process = ghostModel_.population().firstOf(member.processType);
            while (!written.members.emplace(process, member.location).second)
                ++process;
            if (process >= ghostModel_.population().firstOf(member.processType + 1))
                throw Interrupted(Message::tr("A cube of the certificate has too many processes."));
            images.push_back(process);
            for (const Address clock : transitions_.processType(member.processType).clocks)
                clocks.push_back(cellOf(clock, {process}));
        }
        for (const auto& [cell, values] : cube.data)
            written.values[cellOf(cell, images)] = rangesOf(cellOf(cell, images), values, images);
        budget_.spend(4 * cube.data.size() + clocks.size() * clocks.size());
        proof::Zone zone;
        for (ClockIndex left = 0; left < clocks.size(); ++left)
            for (ClockIndex right = 0; right < clocks.size(); ++right)
                if (const Bound bound = cube.zone.at(left, right); bound != unbounded)
                    zone.constrain({clocks[left], clocks[right], valueOf(bound), isStrict(bound)});
        written.clocks = zone.differences();
        return written;
    }

private:
    const proof::GhostModel& ghostModel_;
    const TransitionRelation& transitions_;
    const CellMap& map_;
    Budget& budget_;
    std::map<Address, Address> ghosts_; ///< a process's own, as those of the first seat and the first process
};

} // namespace

proof::CubeProof proofOf(const proof::GhostModel& ghostModel, const TransitionRelation& transitions,
                         const LinearInvariants& linearInvariants, const CubePrecision& precision,
                         const CubeStore& store, Budget& budget)
{
    const ProofTranslator translator(ghostModel, transitions, budget);
    proof::CubeProof proof;
    proof.shared = translator.invariantOf({});
    for (InstantiationId processType = 0; processType < ghostModel.processTypeCount(); ++processType)
        for (const auto& [location, place] : transitions.processType(processType).places)
            proof.places[{processType, location}] = translator.invariantOf(proof::Place(processType, location));
    for (const auto& [counter, weights] : linearInvariants.all())
        proof.linearInvariants.push_back(
            {translator.cellOf(counter.cell, {ghostModel.population().firstOf(counter.owner.value_or(0))}),
             weights});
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
