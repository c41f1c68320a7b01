#pragma once

#include "engine/syntax/language/lexemes.h"

#include <functional>
#include <optional>
#include <span>

namespace slotwise {

/// Of a tree, in which each operator of a chain such as a + b + c is one level.
inline constexpr int maxDepth = 1'000;

/// A piece of UPPAAL's language, as it is written. `word` points into the text.
struct Syntax {
    enum class Kind : std::uint8_t {
        Empty,
        // Expressions.
        Number,
        Name,
        Prefix,  ///< `word` (operand)
        Postfix, ///< (operand) `word`
        Binary,  ///< (left) `word` (right)
        /// Two or more, joined by `word`: && or || or a comma. In Script::Paper, where a row may be of any length,
        /// also -> and + and *; what is taken away or divided by stands under a Prefix - or /.
        Chain,
        Assignment,  ///< (place) `word` (value)
        Conditional, ///< (condition, then, otherwise)
        Call,        ///< (callee, arguments...)
        Index,       ///< (array, index)
        Member,      ///< (record, field)
        Quantifier,  ///< `word` (Binder, body)
        Braces,      ///< an initialiser's elements
        // Declarations.
        Type,       ///< `word`, with (low, high), (size), or the Variables of a record
        Binder,     ///< (Name, Type)
        Declarator, ///< (Name, initialiser or Empty, dimensions...)
        Variables,  ///< (Type, Declarators...)
        Typedef,    ///< (Type, Declarators...)
        Function,   ///< (Type, Name, body, a Variables for each parameter...)
        Instance,   ///< (Name, Call, a Variables for each parameter...)
        System,     ///< (Names...)
        Directive,  ///< `word`, such as after_update, with its expression if it has one; only in UPPAAL's files
        // Statements.
        Block,
        If,      ///< (condition, then, otherwise or Empty)
        While,   ///< (condition, body)
        DoWhile, ///< (condition, body)
        For,     ///< (start, condition, step, body)
        ForEach, ///< (Binder, body)
        Return,  ///< (value or Empty)
    };

    /// Of a Type; and a Declarator may be a reference.
    struct Marks {
        bool isConst = false;
        bool urgent = false;
        bool broadcast = false;
        bool lossy = false;
        bool isReference = false;
    };

    Kind kind = Kind::Empty;
    Span span = {};
    std::string_view word = {};
    std::vector<Syntax> parts = {};
    Marks marks = {};
    int depth = 1;

    bool is(Kind wanted, std::string_view spelt) const { return kind == wanted && word == spelt; }
    /// The parts if this is a Chain of `joiner`, else itself alone.
    std::span<const Syntax> joinedBy(std::string_view joiner) const
    {
        return is(Kind::Chain, joiner) ? std::span(parts) : std::span(this, 1);
    }

    // The parts by name. Each asserts that this kind has such a part.
    const Syntax& operand() const;
    const Syntax& left() const;
    const Syntax& right() const;
    const Syntax& place() const;
    const Syntax& value() const;
    const Syntax& condition() const;
    const Syntax& then() const;
    const Syntax& otherwise() const;
    const Syntax& callee() const;
    std::span<const Syntax> arguments() const;
    const Syntax& array() const;
    const Syntax& index() const;
    const Syntax& record() const;
    const Syntax& field() const;
    const Syntax& binder() const;
    const Syntax& body() const;
    const Syntax& start() const;
    const Syntax& step() const;
    const Syntax& name() const;
    const Syntax& type() const;
    const Syntax& initialiser() const;
    std::span<const Syntax> dimensions() const;
    std::span<const Syntax> declarators() const;
    /// The only one, as a parameter has.
    const Syntax& declarator() const;
    std::span<const Syntax> parameters() const;
    const Syntax& call() const;
};

struct ForeignText;

/// The one grammar of declarations, labels and queries, in a model file or in another tool's. All throw InputError.
class Parser {
public:
    /// `text` must outlive what is parsed.
    Parser(std::string_view text, Span span, Script script = Script::Plain)
        : lexemes_(lexemesOf(text, span, script)), isPaper_(script == Script::Paper), inCondition_(isPaper_)
    {}
    /// With that tool's meaning. What cannot be analysed is parsed all the same, and noted in `foreign`.
    Parser(ForeignText& foreign, Span span);

