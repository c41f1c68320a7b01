#pragma once

#include <cstdint>
#include <string_view>

namespace slotwise {

/// Each is declared in methods.cpp, in this order.
enum class MethodId : std::uint8_t {
    OneSize,
    SmallNetworks,
    Regions,
    Zones,
    Roles,
    Copies,
    Pruning,
    Unfolding,
    Relaxation,
    Cubes,
    Coarser,
    EverySize,
    Summary,
    DeadEnds,
    Markings,
    FewTokens,
    CrossExamination,
};

/// As JSON spells it. That is for people and other programs: nothing here may depend on it.
std::string_view spelling(MethodId method);

} // namespace slotwise
