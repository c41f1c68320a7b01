// Spells out the joint steps of a network as TChecker's `sync` lines: one for each pair that can shake hands, for
// each sender of a broadcast, and for each way to fill a rule. Three things keep the meaning:
// - An event that is in no `sync` runs freely, so an edge is written only once some step uses it.
// - A `sync` needs all its processes, so one that lets a broadcast pass takes a loop.
// - Here the sender's update runs first, and a rule's run in the file's order. An update that may notice the order
//   is left to the process Medium, which stands before all others, in the file and in each `sync`.
#include "engine/interop/tchecker/tchecker_steps.h"

#include "engine/interop/common/exporting.h"
#include "engine/interop/tchecker/tchecker_code.h"
#include "engine/model/effects.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

namespace slotwise {
namespace {

constexpr std::size_t mostBytes = std::size_t{512} << 20;
/// These two bound the memory and the time that go to steps which write nothing, since their guards never hold.
constexpr std::size_t mostMoves = 4'000'000;
constexpr std::size_t mostAttempts = 40'000'000;
constexpr std::size_t mostWaysToStay = 4096;

/// An edge with one way to select, on one channel.
struct Offer {
    EdgeId edge = 0;
    std::uint32_t selection = 0;
    TcheckerGuard when = {}; ///< it is that channel
};

/// The edges with which a process takes part in a step. They share an event.
struct Share {
    ProcessId process = 0;
    std::string event;
    std::string edges = {};     ///< empty if it cannot take part
    std::string forMedium = {}; ///< the update that it does not run itself
    bool isWritten = false;
};

/// Offers of one process that can stand for each other in a step.
struct Party {
    ProcessId process = 0;
    std::string event;
    std::vector<Offer> offers = {};
    bool usesPeer = false;
    bool needsMedium = false;                              ///< then it has one offer
    std::map<std::optional<ProcessId>, Share> shares = {}; ///< by peer, if that matters
};

/// By process and event.
using Parties = std::map<std::pair<ProcessId, std::string>, Party>;

/// Such an update commutes with that of any other process.
bool onlyResetsOwnClocks(const Term& update)
{
    return update.op == Term::Op::Sequence && std::ranges::all_of(update.operands, [](const Term& part) {
               return part.op == Term::Op::SetClock && part.operands[0].op == Term::Op::Own &&
                      part.operands[1].isNumber();
           });
}

/// Keeps of `ways` only the parts in which `guard` fails.
void exclude(std::vector<TcheckerGuard>& ways, const TcheckerGuard& guard)
{
    std::vector<TcheckerGuard> kept;
    for (const TcheckerConjunct& conjunct : guard)
        for (const TcheckerConjunct& failure : conjunct.waysToFail())
            for (const TcheckerGuard& way : ways)
                kept.emplace_back(way).push_back(failure);
    if (kept.size() > mostWaysToStay)
        throw Error(
            Message::tr("The guards of a broadcast's receivers are too many to write what fails them all."));
    ways = std::move(kept);
}

std::string edgeLine(const std::string& ends, const std::string& event, const TcheckerGuard& guard,
                     const std::string& update)
{
    std::vector<std::string> attributes;
    if (!guard.empty())
        attributes.push_back("provided: " + textOf(guard));
    if (!update.empty())
        attributes.push_back("do: " + update);
    return "edge:" + ends + ":" + event + "{" + absl::StrJoin(attributes, " : ") + "}\n";
}

class StepWriter {
public:
    StepWriter(const Population& population, const TcheckerNames& names)
        : population_(population), model_(population.model()), names_(names)
    {
        steps_.edges.resize(population.size());
    }

    TcheckerSteps write()
    {
        for (ProcessId process = 0; process < population_.size(); ++process)
            listOffers(process);
        for (auto& [channel, senders] : senders_)
            for (auto& [key, sender] : senders)
                writeStepsOf(sender, receivers_[channel]);
        for (const auto& [rule, edges] : rulesOf(model_))
            if (std::vector<Share*> chosen; edges.size() <= population_.size())
                fillRule(edges, chosen);
        return std::move(steps_);
    }

private:
    struct Move {
        TcheckerGuard guard;
        std::string update;
    };

    static void spend(std::size_t& spent, std::size_t most)
    {
        if (++spent > most)
            throw Error(
                Message::tr("The network would have more than %1 steps. Choose fewer processes.").arg(most));
    }

    void append(std::string& text, const std::string& lines)
    {
        bytes_ += lines.size();
        if (bytes_ > mostBytes)
            throw Error(Message::tr("The network would take more than %1 MB. Choose fewer processes.")
                            .arg(mostBytes >> 20));
        text += lines;
    }

