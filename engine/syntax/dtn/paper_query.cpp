#include "engine/model/paper_terms.h"
#include "engine/model/terms.h"
#include "engine/syntax/dtn/declaration_reader.h"
#include "engine/syntax/dtn/formula_reader.h"
#include "engine/syntax/dtn/outline.h"
#include "engine/syntax/language/names.h"

#include <exception>
#include <ranges>

namespace slotwise {
namespace {

/// `word(argument)`, in any case.
bool isCallOf(const Syntax& syntax, std::string_view word)
{
    return syntax.kind == Syntax::Kind::Call && syntax.callee().kind == Syntax::Kind::Name &&
           isKeyword(syntax.callee().word, word) && syntax.arguments().size() == 1;
}

/// `time`, `count(q)` or `P1.x`.
bool isQuantity(const Syntax& syntax)
{
    return syntax.kind == Syntax::Kind::Member || isCallOf(syntax, "count") ||
           (syntax.kind == Syntax::Kind::Name && isKeyword(syntax.word, "time"));
}

std::size_t countsIn(const Syntax& syntax)
{
    if (syntax.kind == Syntax::Kind::Call)
        return isCallOf(syntax, "count") ? 1 : 0;
    std::size_t counts = 0;
    for (const Syntax& part : syntax.parts)
        counts += countsIn(part);
    return counts;
}

/// Where `name` stands among `names`. Throws `unknown`, which is given the name and a suggestion.
std::uint32_t numberOfName(const Syntax& name, const auto& names, Message unknown)
{
    if (const auto found = std::ranges::find(names, name.word); found != std::ranges::end(names))
        return static_cast<std::uint32_t>(std::ranges::distance(std::ranges::begin(names), found));
    NearestName nearest(name.word);
    for (const std::string& known : names)
        nearest.consider(known);
    throw InputError(name.span, nearest.appendedTo(std::move(unknown).arg(excerpt(name.word))));
}

class PaperFormulaReader : public FormulaReader {
public:
    PaperFormulaReader(std::string_view text, const Model& model, std::vector<Mention>* mentions,
                       QuerySyntax* syntax)
        : text_(text), model_(model), syntax_(syntax), outline_(model, mentions),
          constants_(programOf(model.constants)),
          checker_(std::as_const(constants_), {.mention = outline_.symbolMentions()}, Script::Paper)
    {}

    Formula condition(Span span) override
    {
        const Syntax whole = Parser(text_, span, Script::Paper).condition();
        if (syntax_)
            syntax_->conditions.push_back(whole);
        return formula(whole);
    }

    Quantity quantity(Span span) override
    {
        const Syntax whole = Parser(text_, span, Script::Paper).expression();
        if (syntax_)
            syntax_->quantities.push_back(whole);
        if (model_.isMarked && !isQuantity(whole) && countsIn(whole) > 0)
            return {{sum(whole)}};
        if (!isQuantity(whole))
            throw InputError(whole.span,
                             Message::tr("Expected time, count(location) or a named process's clock (P1.x) here."));
        return quantityIn(whole);
    }

    Constant constant(Span span) override { return checker_.constant(Parser(text_, span, Script::Paper).number()); }

    FiredAtom event(const Value& value) override
    {
        const Syntax member = Parser(text_, value.span, Script::Paper).expression();
        if (member.kind != Syntax::Kind::Member || ownerOf(member).owner != NamedAtom::Owner::Process)
            throw InputError(member.span,
                             Message::tr("Expected a process and a label here, such as %1.ask.").arg("P1"));
        return {label(member.field()), ownerOf(member).index};
    }

private:
    using Connective = Formula::Connective;

    Formula formula(const Syntax& syntax)
    {
        using enum Syntax::Kind;
        if (syntax.is(Chain, "&&"))
            return connected(Connective::And, syntax.parts);
        if (syntax.is(Chain, "||"))
            return connected(Connective::Or, syntax.parts);
        if (syntax.is(Prefix, "!"))
            return connected(Connective::Not, syntax.parts);
        if (syntax.is(Chain, "->")) { // it groups to the right
            Formula implication = connected(Connective::Or, syntax.parts);
            for (Formula& premise : std::span(implication.operands).first(syntax.parts.size() - 1))
                premise = negation(std::move(premise));
            return implication;
        }
        return syntax.kind == Binary || syntax.kind == Assignment ? comparison(syntax) : atom(syntax);
    }

