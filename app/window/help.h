#pragma once

class QWidget;

namespace slotwise {

void showGestures(QWidget& window);
void showAbout(QWidget& window);

} // namespace slotwise
