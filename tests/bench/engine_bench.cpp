#include "engine/portfolio/certification.h"
#include "engine/portfolio/cross_examination.h"
#include "engine/portfolio/portfolio.h"
#include "engine/portfolio/resized/file_as_written.h"
#include "engine/portfolio/resized/resizing.h"
#include "engine/portfolio/warnings.h"
#include "engine/search/regions/layers.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/imports.h"
#include "tests/support/models.h"

#include <benchmark/benchmark.h>
#include <malloc.h>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

double heapBytes()
{
    const struct mallinfo2 info = mallinfo2();
    return static_cast<double>(info.uordblks + info.hblkhd);
}

/// Memory is what the allocator has handed out: for the stored layers, then with the tables of a layer in work too.
void layersOfTasks(benchmark::State& state)
{
    const auto model = modelOf(tasksModel(static_cast<int>(state.range())));
    for ([[maybe_unused]] const auto iteration : state) {
        Budget budget;
        const double before = heapBytes();
        const Layers layers(model, budget);
        state.PauseTiming();
        const auto states = static_cast<double>(layers.stateCount());
        state.counters["states"] = states;
        state.counters["states/s"] = {states, benchmark::Counter::kIsIterationInvariantRate};
        state.counters["stored_bytes/state"] = (heapBytes() - before) / states;
        const LayerSweep working = layers.revisit(layers.lasso().end() - 1, budget);
        state.counters["with_working_layer"] = (heapBytes() - before) / states;
        state.ResumeTiming();
    }
}

/// The first can be settled process by process; the observer forces the product of three copies, all of it.
void threeProcessesOfGossip(benchmark::State& state)
{
    const auto model = modelOf(gossipModel(10) + "observer o\nlocation s { initial }\nend\n");
    const std::string query =
        std::string("E<> P1.h0 && P2.h5 && P3.l7 && ") + (state.range() == 0 ? "P1.x > 1" : "P1.x > 2 && o.s");
    for ([[maybe_unused]] const auto iteration : state)
        state.SetLabel(query + ": " + std::string(spelling(answer(*model, query).verdict)));
}

/// With the witness, and its check.
void jointSteps(benchmark::State& state, std::string (*family)(int), Engine engine)
{
    const auto model = modelOf(family(static_cast<int>(state.range())));
    for ([[maybe_unused]] const auto iteration : state)
        state.counters["at_start"] =
            static_cast<double>(answer(*model, "E<> done", {engine}).witness.value().start.size());
}

void readRelay(benchmark::State& state)
{
    const std::string text = relayModel(static_cast<int>(state.range()));
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(readModelFile(text));
}

/// Adds what `work` takes to a counter, as the mean of all iterations.
void timeAs(const char* counter, benchmark::State& state, const std::function<void()>& work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
    state.counters[counter].flags = benchmark::Counter::kAvgIterations;
    state.counters[counter].value += taken.count();
}

/// A safe verdict, and each thing that follows it. The certificate gets all the work that it needs.
void guards(benchmark::State& state, const std::string& text, const char* asked)
{
    const auto model = modelOf(text);
    const Query query = readQuery(asked, *model);
    const Answer whole = answer(*model, asked);
    state.SetLabel(whole.isCertified() ? "certified unasked" : "not certified unasked");
    for ([[maybe_unused]] const auto iteration : state) {
        Budget budget;
        Question question(*model, query.target(), {});
        Answer found;
        timeAs("search_ms", state, [&] {
            const Decision decision = decide(question, usualSchedule(), budget);
            found = {.verdict = whole.verdict,
                     .reason = {},
                     .method = decision.method,
                     .proof = decision.outcome.proof()};
        });
        timeAs("examining_ms", state, [&] { benchmark::DoNotOptimize(crossExamine(question, budget)); });
        timeAs("warnings_ms", state, [&] { ModelWarnings().addTo(found, question, false, budget); });
        timeAs("certifying_ms", state, [&] { benchmark::DoNotOptimize(certify(*model, query, found, budget)); });
    }
}

/// Resizing is nearly all lock step.
void resizedMutex(benchmark::State& state)
{
    const std::string written = asWritten(importFixture("mutex.xml")).text;
    for ([[maybe_unused]] const auto iteration : state) {
        Resizing resizing;
        timeAs("resizing_ms", state, [&] { resizing = resized(written); });
        const ModelFile file = readModelFile(resizing.text);
        const Query& query = file.queries.at(0).query.value();
        Answer found;
        timeAs("check_ms", state, [&] { found = answer(*file.model, query.text); });
        timeAs("confirming_ms", state, [&] {
            benchmark::DoNotOptimize(
                resizing.original->confirm(found, resizing.queries[0].written, query, {}, Budget()));
        });
    }
}

} // namespace

BENCHMARK_CAPTURE(guards, fischer, exampleText("fischer-repaired"), "A[] count(P.critical) <= 1");
BENCHMARK_CAPTURE(guards, lynch_shavit, lynchShavitModel(), "A[] count(P.critical) <= 1");
BENCHMARK_CAPTURE(guards, csma, exampleText("csma-repaired"), "A[] count(Station.sending) <= 2");
BENCHMARK_CAPTURE(guards, reader_1000000, readerModel(1'000'000), "A[] !error");
BENCHMARK_CAPTURE(guards, star_200, starModel(200), "E<> final && time < 10");
BENCHMARK_CAPTURE(guards, gossip_100, gossipModel(100), "A[] !(h99 && time < 198)");
BENCHMARK_CAPTURE(guards, primes_4, beaconsModel({2, 3, 5, 7}), "E<> met && time > 0 && time < 210");
BENCHMARK_CAPTURE(guards, tasks_5, tasksModel(5), "A[] !late");
BENCHMARK_CAPTURE(guards, tick_60000, tickModel(60'000), "A[] P1.working imply P1.age <= Limit");
BENCHMARK(resizedMutex);
BENCHMARK(layersOfTasks)->Arg(3)->Unit(benchmark::kMillisecond);
BENCHMARK(threeProcessesOfGossip)->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(jointSteps, rule_zones, committeeModel, Engine::Zones)
    ->Arg(10)
    ->Arg(20)
    ->Arg(200)
    ->Arg(2000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(jointSteps, rule_regions, committeeModel, Engine::Regions)
    ->Arg(20)
    ->Arg(200)
    ->Arg(2000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(jointSteps, arc_zones, batchModel, Engine::Zones)
    ->Arg(10)
    ->Arg(100)
    ->Arg(1000)
    ->Arg(10000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(jointSteps, arc_regions, batchModel, Engine::Regions)
    ->Arg(100)
    ->Arg(1000)
    ->Arg(10000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(readRelay)->Arg(4'999)->Arg(49'999)->Unit(benchmark::kMillisecond);
BENCHMARK_MAIN();
