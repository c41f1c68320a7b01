// The list from which a user or a random run picks the next step. Each step in it is one that the checker passes,
// but the list may be cut short, so nothing may be concluded from what it lacks: deadlock.h judges that.
//
// First each leader lists its steps. If that was cut short, each move that is not in the list yet looks for one
// step of its own. The moves that are still left are blocked, and are listed with the reason.

#include "engine/checkers/witness/choices.h"

#include "engine/base/thresholds.h"
#include "engine/checkers/witness/step_finder.h"

#include <algorithm>

namespace slotwise {
namespace {

class Chooser {
public:
    explicit Chooser(const Configuration& network)
        : network_(network), edges_(network.population().model().edges),
          finder_(network, network.delays(), StepFinder::Purpose::Listing)
    {}

    std::vector<Choice> list(const Step* last) &&
    {
        if (last && canBeJoined(*last))
            addJoiners(*last);
        for (const Option& option : finder_.options())
            addStepsLedBy(option);
        for (const Option& option : finder_.options())
            if (!listed_.contains(option.move))
                addLeftOver(option);
        return std::move(choices_);
    }

private:
    using Option = StepFinder::Option;
    using Coverage = StepFinder::Coverage;

    /// Only where moves are independent does it not matter that the others have moved already.
    bool canBeJoined(const Step& last) const
    {
        return network_.hasIndependentMoves() && last.time == network_.now() &&
               edges_[last.moves[0].edge].role == Edge::Role::Send;
    }

    void addJoiners(const Step& last)
    {
        std::set<ProcessId> movers;
        for (const Move move : last.moves)
            movers.insert(move.process);
        for (const Option& option : finder_.options()) {
            const Move move = option.move;
            const bool hears = edges_[move.edge].role == Edge::Role::Receive &&
                               network_.channelOf(move) == network_.channelOf(last.moves[0]);
            if (hears && option.range.contains(0) && !movers.contains(move.process))
                add({.move = move, .after = DelayRange::only(0), .moves = {move}, .joinsLastStep = true});
        }
    }

    void addStepsLedBy(const Option& leader)
    {
        constexpr std::size_t waysInAFullList = 2; // so that a sender is heard by nobody and by everybody
        std::size_t ways = 0;
        const Coverage coverage = finder_.forEachStepLedBy(leader, [&](StepFinder::Candidate candidate) {
            ways += addCandidate(leader.move, std::move(candidate)) ? 1 : 0;
            return ways < waysInAFullList || choices_.size() - blocked_ < threshold::mostChoicesListed;
        });
        isCut_ = isCut_ || coverage == Coverage::Stopped || coverage == Coverage::OutOfTries;
        if (coverage == Coverage::OutOfWork)
            addBlocked(leader.move, Message::tr("A function on this edge does not seem to end."));
    }

    void addLeftOver(const Option& option)
    {
        Coverage coverage = Coverage::Whole;
        if (isCut_)
            coverage = finder_.forEachStepWith(option, [&](StepFinder::Candidate candidate) {
                return !addCandidate(option.move, std::move(candidate));
            });
        if (listed_.contains(option.move))
            return;
        std::optional<Message> reason = coverage == Coverage::Whole ? finder_.whyLeftOut(option) : tooManyWays();
        if (reason)
            addBlocked(option.move, std::move(*reason));
    }

    /// Returns whether it is possible.
    bool addCandidate(Move move, StepFinder::Candidate candidate)
    {
        if (!candidate.obstacle) {
            const bool isPossibleNow = candidate.after.contains(0);
            add({.move = move,
                 .obstacle = isPossibleNow ? std::nullopt : finder_.obstacleNow(candidate.moves),
                 .after = std::move(candidate.after),
                 .moves = candidate.moves});
            return true;
        }
        if (blocked_ < threshold::mostChoicesListed || !listed_.contains(move))
            add({.move = move, .obstacle = std::move(candidate.obstacle), .moves = candidate.moves});
        else
            isCut_ = true;
        return false;
    }

    void addBlocked(Move move, Message reason)
    {
        add({.move = move, .obstacle = std::move(reason), .moves = {move}});
    }

    void add(Choice choice)
    {
        listed_.insert(choice.moves.begin(), choice.moves.end());
        blocked_ += choice.after ? 0 : 1;
        choices_.push_back(std::move(choice));
    }

    const Configuration& network_;
    const std::vector<Edge>& edges_;
    StepFinder finder_;
    std::vector<Choice> choices_;
    std::set<Move> listed_;
    std::size_t blocked_ = 0;
    bool isCut_ = false; ///< some leader has steps that are not listed
};

} // namespace

std::vector<Choice> choicesOf(const Configuration& network, const Step* last)
{
    return Chooser(network).list(last);
}

} // namespace slotwise
