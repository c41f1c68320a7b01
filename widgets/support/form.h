#pragma once

#include <QGridLayout>
#include <QHash>

class QLabel;

namespace slotwise {

/// Titled rows that can be hidden. QFormLayout in Qt 6.4 leaves gaps for hidden rows, and may not bring them back.
class Form : public QGridLayout {
public:
    explicit Form(QWidget* parent);

    /// Across both columns.
    void addRow(QWidget* widget);
    void addRow(const QString& title, QWidget* field);
    /// Which a screen reader also speaks for the field.
    void setTitle(QWidget* field, const QString& title);
    void setRowVisible(QWidget* field, bool visible);

private:
    QHash<QWidget*, QLabel*> titles_;
};

} // namespace slotwise
