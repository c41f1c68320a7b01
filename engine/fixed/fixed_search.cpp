#include "engine/fixed/fixed_search.h"

#include "engine/analysis/target.h"
#include "engine/base/state_set.h"
#include "engine/fixed/network_space.h"
#include "engine/semantics/checker.h"
#include "engine/witness/schedule.h"
#include "engine/zones/zone_store.h"

#include <algorithm>
#include <cstring>
#include <numeric>

namespace slotwise {
namespace {

constexpr std::size_t bitsPerWord = 64;
constexpr std::size_t controlsPerWord = sizeof(Word) / sizeof(ControlId);

/// Breadth first. A discrete state is the sorted controls, then a bit for each of the target's labels that has
/// fired.
class Search {
public:
    Search(const Model& model, const Formula& formula, std::size_t processes, Budget& budget)
        : model_(model), formula_(formula), processes_(processes), budget_(budget), target_(model, formula),
          automaton_(model, budget), space_(automaton_, target_.latestTime(), budget),
          labels_(target_.labels().begin(), target_.labels().end()),
          controlWords_((processes + controlsPerWord - 1) / controlsPerWord),
          key_(controlWords_ + labels_.size() / bitsPerWord + 1), discrete_(key_.size()),
          store_(std::max(automaton_.largestConstant, target_.latestTime().value_or(0))),
          counts_(model.locations.size())
    {
        for (const Edge& edge : model.edges)
            labelOf_.push_back(static_cast<std::size_t>(std::ranges::find(labels_, edge.label) - labels_.begin()));
    }

    std::optional<Witness> run()
    {
        space_.initial(processes_, next_);
        arrive({});
        for (ZoneId node = 0; node < nodes_.size() && !goal_; ++node)
            if (!store_.isDropped(node))
                expand(node);
        if (!goal_)
            return std::nullopt;
        Witness witness = witnessOfLastNode();
        if (const auto fault = checkWitness(model_, witness, formula_, budget_))
            throw Interrupted(
                Message::tr("A witness failed its check, which is a fault in Slotwise. %1").arg(fault->message));
        return witness;
    }

private:
    struct Node {
        ZoneId parent = 0;
        std::uint32_t process = 0; ///< in the parent's order
        const ZoneAutomaton::Arc* arc = nullptr;
        StateId discrete = 0;
    };

    LocationId locationOf(ControlId control) const { return automaton_.controls[control].location; }

    void expand(ZoneId node)
    {
        state_.controls.resize(processes_);
        std::memcpy(state_.controls.data(), discrete_[nodes_[node].discrete].data(),
                    processes_ * sizeof(ControlId));
        store_.load(node, state_.zone);
        space_.focusOn(state_);
        for (const ControlId control : state_.controls)
            ++counts_[locationOf(control)];
        for (std::uint32_t process = 0; process < processes_ && !goal_; ++process) {
            if (space_.hasTwinBefore(process))
                continue;
            for (const ZoneAutomaton::Arc& arc : automaton_.controls[state_.controls[process]].arcs) {
                const Edge& edge = model_.edges[arc.edge];
                const auto hasAnother = [&](LocationId location) {
                    return counts_[location] > (location == edge.source ? 1U : 0U);
                };
                if (!goal_ && (edge.needsNobody() || std::ranges::any_of(edge.needs, hasAnother)) &&
                    space_.successor(process, arc, next_))
                    arrive({node, process, &arc});
            }
        }
        for (const ControlId control : state_.controls)
            --counts_[locationOf(control)];
    }

    void arrive(Node node)
    {
        if (node.arc) {
            std::ranges::copy(discrete_[nodes_[node.parent].discrete], key_.begin());
            if (const std::size_t label = labelOf_[node.arc->edge]; label < labels_.size())
                key_[controlWords_ + label / bitsPerWord] |= Word{1} << label % bitsPerWord;
        }
        std::memcpy(key_.data(), next_.controls.data(), processes_ * sizeof(ControlId));
        node.discrete = discrete_.insert(key_);
        if (node.discrete == targetTimes_.size())
            targetTimes_.push_back(timesOfTarget());
        if (!store_.add(node.discrete, next_.zone))
            return;
        nodes_.push_back(node);
        ++budget_.progress().states;
        if (const auto met = targetTimes_[node.discrete].overlapping(space_.timesOf(next_)); !met.empty())
            goal_ = met.front();
    }

    /// When the discrete state in `next_` and `key_` meets the target.
    SlotSet timesOfTarget() const
    {
        const auto count = [&](LocationId location) {
            return std::ranges::count(next_.controls, location, [&](ControlId c) { return locationOf(c); });
        };
        const auto fired = [&](const std::string& label) {
            const auto bit = static_cast<std::size_t>(std::ranges::lower_bound(labels_, label) - labels_.begin());
            return (key_[controlWords_ + bit / bitsPerWord] >> bit % bitsPerWord & 1) != 0;
        };
        return target_.timesWhenMet(count, fired);
    }

    /// The search forgot who is who. Taking the same steps again tells how each one reordered the processes.
    Witness witnessOfLastNode()
    {
        std::vector<const Node*> path;
        for (const Node* node = &nodes_.back(); node->arc; node = &nodes_[node->parent])
            path.push_back(node);
        std::vector<ProcessId> identities(processes_);
        std::iota(identities.begin(), identities.end(), 0);
        std::vector<Waypoint> waypoints;
        space_.initial(processes_, state_);
        std::ranges::reverse(path);
        for (const Node* node : path) {
            waypoints.push_back({{0, endOfTime}, node->arc->edge, {}, identities[node->process]});
            space_.focusOn(state_);
            space_.successor(node->process, *node->arc, next_);
            std::swap(state_, next_);
            const std::vector<ProcessId> before = identities;
            std::ranges::transform(space_.order(), identities.begin(),
                                   [&](std::uint32_t old) { return before[old]; });
        }
        waypoints.push_back({goal_.value()});
        if (!Scheduler(model_, budget_).schedule(waypoints, {}, processes_))
            throw Interrupted(Message::tr("A witness could not be timed, which is a fault in Slotwise."));

        Witness witness{
            std::vector(processes_, model_.initialLocation()), {}, waypoints.back().time.value(), processes_ == 1};
        for (const Waypoint& point : waypoints)
            if (point.edge)
                witness.steps.push_back({point.time.value(), {{point.process, *point.edge}}});
        tidy(witness);
        return witness;
    }

    const Model& model_;
    const Formula& formula_;
    std::size_t processes_;
    Budget& budget_;
    Target target_;
    ZoneAutomaton automaton_;
    NetworkSpace space_;
    std::vector<std::string> labels_;
    std::vector<std::size_t> labelOf_; ///< by edge; past the end if the target does not mention it
    std::size_t controlWords_;
    std::vector<Word> key_;
    StateSet discrete_;
    std::vector<SlotSet> targetTimes_; ///< by discrete state
    ZoneStore store_;
    std::vector<Node> nodes_; ///< by zone
    std::vector<std::size_t> counts_;
    NetworkState state_;
    NetworkState next_;
    std::optional<SlotRange> goal_;
};

} // namespace

std::optional<Witness> reachWithProcesses(const Model& model, const Formula& target, std::size_t processes,
                                          Budget& budget)
{
    return Search(model, target, processes, budget).run();
}

} // namespace slotwise
