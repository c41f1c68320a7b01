#pragma once

#include <QStringList>

class QWidget;

namespace slotwise {

void showGestures(QWidget& window);
void showList(QWidget& window, const QString& title, const QStringList& lines);
void showAbout(QWidget& window);

} // namespace slotwise
