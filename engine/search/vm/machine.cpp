// Runs compiled terms. It must agree with the interpreter in each value and each fault. The two share no code on
// purpose: the checkers use the interpreter, and so a mistake here cannot confirm itself.

#include "engine/search/vm/machine.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace slotwise {
namespace {

/// Past 32 bits where there is no result.
std::int64_t seldomUsed(Term::Op operation, std::int64_t left, std::int64_t right)
{
    using enum Term::Op;
    constexpr std::int64_t none = std::numeric_limits<std::int64_t>::max();
    if (operation == ShiftLeft || operation == ShiftRight) {
        if (right < 0 || right > 31)
            return none;
        return operation == ShiftLeft ? left << right : left >> right;
    }
    if (operation == Divide || operation == Remainder) {
        if (right == 0)
            return none;
        return operation == Divide ? left / right : left % right;
    }
    // Past 64 factors only 0, 1 and -1 still fit, and for those only the parity counts.
    std::int64_t power = right < 0 ? none : 1;
    for (std::int64_t factors = right > 64 ? 64 + right % 2 : right; factors > 0 && Range::widest().contains(power);
         --factors)
        power *= left;
    return power;
}

} // namespace

bool Machine::fail(const Fault& fault)
{
    fault_ = fault;
    return false;
}

Message Machine::fault() const
{
    const auto [kind, address, value, range] = fault_;
    if (kind == Fault::Kind::Arithmetic)
        return value == 0 ? Message::tr("This divides by zero.")
                          : Message::tr("The result of an operation with %1 is no 32-bit integer.").arg(value);
    if (kind == Fault::Kind::NoResult)
        return Message::tr("'%1' ends without returning a value.")
            .arg(population_.model().program.functions[address].name);
    if (kind == Fault::Kind::Index)
        return Message::tr("The index %1 lies outside [%2,%3], in '%4'.")
            .arg(value)
            .arg(range.low)
            .arg(range.high)
            .arg(population_.nameOfArray(address));
    return (kind == Fault::Kind::Clock ? Message::tr("The clock '%1' cannot be set to %2.")
                                       : Message::tr("'%1' would be %2, outside its range [%3,%4]."))
        .arg(population_.nameOfCell(address))
        .arg(value)
        .arg(range.low)
        .arg(range.high);
}

[[gnu::always_inline]] inline bool Machine::calculate(Term::Op operation, Datum& left, Datum right)
{
    using enum Term::Op;
    std::int64_t result = left;
    // clang-format off
    switch (operation) {
    case Equal: result = left == right; break;
    case Unequal: result = left != right; break;
    case Less: result = left < right; break;
    case AtMost: result = left <= right; break;
    case AtLeast: result = left >= right; break;
    case Greater: result = left > right; break;
    case Not: result = left == 0; break;
    case Negate: result = -result; break;
    case Add: result += right; break;
    case Subtract: result -= right; break;
    case Multiply: result *= right; break;
    case BitAnd: result = left & right; break;
    case BitOr: result = left | right; break;
    case BitXor: result = left ^ right; break;
    case Minimum: result = std::min(left, right); break;
    case Maximum: result = std::max(left, right); break;
    default: result = seldomUsed(operation, left, right);
    }
    // clang-format on
    left = static_cast<Datum>(result);
    return left == result || fail({.kind = Fault::Kind::Arithmetic, .value = right});
}

inline bool Machine::store(Datum* cells, Address address, Datum& value)
{
    const Range range = ranges_[address];
    if (range.low > range.high)
        value = value != 0;
    else if (!range.contains(value))
        return fail({.kind = Fault::Kind::Range, .address = address, .value = value, .range = range});
    cells[address] = value;
    return true;
}

bool Machine::change(const Instruction& instruction, Datum* cells, Datum*& top)
{
    if (instruction.op == Op::Pass) {
        for (Address i = instruction.b; i-- > 0; --top)
            if (!store(cells, instruction.a + i, *top))
                return false;
        return true;
    }
    const Datum given = instruction.op == Op::Increment || instruction.op == Op::Clear ? instruction.a : *top--;
    const Address address = *top;
    Datum value = cells[address];
    switch (instruction.op) {
    case Op::Store:
        return store(cells, address, *top = given);
    case Op::Modify:
        return calculate(instruction.operation, *top = value, given) && store(cells, address, *top);
    case Op::Increment:
        *top = value;
        return calculate(Term::Op::Add, value, given) && store(cells, address, value);
    case Op::Copy:
        for (Address i = 0; i < instruction.a; ++i) {
            value = cells[given + i];
            if (!store(cells, address + i, value))
                return false;
        }
        return true;
    case Op::Clear:
        std::fill_n(cells + address, given, 0);
        return true;
    default:
        if (given < 0 || given > maxConstant)
            return fail({.kind = Fault::Kind::Clock, .address = address, .value = given});
        clockSettings_.push_back({address, *top = given});
        return true;
    }
}

