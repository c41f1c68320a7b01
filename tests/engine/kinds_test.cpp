#include "engine/checkers/witness/checker.h"
#include "engine/checkers/witness/simulation.h"
#include "engine/interop/export.h"
#include "engine/portfolio/layers/summary_model.h"
#include "engine/portfolio/timelocks.h"
#include "engine/search/regions/layers.h"
#include "engine/search/regions/reachability.h"
#include "engine/search/trace/schedule.h"
#include "engine/syntax/dtn/model_writer.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/transform/reductions/conversion.h"
#include "tests/support/models.h"

#include <QTest>

#include <map>
#include <memory>
#include <random>
#include <span>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

using enum NetworkKind;

constexpr auto newKinds = std::span(networkKinds).last<3>();

const std::string fourNeeded = withHeader(R"(location q0 { initial }
location q1
location q2
location q3
edge q0 -> q1 { rule: r1 }
edge q0 -> q2 { rule: r1 }
edge q2 -> q1 { rule: r2 }
edge q2 -> q3 { rule: r2 }
)",
                                          "synchronizing");

/// "LINE:COLUMN message" of the first problem.
QString problemOf(const std::string& body, std::string_view kind, Severity severity = Severity::Error)
{
    const ModelFile file = readModelFile(withHeader(body, kind));
    if (file.problems.empty() || file.problems[0].severity != severity)
        return "another severity";
    const TextPosition place = positionOf(file.source.text, file.problems[0].span.begin);
    return QString("%1:%2 %3").arg(place.line).arg(place.column).arg(qt(file.problems[0].message.text()));
}

QString faultOf(const Model& model, const Witness& witness)
{
    Budget budget;
    const auto fault = checkWitness(model, witness, {}, budget);
    return fault ? qt(fault->message.text()) : QString();
}

/// Of the locations that `original` has, as far as `end`.
std::map<std::string, std::vector<bool>> timesOf(const Model& model, const Model& original, Engine engine, Slot end)
{
    Budget budget;
    const Timetable timetable = timetableOf(model, engine, budget);
    std::map<std::string, std::vector<bool>> times;
    for (const Location& location : original.locations)
        for (Slot slot = 0; slot < end && !location.isTransition; ++slot)
            times[location.name].push_back(
                timetable.occupied[locationNamed(model, location.name)].contains(timetable.lasso.fold(slot)));
    for (const std::string& label : original.labels())
        times["fired " + label].resize(static_cast<std::size_t>(end));
    for (EdgeId edge = 0; edge < model.edges.size(); ++edge)
        for (Slot slot = 0; slot < end && !model.edges[edge].label.empty(); ++slot)
            if (timetable.fired[edge].contains(timetable.lasso.fold(slot)))
                times["fired " + model.edges[edge].label].at(static_cast<std::size_t>(slot)) = true;
    return times;
}

} // namespace

class KindsTest : public QObject {
    Q_OBJECT

private slots:
    void faultsAreLocated()
    {
        const std::string net = "clocks c\nplace p { initial }\nplace q\ntransition t\n";
        QCOMPARE(problemOf(net + "arc p -> q", "petri"),
                 "7:10 'p' and 'q' are both places. An arc joins a place and a transition.");
        QCOMPARE(problemOf(net + "arc p -> t { weight: 0 }", "petri"), "7:22 A weight is at least 1.");
        QVERIFY(problemOf(net + "arc t -> p -> t", "petri")
                    .startsWith("7:10 A transport arc has its transition in the middle"));
        QVERIFY(problemOf(net + "arc p -> t\nedge p -> q", "petri").startsWith("8:1 'edge' belongs to automata."));
        QVERIFY(problemOf(net + "arc p -> t\nquery E<> t", "petri", Severity::QueryError)
                    .startsWith("8:11 't' is a transition"));
        QVERIFY(problemOf(net + "arc p -> t\nquery E<> P1.p", "petri", Severity::QueryError)
                    .startsWith("8:11 The tokens of a Petri net have no names."));
        const std::string one = "location a { initial }\n";
        QCOMPARE(problemOf(one + "edge a -> a { needs: a }", "broadcast"),
                 "4:15 'needs' belongs to another kind of network: 'network disjunctive'.");
        QCOMPARE(problemOf(one + "edge a -> a { send: m }", "synchronizing"),
                 "4:15 'send' belongs to another kind of network: 'network broadcast'.");
        QCOMPARE(problemOf(one + "edge a -> a { send: m; receive: m }", "broadcast"),
                 "4:33 An edge sends or receives, but not both.");
        QCOMPARE(problemOf(one + "edge a -> a { receive: m }", "broadcast", Severity::Warning),
                 "4:15 No edge sends 'm', so this one never fires.");
    }

