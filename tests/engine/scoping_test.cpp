#include "engine/syntax/dtn/generalize.h"
#include "engine/syntax/dtn/rewrite.h"
#include "tests/support/imports.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

std::string general(const std::string& body)
{
    return "slotwise 2\nnetwork general\n" + body + "\n";
}

/// `P`, which goes from a to b.
std::string automaton(const std::string& declarations = "", const std::string& attributes = "",
                      const std::string& header = "count: 1")
{
    return "template P { " + header + " }\n" + declarations +
           "\nlocation a { initial }\nlocation b\nedge a -> b { " + attributes + " }\nend\n";
}

/// "what it points at: its message"
QString firstFaultOf(const std::string& text)
{
    const ModelFile file = readModelFile(text);
    for (const Problem& problem : file.problems)
        if (problem.severity != Severity::Warning)
            return qt(std::string(problem.span.in(text)) + ": " + problem.message.text());
    return {};
}

QString verdictOf(const std::string& text, const std::string& query, const CheckOptions& options = {})
{
    return qt(std::string(spelling(answer(*modelOf(text), query, options).verdict)));
}

/// Whether the update can run, and then leaves this true.
bool leaves(const std::string& declarations, const std::string& update, const std::string& condition)
{
    const std::string text = general("declare { " + declarations + " }\n" + automaton("", "do: " + update));
    return verdictOf(text, "E<> P.b && " + condition) == "satisfied";
}

} // namespace

class ScopingTest : public QObject {
    Q_OBJECT

private slots:
    void theTypeOfAParameterSeesThoseBeforeIt()
    {
        const std::string process = "const int n = 1;\nprocess P(const int n, int[0,n] v) {\n"
                                    "state a; init a; trans a -> a { guard v < n; assign v++; }; }\n";
        QCOMPARE(verdictOf(asWritten(process + "A = P(3, 0); system A;").text, "E<> A.v == 3"), "satisfied");
        // The argument n is still the shared one.
        QCOMPARE(verdictOf(asWritten(process + "A = P(3, n); system A;").text, "A[] A.v >= 1 && A.n == 3"),
                 "satisfied");

        const std::string triangle = automaton("", "", "parameters: const int[0,2] n, const int[0,n] k");
        const auto model = modelOf(general("const n = 5\n" + triangle + "system { system P; }"));
        QStringList names;
        for (const Instantiation& code : model->program.instantiations)
            names << qt(code.name);
        QCOMPARE(names.join(' '), "P(0,0) P(1,0) P(1,1) P(2,0) P(2,1) P(2,2)");

        QCOMPARE(firstFaultOf(general("const n = 5\n" + automaton("", "", "parameters: int n, int[0,n] v") +
                                      "system { A = P(1, 0); system A; }")),
                 "n: Expected a constant here, and 'n' is a variable.");
    }

    void theTypeOfAParameterDoesNotSeeThoseOfAnInstance()
    {
        const std::string text = general("const K = 3\n" + automaton("", "do: v = 3", "parameters: int[0,K] v") +
                                         "system { A(const int[1,1] K) = P(K); system A; }");
        QCOMPARE(verdictOf(text, "E<> A(1).v == 3"), "satisfied");
        QVERIFY(qt(renamedSymbol(text, "K", "Most")).contains("int[0,Most] v"));
        QVERIFY(qt(renamedSymbol(text, "K", "Most")).contains("K) = P(K)"));
    }

    void aReferenceToAnArrayHasItsOwnIndices()
    {
        const std::string text =
            general("declare { int g[int[1,2]]; }\n" + automaton("", "do: r[1] = 7", "parameters: int &r[2]") +
                    "system { A = P(g); system A; }");
        QCOMPARE(verdictOf(text, "E<> g[2] == 7"), "satisfied");
    }

