#pragma once

#include "widgets/layout/layout.h"

#include <QObject>

#include <functional>
#include <optional>

class QProcess;

namespace slotwise {

/// Runs Graphviz in `slotwise-layout`, where it can be killed. So no layout blocks the window or its
/// closing, and a crash in Graphviz costs nothing.
class LayoutJob : public QObject {
public:
    /// Gets nothing if Graphviz failed or took too long.
    using Receiver = std::function<void(const std::optional<Layout>&)>;

    ~LayoutJob() override { cancel(); }

    /// Cancels the layout before, whose receiver is never called.
    void start(const LayoutRequest& request, Receiver receive);
    void cancel();
    bool running() const { return process_ != nullptr; }

private:
    QProcess* process_ = nullptr;
};

} // namespace slotwise
