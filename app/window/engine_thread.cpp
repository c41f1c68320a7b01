#include "app/window/engine_thread.h"

namespace slotwise {

EngineThread::EngineThread() : thread_([this](const std::stop_token& closing) { serve(closing); }) {}

void EngineThread::run(Job job)
{
    const std::scoped_lock lock(mutex_);
    stop_.request_stop();
    stop_ = {};
    next_ = std::move(job);
    wake_.notify_one();
}

void EngineThread::cancel()
{
    run({});
}

void EngineThread::serve(const std::stop_token& closing)
{
    for (std::unique_lock lock(mutex_); wake_.wait(lock, closing, [this] { return next_ != nullptr; });
         lock.lock()) {
        const Job job = std::exchange(next_, nullptr);
        const std::stop_token stop = stop_.get_token();
        lock.unlock();
        job(stop, [&](std::function<void()> deliver) {
            QMetaObject::invokeMethod(
                this,
                [stop, deliver = std::move(deliver)] {
                    if (!stop.stop_requested())
                        deliver();
                },
                Qt::QueuedConnection);
        });
    }
}

} // namespace slotwise