    void theTypeOfADeclarationIsReadOnce()
    {
        const std::string text =
            general("const K = 3\n" + automaton("declare { const int[0,K] K = 1, L = 3; scalar[2] s, t; }"));
        QCOMPARE(verdictOf(text, "A[] P.K == 1 && P.L == 3 && P.s == P.t"), "satisfied");
    }

    void aConstantIsReadInItsOwnScope_data()
    {
        QTest::addColumn<QString>("shared");
        QTest::addColumn<QString>("own");
        QTest::addColumn<QString>("then");
        const auto row = [](const char* name) -> QTestData& { return QTest::newRow(name); };
        row("first needed in a function") << "const A = K + 1\ndeclare { const int K = 2; int f() { const int K = "
                                             "10; return A + K; } int v = A; }"
                                          << "" << "A == 3 && v == 3 && f() == 13";
        row("first needed in a quantifier")
            << "const A = K + 1\ndeclare { const int K = 2; int v = sum (K : int[5,5]) A; }" << "" << "v == 3";
        row("hidden by a later const") << "const K = 5" << "const A = K + 1\nconst K = 2" << "P.A == 3";
        row("hidden by an earlier const") << "const K = 5" << "const K = 2\nconst A = K + 1" << "P.A == 3";
        row("hidden by a declaration") << "const K = 5"
                                       << "const A = K + 1\ndeclare { const int K = 2; int v = A; }"
                                       << "P.v == 3";
        row("in any order") << "" << "const A = B + 1\nconst B = 2" << "P.A == 3";
        row("from the one that it hides") << "const K = 5" << "const A = K\nconst K = K + 1" << "P.A == 6";
        row("hiding one of UPPAAL's") << "const A = INT8_MAX\nconst INT8_MAX = 3" << "" << "A == 3";
        row("beside a function called abs")
            << "const A = abs(-3)\ndeclare { int abs(int k) { return 7; } }" << "" << "A == 7";
    }

    void aConstantIsReadInItsOwnScope()
    {
        QFETCH(QString, shared);
        QFETCH(QString, own);
        QFETCH(QString, then);
        QCOMPARE(verdictOf(general(shared.toStdString() + "\n" + automaton(own.toStdString())),
                           "A[] " + then.toStdString()),
                 "satisfied");
    }

    void aConstantHasOneValueOrIsRefused()
    {
        QCOMPARE(firstFaultOf(
                     general("const K = 5\n" + automaton("const A = K\ndeclare { int v = A; const int K = 2; }"))),
                 "A: 'A' is needed before all that its value rests on is declared.");
        QCOMPARE(firstFaultOf(general(automaton("const A = B\nconst B = A"))),
                 "A: The value of 'A' rests on a circular definition.");

        std::string chain = "const c0 = 0\n";
        for (int i = 1; i <= 2000; ++i)
            chain += "const c" + std::to_string(i) + " = c" + std::to_string(i - 1) + " + 1\n";
        QCOMPARE(verdictOf(general(chain + "declare { int v = c2000; }\n" + automaton()), "A[] v == 2000"),
                 "satisfied");
    }

    void aCountMayBeAConstantThatLooksLikeAny()
    {
        QVERIFY(modelOf(general("const ANY = 2\n" + automaton("", "", "count: ANY")))->hasOneSize());
        QVERIFY(!modelOf(general(automaton("", "", "count: ANY")))->hasOneSize());
        QVERIFY(!modelOf(general("const any = 2\n" + automaton("", "", "count: any")))->hasOneSize());
    }

