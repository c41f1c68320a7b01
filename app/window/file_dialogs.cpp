#include "app/window/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>

namespace slotwise::dialogs {
namespace {

constexpr const char* folderKey = "lastFolder";

QStringList run(QFileDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QSettings().setValue(folderKey, QFileInfo(dialog.selectedFiles().first()).absolutePath());
    return dialog.selectedFiles();
}

} // namespace

QStringList askToOpen(QWidget* parent, const QString& title, const QString& filter)
{
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString(), filter);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return run(dialog);
}

QString askToSave(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters)
{
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString());
    const auto useSuffixOf = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1).chopped(1));
    };
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.selectFile(suggestion);
    useSuffixOf(filters.first());
    QObject::connect(&dialog, &QFileDialog::filterSelected, useSuffixOf);
    return run(dialog).value(0);
}

} // namespace slotwise::dialogs
