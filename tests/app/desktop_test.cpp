#include "tests/support/driver.h"
#include "widgets/support/theme.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAccessible>
#include <QDir>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QSplitter>
#include <QTest>
#include <QWindow>
#include <QXmlStreamReader>

#include <sys/resource.h>

#include <csignal>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

const std::string tiny = withHeader("location a { initial; at: 0, 0 }\nlocation b { at: 200, 0 }\n");

void scribble(Driver& ui)
{
    ui.doubleClick(ui.at({100, 100}));
    ui.type("fresh\n");
}

/// The test program, run as a user's session that is about to be killed.
int workUntilKilled(const QString& path)
{
    Driver ui;
    ui.window().start({path});
    scribble(ui);
    return QApplication::exec();
}

QStringList textsInSvg(const QString& path)
{
    QXmlStreamReader reader(QByteArray::fromStdString(readBytes(path)));
    QStringList texts;
    while (!reader.atEnd())
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
            texts << reader.readElementText();
    return reader.hasError() ? QStringList{reader.errorString()} : texts;
}

} // namespace

class DesktopTest : public QObject {
    Q_OBJECT

private slots:
    void opensWhatWasOpenLastTime()
    {
        const QTemporaryDir folder;
        writeBytes(folder.filePath("kept.dtn"), tiny);
        {
            Driver ui;
            ui.window().start({folder.filePath("kept.dtn"), ui.write("gone.dtn", tiny), ":/examples/star.dtn"});
            ui.window().tabs().open(sourcePath("tests/inputs/import/turnstile.xml"), Reading::Copies);
            ui.window().tabs().setCurrentIndex(0);
            ui.keys("Ctrl+Q");
        }
        Driver ui(true);
        ui.window().start({});
        QCOMPARE(ui.window().tabs().count(), 3);
        QVERIFY(ui.window().tabs().at(1).document().model().isInThePapersClass());
        QCOMPARE(ui.window().windowHandle()->title(), "kept.dtn — Slotwise");
        QVERIFY(!ui.shows("window-banner"));
    }

    void firstOpensOnTheStartPage()
    {
        Driver ui;
        ui.window().start({});
        QVERIFY(ui.shows("welcome-new") && ui.shows("welcome-tutorial"));
        ui.press("welcome-example");
        QCOMPARE(ui.workspace().file().name(), "trickle.dtn");
        ui.keys("Alt+F E Return");
        QCOMPARE(ui.window().tabs().count(), 2);
        QVERIFY(ui.window()
                    .findChild<QMenu*>("examples")
                    ->actions()
                    .at(0)
                    ->text()
                    .contains("three processes reach error"));
    }

    void verifiesThePublishedModels()
    {
        Driver ui;
        ui.keys("Alt+A W");
        ui.openExample("star");
        QCOMPARE(ui.rowsOf("queries").at(0), "E<> final. Not verified. Press Verify (F5).");
        ui.press("verify-button");
        ui.settle();
        QVERIFY(ui.rowsOf("queries").at(0).startsWith(
            "E<> final. Reachable. 9 processes, at time 10. It cannot happen earlier."));
        QVERIFY(ui.textOf("chart-legend").contains("Exact") && !ui.shows("timelock-status"));
        ui.openExample("gossip");
        ui.keys("F5");
        ui.settle();
        QCOMPARE(ui.chart().content().rows.at(3).bars.at(0).from, 6);
    }

    void staysLiveWhileVerifyingAndCancels()
    {
        Driver ui;
        ui.openText(tasksModel(7));
        QVERIFY(
            ui.rowsOf("queries").at(0).endsWith("Unknown. Too large to answer while you edit. Press Verify (F5)."));
        ui.keys("F5");
        QTRY_VERIFY(ui.textOf("progress").startsWith("At time"));
        ui.drag({ui.at("late"), ui.at("late") + QPoint(0, 80)});
        QVERIFY(ui.workspace().file().modified() && ui.shows("spinner"));
        ui.press("cancel-button");
        QCOMPARE(ui.textOf("progress"), "Cancelled.");

        // The thread is free again, or this would never be answered.
        ui.fill("new-query", "E<> run\n");
        ui.settle();
        QVERIFY(ui.rowsOf("queries").at(1).contains("Reachable"));
        ui.keys("F5");
        Driver::onQuestion(QMessageBox::Discard);
        ui.keys("Ctrl+W");
        QCOMPARE(ui.window().tabs().count(), 0);
    }

