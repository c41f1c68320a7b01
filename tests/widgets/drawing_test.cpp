#include "tests/support/driver.h"
#include "widgets/drawing/model_diagram.h"

#include <QMenu>
#include <QRegularExpression>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

const std::string three = withHeader("clocks c\nconst N = 2\n"
                                     "location a { initial; at: 0, 0 } # the start\n"
                                     "location b { invariant: c <= N; at: 300, 0 }\n"
                                     "location d { at: 140, 200 }\n"
                                     "edge a -> b { label: go; guard: c >= 1; reset: c; needs: a }\n"
                                     "edge b -> d\n");

QPointF centreOf(const Driver& ui, const char* location)
{
    return ui.diagram().nodes[locationNamed(ui.document().model(), location)].centre;
}

QString edgesOf(const Driver& ui)
{
    QStringList edges;
    for (EdgeId edge = 0; edge < ui.document().model().edges.size(); ++edge)
        edges << qt(ui.document().model().describeEdge(edge));
    return edges.join(", ");
}

/// What a caption covers, or nothing.
QString firstOverlap(const Diagram& diagram)
{
    std::vector<std::pair<QRectF, QString>> boxes;
    boxes.reserve(2 * diagram.nodes.size() + diagram.links.size());
    for (const Diagram::Node& node : diagram.nodes)
        boxes.emplace_back(node.rect().adjusted(4, 4, -4, -4), node.name);
    for (const Item item : diagram.items()) {
        const Caption& caption =
            item.isEdge() ? diagram.links[item.index].caption : diagram.nodes[item.index].caption;
        if (caption.empty())
            continue;
        for (const Diagram::Link& link : diagram.links)
            for (int i = 0; i <= 200; ++i)
                if (caption.rect().contains(link.curve.pointAt(i / 200.0)))
                    return diagram.element(item).description + " covers " + link.description;
        boxes.emplace_back(caption.rect(), diagram.element(item).description);
    }
    for (std::size_t i = 0; i < boxes.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (boxes[i].first.intersects(boxes[j].first))
                return boxes[i].second + " covers " + boxes[j].second;
    return {};
}

} // namespace

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    void drawsAModelFromNothing()
    {
        Driver ui;
        ui.keys("Ctrl+N");
        ui.doubleClick(ui.at({-203, 2}));
        ui.type("idle\n");
        ui.doubleClick(ui.at({100, 0}));
        ui.type("busy\tc <= 2\n");
        ui.drag({ui.rimOf("idle"), ui.at({0, 40}), ui.at("busy")});
        ui.keys("F2");
        ui.type("σ\tc >= 1\tc\tidle\n");
        ui.drag({ui.rimOf("busy"), ui.at({100, 120}), ui.at({100, 160})});
        ui.type("done\n");
        QCOMPARE(ui.text(), "slotwise 1\nnetwork disjunctive\nclocks c\n\n"
                            "location idle { initial; at: -200, 0 }\n"
                            "location busy { at: 100, 0; invariant: c <= 2 }\n"
                            "location done { at: 100, 160 }\n\n"
                            "edge idle -> busy { label: σ; guard: c >= 1; reset: c; needs: idle }\n"
                            "edge busy -> done\n");

        const QString drawn = ui.text();
        while (ui.document().history().canUndo())
            ui.keys("Ctrl+Z");
        QVERIFY(ui.diagram().nodes.empty());
        while (ui.document().history().canRedo())
            ui.keys("Ctrl+Shift+Z");
        QCOMPARE(ui.text(), drawn);
    }

    void loopsAndParallelEdgesStayApart()
    {
        Driver ui;
        ui.openText(three);
        ui.drag({ui.rimOf("a"), ui.at({100, 60}), ui.at("b")});
        ui.drag({ui.rimOf("b"), ui.at({100, 60}), ui.at("a")});
        for (int i = 0; i < 2; ++i) {
            ui.click(ui.at("d"));
            ui.drag({ui.rimOf("d"), ui.at({60, 260}), ui.at("d")});
        }
        QCOMPARE(edgesOf(ui), "a -> b (go), b -> d, a -> b, b -> a, d -> d, d -> d");
        for (const Diagram::Link& one : ui.diagram().links)
            for (const Diagram::Link& other : ui.diagram().links)
                QVERIFY(&one == &other || lengthOf(one.middle() - other.middle()) > 25);
    }

    void aSlipOrAClickChangesNothing()
    {
        Driver ui;
        ui.openText(three);
        ui.drag({ui.rimOf("a"), ui.rimOf("a") + QPoint(-12, 12)});
        ui.drag({ui.at("a"), ui.at({60, 60}), ui.at("a")});
        ui.doubleClick(ui.at("b"));
        ui.keys("Return");
        ui.doubleClick(ui.at("b"));
        ui.type("other");
        ui.keys("Escape");
        ui.doubleClick(ui.at("b"));
        ui.type("two words");
        ui.click(ui.atEdge(0));
        QVERIFY(ui.textOf("document-banner").startsWith("'two words' is not a name."));
        ui.click(ui.atEdge(0));
        ui.wheel(ui.inWindow(ui.find("edge-source"), {20, 8}), -1);
        ui.drag({ui.at("d"), ui.at({300, 200})}, {}, false);
        ui.keys("Escape");
        ui.click(ui.at({300, 200}));
        QCOMPARE(ui.document().history().count(), 0);
        QCOMPARE(centreOf(ui, "d"), QPointF(140, 200));
    }

    void movesSnapToTheGridAndToOtherLocations()
    {
        Driver ui;
        ui.openText(three);
        const auto revision = ui.document().revision();
        ui.drag({ui.at("d"), ui.at({207, 153})});
        QCOMPARE(centreOf(ui, "d"), QPointF(200, 160));
        ui.drag({ui.at("d"), ui.at({207, 153})}, Qt::AltModifier);
        const QPointF free = centreOf(ui, "d");
        QVERIFY(lengthOf(free - QPointF(207, 153)) < 2);
        ui.drag({ui.at("a"), ui.at({0, 155})});
        QCOMPARE(centreOf(ui, "a"), QPointF(0, free.y()));
        QVERIFY(ui.text().contains("# the start"));
        QCOMPARE(ui.document().revision(), revision); // so the verdicts stay

        ui.keys("Right Right Up Shift+Down");
        QCOMPARE(centreOf(ui, "a"), QPointF(40, free.y() - 19));
        QCOMPARE(ui.document().history().count(), 4);
    }

    void bendsAndLabelsCanBeDragged()
    {
        Driver ui;
        ui.openText(three);
        ui.drag({ui.atEdge(0), ui.at({100, -60})});
        ui.drag({ui.atEdge(0, 0.8), ui.at({220, -50})});
        QVERIFY(ui.text().contains("via: 100, -60, 220, -50"));
        QVERIFY(ui.diagram().links[0].curve.distanceTo({100, -60}) < 1);
        ui.drag({ui.at({100, -60}), ui.at({80, -40})});
        ui.doubleClick(ui.at({220, -50}));
        QVERIFY(ui.text().contains("via: 80, -40 }"));

        ui.drag({ui.at(ui.diagram().links[0].caption.centre), ui.at({140, 70})});
        QVERIFY(lengthOf(ui.diagram().links[0].caption.centre - QPointF(140, 70)) < 3);
        ui.drag({ui.at(ui.diagram().nodes[1].caption.centre), ui.at({380, 20})});
        QVERIFY(lengthOf(ui.diagram().nodes[1].caption.centre - QPointF(380, 20)) < 3);

        ui.keys("Ctrl+A");
        ui.drag({ui.at("a"), ui.at({40, 40})});
        QVERIFY(ui.text().contains("via: 120, 0"));
        ui.keys("Alt+R");
        ui.keys("B");
        QVERIFY(!ui.text().contains("via") && !ui.text().contains("label_at"));
    }

    void anEdgesEndCanBeMoved()
    {
        Driver ui;
        ui.openText(three);
        ui.click(ui.atEdge(0));
        ui.drag({ui.atHeadOf(0), ui.at({200, 100}), ui.at("d")});
        QCOMPARE(edgesOf(ui), "a -> d (go), b -> d");
    }

    void selectsAlignsAndDeletes()
    {
        Driver ui;
        ui.openText(three);
        ui.drag({ui.at({-70, -70}), ui.at({360, 60})});
        QCOMPARE(ui.document().selection(), (Selection{Item::location(0), Item::location(1), Item::edge(0)}));
        ui.click(ui.at("d"), Qt::ShiftModifier);
        ui.keys("Alt+R R Alt+R S");
        QCOMPARE(centreOf(ui, "a"), QPointF(0, 60));
        QCOMPARE(centreOf(ui, "d"), QPointF(150, 60));
        ui.keys("Ctrl+Z Ctrl+Z Alt+R C");
        QCOMPARE(centreOf(ui, "b"), QPointF(140, 0));
        ui.keys("Ctrl+Z");

        ui.click(ui.at("b"));
        ui.keys("Delete");
        QCOMPARE(ui.diagram().nodes.size(), 2U);
        QCOMPARE(edgesOf(ui), "");
        ui.keys("Ctrl+Z");
        QCOMPARE(ui.text(), qt(three));
    }

    void copiesWithinAndBetweenDocuments()
    {
        Driver ui;
        ui.openText(three);
        ui.click(ui.atEdge(0));
        ui.keys("Ctrl+C Ctrl+V");
        QCOMPARE(edgesOf(ui), "a -> b (go), b -> d, a_2 -> b_2 (go)");
        QCOMPARE(ui.document().model().automaton().edges[2].needs, std::vector<LocationId>{3});
        QCOMPARE(ui.document().selection().size(), 3U);
        QVERIFY(ui.document().file().usable());

        ui.keys("Ctrl+X");
        QCOMPARE(ui.text(), qt(three));
        ui.openText(withHeader("const N = 9\nlocation z { initial; at: 0, 0 }\n"), "other.dtn");
        ui.keys("Ctrl+V");
        QVERIFY(ui.document().file().usable());
        QCOMPARE(qt(toString(ui.document().model().automaton().locations[2].invariant,
                             ui.document().model().automaton().clocks)),
                 "c <= 2");
        ui.keys("Ctrl+V");
        QVERIFY(lengthOf(ui.diagram().nodes.at(3).centre - ui.diagram().nodes.at(1).centre) > 60);
    }

    void zoomsPansAndFits()
    {
        Driver ui;
        ui.openText(three);
        const QPoint before = ui.at("b");
        const double scale = ui.drawing().scale();
        ui.wheel(before, 2, Qt::ControlModifier);
        QVERIFY(ui.drawing().scale() > scale && (ui.at("b") - before).manhattanLength() <= 2);
        ui.drag({before, before + QPoint(-50, 30)}, {}, true, Qt::MiddleButton);
        QVERIFY((ui.at("b") - before - QPoint(-50, 30)).manhattanLength() <= 2);
        ui.wheel(before, -1);
        QVERIFY(ui.at("b").y() < before.y());
        ui.keys("Ctrl+- Ctrl+0");
        QCOMPARE(ui.at("b"), before);
        QCOMPARE(ui.document().history().count(), 0);
    }

    void notesAreAddedFromTheContextMenuAndFound()
    {
        Driver ui;
        ui.openText(three);
        QTimer::singleShot(0, [] { QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_N); });
        const QPoint place = ui.drawing().fromDiagram({300, 200}).toPoint();
        QContextMenuEvent event(QContextMenuEvent::Mouse, place, ui.drawing().mapToGlobal(place));
        QApplication::sendEvent(&ui.drawing(), &event);
        ui.type("<b>Go</b> \"on\" #1\n");
        QCOMPARE(ui.diagram().notes.at(0).text, "<b>Go</b> \"on\" #1");
        QVERIFY(lengthOf(ui.diagram().notes[0].rect.center() - QPointF(300, 200)) < 3);

        ui.keys("Ctrl+F");
        ui.type("go");
        QCOMPARE(ui.document().selection(), Selection{Item::edge(0)});
        ui.keys("Return");
        QCOMPARE(ui.document().selection(), Selection{Item::note(0)});
        ui.fill("find", "c <= N");
        QCOMPARE(ui.document().selection(), Selection{Item::location(1)});
    }

    void theKeyboardAloneCanDraw()
    {
        Driver ui;
        ui.keys("Ctrl+N Ctrl+L");
        ui.type("a\n");
        ui.keys("Ctrl+L");
        ui.type("b\n");
        ui.keys("Ctrl+I Shift+PgUp Ctrl+E");
        QCOMPARE(edgesOf(ui), "a -> b");
        QVERIFY(ui.document().model().locations[1].initial && !ui.document().model().locations[0].initial);
        QCOMPARE(ui.drawing().accessibleDescription(), "Edge from a to b");
    }

    void graphvizPlacesWhatHasNoPosition()
    {
        Driver ui;
        const QString bare = qt(exampleText("async-read")).remove(QRegularExpression("at: -?\\d+, -?\\d+"));
        ui.openText(bare.toStdString());
        QCOMPARE(firstOverlap(ui.diagram()), "");
        QVERIFY(centreOf(ui, "init").x() < centreOf(ui, "reading").x() &&
                centreOf(ui, "reading").x() < centreOf(ui, "error").x());
        QVERIFY(!ui.workspace().file().modified());

        const QPointF post = centreOf(ui, "post");
        ui.drag({ui.at("error"), ui.at("error") + QPoint(0, 60)});
        QCOMPARE(ui.text().count("at: "), 6);
        QCOMPARE(centreOf(ui, "post"), post);

        ui.openText(three + "location late\nedge d -> late\n", "partly.dtn");
        QCOMPARE(centreOf(ui, "b"), QPointF(300, 0));
        QVERIFY(lengthOf(centreOf(ui, "late") - centreOf(ui, "d")) < 400);
        QCOMPARE(firstOverlap(ui.diagram()), "");
    }

    void automaticLayoutIsOneUndoStep()
    {
        Driver ui;
        ui.openText(three);
        ui.press("lay-out-button");
        ui.settle();
        QVERIFY(centreOf(ui, "b").x() < centreOf(ui, "d").x());
        ui.keys("Ctrl+Z");
        QCOMPARE(ui.text(), qt(three));
    }

    void inTheExamplesNoLabelCoversAnything()
    {
        Driver ui;
        for (const char* example :
             {"async-read", "async-read-repaired", "between-integers", "gossip", "star", "time-outs", "timelock"}) {
            ui.openExample(example);
            QCOMPARE(firstOverlap(ui.diagram()), "");
        }
    }
};

SLOTWISE_WINDOW_TEST(DrawingTest)
#include "drawing_test.moc"
