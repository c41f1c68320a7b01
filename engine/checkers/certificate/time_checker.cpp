// Checks grounds by times, by assume-guarantee reasoning. Assume that, so far, each partner has been there only at
// its times. Then each process has kept to the zones, since these are closed under the steps that such partners
// allow. The zones show a partner only at its times, so the assumption holds for one more step. By induction it
// always does, in a network of any size, and what the zones cannot show together is never reached.
#include "engine/checkers/certificate/time_checker.h"

#include "engine/checkers/certificate/wording.h"
#include "engine/model/named_parties.h"

#include <utility>

namespace slotwise::proof {
namespace {

using DelayedZones = std::map<LocationVector, std::vector<Zone>>;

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
    bool isStart = true;
    const Copies::Visit require = [&](std::optional<EdgeId> edge, const LocationVector& where, const Zone& zone) {
        const auto known = zones.find(where);
        if (const std::optional<Zone> part =
                partOutside(zone, known == zones.end() ? std::span<const Zone>() : known->second, budget))
            throw Refusal((edge      ? Message::tr("The edge %2 leads out of the grounds, to %1.")
                           : isStart ? Message::tr("The start lies outside the grounds: %1.")
                                     : Message::tr("Waiting leads out of the grounds, to %1."))
                              .arg(textOf(copies, where, part->differences()))
                              .arg(edge ? model.describeEdge(*edge) : ""));
    };
    copies.forEachStart(require);
    isStart = false;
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
                if (const std::optional<Zone> taken = one.after(0, model.edges[id], zone))
                    ready[id] |= one.slotsOf(*taken);
        }
    }
    std::set<GroupId> begun;
    for (EdgeId id = 0; id < model.edges.size(); ++id) {
        const Edge& edge = model.edges[id];
        shown.labels[edge.label] |= ready[id] & one.partnerTimes(id);
        if (edge.role == Edge::Role::Send || (edge.role == Edge::Role::Member && begun.insert(edge.group).second))
            shown.groups[edge.group] |= ready[id];
        else if (edge.role == Edge::Role::Member)
            shown.groups[edge.group] = shown.groups[edge.group] & ready[id];
    }
    return shown;
}

/// Looks for a slot of the calendar in which the target may hold. Those who are not followed together are taken to
/// be independent, and what the zones leave open is taken to be possible.
class TargetSearch {
public:
    TargetSearch(const Claim& claim, const ZoneProof& proof, const Shown& shown, Budget& budget)
        : target_(claim.target), proof_(proof), shown_(shown), budget_(budget)
    {
        collect(target_);
    }

    /// For the atoms that are about them: which can be true together, and when.
    void add(const DelayedZones& zones, const Copies& copies,
             const std::function<bool(const NamedAtom&)>& isAboutThem)
    {
        Atoms own;
        for (const auto& [key, atom] : atoms_)
            if (isAboutThem(*atom))
                own.emplace(key, atom);
        Cases& cases = factors_.emplace_back();
        for (const auto& [where, list] : zones) {
            std::vector<std::pair<Truths, Zone>> parts;
            for (const Zone& zone : list)
                parts.emplace_back(Truths(), zone);
            for (const auto& [key, atom] : own)
                parts = split(std::move(parts), *atom, copies, where);
            for (const auto& [truths, zone] : parts)
                cases[truths] |= copies.slotsOf(zone);
        }
    }

    std::optional<Ranges::Value> find()
    {
        for (auto change = changes_.begin(); change != changes_.end(); ++change) {
            now_ = *change;
            if (const auto slot = findAmong(
                    0, folded(now_, std::next(change) == changes_.end() ? Ranges::most : *std::next(change) - 1)))
                return slot;
        }
        return std::nullopt;
    }

private:
    using Key = std::tuple<NamedAtom::Owner, std::uint32_t, std::variant<LocationId, ClockAtom>>;
    using Atoms = std::map<Key, const NamedAtom*>;
    using Truths = std::map<Key, bool>;
    using Cases = std::map<Truths, Ranges>;

    static Key keyOf(const NamedAtom& atom) { return {atom.owner, atom.index, atom.condition}; }

    /// The calendar is never ahead of the time.
    Ranges::Value firstFiring(const std::string& label) const
    {
        const auto found = shown_.labels.find(label);
        return found == shown_.labels.end() || found->second.empty() ? Ranges::most : found->second.parts()[0].low;
    }

    void collect(const Formula& formula)
    {
        if (const auto* named = std::get_if<NamedAtom>(&formula.node))
            atoms_.emplace(keyOf(*named), named);
        if (const auto* time = std::get_if<TimeAtom>(&formula.node); time && time->bound >= 0)
            changes_.insert({2 * Ranges::Value{time->bound}, 2 * Ranges::Value{time->bound} + 1});
        if (const auto* fired = std::get_if<FiredAtom>(&formula.node);
            fired && firstFiring(fired->label) < Ranges::most)
            changes_.insert(firstFiring(fired->label));
        for (const Formula& operand : formula.operands)
            collect(operand);
    }

