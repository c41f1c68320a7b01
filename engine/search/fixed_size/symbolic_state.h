#pragma once

#include "engine/base/state_set.h"
#include "engine/search/fixed_size/clock_bounds.h"
#include "engine/search/fixed_size/clock_keys.h"

namespace slotwise {

/// A symbolic state of a general network.
struct SymbolicState {
    std::vector<Datum> cells;
    Zone zone;
    std::vector<Address> clocks;     ///< by index of the zone
    std::vector<LuBounds> bounds;    ///< likewise, until the state is sorted
    std::vector<ClockIndex> firsts;  ///< by process: where its clocks begin
    std::vector<ClockIndex> indices; ///< by address, for those that the zone has
    std::vector<ProcessId>
        origins; ///< by process: its number before the states were sorted; kept only along a path

    /// From the cells, all but the zone and the origins. Throws Interrupted past the limit of clocks.
    void layOut(ClockBounds& clockBounds);
};

/// Puts the cells that tell configurations apart into as few bits as their ranges need.
class Packer {
public:
    explicit Packer(const std::vector<std::pair<Address, Range>>& ranges);

    std::size_t words() const { return words_.size(); }
    /// Valid until the next call.
    PackedState pack(const Datum* cells);
    void unpack(PackedState state, Datum* cells) const;

private:
    struct Field {
        Address cell = 0;
        Datum low = 0;
        std::uint32_t word = 0;
        std::uint32_t shift = 0;
        Word mask = 0;
    };

    std::vector<Field> fields_;
    std::vector<Word> words_{0};
};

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
