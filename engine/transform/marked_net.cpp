// A marked net as a general network of two templates. Each token is a process of the first, and a transition is a
// rule with an edge for each token that it takes or makes. Tokens that do not exist wait in a pool. A single
// controller holds time at 0 while the marking is laid out, token by token, and later stops time for the urgent
// transitions, by an urgent channel on an edge that can never be taken.
//
// So for as long as the pool holds what any transition makes, the steps of the two are the same, one for one. The
// callers watch poolRunsLow(), and replay each witness on the net.
#include "engine/transform/marked_net.h"

#include "engine/base/assertion.h"
#include "engine/model/paper_terms.h"
#include "engine/model/terms.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace slotwise {
namespace {

// The shared cells.
constexpr Address laidCell = 0; ///< counts the tokens of the marking that are in their places
constexpr Address runsCell = 1; ///< set once all of them are
constexpr Address hurryCell = 2;

Storage sharedCellsOfANet(std::size_t tokens)
{
    Storage storage;
    const auto add = [&](const char* name, const Type& type) {
        storage.variables.push_back({.name = name, .type = type, .first = storage.size()});
        storage.cells.push_back({.kind = type.kind, .range = type.range});
    };
    add("laid", {.kind = Type::Kind::Integer, .range = {0, static_cast<Datum>(tokens)}});
    add("runs", {.kind = Type::Kind::Boolean, .range = {0, 1}});
    add("hurry", {.kind = Type::Kind::Channel, .channel = ChannelKind::Broadcast, .urgent = true});
    return storage;
}

Term sharedValue(Address cell)
{
    return combined(Term::Op::Load, Term::number(cell));
}

Term comparedWith(Term value, Relation relation, std::uint64_t bound)
{
    const auto fitting = static_cast<Datum>(std::min<std::uint64_t>(bound, Range::widest().high));
    return combined(operatorFor(relation), std::move(value), Term::number(fitting));
}

/// What a transition's inhibitor arcs ask. A token in `asker` counts only the others.
Term uninhibited(const Model& net, const std::vector<EdgeId>& arcs, std::optional<LocationId> asker)
{
    std::vector<Term> tests;
    for (const EdgeId id : arcs)
        if (const Edge& arc = net.edges[id]; arc.role == Edge::Role::Inhibitor)
            tests.push_back(
                comparedWith(countIn(arc.source), Relation::Less, arc.weight - (asker == arc.source ? 1 : 0)));
    return combined(Term::Op::And, std::move(tests));
}

/// Of a transition that asks for no age. Nothing if it has no arc that moves a token.
std::optional<Term> canFire(const Model& net, const std::vector<EdgeId>& arcs)
{
    std::map<LocationId, std::uint64_t> taken;
    for (const EdgeId id : arcs)
        if (const Edge& arc = net.edges[id]; arc.role == Edge::Role::Member)
            taken[arc.source] += net.isOutput(arc) ? 0 : arc.weight;
    if (taken.empty())
        return std::nullopt;
    std::vector<Term> tests;
    tests.reserve(taken.size() + 1);
    for (const auto& [place, count] : taken)
        tests.push_back(comparedWith(countIn(place), Relation::AtLeast, count));
    tests.push_back(uninhibited(net, arcs, std::nullopt));
    return combined(Term::Op::And, std::move(tests));
}

} // namespace

LoweredNet::LoweredNet(const Model& net) : net_(net)
{
    ASSERT(net.isNet());
    model_.kind = NetworkKind::General;
    model_.templates = {{.name = "Token"}, {.name = "Net", .count = 1}};
    model_.groups = net.groups;
    std::map<GroupId, std::vector<EdgeId>> transitions;
    for (EdgeId id = 0; id < net.edges.size(); ++id)
        transitions[net.edges[id].group].push_back(id);

    addPlaces();
    addMarking();
    for (const auto& [transition, arcs] : transitions)
        addTransition(arcs);
    addController(transitions);
    model_.program.global = sharedCellsOfANet(tokensAtFirst_);
}

/// To the last template.
void LoweredNet::addEdge(Edge edge, EdgeCode code)
{
    model_.edges.push_back(std::move(edge));
    model_.program.instantiations.back().edges.push_back(std::move(code));
}

void LoweredNet::addPlaces()
{
    Instantiation token{.name = "Token", .own = ofTheNet().own, .start = pool()};
    token.invariants = ofTheNet().invariants;
    for (const Location& place : net_.locations)
        model_.locations.push_back({.name = place.name});
    model_.locations.push_back({.name = "pool", .initial = true});
    token.invariants.emplace_back();
    model_.program.instantiations.push_back(std::move(token));
}

