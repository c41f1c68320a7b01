// Guesses why a search grew too large, so that the user knows which constant to change. It knows two causes: a
// short cycle that runs many times within a long time-out, and two cycles whose common period is long. No verdict
// rests on it.
#include "engine/portfolio/workload.h"

#include "engine/transform/unfolding/unfolding.h"

#include <numeric>
#include <ranges>

namespace slotwise {
namespace {

/// From here on a ratio is worth naming.
constexpr std::int64_t tellingRatio = 20;
constexpr std::uint64_t workForACause = 200'000;

/// An edge that resets a clock which has reached some value, and can come round again.
struct Tick {
    EdgeId edge = 0;
    ClockId clock = 0;
    std::int64_t period = 0;
};

class CauseFinder {
public:
    CauseFinder(const Automaton& automaton, const Model& original, Budget& budget)
        : automaton_(automaton), original_(original), budget_(budget), leaving_(automaton.locations.size())
    {
        for (const TimedEdge& edge : automaton.edges)
            leaving_[edge.source].push_back(&edge);
        for (EdgeId id = 0; id < automaton.edges.size(); ++id)
            for (const ClockAtom& atom : automaton.edges[id].guard)
                if (!atom.minus && boundsBelow(atom.relation) && atom.bound > 0 &&
                    automaton.edges[id].resetsClock(atom.clock))
                    ticks_.push_back({id, atom.clock, atom.bound});
        std::ranges::sort(ticks_, {}, &Tick::period);
    }

    std::optional<Message> tickBesideTimeOut()
    {
        std::optional<Message> cause;
        std::int64_t ratio = tellingRatio - 1;
        for (const Tick& tick : ticks_) {
            for (ClockId clock = 0; clock < automaton_.clocks.size(); ++clock) {
                const std::int64_t timeOut = greatestAround(tick, clock).value_or(0);
                if (timeOut / tick.period <= ratio)
                    continue;
                ratio = timeOut / tick.period;
                cause = Message::tr("Much of the work comes from the clock '%1', which ticks after %2, beside "
                                    "'%3', which counts to %4.")
                            .arg(automaton_.clocks[tick.clock])
                            .arg(named(tick.period))
                            .arg(automaton_.clocks[clock])
                            .arg(named(timeOut));
            }
        }
        return cause;
    }

    std::optional<Message> cyclesOutOfStep()
    {
        std::set<std::int64_t> periods;
        for (const Tick& tick : ticks_)
            if (greatestAround(tick, std::nullopt))
                periods.insert(tick.period);
        for (const std::int64_t longer : periods | std::views::reverse)
            for (const std::int64_t shorter : periods | std::views::reverse)
                if (shorter < longer && shorter / std::gcd(shorter, longer) >= tellingRatio)
                    return Message::tr(
                               "Much of the work comes from cycles of %1 and of %2, which seldom fall into step.")
                        .arg(named(shorter))
                        .arg(named(longer));
        return std::nullopt;
    }

private:
    /// What `clock` is compared with after the tick. Nothing unless the tick can come round without its reset.
    std::optional<std::int64_t> greatestAround(const Tick& tick, std::optional<ClockId> clock)
    {
        const TimedEdge& own = automaton_.edges[tick.edge];
        std::int64_t greatest = 0;
        const auto note = [&](const Constraint& atoms) {
            for (const ClockAtom& atom : atoms)
                greatest = std::max<std::int64_t>(greatest, atom.clock == clock ? atom.bound : 0);
        };
        std::set seen{own.target};
        for (std::vector open{own.target}; !open.empty();) {
            const LocationId location = open.back();
            open.pop_back();
            note(automaton_.locations[location].invariant);
            for (const TimedEdge* edge : leaving_[location]) {
                budget_.spend();
                note(edge->guard);
                if (!edge->resetsClock(clock) && seen.insert(edge->target).second)
                    open.push_back(edge->target);
            }
        }
        return seen.contains(own.source) && !own.resetsClock(clock) ? std::optional(greatest) : std::nullopt;
    }

    std::string named(std::int64_t value) const
    {
        for (const auto& [name, constant] : original_.constants)
            if (constant == value)
                return name + " = " + std::to_string(value);
        return std::to_string(value);
    }

    const Automaton& automaton_;
    const Model& original_;
    Budget& budget_;
    std::vector<std::vector<const TimedEdge*>> leaving_;
    std::vector<Tick> ticks_;
};

} // namespace

Message withItsCause(Message limit, const Model& model)
{
    std::optional<Message> cause;
    Budget budget = Budget().withinWork(workForACause);
    interruptionOf([&] {
        const auto unfolded = model.isGeneral() ? unfold(model, Unfolding::Start::Several, budget).model : nullptr;
        CauseFinder finder((unfolded ? *unfolded : model).automaton(), model, budget);
        cause = finder.tickBesideTimeOut();
        cause = cause ? cause : finder.cyclesOutOfStep();
    });
    return cause ? Message::tr("%1 %2").arg(std::move(limit)).arg(std::move(*cause)) : limit;
}

} // namespace slotwise
