#include "engine/model/paper_terms.h"
#include "engine/model/terms.h"
#include "engine/syntax/dtn/formula_reader.h"
#include "engine/syntax/dtn/outline.h"
#include "engine/syntax/language/names.h"

namespace slotwise {
namespace {

/// For one part of one query, since a type checker's limits are on all that it is given.
class FormulaChecker {
public:
    FormulaChecker(std::string_view text, const Model& model, const Outline& outline)
        : text_(text), model_(model), program_(model.program), outline_(outline),
          checker_(program_, {.resolve = [this](const Syntax& syntax) { return resolve(syntax); },
                              .mention = outline_.symbolMentions(),
                              .suggest =
                                  [this](const auto& consider) {
                                      for (const Template& each : model_.templates)
                                          consider(each.name);
                                  }})
    {}

    Formula read(const Syntax& syntax)
    {
        const bool isNot = syntax.is(Syntax::Kind::Prefix, "!");
        if (isNot || (syntax.kind == Syntax::Kind::Chain && syntax.word != ",")) {
            Formula whole{isNot                 ? Formula::Connective::Not
                          : syntax.word == "&&" ? Formula::Connective::And
                                                : Formula::Connective::Or};
            for (const Syntax& part : syntax.parts)
                whole.operands.push_back(read(part));
            return whole;
        }
        Term term = checker_.number(syntax, true);
        checker_.requirePure(term, syntax.span);
        Formula formula = formulaOf(std::move(term), syntax.span);
        if (syntax.kind == Syntax::Kind::Quantifier || std::holds_alternative<Term>(formula.node) ||
            std::holds_alternative<ClockTest>(formula.node) || !formula.operands.empty())
            formula.wording = syntax.span.in(text_);
        return formula;
    }

    Quantity quantity(const Syntax& syntax)
    {
        if (syntax.is(Syntax::Kind::Chain, ","))
            throw InputError(syntax.span, Message::tr("Ask for one bound in each query."));
        Typed typed = checker_.check(syntax);
        Term term =
            typed.type.kind == Type::Kind::Clock && typed.isPlace ? std::move(typed.term) : checker_.number(syntax);
        checker_.requirePure(term, syntax.span);
        if (typed.type.kind != Type::Kind::Clock)
            return {term.op == Term::Op::Count ? Formula{CountAtom{static_cast<LocationId>(term.value)}}
                                               : Formula{std::move(term)}};
        return {term.op == Term::Op::Time   ? Formula{TimeAtom()}
                : term.op == Term::Op::Atom ? atoms_[term.value]
                                            : Formula{ClockTest{.clock = std::move(term)}}};
    }

    Constant constant(const Syntax& syntax)
    {
        const Datum value = checker_.constant(syntax);
        if (value > maxConstant)
            throw constantTooLarge(syntax.span);
        return value;
    }

    /// `ask`, or `Train1.ask`.
    FiredAtom event(const Syntax& syntax)
    {
        const bool isMember = syntax.kind == Syntax::Kind::Member;
        const Syntax& label = isMember ? syntax.field() : syntax;
        const std::optional<InstanceId> by = isMember ? instance(syntax.record()) : std::nullopt;
        if (label.kind != Syntax::Kind::Name || (isMember && !by))
            throw InputError(
                syntax.span,
                Message::tr("Expected a process and a label here, such as %1.ask.").arg(someProcess()));
        NearestName nearest(label.word);
        for (EdgeId id = 0; id < model_.edges.size(); ++id) {
            if (by && !program_.instantiations[instantiationIn(*by)].hasEdge(id))
                continue;
            if (model_.edges[id].label == label.word) {
                outline_.mention(SymbolKind::Label, label.span);
                return {.label = std::string(label.word), .by = by};
            }
            nearest.consider(model_.edges[id].label);
        }
        throw InputError(label.span,
                         nearest.appendedTo(Message::tr("No edge has the label '%1'.").arg(excerpt(label.word))));
    }

