#include "engine/checkers/witness/choices.h"

#include "engine/base/thresholds.h"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>
#include <span>

namespace slotwise {
namespace {

class Chooser {
public:
    /// Among `delays`, which the invariants must allow.
    Chooser(const Model& model, const Configuration& network, const Step* last, DelayRange delays)
        : model_(model), network_(network), last_(last), delays_(std::move(delays)), groups_(model.groups.size())
    {
        std::vector<std::vector<EdgeId>> edgesFrom(model.locations.size());
        for (EdgeId id = 0; id < model.edges.size(); ++id) {
            const Edge& edge = model.edges[id];
            if (edge.role == Edge::Role::Inhibitor)
                continue;
            if (edge.role != Edge::Role::Alone)
                groups_[edge.group].push_back(id);
            if (!model.isOutput(edge))
                edgesFrom[edge.source].push_back(id);
        }
        for (const ProcessId process : network.living())
            for (const EdgeId edge : edgesFrom[network.location(process)])
                options_.push_back({{process, edge}, delays_ & delaysFor(model, network, {process, edge})});
        for (const Option& option : options_)
            if (!option.range.empty())
                able_[option.move.edge].push_back(&option);
        for (auto& [edge, options] : able_)
            std::ranges::stable_sort(
                options, [](const Option* a, const Option* b) { return a->range.least < b->range.least; });
    }

    std::vector<Choice> all()
    {
        addOneWayOfEach();
        // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile
        for (std::size_t i = 0, first = choices_.size(); i < first; ++i)
            if (choices_[i].after && !choices_[i].joinsLastStep && choices_.size() < threshold::mostChoicesListed)
                addOtherWays(Choice(choices_[i]));
        return std::move(choices_);
    }

    std::optional<DelayRange> someOpening()
    {
        addOneWayOfEach();
        for (const Choice& choice : choices_)
            if (choice.after)
                return choice.after;
        if (isInDoubt_)
            throw Interrupted(tooManyWays());
        return std::nullopt;
    }

private:
    /// What a process's own clocks allow.
    struct Option {
        Move move;
        DelayRange range;
    };

    void addOneWayOfEach()
    {
        for (const Option& option : options_)
            add(option);
        for (const std::vector<EdgeId>& arcs : groups_)
            if (!arcs.empty() &&
                std::ranges::all_of(arcs, [&](EdgeId arc) { return model_.isOutput(model_.edges[arc]); }))
                add({{network_.processCount(), arcs[0]}, delays_});
    }

    void add(const Option& own)
    {
        const Edge& edge = model_.edges[own.move.edge];
        Choice& choice =
            choices_.emplace_back(Choice{.move = own.move, .obstacle = {}, .after = {}, .moves = {own.move}});
        if (edge.role == Edge::Role::Receive)
            findSender(choice, own.range);
        else if (edge.role == Edge::Role::Member)
            findMembers(choice, own.range);
        else if (!own.range.empty() && (edge.needs.empty() || network_.partnerFor(own.move)))
            choice.after = own.range;

        if (choice.joinsLastStep)
            return;
        if (choice.after && network_.inhibitorOf(edge.group)) {
            choice.after.reset();
            choice.obstacle = network_.obstacleTo(choice.moves);
            return;
        }
        choice.obstacle = choice.after || edge.needsNobody() || !edge.needs.empty()
                              ? network_.obstacleTo(choice.moves)
                              : network_.obstacleToOwnPart(own.move);
        if (!choice.after && !choice.obstacle && edge.role != Edge::Role::Alone)
            choice.obstacle =
                (edge.role == Edge::Role::Receive
                     ? Message::tr("No other process can send '%1' at a time that suits.")
                 : model_.isNet()
                     ? Message::tr("The other arcs of '%1' lack tokens that suit.")
                     : Message::tr("The other edges of the rule '%1' lack processes that can take them."))
                    .arg(model_.groups[edge.group]);
        if (edge.role == Edge::Role::Send && choice.after)
            addHeardByAll(choice);
    }

