#pragma once

#include "widgets/document/item.h"
#include "widgets/editor/expression_field.h"

namespace slotwise {

class Canvas;

/// Edits an item where it is drawn. Enter ends, Escape discards, and Tab goes on to the item's next property.
class InlineEditor : public ExpressionField {
    Q_OBJECT

public:
    InlineEditor(Document& document, Canvas& canvas);

    void open(Item item, std::string_view key);

signals:
    /// The field was left with a text that cannot be used.
    void refused(const QString& reason);

protected:
    bool focusNextPrevChild(bool next) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// Returns false, and says why, if the text is refused.
    bool commit();
    void forgetRefusal();
    void dismiss();
    void reposition();

    Document& document_;
    Canvas& canvas_;
    std::optional<Item> item_;
    std::string key_;
    QString refusal_;
};

} // namespace slotwise
