#pragma once

#include "engine/model/cast.h"
#include "engine/network/network_space.h"
#include "engine/query/target.h"
#include "engine/time/calendar.h"

#include <deque>

namespace slotwise {

/// The automata that a target is searched in, in the order of their positions: the named processes, and then either
/// the other processes of a network of one size, or a calendar that stands for any number of them. The observers
/// come last.
class Product {
public:
    /// The calendar's first sets are the times of the target's locations, then those since each of its labels first
    /// fired. All that these two are given must outlive the product.
    Product(const Model& model, const Cast& cast, const Target& target, const Calendar& calendar, Budget& budget);
    /// Requires that `processes` is enough for the cast.
    Product(const Model& model, const Cast& cast, const Target& target, std::size_t processes, Budget& budget);

    const Model& model() const { return model_; }
    const Cast& cast() const { return cast_; }
    const Target& target() const { return target_; }
    const std::vector<NetworkSpace::Part>& parts() const { return parts_; }
    /// By position.
    std::vector<const Automaton*> automata() const;

    /// The processes have the positions below this.
    Position processCount() const { return processCount_; }
    /// Null for one size. Its position follows the processes'.
    const Calendar* calendar() const { return calendar_; }
    /// With their idle loops, in the order of the cast.
    const std::deque<Observer>& observers() const { return observers_; }
    Position firstObserver() const { return processCount_ + (calendar_ ? 1 : 0); }
    Position positionOf(NamedAtom::Owner owner, std::uint32_t index) const;

private:
    void addNamed(const Automaton& automaton, NamedAtom::Owner owner, std::uint32_t index, Budget& budget);
    void addProcesses(Budget& budget);
    void addObservers(Budget& budget);

    const Model& model_;
    const Cast& cast_;
    const Target& target_;
    const Calendar* calendar_ = nullptr;
    Position processCount_;
    Automaton phases_;
    std::deque<Observer> observers_;
    std::deque<ZoneAutomaton> automata_;
    std::vector<NetworkSpace::Part> parts_;
};

} // namespace slotwise
