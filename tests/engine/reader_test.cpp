#include "engine/syntax/dtn/encoding.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/sentence.h"
#include "tests/support/models.h"

#include <QStringEncoder>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

const QString clean =
    "slotwise 1\nnetwork disjunctive\nclocks c, d\nconst N = 2 * M + 1\nconst M = 1\n"
    "location café { initial; invariant: c <= N }\nlocation b\n"
    "edge café -> b { label: go; guard: c >= 1 && c <= 3 && c - d == 1; reset: c; needs: b || café }\n";

QString firstProblem(const std::string& text)
{
    const ModelFile file = readModelFile(text);
    if (file.problems.empty())
        return "none";
    return qt(located("f", positionOf(text, file.problems[0].span.begin), file.problems[0].message).text());
}

} // namespace

class ReaderTest : public QObject {
    Q_OBJECT

private slots:
    void readsEveryPart()
    {
        const auto model = modelOf(clean.toStdString());
        QCOMPARE(model->constants.at("N"), 3);
        QCOMPARE(qt(toString(model->automaton().locations[0].invariant, model->automaton().clocks)), "c <= 3");
        const TimedEdge& edge = model->automaton().edges.at(0);
        QCOMPARE(qt(model->describeEdge(0)), "café -> b (go)");
        QCOMPARE(qt(toString(edge.guard, model->automaton().clocks)), "c >= 1 && c <= 3 && c - d == 1");
        QCOMPARE(edge.resets, std::vector<ClockId>{0});
        QCOMPARE(edge.needs, (std::vector<LocationId>{1, 0}));
    }

