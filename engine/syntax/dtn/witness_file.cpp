#include "engine/syntax/dtn/witness_file.h"

#include "engine/syntax/dtn/json_field.h"
#include "engine/syntax/dtn/model_file.h"

#include <limits>

namespace slotwise {
namespace {

using Json = nlohmann::json;

/// The file may list the processes in any order. Returns the numbers that they have in `population`.
std::vector<ProcessId> readNames(const JsonField& field, const Model& model, std::optional<Population>& population)
{
    Sizes sizes(model.program.instantiations.size());
    std::vector<InstanceId> instances;
    for (const JsonField& name : field.items()) {
        const auto instance = model.instanceNamed(name.string());
        if (!instance)
            throw name.fault(Message::tr("There is no process %1.").arg(name.string()));
        instances.push_back(*instance);
        ++sizes[instantiationIn(*instance)];
    }
    const auto counts = model.counts();
    for (InstantiationId id = 0; id < sizes.size(); ++id)
        if (sizes[id] == 0 || sizes[id] != counts[id].value_or(sizes[id]))
            throw field.fault(Message::tr("This has the wrong number of processes of '%1'.")
                                  .arg(model.program.instantiations[id].name));
    population.emplace(model, std::move(sizes));
    std::vector<ProcessId> numbers;
    std::set<InstanceId> seen;
    for (const InstanceId instance : instances) {
        if (!population->processOf(instance) || !seen.insert(instance).second)
            throw field.fault(
                Message::tr("The processes of a template count from 1, each once, and %1 does not fit in.")
                    .arg(model.nameOf(instance)));
        numbers.push_back(*population->processOf(instance));
    }
    return numbers;
}

Witness generalWitnessIn(const JsonField& field, const Model& model)
{
    std::optional<Population> population;
    const std::vector<ProcessId> numbers = readNames(field["names"], model, population);
    const std::vector<JsonField> start = field["start"].items();
    if (field["processes"].count() != numbers.size() || start.size() != numbers.size())
        throw field["processes"].fault(Message::tr("\"names\" lists %1 processes.").arg(numbers.size()));
    Witness witness{.start = population->start()};
    for (std::size_t i = 0; i < start.size(); ++i)
        if (start[i].string() != model.locations[witness.start[numbers[i]]].name)
            throw start[i].fault(
                Message::tr("%1 does not start in the initial location.").arg(population->nameOf(numbers[i])));
    for (const JsonField& entry : field["steps"].items()) {
        Step& step = witness.steps.emplace_back(Step{entry["time"].time(), {}});
        for (const JsonField& written : entry["moves"].items()) {
            Move& move = step.moves.emplace_back(Move{written["process"].id(), written["edge"].id()});
            if (move.process >= numbers.size())
                continue; // for the checker to refuse
            move.process = numbers[move.process];
            const Instantiation& code = population->codeOf(move.process);
            for (std::size_t i = code.hasEdge(move.edge) ? code.edge(move.edge).select.size() : 0; i-- > 0;) {
                const EdgeCode::Choice& choice = code.edge(move.edge).select[i];
                move.selection = static_cast<std::uint32_t>(
                    move.selection * choice.range.size() +
                    written["select"][choice.name.c_str()].within(choice.range) - choice.range.low);
            }
        }
    }
    return witness;
}

Witness plainWitnessIn(const JsonField& field, const Model& model)
{
    std::map<std::string_view, LocationId> locations;
    for (const Location& location : model.locations)
        locations.emplace(location.name, static_cast<LocationId>(locations.size()));
    Witness witness;
    for (const JsonField& name : field["start"].items()) {
        const auto known = locations.find(name.string());
        // The checker refuses this like any other start that is not initial.
        witness.start.push_back(known == locations.end() ? std::numeric_limits<LocationId>::max() : known->second);
    }
    if (field["processes"].count() != witness.start.size())
        throw field["processes"].fault(Message::tr("\"start\" lists %1 processes.").arg(witness.start.size()));
    for (const JsonField& entry : field["steps"].items()) {
        Step& step = witness.steps.emplace_back(Step{entry["time"].time(), {}});
        for (const JsonField& move : entry["moves"].items())
            step.moves.push_back({move["process"].id(), move["edge"].id()});
    }
    return witness;
}

Witness witnessIn(const JsonField& field, const Model& model)
{
    Witness witness = model.isGeneral() ? generalWitnessIn(field, model) : plainWitnessIn(field, model);
    witness.end = field["end"].time();
    if (field.has("loop"))
        witness.loop = field["loop"].count();
    witness.fewest = field.has("fewest") && field["fewest"].isTrue();
    return witness;
}

WitnessFile fileIn(const JsonField& field, const Model& model)
{
    return {witnessIn(field.has("witness") ? field["witness"] : field, model),
            field.has("query") ? field["query"].string() : ""};
}

} // namespace

nlohmann::ordered_json toJson(const Witness& witness, const Model& model)
{
    using Ordered = nlohmann::ordered_json;
    Ordered start = Ordered::array();
    for (const LocationId location : witness.start)
        start.push_back(model.locations[location].name);
    const Population population = Population::startingIn(model, witness.start);
    Ordered steps = Ordered::array();
    for (const Step& step : witness.steps) {
        Ordered moves = Ordered::array();
        for (const Move& move : step.moves) {
            moves.push_back({{"process", move.process + 1}, {"edge", move.edge + 1}});
            const EdgeCode* code = model.isGeneral() ? &population.codeOf(move.process).edge(move.edge) : nullptr;
            for (std::size_t i = 0; code && i < code->select.size(); ++i)
                moves.back()["select"][code->select[i].name] = code->chosen(move.selection, i);
        }
        steps.push_back({{"time", step.time.get_str()}, {"moves", std::move(moves)}});
    }
    Ordered json{{"processes", witness.start.size()}, {"fewest", witness.fewest}};
    for (ProcessId process = 0; process < population.size() && model.isGeneral(); ++process)
        json["names"].push_back(population.nameOf(process));
    json["start"] = std::move(start);
    json["end"] = witness.end.get_str();
    if (witness.loop)
        json["loop"] = *witness.loop;
    json["steps"] = std::move(steps);
    return json;
}

std::string writeWitnessFile(const WitnessFile& file, const Model& model)
{
    nlohmann::ordered_json json{{"slotwise", file.witness.loop ? formatVersion : versionFor(model)}};
    if (!file.query.empty())
        json["query"] = file.query;
    json.update(toJson(file.witness, model));
    return json.dump(2) + "\n";
}

WitnessFile readWitnessFile(const std::string& text, const Model& model)
{
    const Json json = parseJson(text);
    const JsonField root(text, json, "");
    if (root.has("slotwise") && (root["slotwise"].count() == 0 || root["slotwise"].count() > formatVersion))
        throw root["slotwise"].fault(
            Message::tr("The file has format version '%1', and this Slotwise reads versions up to %2.")
                .arg(root["slotwise"].count())
                .arg(formatVersion));
    if (!root.has("results"))
        return fileIn(root, model);
    for (const JsonField& result : root["results"].items())
        if (result.has("witness"))
            return fileIn(result, model);
    throw root["results"].fault(Message::tr("None of these results has a witness."));
}

} // namespace slotwise
