// A target on named processes, as one that names none, which the layers can decide. Processes are alike, so "P1 is
// in a, with x < 2" asks only that some process is. Each such *role* becomes a new location, which a process enters
// when it meets the role, and in which no time can pass. The target then counts the processes in those locations,
// so that two names never fall on one process.
//
// The target must be local. Then it does no harm that a process in a role is missing from its own location, since
// a copy of it can stand there.
#include "engine/portfolio/role_search.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/checkers/witness/checker.h"
#include "engine/model/named_parties.h"
#include "engine/model/target.h"

#include <algorithm>
#include <map>
#include <set>
#include <variant>

namespace slotwise {
namespace {

using Connective = Formula::Connective;

/// What a target asks of one process.
struct Role {
    std::set<LocationId> in;
    std::set<LocationId> notIn;
    Constraint clocks;

    bool admits(LocationId location) const { return !notIn.contains(location) && in.size() == in.count(location); }
    auto operator<=>(const Role&) const = default;
};

/// One term of the disjunctive normal form, in which whatever names nobody counts as an atom.
struct Case {
    std::map<ProcessId, Role> roles = {};
    std::vector<Formula> rest = {};
};

std::vector<Case> conjoinAtom(std::vector<Case> cases, const NamedAtom& atom, bool positive)
{
    if (const auto* location = std::get_if<LocationId>(&atom.condition)) {
        for (Case& each : cases) {
            Role& role = each.roles[atom.index];
            (positive ? role.in : role.notIn).insert(*location);
        }
        return cases;
    }
    const auto& clock = std::get<ClockAtom>(atom.condition);
    const Constraint alternatives = positive ? Constraint{clock} : waysToFail(clock);
    std::vector<Case> result;
    for (const Case& each : cases)
        for (const ClockAtom& alternative : alternatives)
            result.emplace_back(each).roles[atom.index].clocks.push_back(alternative);
    return result;
}

/// Each of `cases` and `formula`, or else its negation. It gives up by returning too many.
std::vector<Case> conjoin(std::vector<Case> cases, const Formula& formula, bool positive)
{
    if (cases.size() > threshold::mostRoleCases)
        return cases;
    if (!formula.namesProcesses()) {
        for (Case& each : cases)
            each.rest.push_back(positive ? formula : negation(formula));
        return cases;
    }
    if (const auto* atom = std::get_if<NamedAtom>(&formula.node))
        return conjoinAtom(std::move(cases), *atom, positive);
    const auto connective = std::get<Connective>(formula.node);
    if (connective == Connective::Not)
        return conjoin(std::move(cases), formula.operands[0], !positive);
    const bool needsAll = (connective == Connective::And) == positive;
    if (needsAll) {
        for (const Formula& operand : formula.operands)
            cases = conjoin(std::move(cases), operand, positive);
        return cases;
    }
    std::vector<Case> result;
    for (const Formula& operand : formula.operands)
        if (result.size() <= threshold::mostRoleCases)
            std::ranges::move(conjoin(cases, operand, positive), std::back_inserter(result));
    return result;
}

/// The model with a location for each role, and the target in terms of those.
class RoleModel {
public:
    RoleModel(const Model& model, std::vector<Case> cases, ProcessId size)
        : original_(model), automaton_(model.automaton()), cases_(std::move(cases))
    {
        automaton_.clocks.push_back(model.unusedClockName("instant"));
        for (Case& each : cases_) {
            std::map<LocationId, Constant> counts;
            for (ProcessId process = 0; process < size; ++process)
                ++counts[locationOf(each.roles[process])];
            Formula& all = target_.operands.emplace_back(Formula{Connective::And, each.rest});
            for (const auto& [location, count] : counts)
                all.operands.emplace_back().node = CountAtom{location, Relation::AtLeast, count};
        }
        model_ = model.withAutomaton(std::move(automaton_));
    }

    const Model& model() const { return model_; }
    const Formula& target() const { return target_; }

