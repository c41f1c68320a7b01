#pragma once

#include "engine/base/state_set.h"
#include "engine/search/fixed_size/clock_bounds.h"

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

} // namespace slotwise
