#pragma once

#include "engine/base/budget.h"
#include "engine/model/program.h"
#include "engine/syntax/language/syntax.h"

#include <deque>

namespace slotwise {

/// An expression that has been checked.
struct Typed {
    Term term;
    Type type;
    bool isPlace = false; ///< the term is an address
    bool writable = false;
    bool timed = false; ///< see isTimed()
};

Type integerType(Range range = Range::widest());
Type booleanType();
/// As messages name it.
Message describe(const Type& type);

/// The one type checker: resolves names, and turns syntax into terms and declarations into cells. Faults are thrown
/// as InputError.
class TypeChecker {
public:
    /// What the text around the language adds to it.
    struct Host {
        /// Is asked about a name, a call or a member that begins with no declared name.
        std::function<std::optional<Typed>(const Syntax&)> resolve = {};
        /// Is told of each use of a name, with a key that is the same for all uses of that symbol.
        std::function<void(std::string key, Span, const Symbol&)> mention = {};
        std::function<void(Span, Message)> warn = {};
        /// Offers more names for a misspelt one.
        std::function<void(const std::function<void(std::string_view)>&)> suggest = {};
    };

    /// For declarations, which go into `program`. `script` is that of all syntax that it will be given.
    TypeChecker(Program& program, Host host, Script script = Script::Plain);
    /// For queries about a finished one.
    TypeChecker(const Program& program, Host host, Script script = Script::Plain);

    using ScopeId = std::size_t;
    /// That of the network's own declarations.
    static constexpr ScopeId sharedScope = 1;

    /// While it lives, declarations go into a scope of their own.
    class Scoped {
    public:
        explicit Scoped(TypeChecker& checker);
        /// That of an instantiation, whose template is called `owner`.
        Scoped(TypeChecker& checker, Instantiation& code, std::string_view owner);
        /// One that lies directly within `outer`, so the names of the scopes in between are out of sight. With an
        /// `owner`, its names are mentioned as those of that template.
        Scoped(TypeChecker& checker, ScopeId outer, std::optional<std::string_view> owner = {});
        ~Scoped();
        Scoped(const Scoped&) = delete;
        Scoped& operator=(const Scoped&) = delete;

    private:
        TypeChecker& checker_;
        Instantiation* outer_;
    };

    ScopeId innermostScope() const { return scopes_.size() - 1; }

    // In constant_statements.cpp.
    /// A `const` statement. Its name holds in all of the innermost scope, and so its value may have to wait.
    void declareConstant(const Syntax& name, Syntax definition);
    /// The names of those that wait, in the order of the text. Each must be settled once the scope is complete.
    std::vector<Syntax> unsettledConstants() const;
    void settleConstant(const Syntax& name);

    // In declarations.cpp.
    /// Variables, a Typedef or a Function, outside any function.
    void declare(const Syntax& declaration);
    void declareClock(const Syntax& name);
    void define(const Syntax& name, Symbol symbol);
    /// Of a Type, with the dimensions of a Declarator if there is one.
    Type typeOf(const Syntax& type, const Syntax* declarator = nullptr);
    /// What a parameter of a template is given: a place for a reference, and else a constant.
    Symbol argumentFor(const Syntax& parameter, const Type& type, const Syntax& argument);
    /// Declares it for the types of the parameters after it, and gives it no cells.
    void announce(const Syntax& parameter, Symbol argument);
    /// Something that it could be given.
    Symbol placeholderFor(const Syntax& parameter);
    void bind(const Syntax& parameter, Symbol argument);
    Range boundedRange(const Syntax& type, const Type& checked) const;
    /// Gives a Binder a scratch cell.
    EdgeCode::Choice bindChoice(const Syntax& binder);

    // In expressions.cpp.
    Typed check(const Syntax& expression);
    Typed use(const Symbol& symbol, const Syntax& name);
    Typed call(const Symbol& function, const Syntax& call);
    /// An integer or a boolean, with no clock in it unless `timed`.
    Term number(const Syntax& expression, bool timed = false);
    Datum constant(const Syntax& expression);
    /// What it yields is not used.
    Term effect(const Syntax& expression);
    const Symbol* find(std::string_view name) const;
    /// Of the paper's dialect. Even if the expression turns out to make no sense, a renaming must find its names.
    void mentionAllIn(const Syntax& expression) const;

    // In conditions.cpp.
    Condition condition(const Syntax& expression);
    Condition invariant(const Syntax& expression);
    /// Of `x, y := 3`: a SetClock for each.
    std::vector<Term> resets(const Syntax& list);
    void requirePure(const Term& term, Span span) const;

private:
    struct UnsettledConstant {
        enum class State : std::uint8_t { Unknown, InWork, Provisional };

        Syntax name;
        Syntax definition;
        State state = State::Unknown;
    };

