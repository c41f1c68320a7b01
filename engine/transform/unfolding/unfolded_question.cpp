#include "engine/model/effects.h"
#include "engine/model/named_parties.h"
#include "engine/search/vm/machine.h"
#include "engine/transform/unfolding/unfolding.h"

namespace slotwise {
namespace {

/// Whether more processes can make one of its counts fail.
bool boundsACount(const Formula& formula, bool positive)
{
    if (const auto* count = std::get_if<CountAtom>(&formula.node)) {
        const std::optional<Relation> relation = positive ? count->relation : negated(count->relation);
        return !relation || boundsAbove(*relation);
    }
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    const bool isNegation = connective && *connective == Formula::Connective::Not;
    return std::ranges::any_of(
        formula.operands, [&](const Formula& operand) { return boundsACount(operand, positive != isNegation); });
}

} // namespace

/// Turns a target into one that holds in the unfolding wherever the original holds in the general network.
class UnfoldedQuestion::Relaxer {
public:
    Relaxer(const UnfoldedQuestion& question, const Formula& target, const Sizes& least, Budget& budget)
        : general_(question.general_), unfolding_(question.unfolding_), numbers_(question.numbers_),
          survivesCopying_(!boundsACount(target, true)), budget_(budget), population_(general_, least),
          machine_(population_, -1, budget), cells_(population_.initialMemory())
    {
        cells_.resize(cells_.size() + population_.size(), -1);
    }

    Formula relaxed(const Formula& formula, bool positive)
    {
        const auto asWritten = [&](Formula atom) {
            return positive ? atom : Formula{Formula::Connective::Not, {std::move(atom)}};
        };
        budget_.spend();
        if (const auto* count = std::get_if<CountAtom>(&formula.node))
            return counted(*count, positive);
        if (const auto* fired = std::get_if<FiredAtom>(&formula.node))
            return fired->by && !positive ? Formula() : asWritten({FiredAtom{fired->label}});
        if (const auto* term = std::get_if<Term>(&formula.node))
            return ofTerm(*term, positive);
        if (const auto* test = std::get_if<ClockTest>(&formula.node)) {
            const std::optional<NamedAtom> atom = ofTest(*test);
            return atom ? asWritten({*atom}) : Formula();
        }
        if (const auto* named = std::get_if<NamedAtom>(&formula.node);
            named && named->owner == NamedAtom::Owner::Process)
            return isAmong(named->index, [&](LocationId id) {
                return (unfolding_.model->drawnLocation(id) == std::get<LocationId>(named->condition)) == positive;
            });
        const auto* connective = std::get_if<Formula::Connective>(&formula.node);
        if (!connective)
            return asWritten({formula.node});
        if (*connective == Formula::Connective::Not)
            return relaxed(formula.operands[0], !positive);
        Formula whole{(*connective == Formula::Connective::And) == positive ? Formula::Connective::And
                                                                            : Formula::Connective::Or};
        for (const Formula& operand : formula.operands)
            whole.operands.push_back(relaxed(operand, positive));
        return whole;
    }

    /// As a list of where the process is not, which is one role where the list of its places would be many.
    Formula isAmong(InstanceId process, const std::function<bool(LocationId)>& admits) const
    {
        const auto at = [&](LocationId id) {
            return Formula{NamedAtom{.index = numbers_.at(process), .condition = id}};
        };
        Formula elsewhere{Formula::Connective::Or};
        Formula there{Formula::Connective::Or};
        for (LocationId id = 0; id < unfolding_.model->locations.size(); ++id) {
            const bool isOwn =
                id < unfolding_.places.size() && unfolding_.places[id].instantiation == instantiationIn(process);
            (isOwn && admits(id) ? there : elsewhere).operands.push_back(at(id));
        }
        budget_.spend(unfolding_.places.size());
        return there.operands.size() <= 1 ? there : Formula{Formula::Connective::Not, {std::move(elsewhere)}};
    }

