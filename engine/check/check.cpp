#include "engine/check/check.h"

#include "engine/check/named_search.h"
#include "engine/check/role_search.h"
#include "engine/network/fixed_search.h"
#include "engine/search/schedule.h"
#include "engine/search/trimming.h"
#include "engine/semantics/configuration.h"

#include <array>
#include <atomic>
#include <mutex>
#include <thread>

namespace slotwise {
namespace {

using namespace std::chrono_literals;

/// Without a limit of the user's, the search for the fewest processes still ends.
constexpr auto timeForTheFewest = 30s;
/// A transition needs room for the tokens that it takes and for those that it makes.
constexpr std::size_t mostTokensSearched = 12;

/// Exact searches of ever more processes, each taken up where the last call left off.
class SmallNetworks {
public:
    /// It is known that fewer than `least` cannot do it.
    SmallNetworks(const Model& model, const Formula& target, std::size_t least)
        : model_(model), target_(target), least_(least)
    {}

    std::optional<Witness> searchUpTo(std::size_t processes, Budget budget)
    {
        std::optional<Witness> witness;
        interruptionOf([&] {
            while (least_ <= std::min(processes, maxProcesses) && !witness) {
                witness = reachWithProcesses(model_, target_, least_, budget).witness;
                least_ += witness ? 0 : 1;
            }
        });
        return witness;
    }

