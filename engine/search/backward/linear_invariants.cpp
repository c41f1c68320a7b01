// Linear invariants. The weights are guessed on the way, but each handshake and each other move is then seen to
// change the counter by just what it changes the weights by. All weights are 0 at the start, so the equation always
// holds.
#include "engine/search/backward/linear_invariants.h"

namespace slotwise {

LinearInvariants::LinearInvariants(const TransitionRelation& transitions, Budget& budget)
    : transitions_(transitions)
{
    std::set<Counter> counters;
    for (InstantiationId processType = 0; processType < transitions.map().processTypeCount(); ++processType)
        for (const auto& [location, place] : transitions.processType(processType).places)
            for (const Action* action : place.entering)
                for (const std::vector<UpdateCase>& update : action->updates)
                    for (const auto& [cell, value] :
                         update.empty() ? UpdateCase().assignments : update[0].assignments)
                        if (const bool isShared = transitions.map().isShared(cell);
                            value.kind == Operand::Kind::Cell && value.index == cell &&
                            (isShared || transitions.map().codeOf(processType).count == 1))
                            counters.insert({cell, isShared ? std::nullopt : std::optional(processType)});
    const std::vector<JointMove> all = counters.empty() ? std::vector<JointMove>() : jointMoves();
    for (const Counter& counter : counters)
        if (std::optional<Weights> weights = weigh(counter, all, budget))
            invariants_.emplace(counter, std::move(*weights));
}

/// The two sides of each handshake, and every other move by itself.
std::vector<LinearInvariants::JointMove> LinearInvariants::jointMoves() const
{
    std::vector<JointMove> all;
    for (InstantiationId processType = 0; processType < transitions_.map().processTypeCount(); ++processType) {
        for (const auto& [location, place] : transitions_.processType(processType).places) {
            for (const Action* action : place.entering) {
                if (action->channels.empty() || action->edge->channel != ChannelKind::Handshake)
                    all.push_back({action});
                else if (action->edge->role == Edge::Role::Send)
                    for (const ChannelCase& each : action->channels)
                        for (const Action* receiver : transitions_.receiversOn(each.channel.value_or(-1)))
                            all.push_back({action, receiver});
            }
        }
    }
    return all;
}

/// Nothing unless they always add the same.
std::optional<std::int64_t> LinearInvariants::changeOf(const Counter& counter, const JointMove& jointMove)
{
    std::int64_t total = 0;
    for (const Action* action : jointMove) {
        for (const std::vector<UpdateCase>& update : action->updates) {
            std::set<Datum> changes;
            for (const UpdateCase& each : update) {
                const auto found =
                    std::ranges::find(each.assignments, counter.cell, &std::pair<Address, Operand>::first);
                const bool sets = found != each.assignments.end() &&
                                  counter.owner.value_or(action->processType) == action->processType;
                if (sets && (found->second.kind != Operand::Kind::Cell || found->second.index != counter.cell))
                    return std::nullopt;
                changes.insert(sets ? found->second.offset : 0);
            }
            if (changes.size() != 1)
                return std::nullopt;
            total += *changes.begin();
        }
    }
    return total;
}

/// Goes forward from the starts. Where two moves could share a change, it guesses that a counted process takes
/// none.
std::optional<LinearInvariants::Weights>
LinearInvariants::weigh(const Counter& counter, const std::vector<JointMove>& jointMoves, Budget& budget) const
{
    Weights weights;
    for (InstantiationId processType = 0; processType < transitions_.map().processTypeCount(); ++processType)
        weights[{processType, transitions_.map().codeOf(processType).start}] = 0;
    const auto from = [](const Action* action) { return Place(action->processType, action->edge->source); };
    const auto to = [](const Action* action) { return Place(action->processType, action->edge->target); };
    for (std::vector<JointMove> open = jointMoves; !open.empty();) {
        std::vector<JointMove> later;
        for (JointMove& jointMove : open) {
            budget.spend(8);
            if (!std::ranges::all_of(jointMove,
                                     [&](const Action* action) { return weights.contains(from(action)); })) {
                later.push_back(std::move(jointMove));
                continue;
            }
            std::optional<std::int64_t> rest = changeOf(counter, jointMove);
            if (!rest)
                return std::nullopt;
            std::ranges::stable_partition(jointMove, [&](const Action* action) {
                return weights.contains(to(action)) || transitions_.map().codeOf(action->processType).count;
            });
            for (const Action* action : jointMove) {
                const std::int64_t before = weights[from(action)];
                *rest -= weights.try_emplace(to(action), before + (action == jointMove.back() ? *rest : 0))
                             .first->second -
                         before;
            }
            if (*rest != 0)
                return std::nullopt;
        }
        if (later.size() == open.size())
            return std::nullopt;
        open = std::move(later);
    }
    return weights;
}

bool LinearInvariants::allow(const Cube& cube) const
{
    const CellMap& map = transitions_.map();
    for (const auto& [counter, weights] : invariants_) {
        const auto owner = std::ranges::find(cube.members, counter.owner, &Cube::Member::processType);
        if (counter.owner && owner == cube.members.end())
            continue;
        const InstantiationId processType = counter.owner.value_or(0);
        std::int64_t low = map.cellAt(counter.cell, processType).initial;
        for (const Cube::Member& member : cube.members)
            if (const auto weight = weights.find({member.processType, member.location}); weight != weights.end())
                low += weight->second;
        std::int64_t high = low;
        for (const auto& [place, weight] : weights) // of the processes outside
            if (weight != 0 && cube.hasRoomFor(place.first, map))
                weight < 0 ? low = Range::widest().low : high = Range::widest().high;
        const Values* asked =
            cube.valuesOf(map.at(static_cast<MemberId>(owner - cube.members.begin()), counter.cell));
        if (!(asked ? *asked : transitions_.invariant().valuesOf(counter.cell, processType, {})).meets({low, high}))
            return false;
    }
    return true;
}

} // namespace slotwise
