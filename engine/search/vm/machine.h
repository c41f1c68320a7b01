#pragma once

#include "engine/base/budget.h"
#include "engine/model/population.h"

namespace slotwise {

/// Runs the terms of a general network for the searches. Each is compiled once, to the instructions of a stack
/// machine.
class Machine {
public:
    /// A compiled term.
    struct Code {
        std::uint32_t entry = 0; ///< 0 for a plain number
        Datum number = 0;
    };

    struct ClockSetting {
        Address clock = 0;
        Datum value = 0;
    };

    /// Where a term runs. The cells begin with the population's, and go on with each process's location.
    struct Context {
        Datum* cells = nullptr;
        std::optional<ProcessId> self = {};
        std::optional<ProcessId> peer = {};
    };

    /// Both must outlive it. Term::Op::Time yields `timeAddress`.
    Machine(const Population& population, Address timeAddress, Budget& budget);

    Code compile(const Term& term);

    /// Nothing on a fault.
    std::optional<Datum> run(Code code, const Context& context)
    {
        return code.entry == 0 ? code.number : execute(code.entry, context);
    }
    /// Of the last run that had one.
    Message fault() const;
    /// They pile up until the caller clears them.
    std::vector<ClockSetting>& clockSettings() { return clockSettings_; }

private:
    enum class Op : std::uint8_t {
        Push,
        PushOwn,
        LoadGlobal,
        LoadOwn,
        Load,
        Offset,
        Index,
        Self,
        Peer,
        Count,
        At,
        Enter,
        Leave,
        Unary,
        Binary,
        BinaryWith,
        Truth,
        Same,
        Store,
        Modify,
        Increment,
        Copy,
        Clear,
        SetClock,
        Spread,
        Pass,
        Set,
        Pop,
        Jump,
        JumpIfZero,
        AndJump,
        OrJump,
        Loop,
        Next,
        Call,
        Return,
        NoResult,
        Try,
        EndTry,
        Stop,
    };

    struct Instruction {
        Op op = Op::Stop;
        Term::Op operation = Term::Op::Add;
        Datum a = 0;
        Datum b = 0;
        Datum c = 0;
    };

    struct Fault {
        enum class Kind : std::uint8_t { Range, Index, Arithmetic, Clock, NoResult };

        Kind kind = Kind::Range;
        Address address = 0;
        std::int64_t value = 0;
        Range range = {};
    };

    // In compiler.cpp.
    std::size_t add(Instruction instruction);
    void land(std::size_t jump);
    void addTerm(const Term& term);
    void addLoad(const Term& place);
    void addChain(const Term& term);
    void addLoop(const Term& term);
    void addQuantifier(const Term& term);
    void addCall(const Term& term);

    std::optional<Datum> execute(std::uint32_t entry, const Context& context);
    bool calculate(Term::Op operation, Datum& left, Datum right);
    bool store(Datum* cells, Address address, Datum& value);
    bool change(const Instruction& instruction, Datum* cells, Datum*& top);
    bool fail(const Fault& fault);

    const Population& population_;
    Address timeAddress_;
    Budget& budget_;
    std::vector<Range> ranges_; ///< by address; a boolean's is empty, for any value fits it
    std::vector<Instruction> instructions_{1};
    std::vector<std::uint32_t> functions_; ///< their entries
    std::vector<Datum> stack_;
    std::size_t stackNeeded_ = 8;
    std::vector<std::pair<const Instruction*, Datum*>> calls_;
    std::pair<const Instruction*, Datum*> handler_; ///< within a Term::Op::Faults: where to go on, and its result
    std::vector<ClockSetting> clockSettings_;
    Fault fault_;
};

} // namespace slotwise
