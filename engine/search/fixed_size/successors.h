#pragma once

#include "engine/search/fixed_size/symmetry.h"
#include "engine/search/trace/outcome.h"

#include <deque>

namespace slotwise {

/// Holds exactly where `test` does not.
inline Difference opposite(Difference test)
{
    return {test.right, test.left, complement(test.bound)};
}

/// Lists the steps of a general network that its guards allow, and takes them. No time passes here.
class Successors {
public:
    struct Part {
        ProcessId process = 0;
        const CompiledNetwork::Arc* arc = nullptr;
        std::uint32_t selection = 0;
    };

    /// The step that is being visited. The machine has the clocks that it sets.
    struct Taken {
        std::vector<Part> parts;
        std::vector<Difference> tests; ///< all that it asks of the clocks, on the zone before it
    };

    /// Gets the state after the step, laid out but with no invariant imposed. Returns false to stop.
    using Visit = std::function<bool(SymbolicState&)>;

    /// All must outlive it.
    Successors(CompiledNetwork& network, ClockBounds& bounds, Symmetry& symmetry, Remarks& remarks, Budget& budget);

    /// Always in the same order.
    void forEach(SymbolicState& from, const Visit& visit);
    const Taken& taken() const { return taken_; }
    const std::vector<Machine::ClockSetting>& settings() const { return machine_.clockSettings(); }

    /// What a test on the state that is being visited asks of the one before the step.
    Difference before(Difference test) const;

    /// Adds what `guard` asks of the zone of `state`. Nothing on a fault; false if the data fail it.
    std::optional<bool> evaluate(const CompiledNetwork::Guard& guard, const SymbolicState& state,
                                 const Machine::Context& context, std::vector<Difference>& tests);
    bool evaluate(const CompiledNetwork::Test& test, const SymbolicState& state, const Machine::Context& context,
                  std::vector<Difference>& tests);
    [[gnu::always_inline]] void addPlainTests(const CompiledNetwork::Guard& guard, const SymbolicState& state,
                                              ProcessId process, std::vector<Difference>& tests) const
    {
        const ClockIndex* const shared = state.indices.data();
        const ClockIndex* const own = shared + population_.baseOf(process);
        for (const auto& [clock, isOwn, isUpper, isStrict, bound] : guard.plain) {
            const ClockIndex index = (isOwn ? own : shared)[clock];
            Difference& test = tests.emplace_back();
            (isUpper ? test.left : test.right) = index;
            test.bound = isStrict ? lessThan(bound) : atMost(bound);
        }
    }
    bool canUseUrgentChannel(SymbolicState& state);
    /// Of the machine's last fault, which kept a step on `edge` from being taken.
    void noteFault(EdgeId edge, ProcessId process);
    /// If the step that is being visited is a reliable broadcast, and a receiver is certain to break its invariant.
    void noteBlockingReceiver();

private:
    struct Offer : Part {
        Address channel = 0;
        Edge::Role role = Edge::Role::Alone;

        bool receivesFrom(const Offer& sender) const
        {
            return role == Edge::Role::Receive && channel == sender.channel && process != sender.process;
        }
    };

    /// A receiver of the broadcast at hand that the data allow. Its tests are a stretch of `receptionTests_`.
    struct Reception : Part {
        std::size_t firstTest = 0;
        std::size_t testCount = 0;
    };

    /// Which of its receptions a process takes; one past the last if it does not hear.
    struct Heard {
        ProcessId process = 0;
        std::size_t choice = 0;
    };

    using Tests = std::span<const Difference>;

    Machine::Context contextOf(SymbolicState& state, const Part& part, std::optional<ProcessId> peer) const;
    bool passes(SymbolicState& state, const Part& part, std::optional<ProcessId> peer,
                std::vector<Difference>& tests);
    void countOccupants(const SymbolicState& state);
    bool passesAtOnce(const CompiledNetwork::Arc& arc, const Datum* cells, ProcessId process) const;
    void collect(SymbolicState& state, bool urgentOnly, std::vector<Offer>& offers);
    void collectReceivers(const SymbolicState& state, std::vector<Offer>& offers);
    bool isCommitted(ProcessId process) const;
    bool takesPart(ProcessId process) const;
    bool standsIn(ProcessId process) const { return twins_[process] != process && !takesPart(twins_[process]); }
    void dropTestsFrom(std::size_t first)
    {
        taken_.tests.erase(taken_.tests.begin() + static_cast<std::ptrdiff_t>(first), taken_.tests.end());
    }
    bool isExcluded(const Part& part) const;
    /// Narrows the zone by the tests from `first` on, calls `then` if something is left, and takes them back.
    void narrowed(std::size_t first, const auto& then);
    void joined(const Part& part, std::optional<ProcessId> peer, const auto& then);
    void withoutAny(std::span<const Tests> guards, const auto& then);

