// The one grammar of expressions, by precedence climbing. It has three dialects: that of a general network, which
// is UPPAAL's; another tool's own (see foreign_parser.cpp); and the paper's, of format version 1. In that one any
// word may be a name, `=` compares, all comparisons chain, and `!` reaches over a comparison.
#include "engine/syntax/language/foreign_text.h"
#include "engine/syntax/language/names.h"
#include "engine/syntax/language/syntax.h"

#include <algorithm>
#include <array>
#include <utility>

namespace slotwise {
namespace {

/// The middle of `a < b < c` stands twice, so nested ones would double again and again.
constexpr int mostCopied = 6;

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words)
{
    return std::ranges::find(words, word) != words.end();
}

/// As in utap's parser.y. All of them group to the left.
constexpr auto binaryOperators = std::to_array<std::pair<std::string_view, int>>(
    {{"||", 1}, {"xor", 1}, {"&&", 2}, {"|", 3},  {"^", 4},  {"&", 5},  {"==", 6}, {"!=", 6},
     {"<", 7},  {"<=", 7},  {">=", 7}, {">", 7},  {"<?", 8}, {">?", 8}, {"<<", 9}, {">>", 9},
     {"+", 10}, {"-", 10},  {"*", 11}, {"/", 11}, {"%", 11}, {"**", 12}});
constexpr int equalityLevel = 6;
constexpr int orderLevel = 7;
constexpr int sumLevel = 10;

bool hasComparisonsInARow(const Syntax& syntax)
{
    return syntax.is(Syntax::Kind::Chain, "&&") || std::ranges::any_of(syntax.parts, hasComparisonsInARow);
}

/// What was meant by a sign that people mistype; empty for any other.
std::string_view signMeantBy(std::string_view slip)
{
    constexpr auto slips = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"=>", ">="}, {"=<", "<="}, {"<>", "!="}, {"&", "&&"}, {"|", "||"}});
    for (const auto& [typed, meant] : slips)
        if (typed == slip)
            return meant;
    return {};
}

} // namespace

bool isReservedWord(std::string_view word)
{
    return isOneOf(word, {"and",    "bool",   "broadcast", "chan",   "clock",  "const",  "do",     "double",
                          "else",   "exists", "false",     "for",    "forall", "hybrid", "if",     "imply",
                          "int",    "meta",   "not",       "or",     "return", "scalar", "string", "struct",
                          "system", "true",   "typedef",   "urgent", "void",   "while",  "xor"});
}

Parser::Nested::Nested(Parser& parser) : parser_(parser)
{
    if (++parser.nesting_ > maxNesting + 1)
        throw InputError(parser.next().span,
                         Message::tr("This is nested deeper than the limit of %1.").arg(maxNesting));
}

bool Parser::accept(std::string_view text)
{
    const bool found = next().text == text;
    at_ += found ? 1 : 0;
    return found;
}

InputError Parser::unexpected(Message wanted) const
{
    const bool isBitOperator = !isPaper_ && next().text.size() == 1;
    if (const std::string_view meant = signMeantBy(next().text); !meant.empty() && !isBitOperator)
        return {next().span, Message::tr("Write '%2', not '%1'.").arg(next().text).arg(meant)};
    if (next().text == "'")
        return {next().span, Message::tr("Clock rates are not supported: every clock runs at rate 1.")};
    if (next().text == ":" && at_ >= 2 && lexemes_[at_ - 2].text == ",")
        return {lexemes_[at_ - 2].span, Message::tr("Attributes are parted by ';', not by a comma.")};
    return {next().span, (next().kind == Lexeme::Kind::End ? Message::tr("Expected %1 here, but the text ends.")
                                                           : Message::tr("Expected %1, but found '%2'."))
                             .arg(std::move(wanted))
                             .arg(excerpt(next().text))};
}

void Parser::expect(std::string_view text)
{
    if (!accept(text))
        throw unexpected(Message::verbatim("'" + std::string(text) + "'"));
}

void Parser::expectEnd() const
{
    if (next(next().text == ";" ? 1 : 0).kind != Lexeme::Kind::End)
        throw unexpected(Message::tr("an operator or the end"));
}

