#pragma once

#include "engine/model/model.h"

#include <variant>

namespace slotwise {

/// `count(location) ~ bound`. A bare location is `count(location) >= 1`.
struct CountAtom {
    LocationId location = 0;
    Relation relation = Relation::AtLeast;
    Constant bound = 1;
};

struct FiredAtom {
    std::string label;
};

struct TimeAtom {
    Relation relation = Relation::Equal;
    Constant bound = 0;
};

/// About one named process or observer: `P1.q`, `watch.x <= 3`.
struct NamedAtom {
    enum class Owner : std::uint8_t { Process, Observer };

    Owner owner = Owner::Process;
    std::uint32_t index = 0;
    std::variant<LocationId, ClockAtom> condition;
};

struct Formula {
    /// True is the conjunction of nothing, false the disjunction of nothing.
    enum class Connective : std::uint8_t { And, Or, Not };

    std::variant<Connective, CountAtom, FiredAtom, TimeAtom, NamedAtom> node = Connective::And;
    std::vector<Formula> operands = {};

    bool namesProcesses() const;
};

struct Query {
    enum class Quantifier : std::uint8_t { Possibly, Always }; ///< `E<>` and `A[]`

    std::string text;
    Quantifier quantifier = Quantifier::Possibly;
    Formula formula;

    /// What a witness must reach: the formula of `E<>`, the negated formula of `A[]`.
    Formula target() const;
};

} // namespace slotwise
