#pragma once

#include "engine/model/named_parties.h"
#include "engine/search/backward/values.h"

namespace slotwise {

/// The place of a process among those of a cube.
using MemberId = std::uint32_t;

/// Where the cells of a cube lie: the shared ones, and then those of each seat. Beside the model's there are
/// ghosts, for what the target and the search must remember. A cell of type process holds 0 for none, a seat plus
/// 1, or anything greater for a process outside the cube. So one that joins the cube may be what an outside one
/// was.
class CellMap {
public:
    struct ObserverCells {
        const Observer* observer = nullptr;
        Address location = 0; ///< its clocks follow
    };

    /// `model` is a general network, and must outlive it.
    CellMap(const Model& model, const Formula& target);

    const Model& model() const { return model_; }
    const Instantiation& codeOf(InstantiationId processType) const
    {
        return model_.program->instantiations[processType];
    }
    std::size_t processTypeCount() const { return model_.program->instantiations.size(); }
    /// The target's processes take the first seats.
    const std::vector<InstanceId>& named() const { return parties_.processes; }
    MemberId memberOf(InstanceId process) const;

    bool isShared(Address cell) const { return cell < sharedEnd_; }
    MemberId ownerOf(Address cell) const { return static_cast<MemberId>((cell - sharedEnd_) / stride_); }
    /// A cell of the first seat, as the same of another; a shared one stays.
    Address at(MemberId memberId, Address cell) const
    {
        return isShared(cell) ? cell : cell + static_cast<Address>(memberId) * stride_;
    }
    /// The other way round.
    Address ofFirstMember(Address cell) const
    {
        return isShared(cell) ? cell : sharedEnd_ + (cell - sharedEnd_) % stride_;
    }
    /// Of the first seat, by its offset in the template.
    Address own(Address offset) const { return sharedEnd_ + static_cast<Address>(ownGhosts_.size()) + offset; }
    /// `processType` is that of the seat, if it is a seat's.
    const Storage::Cell& cellAt(Address cell, InstantiationId processType) const;
    /// All that its type allows.
    Values declared(Address cell, InstantiationId processType) const;

    Address time() const { return globalEnd_; }
    /// Where a named process is, while the target is read.
    Address locationCell() const { return sharedEnd_; }
    /// Holds the process that entered the location last.
    Address lastInto(LocationId location) const { return globalEnd_ + 1 + static_cast<Address>(location); }
    /// The flags that an edge with that label sets: a shared one, or one of the first seat, or both.
    std::vector<Address> flagsOf(const std::string& label) const;
    Address flagOf(const FiredAtom& event) const { return flags_.at({event.label, event.by.has_value()}); }
    /// By the observer's index.
    const std::map<std::uint32_t, ObserverCells>& observers() const { return observers_; }
    /// Each holds its process for ever, whatever seat that has.
    const std::map<InstanceId, Address>& watched() const { return watched_; }
    /// Whether only the search sets it, so that the forward invariant knows nothing of it.
    bool isBookkeeping(Address cell) const { return cell >= globalEnd_ && cell < firstFlag_; }

private:
    Address addShared(Storage::Cell cell);

    const Model& model_;
    NamedParties parties_;
    Address globalEnd_;
    Address firstFlag_ = 0;
    Address sharedEnd_ = 0;
    Address stride_ = 0;
    std::vector<Storage::Cell> sharedGhosts_;
    std::vector<Storage::Cell> ownGhosts_;
    std::map<std::pair<std::string, bool>, Address> flags_; ///< by label, and whether it is a process's own
    std::map<std::uint32_t, ObserverCells> observers_;
    std::map<InstanceId, Address> watched_;
};

} // namespace slotwise
