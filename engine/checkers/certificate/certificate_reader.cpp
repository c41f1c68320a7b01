// Reads a certificate's JSON; docs/certificates.md has the format. The file is not trusted, so this is where the
// checker's preconditions are met: a cube speaks only of its members, a set of processes has all outsiders or none,
// a linear invariant has a counter that can count, and no number is so large that a sum could overflow.
#include "engine/checkers/certificate/certificate_file.h"
#include "engine/checkers/certificate/copies.h"
#include "engine/checkers/certificate/ghost_model.h"
#include "engine/syntax/dtn/json_field.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>

namespace slotwise::proof {
namespace {

/// So that no sum of bounds can overflow.
constexpr std::int64_t largestNumber = std::int64_t{1} << 40;
constexpr std::size_t mostProcesses = 64;

using Names = std::map<std::string, std::int32_t, std::less<>>;

Names namesOf(std::size_t count, const std::function<std::string(std::uint32_t)>& nameOf)
{
    Names names;
    for (std::uint32_t id = 0; id < count; ++id)
        names.emplace(nameOf(id), id);
    return names;
}

std::int32_t lookUp(const Names& names, const std::string& name, const JsonField& field)
{
    const auto found = names.find(name);
    if (found == names.end())
        throw field.fault(Message::tr("The model has no '%1' that could stand here.").arg(excerpt(name)));
    return found->second;
}

std::int64_t numberIn(const std::string& text, const JsonField& field, std::int64_t least = -largestNumber)
{
    std::int64_t number = 0;
    if (!absl::SimpleAtoi(text, &number) || number < least || number > largestNumber)
        throw field.fault(Message::tr("Expected a whole number in [%1,%2] here.").arg(least).arg(largestNumber));
    return number;
}

Ranges timesIn(const JsonField& list)
{
    Ranges times;
    for (const JsonField& field : list.items()) {
        const std::string text = field.string();
        const std::size_t comma = text.find(',');
        if (comma == std::string::npos || (text.front() != '[' && text.front() != '(') ||
            (text.back() != ']' && text.back() != ')'))
            throw field.fault(Message::tr("An interval is like [0,5], (2,7] or [3,inf)."));
        const std::string high = text.substr(comma + 1, text.size() - comma - 2);
        const std::int64_t low = 2 * numberIn(text.substr(1, comma - 1), field, 0) + (text.front() == '(' ? 1 : 0);
        if (!times.empty() && low <= times.parts().back().high)
            throw field.fault(Message::tr("These must rise."));
        times.add(low, high == "inf" ? Ranges::most : 2 * numberIn(high, field, 0) - (text.back() == ')' ? 1 : 0));
    }
    return times;
}

Differences differencesIn(const JsonField& list,
                          const std::function<Clock(const std::string&, const JsonField&)>& clockNamed)
{
    Differences differences;
    for (const JsonField& field : list.items()) {
        const std::string text = field.string();
        const std::size_t before = differences.size();
        for (const Relation relation :
             {Relation::Less, Relation::AtMost, Relation::Equal, Relation::AtLeast, Relation::Greater}) {
            const std::vector<std::string> sides = absl::StrSplit(text, absl::MaxSplits(spelling(relation), 1));
            if (sides.size() < 2)
                continue;
            const std::vector<std::string> clocks = absl::StrSplit(sides[0], absl::MaxSplits(" - ", 1));
            addComparison(differences, clockNamed(clocks[0], field),
                          clocks.size() > 1 ? clockNamed(clocks[1], field) : zero, relation,
                          numberIn(sides[1], field));
        }
        if (differences.size() == before)
            throw field.fault(Message::tr("Expected a comparison such as \"x - y <= 2\" here."));
    }
    return differences;
}

Zones zonesIn(const JsonField& list, const Copies& copies, Budget& budget)
{
    const Names clocks = namesOf(static_cast<std::size_t>(copies.firstClockOf(copies.parties())),
                                 [&](std::uint32_t id) { return copies.nameOf(static_cast<Clock>(id)); });
    std::vector<Names> locations(copies.parties());
    for (std::size_t party = 0; party < locations.size(); ++party)
        locations[party] = namesOf(copies.automatonOf(party).locations.size(),
                                   [&](LocationId id) { return copies.automatonOf(party).locations[id].name; });
    Zones zones;
    for (const JsonField& entry : list.items()) {
        const std::vector<JsonField> names = entry["in"].items();
        if (names.size() != locations.size())
            throw entry["in"].fault(Message::tr("Expected a location for each process and observer here."));
        LocationVector where;
        for (std::size_t party = 0; party < names.size(); ++party)
            if (const auto found = locations[party].find(names[party].string()); found != locations[party].end())
                where.push_back(static_cast<LocationId>(found->second));
        for (const JsonField& zone :
             where.size() == names.size() ? entry["zones"].items() : std::vector<JsonField>()) {
            zones[where].push_back(differencesIn(zone, [&](const std::string& name, const JsonField& field) {
                return lookUp(clocks, name, field);
            }));
            budget.spend(8);
        }
    }
    return zones;
}

ZoneProof zoneProofIn(const JsonField& root, const Claim& claim, Budget& budget)
{
    const Model& model = claim.model;
    if (!model.isInThePapersClass())
        throw root["grounds"].fault(Message::tr("These grounds are not for this kind of network."));
    ZoneProof proof;
    proof.prefix = numberIn(root["calendar"]["prefix"].string(), root["calendar"]["prefix"], 0);
    proof.period = numberIn(root["calendar"]["period"].string(), root["calendar"]["period"], 0);
    const auto read = [](const JsonField& all, const Names& names, std::map<std::uint32_t, Ranges>& into) {
        for (const auto& [name, times] : all.entries())
            if (names.contains(name))
                into[static_cast<std::uint32_t>(names.at(name))] = timesIn(times);
    };
    read(root["locations"],
         namesOf(model.locations.size(), [&](LocationId id) { return model.locations[id].name; }), proof.locations);
    read(root["groups"], namesOf(model.groups.size(), [&](GroupId id) { return model.groups[id]; }), proof.groups);
    for (const JsonField& field : root["named"].items()) {
        const std::optional<InstanceId> process = model.instanceNamed(field.string());
        if (!process || std::ranges::count(proof.named, *process) > 0 || proof.named.size() == mostProcesses)
            throw field.fault(Message::tr("Expected one more process here, of at most %1.").arg(mostProcesses));
        proof.named.push_back(*process);
    }
    proof.anyone = zonesIn(root["anyone"], Copies(claim, proof, false, budget), budget);
    proof.together = zonesIn(root["together"], Copies(claim, proof, true, budget), budget);
    return proof;
}

class CubeReader {
public:
    CubeReader(const Claim& claim, Budget& budget)
        : ghostModel_(claim), population_(ghostModel_.population()), budget_(budget),
          processes_(namesOf(population_.size(), [this](ProcessId id) { return population_.nameOf(id); }))
    {
        for (Address cell = 0; cell < ghostModel_.size(); ++cell) {
            budget.spend(4);
            if (ghostModel_.cellAt(cell).isData() || ghostModel_.cellAt(cell).kind == Type::Kind::Clock)
                (ghostModel_.cellAt(cell).isData() ? cells_ : clocks_).emplace(ghostModel_.nameOf(cell), cell);
        }
        for (LocationId id = 0; id < ghostModel_.model().locations.size(); ++id)
            locations_[{ghostModel_.model().locations[id].owner, ghostModel_.model().locations[id].name}] = id;
    }

