#pragma once

#include "engine/check/check.h"
#include "engine/format/model_file.h"

namespace slotwise {

inline constexpr std::size_t mostSweptPoints = 100'000;

/// A constant, and the values that it takes.
struct SweepAxis {
    std::string constant;
    Constant from = 0;
    Constant to = 0;
    Constant step = 1;

    std::size_t size() const { return static_cast<std::size_t>((std::int64_t{to} - from) / step + 1); }
    Constant at(std::size_t index) const
    {
        return static_cast<Constant>(from + static_cast<std::int64_t>(index) * step);
    }
};

/// The answers for one value of each constant.
struct SweptPoint {
    std::map<std::string, Constant> values;
    std::shared_ptr<const Model> model = {};
    std::vector<std::optional<Query>> queries = {}; ///< as they read with those values, if they can be read
    std::vector<Answer> answers = {};
};

/// How many points there are. Throws Error if the axes do not fit the model, or there are too many.
std::size_t pointsOf(const ModelFile& file, std::span<const SweepAxis> axes);

/// Answers the queries at each point, one point a core. The last axis changes fastest. Where the values give the
/// model a fault, the answers are Unknown. `deliver` is called as by checkAll().
void sweep(const ModelFile& file, std::span<const SweepAxis> axes, std::span<const std::string> queries,
           const CheckOptions& options, const Budget& budget,
           const std::function<void(std::size_t index, SweptPoint)>& deliver);

} // namespace slotwise
