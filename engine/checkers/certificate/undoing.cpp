// The pre-image of a piece. A step is undone move by move, the last update first, and then its guards are met in
// the state before. Each move is given to each member that can have made it, and to a stranger, who joins the
// piece.
//
// It is sound because it only ever asks less than the semantics does. Invariants, urgency, committed locations and
// "every able receiver" are asked of the members alone. A receiver outside the piece is passed over only if it
// writes nothing that the piece asks for.
#include "engine/checkers/certificate/undoing.h"

#include "engine/base/assertion.h"

#include <utility>

namespace slotwise::proof {
namespace {

/// Of the strangers who hear one broadcast and write what is asked for. Any more may write anything.
constexpr int mostStrangers = 2;

void addAll(Pieces& to, Pieces more)
{
    std::ranges::move(more, std::back_inserter(to));
}

} // namespace

Undoing::Undoing(Evaluator& evaluator)
    : evaluator_(evaluator), ghostModel_(evaluator.ghostModel), actions_(repertoireOf(evaluator))
{
    for (const Action& action : actions_) {
        for (const Address channel : action.channels)
            if (action.edge->role == Edge::Role::Receive && action.arrives)
                receivers_[channel].push_back(&action);
        if (action.edge->role == Edge::Role::Member)
            rules_[action.edge->group][action.id].push_back(&action);
    }
}

bool Undoing::matters(const Action& action, const Piece& piece) const
{
    return piece.values.contains(ghostModel_.lastInto(action.edge->target)) ||
           std::ranges::any_of(action.sharedWrites, [&](Address cell) {
               return piece.values.contains(cell) || piece.zone.asksOf(cell);
           });
}

bool Undoing::concerns(const Action* action) const
{
    evaluator_.budget.spend();
    return matters(*action, *after_) || std::ranges::any_of(after_->members, [&](const auto& member) {
               return member.second == action->edge->target;
           });
}

void Undoing::forEachStep(const Piece& after, const Visit& visit)
{
    after_ = &after;
    visit_ = &visit;
    const auto concernsAny = [this](const std::vector<const Action*>& actions) {
        return std::ranges::any_of(actions, [this](const Action* action) { return concerns(action); });
    };
    const auto undo = [&](const Seats& seats) {
        if (std::ranges::any_of(seats, concernsAny) || (isBroadcast_ && concernsAny(receivers())))
            fill(seats, after, {});
    };
    channel_.reset();
    isBroadcast_ = false;
    for (const auto& [rule, edges] : rules_) {
        Seats seats;
        for (const auto& [edge, actions] : edges)
            seats.push_back(actions);
        undo(seats);
    }
    for (const Action& lead : actions_) {
        channel_.reset();
        isBroadcast_ = lead.edge->role == Edge::Role::Send && !lead.isHandshake();
        if (lead.edge->role == Edge::Role::Alone)
            undo({{&lead}});
        for (const Address channel : lead.edge->role == Edge::Role::Send ? lead.channels : std::set<Address>()) {
            channel_ = channel;
            undo(isBroadcast_ ? Seats{{&lead}} : Seats{{&lead}, receivers()});
        }
    }
}

/// Gives the first seat to each member that can have come by it, and to a stranger.
void Undoing::fill(std::span<const std::vector<const Action*>> seats, const Piece& piece, const Parts& parts)
{
    if (seats.empty() && isBroadcast_)
        chooseReceivers(piece, parts, after_->members.begin());
    else if (seats.empty() && std::ranges::any_of(parts, [&](Part part) {
                 return after_->members.contains(part.process) || matters(*part.action, *after_);
             }))
        finish(piece, parts, parts.size());
    for (const Action* action : seats.empty() ? std::vector<const Action*>() : seats[0]) {
        if (!action->arrives)
            continue;
        Parts more = parts;
        more.push_back({action});
        for (const auto& [member, location] : after_->members) {
            more.back().process = member;
            if (location == action->edge->target &&
                ghostModel_.population().instantiationOf(member) == action->sort &&
                std::ranges::count(parts, member, &Part::process) == 0)
                fill(seats.subspan(1), piece, more);
        }
        Piece larger = piece;
        if (const std::optional<ProcessId> stranger =
                evaluator_.join(larger, {action->sort, action->edge->target})) {
            more.back().process = *stranger;
            for (const Piece& allowed :
                 evaluator_.passing({larger}, {.self = stranger, .counts = false},
                                    ghostModel_.codeOf(action->sort).invariant(action->edge->target)))
                fill(seats.subspan(1), allowed, more);
        }
    }
}

/// Each member from this one on has let the broadcast pass, or has come to where it is by hearing it.
void Undoing::chooseReceivers(const Piece& piece, const Parts& parts,
                              std::map<ProcessId, LocationId>::const_iterator member)
{
    if (member == after_->members.end()) {
        undoReceivers(piece, parts, {{parts.begin() + 1, parts.end()}, ghostModel_.sorts()});
        return;
    }
    chooseReceivers(piece, parts, std::next(member));
    for (const Action* action : receivers()) {
        if (member->first == parts[0].process || member->second != action->edge->target ||
            ghostModel_.population().instantiationOf(member->first) != action->sort)
            continue;
        Parts more = parts;
        more.push_back({action, member->first});
        chooseReceivers(piece, more, std::next(member));
    }
}

/// They update sort by sort, and within one in any order.
void Undoing::undoReceivers(Piece piece, const Parts& parts, const Audience& audience)
{
    bool orderMatters = !ghostModel_.observers().empty();
    for (const Action* action : receivers()) {
        orderMatters = orderMatters || !action->sharedWrites.empty() || matters(*action, piece);
        if (audience.strangers <= mostStrangers)
            continue;
        piece.values.erase(ghostModel_.lastInto(action->edge->target));
        for (const Address cell : action->sharedWrites) {
            piece.values.erase(cell);
            piece.zone.free(cell);
        }
    }
    undoStrangers(piece, parts, audience);
    if (audience.waiting.empty())
        finish(piece, parts, 1);
    for (std::size_t next = audience.waiting.size(); next-- > 0;) {
        if (audience.waiting[next].action->sort != audience.waiting.back().action->sort)
            break;
        Audience rest{audience.waiting, audience.waiting[next].action->sort, audience.strangers};
        rest.waiting.erase(rest.waiting.begin() + static_cast<std::ptrdiff_t>(next));
        for (Piece& earlier : undone(piece, audience.waiting[next], parts[0].process))
            undoReceivers(std::move(earlier), parts, rest);
        if (!orderMatters)
            break;
    }
}

/// One that has written nothing that is asked for can be passed over.
void Undoing::undoStrangers(const Piece& piece, const Parts& parts, const Audience& audience)
{
    for (const Action* action : receivers()) {
        if (!matters(*action, piece) || action->sort > audience.lastSort ||
            (!audience.waiting.empty() && action->sort < audience.waiting.back().action->sort))
            continue;
        Piece larger = piece;
        const std::optional<ProcessId> stranger = evaluator_.join(larger, {action->sort, action->edge->target});
        if (!stranger)
            continue;
        const Audience rest{audience.waiting, action->sort, audience.strangers + 1};
        if (rest.strangers > mostStrangers) {
            undoReceivers(piece, parts, rest);
            continue;
        }
        Parts more = parts;
        more.push_back({action, *stranger});
        for (Piece& earlier : undone(std::move(larger), more.back(), parts[0].process))
            undoReceivers(std::move(earlier), more, rest);
    }
}

/// The updates of the first so many parts are still to be undone.
void Undoing::finish(const Piece& piece, const Parts& parts, std::size_t leaders)
{
    const auto peerOf = [&](std::size_t index) {
        return index > 0                        ? std::optional(parts[0].process)
               : parts[0].action->isHandshake() ? std::optional(parts[1].process)
                                                : std::nullopt;
    };
    Pieces pieces{piece};
    for (std::size_t i = leaders; i-- > 0;)
        for (Piece& later : std::exchange(pieces, {}))
            addAll(pieces, undone(std::move(later), parts[i], peerOf(i)));
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const auto [action, process] = parts[i];
        pieces = evaluator_.passing(pieces, action->by(process, peerOf(i)), action->code->guard);
        if (channel_)
            pieces = evaluator_.onChannel(pieces, action->by(process, {}), *channel_);
    }
    for (const Part deaf : isBroadcast_ && !pieces.empty() ? partsOf(*after_, Edge::Role::Receive) : Parts())
        if (deaf.action->edge->channel == ChannelKind::Broadcast &&
            std::ranges::count(parts, deaf.process, &Part::process) == 0)
            pieces = unable(pieces, deaf, parts[0].process, channel_.value());
    const auto leavesCommitted = [&](const Action* action) {
        return ghostModel_.model().locations[action->edge->source].urgency == Location::Urgency::Committed;
    };
    const bool isFree = std::ranges::any_of(parts, leavesCommitted, &Part::action) ||
                        (isBroadcast_ && std::ranges::any_of(receivers(), [&](const Action* action) {
                             return leavesCommitted(action) && evaluator_.hasRoom(*after_, action->sort);
                         }));
    for (Piece& before : pieces) {
        before.noneCommitted = !isFree;
        (*visit_)(parts[0].action->id, before);
    }
}

