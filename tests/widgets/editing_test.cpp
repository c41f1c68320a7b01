#include "tests/support/driver.h"
#include "widgets/document/fragments.h"
#include "widgets/document/moves.h"
#include "widgets/editor/expression_field.h"
#include "widgets/editor/text_view.h"

#include <QInputDialog>
#include <QListView>
#include <QTest>
#include <QTextBlock>
#include <QToolTip>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

const std::string small = withHeader("# Kept as it is.\nclocks clock\nconst Wait = 2\n"
                                     "location idle { initial; at: 0, 0 }\n"
                                     "location busy { invariant: clock <= Wait; at: 300, 0 }\n"
                                     "edge idle -> busy { label: go; reset: clock; needs: idle }\n"
                                     "edge busy -> idle { label: back }\n"
                                     "query E<> busy && fired(go) && time <= Wait\n");

/// Any of the edits that the window offers, with any text.
void editAtRandom(Document& document, std::mt19937& random)
{
    const auto below = [&](std::size_t bound) { return static_cast<std::uint32_t>(random() % bound); };
    const auto point = [&] { return Point{below(900) - 300.0, below(600) - 200.0}; };
    const QStringList texts{"",     "c <= 2",    "c",       "x, y",   "q1 || q2", "σ",
                            "name", "} # ; \"{", "c ≥ N ∧", "E<> q0", "a\nb\\",   "%1 <b>"};
    const QString text = texts[below(texts.size())] + (below(4) == 0 ? QString::number(below(50)) : "");
    const Selection all = document.everything();
    const std::size_t locations = document.model().locations.size();
    if (locations == 0) {
        edits::addLocation(document, point());
        return;
    }
    const Item item = *std::next(all.begin(), below(all.size()));
    const std::vector<const char*> keys = item.isLocation() ? std::vector{"name", "invariant", "note"}
                                          : item.isEdge() ? std::vector{"label", "guard", "reset", "needs", "note"}
                                                          : std::vector{"text"};
    const std::size_t queries = document.file().queries.size();
    document.select({item, Item::location(below(locations))});
    const std::vector<std::function<void()>> choices{
        [&] { edits::addLocation(document, point()); },
        [&] { edits::addEdge(document, below(locations), below(locations)); },
        [&] { edits::addEdgeToNewLocation(document, below(locations), point()); },
        [&] { edits::addNote(document, point()); },
        [&] { edits::remove(document, all.size() > 40 ? all : Selection{item}); },
        [&] { edits::reshape(document, "move", moves::by(document, document.selection(), point())); },
        [&] { edits::setInitial(document, below(locations)); },
        [&] { edits::setProperty(document, item, keys[below(keys.size())], text); },
        [&] { edits::setProperty(document, item, keys[below(keys.size())], text, 1); },
        [&] { edits::setClocks(document, text); },
        [&] { edits::setConstant(document, {}, "N" + QString::number(below(1000)), text); },
        [&] { edits::setNetworkText(document, "title", text); },
        [&] {
            edits::setQuery(document, queries > 2 ? std::optional<std::size_t>(below(queries)) : std::nullopt,
                            text);
        },
        [&] { fragments::paste(document, fragments::copy(document), point()); },
    };
    choices[below(choices.size())]();
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void theInspectorCompletesNamesAndMakesOneUndoStep()
    {
        Driver ui;
        ui.openText(small);
        ui.click(ui.atEdge(1));
        ui.fill("edge-guard", "cl");
        QVERIFY(QApplication::activePopupWidget());
        ui.type("\n ≥ W\t");
        QVERIFY(ui.text().contains("{ label: back; guard: clock >= Wait }"));
        QCOMPARE(ui.document().history().count(), 1);
        ui.keys("Ctrl+Z");
        QCOMPARE(ui.text(), qt(small));
        QCOMPARE(ui.textOf("edge-guard"), "");

        ui.fill("edge-needs", "bu\n");
        ui.press("edge-target");
        ui.keys("Down Return");
        QVERIFY(ui.text().contains("edge busy -> busy { label: back; needs: busy }"));
        ui.click(ui.at("busy"));
        ui.press("initial");
        QCOMPARE(ui.document().model().automaton().initialLocation(), 1U);
    }

    void fieldsTakeEverySpelling()
    {
        const auto model = [](const std::string& attributes) {
            return withHeader(
                "clocks c\nlocation a { initial; at: 0, 0 }\nlocation b { at: 300, 0 }\nedge a -> b { " +
                attributes + " }\n");
        };
        Driver ui;
        ui.openText(model("label: go"));
        ui.click(ui.atEdge(0));
        ui.fill("edge-reset", "c := 0;\n");
        ui.fill("edge-needs", "a ∨\u00A0b;\n");
        for (const char* guard : {"1 ≤ c ≤ 3\n", "c ≥ 1 ∧ c <= 3;\n", "1 <= c AND c\u00A0<= 3\n"}) {
            ui.fill("edge-guard", guard);
            QVERIFY2(*modelOf(ui.document().text()) ==
                         *modelOf(model("label: go; guard: c >= 1 && c <= 3; reset: c; needs: a || b")),
                     qPrintable(ui.text()));
        }
    }

    void renamingUpdatesEveryUse()
    {
        Driver ui;
        ui.openText(small);
        ui.doubleClick(ui.at("busy"));
        ui.type("beschäftigt\n");
        ui.click(ui.at("idle"));
        ui.fill("location-name", "rest\n");
        ui.fill("clocks", "x\n");
        ui.click(ui.atEdge(0));
        ui.fill("edge-label", "start\n");
        ui.keys("Tab Tab Tab Tab Tab Tab Ctrl+A");
        ui.type("N\n");
        QCOMPARE(ui.text(), qt(small)
                                .replace("busy", "beschäftigt")
                                .replace("idle", "rest")
                                .replace("clock ", "x ")
                                .replace("clock;", "x;")
                                .replace("clock\n", "x\n")
                                .replace("go", "start")
                                .replace("Wait", "N"));

        ui.click(ui.at("rest"));
        ui.fill("location-name", "beschäftigt\n");
        QCOMPARE(ui.textOf("item-problem"), "The name 'beschäftigt' is already taken.");
        QVERIFY(ui.document().file().problems.empty());
    }

    void aSharedLabelIsRenamedOnRequest()
    {
        Driver ui;
        ui.openText(small + "edge busy -> busy { label: go }\n");
        ui.click(ui.atEdge(0));
        Driver::onDialog([](QWidget& dialog) {
            QTest::keyClicks(dialog.focusWidget(), "run");
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
        });
        ui.keys("Alt+E V");
        QCOMPARE(ui.text().count("run"), 3);
    }

    void clocksConstantsAndQueriesAreAddedAndRemoved()
    {
        Driver ui;
        ui.openText(small);
        ui.fill("clocks", "clock, y\n");
        ui.fill("constant-name", "Long\t");
        ui.keys("Ctrl+A");
        ui.type("3 * Wait\n");
        QCOMPARE(ui.document().model().automaton().clocks.size(), 2U);
        QCOMPARE(ui.document().model().constants.at("Long"), 6);

        ui.fill("new-query", "A[] !bussy\n");
        QCOMPARE(ui.rowsOf("queries").at(1),
                 "A[] !bussy. Faulty. Column 6: Unknown location 'bussy'. Did you mean 'busy'?");
        ui.click(ui.atRow("queries", 1));
        ui.keys("F2");
        ui.type("A[] !busy\n");
        QTRY_VERIFY(ui.text().endsWith("query A[] !busy\n"));
        ui.click(ui.atRow("queries", 0));
        ui.keys("Delete");
        QCOMPARE(ui.text().count("query"), 1);
    }

    void textAndDrawingShareOneHistory()
    {
        Driver ui;
        ui.openText(small);
        ui.keys("Ctrl+T");
        auto& view = ui.find<TextView>("text-view");
        QCOMPARE(view.toPlainText(), qt(small));
        QVERIFY(view.document()->findBlockByNumber(5).layout()->formats().size() >= 3);

        ui.click(ui.inWindow(view, view.rect().center()));
        ui.keys("Ctrl+End");
        ui.type("location σ { at: 140, 100 } # typed\n");
        QCOMPARE(ui.diagram().nodes.at(2).centre, QPointF(140, 100));
        const QString typed = ui.text();
        ui.drag({ui.at("σ"), ui.at({200, 100})});
        QVERIFY(view.toPlainText().endsWith("location σ { at: 200, 100 } # typed\n"));

        ui.click(ui.inWindow(view, view.rect().center()));
        ui.keys("Ctrl+Z");
        QCOMPARE(ui.text(), typed);
        while (ui.document().history().canUndo())
            ui.keys("Ctrl+Z");
        QCOMPARE(view.toPlainText(), qt(small));

        ui.keys("Ctrl+Home Down Down Down Down Down");
        QTRY_COMPARE(ui.document().selection(), Selection{Item::location(0)});
    }

    void problemsAppearAsYouTypeAndLeadToTheirItem()
    {
        Driver ui;
        ui.openText(small);
        ui.click(ui.atEdge(1));
        ui.fill("edge-guard", "z < 1 } #");
        QCOMPARE(ui.diagram().links[1].problem, "Did not expect '}' here.");
        ui.keys("Backspace Backspace Backspace");
        QCOMPARE(ui.rowsOf("problems"), QStringList{"Guard of busy → idle: 'z' is not declared."});
        ui.click(ui.at("idle"));
        ui.click(ui.atRow("problems", 0));
        QCOMPARE(ui.document().selection(), Selection{Item::edge(1)});
        ui.doubleClick(ui.atRow("problems", 0));
        QCOMPARE(ui.find<TextView>("text-view").textCursor().positionInBlock(), 40);

        ui.keys("F5");
        QVERIFY(ui.textOf("document-banner").startsWith("The model has errors"));
        const QString halfFinished = ui.text();
        ui.keys("Ctrl+S Ctrl+W");
        ui.window().tabs().open(ui.pathOf("model.dtn"));
        QCOMPARE(ui.text(), halfFinished);
        QCOMPARE(ui.diagram().links.size(), 2U);
    }

    void aFaultyFieldIsMarkedAndItsNameCanBeDeclared()
    {
        Driver ui;
        ui.openText(small);
        ui.click(ui.atEdge(1));
        ui.fill("edge-guard", "z < Limit");
        QVERIFY(ui.find<ExpressionField>("edge-guard").isFaulty() &&
                !ui.find<ExpressionField>("edge-reset").isFaulty());
        QCOMPARE(ui.textOf("declare-offer"), "Declare z as");
        QVERIFY(!ui.shows("declare-variable"));
        ui.press("declare-clock");
        ui.press("declare-constant");
        ui.type("7\n");
        QVERIFY2(ui.text().contains("clocks clock, z\n") && ui.text().contains("const Limit = 7\n"),
                 qPrintable(ui.text()));
        QVERIFY(!ui.shows("problems") && !ui.find<ExpressionField>("edge-guard").isFaulty());

        ui.openExample("fischer");
        ui.click(ui.atEdge(4));
        ui.fill("edge-do", "visits = 1");
        ui.press("declare-variable");
        ui.fill("edge-send", "left");
        ui.press("declare-channel");
        ui.fill("shared-code", "process owner; int visits; chan left; void f() { calls++; }");
        ui.press("declare-variable");
        QVERIFY2(ui.document().revision() && ui.text().contains("int calls;") && ui.text().contains("chan left;"),
                 qPrintable(ui.text()));
    }

    void typingGoesToTheEdgeThatWasJustDrawn()
    {
        Driver ui;
        ui.openText(small);
        ui.drag({ui.rimOf("busy"), ui.at({300, 120}), ui.at("busy")});
        ui.type("again\tclock > 1\n");
        QVERIFY2(ui.text().contains("edge busy -> busy { label: again; guard: clock > 1 }"), qPrintable(ui.text()));
    }

    void theWayBackIsDrawnFromWhereTheSelectedEdgeEnds()
    {
        Driver ui;
        ui.openText(withHeader("location a { initial; at: 0, 0 }\nlocation b { at: 300, 0 }\nedge a -> b\n"));
        ui.click(ui.atEdge(0));
        ui.drag({ui.at(ui.diagram().links[0].head.front()), ui.at({150, 60}), ui.at("a")});
        QVERIFY2(ui.text().contains("edge a -> b\nedge b -> a\n"), qPrintable(ui.text()));
    }

    void aNameThatIsRefusedIsNeverDroppedInSilence()
    {
        Driver ui;
        ui.openText(small);
        for (const char* field : {"location-name", "constant-name", "inline-editor"}) {
            ui.click(ui.at("busy"));
            if (!ui.shows(field))
                ui.keys("F2");
            ui.fill(field, "very busy");
            ui.click(ui.at("idle"));
            QVERIFY2(ui.textOf("document-banner").contains("very busy"), field);
            ui.press("dismiss");
        }
        QCOMPARE(ui.text(), qt(small));
    }

    void tenQueriesFitAndOneTellsMore()
    {
        std::string text = small;
        for (int time = 0; time < 9; ++time)
            text += "query E<> busy && idle && fired(back) && time < " + std::to_string(time) +
                    " { note: \"<b>Soon\" }\n";
        Driver ui;
        ui.window().resize(1280, 800);
        ui.openText(text);
        const auto& list = ui.find<QListView>("queries");
        QVERIFY(list.viewport()->rect().contains(list.visualRect(list.model()->index(9, 0)).bottomLeft()));
        ui.click(ui.atRow("queries", 1));
        const QStringList lines = ui.textOf("query-details").split('\n');
        QVERIFY2(lines.at(0).startsWith("Unreachable. "), qPrintable(lines.at(0)));
        QCOMPARE(lines.at(1), "E<> busy ∧ idle ∧ fired(back) ∧ time < 0");
        QVERIFY(lines.at(2).startsWith("Asked: “It can happen that"));
    }

    void resultsGoStaleAndRefreshByThemselves()
    {
        Driver ui;
        ui.openExample("async-read");
        QTRY_COMPARE(ui.rowsOf("queries").at(0), "A[] !error. Violated. 3 processes, at time 5. It cannot happen "
                                                 "earlier. No fewer processes can do it.");
        ui.keys("Alt+A W");
        ui.click(ui.at("post"));
        ui.fill("location-invariant", "c <= 0");
        QCOMPARE(ui.rowsOf("queries").at(0), "A[] !error. Out of date. It was: Violated.");
        QCOMPARE(ui.chart().notice(), "Out of date: the model has changed.");

        ui.keys("Alt+A W");
        ui.settle();
        QTRY_VERIFY(
            ui.rowsOf("queries").at(0).startsWith("A[] !error. Satisfied. Holds for every number of processes."));
        QCOMPARE(ui.chart().notice(), "");
        QCOMPARE(ui.drawing().overlay().ofNode(5), Emphasis::Dead);
        QCOMPARE(ui.drawing().overlay().ofLink(7), Emphasis::Dead);
        QCOMPARE(ui.drawing().overlay().ofLink(6), Emphasis::Normal);
    }

    void aNoteStaysTextInItsToolTip()
    {
        Driver ui;
        ui.openText(small);
        ui.click(ui.at("idle"));
        ui.fill("location-note", "<img src=x> & %1");
        const QPoint point = ui.drawing().fromDiagram({}).toPoint();
        QHelpEvent help(QEvent::ToolTip, point, ui.drawing().mapToGlobal(point));
        QApplication::sendEvent(&ui.drawing(), &help);
        QTextDocument shown;
        shown.setHtml(QToolTip::text());
        QCOMPARE(shown.toPlainText(), "Initial location idle\n<img src=x> & %1");
    }

    void thousandsOfRandomEditsUndoToTheSameBytes()
    {
        const QTemporaryDir folder;
        const std::string bytes =
            "\xEF\xBB\xBF" + qt(exampleText("async-read")).replace("\n", "\r\n").toStdString();
        Document document(exampleText("async-read"));
        DocumentFile file(document, {}, "model", bytes);
        std::mt19937 random(2026);
        int refused = 0;
        while (document.history().count() < 3000) {
            try {
                editAtRandom(document, random);
            } catch (const Error&) {
                ++refused;
            }
            // However wrong its values, an edit never breaks a statement.
            std::vector<Problem> syntax;
            parseSource(document.text(), syntax);
            QVERIFY2(syntax.empty(), document.text().c_str());
        }
        QVERIFY(refused > 0);
        const std::string edited = document.text();
        QVERIFY(edited.starts_with("# From André"));

        document.history().setIndex(0);
        file.saveAs(folder.filePath("undone.dtn"));
        QVERIFY(readBytes(file.path()) == bytes);
        document.history().setIndex(document.history().count());
        QVERIFY(document.text() == edited);
    }

    void randomGesturesUndoToTheSameText()
    {
        Driver ui;
        ui.openExample("async-read");
        std::mt19937 random(7);
        const auto anywhere = [&] {
            const std::vector<Diagram::Node>& nodes = ui.diagram().nodes;
            const QPoint near = nodes.empty() ? ui.at(QPointF()) : ui.at(nodes[random() % nodes.size()].centre);
            const QPoint point =
                near + QPoint(static_cast<int>(random() % 121) - 60, static_cast<int>(random() % 81) - 40);
            const QRect canvas(ui.inWindow(ui.canvas(), {2, 2}), ui.canvas().size() - QSize(4, 4));
            return canvas.contains(point) ? point : canvas.center();
        };
        const QStringList keys{"Delete", "Ctrl+Z", "Ctrl+C Ctrl+V", "Return", "Tab",    "Escape", "Left",
                               "PgDown", "Ctrl+E", "Ctrl+0",        "Ctrl+1", "Ctrl+1", "Ctrl+2", "Ctrl+5"};
        for (int i = 0; i < 400; ++i) {
            const auto choice = random() % 4;
            if (choice == 0)
                ui.doubleClick(anywhere());
            else if (choice == 1)
                ui.drag({anywhere(), anywhere(), anywhere()}, {}, random() % 8 > 0);
            else
                ui.keys(keys[static_cast<qsizetype>(random() % keys.size())]);
        }
        QVERIFY(ui.document().history().count() > 30);
        ui.document().history().setIndex(0);
        QCOMPARE(ui.text(), qt(exampleText("async-read")));
    }
};

SLOTWISE_WINDOW_TEST(EditingTest)
#include "editing_test.moc"
