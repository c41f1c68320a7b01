#pragma once

#include "tests/support/general_exploration.h"

namespace slotwise::testing {

/// The region graph of one general network, as in a textbook. Each region is kept as one of its points.
class RegionGraph {
public:
    using Nodes = std::vector<bool>;

    /// It tells the values of a clock apart up to `ceiling`; with `diagonals`, their differences too.
    RegionGraph(const Population& population, int ceiling, bool diagonals, std::size_t most);

    /// Else it has more than `most` nodes, and nothing may be asked.
    bool isWhole() const { return isWhole_; }
    /// The first is the start.
    const std::vector<GridState>& states() const { return states_; }
    /// The slot that a clock's value is in.
    int slotOf(Datum value) const { return value / unit_ * 2 + (value % unit_ > 0 ? 1 : 0); }

    Nodes deadlocked() const;
    /// Those from which a maximal run stays among `within`.
    Nodes endless(const Nodes& within, bool divergent) const;

private:
    struct Node {
        std::vector<std::size_t> steps;
        std::optional<std::size_t> later;
        bool ticks = false; ///< on the way there, the time passes an integer
    };

    GridState regionOf(GridState state) const;

    std::vector<Address> clocks_; ///< and, after the memory's last cell, the fraction of the time
    int unit_ = 0;
    int ceiling_;
    bool diagonals_;
    bool isWhole_ = true;
    std::vector<GridState> states_;
    std::vector<Node> nodes_;
};

} // namespace slotwise::testing
