#include "engine/search/fixed_size/successors.h"

#include <absl/container/inlined_vector.h>

#include <ranges>

namespace slotwise {
namespace {

void addDifferences(auto& into, ClockIndex clock, ClockIndex minus, Relation relation, std::int64_t bound)
{
    const auto make = isStrict(relation) ? lessThan : atMost;
    if (boundsAbove(relation))
        into.push_back({clock, minus, make(bound)});
    if (boundsBelow(relation))
        into.push_back({minus, clock, make(-bound)});
}

} // namespace

Successors::Successors(CompiledNetwork& network, ClockBounds& bounds, Symmetry& symmetry, Remarks& remarks,
                       Budget& budget)
    : network_(network), machine_(network.machine()), population_(network.population()), bounds_(bounds),
      symmetry_(symmetry), remarks_(remarks), budget_(budget), occupants_(population_.model().locations.size())
{
    next_.indices.resize(static_cast<std::size_t>(network.clockEnd()));
}

void Successors::noteFault(EdgeId edge, ProcessId process)
{
    if (!remarks_.faults.contains(edge))
        remarks_.faults.emplace(edge, Message::tr("%1 cannot always take %2: %3")
                                          .arg(population_.nameOf(process))
                                          .arg(population_.model().describeEdge(edge))
                                          .arg(machine_.fault()));
}

// UPPAAL halts with an error there, so its users do not expect the sender to wait.
void Successors::noteBlockingReceiver()
{
    if (taken_.parts.size() < 2 || taken_.parts[0].arc->edge->channel != ChannelKind::Broadcast)
        return;
    for (const Part& part : std::span(taken_.parts).subspan(1)) {
        if (remarks_.faults.contains(part.arc->id))
            continue;
        std::vector<Difference> tests;
        const std::optional<bool> holds = evaluate(network_.placeOf(part.process, next_.cells.data()).invariant,
                                                   next_, {next_.cells.data(), part.process}, tests);
        for (Difference& test : tests)
            test = before(test);
        if (holds == true && Zone(*narrowest_.back()).constrain(tests))
            continue;
        remarks_.faults.emplace(
            part.arc->id,
            Message::tr("%1 can be made to receive on %2 and break its invariant. That blocks the whole broadcast.")
                .arg(population_.nameOf(part.process))
                .arg(population_.model().describeEdge(part.arc->id)));
    }
}

bool Successors::evaluate(const CompiledNetwork::Test& test, const SymbolicState& state,
                          const Machine::Context& context, std::vector<Difference>& tests)
{
    const std::optional<Datum> asked = machine_.run(test.when, context);
    if (!asked || *asked == 0)
        return asked.has_value();
    const std::optional<Datum> clock = machine_.run(test.clock, context);
    const std::optional<Datum> minus = clock && test.minus ? machine_.run(*test.minus, context) : clock;
    const std::optional<Datum> bound = minus ? machine_.run(test.bound, context) : std::nullopt;
    if (bound)
        addDifferences(tests, state.indices[*clock], test.minus ? state.indices[*minus] : 0, test.relation, *bound);
    return bound.has_value();
}

std::optional<bool> Successors::evaluate(const CompiledNetwork::Guard& guard, const SymbolicState& state,
                                         const Machine::Context& context, std::vector<Difference>& tests)
{
    const std::optional<Datum> data = machine_.run(guard.data, context);
    if (!data || *data == 0)
        return data ? std::optional(false) : std::nullopt;
    addPlainTests(guard, state, context.self.value(), tests);
    for (const CompiledNetwork::Test& test : guard.tests)
        if (!evaluate(test, state, context, tests))
            return std::nullopt;
    return true;
}

inline Machine::Context Successors::contextOf(SymbolicState& state, const Part& part,
                                              std::optional<ProcessId> peer) const
{
    const EdgeCode& code = *part.arc->source;
    for (std::size_t i = 0; i < code.select.size(); ++i)
        state.cells[code.select[i].cell] = code.chosen(part.selection, i);
    return {.cells = state.cells.data(), .self = part.process, .peer = peer};
}

bool Successors::passes(SymbolicState& state, const Part& part, std::optional<ProcessId> peer,
                        std::vector<Difference>& tests)
{
    const std::optional<bool> result = evaluate(part.arc->guard, state, contextOf(state, part, peer), tests);
    if (!result)
        noteFault(part.arc->id, part.process);
    return result.value_or(false);
}

void Successors::countOccupants(const SymbolicState& state)
{
    for (const Datum location : counted_)
        occupants_[location] = 0;
    const auto first = state.cells.begin() + network_.locationOf(0);
    counted_.assign(first, first + population_.size());
    for (const Datum location : counted_)
        ++occupants_[location];
}

/// The part of a guard that needs no machine. Requires `occupants_`.
inline bool Successors::passesAtOnce(const CompiledNetwork::Arc& arc, const Datum* cells, ProcessId process) const
{
    for (const CompiledNetwork::Hurdle& hurdle : arc.hurdles)
        if (!hurdle.passing.contains(cells[hurdle.cell + (hurdle.isOwn ? population_.baseOf(process) : 0)]))
            return false;
    for (const LocationId location : arc.needs)
        if (occupants_[location] > (location == arc.edge->source ? 1U : 0U))
            return true;
    return arc.needs.empty();
}

/// Those that the data allow, or might with the right peer.
void Successors::collect(SymbolicState& state, bool urgentOnly, std::vector<Offer>& offers)
{
    offers.clear();
    countOccupants(state);
    for (ProcessId process = 0; process < population_.size(); ++process) {
        const CompiledNetwork::Place& place = network_.placeOf(process, state.cells.data());
        if (!urgentOnly)
            budget_.spend(place.work);
        for (const CompiledNetwork::Arc& arc : place.arcs) {
            if (urgentOnly && !arc.source->urgent)
                continue;
            if (urgentOnly)
                budget_.spend(1 + arc.selections / 4);
            for (std::uint32_t selection = 0; selection < arc.selections; ++selection) {
                const Part part{process, &arc, selection};
                const Machine::Context context = contextOf(state, part, {});
                if (!passesAtOnce(arc, context.cells, process))
                    continue;
                const std::optional<Datum> allowed = arc.guardUsesPeer ? 1 : machine_.run(arc.pastHurdles, context);
                if (allowed == 0)
                    continue;
                if (const std::optional<Datum> channel =
                        allowed ? machine_.run(arc.channel, context) : std::nullopt)
                    offers.push_back({part, *channel, arc.edge->role});
                else
                    noteFault(arc.id, process);
            }
        }
    }
    if (network_.indexesReceivers())
        collectReceivers(state, offers);
}

/// Adds those on the channels of the senders among `offers`.
void Successors::collectReceivers(const SymbolicState& state, std::vector<Offer>& offers)
{
    channels_.clear();
    for (const Offer& offer : offers)
        if (offer.role == Edge::Role::Send)
            channels_.push_back(offer.channel);
    if (channels_.empty())
        return;
    std::ranges::sort(channels_);
    channels_.erase(std::ranges::unique(channels_).begin(), channels_.end());
    const auto channelOf = [](const CompiledNetwork::Arc& arc) { return arc.channel.number; };
    for (const Address channel : channels_) {
        for (ProcessId process = 0; process < population_.size(); ++process) {
            const std::vector<CompiledNetwork::Arc>& arcs = network_.placeOf(process, state.cells.data()).receivers;
            for (auto arc = std::ranges::lower_bound(arcs, channel, {}, channelOf);
                 arc != arcs.end() && channelOf(*arc) == channel; ++arc) {
                offers.push_back({{process, &*arc}, channel, Edge::Role::Receive});
            }
        }
    }
    budget_.spend((offers.size() + channels_.size() * population_.size()) / 8);
}

bool Successors::canUseUrgentChannel(SymbolicState& state)
{
    collect(state, true, urgentOffers_);
    return std::ranges::any_of(urgentOffers_, [&](const Offer& sender) {
        const auto answers = [&](const Offer& other) {
            return other.arc->edge->role == Edge::Role::Receive && other.channel == sender.channel &&
                   other.process != sender.process && passes(state, sender, other.process, unused_) &&
                   passes(state, other, sender.process, unused_);
        };
        return sender.arc->edge->role == Edge::Role::Send &&
               (sender.arc->edge->channel == ChannelKind::Handshake ? std::ranges::any_of(urgentOffers_, answers)
                                                                    : passes(state, sender, {}, unused_));
    });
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

void Successors::narrowed(std::size_t first, const auto& then)
{
    const Zone& zone = *narrowest_.back();
    const auto tests = std::span(taken_.tests).subspan(first);
    const auto excludes = [&](const Difference& test) {
        return sum(test.bound, zone.at(test.right, test.left)) < atMost(0);
    };
    const auto narrows = [&](const Difference& test) { return test.bound < zone.at(test.left, test.right); };
    if (!stopped_ && std::ranges::none_of(tests, narrows)) {
        then();
    } else if (!stopped_ && std::ranges::none_of(tests, excludes)) {
        if (zones_.size() < narrowest_.size())
            zones_.emplace_back();
        Zone& part = zones_[narrowest_.size() - 1] = zone;
        budget_.spend(1 + zone.bounds().size() / 64);
        narrowest_.push_back(&part);
        if (part.constrain(tests))
            then();
        narrowest_.pop_back();
    }
    dropTestsFrom(first);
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

/// Calls `then` on each of some disjoint zones that together are where all of the guards fail.
void Successors::withoutAny(std::span<const Tests> guards, const auto& then)
{
    if (guards.empty()) {
        then();
        return;
    }
    const Tests guard = guards[0];
    for (std::size_t failing = 0; failing < guard.size(); ++failing) {
        if (narrowest_.back()->at(guard[failing].left, guard[failing].right) <= guard[failing].bound)
            continue; // it holds in all of the zone
        const std::size_t first = taken_.tests.size();
        std::ranges::copy(guard.first(failing), std::back_inserter(taken_.tests));
        taken_.tests.push_back({guard[failing].right, guard[failing].left, complement(guard[failing].bound)});
        narrowed(first, [&] { withoutAny(guards.subspan(1), then); });
    }
}

void Successors::forEach(SymbolicState& from, const Visit& visit)
{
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

/// Among these receivers, which are of one instantiation.
bool Successors::orderMatters(std::size_t first, std::size_t end) const
{
    const auto parts = std::span(taken_.parts).subspan(first, end - first);
    const auto isWatched = [&](const Part& part) { return part.arc->isWatched && network_.isNamed(part.process); };
    if (std::ranges::count_if(parts, isWatched) > 1)
        return true;
    const auto writer = std::ranges::find_if(parts, [](const Part& part) { return part.arc->writesShared; });
    return writer != parts.end() && std::ranges::any_of(parts, [&](const Part& part) {
               const bool isAlike =
                   part.arc == writer->arc && part.selection == writer->selection && part.arc->isAnonymous;
               return &part != &*writer && (part.arc->readsShared || part.arc->writesShared) && !isAlike;
           });
}

bool Successors::run(std::size_t index)
{
    const std::vector<Part>& parts = taken_.parts;
    const Part& part = parts[index];
    const bool isHandshake =
        part.arc->edge->role == Edge::Role::Send && part.arc->edge->channel == ChannelKind::Handshake;
    const auto peer = index > 0     ? std::optional(parts[0].process)
                      : isHandshake ? std::optional(parts[1].process)
                                    : std::nullopt;
    for (const auto& [flag, by] : part.arc->events)
        updated_.cells[flag] |= by.value_or(part.process) == part.process ? 1 : 0;
    if (const auto& resets = part.arc->resets) {
        for (const auto& [clock, isOwn, value] : *resets)
            machine_.clockSettings().push_back({clock + (isOwn ? population_.baseOf(part.process) : 0), value});
        return true;
    }
    if (machine_.run(part.arc->update, contextOf(updated_, part, peer)))
        return true;
    noteFault(part.arc->id, part.process);
    return false;
}

/// Runs the updates from that of `index` on, in each order that can make a difference.
void Successors::update(std::size_t index)
{
    std::vector<Part>& parts = taken_.parts;
    std::vector<Machine::ClockSetting>& settings = machine_.clockSettings();
    if (index == 0) {
        if (committed_ && std::ranges::none_of(parts, [&](const Part& part) { return isCommitted(part.process); }))
            return;
        updated_.cells = from_->cells;
        for (const Part& part : parts)
            updated_.cells[network_.locationOf(part.process)] = static_cast<Datum>(part.arc->edge->target);
        settings.clear();
        if (!orderings_.empty())
            orderings_.clear();
        budget_.spend(updated_.cells.size() / 64);
    }
    for (std::size_t end = index; index < parts.size(); index = end) {
        const bool receives = parts[index].arc->edge->role == Edge::Role::Receive;
        const InstantiationId sort = population_.instantiationOf(parts[index].process);
        for (++end; receives && end < parts.size() && population_.instantiationOf(parts[end].process) == sort;)
            ++end;
        if (end - index > 1 && orderMatters(index, end)) {
            updateInAnyOrder(index, end);
            return;
        }
        for (std::size_t part = index; part < end; ++part)
            if (!run(part))
                return;
    }
    if (std::ranges::any_of(parts, [](const Part& part) { return part.arc->isWatched; }))
        react(0);
    else
        finish();
}

/// Each of the parts up to `end` takes the place `index` in turn. Orders that have led to the same place go on
/// once.
void Successors::updateInAnyOrder(std::size_t index, std::size_t end)
{
    std::vector<Part>& parts = taken_.parts;
    std::vector<Machine::ClockSetting>& settings = machine_.clockSettings();
    const std::vector<Datum> before = updated_.cells;
    const std::size_t set = settings.size();
    for (std::size_t next = index; next < end && !stopped_; ++next) {
        std::swap(parts[index], parts[next]);
        updated_.cells = before;
        settings.resize(set);
        budget_.spend(1 + before.size() / 8);
        if (run(index)) {
            std::vector<Datum> reached = updated_.cells;
            for (Address cell = 0; cell < population_.model().program->global.size(); ++cell)
                if (!population_.cellAt(cell).isData()) // a scratch cell holds whatever an earlier step left there
                    reached[cell] = 0;
            std::map<Address, Datum> clocks;
            for (const auto [clock, value] : settings)
                clocks[clock] = value;
            for (std::size_t done = 0; done <= index; ++done) {
                reached[network_.locationOf(parts[done].process)] = -1;
                if (!network_.watchers().empty() && network_.isNamed(parts[done].process))
                    reached.push_back(-1 - static_cast<Datum>(parts[done].process));
            }
            for (const auto& [clock, value] : clocks)
                reached.insert(reached.end(), {clock, value});
            if (orderings_.insert(std::move(reached)).second)
                update(index + 1);
        }
        std::swap(parts[index], parts[next]);
    }
}

bool Successors::reactsTo(const Observer& observer, EdgeId edge, const Part& part) const
{
    return observer.watched[edge] == population_.instanceOf(part.process) &&
           observer.edges[edge].label == part.arc->edge->label;
}

/// An event is one move as one observer sees it. They are numbered move by move.
void Successors::react(std::size_t event)
{
    const std::vector<CompiledNetwork::Watcher>& watchers = network_.watchers();
    for (; event < taken_.parts.size() * watchers.size(); ++event) {
        const Part& part = taken_.parts[event / watchers.size()];
        if (!part.arc->isWatched)
            continue;
        const CompiledNetwork::Watcher& watcher = watchers[event % watchers.size()];
        absl::InlinedVector<EdgeId, 4> edges;
        for (const EdgeId edge : watcher.edgesFrom[updated_.cells[watcher.location]])
            if (reactsTo(*watcher.observer, edge, part))
                edges.push_back(edge);
        if (!edges.empty()) {
            takeObserverEdges(event, edges);
            return;
        }
    }
    finish();
}

/// The observer takes any of `edges` that is enabled, and stays where none is.
void Successors::takeObserverEdges(std::size_t event, std::span<const EdgeId> edges)
{
    const CompiledNetwork::Watcher& watcher = network_.watchers()[event % network_.watchers().size()];
    std::vector<Machine::ClockSetting>& settings = machine_.clockSettings();
    const auto indexOf = [&](ClockId clock) -> ClockIndex {
        const Address address = watcher.firstClock + static_cast<Address>(clock);
        const bool wasResetInThisStep = std::ranges::count(settings, address, &Machine::ClockSetting::clock) > 0;
        return wasResetInThisStep ? 0 : from_->indices[address];
    };
    const Datum source = updated_.cells[watcher.location];
    absl::InlinedVector<absl::InlinedVector<Difference, 4>, 4> guards;
    for (const EdgeId id : edges) {
        const Edge& edge = watcher.observer->edges[id];
        budget_.spend(1 + from_->zone.bounds().size() / 16);
        auto& guard = guards.emplace_back();
        for (const ClockAtom& atom : edge.guard)
            addDifferences(guard, indexOf(atom.clock), atom.minus ? indexOf(*atom.minus) : 0, atom.relation,
                           atom.bound);
        const std::size_t firstTest = taken_.tests.size();
        const std::size_t firstSetting = settings.size();
        taken_.tests.insert(taken_.tests.end(), guard.begin(), guard.end());
        for (const ClockId clock : edge.resets)
            settings.push_back({watcher.firstClock + static_cast<Address>(clock), 0});
        updated_.cells[watcher.location] = static_cast<Datum>(edge.target);
        narrowed(firstTest, [&] { react(event + 1); });
        updated_.cells[watcher.location] = source;
        settings.resize(firstSetting);
    }
    const absl::InlinedVector<Tests, 4> mustFail(guards.begin(), guards.end());
    withoutAny(mustFail, [&] { react(event + 1); });
}

Difference Successors::before(Difference test) const
{
    const auto valueOf = [&](ClockIndex index) {
        Datum value = 0;
        for (const Machine::ClockSetting setting : machine_.clockSettings())
            value = index != 0 && setting.clock == next_.clocks[index] ? setting.value : value;
        return std::int64_t{value};
    };
    return {sources_[test.left], sources_[test.right],
            sum(test.bound, atMost(valueOf(test.right) - valueOf(test.left)))};
}

void Successors::finish()
{
    if (stopped_)
        return;
    const std::vector<Machine::ClockSetting>& settings = machine_.clockSettings();
    next_.cells = updated_.cells;
    if (!from_->origins.empty() || !next_.origins.empty())
        next_.origins = from_->origins;
    next_.layOut(bounds_);
    // A clock that matters now was set, or mattered before.
    sources_.resize(next_.clocks.size());
    for (std::size_t index = 1; index < sources_.size(); ++index)
        sources_[index] = from_->indices[next_.clocks[index]];
    const auto matters = [&](Address clock) {
        return next_.indices[clock] < next_.clocks.size() && next_.clocks[next_.indices[clock]] == clock;
    };
    bool hasValues = false;
    for (const auto [clock, value] : settings) {
        if (matters(clock))
            sources_[next_.indices[clock]] = 0;
        hasValues = hasValues || value != 0;
    }
    next_.zone.gather(*narrowest_.back(), sources_);
    for (auto setting = settings.begin(); hasValues && setting != settings.end(); ++setting)
        if (matters(setting->clock) && std::ranges::find(setting + 1, settings.end(), setting->clock,
                                                         &Machine::ClockSetting::clock) == settings.end())
            next_.zone.shift(next_.indices[setting->clock], setting->value);
    budget_.spend(1 + next_.zone.bounds().size() / 16);
    stopped_ = !(*visit_)(next_);
}

} // namespace slotwise