    const Edge& edgeOf(const Party& party) const { return model_.edges[party.offers[0].edge]; }

    static bool listens(const Edge& edge)
    {
        return edge.role == Edge::Role::Receive && edge.channel != ChannelKind::Handshake;
    }

    TcheckerCode codeOf(ProcessId process, const Offer& offer) const
    {
        TcheckerCode code(population_, names_, process, model_.edges[offer.edge].source);
        code.choose(population_.codeOf(process).edge(offer.edge), offer.selection);
        return code;
    }

    void listOffers(ProcessId process)
    {
        const Instantiation& code = population_.codeOf(process);
        for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id) {
            for (Offer offer{id}; offer.selection < code.edge(id).selections(); ++offer.selection) {
                try {
                    file(process, offer);
                } catch (const Inexpressible& obstacle) {
                    steps_.leftOut.emplace(id, obstacle.message());
                }
            }
        }
    }

    /// Writes an offer that goes alone, and gives any other to its parties.
    void file(ProcessId process, const Offer& offer)
    {
        const Edge& edge = model_.edges[offer.edge];
        if (edge.role == Edge::Role::Alone) {
            Party alone{process, edge.label.empty() ? "silent." : TcheckerNames::identifier(edge.label), {offer}};
            commit(shareOf(alone, std::nullopt));
            return;
        }
        if (edge.role == Edge::Role::Member) {
            const std::string rule = TcheckerNames::identifier(model_.groups[edge.group]);
            enrol(members_[offer.edge], process, absl::StrCat(rule, "..", offer.edge + 1), offer);
            return;
        }
        const bool sends = edge.role == Edge::Role::Send;
        const Term& place = population_.codeOf(process).edge(offer.edge).channel;
        for (auto& [when, channel] : codeOf(process, offer).placesOf(place))
            enrol((sends ? senders_ : receivers_)[channel], process,
                  names_.cells[channel] + (sends ? "..send" : "..receive"),
                  {offer.edge, offer.selection, std::move(when)});
    }

    void enrol(Parties& parties, ProcessId process, std::string event, Offer offer)
    {
        spend(moves_, mostMoves);
        const Instantiation& code = population_.codeOf(process);
        const EdgeCode& own = code.edge(offer.edge);
        const bool needsMedium = !listens(model_.edges[offer.edge]) && !onlyResetsOwnClocks(own.update);
        if (needsMedium)
            absl::StrAppend(&event, ".", offer.edge + 1, ".", offer.selection);
        Party& party = parties.try_emplace({process, event}, Party{process, event}).first->second;
        EffectFinder effects(model_.program, &code.own);
        party.usesPeer = party.usesPeer || effects.of(own.guard).usesPeer || effects.of(own.update).usesPeer;
        party.needsMedium = needsMedium;
        party.offers.push_back(std::move(offer));
    }

    /// Nothing if it can never be taken, or not be written.
    std::optional<Move> moveOf(ProcessId process, const Offer& offer, std::optional<ProcessId> peer)
    {
        spend(attempts_, mostAttempts);
        const Edge& edge = model_.edges[offer.edge];
        const EdgeCode& own = population_.codeOf(process).edge(offer.edge);
        TcheckerCode code = codeOf(process, offer);
        if (peer)
            code.setPeer(*peer);
        try {
            std::optional<TcheckerGuard> guard = code.guardOf(own.guard);
            if (!guard)
                return std::nullopt;
            guard->insert(guard->end(), offer.when.begin(), offer.when.end());
            std::vector<std::string> updates{code.statement(own.update)};
            for (const auto& [location, change] : {std::pair(edge.source, " - 1"), {edge.target, " + 1"}})
                if (names_.counted.contains(location) && edge.source != edge.target)
                    updates.push_back(TcheckerNames::counter(location) + " = " + TcheckerNames::counter(location) +
                                      change);
            std::erase(updates, "");
            steps_.mayFault = steps_.mayFault || code.mayFault();
            return Move{std::move(*guard), absl::StrJoin(updates, "; ")};
        } catch (const Inexpressible& obstacle) {
            steps_.leftOut.emplace(offer.edge, obstacle.message());
            return std::nullopt;
        }
    }

    void addEdge(Share& share, LocationId source, LocationId target, const Move& move)
    {
        const std::string ends =
            names_.processes[share.process] + ":" + names_.locations[source] + ":" + names_.locations[target];
        append(share.edges, edgeLine(ends, share.event, move.guard, move.update));
    }

