#pragma once

#include "engine/search/fixed_size/general_state.h"
#include "engine/search/trace/outcome.h"

#include <deque>

namespace slotwise {

/// Lists the steps of a general network that its guards allow, and takes them. No time passes here.
class GeneralSteps {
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
    using Visit = std::function<bool(GeneralState&)>;

    /// All must outlive it.
    GeneralSteps(CompiledNetwork& network, ClockBounds& bounds, Symmetry& symmetry, Remarks& remarks,
                 Budget& budget);

    /// Always in the same order.
    void forEach(GeneralState& from, const Visit& visit);
    const Taken& taken() const { return taken_; }
    const std::vector<Machine::ClockSetting>& settings() const { return machine_.clockSettings(); }

    /// What a test on the state that is being visited asks of the one before the step.
    Difference before(Difference test) const;

    /// Adds what `guard` asks of the zone of `state`. Nothing on a fault; false if the data fail it.
    std::optional<bool> evaluate(const CompiledNetwork::Guard& guard, const GeneralState& state,
                                 const Machine::Context& context, std::vector<Difference>& tests);
    bool evaluate(const CompiledNetwork::Test& test, const GeneralState& state, const Machine::Context& context,
                  std::vector<Difference>& tests);
    void addPlainTests(const CompiledNetwork::Guard& guard, const GeneralState& state, ProcessId process,
                       std::vector<Difference>& tests) const
    {
        for (const auto& [clock, isOwn, isUpper, isStrict, bound] : guard.plain) {
            const ClockIndex index = state.indices[isOwn ? population_.baseOf(process) + clock : clock];
            const Bound weak = atMost(isUpper ? bound : -std::int64_t{bound});
            tests.push_back({isUpper ? index : 0, isUpper ? 0 : index, isStrict ? weak - 1 : weak});
        }
    }
    bool canUseUrgentChannel(GeneralState& state);
    /// Of the machine's last fault, which kept a step on `edge` from being taken.
    void noteFault(EdgeId edge, ProcessId process);
    /// If the step that is being visited is a reliable broadcast, and a receiver is certain to break its invariant.
    void noteBlockingReceiver();

private:
    struct Offer : Part {
        Address channel = 0;
        Edge::Role role = Edge::Role::Alone;
    };

    /// One process that may hear a broadcast: the receivers that pass on the data, each with its tests.
    struct Hearer {
        ProcessId process = 0;
        std::vector<std::pair<Part, std::vector<Difference>>> ways = {};
        std::size_t chosen = 0; ///< past the end: it does not hear it
    };

    Machine::Context contextOf(GeneralState& state, const Part& part, std::optional<ProcessId> peer) const;
    bool passes(GeneralState& state, const Part& part, std::optional<ProcessId> peer,
                std::vector<Difference>& tests);
    void collect(GeneralState& state, bool urgentOnly, std::vector<Offer>& offers);
    bool takesPart(ProcessId process) const;
    bool standsIn(ProcessId process) const { return twins_[process] != process && !takesPart(twins_[process]); }
    /// Narrows the zone by the tests from `first` on, calls `then` if something is left, and takes them back.
    void narrowed(std::size_t first, const auto& then);
    void joined(const Part& part, std::optional<ProcessId> peer, const auto& then);
    void withoutAny(std::span<const std::vector<Difference>* const> guards, const std::function<void()>& then);

    void lead(const Offer& offer);
    void fillRule(const std::vector<EdgeId>& members);
    void hear(std::size_t hearer);
    bool orderMatters(std::size_t first, std::size_t end) const;
    void update(std::size_t part);
    void updateInAnyOrder(std::size_t part, std::size_t end);
    bool run(std::size_t part);
    void react(std::size_t event);
    void finish();

    CompiledNetwork& network_;
    Machine& machine_;
    const Population& population_;
    ClockBounds& bounds_;
    Symmetry& symmetry_;
    Remarks& remarks_;
    Budget& budget_;

    GeneralState* from_ = nullptr;
    const Visit* visit_ = nullptr;
    bool stopped_ = false;
    bool committed_ = false;
    std::vector<ProcessId> twins_;
    std::vector<Offer> offers_;
    std::vector<Offer> urgentOffers_;
    std::vector<Hearer> hearers_;
    std::deque<Zone> zones_; ///< ever narrower
    std::vector<const Zone*> narrowest_;
    Taken taken_;
    GeneralState updated_;
    GeneralState next_;
    std::set<std::vector<Datum>> orderings_; ///< where the receivers of this step have been, in any order
    std::vector<ClockIndex> sources_;
    std::vector<Difference> unused_;
};

} // namespace slotwise
