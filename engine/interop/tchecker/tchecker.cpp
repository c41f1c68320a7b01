#include "engine/interop/tchecker/tchecker.h"

#include "engine/base/message.h"
#include "engine/interop/export.h"
#include "engine/model/partners.h"

#include <absl/strings/ascii.h>
#include <absl/strings/escaping.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <array>
#include <set>
#include <sstream>

namespace slotwise {
namespace {

/// TChecker's names are ASCII, and may hold dots, which ours cannot: so no two names come out alike.
std::string identifier(const std::string& name)
{
    constexpr std::array reserved{"system", "process", "event", "clock", "int", "location", "edge", "sync"};
    std::string plain = absl::ascii_isascii(name[0]) ? "" : "_.";
    for (const char byte : name)
        plain += absl::ascii_isascii(byte) ? std::string(1, byte) : "." + absl::BytesToHexString({&byte, 1});
    return std::ranges::count(reserved, plain) > 0 ? plain + "." : plain;
}

/// Its expressions take no dots, so there a name outside ASCII goes by its number.
std::string variable(const std::string& owner, const std::string& name, std::size_t index)
{
    return owner + "_" + (std::ranges::all_of(name, absl::ascii_isascii) ? name : std::to_string(index + 1));
}

constexpr std::streamoff mostBytes = std::streamoff{512} << 20;

class TcheckerWriter {
public:
    TcheckerWriter(const Model& model, std::size_t processes)
        : model_(model), partners_(model), processes_(processes)
    {
        for (const Edge& edge : model.edges)
            counted_.insert(edge.needs.begin(), edge.needs.end());
    }

    std::string write()
    {
        out_ << "system:network\n";
        std::set<std::string> events;
        for (EdgeId edge = 0; edge < model_.edges.size(); ++edge) {
            if (!canFire(edge))
                continue;
            if (events.insert(eventOf(edge)).second)
                out_ << "event:" << eventOf(edge) << '\n';
            if (model_.edges[edge].role == Edge::Role::Receive)
                heard_.insert(model_.edges[edge].group);
        }
        for (const LocationId location : counted_)
            out_ << "int:1:0:" << processes_ << ':' << (model_.locations[location].initial ? processes_ : 0) << ':'
                 << counter(location) << '\n';
        for (std::size_t process = 1; process <= processes_; ++process)
            writeProcess("P" + std::to_string(process));
        for (const GroupId channel : heard_)
            writeBroadcasts(channel);
        for (const Partners::Gate& rule : partners_.gates())
            if (std::vector<std::size_t> chosen; rule.needsAll && rule.edges.size() > 1 && canFire(rule.edges[0]))
                writeRule(rule.edges, chosen);
        return out_.str();
    }

private:
    /// An event that is in no `sync` would run freely.
    bool canFire(EdgeId edge) const
    {
        const Edge::Role role = model_.edges[edge].role;
        if (role == Edge::Role::Alone || role == Edge::Role::Send)
            return true;
        const std::size_t others = partners_.gates()[model_.edges[edge].group].edges.size();
        return role == Edge::Role::Member ? others <= processes_ : others > 0 && processes_ > 1;
    }

    std::string eventOf(GroupId group, const std::string& part) const
    {
        return identifier(model_.groups[group]) + ".." + part;
    }

    std::string eventOf(EdgeId id) const
    {
        const Edge& edge = model_.edges[id];
        if (edge.role == Edge::Role::Alone)
            return edge.label.empty() ? "silent." : identifier(edge.label);
        return eventOf(edge.group, edge.role == Edge::Role::Member ? std::to_string(id + 1)
                                   : edge.role == Edge::Role::Send ? "send"
                                                                   : "receive");
    }

    void requireRoom()
    {
        if (out_.tellp() > mostBytes)
            throw Error(Message::tr("The network would take more than %1 MB. Choose fewer processes.")
                            .arg(mostBytes >> 20));
    }

