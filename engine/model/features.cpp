#include "engine/model/features.h"

namespace slotwise {

Features featuresOf(const Model& model)
{
    Features features;
    features.add(Feature::Tokens, model.isNet());
    features.add(Feature::SeveralTemplates, model.templates.size() > 1);
    for (const Template& each : model.templates)
        features.add(Feature::FixedCounts, each.count.has_value());
    for (const Edge& edge : model.edges) {
        features.add(Feature::LocationGuards, !edge.needs.empty());
        features.add(Feature::LossyBroadcast, edge.role == Edge::Role::Send || edge.role == Edge::Role::Receive);
        features.add(Feature::Rules, edge.role == Edge::Role::Member);
    }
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
        return Message::tr("tokens that are made and consumed");
    case Feature::SeveralTemplates:
        return Message::tr("several templates");
    case Feature::FixedCounts:
        return Message::tr("a template with a fixed count");
    case Feature::OneSize:
        return Message::tr("one size");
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
