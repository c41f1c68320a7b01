#pragma once

#include "engine/checkers/certificate/symbolic_state.h"

#include <memory>

namespace slotwise::proof {

/// Finds the proof's cubes in a state, under any renaming of their members. All throw Interrupted.
class CubeIndex {
public:
    /// `algebra` must outlive it.
    explicit CubeIndex(const StateAlgebra& algebra);

    /// Whether one cube holds all of the state.
    bool holds(const SymbolicState& state);
    /// Some of the state that lies in no cube. Nothing if the cubes hold all of it between them.
    std::optional<SymbolicState> partOutside(const SymbolicState& state);

private:
    struct Entry {
        const Cube* cube = nullptr;
        std::uint64_t digest = 0;
        /// In the order in which they are renamed. Of those past the first `distinct`, it asks only where they are.
        std::vector<ProcessId> members = {};
        std::size_t distinct = 0;
        /// What it asks, by how many of its members must have been renamed to tell.
        std::vector<Cube> layers = {};
    };

    /// Of the facts of one layer.
    using Test = bool (StateAlgebra::*)(const SymbolicState&, const Cube&, const Renaming&) const;
    /// Gets a whole renaming, and returns whether that will do.
    using Found = std::function<bool(const Cube&, const Renaming&)>;

    bool tellsApart(const Cube& cube, ProcessId member) const;
    Entry entryOf(const Cube& cube) const;
    bool embed(const Entry& entry, const SymbolicState& state, Renaming& renaming, Test passes,
               const Found& found) const;
    bool embedAny(const SymbolicState& state, Test passes, const Found& found);

    const StateAlgebra& algebra_;
    std::vector<std::unique_ptr<Entry>> entries_;
};

} // namespace slotwise::proof
