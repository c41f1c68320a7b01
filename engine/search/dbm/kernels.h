#pragma once

#include "engine/search/dbm/bound.h"

#include <array>
#include <cstddef>
#include <span>

namespace slotwise {

/// The rows of a matrix are padded with `unbounded` to a multiple of this.
inline constexpr std::size_t boundsPerVector = 4;

/// A zone, blurred to two vectors. If a zone includes another, no lane of its signature is less.
struct alignas(32) Signature {
    using Lane = std::int16_t;

    std::array<Lane, 32> lanes;
};

/// A narrow matrix has no padding but at its end, where zeros fill up to a multiple of so many bytes.
inline constexpr std::size_t narrowAlignment = 16;

/// Of two matrices.
struct Inclusions {
    bool firstIncludes = true;
    bool secondIncludes = true;

    bool operator==(const Inclusions&) const = default;
};

/// For matrices whose bounds take 1, 2, 4 or 8 bytes. The greatest number of that width stands for `unbounded`.
struct NarrowKernels {
    /// Returns false if a bound does not fit. It may write one vector more than the matrix takes.
    bool (*narrow)(const Bound* matrix, std::size_t size, std::size_t stride, std::byte* into);
    /// It may read one vector more.
    void (*widen)(const std::byte* narrow, std::size_t size, std::size_t stride, Bound* into);
    Inclusions (*compare)(const std::byte* first, const std::byte* second, std::size_t bytes);
};

/// The inner loops of all work on zones.
struct Kernels {
    /// Whether no bound of `inner` is greater than that of `outer`.
    bool (*includes)(const Bound* outer, const Bound* inner, std::size_t count);
    /// Floyd and Warshall's closure, of a matrix that is known not to be empty, and whose other rows are final.
    void (*close)(Bound* matrix, std::size_t size, std::size_t stride, std::span<const std::uint32_t> rows);
    /// Adds `left - right <= bound` to a closed matrix that allows it, and keeps that closed.
    void (*tighten)(Bound* matrix, std::size_t size, std::size_t stride, std::size_t left, std::size_t right,
                    Bound bound);
    /// Makes each bound of a row that is greater than `limit` unbounded. Returns whether that changed one.
    bool (*dropAbove)(Bound* row, std::size_t stride, Bound limit);
    /// One more than the last index below `count` whose signature is nowhere less (or greater) than `signature`;
    /// else 0.
    std::size_t (*lastAbove)(const Signature* signatures, std::size_t count, const Signature& signature);
    std::size_t (*lastBelow)(const Signature* signatures, std::size_t count, const Signature& signature);
    std::array<NarrowKernels, 4> byWidth; ///< by the logarithm of the bytes
};

extern const Kernels plainKernels;
/// With AVX2 if this processor has it, else the plain ones.
extern const Kernels fastestKernels;

} // namespace slotwise
