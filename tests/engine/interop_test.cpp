#include "engine/base/files.h"
#include "engine/interop/export.h"
#include "tests/fuzz/readers.h"
#include "tests/support/imports.h"
#include "tests/support/models.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>
#include <QXmlStreamReader>

#include <memory>
#include <random>
#include <span>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

QString earliestOf(const Model& model, const std::string& location)
{
    return qt(answer(model, "E<> " + location).onEarliest().text());
}

Conversion uppaalOf(const Exhibit& exhibit, std::uint32_t processes)
{
    return networkFor(PeerTool::Uppaal, exhibit, {processes});
}

QStringList textsOf(const std::string& xml, const QString& element)
{
    QXmlStreamReader reader(QByteArray::fromStdString(xml));
    QStringList texts;
    while (!reader.atEnd())
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == element)
            texts << reader.readElementText();
    return reader.hasError() ? QStringList{reader.errorString()} : texts;
}

/// Those of its queries, once the network is exported to UPPAAL and read back as written.
QString verdictsFromUppaal(const std::string& text, std::size_t processes)
{
    const ModelFile file = readModelFile(text);
    const Sizes sizes = sizesFor(*file.model, {.processes = processes}).value();
    return verdictsOf(asWritten(networkFor(PeerTool::Uppaal, file, sizes).text).text);
}

} // namespace

class InteropTest : public QObject {
    Q_OBJECT

private slots:
    void templatesChannelsAndUrgencyAreImported()
    {
        const Import imported = importModel(importFixture("turnstile.xml"), Unsupported::Refuse);
        const ModelFile file = readModelFile(imported.text);
        QCOMPARE(file.model->kind, NetworkKind::Synchronizing);
        QCOMPARE(file.model->constants.at("Patience"), 6);
        QCOMPARE(earliestOf(*file.model, "Visitor_inside"), "The earliest time is 3.");
        QCOMPARE(answer(*file.model, "E<> P1.Visitor_paid && P1.x > 6").verdict, Verdict::Violated);
        QCOMPARE(file.queries.size(), 1);
        QCOMPARE(file.queries[0].query.value().text, "E<> P1.Visitor_inside");
        for (const char* change : {"any number of processes of the template 'Gate'", "binary channel 'coin'",
                                   "urgent location 'Gate_h'", "picks one of the templates", "deadlock"})
            QVERIFY2(changesOf(imported).contains(change), change);
    }

    void whatIsUnsupportedIsRefusedOrListed()
    {
        const std::string text = importFixture("tally.xml");
        QVERIFY2(refusalOf(text).startsWith("9:41 ") && refusalOf(text).contains("variable 'served'"),
                 qPrintable(refusalOf(text)));
        const Import imported = importModel(text, Unsupported::Drop);
        QVERIFY(changesOf(imported).contains("served") && changesOf(imported).contains("lossy"));
        const ModelFile file = readModelFile(imported.text);
        QCOMPARE(earliestOf(*file.model, "woken"), "The earliest times are just after 3.");
        const Point origin = file.locations[0].at.value();
        QCOMPARE(file.locations[1].at.value(), (Point{origin.x + 300, origin.y + 40}));
        QCOMPARE(file.edges[1].bends.at(0), (Point{origin.x + 20, origin.y - 180}));
    }

    void tapaalsDialectsReadAlike()
    {
        for (const char* name : {"kiln.tapn", "kiln-engine.xml", "kiln-2009.xml"}) {
            const Import imported = importModel(importFixture(name), Unsupported::Drop);
            const auto net = modelOf(imported.text);
            QCOMPARE(earliestOf(*net, "oven"), "The earliest time is 1.");
            QCOMPARE(earliestOf(*net, "fired(unload)"), "The earliest times are just after 3.");
            QVERIFY2(changesOf(imported).contains("'clay' starts with any number of tokens, not 3"), name);
        }
        QVERIFY(changesOf(importModel(importFixture("kiln.tapn"), Unsupported::Refuse))
                    .contains("inactive component 'Spare'"));
        QVERIFY(refusalOf(importFixture("kiln-engine.xml"))
                    .contains(QRegularExpression("^9:1 .*inhibitor arc from 'oven' to 'load'")));
        QCOMPARE(readModelFile(importModel(importFixture("kiln-2009.xml"), Unsupported::Refuse).text).title,
                 "Ofen für Töpfe");
    }

