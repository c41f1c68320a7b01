// Files that mean something else at home than a first reading suggests.
#include "engine/portfolio/check.h"
#include "engine/syntax/dtn/encoding.h"
#include "tests/support/imports.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

/// With the queries in place of the file's own, if there are any.
Import withQueries(const QString& text, const QStringList& queries, Reading reading = Reading::AsWritten)
{
    ImportOptions options{.reading = reading};
    if (!queries.isEmpty())
        options.queries.emplace();
    for (const QString& query : queries)
        options.queries.value().push_back({query.toStdString()});
    return importModel(text.toStdString(), options);
}

QString refusalAsWritten(const QString& text)
{
    return refusalOf(text.toStdString(), {.reading = Reading::AsWritten});
}

/// The lines of a .tck are parted by '|' here.
QString tchecker(QString lines)
{
    return "system:s\nevent:e\n" + lines.replace('|', '\n') + "\n";
}

/// A, B and C each append their digit to `n`, in one step.
QString appenders(const QString& syncs)
{
    QString lines = "int:1:0:999:0:n";
    for (const auto& [name, digit] : {std::pair("A", 1), {"B", 2}, {"C", 3}})
        lines += QString("|process:%1|location:%1:a{initial:}|location:%1:b|edge:%1:a:b:e{do: n=10*n+%2}")
                     .arg(name)
                     .arg(digit);
    return tchecker(lines + "|" + syncs);
}

/// P can go from a to b, but not to c. `more` may declare variables.
QString labelled(const QString& ofB, const QString& ofC, const QString& more = {})
{
    return tchecker(more + "|process:P|location:P:a{initial:}|location:P:b{labels:" + ofB +
                    "}|location:P:c{labels:" + ofC + "}|edge:P:a:b:e");
}

QString place(const QString& name, int tokens, const QString& invariant = "&lt; inf")
{
    return QString("<place id='%1' name='%1' initialMarking='%2' invariant='%3'/>")
        .arg(name)
        .arg(tokens)
        .arg(invariant);
}

QString transition(const QString& name, const QString& attributes = {})
{
    return QString("<transition id='%1' name='%1' %2/>").arg(name, attributes);
}

QString arc(const QString& source, const QString& target, const QString& type, const QString& inscription,
            const QString& attributes = "weight='1'")
{
    return QString("<arc source='%1' target='%2' type='%3' inscription='%4' %5/>")
        .arg(source, target, type, inscription, attributes);
}

/// `t` moves the one token from `p` to `q`.
QString oneMove(const QString& interval = "[0,inf)", const QString& attributes = {})
{
    return place("p", 1) + place("q", 0) + transition("t", attributes) + arc("p", "t", "timed", interval) +
           arc("t", "q", "normal", "1");
}

QString asks(const QString& query, const QString& engine = "VerifyDTAPN")
{
    return QString("<query name='it' reductionOption='%1' query='%2'/>").arg(engine, query.toHtmlEscaped());
}

QString tapaal(const QString& net, const QString& rest = {})
{
    return "<pnml><net id='N'>" + net + "</net>" + rest + "</pnml>";
}

QString uppaal(const QString& declarations, const QString& query)
{
    return "<nta><declaration>" + declarations +
           "</declaration><template><name>P</name><location id='a'><name>a</name></location>"
           "<location id='b'><name>b</name></location><init ref='a'/></template><system>system P;</system>"
           "<queries><query><formula>" +
           query.toHtmlEscaped() + "</formula></query></queries></nta>";
}

std::string declaring(const std::string& encoding, const std::string& bytes)
{
    return "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>\n<nta>" + bytes + "</nta>";
}

} // namespace

class ForeignMeaningTest : public QObject {
    Q_OBJECT

private slots:
    void theVerdictIsThatOfTheOtherTool_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QStringList>("queries");
        QTest::addColumn<QString>("verdicts");
        const auto row = [](const char* name, const QString& text, const QStringList& queries,
                            const char* verdicts) { QTest::newRow(name) << text << queries << verdicts; };

