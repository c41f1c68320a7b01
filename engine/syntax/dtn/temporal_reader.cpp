#include "engine/syntax/dtn/temporal_reader.h"

#include "engine/syntax/language/lexemes.h"
#include "engine/syntax/language/names.h"

#include <algorithm>
#include <span>

namespace slotwise {
namespace {

Temporal applied(Temporal::Kind kind, std::vector<Temporal> operands, Interval interval = {})
{
    return {.kind = kind, .operands = std::move(operands), .interval = interval};
}

Temporal denied(Temporal formula)
{
    return applied(Temporal::Kind::Not, {std::move(formula)});
}

/// From the loosest: `imply`, `||`, `&&`, `U`, and then `!`, `F` and `G`.
class TemporalReader {
public:
    TemporalReader(std::string_view text, Span span, FormulaReader& parts)
        : lexemes_(lexemesOf(text, span, Script::Foreign)), parts_(parts)
    {}

    Temporal whole()
    {
        Temporal formula = implication(0);
        if (next().kind != Lexeme::Kind::End)
            throw InputError(next().span, Message::tr("Did not expect '%1' here.").arg(excerpt(next().text)));
        return formula;
    }

private:
    const Lexeme& next(std::size_t ahead = 0) const { return lexemes_[std::min(at_ + ahead, lexemes_.size() - 1)]; }

    /// A word before a dot is the name of a process.
    bool accept(std::initializer_list<std::string_view> spellings)
    {
        const bool found = next(1).text != "." && std::ranges::count(spellings, next().text) > 0;
        at_ += found ? 1 : 0;
        return found;
    }

    Temporal implication(int depth)
    {
        Temporal left = chain(Temporal::Kind::Or, depth);
        if (!accept({"imply", "->", "→"}))
            return left;
        return applied(Temporal::Kind::Or, {denied(std::move(left)), implication(depth + 1)});
    }

    Temporal chain(Temporal::Kind kind, int depth)
    {
        std::vector<Temporal> parts;
        for (bool goesOn = true; goesOn;
             goesOn = kind == Temporal::Kind::Or ? accept({"||", "or"}) : accept({"&&", "and"}))
            parts.push_back(kind == Temporal::Kind::Or ? chain(Temporal::Kind::And, depth) : until(depth));
        return parts.size() == 1 ? std::move(parts[0]) : applied(kind, std::move(parts));
    }

    Temporal until(int depth)
    {
        Temporal left = unary(depth);
        if (!accept({"U"}))
            return left;
        const Interval when = interval();
        return applied(Temporal::Kind::Until, {std::move(left), until(depth + 1)}, when);
    }

    Temporal unary(int depth)
    {
        if (depth > maxNesting)
            throw InputError(next().span,
                             Message::tr("This is nested deeper than the limit of %1.").arg(maxNesting));
        if (accept({"!", "not"}))
            return denied(unary(depth + 1));
        if (const bool isAlways = next().text == "G"; accept({"F", "G"})) {
            const Interval when = interval();
            Temporal body = unary(depth + 1);
            Temporal eventually =
                applied(Temporal::Kind::Until, {{}, isAlways ? denied(std::move(body)) : std::move(body)}, when);
            return isAlways ? denied(std::move(eventually)) : eventually;
        }
        if (const bool isTrue = next().text == "true"; accept({"true", "false"}))
            return isTrue ? Temporal() : denied({});
        if (!accept({"("}))
            return event();
        Temporal inner = implication(depth + 1);
        if (!accept({")"}))
            throw InputError(next().span, Message::tr("A closing ')' is missing here."));
        return inner;
    }

    /// How far ahead the first of `signs` stands outside of parentheses, from `ahead` on; else the end.
    std::size_t distanceTo(std::initializer_list<std::string_view> signs, std::size_t ahead) const
    {
        for (int depth = 0; next(ahead).kind != Lexeme::Kind::End &&
                            (depth > 0 || std::ranges::count(signs, next(ahead).text) == 0);
             ++ahead)
            depth += next(ahead).text == "(" ? 1 : next(ahead).text == ")" ? -1 : 0;
        return ahead;
    }

    Temporal event()
    {
        const std::size_t dot = next(1).text == "(" ? distanceTo({")"}, 2) + 1 : 1;
        if (next().kind != Lexeme::Kind::Word || next(dot).text != "." || next(dot + 1).kind != Lexeme::Kind::Word)
            throw InputError(next().span,
                             Message::tr("Expected an event such as P1.ask here, or one of ! F G and ("));
        const Span span{next().span.begin, next(dot + 1).span.end};
        at_ += dot + 2;
        return {.kind = Temporal::Kind::Event, .event = parts_.event({.span = span})};
    }

    Interval interval()
    {
        // In a formula in parentheses, an operator comes before any comma.
        const std::size_t comma = next().text == "[" || next().text == "(" ? distanceTo({",", ")", "]"}, 1) : 0;
        const auto inside = std::span(lexemes_).subspan(at_, comma);
        if (next().text != "[" &&
            (next(comma).text != "," || comma == 0 || std::ranges::any_of(inside, [](const Lexeme& each) {
                 return each.text == "F" || each.text == "G" || each.text == "U";
             })))
            return {};
        const std::size_t close = distanceTo({")", "]"}, comma + 1);
        if (next(comma).text != "," || next(close).kind == Lexeme::Kind::End)
            throw InputError(next().span, Message::tr("An interval is like [0,5], (2,7] or [3,inf)."));
        const auto between = [&](std::size_t from, std::size_t to) {
            return parts_.constant({next(from).span.end, next(to).span.begin});
        };
        const bool isUnbounded =
            close == comma + 2 && (next(comma + 1).text == "inf" || next(comma + 1).text == "∞");
        const Interval when{.low = between(0, comma),
                            .isOpenBelow = next().text == "(",
                            .high = isUnbounded ? std::nullopt : std::optional(between(comma, close)),
                            .isOpenAbove = isUnbounded || next(close).text == ")"};
        const Span span{next().span.begin, next(close).span.end};
        if (when.low < 0)
            throw InputError(span, Message::tr("A time cannot be negative."));
        if (when.high && *when.high <= when.low)
            throw InputError(
                span, Message::tr("This interval must end later than it begins. MITL has no single points."));
        at_ += close + 1;
        return when;
    }

    std::vector<Lexeme> lexemes_;
    FormulaReader& parts_;
    std::size_t at_ = 0;
};

} // namespace

Temporal readTemporal(std::string_view text, Span span, FormulaReader& parts)
{
    return TemporalReader(text, span, parts).whole();
}

} // namespace slotwise
