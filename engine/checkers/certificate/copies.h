#pragma once

#include "engine/checkers/certificate/certificate.h"

namespace slotwise::proof {

/// Zones that are closed under delay, by the locations of the parties.
using DelayedZones = std::map<LocationVector, std::vector<Zone>>;

/// The zone graph of some processes of one of the paper's kinds, and of observers: together the *parties*. They
/// find their partners at the times that the proof gives. A token that does not exist is in the net's pool. A zone
/// that is passed must have met the clocks of all parties. Slot 2t is the instant t, and 2t + 1 lies between t and
/// t + 1.
class Copies {
public:
    static constexpr Clock calendar = 0;
    /// Without an edge, the calendar has gone back.
    using Visit = std::function<void(std::optional<EdgeId>, const LocationVector&, const Zone&)>;

    /// Any one process, or those that the proof follows `together`. All must outlive it.
    Copies(const Claim& claim, const ZoneProof& proof, bool together, Budget& budget);

    const std::vector<InstanceId>& processes() const { return processes_; }
    const std::vector<std::uint32_t>& observers() const { return observers_; }
    std::size_t parties() const { return processes_.size() + observers_.size(); }
    const Automaton& automatonOf(std::size_t party) const;
    /// Past the last party, it is the number of clocks.
    Clock firstClockOf(std::size_t party) const { return firstClocks_[party]; }
    /// Nothing if the atom is about none of them. "Any one process" stands for each that is named.
    std::optional<std::size_t> partyOf(const NamedAtom& atom) const;
    std::string nameOf(Clock clock) const;

    /// Lets time pass as far as the invariants allow. Returns false if they do not hold.
    bool delay(const LocationVector& where, Zone& zone) const;
    /// These two give zones that are closed under delay.
    void forEachStart(const Visit& visit) const;
    void forEachSuccessor(const LocationVector& where, const Zone& zone, const Visit& visit) const;

    /// Without those whose label the target wants not to have fired.
    const std::vector<EdgeId>& edgesFrom(std::size_t party, LocationId location) const;
    /// Just after the party has taken the edge, whether or not its partners are there. Nothing if it cannot.
    std::optional<Zone> after(std::size_t party, const TimedEdge& edge, Zone zone) const;
    /// The slots in which the proof lets the edge's partners be there.
    const Ranges& partnerTimes(EdgeId edge) const { return partnerTimes_[edge]; }
    /// The slots that the calendar can have in it.
    Ranges slotsOf(const Zone& zone) const;

private:
    void indexEdgesOf(const Automaton& automaton, const std::set<std::string>& unfired);
    Ranges partnerTimesOf(const TimedEdge& edge) const;
    LocationId pooled(LocationId location) const;
    void react(std::size_t party, InstanceId mover, EdgeId edge, const LocationVector& where, Zone zone,
               const Visit& visit) const;

    const Model& model_;
    const ZoneProof& proof_;
    Budget& budget_;
    bool together_;
    std::optional<LocationId> pool_;
    std::vector<InstanceId> processes_{0};
    std::vector<std::uint32_t> observers_;
    std::vector<Clock> firstClocks_{1};
    Ranges allSlots_;
    std::vector<Ranges> partnerTimes_;
    std::map<const Automaton*, std::vector<std::vector<EdgeId>>> edges_; ///< by source
};

} // namespace slotwise::proof