        row("two update in the order of the sync", appenders("sync:B@e:A@e|sync:C@e:A@e"),
            {"E<> n == 21", "E<> n == 31", "E<> n == 12 || n == 13"}, "satisfied satisfied violated");
        row("three do", appenders("sync:C@e:A@e:B@e"), {"E<> n == 312", "E<> n != 0 && n != 312"},
            "satisfied violated");
        row("two orders are two steps", appenders("sync:A@e:B@e:C@e|sync:C@e:B@e:A@e"),
            {"E<> n == 123", "E<> n == 321", "E<> n == 213"}, "satisfied satisfied violated");
        row("a label is no variable", "#labels=goal\n" + labelled("goal", "bad", "int:1:0:1:0:goal"), {},
            "satisfied");
        row("nor a variable a label", "#labels=goal\n" + labelled("x", "y", "int:1:0:1:1:goal"), {}, "");
        row("both in one query", labelled("goal", "bad", "int:1:0:1:0:goal|int:1:0:1:1:bad"),
            {"E<> goal && goal == 0", "E<> (goal) == 1", "A[] !bad", "A[] bad + 1 == 2"},
            "satisfied violated satisfied satisfied");
        row("labels with signs", "#labels=a-b:x.y, 2nd \n" + labelled("a-b, x.y, 2nd", "a"), {}, "satisfied");
        row("the same when typed", labelled("u-v, x.y", "P.b, u", "int:1:0:1:0:v"),
            {"E<> u-v && x.y", "E<> P.b", "E<> u"}, "satisfied violated violated");
        row("a label begins a query", labelled("A", "bad"), {"A --> bad", "bad --> A", "A[] A imply !bad"},
            "violated satisfied satisfied");
        row("a label named like a word", labelled("time", "i"),
            {"E<> time && time > 3", "A[] exists (i : int[0,1]) i"}, "satisfied satisfied");
        row("a name stays with its owner",
            tchecker("process:P.1|location:P.1:a.b{initial:}|location:P.1:a_b|"
                     "process:P_1|location:P_1:a.b{initial:}|location:P_1:a_b"),
            {"E<> P_1.a_b"}, "violated");

        const QString mustMove = "AF N.q = 1";
        row("nothing waits without time", tapaal(oneMove(), "<feature isTimed='false'/>"), {mustMove, "EG N.p = 1"},
            "satisfied violated");
        row("with time it may", tapaal(oneMove(), "<feature isTimed='true'/>"), {mustMove}, "violated");
        row("an engine without time", tapaal(oneMove(), asks(mustMove, "VerifyPN")), {}, "satisfied");
        row("an engine with time", tapaal(oneMove(), asks(mustMove)), {}, "violated");
        row("one of each", tapaal(oneMove(), asks(mustMove, "VerifyPN") + asks("EG N.p = 1")), {}, "satisfied");
        const QString inhibitor = arc("p", "t", "tapnInhibitor", "[0,inf)");
        row("only an inhibitor", tapaal(place("p", 0) + transition("t") + inhibitor), {"EF deadlock"}, "violated");
        row("which inhibits", tapaal(place("p", 1) + transition("t") + inhibitor), {"EF deadlock"}, "satisfied");
        row("and is urgent",
            tapaal(place("p", 0) + transition("t", "urgent='true'") + inhibitor + place("r", 1) + transition("u") +
                   arc("r", "u", "timed", "[1,1]")),
            {"EF N.r = 0"}, "violated");
        row("places named like words", tapaal(oneMove() + place("deadlock", 0) + place("true", 0)),
            {"EF deadlock", "EF deadlock = 1", "AG true"}, "satisfied violated satisfied");
        row("a name that two components have", tapaal(oneMove(), "<net id='M'>" + place("q", 0) + "</net>"),
            {"EF q = 1", "EF M.q = 1"}, "faulty violated");
        row("a place that reads like a difference",
            tapaal(oneMove() + place("p-1", 5),
                   "<query name='it'><formula><exists-path><finally><integer-eq><tokens-count><place>p-1</place>"
                   "</tokens-count><integer-constant>5</integer-constant></integer-eq></finally></exists-path>"
                   "</formula></query>"),
            {}, "");
        row("a game that does not say so", tapaal(oneMove("[0,1]", "player='1'"), asks("AG N.q = 0")), {}, "");
        row("halves that are numbered",
            tapaal(place("a", 1) + place("b", 1, "&lt;= 9") + place("c", 0, "&lt;= 0") + place("d", 0) +
                   transition("t") + transition("u") + place("e", 1) + arc("e", "u", "timed", "[1,1]") +
                   arc("u", "a", "normal", "1") + arc("a", "t", "transport", "[0,0]", "transportID='1'") +
                   arc("b", "t", "transport", "[1,1]", "transportID='2'") +
                   arc("t", "d", "transport", "[1,1]", "transportID='2'") +
                   arc("t", "c", "transport", "[0,0]", "transportID='1'")),
            {"EF N.c = 1"}, "satisfied");

