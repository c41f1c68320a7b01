#include "engine/interop/export.h"
#include "engine/search/regions/layers.h"
#include "engine/search/zones/zone_layers.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/grid_exploration.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

const CheckOptions byZones{Engine::Zones};

CheckOptions withProcesses(std::size_t count)
{
    return {Engine::Auto, count};
}

} // namespace

class ZoneEngineTest : public QObject {
    Q_OBJECT

private slots:
    void zonesGiveTheTimesOfTheRegions()
    {
        int timelocks = 0;
        forRandomModels(3000, 3, [&](const std::shared_ptr<const Model>& model, std::mt19937&) {
            Budget budget;
            const Timetable regions = timetableByRegions(*model, budget);
            const Timetable zones = timetableByZones(*model, budget);
            QVERIFY(sameTimes(regions, zones, &Timetable::occupied));
            QVERIFY(sameTimes(regions, zones, &Timetable::ready));
            QVERIFY(sameTimes(regions, zones, &Timetable::fired));
            QCOMPARE(zones.timelock.has_value(), regions.timelock.has_value());
            timelocks += regions.timelock ? 1 : 0;
        });
        QVERIFY(timelocks > seedsFor(100));
    }

    void aFixedSizeDoesAllThatItsPlainExplorationDoes()
    {
        int unreachable = 0;
        forRandomModels(150, 2, [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
            const int processes = 1 + static_cast<int>(random() % 3);
            const auto seen = exploreOnGrid(*model, processes, processes == 3 ? 1 : 2, 3);
            for (LocationId location = 0; location < model->locations.size(); ++location) {
                for (Slot slot = 0; slot < 7; ++slot) {
                    // Satisfied means that a witness of this size has replayed.
                    const Answer got =
                        answer(*model, "E<> " + model->locations[location].name + " && " + during(slot),
                               withProcesses(processes));
                    QVERIFY(got.verdict == Verdict::Satisfied ||
                            (got.verdict == Verdict::Violated && !seen.contains({location, slot})));
                    QVERIFY(!got.witness || std::ssize(got.witness->start) == processes);
                    unreachable += got.witness ? 0 : 1;
                }
            }
        });
        QVERIFY(unreachable > seedsFor(100));
    }

    void aFixedSizeDoesAllThatAWitnessOfThatSizeDoes()
    {
        forRandomModels(400, 2, [](const std::shared_ptr<const Model>& model, std::mt19937& random) {
            const auto name = [&] { return model->locations[random() % model->locations.size()].name; };
            const std::string query =
                "E<> " + name() + " && count(" + name() + ") >= 2 && " + during(static_cast<Slot>(random() % 9));
            const Answer all = answer(*model, query, {Engine::Regions});
            if (all.verdict == Verdict::Violated)
                QCOMPARE(answer(*model, query, withProcesses(4 - model->automaton().clocks.size())).verdict,
                         Verdict::Violated);
            else if (all.witness && all.witness->start.size() * model->automaton().clocks.size() <= 4)
                QCOMPARE(answer(*model, query, withProcesses(all.witness->start.size())).verdict,
                         Verdict::Satisfied);
        });
    }

    void aFixedSizeDecidesWhatMoreProcessesCanSpoil()
    {
        const auto model = modelOf(exampleText("async-read"));
        const auto verdict = [&](const char* query, std::size_t processes) {
            return answer(*model, query, withProcesses(processes)).verdict;
        };
        QCOMPARE(verdict("A[] !error", 2), Verdict::Satisfied);
        QCOMPARE(verdict("A[] !error", 3), Verdict::Violated);
        QCOMPARE(verdict("E<> count(reading) == 2 && !post", 2), Verdict::Violated);
        QCOMPARE(verdict("E<> count(reading) == 2 && !post", 3), Verdict::Satisfied);
        QCOMPARE(verdict("E<> error && !fired(σ1)", 4), Verdict::Violated);
        QCOMPARE(answer(*modelOf(starModel(4)), "E<> final", withProcesses(5)).witness.value().end, 10);
        QCOMPARE(answer(*modelOf(starModel(3)), "E<> final", withProcesses(3)).verdict, Verdict::Violated);
    }

