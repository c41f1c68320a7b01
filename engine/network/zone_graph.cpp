#include "engine/network/zone_graph.h"

#include "engine/base/thresholds.h"
#include "engine/dbm/zone_store.h"
#include "engine/search/schedule.h"

#include <map>
#include <queue>

namespace slotwise {
namespace {

/// What the searches have found so far.
struct Findings {
    std::optional<Witness> witness;
    std::optional<Slot> allowedAt; ///< when the first computation that met the target ended
    Slot notBefore = 0;
    bool metTheTarget = false;
};

/// Breadth first; or, with a slot to beat, the earliest first (Behrmann and others, 2001).
class ForwardSearch {
public:
    ForwardSearch(const ZoneGraphMaker& makeGraph, std::optional<Slot> before, Budget& budget)
        : graph_(makeGraph(before, budget)), before_(before), budget_(budget), discrete_(graph_->discreteWords()),
          store_(graph_->largestConstant()), expiry_(std::min(graph_->expiry(), before.value_or(endOfTime)))
    {}

    /// Improves on `found` as it goes, so that an interruption loses nothing.
    void run(Findings& found)
    {
        graph_->forEachInitial(visit_);
        for (int tries = 0; tries < threshold::mostProductTries;) {
            const Slot reached = !before_ ? 0 : queue_.empty() ? expiry_ : queue_.top().first;
            if (before_ && tries == 0)
                found.notBefore = hits_.empty() ? reached : std::min(reached, hits_.begin()->first);
            if (!hits_.empty() && hits_.begin()->first <= reached) {
                ++tries;
                if (tryOut(hits_.extract(hits_.begin()).mapped(), found))
                    return;
            } else if (const auto node = nextNode()) {
                expand(*node);
            } else {
                return;
            }
        }
    }

private:
    static constexpr ZoneId noParent = std::numeric_limits<ZoneId>::max();

    struct Node {
        ZoneId parent = 0;
        std::uint32_t ordinal = 0; ///< among the parent's successors
        StateId discrete = 0;
    };

    std::optional<ZoneId> nextNode()
    {
        if (!before_)
            return expanded_ < nodes_.size() ? std::optional(expanded_++) : std::nullopt;
        if (queue_.empty())
            return std::nullopt;
        const ZoneId node = queue_.top().second;
        queue_.pop();
        return node;
    }

    void expand(ZoneId node)
    {
        if (store_.isDropped(node))
            return;
        store_.load(node, zone_);
        child_ = {.parent = node};
        graph_->forEachSuccessor(discrete_[nodes_[node].discrete], zone_, visit_);
    }

    void arrive(Node node, const ZoneGraph::Arrival& state)
    {
        if (state.first >= expiry_)
            return;
        node.discrete = discrete_.insert(state.discrete);
        if (node.discrete == ruledOut_.size())
            ruledOut_.push_back(graph_->isRuledOut());
        const std::optional<ZoneId> id = store_.add(node.discrete, state.zone);
        if (!id)
            return;
        nodes_.push_back(node);
        ++budget_.progress().states;
        if (before_)
            queue_.emplace(state.first, *id);
        if (const auto hit = ruledOut_[node.discrete] ? std::nullopt : graph_->firstHit())
            hits_.emplace(*hit, *id);
    }

    bool tryOut(ZoneId last, Findings& found)
    {
        std::vector<std::uint32_t> path;
        for (ZoneId node = last; node != noParent; node = nodes_[node].parent)
            path.push_back(nodes_[node].ordinal);
        std::ranges::reverse(path);
        found.metTheTarget = true;
        auto [end, witness] = graph_->realize(path);
        found.allowedAt = found.allowedAt ? found.allowedAt : end;
        if (!witness)
            return false;
        found.witness = std::move(witness);
        return true;
    }

    using Entry = std::pair<Slot, ZoneId>;

    std::unique_ptr<ZoneGraph> graph_;
    std::optional<Slot> before_;
    Budget& budget_;
    StateSet discrete_;
    std::vector<bool> ruledOut_; ///< by discrete state
    ZoneStore store_;
    Slot expiry_;
    std::vector<Node> nodes_; ///< by zone
    ZoneId expanded_ = 0;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
    std::multimap<Slot, ZoneId> hits_;
    Zone zone_;
    Node child_{.parent = noParent};
    ZoneGraph::Visit visit_ = [this](const ZoneGraph::Arrival& state) {
        arrive(child_, state);
        ++child_.ordinal;
        return true;
    };
};

} // namespace

Outcome searchZoneGraph(const ZoneGraphMaker& makeGraph, Budget& budget)
{
    Findings found;
    const std::uint64_t spentBefore = budget.spent();
    ForwardSearch(makeGraph, std::nullopt, budget).run(found);
    if (found.witness && found.witness->end > 0) {
        Budget extra = budget.withinWork(threshold::workForTheEarliest + 10 * (budget.spent() - spentBefore));
        interruptionOf([&] { ForwardSearch(makeGraph, slotOf(found.witness->end), extra).run(found); });
    }
    if (found.witness)
        return Reached{.trace = std::move(*found.witness), .notBefore = found.notBefore};
    if (found.metTheTarget)
        return Inconclusive{.cause = Inconclusive::Cause::NoWitness, .allowedAt = found.allowedAt};
    return Unreachable();
}

} // namespace slotwise