    void addHeardByAll(Choice choice)
    {
        const Rational delay = choice.after.value().soonest();
        std::set<ProcessId> moving{choice.move.process};
        for (const EdgeId edge : groups_[model_.edges[choice.move.edge].group]) {
            for (const Option* other : able_[edge]) {
                if (model_.edges[edge].role == Edge::Role::Receive && other->range.contains(delay) &&
                    moving.insert(other->move.process).second) {
                    choice.moves.push_back(other->move);
                    choice.after = *choice.after & other->range;
                }
            }
        }
        if (moving.size() > 1)
            choices_.push_back(std::move(choice));
    }

    /// Is told of one way to make a step, and returns whether to look for more.
    using Visit = std::function<bool(const std::vector<Move>& moves, const DelayRange& range)>;

    void addOtherWays(const Choice& known)
    {
        const Edge& edge = model_.edges[known.move.edge];
        const DelayRange own = model_.isOutput(edge) ? delays_ : delaysFor(model_, network_, known.move);
        std::size_t ways = 1;
        const Visit list = [&](const std::vector<Move>& moves, const DelayRange& range) {
            if (moves != known.moves) {
                choices_.push_back({known.move, network_.obstacleTo(moves), range, moves});
                ++ways;
            }
            return ways < threshold::mostWaysListed;
        };
        if (edge.role == Edge::Role::Receive)
            forEachSender(known.move, own, list);
        else if (edge.role == Edge::Role::Member)
            forEachCompany(known.move, own, list);
    }

    bool sends(EdgeId edge, GroupId channel) const
    {
        return model_.edges[edge].role == Edge::Role::Send && model_.edges[edge].group == channel;
    }

    void forEachSender(Move receiver, const DelayRange& range, const Visit& visit)
    {
        const GroupId channel = model_.edges[receiver.edge].group;
        for (const EdgeId edge : groups_[channel])
            for (const Option* other : able_[edge])
                if (const DelayRange both = range & other->range;
                    sends(edge, channel) && other->move.process != receiver.process && !both.empty() &&
                    !visit({other->move, receiver}, both))
                    return;
    }

    void findSender(Choice& choice, const DelayRange& range)
    {
        choice.joinsLastStep = last_ && last_->time == network_.now() &&
                               sends(last_->moves[0].edge, model_.edges[choice.move.edge].group) &&
                               range.contains(0) &&
                               std::ranges::count(last_->moves, choice.move.process, &Move::process) == 0;
        if (choice.joinsLastStep) {
            choice.after = DelayRange{.least = 0, .leastIncluded = true, .most = 0, .mostIncluded = true};
            return;
        }
        forEachSender(choice.move, range, [&](const std::vector<Move>& moves, const DelayRange& both) {
            if (!choice.after || both.least < choice.after->least) {
                choice.after = both;
                choice.moves = moves;
            }
            return true;
        });
    }

    void findMembers(Choice& choice, const DelayRange& range)
    {
        forEachCompany(choice.move, range, [&](const std::vector<Move>& moves, const DelayRange& all) {
            choice.after = all;
            choice.moves = moves;
            return false;
        });
    }

    void forEachCompany(Move own, const DelayRange& range, const Visit& visit)
    {
        const bool hasOwn = !model_.isOutput(model_.edges[own.edge]);
        std::vector<EdgeId> seats;
        std::vector<Move> made;
        for (const EdgeId id : groups_[model_.edges[own.edge].group]) {
            const Edge& edge = model_.edges[id];
            if (model_.isOutput(edge)
                    ? edge.weight > maxProcesses || !edge.guard.empty() || !model_.invariantBefore(edge)
                    : edge.weight > able_[id].size())
                return;
            for (std::uint32_t copy = hasOwn && id == own.edge ? 1 : 0; copy < edge.weight; ++copy)
                model_.isOutput(edge)
                    ? made.push_back({network_.processCount() + static_cast<ProcessId>(made.size()), id})
                    : seats.push_back(id);
        }
        std::vector<Move> moves(hasOwn ? 1 : 0, own);
        int tries = 0;
        const bool foundNone =
            fill(seats, 0, range, moves, tries, [&](std::vector<Move> all, const DelayRange& delays) {
                all.insert(all.end(), made.begin(), made.end());
                std::ranges::sort(all, {}, [](Move move) { return std::pair(move.edge, move.process); });
                return visit(all, delays);
            });
        if (foundNone && tries >= threshold::mostCompanionsTried)
            isInDoubt_ = true;
    }

