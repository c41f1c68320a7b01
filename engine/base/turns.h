#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace slotwise {

/// Computations that take turns on one core. Only one runs at a time, and each gives way only where it says so, so
/// what happens does not depend on the machine. The first runs on the caller's stack; each other gets a thread when
/// its first turn comes.
class Turns {
public:
    void add(std::function<void()> computation) { players_.push_back({.computation = std::move(computation)}); }
    /// Until all have ended, or one has called stopAll(). An exception from one stops all, and is thrown again
    /// here.
    void run();

    /// These are for the computation whose turn it is. pass() returns when its turn comes again; after stopAll() it
    /// throws instead, something that is no std::exception and must not be caught.
    void pass();
    void stopAll() { stopping_ = true; }

private:
    struct Player {
        std::function<void()> computation;
        std::jthread thread = {};
        bool ended = false;
    };
    struct Stopped {};

    void play(std::size_t player);
    void handOn(std::size_t from);
    void waitFor(std::size_t player);

    std::mutex mutex_;
    std::condition_variable changed_;
    std::size_t current_ = 0; ///< past the end when all have ended
    bool stopping_ = false;
    std::exception_ptr failure_;
    std::deque<Player> players_; ///< last, so that the threads are joined first
};

} // namespace slotwise
