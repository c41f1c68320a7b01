#pragma once

#include "engine/checkers/certificate/execution.h"

namespace slotwise::proof {

/// Splits pieces by what some code does on them. The parts may overlap, and may hold more than they should, but
/// they never hold less. All throw Interrupted.
class Evaluator : public StateAlgebra {
public:
    struct Judgement {
        enum class Data : std::uint8_t { Hold, Fail, AtFault };

        Data data = Data::AtFault;
        Differences clocks = {}; ///< where the data hold, these decide
    };

    struct Write {
        Ranges values;
        std::optional<Ranges::Value> change = {}; ///< if a number is added to the cell
    };

    struct Effect {
        SymbolicState before;
        std::map<Address, Write> writes = {};
        std::map<Clock, std::optional<Datum>> settings = {}; ///< nothing: to any value, or not at all
    };

    /// Splits the ways of an update by whether what they write into a cell is wanted there.
    struct WriteFilter {
        const std::map<Address, Ranges>& wanted;
        bool keepsTheRest = false; ///< else those that write something else are left out
    };

    Evaluator(const GhostModel& given, const CubeProof& claimed, Budget& allowance);

    void judge(const SymbolicState& state, const Actor& actor, const Condition& condition, Execution::Faults faults,
               const std::function<void(SymbolicState, const Judgement&)>& visit);
    SymbolicStates passing(const SymbolicStates& states, const Actor& actor, const Condition& condition);
    /// Or at fault.
    SymbolicStates failing(const SymbolicStates& states, const Actor& actor, const Condition& condition);

    /// Those that the actor's edge can name. A process's own is given as that of the first of its sort.
    std::set<Address> channelsOf(const SymbolicState& state, const Actor& actor);
    SymbolicStates onChannel(const SymbolicStates& states, const Actor& actor, Address channel);
    /// Where it names another, or is at fault.
    SymbolicStates offChannel(const SymbolicStates& states, const Actor& actor, Address channel);

    /// Each way in which the actor's update ends without a fault.
    void update(const SymbolicState& state, const Actor& actor, const WriteFilter& filter,
                const std::function<void(Effect&)>& visit);

    /// Whether some code had too many ways, and was taken to do anything. A search may then have seen more.
    bool hasGivenUp() const { return hasGivenUp_; }

private:
    bool forEachPath(const SymbolicState& state, const Actor& actor, Execution::Faults faults,
                     const std::function<void(Execution&)>& run);
    void forEachChannel(const SymbolicState& state, const Actor& actor, Execution::Faults faults,
                        const std::function<void(const Execution&, std::optional<Address>)>& visit);
    SymbolicStates withBystanders(SymbolicState state) const;
    bool followUpdate(const SymbolicState& state, const Actor& actor, const WriteFilter& filter,
                      std::vector<Effect>& effects);
    void giveUpAStatement(const SymbolicState& state, const Actor& actor, const WriteFilter& filter);

    std::int64_t largestCube_ = 4;    ///< no more bystanders than this can matter to a cube
    std::set<const Term*> intricate_; ///< the guards and statements that have had too many ways
    bool hasGivenUp_ = false;
};

} // namespace slotwise::proof
