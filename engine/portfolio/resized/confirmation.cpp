// Holds an answer about the resized model against the file as written. A witness counts only once the file has
// replayed it. Any other answer is held against the file's own search: briefly at the sizes that the answer covers,
// and in full at those that it does not. Where the two differ, the file is right.
#include "engine/base/thresholds.h"
#include "engine/portfolio/resized/file_as_written.h"
#include "engine/portfolio/resized/resizing_doubts.h"
#include "engine/search/trace/schedule.h"

namespace slotwise {
namespace {

/// `found` is the file's own answer, with a witness.
FileAsWritten::Confirmed confirmedByTheFile(Answer found, const Counterpart& counterpart, Query query)
{
    found.reason =
        Message::tr("%1 This is a run of %2.").arg(std::move(found.reason)).arg(withSetting(counterpart));
    // Other sizes may be smaller or quicker.
    found.earliest.first = 0;
    found.leastProcesses = 1;
    found.witness.value().fewest = false;
    return {std::move(found), counterpart.writtenModel(), std::move(query), true};
}

/// `found` has no witness.
Answer answerOfTheFile(Answer found, const Counterpart& counterpart)
{
    found.reason =
        Message::tr("%1 This is the answer of %2.").arg(std::move(found.reason)).arg(withSetting(counterpart));
    found.runToAFault.reset(); // it would be shown on the resized model
    return found;
}

class Confirmation {
public:
    /// It changes `result`. All must outlive it.
    Confirmation(const FileAsWritten& file, FileAsWritten::Confirmed& result, const std::string& written,
                 const Query& resized, const CheckOptions& options, Budget& budget)
        : file_(file), sizes_(file.sizes()), model_(*sizes_.resized()), result_(result), answer_(result.answer),
          written_(written), query_(resized), options_(options), budget_(budget),
          least_(NamedParties(model_, resized.target()).leastSizes(model_))
    {}

    void run()
    {
        if (answer_.witness) {
            replayWitness();
            return;
        }
        if (answer_.internalFault)
            return;
        // More steps reach no fewer states, but they may hide a deadlock.
        if (const std::optional<Message> step = file_.rangeLeft(); step && isRuledOut() && !query_.isReachability())
            answer_ = {.reason = Message::tr("The resized model has more steps than the file. %1").arg(*step)};
        const bool wasRuledOut = isRuledOut();
        searchTheFile();
        if (wasRuledOut && isRuledOut())
            addDoubts(answer_, file_, query_, options_, budget_);
    }

private:
    bool isRuledOut() const { return answer_.verdict != Verdict::Unknown && !answer_.witness; }

    void replayWitness()
    {
        const Witness& witness = answer_.witness.value();
        const auto counterpart = file_.counterpartAt(Population::startingIn(model_, witness.start).sizes());
        if (!counterpart) {
            answer_.warnings.push_back(Message::tr(
                "No constant gives the file this size, so the run was replayed on the resized model only."));
            return;
        }
        if (answer_.earlierWitness && file_.obstacleTo(*answer_.earlierWitness, written_, query_, budget_)) {
            answer_.earlierWitness.reset();
            answer_.earliest.last = slotOf(witness.end);
        }
        const std::optional<Message> obstacle = file_.obstacleTo(witness, written_, query_, budget_);
        if (!obstacle)
            return;

        // The file cannot follow this run, but it may have another.
        const std::optional<Query> query = queryAt(*counterpart, written_, query_);
        Answer own = query ? check(*counterpart->writtenModel(), *query, {}, budget_) : Answer();
        if (own.witness) {
            result_ = confirmedByTheFile(std::move(own), *counterpart, query.value());
        } else if (options_.givesSize() && own.verdict != Verdict::Unknown) {
            answer_ = answerOfTheFile(std::move(own), *counterpart);
        } else {
            answer_ = {.reason = Message::tr("The resized model has a witness. %1").arg(*obstacle)};
            searchTheFile();
        }
    }

