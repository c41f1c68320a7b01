// Evaluates guards, and collects the *offers* of a state: each edge of each process, with each selection, that the
// data allow. Steps are then put together from these. A fault in a guard blocks the edge, and is remarked on.

#include "engine/search/fixed_size/successors.h"

#include <ranges>

namespace slotwise {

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

} // namespace slotwise
