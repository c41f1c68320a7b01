// The zone graph of one network. A state is a row of cells with a zone. After each step the invariants are imposed,
// time passes, the zone is extrapolated and the processes are sorted.
//
// Extrapolation only adds clock values, so the graph has every configuration of the network, and what it does not
// reach is unreachable. A path of the graph becomes a trace only once it has been given exact times.

#include "engine/search/fixed_size/network_graph.h"

#include "engine/base/assertion.h"
#include "engine/search/trace/schedule.h"

#include <numeric>
#include <utility>

namespace slotwise {

NetworkGraph::NetworkGraph(const SearchTask& task, std::optional<Slot> before, Remarks& remarks, Budget& budget)
    : NetworkSpace(task.population, task.target, task.needs(before), task.reduces && task.precision.splits.empty(),
                   remarks, budget),
      task_(task), leads_(task.leads), before_(before), splits_(task.precision.splits), remarks_(remarks),
      state_(initialState()), staysAtTheStart_(task.close && std::get<LivenessAtom>(task.target.node).fromTheStart)
{}

void NetworkGraph::forEachInitial(const Visit& visit)
{
    SymbolicState start = initialState();
    settle(start, [&](SymbolicState& state) { return visit(arrivalAt(state)); });
}

void NetworkGraph::forEachSuccessor(PackedState discrete, Zone& zone, const Visit& visit)
{
    if (staysAtTheStart_)
        return;
    packer_.unpack(discrete, state_.cells.data());
    depth_ = leads_ ? discrete.back() + 1 : 0;
    state_.layOut(bounds_);
    std::swap(zone, state_.zone);
    bool moves = false;
    const Successors::Visit arrive = [&](SymbolicState& state) {
        moves = true;
        return visit(arrivalAt(state));
    };
    successors_.forEach(state_, [&](SymbolicState& next) { return strays(depth_) || settle(next, arrive); });
    if (!moves && !remarks_.stuck)
        noteIfStuck();
}

std::unique_ptr<ZoneGraph> NetworkGraph::twin(Remarks& remarks, Budget& budget) const
{
    return leads_ ? nullptr : std::make_unique<NetworkGraph>(task_, before_, remarks, budget);
}

void NetworkGraph::revisit(PackedState discrete, NarrowZone zone)
{
    packer_.unpack(discrete, state_.cells.data());
    visited_ = &state_;
    unloaded_ = zone;
}

bool NetworkGraph::isRuledOut()
{
    return network_.machine().run(network_.goalOnData(), {visited_->cells.data()}) == 0;
}

std::optional<Slot> NetworkGraph::firstHit()
{
    if (const std::optional<NarrowZone> zone = std::exchange(unloaded_, std::nullopt)) {
        state_.layOut(bounds_);
        zone->load(state_.zone);
    }
    if (task_.close && !lasso_)
        lasso_.emplace(population_, task_.target, task_.needs(before_), task_.precision,
                       task_.reduces && splits_.empty(), remarks_, budget_);
    if (lasso_)
        return lasso_->beginsIn(*visited_) ? std::optional(0) : std::nullopt;
    const std::optional<GoalHit> hit = findHit(*visited_);
    return hit ? std::optional(hit->first) : std::nullopt;
}

bool NetworkGraph::hasExpired(const SymbolicState& state) const
{
    const Slot expiry = task_.expiry();
    return expiry < endOfTime && state.zone.slotsOf(state.indices[network_.timeAddress()]).first >= expiry;
}

Slot NetworkGraph::firstTimeOf(const SymbolicState& state, const Zone& zone) const
{
    return before_ ? zone.slotsOf(state.indices[network_.timeAddress()]).first : 0;
}

ZoneGraph::Arrival NetworkGraph::arrivalAt(SymbolicState& state)
{
    visited_ = &state;
    unloaded_.reset();
    PackedState discrete = packer_.pack(state.cells.data());
    if (leads_) {
        withDepth_.assign(discrete.begin(), discrete.end());
        withDepth_.push_back(depth_);
        discrete = withDepth_;
    }
    return {discrete, state.zone, firstTimeOf(state, state.zone)};
}

/// Of the step that is being visited, as the one with that number.
bool NetworkGraph::strays(std::size_t depth) const
{
    return leads_ && (depth > leads_->size() || successors_.taken().parts[0].arc->id != (*leads_)[depth - 1]);
}

/// Lets time pass, extrapolates and sorts. Returns false to stop.
bool NetworkGraph::settle(SymbolicState& state, const Successors::Visit& visit)
{
    if (!imposeInvariants(state) || hasExpired(state))
        return true;
    urgent_ = urgent_ || staysAtTheStart_;
    if (!urgent_)
        state.zone.up(invariant_);
    if (recording_)
        recordedInvariant_ = constraintOf(state, invariant_);
    budget_.spend(population_.size() + network_.watchers().size() +
                  state.zone.bounds().size() * state.zone.size() / 64);
    if (!splits_.empty()) {
        std::vector<Difference> sides;
        return split(state, splits_.begin(), sides, visit);
    }
    state.zone.extrapolate(state.bounds);
    symmetry_.sort(state);
    return visit(state);
}

bool NetworkGraph::split(SymbolicState& state, std::set<ClockAtom>::const_iterator next,
                         std::vector<Difference>& sides, const Successors::Visit& visit)
{
    if (next == splits_.end()) {
        state.zone.extrapolate(state.bounds);
        state.zone.constrain(sides);
        return visit(state);
    }
    const Zone whole = state.zone;
    for (const Difference side : {sideOf(*next, state), opposite(sideOf(*next, state))}) {
        budget_.spend(whole.size());
        sides.push_back(side);
        state.zone = whole;
        if (state.zone.constrain(side) && !split(state, std::next(next), sides, visit))
            return false;
        sides.pop_back();
    }
    return true;
}

void NetworkGraph::noteIfStuck()
{
    evaluateInvariants(state_);
    const auto isUpperBound = [](const Difference& test) { return test.right == 0 && test.left != 0; };
    const bool timeMustStop = urgent_ || std::ranges::any_of(invariant_, isUpperBound);
    if (!timeMustStop)
        return;
    std::string where;
    for (ProcessId process = 0; process < std::min<ProcessId>(population_.size(), 8); ++process)
        where += (where.empty() ? "" : ", ") + population_.nameOf(process) + "." +
                 population_.model().locations[state_.cells[network_.locationOf(process)]].name;
    remarks_.stuck = Message::verbatim(where + (population_.size() > 8 ? ", …" : ""));
}

/// The search forgot who is who. Taking the same steps again tells how each one reordered the processes.
ZoneGraph::Attempt NetworkGraph::realize(std::span<const std::uint32_t> ordinals)
{
    ASSERT(!ordinals.empty());
    recording_ = true;
    Recording way{{}, {.start = population_.start()}};
    SymbolicState state = initialState();
    SymbolicState following;
    state.origins.resize(population_.size());
    std::iota(state.origins.begin(), state.origins.end(), 0);
    for (std::size_t depth = 0; depth < ordinals.size(); ++depth) {
        std::uint32_t skipped = ordinals[depth];
        const Successors::Visit arrive = [&](SymbolicState& next) {
            if (skipped-- > 0)
                return true;
            if (depth > 0) {
                way.jumps.push_back(way.path.jumps.size());
                way.path.jumps.push_back(jumpFrom(state));
                way.witness.steps.push_back(stepFrom(state));
            }
            way.path.stays.push_back({recordedInvariant_, urgent_});
            following = next;
            return false;
        };
        if (depth == 0)
            settle(state, arrive);
        else
            successors_.forEach(state, [&](SymbolicState& next) { return strays(depth) || settle(next, arrive); });
        std::swap(state, following);
    }
    recording_ = false;
    if (lasso_)
        return {.end = 0, .witness = lasso_->realize(state, std::move(way), *task_.close)};
    const GoalHit hit = findHit(state).value();
    way.path.atEnd = constraintOf(state, hit.tests);
    Witness witness = timed(way, before_ ? SlotRange{hit.first, hit.first} : SlotRange{0, endOfTime});
    const Slot end = slotOf(witness.end);
    if (task_.source)
        return {.end = end, .witness = task_.source->mapBack(std::move(witness), hit.assumptions)};
    return {.end = end, .witness = std::move(witness)};
}

} // namespace slotwise
