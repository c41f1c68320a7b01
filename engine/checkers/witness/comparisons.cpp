// Collects what the clocks of a general network are compared with, for the ceilings of its regions. Bounds are
// terms, so they are worked out in the state at hand. One too many only makes the regions finer; one too few would
// let a loop pass that cannot be repeated. So guards count with every peer, and where the data decide what an
// invariant asks, each step that the data allow is made, whatever the clocks say, to see the invariants after it.

#include "engine/checkers/witness/comparisons.h"

#include "engine/checkers/witness/choice_budget.h"
#include "engine/checkers/witness/receiver_orders.h"
#include "engine/model/effects.h"

#include <algorithm>

namespace slotwise {
namespace {

using Comparisons = std::vector<Valuation::Comparison>;

/// Nothing if the data fail the condition or put it at fault, since no clock decides it then.
std::optional<Comparisons> unlessAtFault(const std::function<std::optional<Comparisons>()>& find)
{
    try {
        return find();
    } catch (const DataFault&) {
        return std::nullopt;
    }
}

void addFound(Comparisons& all, const std::function<std::optional<Comparisons>()>& find)
{
    for (const Valuation::Comparison& comparison : unlessAtFault(find).value_or(Comparisons()))
        if (std::ranges::count(all, comparison) == 0)
            all.push_back(comparison);
}

void addInvariants(Comparisons& all, const Valuation& state)
{
    for (ProcessId process = 0; process < state.population().size(); ++process)
        addFound(all, [&] { return state.invariantOf(process); });
}

/// Whether a step can change what some invariant asks of the clocks, other than by leaving its location.
bool hasInvariantsOnData(const Program& program)
{
    return std::ranges::any_of(program.instantiations, [&](const Instantiation& code) {
        EffectFinder finder(program, &code.own);
        return std::ranges::any_of(code.invariants, [&](const Condition& invariant) {
            const Effects effects = finder.of(invariant);
            return !invariant.clocks.empty() && (effects.looksOutside() || !effects.own.reads.empty());
        });
    });
}

/// Makes each step whose guards the data allow, whatever the clocks say, and adds the invariants that follow.
class InvariantsAfterSteps {
public:
    InvariantsAfterSteps(const Valuation& state, Comparisons& all, Budget& budget)
        : state_(state), edges_(state.population().model().edges), all_(all), budget_(budget)
    {
        for (ProcessId process = 0; process < state.population().size(); ++process)
            moves_.push_back(state.movesOf(process));
    }

    void addAll()
    {
        for (const std::vector<Move>& own : moves_)
            for (const Move move : own)
                lead(move);
    }

private:
    std::optional<Comparisons> guardOf(Move move, std::optional<ProcessId> peer) const
    {
        budget_.spend();
        return unlessAtFault([&] { return state_.guardOf(move, peer); });
    }

    bool hears(Move move) const
    {
        return edges_[move.edge].role == Edge::Role::Receive && move.process != step_[0].process &&
               state_.channelOf(move) == state_.channelOf(step_[0]) && guardOf(move, step_[0].process);
    }

    void with(Move move, const std::function<void()>& then)
    {
        step_.push_back(move);
        then();
        step_.pop_back();
    }

    void lead(Move move)
    {
        const Edge& edge = edges_[move.edge];
        step_ = {move};
        if (edge.role == Edge::Role::Send && edge.channel == ChannelKind::Handshake) {
            addHandshakes();
            return;
        }
        if (edge.role == Edge::Role::Receive || !guardOf(move, {}))
            return;
        if (edge.role == Edge::Role::Send)
            addHearers(0);
        else if (edge.role == Edge::Role::Alone)
            take(step_);
        else if (nextMember(edge.group, 0) == move.edge)
            addMembers();
    }

    void addHandshakes()
    {
        for (const std::vector<Move>& own : moves_)
            for (const Move move : own)
                if (hears(move) && guardOf(step_[0], move.process))
                    take({step_[0], move});
    }