    void searchTheFile()
    {
        const std::optional<Sizes> asked = sizesFor(model_, options_);
        for (const Sizes& sizes :
             asked ? std::vector<Sizes>{*asked} : sizes_.toExamine(least_, file_.sizesCompared())) {
            const auto counterpart = file_.counterpartAt(sizes);
            const std::optional<Query> query = counterpart ? queryAt(*counterpart, written_, query_) : std::nullopt;
            if (query && replacesTheAnswerAt(*counterpart, *query))
                return;
        }
    }

    /// Whether a verdict on the resized model is taken to settle the file at that size.
    bool covers(const Sizes& sizes) const
    {
        const bool isMeant = options_.givesSize() || sizes == sizes_.ownSizes();
        const bool mayDiffer = sizes_.mayHideADeadlockFrom(query_) || !sizes_.hasSpareAt(sizes);
        return hasAtLeast(sizes, least_) && !(isMeant && mayDiffer);
    }

    /// Whether a difference at that size can only be a mistake of the resizing's.
    bool mustAgreeAt(const Sizes& sizes) const
    {
        return covers(sizes) && sizes_.hasSpareAt(sizes) && !file_.rangeLeft() &&
               !sizes_.mayHideADeadlockFrom(query_);
    }

    /// Searches the file at one size. Returns whether what that found has taken the place of the answer.
    bool replacesTheAnswerAt(const Counterpart& counterpart, const Query& query)
    {
        const Sizes& sizes = counterpart.resized().sizes();
        const bool verdictRestsOnIt = isRuledOut() && !covers(sizes);
        Answer own;
        const auto ask = [&](Budget& share) { own = check(*counterpart.writtenModel(), query, {}, share); };
        if (verdictRestsOnIt)
            ask(budget_);
        else
            tryWithin(threshold::workForCrossExamining, budget_, ask);

        if (own.witness) {
            if (isRuledOut() && mustAgreeAt(sizes)) {
                own.internalFault = true;
                own.warnings.push_back(
                    InternalFault(Message::tr("The resized model had ruled this out. The witness has "
                                              "been replayed, so the verdict stands."))
                        .message());
            }
            result_ = confirmedByTheFile(std::move(own), counterpart, query);
            return true;
        }
        if (own.verdict != Verdict::Unknown && options_.givesSize() && !isRuledOut()) {
            answer_ = answerOfTheFile(std::move(own), counterpart);
            return true;
        }
        if (own.verdict == Verdict::Unknown && verdictRestsOnIt) {
            own.reason = Message::tr("The resized model is settled, but not %1. %2")
                             .arg(withSetting(counterpart))
                             .arg(std::move(own.reason));
            answer_ = std::move(own);
            return true;
        }
        return false;
    }

    const FileAsWritten& file_;
    const FileSizes& sizes_;
    const Model& model_; ///< the resized one, like the query
    FileAsWritten::Confirmed& result_;
    Answer& answer_;
    const std::string& written_;
    const Query& query_;
    const CheckOptions& options_;
    Budget& budget_;
    Sizes least_; ///< that the query needs
};

} // namespace

FileAsWritten::Confirmed FileAsWritten::confirm(Answer answer, const std::string& written, const Query& resized,
                                                const CheckOptions& options, Budget budget) const
{
    Confirmed result{std::move(answer), sizes_.resized(), resized};
    result.answer = guardedAnswer([&] {
        Confirmation(*this, result, written, resized, options, budget).run();
        return std::move(result.answer);
    });
    return result;
}

Answer forTheResizedModel(FileAsWritten::Confirmed confirmed)
{
    if (!confirmed.isOfTheFile)
        return std::move(confirmed.answer);
    return {.reason = Message::tr("The resized model does not show the witness that there is: %1")
                          .arg(std::move(confirmed.answer.reason)),
            .internalFault = confirmed.answer.internalFault};
}

} // namespace slotwise
