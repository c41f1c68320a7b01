#pragma once

#include "engine/base/message.h"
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
    std::optional<InstanceId> by = {}; ///< in a general network; unset: by anyone

    bool operator==(const FiredAtom&) const = default;
};

struct TimeAtom {
    Relation relation = Relation::Equal;
    Constant bound = 0;
};

/// About one named process or observer: `P1.q`, `watch.x <= 3`.
struct NamedAtom {
    enum class Owner : std::uint8_t { Process, Observer };

    Owner owner = Owner::Process;
    std::uint32_t index = 0; ///< an InstanceId, or the observer's
    std::variant<LocationId, ClockAtom> condition;
};

struct Formula {
    /// True is the conjunction of nothing, false the disjunction of nothing.
    enum class Connective : std::uint8_t { And, Or, Not };

    /// A Term, which has no effect, and a ClockTest stand only in queries of general networks; a marked net's may
    /// have a Term that computes with counts.
    std::variant<Connective, CountAtom, FiredAtom, TimeAtom, NamedAtom, Term, ClockTest> node = Connective::And;
    std::vector<Formula> operands = {};
    std::string wording = {}; ///< as it was written, where that says it better than the atoms do

    bool namesProcesses() const;
    /// Each once.
    std::vector<FiredAtom> events() const;
};

struct Query {
    enum class Quantifier : std::uint8_t { Possibly, Always }; ///< `E<>` and `A[]`

    std::string text;
    Quantifier quantifier = Quantifier::Possibly;
    Formula formula;
    std::optional<Message> beyond = {}; ///< why it has no answer yet, and then no formula

    /// What a witness must reach: the formula of `E<>`, the negated formula of `A[]`.
    Formula target() const;
};

} // namespace slotwise
