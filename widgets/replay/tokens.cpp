#include "widgets/replay/tokens.h"

#include "widgets/support/text.h"

#include <QRegularExpression>

#include <cmath>
#include <ranges>

namespace slotwise {
namespace {

constexpr std::size_t mostSeats = 5;
constexpr std::ptrdiff_t mostMoving = 200;

/// In a row on the node's rim, on the side that its invariant leaves free.
QPointF seatOf(const Diagram::Node& node, std::size_t index, std::size_t count)
{
    const bool captionAbove = !node.caption.empty() && node.caption.centre.y() < node.centre.y() - 10;
    return node.centre +
           QPointF((static_cast<double>(index) - static_cast<double>(count - 1) / 2) * (node.isOfNet ? 36 : 27),
                   (node.size.height() / 2 + 7) * (captionAbove ? 1 : -1));
}

/// The frame says which template it is of, so its number will do.
QString markOf(const Timeline& timeline, ProcessId process)
{
    static const QRegularExpression number(R"((-?\d+(,-?\d+)*)\)?$)");
    QString name = qt(timeline.population().nameOf(process));
    if (timeline.population().model().isNet())
        return name; // a bare number in a place would be a count
    const QRegularExpressionMatch found = number.match(name);
    return found.hasMatch() ? found.captured(1) : name.left(name.front().isHighSurrogate() ? 2 : 1);
}

struct Seating {
    std::vector<Token> tokens;
    std::map<ProcessId, std::size_t> tokenOf;
    std::map<std::uint32_t, std::size_t> marking;

    std::optional<QPointF> placeOf(ProcessId process) const
    {
        return tokenOf.contains(process) ? std::optional(tokens[tokenOf.at(process)].centre) : std::nullopt;
    }
};

/// Off its seat, along the edge, and on to its new seat.
QPointF along(const Diagram::Link& link, QPointF origin, QPointF goal, double progress)
{
    constexpr double ramp = 0.15;
    const QPointF seated = progress < 0.5 ? origin : goal;
    const QPointF onEdge = link.curve.pointAt(std::clamp((progress - ramp) / (1 - 2 * ramp), 0.0, 1.0));
    return seated + (onEdge - seated) * std::min({progress / ramp, (1 - progress) / ramp, 1.0});
}

/// Where a location is crowded, the `featured` keep their seats and the rest share one. A place shows its tokens as
/// dots, and names only the featured.
Seating seat(const Diagram& drawing, const Timeline& timeline, std::size_t frame,
             const std::set<ProcessId>& featured)
{
    std::map<LocationId, std::vector<ProcessId>> present;
    for (ProcessId process = 0; process < timeline.processCount(); ++process)
        if (const LocationId location = timeline.stayAt(process, frame).location;
            !drawing.nodes[location].isTransition)
            present[location].push_back(process);
    Seating seating;
    for (auto& [location, processes] : present) {
        if (drawing.nodes[location].isOfNet) {
            seating.marking[location] = processes.size();
            std::erase_if(processes, [&](ProcessId process) { return !featured.contains(process); });
        }
        const std::size_t seats = std::min(processes.size(), mostSeats);
        const std::size_t named = processes.size() > mostSeats ? mostSeats - 1 : seats;
        if (named < seats)
            std::ranges::stable_partition(processes, [&](ProcessId process) { return featured.contains(process); });
        for (std::size_t i = 0; i < named; ++i) {
            seating.tokenOf[processes[i]] = seating.tokens.size();
            seating.tokens.push_back({markOf(timeline, processes[i]), seatOf(drawing.nodes[location], i, seats)});
        }
        if (named < seats)
            seating.tokens.push_back({QString("+%1").arg(processes.size() - named),
                                      seatOf(drawing.nodes[location], named, seats) + QPointF(10, 0)});
    }
    return seating;
}

} // namespace

Overlay tokensAt(const Diagram& drawing, const Graph& graph, const Timeline& timeline, double position)
{
    const auto frame = static_cast<std::size_t>(std::ceil(position));
    const double progress = 1 - (static_cast<double>(frame) - position);
    const std::span<const Move> moves = timeline.movesInto(frame);
    const auto partner = timeline.frames()[frame].partner;
    std::set<ProcessId> featured;
    for (const Move move : moves)
        featured.insert({move.process, partner.value_or(move.process)});
    Seating seating = seat(drawing, timeline, frame, featured);
    const Seating before = progress < 1 ? seat(drawing, timeline, frame - 1, featured) : Seating();

    Overlay overlay{std::vector(drawing.nodes.size(), Emphasis::Normal),
                    std::vector(drawing.links.size(), Emphasis::Normal)};
    overlay.marking = seating.marking;
    if (partner)
        seating.tokens[seating.tokenOf.at(*partner)].partner = true;
    for (const Move move : moves | std::views::take(mostMoving)) {
        const Diagram::Link& link = drawing.links[move.edge];
        overlay.links[move.edge] = Emphasis::Lit;
        for (const std::uint32_t node : {link.from, link.through.value_or(link.to), link.to})
            if (drawing.nodes[node].isTransition || (node == link.to && progress == 1))
                overlay.nodes[node] = Emphasis::Lit;
        const QPointF origin = before.placeOf(move.process).value_or(drawing.nodes[link.from].centre);
        const QPointF goal = seating.placeOf(move.process).value_or(drawing.nodes[link.to].centre);
        // Tokens go into a transition before others come out of it.
        const double own = drawing.nodes[link.to].isTransition     ? std::min(2 * progress, 1.0)
                           : drawing.nodes[link.from].isTransition ? 2 * progress - 1
                                                                   : progress;
        const bool isSeated = seating.tokenOf.contains(move.process);
        if (std::size_t& arrived = (*overlay.marking)[link.to]; own < 1 && arrived > 0)
            --arrived;
        if (!isSeated && own == 1)
            continue;
        Token& token = isSeated ? seating.tokens[seating.tokenOf[move.process]]
                                : seating.tokens.emplace_back(Token{markOf(timeline, move.process), {}});
        token.moving = true;
        token.partner = moves.size() > 1 && graph.edge(move.edge).role == Edge::Role::Send;
        token.centre = along(link, origin, goal, own);
        if (own < 0)
            token.text.clear();
    }
    std::erase_if(seating.tokens, [](const Token& token) { return token.text.isEmpty(); });
    std::ranges::stable_partition(seating.tokens, [](const Token& token) { return !token.moving; }); // those on top
    overlay.tokens = std::move(seating.tokens);
    for (const Timeline::Watcher& watcher : timeline.watchers()) {
        const Timeline::Stay& stay = Timeline::stayAt(watcher.stays, progress < 0.5 ? frame - 1 : frame);
        overlay.nodes[graph.firstLocation(watcher.observer) + stay.location] = Emphasis::Lit;
        for (std::size_t i = 0; i < watcher.reactions.size(); ++i)
            if (watcher.stays[i + 1].firstFrame == frame)
                overlay.links[graph.firstEdge(watcher.observer) + watcher.reactions[i].edge] = Emphasis::Lit;
    }
    return overlay;
}

} // namespace slotwise