    bool isEmpty() const { return lexemes_.size() == 1; }

    /// Each of these reads all of the span. In a condition, `=` means `==`.
    Syntax condition();
    Syntax expression();
    /// An expression that is to be one number.
    Syntax number();
    /// `i : int[0,3], j : id_t`
    std::vector<Syntax> binders();
    /// A Variables for each.
    std::vector<Syntax> parameters();
    /// `c[i]!`, as a Postfix.
    Syntax synchronisation();
    /// One at a time, so that those before a fault still count. Only a system has Instance and System.
    void declarations(const std::function<void(const Syntax&)>& use);

protected:
    class Nested;

    const Lexeme& next(std::size_t ahead = 0) const { return lexemes_[std::min(at_ + ahead, lexemes_.size() - 1)]; }
    bool accept(std::string_view text);
    void expect(std::string_view text);
    void expectEnd() const;
    /// From `begin` to the end of the last lexeme that was read.
    Span since(std::size_t begin) const
    {
        return {begin, std::max(begin, lexemes_[at_ > 0 ? at_ - 1 : 0].span.end)};
    }
    InputError unexpected(Message wanted) const;
    Syntax node(Syntax::Kind kind, std::size_t begin, std::string_view word, std::vector<Syntax> parts) const;
    template <typename... Parts>
    Syntax node(Syntax::Kind kind, std::size_t begin, std::string_view word, Syntax first, Parts... rest) const
    {
        std::vector<Syntax> parts;
        parts.reserve(1 + sizeof...(rest));
        parts.push_back(std::move(first));
        (parts.push_back(std::move(rest)), ...);
        return node(kind, begin, word, std::move(parts));
    }
    Syntax name(bool anyWord = false);

    // In expression_parser.cpp.
    std::string_view operatorAhead() const;
    /// 0 for what is no binary operator.
    int precedenceOf(std::string_view sign) const;
    bool isNotAhead() const;
    void refuseDecimalComma() const;
    Syntax commaList();
    /// `isOperand`: of another assignment, or the last of a conditional.
    Syntax assignment(bool isOperand = false);
    Syntax implication();
    Syntax binary(int least);
    Syntax arithmeticRow(std::size_t begin, Syntax first, int level);
    Syntax comparisonsInARow(std::size_t begin, std::vector<Syntax> operands,
                             const std::vector<std::string_view>& signs) const;
    Syntax prefixed();
    Syntax postfixed();
    Syntax primary();

    // In declaration_parser.cpp.
    bool typeAhead() const;
    Syntax type();
    Syntax binder();
    Syntax declarator();
    Syntax initialiser();
    Syntax variables(Syntax::Kind kind, std::size_t begin, Syntax ofType);
    void parameterList(std::vector<Syntax>& into);
    Syntax topDeclaration();
    Syntax system();
    Syntax declaration();
    Syntax instance();
    Syntax statement();
    Syntax loop();
    Syntax block();

    // In foreign_parser.cpp.
    bool isUppaal() const;
    bool isTChecker() const;
    /// A model file is refused at once.
    void unsupported(Span span, Message construct);
    void noteLooseWords(Span span);
    Syntax foreignCondition();
    Syntax foreignDisjunction();
    std::optional<Syntax> foreignPrimary();
    std::optional<Syntax> oldConstants();
    std::optional<Syntax> directive();
    std::vector<Syntax> foreignParameters();

    /// Which operators the expression at hand has outside parentheses.
    struct Mix {
        bool wordAnd = false;
        bool word = false;
        bool signOr = false;
    };

    std::vector<Lexeme> lexemes_;
    ForeignText* foreign_ = nullptr;
    Mix mix_;
    std::size_t at_ = 0;
    int nesting_ = 0;
    bool isPaper_ = false;
    bool inCondition_ = false;
};

/// Whether the language keeps it from being a name.
bool isReservedWord(std::string_view word);

/// Counts one level of nesting for as long as it lives.
class Parser::Nested {
public:
    explicit Nested(Parser& parser);
    ~Nested() { --parser_.nesting_; }
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;

private:
    Parser& parser_;
};

} // namespace slotwise
