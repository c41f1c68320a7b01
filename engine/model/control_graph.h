#pragma once

#include "engine/model/constraint.h"
#include "engine/model/type.h"

#include <set>

namespace slotwise {

/// Ids count from 0 in the file's order; users and JSON count from 1.
using LocationId = std::uint32_t;
using EdgeId = std::uint32_t;
using ProcessId = std::uint32_t;
using TemplateId = std::uint32_t;
/// A channel, a rule or a transition.
using GroupId = std::uint32_t;

/// A net is an automaton too. Its places and its transitions are the locations: an input arc leads to the
/// transition, an output arc leads from it and resets every clock, and a transport arc joins two places. A token
/// "in" a transition does not exist.
struct Location {
    /// Time does not pass in either, and a process in a committed one must be the next to move.
    enum class Urgency : std::uint8_t { None, Urgent, Committed };

    std::string name;
    bool initial = false;
    bool isTransition = false;
    TemplateId owner = 0;
    Urgency urgency = Urgency::None; ///< no time passes while an urgent transition can fire
    std::vector<Constant> tokens =
        {}; ///< the ages of those that a place starts with, beside any that `initial` allows

    bool operator==(const Location&) const = default;
};

struct Edge {
    enum class Role : std::uint8_t { Alone, Send, Receive, Member, Inhibitor };

    LocationId source = 0;
    LocationId target = 0;
    std::string label = {}; ///< empty: silent
    Role role = Role::Alone;
    GroupId group = 0;        ///< unless it goes alone
    std::uint32_t weight = 1; ///< so many take it in a step of its group; so many tokens make an inhibitor block
    ChannelKind channel = ChannelKind::Lossy;

    /// What follows its channel where it is drawn: "!" or "?", and two of them for a lossy one.
    std::string sign() const;
    bool operator==(const Edge&) const = default;
};

/// What is drawn: the locations, and the edges between them. A Model keeps its code apart from these, and an
/// Automaton in them.
template <typename SomeLocation, typename SomeEdge>
struct ControlGraph {
    std::vector<SomeLocation> locations = {};
    std::vector<SomeEdge> edges = {};
    std::vector<std::string> groups = {}; ///< in a net, a transition's group has the number of its location

    bool isOutput(const Edge& edge) const { return locations[edge.source].isTransition; }
    bool isInput(const Edge& edge) const { return locations[edge.target].isTransition; }

    std::set<std::string> labels() const
    {
        std::set<std::string> all;
        for (const Edge& edge : edges)
            if (!edge.label.empty())
                all.insert(edge.label);
        return all;
    }

    /// "source -> target", with its label or its group, or else with `detail` to tell it from a parallel edge.
    std::string describe(const Edge& edge, std::string detail = {}) const
    {
        const std::string& source = locations[edge.source].name;
        const std::string& target = locations[edge.target].name;
        const bool isArc =
            edge.role >= Edge::Role::Member && edge.group < locations.size() && locations[edge.group].isTransition;
        if (isArc)
            return (isOutput(edge) ? "" : source + " -> ") + edge.label + (isInput(edge) ? "" : " -> " + target);
        if (!edge.label.empty())
            detail = edge.label;
        else if (edge.role != Edge::Role::Alone)
            detail = groups[edge.group] + edge.sign();
        return source + " -> " + target + (detail.empty() ? "" : " (" + detail + ")");
    }

    bool operator==(const ControlGraph&) const = default;
};

} // namespace slotwise
