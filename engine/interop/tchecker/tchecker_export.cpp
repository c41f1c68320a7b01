// Writes a network of one size for TChecker. That has no templates, so each process is spelt out, with a variable
// for each cell and a counter for each location that is counted. The edges and `sync` lines come from
// tchecker_steps.cpp.
#include "engine/interop/tchecker/tchecker_export.h"

#include "engine/interop/tchecker/tchecker_code.h"
#include "engine/interop/tchecker/tchecker_steps.h"
#include "engine/model/features.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

namespace slotwise {
namespace {

std::string integerLine(Range range, std::int64_t initial, const std::string& name)
{
    return absl::StrCat("int:1:", range.low, ":", range.high, ":", initial, ":", name, "\n");
}

bool hasUrgentChannel(const Model& model)
{
    return std::ranges::any_of(model.program.instantiations, [](const Instantiation& code) {
        return std::ranges::any_of(code.edges, &EdgeCode::urgent);
    });
}

class TcheckerWriter {
public:
    explicit TcheckerWriter(const Population& population)
        : population_(population), model_(population.model()), names_(population),
          steps_(stepsOf(population, names_)), notes_(notesOnBroadcasts(model_, true))
    {}

    Conversion write()
    {
        std::string body = "system:network\n";
        for (const std::string& event : steps_.events)
            body += "event:" + event + "\n";
        body += variables() + medium();
        for (ProcessId process = 0; process < population_.size(); ++process)
            body += processText(process);
        body += steps_.syncs.empty() ? "" : "\n" + steps_.syncs;

        for (const auto& [edge, why] : steps_.leftOut)
            notes_.push_back(edgeLeftOut(model_, edge, why));
        if (hasUrgentChannel(model_))
            notes_.push_back(Message::tr("TChecker has no urgent channels, so time may pass while one can fire."));
        if (featuresOf(model_).has(Feature::Diagonals))
            notes_.push_back(Message::tr("TChecker reads differences of clocks, but its searches refuse them."));
        body.insert(0, asComments(notes_, "#"));
        return {std::move(body), std::move(notes_)};
    }

private:
    std::string variables() const
    {
        const Range numbers{0, static_cast<Datum>(population_.size())};
        const std::vector<LocationId> start = population_.start();
        std::string text;
        for (const LocationId location : names_.counted)
            text += integerLine(numbers, std::ranges::count(start, location), TcheckerNames::counter(location));
        for (Address address = 0; address < population_.cellCount(); ++address) {
            const Storage::Cell& cell = population_.cellAt(address);
            const Range range =
                cell.kind == Type::Kind::Process ? numbers : cell.range.hull({cell.initial, cell.initial});
            if (cell.isData())
                text += integerLine(range, cell.initial, names_.cells[address]);
            else if (cell.kind == Type::Kind::Clock)
                text += "clock:1:" + names_.cells[address] + "\n";
        }
        return text;
    }

    std::string medium() const
    {
        if (steps_.mediumEdges.empty() && !steps_.mayFault)
            return {};
        const std::string process = TcheckerNames::medium;
        return integerLine({0, 1}, 0, TcheckerNames::fault) + "\nprocess:" + process + "\nlocation:" + process +
               ":on{initial: : invariant: " + TcheckerNames::fault + " == 0}\n" + steps_.mediumEdges;
    }

    std::string invariantOf(ProcessId process, LocationId at)
    {
        try {
            const std::optional<TcheckerGuard> invariant =
                TcheckerCode(population_, names_, process, at).guardOf(population_.codeOf(process).invariant(at));
            return invariant ? textOf(*invariant) : "0 == 1";
        } catch (const Inexpressible& obstacle) {
            if (lostInvariants_.insert(at).second)
                notes_.push_back(Message::tr("The invariant of %1 is left out, since %2.")
                                     .arg(model_.fullName(at))
                                     .arg(obstacle.message()));
            return {};
        }
    }

    std::string locationLine(ProcessId process, LocationId at)
    {
        const Location& location = model_.locations[at];
        const std::string& owner = names_.processes[process];
        std::vector<std::string> attributes;
        if (at == population_.codeOf(process).start)
            attributes.emplace_back("initial:");
        if (location.urgency != Location::Urgency::None)
            attributes.emplace_back(location.urgency == Location::Urgency::Urgent ? "urgent:" : "committed:");
        if (const std::string invariant = invariantOf(process, at); !invariant.empty())
            attributes.push_back("invariant: " + invariant);
        attributes.push_back("labels: " + names_.locations[at] + "," + owner + "." + toAsciiName(location.name));
        return "location:" + owner + ":" + names_.locations[at] + "{" + absl::StrJoin(attributes, " : ") + "}\n";
    }

    std::string processText(ProcessId process)
    {
        const Instantiation& code = population_.codeOf(process);
        std::string text = "\nprocess:" + names_.processes[process] + "\n";
        for (LocationId at = code.firstLocation; at < code.firstLocation + code.invariants.size(); ++at)
            text += locationLine(process, at);
        return text + steps_.edges[process];
    }

    const Population& population_;
    const Model& model_;
    TcheckerNames names_;
    TcheckerSteps steps_;
    std::vector<Message> notes_;
    std::set<LocationId> lostInvariants_;
};

} // namespace

Conversion toTChecker(const Population& population)
{
    return TcheckerWriter(population).write();
}

} // namespace slotwise
