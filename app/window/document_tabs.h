#pragma once

#include "app/window/workspace.h"
#include "engine/interop/import.h"

#include <QTabWidget>

namespace slotwise {

/// The open documents: opening, saving and closing them so that no work is lost.
class DocumentTabs : public QTabWidget {
    Q_OBJECT

public:
    /// Failures are told on `banner`.
    explicit DocumentTabs(Banner& banner);

    /// Null if nothing is open.
    Workspace* current() const { return static_cast<Workspace*>(currentWidget()); }
    Workspace& at(int index) const { return *static_cast<Workspace*>(widget(index)); }

    void openNew(NetworkKind kind = NetworkKind::Disjunctive);
    /// A model, an example or another tool's file; a witness (.json) goes to the current document.
    void open(const QString& path, std::optional<Reading> reading = {},
              Unsupported unsupported = Unsupported::Refuse);
    void askToOpen();
    void openWitness(const QString& path);
    /// On a banner of its own, where no other message can replace it.
    void offerRecovery(Banner& banner);

    void rememberOpenFiles() const;
    /// Those of them that are still there.
    void reopenFiles();

    /// These return false if the user cancels, or saving fails.
    bool save(Workspace& workspace);
    bool saveAs(Workspace& workspace);
    bool closeTab(int index);
    bool confirmClosingAll();

    static QStringList recentFiles();
    static void clearRecentFiles();

signals:
    void opened(slotwise::Workspace& workspace);
    /// Of the current document, or another became current.
    void stateChanged();

private:
    Workspace& add(Origin origin);
    void openImport(const QString& path, const std::string& text, Reading reading, Unsupported unsupported);
    bool saveTo(Workspace& workspace, const QString& path);
    bool confirmClosing(Workspace& workspace);
    void recover(const Autosave::Leftover& leftover);

    Banner& banner_;
    int untitled_ = 0; ///< new models so far
};

} // namespace slotwise
