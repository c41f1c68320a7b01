#pragma once

#include "engine/model/named_parties.h"
#include "engine/search/backward/values.h"

namespace slotwise {

/// The processes that a cube speaks of are its *members*. They count from 0.
using MemberId = std::uint32_t;

/// A cell of type process holds 0 for `none`, this for a member, and anything greater for an *outsider*: a process
/// that is no member. A set of such values has all outsiders or none of them. So when a cube gains a member, each
/// cell that could hold an outsider can hold that member, and no set needs to change.
constexpr Datum valueOfMember(MemberId member)
{
    return static_cast<Datum>(member + 1);
}

/// The addresses of the cells and clocks that a cube can speak of. Beside the model's there are ghost variables,
/// which remember what the target and the search ask about. They lie in this order:
///
///     shared:       the model's | time | last to enter, by location | observers, watched processes | `fired` flags
///     each member:  location | `fired` flags | its template's
///
/// Every member takes the same room, whatever its type.
class CellMap {
public:
    struct ObserverCells {
        const Observer* observer = nullptr;
        Address location = 0;

        Address clock(ClockId id) const { return location + 1 + static_cast<Address>(id); }
    };

    /// Requires a general network, which must outlive it.
    CellMap(const Model& model, const Formula& target);

    const Model& model() const { return model_; }
    const Instantiation& codeOf(InstantiationId type) const { return model_.program.instantiations[type]; }
    std::size_t processTypeCount() const { return model_.program.instantiations.size(); }
    /// The processes that the target names. While the target is read they are the members, in this order.
    const std::vector<InstanceId>& named() const { return parties_.processes; }
    /// Requires one of those.
    MemberId memberOf(InstanceId process) const;

    bool isShared(Address cell) const { return cell < sharedEnd_; }
    /// Requires a cell that is not shared.
    MemberId ownerOf(Address cell) const { return static_cast<MemberId>((cell - sharedEnd_) / stride_); }
    bool belongsTo(Address cell, MemberId member) const { return !isShared(cell) && ownerOf(cell) == member; }
    /// Turns a cell of the first member into the same cell of another. A shared one stays as it is.
    Address ofMember(MemberId member, Address cell) const
    {
        return isShared(cell) ? cell : cell + static_cast<Address>(member) * stride_;
    }
    /// The other way round.
    Address ofFirstMember(Address cell) const
    {
        return isShared(cell) ? cell : sharedEnd_ + (cell - sharedEnd_) % stride_;
    }
    /// The cell of the first member that has this offset in its template.
    Address own(Address offset) const { return sharedEnd_ + static_cast<Address>(ownGhosts_.size()) + offset; }
    /// `type` is that of the cell's owner. For a shared cell it is ignored.
    const Storage::Cell& cellAt(Address cell, InstantiationId type) const;
    /// All that the cell's declaration allows, and its initial value.
    Values declared(Address cell, InstantiationId type) const;

    /// A clock that is never set.
    Address time() const { return globalEnd_; }
    /// Holds the first member's location, but only while the target is read.
    Address locationCell() const { return sharedEnd_; }
    /// Holds the process that entered the location last, or `none`.
    Address lastInto(LocationId location) const { return globalEnd_ + 1 + static_cast<Address>(location); }
    /// The flags that an edge with that label sets: a shared one, one of the first member, both or neither.
    std::vector<Address> flagsOf(const std::string& label) const;
    /// Requires an event of the target.
    Address flagOf(const FiredAtom& event) const { return flags_.at({event.label, event.by.has_value()}); }
    /// Those that the target asks about, by their index in the model.
    const std::map<std::uint32_t, ObserverCells>& observers() const { return observers_; }
    /// For each process that they watch, the cell that says which member it is. No step changes it.
    const std::map<InstanceId, Address>& watched() const { return watched_; }
    /// Whether it is a ghost that no Action writes, so that the forward invariant knows nothing of it.
    bool isBookkeeping(Address cell) const { return cell >= globalEnd_ && cell < firstFlag_; }

private:
    Address addShared(Storage::Cell cell);
    void addObserver(std::uint32_t index);

    const Model& model_;
    NamedParties parties_;
    Address globalEnd_;
    Address firstFlag_ = 0;
    Address sharedEnd_ = 0;
    Address stride_ = 0; ///< the room of one member
    std::vector<Storage::Cell> sharedGhosts_;
    std::vector<Storage::Cell> ownGhosts_;
    std::map<std::pair<std::string, bool>, Address> flags_; ///< by label, and whether it is a process's own
    std::map<std::uint32_t, ObserverCells> observers_;
    std::map<InstanceId, Address> watched_;
};

} // namespace slotwise