    struct Scope {
        ScopeId outer = 0;
        const Symbols* symbols = nullptr;
        Symbols* growing = nullptr;
        std::optional<std::string> prefix = {}; ///< of its keys; without one they are places in the text
        Symbols own = {};
        std::map<std::string_view, std::size_t> declaredAt = {};
        std::map<std::string_view, UnsettledConstant> unsettled = {};

        /// For its mentions.
        std::string keyOf(std::string_view name) const;
    };

    // In constant_statements.cpp.
    bool usesOnlyOwnValues(const Syntax& definition) const;
    /// Gives it a provisional value, if it is a constant of that scope that has none yet.
    void requireValue(ScopeId scope, std::string_view name);
    Datum evaluate(ScopeId scope, UnsettledConstant& constant);

    // In declarations.cpp.
    Address allocate(const Syntax& name, const Type& type, Variable::Life life, Storage* storage = nullptr);
    Type baseType(const Syntax& type);
    Type recordType(const Syntax& type);
    Type arrayOf(Type element, const Syntax& dimension);
    /// `base`, which `type` spells, with the dimensions of a Declarator.
    Type dimensioned(Type base, const Syntax& type, const Syntax& declarator);
    void forEachPart(const Type& type, const Syntax& initialiser, Address offset,
                     const std::function<void(const Type&, const Syntax&, Address)>& visit);
    std::vector<Datum> initialValues(const Type& type, const Syntax& initialiser);
    void declareVariable(const Syntax& name, const Type& type, bool isConst, const std::vector<Datum>& values);

    // In functions.cpp.
    void declareFunction(const Syntax& declaration);
    Term locals(const Syntax& declaration);
    Term statement(const Syntax& syntax);
    Term returning(const Syntax& syntax);
    Term argument(const Function::Parameter& parameter, const Syntax& given);
    /// An address for a `const` reference to a single value, and a value for the `spare` cell behind it.
    std::pair<Term, Term> constantReference(const Function& called, const Function::Parameter& spare,
                                            const Syntax& given);

    // In expressions.cpp.
    /// The one that declares `name`, from `from` outward.
    std::optional<ScopeId> scopeOf(std::string_view name, ScopeId from) const;
    Typed name(const Syntax& syntax);
    Typed literal(const Syntax& syntax) const;
    Typed prefix(const Syntax& syntax);
    Typed binary(const Syntax& syntax);
    Typed chain(const Syntax& syntax);
    Typed conditional(const Syntax& syntax);
    Typed assignment(const Syntax& syntax);
    Typed element(const Syntax& syntax);
    Typed member(const Syntax& syntax);
    Typed quantifier(const Syntax& syntax);
    Typed writablePlace(const Syntax& syntax);
    Term valueOf(Typed typed) const;
    Term numberOf(Typed typed, Span span, bool timed = false) const;
    /// A value, or for an aggregate a place, that may be copied into one of `type`.
    Term fitted(const Type& type, const Syntax& expression);
    Term fitted(const Type& type, Typed typed, Span span) const;
    Term stored(Term place, const Type& type, const Syntax& expression);
    /// Of an expression that reads no variable: one value, or the cells of an aggregate.
    std::vector<Datum> constantOf(const Type& type, const Syntax& expression);
    void mentionUse(const Syntax& name) const;
    InputError unknown(const Syntax& name) const;

    // In paper_constraints.cpp.
    struct LinearForm;
    enum class Bounds : std::uint8_t { Any, UpperOnly };
    LinearForm linearForm(const Syntax& expression);
    std::int64_t exactProduct(const Syntax& product);
    Constant exactConstant(const Syntax& expression);
    ClockAtom clockAtom(const Syntax& comparison);
    void addAtoms(const Syntax& expression, Bounds bounds, Constraint& atoms);
    Condition paperCondition(const Syntax& expression, Bounds bounds);
    std::vector<Term> paperResets(const Syntax& list);

    // In conditions.cpp.
    Typed comparison(Term::Op op, Term left, Term right, Span span) const;
    /// For a term that stands in two places.
    void requireRepeatable(const Term& term, Span span) const;

    const Program& program_;
    Program* growing_ = nullptr;
    Host host_;
    bool isPaper_;
    std::deque<Scope> scopes_;
    Instantiation* code_ = nullptr;
    std::optional<Datum> function_; ///< whose body is being checked
    Address result_ = 0;            ///< its result's cells
    std::size_t constantFrom_ = 0;  ///< the variables of the scopes below this are out of bounds
    int constantDepth_ = 0;         ///< of the `const` statements in work, together
    std::vector<Datum> memory_;     ///< for constant expressions
    Budget budget_;
    std::uint32_t scalarSets_ = 0;
    mutable std::size_t terms_ = 0;
    std::size_t cells_ = 0;
};

/// Throws InputError unless it is a Binary with one of < <= == >= >.
Relation relationIn(const Syntax& comparison);

/// Whether values of the one can be copied into the other.
bool canCopy(const Type& to, const Type& from);

} // namespace slotwise
