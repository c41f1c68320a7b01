#include "tests/support/driver.h"
#include "widgets/document/fragments.h"

#include <QHeaderView>
#include <QRegularExpression>
#include <QTest>

#include <algorithm>
#include <map>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

using Style = ChartContent::Arrow::Style;

std::ptrdiff_t arrows(const Driver& ui, Style style)
{
    return std::ranges::count(ui.chart().content().arrows, style, &ChartContent::Arrow::style);
}

void takeChoice(Driver& ui, const QString& text)
{
    const QStringList rows = ui.rowsOf("choices");
    const auto row = std::ranges::find_if(rows, [&](const QString& each) { return each.contains(text); });
    QVERIFY2(row != rows.end(), qPrintable(rows.join('\n')));
    ui.doubleClick(ui.atRow("choices", static_cast<int>(row - rows.begin())));
}

} // namespace

class KindsViewTest : public QObject {
    Q_OBJECT

private slots:
    void aNewChannelMayBeginLikeAnOldOne()
    {
        Driver ui;
        ui.openText(withHeader(R"(location a { initial; at: 0, 0 }
location b { at: 300, 0 }
location c { at: 0, 200 }
edge a -> b { send: alarm }
edge a -> c
query E<> b && c
)",
                               "broadcast"));
        ui.click(ui.atEdge(1));
        ui.keys("Return Tab Tab Tab Tab");
        QCOMPARE(ui.find("inline-editor").accessibleName(), "Receives");
        ui.type("al\n");
        QVERIFY2(ui.text().contains("receive: al }") && !ui.shows("inline-editor"), qPrintable(ui.text()));

