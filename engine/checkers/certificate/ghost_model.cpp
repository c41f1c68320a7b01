#include "engine/checkers/certificate/ghost_model.h"

#include "engine/transform/as_general.h"

namespace slotwise::proof {
namespace {

/// A template with any count gets `mostRoom` processes; or fewer, down to `leastRoom`, if they would have more
/// cells than `cellsOfARoom`.
constexpr std::int64_t mostRoom = 48;
constexpr std::int64_t leastRoom = 8;
constexpr std::int64_t cellsOfARoom = 100'000;

Model generalModelOf(const Claim& claim)
{
    if (claim.model.isNet())
        throw Refusal(Message::tr("These grounds are not for this kind of network."));
    return claim.model;
}

Sizes roomFor(const Model& model, const NamedParties& parties)
{
    Sizes sizes = parties.leastSizes(model);
    for (InstantiationId processType = 0; processType < sizes.size(); ++processType) {
        const Instantiation& code = model.program.instantiations[processType];
        const std::int64_t room = std::clamp(cellsOfARoom / (1 + code.own.size()), leastRoom, mostRoom);
        sizes[processType] = code.count.value_or(std::max(sizes[processType], static_cast<std::uint32_t>(room)));
    }
    return sizes;
}

} // namespace

GhostModel::GhostModel(const Claim& claim) : GhostModel(generalModelOf(claim), asGeneral(claim.target)) {}

GhostModel::GhostModel(Model general, Formula target)
    : model_(std::move(general)), target_(std::move(target)), parties_(model_, target_),
      population_(model_, roomFor(model_, parties_))
{
    const Storage::Cell clock{.kind = Type::Kind::Clock};
    const Storage::Cell process{.kind = Type::Kind::Process, .range = {0, outsider}};
    const Storage::Cell truth{.kind = Type::Kind::Boolean, .range = {0, 1}};
    add({"@time", clock});
    for (LocationId location = 0; location < model_.locations.size(); ++location)
        add({"@last(" + model_.fullName(location) + ")", process});
    for (const std::uint32_t index : parties_.observers) {
        const Observer& observer = model_.observers[index];
        observers_[index] = add({"@at(" + observer.name + ")",
                                 {.range = {0, static_cast<Datum>(observer.locations.size() - 1)},
                                  .initial = static_cast<Datum>(observer.initialLocation())}});
        for (const std::string& name : observer.clocks)
            add({observer.name + "." + name, clock});
        for (const InstanceId instance : observer.watched)
            if (!watched_.contains(instance))
                watched_[instance] = add({"@watched(" + model_.nameOf(instance) + ")", process});
    }
    firstFlag_ = size();
    for (const FiredAtom& event : target_.events()) {
        if (!flags_.emplace(std::pair(event.label, event.by.has_value()), size()).second)
            continue;
        if (!event.by)
            add({"@fired(" + event.label + ")", truth});
        for (ProcessId by = 0; event.by && by < population_.size(); ++by)
            add({"@fired(" + population_.nameOf(by) + "." + event.label + ")", truth, by});
    }
    for (Address cell = 0; cell < time(); ++cell)
        cells_.emplace_back(&population_.cellAt(cell), population_.ownerOf(cell));
    for (const Ghost& ghost : ghosts_)
        cells_.emplace_back(&ghost.cell, ghost.owner);
}

Address GhostModel::add(Ghost ghost)
{
    ghosts_.push_back(std::move(ghost));
    return size() - 1;
}

Ranges GhostModel::declared(Address cell) const
{
    const Storage::Cell& kind = cellAt(cell);
    Ranges values(kind.range.low, kind.range.high);
    values.add(kind.initial, kind.initial);
    return values;
}

std::string GhostModel::nameOf(Address cell) const
{
    return ghostAt(cell) ? ghostAt(cell)->name : population_.nameOfCell(cell);
}

Address GhostModel::movedTo(Address cell, ProcessId owner) const
{
    const ProcessId from = ownerOf(cell).value();
    return ghostAt(cell) ? cell - static_cast<Address>(from) + static_cast<Address>(owner)
                         : cell - population_.baseOf(from) + population_.baseOf(owner);
}

std::optional<Address> GhostModel::flag(const std::string& label, std::optional<ProcessId> by) const
{
    const auto found = flags_.find({label, by.has_value()});
    return found == flags_.end() ? std::nullopt
                                 : std::optional(found->second + static_cast<Address>(by.value_or(0)));
}

} // namespace slotwise::proof
