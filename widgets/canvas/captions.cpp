#include "widgets/canvas/obstacles.h"
#include "widgets/canvas/routing.h"

namespace slotwise {
namespace {

constexpr double nodeWeight = 30;
constexpr double captionWeight = 25;
constexpr double lineWeight = 10;
/// Beyond this many, each caption takes its first choice: nobody reads such a drawing whole.
constexpr std::size_t mostSearched = 4000;

/// A spot for a caption, and how unwelcome it is even when free.
struct Spot {
    QPointF centre;
    double penalty = 0;
};

/// How far from a line with this normal a caption's centre must be, to clear it.
double clearance(QSizeF size, QPointF normal)
{
    return (std::abs(normal.x()) * size.width() + std::abs(normal.y()) * size.height()) / 2;
}

std::vector<Spot> spotsAround(const Diagram::Node& node)
{
    const QSizeF size = node.caption.size();
    const double right = (node.size.width() + size.width()) / 2 + 5;
    const double down = (node.size.height() + size.height()) / 2 + 5;
    std::vector<Spot> spots;
    for (const double scale : {1.0, 1.5, 2.1})
        for (const QPointF at : {QPointF(0, down),
                                 {0, -down},
                                 {right, 0},
                                 {-right, 0},
                                 {right - 14, down - 3},
                                 {14 - right, down - 3},
                                 {right - 14, 3 - down},
                                 {14 - right, 3 - down}})
            spots.push_back({node.centre + at * scale, 0.3 * static_cast<double>(spots.size())});
    return spots;
}

std::vector<Spot> spotsAlong(const Diagram::Link& link)
{
    const Curve& curve = link.curve;
    // The outer side of a curve; above or to the right of a straight line.
    const QPointF bulge = link.middle() - (curve.line().front() + curve.line().back()) / 2;
    const QPointF welcome = lengthOf(bulge) > 3 ? bulge : QPointF(0.3, -1);
    const double side = QPointF::dotProduct(leftOf(curve.directionAt(0.5)), welcome) >= 0 ? 1 : -1;
    std::vector<Spot> spots;
    for (const double gap : {5.0, 18.0, 40.0}) {
        for (const double place : {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.16, 0.84}) {
            const double share = link.through ? place * 0.44 : place; // on the half where the guard is tested
            for (const double sign : {side, -side}) {
                const QPointF normal = leftOf(curve.directionAt(share)) * sign;
                spots.push_back({curve.pointAt(share) + normal * (clearance(link.caption.size(), normal) + gap),
                                 std::abs(place - 0.5) * 8 + (sign == side ? 0 : 1) + (gap - 5) / 3});
            }
        }
    }
    return spots;
}

/// Where it was put, or as near as it gets without covering anything. Text is larger here than in other tools.
std::vector<Spot> spotsNear(QPointF centre)
{
    std::vector<Spot> spots{{centre}};
    for (const double distance : {8.0, 16.0, 26.0, 38.0, 54.0, 74.0, 100.0})
        for (int degrees = 0; degrees < 360; degrees += 45)
            spots.push_back({centre + turned({0, distance}, degrees), distance / 4});
    return spots;
}

struct Placing {
    Caption* caption = nullptr;
    QPointF anchor;
    std::vector<Spot> spots;
    std::size_t obstacle = 0;

    /// One that was put somewhere may lie on lines.
    void choose(Obstacles& solids, const Obstacles& lines)
    {
        const auto costOf = [&](const QRectF& rect) {
            return solids.cost(rect) + (caption->offset ? 0 : lines.cost(rect));
        };
        double least = std::numeric_limits<double>::infinity();
        for (const Spot& spot : spots) {
            if (spot.penalty >= least)
                continue;
            // A line that is merely near makes it unclear whose caption this is.
            const QRectF rect = caption->rectAt(spot.centre);
            const double cost = spot.penalty + costOf(rect.adjusted(-2, -1, 2, 1)) +
                                (caption->offset ? 0 : 0.03 * costOf(rect.adjusted(-12, -12, 12, 12)));
            if (cost < least)
                std::tie(least, caption->centre) = std::pair(cost, spot.centre);
        }
        obstacle = solids.add(caption->rect(), captionWeight);
    }

    /// If it still covers something, it goes as far as it must, and a line leads back.
    void escape(Obstacles& solids, const Obstacles& lines)
    {
        constexpr int farthest = 600;
        solids.remove(obstacle);
        const QPointF from = caption->centre;
        const auto isFree = [&](QPointF at) { return solids.cost(caption->rectAt(at)) == 0; };
        for (int distance = 30; distance <= farthest && !isFree(caption->centre); distance += 30) {
            double least = std::numeric_limits<double>::infinity();
            for (int degrees = 0; degrees < 360; degrees += 20) {
                const QPointF at = from + turned({static_cast<double>(distance), 0}, degrees);
                if (isFree(at) && lines.cost(caption->rectAt(at)) < least) {
                    least = lines.cost(caption->rectAt(at));
                    caption->centre = at;
                    caption->leader = anchor - at;
                }
            }
        }
        obstacle = solids.add(caption->rect(), captionWeight);
    }
};

} // namespace

void placeCaptions(Diagram& diagram)
{
    Obstacles solids;
    Obstacles lines;
    std::vector<Placing> placings;
    const bool search = diagram.nodes.size() + diagram.links.size() <= mostSearched;
    const auto take = [&](Caption& caption, QPointF anchor, const auto& spots) {
        caption.centre = anchor + caption.offset.value_or(QPointF());
        caption.leader.reset();
        if (caption.empty())
            return;
        if (search)
            placings.push_back({&caption, anchor, caption.offset ? spotsNear(caption.centre) : spots()});
        else if (!caption.offset)
            caption.centre = spots().front().centre;
    };
    for (Diagram::Node& node : diagram.nodes) {
        solids.add(node.rect(), nodeWeight);
        lines.add(QRectF(node.rect().topRight() + QPointF(-14, -8), QSizeF(20, 18)), lineWeight); // a badge
        if (node.hasEntry())
            lines.add(QPolygonF({node.entryArrow().p1(), node.entryArrow().p2()}), lineWeight);
        take(node.caption, node.centre, [&] { return spotsAround(node); });
    }
    for (Diagram::Link& link : diagram.links) {
        if (search) {
            lines.add(link.curve.line(), lineWeight);
            lines.add(link.head.boundingRect(), lineWeight);
        }
        take(link.caption, link.middle(), [&] { return spotsAlong(link); });
    }
    for (const Diagram::Note& note : diagram.notes)
        solids.add(note.rect, nodeWeight);

    std::ranges::stable_partition(placings,
                                  [](const Placing& placing) { return placing.caption->offset.has_value(); });
    for (Placing& placing : placings)
        placing.choose(solids, lines);
    // The early ones chose before the late ones were there.
    for (Placing& placing : placings) {
        solids.remove(placing.obstacle);
        placing.choose(solids, lines);
    }
    for (Placing& placing : placings)
        placing.escape(solids, lines);
    diagram.fitGroups();
}

} // namespace slotwise
