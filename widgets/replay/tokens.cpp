#include "widgets/replay/tokens.h"

#include <cmath>

namespace slotwise {
namespace {

constexpr std::size_t mostSeats = 5;

/// In a row on the node's rim, on the side that its invariant leaves free.
QPointF seatOf(const Diagram::Node& node, std::size_t index, std::size_t count)
{
    const bool captionAbove = !node.caption.empty() && node.caption.centre.y() < node.centre.y() - 10;
    return node.centre + QPointF((static_cast<double>(index) - static_cast<double>(count - 1) / 2) * 27,
                                 (node.size.height() / 2 + 7) * (captionAbove ? 1 : -1));
}

struct Seating {
    std::vector<Token> tokens;
    std::map<ProcessId, std::size_t> tokenOf;
};

/// Where a location is crowded, the `featured` keep their seats and the rest share one.
Seating seat(const Diagram& drawing, const Timeline& timeline, std::size_t frame,
             const std::set<ProcessId>& featured)
{
    std::map<LocationId, std::vector<ProcessId>> present;
    for (ProcessId process = 0; process < timeline.processCount(); ++process)
        present[timeline.stayAt(process, frame).location].push_back(process);
    Seating seating;
    for (auto& [location, processes] : present) {
        const std::size_t seats = std::min(processes.size(), mostSeats);
        const std::size_t named = processes.size() > mostSeats ? mostSeats - 1 : seats;
        if (named < seats)
            std::ranges::stable_partition(processes, [&](ProcessId process) { return featured.contains(process); });
        for (std::size_t i = 0; i < named; ++i) {
            seating.tokenOf[processes[i]] = seating.tokens.size();
            seating.tokens.push_back(
                {QString::number(processes[i] + 1), seatOf(drawing.nodes[location], i, seats)});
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
    const auto move = timeline.moveInto(frame);
    const auto partner = timeline.frames()[frame].partner;
    std::set<ProcessId> featured;
    if (move)
        featured = {move->process, partner.value_or(move->process)};
    Seating seating = seat(drawing, timeline, frame, featured);

    Overlay overlay{std::vector(drawing.nodes.size(), Emphasis::Normal),
                    std::vector(drawing.links.size(), Emphasis::Normal)};
    if (partner)
        seating.tokens[seating.tokenOf.at(*partner)].partner = true;
    if (move) {
        const Diagram::Link& link = drawing.links[move->edge];
        overlay.links[move->edge] = Emphasis::Lit;
        overlay.nodes[link.to] = progress == 1 ? Emphasis::Lit : Emphasis::Normal;
        Token& token = seating.tokens[seating.tokenOf.at(move->process)];
        token.moving = true;
        if (progress < 1) { // off its seat, along the edge, and on to its new seat
            constexpr double ramp = 0.15;
            const Seating before = seat(drawing, timeline, frame - 1, featured);
            const QPointF seated =
                progress < 0.5 ? before.tokens[before.tokenOf.at(move->process)].centre : token.centre;
            const QPointF onEdge = link.curve.pointAt(std::clamp((progress - ramp) / (1 - 2 * ramp), 0.0, 1.0));
            token.centre = seated + (onEdge - seated) * std::min({progress / ramp, (1 - progress) / ramp, 1.0});
        }
        std::swap(token, seating.tokens.back()); // on top
    }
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
