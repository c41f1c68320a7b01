#pragma once

#include <QKeySequence>
#include <QObject>
#include <QPointF>

#include <functional>

class QAction;
class QMainWindow;
class QMenu;

namespace slotwise {

class DocumentTabs;
class Workspace;

/// The window's actions, menus and toolbar. They act on whichever document is current.
class Menus : public QObject {
    Q_OBJECT

public:
    Menus(QMainWindow& window, DocumentTabs& tabs);

private:
    using Act = std::function<void(Workspace&)>;
    using Condition = std::function<bool(Workspace&)>;

    struct Entry {
        const char* id;
        QString text;
        const char* icon = nullptr;
        QKeySequence shortcut = {};
    };

    QAction* add(QMenu* menu, const Entry& entry, const std::function<void()>& act);
    /// Enabled while a document is open and `when` holds.
    QAction* add(QMenu* menu, const Entry& entry, const Act& act, const Condition& when = {});
    /// A checkable setting that applies to all documents, and is remembered.
    void addOption(QMenu* menu, const Entry& entry, const std::function<void(Workspace&, bool)>& apply);
    QAction* action(const char* id) const;

    void addFileMenu();
    void addEditMenu();
    void addArrangeMenu();
    void addViewMenu();
    void addAppearanceMenu(QMenu* view);
    void addLanguageMenu(QMenu* view);
    void addAnalysisMenu();
    void addHelpMenu();
    void addToolBar();
    void showContextMenu(Workspace& workspace, QPoint position);
    void refresh();

    QMainWindow& window_;
    DocumentTabs& tabs_;
    std::vector<std::pair<QAction*, Condition>> conditions_;
    QList<QAction*> modes_;
    QList<QAction*> engines_;
    std::optional<QPointF> menuPoint_; ///< on the drawing, while its context menu is open
};

} // namespace slotwise
