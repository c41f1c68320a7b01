#pragma once

#include "engine/model/population.h"

namespace slotwise {

/// What the parts of a network are called in TChecker's file.
struct TcheckerNames {
    explicit TcheckerNames(const Population& population);

    /// For a location, a label or an event. These are ASCII, and may hold dots, which our names cannot: so no two
    /// come out alike, and a name with two dots in a row is free for what the export adds.
    static std::string identifier(std::string_view name);
    static std::string counter(LocationId location) { return "count_" + std::to_string(location + 1); }
    /// An invariant keeps this variable at 0, so a step that sets it cannot be taken.
    static constexpr const char* fault = "out_of_range";
    /// The process that has this invariant, and runs the updates that must come first.
    static constexpr const char* medium = "Medium";

    std::set<LocationId> counted;
    std::vector<std::string> cells; ///< empty for one that is no variable, clock or channel
    std::vector<std::string> processes;
    std::vector<std::string> locations;
};

} // namespace slotwise
