// Backward reachability over upward-closed sets of configurations, as in monotonic abstraction (Abdulla, Delzanno
// and Rezine, 2007). Each predecessor of a stored cube is stored or lies in a stored one. So if the queue runs
// empty and no cube holds the start, no network of any size reaches the target. A cube is dropped only if an
// invariant rules all of it out, and is changed only by making it larger.
#include "engine/search/backward/cube_search.h"

#include "engine/base/thresholds.h"
#include "engine/search/backward/cube_proof.h"
#include "engine/search/backward/cube_store.h"
#include "engine/search/backward/linear_invariants.h"
#include "engine/search/backward/pre_image.h"

#include <numeric>
#include <queue>

namespace slotwise {

struct CubeSearch::Problem {
    Problem(const Model& model, const Formula& target, Sizes least, Budget& budget)
        : transitions(model, target, budget), linearInvariants(transitions, budget), least(std::move(least)),
          budget(budget)
    {}

    TransitionRelation transitions;
    LinearInvariants linearInvariants;
    Sizes least;
    Budget& budget;
    CubePrecision precision;
    std::vector<PlaceInvariant> placeInvariants;
};

/// The search with one precision.
class CubeSearch::Round {
public:
    explicit Round(const Problem& problem)
        : problem_(problem), transitions_(problem.transitions), store_(transitions_, problem.budget),
          preImage_(transitions_, problem.precision, problem.budget)
    {
        for (PartialCube& partial : TimePredecessors(transitions_, problem.precision, problem.budget).ofTarget())
            add({}, std::move(partial));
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
            if (isComplete_)
                leastProcesses = std::max(leastProcesses, entry.processes);
            const Cube cube = *stored; // a predecessor may drop it
            if (!entry.isUnderWay) {
                isComplete_ = false;
                return pathFrom(entry.id, cube);
            }
            preImage_.forEach(cube, [&](EdgeId lead, PartialCube partial) {
                add({.next = entry.id, .lead = lead}, std::move(partial));
            });
        }
        return std::nullopt;
    }

    /// Whether no cube has been left unexplored, be it for its size or because it holds the start.
    bool isComplete() const { return isComplete_; }
    const CubeStore& store() const { return store_; }
    /// Those of the last path, from the start on, where the search first saw them.
    const std::vector<Cube::Member>& newcomers() const { return newcomers_; }

private:
    /// How a cube leads to the target.
    struct Link {
        std::optional<CubeId> next = {};
        EdgeId lead = 0;
        std::vector<Cube::Member> newcomers = {};
        std::vector<InstantiationId> idle = {}; ///< the sorts of the members that were let go
    };

    struct Entry {
        std::size_t processes = 0;
        bool isUnderWay = false; ///< it does not hold the start
        MemberId members = 0;
        CubeId id = 0;

        auto operator<=>(const Entry&) const = default;
    };

    Sizes sizesOf(const Cube& cube, const std::vector<InstantiationId>& idle = {}) const
    {
        Sizes sizes(problem_.least.size());
        for (const Cube::Member& member : cube.members)
            ++sizes[member.processType];
        for (const InstantiationId processType : idle)
            ++sizes[processType];
        std::ranges::transform(sizes, problem_.least, sizes.begin(), [](auto a, auto b) { return std::max(a, b); });
        return sizes;
    }

    /// One more process that never moves can always stand in for a member that is where it starts, if nothing else
    /// is asked of it and it is in nobody's way. So its past need not be searched.
    void removeIdleMembers(PartialCube& partial, Link& link) const
    {
        for (MemberId memberId = partial.size(); memberId-- > 0;) {
            const Cube::Member member = partial.members[memberId];
            const Instantiation& code = transitions_.map().codeOf(member.processType);
            if (!code.count && member.location == code.start &&
                !transitions_.processType(member.processType).places.at(code.start).canBlock &&
                !problem_.precision.present.contains(member.processType) &&
                partial.needsNothingOf(memberId, true, transitions_)) {
                partial.removeMember(memberId, transitions_);
                partial.normalise(transitions_);
                link.idle.push_back(member.processType);
            }
        }
    }

