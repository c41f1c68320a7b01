// Judges a formula of MITL on a finite computation, by its definition and without the observer that the search
// used. The positions are the start, and then the labelled moves of the processes that the formula names. A value
// is true, false, or open if what comes after the end could still decide it. Open lies between the other two, so
// `and` is the minimum and `or` the maximum. An `until` is open only while its interval has not run out. So what is
// false here is false however the computation goes on.

#include "engine/checkers/witness/mitl.h"

#include "engine/base/assertion.h"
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
            for (const Move move : moves) {
                const std::string& label = model.edges[move.edge].label;
                const InstanceId mover = population.instanceOf(move.process);
                if (!label.empty() && named.contains(mover))
                    trace_.push_back({witness.steps[i].time, {label, mover}, i});
            }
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
        ASSERT(value != Open);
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
        if (formula.kind == Event)
            return formula.event == trace_[position].event ? Value::True : False;
        Value value = formula.kind == Or ? False : Value::True;
        for (const Temporal& operand : formula.operands) {
            const Value own = at(operand, position);
            value = formula.kind == And ? std::min(value, own) : std::max(value, own);
        }
        return value;
    }

    /// With the position that settles it, unless the time does or nothing does.
    std::pair<Value, std::optional<std::size_t>> until(const Temporal& formula, std::size_t from)
    {
        const Temporal& meanwhile = formula.operands[0];
        const Temporal& goal = formula.operands[1];
        const Interval& interval = formula.interval;
        const auto lasts = [&](const Rational& time) {
            return !interval.high ||
                   holds(Rational(time - trace_[from].time), interval.fromAbove(), *interval.high);
        };
        Value best = False;
        Value soFar = True; // of `meanwhile`, at all positions between
        for (std::size_t next = from + 1; next < trace_.size() && lasts(trace_[next].time); ++next) {
            budget_.spend();
            if (holds(Rational(trace_[next].time - trace_[from].time), interval.fromBelow(), interval.low))
                best = std::max(best, std::min(soFar, at(goal, next)));
            soFar = std::min(soFar, at(meanwhile, next));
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
