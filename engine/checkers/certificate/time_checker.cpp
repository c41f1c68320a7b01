// Checks a ZoneProof by assume-guarantee reasoning. Assume that, so far, each partner has been there only at its
// times. Then each process has kept to the zones, since these hold the start and are closed under the steps that
// such partners allow (copies.cpp). The zones show a partner only at its times, so the assumption holds for one
// more step. By induction it always does, in a network of any size. So what the zones cannot show together
// (target_times.cpp) is never reached.
#include "engine/checkers/certificate/time_checker.h"

#include "engine/checkers/certificate/target_times.h"
#include "engine/checkers/certificate/wording.h"
#include "engine/model/named_parties.h"

#include <utility>

namespace slotwise::proof {
namespace {

/// What the zones of a proof stand for.
DelayedZones delayed(const Zones& given, const Copies& copies, Budget& budget)
{
    DelayedZones all;
    const Zone anything(copies.firstClockOf(copies.parties()));
    for (const auto& [where, list] : given) {
        for (const Differences& differences : list) {
            budget.spend(anything.work() * (1 + differences.size()));
            if (Zone zone = anything; zone.constrain(differences) && copies.delay(where, zone))
                all[where].push_back(std::move(zone));
        }
    }
    return all;
}

/// Some of `zone` that lies in none of `list`.
std::optional<Zone> partOutside(const Zone& zone, std::span<const Zone> list, Budget& budget)
{
    budget.spend(1 + list.size() / 4);
    if (std::ranges::any_of(list, [&](const Zone& each) { return each.includes(zone); }))
        return std::nullopt;
    std::vector<Zone> rest{zone};
    for (auto each = list.begin(); each != list.end() && !rest.empty(); ++each) {
        const Differences differences = each->differences();
        for (const Zone& part : std::exchange(rest, {})) {
            budget.spend(part.work() * (1 + differences.size()));
            std::ranges::move(part.outside(differences), std::back_inserter(rest));
        }
    }
    return rest.empty() ? std::nullopt : std::optional(rest[0]);
}

void requireClosed(const DelayedZones& zones, const Copies& copies, const Model& model, Budget& budget)
{
    const auto textOfPartOutside = [&](const LocationVector& where, const Zone& zone) -> std::optional<Message> {
        const auto known = zones.find(where);
        const std::span<const Zone> list = known == zones.end() ? std::span<const Zone>() : known->second;
        if (const std::optional<Zone> part = partOutside(zone, list, budget))
            return textOf(copies, where, part->differences());
        return std::nullopt;
    };
    copies.forEachStart([&](std::optional<EdgeId>, const LocationVector& where, const Zone& zone) {
        if (const std::optional<Message> part = textOfPartOutside(where, zone))
            throw Refusal(Message::tr("The start lies outside the grounds: %1.").arg(*part));
    });
    const Copies::Visit require = [&](std::optional<EdgeId> edge, const LocationVector& where, const Zone& zone) {
        const std::optional<Message> part = textOfPartOutside(where, zone);
        if (part && edge)
            throw Refusal(Message::tr("The edge %2 leads out of the grounds, to %1.")
                              .arg(*part)
                              .arg(model.describeEdge(*edge)));
        if (part)
            throw Refusal(Message::tr("Waiting leads out of the grounds, to %1.").arg(*part));
    };
    for (const auto& [where, list] : zones)
        for (const Zone& zone : list)
            copies.forEachSuccessor(where, zone, require);
}

Shown shownIn(const DelayedZones& zones, const Copies& one, const Model& model)
{
    Shown shown{std::vector<Ranges>(model.locations.size()), std::vector<Ranges>(model.groups.size()), {}};
    std::vector<Ranges> ready(model.edges.size());
    for (const auto& [where, list] : zones) {
        for (const Zone& zone : list) {
            shown.locations[where[0]] |= one.slotsOf(zone);
            for (const EdgeId id : one.edgesFrom(0, where[0]))
                if (const std::optional<Zone> taken = one.after(0, model.automaton().edges[id], zone))
                    ready[id] |= one.slotsOf(*taken);
        }
    }
    std::set<GroupId> begun;
    for (EdgeId id = 0; id < model.edges.size(); ++id) {
        const Edge& edge = model.edges[id];
        shown.labels[edge.label] |= ready[id] & one.partnerTimes(id);
        // A channel needs any one of its senders, and a rule all of its edges.
        const bool beginsARule = edge.role == Edge::Role::Member && begun.insert(edge.group).second;
        if (edge.role == Edge::Role::Send || beginsARule)
            shown.groups[edge.group] |= ready[id];
        else if (edge.role == Edge::Role::Member)
            shown.groups[edge.group] = shown.groups[edge.group] & ready[id];
    }
    return shown;
}

} // namespace

Shown shownBy(const ZoneProof& proof, const Claim& claim, Budget& budget)
{
    const Copies one(claim, proof, false, budget);
    return shownIn(delayed(proof.anyone, one, budget), one, claim.model);
}

void checkTimes(const ZoneProof& proof, const Claim& claim, Budget& budget)
{
    const Model& model = claim.model;
    const NamedParties parties(model, claim.target);
    const auto isFollowed = [&](InstanceId process) { return std::ranges::count(proof.named, process) > 0; };
    if (!model.isInThePapersClass() || (model.isNet() && !proof.named.empty()))
        throw Refusal(Message::tr("These grounds are not for this kind of network."));
    for (const std::uint32_t observer : parties.observers)
        if (!std::ranges::all_of(model.observers[observer].watched, isFollowed))
            throw Refusal(Message::tr("The grounds do not follow all that the observers watch."));

    const Copies one(claim, proof, false, budget);
    const DelayedZones anyone = delayed(proof.anyone, one, budget);
    requireClosed(anyone, one, model, budget);
    const Shown shown = shownIn(anyone, one, model);
    const auto requireWithin = [](const Ranges& times, const Ranges& given, const std::string& name) {
        if (const Ranges beyond = times - given; !beyond.empty())
            throw Refusal(
                Message::tr("The partner '%1' can be there at a time in %2, which the grounds do not allow for.")
                    .arg(name)
                    .arg(textOf(beyond.parts()[0])));
    };
    for (const auto& [location, given] : proof.locations)
        requireWithin(shown.locations[location], given, model.locations[location].name);
    for (const auto& [group, given] : proof.groups)
        requireWithin(shown.groups[group], given, model.groups[group]);

    TargetTimes search(claim, proof, shown, budget);
    if (const Copies all(claim, proof, true, budget); all.parties() > 0) {
        const DelayedZones together = delayed(proof.together, all, budget);
        requireClosed(together, all, model, budget);
        search.addFactor(together, all, [&](const NamedAtom& atom) { return all.partyOf(atom).has_value(); });
    }
    for (const InstanceId process : parties.processes)
        if (!isFollowed(process))
            search.addFactor(anyone, one, [&](const NamedAtom& atom) {
                return atom.owner == NamedAtom::Owner::Process && atom.index == process;
            });
    if (const std::optional<Ranges::Value> slot = search.find())
        throw Refusal(Message::tr("The grounds do not rule the target out at a time in %1.")
                          .arg(textOf(Ranges::Part{*slot, *slot})));
}

} // namespace slotwise::proof
