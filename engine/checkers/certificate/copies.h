#pragma once

#include "engine/checkers/certificate/certificate.h"

namespace slotwise::proof {

/// Some processes of one of the paper's kinds, and observers: the *parties*. They take the times of the grounds
/// for granted. A token that does not exist is in the net's pool.
class Copies {
public:
    static constexpr Clock calendar = 0;
    /// Without an edge, the calendar has gone back.
    using Visit = std::function<void(std::optional<EdgeId>, const LocationVector&, const Zone&)>;

    /// Any one process, or those that the grounds follow `together`. All must outlive it.
    Copies(const Claim& claim, const ZoneProof& proof, bool together, Budget& budget);

    const std::vector<InstanceId>& processes() const { return processes_; }
    const std::vector<std::uint32_t>& observers() const { return observers_; }
    std::size_t parties() const { return processes_.size() + observers_.size(); }
    const Automaton& automatonOf(std::size_t party) const;
    /// Past the last party, it is the number of clocks.
    Clock firstClockOf(std::size_t party) const { return firstClocks_[party]; }
    std::optional<std::size_t> partyOf(const NamedAtom& atom) const;
    std::string nameOf(Clock clock) const;

    /// Lets time pass as far as the invariants allow. Returns false if they do not hold.
    bool delay(const LocationVector& where, Zone& zone) const;
    /// These give settled zones.
    void forEachStart(const Visit& visit) const;
    void forEachSuccessor(const LocationVector& where, const Zone& zone, const Visit& visit) const;

    const std::vector<EdgeId>& edgesFrom(std::size_t party, LocationId location) const;
    /// Just after a process has taken the edge, whether or not its partners are there.
    std::optional<Zone> after(std::size_t party, const Edge& edge, Zone zone) const;
    const Ranges& partnerTimes(EdgeId edge) const { return partnerTimes_[edge]; }
    Ranges slotsOf(const Zone& zone) const;

private:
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
