#include "engine/syntax/language/syntax.h"

#include "engine/base/assertion.h"

#include <algorithm>

namespace slotwise {
namespace {

/// For each kind that has a certain part, where it stands.
using Positions = std::initializer_list<std::pair<Syntax::Kind, std::size_t>>;

std::span<const Syntax> partsFrom(const Syntax& syntax, Positions positions)
{
    const auto* position = std::ranges::find(positions, syntax.kind, &Positions::value_type::first);
    ASSERT(position != positions.end() && position->second <= syntax.parts.size());
    return std::span(syntax.parts).subspan(position->second);
}

const Syntax& partAt(const Syntax& syntax, Positions positions)
{
    const std::span<const Syntax> parts = partsFrom(syntax, positions);
    ASSERT(!parts.empty());
    return parts.front();
}

} // namespace

const Syntax& Syntax::operand() const
{
    return partAt(*this, {{Kind::Prefix, 0}, {Kind::Postfix, 0}});
}

const Syntax& Syntax::left() const
{
    return partAt(*this, {{Kind::Binary, 0}});
}

const Syntax& Syntax::right() const
{
    return partAt(*this, {{Kind::Binary, 1}});
}

const Syntax& Syntax::place() const
{
    return partAt(*this, {{Kind::Assignment, 0}});
}

const Syntax& Syntax::value() const
{
    return partAt(*this, {{Kind::Assignment, 1}, {Kind::Return, 0}});
}

const Syntax& Syntax::condition() const
{
    return partAt(*this,
                  {{Kind::Conditional, 0}, {Kind::If, 0}, {Kind::While, 0}, {Kind::DoWhile, 0}, {Kind::For, 1}});
}

const Syntax& Syntax::then() const
{
    return partAt(*this, {{Kind::Conditional, 1}, {Kind::If, 1}});
}

const Syntax& Syntax::otherwise() const
{
    return partAt(*this, {{Kind::Conditional, 2}, {Kind::If, 2}});
}

const Syntax& Syntax::callee() const
{
    return partAt(*this, {{Kind::Call, 0}});
}

std::span<const Syntax> Syntax::arguments() const
{
    return partsFrom(*this, {{Kind::Call, 1}});
}

const Syntax& Syntax::array() const
{
    return partAt(*this, {{Kind::Index, 0}});
}

const Syntax& Syntax::index() const
{
    return partAt(*this, {{Kind::Index, 1}});
}

const Syntax& Syntax::record() const
{
    return partAt(*this, {{Kind::Member, 0}});
}

const Syntax& Syntax::field() const
{
    return partAt(*this, {{Kind::Member, 1}});
}

const Syntax& Syntax::binder() const
{
    return partAt(*this, {{Kind::Quantifier, 0}, {Kind::ForEach, 0}});
}

const Syntax& Syntax::body() const
{
    return partAt(*this, {{Kind::Quantifier, 1},
                          {Kind::ForEach, 1},
                          {Kind::While, 1},
                          {Kind::DoWhile, 1},
                          {Kind::Function, 2},
                          {Kind::For, 3}});
}

const Syntax& Syntax::start() const
{
    return partAt(*this, {{Kind::For, 0}});
}

const Syntax& Syntax::step() const
{
    return partAt(*this, {{Kind::For, 2}});
}

const Syntax& Syntax::name() const
{
    return partAt(*this, {{Kind::Binder, 0}, {Kind::Declarator, 0}, {Kind::Instance, 0}, {Kind::Function, 1}});
}

const Syntax& Syntax::type() const
{
    return partAt(*this, {{Kind::Variables, 0}, {Kind::Typedef, 0}, {Kind::Function, 0}, {Kind::Binder, 1}});
}

const Syntax& Syntax::initialiser() const
{
    return partAt(*this, {{Kind::Declarator, 1}});
}

std::span<const Syntax> Syntax::dimensions() const
{
    return partsFrom(*this, {{Kind::Declarator, 2}});
}

std::span<const Syntax> Syntax::declarators() const
{
    return partsFrom(*this, {{Kind::Variables, 1}, {Kind::Typedef, 1}});
}

const Syntax& Syntax::declarator() const
{
    ASSERT(declarators().size() == 1);
    return declarators().front();
}

std::span<const Syntax> Syntax::parameters() const
{
    return partsFrom(*this, {{Kind::Instance, 2}, {Kind::Function, 3}});
}

const Syntax& Syntax::call() const
{
    return partAt(*this, {{Kind::Instance, 1}});
}

} // namespace slotwise
