#include "engine/base/fresh_names.h"
#include "engine/interop/common/general_export.h"
#include "engine/interop/tchecker/tchecker_code.h"
#include "engine/model/features.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

namespace slotwise {
namespace {

constexpr std::size_t mostJointSteps = 200'000;
constexpr std::size_t mostWaysToStay = 4096;

/// Each joint step has an event of its own. TChecker runs the updates in the order of the processes, so those that
/// must come first are left to a process Medium, which stands before all.
class GeneralTcheckerWriter {
public:
    GeneralTcheckerWriter(const Model& model, const Sizes& sizes)
        : model_(model), population_(model, sizes), counted_(countedLocations(model)),
          names_(absl::StrSplit("system process event clock int location edge sync if then else end while do local "
                                "nop Medium out_of_range",
                                ' ')),
          cells_(population_.cellCount()), edges_(population_.size()), notes_(notesOnBroadcasts(model, true))
    {}

    Conversion write()
    {
        const std::string variables = declarations();
        for (ProcessId process = 0; process < population_.size(); ++process)
            processes_.push_back(claim(population_.nameOf(process)));
        for (LocationId id = 0; id < model_.locations.size(); ++id)
            locations_.push_back(claim(model_.fullName(id)));
        for (ProcessId process = 0; process < population_.size(); ++process)
            listOffers(process);
        for (const Offer& offer : offers_)
            writeStepsOf(offer);
        std::string body;
        for (ProcessId process = 0; process < population_.size(); ++process)
            body += processText(process);
        for (const auto& [edge, why] : obstacles_)
            notes_.push_back(edgeLeftOut(model_, edge, why));
        if (urgent_)
            notes_.push_back(Message::tr("TChecker has no urgent channels, so time may pass while one can fire."));
        if (featuresOf(model_).has(Feature::Diagonals))
            notes_.push_back(Message::tr("TChecker reads differences of clocks, but its searches refuse them."));
        std::string text = asComments(notes_, "#") + "system:network\n";
        for (std::size_t event = 0; event <= events_; ++event)
            text += "event:e" + std::to_string(event) + "\n";
        text += variables;
        text += "\nprocess:Medium\nlocation:Medium:on{initial: : invariant: " + std::string(TcheckerCode::fault) +
                " == 0}\n" + medium_;
        return {text + body + "\n" + syncs_, std::move(notes_)};
    }

private:
    using Conjunction = std::vector<std::string>;

    /// A move with one way to select, on one channel.
    struct Offer {
        ProcessId process = 0;
        EdgeId edge = 0;
        std::uint32_t selection = 0;
        Address channel = 0;
        Conjunction when = {}; ///< it is that channel
    };

    struct Written {
        Conjunction guard;
        std::string update;
    };

    std::string claim(std::string name)
    {
        std::erase_if(name, [](char c) { return c == ']' || c == ')'; });
        return names_.claim(toAsciiName(toName(name)));
    }

    std::string declarations()
    {
        const auto integer = [](Range range, std::int64_t initial, const std::string& name) {
            return "int:1:" + std::to_string(range.low) + ":" + std::to_string(range.high) + ":" +
                   std::to_string(initial) + ":" + name + "\n";
        };
        const Range numbers{0, static_cast<Datum>(population_.size())};
        const std::vector<LocationId> start = population_.start();
        std::string text = integer({0, 1}, 0, TcheckerCode::fault);
        for (const LocationId location : counted_)
            text += integer(numbers, std::ranges::count(start, location), claim(TcheckerCode::counter(location)));
        for (Address address = 0; address < population_.cellCount(); ++address) {
            const Storage::Cell& cell = population_.cellAt(address);
            if (cell.isData())
                text += integer(cell.kind == Type::Kind::Process ? numbers
                                                                 : cell.range.hull({cell.initial, cell.initial}),
                                cell.initial, cells_[address] = claim(population_.nameOfCell(address)));
            else if (cell.kind == Type::Kind::Clock)
                text += "clock:1:" + (cells_[address] = claim(population_.nameOfCell(address))) + "\n";
        }
        return text;
    }

