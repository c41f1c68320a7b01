#include "tests/support/imports.h"
#include "tests/support/models.h"

#include <QRegularExpression>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

/// A UPPAAL file whose template `T` has the locations a, b and c, and a clock x. An edge is "SOURCE TARGET LABELS",
/// with labels such as "guard:x > 1|assignment:n++".
struct Uppaal {
    QString declarations = {};
    QStringList edges = {};
    QStringList queries = {};
    QString parameters = {};
    QString system = "system T;";

    QString text() const
    {
        QString all = "<nta>\n<declaration>" + declarations.toHtmlEscaped() + "</declaration>\n";
        all += "<template><name>T</name><parameter>" + parameters.toHtmlEscaped() + "</parameter>";
        all += "<declaration>clock x;</declaration>\n";
        for (const char* name : {"a", "b", "c"})
            all += QString("<location id='%1'><name>%1</name></location>").arg(name);
        all += "<init ref='a'/>\n";
        for (const QString& edge : edges) {
            all += QString("<transition><source ref='%1'/><target ref='%2'/>").arg(edge[0]).arg(edge[2]);
            for (const QString& label : edge.mid(4).split('|', Qt::SkipEmptyParts))
                all += QString("<label kind='%1'>%2</label>")
                           .arg(label.section(':', 0, 0), label.section(':', 1).toHtmlEscaped());
            all += "</transition>\n";
        }
        all += "</template>\n<system>" + system.toHtmlEscaped() + "</system>\n<queries>";
        for (const QString& query : queries)
            all += "<query><formula>" + query.toHtmlEscaped() + "</formula></query>";
        return all + "</queries></nta>";
    }
};

/// A TAPAAL file in which `t` moves a token from `p` to `q` at an age of 1 to 2, with `more` in the net.
QString tapaal(const QString& more, const QString& queries, const QString& insideP = {})
{
    return "<pnml><net active='true' id='N' type='P/T net'>\n"
           "<place id='p' name='p' initialMarking='1' invariant='&lt; inf'>" +
           insideP +
           "</place>\n<place id='q' name='q' initialMarking='0' invariant='&lt; inf'/>\n"
           "<transition id='t' name='t' urgent='false'/>\n"
           "<arc source='p' target='t' type='timed' inscription='[1,2]' weight='1'/>\n"
           "<arc source='t' target='q' type='normal' inscription='1' weight='1'/>\n" +
           more + "</net>" + queries + "</pnml>";
}

