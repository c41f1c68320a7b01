// The forward search of a zone graph. A zone that a stored one of the same discrete state includes is dropped,
// since all its successors are among the other's. So when no state is left, every reachable state is included in
// one that was held against the target. A second search keeps the global time, and takes the earliest states first
// to find the earliest witness.

#include "engine/search/fixed_size/zone_graph.h"

#include "engine/base/thresholds.h"
#include "engine/search/dbm/zone_store.h"
#include "engine/search/fixed_size/expanders.h"
#include "engine/search/trace/schedule.h"

#include <deque>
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

    Outcome conclude()
    {
        if (witness)
            return Reached{.trace = std::move(*witness), .notBefore = notBefore};
        if (metTheTarget)
            return Inconclusive{.cause = Inconclusive::Cause::NoWitness, .allowedAt = allowedAt};
        return Unreachable();
    }
};

/// Breadth first, but a zone that includes one that has been expanded goes first, so that its successors catch up
/// with the other's (after Herbreteau and Tran, 2015). With a slot to beat, the earliest go first (Behrmann and
/// others, 2001).
class ForwardSearch {
public:
    ForwardSearch(const ZoneGraphMaker& makeGraph, std::optional<Slot> before, Budget& budget)
        : graph_(makeGraph(before, budget)), before_(before), budget_(budget), discrete_(graph_->discreteWords()),
          store_(graph_->largestConstant())
    {}

    void depthFirst(Findings& found)
    {
        isDiving_ = true;
        run(found);
    }