    void closesWhileGraphvizWorks()
    {
        Driver ui;
        ui.window().tabs().open(ui.write("large.dtn", relayModel(2000)));
        QVERIFY(ui.drawing().layingOut());
        const pid_t worker = QByteArray::fromStdString(readBytes("/proc/thread-self/children")).trimmed().toInt();
        ui.keys("Ctrl+W");
        QCOMPARE(ui.window().tabs().count(), 0);
        QVERIFY(worker > 0 && kill(worker, 0) != 0);
    }

    void savesOpensAndRemembersFiles()
    {
        Driver ui;
        ui.keys("Ctrl+N");
        scribble(ui);
        QCOMPARE(ui.window().windowHandle()->title(), "untitled.dtn* — Slotwise");
        Driver::onFileDialog(ui.pathOf("mon modèle [*] & co"));
        ui.keys("Ctrl+S");
        QCOMPARE(ui.window().windowHandle()->title(), "mon modèle [*] & co.dtn — Slotwise");
        const QString saved = ui.text();
        ui.keys("Ctrl+W Alt+F R Return");
        QCOMPARE(ui.text(), saved);

        Driver::onFileDialog(ui.write("other.dtn", tiny));
        ui.keys("Ctrl+O");
        QCOMPARE(ui.text(), qt(tiny));
        ui.keys("Ctrl+Tab");
        QCOMPARE(ui.text(), saved);
    }

