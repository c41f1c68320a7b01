#pragma once

#include "engine/syntax/dtn/model_file.h"

namespace slotwise {

/// Writes one statement, with only those attributes that have a value.
class Line {
public:
    Line(Keyword keyword, const std::string& head) : text_(std::string(spelling(keyword)) + " " + head) {}

    Line& flag(const std::string& key, bool present);
    /// `value` is already spelt for the file.
    Line& with(const std::string& key, const std::string& value)
    {
        return flag(key + ": " + value, !value.empty());
    }
    Line& withText(const std::string& key, const std::string& text);
    Line& drawn(const Figure& figure);

    /// With its line end.
    std::string text() const;

private:
    std::string text_;
    std::string attributes_;
};

} // namespace slotwise
