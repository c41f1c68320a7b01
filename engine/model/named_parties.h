#pragma once

#include "engine/model/population.h"
#include "engine/model/query.h"

#include <algorithm>

namespace slotwise {

/// The processes and observers that a formula tells apart from the crowd.
struct NamedParties {
    std::vector<InstanceId> processes; ///< in rising order, with those that its observers watch
    std::vector<std::uint32_t> observers;

    NamedParties() = default;
    NamedParties(const Model& model, const Formula& formula);

    bool names(InstanceId process) const { return std::ranges::binary_search(processes, process); }
    /// No smaller network has all of the named processes.
    Sizes leastSizes(const Model& model) const;
    /// The same for the paper's kinds.
    std::size_t leastSize() const { return processes.empty() ? 1 : std::size_t{processes.back()} + 1; }
};

} // namespace slotwise
