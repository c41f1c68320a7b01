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

/// The steps of a network at one tick.
class Stepper {
public:
    Stepper(const Model& model, int ticksPerUnit, int now) : model_(model), ticksPerUnit_(ticksPerUnit), now_(now)
    {}

    bool overstays(const Process& process) const
    {
        return !meets(process, model_.automaton().locations[process.location].invariant);
    }

    std::vector<Network> successorsOf(const Network& network) const
    {
        std::vector<Network> all;
        for (std::size_t mover = 0; mover < network.size(); ++mover) {
            for (const TimedEdge& edge : model_.automaton().edges) {
                const auto helps = [&](const Process& other) {
                    return &other != &network[mover] && std::ranges::count(edge.needs, other.location) > 0;
                };
                Partial step{network, std::vector<bool>(network.size())};
                if (edge.role == Edge::Role::Receive || !take(step, mover, edge) ||
                    (!edge.needs.empty() && std::ranges::none_of(network, helps)))
                    continue;
                for (Partial& whole : edge.role == Edge::Role::Send     ? withReceivers(step, edge)
                                      : edge.role == Edge::Role::Member ? withMembers(step, edge)
                                                                        : std::vector{step})
                    all.push_back(std::move(whole.network));
            }
        }
        return all;
    }

private:
    /// A step that some have joined.
    struct Partial {
        Network network;
        std::vector<bool> moved;
    };

    bool meets(const Process& process, const Constraint& constraint) const
    {
        return std::ranges::all_of(constraint, [&](const ClockAtom& atom) {
            const int value =
                (atom.minus ? process.resetAt.at(*atom.minus) : now_) - process.resetAt.at(atom.clock);
            return holds(value, atom.relation, atom.bound * ticksPerUnit_);
        });
    }

    bool take(Partial& step, std::size_t mover, const TimedEdge& edge) const
    {
        Process& process = step.network[mover];
        if (step.moved[mover] || edge.source != process.location || !meets(process, edge.guard))
            return false;
        step.moved[mover] = true;
        process.location = edge.target;
        for (const ClockId clock : edge.resets)
            process.resetAt.at(clock) = now_;
        return !overstays(process);
    }

    void join(const std::vector<Partial>& steps, const TimedEdge& edge, std::vector<Partial>& larger) const
    {
        for (const Partial& step : steps)
            for (std::size_t mover = 0; mover < step.network.size(); ++mover)
                if (!take(larger.emplace_back(step), mover, edge))
                    larger.pop_back();
    }

    std::vector<Partial> withReceivers(const Partial& sent, const TimedEdge& sender) const
    {
        std::vector all{sent};
        for (std::vector latest{sent}; !latest.empty();) {
            std::vector<Partial> larger;
            for (const TimedEdge& edge : model_.automaton().edges)
                if (edge.role == Edge::Role::Receive && edge.group == sender.group)
                    join(latest, edge, larger);
            all.insert(all.end(), larger.begin(), larger.end());
            latest = std::move(larger);
        }
        return all;
    }

    std::vector<Partial> withMembers(const Partial& begun, const TimedEdge& first) const
    {
        std::vector steps{begun};
        for (const TimedEdge& edge : model_.automaton().edges) {
            if (edge.role != Edge::Role::Member || edge.group != first.group || &edge == &first)
                continue;
            std::vector<Partial> larger;
            join(steps, edge, larger);
            steps = std::move(larger);
        }
        return steps;
    }

    const Model& model_;
    int ticksPerUnit_;
    int now_;
};

} // namespace

std::set<std::pair<LocationId, Slot>> exploreOnGrid(const Model& model, int processes, int ticksPerUnit,
                                                    int horizon)
{
    std::set<std::pair<LocationId, Slot>> seen;
    std::set<Network> reached{Network(processes, {model.automaton().initialLocation()})};
    for (int now = 0; now <= horizon * ticksPerUnit; ++now) {
        const Stepper stepper(model, ticksPerUnit, now);
        std::erase_if(reached, [&](const Network& network) {
            return std::ranges::any_of(network, [&](const Process& process) { return stepper.overstays(process); });
        });
        for (std::vector<Network> open(reached.begin(), reached.end()); !open.empty();) {
            const Network network = std::move(open.back());
            open.pop_back();
            for (const Process& process : network)
                seen.emplace(process.location, 2 * (now / ticksPerUnit) + (now % ticksPerUnit > 0 ? 1 : 0));
            for (Network& next : stepper.successorsOf(network)) {
                std::ranges::sort(next);
                if (reached.insert(next).second)
                    open.push_back(std::move(next));
            }
        }
    }
    return seen;
}

} // namespace slotwise::testing