    void aWitnessIsHeldToItsOwnKind()
    {
        const auto rules = modelOf(fourNeeded);
        QCOMPARE(answer(*rules, "E<> q3", {Engine::Auto, {}, true}).leastProcesses, 4U);
        QVERIFY(faultOf(*rules, {{0, 0}, {{0, {{0, 0}}}}}).contains("has 2 moves"));
        QVERIFY(faultOf(*rules, {{0, 0}, {{0, {{0, 0}, {1, 0}}}}}).contains("has 2 moves"));
        QVERIFY(faultOf(*rules, {{0, 0}, {{0, {{0, 0}, {0, 1}}}}}).contains("moves twice"));

        const auto flooding = modelOf(exampleText("flooding"));
        QCOMPARE(faultOf(*flooding, {{0, 0, 0}, {{0, {{0, 0}, {1, 1}, {2, 1}}}}}), "");
        QVERIFY(faultOf(*flooding, {{0, 0}, {{0, {{1, 1}, {0, 0}}}}}).contains("must begin with a sender"));
        QVERIFY(faultOf(*flooding, {{0, 0}, {{0, {{0, 0}, {1, 3}}}}}).contains("Only receivers of 'first'"));

        const auto line = modelOf(exampleText("production-line"));
        QCOMPARE(faultOf(*line, {{0, 0}, {{0, {{0, 0}, {1, 0}, {900, 1}}}}}), "");
        QVERIFY(faultOf(*line, {{0, 0, 0}, {{0, {{0, 0}, {1, 0}, {2, 1}}}}}).contains("unused number"));
        QVERIFY(faultOf(*line, {{0, 0, 0}, {{0, {{0, 0}, {1, 0}, {3, 1}}}, {0, {{0, 0}, {2, 0}, {4, 1}}}}})
                    .contains("#1 has been consumed"));
    }

    void eachFaultyExampleFailsAndItsRepairHolds()
    {
        for (const char* name : {"flooding", "quorum", "production-line"}) {
            for (const Engine engine : {Engine::Regions, Engine::Zones}) {
                for (const bool repaired : {false, true}) {
                    const ModelFile file = readModelFile(exampleText(name + QString(repaired ? "-repaired" : "")));
                    QVERIFY(file.problems.empty());
                    for (const FileQuery& entry : file.queries)
                        QCOMPARE(answer(*file.model, entry.query.value().text, {engine}).verdict,
                                 !repaired && &entry == file.queries.data() ? Verdict::Violated
                                                                            : Verdict::Satisfied);
                }
            }
        }
    }

    void whatAJointStepLeavesIsUsedAgain()
    {
        for (const Engine engine : {Engine::Regions, Engine::Zones}) {
            QCOMPARE(answer(*modelOf(committeeModel(20)), "E<> done", {engine}).witness.value().start.size(), 20U);
            QCOMPARE(answer(*modelOf(batchModel(100)), "E<> done", {engine}).witness.value().steps.size(), 2U);
            QCOMPARE(answer(*modelOf(exampleText("flooding")), "E<> count(relaying) >= 30", {engine})
                         .witness.value()
                         .steps.size(),
                     1U);
        }
    }

