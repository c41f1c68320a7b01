#pragma once

#include "engine/search/backward/cube.h"

namespace slotwise {

/// Who runs a piece of code. A target has nobody.
struct Binding {
    std::optional<MemberId> self = {};
    std::optional<MemberId> peer = {};
};

/// A cube while a step is undone.
struct PartialCube : Cube {
    struct Count {
        const CountTest* test = nullptr;
        std::optional<MemberId> self;
    };

    std::vector<Count> counts = {};      ///< wait until everyone is where they were before the step
    std::vector<Difference> bounds = {}; ///< of the invariants that have been met
    std::vector<Member> newcomers = {};  ///< where the search first saw them
};

using PartialCubes = std::vector<PartialCube>;

/// Narrows drafts to the states in which code comes out one way or another. Each may split them, or leave none.
class CodePreImage {
public:
    /// Both must outlive it.
    CodePreImage(const TransitionRelation& transitions, Budget& budget)
        : transitions_(transitions), map_(transitions.map()), budget_(budget)
    {}

    /// With `asInvariant` their bounds are noted too.
    PartialCubes passing(const PartialCubes& partials, const std::vector<GuardCase>& guard, Binding binding,
                         bool asInvariant = false);
    PartialCubes failing(const PartialCubes& partials, const std::vector<GuardCase>& guard, Binding binding);
    PartialCubes faulting(const PartialCubes& partials, const std::vector<GuardCase>& guard, Binding binding);
    PartialCubes onChannel(const PartialCubes& partials, const Action& action, Address channel, Binding binding);
    /// Where `action` cannot use the channel, or without one any: its guard fails, or it has another.
    PartialCubes unableTo(const PartialCubes& partials, const Action& action, std::optional<Address> channel,
                          Binding binding);
    /// The states before an update that lead into the drafts.
    PartialCubes before(const PartialCubes& partials, const std::vector<UpdateCase>& update, Binding binding);
    /// The same for what the observers do when the process in `memberId` takes `edge`.
    PartialCubes beforeObservers(PartialCubes partials, const Edge& edge, MemberId memberId);
    bool isWatched(const Cube& cube, MemberId memberId) const;

private:
    Address bound(Address cell, Binding binding) const { return map_.at(binding.self.value_or(0), cell); }
    bool admits(const PartialCube& partial, const Premise& premise, Binding binding) const;
    Datum numberOf(Operand process, Binding binding) const;
    void addIdentical(PartialCube partial, std::span<const IdentityTest> tests, Binding binding, PartialCubes& out);
    void addMeeting(PartialCube partial, const Premise& premise, Binding binding, PartialCubes& out);
    std::vector<Difference> differencesOf(const Cube& cube, const GuardCase& guard, Binding binding) const;
    bool undo(PartialCube& partial, const UpdateCase& update, Binding binding) const;
    PartialCubes beforeObservers(const PartialCube& partial, const CellMap::ObserverCells& watch,
                                 const std::vector<EdgeId>& edges);

    const TransitionRelation& transitions_;
    const CellMap& map_;
    Budget& budget_;
};

/// Moves all of `more` to the end of `partials`.
void append(PartialCubes& partials, PartialCubes more);

} // namespace slotwise
