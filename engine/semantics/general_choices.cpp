#include "engine/base/thresholds.h"
#include "engine/semantics/choices.h"

namespace slotwise {
namespace {

class GeneralChooser {
public:
    GeneralChooser(const Configuration& network, Purpose purpose, Budget& budget)
        : network_(network), model_(network.population().model()), data_(network.valuation().value()),
          delays_(delaysOf(network)), judges_(purpose == Purpose::Judging), budget_(budget)
    {
        for (ProcessId process = 0; process < network.processCount(); ++process)
            for (const Move move : data_.movesOf(process))
                if (judges_ || moves_.size() < threshold::mostChoicesListed)
                    moves_.push_back(move);
    }

    std::vector<Choice> all()
    {
        for (const Move move : moves_) {
            budget_ = Budget().withinWork(threshold::workForAChoice);
            if (!interruptionOf([&] { lead(move); }))
                continue;
            if (judges_)
                throw Interrupted(tooManyWays());
            choices_.push_back({.move = move,
                                .obstacle = Message::tr("A function on this edge does not seem to end."),
                                .moves = {move}});
        }
        if (judges_)
            return std::move(choices_);
        std::set<Move> listed;
        for (const Choice& choice : choices_)
            listed.insert(choice.moves.begin(), choice.moves.end());
        for (const Move move : moves_) {
            budget_ = Budget().withinWork(threshold::workForAChoice);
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

    /// `range` is where the guards hold. Returns whether the step is possible throughout.
    bool add(const std::vector<Move>& moves, const DelayRange& range)
    {
        if (range.empty() || (!judges_ && choices_.size() - blocked_ >= threshold::mostChoicesListed))
            return false;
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
            return false;
        }
        choice.after = allowed;
        choices_.push_back(std::move(choice));
        return allowed == range;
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

    /// Returns whether a judge needs no further way for these delays.
    bool fill(const std::vector<EdgeId>& members, std::vector<Move>& moves, const DelayRange& range, int& tries)
    {
        if (range.empty() || moves.size() == members.size())
            return add(moves, range) && judges_;
        for (const Move other : moves_) {
            if (other.edge != members[moves.size()] ||
                std::ranges::count(moves, other.process, &Move::process) > 0 ||
                (!judges_ && ++tries > threshold::mostCompanionsTried))
                continue;
            budget_.spend(moves.size());
            moves.push_back(other);
            const DelayRange both = range & rangeOf(other, moves[0].process);
            const bool isEnough = fill(members, moves, both, tries) && both == range;
            moves.pop_back();
            if (isEnough)
                return true;
        }
        return false;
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
        if (kind == ChannelKind::Lossy && add({sender}, rangeOf(sender, {})) && judges_)
            return;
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
        const auto addWay = [&] {
            budget_.spend(edges.size());
            std::vector moves{sender};
            for (std::size_t i = 0; i < edges.size(); ++i)
                if (picks[i] < edges[i].size())
                    moves.push_back(edges[i][picks[i]]);
            return (misses == 0 || moves.size() > 2) && add(moves, stretch); // the shorter ones are there already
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
            while (!(addWay() && judges_) && next()) {
            }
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
    Budget& budget_;
    std::size_t blocked_ = 0;
    std::vector<Move> moves_;
    std::vector<Choice> choices_;
};

} // namespace

std::vector<Choice> generalChoicesOf(Configuration network, Purpose purpose)
{
    Budget budget;
    network.setBudget(&budget);
    return GeneralChooser(network, purpose, budget).all();
}

} // namespace slotwise