    void add(Link link, PartialCube partial)
    {
        const auto isPassed = [&](const PlaceInvariant& invariant) {
            std::int64_t sum = 0;
            for (const Cube::Member& member : partial.members)
                sum += invariant.weights.contains(member.location) ? invariant.weights.at(member.location) : 0;
            return sum > invariant.most;
        };
        if (std::ranges::any_of(problem_.placeInvariants, isPassed) || !problem_.linearInvariants.allow(partial))
            return;
        removeIdleMembers(partial, link);
        link.newcomers = std::move(partial.newcomers);
        const Sizes sizes = sizesOf(partial);
        Entry entry{.processes = std::accumulate(sizes.begin(), sizes.end(), std::size_t{0}),
                    .isUnderWay = !partial.containsInitial(transitions_.map()),
                    .members = partial.size()};
        const bool isTooLarge =
            partial.size() > threshold::mostMembers || partial.zone.size() > threshold::mostClocksInAZone;
        const std::optional<CubeId> id = store_.add(std::move(partial));
        if (!id)
            return;
        links_.push_back(std::move(link));
        ++problem_.budget.progress().states;
        entry.id = *id;
        if (isTooLarge && entry.isUnderWay)
            isComplete_ = false;
        else
            queue_.push(entry);
    }

    Path pathFrom(CubeId id, const Cube& start)
    {
        Path path;
        std::vector<InstantiationId> idle;
        newcomers_.clear();
        for (const Link* link = &links_[id];; link = &links_[*link->next]) {
            idle.insert(idle.end(), link->idle.begin(), link->idle.end());
            newcomers_.insert(newcomers_.end(), link->newcomers.begin(), link->newcomers.end());
            if (!link->next)
                break;
            path.leads.push_back(link->lead);
        }
        path.sizes = sizesOf(start, idle);
        return path;
    }

    const Problem& problem_;
    const TransitionRelation& transitions_;
    CubeStore store_;
    PreImage preImage_;
    std::vector<Link> links_; ///< by cube
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
    std::vector<Cube::Member> newcomers_;
    bool isComplete_ = true;
};

CubeSearch::CubeSearch(const Model& model, const Formula& target, Sizes least, Budget& budget,
                       std::vector<PlaceInvariant> placeInvariants)
    : problem_(std::make_unique<Problem>(model, target, std::move(least), budget))
{
    problem_->placeInvariants = std::move(placeInvariants);
    round_ = std::make_unique<Round>(*problem_);
}

CubeSearch::~CubeSearch() = default;

std::optional<CubeSearch::Path> CubeSearch::next()
{
    return round_->next(leastProcesses_);
}

bool CubeSearch::provesUnreachable() const
{
    return round_->isComplete();
}

proof::CubeProof CubeSearch::proof(const proof::GhostModel& ghostModel) const
{
    return proofOf(ghostModel, problem_->transitions, problem_->linearInvariants, problem_->precision,
                   round_->store(), problem_->budget);
}

bool CubeSearch::refine()
{
    const TransitionRelation& transitions = problem_->transitions;
    CubePrecision& precision = problem_->precision;
    const auto isFew = [&](InstantiationId processType) {
        return transitions.map().codeOf(processType).count.value_or(maxProcesses) <= threshold::mostKeptOfOneSort;
    };
    const auto keep = [&](InstantiationId processType, LocationId location) {
        if (!transitions.processType(processType).places.at(location).canBlock)
            return false;
        const bool isStart = location == transitions.map().codeOf(processType).start;
        return ((isFew(processType) || (isStart && !transitions.map().codeOf(processType).count)) &&
                precision.present.insert(processType).second) ||
               (!isFew(processType) && !transitions.processType(processType).places.at(location).entering.empty() &&
                precision.entered.insert(location).second);
    };
    // First those that every network has, then one that the path has left standing.
    bool isFiner = false;
    for (InstantiationId processType = 0; processType < transitions.map().processTypeCount(); ++processType)
        if (!precision.present.contains(processType) &&
            (isFew(processType) || !transitions.map().codeOf(processType).count))
            isFiner = keep(processType, transitions.map().codeOf(processType).start) || isFiner;
    for (const Cube::Member& newcomer : round_->newcomers())
        isFiner = (isFew(newcomer.processType) && keep(newcomer.processType, newcomer.location)) || isFiner;
    for (const Cube::Member& newcomer : round_->newcomers())
        isFiner = isFiner || keep(newcomer.processType, newcomer.location);
    // A process that the path never mentions may have had to hear a broadcast.
    for (InstantiationId processType = 0; processType < transitions.map().processTypeCount(); ++processType)
        for (const auto& [location, place] : transitions.processType(processType).places)
            isFiner = isFiner || (isFew(processType) && keep(processType, location));
    if (isFiner)
        round_ = std::make_unique<Round>(*problem_);
    return isFiner;
}

} // namespace slotwise
