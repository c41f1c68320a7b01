// Backward reachability over upward-closed sets of configurations, as in monotonic abstraction (Abdulla, Delzanno
// and Rezine, 2007). Each predecessor of a stored cube is stored or lies in a stored one. So if the queue runs
// empty and no cube holds the start, no network of any size reaches the target. A cube is dropped only if an
// invariant rules all of it out, and is changed only by making it larger.
#include "engine/search/backward/cube_search.h"

#include "engine/base/thresholds.h"
#include "engine/search/backward/cube_proof.h"
#include "engine/search/backward/cube_store.h"
#include "engine/search/backward/predecessors.h"
#include "engine/search/backward/tallies.h"

#include <numeric>
#include <queue>

namespace slotwise {

struct CubeSearch::Setting {
    Setting(const Model& model, const Formula& target, Sizes least, Budget& budget)
        : book(model, target, budget), tallies(book, budget), least(std::move(least)), budget(budget)
    {}

    Rulebook book;
    Tallies tallies;
    Sizes least;
    Budget& budget;
    CubePrecision precision;
    std::vector<PlaceInvariant> placeInvariants;
};

/// The search with one precision.
class CubeSearch::Round {
public:
    explicit Round(const Setting& setting)
        : setting_(setting), book_(setting.book), store_(book_, setting.budget),
          predecessors_(book_, setting.precision, setting.budget)
    {
        for (Draft& draft : Settling(book_, setting.precision, setting.budget).ofTarget())
            add({}, std::move(draft));
    }

    /// Raises `leastProcesses` as it goes.
    std::optional<Path> next(std::size_t& leastProcesses)
    {
        while (!queue_.empty()) {
            const Entry entry = queue_.top();
            queue_.pop();
            const Cube* stored = store_.find(entry.id);
            if (!stored)
                continue;
            if (isWhole_)
                leastProcesses = std::max(leastProcesses, entry.processes);
            const Cube cube = *stored; // a predecessor may drop it
            if (!entry.isUnderWay) {
                isWhole_ = false;
                return pathFrom(entry.id, cube);
            }
            predecessors_.forEach(
                cube, [&](EdgeId lead, Draft draft) { add({.next = entry.id, .lead = lead}, std::move(draft)); });
        }
        return std::nullopt;
    }

    /// Whether no cube has been left unexplored, be it for its size or because it holds the start.
    bool isWhole() const { return isWhole_; }
    const CubeStore& store() const { return store_; }
    /// Those of the last path, from the start on, where the search first saw them.
    const std::vector<Cube::Member>& newcomers() const { return newcomers_; }

private:
    /// How a cube leads to the target.
    struct Link {
        std::optional<CubeId> next = {};
        EdgeId lead = 0;
        std::vector<Cube::Member> newcomers = {};
        std::vector<InstantiationId> spares = {}; ///< the sorts of the members that were let go
    };

    struct Entry {
        std::size_t processes = 0;
        bool isUnderWay = false; ///< it does not hold the start
        Seat members = 0;
        CubeId id = 0;

        auto operator<=>(const Entry&) const = default;
    };

    Sizes sizesOf(const Cube& cube, const std::vector<InstantiationId>& spares = {}) const
    {
        Sizes sizes(setting_.least.size());
        for (const Cube::Member& member : cube.members)
            ++sizes[member.sort];
        for (const InstantiationId sort : spares)
            ++sizes[sort];
        std::ranges::transform(sizes, setting_.least, sizes.begin(), [](auto a, auto b) { return std::max(a, b); });
        return sizes;
    }

    /// One more process that never moves can always stand in for a member that is where it starts, if nothing else
    /// is asked of it and it is in nobody's way. So its past need not be searched.
    void dismissSpares(Draft& draft, Link& link) const
    {
        for (Seat seat = draft.size(); seat-- > 0;) {
            const Cube::Member member = draft.members[seat];
            const Instantiation& code = book_.map().codeOf(member.sort);
            if (!code.count && member.location == code.start &&
                !book_.sort(member.sort).places.at(code.start).isRestless &&
                !setting_.precision.present.contains(member.sort) && draft.needsNothingOf(seat, true, book_)) {
                draft.dismiss(seat, book_);
                draft.normalise(book_);
                link.spares.push_back(member.sort);
            }
        }
    }

