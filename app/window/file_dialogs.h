#pragma once

#include <QStringList>

class QWidget;

/// File dialogs that start in the folder last used. They return nothing if the user cancels.
namespace slotwise::dialogs {

QStringList askToOpen(QWidget* parent, const QString& title, const QString& filter);

/// Each filter is like "Model (*.dtn)". A name typed without a suffix gets the chosen filter's.
QString askToSave(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters);

} // namespace slotwise::dialogs
