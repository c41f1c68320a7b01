#include "engine/base/thresholds.h"
#include "engine/checkers/witness/choice_budget.h"
#include "engine/checkers/witness/choices.h"
#include "engine/checkers/witness/receiver_orders.h"

namespace slotwise {
namespace {

/// A list is cut short where it gets long. A judge stops at the first step that is possible, and skips none before.
enum class Purpose : std::uint8_t { Listing, Judging };

class GeneralChooser {
public:
    /// Among `delays`, which the invariants must allow.
    GeneralChooser(const Configuration& network, DelayRange delays, Purpose purpose, ChoiceBudget& allowance)
        : network_(network), model_(network.population().model()), data_(network.valuation().value()),
          delays_(std::move(delays)), judges_(purpose == Purpose::Judging), allowance_(allowance),
          budget_(allowance.own())
    {
        for (ProcessId process = 0; process < network.processCount(); ++process)
            for (const Move move : data_.movesOf(process))
                if (judges_ || moves_.size() < threshold::mostChoicesListed)
                    moves_.push_back(move);
    }

    std::optional<DelayRange> someOpening()
    {
        bool isInDoubt = false;
        for (const Move move : moves_) {
            isInDoubt = !allowance_.sufficesFor([&] { lead(move); }) || isInDoubt;
            if (isSettled())
                return choices_[0].after;
        }
        if (isInDoubt)
            throw Interrupted(tooManyWays());
        return std::nullopt;
    }

    std::vector<Choice> all()
    {
        for (const Move move : moves_) {
            if (!allowance_.sufficesFor([&] { lead(move); }))
                choices_.push_back({.move = move,
                                    .obstacle = Message::tr("A function on this edge does not seem to end."),
                                    .moves = {move}});
        }
        std::set<Move> listed;
        for (const Choice& choice : choices_)
            listed.insert(choice.moves.begin(), choice.moves.end());
        for (const Move move : moves_) {
            if (!listed.contains(move))
                allowance_.sufficesFor(
                    [&] { choices_.push_back({.move = move, .obstacle = whyAlone(move), .moves = {move}}); });
        }
        return std::move(choices_);
    }

private:
    bool isSettled() const { return judges_ && !choices_.empty(); }
    const Edge& edgeOf(Move move) const { return model_.edges[move.edge]; }
    DelayRange rangeOf(Move move, std::optional<ProcessId> peer) const
    {
        budget_.spend();
        return delays_ & data_.delaysForGuard(move, peer, network_.now());
    }

    Message whyAlone(Move move) const
    {
        const Edge& edge = edgeOf(move);
        bool passes = !rangeOf(move, {}).empty();
        for (ProcessId peer = 0; peer < network_.processCount() && !passes && edge.role != Edge::Role::Alone;
             ++peer)
            passes = !rangeOf(move, peer).empty();
        if (auto own = passes ? std::nullopt : data_.obstacleToGuard(move, {}, network_.now()))
            return std::move(*own);
        return (edge.role == Edge::Role::Receive
                    ? Message::tr("No other process can send '%1' at a time that suits.")
                : edge.role == Edge::Role::Send
                    ? Message::tr("No other process can receive '%1' at a time that suits.")
                    : Message::tr("The other edges of the rule '%1' lack processes that can take them."))
            .arg(edge.role == Edge::Role::Alone ? "" : model_.groups[edge.group]);
    }

    /// `range` is where the guards hold.
    void add(const std::vector<Move>& moves, const DelayRange& range)
    {
        if (range.empty() || isSettled() || choices_.size() - blocked_ >= threshold::mostChoicesListed)
            return;
        Choice choice{
            .move = moves[0], .obstacle = judges_ ? std::nullopt : network_.obstacleTo(moves), .moves = moves};
        const DelayRange allowed = range & data_.delaysForInvariants(moves, network_.now());
        const Rational delay = (allowed.empty() ? range : allowed).soonest();
        if (auto obstacle = data_.obstacleTo(moves, network_.now() + delay)) {
            choice.obstacle = std::move(obstacle);
            if (!judges_ && blocked_ < threshold::mostChoicesListed) {
                ++blocked_;
                choices_.push_back(std::move(choice));
            }
            return;
        }
        choice.after = allowed;
        choices_.push_back(std::move(choice));
    }

    void lead(Move move)
    {
        const Edge& edge = edgeOf(move);
        if (edge.role == Edge::Role::Alone) {
            add({move}, rangeOf(move, {}));
        } else if (edge.role == Edge::Role::Member) {
            std::vector<EdgeId> members;
            for (EdgeId id = 0; id < model_.edges.size(); ++id)
                if (model_.edges[id].role == Edge::Role::Member && model_.edges[id].group == edge.group)
                    members.push_back(id);
            std::vector moves{move};
            int tries = 0;
            if (members[0] == move.edge)
                fill(members, moves, rangeOf(move, {}), tries);
        } else if (edge.role == Edge::Role::Send && data_.channelOf(move)) {
            send(move);
        }
    }