    void takesDroppedFiles()
    {
        Driver ui;
        QMimeData files;
        files.setUrls(
            {QUrl::fromLocalFile(ui.write("one.dtn", tiny)), QUrl::fromLocalFile(ui.write("two.dtn", tiny))});
        for (int twice = 0; twice < 2; ++twice) {
            QDragEnterEvent enter({300, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
            QDropEvent drop({300, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
            QApplication::sendEvent(ui.window().windowHandle(), &enter);
            QApplication::sendEvent(ui.window().windowHandle(), &drop);
        }
        QCOMPARE(ui.window().tabs().count(), 2);
    }

    void badInputLeavesTheOpenDocumentAlone()
    {
        Driver ui;
        ui.openText(tiny);
        const QString later = ui.write("later.dtn", "slotwise 7\n");
        Driver::onFileDialog(later);
        ui.keys("Ctrl+O");
        QCOMPARE(ui.textOf("window-banner"),
                 later + ":1:10: The file has format version '7', and this Slotwise reads versions up to 2.");
        QCOMPARE(ui.window().tabs().count(), 1);

        ui.openText(tiny + "edge a -> é\n", "faulty.dtn");
        QVERIFY(ui.textOf("document-banner").startsWith(ui.pathOf("faulty.dtn") + ":5:11: Unknown location 'é'."));
        QCOMPARE(qt(ui.window().tabs().at(0).document().text()), qt(tiny));
    }

    void asksBeforeLosingWork()
    {
        Driver ui;
        ui.openText(tiny);
        scribble(ui);
        Driver::onQuestion(QMessageBox::Cancel);
        ui.keys("Ctrl+Q");
        QVERIFY(ui.window().isVisible());
        ui.fill("location-name", "unfinished"); // still in its field
        Driver::onQuestion(QMessageBox::Save);
        ui.keys("Ctrl+W");
        QVERIFY(qt(readBytes(ui.pathOf("model.dtn"))).contains("location unfinished"));
    }

    void aQueryThatIsStillBeingTypedIsSaved()
    {
        Driver ui;
        ui.openText(tiny + "query E<> a\n");
        ui.doubleClick(ui.atRow("queries", 0));
        ui.type("E<> b");
        ui.keys("Ctrl+S");
        ui.fill("new-query", "A[] a");
        ui.keys("Ctrl+S");
        QCOMPARE(qt(readBytes(ui.pathOf("model.dtn"))), qt(tiny + "query E<> b\nquery A[] a\n"));

        ui.fill("new-query", "A[] !b\n");
        ui.keys("Ctrl+Z");
        QVERIFY(!ui.workspace().file().modified());
        ui.doubleClick(ui.atRow("queries", 0));
        ui.keys("Backspace Return");
        QCOMPARE(ui.text(), qt(tiny + "query A[] a\n"));
    }

    void savingOverAChangeOnDiskIsAskedFirst()
    {
        Driver ui;
        ui.openText(tiny);
        scribble(ui);
        ui.write("model.dtn", tiny + "# theirs\n");
        Driver::onQuestion(QMessageBox::Cancel);
        ui.keys("Ctrl+S");
        QVERIFY(readBytes(ui.pathOf("model.dtn")).ends_with("# theirs\n"));
        QTRY_VERIFY(ui.shows("keep-mine"));
        ui.press("keep-mine");
        ui.keys("Ctrl+S");
        QCOMPARE(qt(readBytes(ui.pathOf("model.dtn"))), ui.text());
    }

    void aFailedSaveKeepsTheOldFileWhole()
    {
        Driver ui;
        ui.openText(tiny);
        scribble(ui);
        // As on a full disk: writing stops part of the way.
        rlimit limit{};
        getrlimit(RLIMIT_FSIZE, &limit);
        const rlimit tight{40, limit.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        ui.keys("Ctrl+S");
        setrlimit(RLIMIT_FSIZE, &limit);
        QVERIFY(ui.textOf("document-banner").contains("was not saved"));
        QVERIFY(ui.workspace().file().modified());
        QCOMPARE(qt(readBytes(ui.pathOf("model.dtn"))), qt(tiny));
        QCOMPARE(QDir(ui.pathOf("")).entryList(QDir::Files), QStringList{"model.dtn"});
    }

    void noticesAChangeOnDisk()
    {
        Driver ui;
        ui.openText(tiny);
        ui.write("model.dtn", tiny + "edge a -> b\n");
        QTRY_COMPARE(ui.diagram().links.size(), 1U);
        QVERIFY(!ui.workspace().file().modified());

        scribble(ui);
        ui.write("model.dtn", tiny);
        QTRY_VERIFY(ui.shows("reload"));
        QVERIFY(ui.text().contains("fresh"));
        ui.press("reload");
        QCOMPARE(ui.text(), qt(tiny));
        QFile::remove(ui.pathOf("model.dtn"));
        QTRY_VERIFY(ui.workspace().file().modified());
    }

    void recoversAfterAKill()
    {
        Driver ui;
        const QString path = ui.write("model.dtn", tiny);
        QProcess victim;
        victim.start(QCoreApplication::applicationFilePath(), {"--victim", path});
        const auto copied = [] {
            const QFileInfoList copies = QDir(Autosave::folder()).entryInfoList({"*.json"});
            return copies.size() == 1 && readBytes(copies[0].filePath()).find("fresh") != std::string::npos;
        };
        QTRY_VERIFY_WITH_TIMEOUT(copied(), 60'000);
        QVERIFY(Autosave::leftovers().empty()); // its owner lives
        victim.kill();
        victim.waitForFinished();

        ui.window().start({});
        QCOMPARE(ui.textOf("recovery-banner"), "Slotwise ended with unsaved changes in model.dtn.");
        Driver::onDialog([](QWidget& question) { QTest::keyClick(&question, Qt::Key_Return); });
        ui.press("discard");
        QVERIFY(copied() && ui.find("discard").x() < ui.find("recover").x());
        ui.press("recover");
        QVERIFY(ui.text().contains("location fresh") && ui.workspace().file().modified());
        QCOMPARE(ui.workspace().file().path(), path);
        QVERIFY(copied());
        ui.keys("Ctrl+S");
        QVERIFY(QDir(Autosave::folder()).isEmpty());
    }

    void remembersItsLooksAndLayout()
    {
        QList<int> sizes;
        {
            Driver ui;
            ui.window().resize(780, 590); // within the small screen that a test has
            ui.openText(tiny);
            ui.keys("Alt+V A D Ctrl+T");
            QCOMPARE(ui.drawing().grab().toImage().pixelColor(2, 2), Theme::of(QApplication::palette()).paper);
            QVERIFY(Theme::of(ui.chart().palette()).dark);
            const auto& splitter = ui.find<QSplitter>("centre");
            const QPoint handle = ui.inWindow(*splitter.handle(1), splitter.handle(1)->rect().center());
            const int before = splitter.sizes().at(1);
            ui.drag({handle, handle - QPoint(0, 40)});
            sizes = splitter.sizes();
            QCOMPARE(sizes.at(1), before + 40);
            ui.keys("Ctrl+Q");
        }
        Driver ui(true);
        ui.openText(tiny);
        QVERIFY(ui.shows("text-view") && ui.window().findChild<QAction*>("dark")->isChecked());
        QVERIFY(std::abs(ui.find<QSplitter>("centre").sizes().at(1) - sizes.at(1)) < 30);
    }

    void everyControlHasANameAndIsReachedByTab()
    {
        Driver ui;
        ui.openExample("async-read");
        ui.keys("PgUp");
        for (const char* mode : {"Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5"}) {
            ui.keys(mode);
            ui.settle();
            QSet<QWidget*> reached;

            for (int i = 0; i < 40; ++i) {
                ui.keys("Tab");
                reached << QApplication::focusWidget();
            }
            for (QWidget* widget : ui.workspace().findChildren<QWidget*>()) {
                if (!widget->isVisible() || !widget->isEnabled() || !(widget->focusPolicy() & Qt::TabFocus) ||
                    widget->focusProxy())
                    continue;
                const QByteArray which = widget->metaObject()->className() + (' ' + widget->objectName().toUtf8());
                QVERIFY2(reached.contains(widget), which);
                QVERIFY2(!QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(), which);
            }
        }
    }

    void exportsKeepTextAsText()
    {
        Driver ui;
        ui.openText(withHeader(
            "clocks c\nlocation σ_0 { initial; invariant: c < 2; at: 0, 0 }\nedge σ_0 -> σ_0 { reset: c }\n"
            "note \"<a> & \\\"b\\\" \\\\x{%}\" { at: 0, 100 }"));
        const auto exportAs = [&](const char* keys, const QString& name) {
            Driver::onFileDialog(ui.pathOf(name));
            ui.keys(keys);
            return qt(readBytes(ui.pathOf(name)));
        };
        exportAs("Ctrl+Shift+E", "drawing.svg");
        QVERIFY(textsInSvg(ui.pathOf("drawing.svg")).contains("<a> & \"b\" \\x{%}"));
        QVERIFY(exportAs("Ctrl+Shift+E", "drawing.tex")
                    .contains("{\\ensuremath{<}a\\ensuremath{>} \\& ''b'' \\textbackslash{}x\\{\\%\\}}"));
        QVERIFY(exportAs("Ctrl+Shift+E", "drawing.dot").contains("label=\"<a> &amp; \\\"b\\\" \\\\x{%}\""));

        for (const auto& [keys, name] :
             {std::pair("Ctrl+Shift+E", "drawing"), {"Alt+F H", "chart"}, {"Ctrl+Shift+E", "summary"}}) {
            ui.keys(qstrcmp(name, "summary") == 0 ? "Ctrl+3" : "Ctrl+1");
            ui.settle();
            QVERIFY(exportAs(keys, name + QString(".pdf")).startsWith("%PDF"));
            exportAs(keys, name + QString("2.svg"));
            QVERIFY(textsInSvg(ui.pathOf(name + QString("2.svg"))).contains("σ_0"));
            exportAs(keys, name + QString(".png"));
            const QImage image(ui.pathOf(name + QString(".png")));
            QVERIFY(image.width() > 200 && !image.allGray());
        }
    }
};

int main(int argc, char** argv)
{
    return runWithApplication(argc, argv, [&] {
        if (argc == 3 && qstrcmp(argv[1], "--victim") == 0)
            return workUntilKilled(QFile::decodeName(argv[2]));
        DesktopTest test;
        return QTest::qExec(&test, argc, argv);
    });
}

#include "desktop_test.moc"