    /// Backtracks. Seats on one edge are filled in the order of its options, from the option `first` on. Returns
    /// whether to go on.
    bool fill(std::span<const EdgeId> seats, std::size_t first, const DelayRange& range, std::vector<Move>& moves,
              int& tries, const Visit& visit)
    {
        if (seats.empty() || range.empty())
            return range.empty() || visit(moves, range);
        const std::vector<const Option*>& options = able_[seats[0]];
        for (std::size_t i = first; i < options.size() && ++tries < threshold::mostCompanionsTried; ++i) {
            if (std::ranges::count(moves, options[i]->move.process, &Move::process) > 0)
                continue;
            moves.push_back(options[i]->move);
            if (!fill(seats.subspan(1), seats.size() > 1 && seats[1] == seats[0] ? i + 1 : 0,
                      range & options[i]->range, moves, tries, visit))
                return false;
            moves.pop_back();
        }
        return true;
    }

    const Model& model_;
    const Configuration& network_;
    const Step* last_;
    DelayRange delays_;
    std::vector<std::vector<EdgeId>> groups_;
    std::vector<Option> options_;
    std::map<EdgeId, std::vector<const Option*>> able_; ///< the soonest first
    std::vector<Choice> choices_;
    bool isInDoubt_ = false; ///< a search for companions was given up
};

std::optional<DelayRange> openingWithin(const DelayRange& delays, const Configuration& network)
{
    if (delays.empty())
        return std::nullopt;
    if (network.valuation())
        return generalOpeningWithin(delays, network);
    return Chooser(network.population().model(), network, nullptr, delays).someOpening();
}

} // namespace

Message tooManyWays()
{
    return Message::tr("It is too much work to tell whether a step is still possible.");
}

DelayRange delaysOf(const Configuration& network)
{
    DelayRange range;
    if (const auto deadline = network.deadline())
        range.restrict(deadline->reachable ? Relation::AtMost : Relation::Less, deadline->time - network.now());
    return range;
}

DelayRange delaysFor(const Model& model, const Configuration& network, Move move)
{
    const Edge& edge = model.edges[move.edge];
    const std::optional<Constraint> invariant = model.invariantBefore(edge);
    DelayRange range = delaysOf(network);
    bool possible = invariant.has_value();
    for (const Constraint& constraint : {edge.guard, invariant.value_or(Constraint())}) {
        for (const ClockAtom& atom : constraint) {
            const Rational value = network.clock(move.process, atom.clock);
            if (atom.minus)
                possible =
                    possible && holds(value - network.clock(move.process, *atom.minus), atom.relation, atom.bound);
            else
                range.restrict(atom.relation, atom.bound - value);
        }
    }
    if (!possible)
        range.restrict(Relation::Less, 0);
    return range;
}

bool isDeadlocked(const Configuration& network)
{
    return !openingWithin(delaysOf(network), network);
}

// Each opening ends at a bound of some guard or invariant, and the next is sought beyond it.
std::optional<Rational> lastChanceOf(const Configuration& network)
{
    std::optional<Rational> last;
    DelayRange later = delaysOf(network);
    while (const std::optional<DelayRange> opening = openingWithin(later, network)) {
        last = opening->most;
        if (!last)
            break;
        later.restrict(opening->mostIncluded ? Relation::Greater : Relation::AtLeast, *last);
    }
    return last;
}

std::vector<Choice> choicesOf(const Model& model, const Configuration& network, const Step* last)
{
    return Chooser(model, network, last, delaysOf(network)).all();
}

} // namespace slotwise
