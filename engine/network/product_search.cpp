#include "engine/network/product_search.h"

#include "engine/base/state_set.h"
#include "engine/base/thresholds.h"
#include "engine/dbm/zone_store.h"
#include "engine/network/successors.h"
#include "engine/network/target_probe.h"
#include "engine/search/schedule.h"

#include <algorithm>
#include <cstring>
#include <map>
#include <queue>
#include <ranges>
#include <span>

namespace slotwise {
namespace {

constexpr std::size_t bitsPerWord = 64;
constexpr std::size_t discretesPerWord = sizeof(Word) / sizeof(DiscreteId);

LuBounds timeLimits(const Target& target, std::optional<Slot> before)
{
    LuBounds limits{-1, before ? wholeTime(*before + 1) : -1};
    for (const Target::Node* atom : target.atoms(Target::Node::Kind::Time)) {
        if (const SlotRange times = atom->times(); !times.empty()) {
            limits.lower = std::max(limits.lower, times.first > 0 ? wholeTime(times.first) : -1);
            limits.upper = std::max(limits.upper, times.last < endOfTime ? wholeTime(times.last + 1) : -1);
        }
    }
    return limits;
}

/// What the searches have found so far.
struct Findings {
    std::optional<Witness> witness;
    std::optional<Slot> allowedAt; ///< when the first computation of the product that met the target ended
    Slot notBefore = 0;
    bool metTheTarget = false;
};

/// Breadth first; or, with a slot to beat, the earliest first (Behrmann and others, 2001). A discrete state is the
/// sorted discrete states, then a bit for each of the target's labels that has fired.
class Search {
public:
    Search(const Product& product, std::optional<Slot> before, Budget& budget, const Realize& realize)
        : product_(product), before_(before), budget_(budget), realize_(realize),
          space_(product.parts(), timeLimits(product.target(), before), budget),
          successors_(product, space_, budget), probe_(product, space_, budget),
          components_(product.automata().size()),
          discreteWords_((components_ + discretesPerWord - 1) / discretesPerWord),
          key_(discreteWords_ + product.target().labels().size() / bitsPerWord + 1), discrete_(key_.size()),
          store_(space_.largestConstant()), expiry_(std::min(product.target().expiry(), before.value_or(endOfTime)))
    {
        for (const Edge& edge : product.model().edges)
            labelOf_.push_back(probe_.numberOf(edge.label));
    }

