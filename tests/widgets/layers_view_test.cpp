#include "tests/support/driver.h"
#include "widgets/layers/region_plot.h"

#include <QTabBar>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

QStringList litLocations(const Driver& ui)
{
    QStringList names;
    for (std::size_t i = 0; i < ui.canvas().diagram().nodes.size(); ++i)
        if (ui.canvas().overlay().ofNode(i) == Emphasis::Lit)
            names << ui.canvas().diagram().nodes[i].name;
    return names;
}

void showTab(Driver& ui, int index)
{
    const QTabBar& bar = *ui.find<QTabWidget>("layer-tabs").tabBar();
    ui.click(ui.inWindow(bar, bar.tabRect(index).center()));
}

QStringList groupsOf(const Driver& ui)
{
    QStringList titles;
    for (const Diagram::Group& group : ui.canvas().diagram().groups)
        titles << group.title;
    return titles;
}

const Diagram::Node& nodeNamed(const Driver& ui, const QString& name)
{
    const std::vector<Diagram::Node>& nodes = ui.canvas().diagram().nodes;
    return nodes.at(std::ranges::find(nodes, name, &Diagram::Node::name) - nodes.begin());
}

} // namespace

class LayersViewTest : public QObject {
    Q_OBJECT

private slots:
    void stepsThroughTheLayersByKeyAndByCursor()
    {
        Driver ui;
        ui.openExample("async-read-repaired");
        ui.press("mode-layers-button");
        QCOMPARE(litLocations(ui), QStringList{"init"});
        QCOMPARE(ui.rowsOf("states"), QStringList{"init | c = 0"});
        QCOMPARE(ui.chart().content().loop.value().from, 7);
        QCOMPARE(ui.chart().content().loop.value().to, 9);

        ui.keys("Right Right Right Left");
        QCOMPARE(ui.textOf("slot-heading"), "Slot [1,1], the instant 1: 2 states");
        QCOMPARE(ui.textOf("slot-news"), "Newly occupied: listen.");
        QCOMPARE(ui.drawing().overlay().ofLink(0), Emphasis::Lit);
        QCOMPARE(ui.drawing().overlay().ofLink(3), Emphasis::Dimmed);

        ui.drag({ui.atChart(1, 2), ui.atChart(3, 2), ui.atChart(4.05, 2)});
        QCOMPARE(litLocations(ui), (QStringList{"init", "listen", "post", "reading"}));
        ui.drag({ui.atChart(4, 2), ui.atChart(4.5, 2)});
        QCOMPARE(ui.textOf("slot-news"), "Empty again: post.");
        ui.keys("End");
        QVERIFY(ui.textOf("slot-heading").startsWith("Slot (8,9)"));

        ui.fill("go-to-time", "1001\n");
        QCOMPARE(litLocations(ui), (QStringList{"init", "listen", "reading", "done"}));
        QVERIFY(ui.textOf("slot-news").endsWith("This layer repeats [7,7]."));
    }

