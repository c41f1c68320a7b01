#include "engine/checkers/certificate/certificate_file.h"
#include "engine/checkers/certificate/wording.h"

#include <nlohmann/json.hpp>

namespace slotwise::proof {
namespace {

using Written = nlohmann::ordered_json;

Written writtenTimes(const std::map<std::uint32_t, Ranges>& given,
                     const std::function<std::string(std::uint32_t)>& nameOf)
{
    nlohmann::json all = nlohmann::json::object(); // which is quicker with many keys
    for (const auto& [id, times] : given) {
        nlohmann::json& list = all[nameOf(id)] = nlohmann::json::array();
        for (const Ranges::Part part : times.parts())
            list.push_back(textOf(part));
    }
    return all;
}

Written writtenZones(const Zones& zones, const Copies& copies)
{
    Written all = Written::array();
    for (const auto& [where, list] : zones) {
        Written entry{{"in", Written::array()}, {"zones", Written::array()}};
        for (std::size_t party = 0; party < where.size(); ++party)
            entry["in"].push_back(copies.automatonOf(party).locations[where[party]].name);
        for (const Differences& zone : list)
            entry["zones"].push_back(textsOf(zone, [&](Clock clock) { return copies.nameOf(clock); }));
        all.push_back(std::move(entry));
    }
    return all;
}

void addTimes(Written& json, const ZoneProof& proof, const Claim& claim)
{
    const Model& model = claim.model;
    Budget budget;
    json["grounds"] = "times";
    json["calendar"] = {{"prefix", std::to_string(proof.prefix)}, {"period", std::to_string(proof.period)}};
    json["locations"] = writtenTimes(proof.locations, [&](LocationId id) { return model.locations[id].name; });
    json["groups"] = writtenTimes(proof.groups, [&](GroupId id) { return model.groups[id]; });
    json["anyone"] = writtenZones(proof.anyone, Copies(claim, proof, false, budget));
    json["named"] = Written::array();
    for (const InstanceId process : proof.named)
        json["named"].push_back(model.nameOf(process));
    json["together"] = writtenZones(proof.together, Copies(claim, proof, true, budget));
}

void addCubes(Written& json, const CubeProof& proof, const GhostModel& ghostModel)
{
    const Population& population = ghostModel.population();
    const auto valuesOf = [&](const std::map<Address, Ranges>& given,
                              const std::map<ProcessId, LocationId>& members) {
        Written all = Written::object();
        for (const auto& [cell, values] : given)
            all[ghostModel.nameOf(cell)] = textsOf(ghostModel, members, cell, values);
        return all;
    };
    const auto placeOf = [&](Place place) {
        return Written{{"process", population.nameOf(population.firstOf(place.first))},
                       {"in", ghostModel.model().locations[place.second].name}};
    };
    json["grounds"] = "cubes";
    json["shared"] = valuesOf(proof.shared, {});
    for (const char* key : {"places", "tallies", "present", "entered", "cubes"})
        json[key] = Written::array();
    for (const auto& [place, values] : proof.places)
        json["places"].emplace_back(placeOf(place))["values"] = valuesOf(values, {});
    for (const LinearInvariant& invariant : proof.linearInvariants) {
        Written weights = Written::array();
        for (const auto& [place, weight] : invariant.weights)
            weights.emplace_back(placeOf(place))["weight"] = weight;
        json["tallies"].push_back(
            {{"counter", ghostModel.nameOf(invariant.counter)}, {"weights", std::move(weights)}});
    }
    for (const InstantiationId processType : proof.present)
        json["present"].push_back(population.nameOf(population.firstOf(processType)));
    for (const LocationId location : proof.entered)
        json["entered"].push_back(ghostModel.nameOf(ghostModel.lastInto(location)));
    for (const Cube& cube : proof.cubes) {
        Written members = Written::object();
        for (const auto& [member, location] : cube.members)
            members[population.nameOf(member)] = ghostModel.model().locations[location].name;
        json["cubes"].push_back(
            {{"processes", std::move(members)},
             {"values", valuesOf(cube.values, cube.members)},
             {"clocks", textsOf(cube.clocks, [&](Clock clock) { return ghostModel.nameOf(clock); })}});
    }
}

} // namespace

// Each entry of a list or an object gets one line.
std::string writeCertificateFile(const CertificateFile& file, const Translations& earlier)
{
    Written json{{"certificate", certificateVersion}, {"query", file.claim.query}};
    json["trusts"] = spellingsOf(file.trusted(earlier));
    if (const auto* times = std::get_if<ZoneProof>(&file.certificate))
        addTimes(json, *times, file.claim);
    else
        addCubes(json, std::get<CubeProof>(file.certificate), GhostModel(file.claim));
    std::string text;
    for (const auto& [key, value] : json.items()) {
        text.append(text.empty() ? "{\n \"" : ",\n \"").append(key).append("\": ");
        if (!value.is_structured() || value.empty()) {
            text += value.dump();
            continue;
        }
        const char* before = value.is_array() ? "[\n  " : "{\n  ";
        for (const auto& [name, item] : value.items())
            text.append(std::exchange(before, ",\n  "))
                .append(value.is_array() ? "" : Written(name).dump() + ": ")
                .append(item.dump());
        text += value.is_array() ? "\n ]" : "\n }";
    }
    return text + "\n}\n";
}

} // namespace slotwise::proof
