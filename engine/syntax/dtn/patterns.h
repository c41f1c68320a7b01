#pragma once

#include "engine/model/model.h"

namespace slotwise {

/// A location or a label that a pattern can speak of.
struct PatternChoice {
    std::string name;
    InstantiationId of = 0;  ///< whose it is
    std::string shown = {};  ///< with its process, where there are several sorts
    LocationId location = 0; ///< if it is one
};

std::vector<PatternChoice> placesOf(const Model& model);
std::vector<PatternChoice> eventsOf(const Model& model);

/// A usual property, filled in.
struct Pattern {
    enum class Kind : std::uint8_t {
        Never,
        MutualExclusion,
        Response,
        Separation,
        Precedence,
        Absence,
        Duration,
        LeadsTo
    };

    Kind kind = Kind::Never;
    std::string first = {}; ///< a label; for some kinds a location
    bool firstIsLocation = false;
    std::string second = {};
    bool byAnother = false; ///< `second` is an event of process 2, and not of process 1
    std::string from = {};  ///< the bounds as typed, so that they may name constants
    std::string to = {};
    InstantiationId firstOf = 0; ///< whose labels they are
    InstantiationId secondOf = 0;
};

/// Ordinary text of a model file.
struct PatternText {
    std::string observer; ///< without its first word; empty if the query needs none
    std::string query;
};

/// Throws Error if the pattern makes no sense for `model`.
PatternText textOf(const Pattern& pattern, const Model& model);

} // namespace slotwise
