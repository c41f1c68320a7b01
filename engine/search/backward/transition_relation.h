#pragma once

#include "engine/search/backward/forward_invariant.h"

namespace slotwise {

/// A general network and a target, split into cases once for all cubes, and indexed for a backward search. A
/// *process type* is an instantiation of a template: its processes all run the same code.
class TransitionRelation {
public:
    /// What is known of one location of one process type. All its actions are live.
    struct Place {
        std::vector<GuardCase> invariant;
        std::vector<const Action*> entering = {};
        std::vector<const Action*> mustReceive = {}; ///< that leave it, and receive a reliable broadcast
        std::vector<const Action*> urgent = {};      ///< that leave it, and use an urgent channel
        /// Whether a process that just stays here can block a delay or another's step. Only then does it matter
        /// that the search asks nothing of outsiders.
        bool canBlock = false;
    };

    /// The live actions of each edge of a rule, in the order of their updates.
    using Rule = std::map<EdgeId, std::vector<const Action*>>;

    /// Requires a general network. The model, the target and the budget must outlive it. Throws Interrupted.
    TransitionRelation(const Model& model, const Formula& target, Budget& budget);
    TransitionRelation(const TransitionRelation&) = delete;
    TransitionRelation& operator=(const TransitionRelation&) = delete;

    const CellMap& map() const { return map_; }
    const Formula& target() const { return target_; }
    /// Requires an atom of target() itself, and not a copy of one.
    const std::vector<GuardCase>& casesOf(const Formula& atom) const { return atoms_.at(&atom); }
    const ForwardInvariant& invariant() const { return invariant_; }

    /// Those that the forward invariant reaches.
    const std::map<LocationId, Place>& placesOf(InstantiationId type) const { return processTypes_[type].places; }
    bool reaches(InstantiationId type, LocationId location) const { return placesOf(type).contains(location); }
    /// Requires that it is reached.
    const Place& place(InstantiationId type, LocationId location) const { return placesOf(type).at(location); }

    /// The clocks that some case compares, in their order in a zone. No other clock can change what happens.
    const std::vector<Address>& sharedClocks() const { return sharedClocks_; }
    /// The same for a process's own, as those of the first member.
    const std::vector<Address>& clocksOf(InstantiationId type) const { return processTypes_[type].clocks; }

    /// The live actions that begin a step: they go alone, send, or come first in a rule.
    const std::vector<const Action*>& leads() const { return leads_; }
    /// The live actions that may receive on it.
    const std::vector<const Action*>& receiversOn(Address channel) const;
    /// Requires the rule of one of the leads.
    const Rule& rule(GroupId id) const { return rules_.at(id); }

private:
    struct ProcessType {
        std::map<LocationId, Place> places;
        std::vector<Address> clocks;
    };

    void addActions();
    void split(Action& action);
    void addPlaces();
    void index(const Action& action);
    Rule& ruleWithAllEdges(GroupId id);
    void splitAtoms(const Formula& formula);
    Condition conditionOf(const Formula& atom) const;
    void noteClock(Address clock, std::optional<InstantiationId> type);
    void noteClocksAndCounts(const std::vector<GuardCase>& cases, std::optional<InstantiationId> type,
                             bool mayBeNegated);

    CellMap map_;
    const Formula& target_;
    Budget& budget_;
    ForwardInvariant invariant_;
    CaseSplitter::Domains domains_;
    std::vector<Action> actions_;
    std::vector<ProcessType> processTypes_;
    std::vector<Address> sharedClocks_;
    std::set<LocationId> countedFromAbove_; ///< where one more process can make a test of `count` fail
    std::map<const Formula*, std::vector<GuardCase>> atoms_;
    std::vector<const Action*> leads_;
    std::map<Address, std::vector<const Action*>> receivers_;
    std::map<GroupId, Rule> rules_;
};

} // namespace slotwise
