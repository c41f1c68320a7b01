#include "engine/search/trace/timed_path.h"

#include "engine/base/assertion.h"
#include "engine/search/trace/schedule.h"

namespace slotwise {

std::set<ClockAtom> TimedPath::diagonals() const
{
    std::set<ClockAtom> all;
    const auto collect = [&](const Constraint& atoms) {
        std::ranges::copy_if(atoms, std::inserter(all, all.end()),
                             [](const ClockAtom& atom) { return atom.minus.has_value(); });
    };
    for (const Stay& stay : stays)
        collect(stay.invariant);
    for (const Jump& jump : jumps)
        collect(jump.guard);
    collect(atEnd);
    return all;
}

// The path becomes an automaton that is one line. A clock that is set to n is reset, and its bounds are n less.
std::optional<std::vector<Rational>> timesOf(const TimedPath& path, SlotRange end, Budget& budget)
{
    ASSERT(path.stays.size() == path.jumps.size() + 1);
    Automaton line;
    std::map<ClockId, ClockId> numbers;
    std::map<ClockId, std::int64_t> offsets;
    const auto numberOf = [&](ClockId clock) {
        return numbers.emplace(clock, static_cast<ClockId>(numbers.size())).first->second;
    };
    const auto translated = [&](Constraint atoms) {
        for (ClockAtom& atom : atoms) {
            const std::int64_t bound = atom.bound - offsets[atom.clock] + (atom.minus ? offsets[*atom.minus] : 0);
            if (std::abs(bound) > std::numeric_limits<Constant>::max())
                throw Interrupted(Message::tr("This is beyond the limit of 100,000,000 for constants."));
            atom = {.clock = numberOf(atom.clock),
                    .minus = atom.minus ? std::optional(numberOf(*atom.minus)) : std::nullopt,
                    .relation = atom.relation,
                    .bound = static_cast<Constant>(bound)};
        }
        return atoms;
    };
    std::vector<Waypoint> points;
    for (LocationId i = 0; i < path.stays.size(); ++i) {
        line.locations.push_back({{}, translated(path.stays[i].invariant)});
        if (i == path.jumps.size())
            break;
        TimedEdge& edge = line.edges.emplace_back(TimedEdge{{i, i + 1}, translated(path.jumps[i].guard)});
        for (const auto& [clock, value] : path.jumps[i].settings) {
            edge.resets.push_back(numberOf(clock));
            offsets[clock] = value;
        }
        points.push_back({.during = {0, endOfTime}, .edge = i, .together = path.stays[i].urgent});
    }
    points.push_back({.during = end, .together = path.stays.back().urgent, .condition = translated(path.atEnd)});
    line.clocks.resize(numbers.size());
    if (!Scheduler({&line}, budget).schedule({0}, points))
        return std::nullopt;
    std::vector<Rational> times;
    times.reserve(points.size());
    for (const Waypoint& point : points)
        times.push_back(point.time.value());
    return times;
}

} // namespace slotwise
