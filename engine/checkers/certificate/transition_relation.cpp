// Checks the proof's forward and linear invariants by induction, and lists the actions that can be taken within
// them. The invariants must hold at the start, and each single move must keep them. So they hold between the moves
// of one step too; except a linear one, which the two sides of a handshake may keep together.
//
// All processes of a type run the same code, so the first stands for each. Clocks, counts and the other processes
// are left open, which only adds moves to check.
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
        for (InstantiationId type = 0; type < ghostModel_.processTypeCount(); ++type) {
            const Instantiation& code = ghostModel_.codeOf(type);
            for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id)
                if (proof_.places.contains({type, model_.edges[id].source}))
                    for (std::uint32_t selection = 0; selection < code.edge(id).selections(); ++selection)
                        offer({type, id, selection, &model_.edges[id], &code.edge(id)});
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

    void requireInitialValues(const SymbolicState& state, const std::map<Address, Ranges>& claimed) const
    {
        for (const auto& [cell, values] : claimed)
            if (!evaluator_.domainOf(state, cell).contains(ghostModel_.cellAt(cell).initial))
                throw Refusal(Message::tr("The start lies outside the grounds: %1.").arg(ghostModel_.nameOf(cell)));
    }

    void requireStart() const
    {
        requireInitialValues({}, proof_.shared);
        for (InstantiationId type = 0; type < ghostModel_.processTypeCount(); ++type) {
            const LocationId start = ghostModel_.codeOf(type).start;
            const Place place{type, start};
            const auto weighsIt = [&](const LinearInvariant& invariant) { return invariant.weightOf(place) != 0; };
            if (!proof_.places.contains(place) || std::ranges::any_of(proof_.linearInvariants, weighsIt))
                throw Refusal(Message::tr("The start lies outside the grounds: %1.").arg(model_.fullName(start)));
            requireInitialValues({.members = {{firstOf(type), start}}}, proof_.places.at(place));
        }
    }

    /// Whether its update is the first of its step.
    bool leads(const Action& action) const
    {
        return action.edge->role == Edge::Role::Member ? *rules_.at(action.edge->group).begin() == action.id
                                                       : action.edge->role != Edge::Role::Receive;
    }

    /// Its peer, if it has one, is some outsider.
    Actor actorOf(const Action& action) const
    {
        const bool hasAPeer = !leads(action) || action.isHandshake();
        const ProcessId someOutsider = ghostModel_.population().size();
        return action.by(firstOf(action.processType), hasAPeer ? std::optional(someOutsider) : std::nullopt, false);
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

    /// For each integer that all of the states restrict, the union of its values. Requires some states.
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

    /// Notes the action and the states in which its guard can pass, if there are any.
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
        if (!leads(action)) // another's update comes between its guard and its own, and may change any shared cell
            for (SymbolicState& state : states)
                std::erase_if(state.values, [this](const auto& each) { return !ghostModel_.ownerOf(each.first); });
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

    /// Checks each path of the action's update from `state`, and notes in the action what it writes.
    void take(Action& action, const SymbolicState& state)
    {
        const auto target = proof_.places.find({action.processType, action.edge->target});
        std::map<Address, Ranges> claimed = proof_.shared;
        if (target != proof_.places.end())
            claimed.insert(target->second.begin(), target->second.end());
        evaluator_.budget.spend(claimed.size());
        evaluator_.update(state, actorOf(action), {claimed, true}, [&](Evaluator::Effect& effect) {
            action.arrives = true;
            if (target == proof_.places.end())
                refuse(action, model_.fullName(action.edge->target));
            addFlags(action, effect);
            requireForwardInvariant(action, effect, target->second);
            noteSharedWrites(action, effect);
            for (const LinearInvariant& invariant : proof_.linearInvariants)
                requireBalance(invariant, action, effect);
        });
    }

    void addFlags(const Action& action, Evaluator::Effect& effect) const
    {
        const std::string& label = action.edge->label;
        for (const auto& flag : {ghostModel_.flag(label, {}), ghostModel_.flag(label, firstOf(action.processType))})
            if (flag)
                effect.writes[*flag] = {Ranges::only(1)};
    }

    /// What is written must be allowed in the target. So must the mover's own cells that it only brings along.
    void requireForwardInvariant(const Action& action, const Evaluator::Effect& effect,
                                 const std::map<Address, Ranges>& claimedInTarget) const
    {
        const SymbolicState arrived{.members = {{firstOf(action.processType), action.edge->target}}};
        const auto require = [&](Address cell, const Ranges& values) {
            if (!evaluator_.domainOf(arrived, cell).includes(values))
                refuse(action, ghostModel_.nameOf(cell));
        };
        for (const auto& [cell, write] : effect.writes)
            require(cell, write.values);
        for (const auto& [cell, claimed] : claimedInTarget)
            if (!effect.writes.contains(cell))
                require(cell, evaluator_.valuesOf(effect.before, cell));
    }

    void noteSharedWrites(Action& action, const Evaluator::Effect& effect) const
    {
        for (const auto& [cell, write] : effect.writes)
            if (!ghostModel_.ownerOf(cell))
                action.sharedWrites.insert(cell);
        for (const auto& [clock, value] : effect.settings)
            if (!ghostModel_.ownerOf(clock))
                action.sharedWrites.insert(clock);
    }

    /// What the effect adds to the cell. Nothing unless that is always the same.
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

    /// The *excess* of a move is what it adds to the counter, beyond what it adds to the weights. That must be 0;
    /// but in a handshake all senders on a channel may have one excess, if all its receivers have the opposite.
    void requireBalance(const LinearInvariant& invariant, const Action& action, const Evaluator::Effect& effect)
    {
        const std::optional<std::int64_t> change = changeOf(invariant.counter, effect);
        if (!change)
            refuse(action, ghostModel_.nameOf(invariant.counter));
        const std::int64_t gain = invariant.weightOf({action.processType, action.edge->target}) -
                                  invariant.weightOf({action.processType, action.edge->source});
        const std::int64_t excess = *change - gain;
        if (!action.isHandshake()) {
            if (excess != 0)
                refuse(action, ghostModel_.nameOf(invariant.counter));
            return;
        }
        const std::int64_t ofTheSender = action.edge->role == Edge::Role::Send ? excess : -excess;
        for (const Address channel : action.channels) {
            if (!sides_.contains({channel, otherSide(action)}))
                continue;
            const std::int64_t firstSeen = excesses_.try_emplace({&invariant, channel}, ofTheSender).first->second;
            if (firstSeen != ofTheSender)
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
