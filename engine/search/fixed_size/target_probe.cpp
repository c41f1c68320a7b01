#include "engine/search/fixed_size/target_probe.h"

#include <algorithm>
#include <ranges>

namespace slotwise {

using Kind = Target::Node::Kind;

struct TargetProbe::Branch {
    Zone zone;
    std::vector<const Node*> pending;
    std::vector<const Node*> choices = {}; ///< put off until all that is certain has been imposed
    Hit hit = {};
};

TargetProbe::TargetProbe(const Product& product, const NetworkSpace& space, Budget& budget)
    : product_(product), space_(space), budget_(budget),
      locations_(product.target().locations().begin(), product.target().locations().end()),
      labels_(product.target().labels().begin(), product.target().labels().end())
{}

std::size_t TargetProbe::numberOf(const std::string& label) const
{
    const auto found = std::ranges::lower_bound(labels_, label);
    return found != labels_.end() && *found == label ? static_cast<std::size_t>(found - labels_.begin())
                                                     : labels_.size();
}

std::int64_t TargetProbe::count(LocationId location, const NetworkState& state) const
{
    return std::ranges::count(std::views::iota(ComponentId{0}, product_.processCount()), location,
                              [&](ComponentId process) { return space_.discreteAt(state, process).location; });
}

Truth TargetProbe::truthOfAtom(const Node& atom, const NetworkState& state, const Fired& fired) const
{
    const bool hasOthers = product_.calendar() != nullptr;
    switch (atom.kind) {
    case Kind::At:
    case Kind::NotAt:
        return truthOf((space_.discreteAt(state, product_.componentOf(atom.owner, atom.index)).location ==
                        atom.location) == (atom.kind == Kind::At));
    case Kind::Count: {
        const std::int64_t present = count(atom.location, state);
        const bool holds = atom.range.least <= present && present <= atom.range.most;
        return !hasOthers || present > atom.range.most || (holds && atom.range.most == CountRange().most)
                   ? truthOf(holds)
                   : Truth::Maybe;
    }
    case Kind::Fired:
    case Kind::Unfired: {
        const bool byOwn = fired(numberOf(atom.label));
        return byOwn || !hasOthers ? truthOf(byOwn == (atom.kind == Kind::Fired)) : Truth::Maybe;
    }
    case Kind::Time:
        return atom.times().empty() || atom.times() == SlotRange{0, endOfTime} ? truthOf(!atom.times().empty())
                                                                               : Truth::Maybe;
    default:
        return Truth::Maybe;
    }
}

bool TargetProbe::isRuledOut(const NetworkState& state, const Fired& fired) const
{
    return product_.target().root().truth([&](const Node& atom) { return truthOfAtom(atom, state, fired); }) ==
           Truth::No;
}

bool TargetProbe::pin(Branch& branch, const NetworkState& state, ComponentId component,
                      const Constraint& atoms) const
{
    std::ranges::copy(atoms, std::back_inserter(branch.hit.clocks[component]));
    return space_.constrain(branch.zone, state, component, differencesOf(atoms));
}

/// Works off the pending nodes. Returns false if the branch fails.
bool TargetProbe::impose(Branch& branch, const NetworkState& state, const Fired& fired) const
{
    while (!branch.pending.empty()) {
        const Node& node = *branch.pending.back();
        branch.pending.pop_back();
        budget_.spend(1 + node.operands.size());
        const Truth truth = node.truth([&](const Node& atom) { return truthOfAtom(atom, state, fired); });
        if (truth == Truth::Yes)
            continue;
        if (truth == Truth::No ||
            (node.kind == Kind::Time && !branch.zone.constrain(NetworkSpace::timeIndex, node.times())) ||
            (node.kind == Kind::Clock &&
             !pin(branch, state, product_.componentOf(node.owner, node.index), {node.clock})) ||
            !Target::absorb(node, branch.hit.goal))
            return false;
        if (node.kind == Kind::Time)
            branch.hit.during = branch.hit.during & node.times();
        else if (node.kind == Kind::All)
            std::ranges::transform(node.operands, std::back_inserter(branch.pending),
                                   [](const Node& operand) { return &operand; });
        else if (node.kind == Kind::Any || node.kind == Kind::Fired ||
                 (node.kind == Kind::Count && node.range.least > count(node.location, state)))
            branch.choices.push_back(&node);
    }
    return true;
}

/// On the last choice: among alternatives, or among the stretches of the calendar in which others can help out.
void TargetProbe::split(Branch branch, const NetworkState& state, std::vector<Branch>& into) const
{
    const Node& node = *branch.choices.back();
    branch.choices.pop_back();
    if (node.kind == Kind::Any) {
        for (const Node& operand : node.operands | std::views::reverse)
            into.emplace_back(branch).pending.push_back(&operand);
        return;
    }
    const ComponentId calendar = product_.processCount();
    const std::size_t set =
        node.kind == Kind::Fired
            ? locations_.size() + numberOf(node.label)
            : static_cast<std::size_t>(std::ranges::lower_bound(locations_, node.location) - locations_.begin());
    const SlotSet& times = product_.calendar()->times(set, space_.discreteAt(state, calendar).location);
    for (const SlotRange range : times.overlapping(space_.valuesOf(state, calendar, 0)) | std::views::reverse)
        if (!pin(into.emplace_back(branch), state, calendar, atomsOf(0, range)))
            into.pop_back();
}

std::optional<Hit> TargetProbe::find(const NetworkState& state, const Fired& fired,
                                     std::optional<Slot> before) const
{
    std::optional<Hit> best;
    std::vector<Branch> branches{{state.zone, {&product_.target().root()}}};
    while (!branches.empty() && (before || !best)) {
        Branch branch = std::move(branches.back());
        branches.pop_back();
        if (!impose(branch, state, fired))
            continue;
        branch.hit.first = before ? branch.zone.slotsOf(NetworkSpace::timeIndex).first : 0;
        if (before && branch.hit.first >= (best ? best->first : *before))
            continue;
        if (branch.choices.empty())
            best = std::move(branch.hit);
        else
            split(std::move(branch), state, branches);
    }
    return best;
}

} // namespace slotwise
