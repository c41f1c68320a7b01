#pragma once

#include "engine/checkers/witness/choice_budget.h"
#include "engine/checkers/witness/configuration.h"

namespace slotwise {

/// Finds the steps that a network can make, now or after a delay.
class StepFinder {
public:
    /// A list leaves out some of the ways to make a step. A judge needs only one, but may skip none on the way.
    enum class Purpose : std::uint8_t { Listing, Judging };

    /// A move from where a process is.
    struct Option {
        Move move;
        /// It is possible after no other delays. An independent move passes its own part after all of these.
        DelayRange range;
        std::size_t place = 0; ///< among those on its edge whose range is not empty
    };

    /// A step whose guards hold after some delay.
    struct Candidate {
        const std::vector<Move>& moves;
        DelayRange after;                ///< the delays after which it is possible
        std::optional<Message> obstacle; ///< set if there are none after all
    };
    /// Returns whether to look for more.
    using Visit = std::function<bool(Candidate)>;

    enum class Coverage : std::uint8_t {
        Whole,
        Stopped,    ///< by the visitor
        OutOfTries, ///< for companions; the search from another member of the rule may do better
        OutOfWork,
    };

    /// Among `delays`, which the invariants must allow. `network` must outlive it. The work counts against the
    /// network's budget, and all functions throw Interrupted if that runs out.
    StepFinder(const Configuration& network, DelayRange delays, Purpose purpose);

    /// By process. Last come the transitions that take no token, each as a move that makes one.
    const std::vector<Option>& options() const { return options_; }

    /// Each step has one leader: who moves alone, the sender, or the first of those who take the edges of a rule.
    Coverage forEachStepLedBy(const Option& leader, const Visit& visit);
    /// For a move that a search by leaders has been cut off from. It may leave out steps.
    Coverage forEachStepWith(const Option& option, const Visit& visit);
    /// Requires that a visit is under way, from whose allowance it spends.
    std::optional<Message> obstacleNow(const std::vector<Move>& moves) const { return network_.obstacleTo(moves); }
    /// Why `option` is in no candidate. Nothing if that is too much work to tell.
    std::optional<Message> whyLeftOut(const Option& option);

private:
    /// The edges of a rule or the arcs of a transition, in the order of the file.
    struct Rule {
        std::vector<EdgeId> taken; ///< by processes that exist
        std::vector<EdgeId> outputs;
    };
    struct Company;
    struct Receiver {
        Move move;
        DelayRange range;
    };

    void addOptions();
    const Edge& edgeOf(Move move) const { return model_.edges[move.edge]; }
    std::span<const Option* const> ableOn(EdgeId edge) const;
    DelayRange rangeOf(const Option& option, std::optional<ProcessId> peer);
    Coverage search(const Visit& visit, const std::function<void()>& work);
    bool goesOn() const { return coverage_ == Coverage::Whole; }
    /// `range` is where the guards hold.
    void offer(const std::vector<Move>& moves, const DelayRange& range);

    void findCompanies(const Option& own, bool leads);
    void fillSeat(Company& company, std::size_t seat, std::size_t firstPlace, const DelayRange& range);
    void offerCompany(const Company& company, const DelayRange& range);

    /// With `wanted`, only steps in which it takes part.
    void findReceivers(const Option& sender, const Option* wanted);
    std::vector<Receiver> receiversOf(Move sender, Address channel, const Option* wanted);
    void offerAudiences(Move sender, const std::vector<Receiver>& receivers, const DelayRange& stretch);
    void offerOrders(const std::vector<Move>& moves, const DelayRange& stretch, std::size_t& ordersListed);

    ChoiceBudget allowance_;
    std::optional<Configuration> metered_; ///< a copy whose functions spend from the allowance
    const Configuration& network_;
    const Model& model_;
    DelayRange delays_;
    Purpose purpose_;
    std::vector<Rule> rules_; ///< by group
    std::vector<Option> options_;
    std::map<EdgeId, std::vector<const Option*>> able_; ///< the soonest first
    std::vector<const Option*> listeners_;              ///< on any channel, by process

    const Visit* visit_ = nullptr; ///< of the search that is under way
    Coverage coverage_ = Coverage::Whole;
};

} // namespace slotwise
