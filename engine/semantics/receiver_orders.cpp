// The receivers of one counted template run in any order, and each order may end differently. Trying them all would
// cost a factorial, so two facts cut them down. All have changed location before the first update runs, so
// receivers can affect each other only through shared variables and clocks. And two receivers can swap if they do
// the same to those, and keep nothing of what they read there. What is left are the arrangements of a multiset of
// *classes*.

#include "engine/semantics/receiver_orders.h"

#include "engine/model/effects.h"

#include <algorithm>
#include <span>

namespace slotwise {
namespace {

/// The receivers of one instantiation whose updates meet at the shared data.
struct Rivals {
    std::vector<std::size_t> seats;         ///< their places among the moves
    std::vector<std::vector<Move>> classes; ///< those that can swap
    std::vector<std::size_t> arrangement;   ///< by seat, a class
    std::vector<std::size_t> given;         ///< the first arrangement
};

class ReceiverOrders {
public:
    ReceiverOrders(const Valuation& before, const std::vector<Move>& moves)
        : before_(before), population_(before.population()), moves_(moves)
    {
        for (std::size_t first = 1, end = 1; first < moves.size(); first = end) {
            const InstantiationId sort = population_.instantiationOf(moves[first].process);
            while (end < moves.size() && population_.instantiationOf(moves[end].process) == sort)
                ++end;
            if (end - first > 1)
                addRivals(first, end);
        }
    }

    /// Returns false after the last, and is then back at the first.
    bool advance()
    {
        for (Rivals& rivals : rivals_) {
            std::ranges::next_permutation(rivals.arrangement); // which goes round
            if (rivals.arrangement != rivals.given)
                return true;
        }
        return false;
    }

    std::vector<Move> current() const
    {
        std::vector<Move> moves = moves_;
        for (const Rivals& rivals : rivals_) {
            std::vector<std::size_t> seated(rivals.classes.size());
            for (std::size_t i = 0; i < rivals.seats.size(); ++i)
                moves[rivals.seats[i]] = rivals.classes[rivals.arrangement[i]][seated[rivals.arrangement[i]]++];
        }
        return moves;
    }

private:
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

    void addRivals(std::size_t first, std::size_t end)
    {
        EffectFinder finder(*population_.model().program, &population_.codeOf(moves_[first].process).own);
        Rivals rivals;
        bool oneWrites = false;
        for (std::size_t seat = first; seat < end; ++seat) {
            const Effects::Access shared = finder.of(updateOf(moves_[seat])).shared;
            oneWrites = oneWrites || shared.changes();
            if (shared.changes() || !shared.reads.empty())
                rivals.seats.push_back(seat);
        }
        if (!oneWrites)
            return;
        for (const std::size_t seat : rivals.seats) {
            const auto alike = std::ranges::find_if(rivals.classes, [&](const std::vector<Move>& members) {
                return canSwap(members[0], moves_[seat], finder);
            });
            rivals.given.push_back(static_cast<std::size_t>(alike - rivals.classes.begin()));
            (alike == rivals.classes.end() ? rivals.classes.emplace_back() : *alike).push_back(moves_[seat]);
        }
        rivals.arrangement = rivals.given;
        rivals_.push_back(std::move(rivals));
    }

    const Valuation& before_;
    const Population& population_;
    const std::vector<Move>& moves_;
    std::vector<Rivals> rivals_;
};

} // namespace

void forEachOrderOfReceivers(const Valuation& before, const std::vector<Move>& moves,
                             const std::function<bool(const std::vector<Move>&)>& visit)
{
    if (!visit(moves))
        return;
    for (ReceiverOrders orders(before, moves); orders.advance();)
        if (!visit(orders.current()))
            return;
}

} // namespace slotwise
