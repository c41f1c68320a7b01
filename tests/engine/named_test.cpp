#include "engine/base/thresholds.h"
#include "engine/checkers/witness/checker.h"
#include "engine/portfolio/named_search.h"
#include "engine/portfolio/timelocks.h"
#include "engine/search/fixed_size/fixed_search.h"
#include "engine/search/fixed_size/network_search.h"
#include "engine/search/trace/schedule.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/sentence.h"
#include "engine/transform/as_general.h"
#include "engine/transform/calendar_network.h"
#include "tests/support/models.h"

#include <QTest>

#include <memory>
#include <random>
#include <set>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

const std::string ticking = withHeader(R"(clocks c
location beat { initial; invariant: c <= 1 }
edge beat -> beat { label: tick; guard: c == 1; reset: c }
)");

/// The verdict, if both engines and a network of `processes` agree on it.
QString agreed(const std::string& text, const std::string& query, std::size_t processes)
{
    const auto model = modelOf(text);
    std::set<Verdict> verdicts;
    for (const CheckOptions& options : {CheckOptions{Engine::Regions}, {Engine::Zones}, {Engine::Auto, processes}})
        verdicts.insert(answer(*model, query, options).verdict);
    return verdicts.size() == 1 ? qt(std::string(spelling(*verdicts.begin()))) : "they differ";
}

bool replays(const Model& model, const Witness& witness, const std::string& query)
{
    Budget budget;
    return !checkWitness(model, witness, readQuery(query, model).target(), budget);
}

/// The slot in which the trace ends, or -1 if the target is unreachable.
Slot endOf(Outcome outcome)
{
    if (outcome.inconclusive())
        throw std::runtime_error("inconclusive");
    return outcome.reached() ? slotOf(outcome.reached()->trace.end) : -1;
}

} // namespace

class NamedTest : public QObject {
    Q_OBJECT

private slots:
    void processesAreToldApart()
    {
        const std::string text = exampleText("response-time");
        QCOMPARE(agreed(text, "A[] !(P1.serving && P2.serving)", 2), "violated");
        QCOMPARE(agreed(text, "E<> P1.serving && P1.idle", 2), "violated");
        QCOMPARE(agreed(text, "E<> P1.serving && P1.c > 1", 2), "violated");
        QCOMPARE(agreed(text, "A[] P1.serving imply serving", 2), "satisfied");
        QCOMPARE(agreed(text, "E<> P1.waiting && P2.waiting && P1.c > 5 && P2.c == 0 && fired(answer)", 3),
                 "satisfied");
        QCOMPARE(agreed(text, "E<> P1.idle && fired(answer) && time < 3", 3), "violated");
    }

    void noCopyIdlesWhileAnotherActs()
    {
        const std::string text =
            ticking + "observer o\nlocation even { initial }\nlocation one\nlocation two\nlocation over\n"
                      "edge even -> one { on: P1.tick }\nedge one -> two { on: P1.tick }\nedge even -> over { on: "
                      "P2.tick }\nedge one -> over { on: P2.tick }\nend\n";
        QCOMPARE(agreed(text, "E<> o.one", 2), "satisfied");
        QCOMPARE(agreed(text, "E<> o.two", 2), "violated");
    }

    void anObserverMustTakeAnEnabledEdgeAndElseStays()
    {
        const std::string text =
            ticking + "observer o\nclocks w, v\nlocation a { initial }\nlocation b\nlocation c\nlocation d\n"
                      "edge a -> b { on: P1.tick; guard: w == 3; reset: v }\nedge a -> c { on: P1.tick; guard: w "
                      ">= 3 }\nedge b -> d { on: P1.tick; guard: w - v == 3 && v > 1 }\nend\n";
        QCOMPARE(agreed(text, "E<> o.a && time > 2", 1), "satisfied");
        QCOMPARE(agreed(text, "E<> o.a && time > 3", 1), "violated");
        QCOMPARE(agreed(text, "E<> o.c", 1), "satisfied");
        QCOMPARE(agreed(text, "E<> o.b && o.v > 2", 1), "violated");
        QCOMPARE(answer(*modelOf(text), "E<> o.d").witness.value().end, 5);
    }

    void aNetworkHasTheProcessesThatAreNamed()
    {
        const auto model = modelOf(ticking);
        const Answer found = answer(*model, "E<> P3.c == 0 && time == 2");
        QCOMPARE(found.witness.value().start.size(), 3U);
        QVERIFY(found.witness->fewest);
        QCOMPARE(qt(answer(*model, "E<> P3.beat", {Engine::Auto, 2}).reason.text()),
                 "The query speaks of P3, so it needs a network of at least 3 processes.");
        QVERIFY(!replays(*model, {{0, 0}}, "E<> P3.beat"));
    }

