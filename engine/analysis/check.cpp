#include "engine/analysis/check.h"

#include "engine/fixed/fixed_search.h"
#include "engine/regions/reachability.h"
#include "engine/zones/zone_search.h"

#include <array>
#include <atomic>
#include <mutex>
#include <thread>

namespace slotwise {
namespace {

using namespace std::chrono_literals;

/// Exact searches of 1, 2, ... processes, each taken up where the last call left off.
class SmallNetworks {
public:
    SmallNetworks(const Model& model, const Formula& target) : model_(model), target_(target) {}

    std::optional<Witness> searchUpTo(std::size_t processes, Budget budget)
    {
        std::optional<Witness> witness;
        interruptionOf([&] {
            while (ruledOut_ < processes && !witness) {
                witness = reachWithProcesses(model_, target_, ruledOut_ + 1, budget);
                ruledOut_ += witness ? 0 : 1;
            }
        });
        if (witness)
            witness->fewest = true;
        return witness;
    }

    std::size_t ruledOut() const { return ruledOut_; }

private:
    const Model& model_;
    const Formula& target_;
    std::size_t ruledOut_ = 0;
};

/// Ends the search for all sizes, when a small network has got there first.
struct Overtaken : std::exception {};

Answer reached(const Query& query, Witness witness)
{
    const std::string time = witness.end.get_str();
    Message reason = witness.start.size() == 1
                         ? Message::tr("1 process, at time %1.").arg(time)
                         : Message::tr("%1 processes, at time %2.").arg(witness.start.size()).arg(time);
    return {query.quantifier == Query::Quantifier::Possibly ? Verdict::Satisfied : Verdict::Violated,
            std::move(reason), std::move(witness)};
}

Answer checkOneSize(const Model& model, const Query& query, std::size_t processes, Budget& budget)
{
    if (auto witness = reachWithProcesses(model, query.target(), processes, budget))
        return reached(query, std::move(*witness));
    return query.quantifier == Query::Quantifier::Possibly
               ? Answer{Verdict::Violated, Message::tr("A network of size %1 does not get there.").arg(processes)}
               : Answer{Verdict::Satisfied, Message::tr("Holds for a network of size %1.").arg(processes)};
}

Message whyInDoubt(const Model& model, const Formula& target, Engine engine, const Budget& budget)
{
    if (!Target(model, target).isLocal())
        return Message::tr("More processes can spoil this target, so the layers cannot decide it.");
    std::optional<Timelock> timelock;
    Budget brief = budget.within(2s);
    if (interruptionOf([&] { timelock = timetableOf(model, engine, brief).timelock; }))
        return Message::tr("The model may timelock.");
    return timelock ? Message::tr("The model can timelock. %1").arg(timelock->describe(model))
                    : Message::tr("That is a fault in Slotwise; please report it.");
}

Answer checkAllSizes(const Model& model, const Query& query, Engine engine, Budget& budget)
{
    const Formula target = query.target();
    SmallNetworks small(model, target);
    Reachability found;
    // One or two processes need no global time and no unrolled loop, so a long search gives them a share.
    Budget shared = budget.interleavedWith([&](std::uint64_t spent) {
        found.witness = small.searchUpTo(2, budget.withinWork(spent / 2));
        if (found.witness)
            throw Overtaken();
    });
    try {
        found =
            (engineFor(model, engine) == Engine::Regions ? reachByRegions : reachByZones)(model, target, shared);
    } catch (const Overtaken&) {
        found.allowedAt.reset();
    }
    budget.progress() = shared.progress();
    // What the layers suggest does not replay, but a small network may still get there.
    if (found.allowedAt && !found.witness)
        found.witness = small.searchUpTo(4, budget.within(3s));

    if (found.witness)
        return reached(query, std::move(*found.witness));
    if (found.allowedAt) {
        Message reason =
            small.ruledOut() == 0
                ? Message::tr("The layers allow it at a time in %1, but no witness was found. %2")
                : Message::tr("The layers allow it at a time in %1, but no network up to size %3 gets there. %2");
        return {Verdict::Unknown, std::move(reason)
                                      .arg(slotName(*found.allowedAt))
                                      .arg(whyInDoubt(model, target, engine, budget))
                                      .arg(small.ruledOut())};
    }
    return query.quantifier == Query::Quantifier::Possibly
               ? Answer{Verdict::Violated, Message::tr("No network of any size gets there.")}
               : Answer{Verdict::Satisfied, Message::tr("Holds for every number of processes.")};
}

} // namespace

std::string_view spelling(Verdict verdict)
{
    return std::array{"satisfied", "violated", "unknown"}[static_cast<std::size_t>(verdict)];
}

Answer check(const Model& model, const Query& query, const CheckOptions& options, Budget& budget)
{
    if (query.formula.namesProcesses())
        return {Verdict::Unknown,
                Message::tr("This version does not decide queries that name a process or an observer.")};
    Answer answer;
    if (auto interruption = interruptionOf([&] {
            answer = options.processes ? checkOneSize(model, query, *options.processes, budget)
                                       : checkAllSizes(model, query, options.engine, budget);
        }))
        return {Verdict::Unknown, std::move(*interruption), {}, true};
    return answer;
}

void checkAll(const Model& model, std::span<const Query> queries, const CheckOptions& options, const Budget& budget,
              const std::function<void(std::size_t, Answer)>& deliver)
{
    const std::size_t threads =
        std::min<std::size_t>(std::max(std::thread::hardware_concurrency(), 1U), queries.size());
    std::atomic<std::size_t> next = 0;
    std::mutex delivering;
    std::vector<std::size_t> crowdedOut;
    const auto work = [&] {
        for (std::size_t i = next++; i < queries.size() && !budget.cancelled(); i = next++) {
            Budget own = budget.renewed();
            Answer answer = check(model, queries[i], options, own);
            const std::scoped_lock lock(delivering);
            if (threads > 1 && answer.outOfBudget && !own.overdue())
                crowdedOut.push_back(i);
            else
                deliver(i, std::move(answer));
        }
    };
    {
        std::vector<std::jthread> helpers;
        for (std::size_t i = 1; i < threads; ++i)
            helpers.emplace_back(work);
        work();
    }
    // Another query may have taken the memory, so these get a second try alone.
    for (const std::size_t i : crowdedOut) {
        Budget own = budget.renewed();
        if (!budget.cancelled())
            deliver(i, check(model, queries[i], options, own));
    }
}

} // namespace slotwise
