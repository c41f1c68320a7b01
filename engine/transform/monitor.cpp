#include "engine/transform/monitor.h"

#include <algorithm>

namespace slotwise {
namespace {

constexpr std::size_t mostBatches = 64;

/// What must be shown of a position, with the negations pushed to the events. A *release* is an until that is
/// false: its second operand holds throughout its interval, up to a position at which its first does.
struct Duty {
    enum class Kind : std::uint8_t { Letter, All, Any, Until, Release };

    Kind kind = Kind::Letter;
    const Temporal* source = nullptr;
    bool positive = true;
    std::vector<std::size_t> operands = {}; ///< they come later in the list
    ClockId firstClock = 0;
    std::uint8_t room = 0; ///< for batches
};

/// The pending instances of one duty, in batches that are timed together (Alur, Feder and Henzinger, 1996). Each
/// has a clock for its oldest and one for its youngest, and they lie in a ring.
struct Batches {
    std::uint8_t first = 0;
    std::uint8_t count = 0;

    auto operator<=>(const Batches&) const = default;
};

bool isTrueOf(const Temporal& formula, const FiredAtom& event)
{
    const auto holds = [&](const Temporal& operand) { return isTrueOf(operand, event); };
    return formula.kind == Temporal::Kind::Event ? formula.event == event
           : formula.kind == Temporal::Kind::Not ? !holds(formula.operands[0])
           : formula.kind == Temporal::Kind::Or  ? std::ranges::any_of(formula.operands, holds)
                                                 : std::ranges::all_of(formula.operands, holds);
}

class MonitorBuilder {
public:
    MonitorBuilder(const Temporal& formula, const Model& model, Budget& budget) : budget_(budget)
    {
        add(formula, false, true);
        for (const InstanceId process : formula.processes()) {
            std::set<std::string> labels{""};
            for (EdgeId id = 0; id < model.edges.size(); ++id)
                if (model.program.instantiations[instantiationIn(process)].hasEdge(id) &&
                    labels.insert(model.edges[id].label).second)
                    events_.push_back({model.edges[id].label, process});
        }
    }

    /// Its first location stands for all ways to begin. Its second is where a wrong guess ends, since an observer
    /// without an enabled edge would stay put.
    Formula build(std::uint32_t index)
    {
        observer_.name = "@mitl";
        observer_.locations = {{{.name = "start", .initial = true}}, {{.name = "lost"}}};
        Formula target{Formula::Connective::Or};
        Reading start{.pending = State(duties_.size()), .owed = std::vector<bool>(duties_.size())};
        start.owed[0] = true;
        std::set<State> firsts;
        read(start, 0, {}, [&](const Reading& done) { firsts.insert(done.pending); });
        for (const State& state : firsts)
            open_.emplace_back(0, state);
        while (!open_.empty()) {
            const auto [location, state] = std::move(open_.back());
            open_.pop_back();
            addEdges(location, state);
            if (std::optional<Formula> end = endIn(state, location, index))
                target.operands.push_back(std::move(*end));
        }
        return target;
    }

    Observer observer() { return std::move(observer_); }

private:
    using State = std::vector<Batches>;

    /// One way to take a position, as far as it is chosen.
    struct Reading {
        State pending;
        std::vector<bool> owed; ///< by this position
        Constraint guard = {};
        std::vector<ClockId> resets = {};
    };
    using Visit = std::function<void(const Reading&)>;

    /// `isOnce`: at most one position ever owes it.
    std::size_t add(const Temporal& formula, bool positive, bool isOnce)
    {
        if (formula.kind == Temporal::Kind::Not)
            return add(formula.operands[0], !positive, isOnce);
        const std::size_t index = duties_.size();
        Duty duty{.source = &formula, .positive = positive};
        if (formula.kind == Temporal::Kind::Until) {
            duty.kind = positive ? Duty::Kind::Until : Duty::Kind::Release;
            duty.firstClock = static_cast<ClockId>(observer_.clocks.size());
            duty.room = isOnce ? 1 : roomFor(formula.interval, positive);
            for (int i = 0; i < 2 * duty.room; ++i)
                observer_.clocks.push_back("w" + std::to_string(observer_.clocks.size() + 1));
        } else if (!formula.isPropositional()) {
            duty.kind = (formula.kind == Temporal::Kind::And) == positive ? Duty::Kind::All : Duty::Kind::Any;
        }
        duties_.push_back(duty);
        for (std::size_t i = 0; i < formula.operands.size() && duty.kind != Duty::Kind::Letter; ++i) {
            const bool isRepeated = formula.kind == Temporal::Kind::Until && (i == 0) == positive;
            const std::size_t operand = add(formula.operands[i], positive, isOnce && !isRepeated);
            duties_[index].operands.push_back(operand);
        }
        return index;
    }

