#include "engine/portfolio/resized/file_as_written.h"
#include "engine/portfolio/resized/resizing.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/settings.h"
#include "tests/support/imports.h"
#include "tests/support/models.h"

#include <QRegularExpression>
#include <QTest>

#include <sstream>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

std::string oneOf(std::mt19937& random, std::initializer_list<const char*> choices)
{
    return choices.begin()[random() % choices.size()];
}

/// N processes with ids, and a coordinator. Now and then something tells the processes apart.
std::string randomSystem(std::mt19937& random)
{
    const auto location = [&] { return "q" + std::to_string(random() % 3); };
    const auto odd = [&] { return random() % 25 == 0; };
    std::ostringstream text;
    text << "const int N = 2; typedef int[1,N] id_t;\nint[0,N] owner, other; bool flag[id_t], busy[id_t]; int[0,2] "
            "g;\n"
            "chan ask[id_t], grant[id_t], plain; broadcast chan tell[id_t], all;\n"
            "bool is(int who) { return owner == who; }\n"
            "process P(const id_t id) { clock x;\n"
            "bool anyBusy() { for (j : id_t) if (busy[j]) return true; return false; }\n"
            "state q0, q1 { x <= 2 }, q2; init q0; trans\n";
    for (int edge = 0; edge < 5; ++edge) {
        const bool selects = random() % 6 == 0;
        const std::string target = edge < 2 ? "q" + std::to_string(edge + 1) : location();
        text << (edge > 0 ? ",\n" : "") << (edge < 2 ? "q" + std::to_string(edge) : location()) << " -> " << target
             << " { " << (selects ? "select e : id_t; " : "") << "guard "
             << (odd() ? oneOf(random, {"id == 1", "owner < id", "g < N", "flag[1]", "id % 2 == 0"})
                       : oneOf(random, {"true", "true", "true", "owner == 0", "owner == id", "owner != id",
                                        "is(id)", "other != owner", "!flag[id]", "g == 1", "x >= 1", "!anyBusy()",
                                        "forall (j : id_t) j == id || !busy[j]", "exists (j : id_t) busy[j]",
                                        "exists (j : id_t) busy[j] && exists (k : id_t) k != j",
                                        "forall (j : id_t) exists (k : id_t) busy[k] == busy[j] && k != id"}))
             << "; ";
        if (selects)
            text << "sync " << oneOf(random, {"ask[e]?", "tell[e]?", "grant[e]!"}) << "; ";
        else if (random() % 2 == 0)
            text << "sync "
                 << oneOf(random,
                          {"ask[id]!", "ask[id]!", "grant[id]?", "tell[id]!", "plain!", "plain?", "all!", "all?"})
                 << "; ";
        text << "assign busy[id] = " << (target != "q0" && !odd()) << ", "
             << (selects ? oneOf(random, {"other = e", "x = 0"})
                 : odd() ? oneOf(random, {"owner = 1", "owner = N + 1 - id", "g = id % 3"})
                         : oneOf(random, {"x = 0", "owner = id", "owner = id, x = 0", "owner = 0", "other = owner",
                                          "flag[id] = true", "flag[id] = false", "g = (g + 1) % 3"}))
             << "; }";
    }
    text << ";\n}\nprocess C() { int[0,N] served; state free, busy; init free; trans\n"
         << "free -> busy { select e : id_t; sync " << oneOf(random, {"ask[e]?", "ask[e]?", "tell[e]?"})
         << "; assign served = e; },\nbusy -> free { "
         << oneOf(random, {"sync grant[served]!;", "sync plain?;", "assign owner = served;",
                           "select e : id_t; guard e != served; sync grant[e]!;"})
         << " };\n}\nsystem " << oneOf(random, {"P, C", "C, P"}) << ";\n";
    return text.str();
}

