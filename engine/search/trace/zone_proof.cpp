// Makes a ZoneProof for a verdict that has come by the layers. The partners' times are taken from a timetable, or
// guessed to be "always" or "never". The zones are then found by a forward search with the checker's own steps
// (copies.cpp). Nothing here is trusted: a proof that is too coarse or too fine is refused by the checker.
#include "engine/search/trace/zone_proof.h"

#include "engine/base/thresholds.h"
#include "engine/checkers/certificate/time_checker.h"
#include "engine/model/named_parties.h"

#include <deque>
#include <memory>
#include <utility>

namespace slotwise {
namespace {

void forEachAtomOf(const Formula& formula, const auto& visit)
{
    visit(formula);
    for (const Formula& operand : formula.operands)
        forEachAtomOf(operand, visit);
}

std::int64_t latestTimeIn(const Formula& target)
{
    std::int64_t latest = -1;
    forEachAtomOf(target, [&](const Formula& atom) {
        if (const auto* time = std::get_if<TimeAtom>(&atom.node))
            latest = std::max<std::int64_t>(latest, time->bound);
    });
    return latest;
}

/// Saturates the zones of some copies. Any widening would be sound, since they are checked; this one is by lower
/// and upper bounds for each location, within the sides of each diagonal.
class CopySaturation {
public:
    CopySaturation(const proof::Copies& copies, const proof::Claim& claim, const std::set<ClockId>& clocks,
                   std::int64_t calendar, Budget& budget)
        : copies_(copies), budget_(budget), calendar_{calendar, calendar}, limits_(copies.parties())
    {
        for (std::size_t party = 0; party < copies.parties(); ++party)
            limits_[party].assign(copies.automatonOf(party).locations.size(),
                                  std::vector<Limit>(copies.automatonOf(party).clocks.size()));
        noteTarget(claim.target, true);
        for (std::size_t party = 0; party < copies.parties(); ++party)
            noteAutomaton(party, party < copies.processes().size() ? &clocks : nullptr);
    }

    proof::Zones run()
    {
        const proof::Copies::Visit arrive = [this](std::optional<EdgeId>, const proof::LocationVector& where,
                                                   const proof::Zone& zone) {
            if (!isKnown(where, zone))
                split(where, zone, diagonals_.begin(), {});
        };
        copies_.forEachStart(arrive);
        for (; !open_.empty(); open_.pop_front())
            if (const std::shared_ptr<const proof::Zone> zone = open_.front().second.lock())
                copies_.forEachSuccessor(*open_.front().first, *zone, arrive);
        proof::Zones all;
        for (const auto& [where, list] : known_)
            for (const auto& zone : list)
                all[where].push_back(zone->differences());
        return all;
    }

private:
    /// The greatest constants that a clock is compared with; -1 for none.
    struct Limit {
        std::int64_t lower = -1;
        std::int64_t upper = -1;

        bool raise(Limit other)
        {
            const bool grows = other.lower > lower || other.upper > upper;
            *this = {std::max(lower, other.lower), std::max(upper, other.upper)};
            return grows;
        }
    };

    void note(std::size_t party, std::optional<LocationId> location, const ClockAtom& atom, bool mayBeDenied)
    {
        const std::int64_t bound = std::abs(std::int64_t{atom.bound});
        const bool both = mayBeDenied || atom.minus;
        const Limit limit{both || boundsBelow(atom.relation) ? bound : -1,
                          both || boundsAbove(atom.relation) ? bound : -1};
        for (std::vector<Limit>& own :
             location ? std::span(limits_[party]).subspan(*location, 1) : limits_[party]) {
            own[atom.clock].raise(limit);
            own[atom.minus.value_or(atom.clock)].raise(limit);
        }
        if (atom.minus)
            for (const proof::Difference side : proof::differencesOf({&atom, 1}, copies_.firstClockOf(party)))
                diagonals_.insert(side);
    }