    void fill(const std::vector<EdgeId>& members, std::vector<Move>& moves, const DelayRange& range, int& tries)
    {
        if (range.empty() || moves.size() == members.size()) {
            add(moves, range);
            return;
        }
        for (const Move other : moves_) {
            if (isSettled() || other.edge != members[moves.size()] ||
                std::ranges::count(moves, other.process, &Move::process) > 0 ||
                (!judges_ && ++tries > threshold::mostCompanionsTried))
                continue;
            budget_.spend(moves.size());
            moves.push_back(other);
            fill(members, moves, range & rangeOf(other, moves[0].process), tries);
            moves.pop_back();
        }
    }

    void send(Move sender)
    {
        const ChannelKind kind = edgeOf(sender).channel;
        const std::optional<Address> channel = data_.channelOf(sender);
        std::vector<std::pair<Move, DelayRange>> receivers;
        budget_.spend(moves_.size() / 16);
        for (const Move move : moves_)
            if (edgeOf(move).role == Edge::Role::Receive && move.process != sender.process &&
                data_.channelOf(move) == channel)
                if (const DelayRange range = rangeOf(move, sender.process); !range.empty())
                    receivers.emplace_back(move, range);
        if (kind == ChannelKind::Lossy)
            add({sender}, rangeOf(sender, {}));
        for (const auto& [receiver, range] : kind == ChannelKind::Broadcast ? decltype(receivers)() : receivers)
            add({sender, receiver},
                range & rangeOf(sender,
                                kind == ChannelKind::Handshake ? std::optional(receiver.process) : std::nullopt));
        for (DelayRange rest = rangeOf(sender, {}); kind != ChannelKind::Handshake && !rest.empty();) {
            DelayRange stretch = rest;
            for (const auto& [receiver, range] : receivers)
                stretch = stretch.untilChangeOf(range);
            heardByAll(sender, receivers, stretch);
            if (!stretch.most)
                break;
            rest.restrict(stretch.mostIncluded ? Relation::Greater : Relation::AtLeast, *stretch.most);
        }
    }

    /// Each who can takes one of its edges, or on a lossy channel none. Where that makes too many ways to list, all
    /// take their first edge but for one at a time.
    void heardByAll(Move sender, const std::vector<std::pair<Move, DelayRange>>& receivers,
                    const DelayRange& stretch)
    {
        const std::size_t misses = edgeOf(sender).channel == ChannelKind::Lossy ? 1 : 0;
        std::vector<std::vector<Move>> edges; // by process
        for (const auto& [receiver, range] : receivers)
            if (!(range & stretch).empty())
                (edges.empty() || edges.back()[0].process != receiver.process ? edges.emplace_back() : edges.back())
                    .push_back(receiver);
        std::size_t ways = 1;
        for (const std::vector<Move>& own : edges)
            ways = std::min(ways * (own.size() + misses), threshold::mostWaysListed + 1);
        std::vector<std::size_t> picks(edges.size());
        std::size_t otherOrders = 0;
        const auto addWay = [&] {
            std::vector moves{sender};
            for (std::size_t i = 0; i < edges.size(); ++i)
                if (picks[i] < edges[i].size())
                    moves.push_back(edges[i][picks[i]]);
            budget_.spend(edges.size());
            if (misses > 0 && moves.size() <= 2) // these are there already
                return;
            forEachOrderOfReceivers(data_, moves, budget_, [&](const std::vector<Move>& ordered) {
                budget_.spend(edges.size());
                add(ordered, stretch);
                return judges_ ? !isSettled() : otherOrders++ < threshold::mostWaysListed;
            });
        };
        const auto next = [&] {
            for (std::size_t i = 0; i < edges.size(); ++i) {
                picks[i] = (picks[i] + 1) % (edges[i].size() + misses);
                if (picks[i] > 0)
                    return true;
            }
            return false;
        };
        if (judges_ || ways <= threshold::mostWaysListed) {
            do
                addWay();
            while (!isSettled() && next());
            return;
        }
        addWay();
        for (std::size_t i = 0; i < edges.size(); ++i) {
            for (picks[i] = 1; picks[i] < edges[i].size(); ++picks[i])
                addWay();
            picks[i] = 0;
        }
    }

    const Configuration& network_;
    const Model& model_;
    const Valuation& data_;
    DelayRange delays_;
    bool judges_;
    ChoiceBudget& allowance_;
    Budget& budget_;
    std::size_t blocked_ = 0;
    std::vector<Move> moves_;
    std::vector<Choice> choices_;
};

} // namespace

// So little work needs no limit on memory, and to set one would ask the kernel each time.
Budget budgetForAChoice()
{
    return Budget({.memoryBytes = std::numeric_limits<std::size_t>::max(), .residentAtStart = 0})
        .withinWork(threshold::workForAChoice);
}

std::vector<Choice> generalChoicesOf(Configuration network, Budget* whole)
{
    ChoiceBudget allowance(whole);
    network.setBudget(&allowance.own());
    return GeneralChooser(network, delaysOf(network), Purpose::Listing, allowance).all();
}

std::optional<DelayRange> generalOpeningWithin(const DelayRange& delays, Configuration network)
{
    ChoiceBudget allowance(network.valuation().value().budget());
    network.setBudget(&allowance.own());
    return GeneralChooser(network, delays, Purpose::Judging, allowance).someOpening();
}

} // namespace slotwise