        row("a location called deadlock", "process P() { state a, deadlock; init a; } system P;",
            {"A[] not deadlock", "E<> P.deadlock"}, "violated violated");
        row("a variable called so", "bool deadlock, Deadlock; process P() { state a; init a; } system P;",
            {"E<> deadlock", "E<> Deadlock"}, "satisfied violated");
        row("hooks that bear on nothing",
            "int k; void __ON_BEGIN__() {} void __ON_END__() { k = 1; } process P() { state a; init a; } system P;",
            {"A[] k == 0"}, "satisfied");
    }

    void theVerdictIsThatOfTheOtherTool()
    {
        QFETCH(QString, text);
        QFETCH(QStringList, queries);
        QFETCH(QString, verdicts);
        const Import imported = withQueries(text, queries);
        QCOMPARE(verdictsOf(imported.text), verdicts);
        QVERIFY(!readModelFile(imported.text).departures.caveat());
    }

    void whatWouldBeMisreadIsRefused_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("refusal");
        for (const char* hook : {"__ON_CONSTRUCT__", "__ON_BEGIN__", "before_update", "after_update",
                                 "__before_update", "__after_update"})
            QTest::newRow(hook)
                << QString("int k;\nvoid %1() { k = 1; }\nprocess P() { state a; init a; } system P;").arg(hook)
                << QString("2:6 Not supported: the function '%1'").arg(hook);
        QTest::newRow("a template's hook")
            << "process P() { int k; void __ON_BEGIN__() { k = 1; } state a; init a; } system P;"
            << "'__ON_BEGIN__'";
        QTest::newRow("two names, one spelling")
            << "int a_24_ = 1; process P() { int a$; state s; init s; } system P;" << "spelt alike";
        QTest::newRow("minus minus") << tchecker(
                                            "int:1:0:1:1:n|process:P|location:P:a{initial:}|edge:P:a:a:e{do:n=--n}")
                                     << "6:19 Not supported: '--'";
        QTest::newRow("PNML without a page")
            << tapaal("<place id='p'><initialMarking><text>3</text></initialMarking></place>") << "plain PNML";
        QTest::newRow("ages without time") << tapaal(oneMove("[1,2]"), "<feature isTimed='false'/>") << "untimed";
        QTest::newRow("a weight that TAPAAL does not read")
            << tapaal(oneMove() + arc("t", "p", "normal", "2", "")) << "a weight in an inscription";
        QTest::newRow("halves that differ")
            << tapaal(place("p", 2) + place("q", 0) + transition("t") + arc("p", "t", "transport", "[0,1]:1") +
                      arc("t", "q", "transport", "[0,1]:1", "weight='2'"))
            << "differ in weight";
        QTest::newRow("two markings")
            << tapaal("<place id='p' initialMarking='1'><hlinitialMarking><structure><numberof><subterm>"
                      "<numberconstant value='2'/></subterm></numberof></structure></hlinitialMarking></place>")
            << "a second marking";
    }

    void whatWouldBeMisreadIsRefused()
    {
        QFETCH(QString, text);
        QFETCH(QString, refusal);
        const QString found = refusalAsWritten(text);
        QVERIFY2(found.contains(refusal), qPrintable(found));
    }

    void aHookIsRefusedAsCopiesAndCanBeDropped()
    {
        const std::string text = uppaal("clock g; void __ON_BEGIN__() { g = 5; }", "E<> g < 5").toStdString();
        QVERIFY(refusalOf(text).contains("'__ON_BEGIN__'"));
        QVERIFY(readModelFile(asWritten(text, Unsupported::Drop).text).departures.caveat());
    }

    void theOldNotIsNotedWhereverAQueryComesFrom()
    {
        const QString loose = "A[] not P.a && P.b";
        const QString note = "today's UPPAAL";
        for (const Reading reading : {Reading::AsWritten, Reading::Copies}) {
            QVERIFY(changesOf(withQueries(uppaal({}, loose), {}, reading)).contains(note));
            QVERIFY(changesOf(withQueries(uppaal({}, "E<> P.a"), {loose}, reading)).contains(note));
            QVERIFY(!changesOf(withQueries(uppaal({}, "A[] not (P.a && P.b)"), {}, reading)).contains(note));
        }
        const Import imported = withQueries(uppaal({}, "E<> P.a"), {});
        QCOMPARE(imported.notesOn(loose.toStdString()).size(), 1);
        QCOMPARE(imported.notesOn("P.a --> P.a and P.b || P.a").size(), 1);
        QVERIFY(imported.notesOn("A[] not P.a and P.b").empty());
    }

    void aLabelWithARivalIsNoted()
    {
        const Import imported = withQueries(labelled("goal, done", "bad", "int:1:0:1:0:goal"), {});
        QCOMPARE(imported.notesOn("E<> goal").size(), 1);
        QVERIFY(imported.notesOn("E<> done && goal == 0").empty());
    }

    /// The token of `c` must be 1 or 2 old at time 2, which it is if `go` fires at a whole time.
    void aRunBetweenWholeTimesIsWarnedOf()
    {
        const auto warnings = [](const QString& net, const QString& query) {
            const Import imported = withQueries(tapaal(net), {});
            const Answer found = answer(*modelOf(imported.text), imported.translate(query.toStdString()));
            return std::ranges::count_if(found.warnings, [](const Message& each) {
                return each.text().find("whole units") != std::string::npos;
            });
        };
        QString net = place("a", 1, "&lt;= 1") + place("b", 1, "&lt;= 2") + place("c", 0) + place("ok", 0) +
                      transition("go") + arc("a", "go", "timed", "[0,1]") + arc("go", "c", "normal", "1") +
                      transition("idle") + arc("ok", "idle", "timed", "[0,inf)") + arc("idle", "ok", "normal", "1");
        for (const auto& [name, age] : {std::pair("t1", "[1,1]"), {"t2", "[2,2]"}})
            net += transition(name) + arc("b", name, "timed", "[2,2]") + arc("c", name, "timed", age) +
                   arc(name, "ok", "normal", "1");
        QCOMPARE(warnings(net, "AG !(deadlock)"), 1);
        QCOMPARE(warnings(net, "AF N.ok = 1"), 1);
        QCOMPARE(warnings(net, "EF N.ok = 1"), 0);
        QCOMPARE(warnings(oneMove("[1,2]"), "EF deadlock"), 0);
        QCOMPARE(warnings(oneMove("(1,2)"), "EF (deadlock and N.q = 1)"), 0); // that engine refuses it
    }

    void theDeclaredEncodingIsHonoured()
    {
        const auto decoded = [](const std::string& encoding, const std::string& bytes) {
            try {
                return qt(decodeText(declaring(encoding, bytes)));
            } catch (const Error& error) {
                return qt(error.message().text());
            }
        };
        QVERIFY(decoded("windows-1251", "\xEC\xE8\xF0").contains("мир"));
        QVERIFY(decoded("KOI8-R", "\xCD\xC9\xD2").contains("мир"));
        QVERIFY(decoded("iso-8859-2", "\xB3").contains("ł"));
        QVERIFY(decoded("Shift_JIS", "\x95\x5C\x8E\xA6 \\ ~").contains("表示 \\ ~"));
        QVERIFY(decoded("UTF-16", "ł").contains("ł")); // it plainly is not
        QVERIFY(decoded("klingon", "").contains("'KLINGON', which is not known"));
        QVERIFY(decoded("Shift_JIS", "\n\x81\x20").contains("Line 3 is not in the encoding"));
        QVERIFY(qt(decodeText("\xEF\xBB\xBF" + declaring("windows-1251", "ł"))).contains("ł"));
        QCOMPARE(withAssumedEncoding(Message::verbatim("Fault."), declaring("KOI8-R", "\xCD")).text(), "Fault.");
    }
};

QTEST_APPLESS_MAIN(ForeignMeaningTest)
#include "foreign_meaning_test.moc"
