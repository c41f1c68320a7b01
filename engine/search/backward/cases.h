#pragma once

#include "engine/base/budget.h"
#include "engine/search/backward/cell_map.h"

namespace slotwise {

/// A value in terms of the state before some code ran. The code of an edge is split as if the first member ran it,
/// so its own cells are that member's. A target can name the cells of any member.
struct Operand {
    enum class Kind : std::uint8_t {
        Number, ///< `offset`; as a process, 0 is `none`
        Cell,   ///< the cell `index`, plus `offset`
        Self,
        Peer,
        Named,  ///< the member `index`
        Counts, ///< the count `index` of the premise, plus `offset`; only while a term is split
        Unknown,
    };

    Kind kind = Kind::Number;
    Address index = 0;
    Datum offset = 0;

    bool isNumber() const { return kind == Kind::Number; }
    bool isCell() const { return kind == Kind::Cell; }
    bool isCount() const { return kind == Kind::Counts; }
    bool isUnknown() const { return kind == Kind::Unknown; }
    bool operator==(const Operand&) const = default;
};

/// The cell holds one of these values.
struct CellTest {
    Address cell = 0;
    Values values;
};

/// Two processes are the same, or are not.
struct IdentityTest {
    Operand left;
    Operand right;
    bool same = true;
};

/// "Every size" has no limit, though a search of one size has.
inline constexpr Range anyCount{0, Range::widest().high};

/// The number of other processes that are in these locations, taken together, is one of these values.
struct CountTest {
    std::vector<LocationId> locations; ///< sorted, and each once
    Values values;
};

/// The path condition of one path through some code: the conjunction of these tests.
struct Premise {
    std::vector<CellTest> cells;
    std::vector<IdentityTest> identities;
    std::vector<CountTest> counts;
};

/// `clock ~ bound`, or `clock - minus ~ bound`.
struct ClockComparison {
    Address clock = 0;
    std::optional<Address> minus = {};
    Relation relation = Relation::AtMost;
    Datum bound = 0;
};

/// What a guard can do where the premise holds. If something in it could not be followed, several flags are set.
struct GuardCase {
    Premise premise = {};
    bool mayHold = false;  ///< provided that all of `clocks` do
    bool mayFail = false;  ///< whatever the clocks are
    bool mayFault = false; ///< a guard that is at fault also fails
    std::vector<ClockComparison> clocks = {};
};

struct ChannelCase {
    Premise premise;
    std::optional<Address> channel; ///< none if it cannot be used, as after a fault
};

/// What a statement does where the premise holds. The assignments are made all at once.
struct UpdateCase {
    Premise premise = {};
    std::vector<std::pair<Address, Operand>> assignments = {};
    std::map<Address, std::optional<Datum>> clocks = {}; ///< none: to an unknown value, or not at all
};

/// Splits code into cases, one for each path through it. All functions throw Interrupted.
class CaseSplitter {
public:
    /// What a shared cell, or one of the first member if that is of this type, can ever hold.
    using Domains = std::function<Values(Address cell, InstantiationId processType)>;

    /// For the code of one process type, or with none for a target. `map`, `domains` and `budget` must outlive it.
    CaseSplitter(const CellMap& map, std::optional<InstantiationId> processType, const Domains& domains,
                 Budget& budget);

    /// Gives the variables of the edge's `select` their values, for all that is split afterwards.
    void select(const EdgeCode& edge, std::uint32_t selection);
    /// The premises cover every state within the domains.
    std::vector<GuardCase> ofGuard(const Condition& condition);
    /// So do these.
    std::vector<ChannelCase> ofChannel(const Term& term);
    /// The premises cover every such state in which the statement is not at fault. Requires a process type.
    std::vector<UpdateCase> ofUpdate(const Term& term);
    /// Whether it has asked the domains. If not, its cases cover every state at all.
    bool usesDomains() const { return usesDomains_; }

private:
    class Run;

    /// Calls `follow` once for each path. Returns false if they are too many, or one is too long.
    bool forEachPath(const std::function<void(Run&)>& follow);
    static GuardCase caseOf(const Condition& condition, Run& run);
    UpdateCase anyOutcomeOf(const Term& update) const;

    const CellMap& map_;
    std::optional<InstantiationId> processType_;
    const Domains& domains_;
    Budget& budget_;
    std::map<Address, Operand> selected_;
    bool usesDomains_ = false;
};

} // namespace slotwise
