#include "tests/support/driver.h"
#include "widgets/support/text.h"

#include <QAction>
#include <QDialog>
#include <QDir>
#include <QListWidget>
#include <QProcess>
#include <QRegularExpression>
#include <QTest>
#include <QTextBrowser>
#include <QTranslator>
#include <QXmlStreamReader>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

QStringList placeholdersOf(const QString& text)
{
    static const QRegularExpression placeholder("%L?[1-9]");
    QStringList found;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(text))
        found << match.captured();
    found.sort();
    found.removeDuplicates();
    return found;
}

/// The strings of a Linguist file that are unfinished, lose an argument, or change a shortcut.
QStringList faultyStrings(const QString& path)
{
    static const QRegularExpression shortcut(R"(^(Ctrl|Shift|Alt)\+\S+$)");
    QXmlStreamReader reader(QByteArray::fromStdString(readBytes(path)));
    QStringList faulty;
    QString source;
    bool isPlural = false;
    while (!reader.atEnd()) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (reader.name() == u"message")
            isPlural = reader.attributes().hasAttribute("numerus");
        else if (reader.name() == u"source")
            source = reader.readElementText();
        else if (reader.attributes().value("type") == u"unfinished")
            faulty << source;
        else if (reader.name() == (isPlural ? u"numerusform" : u"translation"))
            if (const QString text = reader.readElementText(); text.isEmpty() ||
                                                               placeholdersOf(text) != placeholdersOf(source) ||
                                                               (source.contains(shortcut) && text != source))
                faulty << source + " -> " + text;
    }
    return reader.hasError() || source.isEmpty() ? QStringList{"unreadable"} : faulty;
}

} // namespace

/// Other languages, other tools' files, and the manual.
class ForeignTest : public QObject {
    Q_OBJECT

private slots:
    void everyStringIsTranslated()
    {
        const QTemporaryDir folder;
        const QStringList sources{"-silent",
                                  "-no-obsolete",
                                  "-I",
                                  sourcePath("."),
                                  sourcePath("app/main.cpp"),
                                  sourcePath("app/window"),
                                  sourcePath("engine"),
                                  sourcePath("widgets")};
        for (const QString language : {"en", "de", "fr"}) {
            const QString copy = folder.filePath(language + ".ts");
            QVERIFY(QFile::copy(sourcePath("translations/slotwise_" + language + ".ts"), copy));
            QProcess lupdate;
            lupdate.start(SLOTWISE_LUPDATE, sources + QStringList(language == "en" ? 1 : 0, "-pluralonly") +
                                                QStringList{"-ts", copy});
            QVERIFY(lupdate.waitForFinished(120'000) && lupdate.exitCode() == 0);
            QCOMPARE(faultyStrings(copy).join('\n'), "");
        }
    }

    void theWindowSpeaksGermanAndItsFilesDoNot()
    {
        QTranslator german;
        QVERIFY(german.load(":/translations/slotwise_de.qm"));
        QApplication::installTranslator(&german);
        QLocale::setDefault(QLocale::German);
        const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
        Driver ui;
        ui.openText(withHeader("clocks c\nlocation a { initial; at: 0.5, 0 }\nlocation b { at: 200, 0 }\nedge a -> "
                               "b { guard: c > 1000 }\nquery E<> b\n"),
                    "große Übung.dtn");
        QVERIFY2(ui.rowsOf("queries").at(0).contains("1 Prozess"), qPrintable(ui.rowsOf("queries").at(0)));
        QVERIFY(kindName(NetworkKind::Petri).contains("netz", Qt::CaseInsensitive));
        ui.click(ui.at("b"));
        ui.keys("Right Right Ctrl+S");
        const ModelFile saved = readModelFile(readBytes(ui.pathOf("große Übung.dtn")));
        QVERIFY(saved.problems.empty() && saved.locations[1].at.value().x > 200);
        QCOMPARE(saved.locations[0].at.value().x, 0.5);
    }

    void theManualOpensAndFollowsItsLinks()
    {
        Driver ui;
        ui.keys("F1");
        const auto* manual = ui.window().findChild<QDialog*>("manual-window");
        QVERIFY(manual && manual->isVisible());
        auto* page = manual->findChild<QTextBrowser*>();
        const auto* contents = manual->findChild<QListWidget*>();
        QCOMPARE(contents->count(), QDir(sourcePath("docs")).entryList({"*.md"}).size());
        for (int row = 0; row < contents->count(); ++row) {
            QTest::mouseClick(contents->viewport(), Qt::LeftButton, {},
                              contents->visualItemRect(contents->item(row)).center());
            QVERIFY(page->toPlainText().startsWith(contents->item(row)->text()) &&
                    page->toPlainText().size() > 1000);
        }
        emit page->anchorClicked(QUrl("cli.md#summaries"));
        QCOMPARE(contents->currentItem()->text(), "Command line");
    }
};

SLOTWISE_WINDOW_TEST(ForeignTest)
#include "foreign_test.moc"
