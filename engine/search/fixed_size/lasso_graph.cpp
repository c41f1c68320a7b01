// The zone graph in which an endless run is looked for. A claim about clocks must hold while time passes too, so
// its tests cut the clock values into convex cells, on each of which it is true or false throughout. Only the cells
// where it is true are entered. So the paths of this graph are the runs along which the claim holds at every
// moment.

#include "engine/search/fixed_size/lasso_graph.h"

namespace slotwise {
namespace {

bool isUpperBound(const Difference& test)
{
    return test.right == 0 && test.left != 0;
}

/// With the strict bounds from above, or from below, made weak.
std::vector<Difference> closed(std::vector<Difference> cell, bool above, bool below)
{
    for (Difference& test : cell)
        if ((above && isUpperBound(test)) || (below && isUpperBound(opposite(test))))
            test.bound = atMost(valueOf(test.bound));
    return cell;
}

std::vector<Difference> both(std::vector<Difference> first, std::span<const Difference> second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

ClockBounds::Needs LassoGraph::withStopwatch(ClockBounds::Needs needs, const Formula& target)
{
    needs.hasStopwatch = std::get<LivenessAtom>(target.node).divergent;
    return needs;
}

LassoGraph::LassoGraph(const Population& population, const Formula& target, ClockBounds::Needs needs,
                       const Precision& precision, bool reduces, Remarks& remarks, Budget& budget)
    : NetworkSpace(population, target, withStopwatch(needs, target), reduces, remarks, budget),
      precision_(precision), isDivergent_(std::get<LivenessAtom>(target.node).divergent),
      probe_(population, target, withStopwatch(needs, target), remarks, budget)
{}

SymbolicState LassoGraph::unpack(PackedState discrete)
{
    SymbolicState state;
    state.cells = network_.initialCells();
    state.indices.resize(static_cast<std::size_t>(network_.clockEnd()));
    packer_.unpack(discrete, state.cells.data());
    state.layOut(bounds_);
    return state;
}

void LassoGraph::collect(const Goal& goal, SymbolicState& state, Cuts& cuts)
{
    if (goal.kind == Goal::Kind::Clock)
        evaluate(goal, state, cuts.all);
    if (goal.kind >= Goal::Kind::Deadlock && !cuts.openings)
        for (const Opening& opening :
             cuts.openings.emplace(probe_.openingsOf(state, Zone::everything(state.clocks.size()))))
            cuts.all.insert(cuts.all.end(), opening.begin(), opening.end());
    for (const Goal& operand : goal.operands) {
        if (operand.kind == Goal::Kind::Data &&
            evaluate(operand, state, cuts.all) == (goal.kind == Goal::Kind::Any))
            break; // the rest may have no value here
        collect(operand, state, cuts);
    }
}

LassoGraph::Cuts LassoGraph::cutsOf(SymbolicState& state, bool withPremise)
{
    Cuts cuts;
    collect(withPremise ? network_.goal() : claim(), state, cuts);
    for (const ClockAtom& diagonal : precision_.splits)
        cuts.all.push_back(sideOf(diagonal, state));
    return cuts;
}

/// Requires a zone within one cell.
bool LassoGraph::holds(const Goal& goal, SymbolicState& state, const Zone& zone, const Cuts& cuts)
{
    const auto isTrue = [&](const Goal& operand) { return holds(operand, state, zone, cuts); };
    if (goal.kind <= Goal::Kind::Any)
        return goal.kind == Goal::Kind::All ? std::ranges::all_of(goal.operands, isTrue)
                                            : std::ranges::any_of(goal.operands, isTrue);
    if (goal.kind >= Goal::Kind::Deadlock)
        return std::ranges::any_of(cuts.openings.value(), [&](const Opening& opening) {
                   return implies(zone, opening);
               }) == (goal.kind == Goal::Kind::NoDeadlock);
    std::vector<Difference> tests;
    return evaluate(goal, state, tests) && implies(zone, tests);
}

LassoGraph::Cell LassoGraph::cellOf(const Zone& zone, const Cuts& cuts)
{
    Cell cell = cuts.all;
    for (Difference& test : cell)
        test = implies(zone, {&test, 1}) ? test : opposite(test);
    return cell;
}

bool LassoGraph::forEachCell(const Zone& zone, std::span<const Difference> cuts,
                             const std::function<bool(const Zone&)>& visit)
{
    for (; !cuts.empty(); cuts = cuts.subspan(1)) {
        const std::array sides{cuts[0], opposite(cuts[0])};
        if (implies(zone, {sides.data(), 1}) || implies(zone, {&sides[1], 1}))
            continue;
        budget_.spend(1 + zone.bounds().size() / 8);
        return std::ranges::all_of(sides, [&](Difference side) {
            Zone part = zone;
            part.constrain(side);
            return forEachCell(part, cuts.subspan(1), visit);
        });
    }
    return visit(zone);
}

void LassoGraph::noteJump(const SymbolicState& state, std::span<const Difference> guard)
{
    if (arrow_)
        arrow_ = Recording{{.stays = {}, .jumps = {{constraintOf(state, guard)}}, .atEnd = {}}, {}};
}

/// `state` has the values on arrival.
bool LassoGraph::enter(SymbolicState& state, bool counts, const Visit& visit)
{
    if (!imposeInvariants(state))
        return true;
    const Cuts cuts = cutsOf(state);
    return forEachCell(state.zone, cuts.all, [&](const Zone& part) {
        if (!holds(claim(), state, part, cuts))
            return true;
        const Cell cell = cellOf(part, cuts);
        if (arrow_ && !cell.empty()) { // for an instant, so that it arrives in the cell itself and not on its edge
            arrow_->path.stays.assign(1, {constraintOf(state, cell), true});
            arrow_->path.jumps.resize(2);
        }
        SymbolicState next = state;
        next.zone = part;
        return settle(std::move(next), cell, counts, visit);
    });
}

/// Lets time pass within the cell.
bool LassoGraph::settle(SymbolicState state, const Cell& cell, bool counts, const Visit& visit)
{
    evaluateInvariants(state);
    if (!urgent_)
        state.zone.up(invariant_);
    if (!state.zone.constrain(cell))
        return true;
    if (arrow_) {
        arrow_->path.stays.resize(arrow_->path.jumps.size());
        arrow_->path.stays.back() = {constraintOf(state, both(closed(cell, true, true), invariant_)), urgent_};
    }
    budget_.spend(population_.size() + state.zone.bounds().size() * state.zone.size() / 64);
    state.zone.extrapolate(state.bounds);
    state.zone.constrain(cell);
    symmetry_.sort(state);
    return visit(state, counts);
}

void LassoGraph::forEachEntry(const SymbolicState& outer, const Visit& visit)
{
    SymbolicState state = outer;
    state.layOut(bounds_);
    std::vector<ClockIndex> sources(state.clocks.size());
    for (std::size_t index = 1; index < sources.size(); ++index)
        sources[index] =
            state.clocks[index] == network_.stopwatchAddress() ? 0 : outer.indices[state.clocks[index]];
    state.zone.gather(outer.zone, sources);
    const Cuts cuts = cutsOf(state, true);
    forEachCell(state.zone, cuts.all, [&](const Zone& part) {
        if (!holds(network_.goal(), state, part, cuts))
            return true;
        noteJump(state, cellOf(part, cuts));
        if (arrow_ && isDivergent_)
            arrow_->path.jumps[0].settings[static_cast<ClockId>(network_.stopwatchAddress())] = 0;
        SymbolicState next = state;
        next.zone = part;
        return enter(next, false, visit);
    });
}

// The instant on the border belongs either to this cell or to the next.
bool LassoGraph::crossOver(SymbolicState& state, const Cuts& cuts, const Cell& cell, const Visit& visit)
{
    evaluateInvariants(state);
    if (urgent_ || std::ranges::none_of(cell, isUpperBound))
        return true;
    Zone later = state.zone;
    later.up(invariant_);
    return forEachCell(later, cuts.all, [&](const Zone& part) {
        if (implies(part, cell) || !holds(claim(), state, part, cuts))
            return true;
        const Cell onward = cellOf(part, cuts);
        for (const Cell& border :
             {both(cell, closed(onward, false, true)), both(closed(cell, true, false), onward)}) {
            SymbolicState next = state;
            next.zone = later;
            noteJump(state, border);
            if (next.zone.constrain(border) && !settle(std::move(next), onward, false, visit))
                return false;
        }
        return true;
    });
}

void LassoGraph::forEachSuccessor(SymbolicState& state, const Visit& visit)
{
    const Cuts cuts = cutsOf(state);
    const Cell cell = cellOf(state.zone, cuts);
    if (!evaluateInvariants(state) || !state.zone.constrain(invariant_) || !crossOver(state, cuts, cell, visit))
        return;
    if (isDivergent_) {
        const ClockIndex stopwatch = state.indices[network_.stopwatchAddress()];
        const Difference isDue{0, stopwatch, atMost(-bounds_.stopwatchBound())};
        noteJump(state, both(cell, {&isDue, 1}));
        if (arrow_)
            arrow_->path.jumps[0].settings[static_cast<ClockId>(network_.stopwatchAddress())] = 0;
        if (SymbolicState next = state; next.zone.constrain(isDue)) {
            next.zone.reset(stopwatch);
            if (!enter(next, true, visit))
                return;
        }
    }
    successors_.forEach(state, [&](SymbolicState& next) {
        if (arrow_) {
            arrow_ = Recording{{.stays = {}, .jumps = {jumpFrom(state)}, .atEnd = {}},
                               {.start = {}, .steps = {stepFrom(state)}}};
            std::ranges::copy(constraintOf(state, cell), std::back_inserter(arrow_->path.jumps[0].guard));
        }
        return enter(next, !isDivergent_, visit);
    });
}

std::optional<std::vector<Difference>> LassoGraph::endIn(SymbolicState& state)
{
    const Cell cell = cellOf(state.zone, cutsOf(state));
    evaluateInvariants(state);
    if (!urgent_ && std::ranges::none_of(invariant_, isUpperBound))
        return std::ranges::none_of(cell, isUpperBound) ? std::optional(cell) : std::nullopt;
    if (isDivergent_)
        return std::nullopt;
    std::vector<Opening> openings = probe_.openingsOf(state, state.zone);
    for (const Difference test : urgent_ ? std::span<const Difference>() : cell) // time must stop within the cell
        if (auto leaving = isUpperBound(test) ? DeadlockProbe::openingOf(both({opposite(test)}, invariant_),
                                                                         state.zone.size(), false)
                                              : std::nullopt)
            openings.push_back(std::move(*leaving));
    const std::vector<Piece> stuck = DeadlockProbe::outside(state.zone, openings, budget_);
    return stuck.empty() ? std::nullopt : std::optional(both(cell, stuck[0].tests));
}

void LassoGraph::follow(std::uint32_t ordinal, SymbolicState& state, const SymbolicState* outer,
                        Recording& recording)
{
    std::optional<SymbolicState> reached;
    const Visit arrive = [&](SymbolicState& next, bool) {
        if (ordinal-- == 0)
            reached = next;
        return !reached;
    };
    arrow_.emplace();
    outer ? forEachEntry(*outer, arrive) : forEachSuccessor(state, arrive);
    const Recording arrow = std::exchange(arrow_, std::nullopt).value();
    for (const Step& step : arrow.witness.steps) {
        recording.witness.steps.push_back(step);
        recording.jumps.push_back(recording.path.jumps.size());
    }
    std::ranges::copy(arrow.path.jumps, std::back_inserter(recording.path.jumps));
    std::ranges::copy(arrow.path.stays, std::back_inserter(recording.path.stays));
    state = std::move(reached).value();
    state.layOut(bounds_); // the bounds, once it is sorted
}

Witness LassoGraph::timedToItsEnd(SymbolicState& state, Recording recording)
{
    recording.path.atEnd = constraintOf(state, endIn(state).value());
    return timedSoFar(recording);
}

} // namespace slotwise
