#pragma once

#include "engine/base/message.h"

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>

namespace slotwise {

/// Of this process.
std::size_t residentBytes();

struct Limits {
    std::optional<std::chrono::duration<double>> time = std::nullopt;
    /// How far the process may grow. Unset: a third of the machine's memory, which leaves room for a table to
    /// double.
    std::optional<std::size_t> memoryBytes = std::nullopt;
    std::optional<std::size_t> residentAtStart = std::nullopt; ///< from where it grows; unset: from now
};

struct Progress {
    std::int64_t time = 0; ///< the global time that the search has reached
    std::uint64_t states = 0;
    std::int64_t notBefore = 0; ///< a slot; the search has ruled its target out before it
};

/// Thrown by a Budget that has run out or was cancelled.
class Interrupted : public Error {
public:
    using Error::Error;
};

/// What one computation may use. Every long loop calls spend(), which is how it is cancelled and reports progress.
class Budget {
public:
    using Reporter = std::function<void(const Progress&)>;

    explicit Budget(const Limits& limits = {}, std::stop_token stop = {}, Reporter report = {});

    /// One unit of `work` is about one state.
    void spend(std::size_t work = 1)
    {
        spent_ += work;
        if (spent_ >= pollInterval_)
            poll();
    }

    /// Throws if `bytes` more would pass the limit, before anyone tries to allocate them.
    void expect(std::size_t bytes) const;

    /// With the whole time again, for another piece of work; the memory stays shared.
    Budget renewed() const;
    /// With a twentieth more time, to finish what has been found.
    Budget withGrace() const;
    /// What is left of this one, but no more than `time`.
    Budget within(std::chrono::duration<double> time) const;
    Budget withinStates(std::uint64_t states) const;
    Budget withinWork(std::uint64_t work) const;
    /// `meter` is told of the work as it is spent, here and in each budget that is made from this one. It may
    /// throw.
    Budget metered(std::function<void(std::uint64_t work)> meter) const;
    std::uint64_t spent() const { return spentInAll_ + spent_; }
    bool hasTimeLimit() const { return timeLimit_.has_value(); }
    bool cancelled() const { return stop_.stop_requested(); }
    bool overdue() const { return timeLimit_ && Clock::now() - start_ > *timeLimit_; }

    Progress& progress() { return progress_; }

private:
    using Clock = std::chrono::steady_clock;

    void poll();

    std::optional<std::chrono::duration<double>> timeLimit_;
    std::optional<std::uint64_t> stateLimit_;
    std::optional<std::uint64_t> workLimit_;
    std::size_t memoryLimit_;
    std::size_t residentAtStart_;
    std::stop_token stop_;
    Reporter report_;
    Clock::time_point start_ = Clock::now();
    Clock::time_point lastMeasured_ = start_;
    Clock::time_point lastReported_ = start_;
    std::size_t spent_ = 0; ///< since the last poll
    std::size_t pollInterval_;
    std::uint64_t spentInAll_ = 0;
    std::function<void(std::uint64_t)> meter_;
    Progress progress_;
};

/// Runs `work`, which spends from no budget, and fails its allocations past the limit of memory. No other thread
/// may be at work. Throws Interrupted.
void runWithinMemory(const Limits& limits, const std::function<void()>& work);

/// Runs `search` within so much `work`, which also counts against any such limit around it. If that is too little,
/// it just ends.
void tryWithin(std::uint64_t work, Budget& budget, const std::function<void(Budget&)>& search);

/// Runs `work`, and returns the limit that stopped it, if one did.
std::optional<Message> interruptionOf(const std::function<void()>& work);

/// Runs `work`, and returns whatever it throws as an internal fault. So it must not be called from within Turns,
/// nor around what may refuse the user's input.
std::optional<Message> faultIn(const std::function<void()>& work);

/// Either of the two, or any other Error as it stands.
std::optional<Message> failureOf(const std::function<void()>& work);

} // namespace slotwise
