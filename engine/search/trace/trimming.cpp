// Makes a witness smaller by trial: it removes a process, the end of a process's steps, or a round trip among them,
// and keeps the cut if the checker still passes the witness. So the result is a witness whatever is tried, though
// it need not be the smallest.
#include "engine/search/trace/trimming.h"

#include "engine/base/thresholds.h"
#include "engine/checkers/witness/checker.h"
#include "engine/model/named_parties.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace slotwise {
namespace {

/// A receiver drops out of a step; without anyone else there is no step. Returns whether it is gone.
bool withdraw(ProcessId process, Step& step, const Model& model)
{
    const auto own = std::ranges::find(step.moves, process, &Move::process);
    if (own == step.moves.end() || model.edges[own->edge].role != Edge::Role::Receive ||
        model.edges[own->edge].channel == ChannelKind::Handshake)
        return own != step.moves.end();
    step.moves.erase(own);
    return false;
}

class Trimmer {
public:
    Trimmer(Witness& witness, const Model& model, const Formula& target, const Budget& budget)
        : witness_(witness), model_(model), target_(target), parties_(model, target),
          budget_(budget.withinWork(threshold::workForTrimming))
    {}

    void run(Size size)
    {
        for (bool shrank = true; std::exchange(shrank, false);) {
            for (auto process = static_cast<ProcessId>(witness_.start.size()); process-- > 0 && size == Size::Free;)
                shrank = removeProcess(process) || shrank;
            for (const ProcessId process : movers())
                while (shorten(process))
                    shrank = true;
        }
    }

private:
    std::set<ProcessId> movers() const
    {
        std::set<ProcessId> all;
        for (const Step& step : witness_.steps)
            for (const Move move : step.moves)
                all.insert(move.process);
        return all;
    }

    std::optional<WitnessFault> faultOf(const Witness& candidate)
    {
        budget_.spend(candidate.start.size() + candidate.steps.size() + model_.edges.size() / 64);
        return checkWitness(model_, candidate, target_, budget_);
    }

    /// The last process of its type is not a named one, and can take its number. Nothing if it must stay.
    std::optional<ProcessId> lastAlike(const Witness& witness, ProcessId process) const
    {
        if (process >= witness.start.size())
            return std::nullopt;
        const Population population = Population::startingIn(model_, witness.start);
        const InstantiationId id = population.instantiationOf(process);
        const std::uint32_t least = model_.isNet() ? 0 : parties_.leastSizes(model_)[id];
        if (parties_.names(population.instanceOf(process)) || population.sizes()[id] <= least)
            return std::nullopt;
        return population.firstOf(id) + population.sizes()[id] - 1;
    }

    /// With it go those who then lack a partner, so that processes which only help each other go too.
    bool removeProcess(ProcessId process)
    {
        Witness candidate = witness_;
        while (const std::optional<ProcessId> heir = lastAlike(candidate, process)) {
            const ProcessId last = *heir;
            for (Step& step : candidate.steps)
                if (withdraw(process, step, model_))
                    step.moves.clear();
            std::erase_if(candidate.steps, [](const Step& step) { return step.moves.empty(); });
            for (Step& step : candidate.steps) {
                for (Move& move : step.moves) {
                    if (move.process == last)
                        move.process = process;
                    else if (move.process > last)
                        --move.process;
                }
            }
            candidate.start[process] = candidate.start[last];
            candidate.start.erase(candidate.start.begin() + last);

            const std::optional<WitnessFault> fault = faultOf(candidate);
            if (!fault)
                witness_ = candidate;
            if (!fault || !fault->step)
                return !fault;
            process = candidate.steps[*fault->step].moves[0].process;
        }
        return false;
    }

    /// Cuts off the end of the process's way, or a round trip in it.
    bool shorten(ProcessId process)
    {
        std::vector<std::size_t> own;
        std::vector<const Edge*> edges;
        for (std::size_t i = 0; i < witness_.steps.size(); ++i) {
            for (const Move& move : witness_.steps[i].moves) {
                if (move.process == process) {
                    own.push_back(i);
                    edges.push_back(&model_.edges[move.edge]);
                }
            }
        }
        for (std::size_t first = 0; first < own.size(); ++first) {
            for (std::size_t end = own.size(); end > first; --end) {
                if (end < own.size() && edges[end - 1]->target != edges[first]->source)
                    continue;
                Witness candidate = witness_;
                for (std::size_t i = end; i-- > first;)
                    if (withdraw(process, candidate.steps[own[i]], model_))
                        candidate.steps.erase(candidate.steps.begin() + static_cast<std::ptrdiff_t>(own[i]));
                if (!faultOf(candidate)) {
                    witness_ = std::move(candidate);
                    return true;
                }
            }
        }
        return false;
    }

    Witness& witness_;
    const Model& model_;
    const Formula& target_;
    NamedParties parties_;
    Budget budget_;
};

} // namespace

void trim(Witness& witness, const Model& model, const Formula& target, Size size, const Budget& budget)
{
    std::size_t moves = 0;
    bool manyTogether = false;
    for (const Step& step : witness.steps) {
        moves += step.moves.size();
        manyTogether = manyTogether || step.moves.size() > threshold::largestStepTrimmed;
    }
    if (moves > threshold::mostMovesTrimmed || manyTogether || witness.loop)
        return;
    interruptionOf([&] { Trimmer(witness, model, target, budget).run(size); });
    const NamedParties parties(model, target);
    std::vector<ProcessId> starters(witness.start.size()); // their order tells their ages
    std::iota(starters.begin(), starters.end(), 0);
    if (model.isGeneral())
        tidy(witness, Population::startingIn(model, witness.start), parties.processes);
    else
        tidy(witness, model.isMarked ? starters : parties.processes);
}

} // namespace slotwise