QString asks(const QString& query)
{
    return "<query active='true' name='it' query='" + query.toHtmlEscaped() + "'/>";
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void aFileMeansWhatItDoesAtHome_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("verdicts");
        const auto row = [](const char* name, const Uppaal& file, const char* verdicts) {
            QTest::newRow(name) << file.text() << verdicts;
        };
        row("after_update",
            {"clock g; after_update { g = 0 }", {"a b guard:x >= 5", "b c guard:g <= 1"}, {"A[] not T.c"}},
            "violated");
        row("before_update",
            {"int n, m; before_update { m = n }",
             {"a b assignment:n = 4", "b c"},
             {"E<> T.b && m == 4", "E<> T.c && m == 4"}},
            "violated satisfied");
        row("imply groups to the left",
            {{}, {"a b"}, {"A[] T.c imply T.a imply T.c", "A[] T.c imply (T.a imply T.c)"}}, "violated satisfied");
        row("constants in a query",
            {"const int b = 0; const int time = 7;", {"a b"}, {"E<> b", "A[] time == 7", "E<> time < 7"}},
            "violated satisfied violated");
        row("one process by two names",
            {"const int FIRST = 0;", {"a b"}, {"A[] !(T(0).b && T(FIRST).a)"}, "const int[0,1] id"}, "satisfied");
        row("quantifiers",
            {{},
             {"a b guard:id == 1"},
             {"E<> forall (i : int[0,1]) T(i).b", "E<> exists (i : int[0,1]) T(i).b"},
             "const int[0,1] id"},
            "violated satisfied");
        row("a boolean is 0 or 1",
            {"typedef bool B; const bool p = 5; const B q = -2;",
             {"a b guard:x == p + q"},
             {"E<> T.b && T.x == 2"}},
            "satisfied");
        row("division", {"const int H = 5 / 2;", {"a b guard:x == H"}, {"E<> T.b && T.x == 2"}}, "satisfied");
        row("a clock that only a query reads", {"clock g;", {"a b guard:x >= 2"}, {"A[] T.b imply g >= 2"}},
            "satisfied");
        row("a broadcast is heard",
            {"broadcast chan go;",
             {"a b synchronisation:go!", "a c synchronisation:go?"},
             {"E<> T(0).b && T(1).a"},
             "const int[0,1] id"},
            "violated");
        row("parameters by reference",
            {"int n, m;",
             {"a b assignment:v += step"},
             {"E<> n == 2 && m == 3", "E<> n == 3"},
             "int& v, const int step",
             "A = T(n, 2); B = T(m, 3); system A, B;"},
            "satisfied violated");
        row("the old syntax",
            {"const N 3; int n := 1;",
             {"a b guard:x >= N, n == 1|assignment:n := 2, x := 0"},
             {"E<> T.b and n == 2", "E<> T.b and n == 1"}},
            "satisfied violated");
        row("names that are words of ours",
            {"int self, peer, count, none;",
             {"a b assignment:self = 1, peer = 2, count = self + peer + none"},
             {"A[] T.b imply count == 3"}},
            "satisfied");
        row("a variable that starts outside its range", {"int[2,3] n;", {"a b guard:n == 0"}, {"E<> T.b"}},
            "satisfied");

        QTest::newRow("one token is one token")
            << tapaal({}, asks("AG N.q <= 1") + asks("EF N.p + N.q = 2")) << "satisfied violated";
        QTest::newRow("a token's age") << tapaal({}, asks("EF N.q = 1"),
                                                 "<initialMarkingAge><token age='3'/></initialMarkingAge>")
                                       << "violated";
        QTest::newRow("an inhibitor")
            << tapaal("<arc source='p' target='t' type='tapnInhibitor' inscription='[0,inf)' weight='1'/>",
                      asks("EF N.q = 1"))
            << "violated";
        QTest::newRow("an urgent transition")
            << tapaal("<transition id='u' name='u' urgent='true'/>"
                      "<arc source='p' target='u' type='timed' inscription='[0,inf)' weight='1'/>",
                      asks("EF N.q = 1"))
            << "violated";
        QTest::newRow("a query as XML")
            << tapaal({}, "<query active='true' name='it'><formula><exists-path><finally><integer-ge><tokens-count>"
                          "<place>N.q</place></tokens-count><integer-constant>1</integer-constant></integer-ge>"
                          "</finally></exists-path></formula></query>")
            << "satisfied";
        QTest::newRow("TChecker") << qt(importFixture("press.tck")) << "satisfied";
    }

    void aFileMeansWhatItDoesAtHome()
    {
        QFETCH(QString, text);
        QFETCH(QString, verdicts);
        const Import imported = asWritten(text.toStdString());
        QCOMPARE(verdictsOf(imported.text), verdicts);
        QVERIFY(!readModelFile(imported.text).departures.caveat());
    }

    /// Where that reading takes one process for what it is.
    void theReadingAsCopiesAgreesOrRefuses()
    {
        const auto verdictsAsCopies = [](const Uppaal& file) {
            return verdictsOf(importModel(file.text().toStdString(), Unsupported::Refuse).text);
        };
        QCOMPARE(verdictsAsCopies({{}, {"a b"}, {"A[] T.c imply T.a imply T.c"}}), "violated");
        QCOMPARE(verdictsAsCopies({"typedef bool B; const bool p = 5; const B q = -2;",
                                   {"a b guard:x == p + q"},
                                   {"E<> T.b && T.x == 2"}}),
                 "satisfied");
        QCOMPARE(verdictsAsCopies({"const int b = 0;", {"a b"}, {"E<> b"}}), "violated");
        QCOMPARE(verdictsAsCopies(
                     {"const int FIRST = 0;", {"a b"}, {"A[] !(T(0).b && T(FIRST).a)"}, "const int[0,1] id"}),
                 "satisfied");
        QVERIFY(refusalOf(Uppaal{"clock g; after_update { g = 0 }"}.text().toStdString()).contains("after_update"));
        QVERIFY(refusalOf(tapaal({}, {}, "<initialMarkingAge><token age='3'/></initialMarkingAge>").toStdString())
                    .contains("the age of a token in 'p'"));
    }

    void whatIsNotUnderstoodIsRefusedByNameAndPlace_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("refusal");
        const QString plain = Uppaal{{}, {"a b"}}.text();
        const QString press = qt(importFixture("press.tck"));
        QTest::newRow("double") << Uppaal{"int n; double d;"}.text() << "^2:21 .*floating point";
        QTest::newRow("a decimal") << Uppaal{{}, {"a b guard:x < 1.5"}}.text() << "^5:\\d+ .*floating point";
        QTest::newRow("a rate") << QString(plain).replace("b</name>",
                                                          "b</name><label kind='invariant'>x' == 0</label>")
                                << "^4:\\d+ .*clock rates";
        QTest::newRow("a branch") << Uppaal{{}, {"a b probability:3"}}.text() << "^5:\\d+ .*probabilistic branches";
        QTest::newRow("priorities") << Uppaal{.system = "A = T(); B = T(); system A < B;"}.text()
                                    << "^6:\\d+ .*priorities";
        QTest::newRow("spawning") << Uppaal{"dynamic T();"}.text() << "^2:14 .*dynamic processes";
        QTest::newRow("a chart") << QString(plain).replace("<system>", "<lsc><name>Story</name></lsc><system>")
                                 << "^7:1 .*sequence chart 'Story'";
        QTest::newRow("an element") << QString(plain).replace("<init ", "<odd/><init ")
                                    << "^4:\\d+ .*element <odd> in <template>";
        QTest::newRow("an attribute") << QString(plain).replace("<transition>", "<transition odd='1'>")
                                      << "^5:1 .*attribute 'odd'";
        QTest::newRow("a label") << Uppaal{{}, {"a b odd:1"}}.text() << "^5:\\d+ .*label of the kind 'odd'";
        QTest::newRow("an unknown name") << Uppaal{{}, {"a b guard:x < y"}}.text() << "^5:74 .*'y'";
        QTest::newRow("in an .xta") << qt(importFixture("ring.xta")).replace("x >= 1", "x >= one")
                                    << "^16:41 .*'one'";
        QTest::newRow("colours") << tapaal({}, "<feature isColored='true'/>") << "^7:7 .*colours";
        QTest::newRow("half an age") << tapaal({}, {}, "<initialMarkingAge><token age='0.5'/></initialMarkingAge>")
                                     << "^2:\\d+ .*no whole number";
        QTest::newRow("weak") << QString(press).replace("Ram@grip", "Ram@grip?") << "^27:27 .*weak synchronisation";
        QTest::newRow("an attribute of TChecker's")
            << QString(press).replace("committed:", "odd:") << "^22:18 .*attribute 'odd'";
    }

    void whatIsNotUnderstoodIsRefusedByNameAndPlace()
    {
        QFETCH(QString, text);
        QFETCH(QString, refusal);
        const QString found = refusalOf(text.toStdString(), {.reading = Reading::AsWritten});
        QVERIFY2(found.contains(QRegularExpression(refusal)), qPrintable(found));
    }

    void theDrawingTheCommentsAndTheQueriesNamesAreKept()
    {
        const Import imported = asWritten(importFixture("mutex.xml"));
        const ModelFile file = readModelFile(imported.text);
        const Point origin = file.locations[0].at.value(); // the drawing is half as large again
        QCOMPARE(file.locations[2].at.value(), (Point{origin.x + 330, origin.y + 270}));
        QCOMPARE(file.edges[2].bends.at(1), (Point{origin.x + 450, origin.y + 60}));
        QVERIFY(file.edges[2].isStraight && file.edges[2].labelOffset.value().x > 0);
        QVERIFY(file.edges[1].labelOffset.value().x < 0);
        for (const char* text : {"// Who wrote last", "At most one is here.", "Mutual exclusion"})
            QVERIFY2(qt(imported.text).contains(text), text);
        QCOMPARE(verdictsOf(imported.text), "satisfied satisfied");
        QVERIFY(changesOf(imported).contains("It is statistical"));
    }

    void aFormulaOfTapaalsIsJudgedByItsElements_data()
    {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("why");
        const QString marked = "<integer-ge><place>N.q</place><integer-constant>1</integer-constant></integer-ge>";
        const auto possibly = [](const QString& inner) { return "<possibility>" + inner + "</possibility>"; };
        QTest::newRow("a marking") << possibly(marked) << "";
        QTest::newRow("what can fire") << possibly("<is-fireable><transition>t</transition></is-fireable>")
                                       << "what can fire";
        QTest::newRow("inside a sum") << possibly(QString(marked).replace(
                                             "<place>N.q</place>",
                                             "<integer-sum><place>N.q</place><odd/></integer-sum>"))
                                      << "what can fire";
        QTest::newRow("nested") << possibly(possibly(marked)) << "inside another";
        QTest::newRow("next") << "<exists-path><next>" + marked + "</next></exists-path>" << "begins with EF";
        QTest::newRow("a game") << "<control>" + possibly(marked) + "</control>" << "strategy";
    }

    void aFormulaOfTapaalsIsJudgedByItsElements()
    {
        QFETCH(QString, formula);
        QFETCH(QString, why);
        const Import imported =
            asWritten(tapaal({}, "<query name='it'><formula>" + formula + "</formula></query>").toStdString());
        QCOMPARE(verdictsOf(imported.text), why.isEmpty() ? "satisfied" : "");
        QVERIFY2(changesOf(imported).contains(why), qPrintable(changesOf(imported)));
        QVERIFY(imported.queryFaults.empty() && imported.faultyQueriesLeftOut == 0);
    }

    void anXtaTakesItsQueriesFromAFile()
    {
        const Import imported =
            importModel(importFixture("ring.xta"), {.queries = queriesIn(importFixture("ring.q"))});
        QCOMPARE(verdictsOf(imported.text), "satisfied satisfied");
        QVERIFY(qt(imported.text).contains("Only one holds the token."));
        const auto ring = modelOf(imported.text);
        QCOMPARE(answer(*ring, imported.translate("E<> rounds == 2 and not Station(1).holding")).witness->end, 6);
    }

    void tcheckersLabelsServeInQueries()
    {
        const Import imported = asWritten(importFixture("press.tck"));
        const auto press = modelOf(imported.text);
        QCOMPARE(answer(*press, imported.translate("E<> done")).witness->end, 9);
        QCOMPARE(answer(*press, imported.translate("E<> done && strokes < 3")).verdict, Verdict::Violated);
    }

    void mixedSpellingsOfAndGetANoteWhereTheyMatter()
    {
        const auto notesOn = [](const QString& guard) {
            return changesOf(asWritten(Uppaal{"bool p, q;", {"a b guard:" + guard}}.text().toStdString()));
        };
        QVERIFY(notesOn("not p && q").contains("today's UPPAAL"));
        QCOMPARE(notesOn("(not p) && q and p"), "");
    }

    void anotherQuestionIsSaidInTheFileItself()
    {
        const std::string text = Uppaal{{}, {"a b"}, {"E<> T.b"}}.text().toStdString();
        const Import copies = importModel(text, {.reading = Reading::Copies});
        QCOMPARE(copies.reading, Reading::Copies);
        QVERIFY(qt(readModelFile(copies.text).departures.caveat().value().text()).contains("--as-written"));

        const std::string charted =
            qt(text).replace("<system>", "<lsc><name>Story</name></lsc><system>").toStdString();
        const Import dropped = asWritten(charted, Unsupported::Drop);
        QVERIFY(readModelFile(dropped.text).departures.caveat());
        QCOMPARE(verdictsOf(dropped.text), "satisfied");
    }

    /// These lines are spelt as released versions save them and look for them.
    void departuresAreStoredAsReleasedVersionsDo()
    {
        const std::string model = withHeader("location a { initial }\n");
        const std::string notes = "\n# Notes of the import:\n# Rates are left out.\n";
        const std::string import = "\n# What the import changed:\n# One.\n# Two.\n";
        const std::string resizing = "\n# What the resizing changed:\n# Three.\n";

        const Departures all = readModelFile(model + notes + import + resizing + "query E<> a\n").departures;
        QCOMPARE(all.changes(Departure::Import), (std::vector<std::string>{"One.", "Two."}));
        QCOMPARE(all.toText(), notes + import + resizing);
        QCOMPARE(all.inherited().toText(), import + resizing);
        QVERIFY(qt(all.caveat().value().text()).contains("imported file's"));
        QVERIFY(qt(readModelFile(model + resizing).departures.caveat().value().text()).contains("one size"));
        QVERIFY(!readModelFile(model + notes).departures.caveat());
        QVERIFY(!Departures(Departure::Import, {}).caveat());
    }
};

QTEST_APPLESS_MAIN(ImportTest)
#include "import_test.moc"