        ui.keys("Return Tab Tab Tab Tab");
        ui.type("ala");
        ui.keys("Down Return Return");
        QVERIFY2(ui.text().contains("receive: alarm }"), qPrintable(ui.text()));
        ui.settle();
        ui.keys("Ctrl+4");
        const QString steps = ui.rowsOf("steps").join('\n');
        QVERIFY2(steps.contains("P1 sends alarm to P2 (→ c)"), qPrintable(steps));
    }

    void aNetIsDrawnWithTheMouse()
    {
        Driver ui;
        ui.window().tabs().openNew(NetworkKind::Petri);
        ui.doubleClick(ui.at({-300, 0}));
        ui.type("raw\n");
        ui.drag({ui.rimOf("raw"), ui.at({-100, 0})});
        ui.type("cut\n");
        ui.drag({ui.rimOf("cut"), ui.at({100, 0})});
        ui.type("piece\tc <= 2\n");
        ui.drag({ui.rimOf("piece"), ui.at({0, 100}), ui.at("raw")});
        ui.type("c >= 1\tc\t3\n");
        QVERIFY2(
            ui.text().contains(
                "arc raw -> cut\narc cut -> piece\narc piece -> t0 -> raw { guard: c >= 1; reset: c; weight: 3 }"),
            qPrintable(ui.text()));
        QVERIFY(ui.document().file().problems.empty());

        const QString before = ui.text();
        ui.drag({ui.rimOf("cut"), ui.at({0, 100}), ui.at("t0")});
        QCOMPARE(ui.text(), before);
        ui.click(ui.atEdge(0, 0.5));
        ui.drag({ui.atHeadOf(0), ui.at({0, -100}), ui.at("piece")});
        QVERIFY(ui.text().contains("arc raw -> cut -> piece\n"));
        ui.click(ui.at("piece"));
        ui.keys("Ctrl+I");
        QCOMPARE(std::ranges::count(ui.document().model().locations, true, &Location::initial), 2);
        ui.click(ui.atEdge(2, 0.2));
        QVERIFY(fragments::paste(ui.document(), fragments::copy(ui.document()), {0, 300}));
        QCOMPARE(ui.document().selection().size(), 4U);
        ui.click(ui.at("cut"));
        ui.keys("Del");
        QCOMPARE(ui.document().revision()->edges.size(), 2U);
    }

    void everyTransitionIsCheckedAtOnce()
    {
        Driver ui;
        ui.openExample("production-line-repaired");
        ui.press("every-transition");
        ui.settle();
        QCOMPARE(ui.rowsOf("transitions").filter("| Yes: ").size(), 4);
        QCOMPARE(ui.rowsOf("transitions").at(3), "reject | Never");
        QVERIFY(!ui.workspace().file().modified());
        ui.doubleClick(ui.atRow("transitions", 4));
        QVERIFY(ui.textOf("witness-story").endsWith("pack fires."));
        ui.keys("Ctrl+1");
        QCOMPARE(ui.drawing().overlay().badges,
                 (std::map<std::uint32_t, QString>{{locationNamed(ui.document().model(), "reject"), "never"}}));
        ui.doubleClick(ui.at("reject"));
        ui.type("bin\n");
        QVERIFY(ui.document().file().problems.empty() && ui.text().contains("query A[] !fired(bin)"));
    }

    void aNetsLayersShowOnlyItsPlaces()
    {
        Driver ui;
        ui.openExample("production-line");
        ui.keys("Ctrl+2");
        QCOMPARE(ui.textOf("slot-heading"), "Slot [0,0], the instant 0: 2 states");
        QVERIFY(ui.rowsOf("states").at(0).startsWith("parts") && ui.rowsOf("states").at(1).startsWith("glued"));
        ui.keys("Ctrl+3");
        QCOMPARE(ui.canvas().diagram().links.size(), 8U);
        QCOMPARE(ui.canvas().diagram().links[0].caption.tags().at(0).text, "×2");
        QCOMPARE(ui.textOf("compact-heading"), "Compact summary: 6 places");
    }

    void aNetLooksAndSpeaksLikeANet()
    {
        Driver ui;
        ui.openText("slotwise 2\nnetwork petri\nclocks age\nconst Most = 5\nplace p { tokens: 2; at: 0, 0 }\nplace "
                    "q { at: 400, 0 }\n"
                    "transition t { at: 200, 0 }\narc p -> t { guard: age >= 3 && age <= Most }\narc t -> q\nquery "
                    "E<> q\n");
        const Diagram::Node& place = ui.diagram().nodes[0];
        QVERIFY(place.tokens == 2 && place.size.width() == place.size.height() && !place.hasEntry());
        QCOMPARE(ui.diagram().links[0].caption.tags().at(0).text, "[3,Most]");
        ui.click(ui.atEdge(0));
        static const QRegularExpression foreign("\\b(locations?|edges?|process(es)?|partners?)\\b",
                                                QRegularExpression::CaseInsensitiveOption);
        for (const char* keys : {"Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5"}) {
            ui.keys(keys);
            QStringList texts;
            for (const ChartContent::Row& row : ui.chart().content().rows)
                texts << row.title;
            for (const QWidget* widget : ui.window().findChildren<QWidget*>()) {
                const auto* header = qobject_cast<const QHeaderView*>(widget);
                for (int i = 0; header && header->isVisible() && i < header->count(); ++i)
                    texts << header->model()->headerData(i, Qt::Horizontal).toString();
                for (const char* property : {"text", "plainText", "placeholderText", "toolTip", "accessibleName"})
                    texts << (widget->isVisible() ? widget->property(property).toString() : QString());
            }
            QCOMPARE(texts.filter(foreign), QStringList());
        }
    }

    void tokensHaveLanesThatBeginAndEnd()
    {
        Driver ui;
        ui.openExample("production-line");
        ui.keys("Ctrl+4");
        const LocationId parts = locationNamed(ui.document().model(), "parts");
        QCOMPARE(ui.drawing().overlay().marking->at(parts), 2U);
        QVERIFY(ui.rowsOf("processes").at(0).startsWith("#3 | not made yet"));
        const std::vector<ChartContent::Row>& rows = ui.chart().content().rows;
        QCOMPARE(rows.at(0).title, "token #3");
        QVERIFY(rows.at(2).bars.back().to == rows[0].bars.front().from && rows[0].bars.front().from > 0);
        ui.keys("Right Right Right");
        QVERIFY2(ui.rowsOf("processes").at(0).contains("age = "), qPrintable(ui.rowsOf("processes").at(0)));
        ui.keys("End");
        QCOMPARE(ui.drawing().overlay().tokens.at(0).text, "#4");
    }

    void everyChoiceOfTokensIsOffered()
    {
        Driver ui;
        ui.openExample("production-line");
        ui.keys("Ctrl+5");
        QCOMPARE(ui.rowsOf("choices"), (QStringList{"glue fires; takes #1, #2; makes #4 | now",
                                                    "glue fires; takes #1, #3; makes #4 | now",
                                                    "glue fires; takes #2, #3; makes #4 | now"}));
    }

    void everySenderAndEverySetOfReceiversIsOffered()
    {
        Driver ui;
        ui.openText(withHeader(
            "location a { initial }\nlocation b\nedge a -> b { send: go }\nedge a -> a { receive: go }\n",
            "broadcast"));
        ui.keys("Ctrl+5");
        QCOMPARE(ui.rowsOf("choices").size(), 3 * 4);
        ui.openText("slotwise 2\nnetwork general\ndeclare { broadcast chan go; }\ntemplate P { count: 3 "
                    "}\nlocation a { initial }\nlocation b\n"
                    "edge a -> b { send: go }\nedge a -> a { receive: go }\nedge a -> b { receive: go }\nend\n",
                    "general.dtn");
        ui.keys("Ctrl+5");
        QCOMPARE(ui.rowsOf("choices").size(), 3 * 2 * 2);
    }

    void aBroadcastFansOutAndCanBeJoined()
    {
        Driver ui;
        ui.openExample("flooding");
        QCOMPARE(ui.diagram().links[0].caption.tags().back().text, "first!!");
        ui.click(ui.atRow("queries", 1));
        ui.keys("Ctrl+4");
        QCOMPARE(arrows(ui, Style::Enables), 3);
        ui.keys("Ctrl+5");
        takeChoice(ui, "P1 sends first to nobody");
        takeChoice(ui, "P2: idle → relaying (hear), in the broadcast just sent");
        QCOMPARE(arrows(ui, Style::Enables), 1);

        ui.keys("Ctrl+1");
        ui.click(ui.atEdge(1));
        ui.fill("edge-send", "third!!");
        QVERIFY(ui.text().contains("{ label: hear; reset: c; send: third }"));
    }

    void aRuleLightsUpAndJoinsItsLanes()
    {
        Driver ui;
        ui.openExample("quorum");
        ui.click(ui.atEdge(0));
        QCOMPARE(std::ranges::count(ui.diagram().links,
                                    std::optional(*ui.diagram().groupsOf(ui.drawing().selection()).begin()),
                                    &Diagram::Link::group),
                 3);
        ui.keys("Ctrl+5");
        takeChoice(ui, "elect fires: P1 win, P2 vote");
        QCOMPARE(arrows(ui, Style::Joins), 2);
    }

    void aConversionOpensLaidOutAndSaysWhatItKeeps()
    {
        Driver ui;
        ui.openExample("quorum");
        ui.keys("Alt+A O D");
        ui.settle();
        QCOMPARE(ui.workspace().file().name(), "quorum-disjunctive.dtn");
        QVERIFY(ui.textOf("document-banner").contains("at the same times"));
        QVERIFY(ui.document().figure(Item::location(locationNamed(ui.document().model(), "sink"))).at);
        QVERIFY(ui.rowsOf("queries").at(0).contains("Violated"));
    }
};

SLOTWISE_WINDOW_TEST(KindsViewTest)
#include "kinds_view_test.moc"
