#pragma once

#include "engine/base/rational.h"
#include "engine/model/type.h"
#include "engine/syntax/dtn/json_position.h"
#include "engine/syntax/dtn/source.h"

#include <nlohmann/json.hpp>

namespace slotwise {

/// Throws InputError.
nlohmann::json parseJson(const std::string& text);

/// A value that knows where it stands, so that a fault in it can be located.
class JsonField {
public:
    JsonField(const std::string& text, const nlohmann::json& value, std::string pointer)
        : text_(text), value_(value), pointer_(std::move(pointer))
    {}

    bool has(const char* key) const { return value_.is_object() && value_.contains(key); }
    bool isTrue() const { return value_ == true; }

    JsonField operator[](const char* key) const
    {
        if (!has(key))
            throw fault(Message::tr("Expected an object with \"%1\" here.").arg(key));
        return {text_, value_[key], pointer_ + "/" + key};
    }

    std::vector<JsonField> items() const
    {
        if (!value_.is_array())
            throw fault(Message::tr("Expected a list here."));
        std::vector<JsonField> fields;
        for (const nlohmann::json& item : value_)
            fields.emplace_back(text_, item, pointer_ + "/" + std::to_string(fields.size()));
        return fields;
    }

    std::vector<std::pair<std::string, JsonField>> entries() const
    {
        if (!value_.is_object())
            throw fault(Message::tr("Expected an object here."));
        std::vector<std::pair<std::string, JsonField>> fields;
        for (const auto& [key, item] : value_.items())
            fields.emplace_back(key, JsonField(text_, item, pointer_ + "/" + key));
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

    Datum within(Range range) const
    {
        if (!value_.is_number_integer() || value_ < range.low || value_ > range.high)
            throw fault(Message::tr("Expected a whole number in [%1,%2] here.").arg(range.low).arg(range.high));
        return value_.get<Datum>();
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
    const nlohmann::json& value_;
    std::string pointer_;
};

} // namespace slotwise
