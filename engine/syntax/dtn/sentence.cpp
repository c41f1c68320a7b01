#include "engine/syntax/dtn/sentence.h"

#include "engine/syntax/language/names.h"

#include <array>
#include <variant>

namespace slotwise {
namespace {

using Connective = Formula::Connective;

constexpr int mostAtoms = 12;

bool is(const Formula& formula, Connective connective)
{
    const auto* own = std::get_if<Connective>(&formula.node);
    return own && *own == connective;
}

/// A comparison is read as a conjunction of one.
const Formula& unwrapped(const Formula& formula)
{
    return formula.operands.size() == 1 && formula.wording.empty() && !is(formula, Connective::Not)
               ? unwrapped(formula.operands[0])
               : formula;
}

Message amount(Relation relation, Constant bound, bool positive)
{
    const std::optional<Relation> said = positive ? relation : negated(relation);
    const std::array words{Message::tr("less than %1"), Message::tr("at most %1"), Message::tr("exactly %1"),
                           Message::tr("at least %1"), Message::tr("more than %1")};
    return (said ? Message(words[static_cast<std::size_t>(*said)]) : Message::tr("not %1")).arg(bound);
}

class Speaker {
public:
    explicit Speaker(const Model& model) : model_(model) {}

    Message say(const Formula& whole, bool positive, bool nested = false)
    {
        const Formula& formula = unwrapped(whole);
        if (!formula.wording.empty()) {
            ++atoms_;
            return (positive ? Message::tr("%1 holds") : Message::tr("%1 does not hold"))
                .arg(excerpt(formula.wording));
        }
        if (is(formula, Connective::Not))
            return say(formula.operands[0], !positive, nested);
        if (std::holds_alternative<Connective>(formula.node)) {
            const bool all = is(formula, Connective::And) == positive;
            if (formula.operands.empty())
                return all ? Message::tr("a condition holds that is always true")
                           : Message::tr("a condition holds that is never true");
            return nested ? Message::tr("(%1)").arg(list(formula, positive, all)) : list(formula, positive, all);
        }
        ++atoms_;
        if (const auto* count = std::get_if<CountAtom>(&formula.node))
            return say(*count, positive);
        if (const auto* fired = std::get_if<FiredAtom>(&formula.node))
            return (positive ? Message::tr("%1 has fired") : Message::tr("%1 has not fired"))
                .arg((fired->by ? model_.nameOf(*fired->by) + "." : "") + fired->label);
        if (std::holds_alternative<DeadlockAtom>(formula.node))
            return positive ? Message::tr("no step is possible any more")
                            : Message::tr("some step is still possible");
        if (const auto* time = std::get_if<TimeAtom>(&formula.node))
            return Message::tr("the time is %1").arg(amount(time->relation, time->bound, positive));
        if (const auto* named = std::get_if<NamedAtom>(&formula.node))
            return say(*named, positive);
        return positive ? Message::tr("the condition holds") : Message::tr("the condition does not hold");
    }

    Message say(const Temporal& formula, bool positive, bool nested = false)
    {
        using enum Temporal::Kind;
        if (formula.kind == Not)
            return say(formula.operands[0], !positive, nested);
        if (formula.kind == True)
            return positive ? Message::tr("anything happens") : Message::tr("the impossible happens");
        if (atoms_ >= mostAtoms)
            return Message::verbatim("…");
        atoms_ += formula.kind == Event ? 1 : 0;
        if (formula.kind == Event)
            return (positive ? Message::tr("%1 takes %2") : Message::tr("%1 does not take %2"))
                .arg(model_.nameOf(formula.event.by.value()))
                .arg(formula.event.label);
        Message text = formula.kind == Until ? sayUntil(formula, positive) : list(formula, positive);
        return nested && (formula.kind != Until || formula.operands[0].kind != True)
                   ? Message::tr("(%1)").arg(std::move(text))
                   : text;
    }

private:
    static Message when(const Interval& interval)
    {
        if (interval.beginsAtOnce() && !interval.high)
            return Message::tr("later");
        return interval.beginsAtOnce() && !interval.isOpenAbove
                   ? Message::tr("within %1").arg(*interval.high)
                   : Message::tr("after a delay in %1").arg(interval.text());
    }

    Message sayUntil(const Temporal& formula, bool positive)
    {
        const Temporal& goal = formula.operands[1];
        if (formula.operands[0].kind != Temporal::Kind::True) {
            Message meanwhile = say(formula.operands[0], true, true);
            return (positive ? Message::tr("%1 until, %2, %3") : Message::tr("it is not so that %1 until, %2, %3"))
                .arg(std::move(meanwhile))
                .arg(when(formula.interval))
                .arg(say(goal, true, true));
        }
        if (positive)
            return Message::tr("%1 %2").arg(say(goal, true, true)).arg(when(formula.interval));
        if (formula.interval.beginsAtOnce() && !formula.interval.high)
            return Message::tr("at each event, %1").arg(say(goal, false));
        return Message::tr("at each event %1, %2").arg(when(formula.interval)).arg(say(goal, false, true));
    }

