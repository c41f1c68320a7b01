#include "engine/format/sentence.h"

#include "engine/language/names.h"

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
        if (const auto* time = std::get_if<TimeAtom>(&formula.node))
            return Message::tr("the time is %1").arg(amount(time->relation, time->bound, positive));
        return say(std::get<NamedAtom>(formula.node), positive);
    }

private:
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
        const Automaton& automaton =
            isProcess ? static_cast<const Automaton&>(model_) : model_.observers[atom.index];
        const Message who = isProcess && model_.program ? Message::verbatim(model_.nameOf(atom.index))
                            : isProcess                 ? Message::tr("process %1").arg(atom.index + 1)
                                        : Message::tr("the observer %1").arg(model_.observers[atom.index].name);
        if (const auto* location = std::get_if<LocationId>(&atom.condition))
            return (positive ? Message::tr("%1 is in %2") : Message::tr("%1 is not in %2"))
                .arg(who)
                .arg(automaton.locations[*location].name);
        const auto& clock = std::get<ClockAtom>(atom.condition);
        return Message::tr("the clock %1 of %2 is %3")
            .arg(automaton.clocks[clock.clock])
            .arg(who)
            .arg(amount(clock.relation, clock.bound, positive));
    }

    const Model& model_;
    int atoms_ = 0;
};

} // namespace

Message sentenceOf(const Query& query, const Model& model)
{
    if (query.beyond)
        return {};
    Speaker speaker(model);
    if (query.quantifier == Query::Quantifier::Possibly)
        return Message::tr("It can happen that %1.").arg(speaker.say(query.formula, true));
    if (is(query.formula, Connective::Not))
        return Message::tr("It never happens that %1.").arg(speaker.say(query.formula, false));
    return Message::tr("It always holds that %1.").arg(speaker.say(query.formula, true));
}

} // namespace slotwise
