// Checks by induction what the grounds say always holds: the places that can be reached, the values of the cells,
// and the tallies. They must hold at the start, and each single move must keep them, if they held before it. So
// they hold between the moves of one step too, except a tally, which the two sides of a handshake may keep
// together.
//
// All processes of a sort run the same code, so the first stands for each. Clocks and counts are left open.
#include "engine/checkers/certificate/transition_relation.h"

namespace slotwise::proof {
namespace {

class InvariantCheck {
public:
    explicit InvariantCheck(Evaluator& evaluator)
        : evaluator_(evaluator), ghostModel_(evaluator.ghostModel), proof_(evaluator.proof),
          model_(ghostModel_.model())
    {
        for (EdgeId id = 0; id < model_.edges.size(); ++id)
            if (model_.edges[id].role == Edge::Role::Member)
                rules_[model_.edges[id].group].insert(id);
    }

    std::vector<Action> run()
    {
        requireStart();
        for (InstantiationId processType = 0; processType < ghostModel_.processTypeCount(); ++processType) {
            const Instantiation& code = ghostModel_.codeOf(processType);
            for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id)
                for (std::uint32_t selection = 0; selection < code.edge(id).selections() &&
                                                  proof_.places.contains({processType, model_.edges[id].source});
                     ++selection)
                    offer({processType, id, selection, &model_.edges[id], &code.edge(id)});
        }
        std::vector<Action> actions;
        for (auto& [action, states] : offers_) {
            if (!hasPartners(action))
                continue;
            for (const SymbolicState& state : states)
                take(action, state);
            actions.push_back(action);
        }
        return actions;
    }

private:
    using Side = std::pair<Address, Edge::Role>;

    ProcessId firstOf(InstantiationId processType) const { return ghostModel_.population().firstOf(processType); }

    void requireStart() const
    {
        const auto require = [&](const SymbolicState& state, const std::map<Address, Ranges>& given) {
            for (const auto& [cell, values] : given)
                if (!evaluator_.domainOf(state, cell).contains(ghostModel_.cellAt(cell).initial))
                    throw Refusal(
                        Message::tr("The start lies outside the grounds: %1.").arg(ghostModel_.nameOf(cell)));
        };
        require({}, proof_.shared);
        for (InstantiationId processType = 0; processType < ghostModel_.processTypeCount(); ++processType) {
            const Place start{processType, ghostModel_.codeOf(processType).start};
            if (!proof_.places.contains(start) ||
                std::ranges::any_of(proof_.linearInvariants, [&](const LinearInvariant& invariant) {
                    return weightOf(invariant, start) != 0;
                }))
                throw Refusal(
                    Message::tr("The start lies outside the grounds: %1.").arg(model_.fullName(start.second)));
            require({{{firstOf(processType), start.second}}}, proof_.places.at(start));
        }
    }

    static std::int64_t weightOf(const LinearInvariant& invariant, Place place)
    {
        return invariant.weights.contains(place) ? invariant.weights.at(place) : 0;
    }

    bool leads(const Action& action) const
    {
        return action.edge->role == Edge::Role::Member ? *rules_.at(action.edge->group).begin() == action.id
                                                       : action.edge->role != Edge::Role::Receive;
    }

    /// Its peer is the first stranger.
    Actor actorOf(const Action& action) const
    {
        return action.by(firstOf(action.processType),
                         !leads(action) || action.isHandshake() ? std::optional(ghostModel_.population().size())
                                                                : std::nullopt,
                         false);
    }

    /// Nobody else can name a channel that is declared in a template. So nothing is ever received on it, and only a
    /// broadcast can be sent.
    std::set<Address> channelsOf(const Action& action, const SymbolicStates& states) const
    {
        std::set<Address> channels;
        for (const SymbolicState& state : states)
            channels.merge(evaluator_.channelsOf(state, action.by(firstOf(action.processType), {}, false)));
        if (action.edge->role == Edge::Role::Receive || action.isHandshake())
            std::erase_if(channels, [this](Address channel) { return ghostModel_.ownerOf(channel).has_value(); });
        return channels;
    }

    /// Of the integers that all of the pieces restrict.
    std::map<Address, Ranges> commonTo(const SymbolicStates& states) const
    {
        std::map<Address, Ranges> common = states.front().values;
        for (const SymbolicState& state : states) {
            std::erase_if(common, [&](const auto& each) {
                return !state.values.contains(each.first) ||
                       ghostModel_.cellAt(each.first).kind == Type::Kind::Process;
            });
            for (auto& [cell, values] : common)
                values |= state.values.at(cell);
        }
        return common;
    }

    void offer(Action action)
    {
        const SymbolicState alone{{{firstOf(action.processType), action.edge->source}}};
        SymbolicStates states = evaluator_.passing({alone}, actorOf(action), action.code->guard);
        if (action.isOnChannel())
            action.channels = channelsOf(action, states);
        if (states.empty() || (action.isOnChannel() && action.channels.empty()))
            return;
        for (const Address channel : action.channels)
            sides_.emplace(channel, action.edge->role);
        offered_.insert(action.id);
        for (SymbolicState& state : states) // the others' updates may come first
            std::erase_if(state.values,
                          [&](const auto& each) { return !leads(action) && !ghostModel_.ownerOf(each.first); });
        action.guarded = commonTo(states);
        offers_.emplace_back(std::move(action), std::move(states));
    }