    void theEarliestTimeIsFoundThoughAShorterWayIsLater()
    {
        const auto model = modelOf(withHeader("clocks c\nlocation a { initial }\nlocation b\nlocation d\nlocation "
                                              "goal\nedge a -> goal { guard: c >= 9 }\n"
                                              "edge a -> b { label: go; guard: c > 1 }\nedge b -> d\nedge d -> "
                                              "goal\nobserver o\nlocation s { initial }\nend\n"));
        for (const auto& [query, options] : {std::pair("E<> goal", CheckOptions{}),
                                             {"E<> goal", {Engine::Auto, 2}},
                                             {"E<> P2.goal", {}},
                                             {"E<> goal && o.s", {}}}) {
            const Answer found = answer(*model, query, options);
            QVERIFY(found.earliest == (SlotRange{3, 3}) && slotOf(found.witness.value().end) == 3);
            QCOMPARE(qt(found.onEarliest().text()), "The earliest times are just after 1.");
        }
    }

    void theFewestProcessesAreProved()
    {
        const CheckOptions fewest{Engine::Auto, {}, true};
        const Answer reads = answer(*modelOf(exampleText("async-read")), "A[] !error", fewest);
        QVERIFY(reads.witness.value().fewest && reads.witness->start.size() == 3);
        const Answer loops = answer(*modelOf(hungryModel(5)), "E<> P1.run && P1.c == 0 && time == 5", fewest);
        QVERIFY(loops.witness.value().fewest && loops.witness->start.size() == 6);

        const auto model =
            modelOf(withHeader("clocks c\nlocation a { initial }\nlocation b\nlocation goal\nedge a -> b\nedge a "
                               "-> goal { needs: b }\nedge a -> goal { guard: c == 4 }\n"));
        const Answer early = answer(*model, "E<> goal");
        QVERIFY(early.witness.value().start.size() == 2 && !early.witness->fewest && early.witness->end == 0);
        const Answer alone = answer(*model, "E<> goal", fewest);
        QVERIFY(alone.witness.value().fewest && alone.witness->end == 4 && alone.earliest == (SlotRange{0, 0}));
    }

