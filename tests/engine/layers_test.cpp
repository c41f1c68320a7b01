#include "engine/search/regions/layers.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

QString timesOf(const SlotSet& times)
{
    QStringList intervals;
    for (const SlotRange range : times.ranges())
        intervals << qt(toString(range));
    return intervals.join(' ');
}

Timetable timetableOf(const Model& model)
{
    Budget budget;
    return timetableByRegions(model, budget);
}

QStringList statesOf(const Layers& layers, Slot slot)
{
    QStringList states;
    for (StateId state = 0; state < layers.states(slot).size(); ++state) {
        const Region region = layers.region(slot, state);
        states << qt(layers.model().locations[region.location].name + ": " +
                     region.describe(layers.model().automaton()));
    }
    return states;
}

} // namespace

class LayersTest : public QObject {
    Q_OBJECT

private slots:
    void layersOfTheRepairedRead()
    {
        Budget budget;
        const Layers layers(modelOf(exampleText("async-read-repaired")), budget);
        std::vector<StateId> sizes;
        sizes.reserve(layers.lasso().end());
        for (Slot slot = 0; slot < layers.lasso().end(); ++slot)
            sizes.push_back(layers.states(slot).size());
        QCOMPARE(sizes, (std::vector<StateId>{1, 1, 2, 2, 2, 2, 2, 2, 5, 4, 6, 5, 8, 6, 8, 7, 10, 6}));
        QCOMPARE(layers.lasso().start, 14);
        QCOMPARE(statesOf(layers, 3),
                 (QStringList{"init: 1 < c < 2, frac(c) = frac(time)", "listen: 1 < c < 2, frac(c) = frac(time)"}));
        QCOMPARE(statesOf(layers, 1000), statesOf(layers, 16));
    }

    void occupancyOfTheRepairedRead()
    {
        const auto model = modelOf(exampleText("async-read-repaired"));
        const Timetable timetable = timetableOf(*model);
        const Occupancy occupancy = occupancyOf(timetable);
        QCOMPARE(occupancy.prefix, 4);
        QCOMPARE(occupancy.period, 2);
        QCOMPARE(timesOf(occupancy.sets[locationNamed(*model, "post")]), "[4,4]");
        QCOMPARE(timesOf(occupancy.sets[locationNamed(*model, "done")]), "[5,5]");
        QCOMPARE(timesOf(occupancy.sets[locationNamed(*model, "reading")]), "[4,6)");
        QVERIFY(occupancy.sets[locationNamed(*model, "error")].empty());
        QVERIFY(!timetable.timelock);
        // The edge to error is ready, and has a partner, but never at once.
        QCOMPARE(timesOf(timetable.ready.back().window(0, 16)), "[4,5) [6,7)");
        QCOMPARE(
            timesOf(
                timetable.partnerTimes(Partners(model->automaton()), static_cast<EdgeId>(model->edges.size() - 1))
                    .window(0, 16)),
            "[5,5] [7,7]");
        QVERIFY(timetable.fired.back().empty());
    }

    void gossipFirstOccupiesItsLocationsOnTime()
    {
        const auto model = modelOf(exampleText("gossip"));
        const Timetable timetable = timetableOf(*model);
        std::vector<Slot> first;
        for (const char* name : {"h0", "h1", "h2", "h3", "l0", "l1", "l2", "l3"})
            first.push_back(timetable.occupied[locationNamed(*model, name)].ranges().at(0).first);
        QCOMPARE(first, (std::vector<Slot>{0, 4, 8, 12, 6, 0, 2, 4}));
    }

    void reducesToTheLeastPeriodAndPrefix()
    {
        Timetable timetable{{20, 24}, std::vector<SlotSet>(2), {}, {}, {}};
        for (Slot slot = 6; slot < timetable.lasso.end(); slot += 6)
            timetable.occupied[0].insert({slot, slot + 1});
        timetable.occupied[1].insert({1, 4});
        const Occupancy occupancy = occupancyOf(timetable);
        QCOMPARE(occupancy.period, 3);
        QCOMPARE(occupancy.prefix, 3);
        QCOMPARE(timesOf(occupancy.sets[0]), "[3,4)");
        QCOMPARE(timesOf(occupancy.sets[1]), "(0,2]");
    }

    void diagonalsKeepTheirTruthPastTheLargestConstant()
    {
        const auto model = modelOf(
            withHeader("clocks x, y\nlocation a { initial }\nlocation b\nlocation near\nlocation far\n"
                       "edge a -> b { guard: x == 1; reset: y }\n"
                       "edge b -> near { guard: y > 3 && x - y == 1 }\nedge b -> far { guard: x - y > 1 }\n"));
        const Occupancy occupancy = occupancyOf(timetableOf(*model));
        QCOMPARE(timesOf(occupancy.sets[2]), "(4,6)");
        QVERIFY(occupancy.sets[3].empty());
        Budget budget;
        QVERIFY(statesOf(Layers(model, budget), 12).contains("near: x > 1, y > 3, x - y = 1, x - y <= 1"));
    }

    void statesMaySpanSeveralWords()
    {
        std::string body = "location a { initial; invariant: c63 <= 2 }\nlocation b\n"
                           "edge a -> b { guard: c63 == 2 && c0 <= 100000000; reset: c40 }\n";
        for (std::size_t clock = 0; clock < maxClocks; ++clock)
            body += "clocks c" + std::to_string(clock) + "\n";
        const auto model = modelOf(withHeader(body));
        QVERIFY(RegionSpace(model->automaton()).width() > 4);
        QCOMPARE(answer(*model, "E<> b", {Engine::Regions}).witness.value().end, 2);
    }

    void findsTimelocks_data()
    {
        QTest::addColumn<QString>("edges");
        QTest::addColumn<bool>("locks");
        QTest::newRow("no way out") << "" << true;
        QTest::newRow("a way out") << "edge b -> a" << false;
        QTest::newRow("only with help") << "edge b -> a { needs: a }" << true;
        QTest::newRow("the way out closes") << "edge b -> a { guard: c < 1 }" << true;
        QTest::newRow("spinning on the spot") << "edge b -> b" << true;
        QTest::newRow("a loop that resets") << "edge b -> b { reset: c }" << false;
    }

    void findsTimelocks()
    {
        QFETCH(QString, edges);
        QFETCH(bool, locks);
        const auto model = modelOf(withHeader(
            "clocks c\nlocation a { initial }\nlocation b { invariant: c <= 1 }\nedge a -> b { reset: c }\n" +
            edges.toStdString()));
        const auto timelock = timetableOf(*model).timelock;
        QCOMPARE(timelock.has_value(), locks);
        if (timelock)
            QCOMPARE(qt(timelock->describe(*model).text()),
                     "A process in 'b' with c = 1 at a time in [1,1] cannot let time pass without help.");
    }
};

QTEST_APPLESS_MAIN(LayersTest)
#include "layers_test.moc"