    TcheckerCode codeOf(const Offer& offer) const
    {
        TcheckerCode code(population_, cells_, offer.process, model_.edges[offer.edge].source);
        code.choose(population_.codeOf(offer.process).edge(offer.edge), offer.selection);
        return code;
    }

    void listOffers(ProcessId process)
    {
        const Instantiation& code = population_.codeOf(process);
        for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id) {
            const Edge::Role role = model_.edges[id].role;
            urgent_ = urgent_ || code.edge(id).urgent;
            for (Offer offer{process, id}; offer.selection < code.edge(id).selections(); ++offer.selection) {
                try {
                    if (role == Edge::Role::Alone || role == Edge::Role::Member)
                        offers_.push_back(offer);
                    else
                        for (auto& [when, channel] : codeOf(offer).placesOf(code.edge(id).channel))
                            offers_.push_back({process, id, offer.selection, channel, std::move(when)});
                } catch (const Inexpressible& obstacle) {
                    obstacles_.emplace(id, obstacle.message());
                }
                requireRoom(offers_.size());
            }
        }
    }

    static void requireRoom(std::size_t steps)
    {
        if (steps > mostJointSteps)
            throw Error(Message::tr("The network would have more than %1 steps. Choose fewer processes.")
                            .arg(mostJointSteps));
    }

    /// Nothing if it can never be taken, or not be written.
    std::optional<Written> written(const Offer& offer, std::optional<ProcessId> peer)
    {
        const Edge& edge = model_.edges[offer.edge];
        const EdgeCode& own = population_.codeOf(offer.process).edge(offer.edge);
        TcheckerCode code = codeOf(offer);
        if (peer)
            code.setPeer(*peer);
        try {
            std::optional<Conjunction> guard = code.conjunctsOf(own.guard);
            if (!guard)
                return std::nullopt;
            guard->insert(guard->end(), offer.when.begin(), offer.when.end());
            std::vector<std::string> updates{code.statement(own.update)};
            for (const auto& [location, change] : {std::pair(edge.source, " - 1"), {edge.target, " + 1"}})
                if (counted_.contains(location) && edge.source != edge.target)
                    updates.push_back(TcheckerCode::counter(location) + " = " + TcheckerCode::counter(location) +
                                      change);
            std::erase(updates, "");
            return Written{*guard, absl::StrJoin(updates, "; ")};
        } catch (const Inexpressible& obstacle) {
            obstacles_.emplace(offer.edge, obstacle.message());
            return std::nullopt;
        }
    }

    static std::string edgeText(const std::string& ends, std::size_t event, const Written& move)
    {
        const std::string guard = move.guard.empty() ? "" : "provided: " + absl::StrJoin(move.guard, " && ");
        const std::string update = move.update.empty() ? "" : "do: " + move.update;
        return "edge:" + ends + ":e" + std::to_string(event) + "{" + guard +
               (guard.empty() || update.empty() ? "" : " : ") + update + "}\n";
    }

    void addEdge(ProcessId process, LocationId source, LocationId target, std::size_t event, const Written& move)
    {
        edges_[process] +=
            edgeText(processes_[process] + ":" + locations_[source] + ":" + locations_[target], event, move);
        requireRoom(++edgeCount_ / 10);
    }