    /// A clock that is asked about only together with a location matters only there.
    void noteTarget(const Formula& formula, bool wanted, const Formula* conjunction = nullptr)
    {
        const auto* connective = std::get_if<Formula::Connective>(&formula.node);
        const bool isNot = connective && *connective == Formula::Connective::Not;
        const bool isAConjunction = wanted && connective && *connective == Formula::Connective::And;
        for (const Formula& operand : formula.operands)
            noteTarget(operand, wanted != isNot, isAConjunction ? &formula : nullptr);
        const auto* named = std::get_if<NamedAtom>(&formula.node);
        const std::optional<std::size_t> party = named ? copies_.partyOf(*named) : std::nullopt;
        if (!party || !std::holds_alternative<ClockAtom>(named->condition))
            return;
        std::optional<LocationId> location;
        for (const Formula& sibling : conjunction ? std::span(conjunction->operands) : std::span<const Formula>())
            if (const auto* other = std::get_if<NamedAtom>(&sibling.node);
                other && other->owner == named->owner && other->index == named->index &&
                std::holds_alternative<LocationId>(other->condition))
                location = std::get<LocationId>(other->condition);
        note(*party, location, std::get<ClockAtom>(named->condition), true);
    }

    /// Without `clocks` it is an observer, which stays where its guards fail.
    void noteAutomaton(std::size_t party, const std::set<ClockId>* clocks)
    {
        const Automaton& automaton = copies_.automatonOf(party);
        const auto noteAll = [&](LocationId location, const Constraint& constraint) {
            for (const ClockAtom& atom : constraint)
                if (!clocks || clocks->contains(atom.clock))
                    note(party, location, atom, !clocks);
        };
        for (LocationId location = 0; location < automaton.locations.size(); ++location)
            noteAll(location, automaton.locations[location].invariant);
        for (const TimedEdge& edge : automaton.edges)
            noteAll(edge.source, edge.guard);
        noteDiagonalsEverywhere(party);
        propagateBackward(party);
    }

    /// A reset of one clock of a diagonal makes it a test of the other.
    void noteDiagonalsEverywhere(std::size_t party)
    {
        const proof::Clock first = copies_.firstClockOf(party);
        for (const proof::Difference side : diagonals_) {
            const Limit limit{std::abs(side.bound), std::abs(side.bound)};
            for (const proof::Clock clock : {side.left, side.right})
                if (clock >= first && clock < copies_.firstClockOf(party + 1))
                    for (std::vector<Limit>& own : limits_[party])
                        own[static_cast<std::size_t>(clock - first)].raise(limit);
        }
    }

    /// A clock's limit in an edge's target also holds in its source, unless the edge resets the clock.
    void propagateBackward(std::size_t party)
    {
        const Automaton& automaton = copies_.automatonOf(party);
        std::vector<std::vector<Limit>>& limits = limits_[party];
        for (bool grew = true; std::exchange(grew, false);) {
            budget_.spend(automaton.edges.size() * automaton.clocks.size() / 4);
            for (auto edge = automaton.edges.rbegin(); edge != automaton.edges.rend(); ++edge)
                for (ClockId clock = 0; clock < automaton.clocks.size(); ++clock)
                    if (!edge->resetsClock(clock))
                        grew |= limits[edge->source][clock].raise(limits[edge->target][clock]);
        }
    }

    bool isKnown(const proof::LocationVector& where, const proof::Zone& zone)
    {
        const auto& list = known_[where];
        budget_.spend(1 + list.size() / 4);
        return std::any_of(list.rbegin(), list.rend(), [&](const auto& each) { return each->includes(zone); });
    }

    void split(const proof::LocationVector& where, const proof::Zone& zone,
               std::set<proof::Difference>::const_iterator diagonal, proof::Differences sides)
    {
        if (diagonal == diagonals_.end()) {
            keep(where, widened(where, zone, sides));
            return;
        }
        sides.emplace_back();
        for (const proof::Difference side : {*diagonal, diagonal->opposite()}) {
            sides.back() = side;
            budget_.spend(zone.work());
            if (proof::Zone part = zone; part.constrain(side))
                split(where, part, std::next(diagonal), sides);
        }
    }

