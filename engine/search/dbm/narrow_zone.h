#pragma once

#include "engine/search/dbm/zone.h"

namespace slotwise {

/// A zone whose bounds take 1, 2, 4 or 8 bytes, in storage that is not its own.
struct NarrowZone {
    /// What the kernels may touch past its end.
    static constexpr std::size_t slack = 2 * boundsPerVector * sizeof(Bound);

    const std::byte* bounds = nullptr;
    std::uint32_t size = 0;
    std::uint32_t width = 0; ///< the logarithm of a bound's bytes

    /// In the least width from `width` on that holds it, at `at` in `storage`, which grows as it must.
    static NarrowZone of(const Zone& zone, std::uint32_t width, std::vector<std::byte>& storage, std::size_t at = 0)
    {
        for (NarrowZone narrow{nullptr, static_cast<std::uint32_t>(zone.size()), width};; ++narrow.width) {
            if (const std::size_t end = at + narrow.bytes() + slack; storage.size() < end)
                storage.resize(end);
            narrow.bounds = &storage[at];
            if (fastestKernels.byWidth[narrow.width].narrow(zone.bounds().data(), zone.size(),
                                                            Zone::strideOf(zone.size()), &storage[at]))
                return narrow;
        }
    }

    std::size_t bytes() const
    {
        return ((std::size_t{size} * size << width) + narrowAlignment - 1) / narrowAlignment * narrowAlignment;
    }
    void load(Zone& into) const { into.assign(bounds, size, fastestKernels.byWidth[width]); }
};

} // namespace slotwise
