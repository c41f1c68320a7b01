// Finds linear invariants of the form `counter = initial value + the sum of the weights of all processes'
// locations`, which are to these networks what place invariants are to Petri nets. The search drops the cubes that
// break one. Without them it would bring in ever more processes to count such a variable down.
//
// The weights are guessed, but then checked by induction. Each start has the weight 0, so the equation holds at
// first. Each handshake, and each other move, is seen to change both sides by the same amount. To miss an invariant
// only costs cubes.
#include "engine/search/backward/linear_invariants.h"

namespace slotwise {
namespace {

LinearInvariants::Place sourcePlaceOf(const Action* action)
{
    return {action->processType, action->edge->source};
}

LinearInvariants::Place targetPlaceOf(const Action* action)
{
    return {action->processType, action->edge->target};
}

/// Whether `cell := value` only adds a number to the cell.
bool isIncrementOf(Address cell, Operand value)
{
    return value.isCell() && value.index == cell;
}

/// What the statement adds to the cell. Nothing unless all its cases add the same number.
std::optional<Datum> amountAddedTo(Address cell, const std::vector<UpdateCase>& statement)
{
    std::optional<Datum> amount;
    for (const UpdateCase& each : statement) {
        const auto assignment = std::ranges::find(each.assignments, cell, &std::pair<Address, Operand>::first);
        const bool isAssigned = assignment != each.assignments.end();
        if (isAssigned && !isIncrementOf(cell, assignment->second))
            return std::nullopt;
        const Datum own = isAssigned ? assignment->second.offset : 0;
        if (amount && *amount != own)
            return std::nullopt;
        amount = own;
    }
    return amount;
}

} // namespace

LinearInvariants::LinearInvariants(const TransitionRelation& transitions, Budget& budget)
    : transitions_(transitions), map_(transitions.map())
{
    const std::set<Counter> counters = candidates();
    if (counters.empty())
        return;
    const std::vector<JointMove> moves = jointMoves();
    for (const Counter& counter : counters)
        if (std::optional<Weights> weights = weightsFor(counter, moves, budget))
            invariants_.emplace(counter, std::move(*weights));
}

/// All that may be taken in some network.
std::vector<const Action*> LinearInvariants::actions() const
{
    std::vector<const Action*> all;
    for (InstantiationId type = 0; type < map_.processTypeCount(); ++type)
        for (const auto& [location, place] : transitions_.placesOf(type))
            all.insert(all.end(), place.entering.begin(), place.entering.end());
    return all;
}

/// The cells that some statement adds a number to. One case of each tells, since all must add the same.
std::set<LinearInvariants::Counter> LinearInvariants::candidates() const
{
    std::set<Counter> counters;
    for (const Action* action : actions()) {
        for (const std::vector<UpdateCase>& statement : action->updates) {
            if (statement.empty())
                continue;
            for (const auto& [cell, value] : statement[0].assignments) {
                if (!isIncrementOf(cell, value))
                    continue;
                if (map_.isShared(cell))
                    counters.insert({cell, std::nullopt});
                else if (map_.codeOf(action->processType).count == 1)
                    counters.insert({cell, action->processType});
            }
        }
    }
    return counters;
}

std::vector<LinearInvariants::JointMove> LinearInvariants::jointMoves() const
{
    std::vector<JointMove> all;
    for (const Action* action : actions()) {
        if (!action->isHandshake()) {
            all.push_back({action});
        } else if (action->sends()) {
            for (const ChannelCase& each : action->channels)
                if (each.channel)
                    for (const Action* receive : transitions_.receiversOn(*each.channel))
                        all.push_back({action, receive});
        }
    }
    return all;
}

/// What the moves add to the counter. Nothing unless that is always the same.
std::optional<std::int64_t> LinearInvariants::changeOf(const Counter& counter, const JointMove& moves)
{
    std::int64_t total = 0;
    for (const Action* action : moves) {
        // In a process of another type, the same address is another variable.
        const bool seesTheCounter = !counter.owner || counter.owner == action->processType;
        for (const std::vector<UpdateCase>& statement : action->updates) {
            if (statement.empty()) // it is always at fault
                return std::nullopt;
            const std::optional<Datum> amount = seesTheCounter ? amountAddedTo(counter.cell, statement) : 0;
            if (!amount)
                return std::nullopt;
            total += *amount;
        }
    }
    return total;
}

/// Gives a weight to each target of the moves that has none, and returns whether they then keep the equation.
/// Requires that their sources have weights.
bool LinearInvariants::balance(const Counter& counter, JointMove& moves, Weights& weights) const
{
    const std::optional<std::int64_t> change = changeOf(counter, moves);
    if (!change)
        return false;
    // The last move takes what the others leave. Where two could share it, the guess is that a type with a fixed
    // count takes none.
    std::ranges::stable_partition(moves, [&](const Action* action) {
        return weights.contains(targetPlaceOf(action)) || map_.codeOf(action->processType).count;
    });
    std::int64_t unexplained = *change;
    for (const Action* action : moves) {
        const std::int64_t before = weights.at(sourcePlaceOf(action));
        const std::int64_t guess = action == moves.back() ? before + unexplained : before;
        const std::int64_t after = weights.try_emplace(targetPlaceOf(action), guess).first->second;
        unexplained -= after - before;
    }
    return unexplained == 0;
}

/// Goes forward from the starts, until every one of the moves has been balanced. Nothing if one cannot be.
std::optional<LinearInvariants::Weights>
LinearInvariants::weightsFor(const Counter& counter, std::vector<JointMove> open, Budget& budget) const
{
    Weights weights;
    for (InstantiationId type = 0; type < map_.processTypeCount(); ++type)
        weights[{type, map_.codeOf(type).start}] = 0;
    const auto leavesAWeighedPlace = [&](const Action* action) { return weights.contains(sourcePlaceOf(action)); };
    while (!open.empty()) {
        std::vector<JointMove> later;
        for (JointMove& moves : open) {
            budget.spend(8);
            if (!std::ranges::all_of(moves, leavesAWeighedPlace))
                later.push_back(std::move(moves));
            else if (!balance(counter, moves, weights))
                return std::nullopt;
        }
        if (later.size() == open.size())
            return std::nullopt;
        open = std::move(later);
    }
    return weights;
}

/// The members' weights are known. There may be any number of outsiders, in any place that has room.
Values LinearInvariants::valuesAllowedBy(const Counter& counter, const Weights& weights, const Cube& cube) const
{
    std::int64_t low = map_.cellAt(counter.cell, counter.owner.value_or(0)).initial;
    for (const Cube::Member& member : cube.members)
        if (const auto weight = weights.find({member.processType, member.location}); weight != weights.end())
            low += weight->second;
    std::int64_t high = low;
    for (const auto& [place, weight] : weights) {
        if (weight == 0 || !cube.hasRoomFor(place.first, map_))
            continue;
        if (weight < 0)
            low = Range::widest().low;
        else
            high = Range::widest().high;
    }
    return {low, high};
}

bool LinearInvariants::allow(const Cube& cube) const
{
    for (const auto& [counter, weights] : invariants_) {
        Address cell = counter.cell;
        if (counter.owner) {
            const auto owner = std::ranges::find(cube.members, *counter.owner, &Cube::Member::processType);
            if (owner == cube.members.end())
                continue;
            cell = map_.ofMember(static_cast<MemberId>(owner - cube.members.begin()), cell);
        }
        const Values* asked = cube.valuesOf(cell);
        const Values possible =
            asked ? *asked : transitions_.invariant().valuesOf(counter.cell, counter.owner.value_or(0), {});
        if (!possible.meets(valuesAllowedBy(counter, weights, cube)))
            return false;
    }
    return true;
}

} // namespace slotwise