    void add(Link link, Draft draft)
    {
        const auto isPassed = [&](const PlaceInvariant& invariant) {
            std::int64_t sum = 0;
            for (const Cube::Member& member : draft.members)
                sum += invariant.weights.contains(member.location) ? invariant.weights.at(member.location) : 0;
            return sum > invariant.most;
        };
        if (std::ranges::any_of(setting_.placeInvariants, isPassed) || !setting_.tallies.allow(draft))
            return;
        dismissSpares(draft, link);
        link.newcomers = std::move(draft.newcomers);
        const Sizes sizes = sizesOf(draft);
        Entry entry{.processes = std::accumulate(sizes.begin(), sizes.end(), std::size_t{0}),
                    .isUnderWay = !draft.holdsTheStart(book_.map()),
                    .members = draft.size()};
        const bool isTooLarge =
            draft.size() > threshold::mostMembers || draft.zone.size() > threshold::mostClocksInAZone;
        const std::optional<CubeId> id = store_.add(std::move(draft));
        if (!id)
            return;
        links_.push_back(std::move(link));
        ++setting_.budget.progress().states;
        entry.id = *id;
        if (isTooLarge && entry.isUnderWay)
            isWhole_ = false;
        else
            queue_.push(entry);
    }

    Path pathFrom(CubeId id, const Cube& start)
    {
        Path path;
        std::vector<InstantiationId> spares;
        newcomers_.clear();
        for (const Link* link = &links_[id];; link = &links_[*link->next]) {
            spares.insert(spares.end(), link->spares.begin(), link->spares.end());
            newcomers_.insert(newcomers_.end(), link->newcomers.begin(), link->newcomers.end());
            if (!link->next)
                break;
            path.leads.push_back(link->lead);
        }
        path.sizes = sizesOf(start, spares);
        return path;
    }

    const Setting& setting_;
    const Rulebook& book_;
    CubeStore store_;
    Predecessors predecessors_;
    std::vector<Link> links_; ///< by cube
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
    std::vector<Cube::Member> newcomers_;
    bool isWhole_ = true;
};

CubeSearch::CubeSearch(const Model& model, const Formula& target, Sizes least, Budget& budget,
                       std::vector<PlaceInvariant> placeInvariants)
    : setting_(std::make_unique<Setting>(model, target, std::move(least), budget))
{
    setting_->placeInvariants = std::move(placeInvariants);
    round_ = std::make_unique<Round>(*setting_);
}

CubeSearch::~CubeSearch() = default;

std::optional<CubeSearch::Path> CubeSearch::next()
{
    return round_->next(leastProcesses_);
}

bool CubeSearch::provesUnreachable() const
{
    return round_->isWhole();
}

proof::CubeProof CubeSearch::proof(const proof::GhostModel& ghostModel) const
{
    return proofOf(ghostModel, setting_->book, setting_->tallies, setting_->precision, round_->store(),
                   setting_->budget);
}

bool CubeSearch::refine()
{
    const Rulebook& book = setting_->book;
    CubePrecision& precision = setting_->precision;
    const auto isFew = [&](InstantiationId sort) {
        return book.map().codeOf(sort).count.value_or(maxProcesses) <= threshold::mostKeptOfOneSort;
    };
    const auto keep = [&](InstantiationId sort, LocationId location) {
        if (!book.sort(sort).places.at(location).isRestless)
            return false;
        const bool isStart = location == book.map().codeOf(sort).start;
        return ((isFew(sort) || (isStart && !book.map().codeOf(sort).count)) &&
                precision.present.insert(sort).second) ||
               (!isFew(sort) && !book.sort(sort).places.at(location).entering.empty() &&
                precision.entered.insert(location).second);
    };
    // First those that every network has, then one that the path has left standing.
    bool isFiner = false;
    for (InstantiationId sort = 0; sort < book.map().sortCount(); ++sort)
        if (!precision.present.contains(sort) && (isFew(sort) || !book.map().codeOf(sort).count))
            isFiner = keep(sort, book.map().codeOf(sort).start) || isFiner;
    for (const Cube::Member& newcomer : round_->newcomers())
        isFiner = (isFew(newcomer.sort) && keep(newcomer.sort, newcomer.location)) || isFiner;
    for (const Cube::Member& newcomer : round_->newcomers())
        isFiner = isFiner || keep(newcomer.sort, newcomer.location);
    // A process that the path never mentions may have had to hear a broadcast.
    for (InstantiationId sort = 0; sort < book.map().sortCount(); ++sort)
        for (const auto& [location, place] : book.sort(sort).places)
            isFiner = isFiner || (isFew(sort) && keep(sort, location));
    if (isFiner)
        round_ = std::make_unique<Round>(*setting_);
    return isFiner;
}

} // namespace slotwise
