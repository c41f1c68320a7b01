#pragma once

#include <QGridLayout>
#include <QHash>

namespace slotwise {

/// Titled rows that can be hidden. QFormLayout in Qt 6.4 leaves gaps for hidden rows, and may not bring them back.
class Form : public QGridLayout {
public:
    explicit Form(QWidget* parent);

    /// Across both columns.
    void addRow(QWidget* widget);
    void addRow(const QString& title, QWidget* field);
    void setRowVisible(QWidget* field, bool visible);

private:
    QHash<QWidget*, QWidget*> titles_;
};

} // namespace slotwise
