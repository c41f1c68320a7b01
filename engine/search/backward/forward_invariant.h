#pragma once

#include "engine/search/backward/action.h"

namespace slotwise {

/// Holds in every configuration of every size: which locations can be reached, what each shared cell can hold, and
/// what a process's own can hold in each location. It ignores the clocks, and looks at each cell by itself.
class ForwardInvariant {
public:
    /// At first it holds just the start. `map` must outlive it.
    explicit ForwardInvariant(const CellMap& map);

    /// Takes in all that `actions` lead to, and marks those that are live. Returns whether a cell's values grew.
    bool close(std::vector<Action>& actions, Budget& budget);

    bool reaches(InstantiationId processType, LocationId location) const
    {
        return own_.contains({processType, location});
    }
    /// Of a shared cell or one of the first seat: in that location, or anywhere and also in the middle of a step.
    Values valuesOf(Address cell, InstantiationId processType, std::optional<LocationId> location) const;

private:
    struct Domain {
        Values values;
        int growths = 0;
    };
    /// A cell that is missing has only its first value.
    using Domains = std::map<Address, Domain>;
    /// Where a move knows better than the domains of its source.
    using Known = std::map<Address, Values>;

    bool widen(Domains& domains, Address cell, InstantiationId processType, const Values& values);
    Values valuesOf(Address cell, const Action& action, const Known& known) const;
    std::optional<Known> narrowed(Known known, const Premise& premise, const Action& action) const;
    std::optional<Known> joined(const std::vector<Known>& ways, const Action& action) const;
    std::optional<Known> passing(const Action& action);
    bool hasPartners(const Action& action) const;
    void take(const Action& action, Known known);

    const CellMap& map_;
    Domains shared_;
    std::vector<Domains> anywhere_; ///< by sort
    std::map<std::pair<InstantiationId, LocationId>, Domains> own_;
    std::set<LocationId> reached_;
    std::set<std::pair<Edge::Role, Address>> offered_;
    std::map<GroupId, std::set<EdgeId>> unready_; ///< by rule
    std::size_t changes_ = 0;
    bool grew_ = false;
};

} // namespace slotwise
