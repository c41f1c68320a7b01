#include "tests/support/grid_exploration.h"

#include <algorithm>
#include <array>

namespace slotwise::testing {
namespace {

struct Process {
    LocationId location = 0;
    std::array<int, 3> resetAt = {};

    auto operator<=>(const Process&) const = default;
};

/// Sorted, since the processes are alike.
using Network = std::vector<Process>;

} // namespace

std::set<std::pair<LocationId, Slot>> exploreOnGrid(const Model& model, int processes, int ticksPerUnit,
                                                    int horizon)
{
    std::set<std::pair<LocationId, Slot>> seen;
    std::set<Network> reached{Network(processes, {model.initialLocation()})};
    for (int now = 0; now <= horizon * ticksPerUnit; ++now) {
        const auto meets = [&](const Process& process, const Constraint& constraint) {
            return std::ranges::all_of(constraint, [&](const ClockAtom& atom) {
                const int value =
                    (atom.minus ? process.resetAt.at(*atom.minus) : now) - process.resetAt.at(atom.clock);
                return holds(value, atom.relation, atom.bound * ticksPerUnit);
            });
        };
        const auto overstays = [&](const Process& process) {
            return !meets(process, model.locations[process.location].invariant);
        };
        std::erase_if(reached, [&](const Network& network) { return std::ranges::any_of(network, overstays); });

        for (std::vector<Network> open(reached.begin(), reached.end()); !open.empty();) {
            const Network network = std::move(open.back());
            open.pop_back();
            for (const Process& mover : network) {
                seen.emplace(mover.location, 2 * (now / ticksPerUnit) + (now % ticksPerUnit > 0 ? 1 : 0));
                for (const Edge& edge : model.edges) {
                    const auto helps = [&](const Process& other) {
                        return &other != &mover && std::ranges::count(edge.needs, other.location) > 0;
                    };
                    if (edge.source != mover.location || !meets(mover, edge.guard) ||
                        (!edge.needs.empty() && std::ranges::none_of(network, helps)))
                        continue;
                    Network next = network;
                    Process& moved = next[&mover - network.data()];
                    moved.location = edge.target;
                    for (const ClockId clock : edge.resets)
                        moved.resetAt.at(clock) = now;
                    if (overstays(moved))
                        continue;
                    std::ranges::sort(next);
                    if (reached.insert(next).second)
                        open.push_back(std::move(next));
                }
            }
        }
    }
    return seen;
}

} // namespace slotwise::testing
