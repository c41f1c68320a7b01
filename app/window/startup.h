#pragma once

#include "widgets/support/theme.h"

class QApplication;

namespace slotwise {

/// Names, locale, translations and looks. Call it right after the application is made.
void prepareApplication(QApplication& application);

/// A code such as "de"; empty for the system's. A choice counts from the next start.
QString chosenLanguage();
void chooseLanguage(const QString& code);

Appearance chosenAppearance();
/// Applies it, and remembers it.
void chooseAppearance(Appearance appearance);

} // namespace slotwise
