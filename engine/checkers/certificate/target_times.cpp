// Whether the zones of a ZoneProof allow the target at any time. The time is cut into stretches in which no atom on
// `time` or `fired` changes. For each stretch, and each choice of what the named processes and observers make true,
// the target is evaluated to the slots of the calendar in which it can hold.
//
// It over-approximates. Parties that are not followed together are taken to be independent; a location that can be
// occupied at all may hold any number; and a label may or may not have fired, from the first time that it can.
#include "engine/checkers/certificate/target_times.h"

namespace slotwise::proof {

TargetTimes::TargetTimes(const Claim& claim, const ZoneProof& proof, const Shown& shown, Budget& budget)
    : target_(claim.target), proof_(proof), shown_(shown), budget_(budget)
{
    collect(target_);
}

/// A slot of the time before which it has not fired. One of the calendar will do, as that is never ahead of the
/// time.
Ranges::Value TargetTimes::firstFiring(const std::string& label) const
{
    const auto found = shown_.labels.find(label);
    return found == shown_.labels.end() || found->second.empty() ? Ranges::most : found->second.least();
}

void TargetTimes::collect(const Formula& formula)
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

/// Cuts the parts so that the atom has one truth value in each, and notes that.
TargetTimes::Parts TargetTimes::split(Parts parts, const NamedAtom& atom, const Copies& copies,
                                      const LocationVector& where)
{
    const std::size_t party = copies.partyOf(atom).value();
    const auto* test = std::get_if<ClockAtom>(&atom.condition);
    const Differences differences = test ? differencesOf({test, 1}, copies.firstClockOf(party)) : Differences();
    Parts finer;
    const auto add = [&](Truths truths, bool truth, Zone zone) {
        truths[keyOf(atom)] = truth;
        finer.emplace_back(std::move(truths), std::move(zone));
    };
    for (auto& [truths, zone] : parts) {
        budget_.spend(zone.work());
        if (!test) {
            add(std::move(truths), where[party] == std::get<LocationId>(atom.condition), std::move(zone));
            continue;
        }
        for (Zone& failing : zone.outside(differences))
            add(truths, false, std::move(failing));
        if (zone.constrain(differences))
            add(std::move(truths), true, std::move(zone));
    }
    return finer;
}

void TargetTimes::addFactor(const DelayedZones& zones, const Copies& copies,
                            const std::function<bool(const NamedAtom&)>& isAboutThem)
{
    std::vector<const NamedAtom*> own;
    for (const auto& [key, atom] : atoms_)
        if (isAboutThem(*atom))
            own.push_back(atom);
    Factor& factor = factors_.emplace_back();
    for (const auto& [where, list] : zones) {
        Parts parts;
        for (const Zone& zone : list)
            parts.emplace_back(Truths(), zone);
        for (const NamedAtom* atom : own)
            parts = split(std::move(parts), *atom, copies, where);
        for (const auto& [truths, zone] : parts)
            factor[truths] |= copies.slotsOf(zone);
    }
}

/// The slots of the calendar during these slots of the time.
Ranges TargetTimes::folded(Ranges::Value low, Ranges::Value high) const
{
    const Ranges::Value loopStart = 2 * proof_.prefix;
    const Ranges::Value loopLength = 2 * proof_.period;
    if (loopLength == 0 || high < loopStart)
        return {low, high};
    Ranges times(low, loopStart - 1);
    const Ranges::Value entry = std::max(low, loopStart);
    const Ranges::Value first = loopStart + (entry - loopStart) % loopLength;
    const Ranges::Value last = first + std::min(high - entry, loopLength - 1); // one turn at most
    times.add(first, std::min(last, loopStart + loopLength - 1));
    times.add(loopStart, last - loopLength); // what wraps round, if any
    return times;
}

/// Those of the slots `among` in which the formula can have the truth value `wanted`, in the case at hand.
Ranges TargetTimes::possible(const Formula& formula, bool wanted, const Ranges& among) const
{
    budget_.spend(1 + among.parts().size() / 4);
    if (const auto* count = std::get_if<CountAtom>(&formula.node))
        return possible(*count, wanted, among);
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    if (!connective)
        return mayBe(formula, wanted) ? among : Ranges();
    if (*connective == Formula::Connective::Not)
        return possible(formula.operands[0], !wanted, among);
    const bool needsAll = (*connective == Formula::Connective::And) == wanted;
    Ranges times = needsAll ? among : Ranges();
    for (const Formula& operand : formula.operands) {
        if (needsAll)
            times = possible(operand, wanted, times);
        else
            times |= possible(operand, wanted, among);
    }
    return times;
}

Ranges TargetTimes::possible(const CountAtom& count, bool wanted, const Ranges& among) const
{
    const auto fits = [&](std::int64_t number) {
        return holds(std::max<std::int64_t>(number, 0), count.relation, count.bound) == wanted;
    };
    if (fits(0))
        return among;
    // A comparison changes its truth only at its bound, so these two stand for all positive numbers.
    if (fits(count.bound) || fits(std::int64_t{count.bound} + 1))
        return among & shown_.locations[count.location];
    return {};
}

/// For an atom that does not depend on the slot of the calendar.
bool TargetTimes::mayBe(const Formula& atom, bool wanted) const
{
    if (const auto* time = std::get_if<TimeAtom>(&atom.node))
        return holds(now_, time->relation, 2 * Ranges::Value{time->bound}) == wanted;
    if (const auto* fired = std::get_if<FiredAtom>(&atom.node))
        return !wanted || now_ >= firstFiring(fired->label);
    if (const auto* named = std::get_if<NamedAtom>(&atom.node))
        for (const Truths* truths : chosen_)
            if (const auto known = truths->find(keyOf(*named)); known != truths->end() && known->second != wanted)
                return false;
    return true;
}

/// Backtracks over the factors from this one on, and stops as soon as the target has no slot left.
std::optional<Ranges::Value> TargetTimes::findAmong(std::size_t factor, const Ranges& among)
{
    const Ranges left = possible(target_, true, among);
    if (left.empty())
        return std::nullopt;
    if (factor == factors_.size())
        return left.least();
    for (const auto& [truths, times] : factors_[factor]) {
        chosen_.push_back(&truths);
        const std::optional<Ranges::Value> slot = findAmong(factor + 1, left & times);
        chosen_.pop_back();
        if (slot)
            return slot;
    }
    return std::nullopt;
}

std::optional<Ranges::Value> TargetTimes::find()
{
    for (auto change = changes_.begin(); change != changes_.end(); ++change) {
        now_ = *change;
        const auto next = std::next(change);
        const Ranges::Value until = next == changes_.end() ? Ranges::most : *next - 1;
        if (const std::optional<Ranges::Value> slot = findAmong(0, folded(now_, until)))
            return slot;
    }
    return std::nullopt;
}

} // namespace slotwise::proof
