// Turns the partners' times into guards on one clock, for the compact summary and for named processes. The times
// are first reduced to their least period and prefix, which changes no set. An edge gets a guard only if it is
// sometimes ready without its partners, and edges with the same partners share one. So the calendar is as exact as
// the timetable.
#include "engine/model/time/calendar.h"

#include "engine/base/budget.h"

#include <algorithm>
#include <limits>
#include <map>
#include <ranges>

namespace slotwise {

Calendar::Calendar(const Automaton& automaton, const Timetable& timetable, std::vector<SlotSet> others)
{
    const Lasso& lasso = timetable.lasso;
    const Partners partners(automaton);
    std::map<std::optional<GateId>, SetId> known; // without a gate: never
    for (EdgeId edge = 0; edge < automaton.edges.size(); ++edge) {
        std::optional<SetId>& gate = gates_.emplace_back();
        const bool everFires = !timetable.fired[edge].empty();
        if (everFires && timetable.fired[edge] == timetable.ready[edge])
            continue;
        const std::optional<GateId> open = everFires ? partners.gateOf(edge) : std::nullopt;
        const auto [entry, isNew] = known.emplace(open, others.size());
        if (isNew)
            others.push_back(open ? timetable.partnerTimes(partners, edge, true).unrolled(lasso, 1) : SlotSet());
        gate = entry->second;
    }

    const PeriodicTimes times(others, {lasso.end(), lasso.length});
    if (std::max(times.prefix, times.period) >= std::numeric_limits<Constant>::max())
        throw Interrupted(
            Message::tr(
                "The times of the partners repeat only after %1, which is too late to compare a clock with.")
                .arg(times.prefix + times.period));
    const Lasso least = times.lasso();
    if (times.settles()) {
        phases_ = {{0, endOfTime}};
        sets_ = {times.sets};
        for (SlotSet& set : sets_[0])
            if (set.contains(least.start))
                set.insert({least.start, endOfTime});
        return;
    }
    if (least.start > 0)
        phases_.push_back({0, least.start - 1});
    phases_.push_back({least.start, least.end() - 1});
    sets_.resize(phases_.size());
    for (PhaseId phase = 0; phase < phases_.size(); ++phase)
        for (const SlotSet& set : times.sets)
            sets_[phase].push_back(set.window(phases_[phase].first, phases_[phase].last + 1));
}

Automaton Calendar::automaton() const
{
    Automaton calendar;
    calendar.clocks = {"t"};
    const auto last = static_cast<PhaseId>(phases_.size() - 1);
    for (PhaseId phase = 0; phase <= last; ++phase) {
        TimedLocation& location = calendar.locations.emplace_back();
        location.name = phase < last ? "prefix" : "period";
        location.initial = phase == 0;
        if (phases_[phase].last == endOfTime)
            continue;
        const auto length = static_cast<Constant>(wholeTime(phases_[phase].last + 1 - phases_[phase].first));
        location.invariant = {{.clock = 0, .minus = {}, .relation = Relation::AtMost, .bound = length}};
        calendar.edges.push_back(
            {{phase, last}, {{.clock = 0, .minus = {}, .relation = Relation::Equal, .bound = length}}, {0}});
    }
    return calendar;
}

} // namespace slotwise
