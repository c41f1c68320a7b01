#include "widgets/canvas/obstacles.h"

#include "widgets/canvas/curve.h"

#include <cmath>

namespace slotwise {
namespace {

constexpr double cellSize = 128;
/// A line that spans a huge drawing would fill the grid, and labels cannot dodge a crowd of those anyway.
constexpr double longestLine = 2500;

void forCells(const QRectF& rect, const auto& visit)
{
    const auto cell = [](double coordinate) {
        return static_cast<std::int64_t>(std::floor(coordinate / cellSize));
    };
    for (std::int64_t x = cell(rect.left()); x <= cell(rect.right()); ++x)
        for (std::int64_t y = cell(rect.top()); y <= cell(rect.bottom()); ++y)
            visit(x * (std::int64_t{1} << 32) + y);
}

/// By separating axes: the rectangle's two, and the line's normal.
bool crosses(const QLineF& line, const QRectF& rect)
{
    const QPointF half = (line.p2() - line.p1()) / 2;
    const QPointF apart = line.center() - rect.center();
    const double width = rect.width() / 2;
    const double height = rect.height() / 2;
    return std::abs(apart.x()) < width + std::abs(half.x()) && std::abs(apart.y()) < height + std::abs(half.y()) &&
           std::abs(QPointF::dotProduct(apart, leftOf(half))) <
               width * std::abs(half.y()) + height * std::abs(half.x());
}

} // namespace

std::size_t Obstacles::add(const QRectF& rect, double weight)
{
    forCells(rect, [&](std::int64_t cell) { cells_[cell].push_back(all_.size()); });
    all_.push_back({{rect.topLeft(), rect.bottomRight()}, true, weight});
    return all_.size() - 1;
}

void Obstacles::add(const QPolygonF& line, double weight)
{
    if (lengthOf(line.back() - line.front()) > longestLine)
        return;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QLineF piece(line[i - 1], line[i]);
        if (piece.length() > longestLine)
            continue;
        const double parts = std::ceil(piece.length() / cellSize);
        for (int part = 0; part < parts; ++part)
            forCells(QRectF(piece.pointAt(part / parts), piece.pointAt((part + 1) / parts)).normalized(),
                     [&](std::int64_t cell) { cells_[cell].push_back(all_.size()); });
        all_.push_back({piece, false, weight});
    }
}

double Obstacles::cost(const QRectF& rect) const
{
    ++query_;
    double total = 0;
    forCells(rect, [&](std::int64_t cell) {
        const auto found = cells_.find(cell);
        if (found == cells_.end())
            return;
        for (const std::size_t index : found->second) {
            const Obstacle& obstacle = all_[index];
            if (std::exchange(obstacle.lastQuery, query_) == query_)
                continue;
            if (!obstacle.solid)
                total += crosses(obstacle.diagonal, rect) ? obstacle.weight : 0;
            else if (const QRectF common = rect & QRectF(obstacle.diagonal.p1(), obstacle.diagonal.p2());
                     !common.isEmpty())
                total += obstacle.weight * (1 + common.width() * common.height() / 400);
        }
    });
    return total;
}

} // namespace slotwise
