#include "widgets/support/form.h"

#include <QLabel>

namespace slotwise {

Form::Form(QWidget* parent) : QGridLayout(parent)
{
    setContentsMargins(0, 0, 0, 0);
    setVerticalSpacing(5);
    setColumnMinimumWidth(0,
                          parent->fontMetrics().averageCharWidth() * 11); // so that forms line up with each other
    setColumnStretch(1, 1);
}

void Form::addRow(QWidget* widget)
{
    addWidget(widget, rowCount(), 0, 1, 2);
}

void Form::addRow(const QString& title, QWidget* field)
{
    const int row = rowCount();
    addWidget(titles_[field] = new QLabel(title), row, 0);
    addWidget(field, row, 1);
}

void Form::setTitle(QWidget* field, const QString& title)
{
    titles_[field]->setText(title);
    field->setAccessibleName(title);
}

void Form::setRowVisible(QWidget* field, bool visible)
{
    titles_[field]->setVisible(visible);
    field->setVisible(visible);
}

} // namespace slotwise
