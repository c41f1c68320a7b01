// Finds the steps of a concrete network of any kind, for the simulator's list and for the judge of deadlock.
//
// A guard is a conjunction, so the delays after which it holds are an interval. A step is put together from its
// leader on, and dropped as soon as the intervals of its moves have nothing in common. What is left is put to
// Configuration::obstacleTo(), as a step of a witness is, so no step is called possible that the checker refuses.
//
// When judging, no step is missed unless the coverage says so. Each set of companions of a rule and each receiver
// of a handshake is tried. A broadcast is tried in each stretch of time in which the same edges can hear it, with
// each choice among those and each order that can matter. Within a stretch, only the invariants that follow depend
// on the delay, so one delay at which they hold stands for all. Where moves are independent, a broadcast that is
// possible at all is possible unheard.

#include "engine/checkers/witness/step_finder.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/checkers/witness/receiver_orders.h"

#include <algorithm>

namespace slotwise {

/// Those who take the edges of a rule together, while they are being chosen.
struct StepFinder::Company {
    const Rule& rule;
    const Option& own;
    std::vector<EdgeId> seats = {}; ///< for the others; an edge stands as often as its weight asks
    std::vector<Move> moves = {};   ///< `own` unless it makes a token, and then those of the seats that are filled
    int tries = 0;
};

StepFinder::StepFinder(const Configuration& network, DelayRange delays, Purpose purpose)
    : allowance_(network.budget()), network_(network.valuation() ? metered_.emplace(network) : network),
      model_(network.population().model()), delays_(std::move(delays)), purpose_(purpose),
      rules_(model_.groups.size())
{
    if (metered_)
        metered_->setBudget(&allowance_.own());
    for (EdgeId id = 0; id < model_.edges.size(); ++id)
        if (const Edge& edge = model_.edges[id]; edge.role == Edge::Role::Member)
            (model_.isOutput(edge) ? rules_[edge.group].outputs : rules_[edge.group].taken).push_back(id);
    addOptions();
    for (const Option& option : options_) {
        const Edge::Role role = edgeOf(option.move).role;
        if (role == Edge::Role::Member && !option.range.empty())
            able_[option.move.edge].push_back(&option);
        if (role == Edge::Role::Receive && !option.range.empty())
            listeners_.push_back(&option);
    }
    for (auto& [edge, able] : able_) {
        std::ranges::stable_sort(able,
                                 [](const Option* a, const Option* b) { return a->range.least < b->range.least; });
        for (std::size_t place = 0; place < able.size(); ++place)
            options_[able[place] - options_.data()].place = place;
    }
}

void StepFinder::addOptions()
{
    for (const ProcessId process : network_.living()) {
        for (const Move move : network_.movesOf(process)) {
            const bool isListFull = purpose_ == Purpose::Listing && options_.size() >= threshold::mostChoicesListed;
            if (isListFull && move.selection > 0)
                continue;
            options_.push_back({move, delays_});
            if (network_.hasIndependentMoves())
                options_.back().range.intersect(network_.delaysFor(move));
        }
    }
    for (const Rule& rule : rules_)
        if (rule.taken.empty() && !rule.outputs.empty())
            options_.push_back({{network_.processCount(), rule.outputs[0]}, delays_});
}

std::span<const StepFinder::Option* const> StepFinder::ableOn(EdgeId edge) const
{
    const auto found = able_.find(edge);
    return found == able_.end() ? std::span<const Option* const>() : found->second;
}

DelayRange StepFinder::rangeOf(const Option& option, std::optional<ProcessId> peer)
{
    if (network_.hasIndependentMoves())
        return option.range;
    allowance_.own().spend();
    return option.range & network_.delaysFor(option.move, peer);
}

StepFinder::Coverage StepFinder::search(const Visit& visit, const std::function<void()>& work)
{
    visit_ = &visit;
    coverage_ = Coverage::Whole;
    return allowance_.sufficesFor(work) ? coverage_ : Coverage::OutOfWork;
}

StepFinder::Coverage StepFinder::forEachStepLedBy(const Option& leader, const Visit& visit)
{
    const Edge& edge = edgeOf(leader.move);
    if (leader.range.empty() || edge.role == Edge::Role::Receive)
        return Coverage::Whole;
    if (edge.role == Edge::Role::Alone)
        return search(visit, [&] { offer({leader.move}, rangeOf(leader, {})); });
    if (edge.role == Edge::Role::Send)
        return search(visit, [&] { findReceivers(leader, nullptr); });
    const std::vector<EdgeId>& taken = rules_[edge.group].taken;
    if (!taken.empty() && taken[0] != leader.move.edge)
        return Coverage::Whole;
    return search(visit, [&] { findCompanies(leader, true); });
}

StepFinder::Coverage StepFinder::forEachStepWith(const Option& option, const Visit& visit)
{
    const Edge::Role role = edgeOf(option.move).role;
    if (option.range.empty())
        return Coverage::Whole;
    if (role == Edge::Role::Member)
        return search(visit, [&] { findCompanies(option, false); });
    if (role != Edge::Role::Receive)
        return forEachStepLedBy(option, visit);
    return search(visit, [&] {
        for (const Option& sender : options_)
            if (goesOn() && edgeOf(sender.move).role == Edge::Role::Send && !sender.range.empty())
                findReceivers(sender, &option);
    });
}

void StepFinder::offer(const std::vector<Move>& moves, const DelayRange& range)
{
    if (!goesOn() || range.empty())
        return;
    DelayRange allowed = range & network_.delaysForInvariantsAfter(moves);
    const Rational delay = (allowed.empty() ? range : allowed).soonest();
    std::optional<Message> obstacle = network_.obstacleTo(moves, network_.now() + delay);
    ASSERT(obstacle || !allowed.empty());
    if (!(*visit_)({moves, std::move(allowed), std::move(obstacle)}))
        coverage_ = Coverage::Stopped;
}

void StepFinder::findCompanies(const Option& own, bool leads)
{
    const Edge& ownEdge = edgeOf(own.move);
    Company company{rules_[ownEdge.group], own};
    if (network_.inhibitionOf(ownEdge.group))
        return;
    for (const EdgeId output : company.rule.outputs)
        if (network_.delaysFor({network_.processCount(), output}).empty())
            return;
    for (const EdgeId edge : company.rule.taken) {
        const std::size_t weight = model_.edges[edge].weight;
        if (weight > ableOn(edge).size())
            return;
        company.seats.insert(company.seats.end(), edge == own.move.edge ? weight - 1 : weight, edge);
    }
    if (!model_.isOutput(ownEdge))
        company.moves.push_back(own.move);
    // So that no set is met twice, those who share the leader's edge come after it.
    const bool sharesItsEdge = leads && !company.seats.empty() && company.seats[0] == own.move.edge;
    const bool isOnFirstEdge = company.rule.taken.empty() || company.rule.taken[0] == own.move.edge;
    fillSeat(company, 0, sharesItsEdge ? own.place + 1 : 0, isOnFirstEdge ? rangeOf(own, {}) : own.range);
}

/// Backtracks. The seats on one edge are filled in the order of its options.
void StepFinder::fillSeat(Company& company, std::size_t seat, std::size_t firstPlace, const DelayRange& range)
{
    if (range.empty())
        return;
    if (seat == company.seats.size()) {
        offerCompany(company, range);
        return;
    }
    const EdgeId edge = company.seats[seat];
    const std::span<const Option* const> able = ableOn(edge);
    const auto seatsLeft =
        static_cast<std::size_t>(std::ranges::upper_bound(company.seats, edge) - company.seats.begin()) - seat;
    // The peer of the others is who takes the first edge, and that one has none.
    std::optional<ProcessId> peer;
    if (const EdgeId first = company.rule.taken[0]; edge != first)
        peer = std::ranges::find(company.moves, first, &Move::edge)->process;
    // Weights make far more sets than a rule of a general network has, and each leader would spend its allowance.
    const bool countsTries = purpose_ == Purpose::Listing || network_.hasIndependentMoves();
    for (std::size_t place = firstPlace; place + seatsLeft <= able.size() && goesOn(); ++place) {
        if (countsTries && ++company.tries > threshold::mostCompanionsTried) {
            coverage_ = Coverage::OutOfTries;
            return;
        }
        const Option& other = *able[place];
        if (std::ranges::count(company.moves, other.move.process, &Move::process) > 0)
            continue;
        allowance_.own().spend();
        company.moves.push_back(other.move);
        fillSeat(company, seat + 1, seatsLeft > 1 ? place + 1 : 0, range & rangeOf(other, peer));
        company.moves.pop_back();
    }
}

void StepFinder::offerCompany(const Company& company, const DelayRange& range)
{
    std::vector<Move> moves = company.moves;
    ProcessId unused = network_.processCount();
    for (const EdgeId output : company.rule.outputs) {
        if (model_.edges[output].weight > maxProcesses) { // the step is possible, but too large to write down
            coverage_ = Coverage::OutOfTries;
            return;
        }
        for (std::uint32_t copy = 0; copy < model_.edges[output].weight; ++copy)
            moves.push_back({unused++, output});
    }
    std::ranges::sort(moves, {}, [](Move move) { return std::pair(move.edge, move.process); });
    // Only now is it known whose peer `own` is.
    const bool hasAPeer = !company.rule.taken.empty() && company.rule.taken[0] != company.own.move.edge;
    offer(moves, hasAPeer ? range & rangeOf(company.own, moves[0].process) : range);
}

std::vector<StepFinder::Receiver> StepFinder::receiversOf(Move sender, Address channel, const Option* wanted)
{
    std::vector<Receiver> receivers;
    const auto addIfItHears = [&](const Option& listener) {
        if (listener.move.process == sender.process || network_.channelOf(listener.move) != channel)
            return;
        if (DelayRange range = rangeOf(listener, sender.process); !range.empty())
            receivers.push_back({listener.move, std::move(range)});
    };
    if (wanted && edgeOf(sender).channel != ChannelKind::Broadcast) {
        addIfItHears(*wanted);
        return receivers;
    }
    allowance_.own().spend(listeners_.size() / 16);
    for (const Option* listener : listeners_)
        if (!wanted || listener == wanted || listener->move.process != wanted->move.process)
            addIfItHears(*listener);
    return receivers;
}

void StepFinder::findReceivers(const Option& sender, const Option* wanted)
{
    const ChannelKind kind = edgeOf(sender.move).channel;
    const std::optional<Address> channel = network_.channelOf(sender.move);
    if (!channel || (wanted && network_.channelOf(wanted->move) != channel))
        return;
    if (kind == ChannelKind::Handshake) {
        for (const Receiver& receiver : receiversOf(sender.move, *channel, wanted))
            if (goesOn())
                offer({sender.move, receiver.move}, receiver.range & rangeOf(sender, receiver.move.process));
        return;
    }
    const DelayRange own = rangeOf(sender, {});
    if (kind == ChannelKind::Lossy && !wanted)
        offer({sender.move}, own);
    if (!goesOn() || own.empty())
        return;
    const std::vector<Receiver> receivers = receiversOf(sender.move, *channel, wanted);
    DelayRange rest = own;
    if (wanted) {
        const auto heard = std::ranges::find(receivers, wanted->move, &Receiver::move);
        rest.intersect(heard == receivers.end() ? DelayRange::none() : heard->range);
    }
    while (goesOn() && !rest.empty()) {
        DelayRange stretch = rest;
        for (const Receiver& receiver : receivers)
            stretch = stretch.untilChangeOf(receiver.range);
        offerAudiences(sender.move, receivers, stretch);
        if (network_.hasIndependentMoves()) // any other audience is made by joining the step
            break;
        rest = rest.after(stretch);
    }
    if (kind == ChannelKind::Lossy)
        for (const Receiver& receiver : receivers)
            offer({sender.move, receiver.move}, own & receiver.range);
}

/// Each who can hear takes one of its edges, or on a lossy channel none. Where that makes too many ways to list,
/// all take their first edge but for one at a time.
void StepFinder::offerAudiences(Move sender, const std::vector<Receiver>& receivers, const DelayRange& stretch)
{
    const bool isLossy = edgeOf(sender).channel == ChannelKind::Lossy;
    std::vector<std::vector<Move>> edges; // by process
    for (const Receiver& receiver : receivers) {
        if ((receiver.range & stretch).empty())
            continue;
        if (edges.empty() || edges.back()[0].process != receiver.move.process)
            edges.emplace_back();
        edges.back().push_back(receiver.move);
    }
    const auto pickCount = [&](std::size_t i) { return edges[i].size() + (isLossy ? 1 : 0); };
    std::vector<std::size_t> picks(edges.size()); // one past its edges: it does not hear
    std::size_t ordersListed = 0;
    const auto offerPicks = [&] {
        std::vector moves{sender};
        for (std::size_t i = 0; i < edges.size(); ++i)
            if (picks[i] < edges[i].size())
                moves.push_back(edges[i][picks[i]]);
        allowance_.own().spend(edges.size());
        const bool isOfferedApart = isLossy && moves.size() <= 2;
        if (!isOfferedApart)
            offerOrders(moves, stretch, ordersListed);
    };
    const auto advancePicks = [&] { // as an odometer does
        for (std::size_t i = 0; i < edges.size(); ++i) {
            picks[i] = (picks[i] + 1) % pickCount(i);
            if (picks[i] > 0)
                return true;
        }
        return false;
    };

    offerPicks();
    if (network_.hasIndependentMoves())
        return;
    std::size_t ways = 1;
    for (std::size_t i = 0; i < edges.size(); ++i)
        ways = std::min(ways * pickCount(i), threshold::mostWaysListed + 1);
    if (purpose_ == Purpose::Judging || ways <= threshold::mostWaysListed) {
        while (goesOn() && advancePicks())
            offerPicks();
        return;
    }
    for (std::size_t i = 0; i < edges.size(); ++i) {
        for (picks[i] = 1; picks[i] < edges[i].size() && goesOn(); ++picks[i])
            offerPicks();
        picks[i] = 0;
    }
}

void StepFinder::offerOrders(const std::vector<Move>& moves, const DelayRange& stretch, std::size_t& ordersListed)
{
    if (network_.hasIndependentMoves()) {
        offer(moves, stretch);
        return;
    }
    forEachOrderOfReceivers(
        network_.valuation().value(), moves, allowance_.own(), [&](const std::vector<Move>& ordered) {
            allowance_.own().spend(moves.size() - 1);
            offer(ordered, stretch);
            return goesOn() && (purpose_ == Purpose::Judging || ordersListed++ < threshold::mostWaysListed);
        });
}

std::optional<Message> StepFinder::whyLeftOut(const Option& option)
{
    const Edge& edge = edgeOf(option.move);
    bool passes = false;
    std::optional<Message> obstacle;
    const bool isKnown = allowance_.sufficesFor([&] {
        passes = !rangeOf(option, {}).empty();
        const bool peerMayMatter = edge.role != Edge::Role::Alone && !network_.hasIndependentMoves();
        for (ProcessId peer = 0; peerMayMatter && !passes && peer < network_.processCount(); ++peer)
            passes = !rangeOf(option, peer).empty();
        if (!passes)
            obstacle = network_.obstacleToOwnPart(option.move);
    });
    if (!isKnown || obstacle || edge.role == Edge::Role::Alone)
        return obstacle;
    if (std::optional<Message> inhibition = network_.inhibitionOf(edge.group))
        return inhibition;
    const std::string& group = model_.groups[edge.group];
    if (edge.role == Edge::Role::Receive)
        return Message::tr("No other process can send '%1' at a time that suits.").arg(group);
    if (edge.role == Edge::Role::Send)
        return Message::tr("No other process can receive '%1' at a time that suits.").arg(group);
    if (model_.isNet())
        return Message::tr("The other arcs of '%1' lack tokens that suit.").arg(group);
    return Message::tr("The other edges of the rule '%1' lack processes that can take them.").arg(group);
}

} // namespace slotwise
