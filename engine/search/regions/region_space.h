#pragma once

#include "engine/base/state_set.h"
#include "engine/model/partners.h"
#include "engine/model/time/slot.h"
#include "engine/search/regions/region.h"

namespace slotwise {

/// The region states of one process (Alur and Dill, 1994) as bit fields, with their successors. Nothing is built up
/// front. A state holds the location, each clock's region, the fraction of global time, and the truth of each
/// diagonal constraint. Partners are no concern here.
class RegionSpace {
public:
    enum class Delay : std::uint8_t { Blocked, WithinSlot, NextSlot };

    /// Requires a model of one of the paper's kinds, which must outlive the space.
    explicit RegionSpace(const Automaton& automaton);

    const Automaton& automaton() const { return automaton_; }
    /// In words.
    std::size_t width() const { return width_; }
    Constant largestConstant(ClockId clock) const { return static_cast<Constant>(clocks_[clock].beyond / 2); }

    const std::vector<EdgeId>& edgesFrom(LocationId location) const { return edgesFrom_[location]; }
    const Partners& partners() const { return partners_; }
    /// A net's layers begin with one state that stands for the tokens that do not exist.
    bool isPool(LocationId location) const { return location == pool_; }

    StateList initial() const;
    LocationId location(PackedState state) const { return location_.get(state); }

    /// Writes the immediate time successor to `to`. These two require states of width() words that do not overlap.
    Delay delay(PackedState from, std::span<Word> to) const;
    /// Writes the successor to `to`, if `from` passes the edge's guard and its target's invariant.
    bool fire(PackedState from, EdgeId edge, std::span<Word> to) const;

    Region unpack(PackedState state) const;

private:
    /// Never straddles two words.
    struct Field {
        std::uint32_t word = 0;
        std::uint32_t shift = 0;
        Word mask = 0;

        std::uint32_t get(PackedState state) const
        {
            return static_cast<std::uint32_t>((state[word] >> shift) & mask);
        }
        void set(std::span<Word> state, Word value) const
        {
            state[word] = (state[word] & ~(mask << shift)) | (value << shift);
        }
    };

    /// `code` is 2k at the integer k, 2k + 1 between k and k + 1, and stops at `beyond`. So a comparison with a
    /// constant is a comparison of the code with twice that constant.
    struct ClockFields {
        Field code;
        Field rank;
        std::uint32_t beyond = 1;
        std::vector<std::uint32_t> diagonals; ///< those that a reset of it changes
    };

    /// An atom, as the range of a code or of a diagonal's bit.
    struct Test {
        Field field;
        SlotRange passing;
    };

    Field allocate(Word largest);
    std::vector<Test> compile(const Constraint& constraint) const;
    static bool passes(PackedState state, const std::vector<Test>& tests);
    void reset(std::span<Word> state, const ClockFields& clock) const;
    void putIntoPool(std::span<Word> state) const;
    void updateDiagonal(std::span<Word> state, std::uint32_t diagonal) const;

    const Automaton& automaton_;
    Partners partners_;
    std::optional<LocationId> pool_;
    std::size_t width_ = 1;
    std::uint32_t usedBits_ = 0;
    Field location_;
    std::vector<ClockFields> clocks_;
    Field timeRank_;
    std::vector<ClockAtom> diagonalAtoms_; ///< sorted
    std::vector<Field> diagonalBits_;
    std::vector<std::vector<Test>> invariants_;
    std::vector<std::vector<Test>> guards_;
    std::vector<std::vector<EdgeId>> edgesFrom_;
};

} // namespace slotwise
