#include "engine/search/backward/cube_proof.h"

#include <numeric>

namespace slotwise {
namespace {

class ProofTranslator {
public:
    ProofTranslator(const proof::GhostModel& ghostModel, const Rulebook& book, Budget& budget)
        : ghostModel_(ghostModel), book_(book), map_(book.map()), budget_(budget)
    {
        budget.spend(static_cast<std::size_t>(ghostModel.size()));
        ghosts_[map_.time()] = ghostModel.time();
        for (LocationId location = 0; location < ghostModel.model().locations.size(); ++location)
            ghosts_[map_.lastInto(location)] = ghostModel.lastInto(location);
        for (const auto& [index, watch] : map_.watches())
            for (Address i = 0; i <= std::ssize(watch.observer->clocks); ++i)
                ghosts_[watch.location + i] = ghostModel.observers().at(index) + i;
        for (const auto& [instance, cell] : map_.watched())
            ghosts_[cell] = ghostModel.watched().at(instance);
        for (const FiredAtom& event : book.target().events())
            ghosts_[map_.flagOf(event)] =
                ghostModel.flag(event.label, event.by ? std::optional<ProcessId>(0) : std::nullopt).value();
    }

    Address cellOf(Address cell, const std::vector<ProcessId>& seats) const
    {
        if (map_.isShared(cell))
            return cell < map_.time() ? cell : ghosts_.at(cell);
        const ProcessId owner = seats[map_.seatAt(cell)];
        const Address first = map_.atFirstSeat(cell);
        return first < map_.own(0) ? ghostModel_.movedTo(ghosts_.at(first), owner)
                                   : ghostModel_.population().baseOf(owner) + first - map_.own(0);
    }

    proof::Ranges rangesOf(Address cell, const Values& values, const std::vector<ProcessId>& seats) const
    {
        proof::Ranges ranges;
        if (ghostModel_.cellAt(cell).kind != Type::Kind::Process) {
            for (const Range range : values.ranges())
                ranges.add(range.low, range.high);
            return ranges;
        }
        ranges = {values.contains(0) ? 0 : 1,
                  values.meets({std::ssize(seats) + 1, maxProcesses}) ? proof::GhostModel::stranger : 0};
        for (Seat seat = 0; seat < seats.size(); ++seat) {
            const auto one = proof::Ranges::only(seats[seat] + 1);
            ranges = values.contains(seat + 1) ? ranges |= one : ranges - one;
        }
        return ranges;
    }

    /// The shared cells, or a process's own in one place, as far as they keep to less than their type.
    std::map<Address, proof::Ranges> invariantOf(std::optional<proof::Place> place) const
    {
        const InstantiationId sort = place ? place->first : 0;
        std::vector<Address> cells(static_cast<std::size_t>(place ? map_.codeOf(sort).own.size() : map_.time()));
        std::iota(cells.begin(), cells.end(), place ? map_.own(0) : 0);
        for (const FiredAtom& event : book_.target().events())
            if (event.by.has_value() == place.has_value())
                cells.push_back(map_.flagOf(event));
        budget_.spend(2 * cells.size());
        std::map<Address, proof::Ranges> all;
        for (const Address cell : cells) {
            const Values values =
                book_.invariant().valuesOf(cell, sort, place ? std::optional(place->second) : std::nullopt);
            if (const Address own = cellOf(cell, {ghostModel_.population().firstOf(sort)});
                map_.cellAt(cell, sort).isData() && values != map_.declared(cell, sort))
                all[own] = rangesOf(own, values, {});
        }
        return all;
    }

    proof::Cube cubeOf(const Cube& cube) const
    {
        proof::Cube written;
        std::vector<ProcessId> seats;
        std::vector<proof::Clock> clocks{proof::zero};
        for (const Address clock : book_.sharedClocks())
            clocks.push_back(cellOf(clock, {}));
        for (const Cube::Member& member : cube.members) {
            ProcessId process = ghostModel_.population().firstOf(member.sort);
            while (!written.members.emplace(process, member.location).second)
                ++process;
            if (process >= ghostModel_.population().firstOf(member.sort + 1))
                throw Interrupted(Message::tr("A cube of the certificate has too many processes."));
            seats.push_back(process);
            for (const Address clock : book_.sort(member.sort).clocks)
                clocks.push_back(cellOf(clock, {process}));
        }
        for (const auto& [cell, values] : cube.data)
            written.values[cellOf(cell, seats)] = rangesOf(cellOf(cell, seats), values, seats);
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
    const Rulebook& book_;
    const CellMap& map_;
    Budget& budget_;
    std::map<Address, Address> ghosts_; ///< a process's own, as those of the first seat and the first process
};

} // namespace

proof::CubeProof proofOf(const proof::GhostModel& ghostModel, const Rulebook& book, const Tallies& tallies,
                         const CubePrecision& precision, const CubeStore& store, Budget& budget)
{
    const ProofTranslator translator(ghostModel, book, budget);
    proof::CubeProof proof;
    proof.shared = translator.invariantOf({});
    for (InstantiationId sort = 0; sort < ghostModel.sorts(); ++sort)
        for (const auto& [location, place] : book.sort(sort).places)
            proof.places[{sort, location}] = translator.invariantOf(proof::Place(sort, location));
    for (const auto& [counter, weights] : tallies.all())
        proof.tallies.push_back(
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
