#include "engine/base/turns.h"

namespace slotwise {

void Turns::run()
{
    if (!players_.empty())
        play(0);
    waitFor(players_.size());
    if (failure_)
        std::rethrow_exception(failure_);
}

void Turns::play(std::size_t player)
{
    try {
        players_[player].computation();
    } catch (const Stopped&) {
        stopping_ = true;
    } catch (...) {
        stopping_ = true;
        failure_ = failure_ ? failure_ : std::current_exception();
    }
    players_[player].ended = true;
    handOn(player);
}

void Turns::pass()
{
    const std::size_t own = current_;
    if (!stopping_) {
        handOn(own);
        waitFor(own);
    }
    if (stopping_)
        throw Stopped();
}

void Turns::handOn(std::size_t from)
{
    const std::scoped_lock lock(mutex_);
    current_ = players_.size();
    for (std::size_t distance = 1; distance <= players_.size() && current_ == players_.size(); ++distance) {
        const std::size_t next = (from + distance) % players_.size();
        Player& player = players_[next];
        const bool begun = next == 0 || player.thread.joinable();
        if (player.ended || (!begun && stopping_))
            continue;
        try {
            if (!begun)
                player.thread = std::jthread([this, next] {
                    waitFor(next);
                    play(next);
                });
            current_ = next;
        } catch (const std::system_error&) { // the system has no more threads, so this one never gets a turn
            player.ended = true;
        }
    }
    changed_.notify_all();
}

void Turns::waitFor(std::size_t player)
{
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return current_ == player; });
}

} // namespace slotwise
