#include "engine/base/files.h"
#include "tests/support/models.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

struct Run {
    int status = -1;
    QByteArray out;
    QString err;

    QJsonDocument json() const { return QJsonDocument::fromJson(out); }
};

Run cli(const QStringList& arguments)
{
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + "/slotwise-cli", arguments);
    process.waitForFinished(120'000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace

class CliTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    const QString read_ = examplePath("async-read");

    QString fileWith(const QString& name, const std::string& text)
    {
        writeFileAtomically(folder_.filePath(name).toStdString(), text);
        return folder_.filePath(name);
    }

private slots:
    void anotherToolsFileIsReadAsWrittenOrSaysThatItIsNot()
    {
        const QString turnstile = sourcePath("tests/inputs/import/turnstile.xml");
        const QJsonValue copies = cli({"check", turnstile, "--json", "--as-copies"}).json()["results"][0];
        QVERIFY(copies["other_question"].toBool() && copies["reason"].toString().contains("--as-written"));
        QVERIFY(!cli({"check", turnstile, "--json"}).json()["results"][0]["other_question"].toBool());

        const QString saved = folder_.filePath("turnstile.dtn");
        QCOMPARE(cli({"convert", turnstile, "-o", saved}).status, 0);
        QVERIFY(cli({"check", saved, "--json"}).json()["results"][0]["other_question"].toBool());

        const QString ring = sourcePath("tests/inputs/import/ring.xta");
        const Run listed = cli({"check", ring, "--json", "--queries", sourcePath("tests/inputs/import/ring.q")});
        QCOMPARE(listed.status, 0);
        QCOMPARE(listed.json()["results"].toArray().size(), 2);
    }

    void checkAnswersTheFilesOwnQuestionWheneverItCan()
    {
        const QString key = sourcePath("tests/inputs/faults/one-key.xml");
        const auto readingOf = [](const QStringList& arguments) {
            const QJsonValue result = cli(arguments + QStringList{"--json"}).json()["results"][0];
            return result["verdict"].toString() +
                   (result["reason"].toString().contains("--as-written") ? " as copies" : "");
        };
        QCOMPARE(readingOf({"check", key}), "satisfied");
        QCOMPARE(readingOf({"check", key, "--processes", "any"}), "satisfied");
        QCOMPARE(readingOf({"check", key, "--processes", "4"}), "satisfied");
        QCOMPARE(readingOf({"check", key, "--as-copies"}), "violated as copies");
        QCOMPARE(readingOf({"check", key, "--query", "A[] count(P_inside) < 2"}), "violated as copies");
        QCOMPARE(readingOf({"check", sourcePath("tests/inputs/faults/drop.xml"), "--drop-unsupported"}).left(8),
                 "violated");
        QCOMPARE(cli({"check", key, "--query", "A[] not A.insid"}).status, 2);
        QCOMPARE(cli({"check", key, "--as-copies", "--as-written"}).status, 2);

        // Each witness replays by the same command, also one of the copies that was saved without the flag.
        const QString saved = folder_.filePath("key.json");
        QCOMPARE(cli({"check", key, "--query", "E<> A.inside", "--witness", saved}).status, 0);
        QVERIFY(!cli({"replay", key, saved, "--json"}).json()["other_question"].toBool(false));
        QCOMPARE(cli({"replay", key, saved}).status, 0);
        QCOMPARE(cli({"check", key, "--as-copies", "--witness", saved}).status, 1);
        const Run copies = cli({"replay", key, saved, "--json"});
        QVERIFY(copies.status == 0 && copies.json()["other_question"].toBool());
        QCOMPARE(cli({"replay", key, saved, "--as-written"}).status, 2);
    }

    void aMistypedQueryOfAnImportIsBadInput()
    {
        const QString file = sourcePath("tests/inputs/faults/mistyped-query.xml");
        const Run run = cli({"check", file, "--json"});
        QCOMPARE(run.status, 2);
        QCOMPARE(run.json()["results"][0]["verdict"].toString(), "satisfied");
        QVERIFY(
            run.json()["results"][1]["reason"].toString().contains("mistyped-query.xml:6:64: P has no location"));
        QCOMPARE(run.json()["results"].toArray().size(), 2);

        const QString mended =
            fileWith("mended.xml", qt(faultText("mistyped-query.xml")).replace("not P.bb", "k != 2").toStdString());
        QCOMPARE(cli({"check", mended}).status, 0);
        QCOMPARE(cli({"check", mended, "--strict"}).status, 3); // two are of sorts that are left out
        QCOMPARE(cli({"check", mended, "--strict", "--query", "E<> P.b"}).status, 0);
    }

    void aWarningIsNeverLost()
    {
        const QStringList any{"check",       sourcePath("tests/inputs/faults/range.xta"),
                              "--processes", "any",
                              "--query",     "A[] (sum(i:id_t) P(i).b) <= 10"};
        const Run lax = cli(any + QStringList{"--json"});
        QCOMPARE(lax.status, 0);
        QVERIFY(lax.json()["results"][0]["warnings"][0].toString().contains("[0,10]"));
        QCOMPARE(lax.json()["results"][0]["run_to_a_fault"]["processes"].toInt(), 11);
        QCOMPARE(cli(any + QStringList{"--strict"}).status, 3);
        QCOMPARE(
            cli({"check", sourcePath("tests/inputs/faults/one-key.xml"), "--processes", "any", "--strict"}).status,
            0);

        const QStringList sweep{"check",   sourcePath("tests/inputs/faults/range-sweep.xta"),
                                "--sweep", "K=2..3",
                                "--query", "A[] n <= 2"};
        const QString table = cli(sweep).out;
        QVERIFY2(table.contains("2  satisfied\n3  satisfied!\n") && table.contains("Q1 at K=3: warning: "),
                 qPrintable(table));
        QCOMPARE(cli(sweep + QStringList{"--strict"}).status, 3);

        const QString unheard = fileWith("unheard.dtn", "slotwise 1\nnetwork broadcast\nlocation a { initial }\n"
                                                        "location b\nedge a -> b { receive: m }\nquery A[] !b\n");
        QCOMPARE(cli({"check", unheard}).status, 0);
        QCOMPARE(cli({"check", unheard, "--strict"}).status, 3);
    }

    void eachSafeVerdictSaysWhetherItIsCertified()
    {
        const auto certified = [](const QStringList& more) {
            return cli(QStringList{"check", examplePath("fischer-repaired"), "--json"} + more)
                .json()["results"][0]["certified"];
        };
        QCOMPARE(certified({"--query", "A[] count(P.critical) <= 1"}), QJsonValue(true));
        QCOMPARE(certified({"--query", "A[] count(P.critical) <= 1", "--processes", "2"}), QJsonValue(false));
        QCOMPARE(certified({"--query", "P1.writing --> P1.waiting", "--divergent"}), QJsonValue(false));
        QVERIFY(certified({"--query", "E<> P.critical"}).isUndefined());
    }

    void aResizedFileIsNeverAnsweredWrongly_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* file, const char* query, const char* expected,
                            const QStringList& more = {}) {
            QTest::addRow("%s %s", file, qPrintable(more.join(' ')))
                << file << QStringList{"--processes", "any", "--query", query} + more << expected;
        };
        row("named-peer", "A[] not S.bad", "named-peer.xta:6:\\d+: .*S takes t -> bad");
        row("nested-quantifiers", "A[] not P(0).bad", "quantifiers.xta:5:\\d+: .*takes idle -> bad");
        row("counting-loop", "A[] not P(0).bad", "loop.xta:\\d+:\\d+: .*may change data for each of them");
        row("argument", "A[] not Q(0).up", "argument.xta:5:\\d+: .*takes idle -> up");
        row("first-value", "A[] P(0).mine() imply P(0).done", "would not mean .*at the start");
        row("system-order", "A[] B.v == 0", "'B.v' is 1 in the file");
        row("spare-value", "E<> P(0).bad", "unknown: .*'copy' would be -1");
        row("first-id", "A[] not P(FIRST+N-1).alone", "violated: 1 process.*with N = 1");
        row("fixed-spare", "A[] (sum (i : id_t) P(i).cs) <= 1", "violated: .*with N = 5");
        row("derived-spare", "A[] (sum (i : id_t) P(i).cs) <= 1", "violated: .*with N = 6");
        row("wide-range", "A[] load >= 0", "They differ with N = 4");
        row("last-process", "E<> P(N-3).alone", "unknown: .*names a process that is not there");
        row("last-process", "A[] not P(N-1).alone", "violated: 1 process.*with N = 1");
        row("set-constant", "A[] not P(0).bad", "violated", {"--set", "K=1"});
        row("set-constant", "A[] not P(0).bad", "1  violated\n2  satisfied", {"--sweep", "K=1..2"});
    }

    void aResizedFileIsNeverAnsweredWrongly()
    {
        QFETCH(QString, file);
        QFETCH(QStringList, arguments);
        QFETCH(QString, expected);
        const Run run = cli(QStringList{"check", sourcePath("tests/inputs/faults/" + file + ".xta")} + arguments);
        QVERIFY2((run.err + run.out).contains(QRegularExpression(expected)), qPrintable(run.err + run.out));
        QVERIFY(run.status != 0);
    }

    void aRangeThatOnlyTheFileLeavesIsAWarning()
    {
        const auto check = [](const char* file, const char* size, const char* query) {
            return cli({"check", sourcePath(QString("tests/inputs/faults/") + file), "--processes", size, "--query",
                        query});
        };
        const Run any = check("fixed-range.xta", "any", "A[] not (P(1).cs && P(2).cs)");
        QVERIFY2(any.status == 0 && any.out.contains("'turn' would be 3"), qPrintable(any.err + any.out));
        QVERIFY(!check("fixed-range.xta", "2", "A[] not (P(1).cs && P(2).cs)").out.contains("warning"));
        QVERIFY(check("deep-range.xta", "any", "A[] c <= 200").out.contains("'c' would be 151"));
        const Run blocked = check("spare-value.xta", "3", "E<> P(0).bad");
        QVERIFY2(blocked.status == 1 && blocked.out.contains("the answer of the file"), qPrintable(blocked.out));
    }

    void aSizeThatResizingMayMisreadIsLeftToTheFile_data()
    {
        QTest::addColumn<QString>("declarations");
        QTest::addColumn<QString>("size");
        QTest::addColumn<QString>("query");
        QTest::addColumn<QString>("expected");
        const QString ids = "const int N = 3; typedef int[1,N] id_t; ";
        const QString exclusion = "A[] (sum (i : id_t) P(i).cs) <= 1";
        for (const char* size : {"3", "any"})
            QTest::addRow("a far end, %s", size) << ids + "int[0,N*2000] c; const int FREE = 0;" << size
                                                 << "A[] not deadlock" << "violated: .*file as written";
        QTest::newRow("no spare") << ids + "int c; const int FREE = 17;" << "17"
                                  << "E<> exists (i : id_t) P(i).cs && owner == FREE"
                                  << "satisfied: .*with N = 17";
        QTest::newRow("a repeated bound") << "typedef int[1,3] id_t; int[0,3] other; int c; const int FREE = 5;"
                                          << "5" << exclusion << "warning: With 5 or more";
        QTest::newRow("a list of values")
            << ids + "int c; const int FREE = 0; bool want[id_t] = {false, false, false};" << "5" << exclusion
            << "not searched itself";
    }

    void aSizeThatResizingMayMisreadIsLeftToTheFile()
    {
        QFETCH(QString, declarations);
        QFETCH(QString, size);
        QFETCH(QString, query);
        QFETCH(QString, expected);
        const std::string counting = query.contains("deadlock") ? "c++" : "c = 0";
        const QString file = fileWith("sized.xta", declarations.toStdString() + R"(int owner = FREE;
process P(const id_t id) { state idle, cs; init idle; trans idle -> cs { guard owner == FREE; assign owner = id; },
  cs -> idle { assign owner = FREE, c = c % 7000, )" + counting +
                                                       "; }; }\nsystem P;");
        const Run run = cli({"check", file, "--processes", size, "--query", query});
        QVERIFY2(QString(run.out).contains(QRegularExpression(expected)) && !run.out.contains("internal"),
                 qPrintable(run.err + run.out));
    }

    void twoQueriesThatResizeAlikeKeepTheirOwnAnswers()
    {
        const QString queries =
            fileWith("two.q", "A[] not (P(0).asked && P(N-1).asked)\nA[] not (P(0).asked && P(2).asked)\n");
        const Run run = cli({"check", sourcePath("tests/inputs/faults/last-process.xta"), "--processes", "any",
                             "--queries", queries, "--json"});
        QCOMPARE(run.json()["results"][0]["verdict"].toString(), "violated");
        QCOMPARE(run.json()["results"][1]["verdict"].toString(), "satisfied");
    }

    void aMistypedQueryIsNotTakenForAnotherSort_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("query");
        QTest::addColumn<int>("status");
        const QString system =
            fileWith("names.xta", "process C() { state req, ack, under; init req; trans req -> under {}; }\n"
                                  "controller = C(); Proc = C(); system controller, Proc;");
        const QString net = sourcePath("tests/inputs/import/kiln.tapn");
        const auto row = [](const QString& file, const char* query, int status) {
            QTest::newRow(query) << file << query << status;
        };
        row(system, "controller.req --> controller.ack", 1);
        row(system, "A[] not (Proc.under)", 1);
        row(system, "Proc.req -> Proc.ack", 2);
        row(system, "E[ not Proc.ack", 2);
        row(system, "a[] not Proc.ack", 2);
        row(system, "control: A[] not Proc.ack", 0);
        row(system, "E[<=10; 5](max: 1)", 0);
        row(system, "A[ Proc.req U Proc.ack ]", 0);
        row(system, "E<> control: A[ Proc.req U Proc.ack ]", 0);
        row(system, "minE[<=10](1): <> Proc.ack", 0);
        row(net, "deadlock", 0);
        row(net, "AGG fired <= 0", 2);
        row(net, "AG X <= 0", 2);
        row(net, "AG X (fired <= 0)", 0);
    }

    void aMistypedQueryIsNotTakenForAnotherSort()
    {
        QFETCH(QString, file);
        QFETCH(QString, query);
        QFETCH(int, status);
        const Run run = cli({"check", file, "--queries", fileWith("one.q", query.toStdString() + "\nA[] true\n")});
        QVERIFY2(run.status == status, qPrintable(run.err + run.out));
    }

    void droppingIsOfferedOnlyWhereItHelps()
    {
        const auto refusalOf = [this](const std::string& declaration) {
            const std::string text =
                declaration + " process P() { state a; init a; trans a -> a { guard d > 0; }; }";
            return cli({"check", fileWith("odd.xta", text + " system P;"), "--query", "E<> P.a"}).err;
        };
        QVERIFY(refusalOf("int d; chan c; chan priority c < default;").contains("--drop-unsupported"));
        const QString hopeless = refusalOf("double d;");
        QVERIFY(hopeless.contains("floating point") && !hopeless.contains("--drop-unsupported"));
    }

    void aTypedQueryGetsTheNotesOfItsSyntax()
    {
        const QString ring = sourcePath("tests/inputs/import/ring.xta");
        QVERIFY(cli({"check", ring, "--query", "E<> not rounds == 2"}).err.contains("<query 1>:1:1: note:"));
    }

    void anEndlessWitnessIsSavedAndReplayed()
    {
        const QString fischer = examplePath("fischer-repaired");
        const QString saved = folder_.filePath("endless.json");
        const Run run =
            cli({"check", fischer, "--query", "A<> P.critical", "--divergent", "--json", "--witness", saved});
        QCOMPARE(run.status, 1);
        QCOMPARE(run.json()["results"][0]["ending"], "waits");
        QVERIFY(run.json()["results"][0]["witness"]["loop"].isDouble());
        QCOMPARE(cli({"replay", fischer, saved}).status, 0);
        QCOMPARE(cli({"replay", fischer, saved, "--query", "A<> P.idle"}).status, 1);
    }

    void aCertificateIsSavedAndJudgedByTheModel()
    {
        const QString saved = folder_.filePath("safe.json");
        const QString repaired = examplePath("async-read-repaired");
        const Run run = cli({"check", repaired, "--query", "A[] !error", "--certificate", saved, "--json"});
        QCOMPARE(run.status, 0);
        QVERIFY(run.json()["results"][0]["certified"].toBool());
        QCOMPARE(cli({"certify", repaired, saved}).status, 0);
        QCOMPARE(cli({"certify", read_, saved}).status, 1);
        const Run damaged = cli({"certify", repaired, fileWith("damaged.json", "{\n\"certificate\": []}")});
        QVERIFY2(damaged.status == 1 && damaged.out.contains("damaged.json:2:"), damaged.out);
        const Run live = cli({"check", repaired, "--query", "P1.post --> P1.init { divergent }", "--certificate",
                              folder_.filePath("no.json")});
        QVERIFY2(live.status == 3 && live.err.contains("have no certificates"), qPrintable(live.err));
    }

    void aSweepAnswersForEachValue()
    {
        const QStringList ask{"check",   examplePath("response-time"), "--query", "sup{P1.warming}: P1.c",
                              "--query", "E<> serving && time < 3"};
        const QJsonValue points = cli(ask + QStringList{"--sweep", "WarmUp=2..6:2", "--json"}).json()["sweep"];
        QCOMPARE(points.toArray().size(), 3);
        QCOMPARE(points[1]["set"]["WarmUp"], 4);
        QCOMPARE(points[1]["results"][0]["bound"], QJsonObject({{"value", "4"}, {"attained", true}}));
        const Run table = cli(ask + QStringList{"--sweep", "WarmUp=2..3"});
        QVERIFY2(table.out.endsWith("WarmUp  Q1  Q2\n2       2   satisfied\n3       3   violated\n"), table.out);
        for (const char* bad : {"WarmUp=3", "WarmUp=3..1", "WarmUp=1..3:0", "Nothing=1..2", "WarmUp=1..99999999"})
            QCOMPARE(cli(ask + QStringList{"--sweep", bad}).status, 2);
    }

    void aFileIsResizedOrPointsToWhatTellsItsProcessesApart()
    {
        const QString mutex = sourcePath("tests/inputs/import/mutex.xml");
        QVERIFY(cli({"check", mutex, "--processes", "any"}).out.contains("every number"));
        const Run six =
            cli({"check", mutex, "--processes", "6", "--json", "--query", "E<> forall (i : id_t) Node(i).waiting"});
        QCOMPARE(six.json()["results"][0]["witness"]["processes"], 6);

        const QString ring = sourcePath("tests/inputs/import/ring.xta");
        const Run refused = cli({"check", ring, "--processes", "any", "--query", "E<> true"});
        QCOMPARE(refused.status, 2);
        QVERIFY2(refused.err.contains("ring.xta:") && refused.err.contains("--set N="), qPrintable(refused.err));
        const Run five = cli({"check", ring, "--set", "N=5", "--json", "--query", "E<> Station(4).holding"});
        QCOMPARE(five.json()["results"][0]["witness"]["end"], "4");
    }

    void readingCountsTowardTheMemoryLimit()
    {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("The sanitizer ends a program whose allocation fails.");
#endif
        const QString sum =
            fileWith("sum.dtn", withHeader("const N = 0" + QString("+0").repeated(500'000).toStdString() +
                                           "\nlocation a { initial }\nquery E<> a\n"));
        const Run run = cli({"check", sum, "--json", "--memory-limit", "10"});
        QCOMPARE(run.status, 3);
        QVERIFY(run.json()["results"][0]["reason"].toString().contains("memory limit of 10 MB"));
    }

    void checkPrintsTheContractsJson()
    {
        const Run run = cli({"check", read_, "--json", "--engine", "regions", "--query", "A[] !error"});
        QCOMPARE(run.status, 1);
        const QJsonValue result = run.json()["results"][0];
        QCOMPARE(result["query"], "A[] !error");
        QCOMPARE(result["verdict"], "violated");
        QCOMPARE(result["witness"]["processes"], 3);
        QCOMPARE(result["witness"]["end"], "5");
        QCOMPARE(result["witness"]["start"][2], "init");
        QCOMPARE(QJsonDocument(result["witness"]["steps"][0].toObject()).toJson(QJsonDocument::Compact),
                 R"({"moves":[{"edge":1,"process":1}],"time":"1"})");
    }

    void exitStatusRanksTheVerdicts()
    {
        const QString timelock = examplePath("timelock");
        QCOMPARE(cli({"check", "--query", "E<> early", timelock}).status, 0);
        const QString tooMany = "E<> count(P.idle) > 20000";
        QCOMPARE(cli({"check", examplePath("fischer"), "--query", tooMany}).status, 3);
        QCOMPARE(cli({"check", examplePath("fischer"), "--query", tooMany, "--query", "A[] P.idle"}).status, 1);
        QCOMPARE(cli({"--version"}).status, 0);
        QCOMPARE(cli({}).status, 2);
        QVERIFY(cli({"bogus", timelock}).err.contains("'bogus'"));
        QCOMPARE(cli({"check", timelock, "--time-limit", "-1"}).status, 2);
    }

    void theEarliestAndTheFewestAreReported()
    {
        const QJsonValue result =
            cli({"check", read_, "--json", "--fewest", "--query", "A[] !error"}).json()["results"][0];
        QCOMPARE(result["witness"]["fewest"], true);
        QCOMPARE(result["least_processes"], 3);
        QCOMPARE(result["earliest"], (QJsonObject{{"time", "5"}, {"attained", true}, {"proved", true}}));
        QCOMPARE(result["sentence"], "It never happens that some process is in error.");
        QCOMPARE(cli({"check", read_, "--fewest", "--processes", "3"}).status, 2);
        QCOMPARE(cli({"occupancy", examplePath("timelock"), "--json"}).json()["timelock"]["witness"]["processes"],
                 1);
    }

    void aSizeBelowTheNamedProcessesIsRefusedAndTheRestRuns()
    {
        const Run run = cli({"check", examplePath("response-time"), "--processes", "1"});
        QCOMPARE(run.status, 2);
        QVERIFY2(run.err.contains("response-time.dtn:34:7: The query speaks of P2"), qPrintable(run.err));
        QVERIFY(run.out.contains("satisfied: Holds for a network of size 1."));
    }

    void summariesAreWrittenInEachFormat()
    {
        for (const char* form : {"regions", "compact"}) {
            const auto written = [&](const QString& name) {
                cli({"summary", examplePath("response-time"), "--form", form, "-o", folder_.filePath(name)});
                return qt(readFile(folder_.filePath(name).toStdString()));
            };
            QVERIFY(written("s.dot").startsWith("digraph") && written("s.tck").startsWith("system:") &&
                    written("s.svg").contains("give_up"));
            QVERIFY(!written("s.dtn").contains("needs"));
            QCOMPARE(cli({"check", folder_.filePath("s.dtn"), "--json"}).json()["results"][1]["earliest"]["time"],
                     "3");
        }
        QCOMPARE(cli({"summary", read_, "-o", folder_.filePath("s.png")}).status, 2);
    }

    void aNetIsCheckedAndConverted()
    {
        const QString line = examplePath("production-line-repaired");
        QCOMPARE(cli({"check", line, "--every-transition", "--json"}).json()["results"].toArray().size(), 5);
        QCOMPARE(cli({"check", line, "--processes", "2"}).status, 2);
        QCOMPARE(cli({"occupancy", line, "--json"}).json()["locations"].toObject().size(), 6);
        QVERIFY(!cli({"layers", line}).out.contains("glue:"));
        const Run run = cli({"convert", line, "--to", "disjunctive", "-o", folder_.filePath("line.dtn")});
        QVERIFY(run.status == 0 && run.out.count("at the same times") == 2);
        QCOMPARE(cli({"check", folder_.filePath("line.dtn")}).status, 0);
        QCOMPARE(cli({"convert", read_, "--to", "petri", "-o", folder_.filePath("net.dtn")}).status, 2);
    }

    void aWarningDoesNotStopTheCheck()
    {
        const Run run =
            cli({"check",
                 fileWith("deaf.dtn", withHeader("location a { initial }\nedge a -> a { receive: m }\nquery E<> a",
                                                 "broadcast"))});
        QVERIFY(run.status == 0 && run.err.contains("deaf.dtn:4:15: warning: No edge sends 'm'"));
    }

    void occupancyAndLayers()
    {
        const QString repaired = examplePath("async-read-repaired");
        const QJsonDocument occupancy = cli({"occupancy", repaired, "--json"}).json();
        QCOMPARE(occupancy["prefix"], 4);
        QCOMPARE(occupancy["period"], 2);
        QCOMPARE(occupancy["timelock_free"], true);
        QCOMPARE(occupancy["locations"]["post"].toArray(), QJsonArray{"[4,4]"});
        QVERIFY(cli({"occupancy", examplePath("timelock")}).out.contains("A process in 'trap'"));

        const QJsonDocument layers = cli({"--json", "layers", repaired}).json();
        QCOMPARE(layers["loop_start"], 14);
        QCOMPARE(layers["layers"].toArray().size(), 18);
        QCOMPARE(layers["layers"][0]["slot"], "[0,0]");
        QCOMPARE(layers["layers"][0]["states"][0]["region"], "c = 0");
    }

    void aLimitEndsInUnknown()
    {
        const QString big = fileWith("big.dtn", tasksModel(7));
        for (const char* command : {"check", "occupancy", "layers"})
            QCOMPARE(cli({command, big, "--time-limit", "0.01"}).status, 3);
    }

    void savedWitnessesReplay()
    {
        const QString witness = folder_.filePath("mon témoin.json");
        QCOMPARE(cli({"check", read_, "--witness", witness}).status, 1);
        QCOMPARE(cli({"replay", read_, witness}).status, 0);
        QCOMPARE(cli({"replay", read_, witness, "--query", "E<> listen"}).status, 1);
        QCOMPARE(
            cli({"replay", read_, fileWith("all.json", cli({"check", read_, "--json"}).out.toStdString())}).status,
            0);

        const Run stale = cli({"replay", examplePath("async-read-repaired"), witness, "--json"});
        QCOMPARE(stale.status, 1);
        QCOMPARE(stale.json()["step"], 4);
        QCOMPARE(cli({"replay", read_, read_}).status, 2);
    }

    void oneSizeIsCheckedAndExported()
    {
        QCOMPARE(cli({"check", read_, "--query", "A[] !error", "--processes", "2"}).status, 0);
        QCOMPARE(cli({"check", read_, "--query", "A[] !error", "--processes", "4", "--json"})
                     .json()["results"][0]["witness"]["processes"],
                 4);
        QCOMPARE(cli({"check", read_, "--processes", "0"}).status, 2);
        const QString exported = folder_.filePath("read.tck");
        QCOMPARE(cli({"convert", read_, "-o", exported}).status, 2);
        QCOMPARE(cli({"convert", read_, "-o", exported, "--processes", "3"}).status, 0);
        QCOMPARE(qt(readFile(exported.toStdString())).count("process:"), 3);
    }

    void theModelIsNeverOverwritten()
    {
        const QString model = fileWith("self.dtn", exampleText("async-read"));
        QCOMPARE(cli({"check", model, "--witness", folder_.path() + "/./self.dtn"}).status, 2);
        QVERIFY(readFile(model.toStdString()) == exampleText("async-read"));
    }

    void badInputIsLocated()
    {
        const QString bad = fileWith("bad é.dtn", withHeader("location σ { initial; invariant: c < 1 }\n"));
        const Run run = cli({"occupancy", bad});
        QCOMPARE(run.status, 2);
        QCOMPARE(run.err, bad + ":3:34: 'c' is not declared.\n");
        QVERIFY(cli({"layers", bad + "x"}).err.startsWith(bad + "x:1:1: Cannot read the file"));
        QCOMPARE(cli({"layers", folder_.path()}).status, 2);
    }

    void aBadQueryDoesNotStopTheOthers()
    {
        const Run run = cli({"check", read_, "--json", "--query", "E<> eror", "--query", "E<> error"});
        QCOMPARE(run.status, 2);
        QCOMPARE(run.err, "<query 1>:1:5: Unknown location 'eror'. Did you mean 'error'?\n");
        QCOMPARE(run.json()["results"][1]["verdict"], "satisfied");
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "cli_test.moc"
