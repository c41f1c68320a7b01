#pragma once

#include "engine/base/message.h"

#include <QObject>

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace slotwise {

/// Runs one job at a time off the window's thread. It never outlives its owner.
class EngineThread : public QObject {
public:
    /// Runs a function on the window's thread, unless the job has been cancelled by then. Any thread may call it.
    using Post = std::function<void(std::function<void()>)>;
    /// Must own all that it reads, and return soon after a stop is requested.
    using Job = std::function<void(const std::stop_token&, const Post&)>;

    EngineThread();
    ~EngineThread() override { cancel(); }

    /// Cancels the job before. Neither call waits.
    void run(Job job);
    void cancel();
    /// `tell` is called on the window's thread with whatever a job throws. Requires that none has been run yet.
    void onFault(std::function<void(const Message&)> tell) { tellFault_ = std::move(tell); }

private:
    void customEvent(QEvent* event) override;
    void serve(const std::stop_token& closing);

    std::mutex mutex_;
    std::condition_variable_any wake_;
    Job next_;
    std::function<void(const Message&)> tellFault_;
    /// One for each event that is on its way. They pass under our own lock, since TSan cannot see Qt's.
    std::deque<std::pair<std::stop_token, std::function<void()>>> deliveries_;
    std::stop_source stop_;
    std::jthread thread_; ///< last, so that it is joined before the rest goes
};

} // namespace slotwise
