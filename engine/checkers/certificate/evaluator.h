#pragma once

#include "engine/checkers/certificate/execution.h"

namespace slotwise::proof {

/// Splits states by what some code does on them. The parts may overlap, and may hold more than they should, but
/// they never hold less. All require that the actor's `self`, and each process that a target names, is a member.
/// They throw Interrupted.
class Evaluator : public StateAlgebra {
public:
    /// What a condition does on one part of a state.
    struct Judgement {
        enum class Data : std::uint8_t { Hold, Fail, AtFault };

        Data data = Data::AtFault;
        Differences clocks = {}; ///< where the data hold, these decide
    };

    struct Write {
        Ranges values;
        std::optional<Ranges::Value> change = {}; ///< if a number is added to the cell
    };

    /// What an update does on one part of a state.
    struct Effect {
        SymbolicState before;
        std::map<Address, Write> writes = {};
        std::map<Clock, std::optional<Datum>> settings = {}; ///< nothing: to any value, or not at all
    };

    /// Splits the paths of an update by whether what they write into a cell is wanted there.
    struct WriteFilter {
        const std::map<Address, Ranges>& wanted;
        bool keepsTheRest = false; ///< else those that write something else are left out
    };

    Evaluator(const GhostModel& given, const CubeProof& claimed, Budget& allowance);

    /// Visits parts that cover the state. If faults are unwanted, it may leave out those where the data do not
    /// hold. The bystanders that a count needs become members.
    void judge(const SymbolicState& state, const Actor& actor, const Condition& condition, Execution::Faults faults,
               const std::function<void(SymbolicState, const Judgement&)>& visit);
    /// The parts in which the condition holds.
    SymbolicStates passing(const SymbolicStates& states, const Actor& actor, const Condition& condition);
    /// Those in which it does not, or is at fault.
    SymbolicStates failing(const SymbolicStates& states, const Actor& actor, const Condition& condition);

    /// The channels that the actor's edge can name. A process's own is given as that of the first of its type.
    /// These three require an edge that sends or receives.
    std::set<Address> channelsOf(const SymbolicState& state, const Actor& actor);
    /// The parts in which it names this one.
    SymbolicStates onChannel(const SymbolicStates& states, const Actor& actor, Address channel);
    /// Those in which it names another, or is at fault.
    SymbolicStates offChannel(const SymbolicStates& states, const Actor& actor, Address channel);

    /// Visits each path on which the update of the actor's edge ends without a fault.
    void update(const SymbolicState& state, const Actor& actor, const WriteFilter& filter,
                const std::function<void(Effect&)>& visit);

    /// Whether some code had too many paths, and was taken to do anything. A search may then have seen more.
    bool hasGivenUp() const { return hasGivenUp_; }

private:
    bool forEachPath(const SymbolicState& state, const Actor& actor, Execution::Faults faults,
                     const std::function<void(Execution&)>& run);
    void forEachChannel(const SymbolicState& state, const Actor& actor, Execution::Faults faults,
                        const std::function<void(const Execution&, std::optional<Address>)>& visit);
    SymbolicStates withBystanders(SymbolicState state) const;
    std::optional<std::map<Address, Write>> writesOf(Execution& execution, const WriteFilter& filter) const;
    bool followUpdate(const SymbolicState& state, const Actor& actor, const WriteFilter& filter,
                      std::vector<Effect>& effects);
    void giveUpAStatement(const SymbolicState& state, const Actor& actor, const WriteFilter& filter);

    std::int64_t largestCube_ = 4;    ///< no more bystanders than this can matter to a cube
    std::set<const Term*> intricate_; ///< the guards and statements that have had too many paths
    bool hasGivenUp_ = false;
};

} // namespace slotwise::proof
