// A rule of one edge goes alone, and one of two is a handshake. UPPAAL has no larger step, so an added process
// calls on the members of a larger rule in turn. It does so from committed locations, so nothing else moves and no
// time passes meanwhile, and it marks who has moved, so that the members are different processes. If one is
// missing it is stuck; so only the states in which it is idle are states of the network.
#include "engine/interop/uppaal/uppaal_rules.h"

#include "engine/base/assertion.h"
#include "engine/interop/uppaal/uppaal_obstacles.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_cat.h>

namespace slotwise {

UppaalRules::UppaalRules(UppaalNetwork& network) : network_(network), members_(rulesOf(network.model()))
{
    UppaalCode& code = network.code();
    for (const auto& [rule, edges] : members_) {
        if (edges.size() > 2 && canFireInTurns(network, edges))
            inTurns_.insert(rule);
        if (edges.size() == 2 || inTurns_.contains(rule))
            channels_[rule] = code.freshName(toAsciiName(network.model().groups[rule]));
    }
    if (inTurns_.empty())
        return;
    process_ = network.addProcess("Rules");
    idle_ = code.freshName("idle");
    moved_ = code.freshName("moved");
    release_ = code.freshName("release");
}

std::string UppaalRules::declarations() const
{
    std::string text;
    for (const auto& [rule, name] : channels_) {
        const std::string size = inTurns_.contains(rule) ? absl::StrCat("[", members_.at(rule).size(), "]") : "";
        absl::StrAppend(&text, "chan ", name, size, ";\n");
    }
    if (inTurns_.empty())
        return text;
    const std::string& type = network_.processType();
    return absl::StrCat(text, "bool ", moved_, "[", type, "]; // in the rule that is firing\n", "void ", release_,
                        "() { for (i : ", type, ") ", moved_, "[i] = false; }\n");
}

void UppaalRules::join(EdgeId id, UppaalLabels& labels) const
{
    const Edge& edge = network_.model().edges[id];
    ASSERT(edge.role == Edge::Role::Member);
    const std::vector<EdgeId>& members = members_.at(edge.group);
    const auto turn = std::ranges::lower_bound(members, id) - members.begin();
    if (members.size() == 2) {
        labels.synchronisation = channels_.at(edge.group) + (turn == 0 ? "!" : "?");
    } else if (inTurns_.contains(edge.group)) {
        const std::string hasMoved = moved_ + "[" + network_.selfIn(network_.ownerOf(id)) + "]";
        labels.guard.push_back("!" + hasMoved);
        labels.assignment.push_back(hasMoved + " = true");
        labels.synchronisation = absl::StrCat(channels_.at(edge.group), "[", turn, "]?");
    } else if (members.size() > 2) {
        throw Inexpressible(Message::tr("its rule has more than two edges"));
    }
}

void UppaalRules::writeTemplate(UppaalDocument& document) const
{
    if (inTurns_.empty())
        return;
    document.addTemplate(process_, {}, {});
    document.addLocation(idle_, {}, {0, 0});
    Point at;
    for (const GroupId rule : inTurns_) {
        at = {0, at.y + 120};
        for (std::size_t turn = 0; turn < members_.at(rule).size(); ++turn) {
            at.x += 160;
            document.addLocation({}, {}, at).append_child("committed");
        }
    }
    document.setInitial(0);
    std::size_t last = 0;
    for (const GroupId rule : inTurns_) {
        for (std::size_t turn = 0; turn < members_.at(rule).size(); ++turn, ++last)
            document.addTransition(turn == 0 ? 0 : last, last + 1,
                                   {.synchronisation = absl::StrCat(channels_.at(rule), "[", turn, "]!")});
        document.addTransition(last, 0, {.assignment = {release_ + "()"}});
    }
}

std::vector<Message> UppaalRules::notes() const
{
    if (inTurns_.empty())
        return {};
    return {Message::tr("The process Rules fires each rule of three or more edges, one edge at a time. It "
                        "deadlocks if a member is missing, so the queries count only while it is idle.")};
}

} // namespace slotwise
