#include "engine/regions/carry_on.h"

#include <algorithm>

namespace slotwise {
namespace {

Region regionOf(const RegionSpace& space, const Standing& standing)
{
    Region region{standing.location};
    std::vector<Rational> values;
    for (ClockId clock = 0; clock < standing.resetAt.size(); ++clock) {
        const Rational value = standing.now - standing.resetAt[clock];
        const bool beyond = value > space.largestConstant(clock);
        values.push_back(beyond ? Rational(space.largestConstant(clock)) : value);
        region.clocks.push_back({static_cast<Constant>(floorOf(values.back())), beyond});
    }
    values.push_back(standing.now);
    region.clocks.emplace_back();

    std::set<Rational> fractions{0};
    for (const Rational& value : values)
        fractions.insert(fractionOf(value));
    for (std::size_t i = 0; i < values.size(); ++i)
        region.clocks[i].rank =
            static_cast<std::uint32_t>(std::distance(fractions.begin(), fractions.find(fractionOf(values[i]))));
    for (const ClockAtom& atom : space.diagonals())
        region.diagonals.emplace_back(
            atom,
            holds(standing.resetAt[atom.minus.value()] - standing.resetAt[atom.clock], atom.relation, atom.bound));
    return region;
}

/// Best first: the latest slot, and in it the fewest steps. So it backs up only when it has run into a timelock.
class Search {
public:
    Search(const RegionSpace& space, Budget& budget)
        : space_(space), budget_(budget), seen_(space.width() + 1), key_(space.width() + 1)
    {}

    std::optional<std::vector<Waypoint>> run(const Standing& from, const Rational& end)
    {
        // To be sure of one instant of an open slot, the process must get through all of it.
        const Slot endSlot = slotOf(end);
        const Slot safeSlot = endSlot + (isInstant(endSlot) ? 0 : 1);
        std::optional<StateId> inEndSlot;
        std::ranges::copy(space_.pack(regionOf(space_, from)), key_.begin());
        visit({0, slotOf(from.now)}, 0);
        while (!queue_.empty()) {
            const Entry entry = queue_.top();
            queue_.pop();
            if (entry.slot == safeSlot ||
                space_.model().locations[space_.location(seen_[entry.state])].invariant.empty())
                return pathTo(entry.state, {std::max(entry.slot, safeSlot)});
            if (entry.slot == endSlot && !inEndSlot)
                inEndSlot = entry.state;
            expand(entry);
        }
        return inEndSlot ? std::optional(pathTo(*inEndSlot, {endSlot, {}, end})) : std::nullopt;
    }

private:
    struct Arrival {
        StateId previous = 0;
        Slot slot = 0;
        std::optional<EdgeId> edge = {};
    };

    struct Entry {
        Slot slot = 0;
        std::size_t steps = 0;
        StateId state = 0;

        bool operator<(const Entry& other) const
        {
            return std::tie(slot, other.steps, other.state) < std::tie(other.slot, steps, state);
        }
    };

    void expand(const Entry& entry)
    {
        const std::span<Word> successor = std::span(key_).first(space_.width());
        const auto state = [&] { return seen_[entry.state].first(space_.width()); };
        if (const auto delay = space_.delay(state(), successor); delay != RegionSpace::Delay::Blocked)
            visit({entry.state, entry.slot + (delay == RegionSpace::Delay::NextSlot ? 1 : 0)}, entry.steps);
        // A location without an invariant ends the search, so edges to one go first.
        for (const bool restful : {true, false}) {
            for (const EdgeId id : space_.edgesFrom(space_.location(state()))) {
                const Edge& edge = space_.model().edges[id];
                if (edge.needsNobody() && space_.model().locations[edge.target].invariant.empty() == restful &&
                    space_.fire(state(), id, successor))
                    visit({entry.state, entry.slot, id}, entry.steps + 1);
            }
        }
        budget_.spend();
    }

    void visit(const Arrival& arrival, std::size_t steps)
    {
        key_.back() = static_cast<Word>(arrival.slot);
        const StateId state = seen_.insert(key_);
        if (state == arrivals_.size()) {
            arrivals_.push_back(arrival);
            queue_.push({arrival.slot, steps, state});
        }
    }

    std::vector<Waypoint> pathTo(StateId state, Waypoint last) const
    {
        std::vector<Waypoint> path{std::move(last)};
        for (; state != 0; state = arrivals_[state].previous)
            if (arrivals_[state].edge)
                path.push_back({arrivals_[state].slot, arrivals_[state].edge});
        std::ranges::reverse(path);
        return path;
    }

    const RegionSpace& space_;
    Budget& budget_;
    StateSet seen_; ///< a state, then its slot
    std::vector<Word> key_;
    std::vector<Arrival> arrivals_;
    std::priority_queue<Entry> queue_;
};

} // namespace

std::optional<std::vector<Waypoint>> carryOnByRegions(const RegionSpace& space, const Standing& from,
                                                      const Rational& end, Budget& budget)
{
    return Search(space, budget).run(from, end);
}

} // namespace slotwise
