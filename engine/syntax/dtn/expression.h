#pragma once

#include "engine/syntax/language/problem.h"

#include <span>
#include <vector>

namespace slotwise {

enum class Operator : std::uint8_t {
    None,
    Less,
    AtMost,
    Equal,
    AtLeast,
    Greater,
    Unequal,
    Assign,
    Plus,
    Minus,
    Times,
    Divide,
};

/// One syntax tree serves every value in a model file: constraints, queries, lists, `a -> b` and coordinates.
/// Whoever reads a value checks that its shape makes sense there.
struct Expression {
    enum class Kind : std::uint8_t {
        Number,
        Name,
        Call,   ///< name(name)
        Member, ///< name.name
        Negative,
        Product,
        Sum,
        Comparison,
        Not,
        And,
        Or,
        Arrow,
        List,
    };

    Kind kind = Kind::Name;
    Span span;
    Operator before = Operator::None; ///< what joins this operand to the one before it
    std::vector<Expression> operands = {};

    /// The operands if this is a chain of `chain`, else the expression alone.
    std::span<const Expression> partsOf(Kind chain) const
    {
        return kind == chain ? std::span<const Expression>(operands) : std::span(this, 1);
    }
};

/// Parses the part `span` of `text`. Throws InputError.
Expression parseExpression(std::string_view text, Span span);

} // namespace slotwise
