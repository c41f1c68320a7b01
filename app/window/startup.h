#pragma once

#include "widgets/support/theme.h"

class QApplication;

namespace slotwise {

/// Names, locale, translations and looks. Call it right after the application is made.
void prepareApplication(QApplication& application);

Appearance chosenAppearance();
/// Applies it, and remembers it.
void chooseAppearance(Appearance appearance);

} // namespace slotwise
