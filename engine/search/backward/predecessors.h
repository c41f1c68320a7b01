#pragma once

#include "engine/search/backward/settling.h"

namespace slotwise {

/// Undoes the steps that lead into a cube. One that moves no member and changes nothing that the cube asks for
/// begins in the cube itself, and is left out.
class Predecessors {
public:
    /// Gets the edge that leads the step, and a settled draft.
    using Visit = std::function<void(EdgeId, Draft)>;

    /// All must outlive it.
    Predecessors(const Rulebook& book, const CubePrecision& precision, Budget& budget)
        : book_(book), map_(book.map()), precision_(precision), budget_(budget), drafting_(book, budget),
          settling_(book, precision, budget)
    {}

    void forEach(const Cube& cube, const Visit& visit);

private:
    struct Part {
        const Action* action = nullptr;
        std::optional<Seat> seat; ///< none: a newcomer's, until it has joined
    };

    /// The receivers of a broadcast, while their updates are undone.
    struct Audience {
        std::vector<Part> waiting = {};
        InstantiationId lastSort = 0; ///< of the one that was undone last
        std::size_t newcomers = 0;
        bool inAnyOrder = false;
    };

    bool matters(const Action& action, const Cube& cube) const;
    bool concerns(const Action& action) const;
    void fillRule(std::map<EdgeId, std::vector<const Action*>>::const_iterator seat, GroupId rule);
    void cast(const Action& action, const std::function<void()>& then);
    void undoStep();
    Drafts joined(std::vector<Part>& parts);
    Drafts undone(Drafts drafts, const Part& part, std::optional<Seat> peer);
    void chooseReceivers(const Drafts& drafts, std::vector<Part>& parts, Seat seat, std::size_t leaders);
    void undoReceivers(Drafts drafts, std::vector<Part>& parts, Audience audience);
    void undoNewReceivers(const Drafts& drafts, std::vector<Part>& parts, const Audience& audience);
    void finish(Drafts drafts, const std::vector<Part>& parts, std::size_t leaders);
    std::optional<Seat> peerOf(const std::vector<Part>& parts, std::size_t index) const;
    bool isHeldUp(const Draft& draft, const std::vector<Part>& parts) const;

    const Rulebook& book_;
    const CellMap& map_;
    const CubePrecision& precision_;
    Budget& budget_;
    Drafting drafting_;
    Settling settling_;

    const Cube* cube_ = nullptr;
    const Visit* visit_ = nullptr;
    std::vector<Part> step_; ///< without a broadcast's receivers
    std::optional<Address> channel_;
    bool isBroadcast_ = false;
};

} // namespace slotwise