    /// Their updates run first, in this order. Returns false if one of them cannot move.
    bool beginStep(const std::vector<const Offer*>& leaders, bool knowEachOther)
    {
        std::vector<Written> moves;
        for (const Offer* leader : leaders) {
            const auto peer = knowEachOther || !moves.empty()
                                  ? std::optional(leaders[moves.empty() ? 1 : 0]->process)
                                  : std::nullopt;
            const std::optional<Written> move = written(*leader, peer);
            if (!move)
                return false;
            moves.push_back(*move);
        }
        requireRoom(++events_);
        syncs_ += "sync:Medium@e" + std::to_string(events_);
        std::vector<std::string> updates;
        for (std::size_t i = 0; i < leaders.size(); ++i) {
            const Edge& edge = model_.edges[leaders[i]->edge];
            addEdge(leaders[i]->process, edge.source, edge.target, events_, {moves[i].guard, {}});
            join(leaders[i]->process);
            updates.push_back(moves[i].update);
        }
        std::erase(updates, "");
        medium_ += edgeText("Medium:on:on", events_, {{}, absl::StrJoin(updates, "; ")});
        return true;
    }

    void join(ProcessId process) { syncs_ += ":" + processes_[process] + "@e" + std::to_string(events_); }

    bool hears(const Offer& receiver, const Offer& sender) const
    {
        return model_.edges[receiver.edge].role == Edge::Role::Receive && receiver.channel == sender.channel &&
               receiver.process != sender.process;
    }

    /// Of one conjunct, which may bound a clock.
    static Conjunction alternativesTo(const std::string& conjunct, bool ofClock)
    {
        if (!ofClock)
            return {"(if " + conjunct + " then 1 else 0) == 0"};
        const std::size_t at = conjunct.find_first_of("<=>");
        const std::size_t length = conjunct[at + 1] == '=' ? 2 : 1;
        const auto with = [&](const char* sign) { return std::string(conjunct).replace(at, length, sign); };
        if (conjunct[at] == '=')
            return {with("<"), with(">")};
        return {conjunct[at] == '<' ? with(length == 2 ? ">" : ">=") : with(length == 2 ? "<" : "<=")};
    }

    /// Keeps of `ways` only the parts in which `guard` fails.
    void exclude(std::vector<Conjunction>& ways, const Conjunction& guard) const
    {
        std::vector<Conjunction> kept;
        for (const std::string& conjunct : guard) {
            const auto cell = std::ranges::find(cells_, conjunct.substr(0, conjunct.find_first_of(" <=>!")));
            const bool ofClock =
                cell != cells_.end() &&
                population_.cellAt(static_cast<Address>(cell - cells_.begin())).kind == Type::Kind::Clock;
            for (const std::string& alternative : alternativesTo(conjunct, ofClock))
                for (const Conjunction& way : ways)
                    kept.emplace_back(way).push_back(alternative);
        }
        if (kept.size() > mostWaysToStay)
            throw Error(
                Message::tr("The guards of a broadcast's receivers are too many to write what fails them all."));
        ways = std::move(kept);
    }

    /// Everyone who could ever hear it takes part, with a loop if it does not.
    void writeReceivers(const Offer& sender)
    {
        std::map<ProcessId, std::map<LocationId, std::vector<Conjunction>>> staying;
        for (const Offer& offer : offers_) {
            const std::optional<Written> move =
                hears(offer, sender) ? written(offer, sender.process) : std::nullopt;
            if (!move)
                continue;
            const Edge& edge = model_.edges[offer.edge];
            addEdge(offer.process, edge.source, edge.target, events_, *move);
            std::vector<Conjunction>& ways = staying[offer.process].try_emplace(edge.source, 1).first->second;
            if (edge.channel == ChannelKind::Broadcast)
                exclude(ways, move->guard);
        }
        for (auto& [process, byLocation] : staying) {
            const Instantiation& code = population_.codeOf(process);
            for (LocationId at = code.firstLocation; at < code.firstLocation + code.invariants.size(); ++at)
                for (const Conjunction& way : byLocation.try_emplace(at, 1).first->second)
                    addEdge(process, at, at, events_, {way, {}});
            join(process);
        }
    }

