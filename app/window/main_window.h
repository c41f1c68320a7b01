#pragma once

#include <QMainWindow>

class QLabel;
class QProgressBar;
class QStackedWidget;

namespace slotwise {

class Banner;
class DocumentTabs;
class Workspace;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    DocumentTabs& tabs() const { return *tabs_; }
    /// Opens `paths`, or without any the files of last time, and offers what a crash left behind.
    void start(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void watch(Workspace& workspace);
    void refresh();

    Banner* banner_;
    Banner* recovery_;
    DocumentTabs* tabs_;
    QStackedWidget* pages_;
    QLabel* hint_;
    QLabel* progress_;
    QProgressBar* spinner_;
};

} // namespace slotwise
