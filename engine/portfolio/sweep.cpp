// Answers the queries of a file for each combination of values of some constants, one point a core. The file is
// read anew at each point, since a constant may also set a range or a count.
#include "engine/portfolio/sweep.h"

#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/settings.h"

#include <atomic>
#include <mutex>
#include <ranges>
#include <thread>

namespace slotwise {
namespace {

/// It throws nothing.
SweptPoint guarded(const PointAnswerer& answerAt, const std::map<std::string, Constant>& values,
                   std::size_t queries, const Budget& budget)
{
    SweptPoint point;
    std::optional<Message> limit;
    const std::optional<Message> fault =
        faultIn([&] { limit = interruptionOf([&] { point = answerAt(values, budget); }); });
    if (fault || limit)
        point = unansweredPoint({.reason = fault ? *fault : *limit, .internalFault = fault.has_value()}, queries);
    point.values = values;
    return point;
}

} // namespace

std::size_t pointsOf(const ModelFile& file, std::span<const SweepAxis> axes)
{
    std::map<std::string, Constant> values;
    std::size_t points = 1;
    for (const SweepAxis& axis : axes) {
        if (!values.emplace(axis.constant, axis.from).second)
            throw Error(Message::tr("'%1' is listed twice.").arg(axis.constant));
        if (axis.to < axis.from || axis.step < 1)
            throw Error(Message::tr("The values of '%1' must rise.").arg(axis.constant));
        points *= axis.size();
        if (points > mostSweptPoints)
            throw Error(Message::tr("A sweep has at most %1 points.").arg(mostSweptPoints));
    }
    withConstants(file, values); // which knows the names
    return points;
}

SweptPoint unansweredPoint(const Answer& answer, std::size_t queries)
{
    return {.results = std::vector(queries, SweptPoint::Result{.answer = answer})};
}

std::optional<Message> faultOfValues(const ModelFile& file)
{
    const auto fault = std::ranges::find(file.problems, Severity::Error, &Problem::severity);
    if (fault == file.problems.end())
        return std::nullopt;
    return Message::tr("With these values, the model has a fault: %1").arg(fault->message);
}

PointAnswerer answererFor(const ModelFile& file, std::span<const std::string> queries, const CheckOptions& options)
{
    return [&file, queries, &options](const std::map<std::string, Constant>& values, const Budget& budget) {
        const ModelFile own = readModelFile(withConstants(file, values));
        if (const std::optional<Message> fault = faultOfValues(own))
            return unansweredPoint({.reason = *fault}, queries.size());
        SweptPoint point;
        for (const std::string& text : queries) {
            SweptPoint::Result& result = point.results.emplace_back(SweptPoint::Result{.model = own.model});
            try {
                Budget fresh = budget.renewed();
                result.answer =
                    check(*own.model, result.query.emplace(readQuery(text, *own.model)), options, fresh);
            } catch (const InputError& error) {
                result.answer.reason = error.message();
            }
        }
        return point;
    };
}

void sweep(const ModelFile& file, std::span<const SweepAxis> axes, std::size_t queries,
           const PointAnswerer& answerAt, const Budget& budget,
           const std::function<void(std::size_t, SweptPoint)>& deliver)
{
    const std::size_t points = pointsOf(file, axes);
    std::atomic<std::size_t> next = 0;
    std::mutex delivering;
    const auto work = [&] {
        for (std::size_t index = next++; index < points && !budget.cancelled(); index = next++) {
            std::map<std::string, Constant> values;
            std::size_t rest = index;
            for (const SweepAxis& axis : axes | std::views::reverse) {
                values[axis.constant] = axis.at(rest % axis.size());
                rest /= axis.size();
            }
            SweptPoint point = guarded(answerAt, values, queries, budget);
            const std::scoped_lock lock(delivering);
            deliver(index, std::move(point));
        }
    };
    std::vector<std::jthread> helpers;
    for (std::size_t i = 1; i < std::min<std::size_t>(std::thread::hardware_concurrency(), points); ++i)
        helpers.emplace_back(work);
    work();
}

} // namespace slotwise
