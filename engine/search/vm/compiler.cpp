// Compiles terms to the instructions of the Machine. The code of each term leaves exactly one value on the stack.
// No function is recursive, so parameters have fixed cells, and the stack has a size that is known beforehand.

#include "engine/base/assertion.h"
#include "engine/search/vm/machine.h"

namespace slotwise {

Machine::Machine(const Population& population, Address timeAddress, Budget& budget)
    : population_(population), timeAddress_(timeAddress), budget_(budget)
{
    const Program& program = population.model().program;
    const auto addRanges = [this](const Storage& storage) {
        for (const Storage::Cell& cell : storage.cells)
            ranges_.push_back(cell.kind == Type::Kind::Boolean ? Range{1, 0} : cell.range);
    };
    addRanges(program.global);
    for (ProcessId process = 0; process < population.size(); ++process)
        addRanges(population.codeOf(process).own);
    for (const Function& function : program.functions) {
        functions_.push_back(static_cast<std::uint32_t>(instructions_.size()));
        addTerm(function.body);
        add({.op = function.result.kind == Type::Kind::Void ? Op::Return : Op::NoResult,
             .a = static_cast<Datum>(functions_.size() - 1)});
    }
}

Machine::Code Machine::compile(const Term& term)
{
    if (term.isNumber() || (term.op == Term::Op::Sequence && term.operands.empty()))
        return {.number = term.value};
    const auto entry = static_cast<std::uint32_t>(instructions_.size());
    addTerm(term);
    add({.op = Op::Stop});
    // No function is recursive, so the stack never holds more than all instructions together push.
    stack_.resize(instructions_.size() + stackNeeded_);
    return {.entry = entry};
}

std::size_t Machine::add(Instruction instruction)
{
    budget_.spend();
    instructions_.push_back(instruction);
    return instructions_.size() - 1;
}

void Machine::land(std::size_t jump)
{
    instructions_[jump].c = static_cast<Datum>(instructions_.size());
}

void Machine::addLoad(const Term& place)
{
    if (place.isNumber() || place.op == Term::Op::Own) {
        add({.op = place.isNumber() ? Op::LoadGlobal : Op::LoadOwn, .a = place.value});
        return;
    }
    addTerm(place);
    add({.op = Op::Load});
}

void Machine::addChain(const Term& term)
{
    using enum Term::Op;
    if (term.operands.empty())
        add({.op = Op::Push});
    Op between = Op::Pop;
    if (term.op != Sequence)
        between = term.op == And ? Op::AndJump : Op::OrJump;
    std::vector<std::size_t> exits;
    for (const Term& operand : term.operands) {
        if (&operand != term.operands.data())
            exits.push_back(add({.op = between}));
        addTerm(operand);
    }
    for (const std::size_t exit : exits)
        land(exit);
    if (term.op != Sequence)
        add({.op = Op::Truth});
}

void Machine::addLoop(const Term& term)
{
    const std::optional<std::size_t> intoBody =
        term.op == Term::Op::DoWhile ? std::optional(add({.op = Op::Jump})) : std::nullopt;
    const auto start = static_cast<Datum>(instructions_.size());
    addTerm(term.operands[0]);
    const std::size_t exit = add({.op = Op::JumpIfZero});
    if (intoBody)
        land(*intoBody);
    addTerm(term.operands[1]);
    add({.op = Op::Loop, .c = start});
    land(exit);
    add({.op = Op::Push});
}

void Machine::addQuantifier(const Term& term)
{
    using enum Term::Op;
    const Term& lowest = term.operands[0];
    const Term& highest = term.operands[1];
    const Term& body = term.operands[2];
    static const std::map<Term::Op, Op> afterBody{
        {Sum, Op::Binary}, {Each, Op::Pop}, {Forall, Op::AndJump}, {Exists, Op::OrJump}};
    add({.op = Op::Set, .a = term.value, .b = lowest.value});
    if (term.op == Sum)
        add({.op = Op::Push});
    const auto start = static_cast<Datum>(instructions_.size());
    addTerm(body);
    const std::size_t exit = add({.op = afterBody.at(term.op)});
    add({.op = Op::Next, .a = term.value, .b = highest.value, .c = start});
    if (term.op == Sum)
        return;
    add({.op = Op::Push, .a = term.op == Forall ? 1 : 0});
    land(exit);
    add({.op = Op::Truth});
}

/// All arguments wait on the stack, for one of them may call this very function.
void Machine::addCall(const Term& term)
{
    const std::vector<Function::Parameter>& parameters =
        population_.model().program.functions[term.value].parameters;
    const auto cellsOf = [](const Function::Parameter& parameter) {
        return parameter.isReference ? 1 : parameter.type.size;
    };
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        addTerm(term.operands[i]);
        if (parameters[i].isReference || !parameters[i].type.isAggregate())
            continue;
        add({.op = Op::Spread, .a = cellsOf(parameters[i])});
        stackNeeded_ += static_cast<std::size_t>(cellsOf(parameters[i]));
    }
    for (std::size_t i = parameters.size(); i-- > 0;)
        add({.op = Op::Pass, .a = parameters[i].first, .b = cellsOf(parameters[i])});
    add({.op = Op::Call, .c = static_cast<Datum>(functions_[term.value])});
}