    std::vector<std::pair<Truths, Zone>> split(std::vector<std::pair<Truths, Zone>> parts, const NamedAtom& atom,
                                               const Copies& copies, const LocationVector& where)
    {
        const std::size_t party = copies.partyOf(atom).value();
        const auto* test = std::get_if<ClockAtom>(&atom.condition);
        const Differences differences = test ? differencesOf({test, 1}, copies.firstClockOf(party)) : Differences();
        std::vector<std::pair<Truths, Zone>> finer;
        for (auto& [truths, zone] : parts) {
            budget_.spend(zone.work());
            for (Zone& part : test ? zone.outside(differences) : std::vector<Zone>())
                finer.emplace_back(truths, std::move(part)).first[keyOf(atom)] = false;
            truths[keyOf(atom)] = test || where[party] == std::get<LocationId>(atom.condition);
            if (zone.constrain(differences))
                finer.emplace_back(std::move(truths), std::move(zone));
        }
        return finer;
    }

    /// The slots of the calendar during these of the time.
    Ranges folded(Ranges::Value low, Ranges::Value high) const
    {
        const Ranges::Value start = 2 * proof_.prefix;
        const Ranges::Value length = 2 * proof_.period;
        if (length == 0 || high < start)
            return {low, high};
        Ranges times(low, start - 1);
        const Ranges::Value first = start + (std::max(low, start) - start) % length;
        const Ranges::Value last = first + std::min(high - std::max(low, start), length - 1);
        times.add(first, std::min(last, start + length - 1));
        times.add(start, last - length);
        return times;
    }

    Ranges possible(const Formula& formula, bool wanted, const Ranges& among) const
    {
        budget_.spend(1 + among.parts().size() / 4);
        if (const auto* connective = std::get_if<Formula::Connective>(&formula.node)) {
            if (*connective == Formula::Connective::Not)
                return possible(formula.operands[0], !wanted, among);
            const bool needsAll = (*connective == Formula::Connective::And) == wanted;
            Ranges times = needsAll ? among : Ranges();
            for (const Formula& operand : formula.operands)
                needsAll ? times = possible(operand, wanted, times) : times |= possible(operand, wanted, among);
            return times;
        }
        bool may = true;
        if (const auto* count = std::get_if<CountAtom>(&formula.node)) {
            const auto fits = [&](std::int64_t number) {
                return holds(std::max<std::int64_t>(number, 0), count->relation, count->bound) == wanted;
            };
            if (!fits(0))
                return fits(count->bound) || fits(std::int64_t{count->bound} + 1)
                           ? among & shown_.locations[count->location]
                           : Ranges();
        } else if (const auto* time = std::get_if<TimeAtom>(&formula.node)) {
            may = holds(now_, time->relation, 2 * Ranges::Value{time->bound}) == wanted;
        } else if (const auto* fired = std::get_if<FiredAtom>(&formula.node)) {
            may = !wanted || now_ >= firstFiring(fired->label);
        } else if (const auto* named = std::get_if<NamedAtom>(&formula.node)) {
            may = std::ranges::none_of(chosen_, [&](const Truths* truths) {
                const auto known = truths->find(keyOf(*named));
                return known != truths->end() && known->second != wanted;
            });
        }
        return may ? among : Ranges();
    }

    std::optional<Ranges::Value> findAmong(std::size_t factor, const Ranges& among)
    {
        const Ranges left = possible(target_, true, among);
        if (left.empty() || factor == factors_.size())
            return left.empty() ? std::nullopt : std::optional(left.parts()[0].low);
        for (const auto& [truths, times] : factors_[factor]) {
            chosen_.push_back(&truths);
            if (const auto slot = findAmong(factor + 1, left & times))
                return slot;
            chosen_.pop_back();
        }
        return std::nullopt;
    }

    const Formula& target_;
    const ZoneProof& proof_;
    const Shown& shown_;
    Budget& budget_;
    Atoms atoms_;
    std::set<Ranges::Value> changes_{0}; ///< the slots of the time in which an atom on it may change
    Ranges::Value now_ = 0;
    std::vector<Cases> factors_;
    std::vector<const Truths*> chosen_;
};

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

    TargetSearch search(claim, proof, shown, budget);
    if (const Copies all(claim, proof, true, budget); all.parties() > 0) {
        const DelayedZones together = delayed(proof.together, all, budget);
        requireClosed(together, all, model, budget);
        search.add(together, all, [&](const NamedAtom& atom) { return all.partyOf(atom).has_value(); });
    }
    for (const InstanceId process : parties.processes)
        if (!isFollowed(process))
            search.add(anyone, one, [&](const NamedAtom& atom) {
                return atom.owner == NamedAtom::Owner::Process && atom.index == process;
            });
    if (const std::optional<Ranges::Value> slot = search.find())
        throw Refusal(Message::tr("The grounds do not rule the target out at a time in %1.")
                          .arg(textOf(Ranges::Part{*slot, *slot})));
}

} // namespace slotwise::proof
