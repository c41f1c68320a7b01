// `sup` and `inf` by a series of reachability questions: can the quantity get to this value, or past it? The
// answers are monotone in the value. So the step is doubled until one is yes and one is no, and the gap is then
// halved. The bound is exact if each answer is, and any `unknown` makes it unknown.
#include "engine/portfolio/bounds.h"

#include "engine/base/assertion.h"
#include "engine/checkers/witness/lasso.h"
#include "engine/model/target.h"

namespace slotwise {
namespace {

/// Values are counted in slots, so that a clock's bound may be one that it only approaches. For `inf` they count
/// downwards.
class BoundSearch {
public:
    BoundSearch(const Model& model, const Query& query, const CheckOptions& options,
                const std::function<Answer(Formula)>& reach, Budget& budget)
        : model_(model), query_(query), options_(options), reach_(reach), budget_(budget),
          isClock_(query.quantity.isClock()), sign_(query.quantifier == Query::Quantifier::Supremum ? 1 : -1),
          step_(isClock_ ? 1 : 2)
    {}

    Answer run()
    {
        Answer answer = search();
        if (internalFault_) {
            answer.internalFault = true;
            answer.warnings.insert(answer.warnings.begin(), *internalFault_);
        }
        return answer;
    }

private:
    /// An internal fault beside a verdict is kept for the end, whichever answer that comes from.
    Answer reach(Formula target)
    {
        Answer answer = reach_(std::move(target));
        if (answer.internalFault && answer.verdict != Verdict::Unknown) {
            internalFault_ = answer.warnings.at(0);
            answer.warnings.erase(answer.warnings.begin());
        }
        return answer;
    }

    Answer search()
    {
        best_ = reach(query_.target());
        if (!best_.witness)
            return std::move(best_);
        ask(0);
        for (std::int64_t stride = 4; !doubt_ && !(reached_ && missed_); stride *= 2) {
            if (reached_ && hasNoBound())
                return concluded({}, Message::tr("There is no bound."));
            ask(reached_ ? *reached_ + stride : missed_.value() - stride);
        }
        while (!doubt_ && missed_.value() - reached_.value() > step_) {
            const std::int64_t stepsBetween = (*missed_ - *reached_) / step_;
            ask(*reached_ + stepsBetween / 2 * step_);
        }
        if (doubt_)
            return std::move(*doubt_);
        const bool isAttained = reached_.value() % 2 == 0;
        const std::int64_t value = sign_ * (reached_.value() + (isAttained ? 0 : 1)) / 2;
        return concluded({value, isAttained}, patternOfTheBound(isAttained).arg(value));
    }

    Message patternOfTheBound(bool isAttained) const
    {
        if (!isAttained)
            return Message::tr("It comes as near as you like to %1, but never gets there.");
        return sign_ > 0 ? Message::tr("The greatest value is %1.") : Message::tr("The least value is %1.");
    }

    /// Whether it gets into that slot, or past it.
    void ask(std::int64_t slot)
    {
        const std::int64_t bound = sign_ * (slot % 2 == 0 ? slot : slot - 1) / 2;
        const Relation relation = slot % 2 == 0 ? Relation::AtLeast : Relation::Greater;
        if (!isClock_ && !Range::widest().contains(bound)) { // every integer lies on one side of it
            (slot < 0 ? reached_ : missed_) = slot;
            return;
        }
        Answer answer{.reason = Message::tr("No bound was found below the limit for constants.")};
        if (!isClock_ || std::abs(bound) <= 10 * maxConstant)
            answer = reach(
                {.operands = {query_.formula, query_.quantity.compared(sign_ > 0 ? relation : mirrored(relation),
                                                                       static_cast<Constant>(bound))}});
        if (answer.verdict == Verdict::Satisfied) {
            reached_ = slot;
            best_ = std::move(answer);
        } else if (answer.verdict == Verdict::Violated) {
            missed_ = slot;
            warnings_ = std::move(answer.warnings);
            runToAFault_ = std::move(answer.runToAFault);
        } else {
            if (reached_)
                answer.reason =
                    (sign_ > 0 ? Message::tr("%1 It can be %2 or more.") : Message::tr("%1 It can be %2 or less."))
                        .arg(answer.reason)
                        .arg(sign_ * (*reached_ >> 1));
            doubt_ = std::move(answer);
        }
    }

    bool hasNoBound() const
    {
        if (sign_ < 0 || reached_ <= 0)
            return false;
        if (isClock_)
            return canBeStretched(model_, best_.witness.value(), query_.formula, query_.quantity, budget_);
        // Two copies of a network side by side are a network too.
        return model_.isInThePapersClass() && !options_.givesSize() && !query_.formula.asksForDeadlock() &&
               Target(model_, query_.formula).isLocal();
    }

    Answer concluded(Extremum bound, Message reason)
    {
        return {.verdict = Verdict::Satisfied,
                .reason = std::move(reason),
                .method = best_.method,
                .warnings = std::move(warnings_),
                .witness = std::move(best_.witness),
                .bound = bound,
                .runToAFault = std::move(runToAFault_),
                .leastProcesses = 0};
    }

    const Model& model_;
    const Query& query_;
    const CheckOptions& options_;
    const std::function<Answer(Formula)>& reach_;
    Budget& budget_;
    bool isClock_;
    std::int64_t sign_;                   ///< -1 for `inf`
    std::int64_t step_;                   ///< an integer is never in the odd slots, which lie between two
    std::optional<std::int64_t> reached_; ///< the furthest slot that it is known to get to
    std::optional<std::int64_t> missed_;  ///< the nearest that it is known not to
    Answer best_;                         ///< whose witness gets to `reached_`
    std::vector<Message> warnings_;
    std::optional<Witness> runToAFault_;
    std::optional<Message> internalFault_;
    std::optional<Answer> doubt_;
};

} // namespace

Answer findBound(const Model& model, const Query& query, const CheckOptions& options,
                 const std::function<Answer(Formula)>& reach, Budget& budget)
{
    ASSERT(query.asksForABound());
    return BoundSearch(model, query, options, reach, budget).run();
}

} // namespace slotwise
