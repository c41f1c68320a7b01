#include "engine/interop/export.h"
#include "engine/portfolio/layers/state_space.h"
#include "engine/search/trace/schedule.h"
#include "engine/syntax/dtn/generalize.h"
#include "engine/syntax/dtn/model_writer.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/rewrite.h"
#include "engine/syntax/dtn/witness_file.h"
#include "tests/support/models.h"

#include <QRegularExpression>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

std::string general(const std::string& body)
{
    return "slotwise 2\nnetwork general\n" + body;
}

/// With one edge, from a to b.
std::string withEdge(const std::string& declarations, const std::string& attributes, const std::string& count = "1")
{
    return general("declare {\n" + declarations + "\n}\ntemplate T { count: " + count +
                   " }\nclocks x\nlocation a { initial }\nlocation b\nedge a -> b { " + attributes + " }\nend\n");
}

QString verdictOf(const std::string& text, const std::string& query, std::optional<std::size_t> processes = {})
{
    return qt(std::string(spelling(answer(*modelOf(text), query, {.processes = processes}).verdict)));
}

/// "what it points at: its message"
QString firstProblemOf(const std::string& text)
{
    const ModelFile file = readModelFile(text);
    return file.problems.empty()
               ? ""
               : qt(std::string(file.problems[0].span.in(text)) + ": " + file.problems[0].message.text());
}

} // namespace

class GeneralTest : public QObject {
    Q_OBJECT

private slots:
    void dataAreComputedAsInUppaal_data()
    {
        QTest::addColumn<QString>("declarations");
        QTest::addColumn<QString>("update");
        QTest::addColumn<QString>("then");
        QTest::newRow("division") << "int n, m;" << "n = -7 / 2, m = -7 % 2" << "n == -3 && m == -1";
        QTest::newRow("precedence") << "int n;" << "n = 1 + 2 << 1 | 1 <? 5" << "n == 7";
        QTest::newRow("records") << "typedef struct { int[0,9] k[2]; bool on; } r_t; r_t p = {{1, 2}, true}, q;"
                                 << "q = p, q.k[1]++" << "q.k[1] == 3 && q.on && p != q";
        QTest::newRow("references")
            << "int v[3] = {3, 1, 2}; void swap(int &l, int &r) { int t = l; l = r; r = t; }"
            << "swap(v[0], v[2])" << "v[0] == 2 && v[2] == 3";
        QTest::newRow("loops")
            << "int n; int f(int k) { int s = 0; while (true) { if (k == 0) return s; s += k--; } return 0; }"
            << "n = f(4)" << "n == 10";
        QTest::newRow("quantifiers") << "typedef int[1,3] id_t; int n; const int w[id_t] = {1, 2, 4};"
                                     << "n = sum (i : id_t) w[i]" << "n == 7 && exists (i : id_t) w[i] == 4";
        QTest::newRow("processes") << "process p[2];" << "p[1] = self" << "p[0] == none && p[1] == T";
        QTest::newRow("clock") << "int n = 3;" << "x = n + 1" << "T.x == 4 && time == 0";
    }

    void dataAreComputedAsInUppaal()
    {
        QFETCH(QString, declarations);
        QFETCH(QString, update);
        QFETCH(QString, then);
        const std::string text = withEdge(declarations.toStdString(), "do: " + update.toStdString());
        QCOMPARE(verdictOf(text, "E<> T.b && " + then.toStdString()), "satisfied");
        if (!then.contains("time"))
            QCOMPARE(verdictOf(text, "A[] T.b imply (" + then.toStdString() + ")"), "satisfied");
    }

    void theSecondCoreChangesNoAnswer()
    {
        const auto model = modelOf(countersModel(24));
        const std::string allOver = "E<> forall (i : int[1,3]) Counter(i).over";
        const Answer first = answer(*model, allOver);
        QCOMPARE(first.witness.value().steps.size(), 75);
        QVERIFY(answer(*model, allOver).witness == first.witness);

        const Answer safe = answer(*model, "A[] Counter(2).over imply Counter(2).n == Most");
        QCOMPARE(safe.verdict, Verdict::Satisfied);
        QVERIFY(qt(safe.warnings.at(0).text()).contains("25"));

        Budget little = Budget().withinWork(1'000'000);
        QVERIFY(check(*modelOf(countersModel(200)), readQuery(allOver, *model), {}, little).outOfBudget);
    }

