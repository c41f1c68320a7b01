// Each guard of a verdict is shown a translation that is broken on purpose.

#include "engine/base/thresholds.h"
#include "engine/checkers/witness/checker.h"
#include "engine/model/interpreter.h"
#include "engine/portfolio/portfolio.h"
#include "engine/portfolio/resized/file_as_written.h"
#include "engine/portfolio/resized/resizing.h"
#include "engine/portfolio/sweep.h"
#include "engine/syntax/dtn/model_writer.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/imports.h"
#include "tests/support/models.h"

#include <QRegularExpression>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

using Run = Outcome (*)(Question&, const Effort&, Budget&);

Outcome reachByTheLeaders(Question& question, Budget& budget)
{
    return decideNested(question, usualSchedule().leading, budget);
}

/// Answers rightly about a model that has lost its last edge.
Outcome withoutTheLastEdge(Question& question, const Effort&, Budget& budget)
{
    Model broken = question.model;
    if (broken.isGeneral()) {
        broken.program.instantiations.back().edges.back().guard.data = Term::number(0);
    } else {
        Automaton automaton = broken.automaton();
        automaton.edges.back().guard = {{.clock = 0, .minus = {}, .relation = Relation::Less, .bound = 0}};
        broken = broken.withAutomaton(std::move(automaton));
    }
    Question inner(broken, question.target, question.options);
    return reachByTheLeaders(inner, budget);
}

/// Answers rightly about a model that has lost its guards.
Outcome withoutGuards(Question& question, const Effort&, Budget& budget)
{
    Automaton automaton = question.model.automaton();
    for (TimedEdge& edge : automaton.edges)
        edge.guard.clear();
    const Model broken = question.model.withAutomaton(std::move(automaton));
    Question inner(broken, question.target, question.options);
    return reachByTheLeaders(inner, budget);
}

Answer answerBy(Run run, const Model& model, const std::string& query, const CheckOptions& options = {})
{
    const Method broken{.id = MethodId::Zones, .takesRuns = true, .run = run};
    Budget budget;
    return check(model, readQuery(query, model), options, {.leading = {Attempt(broken)}}, budget);
}

const std::string ladder = withHeader(R"(clocks c
location a { initial }
location b { invariant: c <= 9 }
location top
edge a -> b { label: ask; guard: c >= 1; reset: c }
edge b -> a { label: answer; guard: c <= 1 }
edge b -> top { label: late; needs: b }
)");

const std::string lock = R"(const int N = 4; typedef int[1,N] id_t; int[0,N] owner; int[0,3] rounds;
process P(const id_t id) { clock x; state idle, busy { x <= 5 }, done; init idle; trans
idle -> busy { guard owner == 0; assign owner = id, x = 0; },
busy -> done { guard x >= 2; assign owner = 0, rounds = rounds <? 2; }; }
system P;)";

/// The lock, and what a resizing that went wrong in one place would make of it.
struct Tampered {
    Tampered(const QString& from, const QString& to)
        : written(readModelFile(asWritten(lock).text)),
          model(modelOf(qt(resized(written.source.text).text).replace(from, to).toStdString()))
    {}

    FileAsWritten judge() const { return {written, model, {{.templateName = "P", .constant = "N"}}}; }

    /// "TEXT: why", where the text is what the refusal points at.
    QString refusal() const
    {
        try {
            judge();
            return "none";
        } catch (const NotResizable& refused) {
            return qt(std::string(refused.span().in(written.source.text)) + ": " + refused.what());
        }
    }

    FileAsWritten::Confirmed confirmed(const std::string& asWritten, const std::string& asResized,
                                       const CheckOptions& options = {}) const
    {
        return judge().confirm(answer(*model, asResized, options), asWritten, readQuery(asResized, *model), options,
                               Budget());
    }

    ModelFile written;
    std::shared_ptr<const Model> model;
};

} // namespace