    void lead(const Offer& offer);
    void fillRule(const std::vector<EdgeId>& members);
    void shakeHands(const Offer& sender);
    void broadcast(const Offer& sender);
    void hear(std::size_t first, std::optional<Heard> previous);
    bool orderMatters(std::size_t first, std::size_t end) const;
    void update(std::size_t part);
    std::vector<Datum> progressAfter(std::size_t part) const;
    void updateInAnyOrder(std::size_t part, std::size_t end);
    bool run(std::size_t part);
    void react(std::size_t event);
    void takeObserverEdges(std::size_t event, std::span<const EdgeId> edges);
    bool reactsTo(const Observer& observer, EdgeId edge, const Part& part) const;
    void finish();

    CompiledNetwork& network_;
    Machine& machine_;
    const Population& population_;
    ClockBounds& bounds_;
    Symmetry& symmetry_;
    Remarks& remarks_;
    Budget& budget_;

    SymbolicState* from_ = nullptr;
    const Visit* visit_ = nullptr;
    bool stopped_ = false;
    bool committed_ = false;
    std::vector<ProcessId> occupants_; ///< by location
    std::vector<Datum> counted_;       ///< the locations of those
    std::vector<ProcessId> twins_;
    std::vector<Offer> offers_;
    std::vector<Offer> urgentOffers_;
    std::vector<Address> channels_;     ///< on which somebody sends
    std::vector<Reception> receptions_; ///< by process
    std::vector<Difference> receptionTests_;
    std::deque<Zone> zones_; ///< ever narrower
    std::vector<const Zone*> narrowest_;
    Taken taken_;
    SymbolicState updated_;
    SymbolicState next_;
    std::set<std::vector<Datum>> orderings_; ///< where the receivers of this step have been, in any order
    std::vector<ClockIndex> sources_;
    std::vector<Difference> unused_;
};

/// Adds `clock - minus ~ bound`.
void addDifferences(auto& into, ClockIndex clock, ClockIndex minus, Relation relation, std::int64_t bound)
{
    const auto make = isStrict(relation) ? lessThan : atMost;
    if (boundsAbove(relation))
        into.push_back({clock, minus, make(bound)});
    if (boundsBelow(relation))
        into.push_back({minus, clock, make(-bound)});
}

inline Machine::Context Successors::contextOf(SymbolicState& state, const Part& part,
                                              std::optional<ProcessId> peer) const
{
    const EdgeCode& code = *part.arc->source;
    for (std::size_t i = 0; i < code.select.size(); ++i)
        state.cells[code.select[i].cell] = code.chosen(part.selection, i);
    return {.cells = state.cells.data(), .self = part.process, .peer = peer};
}

void Successors::narrowed(std::size_t first, const auto& then)
{
    const Zone& zone = *narrowest_.back();
    const auto tests = std::span(taken_.tests).subspan(first);
    const auto excludes = [&](const Difference& test) {
        return sum(test.bound, zone.at(test.right, test.left)) < atMost(0);
    };
    const auto narrows = [&](const Difference& test) { return test.bound < zone.at(test.left, test.right); };
    if (!stopped_ && std::ranges::none_of(tests, narrows)) {
        then();
    } else if (!stopped_ && std::ranges::none_of(tests, excludes)) {
        if (zones_.size() < narrowest_.size())
            zones_.emplace_back();
        Zone& part = zones_[narrowest_.size() - 1] = zone;
        budget_.spend(1 + zone.bounds().size() / 64);
        narrowest_.push_back(&part);
        if (part.constrain(tests))
            then();
        narrowest_.pop_back();
    }
    dropTestsFrom(first);
}

/// Calls `then` on each of some disjoint zones that together are where all of the guards fail.
void Successors::withoutAny(std::span<const Tests> guards, const auto& then)
{
    if (guards.empty()) {
        then();
        return;
    }
    const Tests guard = guards[0];
    for (std::size_t failing = 0; failing < guard.size(); ++failing) {
        if (narrowest_.back()->at(guard[failing].left, guard[failing].right) <= guard[failing].bound)
            continue; // it holds in all of the zone
        const std::size_t first = taken_.tests.size();
        std::ranges::copy(guard.first(failing), std::back_inserter(taken_.tests));
        taken_.tests.push_back(opposite(guard[failing]));
        narrowed(first, [&] { withoutAny(guards.subspan(1), then); });
    }
}

} // namespace slotwise
