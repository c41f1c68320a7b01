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

Target::Target(const Model& model, const Formula& formula)
    : locationCount_(static_cast<LocationId>(model.locations.size())), root_(normalized(formula, true))
{}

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
    alternatives_ = alternatives_ || (node.kind == Kind::Any && formula.operands.size() > 1);
    for (const Formula& operand : formula.operands)
        node.operands.push_back(normalized(operand, positive));
    return node;
}

Target::Node Target::ranged(Node node, Relation relation, std::int64_t bound, bool positive)
{
    if (!positive) {
        if (const auto opposite = negated(relation))
            return ranged(std::move(node), *opposite, bound, true);
        alternatives_ = true;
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

std::optional<std::int64_t> Target::latestTime() const
{
    return nextChange(0) ? std::optional(wholeTime(*changes_.rbegin())) : std::nullopt;
}

bool Target::expiredAt(Slot slot) const
{
    return !possible(root_, {{slot, endOfTime}, [](LocationId) { return true; }, &labels_});
}

bool Target::evaluate(const Node& node, const auto& truthOfAtom)
{
    if (node.kind != Node::Kind::All && node.kind != Node::Kind::Any)
        return truthOfAtom(node);
    const bool decisive = node.kind == Node::Kind::Any;
    for (const Node& operand : node.operands)
        if (evaluate(operand, truthOfAtom) == decisive)
            return decisive;
    return !decisive;
}

bool Target::possible(const Node& node, const SlotFacts& facts)
{
    return evaluate(node, [&](const Node& atom) {
        const auto [least, most] = atom.range;
        if (atom.kind == Node::Kind::Count)
            return least <= most && (least == 0 || facts.isOccupied(atom.location));
        if (atom.kind == Node::Kind::Time)
            return !(facts.when & SlotRange{least, most}).empty();
        return atom.kind == Node::Kind::Unfired || facts.fired->contains(atom.label);
    });
}

SlotSet Target::timesWhenMet(const std::function<std::int64_t(LocationId)>& count,
                             const std::function<bool(const std::string&)>& fired) const
{
    SlotSet times;
    for (std::optional<Slot> slot = 0; slot; slot = nextChange(*slot)) {
        const bool met = evaluate(root_, [&](const Node& atom) {
            if (atom.kind == Node::Kind::Fired || atom.kind == Node::Kind::Unfired)
                return fired(atom.label) == (atom.kind == Node::Kind::Fired);
            const std::int64_t value = atom.kind == Node::Kind::Time ? *slot : count(atom.location);
            return atom.range.least <= value && value <= atom.range.most;
        });
        if (met)
            times.insert({*slot, nextChange(*slot).value_or(endOfTime + 1) - 1});
    }
    return times;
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
    for (std::size_t tried = 0;
         !branches.empty() && result.some.size() < most && ((local_ && !result.possible) || tried < mostBranches);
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
        if (alive && std::ranges::any_of(std::views::iota(LocationId{0}, locationCount_), hasRoom)) {
            result.possible = true;
            if (!spent.contains(branch.goal))
                result.some.push_back(std::move(branch.goal));
        }
    }
    result.possible = result.possible || !branches.empty();
    return result;
}

} // namespace slotwise