    /// Takes out the steps into the roles, and returns who took them.
    std::multimap<LocationId, ProcessId> unmask(Witness& witness) const
    {
        std::multimap<LocationId, ProcessId> players;
        std::erase_if(witness.steps, [&](const Step& step) {
            const Move move = step.moves[0];
            if (move.edge >= original_.edges.size())
                players.emplace(model_.edges[move.edge].target, move.process);
            return move.edge >= original_.edges.size();
        });
        return players;
    }

    /// Unmasked, and with the players numbered as one of the cases asks.
    std::optional<Witness> translated(Witness witness, const Formula& target, Budget& budget) const
    {
        const auto players = unmask(witness);
        for (const Case& each : cases_)
            if (auto parties = numbered(witness, each, players);
                parties && !checkWitness(original_, *parties, target, budget))
                return parties;
        return std::nullopt;
    }

private:
    LocationId locationOf(const Role& role)
    {
        const auto [entry, isNew] = locations_.emplace(role, static_cast<LocationId>(automaton_.locations.size()));
        const auto instant = static_cast<ClockId>(original_.automaton().clocks.size());
        if (isNew)
            automaton_.locations.push_back(
                {{}, {{.clock = instant, .minus = {}, .relation = Relation::AtMost, .bound = 0}}});
        for (LocationId from = 0; isNew && from < original_.locations.size(); ++from)
            if (role.admits(from))
                automaton_.edges.push_back({{from, entry->second}, role.clocks, {instant}});
        return entry->second;
    }

    std::optional<Witness> numbered(Witness witness, const Case& wanted,
                                    std::multimap<LocationId, ProcessId> players) const
    {
        std::map<ProcessId, ProcessId> numbers;
        for (const auto& [process, role] : wanted.roles) {
            const auto player = players.extract(locations_.at(role));
            if (!player)
                return std::nullopt;
            numbers[player.mapped()] = process;
        }
        for (Step& step : witness.steps)
            for (Move& move : step.moves)
                move.process = numbers.emplace(move.process, static_cast<ProcessId>(numbers.size())).first->second;
        return witness;
    }

    const Model& original_;
    Automaton automaton_; ///< until the model is made of it
    Model model_;
    std::vector<Case> cases_;

    Formula target_{Connective::Or};
    std::map<Role, LocationId> locations_;
};

} // namespace

Outcome reachByRoles(const Model& model, const Formula& target, Engine engine, Budget& budget)
{
    const NamedParties parties(model, target);
    ASSERT(parties.observers.empty());
    std::vector<Case> cases = conjoin({Case()}, target, true);
    if (cases.size() > threshold::mostRoleCases ||
        cases.size() * parties.processes.size() * model.locations.size() > threshold::mostRoleEdges)
        return Inconclusive{.cause = Inconclusive::Cause::Refused};
    const RoleModel roles(model, std::move(cases), static_cast<ProcessId>(parties.leastSize()));
    // The product's zones take a large constant in their stride, where the layers would grow with it.
    if (roles.model().automaton().largestConstant() > 2 * model.automaton().largestConstant() + 10)
        return Inconclusive{.cause = Inconclusive::Cause::Refused};
    Outcome outcome = engineFor(roles.model(), engine).reach(roles.model(), roles.target(), budget);
    Reached* reached = outcome.reached();
    if (!reached)
        return outcome;
    if (auto trace = roles.translated(std::move(reached->trace), target, budget))
        return Reached{.trace = std::move(*trace), .notBefore = reached->notBefore};
    return Inconclusive{
        .cause = Inconclusive::Cause::NoWitness, .allowedAt = reached->notBefore, .notBefore = reached->notBefore};
}

std::optional<Witness> reachWithToken(const Model& net, LocationId place, const Constraint& clocks,
                                      const Formula& rest, Engine engine, Budget& budget)
{
    const RoleModel roles(net, {Case{{{0, Role{{place}, {}, clocks}}}, {rest}}}, 1);
    Outcome outcome = engineFor(roles.model(), engine).reach(roles.model(), roles.target(), budget);
    if (!outcome.reached())
        return std::nullopt;
    Witness& witness = outcome.reached()->trace;
    roles.unmask(witness);
    if (checkWitness(net, witness, {Connective::And, {rest, {CountAtom{place}}}}, budget))
        return std::nullopt;
    return std::move(witness);
}

} // namespace slotwise
