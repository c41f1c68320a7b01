#include "app/window/startup.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

#include <clocale>

namespace slotwise {
namespace {

constexpr const char* appearanceKey = "appearance";
constexpr const char* languageKey = "language";

/// The first of the user's languages that there is a translation for. English has one too, for its plurals.
void installTranslations(QApplication& application)
{
    const QStringList wanted =
        chosenLanguage().isEmpty() ? QLocale::system().uiLanguages() : QStringList{chosenLanguage()};
    for (const QString& language : wanted + QStringList{"en"}) {
        const QString code = language.section('-', 0, 0);
        if (auto own = std::make_unique<QTranslator>(&application);
            own->load(":/translations/slotwise_" + code + ".qm")) {
            QApplication::installTranslator(own.release());
            if (auto* ofQt = new QTranslator(&application);
                ofQt->load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
                QApplication::installTranslator(ofQt);
            return;
        }
    }
}

} // namespace

void prepareApplication(QApplication& application)
{
    // QApplication has just taken the user's locale, under which the C library may write 2,5.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName("Slotwise");
    QApplication::setApplicationName("Slotwise");
    QApplication::setApplicationVersion(SLOTWISE_VERSION);
    QApplication::setDesktopFileName("slotwise");
    QApplication::setWindowIcon(QIcon(":/slotwise.svg"));

    installTranslations(application);
    applyAppearance(chosenAppearance());
}

QString chosenLanguage()
{
    return QSettings().value(languageKey).toString();
}

void chooseLanguage(const QString& code)
{
    QSettings().setValue(languageKey, code);
}

Appearance chosenAppearance()
{
    return static_cast<Appearance>(
        std::clamp(QSettings().value(appearanceKey).toInt(), 0, static_cast<int>(Appearance::Dark)));
}

void chooseAppearance(Appearance appearance)
{
    QSettings().setValue(appearanceKey, static_cast<int>(appearance));
    applyAppearance(appearance);
}

} // namespace slotwise
