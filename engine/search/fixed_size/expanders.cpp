// Lists the successors of a batch of states on two threads, each with a graph of its own. They only list: the
// search stores the successors afterwards, in the order of the batch, so its course does not depend on the threads.
// A state that throws, or takes too long, is left to the search's own graph.

#include "engine/search/fixed_size/expanders.h"

#include "engine/base/thresholds.h"

#include <system_error>
#include <utility>

namespace slotwise {
namespace {

/// Claimed at once, so that the cores seldom meet at the counter.
constexpr std::ptrdiff_t statesPerClaim = 8;

} // namespace

void Expansion::assign(std::uint32_t id, PackedState state, NarrowZone zone)
{
    node = id;
    discrete.assign(state.begin(), state.end());
    bounds.resize(std::max(bounds.size(), zone.bytes() + NarrowZone::slack));
    std::copy_n(zone.bounds, zone.bytes(), bounds.data());
    zones.assign(1, {0, zone.size, zone.width});
}

class Expanders::Worker {
public:
    explicit Worker(const ZoneGraph& graph)
        : budget_(Budget().metered([this](std::uint64_t) {
              if (start_ && budget_.spent() - *start_ > threshold::workForOneState)
                  throw Interrupted(Message());
          })),
          original_(graph), graph_(graph.twin(remarks_, budget_))
    {}

    bool isReady() const { return graph_ != nullptr; }

    void expand(Expansion& state, std::uint64_t batch, const Remarks& known)
    {
        if (std::exchange(batch_, batch) != batch)
            remarks_ = known;
        state_ = &state;
        state.failed = false;
        state.work = 0;
        try {
            start_.reset();
            if (!graph_)
                graph_ = original_.twin(remarks_, budget_);
            start_ = budget_.spent();
            state.zone(0).load(zone_);
            graph_->forEachSuccessor(state.discrete, zone_, visit_);
            state.work = budget_.spent() - *start_;
        } catch (const std::exception&) {
            state.failed = true;
            graph_.reset(); // it was left in the middle of a step, and would get the next state's wrong
        }
        state.remarks.reset();
        if (remarks_.faults.size() != known.faults.size() || remarks_.stuck.has_value() != known.stuck.has_value())
            state.remarks = std::exchange(remarks_, known);
    }

private:
    std::optional<std::uint64_t> start_;
    Budget budget_;
    Remarks remarks_;
    const ZoneGraph& original_;
    std::unique_ptr<ZoneGraph> graph_;
    std::uint64_t batch_ = 0;
    Zone zone_;
    Expansion* state_ = nullptr;
    ZoneGraph::Visit visit_ = [this](const ZoneGraph::Arrival& next) {
        const std::size_t at = state_->zones.back().zoneAt + state_->zone(state_->zones.size() - 1).bytes();
        const NarrowZone zone = NarrowZone::of(next.zone, state_->zones[0].width, state_->bounds, at);
        state_->zones.push_back({at, zone.size, zone.width});
        state_->discrete.insert(state_->discrete.end(), next.discrete.begin(), next.discrete.end());
        return true;
    };
};

std::unique_ptr<Expanders> Expanders::of(const ZoneGraph& graph)
{
    std::unique_ptr<Expanders> both(new Expanders);
    for (std::unique_ptr<Worker>& worker : both->workers_)
        worker = std::make_unique<Worker>(graph);
    if (!both->workers_[0]->isReady())
        return nullptr;
    const auto help = [self = both.get()] {
        for (self->unclaimed_.wait(0); self->unclaimed_ >= 0; self->unclaimed_.wait(0))
            self->work(*self->workers_[1]);
    };
    try {
        if (std::thread::hardware_concurrency() > 1)
            both->thread_ = std::jthread(help);
    } catch (const std::system_error&) { // NOLINT(bugprone-empty-catch): this core then does it all
    }
    return both;
}

Expanders::~Expanders()
{
    unclaimed_ = -1;
    unclaimed_.notify_one();
}

void Expanders::begin(std::span<Expansion> batch, const Remarks& known)
{
    batch_ = batch;
    known_ = known;
    ++number_;
    unfinished_ = batch.size();
    unclaimed_ = std::ssize(batch);
    unclaimed_.notify_one();
}

void Expanders::work(Worker& worker)
{
    for (std::ptrdiff_t rest = unclaimed_; rest > 0; rest = unclaimed_) {
        const std::ptrdiff_t count = std::min(rest > 4 * statesPerClaim ? statesPerClaim : 2, rest);
        if (!unclaimed_.compare_exchange_weak(rest, rest - count))
            continue;
        for (Expansion& state :
             batch_.subspan(static_cast<std::size_t>(rest - count), static_cast<std::size_t>(count)))
            worker.expand(state, number_, known_);
        if (std::cmp_equal(unfinished_.fetch_sub(static_cast<std::size_t>(count)), count))
            unfinished_.notify_one();
    }
}

void Expanders::finish()
{
    work(*workers_[0]);
    for (std::size_t rest = unfinished_; rest > 0; rest = unfinished_)
        unfinished_.wait(rest);
}

} // namespace slotwise