    /// Improves on `found` as it goes, so that an interruption loses nothing.
    void run(Findings& found)
    {
        graph_->forEachInitial(visit_);
        for (int tries = 0; tries < threshold::mostPathsWithPartners;) {
            const Slot reached = timeReached();
            if (before_ && tries == 0)
                found.notBefore = hits_.empty() ? reached : std::min(reached, hits_.begin()->first);
            if (!hits_.empty() && hits_.begin()->first <= reached) {
                ++tries;
                if (tryOut(hits_.extract(hits_.begin()).mapped(), found))
                    return;
            } else if (expanders_ && (readyCount_ > 0 || areEnoughWaiting()) && expandBatch()) {
                continue;
            } else if (const auto node = nextNode()) {
                expand(*node);
                considerSecondCore();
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

    /// To hand over only a few states costs more than it saves. Requires that there is no slot to beat.
    bool areEnoughWaiting() const
    {
        return urgent_.size() + nodes_.size() - expanded_ >= threshold::statesInABatch / 5;
    }

    /// No hit that is still to come can be earlier. A search that is not after the earliest takes any hit at once.
    Slot timeReached() const
    {
        if (!before_)
            return 0;
        return queue_.empty() || isDiving_ ? *before_ : queue_.top().first;
    }

    void considerSecondCore()
    {
        const bool isWorthIt = !before_ && ++expansions_ >= threshold::statesOnOneCore && areEnoughWaiting();
        if (isWorthIt && !std::exchange(hasAskedForTwins_, true))
            expanders_ = Expanders::of(*graph_);
    }

    std::optional<ZoneId> nextNode()
    {
        if (!urgent_.empty()) {
            const ZoneId node = urgent_.front();
            urgent_.pop_front();
            return node;
        }
        if (!before_)
            return expanded_ < nodes_.size() ? std::optional(expanded_++) : std::nullopt;
        if (queue_.empty())
            return std::nullopt;
        const ZoneId node = queue_.top().second;
        queue_.pop();
        return node;
    }

    /// Returns whether it is still to be expanded, and takes it to be from now on.
    bool claim(ZoneId node)
    {
        const bool isOpen = !store_.isDropped(node) && !isExpanded_[node];
        isExpanded_[node] = true;
        return isOpen;
    }

    void expand(ZoneId node)
    {
        if (claim(node))
            expandHere(node);
    }

    void expandHere(ZoneId node)
    {
        store_.load(node, zone_);
        child_ = {.parent = node};
        graph_->forEachSuccessor(discrete_[nodes_[node].discrete], zone_, visit_);
    }

    /// While the next batch is being expanded, the last one's successors are stored. Returns false if there was
    /// neither.
    bool expandBatch()
    {
        std::vector<Expansion>& batch = batches_[0];
        std::size_t count = 0;
        for (std::size_t bytes = 0; count < threshold::statesInABatch && bytes < threshold::bytesInABatch;) {
            const std::optional<ZoneId> node = nextNode();
            if (!node)
                break;
            if (!claim(*node))
                continue;
            batch.resize(std::max(batch.size(), count + 1));
            batch[count++].assign(*node, discrete_[nodes_[*node].discrete], store_[*node]);
            bytes += store_[*node].bytes();
        }
        expanders_->begin(std::span(batch).first(count), graph_->remarks());
        const std::size_t ready = std::exchange(readyCount_, count);
        for (std::size_t i = 0; i < ready; ++i) {
            const std::size_t words = graph_->discreteWords();
            for (std::size_t at = words; i + 1 < ready && at < batches_[1][i + 1].discrete.size(); at += words)
                discrete_.prefetch(std::span(batches_[1][i + 1].discrete).subspan(at, words));
            takeIn(batches_[1][i]);
        }
        expanders_->finish();
        std::swap(batches_[0], batches_[1]);
        return count + ready > 0;
    }

    void takeIn(const Expansion& state)
    {
        if (store_.isDropped(state.node))
            return;
        if (state.failed) {
            expandHere(state.node);
            return;
        }
        budget_.spend(state.work);
        if (Remarks& remarks = graph_->remarks(); state.remarks) {
            remarks.faults.insert(state.remarks->faults.begin(), state.remarks->faults.end());
            remarks.stuck = remarks.stuck ? remarks.stuck : state.remarks->stuck;
        }
        const std::size_t words = state.discrete.size() / state.zones.size();
        for (std::uint32_t i = 1; i < state.zones.size(); ++i) {
            const PackedState discrete = std::span(state.discrete).subspan(i * words, words);
            const Node node{state.node, i - 1, discrete_.insert(discrete)};
            const std::optional<ZoneId> id = store_.add(node.discrete, state.zone(i));
            if (id && (node.discrete == ruledOut_.size() || !ruledOut_[node.discrete]))
                graph_->revisit(discrete, state.zone(i));
            if (id)
                keep(node, *id, 0);
        }
    }

    void arrive(Node node, const ZoneGraph::Arrival& state)
    {
        if (before_ && state.first >= *before_)
            return;
        node.discrete = discrete_.insert(state.discrete);
        if (const std::optional<ZoneId> id = store_.add(node.discrete, state.zone))
            keep(node, *id, state.first);
    }

    /// Of the state that is being visited, which the store has just taken.
    void keep(Node node, ZoneId id, Slot first)
    {
        if (node.discrete == ruledOut_.size())
            ruledOut_.push_back(graph_->isRuledOut());
        nodes_.push_back(node);
        isExpanded_.push_back(false);
        ++budget_.progress().states;
        if (before_)
            queue_.emplace(isDiving_ ? -first : first, id);
        else if (std::ranges::any_of(store_.dropped(), [this](ZoneId old) -> bool { return isExpanded_[old]; }))
            urgent_.push_back(id);
        if (const auto hit = ruledOut_[node.discrete] ? std::nullopt : graph_->firstHit())
            hits_.emplace(*hit, id);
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
    std::vector<Node> nodes_; ///< by zone
    std::vector<bool> isExpanded_;
    ZoneId expanded_ = 0; ///< all before it
    std::deque<ZoneId> urgent_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
    std::multimap<Slot, ZoneId> hits_;
    Zone zone_;
    Node child_{.parent = noParent};
    ZoneGraph::Visit visit_ = [this](const ZoneGraph::Arrival& state) {
        arrive(child_, state);
        ++child_.ordinal;
        return true;
    };
    bool isDiving_ = false;
    std::size_t expansions_ = 0;
    bool hasAskedForTwins_ = false;
    std::array<std::vector<Expansion>, 2> batches_;
    std::size_t readyCount_ = 0;           ///< in the second
    std::unique_ptr<Expanders> expanders_; ///< last, so that it has stopped before its batch goes
};

} // namespace

std::optional<Witness> searchDepthFirst(const ZoneGraphMaker& makeGraph, Slot before, Budget& budget)
{
    Findings found;
    ForwardSearch(makeGraph, before, budget).depthFirst(found);
    return std::move(found.witness);
}

Outcome searchZoneGraphOnce(const ZoneGraphMaker& makeGraph, Budget& budget)
{
    Findings found;
    ForwardSearch(makeGraph, std::nullopt, budget).run(found);
    return found.conclude();
}

Outcome searchZoneGraph(const ZoneGraphMaker& makeGraph, Budget& budget)
{
    Findings found;
    const std::uint64_t spentBefore = budget.spent();
    ForwardSearch(makeGraph, std::nullopt, budget).run(found);
    if (found.witness && found.witness->end > 0) {
        Budget extra = budget.withinWork(threshold::workForTheEarliest + 10 * (budget.spent() - spentBefore));
        interruptionOf([&] { ForwardSearch(makeGraph, slotOf(found.witness->end), extra).run(found); });
    }
    return found.conclude();
}

} // namespace slotwise