    // The batches of a release begin more than the interval's length apart, and every other one of an until can.
    static std::uint8_t roomFor(const Interval& interval, bool isUntil)
    {
        if (!interval.high || interval.beginsAtOnce())
            return 1;
        const auto room =
            static_cast<std::size_t>(*interval.high / (*interval.high - interval.low) + 1) * (isUntil ? 2 : 1) +
            (isUntil ? 0 : 1);
        if (room > mostBatches)
            throw Interrupted(
                Message::tr("The interval %1 is too narrow for how late it begins.").arg(interval.text()));
        return static_cast<std::uint8_t>(room);
    }

    static ClockId oldestOf(const Duty& duty, Batches batches, std::size_t batch)
    {
        return duty.firstClock + 2 * static_cast<ClockId>((batches.first + batch) % duty.room);
    }

    static ClockId youngestOf(const Duty& duty, Batches batches, std::size_t batch)
    {
        return oldestOf(duty, batches, batch) + 1;
    }

    static Reading tested(Reading reading, ClockId clock, Relation relation, std::optional<Constant> bound)
    {
        if (bound && (relation != Relation::AtLeast || *bound > 0))
            reading.guard.push_back({clock, {}, relation, *bound});
        return reading;
    }

    static Reading without(Reading reading, std::size_t index, const Duty& duty, std::size_t count)
    {
        Batches& batches = reading.pending[index];
        batches.count = static_cast<std::uint8_t>(batches.count - count);
        batches.first = static_cast<std::uint8_t>(batches.count == 0 ? 0 : (batches.first + count) % duty.room);
        return reading;
    }

    /// Whether the event meets the duty, if that is a letter.
    std::optional<bool> letter(std::size_t index, const FiredAtom& event) const
    {
        const Duty& duty = duties_[index];
        return duty.kind == Duty::Kind::Letter ? std::optional(isTrueOf(*duty.source, event) == duty.positive)
                                               : std::nullopt;
    }

    void owing(Reading reading, std::size_t index, const FiredAtom& event, const Visit& visit) const
    {
        reading.owed[index] = true;
        if (letter(index, event) != false)
            visit(reading);
    }

    /// Of the duties from `index` on.
    void read(const Reading& reading, std::size_t index, const FiredAtom& event, const Visit& visit)
    {
        budget_.spend(1 + duties_.size() / 4);
        if (index == duties_.size()) {
            visit(reading);
            return;
        }
        const Duty& duty = duties_[index];
        const Visit goOn = [&](const Reading& next) { read(next, index + 1, event, visit); };
        const Visit admit = [&](const Reading& next) { next.owed[index] ? begin(next, index, goOn) : goOn(next); };
        if (duty.kind >= Duty::Kind::Until && reading.pending[index].count == 0) {
            admit(reading);
        } else if (duty.kind >= Duty::Kind::Until) {
            duty.kind == Duty::Kind::Until ? serveUntil(reading, index, event, admit)
                                           : serveRelease(reading, index, event, admit);
        } else if (!reading.owed[index] || letter(index, event) == true ||
                   (duty.kind == Duty::Kind::Any && std::ranges::any_of(duty.operands, [&](std::size_t each) {
                        return letter(each, event) == true;
                    }))) {
            goOn(reading);
        } else if (duty.kind == Duty::Kind::All) {
            Reading next = reading;
            for (const std::size_t operand : duty.operands)
                next.owed[operand] = true;
            goOn(next);
        } else {
            for (const std::size_t operand : duty.operands)
                owing(reading, operand, event, goOn);
        }
    }

    /// This position may settle the oldest batch. Those that are left need the first operand here.
    void serveUntil(const Reading& reading, std::size_t index, const FiredAtom& event, const Visit& visit) const
    {
        const Duty& duty = duties_[index];
        const Interval& interval = duty.source->interval;
        const Batches batches = reading.pending[index];
        const Visit keep = [&](const Reading& next) {
            next.pending[index].count == 0 ? visit(next) : owing(next, duty.operands[0], event, visit);
        };
        const Reading inTime = tested(reading, oldestOf(duty, batches, 0), interval.fromAbove(), interval.high);
        owing(without(tested(inTime, youngestOf(duty, batches, 0), interval.fromBelow(), interval.low), index, duty,
                      1),
              duty.operands[1], event, keep);
        if (!interval.beginsAtOnce() || letter(duty.operands[1], event) != true)
            keep(inTime);
    }

