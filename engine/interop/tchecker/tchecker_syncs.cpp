// In a `sync`, each party takes any one of its edges with that event, and the updates run in the order of the line.
// Two parties become a channel, on which the first sends. More become a rule for each choice of their edges.
#include "engine/interop/tchecker/tchecker_syncs.h"

#include "engine/base/assertion.h"
#include "engine/model/model.h"

#include <absl/strings/str_join.h>

namespace slotwise {

/// Whether the updates of two parties have a variable in common.
bool TCheckerSyncs::orderMatters(const std::vector<Party>& parties)
{
    std::map<std::string_view, std::size_t> users;
    for (const Party& party : parties)
        for (const Arrow* arrow : arrows_[party])
            for (const std::string_view variable : arrow->variables)
                if (users.emplace(variable, party.first).first->second != party.first)
                    return true;
    return false;
}

void TCheckerSyncs::addChannel(const Party& sender, const Party& receiver)
{
    std::string& channel = channels_[sender];
    if (channel.empty()) {
        channel = names_.fresh(sender.second);
        for (Arrow* arrow : arrows_[sender])
            arrow->uses.push_back({"send", channel, arrow->update});
    }
    for (Arrow* arrow : arrows_[receiver])
        arrow->uses.push_back({"receive", channel, arrow->update});
}

/// The updates of a rule run in the order of the file. For any other order its first edge does them all, which it
/// can, since all variables are shared.
void TCheckerSyncs::addRules(const std::vector<Party>& parties, std::size_t ways)
{
    const bool isInFileOrder = std::ranges::is_sorted(parties);
    for (std::size_t way = 0; way < ways; ++way) {
        const std::string rule = parties.size() > 1 ? names_.fresh(parties[0].second) : "";
        std::vector<Arrow*> members;
        std::vector<std::string> updates;
        std::size_t rest = way;
        for (const Party& party : parties) {
            const std::vector<Arrow*>& choices = arrows_[party];
            Arrow* member = members.emplace_back(choices[rest % choices.size()]);
            rest /= choices.size();
            member->uses.push_back({"rule", rule, isInFileOrder ? member->update : ""});
            if (!member->update.empty())
                updates.push_back(member->update);
        }
        if (!isInFileOrder)
            members[0]->uses.back().update = absl::StrJoin(updates, ", ");
    }
}

void TCheckerSyncs::join(std::vector<Party> parties, Span place)
{
    ASSERT(!parties.empty());
    synchronised_.insert(parties.begin(), parties.end());
    if (!orderMatters(parties))
        std::ranges::sort(parties);
    if (!joined_.insert(parties).second)
        return;
    std::size_t ways = 1;
    for (const Party& party : parties)
        ways = std::min(ways * arrows_[party].size(), maxEdges + 1);
    if (parties.size() == 2 && ways > 0) {
        addChannel(parties[0], parties[1]);
        return;
    }
    ruleEdges_ += ways * parties.size();
    if (ruleEdges_ > maxEdges)
        throw InputError(place, Message::tr("This passes the limit of %1 edges.").arg(maxEdges));
    addRules(parties, ways);
}

std::vector<std::string> TCheckerSyncs::channels() const
{
    std::vector<std::string> names;
    names.reserve(channels_.size());
    for (const auto& [sender, name] : channels_)
        names.push_back(name);
    return names;
}

} // namespace slotwise