    void theWorkDoesNotGrowWithTheConstants()
    {
        const auto zonesFor = [](int scale) {
            Budget budget;
            const Occupancy occupancy = occupancyOf(timetableByZones(*modelOf(readerModel(scale)), budget));
            return occupancy.prefix == 4 * scale && occupancy.period == 2 * scale ? budget.progress().states : 0;
        };
        QVERIFY(zonesFor(10) > 0 && zonesFor(25'000'000) > 0);
        QVERIFY(zonesFor(25'000'000) < 3 * zonesFor(10));
        QCOMPARE(answer(*modelOf(readerModel(25'000'000)), "A[] !error").verdict, Verdict::Satisfied);
    }

    void aWitnessTakesNoDetours()
    {
        // The zone in which a runner returns to idle includes that of one who only waited there.
        QCOMPARE(answer(*modelOf(relayModel(30)), "E<> pass29", byZones).witness.value().steps.size(), 3U * 30 - 1);
    }

    void aPeriodMayPass32Bits()
    {
        const auto model = modelOf(beaconsModel({100'000'000, 98'000'000}));
        Budget budget;
        QCOMPARE(occupancyOf(timetableByZones(*model, budget)).period, 4'900'000'000);
        QCOMPARE(answer(*model, "E<> met").witness.value().end, 4'900'000'000);
    }

    void aChainOfTheLargestConstantsDoesNotOverflow()
    {
        // Each clock is reset 100,000,000 after the one before, and all are tested at the end.
        QString body = "location q0 { initial }\nlocation last\n";
        QString all = "true";
        for (int i = 0; i < 40; ++i) {
            body += QString("clocks c%1\nlocation q%2\nedge q%1 -> q%2 { guard: c%1 == 100000000; reset: c%3 }\n")
                        .arg(i)
                        .arg(i + 1)
                        .arg(std::min(i + 1, 39));
            all += QString(" && c%1 >= 100000000").arg(i);
        }
        const auto model = modelOf(withHeader((body + "edge q40 -> last { guard: " + all + " }\n").toStdString()));
        QCOMPARE(answer(*model, "E<> last", byZones).witness.value().end, 4'100'000'000);
        QCOMPARE(answer(*model, "E<> last", withProcesses(1)).witness.value().end, 4'100'000'000);
    }

    void aShortCycleBesideALongTimeOutStaysLinear()
    {
        const auto model =
            modelOf(withHeader("clocks x, y\nlocation a { initial; invariant: x <= 1 }\nlocation b\n"
                               "edge a -> a { guard: x == 1; reset: x }\nedge a -> b { guard: y == 5000 }\n"));
        Budget budget;
        QCOMPARE(check(*model, readQuery("E<> b", *model), byZones, budget).witness.value().end, 5000);
        QVERIFY(budget.progress().states < 10 * 5000);
    }

    void listsTheZonesOfASlot()
    {
        Budget budget;
        const ZoneLayers layers(modelOf(readerModel(1000)), budget);
        ZoneLayers::Viewer viewer(layers, {});
        QStringList states;
        for (const ZoneLayers::State& state : viewer.statesAt(2 * 5000))
            states << QString::number(state.location) + ": " + qt(state.clocks);
        QVERIFY2(states.contains("3: c = 1000") && states.contains("4: c = 1000") && states.filter("2: ").isEmpty(),
                 qPrintable(states.join("; ")));
    }

    void exportsToTChecker()
    {
        const auto model =
            modelOf(withHeader("clocks c\nlocation σ { initial; invariant: c <= 2 }\nlocation int\n"
                               "edge σ -> int { label: go; guard: c > 1; reset: c; needs: σ || int }\n"));
        const QString text = qt(networkFor(PeerTool::TChecker, Exhibit{*model}, {2}).text);
        QVERIFY(text.startsWith("system:network\nevent:go\nint:1:0:2:2:count_1\nint:1:0:2:0:count_2\n"));
        QVERIFY(text.contains("location:P2:_..cf.83{initial: : invariant: P2_c <= 2 : labels: _..cf.83,P2."));
        QVERIFY(text.endsWith(":int.:go{provided: (count_1 - 1) + (count_2) >= 1 && P2_c > 1 : do: P2_c = 0; "
                              "count_1 = count_1 - 1; count_2 = count_2 + 1}\n"));
    }
};

QTEST_APPLESS_MAIN(ZoneEngineTest)
#include "zone_engine_test.moc"
