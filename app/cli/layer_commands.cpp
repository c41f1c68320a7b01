#include "app/cli/console.h"
#include "engine/base/thresholds.h"
#include "engine/check/timelocks.h"
#include "engine/format/witness_file.h"
#include "engine/regions/layers.h"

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

void printOccupancyJson(const Occupancy& occupancy, const std::optional<TimelockReport>& report, const Model& model)
{
    Json locations = Json::object();
    for (LocationId location = 0; location < model.locations.size(); ++location) {
        if (model.locations[location].isTransition)
            continue;
        // The names are distinct, and an ordered object's own insertion would search them all each time.
        locations.get_ref<Json::object_t&>().emplace_back(model.locations[location].name,
                                                          intervalsOf(occupancy.sets[location]));
    }
    Json json{{"prefix", occupancy.prefix}, {"period", occupancy.period}, {"timelock_free", !report}};
    if (report)
        json["timelock"] = {{"slot", slotName(report->timelock.slot)},
                            {"location", model.locations[report->timelock.location].name},
                            {"region", report->timelock.clocks},
                            {"stuck", report->stuck}};
    if (report && report->wayIn)
        json["timelock"]["witness"] = toJson(*report->wayIn, model);
    json["locations"] = std::move(locations);
    printJson(json);
}

void printOccupancy(const Occupancy& occupancy, const std::optional<TimelockReport>& report, const Model& model)
{
    for (LocationId location = 0; location < model.locations.size(); ++location) {
        if (model.locations[location].isTransition)
            continue;
        std::cout << model.locations[location].name << ':';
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
              << timelock.text() << '\n';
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
void printLayersJson(const Layers& layers)
{
    std::cout << R"({"loop_start":)" << layers.lasso().start << R"(,"layers":[)";
    for (Slot slot = 0; slot < layers.lasso().end(); ++slot) {
        std::cout << (slot > 0 ? "," : "") << R"({"slot":)" << Json(slotName(slot)) << R"(,"states":[)";
        for (StateId state = layers.firstReal(); state < layers.states(slot).size(); ++state) {
            const Region region = layers.region(slot, state);
            std::cout << (state > layers.firstReal() ? "," : "")
                      << Json{{"location", layers.model().locations[region.location].name},
                              {"region", region.describe(layers.model())}};
        }
        std::cout << "]}";
    }
    std::cout << "]}\n";
}

void printLayers(const Layers& layers)
{
    for (Slot slot = 0; slot < layers.lasso().end(); ++slot) {
        std::cout << slotName(slot) << '\n';
        for (StateId state = layers.firstReal(); state < layers.states(slot).size(); ++state) {
            const Region region = layers.region(slot, state);
            std::cout << "  " << layers.model().locations[region.location].name << ": "
                      << region.describe(layers.model()) << '\n';
        }
    }
    std::cout << Message::tr("Then the layers repeat from %1.").arg(slotName(layers.lasso().start)).text() << '\n';
}

} // namespace

Status runOccupancy(const Options& options)
{
    const ModelFile file = loadModel(options);
    Timetable timetable;
    std::optional<TimelockReport> report;
    if (const auto interruption = failureOf([&] {
            ConsoleBudget budget(options.limits);
            timetable = timetableOf(*file.model, options.check.engine, budget);
            if (timetable.timelock)
                report = examine(*timetable.timelock, *file.model, {.engine = options.check.engine},
                                 budget.withinWork(threshold::workForATimelock));
        }))
        return giveUp(options, *interruption);
    (options.json ? printOccupancyJson : printOccupancy)(occupancyOf(timetable), report, *file.model);
    return Status::Fine;
}

Status runLayers(const Options& options)
{
    const ModelFile file = loadModel(options);
    std::unique_ptr<Layers> layers;
    if (const auto interruption = failureOf([&] {
            ConsoleBudget budget(options.limits);
            layers = std::make_unique<Layers>(file.model, budget);
        }))
        return giveUp(options, *interruption);
    (options.json ? printLayersJson : printLayers)(*layers);
    return Status::Fine;
}

} // namespace slotwise::cli
