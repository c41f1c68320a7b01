#include "tests/support/driver.h"

#include <QApplication>

#include <benchmark/benchmark.h>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

/// The chart repaints by a queued call, which takes a second round.
void paint()
{
    QApplication::processEvents();
    QApplication::processEvents();
}

void openRelay(Driver& ui, bool zoomed)
{
    ui.openText(relayModel(250));
    ui.keys("F5");
    ui.settle();
    if (zoomed)
        ui.drawing().lookAt(ui.diagram().nodes[0].centre, 1);
    else
        ui.drawing().fit();
}

/// From the mouse event to the painted window. `idle` is the hub, with 500 edges.
void dragFrame(benchmark::State& state, const char* location, bool zoomed)
{
    Driver ui;
    openRelay(ui, zoomed);
    const QPointF centre = ui.diagram().nodes[locationNamed(ui.document().model(), location)].centre;
    if (zoomed)
        ui.drawing().lookAt(centre, 1);
    const QPoint start = ui.at(centre);
    ui.drag({start, start + QPoint(20, 20)}, {}, false);
    int frame = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        ui.moveTo(start + QPoint(20 + ++frame % 10 * 20, 20));
        paint();
    }
    if (ui.diagram().nodes[locationNamed(ui.document().model(), location)].centre == centre)
        state.SkipWithError("the drag missed its location");
    ui.click(start);
}

/// From the key to the painted window: drawing, chart and list.
void layerStep(benchmark::State& state, bool zoomed)
{
    Driver ui;
    openRelay(ui, zoomed);
    ui.keys("Ctrl+2");
    ui.fill("go-to-time", "450\n"); // where the layers are large
    int step = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        ui.keys(++step / 100 % 2 == 0 ? "Right" : "Left");
        paint();
    }
}

void openSummaryOf250000States(benchmark::State& state)
{
    Driver ui;
    ui.openText(tasksModel(3));
    for ([[maybe_unused]] const auto iteration : state) {
        ui.keys("Ctrl+3");
        ui.chooseTab("summary-forms", 1);
    }
}

} // namespace

BENCHMARK_CAPTURE(dragFrame, whole_drawing, "run100", false)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->Iterations(200);
BENCHMARK_CAPTURE(dragFrame, whole_drawing_hub, "idle", false)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->Iterations(200);
BENCHMARK_CAPTURE(dragFrame, full_size, "run100", true)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->Iterations(200);
BENCHMARK_CAPTURE(dragFrame, full_size_hub, "idle", true)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->Iterations(200);
BENCHMARK_CAPTURE(layerStep, whole_drawing, false)->Unit(benchmark::kMillisecond)->UseRealTime()->Iterations(200);
BENCHMARK_CAPTURE(layerStep, full_size_hub, true)->Unit(benchmark::kMillisecond)->UseRealTime()->Iterations(200);
BENCHMARK(openSummaryOf250000States)->Unit(benchmark::kMillisecond)->UseRealTime()->Iterations(1);

int main(int argc, char** argv)
{
    return runWithApplication(argc, argv, [&] {
        benchmark::Initialize(&argc, argv);
        benchmark::RunSpecifiedBenchmarks();
        return 0;
    });
}
