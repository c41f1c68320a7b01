// Carries out a step whose guards have passed: runs its updates, and makes the zone of the next state.
//
// Receivers of one instantiation update in any order, so each order that can make a difference is tried. The next
// zone has only the clocks that matter there. Each of those was set by the step or mattered before it, as
// ClockBounds sees to.

#include "engine/search/fixed_size/successors.h"

namespace slotwise {

/// Among these receivers, which are of one instantiation.
bool Successors::orderMatters(std::size_t first, std::size_t end) const
{
    const auto parts = std::span(taken_.parts).subspan(first, end - first);
    const auto isWatched = [&](const Part& part) { return part.arc->isWatched && network_.isNamed(part.process); };
    if (std::ranges::count_if(parts, isWatched) > 1)
        return true;
    const auto writer = std::ranges::find_if(parts, [](const Part& part) { return part.arc->writesShared; });
    if (writer == parts.end())
        return false;
    const auto conflicts = [&](const Part& part) {
        const bool doesTheSame =
            part.arc == writer->arc && part.selection == writer->selection && part.arc->isAnonymous;
        const bool usesShared = part.arc->readsShared || part.arc->writesShared;
        return &part != &*writer && usesShared && !doesTheSame;
    };
    return std::ranges::any_of(parts, conflicts);
}

bool Successors::run(std::size_t index)
{
    const std::vector<Part>& parts = taken_.parts;
    const Part& part = parts[index];
    const bool isHandshake =
        part.arc->edge->role == Edge::Role::Send && part.arc->edge->channel == ChannelKind::Handshake;
    std::optional<ProcessId> peer;
    if (index > 0)
        peer = parts[0].process;
    else if (isHandshake)
        peer = parts[1].process;
    for (const auto& [flag, by] : part.arc->events)
        updated_.cells[flag] |= by.value_or(part.process) == part.process ? 1 : 0;
    if (const auto& resets = part.arc->resets) {
        for (const auto& [clock, isOwn, value] : *resets)
            machine_.clockSettings().push_back({clock + (isOwn ? population_.baseOf(part.process) : 0), value});
        return true;
    }
    if (machine_.run(part.arc->update, contextOf(updated_, part, peer)))
        return true;
    noteFault(part.arc->id, part.process);
    return false;
}

/// Runs the updates from that of `index` on, in each order that can make a difference.
void Successors::update(std::size_t index)
{
    std::vector<Part>& parts = taken_.parts;
    std::vector<Machine::ClockSetting>& settings = machine_.clockSettings();
    if (index == 0) {
        if (committed_ && std::ranges::none_of(parts, [&](const Part& part) { return isCommitted(part.process); }))
            return;
        updated_.cells = from_->cells;
        for (const Part& part : parts)
            updated_.cells[network_.locationOf(part.process)] = static_cast<Datum>(part.arc->edge->target);
        settings.clear();
        if (!orderings_.empty())
            orderings_.clear();
        budget_.spend(updated_.cells.size() / 64);
    }
    for (std::size_t end = index; index < parts.size(); index = end) {
        const bool receives = parts[index].arc->edge->role == Edge::Role::Receive;
        const InstantiationId sort = population_.instantiationOf(parts[index].process);
        for (++end; receives && end < parts.size() && population_.instantiationOf(parts[end].process) == sort;)
            ++end;
        if (end - index > 1 && orderMatters(index, end)) {
            updateInAnyOrder(index, end);
            return;
        }
        for (std::size_t part = index; part < end; ++part)
            if (!run(part))
                return;
    }
    if (std::ranges::any_of(parts, [](const Part& part) { return part.arc->isWatched; }))
        react(0);
    else
        finish();
}

/// All that tells apart two orders of the parts up to `index`, once those have run.
std::vector<Datum> Successors::progressAfter(std::size_t index) const
{
    const std::vector<Part>& parts = taken_.parts;
    std::vector<Datum> reached = updated_.cells;
    for (Address cell = 0; cell < population_.model().program.global.size(); ++cell)
        if (!population_.cellAt(cell).isData()) // a scratch cell holds whatever an earlier step left there
            reached[cell] = 0;
    std::map<Address, Datum> clocks;
    for (const auto [clock, value] : machine_.clockSettings())
        clocks[clock] = value;
    for (std::size_t done = 0; done <= index; ++done) {
        reached[network_.locationOf(parts[done].process)] = -1;
        if (!network_.watchers().empty() && network_.isNamed(parts[done].process))
            reached.push_back(-1 - static_cast<Datum>(parts[done].process));
    }
    for (const auto& [clock, value] : clocks)
        reached.insert(reached.end(), {clock, value});
    return reached;
}

/// Each of the parts up to `end` takes the place `index` in turn. Orders that have led to the same place go on
/// once.
void Successors::updateInAnyOrder(std::size_t index, std::size_t end)
{
    std::vector<Part>& parts = taken_.parts;
    std::vector<Machine::ClockSetting>& settings = machine_.clockSettings();
    const std::vector<Datum> before = updated_.cells;
    const std::size_t set = settings.size();
    for (std::size_t next = index; next < end && !stopped_; ++next) {
        std::swap(parts[index], parts[next]);
        updated_.cells = before;
        settings.resize(set);
        budget_.spend(1 + before.size() / 8);
        if (run(index) && orderings_.insert(progressAfter(index)).second)
            update(index + 1);
        std::swap(parts[index], parts[next]);
    }
}

Difference Successors::before(Difference test) const
{
    const auto valueOf = [&](ClockIndex index) {
        Datum value = 0;
        for (const Machine::ClockSetting setting : machine_.clockSettings())
            value = index != 0 && setting.clock == next_.clocks[index] ? setting.value : value;
        return std::int64_t{value};
    };
    return {sources_[test.left], sources_[test.right],
            sum(test.bound, atMost(valueOf(test.right) - valueOf(test.left)))};
}

void Successors::finish()
{
    if (stopped_)
        return;
    const std::vector<Machine::ClockSetting>& settings = machine_.clockSettings();
    next_.cells = updated_.cells;
    if (!from_->origins.empty() || !next_.origins.empty())
        next_.origins = from_->origins;
    next_.layOut(bounds_);
    // A clock that matters now was set, or mattered before.
    sources_.resize(next_.clocks.size());
    for (std::size_t index = 1; index < sources_.size(); ++index)
        sources_[index] = from_->indices[next_.clocks[index]];
    const auto matters = [&](Address clock) {
        return next_.indices[clock] < next_.clocks.size() && next_.clocks[next_.indices[clock]] == clock;
    };
    bool hasValues = false;
    for (const auto [clock, value] : settings) {
        if (matters(clock))
            sources_[next_.indices[clock]] = 0;
        hasValues = hasValues || value != 0;
    }
    next_.zone.gather(*narrowest_.back(), sources_);
    for (auto setting = settings.begin(); hasValues && setting != settings.end(); ++setting)
        if (matters(setting->clock) && std::ranges::find(setting + 1, settings.end(), setting->clock,
                                                         &Machine::ClockSetting::clock) == settings.end())
            next_.zone.shift(next_.indices[setting->clock], setting->value);
    budget_.spend(1 + next_.zone.bounds().size() / 16);
    stopped_ = !(*visit_)(next_);
}

} // namespace slotwise
