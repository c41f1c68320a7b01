#include "engine/windows/zone_trails.h"

#include <algorithm>
#include <utility>

namespace slotwise {

void ZoneTrails::record(WindowSweep& sweep)
{
    const Window& window = sweep.window();
    if (nodes_.size() + window.nodes().size() + window.fired().inUse().size() >= std::numeric_limits<NodeId>::max())
        throw std::bad_alloc();
    const auto first = static_cast<NodeId>(nodes_.size());
    const auto index = static_cast<std::uint32_t>(windows_.size());
    windows_.push_back({sweep.start(), firstVisits_.size()});
    for (const Window::Node& node : window.nodes()) {
        const auto id = static_cast<NodeId>(nodes_.size());
        if (node.edge)
            nodes_.push_back({first + node.parent, node.edge, node.entered + sweep.start(), id, index});
        else
            nodes_.push_back(
                {index == 0 ? std::nullopt : std::optional(origins_[node.parent]), {}, {}, node.parent, index});
        if (node.widens)
            firstVisits_.push_back({automaton_.discretes[node.discrete].location, id, node.times + sweep.start()});
    }
    for (const auto& [edge, node, times] : window.readiness())
        firstVisits_.push_back({keyOf(edge), first + node, times + sweep.start()});
    std::ranges::stable_sort(firstVisits_.begin() + static_cast<std::ptrdiff_t>(windows_.back().firstVisit),
                             firstVisits_.end(), {}, &FirstVisit::location);

    // A firing whose zone was nothing new has no node of its own.
    for (const EdgeId edge : window.fired().inUse()) {
        const std::string& label = automaton_.model.edges[edge].label;
        if (!labels_.contains(label))
            continue;
        const auto [from, slot, after] = window.firstFiring(edge);
        if (const auto known = firings_.find(label);
            known == firings_.end() || sweep.start() + slot < nodes_[known->second].entered.first) {
            firings_[label] = static_cast<NodeId>(nodes_.size());
            nodes_.push_back({first + from, edge, SlotRange{slot, slot} + sweep.start(), first + after, index});
        }
    }

    origins_ = sweep.origins();
    for (NodeId& origin : origins_)
        origin += first;
    if (sweep.closed())
        lasso_ = sweep.timetable().lasso;
}

std::set<std::string> ZoneTrails::firedBy(Slot slot) const
{
    std::set<std::string> fired;
    for (const auto& [label, node] : firings_)
        if (nodes_[node].entered.first <= slot)
            fired.insert(label);
    return fired;
}

Slot ZoneTrails::nextFiring(Slot slot) const
{
    Slot next = endOfTime;
    for (const auto& [label, node] : firings_)
        if (nodes_[node].entered.first > slot)
            next = std::min(next, nodes_[node].entered.first);
    return next;
}

std::size_t ZoneTrails::windowAt(Slot slot) const
{
    return static_cast<std::size_t>(std::ranges::upper_bound(windows_, slot, {}, &Record::start) -
                                    windows_.begin()) -
           1;
}

std::span<const ZoneTrails::FirstVisit> ZoneTrails::firstVisitsOf(std::size_t window) const
{
    const std::size_t end = window + 1 < windows_.size() ? windows_[window + 1].firstVisit : firstVisits_.size();
    return std::span(firstVisits_).first(end).subspan(windows_[window].firstVisit);
}

std::optional<ZoneTrails::NodeId> ZoneTrails::firstIn(std::size_t window, LocationId location, Slot slot) const
{
    for (const FirstVisit& visit :
         std::ranges::equal_range(firstVisitsOf(window), location, {}, &FirstVisit::location))
        if (visit.times.contains(slot))
            return visit.node;
    return std::nullopt;
}

std::vector<LocationId> ZoneTrails::occupiedAt(Slot slot) const
{
    std::vector<FirstVisit> there;
    for (const FirstVisit& visit : firstVisitsOf(windowAt(folded(slot))))
        if (visit.location < keyOf(0) && visit.times.contains(folded(slot)) &&
            (there.empty() || there.back().location != visit.location))
            there.push_back(visit);
    std::ranges::sort(there, {}, &FirstVisit::node);
    std::vector<LocationId> locations(there.size());
    std::ranges::transform(there, locations.begin(), &FirstVisit::location);
    return locations;
}

Trail ZoneTrails::toLocation(LocationId location, Slot slot) const
{
    return {firstIn(windowAt(folded(slot)), location, folded(slot)).value(), slot - folded(slot)};
}

// The times that the step was fired with were all found before it, so the first node to have them is earlier.
Trail ZoneTrails::toPartner(const TrailStep& step, Slot slot) const
{
    NodeId earliest = std::numeric_limits<NodeId>::max();
    for (const LocationId location : automaton_.model.edges[step.edge].needs)
        earliest =
            std::min(earliest,
                     firstIn(nodes_[step.trail.last].window, location, slot - step.trail.shift).value_or(earliest));
    return {earliest, step.trail.shift};
}

std::vector<Readiness> ZoneTrails::toCompanions(const TrailStep& step, Slot slot) const
{
    return companions(automaton_.model.edges[step.edge].group, nodes_[step.trail.last].window,
                      slot - step.trail.shift, step.trail.shift);
}

std::vector<Readiness> ZoneTrails::companions(GroupId group, std::size_t window, Slot slot, Slot shift) const
{
    const Partners::Gate& gate = automaton_.partners.gates()[group];
    std::vector<Readiness> found;
    for (const EdgeId edge : gate.edges)
        if (const auto node = firstIn(window, keyOf(edge), slot))
            found.push_back({edge, {*node, shift}});
    if (!gate.needsAll)
        found = {std::ranges::min(found, {}, [](const Readiness& sender) { return sender.trail.last; })};
    return found;
}

std::vector<TrailStep> ZoneTrails::steps(Trail trail) const
{
    std::vector<TrailStep> steps;
    std::pair<NodeId, std::size_t> lastTurn{std::numeric_limits<NodeId>::max(), 0};
    for (;; budget_.spend()) {
        const Node& node = nodes_[trail.last];
        if (node.edge) {
            // The last instant of one turn is the first of the next, whose steps must come later.
            const auto turn = static_cast<std::uint64_t>(trail.shift > 0 ? trail.shift / lasso_.value().length : 0);
            steps.push_back({*node.edge, node.entered + trail.shift, turn * nodes_.size() + node.order, trail});
        } else if (trail.shift > 0 && windows_[node.window].start == lasso_.value().start) {
            const std::pair here{trail.last, steps.size()};
            if (std::exchange(lastTurn, here) == here) // it idles through every turn
                trail.shift = 0;
            else
                trail = {origins_[node.order], trail.shift - lasso_->length};
            continue;
        }
        if (!node.parent)
            break;
        trail.last = *node.parent;
    }
    std::ranges::reverse(steps);
    return steps;
}

} // namespace slotwise