/// First the exact tokens, in their order, and then any number in each initial place.
void LoweredNet::addMarking()
{
    std::vector<ClockId> allClocks(ofTheNet().own.cells.size());
    std::iota(allClocks.begin(), allClocks.end(), 0);
    const auto lay = [&](LocationId place, Term guard, Term update) {
        parts_.push_back({.laidIn = place});
        addEdge({.source = pool(), .target = place}, {.guard = {std::move(guard)}, .update = std::move(update)});
    };
    const auto laidIs = [](Relation relation, std::size_t count) {
        return comparedWith(sharedValue(laidCell), relation, count);
    };
    for (LocationId place = 0; place < net_.locations.size(); ++place) {
        const std::vector<Constant>& ages = net_.locations[place].tokens;
        for (auto first = ages.begin(), end = first; first != ages.end(); first = end) { // those of one age
            end = std::find_if(first, ages.end(), [&](Constant age) { return age != *first; });
            const std::size_t before = tokensAtFirst_;
            tokensAtFirst_ += static_cast<std::size_t>(end - first);
            Term update = asUpdate(allClocks, *first);
            update.operands.push_back(combined(Term::Op::Increment, Term::number(laidCell), 1));
            lay(place,
                combined(Term::Op::And, laidIs(Relation::AtLeast, before), laidIs(Relation::Less, tokensAtFirst_)),
                std::move(update));
        }
    }
    for (LocationId place = 0; place < net_.locations.size(); ++place) {
        if (net_.locations[place].initial) {
            lay(place,
                combined(Term::Op::And, combined(Term::Op::Not, sharedValue(runsCell)),
                         laidIs(Relation::Equal, tokensAtFirst_)),
                asUpdate(allClocks));
            growth_ = 1;
        }
    }
}

/// One for each process that a transition moves. A token that is consumed serves as one that is made, which spares
/// the pool.
std::vector<LoweredNet::Part> LoweredNet::partsOf(const std::vector<EdgeId>& arcs)
{
    std::vector<Part> parts;
    const auto forEachToken = [&](bool isMade, const auto& visit) {
        for (const EdgeId id : arcs) {
            const Edge& arc = net_.edges[id];
            if (arc.role != Edge::Role::Member || net_.isOutput(arc) != isMade)
                continue;
            for (std::uint32_t i = 0; i < arc.weight; ++i) {
                if (parts.size() == maxProcesses || parts_.size() + parts.size() >= maxEdges)
                    throw Interrupted(
                        Message::tr("A network of this size passes the limit of %1 processes.").arg(maxProcesses));
                visit(id);
            }
        }
    };
    std::vector<std::size_t> consumed;
    forEachToken(false, [&](EdgeId arc) {
        if (net_.isInput(net_.edges[arc]))
            consumed.push_back(parts.size());
        parts.push_back({.taken = arc});
    });
    std::size_t made = 0;
    forEachToken(true, [&](EdgeId arc) {
        if (made < consumed.size())
            parts[consumed[made]].made = arc;
        else
            parts.push_back({.made = arc});
        ++made;
    });
    growth_ = std::max(growth_, made - std::min(made, consumed.size()));
    return parts;
}

void LoweredNet::addTransition(const std::vector<EdgeId>& arcs)
{
    bool isFirst = true;
    for (const Part& part : partsOf(arcs)) {
        const EdgeId lastArc = part.made ? *part.made : part.taken.value();
        const Edge& last = net_.edges[lastArc];
        const LocationId source = part.taken ? net_.edges[*part.taken].source : pool();
        Condition guard = part.taken ? ofTheNet().edge(*part.taken).guard : Condition();
        if (std::exchange(isFirst, false)) // it asks for the whole transition
            guard.data = combined(Term::Op::And, sharedValue(runsCell), uninhibited(net_, arcs, source));
        if (part.made && !holdsAtZero(constraintIn(ofTheNet().edge(*part.made).guard)))
            guard = {.data = Term::number(0)};
        parts_.push_back(part);
        addEdge({.source = source,
                 .target = net_.isInput(last) ? pool() : last.target,
                 .label = last.label,
                 .role = Edge::Role::Member,
                 .group = last.group},
                {.guard = std::move(guard), .update = ofTheNet().edge(lastArc).update});
    }
}

