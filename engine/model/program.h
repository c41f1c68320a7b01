#pragma once

#include "engine/model/term.h"

#include <map>

namespace slotwise {

using InstantiationId = std::uint32_t;

inline constexpr Address maxVariableCells = 100'000;
inline constexpr Address maxStateCells = 1'000'000;
inline constexpr std::size_t maxSelections = 100'000;

struct Variable {
    enum class Life : std::uint8_t {
        State,    ///< part of a configuration
        Constant, ///< never changes
        Scratch,  ///< means nothing between two steps
    };

    std::string name;
    Type type;
    Address first = 0;
    Life life = Life::State;

    bool operator==(const Variable&) const = default;
};

/// The variables of the whole network, or of one process, and their cells.
struct Storage {
    struct Cell {
        Type::Kind kind = Type::Kind::Integer;
        Variable::Life life = Variable::Life::State;
        Range range = {};
        Datum initial = 0; ///< may lie outside the range, if the variable is not given one

        /// Whether it tells configurations apart.
        bool isData() const { return life == Variable::Life::State && kind <= Type::Kind::Process; }
        bool operator==(const Cell&) const = default;
    };

    std::vector<Variable> variables;
    std::vector<Cell> cells;

    Address size() const { return static_cast<Address>(cells.size()); }
    const Variable& variableAt(Address offset) const;
    /// Such as "queue[2].next".
    std::string nameOf(Address offset) const;
    /// Of the outermost array that the cell lies in, such as "queue" or "bus.slots".
    std::string nameOfArray(Address offset) const;

    bool operator==(const Storage&) const = default;
};

/// What a name stands for.
struct Symbol {
    enum class Kind : std::uint8_t { Value, Place, Type, Function };

    Kind kind = Kind::Value;
    Type type = {};
    Term term = {}; ///< the value, the address, or the number of the function
    bool writable = false;

    bool operator==(const Symbol&) const = default;
};

using Symbols = std::map<std::string, Symbol, std::less<>>;

struct Function {
    struct Parameter {
        Type type;
        Address first = 0; ///< a reference is one cell, which holds an address
        bool isReference = false;
        bool writable = true;

        bool operator==(const Parameter&) const = default;
    };

    std::string name;
    Type result; ///< an aggregate is returned as its address
    std::vector<Parameter> parameters = {};
    Term body = {};
    int depth = 0; ///< of its body, with the functions that it calls

    bool operator==(const Function&) const = default;
};

struct EdgeCode {
    struct Choice {
        std::string name;
        Address cell = 0;
        Range range;

        bool operator==(const Choice&) const = default;
    };

    std::vector<Choice> select = {};
    Condition guard = {};
    Term channel = {}; ///< its address, if the edge sends or receives
    bool urgent = false;
    Term update = {.op = Term::Op::Sequence}; ///< with the resets

    /// A selection numbers one way to choose; the first choice changes fastest.
    std::uint32_t selections() const;
    Datum chosen(std::uint32_t selection, std::size_t choice) const;

    bool operator==(const EdgeCode&) const = default;
};

/// A template with its parameters filled in, and so the code of one or more processes. A template with a count has
/// one; a `system` has one for each of its processes.
struct Instantiation {
    std::string name;
    std::uint32_t owner = 0;                 ///< the template
    std::optional<std::uint32_t> count = {}; ///< unset: any number
    Storage own = {};
    Symbols symbols = {};
    /// The template's locations and edges lie side by side, from these on.
    std::uint32_t firstLocation = 0;
    std::uint32_t firstEdge = 0;
    std::uint32_t start = 0;
    std::vector<Condition> invariants = {};
    std::vector<EdgeCode> edges = {};
    std::string stem = {}; ///< the "P" of "P(1,2)"; empty if the name has no arguments

    /// What the `system` line calls it, along with all other values of its parameters.
    const std::string& listedAs() const { return stem.empty() ? name : stem; }
    const Condition& invariant(std::uint32_t location) const { return invariants[location - firstLocation]; }
    const EdgeCode& edge(std::uint32_t id) const { return edges[id - firstEdge]; }
    bool hasEdge(std::uint32_t id) const { return id - firstEdge < edges.size(); }

    bool operator==(const Instantiation&) const = default;
};

/// "P(1,2)"; without arguments, just the stem.
std::string nameOfAnInstance(std::string_view stem, std::span<const Datum> arguments);

/// The data of a network, and all that is computed with them.
struct Program {
    Storage global;
    Symbols symbols;
    std::vector<Function> functions;
    std::vector<Instantiation> instantiations; ///< in the order of the processes

    bool operator==(const Program&) const = default;
};

} // namespace slotwise
