#include "engine/model/features.h"

namespace slotwise {
namespace {

Feature featureOf(ChannelKind kind)
{
    if (kind == ChannelKind::Handshake)
        return Feature::Handshakes;
    return kind == ChannelKind::Lossy ? Feature::LossyBroadcast : Feature::ReliableBroadcast;
}

void addFeaturesOf(const Term& whole, Features& features)
{
    whole.forEach([&](const Term& term) {
        using enum Term::Op;
        features.add(Feature::Counts, term.op == Count);
        features.add(Feature::Identities, term.op == Self || term.op == Peer);
        features.add(Feature::Functions, term.op == Call);
        features.add(Feature::ClockValues, term.op == SetClock && term.operands[1].range != Range{0, 0});
    });
}

void addFeaturesOf(const Condition& condition, Features& features)
{
    addFeaturesOf(condition.data, features);
    for (const ClockTest& test : condition.clocks) {
        features.add(Feature::Diagonals, test.minus.has_value());
        for (const Term* term : {&test.when, &test.clock, &test.bound})
            addFeaturesOf(*term, features);
    }
}

void addFeaturesOf(const Program& program, Features& features)
{
    features.add(Feature::General);
    for (const Storage::Cell& cell : program.global.cells) {
        features.add(Feature::SharedData, cell.isData());
        features.add(Feature::SharedClocks, cell.kind == Type::Kind::Clock && cell.life == Variable::Life::State);
    }
    for (const Function& function : program.functions)
        addFeaturesOf(function.body, features);
    for (const Instantiation& code : program.instantiations) {
        features.add(Feature::OwnData, std::ranges::any_of(code.own.cells, &Storage::Cell::isData));
        for (const Condition& invariant : code.invariants)
            addFeaturesOf(invariant, features);
        for (const EdgeCode& edge : code.edges) {
            features.add(Feature::UrgentChannels, edge.urgent);
            addFeaturesOf(edge.guard, features);
            addFeaturesOf(edge.channel, features);
            addFeaturesOf(edge.update, features);
        }
    }
}

} // namespace

Features featuresOf(const Model& model)
{
    Features features;
    features.add(Feature::Tokens, model.isNet());
    features.add(Feature::Marking, model.isMarked);
    features.add(Feature::UnmarkedNet, model.isNet() && !model.isMarked);
    features.add(Feature::SeveralTemplates, model.templates.size() > 1);
    for (const Template& each : model.templates)
        features.add(Feature::FixedCounts, each.count.has_value());
    for (const Edge& edge : model.edges) {
        features.add(featureOf(edge.channel), edge.role == Edge::Role::Send || edge.role == Edge::Role::Receive);
        features.add(Feature::Rules, edge.role == Edge::Role::Member);
    }
    for (const Location& location : model.locations)
        features.add(Feature::UrgentLocations, location.urgency != Location::Urgency::None);
    if (model.isGeneral())
        addFeaturesOf(model.program, features);
    else
        for (const TimedEdge& edge : model.automaton().edges)
            features.add(Feature::LocationGuards, !edge.needs.empty());
    using enum Feature;
    features.add(NoCopying, features.hasAny({FixedCounts, SharedData, SharedClocks, ClockValues, ReliableBroadcast,
                                             UrgentChannels, UrgentLocations, Identities}));
    return features;
}

Message describe(Feature feature)
{
    switch (feature) {
    case Feature::LocationGuards:
        return Message::tr("location guards");
    case Feature::LossyBroadcast:
        return Message::tr("a lossy broadcast");
    case Feature::Rules:
        return Message::tr("rules");
    case Feature::Tokens:
    case Feature::UnmarkedNet:
        return Message::tr("tokens that are made and consumed");
    case Feature::Marking:
        return Message::tr("an exact marking, inhibitor arcs or urgent transitions");
    case Feature::SeveralTemplates:
        return Message::tr("several templates");
    case Feature::FixedCounts:
        return Message::tr("a template with a fixed count");
    case Feature::General:
        return Message::tr("templates with data");
    case Feature::SharedData:
        return Message::tr("shared variables");
    case Feature::OwnData:
        return Message::tr("variables of a process");
    case Feature::SharedClocks:
        return Message::tr("shared clocks");
    case Feature::ClockValues:
        return Message::tr("clocks that are set to other values than 0");
    case Feature::Diagonals:
        return Message::tr("differences of clocks");
    case Feature::Handshakes:
        return Message::tr("handshakes");
    case Feature::ReliableBroadcast:
        return Message::tr("a reliable broadcast");
    case Feature::UrgentChannels:
        return Message::tr("urgent channels");
    case Feature::UrgentLocations:
        return Message::tr("urgent or committed locations");
    case Feature::Counts:
        return Message::tr("guards that count processes");
    case Feature::Identities:
        return Message::tr("'self' or 'peer'");
    case Feature::Functions:
        return Message::tr("functions");
    case Feature::NoCopying:
        return Message::tr("processes that cannot simply be copied");
    case Feature::OneSize:
        return Message::tr("one size");
    case Feature::ManySizes:
        return Message::tr("a template with any number of processes");
    case Feature::Deadlock:
        return Message::tr("a test for deadlock");
    case Feature::Liveness:
        return Message::tr("a claim about endless runs");
    case Feature::NamedProcesses:
        return Message::tr("named processes");
    case Feature::Observers:
        return Message::tr("observers");
    case Feature::NonLocalTarget:
        return Message::tr("a target that more processes can spoil");
    case Feature::RegionsChosen:
        return Message::tr("regions as its engine");
    case Feature::ZonesChosen:
        return Message::tr("zones as its engine");
    }
    return {};
}

} // namespace slotwise