    void withoutAProofTheRangeIsGiven()
    {
        const auto model = modelOf(starModel(12));
        const Query query = readQuery("E<> final", *model);
        const Answer found = withFewest(*model, query, answer(*model, query.text), Budget().withinWork(50'000));
        QVERIFY(!found.witness.value().fewest && found.leastProcesses > 1 &&
                found.leastProcesses < found.witness->start.size());
        QVERIFY(found.onFewest().text().starts_with("The search for the fewest processes did not finish."));
    }

    void queriesReadAsSentences()
    {
        const auto model = modelOf(exampleText("response-time"));
        const auto said = [&](const char* query) {
            return qt(sentenceOf(readQuery(query, *model), *model).text());
        };
        QCOMPARE(said("A[] !(P1.serving && P2.serving)"),
                 "It never happens that process 1 is in serving and process 2 is in serving.");
        QCOMPARE(said("A[] client.pending imply client.w <= 6"),
                 "It always holds that if the observer client is in pending, then the clock w of the observer "
                 "client is at most 6.");
        QCOMPARE(said("E<> !(idle && !fired(ask)) && time != 2"),
                 "It can happen that (no process is in idle or ask has fired) and the time is not 2.");
        QCOMPARE(said("E<> 1 < count(idle) < 4"), "It can happen that the number of processes in idle is more than "
                                                  "1 and the number of processes in idle is less than 4.");
    }

    void allSizesAgreeWithEachOtherAndWithSmallNetworks()
    {
        int witnesses = 0;
        int unreachable = 0;
        forRandomModels(
            450, 2,
            [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                Budget budget;
                const bool exact = !timetableOf(*model, Engine::Zones, budget).timelock;
                const std::string query = "E<> " + randomNamedTarget(*model, random);
                const Answer small = answer(*model, query, {Engine::Auto, 3});
                // An observer that does nothing sends the query through the product of the copies.
                Model watched = *model;
                Observer& idle = watched.observers.emplace_back();
                idle.name = "o";
                idle.locations = {{{"s", true}}};
                const Answer reference = answer(watched, query + " && o.s", {Engine::Zones});
                for (const Answer& all :
                     {reference, answer(watched, query + " && o.s", {Engine::Regions}),
                      answer(*model, query, {Engine::Zones}), answer(*model, query, {Engine::Regions})}) {
                    QVERIFY2(!exact || (all.verdict != Verdict::Unknown && all.verdict == reference.verdict &&
                                        all.earliest == reference.earliest),
                             query.c_str());
                    QVERIFY2(!small.witness || (all.witness && all.earliest.first <= small.earliest.last),
                             query.c_str());
                }
                if (const Slot earliest = reference.earliest.first; exact && reference.witness) {
                    QCOMPARE(reference.earliest.last, earliest);
                    const std::string sooner = query + " && time " + (isInstant(earliest) ? "< " : "<= ") +
                                               std::to_string(wholeTime(earliest));
                    QCOMPARE(answer(watched, sooner + " && o.s").verdict, Verdict::Violated);
                }
                ++(reference.witness ? witnesses : unreachable);
            },
            automatonKinds);
        QVERIFY(witnesses > seedsFor(40) && unreachable > seedsFor(40));
    }

    void whatIsAskedOfTheOthersMustBeConsistent()
    {
        const auto model = modelOf(
            withHeader("clocks c\nlocation a { initial }\nlocation b\nedge a -> b { label: go; guard: c >= 2 }\n"));
        const auto earliest = [&](const std::string& target) {
            Budget budget;
            return endOf(
                reachByCopies(*model, readQuery("E<> P1.a && " + target, *model).target(), Engine::Zones, budget));
        };
        QCOMPARE(earliest("count(b) >= 2 && count(b) <= 1"), -1);
        QCOMPARE(earliest("fired(go) && !fired(go)"), -1);
        QCOMPARE(earliest("count(a) == 0"), -1);
        QCOMPARE(earliest("count(b) >= 2 && (count(b) <= 1 || time > 5)"), 11);
        QCOMPARE(earliest("count(b) == 3 && (!fired(go) || P1.a)"), 4);
    }

    void thePagesOfACalendarChangeNoTime()
    {
        int paged = 0;
        const auto compare = [&](const Model& model, const std::string& text) {
            Budget budget;
            const Formula formula = readQuery("E<> " + text, model).target();
            const Target target(model, formula);
            const Timetable timetable = timetableOf(model, Engine::Zones, budget);
            std::vector<SlotSet> sets;
            for (const LocationId location : target.locations())
                sets.push_back(timetable.occupied[location].unrolled(timetable.lasso, 1));
            const Calendar calendar(model.automaton(), timetable, sets);
            const CalendarNetwork whole(model, {model, formula}, target, calendar, budget, 1'000'000);
            const CalendarNetwork cut(model, {model, formula}, target, calendar, budget, 1);
            const SourceQuestion asItIs{[](Witness trace, auto) { return trace; }, [](auto) { return true; }};
            paged += cut.model().locations.size() > whole.model().locations.size() ? 1 : 0;
            QCOMPARE(endOf(reachInGeneralNetwork(cut.population(), cut.target(), asItIs, budget)),
                     endOf(reachInGeneralNetwork(whole.population(), whole.target(), asItIs, budget)));
        };
        const auto beacons = modelOf(beaconsModel({2, 3, 5}));
        for (Slot slot = 0; slot < 130; ++slot)
            for (const char* target : {"P1.saw1", "P1.saw2", "P1.init && flash1 && flash2"})
                compare(*beacons, target + (" && " + during(slot)));
        QCOMPARE(paged, 3 * 130);

        const auto watched = modelOf(beaconsModel({2, 3, 5, 7}) + "observer o\nlocation s { initial }\nend\n");
        Budget budget;
        const Formula late = readQuery("E<> P1.saw2 && flash3 && time > 210 && o.s", *watched).target();
        QCOMPARE(endOf(reachByCopies(*watched, late, Engine::Zones, budget)), 2 * 420);
    }

    void removingDiagonalsAndDeadEdgesChangesNoTime()
    {
        int withDiagonals = 0;
        forRandomModels(
            600, 3,
            [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                const std::string query = "E<> " + randomNamedTarget(*model, random);
                const Formula target = readQuery(query, *model).target();
                Budget budget;
                Remarks remarks;
                Outcome outcome = reachWithProcesses(*model, target, 2, budget);
                QVERIFY2(!outcome.reached() || replays(*model, outcome.reached()->trace, query), query.c_str());
                QCOMPARE(endOf(outcome),
                         endOf(reachInGeneralNetwork({*model, {2}}, asGeneral(target), remarks, budget)));
                bool hasOne = false;
                model->automaton().forEachAtom([&](const ClockAtom& atom) { hasOne = hasOne || atom.minus; });
                withDiagonals += hasOne ? 1 : 0;
            },
            automatonKinds);
        QVERIFY(withDiagonals > seedsFor(60));
    }

    void aDiagonalBringsInNoConstantThatCannotMatter_data()
    {
        QTest::addColumn<QString>("edges");
        QTest::newRow("the guard decides it")
            << "edge a -> b { guard: y <= 2; reset: x }\nedge b -> d { guard: y - x >= 10000000 }\n";
        QTest::newRow("it is never true") << "edge a -> b { guard: y - z > 0 && y == 100000000 }\n";
        QTest::newRow("behind one that is never true")
            << "edge a -> b { guard: y - z > 0 }\nedge b -> d { guard: y == 100000000 }\n";
        QTest::newRow("it is an observer's")
            << "edge a -> a { label: k; guard: x == 1; reset: x }\nedge c -> b { needs: c; reset: x }\n"
               "edge b -> d { guard: x >= 10000000 }\nobserver w\nclocks s, t\n"
               "location o { initial }\nlocation p\nedge o -> p { on: P1.k; guard: s - t == 0 }\nend\n";
        QTest::newRow("nobody gets there") << "edge b -> a { reset: x }\nedge b -> d { guard: y - x > 10000000 }\n";
    }

    void aDiagonalBringsInNoConstantThatCannotMatter()
    {
        QFETCH(QString, edges);
        const auto model = modelOf(withHeader(R"(clocks x, y, z
location a { initial; invariant: x <= 1 }
location b
location c
location d
edge a -> a { guard: x == 1; reset: x }
edge a -> c { needs: a }
)" + edges.toStdString()));
        const std::string query = model->observers.empty() ? "E<> count(c) == 2" : "E<> count(c) == 2 && w.p";
        const Formula both = readQuery(query, *model).target();
        Budget budget;
        bool isUnreachable = false;
        tryWithin(100'000, budget,
                  [&](Budget& own) { isUnreachable = reachWithProcesses(*model, both, 2, own).isUnreachable(); });
        QVERIFY(isUnreachable);
    }

    void aStateThatTheSecondCoreGivesUpLeavesNothingBehind()
    {
        const auto model = modelOf(starModel(40));
        const Formula target = readQuery("E<> gate1 && time < 10", *model).target();
        const auto statesWithin = [&](std::uint64_t workForOneState) {
            const Override early(threshold::statesOnOneCore, 1);
            const Override impatient(threshold::workForOneState, workForOneState);
            Budget budget;
            return reachWithProcesses(*model, target, 2, budget).isUnreachable() ? budget.progress().states : 0;
        };
        QVERIFY(statesWithin(0) > 1'000);
        QCOMPARE(statesWithin(0), statesWithin(1'000'000));
    }

    void aStepOfANetNeedsRoomForWhatItTakesAndMakes()
    {
        const auto net = modelOf(batchModel(3));
        const Formula done = readQuery("E<> done", *net).target();
        Budget budget;
        QVERIFY(reachWithProcesses(*net, done, 5, budget).isUnreachable());
        Outcome outcome = reachWithProcesses(*net, done, 6, budget);
        QCOMPARE(endOf(outcome), 6);
        QCOMPARE(outcome.reached()->trace.start.size(), 3U);
        QVERIFY(replays(*net, outcome.reached()->trace, "E<> done"));
    }

    void aWitnessHasNoStepOrProcessToSpare()
    {
        forRandomModels(300, 2, [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
            const std::string query =
                "E<> " + model->locations.back().name + " && time >= " + std::to_string(random() % 6);
            const std::optional<Witness> witness = answer(*model, query).witness;
            for (std::size_t step = 0; witness && step < witness->steps.size(); ++step) {
                Witness shorter = *witness;
                shorter.steps.erase(shorter.steps.begin() + static_cast<std::ptrdiff_t>(step));
                QVERIFY2(!replays(*model, shorter, query), query.c_str());
            }
            if (witness && witness->start.size() > 1) { // those that never move come last
                Witness smaller = *witness;
                smaller.start.pop_back();
                std::erase_if(smaller.steps,
                              [&](const Step& step) { return step.moves[0].process == smaller.start.size(); });
                QVERIFY2(!replays(*model, smaller, query), query.c_str());
            }
        });
    }

    void aComputationLeadsIntoTheTimelock()
    {
        int timelocks = 0;
        int shown = 0;
        forRandomModels(
            300, 2,
            [&](const std::shared_ptr<const Model>& model, std::mt19937&) {
                for (const Engine engine : {Engine::Regions, Engine::Zones}) {
                    Budget budget;
                    const std::optional<Timelock> timelock = timetableOf(*model, engine, budget).timelock;
                    const std::optional<Witness> way =
                        timelock ? examine(*timelock, *model, {engine}, budget).wayIn : std::nullopt;
                    timelocks += timelock ? 1 : 0;
                    shown += way ? 1 : 0;
                    QVERIFY(!way || replays(*model, *way,
                                            "E<> P1." + model->locations[timelock->location].name + " && " +
                                                during(timelock->slot)));
                }
            },
            automatonKinds);
        QVERIFY2(timelocks > seedsFor(50) && shown * 100 >= timelocks * 95,
                 qPrintable(QString("%1 of %2").arg(shown).arg(timelocks)));
    }
};

QTEST_APPLESS_MAIN(NamedTest)
#include "named_test.moc"