    void badXmlIsRefusedWithItsPlace_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("refusal");
        const QString kiln = qt(importFixture("kiln.tapn"));
        QTest::newRow("entities") << R"(<!DOCTYPE nta [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><nta>&b;</nta>)"
                                  << "^1:16 .*entity";
        QTest::newRow("a file as an entity")
            << R"(<!DOCTYPE nta [<!ENTITY a SYSTEM "kiln.tapn">]><nta>&a;</nta>)" << "^1:16 .*entity";
        QTest::newRow("depth") << QString("<nta>").repeated(100'000) + QString("</nta>").repeated(100'000)
                               << "limit of 200";
        QTest::newRow("cut off") << kiln.left(400) << "^8:1 .*not well-formed";
        QTest::newRow("another root") << "<svg/>" << "^1:1 .*neither";
        QTest::newRow("no process") << "<nta/>" << "no process";
        QTest::newRow("interval") << QString(kiln).replace("[1,inf)", "[1;2]") << "^11:1 An interval";
        QTest::newRow("weight") << QString(kiln).replace("weight=\"2", "weight=\"0") << "^11:1 A weight";
        QTest::newRow("two places") << QString(kiln).replace("target=\"load", "target=\"oven")
                                    << "^11:1 An arc joins";
    }

    void badXmlIsRefusedWithItsPlace()
    {
        QFETCH(QString, text);
        QFETCH(QString, refusal);
        const QString found = refusalOf(text.toStdString(), {.unsupported = Unsupported::Drop});
        QVERIFY2(found.contains(QRegularExpression(refusal)), qPrintable(found));
    }

    void uppaalGetsCountersAndQueries()
    {
        const ModelFile file = readModelFile(withHeader(R"(clocks c
location a { initial }
location int { invariant: c <= 2 }
edge a -> int { needs: a; reset: c; label: go }
query A[] !(fired(go) && P2.int)
query E<> P3.a
)"));
        const Conversion exported = uppaalOf(Exhibit::of(file), 2);
        QVERIFY(textsOf(exported.text, "declaration").at(0).contains("int[0,2] in_a = 2;"));
        QVERIFY(textsOf(exported.text, "label").contains("in_a >= 2")); // the one that moves is not its own partner
        QVERIFY(!textsOf(exported.text, "name").contains("int"));
        QCOMPARE(textsOf(exported.text, "formula").size(), 1);
        QVERIFY(qt(exported.notes.at(0).text()).contains("E<> P3.a is left out"));
        QVERIFY(!qt(uppaalOf({*file.model}, 2).text).contains("<queries"));
    }

    void uppaalGetsNamesThatClashWithNothing()
    {
        const ModelFile file = readModelFile(withHeader(R"(location a { initial }
location rate
location int8_t
edge a -> rate { rule: idle }
edge a -> int8_t { rule: idle }
edge a -> a { rule: idle }
query E<> rate
)",
                                                        "synchronizing"));
        const std::string text = uppaalOf(Exhibit::of(file), 3).text;
        const QString declared = textsOf(text, "declaration")[0].remove(QRegularExpression("//.*"));
        for (const QString& name : textsOf(text, "name"))
            QVERIFY2(name != "rate" && name != "int8_t" &&
                         !declared.contains(QRegularExpression("\\b" + name + "\\b")),
                     qPrintable(name));
        QCOMPARE(verdictsOf(asWritten(text).text), "satisfied");
    }

    void aReceiverDoesNotBreakItsInvariantInUppaal()
    {
        const auto model = modelOf(withHeader(R"(clocks c
location a { initial }
location b { invariant: c <= 2 }
edge a -> a { send: m }
edge a -> b { receive: m }
)",
                                              "broadcast"));
        QCOMPARE(textsOf(uppaalOf({*model}, 2).text, "label").count("c <= 2"), 2);
    }

    void tapaalGetsPlainNamesAnEngineAndRoomForTheWitness()
    {
        const ModelFile file = readModelFile(withHeader(R"(clocks age
place seed { initial }
place TRUE
place barn
transition grow
transition store
arc seed -> grow -> seed { guard: age >= 1 }
arc grow -> TRUE
arc TRUE -> store { weight: 12 }
arc store -> barn
query E<> barn && seed
)",
                                                        "petri"));
        const QString text = qt(toTapaal(Exhibit::of(file)).text);
        QVERIFY(text.contains("name=\"Query 1\"") && !text.contains("\"TRUE\"") &&
                !text.contains("\"VerifyTAPN\""));
        QVERIFY(QRegularExpression("capacity=\"(\\d+)").match(text).captured(1).toInt() >= 12);
        QCOMPARE(verdictsOf(asWritten(text.toStdString()).text), "satisfied");
    }

    void aGeneralNetworkComesBackFromUppaal()
    {
        for (const char* name : {"fischer", "csma"}) {
            const ModelFile file = readModelFile(exampleText(name));
            const Conversion exported =
                networkFor(PeerTool::Uppaal, file, sizesFor(*file.model, {.processes = 3}).value());
            QCOMPARE(verdictsOf(asWritten(exported.text).text), verdictsOf(file.source.text, {.processes = 3}));
        }
    }

    void everyKindComesBackFromUppaalWithItsVerdicts()
    {
        forSeeds(90, [](std::mt19937& random, std::string& shown) {
            shown = randomModel(random, 2, automatonKinds[random() % automatonKinds.size()]);
            const auto model = modelOf(shown);
            shown += "query E<> " + randomNamedTarget(*model, random) + "\n";
            for (const Location& location : model->locations)
                shown += "query A[] count(" + location.name + ") < 2 || time > 3\n";
            const std::size_t processes = 2 + random() % 2;
            QCOMPARE(verdictsFromUppaal(shown, processes), verdictsOf(shown, {.processes = processes}));
        });
    }

    void everyKindComesBackFromTCheckerWithItsLocations()
    {
        int compared = 0;
        forSeeds(120, [&](std::mt19937& random, std::string& shown) {
            const std::size_t kind = random() % (automatonKinds.size() + 1);
            shown = kind < automatonKinds.size() ? randomModel(random, 2, automatonKinds[kind])
                                                 : randomGeneralModel(random);
            const ModelFile file = readModelFile(shown);
            const CheckOptions options{.processes = 1 + random() % 3};
            const Conversion exported =
                networkFor(PeerTool::TChecker, file, sizesFor(*file.model, options).value());
            const auto changesMeaning = [](const Message& note) {
                return !qt(note.text()).contains("differences");
            };
            if (std::ranges::any_of(exported.notes, changesMeaning))
                return;
            const Import imported = asWritten(exported.text);
            const auto back = modelOf(imported.text);
            for (LocationId id = 0; id < file.model->locations.size(); ++id) {
                const QString query =
                    "E<> " + qt(file.model->fullName(id)) + " && time < " + QString::number(2 + id);
                QCOMPARE(answer(*back, imported.translate(QString(query).replace('.', '_').toStdString())).verdict,
                         answer(*file.model, query.toStdString(), options).verdict);
            }
            ++compared;
        });
        QVERIFY2(compared > seedsFor(80), qPrintable(QString::number(compared)));
    }

    /// The formula has lost the observer, which its text still has.
    void aQueryWhoseObserverWatchesAMissingProcessIsLeftOut()
    {
        const ModelFile file = readModelFile(R"(slotwise 2
network general
template P
location a { initial }
edge a -> a { label: go }
end
observer watch
location idle { initial }
edge idle -> idle { on: P3.go }
end
query E<> exists (i : int[0,1]) i > 1 && watch.idle
)");
        const Conversion exported = networkFor(PeerTool::Uppaal, file, {2});
        QVERIFY(qt(exported.notes.at(0).text()).endsWith("since it names more processes."));
    }

    void aLocationsLabelIsItsNameWhateverElseHasIt()
    {
        const auto model = modelOf(withHeader("location a { initial }\nlocation end\nlocation P1\n"));
        const QString text = qt(networkFor(PeerTool::TChecker, Exhibit{*model}, {1}).text);
        QVERIFY2(text.contains("labels: end,") && text.contains("labels: P1,"), qPrintable(text));
    }

    void whatUppaalLacksIsAdded_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("verdicts");
        const QString general = "slotwise 2\nnetwork general\n";
        const QString automaton = R"(clocks c
