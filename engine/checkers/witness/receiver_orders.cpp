// The receivers of one counted template run in any order, and each order may end differently. Trying them all would
// cost a factorial, so three facts cut them down. All have changed location before the first update runs, so
// receivers can affect each other only through shared variables and clocks. And two receivers can swap if they do
// the same to those, and keep nothing of what they read there. What is left are the arrangements of a multiset of
// *classes*. Last, two beginnings in which the same receivers have led to the same data have the same endings.

#include "engine/checkers/witness/receiver_orders.h"

#include "engine/base/assertion.h"
#include "engine/model/effects.h"

#include <algorithm>
#include <span>

namespace slotwise {
namespace {

/// Places among the moves as they were given, in order, of receivers that can swap.
using Class = std::vector<std::size_t>;

/// What the first few updates of a step have led to.
struct Progression {
    std::vector<bool> done; ///< by place among the moves as they were given
    std::vector<Datum> memory;
    std::map<Address, Datum> clocks = {}; ///< that have been set

    bool operator<(const Progression& other) const
    {
        return std::tie(memory, done, clocks) < std::tie(other.memory, other.done, other.clocks);
    }
};

class ReceiverOrders {
public:
    ReceiverOrders(const Valuation& before, const std::vector<Move>& moves, Budget& budget)
        : before_(before), population_(before.population()), moves_(moves), budget_(budget)
    {
        for (std::size_t first = 1, end = 1; first < moves.size(); first = end) {
            const InstantiationId sort = population_.instantiationOf(moves[first].process);
            while (end < moves.size() && population_.instantiationOf(moves[end].process) == sort)
                ++end;
            if (end - first > 1)
                addRivals(first, end);
        }
    }

    /// Depth first, and along the given order first, so that it stands for all that end as it does.
    void forEachOther(const std::function<bool(const std::vector<Move>&)>& visit)
    {
        if (rivals_.empty())
            return;
        locations_ = before_.locations();
        for (const Move move : moves_)
            locations_[move.process] = population_.model().edges[move.edge].target;
        for (Address cell = 0; cell < population_.model().program.global.size(); ++cell)
            if (!population_.cellAt(cell).isData())
                scratch_.push_back(cell);
        const Progression start{.done = std::vector<bool>(moves_.size()), .memory = before_.memory()};
        std::vector<std::pair<const Progression*, std::vector<Move>>> open{{&start, {}}};
        while (!open.empty()) {
            const auto [from, order] = std::move(open.back());
            open.pop_back();
            if (order.size() == moves_.size()) {
                if (order != moves_ && !visit(order))
                    return;
                continue;
            }
            for (const std::size_t next : candidatesFor(order.size(), *from))
                if (const Progression* to = advance(*from, next))
                    open.emplace_back(to, order).second.push_back(moves_[next]);
        }
    }

private:
    /// The last first.
    std::vector<std::size_t> candidatesFor(std::size_t seat, const Progression& from) const
    {
        if (!rivalsAt_.contains(seat))
            return {seat};
        std::vector<std::size_t> candidates;
        for (const Class& members : rivals_[rivalsAt_.at(seat)]) {
            const auto waiting = std::ranges::find_if(members, [&](std::size_t each) { return !from.done[each]; });
            if (waiting != members.end())
                candidates.push_back(*waiting);
        }
        std::ranges::sort(candidates, std::greater());
        return candidates;
    }

    /// Null at a fault, or where another order has been.
    const Progression* advance(const Progression& from, std::size_t next)
    {
        budget_.spend(1 + (from.memory.size() + moves_.size()) / 16 + from.clocks.size());
        trial_ = from;
        trial_.done[next] = true;
        const Move move = moves_[next];
        Interpreter updater(population_, trial_.memory, locations_, budget_);
        updater.actAs(move.process, before_.peerOf(moves_, next));
        updater.select(population_.codeOf(move.process).edge(move.edge), move.selection);
        try {
            updater.evaluate(updateOf(move));
        } catch (const DataFault&) {
            return nullptr;
        }
        for (const auto [clock, value] : updater.clockSettings())
            trial_.clocks[clock] = value;
        for (const Address cell : scratch_)
            trial_.memory[cell] = before_.memory()[cell];
        const auto [known, isNew] = seen_.insert(trial_);
        return isNew ? &*known : nullptr;
    }

    const Term& updateOf(Move move) const { return population_.codeOf(move.process).edge(move.edge).update; }

    bool canSwap(Move one, Move other, EffectFinder& finder) const
    {
        if (one.edge != other.edge || one.selection != other.selection)
            return false;
        const Effects effects = finder.of(updateOf(one));
        const auto keepsWhatItReads = [&](const Term& part) {
            const Effects own = finder.of(part);
            return !own.shared.reads.empty() && own.own.changes();
        };
        const auto cellsOf = [&](Move move) {
            return std::span(before_.memory())
                .subspan(population_.baseOf(move.process), population_.codeOf(move.process).own.size());
        };
        return !effects.usesSelf && std::ranges::none_of(updateOf(one).operands, keepsWhatItReads) &&
               (effects.own.reads.empty() || std::ranges::equal(cellsOf(one), cellsOf(other)));
    }

    /// Those of one instantiation whose updates meet at the shared data.
    void addRivals(std::size_t first, std::size_t end)
    {
        EffectFinder finder(population_.model().program, &population_.codeOf(moves_[first].process).own);
        std::vector<std::size_t> seats;
        bool oneWrites = false;
        for (std::size_t seat = first; seat < end; ++seat) {
            const Effects::Access shared = finder.of(updateOf(moves_[seat])).shared;
            oneWrites = oneWrites || shared.changes();
            if (shared.changes() || !shared.reads.empty())
                seats.push_back(seat);
        }
        if (!oneWrites)
            return;
        std::vector<Class> classes;
        for (const std::size_t seat : seats) {
            budget_.spend(classes.size());
            const auto alike = std::ranges::find_if(
                classes, [&](const Class& members) { return canSwap(moves_[members[0]], moves_[seat], finder); });
            (alike == classes.end() ? classes.emplace_back() : *alike).push_back(seat);
        }
        if (classes.size() == 1)
            return;
        for (const std::size_t seat : seats)
            rivalsAt_[seat] = rivals_.size();
        rivals_.push_back(std::move(classes));
    }

    const Valuation& before_;
    const Population& population_;
    const std::vector<Move>& moves_;
    Budget& budget_;
    std::vector<std::vector<Class>> rivals_;
    std::map<std::size_t, std::size_t> rivalsAt_; ///< by seat
    std::vector<LocationId> locations_;           ///< after the step
    std::vector<Address> scratch_;                ///< cells that no update takes over from another
    std::set<Progression> seen_;
    Progression trial_;
};

} // namespace

void forEachOrderOfReceivers(const Valuation& before, const std::vector<Move>& moves, Budget& budget,
                             const std::function<bool(const std::vector<Move>&)>& visit)
{
    ASSERT(!moves.empty());
    if (visit(moves))
        ReceiverOrders(before, moves, budget).forEachOther(visit);
}

} // namespace slotwise