    /// Of these places together, which a CountAtom cannot say. Some place then has its share of them. If the target
    /// still holds in several copies of a network side by side, one place may as well have them all.
    Formula atLeast(Constant count, const std::function<bool(LocationId)>& admits) const
    {
        std::vector<LocationId> places;
        for (LocationId id = 0; id < unfolding_.places.size(); ++id)
            if (admits(id))
                places.push_back(id);
        Formula any{Formula::Connective::Or};
        for (const LocationId id : places) {
            const Constant share = (count - 1) / static_cast<Constant>(places.size()) + 1;
            any.operands.push_back({CountAtom{id, Relation::AtLeast, survivesCopying_ ? count : share}});
        }
        return any;
    }

private:
    Formula counted(const CountAtom& atom, bool positive) const
    {
        const auto isCopy = [&](LocationId id) { return unfolding_.model->drawnLocation(id) == atom.location; };
        const auto holdsFor = [&](Constant count) { return holds(count, atom.relation, atom.bound) == positive; };
        const Formula copies = atLeast(1, isCopy);
        if (copies.operands.size() == 1) {
            const Formula same{
                CountAtom{std::get<CountAtom>(copies.operands[0].node).location, atom.relation, atom.bound}};
            return positive ? same : Formula{Formula::Connective::Not, {same}};
        }
        if (holdsFor(0))
            return {};
        return atLeast(holdsFor(1) || atom.bound < 1 || atom.bound > maxConstant ? 1
                       : holdsFor(atom.bound)                                    ? atom.bound
                                                                                 : atom.bound + 1,
                       isCopy);
    }

    Formula ofTerm(const Term& term, bool positive)
    {
        std::set<InstanceId> named;
        std::set<LocationId> counted;
        bool isPlain = true;
        term.forEach([&](const Term& part) {
            isPlain = isPlain && part.op != Term::Op::Call;
            if (part.op == Term::Op::Instance)
                named.insert(static_cast<InstanceId>(part.value));
            if (part.op == Term::Op::Count)
                counted.insert(static_cast<LocationId>(part.value));
        });
        if (!isPlain || named.size() + (counted.empty() ? 0 : 1) != 1)
            return {};
        const InstantiationId id = named.empty() ? 0 : instantiationIn(*named.begin());
        const Effects effects = EffectFinder(*general_.program, &general_.program->instantiations[id].own).of(term);
        if (!effects.shared.reads.empty() || std::ranges::any_of(effects.own.reads, [&](Address read) {
                return unfolding_.codes[id].forgotten.contains(read);
            }))
            return {};
        const Machine::Code code = machine_.compile(term);
        const auto mayHold = [&] {
            return machine_.run(code, {cells_.data()}).value_or(positive) != 0 ? positive : !positive;
        };
        if (named.empty()) // with nobody anywhere
            return mayHold() ? Formula() : atLeast(1, [&](LocationId place) {
                return counted.contains(unfolding_.model->drawnLocation(place));
            });
        const ProcessId process = population_.processOf(*named.begin()).value();
        Datum& location = cells_[population_.cellCount() + process];
        Formula among = isAmong(*named.begin(), [&](LocationId place) {
            std::ranges::copy(unfolding_.places[place].cells, cells_.begin() + population_.baseOf(process));
            location = static_cast<Datum>(unfolding_.model->drawnLocation(place));
            return mayHold();
        });
        location = -1;
        return among;
    }

    std::optional<NamedAtom> ofTest(const ClockTest& test) const
    {
        if (test.minus || !test.bound.isNumber() || test.clock.op != Term::Op::Within ||
            test.clock.operands[1].op != Term::Op::Own)
            return std::nullopt;
        const auto process = static_cast<InstanceId>(test.clock.operands[0].value);
        const Unfolding::OfCode& code = unfolding_.codes[instantiationIn(process)];
        const Address cell = test.clock.operands[1].value;
        if (!code.clocks.contains(cell) ||
            code.forgotten.contains(
                general_.program->instantiations[instantiationIn(process)].own.variableAt(cell).first))
            return std::nullopt;
        return NamedAtom{
            .index = numbers_.at(process),
            .condition = ClockAtom{
                .clock = code.clocks.at(cell), .minus = {}, .relation = test.relation, .bound = test.bound.value}};
    }