/// Before one move: its ghosts, its update, and what the observers do about it.
Pieces Undoing::undone(Piece piece, Part part, std::optional<ProcessId> peer)
{
    const Edge& edge = *part.action->edge;
    std::map<Address, Datum> ghosts{{ghostModel_.lastInto(edge.target), part.process + 1}};
    for (const auto& flag : {ghostModel_.flag(edge.label, {}), ghostModel_.flag(edge.label, part.process)})
        if (flag)
            ghosts[*flag] = 1;
    for (const auto& [cell, value] : ghosts) {
        if (piece.values.contains(cell) && !piece.values.at(cell).contains(value))
            return {};
        piece.values.erase(cell);
    }
    ASSERT(piece.others.empty()); // or they would have to follow the move
    piece.members[part.process] = edge.source;
    Piece guarded{piece.members};
    for (const auto& [cell, values] : part.action->guarded)
        guarded.values[ghostModel_.ownerOf(cell) ? ghostModel_.movedTo(cell, part.process) : cell] = values;
    Pieces all;
    evaluator_.update(
        guarded, part.action->by(part.process, peer, false), {piece.values}, [&](Evaluator::Effect& effect) {
            Piece before = piece;
            std::erase_if(before.values, [&](const auto& each) { return effect.writes.contains(each.first); });
            for (const auto& [clock, value] : effect.settings) {
                if (!value)
                    before.zone.free(clock);
                else if (!before.zone.undoSetting(clock, *value))
                    return;
            }
            if (evaluator_.restrict(before, {effect.before.values}))
                evaluator_.append(all, std::move(before));
        });
    return beforeWatching(std::move(all), part);
}