std::optional<Datum> Machine::execute(std::uint32_t entry, const Context& context)
{
    Datum* const cells = context.cells;
    const Datum* const locations = cells + population_.cellCount();
    Datum self = context.self ? static_cast<Datum>(*context.self + 1) : 0;
    const auto baseOf = [this](Datum process) { return process == 0 ? 0 : population_.baseOf(process - 1); };
    Address base = baseOf(self);
    Datum* top = stack_.data();
    calls_.clear();
    handler_ = {};
    for (const Instruction* next = &instructions_[entry];;) {
        const Instruction& at = *next++;
        const auto jumpIf = [&](bool jumps) { next = jumps ? &instructions_[at.c] : next; };
        bool fine = true;
        // clang-format off
        switch (at.op) {
        case Op::Stop: return *top;
        case Op::Push: *++top = at.a; break;
        case Op::PushOwn: *++top = base + at.a; break;
        case Op::LoadGlobal: *++top = cells[at.a]; break;
        case Op::LoadOwn: *++top = cells[base + at.a]; break;
        case Op::Load: *top = cells[*top]; break;
        case Op::Offset: *top += at.a; break;
        case Op::Self: *++top = self; break;
        case Op::Peer: *++top = context.peer ? static_cast<Datum>(*context.peer + 1) : 0; break;
        case Op::At: *top = locations[*top - 1] == at.a; break;
        case Op::Enter: std::swap(self, *top); base = baseOf(self); break;
        case Op::Leave: --top; self = std::exchange(top[0], top[1]); base = baseOf(self); break;
        case Op::Unary: case Op::BinaryWith: fine = calculate(at.operation, *top, at.op == Op::Unary ? *top : at.a); break;
        case Op::Binary: --top; fine = calculate(at.operation, top[0], top[1]); break;
        case Op::Truth: *top = *top != 0; break;
        case Op::Same: --top; *top = std::equal(cells + top[0], cells + top[0] + at.a, cells + top[1]); break;
        case Op::Spread: top = std::copy_n(cells + *top, at.a, top) - 1; break;
        case Op::Set: cells[at.a] = at.b; break;
        case Op::Pop: --top; break;
        case Op::Jump: jumpIf(true); break;
        case Op::JumpIfZero: jumpIf(*top-- == 0); break;
        case Op::AndJump: jumpIf(*top == 0); top -= *top == 0 ? 0 : 1; break;
        case Op::OrJump: jumpIf(*top != 0); top -= *top != 0 ? 0 : 1; break;
        case Op::Loop: budget_.spend(); --top; jumpIf(true); break;
        case Op::Next: budget_.spend(); jumpIf(cells[at.a] < at.b); cells[at.a] += cells[at.a] < at.b ? 1 : 0; break;
        case Op::Call: budget_.spend(); calls_.emplace_back(next, top + 1); jumpIf(true); break;
        case Op::NoResult: fine = fail({.kind = Fault::Kind::NoResult, .address = at.a}); break;
        case Op::Try: handler_ = {&instructions_[at.c], top + 1}; break;
        case Op::EndTry: handler_ = {}; *top = 0; break;
        // clang-format on
        case Op::Return:
            *calls_.back().second = *top;
            std::tie(next, top) = calls_.back();
            calls_.pop_back();
            break;
        case Op::Index:
            --top;
            fine = (top[1] >= at.b && top[1] <= at.c) ||
                   fail({.kind = Fault::Kind::Index, .address = top[0], .value = top[1], .range = {at.b, at.c}});
            *top += fine ? (top[1] - at.b) * at.a : 0;
            break;
        case Op::Count:
            *++top = static_cast<Datum>(std::count(locations, locations + population_.size(), at.a)) -
                     (self != 0 && locations[self - 1] == at.a ? 1 : 0);
            break;
        default:
            fine = change(at, cells, top);
        }
        if (fine) [[likely]]
            continue;
        if (!handler_.first)
            return std::nullopt;
        std::tie(next, top) = std::exchange(handler_, {});
        calls_.clear();
        *top = 1;
    }
}

} // namespace slotwise
