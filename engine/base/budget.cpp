#include "engine/base/budget.h"

#include "engine/base/thresholds.h"

#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <stdexcept>
#include <utility>
#include <variant>

namespace slotwise {
namespace {

using namespace std::chrono_literals;

/// Of a time limit. The rest is for freeing what the search has built, or for checking what it has found.
constexpr double shareOfTheSearch = 0.94;

std::size_t pageBytes()
{
    return static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

std::size_t machineBytes()
{
    const std::size_t physical = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * pageBytes();
    std::size_t container = 0;
    return std::ifstream("/sys/fs/cgroup/memory.max") >> container ? std::min(container, physical) : physical;
}

std::size_t memoryOf(const Limits& limits)
{
    return limits.memoryBytes ? *limits.memoryBytes : machineBytes() / 3;
}

Interrupted outOfMemory(std::size_t limit)
{
    return Interrupted(Message::tr("The memory limit of %1 MB was reached.").arg(limit >> 20));
}

/// Has the kernel refuse the process more than so many bytes of further data, for as long as it lives.
class DataCeiling {
public:
    explicit DataCeiling(std::size_t bytes)
    {
        std::array<std::size_t, 6> pages{};
        std::ifstream usage("/proc/self/statm");
        for (std::size_t& count : pages)
            usage >> count;
        getrlimit(RLIMIT_DATA, &before_);
        const rlimit lower{std::min<rlim_t>(pages[5] * pageBytes() + bytes, before_.rlim_cur), before_.rlim_max};
        if (usage)
            setrlimit(RLIMIT_DATA, &lower);
    }
    ~DataCeiling() { setrlimit(RLIMIT_DATA, &before_); }
    DataCeiling(const DataCeiling&) = delete;
    DataCeiling& operator=(const DataCeiling&) = delete;

private:
    rlimit before_{};
};

} // namespace

// Asking the kernel counts every table and big number, with no bookkeeping in the inner loops.
std::size_t residentBytes()
{
    std::size_t mapped = 0;
    std::size_t resident = 0;
    std::ifstream("/proc/self/statm") >> mapped >> resident;
    return resident * pageBytes();
}

Budget::Budget(const Limits& limits, std::stop_token stop, Reporter report)
    : timeLimit_(limits.time ? std::optional(*limits.time * shareOfTheSearch) : std::nullopt),
      memoryLimit_(memoryOf(limits)),
      residentAtStart_(limits.residentAtStart ? *limits.residentAtStart : residentBytes()), stop_(std::move(stop)),
      report_(std::move(report)), pollInterval_(threshold::workBetweenPolls)
{}

Budget Budget::renewed() const
{
    Budget fresh = *this;
    fresh.start_ = Clock::now();
    fresh.progress_ = {};
    return fresh;
}

Budget Budget::withGrace() const
{
    Budget longer = *this;
    if (timeLimit_)
        *longer.timeLimit_ *= 1.05;
    return longer;
}

Budget Budget::within(std::chrono::duration<double> time) const
{
    Budget brief = *this;
    time += Clock::now() - start_;
    brief.timeLimit_ = std::min(timeLimit_.value_or(time), time);
    return brief;
}

Budget Budget::withinStates(std::uint64_t states) const
{
    Budget small = *this;
    small.stateLimit_ = progress_.states + states;
    return small;
}

Budget Budget::withinWork(std::uint64_t work) const
{
    Budget small = *this;
    small.workLimit_ = spentInAll_ + work;
    return small;
}

Budget Budget::metered(std::function<void(std::uint64_t)> meter) const
{
    Budget watched = *this;
    watched.meter_ = [outer = meter_, inner = std::move(meter)](std::uint64_t work) {
        if (outer)
            outer(work);
        inner(work);
    };
    return watched;
}

void Budget::expect(std::size_t bytes) const
{
    const std::size_t grown = std::max(residentBytes(), residentAtStart_) - residentAtStart_;
    if (grown > memoryLimit_ || bytes > memoryLimit_ - grown)
        throw outOfMemory(memoryLimit_);
}

void Budget::poll()
{
    const std::uint64_t work = std::exchange(spent_, 0);
    spentInAll_ += work;
    if (cancelled())
        throw Interrupted(Message::tr("Cancelled."));
    if (overdue())
        throw Interrupted(Message::tr("The time limit was reached."));
    if ((stateLimit_ && progress_.states > *stateLimit_) || (workLimit_ && spentInAll_ > *workLimit_))
        throw Interrupted(Message::tr("The search grew too large."));
    const auto now = Clock::now();
    if (now - lastMeasured_ > 2ms) {
        lastMeasured_ = now;
        expect(0);
    }
    if (report_ && now - lastReported_ > 100ms) {
        lastReported_ = now;
        report_(progress_);
    }
    if (meter_)
        meter_(work);
}

void runWithinMemory(const Limits& limits, const std::function<void()>& work)
{
    try {
        const DataCeiling ceiling(memoryOf(limits));
        work();
    } catch (const std::bad_alloc&) {
        throw outOfMemory(memoryOf(limits));
    }
    malloc_trim(0);
}

void tryWithin(std::uint64_t work, Budget& budget, const std::function<void(Budget&)>& search)
{
    std::uint64_t spent = 0;
    Budget limited = budget.metered([&](std::uint64_t more) {
        spent += more;
        if (spent > work)
            throw Interrupted(Message::tr("The search grew too large."));
    });
    const std::optional<Message> limit = interruptionOf([&] { search(limited); });
    budget.progress() = limited.progress();
    if (limit && spent <= work)
        throw Interrupted(*limit);
}

std::optional<Message> interruptionOf(const std::function<void()>& work)
{
    try {
        work();
        return std::nullopt;
    } catch (const Interrupted& interrupted) {
        malloc_trim(0); // or what it freed would count against the next piece of work
        return interrupted.message();
    } catch (const std::bad_alloc&) {
        return Message::tr("The machine ran out of memory.");
    }
}

std::optional<Message> faultIn(const std::function<void()>& work)
{
    try {
        work();
        return std::nullopt;
    } catch (const InternalFault& fault) {
        return fault.message();
    } catch (const Error& error) {
        return InternalFault(error.message()).message();
    } catch (const std::exception& error) {
        return InternalFault(Message::verbatim(error.what())).message();
    } catch (...) {
        return InternalFault(Message()).message();
    }
}

std::optional<Message> failureOf(const std::function<void()>& work)
{
    std::optional<Message> failure;
    const std::optional<Message> fault = faultIn([&] {
        try {
            failure = interruptionOf(work);
        } catch (const Error& error) {
            failure = error.message();
        }
    });
    return fault ? fault : failure;
}

} // namespace slotwise
