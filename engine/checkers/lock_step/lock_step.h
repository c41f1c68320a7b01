#pragma once

#include "engine/checkers/lock_step/counterpart.h"
#include "engine/checkers/witness/choices.h"

#include <random>

namespace slotwise {

/// Runs a file as written and its resized model side by side, at one size and for a fixed amount of work.
class LockStep {
public:
    struct Difference {
        std::optional<EdgeId> edge; ///< of the file: the step that differs, or else the one before
        Message what;
    };

    /// Makes the runs. Requires a counterpart.
    explicit LockStep(std::shared_ptr<const Counterpart> counterpart);

    const std::shared_ptr<const Counterpart>& counterpart() const { return counterpart_; }
    /// In the steps that they can take, or in what those do.
    const std::optional<Difference>& difference() const { return difference_; }
    /// A step that only the resized model takes, because in the file it would leave a range. That is no
    /// `difference`: the resized model still has each run of the file.
    const std::optional<Message>& rangeLeft() const { return rangeLeft_; }
    /// When a query's truth differs, among the states that the runs have passed through. Requires that the network
    /// has the processes that each names.
    std::optional<Message> differenceIn(const Query& written, const Query& resized) const;

private:
    /// One moment of one run.
    struct Sample {
        Configuration written;
        Configuration resized;
        std::size_t run = 0;
        std::size_t steps = 0;
    };
    using Visits = std::map<std::vector<Datum>, std::set<std::vector<Move>>>;

    const Choice* mostNovel(const std::vector<Choice>& choices, const std::set<std::vector<Move>>& taken,
                            std::mt19937& random) const;
    bool walk(Visits& visits, std::mt19937& random, Budget& budget);
    void compareStates(const Sample& now);
    void compareSteps(const Sample& now, const std::vector<Choice>& written, const std::vector<Choice>& resized);
    bool leavesARange(const Sample& now, const std::vector<Move>& resized);
    void differ(const Sample& now, std::optional<EdgeId> edge, Message what);
    Message whenOf(const Sample& sample) const;
    std::optional<Message> differenceInTargets(const Formula& written, const Formula& resized,
                                               Budget& budget) const;
    std::optional<Message> differenceInRuns(const Formula& written, const Formula& resized, Budget& budget) const;

    std::shared_ptr<const Counterpart> counterpart_;
    std::vector<Witness> runs_; ///< of the resized model
    std::vector<Sample> samples_;
    std::set<EdgeId> edgesTaken_;
    std::uint64_t work_ = 0;
    std::optional<Difference> difference_;
    std::optional<Message> rangeLeft_;
};

} // namespace slotwise
