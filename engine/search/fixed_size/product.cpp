#include "engine/search/fixed_size/product.h"

#include "engine/search/fixed_size/total_observer.h"

#include <algorithm>

namespace slotwise {

Product::Product(const Model& model, const NamedParties& parties, const Target& target, const Calendar& calendar,
                 Budget& budget)
    : model_(model), parties_(parties), target_(target), calendar_(&calendar),
      processCount_(static_cast<ComponentId>(parties.processes.size())), phases_(calendar.automaton())
{
    addProcesses(budget);
    parts_.push_back(
        {&automata_.emplace_back(phases_, budget, [&](LocationId phase) { return calendar.comparisons(phase); })});
    addObservers(budget);
}

Product::Product(const Model& model, const NamedParties& parties, const Target& target, std::size_t processes,
                 Budget& budget)
    : model_(model), parties_(parties), target_(target), processCount_(static_cast<ComponentId>(processes))
{
    addProcesses(budget);
    addObservers(budget);
}

void Product::addProcesses(Budget& budget)
{
    for (const ProcessId process : parties_.processes)
        addNamed(model_, NamedAtom::Owner::Process, process, budget);
    if (processCount_ > parties_.processes.size())
        parts_.push_back({&automata_.emplace_back(model_, budget), processCount_ - parties_.processes.size()});
}

void Product::addObservers(Budget& budget)
{
    for (const std::uint32_t index : parties_.observers)
        addNamed(observers_.emplace_back(withIdleLoops(model_.observers[index], budget)),
                 NamedAtom::Owner::Observer, index, budget);
}

/// The target's comparisons count only in the locations where it can hold.
void Product::addNamed(const Automaton& automaton, NamedAtom::Owner owner, std::uint32_t index, Budget& budget)
{
    using Kind = Target::Node::Kind;
    const auto isOwn = [&](const Target::Node& atom) { return atom.owner == owner && atom.index == index; };
    Constraint comparisons;
    for (const Target::Node* atom : target_.atoms(Kind::Clock))
        if (isOwn(*atom))
            comparisons.push_back(atom->clock);
    const auto observed = [&](LocationId location) {
        const auto truthOfAtom = [&](const Target::Node& atom) {
            budget.spend();
            return (atom.kind == Kind::At || atom.kind == Kind::NotAt) && isOwn(atom)
                       ? truthOf((atom.location == location) == (atom.kind == Kind::At))
                       : Truth::Maybe;
        };
        return comparisons.empty() || target_.root().truth(truthOfAtom) == Truth::No ? Constraint() : comparisons;
    };
    parts_.push_back({&automata_.emplace_back(automaton, budget, observed)});
}

std::vector<const Automaton*> Product::automata() const
{
    std::vector<const Automaton*> all;
    for (const NetworkSpace::Part& part : parts_)
        all.insert(all.end(), part.copies, &part.automaton->model);
    return all;
}

ComponentId Product::componentOf(NamedAtom::Owner owner, std::uint32_t index) const
{
    const bool isProcess = owner == NamedAtom::Owner::Process;
    const std::vector<std::uint32_t>& named = isProcess ? parties_.processes : parties_.observers;
    return (isProcess ? 0 : firstObserver()) +
           static_cast<ComponentId>(std::ranges::lower_bound(named, index) - named.begin());
}

} // namespace slotwise
