#include "app/cli/console.h"
#include "app/cli/loading.h"
#include "engine/base/thresholds.h"
#include "engine/portfolio/layers/layered_model.h"
#include "engine/portfolio/timelocks.h"
#include "engine/portfolio/workload.h"
#include "engine/search/regions/layers.h"
#include "engine/syntax/dtn/witness_file.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace slotwise::cli {
namespace {

using Json = nlohmann::ordered_json;

std::vector<std::string> intervalsOf(const SlotSet& times)
{
    std::vector<std::string> intervals;
    for (const SlotRange range : times.ranges())
        intervals.push_back(toString(range));
    return intervals;
}

void printOccupancyJson(const Occupancy& occupancy, const std::optional<TimelockReport>& report,
                        const LayeredModel& layered)
{
    const Model& model = layered.original();
    Json locations = Json::object();
    for (LocationId location = 0; location < model.locations.size(); ++location) {
        if (model.locations[location].isTransition)
            continue;
        // The names are distinct, and an ordered object's own insertion would search them all each time.
        locations.get_ref<Json::object_t&>().emplace_back(model.fullName(location),
                                                          intervalsOf(occupancy.sets[location]));
    }
    Json json{{"prefix", occupancy.prefix}, {"period", occupancy.period}, {"timelock_free", !report}};
    if (report)
        json["timelock"] = {{"slot", slotName(report->timelock.slot)},
                            {"location", model.fullName(report->timelock.location)},
                            {"region", report->timelock.clocks},
                            {"stuck", report->stuck}};
    if (report && report->wayIn)
        json["timelock"]["witness"] = toJson(*report->wayIn, model);
    addExactness(json, model, layered.caveat());
    json["locations"] = std::move(locations);
    printJson(json);
}

void printOccupancy(const Occupancy& occupancy, const std::optional<TimelockReport>& report,
                    const LayeredModel& layered)
{
    const Model& model = layered.original();
    for (LocationId location = 0; location < model.locations.size(); ++location) {
        if (model.locations[location].isTransition)
            continue;
        std::cout << model.fullName(location) << ':';
        for (const std::string& interval : intervalsOf(occupancy.sets[location]))
            std::cout << ' ' << interval;
        std::cout << (occupancy.sets[location].empty() ? ' ' + Message::tr("never").text() : "") << '\n';
    }
    const Message timelock =
        report ? Message::tr("%1 So real networks may have fewer times.").arg(report->describe(model))
               : Message::tr("The model is timelock-free.");
    std::cout << Message::tr("From time %1 on, this repeats with period %2.")
                     .arg(occupancy.prefix)
                     .arg(occupancy.period)
                     .text()
              << '\n'
              << layered.caveat().value_or(timelock).text() << '\n';
    if (const std::optional<Witness>& wayIn = report ? report->wayIn : std::nullopt) {
        std::cout << (model.isNet() ? Message::tr("A token gets there at time %2, with %1 to start with:")
                                    : Message::tr("P1 gets there in a network of size %1, at time %2:"))
                         .arg(wayIn->start.size())
                         .arg(wayIn->end.get_str())
                         .text()
                  << '\n';
        printSteps(*wayIn, model);
    }
}

/// State by state, since a tree of all the layers would be many times their size.
void printLayersJson(const Layers& layers, const LayeredModel& layered)
{
    Json head = Json::object();
    addExactness(head, layered.original(), layered.caveat());
    std::cout << '{';
    for (const auto& [key, value] : head.items())
        std::cout << Json(key) << ':' << value << ',';
    std::cout << R"("loop_start":)" << layers.lasso().start << R"(,"layers":[)";
    for (Slot slot = 0; slot < layers.lasso().end(); ++slot) {
        std::cout << (slot > 0 ? "," : "") << R"({"slot":)" << Json(slotName(slot)) << R"(,"states":[)";
        for (StateId state = layers.firstReal(); state < layers.states(slot).size(); ++state) {
            const Region region = layers.region(slot, state);
            Json entry{{"location", layered.original().fullName(layers.model().drawnLocation(region.location))},
                       {"region", region.describe(layers.model().automaton())}};
            if (layered.original().isGeneral())
                entry["unfolded"] = layers.model().locations[region.location].name;
            std::cout << (state > layers.firstReal() ? "," : "") << entry;
        }
        std::cout << "]}";
    }
    std::cout << "]}\n";
}

void printLayers(const Layers& layers, const LayeredModel& layered)
{
    for (Slot slot = 0; slot < layers.lasso().end(); ++slot) {
        std::cout << slotName(slot) << '\n';
        for (StateId state = layers.firstReal(); state < layers.states(slot).size(); ++state) {
            const Region region = layers.region(slot, state);
            std::cout << "  " << layers.model().locations[region.location].name << ": "
                      << region.describe(layers.model().automaton()) << '\n';
        }
    }
    std::cout << Message::tr("Then the layers repeat from %1.").arg(slotName(layers.lasso().start)).text() << '\n';
    if (layered.caveat())
        std::cout << layered.caveat()->text() << '\n';
}

} // namespace

Status runOccupancy(const Options& options)
{
    const LoadedModel file = loadModel(options, Errand::Layers);
    Timetable timetable;
    std::optional<LayeredModel> layered;
    std::optional<TimelockReport> report;
    if (const auto interruption = failureOf([&] {
            ConsoleBudget budget(options.limits);
            layered.emplace(file.model, budget);
            timetable = layered->drawn(timetableOf(*layered->analyzed(), options.check.engine, budget));
            if (timetable.timelock && !file.model->isMarked)
                report = examine(*timetable.timelock, *file.model, {.engine = options.check.engine},
                                 budget.withinWork(threshold::workForATimelock));
        }))
        return giveUp(options, withItsCause(*interruption, *file.model));
    (options.json ? printOccupancyJson : printOccupancy)(occupancyOf(timetable), report, layered.value());
    return Status::Fine;
}

Status runLayers(const Options& options)
{
    const LoadedModel file = loadModel(options, Errand::Layers);
    std::optional<LayeredModel> layered;
    std::unique_ptr<Layers> layers;
    if (const auto interruption = failureOf([&] {
            ConsoleBudget budget(options.limits);
            layers = std::make_unique<Layers>(layered.emplace(file.model, budget).analyzed(), budget);
        }))
        return giveUp(options, *interruption);
    (options.json ? printLayersJson : printLayers)(*layers, layered.value());
    return Status::Fine;
}

} // namespace slotwise::cli
