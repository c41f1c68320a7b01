#include "tests/support/driver.h"

#include <QRegularExpression>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

// With positions, for the sanitizer cannot follow the fork that runs Graphviz.
const std::string slowAndQuick = qt(tasksModel(7))
                                     .replace("initial;", "at: 0, 0; initial;")
                                     .replace(QRegularExpression("location late.*"), "location late { at: 300, 0 }")
                                     .toStdString() +
                                 "query E<> run\nquery E<> run && time > 3\n";

} // namespace

/// `./dev races` runs this under ThreadSanitizer.
class ThreadTest : public QObject {
    Q_OBJECT

private slots:
    void workIsStartedAndCancelledAtAnyMoment()
    {
        Driver ui;
        ui.openText(slowAndQuick);
        for (const int milliseconds : {0, 1, 5, 30, 200}) {
            ui.keys("F5");
            QTest::qWait(milliseconds);
            ui.keys("F5");
            QTest::qWait(milliseconds);
            ui.press("cancel-button");
            QCOMPARE(ui.textOf("progress"), "Cancelled.");
        }
        ui.fill("new-query", "E<> true\n");
        ui.settle();
        QVERIFY(ui.rowsOf("queries").back().contains("Reachable"));
    }

    void aJobThatThrowsIsToldAndTheNextOneRuns()
    {
        EngineThread thread;
        QString told;
        thread.onFault([&](const Message& fault) { told = qt(fault.text()); });
        thread.run([](const std::stop_token&, const EngineThread::Post&) { throw std::runtime_error("odd"); });
        QTRY_VERIFY(told.contains("internal fault") && told.contains("odd"));
        thread.run([&](const std::stop_token&, const EngineThread::Post& post) { post([&] { told = "done"; }); });
        QTRY_COMPARE(told, "done");
    }

    void aSearchOnTwoCoresEndsOrIsCancelled()
    {
        const std::string query = "query A[] Counter(1).over imply Counter(1).n == Most\n";
        Budget budget;
        const ModelFile small = readModelFile(countersModel(12) + query);
        QCOMPARE(check(*small.model, small.queries[0].query.value(), {}, budget).verdict, Verdict::Satisfied);

        const ModelFile large = readModelFile(countersModel(500) + query);
        for (const std::uint64_t work : {200'000, 300'000, 500'000}) {
            Budget little = Budget().withinWork(work);
            QVERIFY(check(*large.model, large.queries[0].query.value(), {}, little).outOfBudget);
        }
    }

    void tabsAndWindowsCloseOnRunningWork()
    {
        for (const int milliseconds : {0, 5, 300}) {
            Driver ui;
            for (const char* name : {"first.dtn", "second.dtn"}) {
                ui.window().tabs().open(ui.write(name, slowAndQuick));
                ui.keys("F5");
                QTest::qWait(milliseconds);
            }
            ui.keys("Ctrl+W");
            QCOMPARE(ui.window().tabs().count(), 1);
        }
    }

    void resultsArriveWhileTheModelChanges()
    {
        Driver ui;
        ui.openExample("async-read");
        const QStringList verdicts = ui.rowsOf("queries");
        for (int turn = 0; turn < 5; ++turn) {
            ui.fill("new-query", "E<> post\n");
            ui.keys("F5");
            QTest::qWait(turn * 3);
            ui.click(ui.at("error"));
            ui.keys("Del F5 Ctrl+Z Ctrl+Z");
        }
        ui.keys("F5");
        ui.settle();
        QCOMPARE(ui.rowsOf("queries").size(), verdicts.size());
        QVERIFY(ui.rowsOf("queries").at(0).contains("Violated"));
    }
};

SLOTWISE_WINDOW_TEST(ThreadTest)
#include "thread_test.moc"
