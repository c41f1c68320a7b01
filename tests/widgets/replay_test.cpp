#include "tests/support/driver.h"
#include "widgets/queries/query_delegate.h"

#include <QListView>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

void clickReplay(Driver& ui, int query)
{
    auto& list = ui.find<QListView>("queries");
    const QRect button =
        static_cast<QueryDelegate*>(list.itemDelegate())
            ->buttonIn(list.visualRect(list.model()->index(query, 0)), list.model()->index(query, 0));
    ui.click(ui.inWindow(*list.viewport(), button.center()));
}

Token tokenOf(const Driver& ui, const QString& number)
{
    const std::vector<Token>& tokens = ui.drawing().overlay().tokens;
    return tokens.at(std::ranges::find(tokens, number, &Token::text) - tokens.begin());
}

bool sitsOn(const Driver& ui, const QString& token, const char* location)
{
    return ui.diagram().nodes[locationNamed(ui.document().model(), location)].distanceTo(
               tokenOf(ui, token).centre) < 22;
}

void clickBadge(Driver& ui, std::size_t stretch)
{
    const ChartContent::Range range = ui.chart().content().stretches.at(stretch);
    ui.click(ui.atChart((range.from + range.to) / 2, -0.5) - QPoint(0, 11));
}

void take(Driver& ui, const QString& step)
{
    const QStringList rows = ui.rowsOf("choices");
    ui.doubleClick(ui.atRow("choices", static_cast<int>(rows.indexOf(rows.filter(step).value(0)))));
}

} // namespace

class ReplayTest : public QObject {
    Q_OBJECT

private slots:
    void replaysTheCounterexampleForwardAndBack()
    {
        Driver ui;
        ui.openExample("async-read");
        clickReplay(ui, 0);
        QCOMPARE(ui.textOf("witness-title"), "Counterexample to A[] !error");
        QCOMPARE(ui.textOf("witness-story"),
                 "At time 5, P3 takes reading → error (σerr), and then some process is in error.");
        const ChartContent& lanes = ui.chart().content();
        QCOMPARE(lanes.rows.size(), 3U);
        QCOMPARE(lanes.arrows.size(), 3U);
        QVERIFY(lanes.arrows[2].fromRow == 2 && lanes.arrows[2].toRow == 0);
        QVERIFY(sitsOn(ui, "1", "init"));

        ui.keys("End");
        QCOMPARE(ui.textOf("now"), "time 5");
        QCOMPARE(ui.rowsOf("processes"),
                 (QStringList{"P3 | error | c = 0 | ", "P1 | post | c = 1 | P2, P3", "P2 | done | c = 1 | P3"}));
        QVERIFY(sitsOn(ui, "3", "error") && tokenOf(ui, "3").moving && tokenOf(ui, "2").partner);
        ui.keys("Left Left Left Left");
        QCOMPARE(ui.textOf("now"), "time 4");
        QTRY_VERIFY(sitsOn(ui, "3", "init"));
        ui.click(ui.atRow("steps", 2));
        QCOMPARE(ui.rowsOf("processes").at(1), "P1 | listen | c = 1 | P2, P3");
    }

    void theQueryWhoseWitnessPlaysIsTheChosenOne()
    {
        Driver ui;
        ui.openExample("response-time");
        ui.keys("Ctrl+4");
        QCOMPARE(ui.find<QListView>("queries").currentIndex().row(), 1);
    }

    void scrubsAndPlays()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.keys("Ctrl+4");
        const ChartContent& lanes = ui.chart().content();
        ui.drag({ui.atChart(1, 0), ui.atChart(lanes.arrows[0].x, 0)});
        QVERIFY(ui.diagram().links[3].curve.distanceTo(tokenOf(ui, "2").centre) < 1);
        QVERIFY(!sitsOn(ui, "2", "init") && !sitsOn(ui, "2", "reading"));
        ui.click(ui.atChart((lanes.ticks[1].x + lanes.stretches[0].from) / 2, 0));
        QCOMPARE(ui.rowsOf("processes").at(1), "P1 | listen | c = 2.5 | P2, P3");

