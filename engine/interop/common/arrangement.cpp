#include "engine/interop/common/arrangement.h"

#include <algorithm>
#include <cmath>

namespace slotwise {
namespace {

constexpr Point gapBetweenSheets{240, 260};
/// Finding the scale compares all pairs.
constexpr std::size_t mostNodesCompared = 2'000;
constexpr double farthest = 9e7;

double scaleFor(const Sheet& sheet)
{
    double scale = 1;
    for (std::size_t i = 0; i < sheet.nodes.size() && sheet.nodes.size() <= mostNodesCompared; ++i) {
        for (std::size_t j = 0; j < i && sheet.nodes[i]->at; ++j) {
            const Point a = *sheet.nodes[i]->at;
            const Point b = sheet.nodes[j]->at.value_or(a);
            const double pitch = (sheet.widths[i] + sheet.widths[j]) / 2 + 30;
            const double room = std::max(std::abs(a.x - b.x) / pitch, std::abs(a.y - b.y) / std::min(pitch, 64.0));
            scale = room > 0 ? std::clamp(std::ceil(2 / room) / 2, scale, 3.0) : scale;
        }
    }
    return scale;
}

struct Extent {
    std::vector<Point*> points;
    Point least{farthest, farthest};
    Point most{-farthest, -farthest};
};

Extent enlarged(const Sheet& sheet)
{
    const bool hasLabels =
        std::ranges::any_of(sheet.others, [](const Figure* figure) { return figure->labelOffset.has_value(); });
    const double scale = std::max(scaleFor(sheet), hasLabels ? 1.5 : 1); // labels are larger here too
    Extent extent;
    const auto cover = [&](Point point) {
        extent.least = {std::min(extent.least.x, point.x), std::min(extent.least.y, point.y)};
        extent.most = {std::max(extent.most.x, point.x), std::max(extent.most.y, point.y)};
    };
    const auto take = [&](Point& point) {
        point = {scale * point.x, scale * point.y};
        extent.points.push_back(&point);
        cover(point);
    };
    for (const std::vector<Figure*>* sort : {&sheet.nodes, &sheet.others}) {
        for (Figure* figure : *sort) {
            if (figure->at)
                take(*figure->at);
            std::ranges::for_each(figure->bends, take);
            if (std::optional<Point>& offset = figure->labelOffset)
                offset = {scale * offset->x, scale * offset->y};
        }
    }
    for (const auto& [middle, width] : sheet.captions)
        for (const double side : {-0.5, 0.5})
            cover({scale * middle.x + side * width, scale * middle.y});
    // A note is of another shape here. One that would cover a node goes to the right of all.
    Point free{extent.most.x + 120, extent.least.y};
    for (const auto& [note, length] : sheet.notes) {
        const auto characters = static_cast<double>(length);
        const double width = std::max(240.0, 16 * std::sqrt(characters));
        const Point half{width / 2 + 20, (characters * 8 / width + 2) * 8};
        Point& at = note->at.value();
        take(at);
        if (std::ranges::any_of(sheet.nodes, [&](const Figure* node) {
                return node->at && std::abs(node->at->x - at.x) < half.x + 30 &&
                       std::abs(node->at->y - at.y) < half.y + 30;
            })) {
            at = {free.x + half.x, free.y + half.y};
            free.y += 2 * half.y + 20;
        }
        cover({at.x - half.x, at.y - half.y});
        cover({at.x + half.x, at.y + half.y});
    }
    return extent;
}

} // namespace

void arrange(std::span<const Sheet> sheets)
{
    std::vector<Extent> extents;
    double area = 0;
    for (const Sheet& sheet : sheets) {
        if (Extent extent = enlarged(sheet); !extent.points.empty()) {
            area += (extent.most.x - extent.least.x + gapBetweenSheets.x) *
                    (extent.most.y - extent.least.y + gapBetweenSheets.y);
            extents.push_back(std::move(extent));
        }
    }
    if (extents.empty())
        return;
    const double rowWidth = 1.5 * std::sqrt(area);
    const Point origin = extents[0].least;
    Point corner = origin;
    double bottom = origin.y;
    for (const Extent& extent : extents) {
        const double width = extent.most.x - extent.least.x;
        if (corner.x > origin.x && corner.x - origin.x + width > rowWidth)
            corner = {origin.x, bottom + gapBetweenSheets.y};
        for (Point* point : extent.points)
            *point = {std::min(point->x - extent.least.x + corner.x, farthest),
                      std::min(point->y - extent.least.y + corner.y, farthest)};
        bottom = std::max(bottom, corner.y + extent.most.y - extent.least.y);
        corner.x += width + gapBetweenSheets.x;
    }
}

} // namespace slotwise
