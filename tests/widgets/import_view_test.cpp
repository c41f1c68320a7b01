#include "tests/support/driver.h"
#include "tests/support/imports.h"
#include "widgets/queries/query_delegate.h"
#include "widgets/support/text.h"

#include <QAction>
#include <QListView>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

void openFixture(Driver& ui, const QString& name)
{
    ui.window().tabs().open(sourcePath("tests/inputs/import/" + name));
    ui.settle();
}

bool says(const Driver& ui, int query, const QString& words)
{
    return ui.rowsOf("queries").at(query).contains(words);
}

} // namespace

class ImportViewTest : public QObject {
    Q_OBJECT

private slots:
    void theOtherReadingIsOfferedAndItsVerdictsSaySoAfterSaving()
    {
        Driver ui;
        openFixture(ui, "turnstile.xml");
        QVERIFY(says(ui, 0, "Reachable") && !says(ui, 0, "another question"));
        ui.press("open-as-copies");
        ui.settle();
        QVERIFY(ui.shows("list-notices"));
        Driver::onFileDialog(ui.pathOf("mine.dtn"));
        ui.keys("Ctrl+S Ctrl+W");
        QVERIFY(qt(readBytes(ui.pathOf("mine.dtn"))).contains("binary channel 'coin'"));
        ui.window().tabs().open(ui.pathOf("mine.dtn"));
        ui.settle();
        QVERIFY2(says(ui, 0, "another question"), qPrintable(ui.rowsOf("queries").at(0)));
        QVERIFY(!ui.shows("document-banner") && ui.textOf("import-changes").startsWith("The import made"));
        QVERIFY(ui.find<QListView>("queries")
                    .model()
                    ->index(0, 0)
                    .data(QueryDelegate::reportRole)
                    .value<QueryReport>()
                    .isQualified);
        ui.press("list-changes");
        QVERIFY(ui.find("list").property("plainText").toString().contains("binary channel 'coin'"));
    }

    void aRefusedImportOpensWithoutWhatIsUnsupported()
    {
        Driver ui;
        const QString text = qt(importFixture("kiln.tapn")).replace("urgent=\"false\"", "priority=\"2\"");
        ui.window().tabs().open(ui.write("kiln.xml", text.toStdString()));
        QCOMPARE(ui.window().tabs().count(), 0);
        ui.press("drop-unsupported");
        ui.settle();
        QVERIFY(ui.text().contains("arc oven -> unload -> ") && says(ui, 0, "another question"));

        Driver::onFileDialog(ui.pathOf("kiln.tapn"));
        ui.window().findChild<QAction*>("export-model")->trigger();
        QVERIFY(qt(readBytes(ui.pathOf("kiln.tapn"))).contains("\"(2,5]:1\""));
    }

    void aFileIsResizedByTheButtonAndByTheField()
    {
        Driver ui;
        openFixture(ui, "mutex.xml");
        const QString written = ui.text();
        QVERIFY(says(ui, 0, "Satisfied") && !says(ui, 0, "every number"));
        ui.press("every-size");
        ui.settle();
        QVERIFY2(says(ui, 0, "every number"), qPrintable(ui.rowsOf("queries").at(0)));
        ui.press("undo-resizing");
        QCOMPARE(ui.text(), written);

        ui.fill("network-size", "7\n");
        ui.settle();
        QVERIFY2(says(ui, 0, "Satisfied") && says(ui, 0, "7"), qPrintable(ui.rowsOf("queries").at(0)));
    }

