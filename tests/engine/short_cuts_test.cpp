// Models that make a short cut of a search or a checker false.

#include "engine/checkers/witness/checker.h"
#include "engine/checkers/witness/comparisons.h"
#include "engine/checkers/witness/deadlock.h"
#include "engine/checkers/witness/simulation.h"
#include "engine/syntax/dtn/model_writer.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/witness_file.h"
#include "tests/support/imports.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

const std::string general = "slotwise 2\nnetwork general\n";

/// The verdict, or a bound.
QString resultOf(const std::string& text, const std::string& query, const CheckOptions& options = {})
{
    const Answer found = answer(*modelOf(text), query, options);
    if (!found.bound)
        return qt(std::string(spelling(found.verdict)));
    return found.bound->value ? QString::number(*found.bound->value) : "inf";
}

QString faultOfSaved(const QString& name)
{
    const auto model = modelOf(faultText(name + ".dtn"));
    const WitnessFile saved = readWitnessFile(faultText(name + ".json"), *model);
    Budget budget;
    const auto fault = checkWitness(*model, saved.witness, readQuery(saved.query, *model).target(), budget);
    return fault ? qt(fault->message.text()) : "none";
}

} // namespace

class ShortCutsTest : public QObject {
    Q_OBJECT

private slots:
    void eachGetsItsRightAnswer_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("query");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* file, const char* query, const char* expected) {
            QTest::addRow("%s: %s", file, query) << QString(file) + ".dtn" << query << expected;
        };
        row("unfolded-counts", "A[] P2.b imply count(P.a) > 1 || count(P.b) > 1", "violated");
        row("fault-in-guard", "A<> P1.b", "violated");
        row("fault-in-guard", "A[] !deadlock", "violated");
        row("sup-set-clock", "sup: P.x", "2");
        row("sup-deadlock", "sup{P.a && !deadlock}: P.x", "100");
        row("sup-other-invariant", "sup{P.a && !deadlock}: time", "10");
        row("least-integer", "inf: w", "-2147483648");
        row("least-integer", "sup: w", "-2147483648");
        row("least-integer", "sup: v", "2147483647");
        row("least-integer", "inf: v", "2147483647");
        row("net-deadlock", "E<> deadlock", "satisfied");
        row("clock-index", "sup{g < 2}: zs[g]", "inf");
        row("clock-index", "sup{g < 2 && zs[g] <= 5}: time", "5");
        row("clock-index", "E[] g == 2 || zs[g] >= 0", "satisfied");
        row("receivers-order", "E<> S.goal", "satisfied");
        row("false-deadlock", "E<> !deadlock && P1.taker && P2.giver", "satisfied");
        row("false-deadlock", "E<> deadlock && S.s", "violated");
    }

    void eachGetsItsRightAnswer()
    {
        QFETCH(QString, file);
        QFETCH(QString, query);
        QFETCH(QString, expected);
        QCOMPARE(resultOf(faultText(file), query.toStdString()), expected);
    }

    void processesInOneLocationMayDifferInTheirVariables()
    {
        // Each that comes to b with v = 1 has sent another to c, so two of that sort need two there.
        const std::string text = general + R"(template P
  declare { int[0,2] v; }
  location a { initial }
  location b
  location c
  location d
  edge a -> b { do: v = 1; rule: one }
  edge a -> c { rule: one }
  edge a -> b { do: v = 2; rule: two }
  edge a -> d { rule: two }
end
)";
        QCOMPARE(resultOf(text, "E<> count(P.b) >= 2 && count(P.c) <= 1 && count(P.d) <= 1"), "satisfied");
    }

    void aJointStepHasNoMiddle()
    {
        const std::string text = withHeader("clocks x\nlocation a { initial; invariant: x <= 1 }\nlocation b\n"
                                            "edge a -> b { rule: r }\nedge a -> b { rule: r }\n"
                                            "edge a -> b { guard: x == 1 }\n",
                                            "synchronizing");
        QCOMPARE(resultOf(text, "A<> (P1.a && P2.b) || (P1.b && P2.a)"), "violated");
        QCOMPARE(resultOf(text, "A<> P1.b || P2.b"), "satisfied");
    }

    void aTransitionWithOnlyAnInhibitorIsNotTakenForDead()
    {
        const std::string net = "slotwise 2\nnetwork petri\nplace p\nplace q { tokens: 1 }\ntransition t\n"
                                "arc p -> t { inhibitor }\n";
        QCOMPARE(resultOf(net, "E<> fired(t)"), "unknown");
        QCOMPARE(resultOf(net, "E<> deadlock"), "unknown");
        QCOMPARE(resultOf(net, "A[] q"), "satisfied");
    }

    void theCheckerRefusesFalseProofs()
    {
        QVERIFY(faultOfSaved("false-deadlock").contains("does not hold"));
        QVERIFY(faultOfSaved("false-endless").contains("leaves what it must keep to"));
    }

    void manyAlikeReceiversAreOneOrder()
    {
        const auto model = modelOf(general + R"(declare { int[0,20] n; broadcast chan b; }
template S { count: 1 }
  location s { initial }
  edge s -> s { send: b }
end
template R { count: 40 }
  clocks x
  location r { initial }
  edge r -> r { receive: b; do: n++; reset: x }
end
)");
        QVERIFY(isDeadlocked(Configuration(*model, startOf(*model, 1).start)));
    }

    void ordersOfReceiversThatEndAlikeAreOne()
    {
        const auto stuckUnless = [](const std::string& invariant) {
            return modelOf(general + R"(declare { broadcast chan c; process first; process last; }
template P
  location s { initial }
  edge s -> s { receive: c; do: first = first == none ? self : first, last = self }
end
template C { count: 1 }
  location w { initial }
  location v { invariant: )" +
                           invariant + " }\n  edge w -> v { send: c }\nend\n");
        };
        const auto model = stuckUnless("last == none");
        QVERIFY(isDeadlocked(Configuration(*model, startOf(*model, 8).start)));

        const auto open = stuckUnless("last != none");
        const Simulation simulation(*open, startOf(*open, 4));
        QCOMPARE(
            std::ranges::count_if(simulation.choices(), [](const Choice& each) { return each.after.has_value(); }),
            4 * 3);
    }

    void theWorkOnChoicesCountsAgainstTheWholeBudget()
    {
        const auto model =
            modelOf(general + R"(declare { bool f() { int k; for (j : int[0,999]) k = j; return false; } }
template P
  clocks x
  location s { initial }
  edge s -> s { select: i : int[0,59]; guard: f() }
end
)");
        const Witness start = startOf(*model, 2);
        Budget budget;
        const auto renewed = [&] { return &(budget = Budget().withinWork(20'000)); };
        QVERIFY(isDeadlocked(Configuration(*model, start.start, &budget)));
        QVERIFY_THROWS_EXCEPTION(Interrupted, isDeadlocked(Configuration(*model, start.start, renewed())));
        QVERIFY_THROWS_EXCEPTION(Interrupted, comparisonsOfAllSteps(Valuation(Population(*model, {2}), renewed())));
        QVERIFY_THROWS_EXCEPTION(Interrupted, Simulation(*model, start, renewed()));
    }

    void theSimulatorOffersEachOrderThatMatters()
    {
        const auto model = modelOf(faultText("false-deadlock.dtn"));
        const Simulation simulation(*model, readWitnessFile(faultText("false-deadlock.json"), *model).witness);
        QCOMPARE(
            std::ranges::count_if(simulation.choices(), [](const Choice& each) { return each.after.has_value(); }),
            1);
        QVERIFY(!simulation.isDeadlocked());
    }

    void anUrgentChannelStopsTimeByItsGuardsAlone()
    {
        const std::string text = general + R"(declare { urgent broadcast chan go; }
template P { count: 1 }
  location a { initial }
  location never { invariant: false }
  edge a -> never { send: go }
end
)";
        QCOMPARE(resultOf(text, "E<> time > 0"), "violated");
        QCOMPARE(resultOf(text, "E<> deadlock"), "satisfied");
    }

    void aReceiverThatBlocksABroadcastIsWarnedOf()
    {
        const std::string text = asWritten(faultText("receiver-invariant.xta")).text;
        const Answer blocked = answer(*modelOf(text), "A[] !Q.b");
        QCOMPARE(blocked.verdict, Verdict::Satisfied);
        QVERIFY(qt(blocked.warnings.at(0).text()).contains("break its invariant"));
        const std::string mended = qt(text).replace("x<=2", "x>=0").toStdString();
        QVERIFY(answer(*modelOf(mended), "A[] !(Q.a && P.b)").warnings.empty());
    }
};

QTEST_APPLESS_MAIN(ShortCutsTest)
#include "short_cuts_test.moc"
