#include "tests/support/driver.h"
#include "widgets/chart/verdict_map.h"
#include "widgets/document/edits.h"
#include "widgets/document/fragments.h"

#include <QComboBox>
#include <QDialog>
#include <QFile>
#include <QLineEdit>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

Verdict verdictOf(const Pattern& pattern)
{
    Document document(exampleText("response-time"));
    edits::addProperty(document, textOf(pattern, document.model()));
    return answer(*document.revision(), document.file().queries.back().query.value().text +
                                            (pattern.kind == Pattern::Kind::LeadsTo ? " { divergent }" : ""))
        .verdict;
}

} // namespace

class PropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void eachPatternHoldsUpToItsBound()
    {
        using enum Pattern::Kind;
        for (const auto& [holding, failing] : std::initializer_list<std::pair<Pattern, Pattern>>{
                 {{Response, "ready", false, "stop", false, "", "1"},
                  {Response, "ready", false, "stop", false, "", "0"}},
                 {{Separation, "boot", false, "ready", false, "", "WarmUp"},
                  {Separation, "boot", false, "ready", false, "", "WarmUp + 1"}},
                 {{Separation, "ready", false, "ready", false, "", "3"},
                  {Separation, "ready", false, "ready", true, "", "1"}},
                 {{Precedence, "ask", false, "answer"}, {Precedence, "ready", false, "answer", true}},
                 {{Absence, "answer", false, "", false, "0", "2"}, {Absence, "answer", false, "", false, "1", "3"}},
                 {{Absence, "serving", true, "", false, "0", "2"}, {Never, "serving", true}},
                 {{Response, "boot", false, "ready", false, "", "3"},
                  {MutualExclusion, "serving", true, "waiting"}},
                 {{LeadsTo, "warming", true, "serving"}, {LeadsTo, "idle", true, "serving"}},
                 {{Absence, "give_up", false, "", false, "5", "5"},
                  {Response, "ask", false, "ask", false, "", "100"}}}) {
            QCOMPARE(verdictOf(holding), Verdict::Satisfied);
            QCOMPARE(verdictOf(failing), Verdict::Violated);
        }
        QVERIFY_THROWS_EXCEPTION(Error, verdictOf({Response, "ask", false, "answer", false, "", "1 }"}));
    }

    void theDialogWritesAResponseAsOneLineWhoseReplayMarksThePromise()
    {
        Driver ui;
        ui.openExample("response-time");
        const QString before = ui.text();
        Driver::onDialog([](QWidget& dialog) {
            QTest::keyClicks(dialog.findChild<QComboBox*>("pattern"), "Resp");
            QTest::keyClicks(dialog.findChild<QComboBox*>("pattern-first"), "ask");
            QTest::keyClicks(dialog.findChild<QComboBox*>("pattern-second"), "answer");
            QTest::keyClick(dialog.findChild<QLineEdit*>("pattern-to"), Qt::Key_Return);
        });
        ui.press("property");
        ui.settle();
        QCOMPARE(ui.text(), before + "query mitl G (P1.ask imply F[0,5] P1.answer)\n");
        QVERIFY2(ui.rowsOf("queries").last().contains("Violated. 1 process"),
                 qPrintable(ui.rowsOf("queries").last()));
        ui.click(ui.atRow("queries", 3));
        ui.keys("Ctrl+4");
        QVERIFY(ui.textOf("witness-title").startsWith("Counterexample"));
        QVERIFY2(ui.textOf("witness-story").endsWith("Time runs out for it at 5."),
                 qPrintable(ui.textOf("witness-story")));
        const std::vector<ChartContent::Tick>& marks = ui.chart().content().marks;
        QCOMPARE(marks.size(), 2U);
        QVERIFY(marks[0].text == "promised" && marks[1].text == "broken" && marks[0].x < marks[1].x);
    }

    void theDialogAsksHowLongWithAnObserverAndItsQueryAsOneStep()
    {
        Driver ui;
        ui.openExample("response-time");
        const QString before = ui.text();
        Driver::onDialog([](QWidget& dialog) {
            QTest::keyClicks(dialog.findChild<QComboBox*>("pattern"), "How");
            QTest::keyClicks(dialog.findChild<QComboBox*>("pattern-first"), "boot");
            QTest::keyClicks(dialog.findChild<QComboBox*>("pattern-second"), "ready");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        ui.press("property");
        ui.settle();
        QVERIFY2(ui.rowsOf("queries").last().contains("The greatest value is 3."),
                 qPrintable(ui.rowsOf("queries").last()));
        QCOMPARE(ui.diagram().groups.size(), 2U);
        QVERIFY(!ui.diagram().groups[0].rect.intersects(ui.diagram().groups[1].rect));
        ui.drawing().setFocus();
        ui.keys("Ctrl+Z");
        QCOMPARE(ui.text(), before);
    }

    void anEndlessRunIsShownAsAWayInAndALoop()
    {
        Driver ui;
        ui.openText(
            withHeader("clocks c\nlocation a { initial; invariant: c <= 1 }\nlocation b { invariant: c <= 2 }\n"
                       "location goal\nedge a -> b { reset: c }\nedge b -> b { guard: c == 2; reset: c }\n"
                       "edge b -> goal\nquery A<> goal { divergent }\n"));
        ui.keys("Ctrl+4");
        QVERIFY2(ui.textOf("witness-story").endsWith("repeats for ever."), qPrintable(ui.textOf("witness-story")));
        QVERIFY(ui.chart().content().loop.value().from > 1);
        edits::addNote(ui.document(), {0, 300});
        QVERIFY(ui.rowsOf("queries").at(0).contains("Violated"));
        edits::setQuery(ui.document(), 0, "sup{b}: time");
        edits::setQuery(ui.document(), {}, "E[] a {divergent}");
        QVERIFY2(ui.text().contains("query sup{b}: time\nquery E[] a { divergent }\n"), qPrintable(ui.text()));
    }

    void aSweepShowsFischersDiagonalAndReplaysACell()
    {
        Driver ui;
        std::string text = exampleText("fischer-repaired");
        text.replace(text.find("const Delay = 10"), 16, "const Delay = 3\nconst Wait = 3");
        text.replace(text.find("x > Delay"), 9, "x > Wait");
        ui.openText(text);
        ui.keys("F6");
        auto* map = ui.window().findChild<VerdictMap*>();
        QTRY_VERIFY(
            map->content().cells.size() == 49 &&
            std::ranges::all_of(map->content().cells, [](const auto& cell) { return cell.verdict.has_value(); }));
        for (std::size_t delay = 0; delay < 7; ++delay)
            for (std::size_t wait = 0; wait < 7; ++wait)
                QCOMPARE(map->content().cells[delay * 7 + wait].verdict,
                         wait >= delay ? Verdict::Satisfied : Verdict::Violated);

        QTest::mouseClick(map->plot(), Qt::LeftButton, {}, map->centreOf(5 * 7 + 2));
        QVERIFY(ui.text().contains("const Delay = 5\nconst Wait = 2"));
        QCOMPARE(ui.workspace().modeId(), ModeId::Replay);
        QVERIFY(ui.textOf("witness-title").startsWith("Counterexample") && !ui.shows("witness-stale"));
        QTest::keyClick(map->plot(), Qt::Key_Up);
        QTest::keyClick(map->plot(), Qt::Key_Return);
        QVERIFY(ui.text().contains("const Delay = 5\nconst Wait = 3"));
        ui.document().history().undo();
        QCOMPARE(ui.text(), qt(text));
    }

    void aSweepMarksEachCellThatHasAWarning()
    {
        Driver ui;
        ui.openText("slotwise 2\nnetwork general\nconst K = 2\ndeclare { int[0,2] n; }\ntemplate P { count: 1 }\n"
                    "location a { initial; at: 0, 0 }\nlocation b { at: 200, 0 }\nedge a -> b { do: n = K }\nend\n"
                    "query A[] n <= 2\n");
        ui.keys("F6");
        const auto& cells = ui.window().findChild<VerdictMap*>()->content().cells;
        QTRY_VERIFY(cells.size() == 5 &&
                    std::ranges::all_of(cells, [](const auto& cell) { return cell.verdict.has_value(); }));
        for (std::size_t k = 0; k < cells.size(); ++k)
            QVERIFY(cells[k].hasWarning == (k > 2) && cells[k].toolTip.contains("[0,2]") == (k > 2));
    }

    void aSafeVerdictIsCertifiedAndShowsItsGrounds()
    {
        Driver ui;
        const auto askWhy = [&](const char* example) {
            ui.openExample(example);
            QTRY_VERIFY(ui.rowsOf("queries").at(0).contains("Certified."));
            ui.click(ui.atRow("queries", 0));
            ui.keys("Return");
        };
        askWhy("async-read-repaired");
        QVERIFY2(ui.rowsOf("grounds").at(0).startsWith("'post' can be there only at [4,4] [6,6]"),
                 qPrintable(ui.rowsOf("grounds").at(0)));
        QVERIFY(ui.drawing().overlay().badges.at(locationNamed(ui.document().model(), "post")).startsWith("[4,4]"));
        Driver::onFileDialog(ui.pathOf("why.json"));
        ui.press("save-certificate");
        QVERIFY(QFile::exists(ui.pathOf("why.json")));
        ui.press("grounds-done");
        QVERIFY(!ui.shows("grounds") && ui.drawing().overlay().badges.empty());

        askWhy("fischer-repaired");
        ui.keys("Down");
        QCOMPARE(ui.rowsOf("grounds").at(1), "Never: P1 is in critical, P2 is in critical.");
        QCOMPARE(ui.drawing().overlay().badges.at(locationNamed(ui.document().model(), "critical")), "2");
        edits::setConstant(ui.document(), {}, "More", "1");
        QVERIFY(!ui.shows("grounds"));
    }

    void anObserverIsDrawnLikeTheModel()
    {
        Driver ui;
        ui.openExample("response-time");
        ui.drag({ui.rimOf("served"), ui.at({100, 200}), ui.at("idle")});
        QVERIFY(!ui.document().history().canUndo());
        ui.drag({ui.rimOf("served"), ui.at({100, 400}), ui.at("calm")});
        ui.type("\nP2.stop\tw > 1\n");
        QVERIFY2(ui.text().contains("edge served -> calm { on: P2.stop; guard: w > 1 }\nend"),
                 qPrintable(ui.text()));

        ui.doubleClick(ui.at("pending"));
        ui.type("idle\n");
        QVERIFY(ui.text().contains("A[] !(client.idle && client.w > Patience)") &&
                ui.text().contains("edge idle -> warming"));
        ui.fill("location-observer", "user\n");
        ui.fill("location-clocks", "since\n");
        QVERIFY(ui.text().contains("A[] !(user.idle && user.since > Patience)"));
        ui.keys("Ctrl+0");
        ui.doubleClick(ui.at(ui.diagram().groups[0].rect.bottomRight() - QPointF(14, 14)));
        ui.type("lost\n");
        QCOMPARE(ui.document().revision()->observers.at(0).locations.back().name, "lost");

        ui.click(ui.at(ui.diagram().groups[0].titleRect().center()));
        QVERIFY(fragments::paste(ui.document(), fragments::copy(ui.document()), {0, 700}));
        QCOMPARE(ui.document().revision()->observers.at(1).name, "user_2");
        QCOMPARE(ui.document().revision()->automaton().clocks.size(), 1U);
        ui.keys("Del");
        QCOMPARE(ui.document().revision()->observers.size(), 1U);
    }

    void anObserverHasItsOwnLane()
    {
        Driver ui;
        ui.openExample("response-time");
        ui.click(ui.atRow("queries", 1));
        ui.keys("Ctrl+4 End");
        QCOMPARE(ui.chart().content().rows.back().title, "client");
        QCOMPARE(ui.chart().content().rows.back().bars.back().text, "served");
        QVERIFY(ui.rowsOf("processes").last().startsWith("client | served | w = "));
        QTRY_VERIFY(ui.rowsOf("queries").at(1).contains("It cannot happen earlier. No fewer processes can do it."));
    }

    void theSmallestWitnessOpensAndTheEarliestIsOffered()
    {
        Driver ui;
        ui.openText(withHeader("clocks c\nlocation a { initial }\nlocation b\nlocation goal\nedge a -> b\nedge a "
                               "-> goal { needs: b }\nedge a -> goal { guard: c == 4 }\nquery E<> goal\n"));
        QTRY_VERIFY(ui.rowsOf("queries").at(0).contains(
            "1 process, at time 4. The earliest time is 0. A network of 2 processes gets there at 0."));
        ui.keys("Ctrl+4");
        QCOMPARE(ui.rowsOf("processes").size(), 1);
        ui.click(ui.inWindow(ui.find("earlier"), {8, 10}));
        QCOMPARE(ui.rowsOf("processes").size(), 2);
    }

    void aTimelockIsMarkedShownAndEscaped()
    {
        Driver ui;
        ui.openExample("timelock");
        const QString before = ui.text();
        QVERIFY(ui.drawing().overlay().timelock);
        ui.press("timelock-how");
        ui.settle();
        QVERIFY(ui.textOf("witness-title").startsWith("How P1 gets stuck in"));
        ui.keys("Ctrl+1");
        ui.press("timelock-escape");
        ui.settle();
        QVERIFY(!ui.shows("timelock-status") && ui.textOf("chart-legend").contains("Exact"));
        QVERIFY(ui.textOf("document-banner").contains("changed the model"));
        ui.press("undo-escape");
        QCOMPARE(ui.text(), before);
    }

    void theCompactSummaryIsDrawnExportedAndOpened()
    {
        Driver ui;
        ui.openExample("async-read-repaired");
        ui.keys("Ctrl+3");
        QCOMPARE(ui.canvas().diagram().groups.size(), 2U);
        for (const auto& [name, start] :
             {std::pair("s.dtn", "slotwise 1"), {"s.tck", "system:"}, {"s.dot", "digraph"}, {"s.svg", "<?xml"}}) {
            Driver::onFileDialog(ui.pathOf(name));
            ui.keys("Ctrl+Shift+E");
            QFile file(ui.pathOf(name));
            QVERIFY2(file.open(QFile::ReadOnly) && file.readAll().startsWith(start), name);
        }
        ui.press("open-summary");
        ui.settle();
        QCOMPARE(ui.workspace().file().name(), "async-read-repaired-summary.dtn");
        QVERIFY(ui.document().revision() && !ui.text().contains("needs"));
    }
};

SLOTWISE_WINDOW_TEST(PropertiesTest)
#include "properties_test.moc"
