#include "engine/transform/unfolding/code_unfolder.h"

#include "engine/base/thresholds.h"
#include "engine/model/features.h"

#include <utility>

namespace slotwise {

CodeUnfolder::CodeUnfolder(const Population& population, InstantiationId id, Machine& machine, Unfolding& into,
                           Budget& budget)
    : model_(population.model()), code_(model_.program->instantiations[id]), machine_(machine), into_(into),
      budget_(budget), finder_(*model_.program, &code_.own), kept_(into.codes[id]),
      process_(population.firstOf(id)), base_(population.baseOf(process_)), cells_(population.initialMemory())
{
    for (const Variable& variable : code_.own.variables)
        if (variable.type.holds(Type::Kind::Process))
            forget(variable.first, describe(Feature::Identities));
    for (forgetDependents(); !explore(); forgetDependents())
        forget(mostVaried(), withValue_ ? describe(Feature::ClockValues)
                                        : Message::tr("a variable with too many values to unfold"));
}

void CodeUnfolder::forget(Address variable, Message why)
{
    kept_.forgotten.insert(variable);
    relax(std::move(why));
}

const Effects& CodeUnfolder::effectsOf(const Term& term)
{
    const auto known = effects_.find(&term);
    return known != effects_.end() ? known->second : effects_.emplace(&term, finder_.of(term)).first->second;
}

bool CodeUnfolder::isKnown(const Term& term)
{
    const Effects& effects = effectsOf(term);
    return !effects.looksOutside() &&
           std::ranges::none_of(effects.own.reads, [&](Address read) { return kept_.forgotten.contains(read); });
}

/// What an update computes from forgotten things is forgotten too.
void CodeUnfolder::forgetDependents()
{
    for (std::size_t before = ~std::size_t{0};
         std::exchange(before, kept_.forgotten.size()) != kept_.forgotten.size();) {
        for (const EdgeCode& edge : code_.edges) {
            for (const Term& part : edge.update.operands) {
                const Effects::Access& own = effectsOf(part).own;
                for (const std::set<Address>* changed : {&own.writes, &own.clocks})
                    for (const Address variable : isKnown(part) ? std::set<Address>() : *changed)
                        forget(variable, Message::tr("a variable that depends on other processes"));
                budget_.spend();
            }
        }
    }
}

/// The variable to forget next.
Address CodeUnfolder::mostVaried() const
{
    if (withValue_)
        return *withValue_;
    std::pair<std::size_t, Address> most{0, 0};
    for (const Variable& variable : code_.own.variables) {
        std::set<std::vector<Datum>> values;
        for (const auto& [location, cells] : places)
            values.emplace(cells.begin() + variable.first, cells.begin() + variable.first + variable.type.size);
        most = std::max(most, {values.size(), variable.first});
    }
    return most.second;
}

std::optional<Datum> CodeUnfolder::valueOf(const Term& term)
{
    const auto known = compiled_.find(&term);
    const Machine::Code code = known != compiled_.end() ? known->second : compiled_[&term] = machine_.compile(term);
    return machine_.run(code, {.cells = cells_.data(), .self = process_});
}

CodeUnfolder::Demand CodeUnfolder::demandOfCounts(const Term& term, bool positive)
{
    using enum Term::Op;
    const bool compares = term.op >= Less && term.op <= Unequal;
    std::vector<LocationId> counted;
    bool isSum = true;
    (compares ? term.operands[0] : term).forEach([&](const Term& part) {
        isSum = isSum && (part.op == Count || part.op == Add);
        if (part.op == Count)
            counted.push_back(static_cast<LocationId>(part.value));
    });
    const std::optional<Datum> bound = !compares                   ? 0
                                       : isKnown(term.operands[1]) ? valueOf(term.operands[1])
                                                                   : std::nullopt;
    const auto holdsFor = [&](Datum count) {
        return (compares && term.op != Unequal ? holds(count, relationOf(term.op), *bound) : count != *bound) ==
               positive;
    };
    if (!isSum || !bound || holdsFor(0) || !holdsFor(1) || !holdsFor(maxProcesses))
        relax(effectsOf(term).counts ? Message::tr("a guard that asks for more than some other process")
                                     : Message::tr("a guard on forgotten data"));
    return {.needs = isSum && bound && !holdsFor(0) ? counted : std::vector<LocationId>()};
}

CodeUnfolder::Demand CodeUnfolder::demandOf(const Term& term, bool positive)
{
    using enum Term::Op;
    if (isKnown(term)) {
        const std::optional<Datum> value = valueOf(term);
        return {.possible = value && (*value != 0) == positive, .isAtFault = !value};
    }
    if (term.op == Not)
        return demandOf(term.operands[0], !positive);
    if (term.op != And && term.op != Or)
        return demandOfCounts(term, positive);
    const bool all = (term.op == And) == positive;
    Demand whole{.possible = all};
    for (const Term& operand : term.operands) {
        const Demand part = demandOf(operand, positive);
        if (part.isAtFault) // it fails the whole guard, but only if the operands before it leave that open
            relax(Message::tr("a guard that may be at fault"));
        if (all ? !part.possible : part.possible && part.needs.empty())
            return part;
        if (all && !whole.needs.empty() && !part.needs.empty())
            relax(Message::tr("a guard that asks for more than some other process"));
        else
            whole.needs.insert(whole.needs.end(), part.needs.begin(), part.needs.end());
        whole.possible = whole.possible || part.possible;
    }
    return whole;
}

/// Nothing if it is forgotten, or shared.
std::optional<ClockId> CodeUnfolder::clockAt(std::optional<Address> address)
{
    if (!address || *address < base_ || kept_.forgotten.contains(code_.own.variableAt(*address - base_).first))
        return std::nullopt;
    std::vector<std::string>& names = into_.model->clocks;
    const std::string name = code_.own.nameOf(*address - base_);
    if (std::ranges::count(names, name) == 0)
        names.push_back(name);
    return kept_.clocks[*address - base_] = static_cast<ClockId>(std::ranges::find(names, name) - names.begin());
}

/// Nothing if one cannot be evaluated.
std::optional<Constraint> CodeUnfolder::constraintOf(const Condition& condition, bool isInvariant)
{
    Constraint atoms;
    for (const ClockTest& test : condition.clocks) {
        const Term& second = test.minus ? *test.minus : test.clock;
        const bool known = isKnown(test.when) && isKnown(test.clock) && isKnown(second) && isKnown(test.bound);
        if (known && valueOf(test.when) == 0)
            continue;
        if (known && !(valueOf(test.when) && valueOf(test.clock) && valueOf(second) && valueOf(test.bound)))
            return std::nullopt;
        const auto clock = known ? clockAt(valueOf(test.clock)) : std::nullopt;
        const auto minus = known ? clockAt(valueOf(second)) : std::nullopt;
        const Datum bound = known ? valueOf(test.bound).value() : 0;
        const bool fitsInvariant = test.minus ? test.relation != Relation::Equal : !boundsBelow(test.relation);
        if (clock && minus && test.minus && clock == minus && !holds(0, test.relation, bound))
            return std::nullopt;
        if (!clock || !minus || std::abs(std::int64_t{bound}) > maxConstant || (isInvariant && !fitsInvariant))
            relax(Message::tr("a clock constraint that the paper's automata cannot hold"));
        else if (!test.minus || clock != minus)
            atoms.push_back({.clock = *clock,
                             .minus = test.minus ? minus : std::nullopt,
                             .relation = test.relation,
                             .bound = bound});
    }
    return atoms;
}

/// Of the process's cells as they are now; nothing if its invariant rules them out.
std::optional<LocationId> CodeUnfolder::placeOf(LocationId location)
{
    std::vector<Datum> own(cells_.begin() + base_, cells_.begin() + base_ + code_.own.size());
    for (const Address first : kept_.forgotten)
        for (Address cell = first; cell < first + code_.own.variableAt(first).type.size; ++cell)
            own[cell] = code_.own.cells[cell].initial;
    const auto [entry, isNew] = numbers_.emplace(std::pair(location, own), std::nullopt);
    if (!isNew)
        return entry->second;
    const Condition& invariant = code_.invariant(location);
    const Demand demand = demandOf(invariant.data, true);
    if (!demand.needs.empty())
        relax(describe(Feature::Counts));
    if (auto atoms = demand.possible ? constraintOf(invariant, true) : std::nullopt) {
        entry->second = static_cast<LocationId>(places.size());
        places.push_back(entry->first);
        invariants.push_back(std::move(*atoms));
    }
    return entry->second;
}

void CodeUnfolder::addEdge(LocationId from, EdgeId id, std::uint32_t selection)
{
    const EdgeCode& code = code_.edge(id);
    std::ranges::copy(places[from].second, cells_.begin() + base_);
    for (std::size_t i = 0; i < code.select.size(); ++i)
        cells_[code.select[i].cell] = code.chosen(selection, i);
    budget_.spend(1 + places[from].second.size() / 8);
    Demand demand = demandOf(code.guard.data, true);
    const std::optional<Constraint> guard = demand.possible ? constraintOf(code.guard, false) : std::nullopt;
    const std::optional<Address> channel = !guard                  ? std::nullopt
                                           : isKnown(code.channel) ? valueOf(code.channel)
                                                                   : anyChannel;
    if (!channel)
        return;
    const bool hasChannel =
        model_.edges[id].role == Edge::Role::Send || model_.edges[id].role == Edge::Role::Receive;
    if (hasChannel && (*channel == anyChannel || *channel >= base_))
        relax(Message::tr("a channel that depends on forgotten data, or belongs to one process"));
    Edge edge = model_.edges[id];
    edge.source = from;
    edge.guard = *guard;
    if (edge.role == Edge::Role::Alone)
        edge.needs = std::move(demand.needs);
    else if (!demand.needs.empty())
        relax(Message::tr("a guard that asks for more than some other process"));
    machine_.clockSettings().clear();
    for (const Term& part : code.update.operands) {
        if (!isKnown(part))
            relax(Message::tr("a variable that depends on other processes"));
        else if (!valueOf(part))
            return;
    }
    for (const auto [address, value] : machine_.clockSettings()) {
        const std::optional<ClockId> clock = clockAt(address);
        if (clock && value != 0)
            withValue_ = code_.own.variableAt(address - base_).first;
        else if (clock && !edge.resetsClock(clock))
            edge.resets.push_back(*clock);
    }
    if (const auto target = placeOf(edge.target)) {
        edge.target = *target;
        edges.push_back({.edge = std::move(edge), .origin = id, .selection = selection, .channel = *channel});
    }
}

/// Returns false if something more must be forgotten first.
bool CodeUnfolder::explore()
{
    places.clear();
    invariants.clear();
    edges.clear();
    numbers_.clear();
    withValue_.reset();
    for (Address cell = 0; cell < code_.own.size(); ++cell)
        cells_[base_ + cell] = code_.own.cells[cell].initial;
    if (!placeOf(code_.start))
        throw Interrupted(
            Message::tr("The initial location's invariant fails at time 0, so no process can start."));
    std::vector<std::vector<EdgeId>> outgoing(code_.invariants.size());
    for (EdgeId id = code_.firstEdge; code_.hasEdge(id); ++id)
        outgoing[model_.edges[id].source - code_.firstLocation].push_back(id);
    for (LocationId from = 0; from < places.size(); ++from) {
        for (const EdgeId id : outgoing[places[from].first - code_.firstLocation])
            for (std::uint32_t selection = 0; selection < code_.edge(id).selections(); ++selection)
                addEdge(from, id, selection);
        if (withValue_ || places.size() > outgoing.size() + threshold::mostUnfoldedLocations)
            return false;
    }
    return true;
}

} // namespace slotwise
