#include "widgets/editor/inline_editor.h"

#include "widgets/canvas/canvas.h"
#include "widgets/drawing/model_diagram.h"
#include "widgets/editor/properties.h"
#include "widgets/support/text.h"
#include "widgets/support/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

namespace slotwise {
namespace {

constexpr int titleGap = 5;

} // namespace

InlineEditor::InlineEditor(Document& document, Canvas& canvas)
    : ExpressionField(document, &canvas), document_(document), canvas_(canvas)
{
    setObjectName("inline-editor");
    hide();
    connect(this, &QLineEdit::textChanged, this, &InlineEditor::reposition);
    connect(this, &QLineEdit::textChanged, this, &InlineEditor::forgetRefusal);
    connect(&canvas, &Canvas::viewChanged, this, &InlineEditor::reposition);
    connect(&document, &Document::changed, this, [this] {
        if (item_) // by an undo, so the item may be gone
            dismiss();
    });
}

void InlineEditor::open(Item item, std::string_view key)
{
    const std::vector<Property> properties = propertiesOf(item.kind);
    const Property& property = *std::ranges::find(properties, key, &Property::key);
    item_ = item;
    key_ = key;
    setPurpose(key);
    setTextMargins(fontMetrics().horizontalAdvance(property.title) + 2 * titleGap, 0, 0, 0);
    setAccessibleName(property.title);
    setText(edits::property(document_, item, key));
    reposition();
    selectAll();
    show();
    setFocus();
}

void InlineEditor::reposition()
{
    if (!item_ || !canvas_.diagram().has(*item_))
        return;
    const Diagram& diagram = canvas_.diagram();
    QPointF centre = diagram.boundsOf(*item_).center();
    if (!item_->isNote()) {
        const Caption& caption =
            item_->isEdge() ? diagram.links[item_->index].caption : diagram.nodes[item_->index].caption;
        centre = key_ == "name" ? diagram.nodes[item_->index].centre
                                : caption.centre + QPointF(0, caption.empty() && item_->isLocation() ? 36 : 0);
        for (const Diagram::Group& frame : diagram.groups)
            if ((key_ == "observer" || key_ == "template") && frame.members.contains(*item_))
                centre = frame.titleRect().center();
        for (const Tag& tag : caption.tags())
            if (propertyOf(tag.ink) == key_)
                centre = caption.centre + tag.rect.center();
    }
    QRect place(0, 0,
                std::min(textMargins().left() + std::max(fontMetrics().horizontalAdvance(text()) + 24, 72),
                         canvas_.width()),
                sizeHint().height() + 2);
    place.moveCenter(canvas_.fromDiagram(centre).toPoint());
    place.moveTo(std::clamp(place.x(), 0, canvas_.width() - place.width()),
                 std::clamp(place.y(), 0, canvas_.height() - place.height()));
    setGeometry(place);
}

bool InlineEditor::commit()
{
    const std::optional<Item> item = std::exchange(item_, std::nullopt);
    try {
        if (item)
            edits::setProperty(document_, *item, key_, text());
        return true;
    } catch (const Error& error) {
        item_ = item;
        refusal_ = translated(error.message());
        setFaulty(true);
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), plainToolTip(refusal_), &canvas_);
        return false;
    }
}

void InlineEditor::forgetRefusal()
{
    if (isFaulty())
        QToolTip::hideText();
    setFaulty(false);
}

void InlineEditor::dismiss()
{
    forgetRefusal();
    item_.reset();
    if (hasFocus())
        canvas_.setFocus();
    hide();
}

bool InlineEditor::focusNextPrevChild(bool next)
{
    const std::optional<Item> item = item_;
    if (!item || !commit())
        return true;
    std::vector<Property> properties = propertiesOf(document_, *item);
    std::erase_if(properties, [](const Property& property) { return !property.drawn; });
    const auto index =
        static_cast<std::size_t>(std::ranges::find(properties, key_, &Property::key) - properties.begin());
    open(*item, properties[(index + (next ? 1 : properties.size() - 1)) % properties.size()].key);
    return true;
}

void InlineEditor::keyPressEvent(QKeyEvent* event)
{
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape || (enter && commit()))
        dismiss();
    else if (!enter)
        ExpressionField::keyPressEvent(event);
    event->accept(); // or Up and Down would move the item below
}

/// Tab moves on to properties that are not drawn yet, so the field says which one it is.
void InlineEditor::paintEvent(QPaintEvent* event)
{
    ExpressionField::paintEvent(event);
    QPainter painter(this);
    painter.setPen(Theme::of(palette()).muted);
    painter.drawText(rect().adjusted(titleGap, 0, 0, 0), Qt::AlignVCenter, accessibleName());
}

void InlineEditor::focusOutEvent(QFocusEvent* event)
{
    ExpressionField::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
        if (!commit())
            emit refused(refusal_);
        dismiss();
    }
}

} // namespace slotwise
