// Backward reachability over cubes (cube.h), for networks of every size, after Abdulla and Jonsson (2003). Start
// here to read this folder:
//
//     store the cubes of the target                               target_cubes.cpp
//     while a stored cube has not been expanded:
//         if it holds an initial configuration, report its path
//         for each cube of its pre-image:                         pre_image.cpp
//             drop it if an invariant rules it out                forward_invariant.cpp, linear_invariants.cpp
//             drop it if a stored cube covers it, else store it   cube_store.cpp
//
// The pre-image over-approximates: what needs *all* processes to agree, such as an invariant, is asked of a cube's
// members alone, which is known as monotonic abstraction. A cube is changed only by making it larger. So if the
// loop ends without a path, the stored cubes hold every reachable configuration that leads to the target, but no
// initial one, and no network reaches the target. A path may be spurious; precision.cpp then refines the
// abstraction. The problem is undecidable, so the loop may also run until its budget ends.
#include "engine/search/backward/cube_search.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/search/backward/cube_proof.h"
#include "engine/search/backward/pre_image.h"
#include "engine/search/backward/target_cubes.h"

#include <numeric>
#include <queue>

namespace slotwise {
namespace {

/// No weight is negative, so outsiders cannot mend it.
bool membersExceed(const PlaceInvariant& invariant, const Cube& cube)
{
    std::int64_t sum = 0;
    for (const Cube::Member& member : cube.members)
        if (const auto weight = invariant.weights.find(member.location); weight != invariant.weights.end())
            sum += weight->second;
    return sum > invariant.most;
}

} // namespace

/// What all rounds share.
struct CubeSearch::Problem {
    Problem(const Model& model, const Formula& target, Sizes least, Budget& budget,
            std::vector<PlaceInvariant> placeInvariants)
        : transitions(model, target, budget), linearInvariants(transitions, budget),
          placeInvariants(std::move(placeInvariants)), least(std::move(least)), budget(budget)
    {}

    TransitionRelation transitions;
    LinearInvariants linearInvariants;
    std::vector<PlaceInvariant> placeInvariants;
    Sizes least;
    Budget& budget;
    CubePrecision precision;
};

/// The search with one precision.
class CubeSearch::Round {
public:
    explicit Round(const Problem& problem)
        : problem_(problem), transitions_(problem.transitions), store_(transitions_, problem.budget),
          preImage_(transitions_, problem.precision, problem.budget)
    {
        for (PartialCube& cube : targetCubes(transitions_, problem.precision, problem.budget))
            add({}, std::move(cube));
    }

    /// Raises `leastProcesses` as it goes.
    std::optional<Path> next(std::size_t& leastProcesses)
    {
        ASSERT(!isExpanding_); // an interrupted expansion has lost cubes
        while (!queue_.empty()) {
            const Entry entry = queue_.top();
            queue_.pop();
            const Cube* stored = store_.find(entry.id);
            if (!stored)
                continue;
            // The path of a smaller network would run through smaller cubes only, and all of those are expanded.
            if (isComplete_)
                leastProcesses = std::max(leastProcesses, entry.processes);
            const Cube cube = *stored; // a copy, since its pre-image may cover it
            if (!entry.missesInitial) {
                isComplete_ = false;
                return pathFrom(entry.id, cube);
            }
            isExpanding_ = true;
            preImage_.forEach(cube, [&](EdgeId lead, PartialCube earlier) {
                add({.next = entry.id, .lead = lead}, std::move(earlier));
            });
            isExpanding_ = false;
        }
        return std::nullopt;
    }

    bool hasEnded() const { return queue_.empty() && !isExpanding_; }
    /// Whether no cube has been passed over, be it for its size or because it holds an initial configuration.
    bool isComplete() const { return isComplete_; }
    const CubeStore& store() const { return store_; }
    /// The members that the last path has gained, from its start on.
    const std::vector<Cube::Member>& newcomers() const { return newcomers_; }

private:
    /// How a cube leads to the target.
    struct Link {
        std::optional<CubeId> next = {}; ///< none for a cube of the target
        EdgeId lead = 0;
        std::vector<Cube::Member> newcomers = {};
        std::vector<InstantiationId> idle = {}; ///< the types of the members that were removed
    };

