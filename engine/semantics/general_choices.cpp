#include "engine/base/thresholds.h"
#include "engine/semantics/choices.h"

#include <ranges>

namespace slotwise {
namespace {

class GeneralChooser {
public:
    explicit GeneralChooser(const Configuration& network)
        : network_(network), model_(network.population().model()), data_(network.valuation().value()),
          delays_(delaysOf(network))
    {
        for (ProcessId process = 0; process < network.processCount(); ++process)
            for (const Move move : data_.movesOf(process))
                if (moves_.size() < threshold::mostChoicesListed)
                    moves_.push_back(move);
    }

    std::vector<Choice> all(Budget& budget)
    {
        for (const Move move : moves_) {
            budget = Budget().withinWork(threshold::workForAChoice);
            if (auto limit = interruptionOf([&] { lead(move); }))
                choices_.push_back({.move = move,
                                    .obstacle = Message::tr("A function on this edge does not seem to end."),
                                    .moves = {move}});
        }
        std::set<Move> listed;
        for (const Choice& choice : choices_)
            listed.insert(choice.moves.begin(), choice.moves.end());
        for (const Move move : moves_) {
            budget = Budget().withinWork(threshold::workForAChoice);
            if (!listed.contains(move))
                interruptionOf(
                    [&] { choices_.push_back({.move = move, .obstacle = whyAlone(move), .moves = {move}}); });
        }
        return std::move(choices_);
    }

private:
    const Edge& edgeOf(Move move) const { return model_.edges[move.edge]; }
    DelayRange rangeOf(Move move, std::optional<ProcessId> peer) const
    {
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
        if (range.empty() || choices_.size() >= threshold::mostChoicesListed)
            return;
        Choice choice{.move = moves[0], .obstacle = network_.obstacleTo(moves), .moves = moves};
        const DelayRange allowed = range & data_.delaysForInvariants(moves, network_.now());
        const Rational delay = (allowed.empty() ? range : allowed).soonest();
        if (auto obstacle = data_.obstacleTo(moves, network_.now() + delay))
            choice.obstacle = std::move(obstacle);
        else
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
            if (other.edge != members[moves.size()] ||
                std::ranges::count(moves, other.process, &Move::process) > 0 ||
                ++tries > threshold::mostCompanionsTried)
                continue;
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

    /// Each who can takes one of its edges, or on a lossy channel none. Where that makes too many ways, all take
    /// their first edge but for one at a time.
    void heardByAll(Move sender, const std::vector<std::pair<Move, DelayRange>>& receivers,
                    const DelayRange& stretch)
    {
        const bool isLossy = edgeOf(sender).channel == ChannelKind::Lossy;
        std::map<ProcessId, std::vector<Move>> edges;
        for (const auto& [receiver, range] : receivers)
            if (!(range & stretch).empty())
                edges[receiver.process].push_back(receiver);
        std::size_t ways = 1;
        for (const auto& [process, own] : edges)
            ways = std::min(ways * (own.size() + (isLossy ? 1 : 0)), threshold::mostWaysListed + 1);
        const auto addWay = [&](const std::vector<Move>& moves) {
            if (!isLossy || moves.size() > 2) // the shorter ones are listed already
                add(moves, stretch);
        };
        if (ways <= threshold::mostWaysListed) {
            for (std::size_t way = 0; way < ways; ++way) {
                std::vector moves{sender};
                for (std::size_t digits = way; const auto& [process, own] : edges) {
                    const std::size_t base = own.size() + (isLossy ? 1 : 0);
                    if (digits % base < own.size())
                        moves.push_back(own[digits % base]);
                    digits /= base;
                }
                addWay(moves);
            }
            return;
        }
        std::vector moves{sender};
        for (const auto& [process, own] : edges)
            moves.push_back(own[0]);
        addWay(moves);
        for (Move& move : moves | std::views::drop(1)) {
            const std::vector<Move>& own = edges[move.process];
            for (const Move other : own | std::views::drop(1)) {
                move = other;
                addWay(moves);
            }
            move = own[0];
        }
    }

    const Configuration& network_;
    const Model& model_;
    const Valuation& data_;
    DelayRange delays_;
    std::vector<Move> moves_;
    std::vector<Choice> choices_;
};

} // namespace

std::vector<Choice> generalChoicesOf(Configuration network)
{
    Budget budget;
    network.setBudget(&budget);
    return GeneralChooser(network).all(budget);
}

} // namespace slotwise