    std::string someProcess() const { return program_.instantiations.empty() ? "P1" : model_.nameOf(0); }

private:
    Typed atom(Formula formula, bool isClock = false)
    {
        atoms_.push_back(std::move(formula));
        return {.term = {.op = Term::Op::Atom, .value = static_cast<Datum>(atoms_.size() - 1), .range = {0, 1}},
                .type = isClock ? Type{.kind = Type::Kind::Clock} : booleanType(),
                .isPlace = isClock,
                .timed = !isClock};
    }

    static Term termOf(InstanceId instance)
    {
        return {.op = Term::Op::Instance, .value = static_cast<Datum>(instance)};
    }

    std::vector<Datum> valuesOf(std::span<const Syntax> arguments)
    {
        std::vector<Datum> values;
        for (const Syntax& argument : arguments) {
            const Typed typed =
                checker_.check(argument); // a scalar is no number, but a quantifier gives it a value
            values.push_back(!typed.isPlace && typed.term.isNumber() ? typed.term.value
                                                                     : checker_.constant(argument));
        }
        return values;
    }

    /// `Train1`, `Signal` or `P(2)`.
    std::optional<InstanceId> instance(const Syntax& syntax)
    {
        const bool isCall = syntax.kind == Syntax::Kind::Call;
        const Syntax& head = isCall ? syntax.callee() : syntax;
        if (head.kind != Syntax::Kind::Name)
            return std::nullopt;
        std::string name(head.word);
        const auto hasArguments = [&](const Instantiation& code) { return code.stem == name; };
        if (isCall && std::ranges::none_of(program_.instantiations, hasArguments)) {
            if (outline_.findTemplate(name))
                throw InputError(syntax.span,
                                 Message::tr("The processes of '%1' are called %2 and so on, without parentheses.")
                                     .arg(name)
                                     .arg(name + "1, " + name + "2"));
            return std::nullopt;
        }
        if (isCall)
            name = nameOfAnInstance(name, valuesOf(syntax.arguments()));
        const std::optional<InstanceId> found = model_.instanceNamed(name);
        if (!found && isCall)
            throw InputError(syntax.span, Message::tr("There is no process %1.").arg(name));
        if (found) {
            const Instantiation& code = program_.instantiations[instantiationIn(*found)];
            if (code.listedAs() == model_.templates[code.owner].name)
                outline_.mentionTemplate(code.owner, head.span.begin);
        }
        return found;
    }

    const Symbol* symbolOf(InstanceId process, const Syntax& name) const
    {
        const Instantiation& code = program_.instantiations[instantiationIn(process)];
        const auto found = code.symbols.find(name.word);
        if (found == code.symbols.end())
            return nullptr;
        outline_.mention(model_.templates[code.owner].name + "." + found->first, name.span);
        return &found->second;
    }

    Typed memberOfProcess(InstanceId process, const Syntax& name)
    {
        const Instantiation& code = program_.instantiations[instantiationIn(process)];
        if (const Symbol* symbol = symbolOf(process, name)) {
            Typed typed = checker_.use(*symbol, name);
            if (!typed.term.isNumber())
                typed.term = combined(Term::Op::Within, termOf(process), std::move(typed.term));
            return typed;
        }
        if (outline_.findLocation(code.owner, name.word))
            return {.term = combined(Term::Op::At, termOf(process),
                                     static_cast<Datum>(outline_.location(code.owner, name))),
                    .type = booleanType()};
        NearestName nearest(name.word);
        for (const auto& [known, symbol] : code.symbols)
            nearest.consider(known);
        for (std::size_t i = 0; i < code.invariants.size(); ++i)
            nearest.consider(model_.locations[code.firstLocation + i].name);
        throw InputError(name.span, nearest.appendedTo(Message::tr("%1 has no location, clock or variable '%2'.")
                                                           .arg(model_.nameOf(process))
                                                           .arg(excerpt(name.word))));
    }

