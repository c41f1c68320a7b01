#include "engine/base/files.h"
#include "engine/syntax/dtn/rewrite.h"
#include "tests/support/models.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

/// Statement 2 is the body's first.
QString rewritten(const std::string& body, const std::function<void(Rewrite&)>& change)
{
    const ModelFile file = readModelFile(withHeader(body));
    Rewrite rewrite(file.source);
    change(rewrite);
    return qt(rewrite.result().substr(withHeader("").size()));
}

} // namespace

class RewriteTest : public QObject {
    Q_OBJECT

private slots:
    void changesAttributesAndKeepsComments()
    {
        QCOMPARE(rewritten("location a # first\n", [](Rewrite& r) { r.setAttribute(2, "at", "1, 2"); }),
                 "location a { at: 1, 2 } # first\n");
        QCOMPARE(rewritten("location a {initial} # first\n", [](Rewrite& r) { r.setFlag(2, "initial", false); }),
                 "location a # first\n");
        QCOMPARE(rewritten("location a {\n  at: 0, 0 # here\n}\n",
                           [](Rewrite& r) {
                               r.setAttribute(2, "at", "1, 2");
                               r.setFlag(2, "initial", true);
                           }),
                 "location a {\n  at: 1, 2\n    initial # here\n}\n");
    }

    void anUnchangedValueKeepsItsSpelling()
    {
        QCOMPARE(rewritten("LOCATION  a {AT:1, 2;}", [](Rewrite& r) { r.setAttribute(2, "at", "1, 2"); }),
                 "LOCATION  a {AT:1, 2;}");
    }

    void addsStatementsWithTheirSort()
    {
        const std::string observer = "observer o\nlocation x { initial }\nend\n";
        QCOMPARE(rewritten("location a\n" + observer + "query E<> a",
                           [](Rewrite& r) {
                               r.add(Keyword::Query, "E<> b");
                               r.add(Keyword::Edge, "a -> b");
                               r.add(Keyword::Location, "b");
                               r.add(Keyword::Clocks, "c");
                           }),
                 qt("clocks c\nlocation a\nlocation b\n\nedge a -> b\n" + observer + "query E<> a\nquery E<> b\n"));
    }

    void anyTextSurvivesAsAValue()
    {
        const std::string nasty = "a \"b\" } # ; \\n \\\n{ σ";
        const QString body = rewritten("location a { initial }\nlocation b\n", [&](Rewrite& r) {
            r.setAttribute(2, "note", quotedValue(nasty));
            r.setAttribute(2, "invariant", expressionValue("c ≤ } # 1"));
        });
        const ModelFile file = readModelFile(withHeader(body.toStdString()));
        QCOMPARE(qt(file.source.attributeText(2, "note")), qt(nasty));
        QCOMPARE(qt(file.source.attributeText(2, "invariant")), "c <= } # 1");
        QCOMPARE(file.model->locations.size(), 2U);
    }

    void renamesEveryUseAndNothingElse()
    {
        const auto text = [](const char* location, const char* clock, const char* constant, const char* label) {
            return withHeader(
                QString(
                    "clocks %2\nconst %3 = 1\nconst M = %3 + 1\nlocation %1 { initial; invariant: %2 <= %3 } # a "
                    "N\n"
                    "edge %1 -> %1 { label: %4; guard: %2 > %3 && oops; reset: %2; needs: gone || %1 }\n"
                    "observer o\nclocks a\nlocation a { initial }\nedge a -> a { on: P1.%4; guard: a < %3 }\nend\n"
                    "query E<> oops && %1 && count(%1) > %3 && fired(%4) && P1.%1 && P1.%2 > 1 && o.a && o.a > 1\n")
                    .arg(location, clock, constant, label)
                    .toStdString());
        };
        const std::string before = text("a", "a", "N", "a");
        QCOMPARE(qt(renamed(before, SymbolKind::Location, "a", "σ")), qt(text("σ", "a", "N", "a")));
        QCOMPARE(qt(renamed(before, SymbolKind::Clock, "a", "σ")), qt(text("a", "σ", "N", "a")));
        QCOMPARE(qt(renamed(before, SymbolKind::Constant, "N", "σ")), qt(text("a", "a", "σ", "a")));
        QCOMPARE(qt(renamed(before, SymbolKind::Label, "a", "σ")), qt(text("a", "a", "N", "σ")));
        QVERIFY_THROWS_EXCEPTION(Error, renamed(before, SymbolKind::Clock, "a", "M"));
        QVERIFY_THROWS_EXCEPTION(Error, renamed(before, SymbolKind::Location, "a", "two words"));
    }

    void writesFilesWholeOrNotAtAll()
    {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("é x").toStdString();
        writeFileAtomically(path, "old");
        writeFileAtomically(path, "new");
        QCOMPARE(qt(readFile(path)), "new");
        QVERIFY_THROWS_EXCEPTION(Error, writeFileAtomically(path + "/below", "text"));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
    }
};

QTEST_APPLESS_MAIN(RewriteTest)
#include "rewrite_test.moc"