    std::size_t least() const { return least_; }

private:
    const Model& model_;
    const Formula& target_;
    std::size_t least_;
};

/// Ends the search for all sizes, when a small network has got there first.
struct Overtaken : std::exception {};

Answer reached(const Model& model, const Query& query, Reachability found, std::size_t least, Size size,
               const Budget& budget)
{
    Witness& witness = found.witness.value();
    trim(witness, model, query.target(), size, budget);
    witness.fewest = witness.start.size() == least && !model.isNet();
    const SlotRange earliest{found.notBefore, slotOf(witness.end)};
    const std::string time = witness.end.get_str();
    const bool one = witness.start.size() == 1;
    Message reason = (model.isNet() ? (one ? Message::tr("1 token to start with, at time %2.")
                                           : Message::tr("%1 tokens to start with, at time %2."))
                      : one         ? Message::tr("1 process, at time %2.")
                                    : Message::tr("%1 processes, at time %2."))
                         .arg(witness.start.size())
                         .arg(time);
    return {query.quantifier == Query::Quantifier::Possibly ? Verdict::Satisfied : Verdict::Violated,
            std::move(reason),
            std::move(witness),
            false,
            earliest,
            model.isNet() ? 0 : least};
}

Answer checkOneSize(const Model& model, const Query& query, std::size_t processes, Budget& budget)
{
    if (Reachability found = reachWithProcesses(model, query.target(), processes, budget); found.witness)
        return reached(model, query, std::move(found), NamedParties(model, query.formula).leastSize(), Size::Fixed,
                       budget);
    return query.quantifier == Query::Quantifier::Possibly
               ? Answer{Verdict::Violated, Message::tr("A network of size %1 does not get there.").arg(processes)}
               : Answer{Verdict::Satisfied, Message::tr("Holds for a network of size %1.").arg(processes)};
}

/// The smallest networks need no global time and no unrolled loop, so a long search gives them a share. Once one of
/// them gets there, the search goes on until its next pause, since it may yet find an earlier time.
Reachability reachInAnySize(const Model& model, const Formula& target, Engine engine, SmallNetworks& small,
                            Budget& budget)
{
    const std::size_t smallest = small.least();
    std::optional<Witness> quick;
    Budget shared = budget.interleavedWith([&](std::uint64_t spent) {
        if (quick)
            throw Overtaken();
        quick = small.searchUpTo(smallest + 1, budget.withinWork(spent / 2));
    });
    Reachability found;
    try {
        if (!target.namesProcesses())
            found = reachInLayers(model, target, engine, shared);
        else if (auto byRoles = reachByRoles(model, target, engine, shared);
                 byRoles && (byRoles->witness || !byRoles->allowedAt))
            found = std::move(*byRoles);
        else
            found = reachByCopies(model, target, engine, shared);
    } catch (const Overtaken&) {
        found = {};
    } catch (const Interrupted&) {
        if (!quick)
            throw;
    }
    budget.progress() = shared.progress();
    if (quick && (!found.witness || slotOf(quick->end) <= slotOf(found.witness->end)))
        found.witness = std::move(quick);
    return found;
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
    const std::size_t smallest = NamedParties(model, target).leastSize();
    SmallNetworks small(model, target, smallest);
    Reachability found = reachInAnySize(model, target, engine, small, budget);
    // What the layers suggest does not replay, but a small network may still get there.
    if (found.allowedAt && !found.witness)
        found.witness = small.searchUpTo(model.isNet() ? mostTokensSearched : smallest + 3, budget.within(3s));

    if (found.witness)
        return reached(model, query, std::move(found), small.least(), Size::Free, budget);
    if (found.allowedAt) {
        Message reason =
            small.least() == smallest
                ? Message::tr("The layers allow it at a time in %1, but no witness was found. %2")
            : model.isNet()
                ? Message::tr(
                      "The layers allow it at a time in %1, but no run with up to %3 tokens at once gets there. %2")
                : Message::tr("The layers allow it at a time in %1, but no network up to size %3 gets there. %2");
        return {Verdict::Unknown, std::move(reason)
                                      .arg(slotName(*found.allowedAt))
                                      .arg(whyInDoubt(model, target, engine, budget))
                                      .arg(small.least() - 1)};
    }
    return query.quantifier == Query::Quantifier::Possibly
               ? Answer{Verdict::Violated, model.isNet() ? Message::tr("No number of tokens gets there.")
                                                         : Message::tr("No network of any size gets there.")}
               : Answer{Verdict::Satisfied, model.isNet() ? Message::tr("Holds for every number of tokens.")
                                                          : Message::tr("Holds for every number of processes.")};
}

} // namespace

std::string_view spelling(Verdict verdict)
{
    return std::array{"satisfied", "violated", "unknown"}[static_cast<std::size_t>(verdict)];
}

Message Answer::onEarliest() const
{
    if (!witness)
        return {};
    if (earliest.first != earliest.last)
        return Message::tr("The earliest time lies in %1.").arg(toString(earliest));
    return (isInstant(earliest.first) ? Message::tr("The earliest time is %1.")
                                      : Message::tr("The earliest times are just after %1."))
        .arg(wholeTime(earliest.first));
}

Message Answer::onFewest() const
{
    if (!witness || leastProcesses == witness->start.size())
        return leastProcesses > 1 ? Message::tr("No fewer processes can do it.") : Message();
    return soughtFewest
               ? Message::tr("It takes from %1 to %2 processes.").arg(leastProcesses).arg(witness->start.size())
               : Message();
}

std::optional<Message> refusalOf(const Model& model, const Query& query, const CheckOptions& options)
{
    if (options.processes && model.isNet())
        return Message::tr("A net makes and consumes tokens, so it has no fixed number of processes.");
    const NamedParties parties(model, query.formula);
    if (options.processes && *options.processes < parties.leastSize())
        return Message::tr("The query speaks of %1, so it needs a network of at least %2 processes.")
            .arg(processName(parties.processes.back()))
            .arg(parties.leastSize());
    return std::nullopt;
}

Answer check(const Model& model, const Query& query, const CheckOptions& options, Budget& budget)
{
    if (auto refusal = refusalOf(model, query, options))
        return {Verdict::Unknown, std::move(*refusal)};
    Answer answer;
    if (auto interruption = interruptionOf([&] {
            answer = options.processes ? checkOneSize(model, query, *options.processes, budget)
                                       : checkAllSizes(model, query, options.engine, budget);
        }))
        return {Verdict::Unknown, std::move(*interruption), {}, true};
    if (options.fewest && answer.witness && !options.processes && !model.isNet())
        return withFewest(model, query, std::move(answer),
                          budget.hasTimeLimit() ? budget : budget.within(timeForTheFewest));
    return answer;
}

Answer withFewest(const Model& model, const Query& query, Answer answer, const Budget& budget)
{
    const Formula target = query.target();
    SmallNetworks small(model, target, answer.leastProcesses);
    if (auto smaller = small.searchUpTo(answer.witness.value().start.size() - 1, budget)) {
        const SlotRange earliest = answer.earliest;
        answer =
            reached(model, query, {std::move(smaller), {}, earliest.first}, small.least(), Size::Fixed, budget);
        answer.earliest = answer.earliest & earliest;
    }
    answer.leastProcesses = small.least();
    answer.witness->fewest = answer.witness->start.size() == small.least();
    answer.soughtFewest = true;
    return answer;
}

Formula timeIsIn(Slot slot)
{
    Formula formula;
    for (const ClockAtom& atom : atomsOf(0, {slot, slot}))
        formula.operands.emplace_back().node = TimeAtom{atom.relation, atom.bound};
    return formula;
}

std::optional<Witness> wayInto(const Timelock& timelock, const Model& model, Engine engine, Budget& budget)
{
    if (wholeTime(timelock.slot + 1) >= std::numeric_limits<Constant>::max())
        return std::nullopt;
    Formula target = timeIsIn(timelock.slot);
    target.operands.emplace_back().node = NamedAtom{NamedAtom::Owner::Process, 0, timelock.location};
    for (const ClockAtom& atom : timelock.constraint)
        target.operands.emplace_back().node = NamedAtom{NamedAtom::Owner::Process, 0, atom};
    if (!model.isNet())
        return check(model, {{}, Query::Quantifier::Possibly, target}, {engine}, budget).witness;
    std::optional<Witness> witness;
    interruptionOf([&] {
        witness =
            reachWithToken(model, timelock.location, timelock.constraint, timeIsIn(timelock.slot), engine, budget);
    });
    return witness;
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
