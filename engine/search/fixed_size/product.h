#pragma once

#include "engine/model/named_parties.h"
#include "engine/model/target.h"
#include "engine/model/time/calendar.h"
#include "engine/search/fixed_size/network_space.h"

#include <deque>

namespace slotwise {

/// The automata that a target is searched in, in the order of their components: the named processes, and then
/// either the other processes of a network of one size, or a calendar that stands for any number of them. The
/// observers come last.
class Product {
public:
    /// The calendar's first sets are the times of the target's locations, then those since each of its labels first
    /// fired. All that these two are given must outlive the product.
    Product(const Model& model, const NamedParties& parties, const Target& target, const Calendar& calendar,
            Budget& budget);
    /// Requires that `processes` is enough for the named ones.
    Product(const Model& model, const NamedParties& parties, const Target& target, std::size_t processes,
            Budget& budget);

    const Model& model() const { return model_; }
    const NamedParties& parties() const { return parties_; }
    const Target& target() const { return target_; }
    const std::vector<NetworkSpace::Part>& parts() const { return parts_; }
    /// By component.
    std::vector<const Automaton*> automata() const;

    /// The processes have the components below this.
    ComponentId processCount() const { return processCount_; }
    /// Null for one size. Its component follows the processes'.
    const Calendar* calendar() const { return calendar_; }
    /// With their idle loops, in the order of the parties.
    const std::deque<Observer>& observers() const { return observers_; }
    ComponentId firstObserver() const { return processCount_ + (calendar_ ? 1 : 0); }
    ComponentId componentOf(NamedAtom::Owner owner, std::uint32_t index) const;

private:
    void addNamed(const Automaton& automaton, NamedAtom::Owner owner, std::uint32_t index, Budget& budget);
    void addProcesses(Budget& budget);
    void addObservers(Budget& budget);

    const Model& model_;
    const NamedParties& parties_;
    const Target& target_;
    const Calendar* calendar_ = nullptr;
    ComponentId processCount_;
    Automaton phases_;
    std::deque<Observer> observers_;
    std::deque<ZoneAutomaton> automata_;
    std::vector<NetworkSpace::Part> parts_;
};

} // namespace slotwise
