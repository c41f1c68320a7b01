#include "engine/transform/marked_net.h"

#include "engine/syntax/dtn/line.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <utility>

namespace slotwise {
namespace {

std::string placeName(std::optional<LocationId> id)
{
    return id ? absl::StrCat("p", *id) : "pool";
}

std::vector<std::string> clockNames(const Model& net)
{
    std::vector<std::string> names(net.clocks.size());
    for (std::size_t i = 0; i < names.size(); ++i)
        names[i] = absl::StrCat("c", i);
    return names;
}

std::string allSetTo(const Model& net, Constant age)
{
    return absl::StrJoin(clockNames(net), ", ", [age](std::string* out, const std::string& clock) {
        absl::StrAppend(out, clock, " := ", age);
    });
}

/// What its inhibitor arcs ask, as a token in `asker` counts the others.
std::string uninhibited(const Model& net, const std::vector<EdgeId>& arcs, std::optional<LocationId> asker)
{
    std::string text;
    for (const EdgeId id : arcs)
        if (const Edge& arc = net.edges[id]; arc.role == Edge::Role::Inhibitor)
            absl::StrAppend(&text, " && count(Token.", placeName(arc.source), ") < ",
                            arc.weight - (asker == arc.source ? 1 : 0));
    return text;
}

/// Of a transition that asks for no age. Empty if it has no arc that moves a token.
std::string canFire(const Model& net, const std::vector<EdgeId>& arcs)
{
    std::map<LocationId, std::uint64_t> needs;
    for (const EdgeId id : arcs)
        if (const Edge& arc = net.edges[id]; arc.role == Edge::Role::Member)
            needs[arc.source] += net.isOutput(arc) ? 0 : arc.weight;
    std::string text = "true";
    for (const auto& [place, count] : needs)
        absl::StrAppend(&text, " && count(Token.", placeName(place), ") >= ", count);
    return needs.empty() ? "" : text + uninhibited(net, arcs, std::nullopt);
}

void nameByNumber(Formula& formula, const Model& net)
{
    if (auto* fired = std::get_if<FiredAtom>(&formula.node))
        fired->label = absl::StrCat("t", std::ranges::find(net.groups, fired->label) - net.groups.begin());
    for (Formula& operand : formula.operands)
        nameByNumber(operand, net);
}

} // namespace

// The marking is laid out at time 0, token by token. An urgent channel, on an edge that can never be
// taken, stops time for the urgent transitions.
LoweredNet::LoweredNet(const Model& net) : net_(net)
{
    const std::vector<std::string> clocks = clockNames(net);
    std::string tokens =
        "template Token\n" + (clocks.empty() ? "" : "clocks " + absl::StrJoin(clocks, ", ") + "\n");
    for (LocationId id = 0; id < net.locations.size(); ++id) {
        const Constraint& invariant = net.locations[id].invariant;
        tokens += Line(Keyword::Location, placeName(id))
                      .with("invariant", invariant.empty() ? "" : toString(invariant, clocks))
                      .text();
    }
    tokens += "location pool { initial }\n" + markingEdges();

    std::map<GroupId, std::vector<EdgeId>> transitions;
    for (EdgeId id = 0; id < net.edges.size(); ++id)
        transitions[net.edges[id].group].push_back(id);
    std::string hurrying;
    for (const auto& [transition, arcs] : transitions) {
        tokens += transitionEdges(transition, arcs);
        if (const std::string guard = canFire(net, arcs);
            net.locations[transition].urgency != Location::Urgency::None && !guard.empty())
            hurrying += Line(Keyword::Edge, "running -> never").with("guard", guard).with("send", "hurry").text();
    }
    const ModelFile file = readModelFile(absl::StrCat(
        "slotwise 2\nnetwork general\ndeclare { int[0,", tokensAtFirst_,
        "] laid; bool runs; urgent broadcast chan hurry; }\n", tokens,
        "end\ntemplate Net { count: 1 }\nlocation laying { initial; urgent }\nlocation never { invariant: false "
        "}\nlocation running\n",
        "edge laying -> running { guard: laid == ", tokensAtFirst_, "; do: runs = true }\n", hurrying, "end\n"));
    for (const Problem& problem : file.problems)
        if (problem.severity == Severity::Error)
            throw Interrupted(problem.message);
    model_ = file.model;
}

std::string LoweredNet::markingEdges()
{
    std::string text;
    const auto lay = [&](LocationId place, const std::string& guard, const char* update, Constant age) {
        parts_.push_back({.laidIn = place});
        text += Line(Keyword::Edge, "pool -> " + placeName(place))
                    .with("guard", guard)
                    .with("do", update)
                    .with("reset", allSetTo(net_, age))
                    .text();
    };
    for (LocationId place = 0; place < net_.locations.size(); ++place) {
        const std::vector<Constant>& ages = net_.locations[place].tokens;
        for (auto first = ages.begin(), end = first; first != ages.end(); first = end) {
            end = std::find_if(first, ages.end(), [&](Constant age) { return age != *first; });
            const std::size_t from =
                std::exchange(tokensAtFirst_, tokensAtFirst_ + static_cast<std::size_t>(end - first));
            lay(place, absl::StrCat("laid >= ", from, " && laid < ", tokensAtFirst_), "laid++", *first);
        }
    }
    for (LocationId place = 0; place < net_.locations.size(); ++place) {
        if (net_.locations[place].initial) {
            lay(place, absl::StrCat("!runs && laid == ", tokensAtFirst_), "", 0);
            growth_ = 1;
        }
    }
    return text;
}

/// A token that is taken serves as one that is made, which spares the pool.
std::string LoweredNet::transitionEdges(GroupId transition, const std::vector<EdgeId>& arcs)
{
    std::vector<Part> parts;
    std::vector<std::size_t> spent;
    std::size_t fresh = 0;
    for (const bool makes : {false, true}) {
        for (const EdgeId id : arcs) {
            const Edge& arc = net_.edges[id];
            for (std::uint32_t i = 0;
                 i < arc.weight && arc.role == Edge::Role::Member && net_.isOutput(arc) == makes; ++i) {
                if (parts.size() == maxProcesses || parts_.size() + parts.size() >= maxEdges)
                    throw Interrupted(
                        Message::tr("A network of this size passes the limit of %1 processes.").arg(maxProcesses));
                if (net_.isInput(arc))
                    spent.insert(spent.begin(), parts.size());
                if (!makes || spent.empty()) {
                    parts.push_back(makes ? Part{.made = id} : Part{.taken = id});
                    fresh += makes ? 1 : 0;
                    continue;
                }
                parts[spent.back()].made = id;
                spent.pop_back();
            }
        }
    }
    growth_ = std::max(growth_, fresh);
    std::string text;
    for (const Part& part : parts) {
        const auto source = part.taken ? std::optional(net_.edges[*part.taken].source) : std::nullopt;
        const std::string name = absl::StrCat("t", transition);
        text += edgeOf(part, text.empty() ? "runs" + uninhibited(net_, arcs, source) : "true")
                    .with("label", name)
                    .with("rule", name)
                    .text();
    }
    return text;
}

Line LoweredNet::edgeOf(const Part& part, const std::string& condition)
{
    parts_.push_back(part);
    const std::vector<std::string> clocks = clockNames(net_);
    const Edge& last = net_.edges[part.made ? *part.made : part.taken.value()];
    std::string guard = condition;
    for (const std::optional<EdgeId> arc : {part.taken, part.made})
        if (arc && !net_.edges[*arc].guard.empty())
            guard += " && " + (arc == part.made ? "false" : toString(net_.edges[*arc].guard, clocks));
    return Line(Keyword::Edge,
                absl::StrCat(placeName(part.taken ? std::optional(net_.edges[*part.taken].source) : std::nullopt),
                             " -> ", placeName(net_.isInput(last) ? std::nullopt : std::optional(last.target))))
        .with("guard", guard)
        .with("reset",
              absl::StrJoin(last.resets, ", ", [&](std::string* out, ClockId clock) { *out += clocks[clock]; }));
}

Formula LoweredNet::lowered(Formula target) const
{
    nameByNumber(target, net_);
    const Formula runs{CountAtom{static_cast<LocationId>(model_->locations.size() - 1)}};
    const auto* liveness = std::get_if<LivenessAtom>(&target.node);
    if (!liveness)
        return {.operands = {runs, std::move(target)}};
    if (!liveness->fromTheStart)
        target.operands[0] = {.operands = {runs, target.operands[0]}};
    target.operands[1] = {Formula::Connective::Or, {negation(runs), target.operands[1]}};
    return target;
}

Formula LoweredNet::poolRunsLow() const
{
    return lowered({CountAtom{static_cast<LocationId>(net_.locations.size()), Relation::Less,
                              static_cast<Constant>(growth_)}});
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
    numberTokens(witness, net_);
    return witness;
}

Model relaxedNet(const Model& net)
{
    Model relaxed = net;
    relaxed.isMarked = false;
    relaxed.edges.clear();
    std::set<LocationId> aged; // where a token may be older than it would be here
    for (LocationId id = 0; id < net.locations.size(); ++id) {
        Location& location = relaxed.locations[id];
        if (std::ranges::any_of(location.tokens, [](Constant age) { return age > 0; }))
            aged.insert(id);
        location.initial = location.initial || !location.tokens.empty();
        location.tokens.clear();
        location.urgency = Location::Urgency::None;
        relaxed.foldedLocations.push_back(id);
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
        relaxed.foldedEdges.push_back(id);
        if (Edge& arc = relaxed.edges.emplace_back(net.edges[id]); aged.contains(arc.source))
            loosen(arc.guard);
    }
    return relaxed;
}

} // namespace slotwise
