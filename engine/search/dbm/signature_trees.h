#pragma once

#include "engine/search/dbm/kernels.h"

#include <optional>
#include <vector>

namespace slotwise {

/// K-d trees over signatures, in one pool. The zones that may include another are then one corner of the space.
class SignatureTrees {
public:
    using Id = std::uint32_t;
    using Root = std::uint32_t; ///< never 0

    Root plant() { return newCell(); }
    void insert(Root root, Id id, const Signature& signature);
    /// Keeps the memory for the next use.
    void clear();

    /// Asks `fits` of each whose signature is nowhere less, until it says yes.
    bool anyAbove(Root root, const Signature& signature, const auto& fits)
    {
        for (toVisit_.assign(1, root); !toVisit_.empty();) {
            const Cell& cell = cells_[toVisit_.back()];
            toVisit_.pop_back();
            if (fastestKernels.lastAbove(&cell.most, 1, signature) == 0)
                continue;
            if (cell.children[0] != 0) { // the signature's own side first
                const std::size_t side = cell.sideOf(signature);
                toVisit_.push_back(cell.children[1 - side]);
                toVisit_.push_back(cell.children[side]);
            }
            for (std::size_t i = cell.ids.size();
                 (i = fastestKernels.lastAbove(cell.signatures.data(), i, signature)) > 0; --i)
                if (fits(cell.ids[i - 1]))
                    return true;
        }
        return false;
    }

    /// Takes out those whose signature is nowhere greater, and of which `goes` says yes.
    void eraseBelow(Root root, const Signature& signature, const auto& goes)
    {
        for (toVisit_.assign(1, root); !toVisit_.empty();) {
            Cell& cell = cells_[toVisit_.back()];
            toVisit_.pop_back();
            if (fastestKernels.lastBelow(&cell.least, 1, signature) == 0)
                continue;
            if (cell.children[0] != 0) {
                toVisit_.push_back(cell.children[0]);
                toVisit_.push_back(cell.children[1]);
            }
            for (std::size_t i = cell.ids.size();
                 (i = fastestKernels.lastBelow(cell.signatures.data(), i, signature)) > 0; --i) {
                if (!goes(cell.ids[i - 1]))
                    continue;
                cell.signatures[i - 1] = cell.signatures.back();
                cell.ids[i - 1] = cell.ids.back();
                cell.signatures.pop_back();
                cell.ids.pop_back();
            }
        }
    }

private:
    struct Cell {
        Signature least = {};
        Signature most = {};
        std::array<Root, 2> children = {}; ///< 0 in a leaf
        std::uint32_t lane = 0;
        Signature::Lane pivot = 0;
        std::size_t entered = 0;   ///< with those that have been erased since it was built
        std::size_t buildFrom = 0; ///< until so many have entered, it stays as it is
        std::vector<Signature> signatures = {};
        std::vector<Id> ids = {};

        std::size_t sideOf(const Signature& signature) const { return signature.lanes[lane] > pivot ? 1 : 0; }
        void cover(const Signature& signature);
    };
    /// Of what is being built anew.
    struct Entry {
        std::uint32_t place = 0;
        Signature::Lane key = 0;
    };

    Root newCell();
    void empty(Root index);
    void rebuild(Root index);
    std::optional<std::uint32_t> laneThatVariesMost(std::span<const Entry> entries) const;
    void build(Root index, std::span<Entry> entries);

    std::vector<Cell> cells_{1};
    Root cellsInUse_ = 1;
    std::vector<Root> freed_;
    std::vector<Root> toVisit_;
    std::vector<Signature> looseSignatures_;
    std::vector<Id> looseIds_;
};

} // namespace slotwise
