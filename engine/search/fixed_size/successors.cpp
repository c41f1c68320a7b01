// Puts the steps of a state together from its offers: an edge alone, a handshake, a broadcast or a rule. Each step
// is listed for the process that leads it. The zone is narrowed as each process joins, so a company whose guards
// contradict each other is dropped early.
//
// Two processes are *twins* if swapping them leaves the state as it is. Their steps lead to the same states but for
// the order of the processes, so a twin joins a step only after the one before it.

#include "engine/search/fixed_size/successors.h"

#include "engine/base/assertion.h"

#include <ranges>

namespace slotwise {

Successors::Successors(CompiledNetwork& network, ClockBounds& bounds, Symmetry& symmetry, Remarks& remarks,
                       Budget& budget)
    : network_(network), machine_(network.machine()), population_(network.population()), bounds_(bounds),
      symmetry_(symmetry), remarks_(remarks), budget_(budget), occupants_(population_.model().locations.size())
{
    next_.indices.resize(static_cast<std::size_t>(network.clockEnd()));
}

bool Successors::takesPart(ProcessId process) const
{
    return std::ranges::find(taken_.parts, process, &Part::process) != taken_.parts.end();
}

/// Whether one plain test of its guard alone leaves nothing of the zone. Most that fail do so here, and cheaply.
inline bool Successors::isExcluded(const Part& part) const
{
    const Zone& zone = *narrowest_.back();
    for (const auto& [clock, isOwn, isUpper, isStrict, bound] : part.arc->guard.plain) {
        const ClockIndex index = from_->indices[clock + (isOwn ? population_.baseOf(part.process) : 0)];
        const Bound opposite = isUpper ? zone.at(0, index) : zone.at(index, 0);
        if (opposite <= complement(isStrict ? lessThan(bound) : atMost(bound)))
            return true;
    }
    return false;
}

void Successors::joined(const Part& part, std::optional<ProcessId> peer, const auto& then)
{
    const bool isPlain = part.arc->hasPlainGuard();
    if (isPlain && isExcluded(part)) {
        budget_.spend();
        return;
    }
    const std::size_t first = taken_.tests.size();
    taken_.parts.push_back(part);
    if (isPlain)
        addPlainTests(part.arc->guard, *from_, part.process, taken_.tests);
    if (isPlain || passes(*from_, part, peer, taken_.tests))
        narrowed(first, then);
    dropTestsFrom(first);
    taken_.parts.pop_back();
}

void Successors::forEach(SymbolicState& from, const Visit& visit)
{
    ASSERT(from.zone.size() == from.clocks.size());
    from_ = &from;
    visit_ = &visit;
    stopped_ = false;
    taken_.parts.clear(); // the last listing may have ended with an exception
    taken_.tests.clear();
    narrowest_.assign(1, &from.zone);
    committed_ = false;
    for (ProcessId process = 0; process < population_.size() && network_.hasCommittedLocations(); ++process)
        committed_ = committed_ || isCommitted(process);
    symmetry_.findTwins(from, twins_);
    collect(from, false, offers_);
    const auto canJoinAnother = [&](const Offer& offer) {
        return isCommitted(offer.process) &&
               (offer.role == Edge::Role::Receive || offer.role == Edge::Role::Member);
    };
    const bool leaderMustBeCommitted = committed_ && std::ranges::none_of(offers_, canJoinAnother);
    for (const Offer& offer : offers_) {
        const bool isFirstOfItsTwins = twins_[offer.process] == offer.process;
        if (offer.arc->leads && isFirstOfItsTwins && !stopped_ &&
            (!leaderMustBeCommitted || isCommitted(offer.process)))
            lead(offer);
    }
}

bool Successors::isCommitted(ProcessId process) const
{
    return network_.placeOf(process, from_->cells.data()).urgency == Location::Urgency::Committed;
}

void Successors::lead(const Offer& offer)
{
    const Edge& edge = *offer.arc->edge;
    if (edge.role == Edge::Role::Alone)
        joined(offer, {}, [&] { update(0); });
    else if (edge.role == Edge::Role::Member)
        joined(offer, {}, [&] { fillRule(network_.rules()[edge.group]); });
    else if (edge.channel == ChannelKind::Handshake)
        shakeHands(offer);
    else
        joined(offer, {}, [&] { broadcast(offer); });
}

/// Those who take the same edge of the rule join in the order of their numbers.
void Successors::fillRule(const std::vector<EdgeId>& members)
{
    if (taken_.parts.size() == members.size()) {
        update(0);
        return;
    }
    budget_.spend(offers_.size() / 4);
    const EdgeId edge = members[taken_.parts.size()];
    const ProcessId least = taken_.parts.back().arc->id == edge ? taken_.parts.back().process + 1 : 0;
    for (const Offer& other : offers_)
        if (other.arc->id == edge && other.process >= least && !takesPart(other.process) &&
            !standsIn(other.process))
            joined(other, taken_.parts[0].process, [&] { fillRule(members); });
}

void Successors::shakeHands(const Offer& sender)
{
    for (const Offer& other : offers_) {
        if (!other.receivesFrom(sender))
            continue;
        const ProcessId twin = twins_[other.process];
        const bool isNew = twin == other.process || twin == sender.process;
        const bool isInVain = sender.arc->hasPlainGuard() && other.arc->hasPlainGuard() && isExcluded(other);
        if (isNew && !isInVain)
            joined(sender, other.process, [&] { joined(other, sender.process, [&] { update(0); }); });
    }
}

void Successors::broadcast(const Offer& sender)
{
    receptions_.clear();
    receptionTests_.clear();
    for (const Offer& other : offers_) {
        const std::size_t first = receptionTests_.size();
        if (other.receivesFrom(sender) && passes(*from_, other, sender.process, receptionTests_))
            receptions_.push_back({other, first, receptionTests_.size() - first});
    }
    hear(0, std::nullopt);
}

/// Decides for the process of the reception `first`, and then for the later ones. Of twins, the later one makes the
/// same choice or a later one, and not hearing comes last.
void Successors::hear(std::size_t first, std::optional<Heard> previous)
{
    if (first == receptions_.size()) {
        update(0);
        return;
    }
    budget_.spend();
    const ProcessId process = receptions_[first].process;
    std::size_t end = first;
    while (end < receptions_.size() && receptions_[end].process == process)
        ++end;
    const auto own = std::span(receptions_).subspan(first, end - first);
    const auto testsOf = [&](const Reception& reception) {
        return Tests(receptionTests_).subspan(reception.firstTest, reception.testCount);
    };

    const bool followsItsTwin = previous && twins_[process] == previous->process;
    for (std::size_t choice = followsItsTwin ? previous->choice : 0; choice < own.size(); ++choice) {
        const std::size_t firstTest = taken_.tests.size();
        std::ranges::copy(testsOf(own[choice]), std::back_inserter(taken_.tests));
        taken_.parts.push_back(own[choice]);
        narrowed(firstTest, [&] { hear(end, Heard{process, choice}); });
        taken_.parts.pop_back();
    }
    std::vector<Tests> mustFail; // a lossy broadcast can be missed in any case
    if (taken_.parts[0].arc->edge->channel == ChannelKind::Broadcast)
        std::ranges::transform(own, std::back_inserter(mustFail), testsOf);
    withoutAny(mustFail, [&] { hear(end, Heard{process, own.size()}); });
}

} // namespace slotwise
