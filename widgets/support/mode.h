#pragma once

#include <QWidget>

namespace slotwise {

class Canvas;
class TimeChart;

/// One way of looking at a document. The widget itself is the mode's side panel.
class Mode : public QWidget {
public:
    virtual Canvas& canvas() const = 0;
    virtual TimeChart& chart() const = 0;

    /// Undo and Redo are the document's, unless the mode has steps of its own. Then these say what they would take
    /// back or bring back, which is nothing if they are empty.
    virtual bool hasOwnHistory() const { return false; }
    virtual QString undoText() const { return {}; }
    virtual QString redoText() const { return {}; }
    virtual void undo() {}
    virtual void redo() {}

    /// Only the active mode paints on the drawing.
    bool isActive() const { return active_; }

    void setActive(bool active)
    {
        active_ = active;
        activeChanged();
    }

protected:
    virtual void activeChanged() = 0;

private:
    bool active_ = false;
};

} // namespace slotwise
