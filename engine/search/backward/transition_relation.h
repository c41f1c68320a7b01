#pragma once

#include "engine/search/backward/forward_invariant.h"

namespace slotwise {

/// A general network and a target, split into cases once for all cubes.
class TransitionRelation {
public:
    struct Place {
        std::vector<GuardCase> invariant;
        std::vector<const Action*> entering = {};
        /// Those that a process must take if it can: of reliable broadcasts, and of urgent channels.
        std::vector<const Action*> mustReceive = {};
        std::vector<const Action*> urgent = {};
        /// Whether a process that just stays here can keep others from something. Only then does it matter that the
        /// search loses sight of it.
        bool canBlock = false;
    };

    struct ProcessType {
        std::map<LocationId, Place> places; ///< those that can be reached
        std::vector<Address> clocks;        ///< that are compared anywhere, of the first seat
    };

    /// Both must outlive it. Throws Interrupted.
    TransitionRelation(const Model& model, const Formula& target, Budget& budget);
    TransitionRelation(const TransitionRelation&) = delete;
    TransitionRelation& operator=(const TransitionRelation&) = delete;

    const CellMap& map() const { return map_; }
    const Formula& target() const { return target_; }
    const ForwardInvariant& invariant() const { return invariant_; }
    const ProcessType& processType(InstantiationId id) const { return processTypes_[id]; }
    const std::vector<Address>& sharedClocks() const { return sharedClocks_; }
    /// Of an atom of the target.
    const std::vector<GuardCase>& casesOf(const Formula& atom) const { return atoms_.at(&atom); }

    /// All of these are live. The leads begin a step: they go alone, send, or come first in a rule.
    const std::vector<const Action*>& leads() const { return leads_; }
    const std::vector<const Action*>& receiversOn(Address channel) const;
    /// Those of each edge of the rule, in its order.
    const std::map<EdgeId, std::vector<const Action*>>& actionsOf(GroupId rule) const { return rules_.at(rule); }

private:
    void split(Action& action);
    void splitAtoms(const Formula& formula);
    Condition conditionOf(const Formula& atom) const;
    void note(const std::vector<GuardCase>& cases, std::optional<InstantiationId> processType, bool mayBeDenied);
    void addPlaces();
    void file(const Action& action);

    CellMap map_;
    const Formula& target_;
    Budget& budget_;
    ForwardInvariant invariant_;
    CaseSplitter::Domains domains_;
    std::vector<Action> actions_;
    std::vector<ProcessType> processTypes_;
    std::vector<Address> sharedClocks_;
    std::set<LocationId> countedFromAbove_; ///< where more processes can spoil a count
    std::map<const Formula*, std::vector<GuardCase>> atoms_;
    std::vector<const Action*> leads_;
    std::map<Address, std::vector<const Action*>> receivers_;
    std::map<GroupId, std::map<EdgeId, std::vector<const Action*>>> rules_;
};

} // namespace slotwise