    static Edge::Role otherSide(const Action& action)
    {
        return action.edge->role == Edge::Role::Send ? Edge::Role::Receive : Edge::Role::Send;
    }

    bool hasPartners(const Action& action) const
    {
        if (action.edge->role == Edge::Role::Member)
            return std::ranges::includes(offered_, rules_.at(action.edge->group));
        return (leads(action) && !action.isHandshake()) ||
               std::ranges::any_of(action.channels,
                                   [&](Address channel) { return sides_.contains({channel, otherSide(action)}); });
    }

    [[noreturn]] void refuse(const Action& action, const std::string& what) const
    {
        throw Refusal(Message::tr("The edge %1 breaks what the grounds say of '%2'.")
                          .arg(model_.describeEdge(action.id))
                          .arg(what));
    }

    void take(Action& action, const SymbolicState& state)
    {
        const ProcessId self = firstOf(action.processType);
        const SymbolicState arrived{{{self, action.edge->target}}};
        const auto place = proof_.places.find({action.processType, action.edge->target});
        std::map<Address, Ranges> claimed = proof_.shared;
        if (place != proof_.places.end())
            claimed.insert(place->second.begin(), place->second.end());
        evaluator_.budget.spend(claimed.size());
        evaluator_.update(state, actorOf(action), {claimed, true}, [&](Evaluator::Effect& effect) {
            action.arrives = true;
            if (place == proof_.places.end())
                refuse(action, model_.fullName(action.edge->target));
            for (const auto& flag :
                 {ghostModel_.flag(action.edge->label, {}), ghostModel_.flag(action.edge->label, self)})
                if (flag)
                    effect.writes[*flag] = {Ranges::only(1)};
            for (const auto& [cell, write] : effect.writes) {
                if (!evaluator_.domainOf(arrived, cell).includes(write.values))
                    refuse(action, ghostModel_.nameOf(cell));
                if (!ghostModel_.ownerOf(cell))
                    action.sharedWrites.insert(cell);
            }
            for (const auto& [cell, values] : place->second)
                if (!effect.writes.contains(cell) &&
                    !evaluator_.domainOf(arrived, cell).includes(evaluator_.valuesOf(effect.before, cell)))
                    refuse(action, ghostModel_.nameOf(cell));
            for (const auto& [clock, value] : effect.settings)
                if (!ghostModel_.ownerOf(clock))
                    action.sharedWrites.insert(clock);
            for (const LinearInvariant& invariant : proof_.linearInvariants)
                requireBalance(invariant, action, effect);
        });
    }

    /// Nothing unless it is always the same.
    std::optional<std::int64_t> changeOf(Address cell, const Evaluator::Effect& effect) const
    {
        const auto write = effect.writes.find(cell);
        if (write == effect.writes.end())
            return 0;
        const auto& [after, change] = write->second;
        const Ranges before = evaluator_.valuesOf(effect.before, cell);
        if (before.size() == 1 && after.size() == 1)
            return after.least() - before.least();
        return change;
    }

    /// A move keeps a tally right by itself, or together with each other side of its handshake.
    void requireBalance(const LinearInvariant& invariant, const Action& action, const Evaluator::Effect& effect)
    {
        const std::optional<std::int64_t> change = changeOf(invariant.counter, effect);
        if (!change)
            refuse(action, ghostModel_.nameOf(invariant.counter));
        const std::int64_t excess = *change + weightOf(invariant, {action.processType, action.edge->source}) -
                                    weightOf(invariant, {action.processType, action.edge->target});
        if (!action.isHandshake() && excess != 0)
            refuse(action, ghostModel_.nameOf(invariant.counter));
        for (const Address channel : action.isHandshake() ? action.channels : std::set<Address>()) {
            const std::int64_t sent = action.edge->role == Edge::Role::Send ? excess : -excess;
            if (sides_.contains({channel, otherSide(action)}) &&
                excesses_.emplace(std::pair(&invariant, channel), sent).first->second != sent)
                refuse(action, ghostModel_.nameOf(invariant.counter));
        }
    }

    Evaluator& evaluator_;
    const GhostModel& ghostModel_;
    const CubeProof& proof_;
    const Model& model_;
    std::map<GroupId, std::set<EdgeId>> rules_;
    std::vector<std::pair<Action, SymbolicStates>> offers_; ///< each with where its guard passes
    std::set<Side> sides_;
    std::set<EdgeId> offered_;
    std::map<std::pair<const LinearInvariant*, Address>, std::int64_t> excesses_; ///< of the senders on a channel
};

} // namespace

std::vector<Action> transitionRelationOf(Evaluator& evaluator)
{
    return InvariantCheck(evaluator).run();
}

} // namespace slotwise::proof
