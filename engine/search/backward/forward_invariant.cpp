// A cheap invariant by abstract interpretation, with a set of values for each cell and no relation between cells.
// The search drops what lies outside it.
//
// It over-approximates the reachable configurations. Clocks, location invariants and the identity of processes are
// ignored, and each move is applied by itself, as soon as its partners' guards can pass anywhere. That is repeated
// until nothing grows, so the result is inductive. Shared cells take in every value that is ever assigned, so it
// also holds between the moves of one step.
#include "engine/search/backward/forward_invariant.h"

#include "engine/base/thresholds.h"

#include <utility>

namespace slotwise {

ForwardInvariant::ForwardInvariant(const CellMap& map) : map_(map), anywhere_(map.processTypeCount())
{
    for (InstantiationId type = 0; type < map.processTypeCount(); ++type) {
        own_.try_emplace({type, map.codeOf(type).start});
        reached_.insert(map.codeOf(type).start);
    }
    for (EdgeId id = 0; id < map.model().edges.size(); ++id)
        if (map.model().edges[id].role == Edge::Role::Member)
            unready_[map.model().edges[id].group].insert(id);
}

const ForwardInvariant::Domains& ForwardInvariant::domainsOf(Address cell, InstantiationId type,
                                                             std::optional<LocationId> location) const
{
    if (map_.isShared(cell))
        return shared_;
    return location ? own_.at({type, *location}) : anywhere_[type];
}

Values ForwardInvariant::valuesOf(Address cell, InstantiationId type, std::optional<LocationId> location) const
{
    if (map_.isBookkeeping(cell) || cell == map_.locationCell())
        return map_.declared(cell, type);
    const Domains& domains = domainsOf(cell, type, location);
    const auto found = domains.find(cell);
    return found != domains.end() ? found->second.values : Values(map_.cellAt(cell, type).initial);
}

/// Adds values to a domain, and returns whether any is new. So that a counter does not take a round for each of its
/// values, a domain that keeps growing is widened to the end of its type, on the side where it grows.
bool ForwardInvariant::widen(Domains& domains, Address cell, InstantiationId type, const Values& values)
{
    Domain& domain = domains.try_emplace(cell, Domain{Values(map_.cellAt(cell, type).initial)}).first->second;
    if (domain.values.includes(values))
        return false;
    Values wider = domain.values | values;
    if (++domain.growths > threshold::mostGrowths) {
        const Values declared = map_.declared(cell, type);
        const Datum low = wider.least() < domain.values.least() ? declared.least() : wider.least();
        const Datum high = wider.greatest() > domain.values.greatest() ? declared.greatest() : wider.greatest();
        wider = {low, high};
    }
    domain.values = std::move(wider);
    ++changes_;
    return true;
}

Values ForwardInvariant::valuesOf(Address cell, const Action& action, const Known& known) const
{
    const auto found = known.find(cell);
    return found != known.end() ? found->second : valuesOf(cell, action.processType, action.edge->source);
}

/// What `cell := value` can leave in the cell. The premise of its case has seen to it that this is in range.
Values ForwardInvariant::assigned(Address cell, Operand value, const Action& action, const Known& before) const
{
    if (value.isNumber())
        return Values(value.offset);
    if (value.isCell())
        return valuesOf(value.index, action, before).shifted(value.offset);
    return map_.declared(cell, action.processType);
}

/// What is known where the premise holds too. Nothing if it cannot.
std::optional<ForwardInvariant::Known> ForwardInvariant::narrowed(Known known, const Premise& premise,
                                                                  const Action& action) const
{
    for (const CellTest& test : premise.cells) {
        Values values = valuesOf(test.cell, action, known) & test.values;
        if (values.empty())
            return std::nullopt;
        known[test.cell] = std::move(values);
    }
    const auto isReached = [this](LocationId location) { return reached_.contains(location); };
    for (const CountTest& test : premise.counts)
        if (test.values.least() > 0 && std::ranges::none_of(test.locations, isReached))
            return std::nullopt;
    return known;
}

/// What is known after any one of these paths. Nothing if there is none.
std::optional<ForwardInvariant::Known> ForwardInvariant::joined(const std::vector<Known>& paths,
                                                                const Action& action) const
{
    if (paths.empty())
        return std::nullopt;
    if (paths.size() == 1)
        return paths[0];
    Known all;
    std::map<Address, std::size_t> pathsThatKnow;
    for (const Known& path : paths) {
        for (const auto& [cell, values] : path) {
            all[cell] = all[cell] | values;
            ++pathsThatKnow[cell];
        }
    }
    for (auto& [cell, values] : all)
        if (pathsThatKnow[cell] < paths.size()) // on the others it is still as in the source
            values = values | valuesOf(cell, action, {});
    return all;
}

std::optional<ForwardInvariant::Known> ForwardInvariant::afterGuard(const Action& action) const
{
    std::vector<Known> paths;
    for (const GuardCase& each : action.guard)
        if (each.mayHold)
            if (std::optional<Known> path = narrowed({}, each.premise, action))
                paths.push_back(std::move(*path));
    return joined(paths, action);
}

/// Lets the action's partners know that its guard can pass.
void ForwardInvariant::offer(const Action& action, const Known& known)
{
    for (const ChannelCase& each : action.channels) {
        const bool canNameIt = each.channel && narrowed(known, each.premise, action);
        if (canNameIt && offered_.emplace(action.edge->role, *each.channel).second)
            ++changes_;
    }
    if (action.isInARule())
        changes_ += unready_[action.edge->group].erase(action.id);
}

bool ForwardInvariant::hasPartners(const Action& action) const
{
    if (action.isInARule())
        return unready_.at(action.edge->group).empty();
    if (action.edge->role == Edge::Role::Alone || action.broadcasts())
        return true;
    const Edge::Role otherSide = action.sends() ? Edge::Role::Receive : Edge::Role::Send;
    return std::ranges::any_of(action.channels, [&](const ChannelCase& each) {
        return each.channel && offered_.contains({otherSide, *each.channel});
    });
}

/// Also takes in what the statement assigns. Nothing if it is always at fault.
std::optional<ForwardInvariant::Known> ForwardInvariant::afterStatement(const std::vector<UpdateCase>& statement,
                                                                        const Action& action, const Known& known)
{
    std::vector<Known> paths;
    for (const UpdateCase& each : statement) {
        const std::optional<Known> before = narrowed(known, each.premise, action);
        if (!before)
            continue;
        Known& after = paths.emplace_back(*before);
        for (const auto& [cell, value] : each.assignments) {
            after[cell] = assigned(cell, value, action, *before);
            Domains& domains = map_.isShared(cell) ? shared_ : anywhere_[action.processType];
            grew_ |= widen(domains, cell, action.processType, after[cell]);
        }
    }
    return joined(paths, action);
}

/// `known` is what the guard has found.
void ForwardInvariant::take(const Action& action, Known known)
{
    // Another's update may run between this guard and this update, and change any shared cell.
    if (action.isInARule() || action.receives())
        std::erase_if(known, [this](const auto& entry) { return map_.isShared(entry.first); });
    for (const std::vector<UpdateCase>& statement : action.updates) {
        std::optional<Known> next = afterStatement(statement, action, known);
        if (!next)
            return;
        known = std::move(*next);
    }
    arrive(action, std::move(known));
}

/// Takes the mover's own cells into the domains of its target.
void ForwardInvariant::arrive(const Action& action, Known known)
{
    const auto [entry, isNew] = own_.try_emplace({action.processType, action.edge->target});
    Domains& target = entry->second;
    const Domains& source = own_.at({action.processType, action.edge->source});
    if (isNew)
        ++changes_;
    reached_.insert(action.edge->target);
    // A cell that the move leaves alone brings its values along. If neither end lists it, that changes nothing.
    for (const Domains* domains : {&source, &std::as_const(target)})
        for (const auto& [cell, domain] : *domains)
            known.try_emplace(cell, valuesOf(cell, action, {}));
    for (const auto& [cell, values] : known) {
        if (map_.isShared(cell))
            continue;
        if (isNew) // so the initial value is not taken in
            target[cell].values = values;
        else
            widen(target, cell, action.processType, values);
    }
}

bool ForwardInvariant::close(std::vector<Action>& actions, Budget& budget)
{
    std::size_t changesBefore = 0;
    do {
        changesBefore = changes_;
        for (Action& action : actions) {
            budget.spend(4 * (1 + action.guard.size() + action.updates.size()));
            if (!reaches(action.processType, action.edge->source))
                continue;
            std::optional<Known> known = afterGuard(action);
            if (!known)
                continue;
            offer(action, *known);
            if (!hasPartners(action))
                continue;
            take(action, std::move(*known));
            action.isLive = true;
        }
    } while (changes_ != changesBefore);
    return std::exchange(grew_, false);
}

} // namespace slotwise