Syntax Parser::node(Syntax::Kind kind, std::size_t begin, std::string_view word, std::vector<Syntax> parts) const
{
    Syntax made{.kind = kind, .span = since(begin), .word = word, .parts = std::move(parts)};
    for (const Syntax& part : made.parts)
        made.depth = std::max(made.depth, part.depth + 1);
    if (made.depth > maxDepth)
        throw InputError(made.span, Message::tr("This passes the limit of %1 operators in a row.").arg(maxDepth));
    return made;
}

Syntax Parser::name(bool anyWord)
{
    const Lexeme& word = next();
    if (word.kind != Lexeme::Kind::Word)
        throw unexpected(Message::tr("a name"));
    if (!anyWord && !isPaper_ && isReservedWord(word.text))
        throw InputError(word.span,
                         Message::tr("'%1' is a word of the language, and cannot be a name here.").arg(word.text));
    if (foreign_ && respeltName(word.text) != word.text)
        foreign_->respelling.replace(word.span, respeltName(word.text));
    ++at_;
    return {.kind = Syntax::Kind::Name, .span = word.span, .word = word.text};
}

/// "0,5" would parse as a list of two.
void Parser::refuseDecimalComma() const
{
    for (std::size_t i = 2; i < lexemes_.size(); ++i) {
        const Lexeme& whole = lexemes_[i - 2];
        const Lexeme& fraction = lexemes_[i];
        if (whole.kind == Lexeme::Kind::Number && fraction.kind == Lexeme::Kind::Number &&
            lexemes_[i - 1].text == "," && whole.span.end + 1 == fraction.span.begin)
            throw fractionalConstant({whole.span.begin, fraction.span.end});
    }
}

Syntax Parser::number()
{
    if (isPaper_)
        refuseDecimalComma();
    return expression();
}

Syntax Parser::condition()
{
    if (isPaper_)
        refuseDecimalComma();
    inCondition_ = !foreign_;
    Syntax whole = foreign_ ? foreignCondition() : commaList();
    expectEnd();
    return whole;
}

Syntax Parser::synchronisation()
{
    const std::size_t begin = next().span.begin;
    Syntax channel = postfixed();
    const std::string_view sign = next().text;
    if (!accept("!") && !accept("?"))
        throw InputError(channel.span, Message::tr("A synchronisation is a channel, followed by ! or ?."));
    expectEnd();
    return node(Syntax::Kind::Postfix, begin, sign, std::move(channel));
}

Syntax Parser::expression()
{
    Syntax whole = commaList();
    expectEnd();
    return whole;
}

/// In its plain spelling.
std::string_view Parser::operatorAhead() const
{
    const std::string_view text = next().text;
    if (isUppaal() && (text == "=<" || text == "=>"))
        return text == "=<" ? "<=" : ">=";
    if (foreign_ &&
        (text == "->" || (next().kind == Lexeme::Kind::Word && (isTChecker() || !isReservedWord(text)))))
        return {};
    if (next().kind != Lexeme::Kind::Word)
        return text == "=" && inCondition_ ? "==" : text;
    if (isKeyword(text, "and"))
        return "&&";
    if (isKeyword(text, "or"))
        return "||";
    if (isKeyword(text, "imply"))
        return "->";
    return text == "xor" && !isPaper_ ? text : "";
}

int Parser::precedenceOf(std::string_view sign) const
{
    if (sign.empty() || (isPaper_ && (sign == "&" || sign == "|")))
        return 0;
    for (const auto& [known, level] : binaryOperators)
        if (known == sign)
            return isPaper_ && level == equalityLevel ? orderLevel : level;
    return 0;
}

Syntax Parser::commaList()
{
    const std::size_t begin = next().span.begin;
    Syntax first = assignment();
    if (next().text != ",")
        return first;
    std::vector<Syntax> parts;
    parts.push_back(std::move(first));
    while (accept(","))
        parts.push_back(assignment());
    return node(Syntax::Kind::Chain, begin, ",", std::move(parts));
}

Syntax Parser::assignment(bool isOperand)
{
    const Nested level(*this);
    const std::size_t begin = next().span.begin;
    const Mix outer = std::exchange(mix_, {});
    Syntax left = isUppaal() ? foreignDisjunction() : implication();
    const Mix own = std::exchange(mix_, outer);
    if ((own.wordAnd && own.signOr) || (own.word && (next().text == "?" || isOperand)))
        noteLooseWords(left.span);
    if (accept("?")) {
        Syntax then = assignment();
        expect(":");
        Syntax otherwise = assignment(true);
        return node(Syntax::Kind::Conditional, begin, "?", std::move(left), std::move(then), std::move(otherwise));
    }
    const std::string_view sign = operatorAhead();
    if (!sign.ends_with('=') ||
        !isOneOf(sign, {"=", ":=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>="}))
        return left;
    ++at_;
    Syntax value = isPaper_ ? implication() : assignment(true);
    return node(Syntax::Kind::Assignment, begin, sign == ":=" ? "=" : sign, std::move(left), std::move(value));
}