location a { initial }
location b
location int
edge a -> b { label: ask; guard: c >= 2 }
edge b -> int { label: answer; guard: c <= 5 }
)";
        const QString observer = R"(observer watch
clocks x
location idle { initial }
location asked
location late
edge idle -> asked { on: P2.ask; reset: x }
edge asked -> late { on: P2.answer; guard: x >= 3 }
end
query E<> watch.late
query E<> watch.late && watch.x < 3
query A[] !watch.idle || P2.a
query E<> watch.idle && P1.b
)";
        const QString ofObserver = "satisfied violated satisfied satisfied";
        QTest::newRow("an observer") << qt(withHeader((automaton + observer).toStdString())) << ofObserver;
        QTest::newRow("an observer of a general network")
            << general + "template P\n" + automaton + "end\n" + observer << ofObserver;
        QTest::newRow("a large rule with data") << general + R"(template P
declare { int[0,1] n; }
location a { initial }
location b
edge a -> b { rule: r; guard: n == 0 || n == 1; do: n = 1 }
edge a -> b { rule: r }
edge a -> a { rule: r }
end
query E<> count(b) == 2 && P2.n == 1
query E<> count(b) == 1 || count(b) == 3
)" << "satisfied violated";
        QTest::newRow("a template that the system does not list") << general + R"(declare { chan go; }
