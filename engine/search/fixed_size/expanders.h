#pragma once

#include "engine/search/fixed_size/zone_graph.h"

#include <array>
#include <atomic>
#include <thread>

namespace slotwise {

/// A state of a zone graph, and in time its successors.
struct alignas(64) Expansion {
    struct Successor {
        std::size_t zoneAt = 0;
        std::uint32_t size = 0;
        std::uint32_t width = 0;
    };

    std::uint32_t node = 0;
    std::vector<Word> discrete; ///< its own, and then each successor's
    std::vector<std::byte> bounds;
    std::vector<Successor> zones; ///< likewise
    std::uint64_t work = 0;
    std::optional<Remarks> remarks; ///< if any are new
    bool failed = false;            ///< it is left to the graph itself, whose budget and faults count

    void assign(std::uint32_t id, PackedState state, NarrowZone zone);
    NarrowZone zone(std::size_t index) const
    {
        return {&bounds[zones[index].zoneAt], zones[index].size, zones[index].width};
    }
};

/// Lists the successors of a batch of states on two cores. What comes out depends on neither the number of cores
/// nor on which took what, so the search stays reproducible.
class Expanders {
public:
    /// Null if the graph has no twins. It must outlive them.
    static std::unique_ptr<Expanders> of(const ZoneGraph& graph);
    ~Expanders();
    Expanders(const Expanders&) = delete;
    Expanders& operator=(const Expanders&) = delete;

    /// The other core begins. `batch` is its own until finish(). `known` need not be remarked on again.
    void begin(std::span<Expansion> batch, const Remarks& known);
    /// This core takes what is left, and waits for the other.
    void finish();

private:
    class Worker;

    Expanders() = default;
    void work(Worker& worker);

    std::array<std::unique_ptr<Worker>, 2> workers_;
    std::span<Expansion> batch_;
    Remarks known_;
    std::uint64_t number_ = 0;                  ///< of the batch
    std::atomic<std::ptrdiff_t> unclaimed_ = 0; ///< negative once the search is over
    std::atomic<std::size_t> unfinished_ = 0;
    std::jthread thread_;
};

} // namespace slotwise
