#include "engine/base/files.h"
#include "tests/support/models.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

QString contentsOf(const QString& path)
{
    return qt(readFile(path.toStdString()));
}

QStringList pages()
{
    QStringList paths{sourcePath("README.md")};
    for (const QFileInfo& page : QDir(sourcePath("docs")).entryInfoList({"*.md"}))
        paths << page.filePath();
    return paths;
}

/// The first group of each match.
QStringList matches(const QString& text, const QString& pattern)
{
    QStringList found;
    const QRegularExpression expression(pattern, QRegularExpression::MultilineOption |
                                                     QRegularExpression::DotMatchesEverythingOption);
    for (const QRegularExpressionMatch& match : expression.globalMatch(text))
        found << match.captured(1);
    return found;
}

QStringList blocks(const QString& language)
{
    QStringList found;
    for (const QString& page : pages())
        found << matches(contentsOf(page), "^```" + language + "\n(.*?)^```");
    return found;
}

/// Of both streams, as a terminal shows them.
QString outputOf(const QString& command, const QString& folder)
{
    QProcess shell;
    shell.setWorkingDirectory(folder);
    shell.setProcessChannelMode(QProcess::MergedChannels);
    shell.start("env", {"PATH=" + QCoreApplication::applicationDirPath() + ":" + qEnvironmentVariable("PATH"), "sh",
                        "-c", QString(command).remove("build/bin/")});
    shell.waitForFinished();
    return shell.readAll();
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

private slots:
    void itsModelsSatisfyTheirQueries()
    {
        QVERIFY(blocks("dtn").size() >= 5);
        for (const QString& text : blocks("dtn")) {
            const ModelFile file = readModelFile(text.toStdString());
            QVERIFY2(file.problems.empty() && !file.queries.empty(), qPrintable(text));
            for (const FileQuery& entry : file.queries)
                QCOMPARE(answer(*file.model, entry.query.value().text).verdict, Verdict::Satisfied);
        }
    }

    void itsCommandsPrintWhatItShows()
    {
        const QTemporaryDir folder;
        for (const char* part : {"resources", "tests"})
            QVERIFY(QFile::link(sourcePath(part), folder.filePath(part)));
        const QStringList sessions = matches(blocks("console").join(""), R"(^\$ (.*?)(?=^\$ |\z))");
        QVERIFY(sessions.size() >= 8);
        for (const QString& session : sessions) {
            const QString printed = outputOf(session.section('\n', 0, 0), folder.path());
            const QString shown = session.section('\n', 1);
            const QString start = shown.section(QRegularExpression(R"( *\.\.\.\n)"), 0, 0);
            QCOMPARE(start == shown ? printed : printed.left(start.size()), start);
        }
    }

    void itsLinksLeadSomewhere()
    {
        for (const QString& page : pages()) {
            for (const QString& link : matches(contentsOf(page), R"(\]\((?!https:)([^) ]+)\))")) {
                const QString path =
                    link.startsWith('#') ? page : QFileInfo(page).dir().filePath(link.section('#', 0, 0));
                QVERIFY2(QFile::exists(path), qPrintable(page + ": " + link));
                QStringList anchors{""};
                for (const QString& heading : matches(contentsOf(path), "^#+ ([^\n]*)"))
                    anchors << heading.toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-');
                QVERIFY2(anchors.contains(link.section('#', 1)), qPrintable(page + ": " + link));
            }
        }
    }

    void everyOptionIsInTheManualAndTheManPage()
    {
        const QString manual = contentsOf(sourcePath("docs/cli.md"));
        const QString manPage = contentsOf(sourcePath("resources/slotwise-cli.1")).remove('\\');
        for (const QString command : {"check", "occupancy", "layers", "summary", "replay", "certify", "convert"}) {
            const QStringList options =
                matches(outputOf("slotwise-cli " + command + " --help", "."), "(--[a-z-]+)");
            QVERIFY(options.contains("--json"));
            for (const QString& option : options)
                QVERIFY2(manual.contains(option) && manPage.contains(option), qPrintable(option));
        }
    }
};

QTEST_GUILESS_MAIN(ManualTest)
#include "manual_test.moc"