    void theArgumentsInAQueryAreTheQuerys()
    {
        const std::string shared = "declare { process nobody; int all() { return count(P.a); }\n"
                                   "process who() { return self; } }\n";
        const std::string own = "declare { int same(int k) { return k; } int others() { return count(a); }\n"
                                "bool isMe(process p) { return p == self; } }";
        const std::string text = general(shared + automaton(own, "", "count: 2"));
        for (const char* query : {"A[] P1.same(count(P.a)) == count(P.a)", "A[] P1.same(all()) == all()",
                                  "A[] P1.same(P.a) == P.a", "A[] P1.same(P2.same(all())) == all()",
                                  "A[] P1.same(P2.others()) == P1.a", "A[] !P1.isMe(who())", "A[] P1.isMe(P1)"})
            QVERIFY2(verdictOf(text, query) == "satisfied", query);

        const std::string ofEverySize = general(shared + automaton(own, "", "count: any"));
        QCOMPARE(verdictOf(ofEverySize, "E<> P1.isMe(who())"), "violated");
        QCOMPARE(verdictOf(ofEverySize, "E<> P1.same(count(P.a)) == 1 && P1.a && count(P.a) == 1"), "satisfied");
    }

    void aConstReferenceIsAReference()
    {
        const std::string late = "int k = 1, r; void f(const int &v) { k = 2; r = v; }\n";
        const std::string process = "process P() { state a, b; init a; trans a -> b { assign f(k); }; } system P;";
        QCOMPARE(verdictOf(asWritten(late + process).text, "A[] r != 2"), "violated");

        QVERIFY(leaves(late, "f(k + 0)", "r == 1"));
        QVERIFY(leaves(late + "void g(const int &w) { f(w); }", "g(k)", "r == 2"));
        QVERIFY(leaves(late + "const int table[2] = {5, 6};", "f(table[k])", "r == 6"));
        QVERIFY(leaves("int k, r; void f(int &w, const int &v) { w++; r = v; }", "f(k, k)", "r == 1"));
        QVERIFY(leaves("bool on, r; void f(const bool &v) { on = true; r = v; }", "f(on)", "r"));
        const std::string minus = "int r; int minus(const int &l, const int &m) { return l - m; }";
        QVERIFY(leaves(minus, "r = minus(9, minus(5, 3))", "r == 7 && minus(9, minus(r, 3)) == 5"));

        // A wider variable can only be copied, which will do if nothing changes it meanwhile.
        QVERIFY(leaves("int k = 1, r; int f(const int[0,3] &v) { return v; }", "r = f(k)", "r == 1"));
        QVERIFY(firstFaultOf(general("declare { int k, r; void f(const int[0,3] &v) { k = 2; r = v; } }\n" +
                                     automaton("", "do: f(k)")))
                    .startsWith("k: This is passed by reference"));
    }

    void anObserversClockIsNoArgument()
    {
        const std::string text =
            general("declare { bool f(const clock &c) { return true; } }\n" + automaton() +
                    "observer watch\nclocks y\nlocation w { initial }\nend\nquery E<> f(watch.y)");
        QVERIFY(firstFaultOf(text).startsWith("watch.y: This is passed by reference"));
    }

    void noEffectHappensTwice()
    {
        const auto problemWith = [](const std::string& value) {
            return firstFaultOf(general("declare { int next(int &k) { return k++; } int f() { int i; return " +
                                        value + "; } }\n" + automaton()));
        };
        QVERIFY(problemWith("abs(i++)").startsWith("i++: This changes a variable"));
        QVERIFY(problemWith("abs(next(i))").startsWith("next(i): This changes a variable"));
        QVERIFY(problemWith("0 <= i++ < 1").startsWith("i++: This changes a variable"));
        QCOMPARE(problemWith("i++ <= abs(i) < i++"), "");
    }

    void comparisonsInARowAllHold()
    {
        const std::string text = general("declare { int u = 1, v = 5; }\n" + automaton());
        QCOMPARE(verdictOf(text, "E<> 0 < u < v < 3"), "violated");
        QCOMPARE(verdictOf(text, "E<> 9 > v > u > 0 >= 0"), "satisfied");
    }