    void readsSpellingsAlike_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto with = [](const char* name, const QString& from, const QString& to) {
            QVERIFY(clean.contains(from));
            QTest::newRow(name) << QString(clean).replace(from, to).toUtf8();
        };
        with("CRLF", "\n", "\r\n");
        with("CR", "\n", "\r");
        with("tabs", " ", "\t");
        with("no-break spaces", " ", "\u00A0");
        with("trailing semicolon", "\n", ";\n");
        with("comments", "\n", " # { \" ;\n");
        with("attributes on lines", "; ", " # why\n  ");
        with("keyword case", "location", "LOCATION");
        with("attribute case", "guard", "Guard");
        with("single equals", "==", "=");
        with("symbols", "c >= 1 && c <= 3", "c ≥ 1 ∧ c ≤ 3");
        with("arrow", "->", "→");
        with("words", "&&", "AND");
        with("or", "||", "or");
        with("chain", "c >= 1 && c <= 3", "1 <= c <= 3");
        with("clock on the right", "c - d == 1", "c == d + 1");
        with("assignment", "reset: c", "reset: c := 0");
        with("parentheses", "c >= 1 &&", "((c) >= (3 - 2)) &&");
        QTest::newRow("no last line end") << clean.chopped(1).toUtf8();
        QTest::newRow("byte-order mark") << "\xEF\xBB\xBF" + clean.toUtf8();
        QTest::newRow("Windows-1252") << clean.toLatin1();
        QTest::newRow("UTF-16LE") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(clean));
        QTest::newRow("UTF-16BE unmarked") << QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(clean));
    }

    void readsSpellingsAlike()
    {
        QFETCH(QByteArray, bytes);
        QVERIFY(*modelOf(decodeText(bytes.toStdString())) == *modelOf(clean.toStdString()));
    }

    void queriesAreSpeltAlike()
    {
        const auto model = modelOf(clean.toStdString());
        const auto read = [&](const char* text) { return sentenceOf(readQuery(text, *model), *model).text(); };
        const std::string plain = read("E<> !b && time >= 1 && time <= 3 || count(café) == 2");
        for (const char* text : {"E<> ¬b ∧ time ≥ 1 ∧ time ≤ 3 ∨ count(café) = 2",
                                 "e<>\tNOT b AND 1 <= TIME and time <= 3 Or Count(café) == 2;",
                                 "E<>\u00A0not b && 1 <= time <= 3 || 2 = count(café)"})
            QCOMPARE(read(text), plain);
    }

    void namesMayEqualKeywords()
    {
        const auto model =
            modelOf(withHeader("clocks and\nlocation not { initial }\nlocation time\nlocation or\nlocation end\n"
                               "edge not -> time { label: edge; guard: and > 1 and and < 2; needs: or or not }\n"));
        QCOMPARE(qt(toString(model->automaton().edges[0].guard, model->automaton().clocks)), "and > 1 && and < 2");
        QCOMPARE(model->automaton().edges[0].needs, (std::vector<LocationId>{2, 0}));
        QCOMPARE(answer(*model, "E<> time && not && time < 2 && fired(edge)").verdict, Verdict::Satisfied);
        QCOMPARE(answer(*model, "A[] not end").verdict, Verdict::Satisfied);
    }

    /// What the grammar of general networks would read otherwise, or refuse.
    void keepsTheDialectOfVersion1_data()
    {
        QTest::addColumn<QString>("guard");
        QTest::addColumn<QString>("atoms");
        const auto row = [](const char* guard, const char* atoms) { QTest::newRow(guard) << guard << atoms; };
        row("x <= 5--1", "x <= 6");
        row("x<1and y>2", "x < 1 && y > 2");
        row("-x >= -3", "x <= 3");
        row("x + x - x - y == 1", "x - y == 1");
        row("x == 2 == y", "x == 2 && y == 2");
        row("x <= 100000000 * 100000000 / 100000000 / 50000000", "x <= 2");
        row("0 <= 1 + (1 + (1 + (1 + (1 + (1 + (1 + x)))))) <= 9", "x >= -7 && x <= 2");
        row("x <= int * forall", "x <= 6");
        QTest::newRow("a long row") << "x <= 0" + QString(" + 2 - 1").repeated(5'000) << "x <= 5000";
    }

    void keepsTheDialectOfVersion1()
    {
        QFETCH(QString, guard);
        QFETCH(QString, atoms);
        const auto model =
            modelOf(withHeader("clocks x, y\nconst int = 2\nconst forall = 3\nlocation a { initial }\n"
                               "edge a -> a { guard: " +
                               guard.toStdString() + " }\n"));
        QCOMPARE(qt(toString(model->automaton().edges[0].guard, model->automaton().clocks)), atoms);
    }

    void aNegationReachesOverAComparisonInVersion1()
    {
        const auto model = modelOf(withHeader("location a { initial }\n"));
        QCOMPARE(answer(*model, "A[] !count(a) < 1").verdict, Verdict::Satisfied);
        QCOMPARE(answer(*model, "E<> !count(a) >= 1").verdict, Verdict::Violated);
    }

    void constantsMayRestOnALongChainOfLaterOnes()
    {
        std::string text = "location a { initial }\n";
        for (int i = 0; i < 3'000; ++i)
            text += "const N" + std::to_string(i) + " = N" + std::to_string(i + 1) + " + 1\n";
        QCOMPARE(modelOf(withHeader(text + "const N3000 = 0\n"))->constants.at("N0"), 3'000);
    }

    void aFaultAtTheEndOfAChainOfConstantsIsReportedOnce()
    {
        std::string text = "location a { initial }\n";
        for (int i = 0; i < 300; ++i)
            text += "const N" + std::to_string(i) + " = N" + std::to_string(i + 1) + " + 1\n";
        const ModelFile file = readModelFile(withHeader(text + "const N300 = Missing\n"));
        QCOMPARE(file.problems.size(), 1U);
        QCOMPARE(file.problems[0].span.in(file.source.text), "Missing");
    }

    void aValueMayNestAsDeeplyAsAGuard()
    {
        const std::string deep = std::string(200, '(') + "7" + std::string(200, ')');
        QCOMPARE(modelOf(withHeader("location a { initial }\nconst N := " + deep + "\n"))->constants.at("N"), 7);
    }

    void aQuotedEventMayEndItsLine()
    {
        const auto model = modelOf(R"(slotwise 2
network general
template P
location a { initial }
edge a -> a { label: l }
end
observer o
location s { initial }
edge s -> s { on: "P1.l\n" }
end
)");
        QCOMPARE(model->observers.at(0).edges.at(0).label, "l");
    }

    void locatesFaults_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* line, const char* expected) { QTest::newRow(line) << line << expected; };
        row("edge σ0 -> σ0 { guard: cc < 1 }", "f:5:24: 'cc' is not declared. Did you mean 'c'?");
        row("edge σ0 -> nowhere", "f:5:12: Unknown location 'nowhere'.");
        row("edge σ0 -> σ0 { gaurd: c < 1 }",
            "f:5:17: 'gaurd' is not an attribute of this 'edge'. Did you mean 'guard'?");
        row("edge σ0 -> σ0 { guard: c < 1; guard: c > 2 }", "f:5:31: 'guard' is given twice.");
        row("edge σ0 -> σ0 { guard: c < 0.5 }", "f:5:28: Constants must be whole numbers. Scale");
        row("edge σ0 -> σ0 { guard: c < 0,5 }", "f:5:28: Constants must be whole numbers. Scale");
        row("const N = 2,5", "f:5:11: Constants must be whole numbers. Scale");
        row("const", "f:5:6: Expected a name or a number here");
        row("const N = c", "f:5:11: Expected a constant here, not a clock.");
        row("const N = 1 / 2", "f:5:11: Constants must be whole numbers. Scale");
        row("edge σ0 -> σ0 { guard: c < 1 || c > 2 }", "f:5:24: A clock constraint is a conjunction");
        row("edge σ0 -> σ0 { guard: c + c < 1 }", "f:5:24: Compare a clock");
        row("edge σ0 -> σ0 { guard: c <= }", "f:5:28: Expected a name or a number here");
        row("edge σ0 -> σ0 { needs: ; guard: c < 1 }", "f:5:17: 'needs' needs a value");
        row("edge σ0 -> σ0 { guard }", "f:5:17: 'guard' needs a value");
        row("edge σ0 -> σ0 { reset: c := 1 }", "f:5:29: A clock can only be reset to 0.");
        row("edge σ0 -> σ0 { needs: σ0 && σ0 }", "f:5:24: A location guard lists alternatives");
        row("edge σ0 -> σ0 { send: a }", "f:5:17: 'send' belongs to another kind");
        row("edge σ0 -> σ0 { guard: c < 7 % 4 }", "f:5:30: Did not expect '%'");
        row("edge σ0 -> σ0 { guard: c < 1 & c > 0 }", "f:5:30: Write '&&', not '&'.");
        row("edge σ0 -> σ0 { guard: c <> 1 }", "f:5:26: Write '!=', not '<>'.");
        row("edge σ0 -> σ0 { guard: c < 1, reset: c }", "f:5:29: Attributes are parted by ';'");
        row("edge σ0 -> σ0 { guard: c < INT8_MAX }", "f:5:28: 'INT8_MAX' is not declared.");
        row("query E<> P(1).σ0", "f:5:11: Write 'P1.σ0', not 'P(1).σ0'.");
        row("edge σ0", "f:5:6: An edge is written");
        row("location b { invariant: c >= 1 }", "f:5:25: An invariant takes upper bounds only");
        row("location b { initial }", "f:5:14: Only one location can be initial.");
        row("location b { at: 1 }", "f:5:18: A position is two numbers");
        row("location b { initial\nlocation d { at: 1, 2 }", "f:5:12: This '{' is never closed.");
        row("location σ0", "f:5:10: There is already a location");
        row("location two words", "f:5:14: Expected an operator or the end, but found 'words'");
        row("locaton b", "f:5:1: Unknown statement 'locaton'. Did you mean 'location'?");
        row("const c = 1", "f:3:8: There is already a clock or constant");
        row("const A = B\nconst B = A", "f:5:7: The value of 'A' rests on a circular definition.");
        row("const A = 100000001", "f:5:11: This is beyond the limit");
        row("const A = 99999999 * 99999999 * 99999999", "f:5:11: This is beyond the limit");
        row("place p", "f:5:1: 'place' belongs to Petri nets.");
        row("observer o\nlocation a { initial }", "f:5:1: This observer has no 'end'.");
        row("note \"open", "f:5:11: A closing quotation mark");
        row("query E<> σ0 && σ1", "f:5:17: Unknown location 'σ1'. Did you mean 'σ0'?");
        row("query E<> fired(x)", "f:5:17: No edge has the label 'x'.");
        row("query true --> true --> true", "f:5:21: '-->' stands once");
        row("query E<> true { divergent }", "f:5:");
        row("query sup{true}: 3", "f:5:18: Expected time");
        row("query mitl F[2,2] true", "f:5:13: This interval must end later");
        row("query mitl G (true U", "f:5:21: Expected an event");
        row("query mitl F[1] true", "f:5:13: An interval is like");
        row("query σ0", "f:5:7: A query begins with");
        row("query E<> c < 1", "f:5:11: A query compares time");
    }

    void locatesFaults()
    {
        QFETCH(QString, line);
        QFETCH(QString, expected);
        const QString problem =
            firstProblem(withHeader("clocks c\nlocation σ0 { initial }\n" + line.toStdString() + "\n"));
        QCOMPARE(problem.left(expected.size()), expected);
    }

    void refusesWhatIsNoModel()
    {
        QVERIFY(firstProblem("location a").startsWith("f:1:1: This is not a Slotwise model"));
        QVERIFY(firstProblem("slotwise 3\nnetwork future\n").startsWith("f:1:10: The file has format version '3'"));
        QVERIFY(firstProblem(withHeader("location a\n")).contains("No location is marked 'initial'"));
        QVERIFY(!readModelFile("<pnml/>").recognized);
        QVERIFY_THROWS_EXCEPTION(Error, decodeText(std::string("PK\3\4\0\0\0", 7)));
    }

    void namesItsLimits()
    {
        const std::string start = withHeader("location a { initial }\n");
        const auto nested = [&](std::size_t depth) {
            return start + "const N = " + std::string(depth, '(') + "1" + std::string(depth, ')');
        };
        QCOMPARE(firstProblem(nested(200)), "none");
        QVERIFY(firstProblem(nested(100'000)).contains("limit of 200"));
        QVERIFY(firstProblem(start + "query E<> " + std::string(100'000, '!') + "a").contains("limit of 200"));

        std::string clocks = start;
        for (int i = 0; i < 65; ++i)
            clocks += "clocks c" + std::to_string(i) + "\n";
        QVERIFY(firstProblem(clocks).contains("limit of 64 clocks"));
        std::string locations = start;
        for (std::size_t i = 0; i < maxLocations; ++i)
            locations += "location q\n";
        QVERIFY(firstProblem(locations).contains("limit of 100000 'location'"));
    }

    void keepsWhatItCanOfAHalfFinishedModel()
    {
        const ModelFile file =
            readModelFile(withHeader("location a { initial }\n???\nlocation b { invariant: c < }\nedge a -> b\n"));
        QVERIFY(file.recognized && !file.usable());
        QCOMPARE(file.problems.size(), 2U);
        QCOMPARE(file.model->locations.size(), 2U);
        QCOMPARE(file.model->edges.size(), 1U);
    }

    void aBadQuerySparesTheRest()
    {
        const ModelFile file = readModelFile(withHeader("location a { initial }\nquery E<> b\nquery E<> a\n"));
        QVERIFY(file.usable());
        QVERIFY(!file.queries[0].query && file.queries[1].query);
    }

    void readsObserversApartFromTheModel()
    {
        const auto model =
            modelOf(withHeader("location a { initial }\nobserver watch\nclocks x\nlocation a { initial }\n"
                               "edge a -> a { on: P2.go; reset: x }\nend\nedge a -> a { label: go }\n"));
        QCOMPARE(model->edges.size(), 1U);
        QCOMPARE(model->observers.at(0).watched, std::vector<ProcessId>{1});
        QVERIFY(readQuery("E<> watch.a && watch.x > 1 && P1.a", *model).formula.namesProcesses());
    }

    void usersTextIsNeverExpanded()
    {
        QCOMPARE(qt(Message::tr("%1 and %2").arg("%2").arg("b").text()), "%2 and b");
    }
};

QTEST_APPLESS_MAIN(ReaderTest)
#include "reader_test.moc"
