#pragma once

#include "engine/search/backward/cube.h"

namespace slotwise {

/// Who runs a piece of code. A target has nobody.
struct Cast {
    std::optional<Seat> self = {};
    std::optional<Seat> peer = {};
};

/// A cube while a step is undone.
struct Draft : Cube {
    struct Count {
        const CountTest* test = nullptr;
        std::optional<Seat> self;
    };

    std::vector<Count> counts = {};      ///< wait until everyone is where they were before the step
    std::vector<Difference> bounds = {}; ///< of the invariants that have been met
    std::vector<Member> newcomers = {};  ///< where the search first saw them
};

using Drafts = std::vector<Draft>;

/// Narrows drafts to the states in which code comes out one way or another. Each may split them, or leave none.
class Drafting {
public:
    /// Both must outlive it.
    Drafting(const Rulebook& book, Budget& budget) : book_(book), map_(book.map()), budget_(budget) {}

    /// With `asInvariant` their bounds are noted too.
    Drafts passing(const Drafts& drafts, const std::vector<GuardCase>& guard, Cast cast, bool asInvariant = false);
    Drafts failing(const Drafts& drafts, const std::vector<GuardCase>& guard, Cast cast);
    Drafts faulting(const Drafts& drafts, const std::vector<GuardCase>& guard, Cast cast);
    Drafts onChannel(const Drafts& drafts, const Action& action, Address channel, Cast cast);
    /// Where `action` cannot use the channel, or without one any: its guard fails, or it has another.
    Drafts unableTo(const Drafts& drafts, const Action& action, std::optional<Address> channel, Cast cast);
    /// The states before an update that lead into the drafts.
    Drafts before(const Drafts& drafts, const std::vector<UpdateCase>& update, Cast cast);
    /// The same for what the observers do when the process in `seat` takes `edge`.
    Drafts beforeWatching(Drafts drafts, const Edge& edge, Seat seat);
    bool isWatched(const Cube& cube, Seat seat) const;

private:
    Address bound(Address cell, Cast cast) const { return map_.at(cast.self.value_or(0), cell); }
    bool admits(const Draft& draft, const Premise& premise, Cast cast) const;
    Datum numberOf(Operand process, Cast cast) const;
    void addIdentical(Draft draft, std::span<const IdentityTest> tests, Cast cast, Drafts& out);
    void addMeeting(Draft draft, const Premise& premise, Cast cast, Drafts& out);
    std::vector<Difference> differencesOf(const Cube& cube, const GuardCase& guard, Cast cast) const;
    bool undo(Draft& draft, const UpdateCase& update, Cast cast) const;
    Drafts beforeWatching(const Draft& draft, const CellMap::Watch& watch, const std::vector<EdgeId>& edges);

    const Rulebook& book_;
    const CellMap& map_;
    Budget& budget_;
};

/// Moves all of `more` to the end of `drafts`.
void append(Drafts& drafts, Drafts more);

} // namespace slotwise
