// Abstract interpretation with a set of values for each cell. Each move is applied by itself until nothing grows,
// so the result is inductive. Shared cells take in every value that is ever assigned, also in the middle of a step.
// What a guard says of them is kept only for the move that updates first.
#include "engine/search/backward/forward_invariant.h"

#include "engine/base/thresholds.h"

#include <utility>

namespace slotwise {

ForwardInvariant::ForwardInvariant(const CellMap& map) : map_(map), anywhere_(map.processTypeCount())
{
    for (InstantiationId processType = 0; processType < map.processTypeCount(); ++processType) {
        own_[{processType, map.codeOf(processType).start}];
        reached_.insert(map.codeOf(processType).start);
    }
    for (EdgeId id = 0; id < map.model().edges.size(); ++id)
        if (map.model().edges[id].role == Edge::Role::Member)
            unready_[map.model().edges[id].group].insert(id);
}

Values ForwardInvariant::valuesOf(Address cell, InstantiationId processType,
                                  std::optional<LocationId> location) const
{
    if (map_.isBookkeeping(cell) || cell == map_.locationCell())
        return map_.declared(cell, processType);
    const Domains& domains = map_.isShared(cell) ? shared_
                             : location          ? own_.at({processType, *location})
                                                 : anywhere_[processType];
    const auto found = domains.find(cell);
    return found != domains.end() ? found->second.values : Values(map_.cellAt(cell, processType).initial);
}

/// What keeps growing goes to the end of its type at once.
bool ForwardInvariant::widen(Domains& domains, Address cell, InstantiationId processType, const Values& values)
{
    Domain& domain =
        domains.try_emplace(cell, Domain{Values(map_.cellAt(cell, processType).initial)}).first->second;
    if (domain.values.includes(values))
        return false;
    Values wider = domain.values | values;
    if (const Values all = map_.declared(cell, processType); ++domain.growths > threshold::mostGrowths)
        wider = {wider.least() < domain.values.least() ? all.least() : wider.least(),
                 wider.greatest() > domain.values.greatest() ? all.greatest() : wider.greatest()};
    domain.values = std::move(wider);
    ++changes_;
    return true;
}

Values ForwardInvariant::valuesOf(Address cell, const Action& action, const Known& known) const
{
    const auto found = known.find(cell);
    return found != known.end() ? found->second : valuesOf(cell, action.processType, action.edge->source);
}

std::optional<ForwardInvariant::Known> ForwardInvariant::narrowed(Known known, const Premise& premise,
                                                                  const Action& action) const
{
    for (const CellTest& test : premise.cells) {
        Values values = valuesOf(test.cell, action, known) & test.values;
        if (values.empty())
            return std::nullopt;
        known[test.cell] = std::move(values);
    }
    for (const CountTest& test : premise.counts)
        if (test.values.least() > 0 &&
            std::ranges::none_of(test.locations, [&](LocationId at) { return reached_.contains(at); }))
            return std::nullopt;
    return known;
}

std::optional<ForwardInvariant::Known> ForwardInvariant::joined(const std::vector<Known>& ways,
                                                                const Action& action) const
{
    if (ways.size() <= 1)
        return ways.empty() ? std::nullopt : std::optional(ways[0]);
    Known all;
    std::map<Address, std::size_t> times;
    for (const Known& way : ways) {
        for (const auto& [cell, values] : way) {
            all[cell] = all[cell] | values;
            ++times[cell];
        }
    }
    for (auto& [cell, values] : all)
        if (times[cell] < ways.size())
            values = values | valuesOf(cell, action, {});
    return all;
}

/// What is known once its guard has passed. Also offers it to its partners.
std::optional<ForwardInvariant::Known> ForwardInvariant::passing(const Action& action)
{
    std::vector<Known> ways;
    for (const GuardCase& each : action.guard)
        if (auto way = each.mayHold ? narrowed({}, each.premise, action) : std::nullopt)
            ways.push_back(std::move(*way));
    std::optional<Known> known = joined(ways, action);
    if (!known)
        return known;
    for (const ChannelCase& each : action.channels)
        if (each.channel && narrowed(*known, each.premise, action))
            changes_ += offered_.emplace(action.edge->role, *each.channel).second ? 1 : 0;
    if (action.edge->role == Edge::Role::Member)
        changes_ += unready_[action.edge->group].erase(action.id);
    if (action.edge->role == Edge::Role::Member || action.edge->role == Edge::Role::Receive) // others update first
        std::erase_if(*known, [&](const auto& entry) { return map_.isShared(entry.first); });
    return known;
}

bool ForwardInvariant::hasPartners(const Action& action) const
{
    using enum Edge::Role;
    const Edge& edge = *action.edge;
    if (edge.role == Member)
        return unready_.at(edge.group).empty();
    return edge.role == Alone || (edge.role == Send && edge.channel != ChannelKind::Handshake) ||
           std::ranges::any_of(action.channels, [&](const ChannelCase& each) {
               return each.channel && offered_.contains({edge.role == Send ? Receive : Send, *each.channel});
           });
}

void ForwardInvariant::take(const Action& action, Known known)
{
    for (const std::vector<UpdateCase>& update : action.updates) {
        std::vector<Known> ways;
        for (const UpdateCase& each : update) {
            const std::optional<Known> before = narrowed(known, each.premise, action);
            if (!before)
                continue;
            Known& after = ways.emplace_back(*before);
            for (const auto& [cell, value] : each.assignments) {
                const Values& values = after[cell] =
                    value.kind == Operand::Kind::Number ? Values(value.offset)
                    : value.kind == Operand::Kind::Cell
                        ? valuesOf(value.index, action, *before).shifted(value.offset)
                        : map_.declared(cell, action.processType);
                grew_ = widen(map_.isShared(cell) ? shared_ : anywhere_[action.processType], cell,
                              action.processType, values) ||
                        grew_;
            }
        }
        std::optional<Known> next = joined(ways, action);
        if (!next)
            return;
        known = std::move(*next);
    }
    const auto [target, isNew] = own_.try_emplace({action.processType, action.edge->target});
    changes_ += isNew ? 1 : 0;
    reached_.insert(action.edge->target);
    for (const Domains* domains : {&own_.at({action.processType, action.edge->source}), &target->second})
        for (const auto& [cell, domain] : *domains)
            known.try_emplace(cell, valuesOf(cell, action, {}));
    for (const auto& [cell, values] : known) {
        if (!map_.isShared(cell) && isNew)
            target->second[cell].values = values;
        else if (!map_.isShared(cell))
            widen(target->second, cell, action.processType, values);
    }
}

bool ForwardInvariant::close(std::vector<Action>& actions, Budget& budget)
{
    for (std::size_t before = changes_ - 1; std::exchange(before, changes_) != changes_;) {
        for (Action& action : actions) {
            budget.spend(4 * (1 + action.guard.size() + action.updates.size()));
            std::optional<Known> known =
                reaches(action.processType, action.edge->source) ? passing(action) : std::nullopt;
            if (!known || !hasPartners(action))
                continue;
            take(action, std::move(*known));
            action.isLive = true;
        }
    }
    return std::exchange(grew_, false);
}

} // namespace slotwise