    /// Extrapolates it by the limits, and cuts that back to the `sides` of the diagonals that it lies on.
    proof::Zone widened(const proof::LocationVector& where, const proof::Zone& zone,
                        const proof::Differences& sides) const
    {
        std::vector<Limit> limits{calendar_};
        for (std::size_t party = 0; party < where.size(); ++party)
            std::ranges::copy(limits_[party][where[party]], std::back_inserter(limits));
        const auto count = static_cast<proof::Clock>(limits.size());
        const auto least = [&](proof::Clock clock) { return -zone.tightest(proof::zero, clock).value().bound; };
        const auto limitOf = [&](proof::Clock clock) { return limits[static_cast<std::size_t>(clock)]; };
        proof::Zone wider(count);
        budget_.spend(zone.work() * limits.size());
        for (proof::Clock left = proof::zero; left < count; ++left) {
            for (proof::Clock right = proof::zero; right < count; ++right) {
                const std::optional<proof::Difference> bound = zone.tightest(left, right);
                const bool isBeyond = right != proof::zero && (least(right) > limitOf(right).upper);
                if (left == proof::zero && isBeyond)
                    wider.constrain({left, right, -limitOf(right).upper, true});
                else if (bound && !isBeyond &&
                         (left == proof::zero || std::max(bound->bound, least(left)) <= limitOf(left).lower))
                    wider.constrain(*bound);
            }
        }
        wider.constrain(sides);
        copies_.delay(where, wider);
        return wider;
    }

    void keep(const proof::LocationVector& where, proof::Zone zone)
    {
        if (isKnown(where, zone))
            return;
        const auto entry = known_.find(where);
        std::erase_if(entry->second, [&](const auto& each) { return zone.includes(*each); });
        open_.emplace_back(&entry->first,
                           entry->second.emplace_back(std::make_shared<proof::Zone>(std::move(zone))));
    }