class GuardsTest : public QObject {
    Q_OBJECT

private slots:
    void aWitnessOfTheSmallestNetworksWins_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("query");
        QTest::addColumn<int>("processes");
        const QString general = "slotwise 2\nnetwork general\ndeclare { int[0,3] n; }\ntemplate P\n"
                                "location a { initial }\nlocation b\nedge a -> b { guard: n < 3; do: n++ }\nend\n";
        const QString net = "slotwise 2\nnetwork petri\nclocks age\nplace p { tokens: 2 }\nplace q\n"
                            "transition t\narc t -> q\narc p -> t\n";
        QTest::newRow("the paper's kinds") << qt(ladder) << "A[] !top" << 0;
        QTest::newRow("a general network") << general << "A[] n < 3" << 0;
        QTest::newRow("an endless run") << qt(ladder) << "P1.b --> P1.a || P1.b && deadlock { divergent }" << 0;
        // These are translated even for the search of one size, so random runs must find them.
        QTest::newRow("MITL") << qt(ladder) << "mitl G !P1.late" << 2;
        QTest::newRow("a run at one size") << qt(ladder) << "P1.b --> !P1.top && (P1.a || deadlock)" << 2;
        QTest::newRow("a marked net") << net << "A[] count(q) < 2" << 0;
    }

    void aWitnessOfTheSmallestNetworksWins()
    {
        QFETCH(QString, text);
        QFETCH(QString, query);
        QFETCH(int, processes);
        const auto model = modelOf(text.toStdString());
        const CheckOptions options{.processes =
                                       processes > 0 ? std::optional<std::size_t>(processes) : std::nullopt};
        const auto rulesOut = [](Question&, const Effort&, Budget&) -> Outcome { return Unreachable(); };
        const Answer found = answerBy(rulesOut, *model, query.toStdString(), options);
        QCOMPARE(found.verdict, Verdict::Violated);
        QVERIFY(found.internalFault && qt(found.warnings.at(0).text()).contains("'zones' had ruled this out"));
        Budget budget;
        QVERIFY(
            !checkWitness(*model, found.witness.value(), readQuery(query.toStdString(), *model).target(), budget));
    }

    void aBoundKeepsTheFaultOfItsFirstSearch()
    {
        static int searches = 0;
        const auto wrongAtFirst = [](Question& question, const Effort&, Budget& budget) -> Outcome {
            return searches++ == 0 ? Unreachable() : reachByTheLeaders(question, budget);
        };
        const Answer found = answerBy(wrongAtFirst, *modelOf(ladder), "sup{P1.b}: P1.c");
        QCOMPARE(found.bound.value().value, 9);
        QVERIFY(found.internalFault && qt(found.warnings.at(0).text()).contains("'zones' had ruled this out"));
    }

    void aTranslationThatLosesAnEdgeIsCaught()
    {
        const Answer found = answerBy(withoutTheLastEdge, *modelOf(ladder), "A[] !top");
        QVERIFY(found.verdict == Verdict::Violated && found.internalFault);
    }

    void whatOnlyALargeNetworkShowsIsCaughtByTheCertificate()
    {
        const auto model = modelOf("slotwise 2\nnetwork general\ndeclare { int[0,9] n; }\ntemplate P\n"
                                   "location a { initial }\nlocation b\nlocation c\n"
                                   "edge a -> b { guard: n < 9; do: n++ }\nedge b -> c { guard: n == 9 }\nend\n");
        const Answer found = answerBy(withoutTheLastEdge, *model, "A[] !P.c");
        QVERIFY(found.verdict == Verdict::Unknown && found.internalFault);
    }

    void aWitnessOfATranslationAloneIsNotShown()
    {
        const Answer found = answerBy(withoutGuards, *modelOf(ladder), "E<> b && time < 1");
        QVERIFY(found.verdict == Verdict::Unknown && found.internalFault && !found.witness);
    }

    void theLockStepNamesTheStepThatDiffers_data()
    {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("refusal");
        QTest::newRow("nothing") << "no such text" << "" << "^none$";
        QTest::newRow("a lost step") << "owner == none" << "owner == self"
                                     << "^idle -> busy: .*at the start.*Only the file";
        QTest::newRow("an added step") << "owner == none" << "true" << "^idle -> busy: .*Only the resized";
        QTest::newRow("a guard's bound") << "x >= 2" << "x > 2" << "^busy -> done: .*Only the file";
        QTest::newRow("an invariant") << "x <= 5" << "x <= 6" << "^idle -> busy: .*can wait for";
        QTest::newRow("an update") << "rounds <? 2" << "rounds >? 2"
                                   << "^busy -> done: .*'rounds' is 0 in the file";
        QTest::newRow("only when alone")
            << "x >= 2" << "x >= 2 && count(idle) + count(done) > 0" << "^busy -> done: .*with N = 1";
    }

    void theLockStepNamesTheStepThatDiffers()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, refusal);
        const QString found = Tampered(from, to).refusal();
        QVERIFY2(found.contains(QRegularExpression(refusal)), qPrintable(found));
    }

    void aQueryMustKeepItsTruthUpToARenaming()
    {
        const Tampered sound("no such text", "");
        const auto differs = [&](const std::string& written, const std::string& resized) {
            try {
                sound.judge().compareQueries(written, readQuery(resized, *sound.model));
                return false;
            } catch (const InputError&) {
                return true;
            }
        };
        QVERIFY(!differs("E<> exists (i : id_t) P(i).busy && P(i).x > 1", "E<> P1.busy && P1.x > 1"));
        QVERIFY(!differs("P(N).busy --> P(N).done", "P2.busy --> P2.done"));
        QVERIFY(differs("E<> P(1).busy", "E<> P1.busy && P1.x > 1"));
        QVERIFY(differs("E<> P(1).busy && P(1).x > 1", "E<> P1.busy"));
        QVERIFY(differs("P(1).busy --> P(1).done", "P1.busy --> P2.done"));
    }

    void aWitnessThatTheFileCannotFollowIsNotShown()
    {
        // It takes six processes to show, which is more than the lock step tries.
        const Tampered late("owner == none", "owner == none || count(idle) >= 4 && count(busy) == 1");
        const Answer found = late.confirmed("A[] (sum (i : id_t) P(i).busy) <= 1", "A[] count(P.busy) <= 1").answer;
        QVERIFY(found.verdict == Verdict::Unknown && !found.witness);
        QVERIFY2(qt(found.reason.text()).contains("no run of the file as written, with N = 6"),
                 found.reason.text().c_str());
    }

    void aWitnessOfTheFileWins()
    {
        const Tampered late("owner == none", "owner == none && count(done) < 5");
        const FileAsWritten::Confirmed found =
            late.confirmed("E<> forall (i : id_t) P(i).done", "E<> count(P.done) == 6", {.processes = 6});
        QVERIFY(found.answer.verdict == Verdict::Satisfied && found.answer.internalFault && found.isOfTheFile);
        Budget budget;
        QVERIFY(!checkWitness(*found.model, found.answer.witness.value(), found.query.target(), budget));
        QCOMPARE(forTheResizedModel(found).verdict, Verdict::Unknown);
    }

    void theFileIsSearchedForFaultsOnceAndToTheEnd()
    {
        const std::string overflowing = qt(lock).replace("rounds <? 2", "rounds + 1").toStdString();
        const auto file = resized(asWritten(overflowing).text).original;
        const Override attentive(threshold::workBetweenPolls, 1);
        const std::stop_source stop;
        stop.request_stop();
        const Budget cancelled({}, stop.get_token());
        QVERIFY(!file->faultMetInTheFile(cancelled));
        QVERIFY(qt(file->faultMetInTheFile(Budget()).value().text()).contains("'rounds' would be 4"));
        QVERIFY(file->faultMetInTheFile(cancelled)); // it is not sought again
    }

    void whateverAWorkerThrowsIsAFaultOfOneQuery()
    {
        struct Alien {};
        for (const Run run : std::initializer_list<Run>{
                 [](Question&, const Effort&, Budget&) -> Outcome { throw DataFault(Message::verbatim("odd")); },
                 [](Question&, const Effort&, Budget&) -> Outcome { throw std::runtime_error("odd"); },
                 [](Question&, const Effort&, Budget&) -> Outcome { throw Alien(); }}) {
            const Answer found = answerBy(run, *modelOf(ladder), "A[] !top");
            QVERIFY(found.verdict == Verdict::Unknown && found.internalFault);
        }
        const ModelFile file = readModelFile(ladder + "const K = 1\n");
        const PointAnswerer failsOnce = [](const std::map<std::string, Constant>& values, const Budget&) {
            if (values.at("K") == 2)
                throw std::runtime_error("odd");
            return unansweredPoint({}, 1);
        };
        std::map<std::size_t, bool> faults;
        sweep(file, std::array{SweepAxis{"K", 1, 3}}, 1, failsOnce, Budget(),
              [&](std::size_t index, const SweptPoint& point) {
                  faults[index] = point.results.at(0).answer.internalFault;
              });
        QCOMPARE(faults, (std::map<std::size_t, bool>{{0, false}, {1, true}, {2, false}}));
    }
};

QTEST_APPLESS_MAIN(GuardsTest)
#include "guards_test.moc"