    /// Each way to fill the edges of a rule that come after those `chosen`.
    void writeRule(std::vector<const Offer*>& chosen)
    {
        const Edge& last = model_.edges[chosen.back()->edge];
        const auto next =
            std::find_if(model_.edges.begin() + chosen.back()->edge + 1, model_.edges.end(),
                         [&](const Edge& edge) { return edge.role == last.role && edge.group == last.group; });
        if (next == model_.edges.end()) {
            syncs_ += beginStep(chosen, false) ? "\n" : "";
            return;
        }
        for (const Offer& offer : offers_) {
            if (offer.edge != next - model_.edges.begin() ||
                std::ranges::count(chosen, offer.process, &Offer::process) > 0)
                continue;
            chosen.push_back(&offer);
            writeRule(chosen);
            chosen.pop_back();
        }
    }

    void writeStepsOf(const Offer& offer)
    {
        const Edge& edge = model_.edges[offer.edge];
        const auto isFellow = [&](const Edge& other) {
            return other.role == edge.role && other.group == edge.group;
        };
        if (edge.role == Edge::Role::Alone) {
            if (const std::optional<Written> move = written(offer, {}))
                addEdge(offer.process, edge.source, edge.target, 0, *move);
        } else if (edge.role == Edge::Role::Member && &*std::ranges::find_if(model_.edges, isFellow) == &edge) {
            std::vector chosen{&offer};
            writeRule(chosen);
        } else if (edge.role == Edge::Role::Send && edge.channel == ChannelKind::Handshake) {
            for (const Offer& other : offers_)
                syncs_ += hears(other, offer) && beginStep({&offer, &other}, true) ? "\n" : "";
        } else if (edge.role == Edge::Role::Send && beginStep({&offer}, false)) {
            writeReceivers(offer);
            syncs_ += "\n";
        }
    }

    std::string processText(ProcessId process)
    {
        const Instantiation& code = population_.codeOf(process);
        std::string text = "\nprocess:" + processes_[process] + "\n";
        for (LocationId at = code.firstLocation; at < code.firstLocation + code.invariants.size(); ++at) {
            Conjunction invariant;
            try {
                invariant = TcheckerCode(population_, cells_, process, at)
                                .conjunctsOf(code.invariant(at))
                                .value_or(Conjunction{"0 == 1"});
            } catch (const Inexpressible& obstacle) {
                if (lostInvariants_.insert(at).second)
                    notes_.push_back(Message::tr("The invariant of %1 is left out, since %2.")
                                         .arg(model_.fullName(at))
                                         .arg(obstacle.message()));
            }
            const Location::Urgency urgency = model_.locations[at].urgency;
            text += "location:" + processes_[process] + ":" + locations_[at] + "{" +
                    (at == code.start ? "initial: : " : "") +
                    (urgency == Location::Urgency::None     ? ""
                     : urgency == Location::Urgency::Urgent ? "urgent: : "
                                                            : "committed: : ") +
                    (invariant.empty() ? "" : "invariant: " + absl::StrJoin(invariant, " && ") + " : ") +
                    "labels: " + locations_[at] + "," + processes_[process] + "." +
                    toAsciiName(model_.locations[at].name) + "}\n";
        }
        return text + edges_[process];
    }

    const Model& model_;
    Population population_;
    std::set<LocationId> counted_;
    Names names_;
    std::vector<std::string> cells_;
    std::vector<std::string> processes_;
    std::vector<std::string> locations_;
    std::vector<Offer> offers_;
    std::vector<std::string> edges_; ///< by process
    std::string medium_;
    std::string syncs_;
    std::size_t events_ = 0; ///< but for the first, which is of the edges that go alone
    std::size_t edgeCount_ = 0;
    bool urgent_ = false;
    std::vector<Message> notes_;
    std::map<EdgeId, Message> obstacles_;
    std::set<LocationId> lostInvariants_;
};

} // namespace

Conversion generalToTChecker(const Model& model, const Sizes& sizes)
{
    return GeneralTcheckerWriter(model, sizes).write();
}

} // namespace slotwise
