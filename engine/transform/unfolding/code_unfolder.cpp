// Unfolds the code of one process: explores its locations together with the values of its own variables, as if
// time and the other processes allowed every step. Each pair that is met becomes a location.
//
// A variable is forgotten if it holds a process, depends on other processes, or has too many values; a clock, if it
// is set to another value than 0. What is computed from a forgotten variable is forgotten too, and the exploration
// begins again. Conditions on forgotten things are taken to hold, so every step of the process keeps its image.
#include "engine/transform/unfolding/code_unfolder.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/model/features.h"
#include "engine/transform/unfolding/condition_unfolder.h"

namespace slotwise {
namespace {

Message dependsOnOthers()
{
    return Message::tr("a variable that depends on other processes");
}

class CodeUnfolder {
public:
    CodeUnfolder(const Population& population, InstantiationId id, Unfolding& into, Budget& budget)
        : model_(population.model()), code_(model_.program.instantiations[id]), into_(into), budget_(budget),
          forgotten_(into.codes[id].forgotten), data_(population, id, forgotten_, budget),
          conditions_(data_, id, into), outgoing_(code_.invariants.size())
    {
        for (EdgeId edge = code_.firstEdge; code_.hasEdge(edge); ++edge)
            outgoing_[model_.edges[edge].source - code_.firstLocation].push_back(edge);
    }

    UnfoldedCode run()
    {
        for (const Variable& variable : code_.own.variables)
            if (variable.type.holds(Type::Kind::Process))
                forget(variable.first, describe(Feature::Identities));
        for (forgetDependents(); !explore(); forgetDependents()) {
            const std::size_t before = forgotten_.size();
            if (clockWithAValue_)
                forget(*clockWithAValue_, describe(Feature::ClockValues));
            else
                forget(mostVariedVariable(), Message::tr("a variable with too many values to unfold"));
            ASSERT(forgotten_.size() > before);
        }
        return std::move(result_);
    }

private:
    void forget(Address variable, Message why)
    {
        forgotten_.insert(variable);
        into_.relax(std::move(why));
    }

    /// Whatever is written by an update that cannot be run, until that forgets nothing more.
    void forgetDependents()
    {
        std::size_t before = 0;
        do {
            before = forgotten_.size();
            for (const EdgeCode& edge : code_.edges)
                for (const Term& update : edge.update.operands)
                    forgetUnlessKnown(update);
        } while (forgotten_.size() > before);
    }

    void forgetUnlessKnown(const Term& update)
    {
        budget_.spend();
        if (data_.isKnown(update))
            return;
        const Effects::Access& own = data_.effectsOf(update).own;
        for (const Address variable : own.writes)
            forget(variable, dependsOnOthers());
        for (const Address clock : own.clocks)
            forget(clock, dependsOnOthers());
    }

    /// Among the locations so far.
    Address mostVariedVariable() const
    {
        std::pair<std::size_t, Address> most{0, 0};
        for (const Variable& variable : code_.own.variables) {
            std::set<std::vector<Datum>> values;
            for (const UnfoldedLocation& location : result_.locations) {
                const auto first = location.cells.begin() + variable.first;
                values.emplace(first, first + variable.type.size);
            }
            most = std::max(most, {values.size(), variable.first});
        }
        return most.second;
    }

    /// Breadth first. Returns false if something more must be forgotten first.
    bool explore()
    {
        result_ = {};
        numbers_.clear();
        clockWithAValue_.reset();
        std::vector<Datum> initial;
        initial.reserve(code_.own.cells.size());
        for (const Storage::Cell& cell : code_.own.cells)
            initial.push_back(cell.initial);
        data_.setCells(initial);
        if (!arriveAt(code_.start))
            throw Interrupted(
                Message::tr("The initial location's invariant fails at time 0, so no process can start."));
        const std::size_t mostLocations = outgoing_.size() + threshold::mostUnfoldedLocations;
        for (LocationId from = 0; from < result_.locations.size(); ++from) {
            for (const EdgeId id : outgoing_[result_.locations[from].origin - code_.firstLocation])
                for (std::uint32_t selection = 0; selection < code_.edge(id).selections(); ++selection)
                    addEdge(from, id, selection);
            if (clockWithAValue_ || result_.locations.size() > mostLocations)
                return false;
        }
        return true;
    }

