#pragma once

#include "engine/model/effects.h"
#include "engine/model/interpreter.h"

namespace slotwise {

/// The variables of one process, and the terms that can be evaluated from those alone. Some variables may be
/// *forgotten*: nothing is known of their values.
class LocalData {
public:
    /// For a process of that instantiation. All must outlive it, and `forgotten` may grow.
    LocalData(const Population& population, InstantiationId id, const std::set<Address>& forgotten, Budget& budget);

    const Instantiation& code() const { return code_; }
    const Effects& effectsOf(const Term& term);
    /// Whether it reads only variables of the process's own that are not forgotten.
    bool isKnown(const Term& term);
    /// The offset among the process's cells; nothing for a shared address.
    std::optional<Address> ownCellAt(Address address) const;
    bool isForgotten(Address ownCell) const { return forgotten_.contains(code_.own.variableAt(ownCell).first); }

    /// The process's own cells. Those that are forgotten are given with their first value.
    std::vector<Datum> cells() const;
    void setCells(const std::vector<Datum>& cells);
    void select(const EdgeCode& edge, std::uint32_t selection);

    /// Of a term that is known. Nothing if it ends at a fault.
    std::optional<Datum> valueOf(const Term& term);
    /// Runs an update that is known, and adds the clocks that it sets. Returns false if it ends at a fault.
    bool execute(const Term& update, std::vector<Interpreter::ClockSetting>& settings);

private:
    Interpreter interpreter();

    const Population& population_;
    const Instantiation& code_;
    const std::set<Address>& forgotten_;
    Budget& budget_;
    ProcessId process_;
    Address base_;
    std::vector<Datum> memory_;
    std::vector<LocationId> locations_; ///< no term that is known reads them
    EffectFinder finder_;
    std::map<const Term*, Effects> effects_;
};

} // namespace slotwise