    const Model& general_;
    const Unfolding& unfolding_;
    const std::map<InstanceId, ProcessId>& numbers_;
    bool survivesCopying_;
    Budget& budget_;
    Population population_;
    Machine machine_;
    std::vector<Datum> cells_;
};

UnfoldedQuestion::UnfoldedQuestion(const Model& general, const Formula& target, Budget& budget)
    : general_(general), unfolding_(unfold(general, Unfolding::Start::Common, budget))
{
    const NamedParties parties(general, target);
    const Sizes least = parties.leastSizes(general);
    for (const InstanceId named : parties.processes)
        numbers_.emplace(named, least.size() == 1 ? named : static_cast<ProcessId>(numbers_.size()));
    for (const std::uint32_t observer : parties.observers)
        for (InstanceId& watched : unfolding_.model->observers[observer].watched)
            watched = numbers_.at(watched);
    Relaxer relaxer(*this, target, least, budget);
    if (const auto* liveness =
            std::get_if<LivenessAtom>(&target.node)) { // from when the common start has been left
        Formula premise{
            .operands = {liveness->fromTheStart ? Formula{TimeAtom()} : relaxer.relaxed(target.operands[0], true)}};
        for (const InstanceId named : parties.processes)
            premise.operands.push_back(relaxer.isAmong(named, [](LocationId) { return true; }));
        target_ = {LivenessAtom{.divergent = liveness->divergent},
                   {std::move(premise), relaxer.relaxed(target.operands[1], true)}};
        return;
    }
    target_.operands.push_back(relaxer.relaxed(target, true));
    // From the common start a process may become of any sort, so the target says what the network must have.
    for (const InstanceId named : parties.processes)
        if (least.size() > 1 || least[0] > parties.processes.size())
            target_.operands.push_back(relaxer.isAmong(named, [](LocationId) { return true; }));
    for (InstantiationId id = 0; id < least.size() && least.size() > 1; ++id)
        if (!general.program->instantiations[id].count &&
            least[id] > std::ranges::count(parties.processes, id, instantiationIn))
            target_.operands.push_back(relaxer.atLeast(static_cast<Constant>(least[id]), [&](LocationId place) {
                return unfolding_.places[place].instantiation == id;
            }));
}

std::optional<Witness> UnfoldedQuestion::folded(const Witness& trace) const
{
    const Model& model = *unfolding_.model;
    std::vector<InstantiationId> sorts(trace.start.size());
    for (const Step& step : trace.steps)
        for (const Move move : step.moves)
            sorts[move.process] = unfolding_.places[model.edges[move.edge].target].instantiation;
    Sizes sizes(unfolding_.codes.size());
    for (const InstantiationId sort : sorts)
        ++sizes[sort];
    const auto counts = general_.counts();
    for (InstantiationId id = 0; id < sizes.size(); ++id) {
        if (sizes[id] > counts[id].value_or(maxProcesses))
            return std::nullopt;
        sizes[id] = counts[id].value_or(std::max(sizes[id], 1U));
    }
    const Population population(general_, sizes);
    std::map<ProcessId, ProcessId> renamed;
    for (const auto& [instance, number] : numbers_) {
        if (!population.processOf(instance))
            return std::nullopt;
        if (number < sorts.size() && sorts[number] == instantiationIn(instance))
            renamed[number] = *population.processOf(instance);
    }
    std::vector<std::uint32_t> unused(sizes.size());
    for (ProcessId process = 0; process < sorts.size(); ++process) {
        const InstantiationId sort = sorts[process];
        while (numbers_.contains(instanceId(sort, unused[sort])))
            ++unused[sort];
        if (!renamed.contains(process) && unused[sort] >= sizes[sort])
            return std::nullopt;
        if (!renamed.contains(process))
            renamed[process] = population.firstOf(sort) + unused[sort]++;
    }
    Witness witness{.start = population.start(), .end = trace.end};
    for (const Step& step : trace.steps) {
        if (step.moves[0].edge >= unfolding_.selections.size())
            continue;
        std::vector<Move> moves = step.moves;
        if (model.edges[moves[0].edge].role == Edge::Role::Member)
            std::ranges::sort(moves, {}, &Move::edge);
        for (Move& move : moves)
            move = {renamed.at(move.process), model.drawnEdge(move.edge), unfolding_.selections[move.edge]};
        if (general_.edges[moves[0].edge].role == Edge::Role::Send)
            std::ranges::stable_sort(moves.begin() + 1, moves.end(), {},
                                     [&](Move move) { return population.instantiationOf(move.process); });
        witness.steps.push_back({step.time, std::move(moves)});
    }
    return witness;
}

} // namespace slotwise