void LoweredNet::addController(const std::map<GroupId, std::vector<EdgeId>>& transitions)
{
    const LocationId laying = pool() + 1;
    const LocationId never = pool() + 2;
    model_.locations.push_back(
        {.name = "laying", .initial = true, .owner = 1, .urgency = Location::Urgency::Urgent});
    model_.locations.push_back({.name = "never", .owner = 1});
    model_.locations.push_back({.name = "running", .owner = 1});
    model_.program.instantiations.push_back({.name = "Net",
                                             .owner = 1,
                                             .count = 1,
                                             .firstLocation = laying,
                                             .firstEdge = static_cast<EdgeId>(model_.edges.size()),
                                             .start = laying,
                                             .invariants = {{}, {.data = Term::number(0)}, {}}});
    addEdge({.source = laying, .target = running()},
            {.guard = {comparedWith(sharedValue(laidCell), Relation::Equal, tokensAtFirst_)},
             .update =
                 combined(Term::Op::Sequence, combined(Term::Op::Store, Term::number(runsCell), Term::number(1)))});

    const auto hurry = static_cast<GroupId>(model_.groups.size());
    model_.groups.emplace_back("hurry");
    for (const auto& [transition, arcs] : transitions) {
        if (net_.locations[transition].urgency == Location::Urgency::None)
            continue;
        if (std::optional<Term> guard = canFire(net_, arcs))
            addEdge({.source = running(),
                     .target = never,
                     .role = Edge::Role::Send,
                     .group = hurry,
                     .channel = ChannelKind::Broadcast},
                    {.guard = {std::move(*guard)}, .channel = Term::number(hurryCell), .urgent = true});
    }
}

// Until the controller runs, the tokens are no marking of the net. So a target does not count then, and a claim
// that is to hold for ever is not asked.
Formula LoweredNet::lowered(Formula target) const
{
    const Formula runs{CountAtom{running()}};
    const auto* liveness = std::get_if<LivenessAtom>(&target.node);
    if (!liveness)
        return {.operands = {runs, std::move(target)}};
    Formula& premise = target.operands[0];
    Formula& claim = target.operands[1];
    if (!liveness->fromTheStart)
        premise = {.operands = {runs, premise}};
    claim = {Formula::Connective::Or, {negation(runs), claim}};
    return target;
}

Formula LoweredNet::poolRunsLow() const
{
    return lowered({CountAtom{pool(), Relation::Less, static_cast<Constant>(growth_)}});
}

Witness LoweredNet::raised(const Witness& trace) const
{
    Witness witness{.start = {}, .end = trace.end};
    std::map<ProcessId, ProcessId> tokens;
    ProcessId fresh = 0;
    for (const Step& step : trace.steps) {
        std::vector<Move> moves;
        for (const Move move : step.moves) {
            if (move.edge >= parts_.size())
                continue;
            const Part& part = parts_[move.edge];
            if (part.laidIn)
                witness.start.push_back(*part.laidIn);
            if (part.taken)
                moves.push_back({tokens.at(move.process), *part.taken});
            if (part.made || part.laidIn)
                tokens[move.process] = fresh++;
            if (part.made)
                moves.push_back({tokens[move.process], *part.made});
        }
        std::ranges::stable_sort(moves, {}, &Move::edge);
        if (!moves.empty())
            witness.steps.push_back({step.time, std::move(moves)});
    }
    numberTokens(witness, net_.automaton());
    return witness;
}

Model relaxedNet(const Model& net)
{
    Automaton relaxed = net.automaton();
    std::vector<EdgeId> kept;
    relaxed.edges.clear();
    std::set<LocationId> aged; // where a token may be older than it would be here
    for (LocationId id = 0; id < net.locations.size(); ++id) {
        Location& location = relaxed.locations[id];
        if (std::ranges::any_of(location.tokens, [](Constant age) { return age > 0; }))
            aged.insert(id);
        location.initial = location.initial || !location.tokens.empty();
        location.tokens.clear();
        location.urgency = Location::Urgency::None;
    }
    for (std::size_t known = 0; std::exchange(known, aged.size()) < aged.size();)
        for (const Edge& arc : net.edges)
            if (aged.contains(arc.source) && !net.isInput(arc))
                aged.insert(arc.target);
    const auto loosen = [](Constraint& atoms) {
        std::erase_if(atoms, [](const ClockAtom& atom) { return atom.minus || !boundsAbove(atom.relation); });
        for (ClockAtom& atom : atoms)
            atom.relation = std::min(atom.relation, Relation::AtMost);
    };
    for (const LocationId place : aged)
        loosen(relaxed.locations[place].invariant);
    for (EdgeId id = 0; id < net.edges.size(); ++id) {
        if (net.edges[id].role == Edge::Role::Inhibitor)
            continue;
        kept.push_back(id);
        if (TimedEdge& arc = relaxed.edges.emplace_back(net.automaton().edges[id]); aged.contains(arc.source))
            loosen(arc.guard);
    }
    Model model = net.withAutomaton(std::move(relaxed));
    model.isMarked = false;
    model.foldedLocations.resize(net.locations.size());
    std::iota(model.foldedLocations.begin(), model.foldedLocations.end(), 0);
    model.foldedEdges = std::move(kept);
    return model;
}

} // namespace slotwise
