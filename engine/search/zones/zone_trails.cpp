#include "engine/search/zones/zone_trails.h"

#include <algorithm>
#include <utility>

namespace slotwise {

void ZoneTrails::record(WindowSweep& sweep)
{
    const Window& window = sweep.window();
    if (nodes_.size() + window.nodes().size() + window.fired().inUse().size() + window.readiness().size() >=
        std::numeric_limits<NodeId>::max())
        throw std::bad_alloc();
    const auto first = static_cast<NodeId>(nodes_.size());
    const auto index = static_cast<std::uint32_t>(windows_.size());
    using enum Node::Kind;
    windows_.push_back({sweep.start(), firstVisits_.size(), first});
    if (!window.unions().empty())
        unions_.emplace(index, window.unions());
    for (const Window::Node& node : window.nodes()) {
        const auto id = static_cast<NodeId>(nodes_.size());
        if (node.arc)
            nodes_.push_back(
                {Step, node.discrete, first + node.parent, id, index, node.arc, node.entered + sweep.start()});
        else if (node.merged)
            nodes_.push_back({Union, node.discrete, first + node.parent, *node.merged, index});
        else
            nodes_.push_back({Seed, node.discrete, index == 0 ? std::nullopt : std::optional(origins_[node.parent]),
                              node.parent, index});
        if (node.widens)
            firstVisits_.push_back({automaton_.discretes[node.discrete].location, id, node.times + sweep.start()});
    }
    for (const auto& [arc, node, times] : window.readiness()) {
        firstVisits_.push_back({keyOf(arc->edge),
                                unions_.empty() ? first + node : static_cast<NodeId>(nodes_.size()),
                                times + sweep.start()});
        if (!unions_.empty())
            nodes_.push_back({Readiness, window.nodes()[node].discrete, first + node, 0, index, arc});
    }
    std::ranges::stable_sort(firstVisits_.begin() + static_cast<std::ptrdiff_t>(windows_.back().firstVisit),
                             firstVisits_.end(), {}, &FirstVisit::location);

    // A firing whose zone was nothing new has no node of its own.
    for (const EdgeId edge : window.fired().inUse()) {
        const std::string& label = automaton_.model.edges[edge].label;
        if (!labels_.contains(label))
            continue;
        const auto [from, arc, slot, after] = window.firstFiring(edge);
        if (const auto known = firings_.find(label);
            known == firings_.end() || sweep.start() + slot < nodes_[known->second].entered.first) {
            firings_[label] = static_cast<NodeId>(nodes_.size());
            nodes_.push_back({Step, arc->target, first + from, first + after, index, arc,
                              SlotRange{slot, slot} + sweep.start()});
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
    return {firstIn(windowAt(folded(slot)), location, folded(slot)).value(), slot - folded(slot), folded(slot)};
}

// The times that the step was fired with were all found before it, so the first node to have them is earlier.
Trail ZoneTrails::toPartner(const TrailStep& step, Slot slot) const
{
    NodeId earliest = std::numeric_limits<NodeId>::max();
    for (const LocationId location : automaton_.model.edges[step.edge].needs)
        earliest =
            std::min(earliest,
                     firstIn(nodes_[step.trail.last].window, location, slot - step.trail.shift).value_or(earliest));
    return {earliest, step.trail.shift, slot - step.trail.shift};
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
            found.push_back({edge, {*node, shift, slot}});
    if (!gate.needsAll)
        found = {std::ranges::min(found, {}, [](const Readiness& sender) { return sender.trail.last; })};
    return found;
}

/// `wanted` holds the values, with the global time, from which the rest of the trail can be taken. This moves it
/// from the end of the stay in `node` to the end of that in its parent.
void ZoneTrails::stepBack(const Node& node, Slot shift, Zone& wanted) const
{
    const auto time = static_cast<ClockIndex>(wanted.size() - 1);
    bool isPossible = wanted.constrain(automaton_.discretes[node.discrete].invariant);
    if (node.kind == Node::Kind::Seed || node.kind == Node::Kind::Step) {
        const Slot start = windows_[node.window].start;
        wanted.down();
        isPossible =
            isPossible && wanted.constrain(time, (node.arc ? node.entered : SlotRange{start, start}) + shift);
    }
    if (node.kind == Node::Kind::Step) {
        for (const ClockId clock : automaton_.model.edges[node.arc->edge].resets) {
            isPossible = isPossible && wanted.constrain({clock + 1, 0, atMost(0)});
            wanted.free(clock + 1);
        }
    }
    if (!isPossible || (node.arc && !wanted.constrain(node.arc->guard)))
        throw InternalFault(Message::tr("A witness could not be timed."));
}

// What extrapolation has added to a zone can do no more than some value that was there. So the part that meets
// `wanted` has a real way there.
ZoneTrails::NodeId ZoneTrails::partFor(const Node& merged, Slot shift, const Zone& wanted) const
{
    const Unions& unions = unions_.at(merged.window);
    const Record& window = windows_[merged.window];
    Zone first;
    unions.loadFirst(merged.order, first);
    first.shift(static_cast<ClockIndex>(first.size() - 1), wholeTime(window.start + shift));
    return first.intersect(wanted) ? merged.parent.value() : window.firstNode + unions.secondNode(merged.order);
}

std::vector<TrailStep> ZoneTrails::steps(Trail trail) const
{
    std::vector<TrailStep> steps;
    std::optional<Zone> wanted;
    if (!unions_.empty()) {
        wanted = Zone::everything(automaton_.model.clocks.size() + 2);
        if (trail.end)
            wanted->constrain(static_cast<ClockIndex>(wanted->size() - 1),
                              SlotRange{*trail.end, *trail.end} + trail.shift);
    }
    std::size_t choices = 0;
    for (std::optional<std::pair<NodeId, std::size_t>> lastTurn;; budget_.spend()) {
        const Node& node = nodes_[trail.last];
        if (wanted)
            stepBack(node, trail.shift, *wanted);
        if (node.kind == Node::Kind::Union) {
            trail.last = partFor(node, trail.shift, wanted.value());
            ++choices;
            continue;
        }
        if (node.kind == Node::Kind::Step) {
            // The last instant of one turn is the first of the next, whose steps must come later.
            const auto turn = static_cast<std::uint64_t>(trail.shift > 0 ? trail.shift / lasso_.value().length : 0);
            steps.push_back({node.arc->edge, node.entered + trail.shift, turn * nodes_.size() + node.order, trail});
        } else if (node.kind == Node::Kind::Seed && trail.shift > 0 &&
                   windows_[node.window].start == lasso_.value().start) {
            const std::pair here{trail.last, steps.size() + choices};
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