    /// Several operands are read before a fault is passed on, so that a renaming finds all the names that it can.
    Formula connected(Connective connective, std::span<const Syntax> operands)
    {
        constexpr int mostFaults = 8;
        Formula result{connective};
        std::exception_ptr firstFault;
        int faults = 0;
        for (const Syntax& operand : operands) {
            try {
                result.operands.push_back(formula(operand));
            } catch (const InputError&) {
                firstFault = firstFault ? firstFault : std::current_exception();
                if (++faults == mostFaults)
                    break;
            }
        }
        if (firstFault)
            std::rethrow_exception(firstFault);
        return result;
    }

    Formula atom(const Syntax& syntax)
    {
        if (syntax.kind == Syntax::Kind::Name) {
            const bool isHidden = outline_.findLocation(0, syntax.word).has_value();
            if (!isHidden && isKeyword(syntax.word, "true"))
                return {Connective::And};
            if (!isHidden && isKeyword(syntax.word, "false"))
                return {Connective::Or};
            if (!isHidden && isKeyword(syntax.word, "deadlock"))
                return {DeadlockAtom()};
            return {CountAtom{location(syntax)}};
        }
        if (isCallOf(syntax, "fired"))
            return {FiredAtom{label(syntax.arguments().front())}};
        if (syntax.kind != Syntax::Kind::Member)
            throw InputError(
                syntax.span,
                Message::tr("Expected a condition: a location, fired(label), count(location) >= 2 or time <= 5."));
        NamedAtom named = ownerOf(syntax);
        if (named.owner == NamedAtom::Owner::Process) {
            named.condition = location(syntax.field());
        } else {
            const auto names = model_.observers[named.index].locations | std::views::transform(&Location::name);
            named.condition = numberOfName(syntax.field(), names, Message::tr("Unknown location '%1'."));
            outline_.mention(SymbolKind::Location, syntax.field().span, named.index);
        }
        return {named};
    }

    LocationId location(const Syntax& name) const
    {
        nameIn(name, text_);
        const LocationId id = outline_.location(0, name);
        if (model_.locations[id].isTransition)
            throw InputError(
                name.span,
                Message::tr("'%1' is a transition, and holds no tokens. Ask for fired(%1).").arg(name.word));
        return id;
    }

    /// In a net, that is the name of a transition.
    std::string label(const Syntax& name)
    {
        const std::string word(nameIn(name, text_));
        if (!labels_)
            labels_ = model_.labels();
        if (model_.isNet()) {
            outline_.location(0, name);
            if (!labels_->contains(word))
                throw InputError(name.span, Message::tr("'%1' is not a transition with arcs.").arg(word));
        } else if (labels_->contains(word)) {
            outline_.mention(SymbolKind::Label, name.span);
        } else {
            numberOfName(name, *labels_, Message::tr("No edge has the label '%1'."));
        }
        return word;
    }

    /// With the condition still open.
    NamedAtom ownerOf(const Syntax& member) const
    {
        if (model_.isNet())
            throw InputError(member.span, Message::tr("The tokens of a Petri net have no names. Ask for a place, "
                                                      "count(place), fired(transition) or the time."));
        const Syntax& owner = member.record();
        if (owner.kind == Syntax::Kind::Call) { // P(1).q, as in UPPAAL
            const std::string_view written = member.span.in(text_);
            std::string plain(written);
            std::erase_if(plain, [](char c) { return c == '(' || c == ')' || c == ' '; });
            throw InputError(member.span, Message::tr("Write '%2', not '%1'. Processes count from 1.")
                                              .arg(excerpt(written))
                                              .arg(excerpt(plain)));
        }
        if (const auto process = model_.instanceNamed(nameIn(owner, text_)))
            return {NamedAtom::Owner::Process, *process, {}};
        const std::uint32_t observer =
            numberOfName(owner, model_.observers | std::views::transform(&Observer::name),
                         Message::tr("'%1' is neither an observer nor a process such as P1."));
        outline_.mention(SymbolKind::Observer, owner.span);
        return {NamedAtom::Owner::Observer, observer, {}};
    }

