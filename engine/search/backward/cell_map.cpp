#include "engine/search/backward/cell_map.h"

namespace slotwise {

CellMap::CellMap(const Model& model, const Formula& target)
    : model_(model), parties_(model, target), globalEnd_(model.program->global.size())
{
    const Storage::Cell clock{.kind = Type::Kind::Clock};
    const Storage::Cell process{.kind = Type::Kind::Process};
    const Storage::Cell flag{.kind = Type::Kind::Boolean, .range = {0, 1}};
    addShared(clock);
    sharedGhosts_.resize(1 + model.locations.size(), process);
    for (const std::uint32_t index : parties_.observers) {
        const Observer& observer = model.observers[index];
        observers_[index] = {&observer, addShared({.range = {0, static_cast<Datum>(observer.locations.size() - 1)},
                                                   .initial = static_cast<Datum>(observer.initialLocation())})};
        sharedGhosts_.insert(sharedGhosts_.end(), observer.clocks.size(), clock);
        for (const InstanceId instance : observer.watched)
            if (!watched_.contains(instance))
                watched_[instance] = addShared(process);
    }
    firstFlag_ = globalEnd_ + static_cast<Address>(sharedGhosts_.size());
    for (const FiredAtom& event : target.events())
        if (!event.by)
            flags_[{event.label, false}] = addShared(flag);
    sharedEnd_ = globalEnd_ + static_cast<Address>(sharedGhosts_.size());

    ownGhosts_.push_back({.range = {0, static_cast<Datum>(model.locations.size() - 1)}});
    for (const FiredAtom& event : target.events())
        if (event.by && flags_.emplace(std::pair(event.label, true), own(0)).second)
            ownGhosts_.push_back(flag);
    for (const Instantiation& code : model.program->instantiations)
        stride_ = std::max(stride_, code.own.size());
    stride_ += static_cast<Address>(ownGhosts_.size());
}

Address CellMap::addShared(Storage::Cell cell)
{
    sharedGhosts_.push_back(cell);
    return globalEnd_ + static_cast<Address>(sharedGhosts_.size() - 1);
}

MemberId CellMap::memberOf(InstanceId process) const
{
    return static_cast<MemberId>(std::ranges::lower_bound(named(), process) - named().begin());
}

const Storage::Cell& CellMap::cellAt(Address cell, InstantiationId processType) const
{
    if (isShared(cell))
        return cell < globalEnd_ ? model_.program->global.cells[cell] : sharedGhosts_[cell - globalEnd_];
    const Address first = ofFirstMember(cell);
    return first < own(0) ? ownGhosts_[first - sharedEnd_] : codeOf(processType).own.cells[first - own(0)];
}

Values CellMap::declared(Address cell, InstantiationId processType) const
{
    const Storage::Cell& kept = cellAt(cell, processType);
    return kept.kind == Type::Kind::Process ? Values(0, maxProcesses) : Values(kept.range) | Values(kept.initial);
}

std::vector<Address> CellMap::flagsOf(const std::string& label) const
{
    std::vector<Address> found;
    for (const bool isOwn : {false, true})
        if (const auto flag = flags_.find({label, isOwn}); flag != flags_.end())
            found.push_back(flag->second);
    return found;
}

} // namespace slotwise
