#include "engine/model/target.h"

#include "engine/base/thresholds.h"

#include <algorithm>
#include <ranges>

namespace slotwise {
namespace {

/// A conjunction adds up over different locations. Of alternatives, only the cheapest is certain.
std::int64_t processesFor(const Target::Node& root)
{
    using Kind = Target::Node::Kind;
    std::map<LocationId, std::int64_t> counts;
    std::int64_t most = 0;
    for (std::vector open{&root}; !open.empty();) {
        const Target::Node& node = *open.back();
        open.pop_back();
        if (node.kind == Kind::Count)
            counts[node.location] = std::max(counts[node.location], node.range.least);
        std::optional<std::int64_t> cheapest;
        for (const Target::Node& operand : node.operands) {
            if (node.kind == Kind::Any)
                cheapest = std::min(processesFor(operand), cheapest.value_or(CountRange().most));
            else
                open.push_back(&operand);
        }
        most = std::max(most, cheapest.value_or(0));
    }
    std::int64_t sum = 0;
    for (const auto& [location, count] : counts)
        sum += count;
    return std::max(most, sum);
}

} // namespace

bool Goal::admits(LocationId location) const
{
    const auto bound = counts.find(location);
    return bound == counts.end() || bound->second.most > 0;
}

Target::Target(const Model& model, const Formula& formula)
    : locationCount_(static_cast<LocationId>(model.locations.size())), mayBeEmpty_(model.isNet()),
      root_(normalized(formula, true))
{}

Target::Node Target::normalized(const Formula& formula, bool positive)
{
    using Kind = Node::Kind;
    if (const auto* count = std::get_if<CountAtom>(&formula.node))
        return ranged({.kind = Kind::Count, .range = {}, .location = count->location}, count->relation,
                      count->bound, positive);
    if (const auto* time = std::get_if<TimeAtom>(&formula.node))
        return ranged({Kind::Time}, time->relation, 2 * Slot{time->bound}, positive);
    if (const auto* fired = std::get_if<FiredAtom>(&formula.node)) {
        labels_.insert(fired->label);
        local_ = local_ && positive;
        return {.kind = positive ? Kind::Fired : Kind::Unfired, .range = {}, .location = 0, .label = fired->label};
    }
    if (const auto* atom = std::get_if<NamedAtom>(&formula.node))
        return named(*atom, positive);
    const auto connective = std::get<Formula::Connective>(formula.node);
    if (connective == Formula::Connective::Not)
        return normalized(formula.operands[0], !positive);
    Node node{(connective == Formula::Connective::And) == positive ? Kind::All : Kind::Any};
    alternatives_ = alternatives_ || (node.kind == Kind::Any && formula.operands.size() > 1);
    for (const Formula& operand : formula.operands)
        node.operands.push_back(normalized(operand, positive));
    return node;
}

Target::Node Target::named(const NamedAtom& atom, bool positive)
{
    Node node{positive ? Node::Kind::At : Node::Kind::NotAt};
    node.owner = atom.owner;
    node.index = atom.index;
    if (const auto* location = std::get_if<LocationId>(&atom.condition)) {
        node.location = *location;
        return node;
    }
    node.kind = Node::Kind::Clock;
    node.clock = std::get<ClockAtom>(atom.condition);
    if (positive)
        return node;
    Node any{Node::Kind::Any};
    for (const ClockAtom& failing : waysToFail(node.clock))
        any.operands.emplace_back(node).clock = failing;
    return any;
}

Target::Node Target::ranged(Node node, Relation relation, std::int64_t bound, bool positive)
{
    if (!positive) {
        if (const auto opposite = negated(relation))
            return ranged(std::move(node), *opposite, bound, true);
        alternatives_ = true;
        return {
            .kind = Node::Kind::Any,
            .range = {},
            .location = 0,
            .label = {},
            .operands = {ranged(node, Relation::Greater, bound, true), ranged(node, Relation::Less, bound, true)}};
    }
    const std::int64_t margin = isStrict(relation) ? 1 : 0;
    if (boundsBelow(relation))
        node.range.least = std::max<std::int64_t>(bound + margin, 0);
    if (boundsAbove(relation))
        node.range.most = bound - margin;
    if (node.kind == Node::Kind::Time) {
        changes_.insert(node.range.least);
        if (boundsAbove(relation))
            changes_.insert(node.range.most + 1);
    } else {
        locations_.insert(node.location);
        local_ = local_ && (!boundsAbove(relation) || node.range.most < 0);
    }
    return node;
}

std::optional<Slot> Target::nextChange(Slot slot) const
{
    const auto next = changes_.upper_bound(slot);
    return next == changes_.end() ? std::nullopt : std::optional(*next);
}

std::vector<const Target::Node*> Target::atoms(Node::Kind kind) const
{
    std::vector<const Node*> found;
    root_.truth([&](const Node& atom) {
        if (atom.kind == kind)
            found.push_back(&atom);
        return Truth::Maybe;
    });
    return found;
}

std::size_t Target::leastProcesses() const
{
    return static_cast<std::size_t>(processesFor(root_));
}

bool Target::expiredAt(Slot slot) const
{
    return !possible(root_, {{slot, endOfTime}, [](LocationId) { return true; }, &labels_});
}

Slot Target::expiry() const
{
    const auto first = std::ranges::partition_point(changes_, [&](Slot slot) { return !expiredAt(slot); });
    return first == changes_.end() ? endOfTime : *first;
}

bool Target::possible(const Node& node, const SlotFacts& facts)
{
    return Truth::No != node.truth([&](const Node& atom) {
        const auto [least, most] = atom.range;
        if (atom.kind == Node::Kind::Count)
            return truthOf(least <= most && (least == 0 || facts.isOccupied(atom.location)));
        if (atom.kind == Node::Kind::Time)
            return truthOf(!(facts.when & atom.times()).empty());
        return truthOf(atom.kind != Node::Kind::Fired || facts.fired->contains(atom.label));
    });
}

bool Target::absorb(const Node& node, Goal& goal)
{
    if (node.kind == Node::Kind::Count) {
        CountRange& range = goal.counts[node.location];
        range = {std::max(range.least, node.range.least), std::min(range.most, node.range.most)};
        return range.least <= range.most;
    }
    if (node.kind != Node::Kind::Fired && node.kind != Node::Kind::Unfired)
        return true;
    (node.kind == Node::Kind::Fired ? goal.fired : goal.unfired).insert(node.label);
    return !(goal.fired.contains(node.label) && goal.unfired.contains(node.label));
}

Target::Goals Target::goals(const SlotFacts& facts, std::size_t most, const std::set<Goal>& spent,
                            Budget& budget) const
{
    if (!possible(root_, facts))
        return {};

    struct Branch {
        Goal goal;
        std::vector<const Node*> pending; ///< all of them possible
    };
    Goals result;
    std::vector<Branch> branches{{{}, {&root_}}};
    for (std::size_t tried = 0; !branches.empty() && result.some.size() < most &&
                                ((local_ && !result.possible) || tried < threshold::mostGoalBranches);
         ++tried) {
        Branch branch = std::move(branches.back());
        branches.pop_back();
        bool alive = true;
        while (alive && !branch.pending.empty()) {
            const Node& node = *branch.pending.back();
            branch.pending.pop_back();
            budget.spend();
            if (node.kind != Node::Kind::All && node.kind != Node::Kind::Any) {
                alive = absorb(node, branch.goal);
                continue;
            }
            for (const Node& operand : node.operands | std::views::reverse) {
                if (node.kind == Node::Kind::All)
                    branch.pending.push_back(&operand);
                else if (possible(operand, facts))
                    branches.emplace_back(branch).pending.push_back(&operand);
            }
            alive = node.kind == Node::Kind::All;
        }
        // A network has a process, and it has to be somewhere.
        const auto hasRoom = [&](LocationId q) { return facts.isOccupied(q) && branch.goal.admits(q); };
        if (alive &&
            (mayBeEmpty_ || std::ranges::any_of(std::views::iota(LocationId{0}, locationCount_), hasRoom))) {
            result.possible = true;
            if (!spent.contains(branch.goal))
                result.some.push_back(std::move(branch.goal));
        }
    }
    result.possible = result.possible || !branches.empty();
    return result;
}

} // namespace slotwise
