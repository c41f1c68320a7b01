// Puts the parts of a certificate into words, for its file, for refusals and for the window. No verdict depends on
// it.
#include "engine/checkers/certificate/wording.h"

#include "engine/checkers/certificate/time_checker.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <ranges>
#include <utility>

namespace slotwise::proof {
namespace {

constexpr std::size_t mostTimesListed = 8;
constexpr std::size_t mostZonesListed = 3;

Message listed(std::span<const Message> items)
{
    if (items.size() <= 1)
        return items.empty() ? Message::tr("anything holds") : items[0];
    return Message::tr("%1, %2")
        .arg(listed(items.first(items.size() / 2)))
        .arg(listed(items.subspan(items.size() / 2)));
}

std::string timesText(const Ranges& times, std::size_t most)
{
    std::vector<std::string> texts;
    for (const Ranges::Part part : times.parts() | std::views::take(most))
        texts.push_back(textOf(part));
    return absl::StrJoin(texts, " ") + (times.parts().size() > most ? " …" : "");
}

void addCounted(const Formula& formula, std::set<LocationId>& locations)
{
    if (const auto* count = std::get_if<CountAtom>(&formula.node))
        locations.insert(count->location);
    for (const Formula& operand : formula.operands)
        addCounted(operand, locations);
}

void addZones(std::vector<Reason>& reasons, const Copies& copies, const Zones& zones, std::size_t most)
{
    for (const auto& [where, list] : zones) {
        if (reasons.size() > most || (!where.empty() && copies.automatonOf(0).locations[where[0]].isTransition))
            continue;
        Message text = textOf(copies, where, list.empty() ? Differences() : list[0]);
        for (std::size_t i = 1; i < std::min(list.size(), mostZonesListed); ++i)
            text = Message::tr("%1; or %2").arg(std::move(text)).arg(textOf(copies, where, list[i]));
        reasons.push_back({(list.size() > mostZonesListed ? Message::tr("Possible: %1; and %2 more zones.")
                                                          : Message::tr("Possible: %1."))
                               .arg(std::move(text))
                               .arg(list.size() - std::min(list.size(), mostZonesListed)),
                           {where.begin(), where.begin() + std::ssize(copies.processes())}});
    }
}

std::vector<Reason> reasonsByTimes(const ZoneProof& proof, const Claim& claim, std::size_t most, Budget& budget)
{
    const Model& model = claim.model;
    const Shown shown = shownBy(proof, claim, budget);
    Message how = Message::tr(
        "With its partners there at no other times than these, a process can do no more than is listed. "
        "Then it is no partner at any other time itself, and the target is never met.");
    if (proof.period > 0)
        how = Message::tr("%1 From time %2 on, all repeats with period %3.")
                  .arg(std::move(how))
                  .arg(proof.prefix)
                  .arg(proof.period);
    std::vector<Reason> reasons{{std::move(how)}};
    const auto add = [&](const Ranges& times, const std::string& name, std::vector<LocationId> locations) {
        Message text = Message::tr("'%1' can be there only at %2.");
        if (times.empty())
            text = Message::tr("'%1' is never there.");
        else if (times == Ranges(0, Ranges::most))
            text = Message::tr("'%1' may be there at any time.");
        reasons.push_back({std::move(text).arg(name).arg(timesText(times, mostTimesListed)), std::move(locations),
                           times.empty() ? "∅" : timesText(times, 2)});
    };
    std::set<LocationId> locations;
    std::set<GroupId> groups;
    addCounted(claim.target, locations);
    for (const TimedEdge& edge : model.automaton().edges) {
        locations.insert(edge.needs.begin(), edge.needs.end());
        if (edge.role == Edge::Role::Receive || edge.role == Edge::Role::Member)
            groups.insert(edge.group);
    }
    for (const LocationId location : locations)
        add(shown.locations[location], model.locations[location].name, {location});
    for (const GroupId group : groups)
        add(shown.groups[group], model.groups[group],
            model.isNet() ? std::vector{group} : std::vector<LocationId>());
    addZones(reasons, Copies(claim, proof, false, budget), proof.anyone, most);
    addZones(reasons, Copies(claim, proof, true, budget), proof.together, most);
    return reasons;
}

std::vector<Reason> reasonsByCubes(const CubeProof& proof, const Claim& claim, std::size_t most)
{
    const GhostModel ghostModel(claim);
    std::vector<Reason> reasons{
        {Message::tr("None of these combinations ever occurs, whatever other processes there are. The target is "
                     "among them, the start is not, and each can come about only from another.")}};
    for (const Cube& cube : proof.cubes | std::views::take(most)) {
        Reason& reason = reasons.emplace_back(Reason{Message::tr("Never: %1.").arg(wordsFor(ghostModel, cube))});
        for (const auto& [member, location] : cube.members)
            reason.locations.push_back(location);
    }
    std::set<LocationId> reached;
    for (const auto& [place, values] : proof.places)
        reached.insert(place.second);
    for (LocationId location = 0; location < ghostModel.model().locations.size(); ++location)
        if (!reached.contains(location))
            reasons.push_back(
                {Message::tr("'%1' is never there.").arg(ghostModel.model().fullName(location)), {location}, "∅"});
    for (const auto& [cell, values] : proof.shared)
        reasons.push_back({Message::tr("Always: %1.").arg(wordsFor(ghostModel, {{}, {{cell, values}}, {}}))});
    for (const auto& [place, values] : proof.places)
        if (!values.empty())
            reasons.push_back({Message::tr("In '%1', always: %2.")
                                   .arg(ghostModel.model().fullName(place.second))
                                   .arg(wordsFor(ghostModel, {{}, values, {}})),
                               {place.second}});
    for (const LinearInvariant& invariant : proof.linearInvariants)
        reasons.push_back(
            {Message::tr("'%1' follows from where the processes are.").arg(ghostModel.nameOf(invariant.counter))});
    return reasons;
}

/// From the locations of an unfolding to those that are drawn. The times of one copy are not those of all.
void foldBack(Reason& reason, const Model& unfolded)
{
    // Its common start is not drawn.
    std::erase_if(reason.locations, [&](LocationId id) { return id >= unfolded.foldedLocations.size(); });
    for (LocationId& location : reason.locations)
        location = unfolded.drawnLocation(location);
    reason.times.clear();
}

} // namespace

std::string textOf(Ranges::Part times)
{
    const std::string from = absl::StrCat(times.low % 2 == 0 ? "[" : "(", times.low / 2, ",");
    if (times.high >= Ranges::most)
        return from + "inf)";
    return absl::StrCat(from, (times.high + 1) / 2, times.high % 2 == 0 ? "]" : ")");
}

std::vector<std::string> textsOf(const Differences& differences, const std::function<std::string(Clock)>& nameOf)
{
    std::vector<std::string> texts;
    for (auto each = differences.begin(); each != differences.end(); ++each) {
        auto [left, right, bound, isStrict] = *each;
        Relation relation = isStrict ? Relation::Less : Relation::AtMost;
        if (each + 1 != differences.end() && !isStrict && each[1] == Difference{right, left, -bound}) {
            relation = Relation::Equal;
            ++each;
        }
        if (left == zero || (right != zero && bound < 0)) {
            std::swap(left, right);
            bound = -bound;
            relation = mirrored(relation);
        }
        texts.push_back(
            absl::StrCat(nameOf(left), right == zero ? "" : " - " + nameOf(right), spelling(relation), bound));
    }
    return texts;
}

Message textOf(const Copies& copies, const LocationVector& where, const Differences& differences)
{
    std::vector<std::string> names(where.size());
    for (std::size_t party = 0; party < where.size(); ++party)
        names[party] = copies.automatonOf(party).locations[where[party]].name;
    return (differences.empty() ? Message::tr("%1 with any clocks") : Message::tr("%1 with %2"))
        .arg(absl::StrJoin(names, ", "))
        .arg(absl::StrJoin(textsOf(differences, [&](Clock clock) { return copies.nameOf(clock); }), " && "));
}

std::vector<std::string> textsOf(const GhostModel& ghostModel, const std::map<ProcessId, LocationId>& members,
                                 Address cell, const Ranges& values)
{
    std::vector<std::string> texts;
    if (ghostModel.cellAt(cell).kind == Type::Kind::Process) {
        if (values.contains(0))
            texts.emplace_back("none");
        for (const auto& [member, location] : members)
            if (values.contains(member + 1))
                texts.push_back(ghostModel.population().nameOf(member));
        if (values.contains(GhostModel::outsider))
            texts.emplace_back("@others");
        return texts;
    }
    const auto observer =
        std::ranges::find(ghostModel.observers(), cell, [](const auto& each) { return each.second; });
    for (const auto [low, high] : values.parts()) {
        if (observer == ghostModel.observers().end())
            texts.push_back(low == high ? absl::StrCat(low) : absl::StrCat(low, "..", high));
        for (Ranges::Value at = low; observer != ghostModel.observers().end() && at <= high; ++at)
            texts.push_back(
                ghostModel.model().observers[observer->first].locations[static_cast<std::size_t>(at)].name);
    }
    return texts;
}

Message wordsFor(const GhostModel& ghostModel, const Cube& cube)
{
    std::vector<Message> facts;
    facts.reserve(cube.members.size() + cube.values.size() + cube.clocks.size());
    for (const auto& [member, location] : cube.members)
        facts.push_back(Message::tr("%1 is in %2")
                            .arg(ghostModel.population().nameOf(member))
                            .arg(ghostModel.model().locations[location].name));
    for (const auto& [cell, values] : cube.values) {
        const bool isDenial =
            ghostModel.cellAt(cell).kind == Type::Kind::Process && values.contains(GhostModel::outsider);
        const std::string text = absl::StrJoin(
            textsOf(ghostModel, cube.members, cell, isDenial ? Ranges(0, GhostModel::outsider) - values : values),
            " / ");
        const Address entered = cell - ghostModel.lastInto(0);
        const Message name = entered >= 0 && std::cmp_less(entered, ghostModel.model().locations.size())
                                 ? Message::tr("the last to enter %1")
                                       .arg(ghostModel.model().fullName(static_cast<LocationId>(entered)))
                                 : Message::verbatim(ghostModel.nameOf(cell));
        if (!text.empty())
            facts.push_back((isDenial ? Message::tr("%1 is not %2") : Message::tr("%1 is %2")).arg(name).arg(text));
    }
    for (const std::string& text : textsOf(cube.clocks, [&](Clock clock) { return ghostModel.nameOf(clock); }))
        facts.push_back(Message::verbatim(text));
    return listed(facts);
}

std::vector<Reason> reasonsIn(const Certificate& certificate, const Claim& claim, std::size_t most, Budget& budget)
{
    const auto* times = std::get_if<ZoneProof>(&certificate);
    std::vector<Reason> reasons = times ? reasonsByTimes(*times, claim, most, budget)
                                        : reasonsByCubes(std::get<CubeProof>(certificate), claim, most);
    if (claim.translations.contains(Translation::Unfolding))
        for (Reason& reason : reasons)
            foldBack(reason, claim.model);
    if (reasons.size() > most + 1) {
        reasons.resize(most);
        reasons.push_back({Message::tr("The rest is in the certificate.")});
    }
    return reasons;
}

} // namespace slotwise::proof