    Share& shareOf(Party& party, std::optional<ProcessId> peer)
    {
        spend(attempts_, mostAttempts);
        if (!party.usesPeer)
            peer.reset();
        if (const auto known = party.shares.find(peer); known != party.shares.end())
            return known->second;
        if (peer)
            spend(moves_, mostMoves);
        const std::string event = peer ? absl::StrCat(party.event, ".with.", *peer + 1) : party.event;
        Share& share = party.shares.emplace(peer, Share{party.process, event}).first->second;

        std::map<LocationId, std::vector<TcheckerGuard>> waysToStay; // at first the one that always holds
        for (const Offer& offer : party.offers) {
            std::optional<Move> move = moveOf(party.process, offer, peer);
            if (!move)
                continue;
            const Edge& edge = model_.edges[offer.edge];
            if (party.needsMedium)
                share.forMedium = std::exchange(move->update, {});
            addEdge(share, edge.source, edge.target, *move);
            if (listens(edge) && edge.channel == ChannelKind::Broadcast)
                exclude(waysToStay.try_emplace(edge.source, 1).first->second, move->guard);
        }
        if (share.edges.empty() || !listens(edgeOf(party)))
            return share;
        const Instantiation& code = population_.codeOf(party.process);
        for (LocationId at = code.firstLocation; at < code.firstLocation + code.invariants.size(); ++at)
            for (const TcheckerGuard& way : waysToStay.try_emplace(at, 1).first->second)
                addEdge(share, at, at, {way, {}});
        return share;
    }

    void commit(Share& share)
    {
        if (share.edges.empty() || std::exchange(share.isWritten, true))
            return;
        steps_.events.insert(share.event);
        steps_.edges[share.process] += share.edges;
    }

    /// `shares` are in the order in which their updates run. Writes nothing unless all can take part.
    void writeStep(std::vector<Share*> shares)
    {
        if (std::ranges::any_of(shares, [](const Share* share) { return share->edges.empty(); }))
            return;
        std::vector<std::string> early;
        for (Share* share : shares) {
            commit(*share);
            if (!share->forMedium.empty())
                early.push_back(share->forMedium);
        }
        std::vector<std::string> parts;
        if (!early.empty()) {
            const std::string medium = TcheckerNames::medium;
            const std::string event = absl::StrCat("step.", ++mediumSteps_);
            steps_.events.insert(event);
            append(steps_.mediumEdges, edgeLine(medium + ":on:on", event, {}, absl::StrJoin(early, "; ")));
            parts.push_back(medium + "@" + event);
        }
        std::ranges::sort(shares, {}, &Share::process);
        for (const Share* share : shares)
            parts.push_back(names_.processes[share->process] + "@" + share->event);
        if (parts.size() > 1) // else it needs nobody, and may run freely
            append(steps_.syncs, "sync:" + absl::StrJoin(parts, ":") + "\n");
    }

    void writeStepsOf(Party& sender, Parties& receivers)
    {
        if (edgeOf(sender).channel == ChannelKind::Handshake) {
            for (auto& [key, receiver] : receivers)
                if (receiver.process != sender.process)
                    writeStep({&shareOf(sender, receiver.process), &shareOf(receiver, sender.process)});
            return;
        }
        std::vector shares{&shareOf(sender, std::nullopt)};
        for (auto& [key, receiver] : receivers)
            if (receiver.process != sender.process && !shareOf(receiver, sender.process).edges.empty())
                shares.push_back(&shareOf(receiver, sender.process));
        writeStep(std::move(shares));
    }

    /// Each way to fill the edges of a rule that come after those `chosen`. Their peer is the first member.
    void fillRule(const std::vector<EdgeId>& edges, std::vector<Share*>& chosen)
    {
        if (chosen.size() == edges.size()) {
            writeStep(chosen);
            return;
        }
        const auto peer = chosen.empty() ? std::nullopt : std::optional(chosen[0]->process);
        for (auto& [key, member] : members_[edges[chosen.size()]]) {
            if (std::ranges::count(chosen, member.process, &Share::process) > 0)
                continue;
            chosen.push_back(&shareOf(member, peer));
            if (!chosen.back()->edges.empty())
                fillRule(edges, chosen);
            chosen.pop_back();
        }
    }

    const Population& population_;
    const Model& model_;
    const TcheckerNames& names_;
    std::map<Address, Parties> senders_; ///< by channel
    std::map<Address, Parties> receivers_;
    std::map<EdgeId, Parties> members_; ///< by the edge of a rule
    TcheckerSteps steps_;
    std::size_t mediumSteps_ = 0;
    std::size_t bytes_ = 0;
    std::size_t moves_ = 0;
    std::size_t attempts_ = 0;
};

} // namespace

TcheckerSteps stepsOf(const Population& population, const TcheckerNames& names)
{
    return StepWriter(population, names).write();
}

} // namespace slotwise
