#include "engine/base/assertion.h"
#include "engine/base/budget.h"
#include "engine/base/files.h"
#include "engine/syntax/dtn/encoding.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/models.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;
namespace fs = std::filesystem;

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void writingMindsModesLinksAndLongNames()
    {
        const QTemporaryDir scratch;
        const fs::path folder = scratch.path().toStdString();
        writeFileAtomically(folder / "kept", "old");
        fs::permissions(folder / "kept", fs::perms::owner_read);
        fs::create_symlink("kept", folder / "to-kept");
        QVERIFY_THROWS_EXCEPTION(Error, writeFileAtomically(folder / "kept", "new"));
        QVERIFY_THROWS_EXCEPTION(Error, writeFileAtomically(folder / "to-kept", "new"));
        QCOMPARE(readFile(folder / "kept"), "old");

        fs::create_symlink("missing", folder / "dangling");
        fs::create_symlink("dangling", folder / "chain");
        writeFileAtomically(folder / "chain", "made");
        QVERIFY(fs::is_symlink(folder / "chain") && fs::is_symlink(folder / "dangling"));
        QCOMPARE(readFile(folder / "missing"), "made");
        fs::create_symlink("loop", folder / "loop");
        QVERIFY_THROWS_EXCEPTION(Error, writeFileAtomically(folder / "loop", "new"));

        writeFileAtomically(folder / std::string(255, 'n'), "long");
        QCOMPARE(readFile(folder / std::string(255, 'n')), "long");
    }

    void slipsAreNamed_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* line, const char* expected) {
            QTest::addRow("%s", line) << line << expected;
        };
        row("edge a -> a { guard: c >= 1, reset: c }", "28 Attributes are parted by ';', not by a comma.");
        row("edge a -> a { reset: c, label: go }", "23 Attributes are parted by ';', not by a comma.");
        row("location b { initial, at: 0, 0 }", "21 Attributes are parted by ';', not by a comma.");
        row("edge a -> a { guard: c => 1 }", "24 Write '>=', not '=>'.");
        row("edge a -> a { guard: c =< 1 }", "24 Write '<=', not '=<'.");
        row("edge a -> a { guard: c > 1 & c < 2 }", "28 Write '&&', not '&'.");
        row("query E<> P(1).a", "11 Write 'P1.a', not 'P(1).a'. Processes count from 1.");
        row("query E<> time <> 1", "16 Write '!=', not '<>'.");
    }

    void slipsAreNamed()
    {
        QFETCH(QString, line);
        QFETCH(QString, expected);
        const ModelFile file = readModelFile(withHeader("clocks c\nlocation a { initial }\n" + line.toStdString()));
        const Problem& problem = file.problems.at(0);
        QCOMPARE(qt(std::to_string(positionOf(file.source.text, problem.span.begin).column) + " " +
                    problem.message.text()),
                 expected);
    }

    void emptyFilesAndGuessedEncodingsAreNamed()
    {
        QCOMPARE(readModelFile(" \n").problems.at(0).message.text(), "The file is empty.");
        QCOMPARE(readModelFile("# soon\n").problems.at(0).message.text(), "The file is empty but for comments.");
        const Message fault = Message::verbatim("Fault.");
        QVERIFY(qt(withAssumedEncoding(fault, "location \xD7\xB4\xCC\xAC\xBF\xD5").text())
                    .contains("read as Windows-1252"));
        QCOMPARE(withAssumedEncoding(fault, "location σ").text(), "Fault.");
    }

    void aFailedAssertionIsAnInternalFaultInEveryBuild()
    {
        const std::vector<int> none;
        const std::optional<Message> fault = faultIn([&] { ASSERT(!none.empty()); });
        QVERIFY(fault && qt(fault->text()).contains(QRegularExpression(R"(files_test.cpp:\d+: !none.empty\(\)$)")));
        QVERIFY(!faultIn([&] { ASSERT(none.empty()); }));
    }

    void theBuildRefusesAnIncludeThatRunsUpward()
    {
        const auto accepts = [](const char* folder, const std::string& include) {
            const QTemporaryDir engine;
            const fs::path path = fs::path(engine.path().toStdString()) / folder;
            fs::create_directories(path);
            writeFileAtomically(path / "file.cpp", "#include " + include + "\n");
            QProcess cmake;
            cmake.start(SLOTWISE_CMAKE, {"-DENGINE=" + engine.path(), "-P", sourcePath("engine/floors.cmake")});
            return cmake.waitForFinished() && cmake.exitCode() == 0;
        };
        QVERIFY(accepts("checkers/witness", "\"engine/model/time/slot.h\""));
        QVERIFY(!accepts("checkers/witness", "\"engine/search/trace/outcome.h\""));
        QVERIFY(!accepts("checkers/witness", "<engine/search/dbm/zone.h>"));
        QVERIFY(!accepts("search/regions", "\"engine/search/zones/window.h\""));
        QVERIFY(!accepts("base", "\"../model/model.h\""));
        QVERIFY(!accepts("attic", "<vector>"));
    }
};

QTEST_GUILESS_MAIN(FilesTest)
#include "files_test.moc"
