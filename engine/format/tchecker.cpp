#include "engine/format/tchecker.h"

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

class Writer {
public:
    Writer(const Model& model, std::size_t processes) : model_(model), processes_(processes)
    {
        for (const Edge& edge : model.edges)
            counted_.insert(edge.needs.begin(), edge.needs.end());
    }

    std::string write()
    {
        out_ << "system:network\n";
        std::set<std::string> events;
        for (const Edge& edge : model_.edges)
            if (events.insert(eventOf(edge)).second)
                out_ << "event:" << eventOf(edge) << '\n';
        for (const LocationId location : counted_)
            out_ << "int:1:0:" << processes_ << ':' << (model_.locations[location].initial ? processes_ : 0) << ':'
                 << counter(location) << '\n';
        for (std::size_t process = 1; process <= processes_; ++process)
            writeProcess("P" + std::to_string(process));
        return out_.str();
    }

private:
    static std::string eventOf(const Edge& edge) { return edge.label.empty() ? "silent." : identifier(edge.label); }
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
        for (const Edge& edge : model_.edges)
            out_ << "edge:" << process << ':' << nameOf(edge.source) << ':' << nameOf(edge.target) << ':'
                 << eventOf(edge) << '{' << attributes(edge, clocks) << "}\n";
    }

    std::string attributes(const Edge& edge, const std::vector<std::string>& clocks) const
    {
        std::vector<std::string> conditions;
        if (!edge.guard.empty())
            conditions.push_back(toString(edge.guard, clocks));
        // The process that moves is no partner of its own.
        if (const std::set<LocationId> needs(edge.needs.begin(), edge.needs.end()); !needs.empty())
            conditions.push_back(
                absl::StrJoin(needs, " + ",
                              [&](std::string* out, LocationId location) { *out += counter(location); }) +
                (needs.contains(edge.source) ? " >= 2" : " >= 1"));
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
    std::size_t processes_;
    std::set<LocationId> counted_;
    std::ostringstream out_;
};

} // namespace

std::string toTChecker(const Model& model, std::size_t processes)
{
    return Writer(model, processes).write();
}

} // namespace slotwise
