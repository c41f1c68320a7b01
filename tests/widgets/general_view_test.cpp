#include "tests/support/driver.h"
#include "widgets/document/edits.h"
#include "widgets/document/fragments.h"
#include "widgets/support/mode.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QDialog>
#include <QInputDialog>
#include <QPlainTextEdit>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

QString verdictOf(Driver& ui, int query = 0)
{
    ui.settle();
    return ui.find<QAbstractItemView>("queries").model()->index(query, 0).data(Qt::AccessibleTextRole).toString();
}

QStringList frameTitles(const Driver& ui)
{
    QStringList titles;
    for (const Diagram::Group& frame : ui.diagram().groups)
        titles << frame.title;
    return titles;
}

QStringList tagsOf(const Driver& ui, EdgeId edge)
{
    QStringList texts;
    for (const Tag& tag : ui.diagram().links[edge].caption.tags())
        texts << QString(tag.text).remove(QRegularExpression(",$"));
    return texts;
}

void drawFischer(Driver& ui)
{
    ui.press("welcome-general");
    ui.press("shared-code");
    ui.type("process owner;");
    const QPointF centre = ui.drawing().toDiagram(ui.drawing().rect().center());
    for (const auto& [name, at] : {std::pair("idle", QPointF(-200, -120)),
                                   {"writing", {200, -120}},
                                   {"waiting", {200, 120}},
                                   {"critical", {-200, 120}}}) {
        ui.doubleClick(ui.at(centre + at));
        ui.type(name);
        ui.keys("Return");
    }
    ui.click(ui.at("writing"));
    ui.fill("location-invariant", "x <= 2");
    for (const auto& [from, to, guard, update] : {std::tuple("idle", "writing", "owner == none", "x = 0"),
                                                  {"writing", "waiting", "", "owner = self, x = 0"},
                                                  {"waiting", "critical", "owner == self && x > 2", ""},
                                                  {"critical", "idle", "", "owner = none"}}) {
        ui.drag({ui.rimOf(from), ui.at(centre), ui.at(to)});
        ui.fill("edge-guard", guard);
        ui.fill("edge-do", update);
    }
    ui.fill("new-query", "A[] count(P.critical) <= 1");
    ui.keys("Return");
}

} // namespace

class GeneralViewTest : public QObject {
    Q_OBJECT

private slots:
    void fischerIsDrawnBrokenReplayedAndRepaired()
    {
        Driver ui;
        drawFischer(ui);
        QVERIFY2(ui.document().file().problems.empty(), qPrintable(ui.text()));
        QCOMPARE(frameTitles(ui), QStringList{"P × any number"});
        QVERIFY2(verdictOf(ui).contains("Satisfied. Holds for every number"), qPrintable(verdictOf(ui)));

        ui.click(ui.atEdge(2));
        ui.fill("edge-guard", "owner == self && x >= 2");
        QVERIFY2(verdictOf(ui).contains("Violated. 2 processes"), qPrintable(verdictOf(ui)));
        ui.keys("Ctrl+4");
        QCOMPARE(ui.rowsOf("variables"), QStringList{"owner | none"});
        while (!ui.rowsOf("variables")[0].contains("→"))
            ui.keys("Right");
        QVERIFY(ui.rowsOf("variables")[0].startsWith("owner | none → P"));
        ui.keys("End");
        QCOMPARE(ui.rowsOf("processes").filter("critical").size(), 2);

        ui.keys("Ctrl+1");
        ui.fill("edge-guard", "owner == self && x > 2");
        QVERIFY(verdictOf(ui).contains("Satisfied"));
    }

    void declarationsShowErrorsAndCompleteAndRename()
    {
        Driver ui;
        ui.openExample("fischer");
        ui.press("shared-code");
        ui.keys("Ctrl+End Return");
        ui.type("bool free() { return ow");
        QVERIFY(ui.shows("shared-code-problem"));
        ui.keys("Down Return");
        ui.type(" == nobody; }");
        auto& code = ui.find<QPlainTextEdit>("shared-code");
        QCOMPARE(code.toPlainText(), "process owner;\nbool free() { return owner == nobody; }");
        QCOMPARE(code.extraSelections().at(0).cursor.selectedText(), "nobody");
        ui.keys("Ctrl+Z");
        QCOMPARE(code.toPlainText(), "process owner;");

        ui.keys("Ctrl+End Left Left");
        Driver::onDialog([](QWidget& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue("lock");
            dynamic_cast<QDialog&>(dialog).accept();
        });
        ui.keys("F2");
        QCOMPARE(ui.text(), testing::qt(exampleText("fischer")).replace("owner", "lock"));
    }

