#pragma once

#include "engine/search/fixed_size/clock_keys.h"
#include "engine/search/fixed_size/symbolic_state.h"

namespace slotwise {

/// The processes of one instantiation are interchangeable unless the target names them. Sorting them, and with them
/// whatever `process` variables hold, makes equal states look equal. Any order is sound.
class Symmetry {
public:
    /// Without `reduces`, no two processes count as alike.
    Symmetry(const CompiledNetwork& network, bool reduces);

    void sort(SymbolicState& state);
    /// By process: the one before it that it could swap with, and so has the same successors; else itself.
    void findTwins(const SymbolicState& state, std::vector<ProcessId>& twins);

private:
    struct Group {
        std::vector<ProcessId> members;
        std::vector<Address> data = {};     ///< offsets
        std::vector<Address> pointers = {}; ///< those of type process
    };

    void findHolders(const SymbolicState& state);
    std::strong_ordering compareData(const SymbolicState& state, const Group& group, ProcessId a,
                                     ProcessId b) const;
    void permute(SymbolicState& state);

    const CompiledNetwork& network_;
    const Population& population_;
    std::vector<Group> groups_;
    std::vector<bool> isSorted_;             ///< by process: it is in a group
    std::vector<Address> pointers_;          ///< all cells of type process
    std::vector<std::uint64_t> pointerKeys_; ///< the same for cells that sorting may swap
    std::vector<std::uint64_t> heldBy_;      ///< by process: a digest of the cells that hold it; 0 for none
    std::vector<ProcessId> order_;           ///< by new number, the old one
    ClockKeys keys_;
    SymbolicState scratch_;
    std::vector<ClockIndex> sources_;
    std::vector<Datum> renamed_;
};

} // namespace slotwise
