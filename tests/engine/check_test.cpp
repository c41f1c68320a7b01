#include "engine/checkers/witness/checker.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/witness_file.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

QString faultOf(const Model& model, const Witness& witness, const std::string& query = "E<> true")
{
    Budget budget;
    const auto fault = checkWitness(model, witness, readQuery(query, model).target(), budget);
    return fault ? qt(fault->message.text()) : "none";
}

} // namespace

class CheckTest : public QObject {
    Q_OBJECT

private slots:
    void aTimeIsAFractionForScriptsAndFriendlyInTheWindow()
    {
        for (const auto& [exact, friendly] : {std::pair("401/2", "200.5"),
                                              {"1/1000", "0.001"},
                                              {"1/3", "1/3"},
                                              {"601/3", "200+1/3"},
                                              {"20", "20"}}) {
            const Message message = Message::tr("at %1").arg(timeMessage(Rational(exact)));
            QVERIFY(parseTime(friendly) == Rational(exact));
            QCOMPARE(message.text(), std::string("at ") + exact);
            QCOMPARE(message.text([](const char* pattern) { return std::string(pattern); }),
                     std::string("at ") + friendly);
        }
    }

    void answers_data()
    {
        QTest::addColumn<QString>("example");
        QTest::addColumn<QString>("query");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* example, const char* query, const char* expected) {
            QTest::addRow("%s: %s", example, query) << example << query << expected;
        };
        row("async-read", "A[] !error", "violated: 3 processes, at time 5.");
        row("async-read", "E<> fired(σerr)", "satisfied: 3 processes, at time 5.");
        row("async-read", "E<> error && time < 5", "violated");
        row("async-read", "E<> count(reading) >= 10", "satisfied: 11 processes, at time 4.");
        row("async-read", "E<> init", "satisfied: 1 process, at time 0.");
        row("async-read", "E<> error && time > 100000000", "satisfied: 3 processes, at time 200000001/2.");
        row("async-read", "A[] error imply time >= 5", "satisfied");
        row("async-read", "e <> ¬(¬post ∨ time ≥ 4)", "violated");
        row("async-read", "A[] init", "violated: 1 process, at time 1.");
        row("async-read", "A[] init || listen || time >= 4", "satisfied");
        row("async-read", "E<> count(post) > 2 && count(post) < 3", "violated");
        row("async-read", "E<> count(post) == 2", "satisfied: 2 processes, at time 4.");
        row("async-read", "E<> error && !fired(σ1)", "violated");
        row("async-read", "E<> P1.error", "satisfied: 3 processes, at time 5.");
        row("async-read-repaired", "A[] !error", "satisfied");
        row("async-read-repaired", "E<> post && time == 99999999", "violated");
        row("async-read-repaired", "E<> post && done", "violated");
        row("async-read-repaired", "E<> done && time > 100", "satisfied");
        row("async-read-repaired", "E<> fired(σ5) && time < 5", "violated");
        row("star", "E<> final", "satisfied: 9 processes, at time 10.");
        row("star", "E<> final && time < 10", "violated");
        row("gossip", "A[] !(h3 && time < 6)", "satisfied");
        row("between-integers", "E<> goal", "satisfied: 3 processes, at time 5/6.");
        row("timelock", "E<> early", "satisfied: 2 processes, at time 0.");
        row("timelock", "E<> late", "violated: No network of any size gets there.");
        row("timelock", "E<> late || (early && time >= 0 && !start) || (start && time > 50)", "satisfied");
        row("async-read", "E<> (reading && !fired(σ1)) || (post && count(listen) >= 9 && time > 50)", "satisfied");
        row("async-read", "E<> error && !post && count(done) == 1", "satisfied: 3 processes");
    }

    void answers()
    {
        QFETCH(QString, example);
        QFETCH(QString, query);
        QFETCH(QString, expected);
        for (const Engine engine : {Engine::Regions, Engine::Zones}) {
            const Answer got = answer(*modelOf(exampleText(example)), query.toStdString(), {engine});
            QCOMPARE(qt(std::string(spelling(got.verdict)) + ": " + got.reason.text()).left(expected.size()),
                     expected);
        }
    }

    void partnersAreSharedSoWitnessesStaySmall()
    {
        // Every stage needs the one before it twice: 2^40 processes without sharing.
        QString body = "location s0 { initial }\n";
        for (int i = 1; i <= 40; ++i)
            body +=
                QString(
                    "location h%1\nlocation s%1\nedge s0 -> h%1 { needs: s%2 }\nedge h%1 -> s%1 { needs: s%2 }\n")
                    .arg(i)
                    .arg(i - 1);
        QCOMPARE(answer(*modelOf(withHeader(body.toStdString())), "E<> s40").witness.value().start.size(), 40U);
    }

    void helpersBetweenIntegersMeetAtSharedInstants()
    {
        // Each helper needs others strictly earlier in the unit. If all chose their own instants, none could be
        // shared.
        const auto model = modelOf(withHeader(
            "clocks x\nlocation a { initial; invariant: x <= 2 }\nlocation b\nlocation c { invariant: x <= 2 }\n"
            "location d { invariant: x <= 2 }\nlocation e { invariant: x <= 0 }\nlocation rest\nedge d -> rest\n"
            "edge c -> rest\nedge e -> rest\nedge a -> rest\nedge a -> b { guard: x >= 1; reset: x }\n"
            "edge a -> c { guard: x < 2; reset: x; needs: c || d }\nedge b -> d { guard: x > 0; reset: x }\n"
            "edge c -> e { guard: x <= 1; needs: b }\nedge c -> c { guard: x >= 2; reset: x; needs: b || e }\n"
            "edge c -> a { guard: x > 0; reset: x; needs: e }\n"));
        for (const Engine engine : {Engine::Regions, Engine::Zones})
            QVERIFY(answer(*model, "E<> a && time == 30", {engine}, {{}, 1 << 26}).witness.value().start.size() <
                    300);
    }

    void aProcessThatNeedsItsOwnLocationIsCopied()
    {
        // Each of the 31 rounds uses up one helper, who has gone through all the rounds before.
        const auto model = modelOf(withHeader(
            "clocks y\nlocation a { initial; invariant: y < 1 }\nlocation b { invariant: y <= 0 }\nlocation rest\n"
            "edge a -> b { reset: y }\nedge b -> a { needs: b }\nedge a -> rest\nedge b -> rest\n"));
        for (const Engine engine : {Engine::Regions, Engine::Zones})
            QVERIFY(answer(*model, "E<> a && time == 30", {engine}, {{}, 1 << 26}).witness.value().start.size() <=
                    62);
    }

    void aSmallNetworkOvertakesALongSearch()
    {
        const Limits modest{{}, 1 << 28};
        const auto bouncing = modelOf(
            withHeader("clocks x\nlocation a { initial; invariant: x <= 50000000 }\nedge a -> a { reset: x }\n"));
        QVERIFY(answer(*bouncing, "E<> time >= 100000000", {}, modest).witness.value().steps.size() < 5);
        const auto ticking = modelOf(
            withHeader("clocks x, y\nlocation idle { initial }\nlocation a { invariant: x <= 1 }\nlocation done\n"
                       "edge idle -> a { reset: x, y }\nedge a -> a { guard: x == 1; reset: x }\nedge a -> done { "
                       "guard: y == 2000 }\n"));
        Budget budget(modest);
        QCOMPARE(check(*ticking, readQuery("E<> done", *ticking), {}, budget).witness.value().end, 2000);
        QVERIFY(budget.progress().states < 1'000'000);
    }

    // The budgets are spent from the start, so no search has to be slow; it only has to look at its budget.
    void everySearchMindsItsBudget()
    {
        const auto model = modelOf(relayModel(400));
        const auto reasonOf = [&](const std::string& query, const CheckOptions& options, Budget budget) {
            const Answer got = check(*model, readQuery(query, *model), options, budget);
            return got.verdict == Verdict::Unknown && got.outOfBudget
                       ? qt(got.reason.text()).section(". ", 0, 0).remove('.')
                       : "a verdict";
        };
        const std::string query = "E<> " + model->locations.back().name + " && time > 1000";
        std::stop_source stop;
        stop.request_stop();
        for (const CheckOptions& options : {CheckOptions{Engine::Regions}, {Engine::Zones}, {Engine::Auto, 2}}) {
            QCOMPARE(reasonOf(query, options, Budget({std::chrono::seconds(0)})), "The time limit was reached");
            QCOMPARE(reasonOf(query, options, Budget({}, stop.get_token())), "Cancelled");
        }
        QCOMPARE(reasonOf("E<> count(" + model->locations[0].name + ") >= 100000000", {}, Budget({{}, 1 << 28})),
                 "The memory limit of 256 MB was reached");
        QCOMPARE(qt(answer(*modelOf(tasksModel(2)), "E<> run", {Engine::Auto, maxProcesses}).reason.text()),
                 "The processes have more than the limit of 500 clocks in use at once.");
    }

    void queriesSideBySideAreEachAnsweredOnce()
    {
        const auto model = modelOf(exampleText("async-read"));
        std::vector<Query> queries;
        queries.reserve(20);
        for (Slot slot = 0; slot < 20; ++slot)
            queries.push_back(readQuery("E<> error && " + during(slot), *model));
        std::string verdicts(queries.size(), ' ');
        checkAll(*model, queries, {}, Budget(), [&](std::size_t query, const Answer& got) {
            verdicts[query] = verdicts[query] == ' ' ? spelling(got.verdict)[0] : '2';
        });
        QCOMPARE(qt(verdicts), "vvvvvvvvvvssssssssss");
    }

    void theCheckerNamesTheFirstBadStep()
    {
        const auto model = modelOf(exampleText("async-read"));
        const Witness good{{0, 0}, {{1, {{0, 0}}}, {4, {{0, 1}}}, {4, {{1, 3}}}}, 6};
        const auto broken = [&](const std::function<void(Witness&)>& damage) {
            Witness witness = good;
            damage(witness);
            return faultOf(*model, witness);
        };
        QCOMPARE(faultOf(*model, good, "E<> reading && time == 6 && fired(σ1)"), "none");
        QVERIFY(faultOf(*model, good, "A[] !error").contains("target does not hold"));
        QCOMPARE(broken([](Witness& w) { w.steps[0].time = Rational(1, 2); }),
                 "Step 1, at time 1/2: P1 fails the guard c >= 1, with c = 1/2.");
        QCOMPARE(broken([](Witness& w) { w.steps[2].time = 3; }),
                 "Step 3, at time 3: Time would run backwards, from 4 to 3.");
        QCOMPARE(broken([](Witness& w) { std::swap(w.steps[1], w.steps[2]); }),
                 "Step 2, at time 4: P2 needs another process in 'post', and none is there.");
        QCOMPARE(broken([](Witness& w) { w.steps[1].moves[0].process = 1; }),
                 "Step 2, at time 4: P2 is in 'init', not in 'listen'.");
        QCOMPARE(broken([](Witness& w) { w.end = Rational(13, 2); }),
                 "After the last step: P2 cannot stay in 'reading' until time 13/2: the invariant is c <= 2.");
        QVERIFY(broken([](Witness& w) { w.steps[0].moves[0].edge = 99; }).contains("There is no edge 100."));
        QVERIFY(broken([](Witness& w) { w.steps[0].moves[0].process = 2; }).contains("There is no process P3."));
        QVERIFY(broken([](Witness& w) { w.steps[0].moves.push_back({1, 0}); }).contains("exactly one process"));
        QVERIFY(broken([](Witness& w) { w.start[1] = 1; }).contains("P2 does not start"));
    }

    void aProcessIsNotItsOwnPartnerAndMindsItsTarget()
    {
        const auto model = modelOf(withHeader(
            "clocks c\nlocation a { initial }\nlocation b { invariant: c < 1 }\nedge a -> b { needs: a }\n"));
        QVERIFY(faultOf(*model, {{0}, {{0, {{0, 0}}}}, 0}).contains("none is there"));
        QVERIFY(faultOf(*model, {{0, 0}, {{1, {{0, 0}}}}, 1}).contains("would break the invariant c < 1"));
        QVERIFY(faultOf(*model, {{0, 0}, {{0, {{0, 0}}}}, 1}).contains("cannot stay"));
        QCOMPARE(answer(*model, "E<> b").witness.value().start.size(), 2U);
    }

    void witnessFilesRoundTripAndLocateFaults()
    {
        const auto model = modelOf(exampleText("between-integers"));
        const WitnessFile saved{answer(*model, "E<> goal").witness.value(), "E<> goal"};
        const WitnessFile loaded = readWitnessFile(writeWitnessFile(saved, *model), *model);
        QVERIFY(loaded.witness == saved.witness && loaded.query == saved.query);

        const auto fault = [&](const std::string& text) -> QString {
            try {
                readWitnessFile(text, *model);
                return "none";
            } catch (const InputError& error) {
                return qt(located("w", positionOf(text, error.span().begin), error.message()).text());
            }
        };
        const std::string start = "{\"processes\": 1, \"start\": [\"start\"], \"end\": \"0.5\", \"steps\": [\n";
        QCOMPARE(fault(start + "]}"), "none");
        QCOMPARE(fault(start + "}"), "w:2:1: This is not valid JSON.");
        QVERIFY(fault(start + R"({"time": "1/0", "moves": []}]})").startsWith("w:2:10: Expected a time"));
        QVERIFY(fault(start + R"({"time": 1, "moves": []}, {"time": 2}]})")
                    .startsWith("w:2:27: Expected an object with \"moves\""));
        QVERIFY(fault(R"({"slotwise": 3})").startsWith("w:1:14: The file has format version '3'"));
    }
};

QTEST_APPLESS_MAIN(CheckTest)
#include "check_test.moc"
