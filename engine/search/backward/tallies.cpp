// Linear invariants. The weights are guessed on the way, but each handshake and each other move is then seen to
// change the counter by just what it changes the weights by. All weights are 0 at the start, so the equation always
// holds.
#include "engine/search/backward/tallies.h"

namespace slotwise {

Tallies::Tallies(const Rulebook& book, Budget& budget) : book_(book)
{
    std::set<Counter> counters;
    for (InstantiationId sort = 0; sort < book.map().sortCount(); ++sort)
        for (const auto& [location, place] : book.sort(sort).places)
            for (const Action* action : place.entering)
                for (const std::vector<UpdateCase>& update : action->updates)
                    for (const auto& [cell, value] :
                         update.empty() ? UpdateCase().assignments : update[0].assignments)
                        if (const bool isShared = book.map().isShared(cell);
                            value.kind == Operand::Kind::Cell && value.index == cell &&
                            (isShared || book.map().codeOf(sort).count == 1))
                            counters.insert({cell, isShared ? std::nullopt : std::optional(sort)});
    const std::vector<Balance> all = counters.empty() ? std::vector<Balance>() : balances();
    for (const Counter& counter : counters)
        if (std::optional<Weights> weights = weigh(counter, all, budget))
            tallies_.emplace(counter, std::move(*weights));
}

/// The two sides of each handshake, and every other move by itself.
std::vector<Tallies::Balance> Tallies::balances() const
{
    std::vector<Balance> all;
    for (InstantiationId sort = 0; sort < book_.map().sortCount(); ++sort) {
        for (const auto& [location, place] : book_.sort(sort).places) {
            for (const Action* action : place.entering) {
                if (action->channels.empty() || action->edge->channel != ChannelKind::Handshake)
                    all.push_back({action});
                else if (action->edge->role == Edge::Role::Send)
                    for (const ChannelCase& each : action->channels)
                        for (const Action* receiver : book_.receiversOn(each.channel.value_or(-1)))
                            all.push_back({action, receiver});
            }
        }
    }
    return all;
}

/// Nothing unless they always add the same.
std::optional<std::int64_t> Tallies::changeOf(const Counter& counter, const Balance& balance)
{
    std::int64_t total = 0;
    for (const Action* action : balance) {
        for (const std::vector<UpdateCase>& update : action->updates) {
            std::set<Datum> changes;
            for (const UpdateCase& each : update) {
                const auto found =
                    std::ranges::find(each.assignments, counter.cell, &std::pair<Address, Operand>::first);
                const bool sets =
                    found != each.assignments.end() && counter.owner.value_or(action->sort) == action->sort;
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
std::optional<Tallies::Weights> Tallies::weigh(const Counter& counter, const std::vector<Balance>& balances,
                                               Budget& budget) const
{
    Weights weights;
    for (InstantiationId sort = 0; sort < book_.map().sortCount(); ++sort)
        weights[{sort, book_.map().codeOf(sort).start}] = 0;
    const auto from = [](const Action* action) { return Place(action->sort, action->edge->source); };
    const auto to = [](const Action* action) { return Place(action->sort, action->edge->target); };
    for (std::vector<Balance> open = balances; !open.empty();) {
        std::vector<Balance> later;
        for (Balance& balance : open) {
            budget.spend(8);
            if (!std::ranges::all_of(balance,
                                     [&](const Action* action) { return weights.contains(from(action)); })) {
                later.push_back(std::move(balance));
                continue;
            }
            std::optional<std::int64_t> rest = changeOf(counter, balance);
            if (!rest)
                return std::nullopt;
            std::ranges::stable_partition(balance, [&](const Action* action) {
                return weights.contains(to(action)) || book_.map().codeOf(action->sort).count;
            });
            for (const Action* action : balance) {
                const std::int64_t before = weights[from(action)];
                *rest -=
                    weights.try_emplace(to(action), before + (action == balance.back() ? *rest : 0)).first->second -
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

bool Tallies::allow(const Cube& cube) const
{
    const CellMap& map = book_.map();
    for (const auto& [counter, weights] : tallies_) {
        const auto owner = std::ranges::find(cube.members, counter.owner, &Cube::Member::sort);
        if (counter.owner && owner == cube.members.end())
            continue;
        const InstantiationId sort = counter.owner.value_or(0);
        std::int64_t low = map.cellAt(counter.cell, sort).initial;
        for (const Cube::Member& member : cube.members)
            if (const auto weight = weights.find({member.sort, member.location}); weight != weights.end())
                low += weight->second;
        std::int64_t high = low;
        for (const auto& [place, weight] : weights) // of the processes outside
            if (weight != 0 && cube.hasRoomFor(place.first, map))
                weight < 0 ? low = Range::widest().low : high = Range::widest().high;
        const Values* asked = cube.valuesOf(map.at(static_cast<Seat>(owner - cube.members.begin()), counter.cell));
        if (!(asked ? *asked : book_.invariant().valuesOf(counter.cell, sort, {})).meets({low, high}))
            return false;
    }
    return true;
}

} // namespace slotwise
