// A checker that sees only a translated model confirms the translation's mistakes, and a proof for every size rests
// on a relaxation, a summary or cubes. A mistake there nearly always shows in a tiny network. So each such
// "unreachable" is held against the plain search of the smallest networks.
//
// Some questions are translated even for that search: MITL into an observer, a marked net into a general network,
// and so is one of the paper's kinds for a question about runs. Those are also held against random runs of the
// checker's own semantics, which the checker judges by the query as it was asked.

#include "engine/portfolio/cross_examination.h"

#include "engine/base/thresholds.h"
#include "engine/checkers/witness/checker.h"
#include "engine/checkers/witness/simulation.h"
#include "engine/model/named_parties.h"
#include "engine/portfolio/concrete_methods.h"

#include <algorithm>

namespace slotwise {
namespace {

/// Listing the steps of more processes or tokens than this is not worth what it may find.
constexpr std::size_t largestCrowd = 24;

class RandomRuns {
public:
    RandomRuns(const Question& question, Budget& budget)
        : question_(question), model_(question.model), target_(question.asked), budget_(budget),
          listing_(budget.withinWork(threshold::workForAChoice)),
          isLiveness_(std::holds_alternative<LivenessAtom>(target_.node)),
          isMitl_(std::holds_alternative<RefutedAtom>(target_.node)),
          needsHistory_(isLiveness_ || isMitl_ || !NamedParties(model_, target_).observers.empty())
    {}

    std::optional<Witness> run()
    {
        if (std::ranges::any_of(model_.edges, [](const Edge& edge) { return edge.weight > largestCrowd; }))
            return std::nullopt;
        for (std::uint32_t number = 0; !found_ && work_ < threshold::workForRandomRuns; ++number) {
            const Witness start = startFor(number % 2);
            work_ += threshold::stepsOfARandomRun; // so that the number of runs is bounded too
            if (start.start.size() <= largestCrowd && !checkWitness(model_, start, {}, budget_))
                follow(Simulation(model_, start, &listing_));
        }
        return found_;
    }

private:
    Witness startFor(std::uint32_t extra) const
    {
        if (model_.isNet())
            return startOf(model_, 1 + extra);
        Sizes sizes = question_.sizes.value_or(question_.leastSizes);
        const auto counts = model_.counts();
        for (InstantiationId id = 0; id < sizes.size() && !question_.sizes; ++id)
            sizes[id] = counts[id].value_or(std::min<std::uint32_t>(sizes[id] + extra, largestCrowd + 1));
        return {.start = Population(model_, std::move(sizes)).start()};
    }

    void propose(Witness candidate)
    {
        work_ += candidate.steps.size();
        if (!found_ && !checkWitness(model_, candidate, target_, budget_))
            found_ = std::move(candidate);
    }

    /// As it is now, and after about as long a wait as it can make.
    void proposeStates(const Simulation& simulation)
    {
        const DelayRange delays = simulation.delays();
        Rational longest = delays.most.value_or(model_.isGeneral() ? 1 : model_.automaton().largestConstant() + 1);
        if (delays.most && !delays.mostIncluded)
            longest = simplestBetween(longest > 1 ? Rational(longest - 1) : Rational(0), longest);
        Configuration network = simulation.network();
        for (const Rational& delay : {Rational(0), longest}) {
            Witness candidate = simulation.computation();
            candidate.end += delay;
            network.waitUntil(candidate.end);
            if (needsHistory_ || network.satisfies(target_))
                propose(std::move(candidate));
        }
    }

    /// The run may end here, or go round from an earlier step that was like the last.
    void proposeEndings(const Simulation& simulation)
    {
        Witness run = simulation.computation();
        run.loop = run.steps.size();
        if (!simulation.delays().most || simulation.isDeadlocked())
            propose(run);
        if (run.steps.empty())
            return;
        const Step last = run.steps.back();
        run.steps.pop_back();
        run.end = last.time;
        const auto alike =
            std::ranges::find(run.steps, last.moves[0].edge, [](const Step& step) { return step.moves[0].edge; });
        run.loop = static_cast<std::size_t>(alike - run.steps.begin());
        if (alike != run.steps.end())
            propose(std::move(run));
    }

    void follow(Simulation simulation)
    {
        for (std::size_t step = 0; !found_; ++step) {
            const std::size_t work = 1 + simulation.choices().size() + model_.edges.size() / 16;
            work_ += work;
            budget_.spend(work);
            const bool isLast = step == threshold::stepsOfARandomRun || work_ >= threshold::workForRandomRuns ||
                                simulation.network().living().size() > largestCrowd ||
                                std::ranges::none_of(simulation.choices(),
                                                     [](const Choice& choice) { return choice.after.has_value(); });
            if (isLiveness_)
                proposeEndings(simulation);
            else if (!isMitl_ || isLast) // what refutes a formula still does so when it is made longer
                proposeStates(simulation);
            if (isLast)
                return;
            simulation.takeRandom(random_);
        }
    }

    const Question& question_;
    const Model& model_;
    const Formula& target_;
    Budget& budget_;
    Budget listing_; ///< for the choices of all runs together
    bool isLiveness_;
    bool isMitl_;
    bool needsHistory_; ///< a configuration alone does not settle the target
    std::mt19937 random_{1};
    std::uint64_t work_ = 0;
    std::optional<Witness> found_;
};

std::optional<Witness> searchSmallestNetworks(Question question, Budget& budget)
{
    question.leastProcesses = question.smallest; // what the methods have ruled out is in doubt too
    std::optional<Witness> found;
    tryWithin(threshold::workForCrossExamining, budget, [&](Budget& own) {
        Outcome outcome = reachInTheFirstSizes(question, threshold::sizesCrossExamined, own);
        if (Reached* reached = outcome.reached())
            found = std::move(reached->trace);
    });
    return found;
}

} // namespace

Outcome crossExamine(Question& question, Budget& budget)
{
    const Model& model = question.model;
    const bool isAlwaysTranslated =
        question.monitored || model.isMarked || (!model.isGeneral() && question.isAboutRuns());
    std::optional<Witness> found;
    interruptionOf([&] {
        // With one size, the plain search has already run for longer beside the method that overtook it.
        if (!question.sizes && !model.isMarked)
            found = searchSmallestNetworks(question, budget);
        try {
            if (!found && isAlwaysTranslated)
                found = RandomRuns(question, budget).run();
        } catch (const DataFault&) { // NOLINT(bugprone-empty-catch): where the query has no value, it does not hold
        }
    });
    if (found)
        return Reached{std::move(*found)};
    return Inconclusive{.cause = Inconclusive::Cause::NoWitness};
}

} // namespace slotwise
