#include "widgets/document/moves.h"

#include <algorithm>
#include <complex>

namespace slotwise::moves {
namespace {

using Complex = std::complex<double>;

Complex complexOf(Point point)
{
    return {point.x, point.y};
}

std::map<Item, Point> positionsOf(const Document& document, const Selection& items)
{
    std::map<Item, Point> positions;
    for (const Item item : items)
        if (const auto at = document.figure(item).at)
            positions.emplace(item, *at);
    return positions;
}

} // namespace

double snapped(double coordinate)
{
    return std::round(coordinate / gridSize) * gridSize;
}

edits::Figures to(const Document& document, const std::map<Item, Point>& positions)
{
    edits::Figures figures;
    for (const auto& [item, at] : positions)
        figures.emplace(item, document.figure(item)).first->second.at = at;

    const std::vector<Graph::Arc>& edges = document.graph().arcs();
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const Item source = Item::location(edges[i].source);
        const Item target = Item::location(edges[i].target);
        if (document.file().edges[i].bends.empty() || !(positions.contains(source) || positions.contains(target)))
            continue;
        const auto before = [&](Item end) { return complexOf(document.figure(end).at.value_or(Point{})); };
        const auto after = [&](Item end) {
            return positions.contains(end) ? complexOf(positions.at(end)) : before(end);
        };
        const Complex oldSpan = before(target) - before(source);
        const Complex newSpan = after(target) - after(source);
        const Complex turn = std::abs(oldSpan) < 1 || std::abs(newSpan) < 1 ? 1 : newSpan / oldSpan;
        for (Point& bend : figures.emplace(Item::edge(i), document.figure(Item::edge(i))).first->second.bends) {
            const Complex moved = after(source) + (complexOf(bend) - before(source)) * turn;
            bend = {moved.real(), moved.imag()};
        }
    }
    return figures;
}

edits::Figures by(const Document& document, const Selection& items, Point delta)
{
    std::map<Item, Point> positions = positionsOf(document, items);
    for (auto& [item, at] : positions)
        at = {at.x + delta.x, at.y + delta.y};
    return to(document, positions);
}

edits::Figures aligned(const Document& document, const Selection& items, Qt::Orientation orientation)
{
    std::map<Item, Point> positions = positionsOf(document, items);
    const auto across = orientation == Qt::Horizontal ? &Point::y : &Point::x;
    double sum = 0;
    for (const auto& [item, at] : positions)
        sum += at.*across;
    for (auto& [item, at] : positions)
        at.*across = snapped(sum / static_cast<double>(positions.size()));
    return to(document, positions);
}

edits::Figures spread(const Document& document, const Selection& items)
{
    std::map<Item, Point> positions = positionsOf(document, items);
    if (positions.size() < 3)
        return {};
    std::vector<Point*> points;
    points.reserve(positions.size());
    for (auto& [item, at] : positions)
        points.push_back(&at);
    const auto extent = [&](double Point::* axis) {
        const auto [least, most] = std::ranges::minmax(points, {}, axis);
        return most->*axis - least->*axis;
    };
    const auto along = extent(&Point::x) >= extent(&Point::y) ? &Point::x : &Point::y;
    const double gap = extent(along) / static_cast<double>(points.size() - 1);
    std::ranges::stable_sort(points, {}, along);
    for (std::size_t i = 1; i < points.size(); ++i)
        points[i]->*along = points[0]->*along + gap * static_cast<double>(i);
    return to(document, positions);
}

edits::Figures straightened(const Document& document, const Selection& items)
{
    edits::Figures figures;
    for (const Item item : items) {
        const Figure old = document.figure(item);
        figures.emplace(item, Figure{old.statement, old.at});
    }
    return figures;
}

Point freeSpotNear(const Document& document, Point point)
{
    const std::map<Item, Point> taken = positionsOf(document, document.everything());
    const auto room = [&](Complex spot) {
        double least = 90;
        for (const auto& [item, at] : taken)
            least = std::min(least, std::abs(complexOf(at) - spot));
        return least;
    };
    std::vector<Complex> spots;
    for (const Complex step : {Complex(0, 0),
                               {0, 160},
                               {200, 0},
                               {0, -160},
                               {-200, 0},
                               {180, 140},
                               {-180, 140},
                               {180, -140},
                               {-180, -140},
                               {0, 300}})
        spots.push_back(complexOf(point) + step);
    const Complex best = std::ranges::max(spots, {}, room);
    return {best.real(), best.imag()};
}

} // namespace slotwise::moves
