#include "engine/search/backward/cell_map.h"

#include "engine/base/assertion.h"

namespace slotwise {
namespace {

constexpr Storage::Cell ghostClock{.kind = Type::Kind::Clock};
constexpr Storage::Cell ghostProcess{.kind = Type::Kind::Process};
constexpr Storage::Cell ghostFlag{.kind = Type::Kind::Boolean, .range = {0, 1}};

} // namespace

CellMap::CellMap(const Model& model, const Formula& target)
    : model_(model), parties_(model, target), globalEnd_(model.program.global.size())
{
    addShared(ghostClock);                                          // time()
    sharedGhosts_.resize(1 + model.locations.size(), ghostProcess); // lastInto()
    for (const std::uint32_t index : parties_.observers)
        addObserver(index);
    firstFlag_ = globalEnd_ + static_cast<Address>(sharedGhosts_.size());
    for (const FiredAtom& event : target.events())
        if (!event.by)
            flags_[{event.label, false}] = addShared(ghostFlag);
    sharedEnd_ = globalEnd_ + static_cast<Address>(sharedGhosts_.size());

    ownGhosts_.push_back({.range = {0, static_cast<Datum>(model.locations.size() - 1)}}); // locationCell()
    for (const FiredAtom& event : target.events()) {
        const Address next = sharedEnd_ + static_cast<Address>(ownGhosts_.size());
        if (event.by && flags_.emplace(std::pair(event.label, true), next).second)
            ownGhosts_.push_back(ghostFlag);
    }
    for (const Instantiation& code : model.program.instantiations)
        stride_ = std::max(stride_, code.own.size());
    stride_ += static_cast<Address>(ownGhosts_.size());
}

Address CellMap::addShared(Storage::Cell cell)
{
    sharedGhosts_.push_back(cell);
    return globalEnd_ + static_cast<Address>(sharedGhosts_.size() - 1);
}

void CellMap::addObserver(std::uint32_t index)
{
    const Observer& observer = model_.observers[index];
    const Address location = addShared({.range = {0, static_cast<Datum>(observer.locations.size() - 1)},
                                        .initial = static_cast<Datum>(observer.initialLocation())});
    observers_[index] = {&observer, location};
    sharedGhosts_.insert(sharedGhosts_.end(), observer.clocks.size(), ghostClock);
    for (const InstanceId instance : observer.watched)
        if (!watched_.contains(instance))
            watched_[instance] = addShared(ghostProcess);
}

MemberId CellMap::memberOf(InstanceId process) const
{
    ASSERT(parties_.names(process));
    return static_cast<MemberId>(std::ranges::lower_bound(named(), process) - named().begin());
}

const Storage::Cell& CellMap::cellAt(Address cell, InstantiationId type) const
{
    if (isShared(cell))
        return cell < globalEnd_ ? model_.program.global.cells[cell] : sharedGhosts_[cell - globalEnd_];
    const Address first = ofFirstMember(cell);
    return first < own(0) ? ownGhosts_[first - sharedEnd_] : codeOf(type).own.cells[first - own(0)];
}

Values CellMap::declared(Address cell, InstantiationId type) const
{
    const Storage::Cell& declaration = cellAt(cell, type);
    if (declaration.kind == Type::Kind::Process)
        return {0, maxProcesses};
    return Values(declaration.range) | Values(declaration.initial);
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
