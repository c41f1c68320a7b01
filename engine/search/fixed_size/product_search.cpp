#include "engine/search/fixed_size/product_search.h"

#include "engine/search/fixed_size/successors.h"
#include "engine/search/fixed_size/target_probe.h"
#include "engine/search/fixed_size/zone_graph.h"
#include "engine/search/trace/schedule.h"

#include <algorithm>
#include <cstring>
#include <map>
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

/// A discrete state is the sorted discrete states of the components, then a bit for each of the target's labels
/// that has fired.
class ProductGraph : public ZoneGraph {
public:
    ProductGraph(const Product& product, std::optional<Slot> before, Budget& budget, const Realize& realize)
        : product_(product), before_(before), budget_(budget), realize_(realize),
          space_(product.parts(), timeLimits(product.target(), before), budget),
          successors_(product, space_, budget), probe_(product, space_, budget),
          components_(product.automata().size()),
          firstFired_((components_ + discretesPerWord - 1) / discretesPerWord),
          key_(firstFired_ + product.target().labels().size() / bitsPerWord + 1)
    {
        for (const Edge& edge : product.model().edges)
            labelOf_.push_back(probe_.numberOf(edge.label));
    }

    std::size_t discreteWords() const override { return key_.size(); }
    std::int64_t largestConstant() const override { return space_.largestConstant(); }
    Slot expiry() const override { return product_.target().expiry(); }

    void forEachInitial(const Visit& visit) override
    {
        space_.forEachInitial([&](const NetworkState& state) { return visit(arrivalAt(state)); });
    }

    void forEachSuccessor(PackedState discrete, Zone& zone, const Visit& visit) override
    {
        parent_.assign(discrete.begin(), discrete.end());
        state_.discretes.resize(components_);
        std::memcpy(state_.discretes.data(), discrete.data(), components_ * sizeof(DiscreteId));
        std::swap(zone, state_.zone);
        space_.layOut(state_);
        successors_.forEach(state_, [this, &visit](const Jump& jump, const NetworkState& next) {
            std::ranges::copy(parent_, key_.begin());
            noteFirings(jump);
            return visit(arrivalAt(next));
        });
    }

    bool isRuledOut() override { return probe_.isRuledOut(*visited_, fired_); }

    std::optional<Slot> firstHit() override
    {
        const std::optional<Hit> hit = probe_.find(*visited_, fired_, before_);
        return hit ? std::optional(hit->first) : std::nullopt;
    }

    Attempt realize(std::span<const std::uint32_t> ordinals) override
    {
        std::vector<LocationId> starts;
        NetworkState last;
        std::vector<Waypoint> path = follow(ordinals, starts, last);
        Hit hit = probe_.find(last, fired_, before_).value();
        path.push_back({before_ ? SlotRange{hit.first, hit.first} : hit.during});
        for (const auto& [place, atoms] : hit.clocks)
            path.push_back(
                {.during = {0, endOfTime}, .process = last.origins[place], .together = true, .condition = atoms});
        if (!Scheduler(product_.automata(), budget_).schedule(starts, path)) {
            // Extrapolation may have added the values that meet a diagonal of the target.
            if (std::ranges::any_of(product_.target().atoms(Target::Node::Kind::Clock),
                                    [](const Target::Node* atom) { return atom->clock.minus.has_value(); }))
                return {};
            throw InternalFault(Message::tr("A witness could not be timed."));
        }

        starts.resize(product_.processCount());
        Witness computation{.start = starts, .end = path.back().time.value()};
        for (const Waypoint& point : path) {
            if (!point.edge || point.process >= product_.processCount())
                continue;
            if (!point.together)
                computation.steps.push_back({point.time.value(), {}});
            computation.steps.back().moves.push_back({point.process, *point.edge});
        }
        return {.end = slotOf(computation.end), .witness = realize_(std::move(computation), hit.goal)};
    }

private:
    Arrival arrivalAt(const NetworkState& state)
    {
        visited_ = &state;
        std::memcpy(key_.data(), state.discretes.data(), components_ * sizeof(DiscreteId));
        return {key_, state.zone, space_.timesOf(state).first};
    }

    void noteFirings(const Jump& jump)
    {
        for (const auto [component, arc] : jump.moves)
            if (component < product_.processCount() && labelOf_[arc->edge] < product_.target().labels().size())
                key_[firstFired_ + labelOf_[arc->edge] / bitsPerWord] |= Word{1}
                                                                         << labelOf_[arc->edge] % bitsPerWord;
    }

    /// The search forgot who is who. Taking the same steps again tells how each one reordered the processes.
    std::vector<Waypoint> follow(std::span<const std::uint32_t> ordinals, std::vector<LocationId>& starts,
                                 NetworkState& state)
    {
        std::vector<Waypoint> path;
        NetworkState following;
        std::ranges::fill(key_, 0);
        space_.forEachInitial([&, skipped = ordinals[0]](const NetworkState& initial) mutable {
            state = initial;
            return skipped-- > 0;
        });
        for (ComponentId component = 0; component < components_; ++component)
            starts.push_back(space_.discreteAt(state, component).location);
        for (std::uint32_t skipped : ordinals.subspan(1)) {
            successors_.forEach(state, [&](const Jump& jump, const NetworkState& next) {
                if (skipped-- > 0)
                    return true;
                for (const LocalMove& move : jump.moves)
                    path.push_back({.during = {0, endOfTime},
                                    .edge = move.arc->edge,
                                    .process = state.origins[move.component],
                                    .together = &move != jump.moves.data()});
                if (product_.calendar())
                    path.push_back({.during = {0, endOfTime},
                                    .process = product_.processCount(),
                                    .together = true,
                                    .condition = atomsOf(0, jump.calendar)});
                noteFirings(jump);
                following = next;
                return false;
            });
            std::swap(state, following);
        }
        return path;
    }

    const Product& product_;
    std::optional<Slot> before_;
    Budget& budget_;
    const Realize& realize_;
    NetworkSpace space_;
    Successors successors_;
    TargetProbe probe_;
    std::vector<std::size_t> labelOf_; ///< by edge; past the end if the target does not mention it
    std::size_t components_;
    std::size_t firstFired_;
    std::vector<Word> key_;
    std::vector<Word> parent_;
    NetworkState state_;
    const NetworkState* visited_ = nullptr;
    TargetProbe::Fired fired_ = [this](std::size_t label) {
        return (key_[firstFired_ + label / bitsPerWord] >> label % bitsPerWord & 1) != 0;
    };
};

} // namespace

ZoneGraphMaker graphOf(const Product& product, const Realize& realize)
{
    return [&](std::optional<Slot> before, Budget& own) {
        return std::make_unique<ProductGraph>(product, before, own, realize);
    };
}

} // namespace slotwise
