#pragma once

#include "engine/checkers/certificate/certificate.h"
#include "engine/model/named_parties.h"

namespace slotwise::proof {

/// The claim's model as a general network, with a population that has room for the members of any cube. That
/// population only gives processes and their cells names; it does not limit the size that is checked. After its
/// cells come *ghosts*, which remember what the target and the cubes ask about. A cell of type process holds 0 for
/// none, or a process plus 1; `outsider` is a value that no member ever has.
class GhostModel {
public:
    static constexpr Datum outsider = Range::widest().high;

    /// Throws Refusal for a net, and Interrupted.
    explicit GhostModel(const Claim& claim);
    /// Requires a general network.
    GhostModel(Model general, Formula target);
    GhostModel(const GhostModel&) = delete;
    GhostModel& operator=(const GhostModel&) = delete;

    const Model& model() const { return model_; }
    const Formula& target() const { return target_; }
    const NamedParties& parties() const { return parties_; }
    const Population& population() const { return population_; }
    const Instantiation& codeOf(InstantiationId processType) const
    {
        return model_.program.instantiations[processType];
    }
    InstantiationId processTypeCount() const { return static_cast<InstantiationId>(population_.sizes().size()); }

    Address size() const { return population_.cellCount() + static_cast<Address>(ghosts_.size()); }
    const Storage::Cell& cellAt(Address cell) const { return *cells_[static_cast<std::size_t>(cell)].first; }
    /// All that its type allows, and its first value.
    Ranges declared(Address cell) const;
    std::string nameOf(Address cell) const;
    std::optional<ProcessId> ownerOf(Address cell) const { return cells_[static_cast<std::size_t>(cell)].second; }
    /// Turns a process's own cell into the same cell of another. Requires processes of one type.
    Address movedTo(Address cell, ProcessId owner) const;

    Address time() const { return population_.cellCount(); }
    /// Holds the process that entered the location last.
    Address lastInto(LocationId location) const { return time() + 1 + static_cast<Address>(location); }
    /// By observer: the cell of its location, which its clocks follow.
    const std::map<std::uint32_t, Address>& observers() const { return observers_; }
    /// By a name that an observer uses: the cell that holds that process.
    const std::map<InstanceId, Address>& watched() const { return watched_; }
    /// Whether a label has fired, or whether that process has fired it; nothing if the target does not ask.
    std::optional<Address> flag(const std::string& label, std::optional<ProcessId> by) const;
    /// Whether it is a ghost but no flag. The forward invariant can claim nothing of those.
    bool isBookkeeping(Address cell) const { return cell >= time() && cell < firstFlag_; }

private:
    struct Ghost {
        std::string name;
        Storage::Cell cell;
        std::optional<ProcessId> owner = {};
    };

    Address add(Ghost ghost);
    const Ghost* ghostAt(Address cell) const
    {
        return cell < time() ? nullptr : &ghosts_[static_cast<std::size_t>(cell - time())];
    }

    Model model_;
    Formula target_;
    NamedParties parties_;
    Population population_;
    std::vector<Ghost> ghosts_;
    std::vector<std::pair<const Storage::Cell*, std::optional<ProcessId>>> cells_; ///< with their owners
    std::map<std::uint32_t, Address> observers_;
    std::map<InstanceId, Address> watched_;
    Address firstFlag_ = 0;
    std::map<std::pair<std::string, bool>, Address> flags_; ///< by label, and whether each process has its own
};

} // namespace slotwise::proof