/// `a imply b` is `!a || b`. In a model file it groups to the right. The paper's dialect keeps the arrows, which
/// there also join the ends of an edge.
Syntax Parser::implication()
{
    const std::size_t begin = next().span.begin;
    Syntax first = binary(1);
    if (operatorAhead() != "->")
        return first;
    std::vector<Syntax> parts;
    parts.push_back(std::move(first));
    while (operatorAhead() == "->") {
        if (const std::size_t from = parts.back().span.begin; !isPaper_)
            parts.back() = node(Syntax::Kind::Prefix, from, "!", std::move(parts.back()));
        ++at_;
        parts.push_back(binary(1));
    }
    return node(Syntax::Kind::Chain, begin, isPaper_ ? "->" : "||", std::move(parts));
}

Syntax Parser::binary(int least)
{
    const std::size_t begin = next().span.begin;
    Syntax left = prefixed();
    for (std::string_view sign; precedenceOf(sign = operatorAhead()) >= least;) {
        const int level = precedenceOf(sign);
        if (isPaper_ && level >= sumLevel) {
            left = arithmeticRow(begin, std::move(left), level);
            continue;
        }
        const bool isOrder = level == orderLevel;
        const bool chains = sign == "&&" || sign == "||";
        const auto rowGoesOn = [&] {
            return isOrder ? precedenceOf(operatorAhead()) == level && !isUppaal()
                           : chains && operatorAhead() == sign;
        };
        std::vector<Syntax> operands;
        std::vector<std::string_view> signs;
        operands.reserve(2);
        operands.push_back(std::move(left));
        do {
            signs.push_back(operatorAhead());
            mix_.wordAnd = mix_.wordAnd || next().text == "and";
            mix_.word = mix_.word || mix_.wordAnd;
            if (isOrder && isUppaal() && next().text.starts_with('=')) // the old =< and =>
                foreign_->respelling.replace(next().span, std::string(signs.back()));
            ++at_;
            operands.push_back(binary(level + 1));
        } while (rowGoesOn());
        if (isOrder && signs.size() > 1) { // 1 <= c <= 3, as model files have always read it
            left = comparisonsInARow(begin, std::move(operands), signs);
        } else {
            left = node(chains ? Syntax::Kind::Chain : Syntax::Kind::Binary, begin, sign, std::move(operands));
            if (isOrder && precedenceOf(operatorAhead()) == level) // as in C
                foreign_->respelling.enclose(left.span);
        }
    }
    return left;
}

/// A sum or a product in one node, so that its length has no limit.
Syntax Parser::arithmeticRow(std::size_t begin, Syntax first, int level)
{
    const std::string_view joiner = level == sumLevel ? "+" : "*";
    std::vector<Syntax> parts;
    parts.push_back(std::move(first));
    while (precedenceOf(operatorAhead()) == level) {
        const Lexeme& sign = lexemes_[at_++];
        Syntax operand = binary(level + 1);
        parts.push_back(sign.text == joiner
                            ? std::move(operand)
                            : node(Syntax::Kind::Prefix, sign.span.begin, sign.text, std::move(operand)));
    }
    return node(Syntax::Kind::Chain, begin, joiner, std::move(parts));
}

Syntax Parser::comparisonsInARow(std::size_t begin, std::vector<Syntax> operands,
                                 const std::vector<std::string_view>& signs) const
{
    std::vector<Syntax> comparisons;
    for (std::size_t i = 0; i < signs.size(); ++i) {
        if (i > 0 && (isPaper_ ? hasComparisonsInARow(operands[i]) : operands[i].depth > mostCopied))
            throw InputError(since(begin), Message::tr("Write these two comparisons apart, joined by &&."));
        const std::size_t from = i == 0 ? begin : operands[i].span.begin;
        comparisons.push_back(node(Syntax::Kind::Binary, from, signs[i], std::move(operands[i]), operands[i + 1]));
    }
    return node(Syntax::Kind::Chain, begin, "&&", std::move(comparisons));
}