    void aFaultHasItsPlaceAndCause_data()
    {
        QTest::addColumn<QString>("declarations");
        QTest::addColumn<QString>("attributes");
        QTest::addColumn<QString>("problem");
        const auto row = [](const char* name) -> QTestData& { return QTest::newRow(name); };
        row("misspelt") << "int turn;" << "guard: trun == 1" << "^trun: .*Did you mean 'turn'";
        row("twice") << "int n; bool n;" << "" << "^n: .*already declared";
        row("effect") << "int n;" << "guard: n++ > 0" << "^n\\+\\+ > 0: ";
        row("constant") << "const int N = 1;" << "do: N = 2" << "^N: ";
        row("process") << "process p;" << "do: p = 1" << "process";
        row("no channel") << "int c;" << "send: c" << "^c: Expected a channel";
        row("urgent") << "urgent chan c;" << "send: c; guard: x > 1" << "cannot compare clocks";
        row("double") << "double d;" << "" << "^double: Not supported: floating point";
        row("recursion") << "int f(int k) { return f(k); }" << "" << "cannot call itself";
        row("loop") << "void f() { for (int i = 0; i < 2; i++) {} }" << "" << "^int: Declare the variable before";
        row("array") << "int big[1000][1000];" << "" << "limit of 100000";
        row("select") << "" << "select: i : int[0,999], j : int[0,999]" << "limit of 100000";
        row("nesting") << "" << "guard: " + QString(300, '(') + "1" + QString(300, ')') << "nested deeper";
    }

    void aFaultHasItsPlaceAndCause()
    {
        QFETCH(QString, declarations);
        QFETCH(QString, attributes);
        QFETCH(QString, problem);
        const QString got = firstProblemOf(withEdge(declarations.toStdString(), attributes.toStdString()));
        QVERIFY2(got.contains(QRegularExpression(problem)), qPrintable(got));
    }

    void noTwoProcessesHaveOneName()
    {
        const std::string door = "template Door { parameters: const int n }\nlocation a { initial }\nend\n";
        QCOMPARE(firstProblemOf(withEdge("", "", "any") + door + "system { T1 = Door(1); system T1; }\n"),
                 "Door: 'T1' already names a process or a variable.");
    }

    void aStepThatLeavesARangeIsNotTakenAndIsWarnedOf()
    {
        const Answer got =
            answer(*modelOf(withEdge("int[0,2] n;", "do: n++", "any")), "E<> count(T.b) == 3", {.processes = 3});
        QCOMPARE(got.verdict, Verdict::Violated);
        QCOMPARE(got.warnings.size(), 1U);
        QVERIFY2(qt(got.warnings[0].text()).contains(QRegularExpression("a -> b.* 3")),
                 got.warnings[0].text().c_str());
    }

    void aFunctionThatDoesNotEndSpendsTheBudget()
    {
        const auto model = modelOf(withEdge("void spin() { while (true) {} }", "do: spin()"));
        const Answer got = answer(*model, "E<> T.b", {}, {std::chrono::milliseconds(50)});
        QCOMPARE(got.verdict, Verdict::Unknown);
        QVERIFY(got.outOfBudget);
    }

    void channelsAndUrgencyHoldProcessesBack()
    {
        const auto with = [](const std::string& channel, const std::string& flag) {
            return general(
                "declare { " + channel + " c; }\ntemplate T\nlocation a { initial }\nlocation sent { " + flag +
                " }\nlocation heard\nlocation gone\nedge a -> sent { send: c }\nedge a -> heard { receive: c }\n"
                "edge heard -> gone\nend\n");
        };
        QCOMPARE(verdictOf(with("broadcast chan", ""), "E<> T.sent && T.a", 3), "violated");
        QCOMPARE(verdictOf(with("lossy chan", ""), "E<> T.sent && T.a && T.heard", 3), "satisfied");
        QCOMPARE(verdictOf(with("chan", ""), "E<> count(T.heard) == 2", 3), "violated");
        QCOMPARE(verdictOf(with("urgent chan", ""), "E<> count(T.a) == 2 && time > 0", 3), "violated");
        QCOMPARE(verdictOf(with("chan", "urgent"), "E<> T.gone", 2), "satisfied");
        QCOMPARE(verdictOf(with("chan", "committed"), "E<> T.gone", 2), "violated");
    }