std::string randomQuery(std::mt19937& random)
{
    return oneOf(
        random,
        {"E<> exists (i : id_t) P(i).q2", "E<> forall (i : id_t) P(i).q2",
         "E<> exists (i : id_t) P(i).q2 && owner == i", "E<> P(1).q2 && other != 1 && other != 0",
         "A[] forall (i : id_t) forall (j : id_t) P(i).q2 && P(j).q2 imply i == j",
         "A[] forall (i : id_t) P(i).q1 imply P(i).x < 2 || flag[i]", "A[] (sum (i : id_t) P(i).q1) <= 1 + g",
         "E<> C.busy && C.served == owner && g == 2",
         "E<> exists (i : id_t) exists (j : id_t) i != j && P(i).q1 && P(j).q2 && owner == j",
         "A[] exists (i : id_t) !P(i).q2", "E<> P(N).q2", "E<> P(1).q1 && P(N).q1",
         "E<> exists (i : id_t) exists (j : id_t) exists (k : id_t) P(i).q1 && owner == j && other == k && i != j",
         "E<> other != owner && other != 0 && owner != 0"});
}

/// "TEXT: why", where the text is what the refusal points at.
QString obstacleIn(const QString& system)
{
    const std::string text = asWritten(system.toStdString()).text;
    try {
        resized(text);
        return "none";
    } catch (const NotResizable& refusal) {
        return qt(std::string(refusal.span().in(text)) + ": " + refusal.what() + " " + refusal.sizeConstant());
    }
}

} // namespace

class ResizingTest : public QObject {
    Q_OBJECT

private slots:
    void aFileOfOneSizeIsProvedForAll()
    {
        const Resizing any = resized(asWritten(importFixture("mutex.xml")).text);
        QCOMPARE(verdictsOf(any.text), "satisfied satisfied");
        QVERIFY(!modelOf(any.text)->hasOneSize());
        QVERIFY(readModelFile(any.text).departures.caveat());

        const std::string hasty = qt(importFixture("mutex.xml")).replace("x &gt; k", "x &gt;= k").toStdString();
        const Resizing broken = resized(asWritten(hasty).text);
        QCOMPARE(verdictsOf(broken.text), "violated satisfied");
        QCOMPARE(
            answer(*modelOf(broken.text), broken.translate("E<> Node(1).inside && Node(2).inside")).witness->end,
            4);
    }

    void aCoordinatorStaysSingle()
    {
        const Resizing any = resized(asWritten(R"(chan take, give;
process User(const int[1,2] id) { state out, in; init out; trans out -> in { sync take!; }, in -> out { sync give!; }; }
process Lock() { state free, held; init free; trans free -> held { sync take?; }, held -> free { sync give?; }; }
system User, Lock;)")
                                         .text);
        QCOMPARE(answer(*modelOf(any.text), any.translate("A[] !(User(1).in && User(2).in)")).verdict,
                 Verdict::Satisfied);
    }

    void theOrderOfReceiversIsGivenUpOpenly()
    {
        const Resizing any = resized(asWritten(R"(broadcast chan go; int last;
process P(const int[1,3] id) { state a, b; init a; trans a -> b { sync go!; }, a -> b { sync go?; assign last = id; }; }
system P;)")
                                         .text);
        QVERIFY(qt(any.text).contains("in any order"));
    }

    void whatTellsProcessesApartIsPointedAt_data()
    {
        QTest::addColumn<QString>("labels");
        QTest::addColumn<QString>("obstacle");
        QTest::newRow("order") << "guard owner < id;" << "^(owner|id): .*used as a number.* N$";
        QTest::newRow("a favourite") << "guard id == 2;" << "^2: .*singles out";
        QTest::newRow("a neighbour") << "sync c[id % N + 1]!;" << "^id % N \\+ 1: .*works out an id";
        QTest::newRow("a delay") << "guard x > id;" << "^id: .*used as a number";
        QTest::newRow("their number") << "guard x > N;" << "^N: .*depends on their number";
        QTest::newRow("too little room") << "assign small = id;" << "^int\\[0,2\\]: .*cannot hold";
        QTest::newRow("another's element") << "assign flag[id] = true, owner = id, flag[owner] = false;"
                                           << "^flag\\[owner\\]: .*another process's";
    }