void Machine::addTerm(const Term& term)
{
    using enum Term::Op;
    const std::vector<Term>& operands = term.operands;
    const auto afterOperands = [&](Op op, std::size_t count) {
        for (std::size_t i = 0; i < count; ++i)
            addTerm(operands[i]);
        return add({.op = op,
                    .operation = term.op == Modify ? static_cast<Term::Op>(term.value) : term.op,
                    .a = term.value});
    };
    static const std::map<Term::Op, Op> direct{
        {Number, Op::Push},         {Own, Op::PushOwn}, {Field, Op::Offset}, {Self, Op::Self},
        {Peer, Op::Peer},           {Count, Op::Count}, {At, Op::At},        {Negate, Op::Unary},
        {Not, Op::Unary},           {Same, Op::Same},   {Store, Op::Store},  {Modify, Op::Modify},
        {Increment, Op::Increment}, {Copy, Op::Copy},   {Clear, Op::Clear},  {SetClock, Op::SetClock},
        {Return, Op::Return}};
    if (const auto found = direct.find(term.op); found != direct.end()) {
        afterOperands(found->second, operands.size());
    } else if (term.op == Time || term.op == Instance) {
        add({.op = Op::Push,
             .a = term.op == Time ? timeAddress_
                                  : static_cast<Datum>(population_.processOf(term.value).value() + 1)});
    } else if (term.op == Load) {
        addLoad(operands[0]);
    } else if (term.op == Index) {
        Instruction& index = instructions_[afterOperands(Op::Index, 2)];
        index.b = operands[2].value;
        index.c = operands[3].value;
    } else if (term.op == Within) {
        afterOperands(Op::Enter, 1);
        addTerm(operands[1]);
        add({.op = Op::Leave});
    } else if (term.op <= Unequal && operands[1].isNumber()) {
        instructions_[afterOperands(Op::BinaryWith, 1)].a = operands[1].value;
    } else if (term.op <= Unequal) {
        afterOperands(Op::Binary, 2);
    } else if (term.op == Choose) {
        const std::size_t otherwise = afterOperands(Op::JumpIfZero, 1);
        addTerm(operands[1]);
        const std::size_t done = add({.op = Op::Jump});
        land(otherwise);
        addTerm(operands[2]);
        land(done);
    } else if (term.op == And || term.op == Or || term.op == Sequence) {
        addChain(term);
    } else if (term.op <= Each) {
        addQuantifier(term);
    } else if (term.op == Faults) {
        const std::size_t attempt = add({.op = Op::Try});
        afterOperands(Op::EndTry, 1);
        land(attempt);
    } else if (term.op == Call) {
        addCall(term);
    } else {
        ASSERT(term.op == While || term.op == DoWhile);
        addLoop(term);
    }
}

} // namespace slotwise