    /// The body runs as that process. The arguments stay the query's, for which `count` leaves nobody out.
    Typed callWithin(InstanceId process, const Symbol& function, const Syntax& call)
    {
        using enum Term::Op;
        Typed result = checker_.call(function, call);
        for (Term& argument : result.term.operands) {
            bool mayAskWhoActs = false;
            argument.forEach([&](const Term& part) { mayAskWhoActs |= part.op == Count || part.op == Call; });
            if (mayAskWhoActs)
                argument = combined(Within, Term::number(0), std::move(argument));
        }
        result.term = combined(Within, termOf(process), std::move(result.term));
        return result;
    }

    Typed memberOfObserver(std::uint32_t index, const Syntax& syntax)
    {
        const Observer& observer = model_.observers[index];
        const Syntax& name = syntax.field();
        const auto location = std::ranges::find(observer.locations, name.word, &Location::name);
        const auto clock = std::ranges::find(observer.clocks, name.word);
        const bool isClock = location == observer.locations.end();
        if (isClock && clock == observer.clocks.end())
            throw InputError(name.span, Message::tr("%1 has no location, clock or variable '%2'.")
                                            .arg(observer.name)
                                            .arg(excerpt(name.word)));
        outline_.mention(SymbolKind::Observer, syntax.record().span);
        outline_.mention(isClock ? SymbolKind::Clock : SymbolKind::Location, name.span, index);
        NamedAtom named{.owner = NamedAtom::Owner::Observer,
                        .index = index,
                        .condition = static_cast<LocationId>(location - observer.locations.begin())};
        if (isClock)
            named.condition =
                ClockAtom{.clock = static_cast<ClockId>(clock - observer.clocks.begin()), .minus = {}};
        return atom({named}, isClock);
    }

    Typed someoneIn(const Syntax& place) const
    {
        return {.term = combined(Term::Op::AtLeast, countIn(outline_.place(place, {})), Term::number(1)),
                .type = booleanType()};
    }

    std::optional<Typed> resolveName(const Syntax& name)
    {
        if (const auto process = instance(name))
            return Typed{.term = termOf(*process), .type = {.kind = Type::Kind::Process}};
        if (isKeyword(name.word, "time"))
            return Typed{.term = {.op = Term::Op::Time}, .type = {.kind = Type::Kind::Clock}, .isPlace = true};
        if (std::ranges::count(model_.locations, name.word, &Location::name) > 0)
            return someoneIn(name);
        if (isKeyword(name.word, "deadlock"))
            return atom({DeadlockAtom()});
        return std::nullopt;
    }

    std::optional<Typed> resolve(const Syntax& syntax)
    {
        if (syntax.kind == Syntax::Kind::Name)
            return resolveName(syntax);
        const Syntax& head = syntax.kind == Syntax::Kind::Member ? syntax.record() : syntax.callee();
        if (syntax.kind == Syntax::Kind::Member) {
            if (const auto process = instance(head))
                return memberOfProcess(*process, syntax.field());
            if (head.kind != Syntax::Kind::Name)
                return std::nullopt;
            const auto observer = std::ranges::find(model_.observers, head.word, &Observer::name);
            if (observer != model_.observers.end())
                return memberOfObserver(static_cast<std::uint32_t>(observer - model_.observers.begin()), syntax);
            return outline_.findTemplate(head.word) ? std::optional(someoneIn(syntax)) : std::nullopt;
        }
        if (head.kind == Syntax::Kind::Name && isKeyword(head.word, "fired") && syntax.arguments().size() == 1)
            return atom({event(syntax.arguments().front())});
        if (const auto process = head.kind == Syntax::Kind::Member ? instance(head.record()) : std::nullopt) {
            const Symbol* function = symbolOf(*process, head.field());
            if (!function || function->kind != Symbol::Kind::Function)
                return std::nullopt;
            return callWithin(*process, *function, syntax);
        }
        if (const auto process = instance(syntax))
            return Typed{.term = termOf(*process), .type = {.kind = Type::Kind::Process}};
        return outline_.count(syntax, {});
    }

