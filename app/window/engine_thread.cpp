#include "app/window/engine_thread.h"

#include "engine/base/budget.h"

#include <QCoreApplication>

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
        const Post post = [&](std::function<void()> deliver) {
            auto bell = std::make_unique<QEvent>(QEvent::User);
            {
                const std::scoped_lock posting(mutex_);
                deliveries_.emplace_back(stop, std::move(deliver));
            }
            QCoreApplication::postEvent(this, bell.release());
        };
        if (const std::optional<Message> fault = failureOf([&] { job(stop, post); }); fault && tellFault_)
            post([this, fault] { tellFault_(*fault); });
    }
}

void EngineThread::customEvent(QEvent*)
{
    std::unique_lock lock(mutex_);
    const auto [stop, deliver] = std::move(deliveries_.front());
    deliveries_.pop_front();
    lock.unlock();
    if (!stop.stop_requested())
        deliver();
}

} // namespace slotwise