    Message list(const Temporal& formula, bool positive)
    {
        const std::vector<Temporal>& parts = formula.operands;
        const bool all = (formula.kind == Temporal::Kind::And) == positive;
        const bool isImplication = positive && !all && parts.size() == 2 && parts[0].kind == Temporal::Kind::Not;
        Message text = say(parts[0], positive != isImplication, true);
        for (std::size_t i = 1; i < parts.size() && (i == 1 || atoms_ < mostAtoms); ++i)
            text = (isImplication ? Message::tr("if %1, then %2")
                    : all         ? Message::tr("%1 and %2")
                                  : Message::tr("%1 or %2"))
                       .arg(std::move(text))
                       .arg(say(parts[i], positive, true));
        return text;
    }

    Message list(const Formula& formula, bool positive, bool all)
    {
        const std::vector<Formula>& parts = formula.operands;
        if (positive && !all && parts.size() == 2 && is(parts[0], Connective::Not) &&
            !is(parts[1], Connective::Not)) {
            Message condition = say(parts[0], false, true);
            return Message::tr("if %1, then %2").arg(std::move(condition)).arg(say(parts[1], true, true));
        }
        Message text;
        for (const Formula& part : parts) {
            const bool cut = atoms_ >= mostAtoms;
            const bool alike = is(unwrapped(part), std::get<Connective>(formula.node));
            Message next = cut ? Message::verbatim("…") : say(part, positive, !alike);
            text = &part == parts.data() ? std::move(next)
                                         : (all ? Message::tr("%1 and %2") : Message::tr("%1 or %2"))
                                               .arg(std::move(text))
                                               .arg(std::move(next));
            if (cut)
                break;
        }
        return text;
    }

    Message say(const CountAtom& count, bool positive) const
    {
        const std::string name = model_.fullName(count.location);
        const bool some = count.relation == Relation::AtLeast && count.bound == 1;
        if (model_.isNet() && some)
            return (positive ? Message::tr("some token is in %1") : Message::tr("no token is in %1")).arg(name);
        if (some)
            return (positive ? Message::tr("some process is in %1") : Message::tr("no process is in %1")).arg(name);
        return (model_.isNet() ? Message::tr("the number of tokens in %1 is %2")
                               : Message::tr("the number of processes in %1 is %2"))
            .arg(name)
            .arg(amount(count.relation, count.bound, positive));
    }

    Message say(const NamedAtom& atom, bool positive) const
    {
        const bool isProcess = atom.owner == NamedAtom::Owner::Process;
        const Observer* observer = isProcess ? nullptr : &model_.observers[atom.index];
        Message who = Message::tr("process %1").arg(atom.index + 1);
        if (observer)
            who = Message::tr("the observer %1").arg(observer->name);
        else if (model_.isGeneral())
            who = Message::verbatim(model_.nameOf(atom.index));
        if (const auto* location = std::get_if<LocationId>(&atom.condition))
            return (positive ? Message::tr("%1 is in %2") : Message::tr("%1 is not in %2"))
                .arg(who)
                .arg(observer ? observer->locations[*location].name : model_.locations[*location].name);
        const auto& clock = std::get<ClockAtom>(atom.condition);
        const Automaton& automaton = observer ? *observer : model_.automaton();
        return Message::tr("the clock %1 of %2 is %3")
            .arg(automaton.clocks[clock.clock])
            .arg(who)
            .arg(amount(clock.relation, clock.bound, positive));
    }

    const Model& model_;
    int atoms_ = 0;
};

Message sentenceOnRuns(const Query& query, Speaker& speaker)
{
    Message run = query.divergent ? Message::tr("run whose time passes every bound") : Message::tr("run");
    if (query.quantifier == Query::Quantifier::LeadsTo) {
        Message premise = speaker.say(query.premise, true);
        return Message::tr("In every %1: whenever %2, sooner or later %3.")
            .arg(std::move(run))
            .arg(std::move(premise))
            .arg(speaker.say(query.formula, true));
    }
    return (query.quantifier == Query::Quantifier::Eventually
                ? Message::tr("In every %1, sooner or later %2.")
                : Message::tr("In some %1, it holds for ever that %2."))
        .arg(std::move(run))
        .arg(speaker.say(query.formula, true));
}

} // namespace

Message clauseOf(const Formula& formula, const Model& model)
{
    return Speaker(model).say(formula, true);
}

Message sentenceOf(const Query& query, const Model& model)
{
    Speaker speaker(model);
    if (query.isAboutRuns())
        return sentenceOnRuns(query, speaker);
    if (query.asksForABound()) {
        Message bound = (query.quantifier == Query::Quantifier::Supremum ? Message::tr("How large %1 can get")
                                                                         : Message::tr("How small %1 can be"))
                            .arg(excerpt(query.quantity.atom.wording));
        return is(query.formula, Connective::And) && query.formula.operands.empty()
                   ? Message::tr("%1.").arg(std::move(bound))
                   : Message::tr("%1 while %2.").arg(std::move(bound)).arg(speaker.say(query.formula, true));
    }
    if (const auto* refuted = std::get_if<RefutedAtom>(&query.formula.node))
        return Message::tr("From the start on: %1.").arg(speaker.say(refuted->formula, true));
    if (query.quantifier == Query::Quantifier::Possibly)
        return Message::tr("It can happen that %1.").arg(speaker.say(query.formula, true));
    if (is(query.formula, Connective::Not))
        return Message::tr("It never happens that %1.").arg(speaker.say(query.formula, false));
    return Message::tr("It always holds that %1.").arg(speaker.say(query.formula, true));
}

} // namespace slotwise
