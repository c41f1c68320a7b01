// Resizing rewrites a model's code, and the searches and checkers see only the result. So before it is used, both
// run on the checker's plain semantics. In each state they must allow the same steps after the same delays, and
// have the same values in the variables that both have. The runs are random but seeded, and prefer what is new.
//
// That is a test and no proof. What it misses, the replay of each witness on the file and the cross-examination of
// each other verdict may still catch (see FileAsWritten).
//
// A resized query speaks of P1 where the file's has "some process", or the last one. By symmetry that is the same
// question, but not the same truth in each state. So truths are compared up to a renaming of the processes.

#include "engine/checkers/lock_step/lock_step.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/checkers/witness/simulation.h"
#include "engine/checkers/witness/step_text.h"
#include "engine/model/named_parties.h"

#include <algorithm>

namespace slotwise {
namespace {

/// So many runs in a row that meet nothing new end the walk early.
constexpr int mostIdleRuns = 6;
/// Each costs many replays.
constexpr int mostTargetsReplayed = 8;
/// What it costs to judge a formula on the plain semantics; with `deadlock`, for each process.
constexpr std::size_t workOfATruth = 200;
constexpr std::size_t workOfADeadlock = 3'000;

using Renaming = std::map<InstanceId, InstanceId>;

void rename(Term& term, const Renaming& renaming)
{
    if (term.op == Term::Op::Instance)
        term.value = static_cast<Datum>(renaming.at(static_cast<InstanceId>(term.value)));
    for (Term& operand : term.operands)
        rename(operand, renaming);
}

/// Requires that it names no observer.
Formula renamed(Formula formula, const Renaming& renaming)
{
    if (auto* named = std::get_if<NamedAtom>(&formula.node)) {
        named->index = renaming.at(named->index);
    } else if (auto* fired = std::get_if<FiredAtom>(&formula.node); fired && fired->by) {
        fired->by = renaming.at(*fired->by);
    } else if (auto* term = std::get_if<Term>(&formula.node)) {
        rename(*term, renaming);
    } else if (auto* test = std::get_if<ClockTest>(&formula.node)) {
        rename(test->clock, renaming);
        rename(test->bound, renaming);
        if (test->minus)
            rename(*test->minus, renaming);
    }
    for (Formula& operand : formula.operands)
        operand = renamed(std::move(operand), renaming);
    return formula;
}

/// The formula, and then the same about any other processes of the same templates. Nothing if they are too many.
std::optional<std::vector<Formula>> aboutAnyProcesses(const Formula& formula, const Population& population)
{
    std::vector<Renaming> renamings(1);
    for (const InstanceId named : NamedParties(population.model(), formula).processes) {
        const InstantiationId processType = instantiationIn(named);
        const std::uint32_t size = population.sizes()[processType];
        for (const Renaming& known : std::exchange(renamings, {})) {
            for (std::uint32_t shift = 0; shift < size; ++shift) {
                const InstanceId other = instanceId(processType, (indexIn(named) + shift) % size);
                if (std::ranges::count(known, other, &Renaming::value_type::second) == 0)
                    renamings.emplace_back(known).emplace(named, other);
            }
        }
        if (renamings.size() > threshold::mostMatchingsTried)
            return std::nullopt;
    }
    std::vector<Formula> all;
    all.reserve(renamings.size());
    for (const Renaming& renaming : renamings)
        all.push_back(renamed(formula, renaming));
    return all;
}

/// A formula that has no value is not met.
bool meets(const Configuration& network, const Formula& formula, Budget& budget)
{
    Configuration watched = network;
    watched.setBudget(&budget);
    budget.spend(formula.asksForDeadlock() ? workOfADeadlock * network.processCount() : workOfATruth);
    try {
        return watched.satisfies(formula);
    } catch (const DataFault&) {
        return false;
    }
}

/// The resized model may run the receivers of a template in other orders too, and says so.
bool isOpenInPlainOrder(const Choice& choice, const Model& model)
{
    return choice.after && (model.edges[choice.moves[0].edge].role != Edge::Role::Send ||
                            std::is_sorted(choice.moves.begin() + 1, choice.moves.end()));
}

std::vector<Datum> discretePartOf(const Configuration& network)
{
    std::vector<Datum> key;
    const std::vector<Datum>& memory = network.valuation().value().memory();
    for (Address cell = 0; cell < network.population().cellCount(); ++cell)
        if (network.population().cellAt(cell).isData())
            key.push_back(memory[cell]);
    for (ProcessId process = 0; process < network.processCount(); ++process)
        key.push_back(static_cast<Datum>(network.location(process)));
    return key;
}

} // namespace

LockStep::LockStep(std::shared_ptr<const Counterpart> counterpart) : counterpart_(std::move(counterpart))
{
    ASSERT(counterpart_ != nullptr);
    Visits visits;
    std::mt19937 random(1);
    Budget budget = Budget().withinWork(threshold::workForTheCodeInLockStep);
    interruptionOf([&] {
        for (int idle = 0; idle < mostIdleRuns && !difference_ && work_ < threshold::workForTheLockStep;)
            idle = walk(visits, random, budget) ? 0 : idle + 1;
    });
    for (Sample& sample : samples_) {
        sample.written.setBudget(nullptr);
        sample.resized.setBudget(nullptr);
    }
}

/// Of the steps that are open, one with an edge that no run has taken; else one that is not among those `taken`
/// from this discrete state; else any. Null if none is open.
const Choice* LockStep::mostNovel(const std::vector<Choice>& choices, const std::set<std::vector<Move>>& taken,
                                  std::mt19937& random) const
{
    const Choice* best = nullptr;
    std::tuple<bool, bool, std::uint64_t> bestRank;
    for (const Choice& choice : choices) {
        const bool hasNewEdge =
            std::ranges::any_of(choice.moves, [&](Move move) { return !edgesTaken_.contains(move.edge); });
        const std::tuple rank(hasNewEdge, !taken.contains(choice.moves), std::uint64_t{random()});
        if (isOpenInPlainOrder(choice, counterpart_->written().model()) && (!best || rank > bestRank)) {
            best = &choice;
            bestRank = rank;
        }
    }
    return best;
}

/// One run from the start. Returns whether it has met a new step.
bool LockStep::walk(Visits& visits, std::mt19937& random, Budget& budget)
{
    const Population& written = counterpart_->written();
    const Population& resized = counterpart_->resized();
    Sample now{.written = Configuration(written.model(), written.start(), &budget),
               .resized = Configuration(resized.model(), resized.start(), &budget),
               .run = runs_.size()};
    runs_.push_back({.start = resized.start()});
    bool metANewStep = false;
    for (; work_ < threshold::workForTheLockStep; ++now.steps) {
        samples_.push_back(now);
        compareStates(now);
        if (difference_ || now.steps == threshold::stepsInLockStep)
            break;
        const std::vector<Choice> choices = choicesOf(now.written);
        compareSteps(now, choices, choicesOf(now.resized));
        work_ += (1 + choices.size()) * (1 + static_cast<std::size_t>(written.cellCount()) / 256);

        std::set<std::vector<Move>>& taken = visits[discretePartOf(now.written)];
        const Choice* best = mostNovel(choices, taken, random);
        if (!best || difference_)
            break;
        metANewStep = taken.insert(best->moves).second || metANewStep;
        for (const Move move : best->moves)
            edgesTaken_.insert(move.edge);

        const Step step{now.written.now() + randomDelay(best->after.value(), random),
                        counterpart_->resizedStep(best->moves)};
        const bool waits = step.time > now.written.now();
        now.written.waitUntil(step.time);
        now.resized.waitUntil(step.time);
        if (waits)
            samples_.push_back(now);
        if (const std::optional<Message> obstacle = now.resized.obstacleTo(step.moves)) {
            differ(now, best->moves[0].edge, *obstacle);
            break;
        }
        now.written.apply(best->moves);
        now.resized.apply(step.moves);
        runs_.back().steps.push_back(step);
    }
    return metANewStep;
}

Message LockStep::whenOf(const Sample& sample) const
{
    Message when =
        sample.steps == 0
            ? Message::tr("at the start")
            : Message::tr("after step %1 of a run (%2)")
                  .arg(sample.steps)
                  .arg(describeStep(counterpart_->resized(), runs_[sample.run].steps[sample.steps - 1].moves));
    if (counterpart_->setting().empty())
        return when;
    return Message::tr("with %1, %2").arg(counterpart_->setting()).arg(std::move(when));
}

void LockStep::differ(const Sample& now, std::optional<EdgeId> edge, Message what)
{
    if (!edge && now.steps > 0)
        edge = counterpart_->writtenEdge(runs_[now.run].steps.back().moves[0].edge);
    if (!difference_)
        difference_ = {edge, Message::tr("They differ %1. %2").arg(whenOf(now)).arg(std::move(what))};
}

void LockStep::compareStates(const Sample& now)
{
    const std::vector<Datum>& written = now.written.valuation().value().memory();
    const std::vector<Datum>& resized = now.resized.valuation().value().memory();
    for (const auto& [cell, twin] : counterpart_->commonCells())
        if (written[cell] != resized[twin])
            differ(now, {},
                   Message::tr("'%1' is %2 in the file, and would be %3.")
                       .arg(counterpart_->written().nameOfCell(cell))
                       .arg(written[cell])
                       .arg(resized[twin]));
    if (const DelayRange own = now.written.delays(), other = now.resized.delays(); own != other)
        differ(now, {},
               Message::tr("The file can wait for %1, and the resized model for %2.")
                   .arg(own.toString())
                   .arg(other.toString()));
}

/// Whether the file lacks that step of the resized model only because its update would be at fault there.
bool LockStep::leavesARange(const Sample& now, const std::vector<Move>& resized)
{
    const Population& file = counterpart_->written();
    const Valuation& state = now.written.valuation().value();
    std::vector<Move> step;
    for (const Move move : resized) {
        const ProcessId process = counterpart_->writtenProcess(move.process);
        std::vector<Move> alike = state.movesOf(process);
        std::erase_if(alike, [&](Move own) { return counterpart_->resizedStep({own})[0] != move; });
        if (alike.size() != 1)
            return false;
        step.push_back(alike[0]);
    }
    const auto fault = state.faultOfEffects(step);
    if (fault && !rangeLeft_)
        rangeLeft_ = Message::tr("The file cannot take this step %1: %2. %3")
                         .arg(whenOf(now))
                         .arg(describeStep(file, step))
                         .arg(fault->second);
    return fault.has_value();
}

void LockStep::compareSteps(const Sample& now, const std::vector<Choice>& written,
                            const std::vector<Choice>& resized)
{
    if (std::max(written.size(), resized.size()) > threshold::mostChoicesListed / 2) // either may be cut short
        return;
    using Offer = std::pair<std::vector<Move>, std::string>; // in terms of the resized model, with its delays
    std::map<Offer, const Choice*> ofTheFile;
    std::set<Offer> ofTheResized;
    for (const Choice& choice : written)
        if (isOpenInPlainOrder(choice, counterpart_->written().model()))
            ofTheFile.emplace(Offer(counterpart_->resizedStep(choice.moves), choice.after->toString()), &choice);
    for (const Choice& choice : resized)
        if (isOpenInPlainOrder(choice, counterpart_->resized().model()))
            ofTheResized.emplace(choice.moves, choice.after->toString());

    for (const auto& [offer, choice] : ofTheFile)
        if (!ofTheResized.contains(offer))
            differ(now, choice->moves[0].edge,
                   Message::tr("Only the file has this step, after a delay of %1: %2.")
                       .arg(offer.second)
                       .arg(describeStep(counterpart_->written(), choice->moves)));
    for (const Offer& offer : ofTheResized)
        if (!ofTheFile.contains(offer) && !leavesARange(now, offer.first))
            differ(now, counterpart_->writtenEdge(offer.first[0].edge),
                   Message::tr("Only the resized model has this step, after a delay of %1: %2.")
                       .arg(offer.second)
                       .arg(describeStep(counterpart_->resized(), offer.first)));
}

/// Where one is met, the other must be met by some processes.
std::optional<Message> LockStep::differenceInTargets(const Formula& written, const Formula& resized,
                                                     Budget& budget) const
{
    const auto alike = aboutAnyProcesses(resized, counterpart_->resized());
    int replayed = 0;
    for (const Sample& sample : samples_) {
        const bool inTheFile = meets(sample.written, written, budget);
        if (inTheFile == meets(sample.resized, resized, budget))
            continue;
        if (inTheFile && alike &&
            std::ranges::none_of(*alike, [&](const Formula& each) { return meets(sample.resized, each, budget); }))
            return whenOf(sample);
        if (inTheFile || ++replayed > mostTargetsReplayed)
            continue;
        Witness run = runs_[sample.run];
        run.steps.resize(sample.steps);
        run.end = sample.resized.now();
        if (const Counterpart::Replay replay = counterpart_->replay(run, written, budget);
            replay.obstacle && replay.triedAll)
            return whenOf(sample);
    }
    return std::nullopt;
}

/// One renaming must serve the premise and the claim throughout.
std::optional<Message> LockStep::differenceInRuns(const Formula& written, const Formula& resized,
                                                  Budget& budget) const
{
    auto alike = aboutAnyProcesses(resized, counterpart_->resized());
    for (auto sample = samples_.begin(); alike && sample != samples_.end(); ++sample) {
        // NOLINTNEXTLINE(modernize-loop-convert): the index serves both formulas
        for (std::size_t part = 0; part < written.operands.size(); ++part) {
            const bool inTheFile = meets(sample->written, written.operands[part], budget);
            std::erase_if(*alike, [&](const Formula& each) {
                return meets(sample->resized, each.operands[part], budget) != inTheFile;
            });
        }
        if (alike->empty())
            return whenOf(*sample);
    }
    return std::nullopt;
}

std::optional<Message> LockStep::differenceIn(const Query& written, const Query& resized) const
{
    const Formula target = resized.target();
    if (!NamedParties(counterpart_->resized().model(), target).observers.empty()) // a state does not settle it
        return std::nullopt;
    std::optional<Message> when;
    Budget budget = Budget().withinWork(threshold::workForTheCodeInLockStep);
    interruptionOf([&] {
        when = resized.isAboutRuns() ? differenceInRuns(written.target(), target, budget)
                                     : differenceInTargets(written.target(), target, budget);
    });
    return when;
}

} // namespace slotwise
