#include "engine/analysis/target.h"

#include <algorithm>
#include <ranges>

namespace slotwise {
namespace {

/// Upper bounds can make the search for a goal as hard as satisfiability, so it stops here and admits doubt.
constexpr std::size_t mostBranches = 20'000;

} // namespace

bool Goal::admits(LocationId location) const
{
    const auto bound = counts.find(location);
    return bound == counts.end() || bound->second.most > 0;
}

Target::Target(const Formula& formula) : root_(normalized(formula, true)) {}

Target::Node Target::normalized(const Formula& formula, bool positive)
{
    using Kind = Node::Kind;
    if (const auto* count = std::get_if<CountAtom>(&formula.node))
        return ranged({Kind::Count, {}, count->location}, count->relation, count->bound, positive);
    if (const auto* time = std::get_if<TimeAtom>(&formula.node))
        return ranged({Kind::Time}, time->relation, 2 * Slot{time->bound}, positive);
    if (const auto* fired = std::get_if<FiredAtom>(&formula.node)) {
        labels_.insert(fired->label);
        local_ = local_ && positive;
        return {positive ? Kind::Fired : Kind::Unfired, {}, 0, fired->label};
    }
    const auto connective = std::get<Formula::Connective>(formula.node);
    if (connective == Formula::Connective::Not)
        return normalized(formula.operands[0], !positive);
    Node node{(connective == Formula::Connective::And) == positive ? Kind::All : Kind::Any};
    for (const Formula& operand : formula.operands)
        node.operands.push_back(normalized(operand, positive));
    return node;
}

Target::Node Target::ranged(Node node, Relation relation, std::int64_t bound, bool positive)
{
    if (!positive) {
        if (const auto opposite = negated(relation))
            return ranged(std::move(node), *opposite, bound, true);
        return {Node::Kind::Any,
                {},
                0,
                {},
                {ranged(node, Relation::Greater, bound, true), ranged(node, Relation::Less, bound, true)}};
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
    } else if (boundsAbove(relation) && node.range.most >= 0) {
        local_ = false;
    }
    return node;
}

std::optional<Slot> Target::nextChange(Slot slot) const
{
    const auto next = changes_.upper_bound(slot);
    return next == changes_.end() ? std::nullopt : std::optional(*next);
}

bool Target::expiredAt(Slot slot) const
{
    return !nextChange(slot) && !possible(root_, {slot, {}, [](LocationId) { return true; }, &labels_});
}

bool Target::possible(const Node& node, const SlotFacts& facts)
{
    const auto isPossible = [&](const Node& operand) { return possible(operand, facts); };
    switch (node.kind) {
    case Node::Kind::All:
        return std::ranges::all_of(node.operands, isPossible);
    case Node::Kind::Any:
        return std::ranges::any_of(node.operands, isPossible);
    case Node::Kind::Count:
        return node.range.least <= node.range.most && (node.range.least == 0 || facts.isOccupied(node.location));
    case Node::Kind::Fired:
        return facts.fired->contains(node.label);
    case Node::Kind::Unfired:
        return true;
    case Node::Kind::Time:
        return node.range.least <= facts.slot && facts.slot <= node.range.most;
    }
    return false;
}

/// Adds an atom to `goal`, and returns whether that is still consistent.
bool Target::absorb(const Node& node, Goal& goal)
{
    if (node.kind == Node::Kind::Count) {
        CountRange& range = goal.counts[node.location];
        range = {std::max(range.least, node.range.least), std::min(range.most, node.range.most)};
        return range.least <= range.most;
    }
    if (node.kind == Node::Kind::Time)
        return true;
    (node.kind == Node::Kind::Fired ? goal.fired : goal.unfired).insert(node.label);
    return !(goal.fired.contains(node.label) && goal.unfired.contains(node.label));
}

Target::Goals Target::goals(const SlotFacts& facts, std::size_t most, Budget& budget) const
{
    if (facts.occupied.empty() || !possible(root_, facts))
        return {};

    struct Branch {
        Goal goal;
        std::vector<const Node*> pending; ///< all of them possible
    };
    Goals result;
    std::vector<Branch> branches{{{}, {&root_}}};
    for (std::size_t tried = 0; !branches.empty() && result.some.size() < most && (local_ || tried < mostBranches);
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
        if (alive && std::ranges::any_of(facts.occupied, [&](LocationId q) { return branch.goal.admits(q); }))
            result.some.push_back(std::move(branch.goal));
    }
    result.possible = !result.some.empty() || !branches.empty();
    return result;
}

} // namespace slotwise
