#include "app/window/main_window.h"

#include "app/window/document_tabs.h"
#include "app/window/menus.h"
#include "app/window/welcome_page.h"
#include "widgets/support/banner.h"
#include "widgets/support/controls.h"

#include <QDropEvent>
#include <QMimeData>
#include <QProgressBar>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QVBoxLayout>

namespace slotwise {
namespace {

constexpr const char* geometryKey = "layout/window";

QStringList filesIn(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

QString hintFor(ModeId mode, bool isNet)
{
    switch (mode) {
    case ModeId::Edit:
        if (isNet)
            return MainWindow::tr("Double-click to add a place, and with Shift a transition. Drag from a rim to "
                                  "add an arc; from place to place, a transport arc.");
        return MainWindow::tr(
            "Double-click to add a location or to edit an item. Drag from a location's rim to add an edge.");
    case ModeId::Layers:
        return MainWindow::tr("Step with Left and Right, or drag in the chart. What is lit can be occupied, and "
                              "its badge counts its states.");
    case ModeId::Summary:
        return MainWindow::tr(
            "Drag or scroll to pan, Ctrl and the wheel to zoom. Click in the chart to go to a slot.");
    case ModeId::Replay:
        return isNet ? MainWindow::tr(
                           "Step with Left and Right, or play with Space. Double-click a label to edit it.")
                     : MainWindow::tr("Step with Left and Right, or play with Space. The ringed process is the "
                                      "partner. Double-click a guard to edit it.");
    case ModeId::Simulate:
        break;
    }
    return MainWindow::tr("Go back with Left or Undo, and take another step to branch off.");
}

} // namespace

MainWindow::MainWindow()
    : banner_(new Banner), recovery_(new Banner), tabs_(new DocumentTabs(*banner_)), pages_(new QStackedWidget),
      hint_(mutedLabel()), progress_(named(plainLabel(), "progress", tr("Progress"))),
      spinner_(named(new QProgressBar, "spinner", tr("Verifying")))
{
    banner_->setObjectName("window-banner");
    recovery_->setObjectName("recovery-banner");
    auto* welcome = new QScrollArea;
    welcome->setWidget(new WelcomePage(*tabs_));
    welcome->setWidgetResizable(true);
    welcome->setFrameShape(QFrame::NoFrame);
    pages_->addWidget(welcome);
    pages_->addWidget(tabs_);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(recovery_);
    layout->addWidget(banner_);
    layout->addWidget(pages_, 1);

    for (QLabel* label : {hint_, progress_})
        label->setWordWrap(false);
    hint_->setIndent(6);
    spinner_->setRange(0, 0);
    spinner_->setFixedSize(110, 12);
    statusBar()->addWidget(hint_, 1);
    statusBar()->addPermanentWidget(progress_);
    statusBar()->addPermanentWidget(spinner_);

    new Menus(*this, *tabs_);
    connect(tabs_, &DocumentTabs::stateChanged, this, &MainWindow::refresh);
    connect(tabs_, &DocumentTabs::currentChanged, progress_, &QLabel::clear);
    connect(tabs_, &DocumentTabs::opened, this, &MainWindow::watch);
    setAcceptDrops(true);
    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray()))
        resize(QSize(1320, 860).boundedTo(screen()->availableSize() - QSize(0, 40)));
    refresh();
}

MainWindow::~MainWindow()
{
    tabs_->blockSignals(true); // its documents go after this part of the window has
}

void MainWindow::start(const QStringList& paths)
{
    tabs_->offerRecovery(*recovery_);
    if (paths.isEmpty())
        tabs_->reopenFiles();
    for (const QString& path : paths)
        tabs_->open(path);
}

void MainWindow::watch(Workspace& workspace)
{
    const auto report = [this, &workspace](const QString& text) {
        if (tabs_->current() == &workspace)
            progress_->setText(text);
        refresh();
    };
    connect(&workspace.analyzer(), &Analyzer::progressed, this, report);
    connect(&workspace.analyzer(), &Analyzer::finished, this, report);
    connect(&workspace.document(), &Document::changed, progress_, &QLabel::clear);
}

void MainWindow::refresh()
{
    Workspace* workspace = tabs_->current();
    pages_->setCurrentIndex(workspace ? 1 : 0);
    // Qt takes [*] for the place of the modified mark, and a doubled one for the text itself.
    setWindowTitle(workspace ? tr("%1[*] — Slotwise").arg(workspace->file().name().replace("[*]", "[*][*]"))
                             : "Slotwise[*]");
    setWindowModified(workspace && workspace->file().modified());
    hint_->setText(workspace ? hintFor(workspace->modeId(), workspace->document().model().isNet()) : QString());
    spinner_->setVisible(workspace && workspace->analyzer().verifying());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(tabs_->confirmClosingAll());
    QSettings().setValue(geometryKey, saveGeometry());
    tabs_->rememberOpenFiles();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!filesIn(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    for (const QString& path : filesIn(*event->mimeData()))
        tabs_->open(path);
    event->setDropAction(Qt::CopyAction); // a move would let the file manager delete the file
    event->accept();
}

} // namespace slotwise
