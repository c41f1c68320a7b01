#pragma once

#include "engine/portfolio/check.h"
#include "engine/syntax/dtn/model_file.h"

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
    struct Result {
        std::shared_ptr<const Model> model = {};
        std::optional<Query> query = {}; ///< as it reads with those values, if it can be read
        Answer answer = {};
    };

    std::map<std::string, Constant> values = {};
    std::vector<Result> results = {}; ///< by query
};

/// Gives the results of one point. It is called from several threads at once.
using PointAnswerer = std::function<SweptPoint(const std::map<std::string, Constant>& values, const Budget&)>;

/// Where the values give the model a fault, its answers are Unknown. All must outlive it.
PointAnswerer answererFor(const ModelFile& file, std::span<const std::string> queries, const CheckOptions& options);

/// For other answerers: with the same for each of so many queries; and the fault, if the values have left one.
SweptPoint unansweredPoint(const Answer& answer, std::size_t queries);
std::optional<Message> faultOfValues(const ModelFile& file);

/// How many points there are. Throws Error if the axes do not fit the model, or there are too many.
std::size_t pointsOf(const ModelFile& file, std::span<const SweepAxis> axes);

/// Answers so many queries at each point, one point a core. The last axis changes fastest. `deliver` is called as
/// by checkAll().
void sweep(const ModelFile& file, std::span<const SweepAxis> axes, std::size_t queries,
           const PointAnswerer& answerAt, const Budget& budget,
           const std::function<void(std::size_t index, SweptPoint)>& deliver);

} // namespace slotwise
