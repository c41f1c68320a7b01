#pragma once

#include "engine/model/effects.h"
#include "engine/search/vm/machine.h"
#include "engine/transform/unfolding/unfolding.h"

namespace slotwise {

/// For a channel that cannot be worked out from a process's own variables.
inline constexpr Address anyChannel = -1;

/// An edge from one unfolded location, before it is joined with those that it fires with.
struct Unfolded {
    Edge edge;
    EdgeId origin = 0;
    std::uint32_t selection = 0;
    Address channel = 0;
};

/// Unfolds one instantiation. Its locations count from 0.
class CodeUnfolder {
public:
    /// Notes in `into` what it keeps and relaxes. Throws Interrupted.
    CodeUnfolder(const Population& population, InstantiationId id, Machine& machine, Unfolding& into,
                 Budget& budget);

    std::vector<std::pair<LocationId, std::vector<Datum>>> places;
    std::vector<Constraint> invariants;
    std::vector<Unfolded> edges; ///< their `needs` are the general network's locations

private:
    /// Of the data and the counts. With `needs`, it holds only if another process is in one of them.
    struct Demand {
        bool possible = true;
        bool isAtFault = false;
        std::vector<LocationId> needs = {};
    };

    void relax(Message what) { into_.relaxed = into_.relaxed ? into_.relaxed : std::move(what); }
    void forget(Address variable, Message why);
    const Effects& effectsOf(const Term& term);
    bool isKnown(const Term& term);
    void forgetDependents();
    Address mostVaried() const;
    std::optional<Datum> valueOf(const Term& term);
    Demand demandOfCounts(const Term& term, bool positive);
    Demand demandOf(const Term& term, bool positive);
    std::optional<ClockId> clockAt(std::optional<Address> address);
    std::optional<Constraint> constraintOf(const Condition& condition, bool isInvariant);
    std::optional<LocationId> placeOf(LocationId location);
    void addEdge(LocationId from, EdgeId id, std::uint32_t selection);
    bool explore();

    const Model& model_;
    const Instantiation& code_;
    Machine& machine_;
    Unfolding& into_;
    Budget& budget_;
    EffectFinder finder_;
    Unfolding::OfCode& kept_;
    ProcessId process_;
    Address base_;
    std::vector<Datum> cells_;
    std::map<const Term*, Effects> effects_;
    std::map<const Term*, Machine::Code> compiled_;
    std::map<std::pair<LocationId, std::vector<Datum>>, std::optional<LocationId>> numbers_;
    std::optional<Address> withValue_; ///< a clock that is set to another value than 0
};

} // namespace slotwise