    void savingNeverWritesOverTheOtherToolsFile()
    {
        Driver ui;
        const std::string original = importFixture("mutex.xml");
        const QString path = ui.write("mutex.xml", original);
        ui.window().tabs().open(path);
        ui.settle();
        QVERIFY(QFile::link(path, ui.pathOf("link.dtn")));
        for (const char* name : {"mutex.xml", "link.dtn", "other.XTA"}) {
            QVERIFY_THROWS_EXCEPTION(Error, ui.workspace().file().saveAs(ui.pathOf(name)));
            QCOMPARE(readBytes(path), original);
        }
        Driver::onFileDialog(ui.pathOf("new.xml"));
        ui.keys("Ctrl+S");
        QVERIFY(ui.textOf("document-banner").contains("ends in .dtn") && !QFile::exists(ui.pathOf("new.xml")));
    }

    void theFileJudgesTheAnswersOfItsResizedModel()
    {
        Driver ui;
        ui.write("last.q", "A[] not P(N-1).alone\n");
        ui.window().tabs().open(ui.write("last.xta", faultText("last-process.xta")));
        ui.settle();
        ui.press("every-size");
        ui.keys("F5");
        ui.settle();
        QVERIFY2(says(ui, 0, "Unknown") && says(ui, 0, "with N = 1"), qPrintable(ui.rowsOf("queries").at(0)));

        ui.window().tabs().open(ui.write("peer.xta", faultText("named-peer.xta")));
        ui.settle();
        const QString written = ui.text();
        ui.press("every-size");
        QVERIFY(ui.textOf("document-banner").contains("would not do what the file does") && ui.shows("show-place"));
        QCOMPARE(ui.text(), written);
    }

    void theWayToAnOverflowIsReplayed()
    {
        Driver ui;
        ui.write("range.q", "A[] (sum(i:id_t) P(i).b) <= 10\n");
        ui.window().tabs().open(ui.write("range.xta", faultText("range.xta")));
        ui.settle();
        ui.press("every-size");
        ui.keys("F5");
        ui.settle();
        QVERIFY2(says(ui, 0, "Satisfied") && says(ui, 0, "[0,10]"), qPrintable(ui.rowsOf("queries").at(0)));
        ui.click(ui.atRow("queries", 0));
        ui.keys("Return");
        QCOMPARE(ui.workspace().modeId(), ModeId::Replay);
        QVERIFY(qt(ui.workspace().computationInView().value()).contains("\"processes\": 11"));
    }

    void whereIdsMatterAnotherValueOfTheSizeIsOffered()
    {
        Driver ui;
        openFixture(ui, "ring.xta");
        QCOMPARE(ui.rowsOf("queries").size(), 2); // from the .q beside it
        ui.press("every-size");
        QVERIFY(ui.shows("show-place"));
        Driver::onDialog([](QWidget& dialog) {
            QTest::keyClicks(dialog.focusWidget(), "5");
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
        });
        ui.press("other-size");
        ui.settle();
        QVERIFY(ui.document().model().instanceNamed("Station(4)"));
        QVERIFY(says(ui, 0, "Satisfied"));
    }

    void aMarkingAnInhibitorAndUrgencyAreEdited()
    {
        Driver ui;
        ui.openText(withHeader(R"(clocks age
place p { initial; at: 0, 0 }
place stop { at: 200, 200 }
place q { at: 400, 0 }
transition t { at: 200, 0 }
arc p -> t
arc t -> q
arc stop -> t
query E<> count(q) >= 2
query E<> p && time > 0
)",
                               "petri"));
        ui.click(ui.atEdge(2));
        ui.press("inhibitor");
        ui.settle();
        QVERIFY(ui.text().startsWith("slotwise 2") && says(ui, 0, "Reachable"));

        ui.click(ui.at("p"));
        ui.press("initial");
        ui.fill("location-tokens", "1\n");
        ui.settle();
        QVERIFY(says(ui, 0, "Unreachable") && says(ui, 1, "Reachable"));

        ui.click(ui.at("t"));
        ui.press("urgent");
        ui.settle();
        QVERIFY2(says(ui, 1, "Unreachable"), qPrintable(ui.text()));
    }
};

SLOTWISE_WINDOW_TEST(ImportViewTest)
#include "import_view_test.moc"
