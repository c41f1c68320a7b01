#include "engine/regions/layers.h"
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

} // namespace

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
