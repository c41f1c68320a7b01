#include "engine/check/sweep.h"

#include "engine/format/query_reader.h"
#include "engine/format/settings.h"

#include <atomic>
#include <mutex>
#include <ranges>
#include <thread>

namespace slotwise {
namespace {

SweptPoint answerAt(std::map<std::string, Constant> values, const ModelFile& file,
                    std::span<const std::string> queries, const CheckOptions& options, const Budget& budget)
{
    const ModelFile own = readModelFile(withConstants(file, values));
    const auto fault = std::ranges::find(own.problems, Severity::Error, &Problem::severity);
    SweptPoint point{.values = std::move(values), .model = own.model};
    for (const std::string& text : queries) {
        std::optional<Query>& query = point.queries.emplace_back();
        Answer& answer = point.answers.emplace_back();
        try {
            if (fault != own.problems.end())
                throw Error(Message::tr("With these values, the model has a fault: %1").arg(fault->message));
            Budget fresh = budget.renewed();
            answer = check(*own.model, query.emplace(readQuery(text, *own.model)), options, fresh);
        } catch (const Error& error) {
            answer.reason = error.message();
        }
    }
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

void sweep(const ModelFile& file, std::span<const SweepAxis> axes, std::span<const std::string> queries,
           const CheckOptions& options, const Budget& budget,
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
            SweptPoint point = answerAt(std::move(values), file, queries, options, budget);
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
