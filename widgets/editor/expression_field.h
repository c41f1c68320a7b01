#pragma once

#include <QLineEdit>

namespace slotwise {

class Completion;
class Document;

/// A one-line field that completes the names which make sense in it.
class ExpressionField : public QLineEdit {
    Q_OBJECT

public:
    explicit ExpressionField(const Document& document, QWidget* parent = nullptr);

    /// An item's property, or "constant" or "query".
    void setPurpose(std::string_view purpose) { purpose_ = purpose; }
    /// Set on a field whose every keystroke goes into the document, so that undo there is the document's.
    void setLive(bool live) { live_ = live; }
    /// Frames it in red.
    void setFaulty(bool isFaulty);
    bool isFaulty() const { return isFaulty_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const Document& document_;
    std::string purpose_;
    Completion* completion_;
    bool live_ = false;
    bool isFaulty_ = false;
};

} // namespace slotwise
