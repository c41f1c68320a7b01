#pragma once

class QWidget;

namespace slotwise {

/// The pages under docs/, which are built into the program. There is one such window, which this raises.
void showManual(QWidget& window);

} // namespace slotwise