    void aNetMayStartWithoutTokensAndMustNotGoRoundInNoTime()
    {
        const auto source = modelOf(withHeader(
            "clocks c\nplace p { invariant: c < 1 }\ntransition make\ntransition renew\narc make -> p\narc p -> "
            "renew\narc renew -> p\nplace q\narc make -> q\ntransition old\narc q -> old { guard: c >= 3 }",
            "petri"));
        const auto urgent = modelOf(withHeader(
            "clocks c\nplace p { initial; invariant: c <= 0 }\ntransition renew\narc p -> renew\narc renew -> p",
            "petri"));
        Budget budget;
        for (const Engine engine : {Engine::Regions, Engine::Zones}) {
            QVERIFY(answer(*source, "E<> fired(old)", {engine}).witness.value().start.empty());
            QVERIFY(!timetableOf(*source, engine, budget).timelock);
            QCOMPARE(answer(*urgent, "E<> !p && time > 1", {engine}).verdict, Verdict::Satisfied);
            QVERIFY(
                examine(timetableOf(*urgent, engine, budget).timelock.value(), *urgent, {engine}, budget).wayIn);
        }
    }

    void observersSeeThoseWhoMoveTogetherInTheirOrder()
    {
        const std::string watch = "observer o\nlocation s { initial }\nlocation half\nlocation whole\nedge s -> "
                                  "half { on: P2.second }\nedge half -> whole { on: P1.first }\nend\n";
        const auto rule = modelOf(withHeader("location a { initial }\nlocation b\nedge a -> b { label: first; "
                                             "rule: r }\nedge a -> b { label: second; rule: r }\n" +
                                                 watch,
                                             "synchronizing"));
        QCOMPARE(answer(*rule, "E<> o.whole", {Engine::Auto, 2}).verdict, Verdict::Violated);
        QCOMPARE(answer(*rule, "E<> o.whole", {Engine::Auto, {}, true}).leastProcesses, 4U);
        const auto channel =
            modelOf(withHeader("location a { initial }\nlocation b\nedge a -> b { send: m }\nedge a -> b { label: "
                               "first; receive: m }\nedge a -> b { label: second; receive: m }\n" +
                                   watch,
                               "broadcast"));
        QCOMPARE(answer(*channel, "E<> o.whole", {Engine::Auto, 3}).verdict, Verdict::Satisfied);
    }

    void tcheckerGetsASyncForEachWayToMeet()
    {
        QCOMPARE(qt(networkFor(PeerTool::TChecker, Exhibit{*modelOf(fourNeeded)}, {3}).text).count("\nsync:"), 12);
        QCOMPARE(qt(networkFor(PeerTool::TChecker, Exhibit{*modelOf(fourNeeded)}, {1}).text).count("\nedge:"), 0);
        QVERIFY(qt(networkFor(PeerTool::TChecker, Exhibit{*modelOf(exampleText("flooding"))}, {2}).text)
                    .contains("\nsync:P1@first..receive:P2@first..send\n"));
    }

    void aModelIsWrittenAsItIsRead()
    {
        forRandomModels(
            100, 2,
            [](const std::shared_ptr<const Model>& model, std::mt19937&) {
                QVERIFY(*modelOf(toText(*model)) == *model);
            },
            networkKinds);
    }

    void eachReductionKeepsTheTimesAndBothEnginesAgree()
    {
        forRandomModels(
            400, 2,
            [](const std::shared_ptr<const Model>& model, std::mt19937&) {
                constexpr Slot end = 60;
                const auto expected = timesOf(*model, *model, Engine::Regions, end);
                const ModelFile file = readModelFile(toText(*model));
                QVERIFY(timesOf(*model, *model, Engine::Zones, end) == expected);
                for (const NetworkKind kind : automatonKinds)
                    QVERIFY2(timesOf(*modelOf(convert(file, kind).text), *model, Engine::Zones, end) == expected,
                             spelling(kind).data());
            },
            networkKinds);
    }

    void aConversionKeepsOnlyTheQueriesThatItPreserves()
    {
        const Conversion converted =
            convert(readModelFile(exampleText("quorum") + "query E<> !follower\n"), Disjunctive);
        QCOMPARE(readModelFile(converted.text).queries.size(), 2U);
        QCOMPARE(converted.notes.size(), 3U);
        QVERIFY_THROWS_EXCEPTION(Error, convert(readModelFile(fourNeeded), Petri));
    }