    void aRenamedLocationTakesNoWordFromAQuery()
    {
        const std::string text = withHeader("location a { initial }\nquery E<> a\n");
        QVERIFY(qt(renamed(text, SymbolKind::Location, "a", "deadlock")).contains("E<> deadlock"));
        QVERIFY_THROWS_EXCEPTION(Error,
                                 renamed(text + "query A[] !deadlock\n", SymbolKind::Location, "a", "deadlock"));
    }

    void aModelThatIsMadeGeneralKeepsEachMeaning_data()
    {
        QTest::addColumn<QString>("body");
        QTest::addColumn<QString>("verdicts");
        QTest::addColumn<QString>("written");
        const auto row = [](const char* name) -> QTestData& { return QTest::newRow(name); };
        row("loose not") << "query A[] not count(bad) >= 2\nquery A[] !count(b) < 2" << "satisfied violated"
                         << "A[] !(count(bad) >= 2)";
        row("a constant in it") << "const K = 2\nquery A[] !count(bad) >= K # never" << "satisfied"
                                << "A[] !(count(bad) >= K) # never";
        row("what can stay") << "query A[] NOT bad and 2 > count(bad)" << "satisfied"
                             << "NOT bad and 2 > count(bad)";
        row("a constant hides a location") << "const bad = 1\nquery E<> bad" << "violated" << "E<> P.bad";
        row("a channel hides a location")
            << "edge b -> a { send: bad }\nquery E<> bad" << "violated" << "E<> P.bad";
        row("a constant hides the time") << "const time = 0\nquery E<> time > 1" << "satisfied" << "Time > 1";
        row("a constant hides deadlock") << "const deadlock = 0\nquery E<> deadlock" << "satisfied" << "Deadlock";
        row("a constant hides true") << "const TRUE = 0\nedge b -> bad { guard: TRUE }\nquery E<> bad"
                                     << "satisfied"
                                     << "guard: true";
        row("equations in a row") << "query E<> 2 == count(b) == 1" << "violated"
                                  << "2 == count(b) && count(b) == 1";
        row("a bound") << "const b = 0\nquery sup{b}: count(b)" << "satisfied" << "sup{P.b}: count(b)";
        row("leads to") << "const bad = 1\nquery b --> bad" << "violated" << "P.b --> P.bad";
        row("two minus signs") << "edge b -> bad { guard: x <= --1; reset: x == 0 }\nquery E<> bad" << "satisfied"
                               << "{ guard: x <= -(-1); reset: x }";
    }

    void aModelThatIsMadeGeneralKeepsEachMeaning()
    {
        QFETCH(QString, body);
        QFETCH(QString, verdicts);
        QFETCH(QString, written);
        const std::string text = withHeader(
            "clocks x\nlocation a { initial }\nlocation b\nlocation bad\nedge a -> b\n" + body.toStdString() + "\n",
            "broadcast");
        const std::string made = generalized(readModelFile(text));
        QCOMPARE(verdictsOf(text, {.processes = 2}), verdicts);
        QCOMPARE(verdictsOf(made, {.processes = 2}), verdicts);
        QVERIFY2(qt(made).contains(written), made.c_str());
    }

    void aMeaningThatCannotBeKeptIsRefused()
    {
        // A general network computes in 32 bits, so this edge would never fire.
        const std::string text =
            withHeader("clocks x\nlocation a { initial }\nedge a -> a { guard: x <= 100000 * 100000 / 1000 }\n");
        QVERIFY_THROWS_EXCEPTION(Error, generalized(readModelFile(text)));
    }

    void aHalfFinishedModelIsMadeGeneralWithItsFaults()
    {
        const std::string text = withHeader(
            "const a = 1\nlocation a { initial }\nedge a -> a { guard: turn == 1 }\nedge a -> z\nquery E<> a\n");
        const QString made = qt(generalized(readModelFile(text)));
        QVERIFY2(made.contains("guard: turn == 1") && made.contains("E<> P.a"), qPrintable(made));
    }
};

QTEST_APPLESS_MAIN(ScopingTest)
#include "scoping_test.moc"
