// The steps of a few processes by themselves, with the calendar in the place of their partners. Whatever these
// processes do in any network, they can do here, as long as the partners keep to their times.
//
// `fired` stays true once it is. So no computation that ends in a target with the conjunct `!fired(l)` takes an
// edge with that label, and such edges are left out.
#include "engine/checkers/certificate/copies.h"

#include "engine/model/named_parties.h"

#include <utility>

namespace slotwise::proof {
namespace {

/// The labels that cannot have fired where `formula` has the truth value `wanted`.
std::set<std::string> unfiredWhere(const Formula& formula, bool wanted)
{
    if (const auto* fired = std::get_if<FiredAtom>(&formula.node); fired && !wanted && !fired->by)
        return {fired->label};
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    if (!connective || formula.operands.empty())
        return {};
    if (*connective == Formula::Connective::Not)
        return unfiredWhere(formula.operands[0], !wanted);
    const bool needsAll = (*connective == Formula::Connective::And) == wanted;
    std::set<std::string> labels = unfiredWhere(formula.operands[0], wanted);
    for (const Formula& operand : std::span(formula.operands).subspan(1)) {
        std::set<std::string> more = unfiredWhere(operand, wanted);
        if (needsAll)
            labels.merge(more);
        else
            std::erase_if(labels, [&](const std::string& label) { return !more.contains(label); });
    }
    return labels;
}

} // namespace

Copies::Copies(const Claim& claim, const ZoneProof& proof, bool together, Budget& budget)
    : model_(claim.model), proof_(proof), budget_(budget), together_(together), pool_(model_.automaton().pool()),
      allSlots_(0, proof.period > 0 ? 2 * (proof.prefix + proof.period) - 1 : Ranges::most)
{
    if (together) {
        processes_ = proof.named;
        observers_ = NamedParties(model_, claim.target).observers;
    }
    const std::set<std::string> unfired = unfiredWhere(claim.target, true);
    for (std::size_t party = 0; party < parties(); ++party) {
        const Automaton& automaton = automatonOf(party);
        firstClocks_.push_back(firstClocks_.back() + static_cast<Clock>(automaton.clocks.size()));
        if (!edges_.contains(&automaton))
            indexEdgesOf(automaton, unfired);
    }
    for (const TimedEdge& edge : model_.automaton().edges) {
        partnerTimes_.push_back(partnerTimesOf(edge));
        budget.spend(1 + partnerTimes_.back().parts().size());
    }
}

void Copies::indexEdgesOf(const Automaton& automaton, const std::set<std::string>& unfired)
{
    std::vector<std::vector<EdgeId>>& bySource = edges_[&automaton];
    bySource.resize(automaton.locations.size());
    const bool isObserver = &automaton != &model_.automaton();
    for (EdgeId id = 0; id < automaton.edges.size(); ++id) {
        const TimedEdge& edge = automaton.edges[id];
        if (isObserver)
            bySource[edge.source].push_back(id);
        else if (!unfired.contains(edge.label))
            bySource[pooled(edge.source)].push_back(id);
    }
}

Ranges Copies::partnerTimesOf(const TimedEdge& edge) const
{
    const auto timesIn = [this](const auto& given, std::uint32_t id) {
        return given.contains(id) ? given.at(id) & allSlots_ : allSlots_;
    };
    const bool needsItsGroup = edge.role == Edge::Role::Receive || edge.role == Edge::Role::Member;
    if (!needsItsGroup && edge.needs.empty())
        return allSlots_;
    Ranges times = needsItsGroup ? timesIn(proof_.groups, edge.group) : Ranges();
    for (const LocationId location : edge.needs) // any one of them will do
        times |= timesIn(proof_.locations, location);
    return times;
}

const Automaton& Copies::automatonOf(std::size_t party) const
{
    return party < processes_.size() ? model_.automaton() : model_.observers[observers_[party - processes_.size()]];
}

std::optional<std::size_t> Copies::partyOf(const NamedAtom& atom) const
{
    const bool isProcess = atom.owner == NamedAtom::Owner::Process;
    if (!together_)
        return isProcess ? std::optional<std::size_t>(0) : std::nullopt;
    const std::vector<std::uint32_t>& among = isProcess ? processes_ : observers_;
    const auto found = std::ranges::find(among, atom.index);
    if (found == among.end())
        return std::nullopt;
    const std::size_t first = isProcess ? 0 : processes_.size();
    return first + static_cast<std::size_t>(found - among.begin());
}

std::string Copies::nameOf(Clock clock) const
{
    if (clock == calendar)
        return "@time";
    const auto party =
        static_cast<std::size_t>(std::ranges::upper_bound(firstClocks_, clock) - firstClocks_.begin() - 1);
    const std::string& own = automatonOf(party).clocks[static_cast<std::size_t>(clock - firstClocks_[party])];
    if (!together_)
        return own;
    return (party < processes_.size() ? model_.nameOf(processes_[party])
                                      : model_.observers[observers_[party - processes_.size()]].name) +
           "." + own;
}

/// In a net, an arc that begins or ends at a transition takes a token from the pool, or puts it back.
LocationId Copies::pooled(LocationId location) const
{
    return model_.locations[location].isTransition ? pool_.value() : location;
}

const std::vector<EdgeId>& Copies::edgesFrom(std::size_t party, LocationId location) const
{
    return edges_.at(&automatonOf(party))[location];
}

bool Copies::delay(const LocationVector& where, Zone& zone) const
{
    Differences invariant;
    if (proof_.period > 0)
        invariant.push_back({calendar, zero, proof_.prefix + proof_.period});
    for (std::size_t party = 0; party < processes_.size(); ++party)
        std::ranges::copy(differencesOf(model_.automaton().locations[where[party]].invariant, firstClocks_[party]),
                          std::back_inserter(invariant));
    budget_.spend(zone.work() * (2 + invariant.size()));
    if (!zone.constrain(invariant))
        return false;
    zone.up();
    return zone.constrain(invariant);
}

Ranges Copies::slotsOf(const Zone& zone) const
{
    const Difference below = zone.tightest(zero, calendar).value();
    const Ranges::Value first = -2 * below.bound + (below.isStrict ? 1 : 0);
    Ranges::Value last = Ranges::most;
    if (const std::optional<Difference> above = zone.tightest(calendar, zero))
        last = 2 * above->bound - (above->isStrict ? 1 : 0);
    return allSlots_ & Ranges(first, last);
}

// Only a net has several starts, and its tokens have no names.
void Copies::forEachStart(const Visit& visit) const
{
    for (const LocationId start : model_.automaton().startLocations()) {
        LocationVector where(processes_.size(), start);
        for (const std::uint32_t observer : observers_)
            where.push_back(model_.observers[observer].initialLocation());
        Zone zone(firstClocks_.back());
        for (Clock clock = 0; clock < firstClocks_.back(); ++clock)
            zone.set(clock, 0);
        if (delay(where, zone))
            visit({}, where, zone);
    }
}

std::optional<Zone> Copies::after(std::size_t party, const TimedEdge& edge, Zone zone) const
{
    budget_.spend(zone.work() * (1 + edge.guard.size() + edge.resets.size()));
    if (!zone.constrain(differencesOf(edge.guard, firstClocks_[party])))
        return std::nullopt;
    for (const ClockId clock : edge.resets)
        zone.set(firstClocks_[party] + static_cast<Clock>(clock), 0);
    if (!zone.constrain(differencesOf(automatonOf(party).locations[edge.target].invariant, firstClocks_[party])))
        return std::nullopt;
    return zone;
}

/// Each observer from `party` on takes one of its edges for the event, and stays if it has none.
void Copies::react(std::size_t party, InstanceId mover, EdgeId edge, const LocationVector& where, Zone zone,
                   const Visit& visit) const
{
    if (party == parties()) {
        if (delay(where, zone))
            visit(edge, where, zone);
        return;
    }
    const Observer& observer = model_.observers[observers_[party - processes_.size()]];
    std::vector<Zone> staying{zone};
    for (const EdgeId id : edgesFrom(party, where[party])) {
        const TimedEdge& own = observer.edges[id];
        if (observer.watched[id] != mover || own.label != model_.edges[edge].label)
            continue;
        LocationVector next = where;
        next[party] = own.target;
        if (std::optional<Zone> taken = after(party, own, zone))
            react(party + 1, mover, edge, next, std::move(*taken), visit);
        for (const Zone& part : std::exchange(staying, {})) {
            budget_.spend(part.work() * (1 + own.guard.size()));
            std::ranges::move(part.outside(differencesOf(own.guard, firstClocks_[party])),
                              std::back_inserter(staying));
        }
    }
    for (Zone& part : staying)
        react(party + 1, mover, edge, where, std::move(part), visit);
}

void Copies::forEachSuccessor(const LocationVector& where, const Zone& zone, const Visit& visit) const
{
    if (Zone wrapped = zone;
        proof_.period > 0 && wrapped.constrain({zero, calendar, -proof_.prefix - proof_.period})) {
        wrapped.set(calendar, proof_.prefix);
        if (delay(where, wrapped))
            visit({}, where, wrapped);
    }
    for (std::size_t party = 0; party < processes_.size(); ++party) {
        for (const EdgeId id : edgesFrom(party, where[party])) {
            const std::optional<Zone> ready = after(party, model_.automaton().edges[id], zone);
            if (!ready)
                continue;
            LocationVector next = where;
            next[party] = pooled(model_.edges[id].target);
            const Ranges times = slotsOf(*ready) & partnerTimes_[id];
            for (const auto [low, high] : times.parts()) {
                Zone taken = *ready;
                taken.constrain({zero, calendar, -(low / 2), low % 2 == 1});
                if (high < Ranges::most)
                    taken.constrain({calendar, zero, (high + 1) / 2, high % 2 == 1});
                react(processes_.size(), processes_[party], id, next, std::move(taken), visit);
            }
        }
    }
}

} // namespace slotwise::proof