    /// The least goes first.
    struct Entry {
        std::size_t processes = 0; ///< of the smallest network that is asked about, and has the cube's members
        bool missesInitial = false;
        MemberId members = 0;
        CubeId id = 0;

        auto operator<=>(const Entry&) const = default;
    };

    /// Of the smallest network that is asked about, and has the members and the `idle` processes.
    Sizes sizesOf(const Cube& cube, const std::vector<InstantiationId>& idle = {}) const
    {
        Sizes sizes(problem_.least.size());
        for (const Cube::Member& member : cube.members)
            ++sizes[member.processType];
        for (const InstantiationId type : idle)
            ++sizes[type];
        for (std::size_t type = 0; type < sizes.size(); ++type)
            sizes[type] = std::max(sizes[type], problem_.least[type]);
        return sizes;
    }

    /// Whether one more process, which never moves and is in nobody's way, could stand in for the member.
    bool canBeIdle(const Cube& cube, MemberId member) const
    {
        const InstantiationId type = cube.members[member].processType;
        const Instantiation& code = transitions_.map().codeOf(type);
        const bool canAddOneMore = !code.count && !problem_.precision.present.contains(type);
        return canAddOneMore && cube.members[member].location == code.start &&
               !cube.placeOf(member, transitions_).canBlock && cube.aFreshProcessWouldDo(member, transitions_);
    }

    /// The past of such a member need not be searched. Without it the cube is larger, so this is always sound.
    void removeIdleMembers(Cube& cube, Link& link) const
    {
        for (MemberId member = cube.size(); member-- > 0;) {
            if (!canBeIdle(cube, member))
                continue;
            link.idle.push_back(cube.members[member].processType);
            cube.removeMember(member, transitions_);
            cube.normalise(transitions_);
        }
    }

    bool breaksAnInvariant(const Cube& cube) const
    {
        const auto isExceeded = [&](const PlaceInvariant& invariant) { return membersExceed(invariant, cube); };
        return std::ranges::any_of(problem_.placeInvariants, isExceeded) || !problem_.linearInvariants.allow(cube);
    }

    void add(Link link, PartialCube cube)
    {
        if (breaksAnInvariant(cube))
            return;
        removeIdleMembers(cube, link);
        link.newcomers = std::move(cube.newcomers);
        const Sizes sizes = sizesOf(cube);
        Entry entry{.processes = std::accumulate(sizes.begin(), sizes.end(), std::size_t{0}),
                    .missesInitial = !cube.containsInitial(transitions_.map()),
                    .members = cube.size()};
        const bool isTooLarge =
            cube.size() > threshold::mostMembers || cube.zone.size() > threshold::mostClocksInAZone;

        const std::optional<CubeId> id = store_.add(std::move(cube));
        if (!id)
            return;
        ASSERT(*id == links_.size());
        links_.push_back(std::move(link));
        ++problem_.budget.progress().states;
        entry.id = *id;
        if (isTooLarge && entry.missesInitial)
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
    bool isExpanding_ = false;
};

CubeSearch::CubeSearch(const Model& model, const Formula& target, Sizes least, Budget& budget,
                       std::vector<PlaceInvariant> placeInvariants)
    : problem_(std::make_unique<Problem>(model, target, std::move(least), budget, std::move(placeInvariants)))
{
    ASSERT(problem_->least.size() == problem_->transitions.map().processTypeCount());
    round_ = std::make_unique<Round>(*problem_);
}

CubeSearch::~CubeSearch() = default;

std::optional<CubeSearch::Path> CubeSearch::next()
{
    return round_->next(leastProcesses_);
}

bool CubeSearch::refine()
{
    if (!refinePrecision(problem_->precision, round_->newcomers(), problem_->transitions))
        return false;
    round_ = std::make_unique<Round>(*problem_);
    return true;
}

bool CubeSearch::provesUnreachable() const
{
    ASSERT(round_->hasEnded());
    return round_->isComplete();
}

proof::CubeProof CubeSearch::proof(const proof::GhostModel& ghostModel) const
{
    ASSERT(provesUnreachable() && problem_->placeInvariants.empty());
    return proofOf(ghostModel, problem_->transitions, problem_->linearInvariants, problem_->precision,
                   round_->store(), problem_->budget);
}

} // namespace slotwise