template A { parameters: const int id }
location a { initial }
location b
edge a -> b { receive: go }
end
template P
location p { initial }
edge p -> p { send: go }
end
system { First = A(1); system First; }
query E<> First.b
)" << "satisfied";
        QTest::newRow("a variable called self") << general + R"(declare { int self; }
template P
location a { initial }
location b
edge a -> b { label: go; do: self = 7 }
end
query A[] !fired(P1.go) || (self == 7 && P1.b)
)" << "satisfied";
    }

    void whatUppaalLacksIsAdded()
    {
        QFETCH(QString, text);
        QFETCH(QString, verdicts);
        QCOMPARE(verdictsOf(text.toStdString(), {.processes = 3}), verdicts);
        QCOMPARE(verdictsFromUppaal(text.toStdString(), 3), verdicts);
    }

    void anExportComesBackWithTheSameTimes()
    {
        int compared = 0;
        forRandomModels(
            120, 1,
            [&](const std::shared_ptr<const Model>& model, std::mt19937&) {
                std::string text;
                try {
                    text = (model->isNet() ? toTapaal({*model}) : uppaalOf({*model}, 3)).text;
                } catch (const Error&) { // parallel arcs, or an empty interval
                    QVERIFY(model->isNet());
                    return;
                }
                if (refusalOf(text) != "none") { // the counters of a large rule
                    QCOMPARE(model->kind, NetworkKind::Synchronizing);
                    return;
                }
                const auto back = modelOf(importModel(text, Unsupported::Refuse).text);
                Budget budget;
                const auto before = timetableOf(*model, Engine::Zones, budget).activity(*model);
                const auto after = timetableOf(*back, Engine::Zones, budget).activity(*back);
                for (LocationId id = 0; id < model->locations.size(); ++id)
                    QVERIFY(std::ranges::equal(
                        after[locationNamed(*back, model->locations[id].name)].overlapping({0, 40}),
                        before[id].overlapping({0, 40})));
                ++compared;
            },
            std::span(networkKinds).last<3>());
        QVERIFY2(compared > seedsFor(50), qPrintable(QString::number(compared)));
    }

    /// The seeds of `./dev fuzz`, and what it has found. A name says if the input is to be refused.
    void theKeptInputsDoNoHarm()
    {
        for (const char* reader : {"model", "query", "witness", "certificate", "import"}) {
            const QFileInfoList inputs = QDir(sourcePath("tests/inputs/") + reader).entryInfoList(QDir::Files);
            QVERIFY(!inputs.isEmpty());
            for (const QFileInfo& input : inputs)
                QVERIFY2(feedReader(reader, readFile(input.filePath().toStdString())) !=
                             input.fileName().startsWith("refused"),
                         qPrintable(input.filePath()));
        }
    }
};

QTEST_APPLESS_MAIN(InteropTest)
#include "interop_test.moc"
