// Remembers how each zone of the windows was found, so that a witness can be built (trace_builder.cpp). A trail
// follows the parents of a node back to the start. A step's partner is the first node that had the times in
// question, which was found before the step; so the helpers of helpers come to an end.
//
// A merged zone has two parents. There the trail carries along the values from which its rest can be taken, and
// goes on through a part that has some of them. No verdict rests on this, since each witness is replayed.
#include "engine/search/zones/zone_trails.h"

#include "engine/base/assertion.h"

#include <algorithm>
#include <utility>

namespace slotwise {

void ZoneTrails::record(WindowSweep& sweep)
{
    const Window& window = sweep.window();
    if (nodes_.size() + window.nodes().size() + window.fired().inUse().size() + window.readiness().size() >=
        std::numeric_limits<NodeId>::max())
        throw std::bad_alloc();
    const auto index = static_cast<std::uint32_t>(windows_.size());
    windows_.push_back({sweep.start(), firstVisits_.size(), static_cast<NodeId>(nodes_.size())});
    if (!window.unions().empty())
        unions_.emplace(index, window.unions());
    recordNodes(window, index);
    recordReadiness(window, index);
    std::ranges::stable_sort(firstVisits_.begin() + static_cast<std::ptrdiff_t>(windows_[index].firstVisit),
                             firstVisits_.end(), {}, &FirstVisit::location);
    recordFirings(window, index);

    origins_ = sweep.origins();
    for (NodeId& origin : origins_)
        origin += windows_[index].firstNode;
    if (sweep.closed())
        lasso_ = sweep.timetable().lasso;
}

void ZoneTrails::recordNodes(const Window& window, std::uint32_t index)
{
    const Slot start = windows_[index].start;
    const NodeId first = windows_[index].firstNode;
    for (const Window::Node& node : window.nodes()) {
        const auto id = static_cast<NodeId>(nodes_.size());
        Node own{.discrete = node.discrete, .parent = first + node.parent, .window = index};
        if (node.arc) {
            own.kind = Node::Kind::Step;
            own.order = id;
            own.arc = node.arc;
            own.entered = node.entered + start;
        } else if (node.merged) {
            own.kind = Node::Kind::Union;
            own.order = *node.merged;
        } else {
            own.kind = Node::Kind::Seed;
            own.parent = index == 0 ? std::nullopt : std::optional(origins_[node.parent]);
            own.order = node.parent;
        }
        nodes_.push_back(own);
        if (node.widens)
            firstVisits_.push_back({automaton_.discretes[node.discrete].location, id, node.times + start});
    }
}

/// Once zones have been merged, a trail must know the guard that it ends at, and so that gets a node.
void ZoneTrails::recordReadiness(const Window& window, std::uint32_t index)
{
    for (const auto& [arc, node, times] : window.readiness()) {
        NodeId end = windows_[index].firstNode + node;
        if (!unions_.empty()) {
            nodes_.push_back({.kind = Node::Kind::Readiness,
                              .discrete = window.nodes()[node].discrete,
                              .parent = end,
                              .window = index,
                              .arc = arc});
            end = static_cast<NodeId>(nodes_.size() - 1);
        }
        firstVisits_.push_back({keyOf(arc->edge), end, times + windows_[index].start});
    }
}

/// The earliest firing of each label gets a node here, since the window has none for one whose zone was nothing
/// new.
void ZoneTrails::recordFirings(const Window& window, std::uint32_t index)
{
    const NodeId first = windows_[index].firstNode;
    for (const EdgeId edge : window.fired().inUse()) {
        const std::string& label = automaton_.model.edges[edge].label;
        if (!labels_.contains(label))
            continue;
        const Window::Firing& firing = window.firstFiring(edge);
        const Slot slot = windows_[index].start + firing.slot;
        if (const auto known = firings_.find(label);
            known != firings_.end() && nodes_[known->second].entered.first <= slot)
            continue;
        firings_[label] = static_cast<NodeId>(nodes_.size());
        nodes_.push_back({.kind = Node::Kind::Step,
                          .discrete = firing.arc->target,
                          .parent = first + firing.from,
                          .order = first + firing.after,
                          .window = index,
                          .arc = firing.arc,
                          .entered = {slot, slot}});
    }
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
    const Slot recorded = slot - step.trail.shift;
    std::optional<NodeId> earliest;
    for (const LocationId location : automaton_.model.edges[step.edge].needs)
        if (const std::optional<NodeId> node = firstIn(nodes_[step.trail.last].window, location, recorded))
            earliest = std::min(*node, earliest.value_or(*node));
    ASSERT(earliest.has_value());
    return {*earliest, step.trail.shift, recorded};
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
    if (gate.needsAll)
        return found;
    ASSERT(!found.empty());
    return {std::ranges::min(found, {}, [](const Readiness& sender) { return sender.trail.last; })};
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
