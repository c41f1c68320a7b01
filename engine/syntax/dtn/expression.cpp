#include "engine/syntax/dtn/expression.h"

#include "engine/syntax/language/lexical.h"

#include <algorithm>
#include <utility>

namespace slotwise {
namespace grammar {
namespace {

using Kind = Expression::Kind;

/// Finished operands wait on a stack. The grammar never backtracks over one, so a rule's operands are those on top
/// that begin inside its match.
struct Builder : Cursor {
    std::vector<Expression> stack = {};
    std::vector<Operator> operators = {};
    int depth = 0;
};

Message expectedOperand(std::string_view found)
{
    return found.empty() ? Message::tr("A name or a number is missing here.")
                         : Message::tr("Expected a name or a number, but found '%1'.").arg(found);
}

Message expectedParenthesis(std::string_view found)
{
    return found.empty() ? Message::tr("A closing ')' is missing here.")
                         : Message::tr("Expected ')', but found '%1'.").arg(found);
}

Message expectedEnd(std::string_view found)
{
    return Message::tr("Did not expect '%1' here.").arg(found);
}

/// Ends the parse at what `Slip` matches, a mistake that people make, with `Describe(that text)`.
template <typename Slip, Message (*Describe)(std::string_view slip)>
struct Refuse {
    using rule_t = Refuse;
    using subs_t = empty_list;

    template <apply_mode, rewind_mode, template <typename...> class, template <typename...> class, typename In>
    static bool match(In& in, Builder& builder)
    {
        Input rest(in.current(), in.end(), "");
        if (!parse<Slip>(rest))
            return false;
        const Span slip{builder.offsetOf(in.current()), builder.offsetOf(rest.current())};
        throw InputError(slip, Describe(slip.in(builder.text)));
    }
};

Message swappedSigns(std::string_view slip)
{
    return Message::tr("Write '%2', not '%1'.").arg(slip).arg(std::string(slip.rbegin(), slip.rend()));
}

Message otherUnequal(std::string_view slip)
{
    return Message::tr("Write '%2', not '%1'.").arg(slip).arg("!=");
}

Message halfASign(std::string_view slip)
{
    return Message::tr("Write '%2', not '%1'.").arg(slip).arg(std::string(2, slip[0]));
}

Message commaForSemicolon(std::string_view)
{
    return Message::tr("Attributes are parted by ';', not by a comma.");
}

Message instanceInParentheses(std::string_view slip)
{
    std::string plain(slip);
    std::erase_if(plain, [](char c) { return c == '(' || c == ')' || c == ' '; });
    return Message::tr("Write '%2', not '%1'. Processes count from 1.").arg(excerpt(slip)).arg(excerpt(plain));
}

template <typename Rule>
struct Nested {
    using rule_t = Nested;
    using subs_t = type_list<Rule>;

