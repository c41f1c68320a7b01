#include "engine/search/fixed_size/symbolic_state.h"

#include "engine/search/fixed_size/clock_keys.h"

#include <bit>

namespace slotwise {

void SymbolicState::layOut(ClockBounds& clockBounds)
{
    clockBounds.layOut(cells.data(), clocks, bounds, firsts);
    requireFewClocks(clocks.size() - 1);
    for (ClockIndex index = 1; index < clocks.size(); ++index)
        indices[clocks[index]] = index;
}

Packer::Packer(const std::vector<std::pair<Address, Range>>& ranges)
{
    std::uint32_t used = 0;
    for (const auto& [cell, range] : ranges) {
        const auto bits = static_cast<std::uint32_t>(std::bit_width(static_cast<Word>(range.size() - 1)));
        if (bits == 0)
            continue;
        if (used + bits > std::numeric_limits<Word>::digits) {
            words_.push_back(0);
            used = 0;
        }
        fields_.push_back({.cell = cell,
                           .low = range.low,
                           .word = static_cast<std::uint32_t>(words_.size() - 1),
                           .shift = used,
                           .mask = (Word{1} << bits) - 1});
        used += bits;
    }
}

PackedState Packer::pack(const Datum* cells)
{
    Word word = 0; // in a register, since the fields lie word by word
    for (const Field& field : fields_) {
        word = (field.shift == 0 ? 0 : word) | static_cast<Word>(std::int64_t{cells[field.cell]} - field.low)
                                                   << field.shift;
        words_[field.word] = word;
    }
    return words_;
}

void Packer::unpack(PackedState state, Datum* cells) const
{
    for (const Field& field : fields_)
        cells[field.cell] = static_cast<Datum>(
            field.low + static_cast<std::int64_t>(state[field.word] >> field.shift & field.mask));
}

} // namespace slotwise
