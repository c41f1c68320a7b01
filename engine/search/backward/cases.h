#pragma once

#include "engine/base/budget.h"
#include "engine/search/backward/cell_map.h"

namespace slotwise {

/// A value in terms of the state before. Cells of a process are those of the first seat; in a target, of any.
struct Operand {
    enum class Kind : std::uint8_t {
        Number, ///< `offset`
        Cell,   ///< the cell `index`, plus `offset`
        Self,
        Peer,
        Named,  ///< the process in the seat `index`
        Counts, ///< only while a term is split
        Unknown,
    };

    Kind kind = Kind::Number;
    Address index = 0;
    Datum offset = 0;

    bool operator==(const Operand&) const = default;
};

struct CellTest {
    Address cell = 0;
    Values values;
};

/// Of two processes.
struct IdentityTest {
    Operand left;
    Operand right;
    bool same = true;
};

/// "Every size" has no limit, though a search of one has.
inline constexpr Range anyCount{0, Range::widest().high};

/// Of how many other processes are in these locations together.
struct CountTest {
    std::vector<LocationId> locations;
    Values values;
};

/// What picks one way through a piece of code.
struct Premise {
    std::vector<CellTest> cells;
    std::vector<IdentityTest> identities;
    std::vector<CountTest> counts;
};

struct ClockComparison {
    Address clock = 0;
    std::optional<Address> minus = {};
    Relation relation = Relation::AtMost;
    Datum bound = 0;
};

struct GuardCase {
    Premise premise = {};
    bool mayHold = false; ///< if the clocks agree
    bool mayFail = false; ///< whatever they say
    bool mayFault = false;
    std::vector<ClockComparison> clocks = {};
};

struct ChannelCase {
    Premise premise;
    std::optional<Address> channel; ///< none if it cannot be used, as after a fault
};

/// The assignments are made all at once.
struct UpdateCase {
    Premise premise = {};
    std::vector<std::pair<Address, Operand>> assignments = {};
    std::map<Address, std::optional<Datum>> clocks = {}; ///< none: to an unknown value
};

/// Runs code on unknown data, and splits it into cases that together cover every state of the forward invariant.
/// What is too hard to follow counts as unknown, and may then come out either way. All throw Interrupted.
class CaseSplitter {
public:
    /// What a cell of that sort can ever hold.
    using Domains = std::function<Values(Address cell, InstantiationId processType)>;

    /// Of the code of one `processType`, or with none of a target. All must outlive it.
    CaseSplitter(const CellMap& map, std::optional<InstantiationId> processType, const Domains& domains,
                 Budget& budget);

    void select(const EdgeCode& edge, std::uint32_t selection);
    std::vector<GuardCase> ofGuard(const Condition& condition);
    std::vector<ChannelCase> ofChannel(const Term& term);
    std::vector<UpdateCase> ofUpdate(const Term& term);
    /// Whether some cases cover only what the domains hold by now.
    bool usesDomains() const { return usesDomains_; }

private:
    class Run;

    /// Calls `run` once for each way. Returns false if they are too many.
    bool forEachPath(const std::function<void(Run&)>& run);
    UpdateCase anyOutcomeOf(const Term& update) const;

    const CellMap& map_;
    std::optional<InstantiationId> processType_;
    const Domains& domains_;
    Budget& budget_;
    std::map<Address, Operand> selected_;
    bool usesDomains_ = false;
};

} // namespace slotwise