/// The word, and not the sign.
bool Parser::isNotAhead() const
{
    if (foreign_)
        return isUppaal() && next().text == "not";
    if (!isPaper_)
        return isOneOf(next().text, {"not", "NOT"});
    // A location may be called "not", so the word negates only where an operand follows.
    const auto startsAnOperand = [](const Lexeme& lexeme) {
        return lexeme.kind == Lexeme::Kind::Word || lexeme.kind == Lexeme::Kind::Number || lexeme.text == "(" ||
               lexeme.text == "!";
    };
    const auto joins = [](const Lexeme& word) { return isKeyword(word.text, "and") || isKeyword(word.text, "or"); };
    return isKeyword(next().text, "not") && startsAnOperand(next(1)) &&
           !(joins(next(1)) && startsAnOperand(next(2)));
}

Syntax Parser::prefixed()
{
    const std::size_t begin = next().span.begin;
    const bool isWord = isNotAhead();
    const std::string_view sign = isWord ? "!" : next().text;
    if ((isWord || next().kind == Lexeme::Kind::Sign) && isOneOf(sign, {"!", "-", "+", "++", "--"})) {
        const Nested level(*this);
        ++at_;
        const bool isLoose = sign == "!" && (isPaper_ || isTChecker()); // there, !a == b is !(a == b)
        const std::size_t from = next().span.begin;
        Syntax operand = isLoose ? binary(precedenceOf("==")) : prefixed();
        if (isLoose && foreign_ && operand.span == since(from) && !operand.parts.empty())
            foreign_->respelling.enclose(operand.span);
        if (isWord && next().kind == Lexeme::Kind::Sign && (precedenceOf(next().text) > 0 || next().text == "?"))
            noteLooseWords(since(begin));
        return node(Syntax::Kind::Prefix, begin, sign, std::move(operand));
    }
    if (isPaper_ || !isOneOf(sign, {"forall", "exists", "sum"}) ||
        (sign == "sum" && (next(1).text != "(" || next(3).text != ":")))
        return postfixed();
    ++at_;
    expect("(");
    Syntax bound = binder();
    expect(")");
    Syntax body = assignment();
    return node(Syntax::Kind::Quantifier, begin, sign, std::move(bound), std::move(body));
}

Syntax Parser::postfixed()
{
    const std::size_t begin = next().span.begin;
    for (Syntax left = primary();;) {
        const std::string_view sign = next().text;
        if (next().kind != Lexeme::Kind::Sign)
            return left;
        if (accept("++") || accept("--")) {
            left = node(Syntax::Kind::Postfix, begin, sign, std::move(left));
        } else if (isUppaal() && accept("'")) {
            left = node(Syntax::Kind::Postfix, begin, sign, std::move(left));
            unsupported(left.span, Message::tr("clock rates"));
        } else if (accept(".")) {
            Syntax member = name(true);
            left = node(Syntax::Kind::Member, begin, sign, std::move(left), std::move(member));
        } else if (accept("[")) {
            Syntax index = assignment();
            expect("]");
            left = node(Syntax::Kind::Index, begin, sign, std::move(left), std::move(index));
        } else if (accept("(")) {
            // A location or a label may be called like a word of the language.
            const bool ofName = isKeyword(left.word, "count") || isKeyword(left.word, "fired");
            std::vector<Syntax> parts;
            parts.push_back(std::move(left));
            if (ofName && next().kind == Lexeme::Kind::Word && next(1).text == ")")
                parts.push_back(name(true));
            else if (next().text != ")")
                do
                    parts.push_back(assignment());
                while (accept(","));
            expect(")");
            left = node(Syntax::Kind::Call, begin, sign, std::move(parts));
        } else {
            return left;
        }
    }
}

Syntax Parser::primary()
{
    if (std::optional<Syntax> special = foreign_ ? foreignPrimary() : std::nullopt)
        return std::move(*special);
    const Lexeme& first = next();
    if (accept("(")) {
        Syntax inner = commaList();
        expect(")");
        return inner;
    }
    if (first.kind == Lexeme::Kind::Word)
        return name(first.text == "true" || first.text == "false");
    if (first.kind != Lexeme::Kind::Number)
        throw unexpected(Message::tr("a name or a number"));
    ++at_;
    return {.kind = Syntax::Kind::Number, .span = first.span, .word = first.text};
}

} // namespace slotwise
