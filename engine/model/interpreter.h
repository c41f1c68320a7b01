#pragma once

#include "engine/base/budget.h"
#include "engine/model/population.h"

namespace slotwise {

/// What keeps a step from being taken: a value that leaves its range, an index outside its array, a division by
/// zero.
class DataFault : public Error {
public:
    using Error::Error;
};

/// Of an operator with one or two operands. Throws DataFault.
Datum applyOperator(Term::Op op, Datum left, Datum right);

/// Evaluates terms by walking their tree. It is the definition of what they mean: the checker uses it, and no
/// search does. All that it is given must outlive it.
class Interpreter {
public:
    struct ClockSetting {
        Address clock = 0;
        Datum value = 0;
    };

    /// The address that Term::Op::Time yields.
    static constexpr Address timeAddress = -1;

    Interpreter(const Population& population, std::vector<Datum>& memory, const std::vector<LocationId>& locations,
                Budget& budget)
        : program_(population.model().program), population_(&population), memory_(memory), locations_(&locations),
          budget_(budget)
    {}
    /// For terms that need no process. `memory` has the global cells.
    Interpreter(const Program& program, std::vector<Datum>& memory, Budget& budget)
        : program_(program), memory_(memory), budget_(budget)
    {}

    void actAs(std::optional<ProcessId> self, std::optional<ProcessId> peer = {});
    void select(const EdgeCode& edge, std::uint32_t selection);
    /// Throws DataFault, and Interrupted.
    Datum evaluate(const Term& term);
    /// So far, in order.
    const std::vector<ClockSetting>& clockSettings() const { return clockSettings_; }

private:
    Datum place(const Term& term);
    Datum network(const Term& term);
    Datum quantified(const Term& term);
    Datum change(const Term& term);
    Datum call(const Term& term);
    Datum statement(const Term& term);
    Datum load(Address address) const { return memory_[address]; }
    Datum store(Address address, Datum value);
    std::string nameOf(Address address) const;

    const Program& program_;
    const Population* population_ = nullptr;
    std::vector<Datum>& memory_;
    const std::vector<LocationId>* locations_ = nullptr;
    Budget& budget_;
    std::optional<ProcessId> self_;
    std::optional<ProcessId> peer_;
    std::optional<Datum> returned_; ///< while a function is on its way out
    std::vector<ClockSetting> clockSettings_;
};

} // namespace slotwise
