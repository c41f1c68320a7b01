#pragma once

#include "widgets/editor/gestures.h"

namespace slotwise {

class InlineEditor;

/// The one tool of the editor. What a drag does depends on where it begins.
class EditTool : public QObject, public Tool {
public:
    EditTool(Document& document, Drawing& drawing);

    /// These add an item, and begin to edit its text.
    void addLocation(QPointF at);
    void addTransition(QPointF at);
    void addNote(QPointF at);
    /// Below all that is drawn.
    void addObserver();
    void addTemplate();
    void editSelected();
    /// The item there, or its label. Returns false if there is none. This works in every mode.
    bool editAt(QPointF at);
    std::optional<Part> frameAt(QPointF at, bool onTitle = false) const;
    const InlineEditor* editor() const { return editor_; }

    void press(QPointF at, Qt::KeyboardModifiers modifiers) override;
    void move(QPointF at, Qt::KeyboardModifiers modifiers) override;
    void release(QPointF at) override;
    void cancel() override;
    void doubleClick(QPointF at, Qt::KeyboardModifiers modifiers) override;
    bool key(const QKeyEvent& event) override;
    void paint(QPainter& painter) const override;

private:
    /// A grip on the selected edge.
    struct Handle {
        enum class Role : std::uint8_t { Bend, Middle, Source, Target };

        Role role = Role::Middle;
        QPointF at;
        EdgeId edge = 0;
        std::size_t bend = 0;
    };

    Point freePlace(QPointF at);
    Point placeBelow() const;
    Part partFor(QPointF at) const;
    std::vector<Handle> handles() const;
    std::optional<Handle> handleAt(QPointF at) const;
    std::unique_ptr<Gesture> gestureFor(const Diagram::Hit& hit, QPointF at);
    void hover(QPointF at);
    void nudge(QPointF delta);

    Document& document_;
    Drawing& drawing_;
    InlineEditor* editor_;
    std::unique_ptr<Gesture> gesture_;
    QPointF pressedAt_;
    bool dragging_ = false;
    std::optional<Item> clicked_; ///< becomes the whole selection if the press turns out to be a click
    std::optional<LocationId> hovered_;
    bool onRim_ = false;
    MergeKey nudging_ = 0;
};

} // namespace slotwise
