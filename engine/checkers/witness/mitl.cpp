#include "engine/checkers/witness/mitl.h"

#include "engine/model/population.h"

#include <algorithm>

namespace slotwise {
namespace {

class Judge {
public:
    enum Value : std::uint8_t { False, Open, True };

    Judge(const Temporal& formula, const Model& model, const Witness& witness, Budget& budget)
        : end_(witness.end), budget_(budget)
    {
        const std::set<InstanceId> named = formula.processes();
        const Population population = Population::startingIn(model, witness.start);
        for (std::size_t i = 0; i < witness.steps.size(); ++i) {
            std::vector<Move> moves = witness.steps[i].moves;
            if (model.edges[moves[0].edge].role == Edge::Role::Member)
                std::ranges::stable_sort(moves, {}, &Move::edge);
            for (const Move move : moves)
                if (const FiredAtom event{model.edges[move.edge].label, population.instanceOf(move.process)};
                    !event.label.empty() && named.contains(event.by.value()))
                    trace_.push_back({witness.steps[i].time, event, i});
        }
    }

    Value at(const Temporal& formula, std::size_t position)
    {
        std::vector<std::optional<Value>>& known = values_[&formula];
        known.resize(trace_.size());
        if (!known[position])
            known[position] = workOut(formula, position);
        return known[position].value();
    }

    /// Follows the value, which is not open, down to the innermost temporal operator that it rests on.
    BrokenPromise blame(const Temporal& formula, std::size_t position)
    {
        const Value value = at(formula, position);
        const std::optional<std::size_t> here = trace_[position].step;
        if (formula.kind == Temporal::Kind::Until) {
            const std::optional<std::size_t> decisive = until(formula, position).second;
            if (!decisive)
                return {.madeBy = here, .brokenAt = trace_[position].time + formula.interval.high.value()};
            const Temporal& part = formula.operands[value == True ? 1 : 0];
            return part.isPropositional() ? BrokenPromise{here, trace_[*decisive].step, trace_[*decisive].time}
                                          : blame(part, *decisive);
        }
        for (auto part = formula.operands.rbegin(); part != formula.operands.rend(); ++part)
            if (!part->isPropositional() && (formula.kind == Temporal::Kind::Not || at(*part, position) == value))
                return blame(*part, position);
        return {here, here, trace_[position].time};
    }

private:
    struct Position {
        Rational time = 0;
        FiredAtom event = {};
        std::optional<std::size_t> step = {};
    };

    Value workOut(const Temporal& formula, std::size_t position)
    {
        using enum Temporal::Kind;
        budget_.spend();
        if (formula.kind == Until)
            return until(formula, position).first;
        if (formula.kind == Not)
            return static_cast<Value>(Value::True - at(formula.operands[0], position));
        Value value = formula.kind == Or || (formula.kind == Event && formula.event != trace_[position].event)
                          ? False
                          : Value::True;
        for (const Temporal& operand : formula.operands)
            value = formula.kind == And ? std::min(value, at(operand, position))
                                        : std::max(value, at(operand, position));
        return value;
    }

    /// With the position that settles it, unless the time does or nothing does.
    std::pair<Value, std::optional<std::size_t>> until(const Temporal& formula, std::size_t from)
    {
        const Interval& interval = formula.interval;
        const auto lasts = [&](const Rational& time) {
            return !interval.high ||
                   holds(Rational(time - trace_[from].time), interval.fromAbove(), *interval.high);
        };
        Value best = False;
        Value soFar = True;
        for (std::size_t next = from + 1; next < trace_.size() && lasts(trace_[next].time); ++next) {
            budget_.spend();
            if (holds(Rational(trace_[next].time - trace_[from].time), interval.fromBelow(), interval.low))
                best = std::max(best, std::min(soFar, at(formula.operands[1], next)));
            soFar = std::min(soFar, at(formula.operands[0], next));
            if (best == True || soFar == False)
                return {best, next};
        }
        return {std::max(best, lasts(end_) ? Open : False), std::nullopt};
    }

    std::vector<Position> trace_{1};
    Rational end_;
    Budget& budget_;
    std::map<const Temporal*, std::vector<std::optional<Value>>> values_;
};

} // namespace

std::optional<BrokenPromise> refutationOf(const Temporal& formula, const Model& model, const Witness& witness,
                                          Budget& budget)
{
    Judge judge(formula, model, witness, budget);
    return judge.at(formula, 0) == Judge::False ? std::optional(judge.blame(formula, 0)) : std::nullopt;
}

} // namespace slotwise
