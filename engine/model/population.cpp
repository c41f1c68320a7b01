#include "engine/model/population.h"

#include "engine/base/assertion.h"
#include "engine/base/budget.h"

namespace slotwise {

Population::Population(const Model& model, ProcessId count, WithoutCells)
    : model_(&model), sizes_{count}, firsts_{0, count}
{}

Population::Population(const Model& model, Sizes sizes) : model_(&model), sizes_(std::move(sizes))
{
    ASSERT(sizes_.size() == model.program.instantiations.size());
    for (const std::uint32_t size : sizes_)
        firsts_.push_back(firsts_.back() + size);
    if (size() > maxProcesses)
        throw Interrupted(
            Message::tr("A network of this size passes the limit of %1 processes.").arg(maxProcesses));
    cellCount_ = model.program.global.size();
    for (InstantiationId id = 0; id < sizes_.size(); ++id) {
        const Instantiation& code = model.program.instantiations[id];
        for (std::uint32_t i = 0; i < sizes_[id]; ++i, cellCount_ += code.own.size()) {
            if (cellCount_ + code.own.size() > maxStateCells)
                throw Interrupted(Message::tr("A network of this size passes the limit of %1 values in a state.")
                                      .arg(maxStateCells));
            members_.push_back({&code, id, cellCount_});
        }
    }
}

Population Population::startingIn(const Model& model, const std::vector<LocationId>& start)
{
    if (!model.isGeneral())
        return {model, static_cast<ProcessId>(start.size()), WithoutCells()};
    Sizes sizes;
    for (const Instantiation& code : model.program.instantiations)
        sizes.push_back(code.count
                            ? *code.count
                            : std::max(static_cast<std::uint32_t>(std::ranges::count(start, code.start)), 1U));
    return {model, std::move(sizes)};
}

std::vector<LocationId> Population::start() const
{
    std::vector<LocationId> locations;
    locations.reserve(size());
    for (InstantiationId id = 0; id < sizes_.size(); ++id)
        locations.insert(locations.end(), sizes_[id], model_->program.instantiations[id].start);
    return locations;
}

InstanceId Population::instanceOf(ProcessId process) const
{
    const InstantiationId id = instantiationOf(process);
    return instanceId(id, process - firsts_[id]);
}

std::optional<ProcessId> Population::processOf(InstanceId instance) const
{
    const InstantiationId id = instantiationIn(instance);
    return indexIn(instance) < sizes_[id] ? std::optional(firsts_[id] + indexIn(instance)) : std::nullopt;
}

std::optional<ProcessId> Population::ownerOf(Address address) const
{
    const auto after = std::ranges::upper_bound(members_, address, {}, &Member::base) - members_.begin();
    return after == 0 ? std::nullopt : std::optional(static_cast<ProcessId>(after - 1));
}

const Storage::Cell& Population::cellAt(Address address) const
{
    const auto owner = ownerOf(address);
    return owner ? codeOf(*owner).own.cells[address - baseOf(*owner)] : model_->program.global.cells[address];
}

std::string Population::nameOfCell(Address address) const
{
    const auto owner = ownerOf(address);
    return owner ? nameOf(*owner) + "." + codeOf(*owner).own.nameOf(address - baseOf(*owner))
                 : model_->program.global.nameOf(address);
}

std::string Population::nameOfArray(Address address) const
{
    const auto owner = ownerOf(address);
    return owner ? nameOf(*owner) + "." + codeOf(*owner).own.nameOfArray(address - baseOf(*owner))
                 : model_->program.global.nameOfArray(address);
}

std::string Population::textOf(Address address, Datum value) const
{
    const Type::Kind kind = cellAt(address).kind;
    if (kind == Type::Kind::Process)
        return value == 0 ? "none" : nameOf(static_cast<ProcessId>(value - 1));
    return kind != Type::Kind::Boolean ? std::to_string(value) : value != 0 ? "true" : "false";
}

std::vector<Datum> Population::initialMemory() const
{
    std::vector<Datum> memory;
    memory.reserve(static_cast<std::size_t>(cellCount_));
    for (const Storage::Cell& cell : model_->program.global.cells)
        memory.push_back(cell.initial);
    for (const Member& member : members_)
        for (const Storage::Cell& cell : member.code->own.cells)
            memory.push_back(cell.initial);
    return memory;
}

} // namespace slotwise
