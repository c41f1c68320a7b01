// Finds what keeps an edge from UPPAAL. There a process has no identity but a parameter, a channel carries no data,
// and a step has one channel.
#include "engine/interop/uppaal/uppaal_obstacles.h"

#include "engine/model/effects.h"

namespace slotwise {
namespace {

/// Whether it calls a function that speaks of what is known only on the edge.
bool callsBlindly(const Program& program, const Term& term, EffectFinder& finder)
{
    bool blind = false;
    term.forEach([&](const Term& part) {
        if (part.op != Term::Op::Call)
            return;
        const Function& function = program.functions[part.value];
        const auto symbol = program.symbols.find(function.name);
        const bool isShared = symbol != program.symbols.end() && symbol->second.term.value == part.value;
        const Effects effects = finder.of(function.body);
        const bool lacksSelf = effects.usesSelf && (isShared || callsBlindly(program, function.body, finder));
        blind = blind || effects.usesPeer || effects.counts || lacksSelf;
    });
    return blind;
}

/// A channel that is shared, no part of a record, and nobody's argument.
bool canCarryNumbers(const UppaalNetwork& network, const std::string& channel)
{
    const Program& program = network.model().program;
    const auto symbol = program.symbols.find(channel);
    const auto isPlain = [&](const Instantiation& code) {
        return network.knowsItself(code.owner) && std::ranges::none_of(code.symbols, [](const auto& own) {
                   return own.second.type.holds(Type::Kind::Channel);
               });
    };
    return symbol != program.symbols.end() && !symbol->second.type.holds(Type::Kind::Record) &&
           std::ranges::all_of(program.instantiations, isPlain);
}

void study(const UppaalNetwork& network, const Instantiation& code, EdgeId id, UppaalObstacles& found)
{
    const Model& model = network.model();
    const Edge& edge = model.edges[id];
    const EdgeCode& own = code.edge(id);
    EffectFinder finder(model.program, &code.own);
    Effects effects = finder.of(own.update);
    if (effects.counts)
        found.leftOut.emplace(id, Message::tr("its update counts processes"));
    effects.add(finder.of(own.guard));
    effects.add(finder.of(own.channel));
    if (std::ranges::any_of(std::array{&own.guard.data, &own.update, &own.channel},
                            [&](const Term* term) { return callsBlindly(model.program, *term, finder); }))
        found.leftOut.emplace(id, Message::tr("it calls a function that speaks of processes"));
    if (effects.usesSelf && !network.knowsItself(code.owner))
        found.leftOut.emplace(id, Message::tr("a process with parameters has no number there"));
    if (!effects.usesPeer || edge.role == Edge::Role::Alone)
        return;
    if (edge.role != Edge::Role::Member && canCarryNumbers(network, model.groups[edge.group]))
        found.numbered.emplace(model.groups[edge.group], edge.channel);
    else
        found.leftOut.emplace(id, Message::tr("its channel cannot tell who is at the other end"));
}

} // namespace

UppaalObstacles obstaclesIn(const UppaalNetwork& network)
{
    UppaalObstacles found;
    for (const Instantiation& code : network.model().program.instantiations)
        for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id)
            study(network, code, id, found);
    return found;
}

/// No guard or invariant may notice that a member has moved, and no other process may move between two of them.
bool canFireInTurns(const UppaalNetwork& network, const std::vector<EdgeId>& rule)
{
    const Model& model = network.model();
    if (std::ranges::count(model.locations, Location::Urgency::Committed, &Location::urgency) > 0)
        return false;
    return std::ranges::all_of(model.program.instantiations, [&](const Instantiation& code) {
        EffectFinder finder(model.program, &code.own);
        const auto counts = [&](const Condition& condition) { return finder.of(condition).counts; };
        const auto isIndependent = [&](EdgeId id) {
            return !code.hasEdge(id) || (network.knowsItself(code.owner) && !counts(code.edge(id).guard) &&
                                         !finder.of(code.edge(id).update).shared.changes());
        };
        return std::ranges::none_of(code.invariants, counts) && std::ranges::all_of(rule, isIndependent);
    });
}

/// Unless all that the invariant asks is that clocks which the edge resets stay below constants.
bool mayBreakItsInvariant(const UppaalNetwork& network, EdgeId id)
{
    const Edge& edge = network.model().edges[id];
    if (edge.role != Edge::Role::Receive || edge.channel == ChannelKind::Handshake)
        return false;
    return std::ranges::any_of(network.model().program.instantiations, [&](const Instantiation& code) {
        if (!code.hasEdge(id))
            return false;
        const std::vector<Term>& updates = code.edge(id).update.operands;
        const auto holdsAfterReset = [&](const ClockTest& test) {
            const auto resets = [&](const Term& part) {
                return part.op == Term::Op::SetClock && part.operands[0] == test.clock &&
                       part.operands[1] == Term::number(0);
            };
            return !test.minus && test.bound.isNumber() && holds(0, test.relation, test.bound.value) &&
                   std::ranges::any_of(updates, resets);
        };
        const Condition& invariant = code.invariant(edge.target);
        const bool changesNothing = edge.source == edge.target && updates.empty();
        return !changesNothing &&
               !(invariant.data.isTrue() && std::ranges::all_of(invariant.clocks, holdsAfterReset));
    });
}

} // namespace slotwise
