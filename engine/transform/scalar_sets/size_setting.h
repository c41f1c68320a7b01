#pragma once

#include "engine/syntax/language/problem.h"

#include <optional>

namespace slotwise {

class ModelCode;
struct Family;

/// How a file's text sets the number of processes of one template.
struct SizeSetting {
    std::string templateName;
    std::string constant = {};        ///< the number goes up and down with it
    std::optional<Span> literal = {}; ///< or with the number that stands there
    std::int64_t slope = 1;           ///< there are `slope * value + offset` processes
    std::int64_t offset = 0;
    /// Another range is written with the same number. Its author may mean it to change too, or not.
    bool isLoose = false;
    /// With so many processes, the value that stands for none of them is the id of one.
    std::optional<std::uint32_t> sizeWithoutSpare = {};

    /// A range depends on their number, so the resized model has a wider one.
    bool hasGrowingRange = false;

    bool isSettable() const { return literal || !constant.empty(); }
    /// Nothing if no value gives that size.
    std::optional<std::int64_t> valueFor(std::uint32_t size) const
    {
        return (size - offset) % slope == 0 ? std::optional((size - offset) / slope) : std::nullopt;
    }
};

/// It is found by trying. It is not settable if the file can be read with no other number of them.
SizeSetting sizeSettingOf(const Family& family, const ModelCode& code);

} // namespace slotwise