    void theLayersHoldWhatIsSimulatedAndTheCheckerAgrees()
    {
        int joint = 0;
        forRandomModels(
            300, 2,
            [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                Budget budget;
                const Timetable timetable = timetableOf(*model, Engine::Zones, budget);
                Simulation simulation(*model, startOf(*model, 4));
                for (int step = 0; step < 15 && simulation.takeRandom(random); ++step) {
                }
                QCOMPARE(faultOf(*model, simulation.computation()), "");
                for (const Step& step : simulation.computation().steps) {
                    joint += step.moves.size() > 1 ? 1 : 0;
                    for (const Move move : step.moves)
                        QVERIFY(timetable.fired[move.edge].contains(timetable.lasso.fold(slotOf(step.time))));
                }
                // The exact search of that size gets wherever the simulation did.
                if (const auto& steps = simulation.computation().steps; !model->isNet() && !steps.empty()) {
                    const std::string query =
                        "E<> " + model->locations[model->edges[steps[0].moves.back().edge].target].name + " && " +
                        during(slotOf(steps[0].time));
                    QCOMPARE(answer(*model, query, {Engine::Auto, 4}).verdict, Verdict::Satisfied);
                }
            },
            newKinds);
        QVERIFY(joint > seedsFor(300));
    }

    void allThatTheLayersHoldHasAWitness()
    {
        int witnesses = 0;
        forRandomModels(
            450, 2,
            [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                Budget budget;
                const Layers layers(model, budget);
                const auto slot = static_cast<Slot>(random() % 14);
                const auto count = layers.states(slot).size() - layers.firstReal();
                if (layers.timetable().timelock || count == 0)
                    return;
                const auto state = layers.firstReal() + static_cast<StateId>(random() % count);
                QVERIFY(reachState(layers, slot, state, budget));
                const std::string query = "E<> count(" +
                                          model->locations[layers.region(slot, state).location].name +
                                          ") >= 2 && " + during(slot);
                for (const Engine engine : {Engine::Regions, Engine::Zones})
                    QVERIFY2(engineFor(*model, engine)
                                 .reach(*model, readQuery(query, *model).target(), budget)
                                 .reached(),
                             query.c_str());
                ++witnesses;
            },
            newKinds);
        QVERIFY(witnesses > seedsFor(150));
    }

    void tokensAreCarriedOnWithoutMultiplying()
    {
        const auto net = modelOf(withHeader(R"(clocks c
place a { initial }
place p { invariant: c <= 1 }
place g
transition start
transition split
transition end
arc a -> start { guard: c == 0 }
arc start -> p
arc start -> g
arc p -> split { guard: c == 1 }
arc split -> p { weight: 2 }
arc p -> end { guard: c == 1 }
)",
                                            "petri"));
        for (const Engine engine : {Engine::Regions, Engine::Zones}) {
            const Answer found = answer(*net, "E<> g && time == 40", {engine});
            QCOMPARE(found.witness.value().steps.size(), 2);
            QCOMPARE(found.onEarliest().text(), "The earliest time is 40.");
        }
    }

    void aNetThatRenewsItsOwnTokensHasASummaryWithoutTimelock()
    {
        const auto net = modelOf(withHeader(R"(clocks c
place p { initial; invariant: c <= 1 }
place r
transition t
arc p -> t -> r { guard: c == 1 }
arc t -> p
)",
                                            "petri"));
        Budget budget;
        QVERIFY(!summaryOf(net, SummaryForm::Compact, Engine::Auto, budget).timelock);
    }

    void aNetsSummaryFiresItsTransitionsAtTheSameTimes()
    {
        const auto net = modelOf(exampleText("production-line"));
        Budget budget;
        for (const SummaryForm form : {SummaryForm::Regions, SummaryForm::Compact})
            QVERIFY(answer(summaryOf(net, form, Engine::Auto, budget).model, "E<> fired(pack)").earliest ==
                    answer(*net, "E<> fired(pack)").earliest);
    }
};

QTEST_APPLESS_MAIN(KindsTest)
#include "kinds_test.moc"