    CubeProof read(const JsonField& root) const
    {
        CubeProof proof;
        proof.shared = valuesIn(root["shared"], {});
        for (const JsonField& field : root["places"].items())
            if (const std::optional<Place> place = placeIn(field))
                proof.places[*place] =
                    valuesIn(field["values"], {{population_.firstOf(place->first), place->second}});
        for (const JsonField& field : root["tallies"].items())
            proof.linearInvariants.push_back(linearInvariantIn(field));
        for (const JsonField& field : root["present"].items())
            proof.present.insert(population_.instantiationOf(processNamed(field.string(), field)));
        for (const JsonField& field : root["entered"].items())
            if (const auto found = cells_.find(field.string());
                found != cells_.end() && found->second >= ghostModel_.lastInto(0) &&
                found->second < ghostModel_.lastInto(static_cast<LocationId>(ghostModel_.model().locations.size())))
                proof.entered.insert(static_cast<LocationId>(found->second - ghostModel_.lastInto(0)));
        for (const JsonField& field : root["cubes"].items())
            if (std::optional<Cube> cube = cubeIn(field))
                proof.cubes.push_back(std::move(*cube));
        return proof;
    }

private:
    using Members = std::map<ProcessId, LocationId>;

    ProcessId processNamed(const std::string& name, const JsonField& field) const
    {
        return static_cast<ProcessId>(lookUp(processes_, name, field));
    }

    std::optional<LocationId> locationOf(ProcessId process, const JsonField& field) const
    {
        const auto found = locations_.find({population_.codeOf(process).owner, field.string()});
        return found == locations_.end() ? std::nullopt : std::optional(found->second);
    }

    std::optional<Place> placeIn(const JsonField& field) const
    {
        const ProcessId process = processNamed(field["process"].string(), field["process"]);
        const std::optional<LocationId> location = locationOf(process, field["in"]);
        return location ? std::optional(Place(population_.instantiationOf(process), *location)) : std::nullopt;
    }

    Address cellNamed(const Names& among, const std::string& name, const JsonField& field,
                      const Members& members) const
    {
        const Address cell = lookUp(among, name, field);
        if (const std::optional<ProcessId> owner = ghostModel_.ownerOf(cell); owner && !members.contains(*owner))
            throw field.fault(Message::tr("'%1' belongs to a process that is not listed here.").arg(name));
        return cell;
    }