    /// Requires isQuantity().
    Quantity quantityIn(const Syntax& syntax) const
    {
        if (syntax.kind == Syntax::Kind::Name)
            return {{TimeAtom()}};
        if (syntax.kind == Syntax::Kind::Call)
            return {{CountAtom{location(syntax.arguments().front())}}};
        NamedAtom named = ownerOf(syntax);
        const bool isObserver = named.owner == NamedAtom::Owner::Observer;
        const std::vector<std::string>& clocks =
            isObserver ? model_.observers[named.index].clocks : model_.automaton().clocks;
        named.condition = ClockAtom{
            .clock = numberOfName(syntax.field(), clocks, Message::tr("Unknown clock '%1'.")), .minus = {}};
        outline_.mention(SymbolKind::Clock, syntax.field().span,
                         isObserver ? std::optional(named.index) : std::nullopt);
        return {{named}};
    }

    /// Of the tokens in several places.
    Term sum(const Syntax& syntax)
    {
        using enum Syntax::Kind;
        if (countsIn(syntax) == 0)
            return Term::number(checker_.constant(syntax));
        if (syntax.kind == Call)
            return countIn(location(syntax.arguments().front()));
        if (syntax.is(Prefix, "-"))
            return combined(Term::Op::Negate, sum(syntax.operand()));
        const bool isProduct = syntax.is(Chain, "*");
        const bool divides =
            std::ranges::any_of(syntax.parts, [](const Syntax& part) { return part.is(Prefix, "/"); });
        if ((!isProduct && !syntax.is(Chain, "+")) || divides || syntax.parts.size() > maxNesting)
            throw InputError(
                syntax.span,
                Message::tr("Counts can be added, subtracted and multiplied, up to %1 in a row.").arg(maxNesting));
        Term total = sum(syntax.parts.front());
        for (const Syntax& part : syntax.parts | std::views::drop(1)) {
            if (!isProduct && part.is(Prefix, "-"))
                total = combined(Term::Op::Subtract, std::move(total), sum(part.operand()));
            else
                total = combined(isProduct ? Term::Op::Multiply : Term::Op::Add, std::move(total), sum(part));
        }
        return total;
    }

    Formula comparison(const Syntax& syntax)
    {
        const bool isUnequal = syntax.word == "!=";
        const Relation written = isUnequal ? Relation::Equal : relationIn(syntax);
        const Syntax& left = syntax.left();
        const Syntax& right = syntax.right();
        const std::size_t counts = countsIn(syntax);
        if (model_.isMarked && (counts > 1 || (counts == 1 && !isQuantity(left) && !isQuantity(right))))
            return {.node = combined(isUnequal ? Term::Op::Unequal : operatorFor(written), sum(left), sum(right)),
                    .wording = std::string(Span{left.span.begin, right.span.end}.in(text_))};

        const bool isSwapped = !isQuantity(left);
        const Syntax& side = isSwapped ? right : left;
        const Syntax& bound = isSwapped ? left : right;
        if (!isQuantity(side))
            throw InputError(left.span,
                             Message::tr("A query compares time, count(location) or a named process's clock "
                                         "(P1.x) with a constant."));
        checker_.mentionAllIn(bound);
        const Quantity quantity = quantityIn(side);
        Formula result = quantity.compared(isSwapped ? mirrored(written) : written, checker_.constant(bound));
        if (!isUnequal)
            return result;
        return {.operands = {negation(std::move(result))}}; // bare, a sentence would take it for a premise
    }

    std::string_view text_;
    const Model& model_;
    QuerySyntax* syntax_;
    Outline outline_;
    Program constants_;
    TypeChecker checker_;
    std::optional<std::set<std::string>> labels_; ///< once one is asked for
};

} // namespace

std::unique_ptr<FormulaReader> paperFormulaReader(std::string_view text, const Model& model,
                                                  std::vector<Mention>* mentions, QuerySyntax* syntax)
{
    return std::make_unique<PaperFormulaReader>(text, model, mentions, syntax);
}

} // namespace slotwise
