// No proof by overflow: a verdict for every size tells of the steps that any network loses to a fault.

#include "engine/checkers/witness/checker.h"
#include "engine/portfolio/concrete_methods.h"
#include "tests/support/awkward_models.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

/// Each process goes from a to b once, and perhaps on.
std::string countingModel(const std::string& declarations, const std::string& counting,
                          const std::string& more = "")
{
    return "slotwise 2\nnetwork general\ndeclare { " + declarations +
           " }\ntemplate P\nclocks x\nlocation a { initial }\nlocation b\nlocation never\nedge a -> b { " +
           counting + " }\n" + more + "\nend\n";
}

QString warningsOf(const Answer& found)
{
    QStringList all;
    for (const Message& warning : found.warnings)
        all << qt(warning.text());
    return all.join('\n');
}

} // namespace

class RangesTest : public QObject {
    Q_OBJECT

private slots:
    void aFaultOfALargeNetworkComesWithItsRun_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<int>("processes");
        const std::string counted = "guard: n < 7; do: n++";
        const auto row = [](const char* name, const std::string& text, const char* fault, int processes) {
            QTest::newRow(name) << qt(text) << fault << processes;
        };
        row("a counter", countingModel("int[0,10] n;", "do: n++"), "outside its range [0,10]", 11);
        row("in a function", countingModel("int[0,5] n; void add(int[0,5] &to) { to += 1; }", "do: add(n)"),
            "[0,5]", 6);
        row("within one step", countingModel("int[0,5] n;", "do: n += 2, n--"), "[0,5]", 5);
        row("a division", countingModel("int n = 5; int m;", "do: n--, m = 100 / n"), "divides by zero", 5);
        row("a guard", countingModel("int n; bool k[5];", counted, "edge b -> b { guard: k[n] }"), "index 5", 5);
        row("a channel", countingModel("int n; chan c[5];", counted, "edge b -> b { receive: c[n] }"), "index 5",
            5);
        row("a selection",
            countingModel("int n; bool k[6];", counted, "edge b -> b { select: i : int[0,1]; guard: k[n + i] }"),
            "index 6", 5);
        row("an invariant",
            countingModel("int n; int k[5];", counted,
                          "location c { invariant: x <= k[n] }\nedge b -> c { reset: x }"),
            "index 5", 5);
        row("a clock", countingModel("int n = 4;", "do: n--, x = n"), "cannot be set to -1", 5);
    }

    void aFaultOfALargeNetworkComesWithItsRun()
    {
        QFETCH(QString, text);
        QFETCH(QString, fault);
        QFETCH(int, processes);
        const auto model = modelOf(text.toStdString());
        const Answer found = answer(*model, "A[] !P.never");
        QCOMPARE(found.verdict, Verdict::Satisfied);
        QVERIFY2(warningsOf(found).contains(fault), qPrintable(warningsOf(found)));
        QCOMPARE(std::ssize(found.runToAFault.value().start), processes);
        Budget budget;
        QVERIFY(!checkWitness(*model, *found.runToAFault, {}, budget));
    }

    void aGuardedCounterGetsNoWarning()
    {
        QCOMPARE(
            warningsOf(answer(*modelOf(countingModel("int[0,10] n;", "guard: n < 10; do: n++")), "A[] !P.never")),
            "");
        const std::string lock =
            countingModel("int[0,1] n; process owner;", "guard: owner == none; do: owner = self, n++",
                          "edge b -> a { do: owner = none, n-- }");
        QCOMPARE(warningsOf(answer(*modelOf(lock), "A[] !P.never")), "");
    }

    void whatIsNotRuledOutIsSaid()
    {
        const auto model = modelOf(countingModel("int n;", "do: n++"));
        for (const char* query : {"A[] !P.never", "sup: count(P.never)"}) {
            const Answer found = answer(*model, query);
            QCOMPARE(found.verdict, Verdict::Satisfied);
            QVERIFY2(warningsOf(found).contains("could not be ruled out") && warningsOf(found).contains("a -> b"),
                     query);
        }
        QCOMPARE(warningsOf(answer(*model, "A[] !P.never", {.processes = 3})), "");
    }

    void aGuardIsJudgedOnlyWithARealPeer()
    {
        const auto warningsWith = [](const std::string& guard) {
            const std::string text =
                countingModel("chan c; int k[2]; int[-1,1] at = -1; process owner;",
                              "guard: owner == none; do: owner = self, at = 0",
                              "edge b -> a { send: c; do: owner = none, at = -1 }") +
                "template C { count: 1 }\nlocation w { initial }\nedge w -> w { receive: c; guard: " + guard +
                " }\nend\n";
            return warningsOf(answer(*modelOf(text), "A[] count(P.b) <= 1"));
        };
        QCOMPARE(warningsWith("peer == owner && k[at] == 0"), "");
        QVERIFY(!warningsWith("peer != owner && k[at] == 0").contains("cannot always take"));
        QVERIFY(warningsWith("peer == owner && k[at + 2] == 0").contains("gets there"));
    }

    void aNetworkThatCannotStartIsWarnedOf()
    {
        const auto startingWith = [](const std::string& invariant) {
            return modelOf("slotwise 2\nnetwork general\ndeclare { int k[2]; }\ntemplate P\nclocks x\n"
                           "location s { initial; invariant: " +
                           invariant + " }\nlocation b\nedge s -> b\nend\n");
        };
        const auto faulty = startingWith("x <= k[count(s)] + 3");
        const auto crowded = startingWith("count(s) <= 20");
        QVERIFY(warningsOf(answer(*faulty, "A[] false", {.processes = 3})).contains("size 3 cannot start"));
        QVERIFY(warningsOf(answer(*faulty, "A[] count(P.b) <= 2")).contains("The locations in question: s."));
        QVERIFY(warningsOf(answer(*crowded, "A[] false", {.processes = 22})).contains("size 22 cannot start"));
        QVERIFY(warningsOf(answer(*crowded, "A[] count(P.b) <= 21")).contains("cannot start"));
        QCOMPARE(warningsOf(answer(*crowded, "A[] true", {.processes = 21})), "");
    }

    void aFaultBeyondTheClaimOfAnEndlessRunIsSaid()
    {
        const auto model = modelOf("slotwise 2\nnetwork general\ndeclare { int[0,2] n; }\ntemplate P\nclocks x\n"
                                   "location s { initial; invariant: x <= 1 }\nlocation b\nedge s -> b\n"
                                   "edge b -> b { do: n++ }\nend\n");
        QVERIFY(warningsOf(answer(*model, "A<> P1.b { divergent }", {.processes = 1})).contains("[0,2]"));
    }

    void aCountGoesBeyondTheLargestNetworkThatCanBeRun()
    {
        for (const char* update : {"do: n = count(a)", "do: n = 2 * count(a) + 1"}) {
            const auto model = modelOf(countingModel("int n;", update));
            QVERIFY(warningsOf(answer(*model, "A[] !P.never")).contains("could not be ruled out"));
            QCOMPARE(warningsOf(answer(*model, "A[] !P.never", {.processes = 3})), "");
        }
        const auto majority = modelOf(countingModel("int n;", "guard: 2 * count(a) > count(a) + count(b)"));
        QCOMPARE(warningsOf(answer(*majority, "A[] !P.never")), "");
    }

    void aFaultThatOnlyTheZonesHaveIsNotClaimed()
    {
        // x - y and z - w are equal in c, but the zones forget that.
        const auto guardedBy = [](const std::string& guard) {
            return modelOf(R"(slotwise 2
network general
declare { int[0,1] n; }
template P { count: 1 }
clocks x, y, z, w
location a { initial }
location a1
location b
location b1
location c
location never
edge a -> a1 { guard: x <= 3; reset: y }
edge a1 -> b { guard: x == 20; reset: z }
edge b -> b1 { guard: y == 20; reset: w }
edge b1 -> c { guard: z == 30 }
edge c -> c { do: n = n + 2; guard: )" +
                           guard + " }\nend\n");
        };
        QCOMPARE(warningsOf(answer(*guardedBy("x - y < 1 && z - w > 2"), "A[] !P.never")), "");
        QVERIFY(answer(*guardedBy("x - y > 1 && z - w > 2"), "A[] !P.never").runToAFault);
    }

    void noFaultOfASmallNetworkIsRuledOut()
    {
        int withFaults = 0;
        int withRuns = 0;
        int ruledOut = 0;
        forSeeds(150, [&](std::mt19937& random, std::string& shown) {
            shown = random() % 2 == 0 ? randomAwkwardModel(random) : randomGeneralModel(random);
            const auto model = modelOf(shown);
            Question plain(*model, {Formula::Connective::Or}, {});
            Budget budget = Budget().withinWork(200'000);
            interruptionOf([&] { reachInSmallNetworks(plain, plain.smallest + 2, budget); });
            const bool hasFault = std::ranges::any_of(plain.remarks.faults, [](const auto& fault) {
                return qt(fault.second.text()).contains("cannot always take");
            });
            const Answer found = answer(*model, "A[] true");
            const bool isInDoubt = warningsOf(found).contains("could not be ruled out");
            QVERIFY(!hasFault || found.runToAFault || isInDoubt);
            withFaults += hasFault ? 1 : 0;
            withRuns += hasFault && found.runToAFault ? 1 : 0;
            ruledOut += !found.runToAFault && !isInDoubt ? 1 : 0;
        });
        qInfo("%d with faults, %d of them with a run; %d ruled out", withFaults, withRuns, ruledOut);
        QVERIFY(QTest::currentTestFailed() ||
                (withFaults > seedsFor(20) && withRuns > withFaults * 3 / 4 && ruledOut > seedsFor(50)));
    }
};

QTEST_APPLESS_MAIN(RangesTest)
#include "ranges_test.moc"