    Ranges rangesIn(const JsonField& list, Address cell, const Members& members) const
    {
        const auto observer =
            std::ranges::find(ghostModel_.observers(), cell, [](const auto& each) { return each.second; });
        Ranges values;
        for (const JsonField& field : list.items()) {
            const std::string text = field.string();
            budget_.spend(4 + values.parts().size() / 16);
            if (observer != ghostModel_.observers().end()) {
                const std::vector<TimedLocation>& all = ghostModel_.model().observers[observer->first].locations;
                const auto at = std::ranges::find(all, text, &Location::name) - all.begin();
                values.add(at, std::min(at, std::ssize(all) - 1));
            } else if (ghostModel_.cellAt(cell).kind != Type::Kind::Process) {
                const std::vector<std::string> ends = absl::StrSplit(text, absl::MaxSplits("..", 1));
                values.add(numberIn(ends.front(), field), numberIn(ends.back(), field));
            } else if (text == "@others") {
                Ranges others(1, GhostModel::outsider);
                for (const auto& [member, location] : members)
                    others = others - Ranges::only(member + 1);
                values |= others;
            } else if (text == "none" || members.contains(processNamed(text, field))) {
                values |= Ranges::only(text == "none" ? 0 : processNamed(text, field) + 1);
            } else {
                throw field.fault(Message::tr("The model has no '%1' that could stand here.").arg(text));
            }
        }
        return values;
    }

    std::map<Address, Ranges> valuesIn(const JsonField& all, const Members& members) const
    {
        std::map<Address, Ranges> values;
        for (const auto& [name, field] : all.entries()) {
            const Address cell = cellNamed(cells_, name, field, members);
            values[cell] = rangesIn(field, cell, members);
        }
        return values;
    }

    /// Only an integer of the model can count, and of a process only if that is the one of its type.
    LinearInvariant linearInvariantIn(const JsonField& field) const
    {
        LinearInvariant invariant{lookUp(cells_, field["counter"].string(), field["counter"]), {}};
        const std::optional<ProcessId> owner = ghostModel_.ownerOf(invariant.counter);
        if (invariant.counter >= ghostModel_.time() ||
            ghostModel_.cellAt(invariant.counter).kind == Type::Kind::Process ||
            (owner && population_.codeOf(*owner).count != 1))
            throw field["counter"].fault(Message::tr("The model has no '%1' that could stand here.")
                                             .arg(ghostModel_.nameOf(invariant.counter)));
        for (const JsonField& weight : field["weights"].items())
            if (const std::optional<Place> place = placeIn(weight))
                invariant.weights[*place] = weight["weight"].within(Range::widest());
        return invariant;
    }

    std::optional<Cube> cubeIn(const JsonField& field) const
    {
        Cube cube;
        budget_.spend(32);
        for (const auto& [name, where] : field["processes"].entries()) {
            const ProcessId process = processNamed(name, where);
            const std::optional<LocationId> location = locationOf(process, where);
            if (!location)
                return std::nullopt;
            if (cube.members.size() == mostProcesses)
                throw where.fault(Message::tr("Expected one more process here, of at most %1.").arg(mostProcesses));
            cube.members[process] = *location;
        }
        cube.values = valuesIn(field["values"], cube.members);
        cube.clocks = differencesIn(field["clocks"], [&](const std::string& name, const JsonField& at) {
            return cellNamed(clocks_, name, at, cube.members);
        });
        return cube;
    }

    GhostModel ghostModel_;
    const Population& population_;
    Budget& budget_;
    Names processes_;
    Names cells_;
    Names clocks_;
    std::map<std::pair<TemplateId, std::string>, LocationId> locations_;
};

Query queryIn(const JsonField& field, const Model& model)
{
    const std::string text = field.string();
    try {
        return readQuery(text, model);
    } catch (const InputError& error) { // its place is in the query, not in the file
        throw field.fault(Message::tr("The certificate's query does not fit this model. %1").arg(error.message()));
    }
}

} // namespace

CertificateFile readCertificateFile(const std::string& text, const Model& model, Budget& budget,
                                    ClaimUnfolder unfold)
{
    const nlohmann::json json = parseJson(text);
    const JsonField root(text, json, "");
    if (const std::uint32_t version = root["certificate"].count(); version == 0 || version > certificateVersion)
        throw root["certificate"].fault(
            Message::tr("The file has format version '%1', and this Slotwise reads versions up to %2.")
                .arg(version)
                .arg(certificateVersion));
    CertificateFile file{Claim(model, queryIn(root["query"], model), budget), {}};
    const std::string proof = root["grounds"].string();
    if (proof == "times" && model.isGeneral() && unfold)
        file.claim = unfold(file.claim, budget);
    if (proof == "times")
        file.certificate = zoneProofIn(root, file.claim, budget);
    else if (proof == "cubes")
        file.certificate = CubeReader(file.claim, budget).read(root);
    else
        throw root["grounds"].fault(Message::tr("Expected \"times\" or \"cubes\" here."));
    return file;
}

} // namespace slotwise::proof
