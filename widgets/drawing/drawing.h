#pragma once

#include "widgets/canvas/canvas.h"
#include "widgets/document/document.h"
#include "widgets/layout/layout_job.h"

namespace slotwise {

/// The canvas that shows a document. It follows the text, and has Graphviz place whatever has no position.
class Drawing : public Canvas {
    Q_OBJECT

public:
    explicit Drawing(Document& document);

    /// Also undoes a preview.
    void refresh();
    /// Gives every location a new position, as one undo step.
    void layOutAll();
    bool layingOut() const { return placing_.running() || arranging_.running(); }

private:
    using Receiver = std::function<void(const std::vector<Point>&)>;

    void placeMissing();
    void findPositions(LayoutJob& job, bool keepPlaced, Receiver receive);

    Document& document_;
    LayoutJob placing_;
    LayoutJob arranging_;
};

} // namespace slotwise
