#include "engine/search/regions/layers.h"
#include "engine/search/trace/schedule.h"
#include "engine/search/zones/window_sweep.h"
#include "engine/search/zones/zone_layers.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/models.h"

#include <QTest>

#include <sstream>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

/// Each location ticks on `t`, and most are left when `up` has counted far.
std::string randomTickingModel(std::mt19937& random, NetworkKind kind)
{
    const auto below = [&](int bound) { return static_cast<int>(random() % static_cast<unsigned>(bound)); };
    const auto partner = [&]() -> std::string {
        if (below(3) > 0)
            return "";
        if (kind == NetworkKind::Disjunctive)
            return "; needs: q" + std::to_string(below(3));
        return kind == NetworkKind::Synchronizing ? "; rule: r" : below(2) == 0 ? "; send: m" : "; receive: m";
    };
    std::ostringstream text;
    text << "clocks t, up\nlocation rest\nlocation off { initial"
         << (below(3) == 0 ? "; invariant: t <= " + std::to_string(below(40)) : "") << " }\n"
         << "edge off -> q0 { reset: t, up }\n";
    for (int q = 0; q < 3; ++q) {
        const int tick = 1 + below(2);
        const int timeOut = 24 + below(24);
        text << "location q" << q << " { invariant: t <= " << tick << " && up <= " << timeOut << " }\n"
             << "edge q" << q << " -> q" << q << " { guard: t "
             << (below(6) == 0 ? ">= 1" : "== " + std::to_string(tick)) << "; reset: t" << (q > 0 ? partner() : "")
             << " }\n"
             << "edge q" << q << " -> q" << (q + 1) % 3 << " { guard: up " << (below(2) == 0 ? "== " : "> ")
             << timeOut - below(3) << (below(2) == 0 ? " && t == 0" : "") << "; reset: t, up" << partner() << " }\n"
             << "edge q" << q << " -> rest { guard: up >= " << below(timeOut) << " }\n";
    }
    return withHeader(text.str(), spelling(kind));
}

bool mergesZones(const Model& model)
{
    Budget budget;
    const ZoneAutomaton automaton(model.automaton(), budget);
    WindowSweep sweep(automaton, budget);
    while (!sweep.closed() && sweep.window().unions().empty())
        sweep.advance();
    return !sweep.window().unions().empty();
}

std::uint64_t zonesOfOccupancy(const std::string& text)
{
    Budget budget;
    timetableByZones(*modelOf(text), budget);
    return budget.progress().states;
}

/// Of the model's own query, or of the given one.
Answer answerWithin(std::uint64_t work, const std::string& text, const CheckOptions& options = {},
                    const std::string& query = {})
{
    const ModelFile file = readModelFile(text);
    Budget budget = Budget().withinWork(work);
    return check(*file.model, query.empty() ? file.queries.at(0).query.value() : readQuery(query, *file.model),
                 options, budget);
}

constexpr std::uint64_t little = 1'500'000;

} // namespace

class RealConstantsTest : public QObject {
    Q_OBJECT

private slots:
    void mergedZonesDoNotHideTheLoop()
    {
        for (const char* more : {"", "edge late -> late { guard: x0 > 60 }\n"}) {
            Budget budget = Budget().withinWork(200'000'000);
            QCOMPARE(occupancyOf(timetableOf(*modelOf(tasksModel(4) + more), Engine::Zones, budget)).period, 1);
        }
    }

    void mergedZonesGiveTheTimesOfTheRegionsAndTheirWitnesses()
    {
        int merged = 0;
        std::size_t turn = 0;
        forSeeds(60, [&](std::mt19937& random, std::string& text) {
            text = randomTickingModel(random, automatonKinds[turn++ % 3]);
            const auto model = modelOf(text);
            Budget budget;
            const Timetable regions = timetableByRegions(*model, budget);
            const Timetable zones = timetableByZones(*model, budget);
            for (const auto sets : {&Timetable::occupied, &Timetable::ready, &Timetable::fired})
                QVERIFY(sameTimes(regions, zones, sets));
            QCOMPARE(zones.timelock.has_value(), regions.timelock.has_value());
            merged += mergesZones(*model) ? 1 : 0;
            for (int round = 0; round < 3 && !regions.timelock; ++round) {
                const auto location = static_cast<LocationId>(random() % model->locations.size());
                const auto slot = static_cast<Slot>(random() % 700);
                const std::string query = "E<> " + model->locations[location].name + " && " + during(slot);
                const Answer got = answer(*model, query, {Engine::Zones});
                QVERIFY2(got.verdict == (regions.occupied[location].contains(regions.lasso.fold(slot))
                                             ? Verdict::Satisfied
                                             : Verdict::Violated),
                         (query + ": " + got.reason.text()).c_str());
            }
        });
        QVERIFY2(merged > seedsFor(20), qPrintable(QString::number(merged)));
    }

    void theZonesGrowAsTheTimeOutDoes()
    {
        for (const auto model : {tickModel, termModel})
            QVERIFY(zonesOfOccupancy(model(60'000)) < 13 * zonesOfOccupancy(model(6'000)));
    }