    void aSystemNamesItsProcessesAndAWitnessKeepsNamesAndSelections()
    {
        const auto model = modelOf(general(R"(declare { typedef int[1,2] id_t; int last; }
template P { parameters: const id_t id }
location a { initial }
location b
edge a -> b { select: k : int[5,7]; do: last = id * k }
end
system { Extra = P(1); system P, Extra; }
)"));
        const Answer got = answer(*model, "E<> P(2).b && last == 12");
        const std::string text = writeWitnessFile({got.witness.value(), {}}, *model);
        const QString packed = qt(text).remove(QRegularExpression("\\s"));
        QVERIFY2(packed.contains(R"json("names":["P(1)","P(2)","Extra"])json") &&
                     packed.contains(R"("select":{"k":6})"),
                 text.c_str());
        QVERIFY(readWitnessFile(text, *model).witness == *got.witness);
    }

    void localVariablesLeaveTheLayersExact()
    {
        const std::string body = R"(template T
clocks x
declare { int[0,3] n; }
location a { initial; invariant: x <= 2 }
location b
edge a -> a { guard: x == 2 && n < 3; do: n++; reset: x }
edge a -> b { guard: n == 3 }
end
)";
        Budget budget;
        const StateSpace exact(modelOf(general(body)), Engine::Auto, budget);
        QVERIFY(!exact.caveat());
        QCOMPARE(exact.timetable().occupied[1].ranges().front().first, slotOf(Rational(6)));
        QCOMPARE(answer(*modelOf(general(body)), "A[] T1.n == 3 imply time >= 6").method, MethodId::Unfolding);
        QVERIFY(StateSpace(modelOf(exampleText("fischer")), Engine::Auto, budget).caveat());
    }

    void aModelThatIsMadeGeneralKeepsItsAnswers()
    {
        forRandomModels(
            150, 2,
            [](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                const auto made = modelOf(generalized(readModelFile(toText(*model))));
                const std::string query = "E<> " + randomNamedTarget(*model, random);
                QVERIFY2(answer(*model, query, {.processes = 3}).verdict ==
                             answer(*made, query, {.processes = 3}).verdict,
                         query.c_str());
            },
            automatonKinds);
    }

    void aRenameReachesIntoTheCodeButNotIntoAnotherScope()
    {
        const std::string text = withEdge("int n; // n\nint f(int k) { int n = k; return n; }", "guard: n < f(n)") +
                                 "query E<> n == 1\n";
        QCOMPARE(qt(renamedSymbol(text, "n", "turn")),
                 qt(withEdge("int turn; // n\nint f(int k) { int n = k; return n; }", "guard: turn < f(turn)") +
                    "query E<> turn == 1\n"));
        QVERIFY_THROWS_EXCEPTION(Error, renamedSymbol(text, "n", "x"));
    }

    void theExamplesAreFaultyUntilRepaired()
    {
        for (const QString name : {"fischer", "bridge", "lease", "csma", "election"}) {
            for (const bool repaired : {false, true}) {
                const ModelFile file = readModelFile(exampleText(name + (repaired ? "-repaired" : "")));
                QVERIFY2(file.problems.empty(), qPrintable(name));
                QCOMPARE(name + " " + verdictOf(file.source.text, file.queries[0].query->text, 3),
                         name + (repaired ? " satisfied" : " violated"));
            }
        }
        for (const char* name : {"mdns", "trickle"})
            for (const FileQuery& entry : readModelFile(exampleText(name)).queries)
                QCOMPARE(verdictOf(exampleText(name), entry.query.value().text, 2), "satisfied");
    }

    void uppaalGetsTheCodeAsWrittenAndNumbersForProcesses()
    {
        const Conversion lease = networkFor(PeerTool::Uppaal, readModelFile(exampleText("lease")), {2, 1});
        QVERIFY(lease.notes.empty());
        for (const char* part : {"chan grant[process_t][process_t]", "renew[peer][self]?", "Client2 = Client(2);",
                                 "const process_t self = 3;", "in_Client_holding &lt;= 1"})
            QVERIFY2(qt(lease.text).contains(part), part);
        const std::string odd =
            withEdge("int größe; # why\nbool f() { return 0 < größe < 3; }", "guard: größe = 1 imply f()");
        const QString text = qt(networkFor(PeerTool::Uppaal, readModelFile(odd), {1}).text);
        QVERIFY2(text.contains("// why") && !text.contains("größe") &&
                     text.contains(QRegularExpression(R"(0 &lt; (\w+) &amp;&amp; \1 &lt; 3)")),
                 qPrintable(text));
    }

    void anExportListsWhatItLeavesOut()
    {
        const Conversion trickle = networkFor(PeerTool::TChecker, readModelFile(exampleText("trickle")), {2});
        QVERIFY(qt(trickle.notes.at(0).text()).endsWith("is left out, since it calls a function."));
        QVERIFY(trickle.text.starts_with("# " + trickle.notes[0].text()));
        const Conversion fischer = networkFor(PeerTool::TChecker, readModelFile(exampleText("fischer")), {2});
        QVERIFY(fischer.notes.empty());
        QVERIFY2(qt(fischer.text).contains("edge:P2:writing:waiting:write{do: owner = 2; P2_x = 0}"),
                 fischer.text.c_str());
    }
};

QTEST_APPLESS_MAIN(GeneralTest)
#include "general_test.moc"
