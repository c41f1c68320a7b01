#pragma once

#include "engine/checkers/certificate/time_checker.h"

namespace slotwise::proof {

/// Looks for a slot of the calendar in which the zones of a proof allow the target. All throw Interrupted.
class TargetTimes {
public:
    /// All must outlive it.
    TargetTimes(const Claim& claim, const ZoneProof& proof, const Shown& shown, Budget& budget);

    /// Adds parties that are taken to be independent of all others: which of the atoms about them can be true
    /// together, and when. Requires that `isAboutThem` accepts only atoms about a party of `copies`. An atom that
    /// no factor is about may be true or false.
    void addFactor(const DelayedZones& zones, const Copies& copies,
                   const std::function<bool(const NamedAtom&)>& isAboutThem);
    /// Nothing if the target is ruled out at all times.
    std::optional<Ranges::Value> find();

private:
    using Key = std::tuple<NamedAtom::Owner, std::uint32_t, std::variant<LocationId, ClockAtom>>;
    using Truths = std::map<Key, bool>;
    using Factor = std::map<Truths, Ranges>; ///< with the slots in which each is possible
    using Parts = std::vector<std::pair<Truths, Zone>>;

    static Key keyOf(const NamedAtom& atom) { return {atom.owner, atom.index, atom.condition}; }
    Ranges::Value firstFiring(const std::string& label) const;
    void collect(const Formula& formula);
    Parts split(Parts parts, const NamedAtom& atom, const Copies& copies, const LocationVector& where);
    Ranges folded(Ranges::Value low, Ranges::Value high) const;
    Ranges possible(const Formula& formula, bool wanted, const Ranges& among) const;
    Ranges possible(const CountAtom& count, bool wanted, const Ranges& among) const;
    bool mayBe(const Formula& atom, bool wanted) const;
    std::optional<Ranges::Value> findAmong(std::size_t factor, const Ranges& among);

    const Formula& target_;
    const ZoneProof& proof_;
    const Shown& shown_;
    Budget& budget_;
    std::map<Key, const NamedAtom*> atoms_;
    std::set<Ranges::Value> changes_{0}; ///< the slots of the time in which an atom on it may change
    std::vector<Factor> factors_;

    // The case at hand.
    Ranges::Value now_ = 0;             ///< one of `changes_`, which stands for all slots up to the next
    std::vector<const Truths*> chosen_; ///< of the first factors
};

} // namespace slotwise::proof