    /// Each process from `first` on takes one of its edges, or none if it may.
    void addHearers(ProcessId first)
    {
        if (first == moves_.size()) {
            forEachOrderOfReceivers(state_, step_, budget_, [this](const std::vector<Move>& moves) {
                take(moves);
                return true;
            });
            return;
        }
        bool mustHear = false;
        for (const Move move : moves_[first]) {
            if (!hears(move))
                continue;
            const bool asksNothingOfClocks = guardOf(move, step_[0].process).value().empty();
            mustHear = mustHear || asksNothingOfClocks;
            with(move, [&] { addHearers(first + 1); });
        }
        if (!mustHear || edges_[step_[0].edge].channel == ChannelKind::Lossy)
            addHearers(first + 1);
    }

    std::optional<EdgeId> nextMember(GroupId rule, EdgeId first) const
    {
        for (EdgeId id = first; id < edges_.size(); ++id)
            if (edges_[id].role == Edge::Role::Member && edges_[id].group == rule)
                return id;
        return std::nullopt;
    }

    void addMembers()
    {
        const std::optional<EdgeId> next = nextMember(edges_[step_[0].edge].group, step_.back().edge + 1);
        if (!next) {
            take(step_);
            return;
        }
        for (const std::vector<Move>& own : moves_)
            for (const Move move : own)
                if (move.edge == *next && std::ranges::count(step_, move.process, &Move::process) == 0 &&
                    guardOf(move, step_[0].process))
                    with(move, [this] { addMembers(); });
    }

    void take(const std::vector<Move>& moves)
    {
        budget_.spend(moves_.size());
        try {
            Valuation after = state_;
            after.apply(moves, 0);
            addInvariants(all_, after);
        } catch (const DataFault&) { // NOLINT(bugprone-empty-catch): then no clock decides it
        }
    }

    const Valuation& state_;
    const std::vector<Edge>& edges_;
    Comparisons& all_;
    Budget& budget_;
    std::vector<std::vector<Move>> moves_; ///< by process
    std::vector<Move> step_;
};

} // namespace

std::vector<Valuation::Comparison> comparisonsOfStep(const Valuation& state, const std::vector<Move>& moves)
{
    const std::vector<Edge>& edges = state.population().model().edges;
    Comparisons all;
    addInvariants(all, state);
    for (std::size_t i = 0; i < moves.size(); ++i)
        addFound(all, [&] { return state.guardOf(moves[i], state.peerOf(moves, i)); });
    if (moves.empty() || edges[moves[0].edge].channel != ChannelKind::Broadcast)
        return all;
    for (ProcessId process = 0; process < state.population().size(); ++process)
        for (const Move move : state.movesOf(process))
            if (edges[move.edge].role == Edge::Role::Receive)
                addFound(all, [&] { return state.guardOf(move, moves[0].process); });
    return all;
}

std::vector<Valuation::Comparison> comparisonsOfAllSteps(Valuation state)
{
    const Model& model = state.population().model();
    ChoiceBudget allowance(state.budget());
    Budget& budget = allowance.own();
    state.setBudget(&budget);
    Comparisons all;
    const auto addAll = [&] {
        addInvariants(all, state);
        for (ProcessId process = 0; process < state.population().size(); ++process) {
            for (const Move move : state.movesOf(process)) {
                budget.spend(1 + state.population().size() / 16);
                addFound(all, [&] { return state.guardOf(move, {}); });
                for (ProcessId peer = 0; peer < state.population().size(); ++peer)
                    addFound(all, [&] { return state.guardOf(move, peer); });
                addFound(all, [&] { return state.invariantOf(process, model.edges[move.edge].target); });
            }
        }
        if (hasInvariantsOnData(model.program))
            InvariantsAfterSteps(state, all, budget).addAll();
    };
    if (!allowance.sufficesFor(addAll))
        throw Interrupted(tooManyWays());
    return all;
}

} // namespace slotwise