    void aCoarserQuestionSettlesWhatOneGuardDoes()
    {
        for (const std::string& text :
             {tickModel(100'000'000), termModel(100'000'000), driftingModel(1), driftingModel(40)})
            QCOMPARE(answerWithin(little, text).verdict, Verdict::Satisfied);
        const Answer ofThree =
            answerWithin(little, tickModel(600'000), {.processes = 3}, "A[] P1.working imply P1.age <= Limit");
        QCOMPARE(ofThree.verdict, Verdict::Satisfied);
        QCOMPARE(ofThree.method, MethodId::Coarser);
    }

    void aProofForEverySizeSettlesALargeOne()
    {
        QCOMPARE(answerWithin(3 * little, exampleText("fischer-repaired"), {.processes = 60}).method,
                 MethodId::EverySize);
    }

    void theEarliestTimeOfACoarserQuestionIsTried()
    {
        const std::string text = qt(tickModel(60'000))
                                     .replace("clocks tick", "clocks fed, tick")
                                     .replace("tick <= 10 &&", "tick <= 10 && fed <= 1600 &&")
                                     .replace("reset: tick, age", "reset: fed, tick, age")
                                     .toStdString() +
                                 "edge working -> working { guard: tick == 10; reset: tick, fed }\nedge working -> "
                                 "asleep { guard: fed == 1600 }\n";
        QCOMPARE(answerWithin(4 * little, text, {}, "E<> over").onEarliest().text(), "The earliest time is 60000.");
    }

    void namedProcessesDoNotWaitForThePartnersPeriod()
    {
        const std::string text = withHeader(R"(clocks c
location start { initial; invariant: c <= 0 }
location slow { invariant: c <= 99999989 }
location slower { invariant: c <= 99999971 }
location flash { invariant: c <= 0 }
location glint { invariant: c <= 0 }
location watching
edge start -> slow
edge start -> slower
edge start -> watching
edge slow -> flash { guard: c == 99999989; reset: c }
edge slower -> glint { guard: c == 99999971; reset: c }
edge flash -> slow
edge glint -> slower
edge watching -> watching { label: sees; needs: flash || glint }
observer twice
clocks w
location never { initial }
location once
location again
edge never -> once { on: P1.sees; reset: w }
edge once -> again { on: P1.sees; guard: w > 0 }
end
query E<> twice.again
)");
        QCOMPARE(answerWithin(little, text).onEarliest().text(), "The earliest time is 99999989.");
    }

    void whatMustNotHaveFiredIsTakenAway()
    {
        const std::string text = withHeader(R"(place orders { initial }
place paid
place sent
transition pay
transition send
arc orders -> pay -> paid
arc paid -> send -> sent
query A[] sent imply fired(pay)
)",
                                            "petri");
        QCOMPARE(answerWithin(little, text).method, MethodId::Pruning);
        QCOMPARE(answerWithin(little, text).verdict, Verdict::Satisfied);
        QCOMPARE(answerWithin(little, text, {}, "A[] paid imply fired(send)").verdict, Verdict::Violated);
    }

    void theFirstWitnessIsSmallAndTheEarliestIsKept()
    {
        const Answer skewed = answerWithin(10 * little, skewModel(100));
        QCOMPARE(skewed.witness.value().start.size(), 2);
        QVERIFY(skewed.witness->fewest && skewed.earlierWitness.value().start.size() > 4);
        QCOMPARE(skewed.earliest.first, slotOf(skewed.earlierWitness->end));

        const Answer late = answerWithin(10 * little, gossipModel(4), {}, "E<> h3 && time > 1000");
        QVERIFY(late.witness.value().start.size() <= 2);
        QVERIFY(late.earliest == (SlotRange{2001, 2001}));
    }

    void aHelperServesAgain()
    {
        const std::string text = withHeader(R"(clocks c
location start { initial; invariant: c <= 0 }
location beating { invariant: c <= 10 }
location fed { invariant: c <= 25 }
location starved
edge start -> beating
edge start -> fed
edge beating -> beating { guard: c == 10; send: beat; reset: c }
edge fed -> fed { receive: beat; reset: c }
edge fed -> starved
query E<> count(fed) >= 3 && time > 1000
)",
                                            "broadcast");
        QVERIFY(answerWithin(10 * little, text).witness.value().start.size() <= 6);
    }

    void aLimitNamesItsCauseAndWhatIsKnown()
    {
        const QString ticking = qt(answerWithin(200'000, tickModel(50'000'000), {}, "E<> over").reason.text());
        QVERIFY2(ticking.contains("'tick', which ticks after 10, beside 'age', which counts to Limit = 50000000") &&
                     ticking.contains("not reached before time"),
                 qPrintable(ticking));
        const QString beacons = qt(answerWithin(200'000, beaconsModel({1'000'000, 1'000'001})).reason.text());
        QVERIFY2(beacons.contains("cycles of 1000000 and of 1000001"), qPrintable(beacons));
    }
};

QTEST_APPLESS_MAIN(RealConstantsTest)
#include "real_constants_test.moc"