    Formula comparison(Term term, Span span)
    {
        const auto relation = static_cast<Relation>(term.value);
        const Term& clock = term.operands[0];
        const bool isPlain = term.operands.size() == 2 && term.operands[1].isNumber();
        if (isPlain && clock.op == Term::Op::Time)
            return {TimeAtom{relation, term.operands[1].value}};
        if (isPlain && clock.op == Term::Op::Atom) {
            Formula formula = atoms_[clock.value];
            auto& observed = std::get<ClockAtom>(std::get<NamedAtom>(formula.node).condition);
            observed.relation = relation;
            observed.bound = term.operands[1].value;
            return formula;
        }
        if (std::ranges::any_of(term.operands, isTimed))
            throw InputError(span, Message::tr("An observer's clock is compared with a constant."));
        return {
            ClockTest{.clock = std::move(term.operands[0]),
                      .minus = term.operands.size() > 2 ? std::optional(std::move(term.operands[2])) : std::nullopt,
                      .relation = relation,
                      .bound = std::move(term.operands[1])}};
    }

    /// With the atoms of the paper's kinds wherever they can say it.
    Formula formulaOf(Term term, Span span)
    {
        using enum Term::Op;
        if (term.isNumber())
            return {term.isTrue() ? Formula::Connective::And : Formula::Connective::Or};
        if (term.op == And || term.op == Or || term.op == Not) {
            Formula whole{term.op == And  ? Formula::Connective::And
                          : term.op == Or ? Formula::Connective::Or
                                          : Formula::Connective::Not};
            for (Term& operand : term.operands)
                whole.operands.push_back(formulaOf(std::move(operand), span));
            return whole;
        }
        if (term.op == Atom)
            return atoms_[term.value];
        if (term.op == Compare)
            return comparison(std::move(term), span);
        if (term.op == At)
            return {NamedAtom{.index = static_cast<InstanceId>(term.operands[0].value),
                              .condition = static_cast<LocationId>(term.value)}};
        if (term.op >= Less && term.op <= Greater && term.operands[0].op == Count && term.operands[1].isNumber())
            return {CountAtom{.location = static_cast<LocationId>(term.operands[0].value),
                              .relation = relationOf(term.op),
                              .bound = term.operands[1].value}};
        return {std::move(term)};
    }

    std::string_view text_;
    const Model& model_;
    const Program& program_;
    const Outline& outline_;
    TypeChecker checker_;
    std::vector<Formula> atoms_;
};

class GeneralFormulaReader : public FormulaReader {
public:
    GeneralFormulaReader(std::string_view text, const Model& model, std::vector<Mention>* mentions)
        : text_(text), model_(model), outline_(model, mentions)
    {}

    Formula condition(Span span) override { return checker().read(Parser(text_, span).condition()); }
    Quantity quantity(Span span) override { return checker().quantity(Parser(text_, span).expression()); }
    Constant constant(Span span) override { return checker().constant(Parser(text_, span).expression()); }

    FiredAtom event(const Value& value) override
    {
        const Syntax syntax = Parser(text_, value.span, value.quoted ? Script::Quoted : Script::Plain).expression();
        if (syntax.kind != Syntax::Kind::Member)
            throw InputError(
                syntax.span,
                Message::tr("Expected a process and a label here, such as %1.ask.").arg(checker().someProcess()));
        return checker().event(syntax);
    }

private:
    FormulaChecker checker() const { return {text_, model_, outline_}; }

    std::string_view text_;
    const Model& model_;
    Outline outline_;
};

} // namespace

std::unique_ptr<FormulaReader> generalFormulaReader(std::string_view text, const Model& model,
                                                    std::vector<Mention>* mentions)
{
    return std::make_unique<GeneralFormulaReader>(text, model, mentions);
}

} // namespace slotwise
