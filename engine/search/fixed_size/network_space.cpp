// What the graphs of one network share: its invariants, and the way from a path of a graph to a timed trace.
// Sorting renames the processes at each step, so a path is written down in the names that they had at the start,
// and then solved for its times.

#include "engine/search/fixed_size/network_space.h"

namespace slotwise {

NetworkSpace::NetworkSpace(const Population& population, const Formula& target, ClockBounds::Needs needs,
                           bool reduces, Remarks& remarks, Budget& budget)
    : population_(population), budget_(budget), network_(population, target, budget),
      bounds_(network_, needs, budget), symmetry_(network_, reduces),
      successors_(network_, bounds_, symmetry_, remarks, budget), packer_(network_.stateRanges())
{}

SymbolicState NetworkSpace::initialState()
{
    SymbolicState start;
    start.cells = network_.initialCells();
    start.indices.resize(static_cast<std::size_t>(network_.clockEnd()));
    start.layOut(bounds_);
    start.zone.assignZero(start.clocks.size());
    return start;
}

bool NetworkSpace::evaluateInvariants(SymbolicState& state)
{
    invariant_.clear();
    urgent_ = false;
    for (ProcessId process = 0; process < population_.size(); ++process) {
        const CompiledNetwork::Place& place = network_.placeOf(process, state.cells.data());
        urgent_ = urgent_ || place.urgency != Location::Urgency::None;
        if (place.invariant.isPlain()) {
            successors_.addPlainTests(place.invariant, state, process, invariant_);
            continue;
        }
        const std::optional<bool> holds =
            successors_.evaluate(place.invariant, state, {state.cells.data(), process}, invariant_);
        if (const auto& parts = successors_.taken().parts; !holds && !parts.empty())
            successors_.noteFault(parts[0].arc->id, parts[0].process);
        if (holds != true)
            return false;
    }
    urgent_ = urgent_ || (network_.hasUrgentChannels() && successors_.canUseUrgentChannel(state));
    return true;
}

bool NetworkSpace::imposeInvariants(SymbolicState& state)
{
    if (evaluateInvariants(state) && state.zone.constrain(invariant_))
        return true;
    successors_.noteBlockingReceiver();
    return false;
}

bool NetworkSpace::evaluate(const CompiledNetwork::Goal& leaf, SymbolicState& state, std::vector<Difference>& tests)
{
    const Machine::Context context{state.cells.data()};
    const std::optional<Datum> value = leaf.kind == CompiledNetwork::Goal::Kind::Data
                                           ? network_.machine().run(leaf.data, context)
                                       : successors_.evaluate(leaf.test, state, context, tests) ? std::optional(1)
                                                                                                : std::nullopt;
    if (!value)
        throw QueryFault(Message::tr("The query cannot be evaluated: %1").arg(network_.machine().fault()));
    return *value != 0;
}

Difference NetworkSpace::sideOf(const ClockAtom& diagonal, const SymbolicState& state)
{
    return {state.indices[diagonal.clock], state.indices[diagonal.minus.value()],
            (isStrict(diagonal.relation) ? lessThan : atMost)(diagonal.bound)};
}

ClockId NetworkSpace::originOf(const SymbolicState& state, Address clock) const
{
    const auto owner = clock < population_.cellCount() ? population_.ownerOf(clock) : std::nullopt;
    return static_cast<ClockId>(
        owner ? clock - population_.baseOf(*owner) + population_.baseOf(state.origins[*owner]) : clock);
}

Constraint NetworkSpace::constraintOf(const SymbolicState& state, std::span<const Difference> tests) const
{
    Constraint atoms;
    for (const auto [left, right, bound] : tests) {
        if (left == right)
            continue;
        const Relation relation = isStrict(bound) ? Relation::Less : Relation::AtMost;
        if (std::abs(valueOf(bound)) > Range::widest().high)
            throw Interrupted(Message::tr("This is beyond the limit of 100,000,000 for constants."));
        const auto value = static_cast<Constant>(valueOf(bound));
        if (left == 0)
            atoms.push_back({.clock = originOf(state, state.clocks[right]),
                             .minus = {},
                             .relation = mirrored(relation),
                             .bound = -value});
        else
            atoms.push_back(
                {.clock = originOf(state, state.clocks[left]),
                 .minus = right == 0 ? std::nullopt : std::optional(originOf(state, state.clocks[right])),
                 .relation = relation,
                 .bound = value});
    }
    return atoms;
}

TimedPath::Jump NetworkSpace::jumpFrom(const SymbolicState& state) const
{
    TimedPath::Jump jump{constraintOf(state, successors_.taken().tests)};
    for (const auto [clock, value] : successors_.settings())
        jump.settings[originOf(state, clock)] = value;
    return jump;
}

Step NetworkSpace::stepFrom(const SymbolicState& state) const
{
    Step step;
    for (const Successors::Part& part : successors_.taken().parts)
        step.moves.push_back({state.origins[part.process], part.arc->id, part.selection});
    return step;
}

Witness NetworkSpace::timed(const Recording& recording, SlotRange end)
{
    const auto times = timesOf(recording.path, end, budget_);
    if (!times) {
        std::set<ClockAtom> diagonals = recording.path.diagonals();
        std::erase_if(diagonals, [this](const ClockAtom& atom) { // the others come of looking for a deadlock
            return !bounds_.isInADiagonal(static_cast<Address>(atom.clock)) ||
                   !bounds_.isInADiagonal(static_cast<Address>(atom.minus.value()));
        });
        throw Spurious{std::move(diagonals)};
    }
    Witness witness = recording.witness;
    for (std::size_t i = 0; i < witness.steps.size(); ++i)
        witness.steps[i].time = (*times)[recording.jumps[i]];
    witness.end = times->back();
    return witness;
}

} // namespace slotwise