        ui.press("speed");
        ui.keys("End Return");
        ui.press("play");
        QTRY_VERIFY(sitsOn(ui, "3", "error"));
        QTRY_VERIFY(!ui.find("play").property("checked").toBool());
    }

    void showsExactFractionsAndAWitnessOfNoSteps()
    {
        Driver ui;
        ui.openExample("between-integers");
        ui.keys("Ctrl+4 End");
        QCOMPARE(ui.rowsOf("processes").at(2), "P2 | b2 | x = 1/3, y = 5/6 | P3");
        ui.fill("new-query", "E<> start\n");
        ui.settle();
        clickReplay(ui, 2);
        ui.keys("End Right Space Left");
        QCOMPARE(ui.rowsOf("steps"), QStringList{"0 | Start"});
        QVERIFY(sitsOn(ui, "1", "start"));
    }

    void foldsHundredsOfHelpers()
    {
        Driver ui;
        ui.openText(hungryModel(119));
        ui.keys("F5");
        ui.settle();
        ui.keys("Ctrl+4");
        QCOMPARE(ui.chart().content().rows.size(), 2U);
        QCOMPARE(ui.chart().content().rows[1].title, "119 others");
        QCOMPARE(tokenOf(ui, "+116").text, "+116");
        ui.press("fold-helpers");
        QCOMPARE(ui.chart().content().rows.size(), 120U);
    }

    void theAxisIsToScaleAndItsInstantsOpenAndClose()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.keys("Ctrl+4");
        const ChartContent& lanes = ui.chart().content();
        QCOMPARE(lanes.stretches.size(), 2U);
        for (const std::size_t i : {0, 1}) {
            QCOMPARE_GT(lanes.stretches[i].to, lanes.stretches[i].from);
            clickBadge(ui, i);
        }
        QVERIFY(!ui.textOf("chart-legend").contains("opened up"));
        QCOMPARE(lanes.ticks.size(), 4U);
        for (const ChartContent::Tick& tick : lanes.ticks)
            QCOMPARE(tick.x, lanes.ticks[0].x + tick.text.toDouble() * (lanes.ticks[1].x - lanes.ticks[0].x));
        clickBadge(ui, 1);
        QVERIFY(ui.textOf("chart-legend").contains("opened up"));
    }

    void aRepeatingStretchFolds()
    {
        Driver ui;
        ui.openText(withHeader(
            "clocks c\nlocation a { initial; invariant: c <= 2 }\nlocation b { invariant: c <= 1 }\n"
            "edge a -> a { label: tick; guard: c == 2; reset: c }\nedge a -> b { guard: c == 0 }\n"
            "edge b -> a { guard: c == 1; reset: c }\nlocation goal\nedge a -> goal { guard: c > 0 && c < 1 }\n"
            "query E<> a && time > 200 && !fired(tick)\n"));
        ui.keys("Ctrl+4");
        QVERIFY2(ui.textOf("witness-story").startsWith("At time 200.5, "), qPrintable(ui.textOf("witness-story")));
        const QStringList folded = ui.rowsOf("steps");
        QVERIFY2(folded.size() < 16 && folded.filter("times more").size() == 1, qPrintable(folded.join('\n')));
        for (qsizetype row = 1; row < folded.size(); ++row)
            ui.keys("Right");
        QCOMPARE(ui.textOf("now"), "time 200.5");
        ui.doubleClick(ui.atRow("steps", static_cast<int>(folded.indexOf(folded.filter("times more").at(0)))));
        QCOMPARE_GT(ui.rowsOf("steps").size(), 500);
        QVERIFY(std::ranges::none_of(ui.chart().content().stretches, &ChartContent::Stretch::isFolded));
    }

    void aBoundsWitnessIsToldAsOne()
    {
        Driver ui;
        ui.openText("slotwise 2\nnetwork general\ndeclare { int[0,3] n; }\ntemplate P { count: 1 }\nlocation a { "
                    "initial }\n"
                    "edge a -> a { guard: n < 3; do: n++ }\nend\nquery sup: n\n");
        ui.keys("Ctrl+4");
        QCOMPARE(ui.textOf("witness-story"), "At time 0 this run gets to the bound, or close to it.");
    }

    void aGuardIsEditedWhereTheRunGoesWrong()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.keys("Ctrl+4 End");
        const Caption& caption = ui.diagram().links[1].caption;
        ui.doubleClick(
            ui.at(caption.centre + std::ranges::find(caption.tags(), Ink::Guard, &Tag::ink)->rect.center()));
        ui.type("c == 6\n");
        ui.settle();
        QCOMPARE(ui.workspace().modeId(), ModeId::Replay);
        QVERIFY(ui.textOf("witness-story").startsWith("At time 7, "));
    }

    void undoInASimulationTakesBackAStepAndLeavesTheModel()
    {
        Driver ui;
        ui.openText(withHeader("location a { initial; at: 0, 0 }\nlocation b { at: 200, 0 }\nedge a -> b\n"));
        ui.click(ui.atEdge(0));
        ui.fill("edge-label", "go\n");
        const QString edited = ui.text();
        ui.keys("Ctrl+5");
        ui.fill("process-count", "1\n");
        take(ui, "P1: a → b");
        QCOMPARE(ui.rowsOf("steps"), (QStringList{"0 | Start", "0 | P1: a → b (go)"}));
        QVERIFY(ui.textOf("timelock").startsWith("Deadlock"));
        ui.keys("Ctrl+Z Ctrl+Z");
        QCOMPARE(ui.text(), edited);
        QCOMPARE(ui.rowsOf("choices").size(), 1);
        ui.keys("Ctrl+Y");
        QVERIFY(ui.rowsOf("choices").isEmpty());
        ui.keys("Ctrl+1 Ctrl+Z Ctrl+5");
        QCOMPARE(ui.textOf("choice-reason"), "The model has changed, so the run has started again.");
    }

    void witnessesAreSavedAndCheckedWhenOpened()
    {
        Driver ui;
        ui.openExample("async-read");
        clickReplay(ui, 2);
        const QStringList steps = ui.rowsOf("steps");
        Driver::onFileDialog(ui.pathOf("ten readers"));
        ui.keys("Alt+F T");
        clickReplay(ui, 0);
        Driver::onFileDialog(ui.pathOf("error.json"));
        ui.keys("Alt+F T");

        Driver::onFileDialog(ui.pathOf("ten readers.json"));
        ui.keys("Alt+F W");
        QCOMPARE(ui.rowsOf("steps"), steps);

        ui.openExample("async-read-repaired");
        Driver::onFileDialog(ui.pathOf("error.json"));
        ui.keys("Alt+F W");
        QVERIFY(ui.textOf("window-banner").contains("Step 4, at time 5: P1 cannot stay in 'post'"));
        QCOMPARE(ui.workspace().modeId(), ModeId::Edit);
    }

    void aWitnessOfAnOlderModelIsNotShownAsCurrent()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.keys("Alt+A W Ctrl+4 End Ctrl+1");
        ui.click(ui.at("listen"));
        ui.keys("Delete Ctrl+4");
        QVERIFY(ui.textOf("witness-stale").startsWith("Out of date"));
        QVERIFY(ui.drawing().overlay().tokens.empty());
        ui.keys("F5");
        ui.settle();
        ui.keys("Right Left End Home Space");
        QCOMPARE(ui.textOf("witness-title"), "No witness");
    }

    void simulatesByHand()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.keys("Ctrl+5");
        ui.fill("process-count", "2\n");
        QCOMPARE(ui.rowsOf("choices"),
                 (QStringList{
                     "P1: init → listen (σ0) | after [1, ∞)", "P2: init → listen (σ0) | after [1, ∞)",
                     "P1: init → reading (σ3)\nP1 needs another process in 'post', and none is there. | blocked",
                     "P2: init → reading (σ3)\nP2 needs another process in 'post', and none is there. | blocked"}));
        take(ui, "P2: init → reading");
        QCOMPARE(ui.textOf("choice-reason"), "P2 needs another process in 'post', and none is there.");

        take(ui, "P1: init → listen");
        take(ui, "P1: listen → post");
        take(ui, "P2: init → reading");
        QCOMPARE(ui.find("delay").property("placeholderText"), "Delay in [0, 2]");
        ui.fill("delay", "3\n");
        QVERIFY(ui.textOf("choice-reason").startsWith("P2 cannot stay in 'reading' until time 7"));
        ui.fill("delay", "1/3\n");
        QCOMPARE(ui.rowsOf("processes"), (QStringList{"P1 | post | c = 1/3 | P2", "P2 | reading | c = 1/3 | "}));

        ui.press("back");
        ui.press("back");
        take(ui, "P1: post → init");
        QCOMPARE(ui.rowsOf("processes"), (QStringList{"P1 | init | c = 0 | ", "P2 | init | c = 4 | "}));
    }

    void branchesOffAWitnessAndRunsAtRandom()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.keys("Ctrl+4 Right Right Right Right Right");
        ui.press("branch");
        QCOMPARE(ui.rowsOf("processes").at(1), "P2 | reading | c = 0 | ");
        const auto stays = [&] {
            std::size_t count = 0;
            for (const ChartContent::Row& row : ui.chart().content().rows)
                count += row.bars.size();
            return count;
        };
        ui.press("random");
        QCOMPARE(stays(), 7U);
        ui.press("run");
        QTRY_COMPARE_GE(stays(), 8U);
    }

    void aSimulationOutlivesAnUndoneEditAndCanBeSaved()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.keys("Ctrl+5");
        take(ui, "P1: init → listen");
        ui.keys("Ctrl+1");
        ui.click(ui.at("error"));
        ui.keys("Delete Ctrl+Z Ctrl+5");
        QCOMPARE(ui.textOf("now"), "time 1");
        Driver::onFileDialog(ui.pathOf("run.json"));
        ui.keys("Alt+F T");
        ui.window().tabs().open(ui.pathOf("run.json"));
        QCOMPARE(ui.rowsOf("steps").last(), "1 | P1: init → listen (σ0)");
    }

    void oneSizeCanBeVerifiedAndReplayed()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.fill("network-size", "2\n");
        ui.settle();
        QCOMPARE(ui.rowsOf("queries").at(0), "A[] !error. Satisfied. Holds for a network of size 2. Not certified. "
                                             "Only a verdict for every size has a certificate.");
        ui.keys("Up Up");
        ui.settle();
        clickReplay(ui, 0);
        QCOMPARE(ui.chart().content().rows.size(), 4U);
    }

    void namesATimelock()
    {
        Driver ui;
        ui.openExample("timelock");
        QVERIFY(ui.textOf("timelock-status")
                    .startsWith("The model can timelock: a network of size 1 gets stuck. A process in 'trap'"));
        QVERIFY(ui.rowsOf("queries").at(1).startsWith("E<> late. Unreachable."));
        ui.keys("Ctrl+5");
        ui.fill("process-count", "1\n");
        take(ui, "P1: start → trap");
        QCOMPARE(ui.textOf("timelock"), "Timelock: P1 must leave 'trap' by time 0, and no process can move.");
    }
};

SLOTWISE_WINDOW_TEST(ReplayTest)
#include "replay_test.moc"
