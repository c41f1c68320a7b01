#pragma once

#include "engine/checkers/certificate/repertoire.h"

namespace slotwise::proof {

/// Finds all that leads into a piece by one step, or by waiting. It asks nothing of the processes that it does not
/// see, so it may find more.
class Undoing {
public:
    using Visit = std::function<void(EdgeId lead, const Piece& before)>;

    /// Throws Refusal, as repertoireOf() does.
    explicit Undoing(Evaluator& evaluator);

    /// Leaves out the steps that move no member and change nothing that it asks for: they begin in the piece
    /// itself.
    void forEachStep(const Piece& after, const Visit& visit);
    /// Requires that the invariants hold in `after`.
    Pieces beforeWaiting(const Piece& after);

private:
    struct Part {
        const Action* action = nullptr;
        ProcessId process = 0;
    };
    using Parts = std::vector<Part>;
    using Seats = std::vector<std::vector<const Action*>>; ///< for each who must take part, what it can do

    /// The receivers of a broadcast whose updates are still to be undone.
    struct Audience {
        Parts waiting;
        InstantiationId lastSort = 0;
        int strangers = 0;
    };

    bool matters(const Action& action, const Piece& piece) const;
    bool concerns(const Action* action) const;
    const std::vector<const Action*>& receivers() { return receivers_[channel_.value()]; }
    void fill(std::span<const std::vector<const Action*>> seats, const Piece& piece, const Parts& parts);
    void chooseReceivers(const Piece& piece, const Parts& parts,
                         std::map<ProcessId, LocationId>::const_iterator member);
    void undoReceivers(Piece piece, const Parts& parts, const Audience& audience);
    void undoStrangers(const Piece& piece, const Parts& parts, const Audience& audience);
    void finish(const Piece& piece, const Parts& parts, std::size_t leaders);
    Pieces undone(Piece piece, Part part, std::optional<ProcessId> peer);
    Pieces beforeWatching(Pieces pieces, Part part) const;
    Pieces unable(const Pieces& pieces, Part part, std::optional<ProcessId> peer, Address channel);
    Parts partsOf(const Piece& piece, Edge::Role role) const;

    Evaluator& evaluator_;
    const GhostModel& ghostModel_;
    std::vector<Action> actions_;
    std::map<Address, std::vector<const Action*>> receivers_;
    std::map<GroupId, std::map<EdgeId, std::vector<const Action*>>> rules_;

    const Piece* after_ = nullptr;
    const Visit* visit_ = nullptr;
    std::optional<Address> channel_;
    bool isBroadcast_ = false;
};

} // namespace slotwise::proof