    template <apply_mode A, rewind_mode M, template <typename...> class Action,
              template <typename...> class Control, typename In>
    static bool match(In& in, Builder& builder)
    {
        if (++builder.depth > maxNesting)
            throw InputError(builder.nextToken(in),
                             Message::tr("This is nested deeper than the limit of %1.").arg(maxNesting));
        const bool matched = Control<Rule>::template match<A, M, Action, Control>(in, builder);
        --builder.depth;
        return matched;
    }
};

template <char... Letters>
struct Keyword : seq<istring<Letters...>, not_at<NameTail>> {};

template <Operator, typename... Spellings>
struct Sign : sor<Spellings...> {};

template <Kind, typename... Rules>
struct Node : seq<Rules...> {};

template <typename Rule>
struct Operand : seq<Rule> {};

/// `Rule`, or several with `Joiner` between them.
template <Kind K, typename Joiner, typename Rule>
struct Chain : seq<Rule, star<Blanks, Joiner, Blanks, Rule>> {};

/// A chain whose joiners differ in meaning.
template <Kind K, typename Joiner, typename Rule>
struct SignedChain : seq<Rule, star<Blanks, Joiner, Blanks, Operand<Rule>>> {};

struct MinusSign : sor<seq<one<'-'>, not_at<one<'>'>>>, utf8::one<U'−'>> {};
struct AndSign : sor<two<'&'>, utf8::one<U'∧'>, Keyword<'a', 'n', 'd'>> {};
struct OrSign : sor<two<'|'>, utf8::one<U'∨'>, Keyword<'o', 'r'>> {};
struct ArrowSign : sor<string<'-', '>'>, utf8::one<U'→'>, Keyword<'i', 'm', 'p', 'l', 'y'>> {};
struct OperandStart : seq<Blanks, sor<NameTail, utf8::one<'(', '!', U'¬'>>> {};
// A location may be called "not", so the word negates only where an operand follows.
struct NotSign
    : sor<utf8::one<'!', U'¬'>,
          seq<Keyword<'n', 'o', 't'>, at<OperandStart>, not_at<Blanks, sor<AndSign, OrSign>, OperandStart>>> {};

struct RelationSign
    : sor<Refuse<seq<one<'='>, one<'<', '>'>>, swappedSigns>, Refuse<string<'<', '>'>, otherUnequal>,
          Sign<Operator::AtMost, string<'<', '='>, utf8::one<U'≤', U'⩽'>>,
          Sign<Operator::AtLeast, string<'>', '='>, utf8::one<U'≥', U'⩾'>>,
          Sign<Operator::Unequal, string<'!', '='>, utf8::one<U'≠'>>,
          Sign<Operator::Assign, string<':', '='>, utf8::one<U'←'>>, Sign<Operator::Equal, two<'='>, one<'='>>,
          Sign<Operator::Less, one<'<'>>, Sign<Operator::Greater, one<'>'>>> {};

struct List;
struct Name : Node<Kind::Name, Word> {};
struct NeededName : sor<Name, Fail<expectedOperand>> {};
struct Close : seq<Blanks, sor<one<')'>, Fail<expectedParenthesis>>> {};
struct Number : Node<Kind::Number, sor<seq<plus<digit>, opt<one<'.'>, star<digit>>>, seq<one<'.'>, plus<digit>>>> {
};
struct Call : Node<Kind::Call, at<Word, Blanks, one<'('>>, Name, Blanks, one<'('>, Blanks, NeededName, Close> {};
struct Member : Node<Kind::Member, at<Word, one<'.'>>, Name, one<'.'>, NeededName> {};
struct Group : seq<one<'('>, Blanks, Nested<List>, Close> {};
struct Factor;
struct Negative : Node<Kind::Negative, MinusSign, Blanks, Nested<Factor>> {};
struct Instance : seq<Word, one<'('>, Blanks, plus<digit>, Blanks, one<')'>, one<'.'>, Word> {};
struct Factor : sor<Number, Group, Negative, Refuse<Instance, instanceInParentheses>, Call, Member, NeededName> {};
struct Product
    : SignedChain<Kind::Product, sor<Sign<Operator::Times, one<'*'>>, Sign<Operator::Divide, one<'/'>>>, Factor> {};
struct Sum
    : SignedChain<Kind::Sum, sor<Sign<Operator::Plus, one<'+'>>, Sign<Operator::Minus, MinusSign>>, Product> {};
struct Comparison : SignedChain<Kind::Comparison, RelationSign, Sum> {};
struct Literal;
struct Not : Node<Kind::Not, NotSign, Blanks, Nested<Literal>> {};
struct Literal : sor<Not, Comparison> {};
struct And : Chain<Kind::And, AndSign, Literal> {};
struct Or : Chain<Kind::Or, OrSign, And> {};
struct Arrow : Chain<Kind::Arrow, ArrowSign, Or> {};
struct NextAttribute : seq<one<','>, at<Blanks, Word, Blanks, one<':'>, not_at<one<'='>>>> {};
struct Comma : sor<Refuse<NextAttribute, commaForSemicolon>, one<','>> {};
struct List : Chain<Kind::List, Comma, Arrow> {};
struct Whole : seq<Blanks, List, Blanks, opt<one<';'>, Blanks>,
                   sor<eof, Refuse<one<'&', '|'>, halfASign>, Fail<expectedEnd>>> {};

template <Kind K, bool FoldsOne>
struct Gather {
    template <typename Matched>
    static void apply(const Matched& matched, Builder& builder)
    {
        const Span span = builder.spanOf(matched);
        auto first = builder.stack.end();
        while (first != builder.stack.begin() && first[-1].span.begin >= span.begin)
            --first;
        if (FoldsOne && builder.stack.end() - first == 1)
            return;
        Expression node{.kind = K, .span = span, .before = Operator::None, .operands = {}};
        if (builder.stack.end() - first > 100'000) { // a copy would double the memory
            std::vector<Expression> below(std::move_iterator(builder.stack.begin()), std::move_iterator(first));
            builder.stack.erase(builder.stack.begin(), first);
            node.operands = std::exchange(builder.stack, std::move(below));
        } else {
            node.operands.assign(std::move_iterator(first), std::move_iterator(builder.stack.end()));
            builder.stack.erase(first, builder.stack.end());
        }
        builder.stack.push_back(std::move(node));
    }
};

// Overloads, unlike specializations, also match the rules that derive from these templates.
template <Kind K, typename... Rules>
Gather<K, false> actionFor(const Node<K, Rules...>*);
template <Kind K, typename Joiner, typename Rule>
Gather<K, true> actionFor(const Chain<K, Joiner, Rule>*);
template <Kind K, typename Joiner, typename Rule>
Gather<K, true> actionFor(const SignedChain<K, Joiner, Rule>*);

template <typename Rule>
struct Build : nothing<Rule> {};

template <typename Rule>
    requires requires(const Rule* rule) { actionFor(rule); }
struct Build<Rule> : decltype(actionFor(static_cast<const Rule*>(nullptr))){};

template <Operator Op, typename... Spellings>
struct Build<Sign<Op, Spellings...>> {
    static void apply0(Builder& builder) { builder.operators.push_back(Op); }
};

template <typename Rule>
struct Build<Operand<Rule>> {
    static void apply0(Builder& builder)
    {
        builder.stack.back().before = builder.operators.back();
        builder.operators.pop_back();
    }
};

} // namespace
} // namespace grammar

Expression parseExpression(std::string_view text, Span span)
{
    grammar::Builder builder{{text}};
    grammar::Input in(text.data() + span.begin, text.data() + span.end, "");
    grammar::parse<grammar::Whole, grammar::Build>(in, builder);
    return std::move(builder.stack.back());
}

} // namespace slotwise
