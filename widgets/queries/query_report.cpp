#include "widgets/queries/query_report.h"

#include "engine/syntax/dtn/sentence.h"
#include "widgets/document/results.h"
#include "widgets/support/text.h"

namespace slotwise {
namespace {

using Status = QueryReport::Status;

std::pair<Status, QString> verdictOf(const Query& query, const Answer& answer)
{
    const bool holds = answer.verdict == Verdict::Satisfied;
    const Status found = holds ? Status::Satisfied : Status::Absent;
    if (answer.verdict == Verdict::Unknown)
        return {Status::Unknown, Text::tr("Unknown")};
    if (query.asksForABound())
        return {found, answer.bound ? Text::tr("Found") : Text::tr("No value")};
    if (query.quantifier == Query::Quantifier::Possibly)
        return {found, holds ? Text::tr("Reachable") : Text::tr("Unreachable")};
    if (query.quantifier == Query::Quantifier::PossiblyAlways)
        return {found, holds ? Text::tr("Possible") : Text::tr("Impossible")};
    return holds ? std::pair(Status::Satisfied, Text::tr("Satisfied"))
                 : std::pair(Status::Violated, Text::tr("Violated"));
}

QString reasonOf(const Results::Answered& answered)
{
    const Answer& answer = *answered.answer;
    const Slot first = answer.earliest.first;
    const bool isEarliest = answer.hasEarliest() && first == answer.earliest.last && isInstant(first) &&
                            answer.witness->end == wholeTime(first);
    QStringList sentences{translated(answer.reason),
                          !isEarliest ? translated(answer.onEarliest())
                          : first > 0 ? Text::tr("It cannot happen earlier.")
                                      : QString(),
                          translated(answer.onFewest())};
    if (answer.certification)
        sentences << (answer.isCertified() ? Text::tr("Certified.") : translated(answer.onCertification()));
    sentences.removeAll({});
    return sentences.join(' ');
}

/// Empty if there is no short way to say it.
QString howItDecides(MethodId method)
{
    using enum MethodId;
    switch (method) {
    case OneSize:
    case SmallNetworks:
    case Markings:
    case FewTokens:
        return Text::tr("a search of concrete networks");
    case Cubes:
        return Text::tr("a search backward from the target");
    case Coarser:
    case Relaxation:
        return Text::tr("a simpler model that can do at least as much");
    case Copies:
    case Summary:
        return Text::tr("a search of copies of the summary");
    case Zones:
    case Regions:
    case Roles:
    case Unfolding:
        return Text::tr("the layers");
    case Pruning:
    case EverySize:
    case DeadEnds:
    case CrossExamination:
        break;
    }
    return {};
}

QString methodText(MethodId method)
{
    const QString how = howItDecides(method);
    const QString name = qt(spelling(method));
    return how.isEmpty() ? Text::tr("Method: %1.").arg(name) : Text::tr("Method: %1 (%2).").arg(how, name);
}

QString faultOf(const ModelFile& file, Span head)
{
    const auto problem = std::ranges::find_if(file.problems, [&](const Problem& each) {
        return each.span.begin >= head.begin && each.span.begin <= head.end;
    });
    return problem == file.problems.end()
               ? QString()
               : Text::tr("Column %1: %2")
                     .arg(QString::number(
                              positionOf(head.in(file.source.text), problem->span.begin - head.begin).column),
                          translated(problem->message));
}

} // namespace

QueryReport reportOn(std::size_t query, const Document& document, const Results& results)
{
    const ModelFile& file = document.file();
    const auto& [statement, asked] = file.queries[query];
    const Value& head = file.source.statements[statement].head;
    QueryReport report;
    report.name = qt(file.source.attributeText(statement, "note")).simplified();
    report.formula = qt(asked ? asked->text : file.source.textOf(head));
    report.reason = asked ? QString() : faultOf(file, head.span);
    if (!report.reason.isEmpty()) {
        report.status = Status::Faulty;
        report.verdict = Text::tr("Faulty");
        return report;
    }
    if (asked)
        report.sentence = translated(sentenceOf(*asked, *file.model));
    const Results::Answered* answered = results.answered(query);
    if (!answered || (answered->answer->outOfBudget && results.busy())) {
        report.verdict = results.busy() ? Text::tr("Checking…") : Text::tr("Not verified");
        report.reason = !document.revision() ? Text::tr("Waits for the model's errors to be mended.")
                        : results.busy()     ? QString()
                                             : Text::tr("Press Verify (F5).");
        return report;
    }
    const Answer& answer = *answered->answer;
    std::tie(report.status, report.verdict) = verdictOf(*asked, answer);
    if (!results.isCurrent(*answered)) {
        report.status = Status::Stale;
        report.reason = Text::tr("It was: %1.").arg(std::exchange(report.verdict, Text::tr("Out of date")));
        return report;
    }
    report.reason = reasonOf(*answered);
    if (const auto caveat = file.departures.caveat(false))
        report.warnings << translated(*caveat);
    for (const Message& warning : answer.warnings)
        report.warnings << Text::tr("Warning: %1").arg(translated(warning));
    report.isQualified = !answer.warnings.empty() || file.departures.has(Departure::Import);
    if (answer.method)
        report.method = methodText(*answer.method);
    report.hasProof = answer.isCertified();
    if (answer.witness)
        report.offer = QueryReport::Offer::Witness;
    else if (answer.runToAFault)
        report.offer = QueryReport::Offer::RunToAFault;
    else if (report.hasProof)
        report.offer = QueryReport::Offer::Proof;
    return report;
}

} // namespace slotwise