    void playsAndPauses()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.keys("Ctrl+2");
        ui.press("speed");
        ui.keys("End Return");
        ui.press("play");
        QTRY_VERIFY(litLocations(ui).contains("error"));
        ui.click(ui.at("init"));
        ui.keys("Space");
        const QString paused = ui.textOf("slot-heading");
        QTest::qWait(120);
        QCOMPARE(ui.textOf("slot-heading"), paused);
    }

    void filtersStatesAndSharesTheSelection()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.click(ui.atChart(5, 0)); // in Edit, where it leads to Layers
        QCOMPARE(ui.rowsOf("states").size(), 11);
        ui.fill("state-filter", "read, c == 0");
        QCOMPARE(ui.rowsOf("states"), QStringList{"reading (new) | c = 0"});
        ui.fill("state-filter", "");
        ui.press("only-new");
        QCOMPARE(ui.rowsOf("states").size(), 5);
        ui.click(ui.atRow("states", 0));
        QCOMPARE(ui.drawing().selection(), Selection{Item::location(1)});
        ui.click(ui.atChart(0, 4) - QPoint(30, 0));
        QCOMPARE(ui.drawing().selection(), Selection{Item::location(4)});
    }

    void replaysTheClosureRuleByRule()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.click(ui.atChart(4, 0));
        showTab(ui, 1);
        QCOMPARE(ui.rowsOf("closure-rules"),
                 (QStringList{"Handed over | 2 states", "Edge σ1 | post: c = 0",
                              "Guard opens | σ3 may fire: a process is in post", "Edge σ3 | reading: c = 0",
                              "Edge σ2 | init: c = 0", "Closed | nothing more: 5 states"}));
        QCOMPARE(ui.drawing().overlay().ofNode(2), Emphasis::Dimmed);
        ui.press("next-rule");
        QCOMPARE(litLocations(ui), QStringList{"post"});
        QCOMPARE(ui.drawing().overlay().ofLink(1), Emphasis::Lit);
        ui.click(ui.atChart(4.5, 0));
        QVERIFY(!ui.rowsOf("closure-rules").filter("Time passes | ").isEmpty());
    }

    void drawsRegionsInThePlane()
    {
        Driver ui;
        ui.openText(withHeader(
            "clocks x, y\nlocation a { initial; at: 0, 0 }\nedge a -> a { guard: x < 2 && y < 2; reset: y }\n"));
        ui.click(ui.atChart(0.5, 0));
        showTab(ui, 2);
        using Corners = QList<QPointF>;
        const auto shapes = [&] {
            QList<Corners> all;
            for (const RegionPlot::Shape& shape : ui.find<RegionPlot>("region-plot").shapes())
                all << shape.corners;
            return all;
        };
        QCOMPARE(shapes(), (QList<Corners>{Corners{{0, 0}, {1, 0}, {1, 1}}, Corners{{0, 0}, {1, 0}},
                                           Corners{{0, 0}, {1, 1}}}));
        ui.press("clock-up");
        ui.keys("Down Return"); // x against the time
        QCOMPARE(shapes(), (QList<Corners>{Corners{{0, 0}, {1, 1}}}));
    }

    void showsHowAStateComesAbout()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.click(ui.atChart(5, 0));
        ui.click(ui.atRow("states", static_cast<int>(ui.rowsOf("states").indexOf("error (new) | 0 < c < 1"))));
        ui.press("how");
        QTRY_COMPARE(ui.workspace().modeId(), ModeId::Replay);
        QCOMPARE(ui.textOf("witness-title"), "How error: 0 < c < 1 comes about at [5,5]");
        ui.keys("End");
        QCOMPARE(ui.rowsOf("processes").filter("error | c = 0.5").size(), 1);
    }

    void anIntervalDoesNotEndWhereTheLayersLoop()
    {
        Driver ui;
        ui.openText(withHeader(R"(clocks c
location idle { initial; at: 0, 0 }
location busy { invariant: c <= 2; at: 0, 200 }
location bad { at: 300, 0 }
edge idle -> bad { guard: c > 2; needs: busy }
edge idle -> busy
edge busy -> idle
)"));
        ui.click(ui.atEdge(0));
        ui.press("why-not");
        QVERIFY2(ui.textOf("edge-note").contains("(first in (2,∞)) and a partner is there (first in [0,2])"),
                 qPrintable(ui.textOf("edge-note")));
    }

    void saysWhyAnEdgeNeverFires()
    {
        Driver ui;
        ui.openExample("async-read-repaired");
        ui.click(ui.atEdge(7));
        ui.press("why-not");
        QVERIFY(ui.textOf("edge-note")
                    .endsWith("the guard passes (first in [4,5)) and a partner is there (first in [5,5]), but "
                              "never at the same time."));
        const std::vector<ChartContent::Row>& rows = ui.chart().content().rows;
        QVERIFY(rows[0].bars.at(0).to == 5 && rows[0].bars[0].openTo);
        QVERIFY(rows[1].bars.at(0).from == 5 && !rows[1].bars[0].openFrom);
        QVERIFY(rows[2].bars.empty());
    }

    void theSummaryIsGroupedBySlotAndLoopsBack()
    {
        Driver ui;
        ui.openExample("async-read-repaired");
        ui.press("mode-summary-button");
        QVERIFY(ui.shows("compact-heading"));
        ui.chooseTab("summary-forms", 1);
        QCOMPARE(ui.textOf("summary-heading"), "Summary: 79 states");
        QCOMPARE(groupsOf(ui), (QStringList{"[0,0]", "(0,1)", "[1,1]"}));

        ui.doubleClick(ui.at(nodeNamed(ui, "(1,7)").centre));
        ui.settle();
        QVERIFY(groupsOf(ui).contains("[4,4]"));
        ui.keys("Return"); // on the state that it went to
        ui.settle();
        QVERIFY(!groupsOf(ui).contains("(1,2)"));

        ui.press("unfold-all");
        ui.settle();
        const Diagram& summary = ui.canvas().diagram();
        QCOMPARE(summary.nodes.size(), 79U);
        QCOMPARE(summary.groups.size(), 18U);
        int loopingBack = 0;
        for (const Diagram::Link& link : summary.links) {
            QVERIFY(summary.nodes[link.to].distanceTo(link.head.front()) < 8);
            if (link.style == Diagram::Link::Style::LoopBack) {
                QVERIFY(summary.groups[17].rect.contains(summary.nodes[link.from].centre) &&
                        summary.groups[14].rect.contains(summary.nodes[link.to].centre));
                QVERIFY(link.description.contains("t = 1") && link.description.endsWith("t := 0"));
                ++loopingBack;
            }
        }
        QVERIFY(loopingBack > 0);
        ui.press("fold-all");
        ui.settle();
        QCOMPARE(ui.canvas().diagram().nodes.size(), 3U);
    }

    void searchesTheSummaryAndShowsSurroundings()
    {
        Driver ui;
        ui.openExample("async-read-repaired");
        ui.keys("Ctrl+3 Ctrl+F");
        ui.type("done");
        QCOMPARE(ui.rowsOf("summary-table"), (QStringList{"[5,5]  done: c = 1", "[7,7]  done: c = 1"}));
        ui.click(ui.atRow("summary-table", 0));
        ui.settle();
        QCOMPARE(litLocations(ui), QStringList{"done"});
        ui.press("surroundings");
        ui.settle();
        QCOMPARE(ui.canvas().diagram().nodes.size(), 3U);
        ui.click(ui.at(nodeNamed(ui, "done").centre));
        QCOMPARE(ui.rowsOf("summary-table"), QStringList{"σ6 when c = 1 ∧ t = 0"});
        QVERIFY(ui.textOf("summary-status").contains("c ≤ 1 ∧ t ≤ 1"));
        ui.press("how");
        QTRY_COMPARE(ui.workspace().modeId(), ModeId::Replay);
    }

    void showsZonesWhereTheLayersAreTooMany()
    {
        Driver ui;
        ui.openText(readerModel(1'000'000));
        QTRY_VERIFY(
            ui.rowsOf("queries").at(0).startsWith("A[] !error. Satisfied. Holds for every number of processes."));
        QCOMPARE(ui.chart().content().rows.at(2).bars.at(0).from, 4'000'000);
        ui.keys("Ctrl+2 Right Right");
        QVERIFY(ui.textOf("slot-heading").startsWith("Slot [4000000,4000000], the instant 4000000: "));
        QVERIFY(ui.textOf("slot-heading").endsWith(" zones"));
        ui.keys("Right Left Left Right");
        QCOMPARE(litLocations(ui), (QStringList{"init", "listen", "post", "reading"}));
        ui.fill("go-to-time", "5000000\n");
        ui.fill("state-filter", "done");
        QCOMPARE(ui.rowsOf("states"), QStringList{"done | c = 1000000"});
        ui.click(ui.atRow("states", 0));
        ui.press("how");
        QTRY_COMPARE(ui.workspace().modeId(), ModeId::Replay);
        ui.keys("End");
        QCOMPARE(ui.textOf("now"), "time 5000000");
    }

    void theChartSaysHowFarItAgreesWithTheVerdicts()
    {
        Driver ui;
        ui.openExample("async-read");
        QVERIFY(ui.textOf("chart-legend").startsWith("When each location can be occupied. Exact, for any number"));
        QVERIFY(ui.textOf("chart-legend").contains("up to time 10") && ui.chart().content().loop->from == 10);
        QVERIFY(!ui.chart().content().isUpperBound);
        ui.fill("network-size", "2\n");
        ui.settle();
        QVERIFY(ui.textOf("chart-legend").contains("all sizes, not just 2") && ui.chart().content().isUpperBound);
        ui.keys("Ctrl+2");
        QVERIFY(ui.textOf("slot-news").endsWith("This is an upper bound."));
        QVERIFY(ui.textOf("layer-explanation").contains("frac(c) is"));
        ui.keys("Ctrl+3");
        QVERIFY(ui.textOf("summary-caveat").contains("size 2"));

        ui.openExample("timelock");
        QVERIFY(ui.textOf("chart-legend").contains("time may stop") && ui.chart().content().isUpperBound);
        ui.click(ui.at("late"));
        QVERIFY(ui.textOf("finding").startsWith("If at all"));
    }

    void theEngineCanBeChosen()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.keys("Ctrl+2 Alt+A E Z");
        ui.settle();
        QCOMPARE(ui.textOf("slot-heading"), "Slot [0,0], the instant 0: 1 zone");
        ui.keys("Ctrl+3");
        QVERIFY(ui.textOf("compact-heading").startsWith("Compact summary: ")); // it needs no regions
        ui.keys("Alt+A E R");
        ui.settle();
        ui.chooseTab("summary-forms", 1);
        QCOMPARE(ui.textOf("summary-heading"), "Summary: 564 states");
    }

    void aHugeSummaryOpensFolded()
    {
        Driver ui;
        ui.openText(tasksModel(3));
        ui.keys("F5 Ctrl+3");
        ui.chooseTab("summary-forms", 1);
        QCOMPARE(ui.textOf("summary-heading"), "Summary: 250,228 states");
        QVERIFY(ui.canvas().diagram().nodes.size() < 20);
        // A slot that is too large to draw is walked state by state.
        const QPointF last = ui.canvas().diagram().nodes.back().centre;
        ui.canvas().fit();
        ui.doubleClick(ui.at(last));
        ui.settle();
        QVERIFY(ui.find("surroundings").property("checked").toBool());
        QVERIFY(!ui.rowsOf("summary-table").isEmpty());
    }
};

SLOTWISE_WINDOW_TEST(LayersViewTest)
#include "layers_view_test.moc"