    const proof::Copies& copies_;
    Budget& budget_;
    Limit calendar_;
    std::vector<std::vector<std::vector<Limit>>> limits_; ///< by party, location and clock
    std::set<proof::Difference> diagonals_;
    std::map<proof::LocationVector, std::vector<std::shared_ptr<const proof::Zone>>> known_;
    std::deque<std::pair<const proof::LocationVector*, std::weak_ptr<const proof::Zone>>> open_;
};

void saturateCopies(proof::ZoneProof& proof, bool together, const proof::Claim& claim,
                    const std::set<ClockId>& clocks, Budget& budget)
{
    const proof::Copies copies(claim, proof, together, budget);
    std::int64_t calendar = proof.period > 0 ? proof.prefix + proof.period : latestTimeIn(claim.target);
    calendar = proof.prefix > 0 ? std::max(calendar, proof.prefix) : calendar;
    if (copies.parties() > 0)
        (together ? proof.together : proof.anyone) = CopySaturation(copies, claim, clocks, calendar, budget).run();
}

/// Each partner that some edge waits for is never there, and those that the observers watch are followed.
proof::ZoneProof absentPartners(const proof::Claim& claim)
{
    proof::ZoneProof proof;
    for (const TimedEdge& edge : claim.model.automaton().edges) {
        for (const LocationId location : edge.needs)
            proof.locations[location];
        if (edge.role == Edge::Role::Receive || edge.role == Edge::Role::Member)
            proof.groups[edge.group];
    }
    std::set<InstanceId> watched;
    for (const std::uint32_t observer : NamedParties(claim.model, claim.target).observers)
        watched.insert(claim.model.observers[observer].watched.begin(),
                       claim.model.observers[observer].watched.end());
    proof.named.assign(watched.begin(), watched.end());
    return proof;
}

} // namespace

void addZones(proof::ZoneProof& proof, const proof::Claim& claim, const std::set<ClockId>& clocks, Budget& budget)
{
    for (const bool together : {false, true})
        saturateCopies(proof, together, claim, clocks, budget);
}

proof::ZoneProof timelessProof(const proof::Claim& claim, const std::set<ClockId>& clocks, Budget& budget)
{
    proof::ZoneProof proof = absentPartners(claim);
    for (int round = 1;; ++round) {
        saturateCopies(proof, false, claim, clocks, budget);
        const proof::Shown shown = proof::shownBy(proof, claim, budget);
        const auto letIn = [&](auto& absent, const std::vector<proof::Ranges>& times) {
            return std::erase_if(absent, [&](const auto& each) { return !times[each.first].empty(); });
        };
        if (letIn(proof.locations, shown.locations) + letIn(proof.groups, shown.groups) == 0)
            break;
        if (round == threshold::roundsOfPartners) {
            proof.locations.clear();
            proof.groups.clear();
        }
    }
    saturateCopies(proof, true, claim, clocks, budget);
    return proof;
}

proof::ZoneProof partnersIn(const Timetable& timetable, const proof::Claim& claim, bool keepsTheLoop,
                            Budget& budget)
{
    const Model& model = claim.model;
    const Lasso lasso = timetable.lasso;
    std::int64_t longer = 0;
    proof::ZoneProof proof = absentPartners(claim);
    forEachAtomOf(claim.target, [&](const Formula& atom) {
        if (const auto* count = std::get_if<CountAtom>(&atom.node))
            proof.locations[count->location];
        if (const auto* named = std::get_if<NamedAtom>(&atom.node); named && keepsTheLoop) {
            const auto* test = std::get_if<ClockAtom>(&named->condition);
            longer = std::max(longer, 2 * (latestTimeIn(claim.target) + 2 + (test ? std::abs(test->bound) : 0)));
        }
    });
    const auto turns = static_cast<int>((longer + lasso.length - 1) / lasso.length);
    const auto rangesOf = [&](const SlotSet& times) {
        budget.spend((1 + times.ranges().size()) * (1 + static_cast<std::size_t>(turns)));
        proof::Ranges ranges;
        const SlotSet whole = times.unrolled(lasso, turns);
        for (const SlotRange range : whole.ranges())
            ranges.add(range.first, range.last);
        return ranges;
    };
    for (auto& [location, times] : proof.locations)
        times = rangesOf(timetable.occupied[location]);
    std::set<GroupId> begun;
    for (EdgeId id = 0; id < model.edges.size(); ++id) {
        const Edge& edge = model.edges[id];
        const bool isMember = edge.role == Edge::Role::Member;
        if (isMember && !begun.insert(edge.group).second)
            proof.groups[edge.group] = proof.groups[edge.group] & rangesOf(timetable.ready[id]);
        else if (isMember || (edge.role == Edge::Role::Send && proof.groups.contains(edge.group)))
            proof.groups[edge.group] |= rangesOf(timetable.ready[id]);
    }

    std::vector<proof::Ranges*> all;
    for (auto* partners : {&proof.locations, &proof.groups})
        for (auto& [id, times] : *partners)
            all.push_back(&times);
    const proof::Ranges loop(lasso.start, lasso.end() - 1);
    if (keepsTheLoop || std::ranges::any_of(all, [&](const proof::Ranges* times) {
            return !times->includes(loop) && !(*times & loop).empty();
        })) {
        proof.prefix = wholeTime(lasso.start + turns * lasso.length);
        proof.period = wholeTime(lasso.length);
        return proof;
    }
    for (proof::Ranges* times : all) {
        if (times->includes(loop))
            times->add(lasso.start, proof::Ranges::most);
        for (const auto [low, high] : times->parts())
            proof.prefix = std::max(proof.prefix, wholeTime(high < proof::Ranges::most ? high + 2 : low + 1));
    }
    return proof;
}

} // namespace slotwise