    /// Improves on `found` as it goes, so that an interruption loses nothing.
    void run(Findings& found)
    {
        Node root{noParent};
        space_.forEachInitial([&](const NetworkState& state) {
            arrive(root, {}, state);
            ++root.ordinal;
            return true;
        });
        for (int tries = 0; tries < threshold::mostProductTries;) {
            const Slot reached = !before_ ? 0 : queue_.empty() ? expiry_ : queue_.top().first;
            if (before_ && tries == 0)
                found.notBefore = hits_.empty() ? reached : std::min(reached, hits_.begin()->first);
            if (!hits_.empty() && hits_.begin()->first <= reached) {
                const auto [node, hit] = std::move(hits_.extract(hits_.begin()).mapped());
                ++tries;
                if (tryOut(node, hit, found))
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
        state_.discretes.resize(components_);
        std::memcpy(state_.discretes.data(), discrete_[nodes_[node].discrete].data(),
                    components_ * sizeof(DiscreteId));
        store_.load(node, state_.zone);
        space_.layOut(state_);
        Node child{node};
        successors_.forEach(state_, [this, &child](const Jump& jump, const NetworkState& next) {
            std::ranges::copy(discrete_[nodes_[child.parent].discrete], key_.begin());
            arrive(child, jump.moves, next);
            ++child.ordinal;
            return true;
        });
    }

    /// `key_` is the parent's.
    void arrive(Node node, std::span<const LocalMove> moves, const NetworkState& state)
    {
        const Slot first = space_.timesOf(state).first;
        if (first >= expiry_)
            return;
        for (const auto [component, arc] : moves)
            if (component < product_.processCount() && labelOf_[arc->edge] < product_.target().labels().size())
                key_[discreteWords_ + labelOf_[arc->edge] / bitsPerWord] |= Word{1}
                                                                            << labelOf_[arc->edge] % bitsPerWord;
        std::memcpy(key_.data(), state.discretes.data(), components_ * sizeof(DiscreteId));
        node.discrete = discrete_.insert(key_);
        const TargetProbe::Fired fired = [this](std::size_t label) {
            return (key_[discreteWords_ + label / bitsPerWord] >> label % bitsPerWord & 1) != 0;
        };
        if (node.discrete == ruledOut_.size())
            ruledOut_.push_back(probe_.isRuledOut(state, fired));
        const std::optional<ZoneId> id = store_.add(node.discrete, state.zone);
        if (!id)
            return;
        nodes_.push_back(node);
        ++budget_.progress().states;
        if (before_)
            queue_.emplace(first, *id);
        if (auto hit = ruledOut_[node.discrete] ? std::nullopt : probe_.find(state, fired, before_))
            hits_.emplace(hit->first, std::pair(*id, *hit));
    }

    /// The search forgot who is who. Taking the same steps again tells how each one reordered the processes.
    std::vector<Waypoint> pathTo(ZoneId last, std::vector<LocationId>& starts)
    {
        std::vector<std::uint32_t> ordinals;
        for (ZoneId node = last; node != noParent; node = nodes_[node].parent)
            ordinals.push_back(nodes_[node].ordinal);
        std::vector<Waypoint> path;
        NetworkState state;
        NetworkState following;
        space_.forEachInitial([&](const NetworkState& initial) {
            state = initial;
            return ordinals.back()-- > 0;
        });
        for (ComponentId component = 0; component < components_; ++component)
            starts.push_back(space_.discreteAt(state, component).location);
        for (std::uint32_t skipped : ordinals | std::views::reverse | std::views::drop(1)) {
            successors_.forEach(state, [&](const Jump& jump, const NetworkState& next) {
                if (skipped-- > 0)
                    return true;
                for (const LocalMove& move : jump.moves)
                    path.push_back({{0, endOfTime},
                                    move.arc->edge,
                                    {},
                                    state.origins[move.component],
                                    &move != jump.moves.data()});
                if (product_.calendar())
                    path.push_back(
                        {{0, endOfTime}, {}, {}, product_.processCount(), true, atomsOf(0, jump.calendar)});
                following = next;
                return false;
            });
            std::swap(state, following);
        }
        return path;
    }

    bool tryOut(ZoneId node, const Hit& hit, Findings& found)
    {
        std::vector<LocationId> starts;
        std::vector<Waypoint> path = pathTo(node, starts);
        path.push_back({before_ ? SlotRange{hit.first, hit.first} : hit.during});
        for (const auto& [component, atoms] : hit.clocks)
            path.push_back({{0, endOfTime}, {}, {}, component, true, atoms});
        found.metTheTarget = true;
        if (!Scheduler(product_.automata(), budget_).schedule(starts, path)) {
            // Extrapolation may have added the values that meet a diagonal of the target.
            if (std::ranges::any_of(product_.target().atoms(Target::Node::Kind::Clock),
                                    [](const Target::Node* atom) { return atom->clock.minus.has_value(); }))
                return false;
            throw InternalFault(Message::tr("A witness could not be timed."));
        }

        starts.resize(product_.processCount());
        Witness computation{.start = starts, .steps = {}, .end = path.back().time.value()};
        for (const Waypoint& point : path) {
            if (!point.edge || point.process >= product_.processCount())
                continue;
            if (!point.together)
                computation.steps.push_back({point.time.value(), {}});
            computation.steps.back().moves.push_back({point.process, *point.edge});
        }
        found.allowedAt = found.allowedAt.value_or(slotOf(computation.end));
        std::optional<Witness> witness = realize_(std::move(computation), hit.goal);
        if (witness)
            found.witness = witness;
        return witness.has_value();
    }

    using Entry = std::pair<Slot, ZoneId>;

    const Product& product_;
    std::optional<Slot> before_;
    Budget& budget_;
    const Realize& realize_;
    NetworkSpace space_;
    Successors successors_;
    TargetProbe probe_;
    std::vector<std::size_t> labelOf_; ///< by edge; past the end if the target does not mention it
    std::size_t components_;
    std::size_t discreteWords_;
    std::vector<Word> key_;
    StateSet discrete_;
    std::vector<bool> ruledOut_; ///< by discrete state
    ZoneStore store_;
    Slot expiry_;
    std::vector<Node> nodes_; ///< by zone
    ZoneId expanded_ = 0;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
    std::multimap<Slot, std::pair<ZoneId, Hit>> hits_;
    NetworkState state_;
};

} // namespace

Outcome searchProduct(const Product& product, Budget& budget, const Realize& realize)
{
    Findings found;
    const std::uint64_t spentBefore = budget.spent();
    Search(product, std::nullopt, budget, realize).run(found);
    if (found.witness && found.witness->end > 0) {
        Budget extra = budget.withinWork(threshold::workForTheEarliest + 10 * (budget.spent() - spentBefore));
        interruptionOf([&] { Search(product, slotOf(found.witness->end), extra, realize).run(found); });
    }
    if (found.witness)
        return Reached{.trace = std::move(*found.witness), .notBefore = found.notBefore};
    if (found.metTheTarget)
        return Inconclusive{.cause = Inconclusive::Cause::NoWitness, .allowedAt = found.allowedAt};
    return Unreachable();
}

} // namespace slotwise
