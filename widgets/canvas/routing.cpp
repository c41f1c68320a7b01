#include "widgets/canvas/routing.h"

#include "widgets/canvas/obstacles.h"

#include <algorithm>
#include <map>
#include <ranges>
#include <span>

namespace slotwise {
namespace {

using Link = Diagram::Link;
using Node = Diagram::Node;

constexpr double loopReach = 44;
constexpr double longestDetoured = 2000;

Curve loopAt(const Node& node, QPointF apex)
{
    const QPointF outwards = unitOf(apex - node.centre);
    const QPointF side = leftOf(outwards);
    const QPointF base = node.rimToward(outwards) - outwards * 14;
    const double reach = std::max(lengthOf(apex - base), 34.0);
    const QPointF tip = base + outwards * reach;
    const QPointF wide = side * (reach * 0.42);
    return Curve({{.from = base + side * 5,
                   .pull1 = base + outwards * (reach * 0.35) + wide,
                   .pull2 = tip + wide,
                   .to = tip},
                  {.from = tip,
                   .pull1 = tip - wide,
                   .pull2 = base + outwards * (reach * 0.35) - wide,
                   .to = base - side * 5}});
}

QPointF apexOf(const Node& from, const Node& to, double bow)
{
    return (from.centre + to.centre) / 2 + leftOf(unitOf(to.centre - from.centre)) * bow;
}

double blockage(const Node& from, const Node& to, double bow, const Obstacles& nodes)
{
    const Curve curve = Curve::through({from.centre, apexOf(from, to, bow), to.centre});
    constexpr double stride = 18;
    double total = 0;
    for (int i = 1; i * stride < curve.length(); ++i) {
        const QPointF point = curve.pointAt(i * stride / curve.length());
        if (from.distanceTo(point) > 24 && to.distanceTo(point) > 24)
            total += nodes.cost({point - QPointF(10, 10), QSizeF(20, 20)});
    }
    return total;
}

/// A link, or one half of a transport arc.
struct Leg {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    double* bow = nullptr;
};

Curve legOf(const Link& link, const Node& from, std::span<const QPointF> bends, double bow, const Node& to)
{
    std::vector<QPointF> points{from.centre};
    points.insert(points.end(), bends.begin(), bends.end());
    if (bow != 0)
        points.push_back(apexOf(from, to, bow));
    points.push_back(to.centre);
    return link.isStraight && !bends.empty() ? Curve::cornered(points) : Curve::through(points);
}

/// The transition comes between the bends where that makes the least detour.
Curve transportOf(const Link& link, const Node& from, const Node& through, const Node& to)
{
    const std::span<const QPointF> bends = link.bends;
    const auto detour = [&](std::size_t cut) {
        const QPointF before = cut == 0 ? from.centre : bends[cut - 1];
        const QPointF after = cut == bends.size() ? to.centre : bends[cut];
        return lengthOf(through.centre - before) + lengthOf(after - through.centre) - lengthOf(after - before);
    };
    const std::size_t cut = std::ranges::min(std::views::iota(std::size_t{0}, bends.size() + 1), {}, detour);
    std::vector<Curve::Segment> segments =
        legOf(link, from, bends.first(cut), bends.empty() ? link.bow : 0, through).segments();
    const Curve onward = legOf(link, through, bends.subspan(cut), bends.empty() ? link.onwardBow : 0, to);
    segments.insert(segments.end(), onward.segments().begin(), onward.segments().end());
    return Curve(std::move(segments));
}

/// `links` join the same two nodes. Bows are reckoned to the left of the way from `low` to `high`.
void fanOut(const std::vector<Leg>& links, const Diagram& diagram, const Obstacles& nodes, QPointF middle)
{
    const std::uint32_t lowIndex = std::min(links[0].from, links[0].to);
    const Node& low = diagram.nodes[lowIndex];
    const Node& high = diagram.nodes[std::max(links[0].from, links[0].to)];
    const double length = lengthOf(high.centre - low.centre);
    const double spacing = std::clamp(length * 0.16, 30.0, 48.0);
    const double outwards =
        QPointF::dotProduct(leftOf(high.centre - low.centre), low.centre - middle) >= -1 ? 1 : -1;

    // The bundle moves as a whole, so that its links never cross each other.
    const auto bowOf = [&](std::size_t i, double shift) {
        return shift + spacing * (static_cast<double>(links.size() - 1) / 2 - static_cast<double>(i));
    };
    double bestShift = 0;
    double bestCost = std::numeric_limits<double>::infinity();
    for (const double size : {0.0, 45.0, -45.0, 75.0, -75.0, 115.0, -115.0, 170.0, -170.0, 240.0, -240.0}) {
        if (length > longestDetoured || links.size() > 6 || bestCost <= std::abs(size) / 100)
            break;
        double cost = std::abs(size) / 100;
        for (std::size_t i = 0; i < links.size(); ++i)
            cost += blockage(low, high, bowOf(i, size * outwards), nodes);
        if (cost < bestCost)
            std::tie(bestCost, bestShift) = std::pair(cost, size * outwards);
    }
    for (std::size_t i = 0; i < links.size(); ++i)
        *links[i].bow = bowOf(i, bestShift) * (links[i].from == lowIndex ? 1 : -1);
}

/// Of `angles`, the one farthest from the directions in use; the earlier, the more welcome.
double freestAngle(std::initializer_list<double> angles, const std::vector<QPointF>& used)
{
    double best = 0;
    double leastCrowding = std::numeric_limits<double>::infinity();
    for (const double angle : angles) {
        double crowding = 0;
        for (const QPointF direction : used)
            crowding += std::max(QPointF::dotProduct(direction, turned({1, 0}, angle)) - 0.55, 0.0);
        if (crowding < leastCrowding - 0.05)
            std::tie(leastCrowding, best) = std::pair(crowding, angle);
    }
    return best;
}

/// A net's transition stands across its arcs.
void turnBars(Diagram& diagram)
{
    std::map<std::uint32_t, double> across;
    const auto count = [&](std::uint32_t bar, QPointF other) {
        if (const Node& node = diagram.nodes[bar]; node.isOfNet && node.isTransition)
            across[bar] += std::abs(unitOf(other - node.centre).x()) - std::abs(unitOf(other - node.centre).y());
    };
    for (const Link& link : diagram.links) {
        const bool isBent = !link.bends.empty() && !link.through;
        count(link.through.value_or(link.to), isBent ? link.bends.back() : diagram.nodes[link.from].centre);
        count(link.through.value_or(link.from), isBent ? link.bends.front() : diagram.nodes[link.to].centre);
    }
    for (const auto& [bar, amount] : across)
        if (QSizeF& size = diagram.nodes[bar].size; (amount < 0) == (size.width() < size.height()))
            size.transpose();
}

} // namespace

void shapeLink(Link& link, const std::vector<Node>& nodes)
{
    const Node& from = nodes[link.from];
    const Node& to = nodes[link.to];
    Curve whole;
    if (link.through) {
        whole = transportOf(link, from, nodes[*link.through], to);
    } else if (link.from == link.to && link.bends.size() < 2) {
        const QPointF outwards = turned({1, 0}, link.bow);
        whole = loopAt(from, link.bends.empty() ? from.rimToward(outwards) + outwards * link.reach : link.bends[0]);
    } else {
        whole = legOf(link, from, link.bends, link.bends.empty() ? link.bow : 0, to);
    }
    link.setCurve(whole.trimmed([&](QPointF point) { return from.distanceTo(point) < 0; },
                                [&](QPointF point) { return to.distanceTo(point) < 1; }));
}

void routeLinks(Diagram& diagram)
{
    turnBars(diagram);
    Obstacles nodes;
    QPointF middle;
    for (const Node& node : diagram.nodes) {
        nodes.add(node.rect(), 1);
        middle += node.centre / static_cast<double>(diagram.nodes.size());
    }
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<Leg>> bundles;
    std::vector<Leg> legs;
    for (Link& link : diagram.links) {
        if (link.bends.empty() && link.through)
            legs.insert(legs.end(),
                        {{link.from, *link.through, &link.bow}, {*link.through, link.to, &link.onwardBow}});
        else if (link.bends.empty() && link.from != link.to)
            legs.push_back({link.from, link.to, &link.bow});
    }
    for (const bool forwards : {true, false}) // so that each direction keeps to its own side
        for (const Leg& leg : legs)
            if ((leg.from < leg.to) == forwards)
                bundles[std::minmax(leg.from, leg.to)].push_back(leg);
    for (const auto& [ends, links] : bundles)
        fanOut(links, diagram, nodes, middle);

    std::vector<std::vector<QPointF>> used(diagram.nodes.size());
    const auto shape = [&](Link& link) {
        shapeLink(link, diagram.nodes);
        used[link.from].push_back(unitOf(link.curve.line().front() - diagram.nodes[link.from].centre));
        used[link.to].push_back(unitOf(link.head.front() - diagram.nodes[link.to].centre));
    };
    const auto isFreeLoop = [](const Link& link) {
        return link.from == link.to && link.bends.empty() && !link.through;
    };
    for (Link& link : diagram.links)
        if (!isFreeLoop(link))
            shape(link);
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
        if (diagram.nodes[i].hasEntry()) {
            diagram.nodes[i].entry = turned({1, 0}, freestAngle({180, 90, 135, 225, 270, 45, 315, 0}, used[i]));
            used[i].push_back(diagram.nodes[i].entry);
        }
    }
    std::map<std::pair<std::uint32_t, double>, int> loopsAt;
    for (Link& link : diagram.links) {
        if (isFreeLoop(link)) {
            link.bow = freestAngle({90, 270, 0, 180, 45, 135, 315, 225}, used[link.from]);
            link.reach = loopReach + 34 * loopsAt[{link.from, link.bow}]++;
            shape(link);
        }
    }
}

} // namespace slotwise
