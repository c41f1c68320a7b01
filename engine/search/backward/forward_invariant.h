#pragma once

#include "engine/search/backward/action.h"

namespace slotwise {

/// Once it is closed, it holds in every reachable configuration of every size: which locations can be reached, what
/// each shared cell can hold, and what a process's own cells can hold in each location.
class ForwardInvariant {
public:
    /// At first it holds just the initial configurations. `map` must outlive it.
    explicit ForwardInvariant(const CellMap& map);

    /// Takes in all that `actions` lead to, and marks those that are live. Returns whether a cell has gained a
    /// value, so that cases which use the domains must be split again. Requires all actions of the model. Throws
    /// Interrupted.
    bool close(std::vector<Action>& actions, Budget& budget);

    bool reaches(InstantiationId type, LocationId location) const { return own_.contains({type, location}); }
    /// Requires a shared cell, or one of the first member. For the latter, `location` must be reached; without one,
    /// the values are those that the cell has anywhere, and also in the middle of a step.
    Values valuesOf(Address cell, InstantiationId type, std::optional<LocationId> location) const;

private:
    struct Domain {
        Values values;
        int growths = 0;
    };
    /// A cell that is missing has only its initial value.
    using Domains = std::map<Address, Domain>;
    /// The cells of which more is known, at some point within a move, than the domains of its source say.
    using Known = std::map<Address, Values>;

    const Domains& domainsOf(Address cell, InstantiationId type, std::optional<LocationId> location) const;
    bool widen(Domains& domains, Address cell, InstantiationId type, const Values& values);
    Values valuesOf(Address cell, const Action& action, const Known& known) const;
    Values assigned(Address cell, Operand value, const Action& action, const Known& before) const;
    std::optional<Known> narrowed(Known known, const Premise& premise, const Action& action) const;
    std::optional<Known> joined(const std::vector<Known>& paths, const Action& action) const;
    std::optional<Known> afterGuard(const Action& action) const;
    void offer(const Action& action, const Known& known);
    bool hasPartners(const Action& action) const;
    std::optional<Known> afterStatement(const std::vector<UpdateCase>& statement, const Action& action,
                                        const Known& known);
    void take(const Action& action, Known known);
    void arrive(const Action& action, Known known);

    const CellMap& map_;
    Domains shared_;
    std::vector<Domains> anywhere_; ///< by process type
    std::map<std::pair<InstantiationId, LocationId>, Domains> own_;
    std::set<LocationId> reached_;                     ///< by any process type
    std::set<std::pair<Edge::Role, Address>> offered_; ///< the sides of channels whose guard can pass
    std::map<GroupId, std::set<EdgeId>> unready_;      ///< by rule, the edges whose guard cannot pass yet
    std::size_t changes_ = 0;                          ///< to any of these
    bool grew_ = false;                                ///< `shared_` or `anywhere_`, since close() last returned
};

} // namespace slotwise