    void aVariableOffersToMakeTheModelGeneral()
    {
        Driver ui;
        ui.openExample("flooding");
        const QString before = ui.text();
        QVERIFY(!ui.shows("make-general"));
        ui.press("shared-code");
        ui.type("int[0,3] hops;");
        QCOMPARE(ui.text(), before);
        ui.press("make-general-own");
        QVERIFY2(ui.document().revision() && ui.document().model().isGeneral(), qPrintable(ui.text()));
        QCOMPARE(ui.find<QPlainTextEdit>("template-code").toPlainText(), "int[0,3] hops;");
        ui.keys("Ctrl+Z");
        QCOMPARE(ui.text(), before);
    }

    void templatesAreEditedEachInItsFrame()
    {
        Driver ui;
        ui.openExample("bridge");
        QCOMPARE(frameTitles(ui), (QStringList{"Train × any number", "Signal × 1"}));
        QCOMPARE(tagsOf(ui, 10), (QStringList{"peer = latest", "halt!", "latest := none"}));
        const QString before = ui.text();
        ui.drag({ui.rimOf("far"), ui.at("halted"), ui.at("busy")});
        QCOMPARE(ui.text(), before);

        ui.doubleClick(ui.at(ui.diagram().groups[0].titleRect().center()));
        ui.type("Tram");
        ui.keys("Return");
        QCOMPARE(ui.text(), QString(before).replace("Train", "Tram"));
        ui.click(ui.at("warning"));
        ui.press("committed");
        QCOMPARE(ui.document().model().locations[7].urgency, Location::Urgency::Committed);
        ui.fill("template-count", "2");
        ui.keys("Return");
        QCOMPARE(frameTitles(ui)[1], "Signal × 2");

        ui.document().select(ui.document().graph().itemsOf(Part(1)));
        const std::string copied = fragments::copy(ui.document());
        QVERIFY(fragments::paste(ui.document(), copied, {1200, 0}));
        QCOMPARE(frameTitles(ui).last(), "Signal_2 × 2");
        QCOMPARE(ui.document().selection().size(), 8U);
        QVERIFY2(ui.document().revision(), qPrintable(ui.text()));
        edits::remove(ui.document(), ui.document().selection());
        QVERIFY(fragments::paste(ui.document(), copied, {0, 800}, Part(1)));
        QCOMPARE(frameTitles(ui).size(), 2);
        QCOMPARE(ui.document().graph().locationsOf(Part(1)).size(), 6U);
        QVERIFY2(ui.document().revision(), qPrintable(ui.text()));
    }

    void everyModeTakesAGeneralNetwork()
    {
        Driver ui;
        ui.openExample("lease");
        QVERIFY(ui.textOf("chart-legend").contains("Upper bound"));
        ui.keys("Ctrl+2");
        QVERIFY2(ui.rowsOf("states").first().startsWith("Client.idle"), qPrintable(ui.rowsOf("states").join('\n')));
        ui.keys("Ctrl+3");
        QVERIFY(ui.shows("summary-caveat"));
        QCOMPARE_LE(ui.canvas().diagram().links.size(), ui.diagram().links.size());
        QVERIFY(ui.canvas().diagram().nodes.at(0).name == "idle" && ui.shows("open-summary"));
        ui.keys("Ctrl+5");
        ui.doubleClick(ui.atRow("choices", 0));
        QVERIFY2(ui.rowsOf("variables").contains("Server.holder | none → Client1"),
                 qPrintable(ui.rowsOf("variables").join('\n')));
        QCOMPARE(ui.chart().content().rows.back().title, "Server");

        ui.openExample("fischer");
        ui.keys("Ctrl+5");
        for (const char* step : {"P1: idle", "P1: writing"})
            ui.doubleClick(ui.atRow("choices", static_cast<int>(ui.rowsOf("choices").indexOf(
                                                   ui.rowsOf("choices").filter(step).at(0)))));
        QVERIFY(ui.rowsOf("choices")
                    .filter("P2: idle")
                    .at(0)
                    .contains("Its guard is owner = none, and now owner = P1."));
    }

    void thePropertyDialogNamesTheProcesses()
    {
        Driver ui;
        ui.openExample("lease");
        Driver::onDialog([](QWidget& dialog) {
            dialog.findChild<QComboBox*>("pattern")->setCurrentText("Precedence");
            dialog.findChild<QComboBox*>("pattern-first")->setCurrentText("Client.learn");
            dialog.findChild<QComboBox*>("pattern-second")->setCurrentText("Server.expire");
            dynamic_cast<QDialog&>(dialog).accept();
        });
        ui.press("property");
        QVERIFY2(ui.text().contains("query mitl !(!Client1.learn U Server.expire)"), qPrintable(ui.text()));
        QVERIFY2(verdictOf(ui, 2).contains("Violated"), qPrintable(verdictOf(ui, 2)));
    }
};

SLOTWISE_WINDOW_TEST(GeneralViewTest)
#include "general_view_test.moc"