    void whatTellsProcessesApartIsPointedAt()
    {
        QFETCH(QString, labels);
        QFETCH(QString, obstacle);
        const QString found = obstacleIn(
            "const int N = 3; typedef int[1,N] id_t; int owner; int[0,2] small; chan c[id_t]; bool flag[id_t];\n"
            "process P(const id_t id) { clock x; state a, b; init a; trans a -> b { " +
            labels + " }; }\nsystem P;");
        QVERIFY2(found.contains(QRegularExpression(obstacle)), qPrintable(found));
    }

    void theSizeIsSetByWhateverMakesIt_data()
    {
        QTest::addColumn<QString>("ids");
        QTest::addColumn<QString>("setting");
        QTest::newRow("a literal") << "typedef int[0,1] id_t;" << "with 1 × P";
        QTest::newRow("a first id") << "const int F = 9; const int N = 2; typedef int[F,F+N-1] id_t;"
                                    << "with N = 1";
        QTest::newRow("a last id") << "const int N = 2; const int L = N+8; typedef int[9,L] id_t;" << "with N = 1";
    }

    /// Only the network of one process has a witness.
    void theSizeIsSetByWhateverMakesIt()
    {
        QFETCH(QString, ids);
        QFETCH(QString, setting);
        const Resizing any = resized(asWritten(ids.toStdString() + R"(broadcast chan hello; bool heard;
process P(const id_t id) { state idle, asked, other, alone; init idle; trans idle -> asked { sync hello!; },
  idle -> other { sync hello?; assign heard = true; }, asked -> alone { guard !heard; }; }
system P;)")
                                         .text);
        const auto model = modelOf(any.text);
        const std::string written = "E<> exists (i : id_t) P(i).alone";
        const Answer found =
            any.original->confirm({}, written, readQuery(any.translate(written), *model), {}, Budget()).answer;
        QVERIFY2(found.witness && qt(found.reason.text()).contains(setting), found.reason.text().c_str());
    }

    void atEachSizeItAnswersAsTheFileDoes()
    {
        int compared = 0;
        int refused = 0;
        forSeeds(250, [&](std::mt19937& random, std::string& system) {
            system = randomSystem(random);
            const Import imported = asWritten(system);
            const std::string query = imported.translate(randomQuery(random));
            Resizing any;
            std::string resizedQuery;
            try {
                any = resized(imported.text);
                resizedQuery = any.translate(query);
            } catch (const InputError&) {
                ++refused;
                return;
            }
            const auto model = modelOf(any.text);
            const Query asked = readQuery(resizedQuery, *model);
            const auto confirmed = [&](const CheckOptions& options) {
                const Answer found =
                    any.original->confirm(answer(*model, resizedQuery, options), query, asked, options, Budget())
                        .answer;
                if (found.internalFault)
                    QTest::qFail(qPrintable(qt(query + ": " + found.reason.text())), __FILE__, __LINE__);
                return found;
            };
            bool hasWitness = false;
            for (const std::size_t size : {1, 2, 3}) {
                const auto original =
                    modelOf(withConstants(readModelFile(imported.text), {{"N", static_cast<Constant>(size)}}));
                const Answer expected = answer(*original, query);
                hasWitness = hasWitness || expected.witness;
                if (refusalOf(*model, asked, {.processes = size})) // then the answer for every size must cover it
                    continue;
                QVERIFY2(confirmed({.processes = size}).verdict == expected.verdict,
                         qPrintable(QString("size %1: %2").arg(size).arg(qt(query))));
                compared += expected.verdict == Verdict::Unknown ? 0 : 1;
            }
            QVERIFY2(!hasWitness || confirmed({}).witness, query.c_str());
        });
        qInfo("%d answers compared, %d systems refused", compared, refused);
        QVERIFY(compared > seedsFor(200) && refused > seedsFor(20));
    }
};

QTEST_APPLESS_MAIN(ResizingTest)
#include "resizing_test.moc"