/// Requires that the pieces say which member each watched process is.
Pieces Undoing::beforeWatching(Pieces pieces, Part part) const
{
    for (const auto& [index, cell] : ghostModel_.observers()) {
        const Observer& observer = ghostModel_.model().observers[index];
        Pieces moved;
        Pieces staying = pieces;
        for (EdgeId id = 0; id < observer.edges.size(); ++id) {
            const Edge& edge = observer.edges[id];
            if (edge.label != part.action->edge->label ||
                !after_->values.at(ghostModel_.watched().at(observer.watched[id])).contains(part.process + 1))
                continue;
            const Demand enabled{{{cell, Ranges::only(edge.source)}}, differencesOf(edge.guard, cell + 1)};
            for (const Piece& piece : pieces) {
                if (!evaluator_.valuesOf(piece, cell).contains(edge.target))
                    continue;
                Piece before = piece;
                before.values.erase(cell);
                const Address firstClock = cell + 1;
                if (std::ranges::all_of(edge.resets,
                                        [&](ClockId clock) {
                                            return before.zone.undoSetting(firstClock + static_cast<Clock>(clock),
                                                                           0);
                                        }) &&
                    evaluator_.restrict(before, enabled))
                    moved.push_back(std::move(before));
            }
            for (Piece& piece : std::exchange(staying, {}))
                addAll(staying, evaluator_.outside(std::move(piece), enabled));
        }
        pieces = std::move(moved);
        addAll(pieces, std::move(staying));
    }
    return pieces;
}

/// Where it cannot use the channel.
Pieces Undoing::unable(const Pieces& pieces, Part part, std::optional<ProcessId> peer, Address channel)
{
    const auto [action, process] = part;
    if (!action->channels.contains(channel))
        return pieces;
    Pieces all = evaluator_.offChannel(pieces, action->by(process, {}), channel);
    addAll(all, evaluator_.failing(evaluator_.onChannel(pieces, action->by(process, {}), channel),
                                   action->by(process, peer), action->code->guard));
    return all;
}

/// What the members can do from where they are.
Undoing::Parts Undoing::partsOf(const Piece& piece, Edge::Role role) const
{
    Parts parts;
    evaluator_.budget.spend(piece.members.size() * actions_.size() / 16);
    for (const auto& [member, location] : piece.members)
        for (const Action& action : actions_)
            if (action.edge->role == role && action.edge->source == location &&
                action.sort == ghostModel_.population().instantiationOf(member))
                parts.push_back({&action, member});
    return parts;
}

Pieces Undoing::beforeWaiting(const Piece& after)
{
    if (std::ranges::any_of(after.members, [&](const auto& member) {
            return ghostModel_.model().locations[member.second].urgency != Location::Urgency::None;
        }))
        return {};
    Pieces calm{after};
    for (const Part sender : partsOf(after, Edge::Role::Send)) {
        for (const Address channel : sender.action->code->urgent ? sender.action->channels : std::set<Address>()) {
            if (!sender.action->isHandshake())
                calm = unable(calm, sender, {}, channel);
            for (const Part receiver :
                 sender.action->isHandshake() ? partsOf(after, Edge::Role::Receive) : Parts()) {
                if (receiver.process == sender.process || !receiver.action->channels.contains(channel))
                    continue;
                Pieces either = unable(calm, sender, receiver.process, channel);
                addAll(either, unable(calm, receiver, sender.process, channel));
                calm = std::move(either);
            }
        }
    }
    for (Piece& piece : calm)
        piece.zone.down();
    return calm;
}

} // namespace slotwise::proof
