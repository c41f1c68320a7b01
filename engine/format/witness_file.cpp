#include "engine/format/witness_file.h"

#include "engine/format/json_position.h"
#include "engine/format/model_file.h"

#include <nlohmann/json.hpp>

#include <limits>

namespace slotwise {
namespace {

using Json = nlohmann::json;

/// A value that knows where it stands, so that a fault in it can be located.
class Field {
public:
    Field(const std::string& text, const Json& value, std::string pointer)
        : text_(text), value_(value), pointer_(std::move(pointer))
    {}

    bool has(const char* key) const { return value_.is_object() && value_.contains(key); }
    bool isTrue() const { return value_ == true; }

    Field operator[](const char* key) const
    {
        if (!has(key))
            throw fault(Message::tr("Expected an object with \"%1\" here.").arg(key));
        return {text_, value_[key], pointer_ + "/" + key};
    }

    std::vector<Field> items() const
    {
        if (!value_.is_array())
            throw fault(Message::tr("Expected a list here."));
        std::vector<Field> fields;
        for (const Json& item : value_)
            fields.emplace_back(text_, item, pointer_ + "/" + std::to_string(fields.size()));
        return fields;
    }

    std::string string() const
    {
        if (!value_.is_string())
            throw fault(Message::tr("Expected text in quotation marks here."));
        return value_.get<std::string>();
    }

    std::uint32_t count() const
    {
        if (!value_.is_number_unsigned() || value_ > std::numeric_limits<std::uint32_t>::max())
            throw fault(Message::tr("Expected a whole number here."));
        return value_.get<std::uint32_t>();
    }

    std::uint32_t id() const
    {
        if (count() == 0)
            throw fault(Message::tr("Processes and edges count from 1."));
        return count() - 1;
    }

    Rational time() const
    {
        const auto time = parseTime(value_.is_number_unsigned() ? value_.dump() : string());
        if (!time || *time > std::numeric_limits<std::int64_t>::max() / 4)
            throw fault(Message::tr("Expected a time such as \"5\" or \"11/2\" here."));
        return *time;
    }

    InputError fault(Message message) const
    {
        const std::size_t offset = offsetInJson(text_, pointer_);
        return {{offset, offset}, std::move(message)};
    }

private:
    const std::string& text_;
    const Json& value_;
    std::string pointer_;
};

Witness witnessIn(const Field& field, const Model& model)
{
    std::map<std::string_view, LocationId> locations;
    for (const Location& location : model.locations)
        locations.emplace(location.name, static_cast<LocationId>(locations.size()));
    Witness witness;
    for (const Field& name : field["start"].items()) {
        const auto known = locations.find(name.string());
        // The checker refuses this like any other start that is not initial.
        witness.start.push_back(known == locations.end() ? std::numeric_limits<LocationId>::max() : known->second);
    }
    if (field["processes"].count() != witness.start.size())
        throw field["processes"].fault(Message::tr("\"start\" lists %1 processes.").arg(witness.start.size()));
    for (const Field& entry : field["steps"].items()) {
        Step& step = witness.steps.emplace_back(Step{entry["time"].time(), {}});
        for (const Field& move : entry["moves"].items())
            step.moves.push_back({move["process"].id(), move["edge"].id()});
    }
    witness.end = field["end"].time();
    witness.fewest = field.has("fewest") && field["fewest"].isTrue();
    return witness;
}

WitnessFile fileIn(const Field& field, const Model& model)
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
    Ordered steps = Ordered::array();
    for (const Step& step : witness.steps) {
        Ordered moves = Ordered::array();
        for (const Move& move : step.moves)
            moves.push_back({{"process", move.process + 1}, {"edge", move.edge + 1}});
        steps.push_back({{"time", step.time.get_str()}, {"moves", std::move(moves)}});
    }
    return {{"processes", witness.start.size()},
            {"fewest", witness.fewest},
            {"start", std::move(start)},
            {"end", witness.end.get_str()},
            {"steps", std::move(steps)}};
}

std::string writeWitnessFile(const WitnessFile& file, const Model& model)
{
    nlohmann::ordered_json json{{"slotwise", formatVersion}};
    if (!file.query.empty())
        json["query"] = file.query;
    json.update(toJson(file.witness, model));
    return json.dump(2) + "\n";
}

WitnessFile readWitnessFile(const std::string& text, const Model& model)
{
    Json json;
    try {
        json = Json::parse(text);
    } catch (const Json::parse_error& error) {
        const std::size_t offset = std::min(error.byte - 1, text.size());
        throw InputError({offset, offset}, Message::tr("This is not valid JSON."));
    } catch (const Json::out_of_range&) {
        throw InputError({}, Message::tr("A number in this file is too large."));
    }
    const Field root(text, json, "");
    if (root.has("slotwise") && root["slotwise"].count() != formatVersion)
        throw root["slotwise"].fault(
            Message::tr("The file has format version '%1', and this Slotwise reads version %2.")
                .arg(root["slotwise"].count())
                .arg(formatVersion));
    if (!root.has("results"))
        return fileIn(root, model);
    for (const Field& result : root["results"].items())
        if (result.has("witness"))
            return fileIn(result, model);
    throw root["results"].fault(Message::tr("None of these results has a witness."));
}

} // namespace slotwise