    /// The unfolded location for the cells as they are now; nothing if the invariant rules them out.
    std::optional<LocationId> arriveAt(LocationId location)
    {
        const auto [entry, isNew] = numbers_.try_emplace({location, data_.cells()});
        auto& [key, number] = *entry;
        if (!isNew)
            return number;
        const Condition& invariant = code_.invariant(location);
        const DataDemand demand = conditions_.demandOf(invariant.data);
        if (!demand.needs.empty())
            into_.relax(describe(Feature::Counts));
        if (!demand.possible)
            return std::nullopt;
        if (auto atoms = conditions_.constraintOf(invariant, ConditionUnfolder::Use::Invariant)) {
            number = static_cast<LocationId>(result_.locations.size());
            result_.locations.push_back({.origin = location, .cells = key.second, .invariant = std::move(*atoms)});
        }
        return number;
    }

    /// Adds nothing if the guard fails, a term has no value, or the target's invariant fails.
    void addEdge(LocationId from, EdgeId id, std::uint32_t selection)
    {
        const EdgeCode& code = code_.edge(id);
        data_.setCells(result_.locations[from].cells);
        data_.select(code, selection);
        budget_.spend(1 + code_.own.cells.size() / 8);

        DataDemand demand = conditions_.demandOf(code.guard.data);
        if (!demand.possible)
            return;
        std::optional<Constraint> guard = conditions_.constraintOf(code.guard, ConditionUnfolder::Use::Guard);
        if (!guard)
            return;
        const std::optional<Address> channel = channelOf(id);
        if (!channel)
            return;

        TimedEdge edge{model_.edges[id]};
        edge.source = from;
        edge.guard = std::move(*guard);
        if (edge.role == Edge::Role::Alone)
            edge.needs = std::move(demand.needs);
        else if (!demand.needs.empty()) // the paper's edges have a partner or a location guard, never both
            into_.relax(moreThanALocationGuard());
        if (!runUpdate(code, edge))
            return;
        if (const std::optional<LocationId> target = arriveAt(edge.target)) {
            edge.target = *target;
            result_.edges.push_back(
                {.edge = std::move(edge), .origin = id, .selection = selection, .channel = *channel});
        }
    }

    /// Nothing if it has no value.
    std::optional<Address> channelOf(EdgeId id)
    {
        const Term& term = code_.edge(id).channel;
        const std::optional<Address> channel = data_.isKnown(term) ? data_.valueOf(term) : anyChannel;
        const Edge::Role role = model_.edges[id].role;
        const bool usesIt = channel && (role == Edge::Role::Send || role == Edge::Role::Receive);
        if (usesIt && (*channel == anyChannel || data_.ownCellAt(*channel)))
            into_.relax(Message::tr("a channel that depends on forgotten data, or belongs to one process"));
        return channel;
    }

    /// Runs the parts that are known, and gives `edge` its resets. Returns false if one ends at a fault.
    bool runUpdate(const EdgeCode& code, TimedEdge& edge)
    {
        std::vector<Interpreter::ClockSetting> settings;
        for (const Term& update : code.update.operands) {
            if (!data_.isKnown(update))
                into_.relax(dependsOnOthers());
            else if (!data_.execute(update, settings))
                return false;
        }
        for (const auto [address, value] : settings) {
            const std::optional<ClockId> clock = conditions_.clockAt(address);
            if (clock && value != 0)
                clockWithAValue_ = code_.own.variableAt(data_.ownCellAt(address).value()).first;
            else if (clock && !edge.resetsClock(clock))
                edge.resets.push_back(*clock);
        }
        return true;
    }

    const Model& model_;
    const Instantiation& code_;
    Unfolding& into_;
    Budget& budget_;
    std::set<Address>& forgotten_;
    LocalData data_;
    ConditionUnfolder conditions_;
    std::vector<std::vector<EdgeId>> outgoing_; ///< by location, from the template's first

    UnfoldedCode result_;
    /// Of the pairs that have been met; none for those that the invariant rules out.
    std::map<std::pair<LocationId, std::vector<Datum>>, std::optional<LocationId>> numbers_;
    std::optional<Address> clockWithAValue_; ///< a variable with a clock that is set to another value than 0
};

} // namespace

UnfoldedCode unfoldCode(const Population& population, InstantiationId id, Unfolding& into, Budget& budget)
{
    return CodeUnfolder(population, id, into, budget).run();
}

} // namespace slotwise