    void writeBroadcasts(GroupId channel)
    {
        for (std::size_t sender = 1; sender <= processes_; ++sender, requireRoom()) {
            out_ << "sync";
            for (std::size_t process = 1; process <= processes_; ++process)
                out_ << ":P" << process << '@' << eventOf(channel, process == sender ? "send" : "receive");
            out_ << '\n';
        }
    }

    /// Each way to fill the rule that begins with the processes `chosen`.
    void writeRule(const std::vector<EdgeId>& edges, std::vector<std::size_t>& chosen)
    {
        if (chosen.size() == edges.size()) {
            out_ << "sync";
            for (std::size_t i = 0; i < edges.size(); ++i)
                out_ << ":P" << chosen[i] << '@' << eventOf(edges[i]);
            out_ << '\n';
            requireRoom();
            return;
        }
        for (std::size_t process = 1; process <= processes_; ++process) {
            if (std::ranges::count(chosen, process) == 0) {
                chosen.push_back(process);
                writeRule(edges, chosen);
                chosen.pop_back();
            }
        }
    }
    std::string nameOf(LocationId location) const { return identifier(model_.locations[location].name); }
    std::string counter(LocationId location) const
    {
        return variable("in", model_.locations[location].name, location);
    }

    void writeProcess(const std::string& process)
    {
        out_ << "\nprocess:" << process << '\n';
        std::vector<std::string> clocks;
        for (const std::string& clock : model_.clocks)
            out_ << "clock:1:" << clocks.emplace_back(variable(process, clock, clocks.size())) << '\n';
        for (LocationId id = 0; id < model_.locations.size(); ++id) {
            const Location& location = model_.locations[id];
            out_ << "location:" << process << ':' << nameOf(id) << '{' << (location.initial ? "initial: : " : "")
                 << (location.invariant.empty() ? "" : "invariant: " + toString(location.invariant, clocks) + " : ")
                 << "labels: " << nameOf(id) << "}\n";
        }
        const auto writeEdge = [&](LocationId source, LocationId target, const std::string& event,
                                   const std::string& attributes) {
            out_ << "edge:" << process << ':' << nameOf(source) << ':' << nameOf(target) << ':' << event << '{'
                 << attributes << "}\n";
        };
        for (EdgeId id = 0; id < model_.edges.size(); ++id)
            if (const Edge& edge = model_.edges[id]; canFire(id))
                writeEdge(edge.source, edge.target, eventOf(id), attributes(edge, clocks));
        for (const GroupId channel : heard_) // everyone takes part in a broadcast, and may let it pass
            for (LocationId location = 0; location < model_.locations.size(); ++location)
                writeEdge(location, location, eventOf(channel, "receive"), {});
    }

    std::string attributes(const Edge& edge, const std::vector<std::string>& clocks) const
    {
        std::vector<std::string> conditions;
        if (!edge.guard.empty())
            conditions.push_back(toString(edge.guard, clocks));
        if (!edge.needs.empty())
            conditions.push_back(partnerGuard(edge, [&](LocationId location) { return counter(location); }));
        std::vector<std::string> updates(edge.resets.size());
        std::ranges::transform(edge.resets, updates.begin(), [&](ClockId clock) { return clocks[clock] + " = 0"; });
        for (const auto& [location, change] : {std::pair(edge.source, " - 1"), {edge.target, " + 1"}})
            if (counted_.contains(location) && edge.source != edge.target)
                updates.push_back(counter(location) + " = " + counter(location) + change);

        std::vector<std::string> parts;
        if (!conditions.empty())
            parts.push_back("provided: " + absl::StrJoin(conditions, " && "));
        if (!updates.empty())
            parts.push_back("do: " + absl::StrJoin(updates, "; "));
        return absl::StrJoin(parts, " : ");
    }

    const Model& model_;
    Partners partners_;
    std::size_t processes_;
    std::set<LocationId> counted_;
    std::set<GroupId> heard_;
    std::ostringstream out_;
};

} // namespace

std::string toTChecker(const Model& model, std::size_t processes)
{
    requireProcesses(model);
    return TcheckerWriter(model, processes).write();
}

} // namespace slotwise
