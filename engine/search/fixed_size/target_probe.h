#pragma once

#include "engine/search/fixed_size/product.h"

#include <functional>
#include <map>

namespace slotwise {

/// One way in which a symbolic state meets a target.
struct Hit {
    std::map<ComponentId, Constraint> clocks = {};
    SlotRange during{0, endOfTime}; ///< as the target asks
    Slot first = 0;                 ///< the earliest, as far as the state knows the time
    Goal goal = {};                 ///< what is left for the processes that a calendar stands for
};

/// Holds the states of a product against its target: exactly for one size, and beside a calendar as Target does.
class TargetProbe {
public:
    /// By the target's label: whether a process of the product has fired it.
    using Fired = std::function<bool(std::size_t)>;

    TargetProbe(const Product& product, const NetworkSpace& space, Budget& budget);

    /// The discrete part alone can rule the target out.
    bool isRuledOut(const NetworkState& state, const Fired& fired) const;
    /// The earliest of the hits before the slot `before`; without that, the first one found.
    std::optional<Hit> find(const NetworkState& state, const Fired& fired, std::optional<Slot> before) const;

    /// The place of a label among the target's; past the end if it has no such label.
    std::size_t numberOf(const std::string& label) const;

private:
    using Node = Target::Node;
    struct Branch;

    Truth truthOfAtom(const Node& atom, const NetworkState& state, const Fired& fired) const;
    std::int64_t count(LocationId location, const NetworkState& state) const;
    bool impose(Branch& branch, const NetworkState& state, const Fired& fired) const;
    bool pin(Branch& branch, const NetworkState& state, ComponentId component, const Constraint& atoms) const;
    void split(Branch branch, const NetworkState& state, std::vector<Branch>& into) const;

    const Product& product_;
    const NetworkSpace& space_;
    Budget& budget_;
    std::vector<LocationId> locations_;
    std::vector<std::string> labels_;
};

} // namespace slotwise