    /// Some batches have run out. The next may have begun, and then needs the second operand here.
    void serveRelease(const Reading& reading, std::size_t index, const FiredAtom& event, const Visit& visit) const
    {
        const Duty& duty = duties_[index];
        const Interval& interval = duty.source->interval;
        const Batches batches = reading.pending[index];
        const Visit mayRelease = [&](const Reading& next) {
            owing(without(next, index, duty, next.pending[index].count), duty.operands[0], event, visit);
            if (letter(duty.operands[0], event) != true)
                visit(next);
        };
        for (std::size_t over = 0; over <= (interval.high ? batches.count : 0); ++over) {
            Reading next = without(reading, index, duty, over);
            if (over > 0)
                next = tested(next, youngestOf(duty, batches, over - 1), negated(interval.fromAbove()).value(),
                              interval.high);
            if (over == batches.count) {
                visit(next);
                continue;
            }
            next = tested(next, youngestOf(duty, batches, over), interval.fromAbove(), interval.high);
            const bool isHarmless = letter(duty.operands[1], event) == true;
            owing(isHarmless ? next
                             : tested(next, oldestOf(duty, batches, over), interval.fromBelow(), interval.low),
                  duty.operands[1], event, mayRelease);
            if (!isHarmless && !interval.beginsAtOnce())
                mayRelease(tested(next, oldestOf(duty, batches, over), negated(interval.fromBelow()).value(),
                                  interval.low));
        }
    }

    /// A new instance joins the youngest batch, or opens one. A release joins exactly if their intervals meet.
    void begin(const Reading& reading, std::size_t index, const Visit& visit) const
    {
        const Duty& duty = duties_[index];
        const Interval& interval = duty.source->interval;
        const Batches batches = reading.pending[index];
        const bool isRelease = duty.kind == Duty::Kind::Release;
        const auto length = duty.room > 1 ? std::optional(interval.high.value() - interval.low) : std::nullopt;
        const Relation meets =
            isRelease && interval.isOpenBelow && interval.isOpenAbove ? Relation::Less : Relation::AtMost;
        Reading opened = reading;
        if (batches.count > 0) {
            const ClockId youngest = youngestOf(duty, batches, batches.count - 1U);
            Reading joined = tested(reading, isRelease ? youngest : youngest - 1, meets, length);
            joined.resets.push_back(youngest);
            visit(joined);
            opened = tested(opened, youngest, negated(meets).value(), isRelease ? length : std::nullopt);
        }
        if (batches.count == duty.room)
            return;
        opened.resets.insert(opened.resets.end(),
                             {oldestOf(duty, batches, batches.count), youngestOf(duty, batches, batches.count)});
        ++opened.pending[index].count;
        visit(opened);
    }

    /// A certificate speaks of it, so it must not depend on the model.
    std::string nameOf(const State& state) const
    {
        std::string name = "pending";
        for (std::size_t i = 0; i < state.size(); ++i)
            if (duties_[i].room > 0)
                name += '_' + std::to_string(state[i].count) + '@' + std::to_string(state[i].first);
        return name;
    }

    void addEdges(LocationId location, const State& state)
    {
        for (const FiredAtom& event : events_) {
            const auto addEdge = [&](LocationId target, const Reading& done) {
                observer_.edges.push_back({{location, target, event.label}, done.guard, done.resets});
                observer_.watched.push_back(event.by.value());
            };
            bool isTotal = false;
            read({.pending = state, .owed = std::vector<bool>(duties_.size())}, 0, event, [&](const Reading& done) {
                const auto [entry, isNew] =
                    locations_.emplace(done.pending, static_cast<LocationId>(observer_.locations.size()));
                if (isNew) {
                    observer_.locations.push_back({{.name = nameOf(done.pending)}});
                    open_.emplace_back(entry->second, done.pending);
                }
                addEdge(entry->second, done);
                isTotal = isTotal || done.guard.empty();
            });
            if (!isTotal)
                addEdge(1, {});
        }
    }

    /// No until is pending, and each release has run out.
    std::optional<Formula> endIn(const State& state, LocationId location, std::uint32_t observer) const
    {
        Formula all{.operands = {{NamedAtom{NamedAtom::Owner::Observer, observer, location}}}};
        for (std::size_t i = 0; i < state.size(); ++i) {
            const Interval& interval = duties_[i].source->interval;
            if (state[i].count == 0)
                continue;
            if (duties_[i].kind == Duty::Kind::Until || !interval.high)
                return std::nullopt;
            all.operands.push_back({NamedAtom{NamedAtom::Owner::Observer, observer,
                                              ClockAtom{youngestOf(duties_[i], state[i], state[i].count - 1U),
                                                        {},
                                                        negated(interval.fromAbove()).value(),
                                                        *interval.high}}});
        }
        return all;
    }

    Budget& budget_;
    std::vector<Duty> duties_;
    std::vector<FiredAtom> events_;
    Observer observer_;
    std::map<State, LocationId> locations_;
    std::vector<std::pair<LocationId, State>> open_;
};

} // namespace

Formula addMonitor(const Temporal& formula, Model& model, Budget& budget)
{
    MonitorBuilder builder(formula, model, budget);
    Formula target = builder.build(static_cast<std::uint32_t>(model.observers.size()));
    model.observers.push_back(builder.observer());
    return target;
}

} // namespace slotwise
