#include "engine/checkers/witness/simulation.h"
#include "engine/portfolio/layers/summary_file.h"
#include "engine/search/regions/layers.h"
#include "engine/search/trace/schedule.h"
#include "engine/syntax/dtn/model_writer.h"
#include "tests/support/models.h"

#include <QTest>

#include <algorithm>
#include <functional>
#include <memory>
#include <random>
#include <set>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

constexpr ProcessId named = 2;
constexpr std::size_t longestTrace = 4;

/// Both forms, written as files and read again.
std::vector<Model> summariesOf(const Layers& layers)
{
    Budget budget;
    std::vector<Model> both{*modelOf(toText(compactSummary(layers.model(), layers.timetable(), budget).model))};
    if (layers.stateCount() <= 300)
        both.push_back(*modelOf(toText(regionSummary(layers, budget).model)));
    return both;
}

Witness randomRun(const Model& model, std::size_t processes, std::mt19937& random)
{
    Simulation simulation(model, {std::vector(processes, model.automaton().initialLocation())});
    for (int step = 0; step < 30 && simulation.takeRandom(random); ++step) {
    }
    return simulation.computation();
}

/// Ends in `whole` exactly on the run's first labelled steps of the named processes, at times that no constraint
/// with whole numbers tells from the run's. Each event starts a clock, and any other event spoils it.
Observer acceptorOf(const Witness& run, const Model& model)
{
    Observer acceptor;
    acceptor.name = "trace";
    acceptor.clocks = {"since0"};
    acceptor.locations = {{{"spoilt"}}, {{"at0", true}}};
    std::vector<Rational> times{0};
    for (const Step& step : run.steps) {
        for (const auto [process, edge, selection] : step.moves) {
            if (process >= named || model.edges[edge].label.empty() || times.size() > longestTrace)
                continue;
            const auto here = static_cast<LocationId>(times.size());
            Constraint guard;
            for (ClockId clock = 0; clock < here; ++clock)
                std::ranges::copy(
                    atomsOf(clock, {slotOf(step.time - times[clock]), slotOf(step.time - times[clock])}),
                    std::back_inserter(guard));
            acceptor.edges.push_back({{here, here + 1, model.edges[edge].label}, guard, {here}});
            acceptor.watched.push_back(process);
            for (ProcessId other = 0; other < named; ++other) {
                for (const std::string& label : model.labels()) {
                    acceptor.edges.push_back({{here, 0, label}});
                    acceptor.watched.push_back(other);
                }
            }
            acceptor.clocks.push_back("since" + std::to_string(here));
            acceptor.locations.push_back({{"at" + std::to_string(here)}});
            times.push_back(step.time);
        }
    }
    acceptor.locations.back().name = "whole";
    return acceptor;
}

Verdict accepts(Model model, const Observer& acceptor, const CheckOptions& options)
{
    model.observers = {acceptor};
    return answer(model, "E<> trace.whole", options).verdict;
}

std::set<std::pair<std::string, Slot>> firings(const Model& model, const Timetable& timetable, Slot end)
{
    std::set<std::pair<std::string, Slot>> all;
    for (EdgeId edge = 0; edge < model.edges.size(); ++edge)
        for (Slot slot = 0; slot < end && !model.edges[edge].label.empty(); ++slot)
            if (timetable.fired[edge].contains(timetable.lasso.fold(slot)))
                all.emplace(model.edges[edge].label, slot);
    return all;
}

void forRandomSummaries(int count,
                        const std::function<void(const Layers&, const Model& summary, std::mt19937&)>& test)
{
    forRandomModels(
        count, 2,
        [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
            Budget budget;
            const Layers layers(model, budget);
            for (const Model& summary : summariesOf(layers))
                test(layers, summary, random);
        },
        automatonKinds);
}

} // namespace

class SummaryTest : public QObject {
    Q_OBJECT

private slots:
    // Without the added clock a summary fires labels early or late, and without its invariants it outstays them.
    void eachLabelFiresAtTheModelsTimes()
    {
        forRandomSummaries(150, [](const Layers& layers, const Model& summary, std::mt19937&) {
            Budget budget;
            const Slot end = 2 * layers.lasso().end();
            QVERIFY(std::ranges::all_of(summary.automaton().edges, &TimedEdge::needsNobody));
            QVERIFY(summary.labels() == layers.model().labels());
            QVERIFY(firings(summary, timetableOf(summary, Engine::Zones, budget), end) ==
                    firings(layers.model(), layers.timetable(), end));
        });
    }

    void whatTwoProcessesOfANetworkDoIsAcceptedByTwoCopies()
    {
        std::size_t events = 0;
        forRandomSummaries(120, [&](const Layers& layers, const Model& summary, std::mt19937& random) {
            const Observer acceptor = acceptorOf(randomRun(layers.model(), 4, random), layers.model());
            events += acceptor.clocks.size() - 1;
            QCOMPARE(accepts(summary, acceptor, {Engine::Auto, named}), Verdict::Satisfied);
        });
        QVERIFY(std::cmp_greater(events, seedsFor(200)));
    }

    // A satisfied query has a witness that the checker passed.
    void whatTwoCopiesDoIsDoneInSomeNetwork()
    {
        std::size_t events = 0;
        forRandomSummaries(200, [&](const Layers& layers, const Model& summary, std::mt19937& random) {
            if (layers.timetable().timelock)
                return;
            const Observer acceptor = acceptorOf(randomRun(summary, named, random), summary);
            events += acceptor.clocks.size() - 1;
            for (const Engine engine : {Engine::Regions, Engine::Zones})
                QCOMPARE(accepts(layers.model(), acceptor, {engine}), Verdict::Satisfied);
        });
        QVERIFY(std::cmp_greater(events, seedsFor(200)));
    }

    void aTraceThatNoNetworkHasIsRefused()
    {
        const auto model = modelOf(exampleText("async-read-repaired"));
        const auto reads =
            static_cast<EdgeId>(std::ranges::find(model->edges, "σ3", &Edge::label) - model->edges.begin());
        Budget budget;
        for (const Model& summary : summariesOf(Layers(model, budget))) {
            QCOMPARE(accepts(summary, acceptorOf({{}, {{6, {{0, reads}}}}}, *model), {Engine::Auto, named}),
                     Verdict::Satisfied);
            QCOMPARE(accepts(summary, acceptorOf({{}, {{5, {{0, reads}}}}}, *model), {Engine::Auto, named}),
                     Verdict::Violated);
        }
    }

    void onlyLocalQueriesGoAlong()
    {
        const std::vector<Query> kept = queriesForSummary(readModelFile(withHeader(R"(location i { initial }
location p
edge i -> p { label: a }
edge i -> i { label: b; needs: p }
query A[] !fired(b) or fired(a)
query E<> p
query E<> fired(b)
)")));
        QCOMPARE(kept.size(), 1);
        QCOMPARE(kept[0].text, "E<> fired(b)");
    }

    void aSummaryPastTheFormatsLimitsIsNotWritten()
    {
        Automaton automaton;
        automaton.locations.resize(maxLocations + 1);
        const Model model = Model().withAutomaton(std::move(automaton));
        QVERIFY_THROWS_EXCEPTION(Error, toText(model));
    }
};

QTEST_APPLESS_MAIN(SummaryTest)
#include "summary_test.moc"
