#include "app/window/menus.h"

#include "app/window/document_tabs.h"
#include "app/window/examples.h"
#include "app/window/exporting.h"
#include "app/window/file_dialogs.h"
#include "app/window/help.h"
#include "app/window/manual.h"
#include "app/window/startup.h"
#include "app/window/sweep_dialog.h"
#include "widgets/chart/time_chart.h"
#include "widgets/drawing/drawing.h"
#include "widgets/queries/property_dialog.h"
#include "widgets/replay/replay_mode.h"
#include "widgets/summary/summary_mode.h"
#include "widgets/support/text.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

#include <ranges>

namespace slotwise {
Menus::Menus(QMainWindow& window, DocumentTabs& tabs) : QObject(&window), window_(window), tabs_(tabs)
{
    addFileMenu();
    addEditMenu();
    addArrangeMenu();
    addViewMenu();
    addAnalysisMenu();
    addHelpMenu();
    addToolBar();
    connect(&tabs, &DocumentTabs::stateChanged, this, &Menus::refresh);
    connect(&tabs, &DocumentTabs::opened, this, [this](Workspace& workspace) {
        workspace.drawing().setContextMenuPolicy(Qt::CustomContextMenu);
        connect(&workspace.drawing(), &QWidget::customContextMenuRequested, this,
                [this, &workspace](QPoint at) { showContextMenu(workspace, at); });
        connect(&workspace.analyzer(), &Analyzer::progressed, this, &Menus::refresh);
    });
    refresh();
}

QAction* Menus::add(QMenu* menu, const Entry& entry, const std::function<void()>& act)
{
    auto* added = new QAction(entry.icon ? QIcon::fromTheme(entry.icon) : QIcon(), entry.text, this);
    added->setObjectName(entry.id);
    added->setShortcut(entry.shortcut);
    if (!entry.shortcut.isEmpty())
        added->setToolTip(tr("%1 (%2)").arg(added->iconText(), entry.shortcut.toString(QKeySequence::NativeText)));
    connect(added, &QAction::triggered, this, act);
    menu->addAction(added);
    return added;
}

QAction* Menus::add(QMenu* menu, const Entry& entry, const Act& act, const Condition& when)
{
    QAction* added = add(menu, entry, std::function<void()>([this, act] { act(*tabs_.current()); }));
    conditions_.emplace_back(added, when);
    return added;
}

void Menus::addOption(QMenu* menu, const Entry& entry, const std::function<void(Workspace&, bool)>& apply)
{
    QAction* option = add(menu, entry, [] {});
    option->setCheckable(true);
    option->setChecked(QSettings().value(entry.id, true).toBool());
    connect(&tabs_, &DocumentTabs::opened, this,
            [apply, option](Workspace& workspace) { apply(workspace, option->isChecked()); });
    connect(option, &QAction::toggled, this, [this, apply, option](bool on) {
        QSettings().setValue(option->objectName(), on);
        for (int i = 0; i < tabs_.count(); ++i)
            apply(tabs_.at(i), on);
    });
}

QAction* Menus::action(const char* id) const
{
    return findChild<QAction*>(id);
}

void Menus::addFileMenu()
{
    QMenu* menu = window_.menuBar()->addMenu(tr("&File"));
    add(menu, {.id = "new", .text = tr("&New"), .icon = "document-new", .shortcut = QKeySequence::New},
        [this] { tabs_.openNew(); });
    QMenu* kinds = menu->addMenu(tr("New of a &Kind"));
    kinds->addAction(kindName(NetworkKind::General), this, [this] { tabs_.openNew(NetworkKind::General); });
    for (const NetworkKind kind : networkKinds)
        kinds->addAction(kindName(kind), this, [this, kind] { tabs_.openNew(kind); });
    add(menu, {.id = "open", .text = tr("&Open…"), .icon = "document-open", .shortcut = QKeySequence::Open},
        [this] { tabs_.askToOpen(); });
    QMenu* recent = menu->addMenu(QIcon::fromTheme("document-open-recent"), tr("Open &Recent"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : DocumentTabs::recentFiles())
            recent->addAction(plainMenuText(path), this, [this, path] { tabs_.open(path); });
        recent->addSeparator();
        recent->addAction(tr("&Clear the List"), &DocumentTabs::clearRecentFiles)
            ->setEnabled(!DocumentTabs::recentFiles().isEmpty());
    });
    QMenu* shelf = menu->addMenu(tr("&Examples"));
    shelf->setObjectName("examples");
    for (const Example& example : examples())
        shelf->addAction(plainMenuText(tr("%1  —  %2").arg(example.title, example.line)), this,
                         [this, &example] { tabs_.open(example.path); });
    menu->addSeparator();
    add(menu, {.id = "save", .text = tr("&Save"), .icon = "document-save", .shortcut = QKeySequence::Save},
        [this](Workspace& w) { tabs_.save(w); });
    add(menu,
        {.id = "save-as", .text = tr("Save &As…"), .icon = "document-save-as", .shortcut = tr("Ctrl+Shift+S")},
        [this](Workspace& w) { tabs_.saveAs(w); });
    menu->addSeparator();
    add(menu, {"open-witness", tr("Open &Witness…")}, [this](Workspace&) {
        for (const QString& path :
             dialogs::askToOpen(&window_, tr("Open a Witness"), tr("Witnesses (*.json);;All files (*)")).mid(0, 1))
            tabs_.openWitness(path);
    });
    add(menu, {"save-witness", tr("Save Wi&tness…")}, saveWitness, [](Workspace& w) {
        return (w.modeId() == ModeId::Replay && w.replay().hasWitness()) ||
               (w.modeId() == ModeId::Simulate && w.document().revision());
    });
    add(menu, {"export-model", tr("Ex&port for Another Tool…")}, exportModel,
        [](Workspace& w) { return w.document().revision() != nullptr; });
    add(menu,
        {.id = "export-drawing",
         .text = tr("Export &Drawing…"),
         .icon = "document-export",
         .shortcut = tr("Ctrl+Shift+E")},
        exportDrawing, [](Workspace& w) {
            return w.modeId() == ModeId::Summary ? w.summary().hasSummary()
                                                 : !w.document().model().locations.empty();
        });
    add(menu, {"export-chart", tr("Export C&hart…")}, exportChart,
        [](Workspace& w) { return w.mode().chart().notice().isEmpty(); });
    menu->addSeparator();
    add(menu, {.id = "close", .text = tr("&Close"), .icon = "document-close", .shortcut = tr("Ctrl+W")},
        [this](Workspace&) { tabs_.closeTab(tabs_.currentIndex()); });
    add(menu, {.id = "quit", .text = tr("&Quit"), .icon = "application-exit", .shortcut = tr("Ctrl+Q")},
        [this] { window_.close(); });
}

void Menus::addViewMenu()
{
    QMenu* menu = window_.menuBar()->addMenu(tr("&View"));
    auto* group = new QActionGroup(this);
    for (const Entry& entry :
         {Entry{.id = "mode-edit", .text = tr("&Edit"), .icon = nullptr, .shortcut = tr("Ctrl+1")},
          {.id = "mode-layers", .text = tr("&Layers"), .icon = nullptr, .shortcut = tr("Ctrl+2")},
          {.id = "mode-summary", .text = tr("&Summary"), .icon = nullptr, .shortcut = tr("Ctrl+3")},
          {.id = "mode-replay", .text = tr("&Replay"), .icon = nullptr, .shortcut = tr("Ctrl+4")},
          {.id = "mode-simulate", .text = tr("Si&mulate"), .icon = nullptr, .shortcut = tr("Ctrl+5")}}) {
        modes_ << group->addAction(
            add(menu, entry, [id = static_cast<ModeId>(modes_.size())](Workspace& w) { w.setMode(id); }));
        modes_.back()->setCheckable(true);
    }
    menu->addSeparator();
    add(menu, {.id = "text", .text = tr("&Text"), .icon = "format-text-code", .shortcut = tr("Ctrl+T")},
        [](Workspace& w) {
            w.setTextShown(!w.textShown() || w.modeId() != ModeId::Edit);
            QSettings().setValue("text", w.textShown());
        })
        ->setCheckable(true);
    connect(&tabs_, &DocumentTabs::opened, this,
            [](Workspace& w) { w.setTextShown(QSettings().value("text").toBool()); });
    menu->addSeparator();
    add(menu, {.id = "zoom-in", .text = tr("Zoom &In"), .icon = "zoom-in", .shortcut = QKeySequence::ZoomIn},
        [](Workspace& w) { w.mode().canvas().zoomBy(1.25); })
        ->setShortcuts({QKeySequence(QKeySequence::ZoomIn), tr("Ctrl+=")});
    add(menu, {.id = "zoom-out", .text = tr("Zoom &Out"), .icon = "zoom-out", .shortcut = QKeySequence::ZoomOut},
        [](Workspace& w) { w.mode().canvas().zoomBy(0.8); });
    add(menu, {.id = "fit", .text = tr("&Fit"), .icon = "zoom-fit-best", .shortcut = tr("Ctrl+0")},
        [](Workspace& w) { w.mode().canvas().fit(); });
    menu->addSeparator();
    addAppearanceMenu(menu);
    addLanguageMenu(menu);
    add(
        menu,
        {.id = "next-document", .text = tr("&Next Document"), .icon = nullptr, .shortcut = QKeySequence::NextChild},
        [this](Workspace&) { tabs_.setCurrentIndex((tabs_.currentIndex() + 1) % tabs_.count()); },
        [this](Workspace&) { return tabs_.count() > 1; });
}

void Menus::addAppearanceMenu(QMenu* view)
{
    QMenu* menu = view->addMenu(tr("&Appearance"));
    auto* group = new QActionGroup(this);
    for (const auto& [entry, appearance] : {std::pair(Entry{"system", tr("As the &System")}, Appearance::System),
                                            {{"light", tr("&Light")}, Appearance::Light},
                                            {{"dark", tr("&Dark")}, Appearance::Dark}}) {
        QAction* choice = group->addAction(add(menu, entry, [chosen = appearance] { chooseAppearance(chosen); }));
        choice->setCheckable(true);
        choice->setChecked(appearance == chosenAppearance());
    }
}

void Menus::addLanguageMenu(QMenu* view)
{
    QMenu* menu = view->addMenu(tr("Lan&guage"));
    auto* group = new QActionGroup(this);
    // Each in its own language, so that it can be found from any other.
    for (const auto& [code, name] :
         {std::pair("", tr("As the &System")), {"en", "&English"}, {"de", "&Deutsch"}, {"fr", "&Français"}}) {
        QAction* choice = group->addAction(menu->addAction(name, this, [this, language = QString(code)] {
            chooseLanguage(language);
            QMessageBox::information(&window_, tr("Language"),
                                     tr("The language changes when Slotwise is next started."));
        }));
        choice->setCheckable(true);
        choice->setChecked(chosenLanguage() == code);
    }
}

void Menus::addAnalysisMenu()
{
    QMenu* menu = window_.menuBar()->addMenu(tr("&Analysis"));
    add(
        menu, {.id = "verify", .text = tr("&Verify"), .icon = "media-playback-start", .shortcut = Qt::Key_F5},
        [](Workspace& w) {
            w.commitTyping();
            w.analyzer().verify();
        },
        [](Workspace& w) { return !w.analyzer().verifying(); });
    add(
        menu, {.id = "cancel", .text = tr("&Cancel"), .icon = "process-stop", .shortcut = tr("Shift+F5")},
        [](Workspace& w) { w.analyzer().cancel(); }, [](Workspace& w) { return w.analyzer().verifying(); });
    add(
        menu, {.id = "add-property", .text = tr("Add &Property…"), .icon = nullptr, .shortcut = tr("Ctrl+P")},
        [](Workspace& w) { askForProperty(w.document(), &w); },
        [](Workspace& w) { return w.document().file().recognized; });
    add(
        menu, {.id = "sweep-constants", .text = tr("&Sweep Constants…"), .icon = nullptr, .shortcut = Qt::Key_F6},
        [](Workspace& w) { showSweep(w); }, [](Workspace& w) { return w.document().file().recognized; });
    add(
        menu, {"check-transitions", tr("Check Every &Transition")}, [](Workspace& w) { w.checkEveryTransition(); },
        [](Workspace& w) { return w.document().model().isNet(); });
    QMenu* conversions = menu->addMenu(tr("C&onvert To"));
    for (const NetworkKind kind : networkKinds | std::views::take(3)) // nothing reduces to a net
        add(
            conversions, {std::string(spelling(kind)).c_str(), '&' + kindName(kind)},
            [kind](Workspace& w) { w.convertTo(kind); },
            [kind](Workspace& w) {
                return w.document().revision() && w.document().model().kind != kind &&
                       !w.document().model().isGeneral();
            });
    menu->addSeparator();
    addOption(menu, {"live", tr("Analyze &While Editing")},
              [](Workspace& w, bool on) { w.analyzer().setLive(on); });

    QMenu* engines = menu->addMenu(tr("&Engine"));
    auto* group = new QActionGroup(this);
    for (const Entry& entry : {Entry{"engine-auto", tr("&Automatic")},
                               {"engine-regions", tr("&Regions")},
                               {"engine-zones", tr("&Zones")}}) {
        engines_ << group->addAction(
            add(engines, entry, [engine = static_cast<Engine>(engines_.size())](Workspace& w) {
                w.results().setOptions({engine, w.results().options().processes});
            }));
        engines_.back()->setCheckable(true);
    }
}

void Menus::addHelpMenu()
{
    QMenu* menu = window_.menuBar()->addMenu(tr("&Help"));
    add(menu, {.id = "manual", .text = tr("&Manual"), .icon = "help-contents", .shortcut = Qt::Key_F1},
        [this] { showManual(window_); });
    add(menu, {.id = "gestures", .text = tr("Mouse and &Keys"), .icon = nullptr, .shortcut = tr("Shift+F1")},
        [this] { showGestures(window_); });
    add(menu, {"about", tr("&About Slotwise"), "help-about"}, [this] { showAbout(window_); });
}

void Menus::addToolBar()
{
    QToolBar* bar = window_.addToolBar(tr("Main toolbar"));
    bar->setMovable(false);
    bar->setIconSize({22, 22});
    bar->toggleViewAction()->setVisible(false);
    const auto addButtons = [&](const QList<QAction*>& actions, Qt::ToolButtonStyle style) {
        for (QAction* each : actions) {
            bar->addAction(each);
            auto* control = static_cast<QToolButton*>(bar->widgetForAction(each));
            control->setObjectName(each->objectName() + "-button");
            control->setToolButtonStyle(style);
            if (style != Qt::ToolButtonIconOnly)
                control->setMinimumSize(control->sizeHint().width() + 10, 30);
        }
    };
    const auto addStretch = [&] {
        auto* stretch = new QWidget;
        stretch->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        bar->addWidget(stretch);
    };
    addButtons({action("new"), action("open"), action("save")}, Qt::ToolButtonIconOnly);
    bar->addSeparator();
    addButtons({action("undo"), action("redo")}, Qt::ToolButtonIconOnly);
    bar->addSeparator();
    addButtons({action("text"), action("lay-out"), action("fit")}, Qt::ToolButtonIconOnly);
    addStretch();
    addButtons(modes_, Qt::ToolButtonTextOnly);
    addStretch();
    addButtons({action("cancel")}, Qt::ToolButtonIconOnly);
    addButtons({action("verify")}, Qt::ToolButtonTextBesideIcon);
}

void Menus::showContextMenu(Workspace& workspace, QPoint position)
{
    QMenu menu;
    const bool onNothing = workspace.document().selection().empty();
    for (const char* id :
         onNothing ? std::vector{"add-location", "add-transition", "add-note", "add-template", "add-observer",
                                 "paste", "select-all", "lay-out", "fit"}
                   : std::vector{"edit-in-place", "rename-label", "set-initial", "add-edge", "straighten",
                                 "align-row", "align-column", "spread", "cut", "copy", "delete"})
        if (action(id)->isEnabled())
            menu.addAction(action(id));
    menuPoint_ = workspace.drawing().toDiagram(position);
    if (!menu.isEmpty())
        menu.exec(workspace.drawing().mapToGlobal(position));
    menuPoint_.reset();
}

void Menus::refresh()
{
    Workspace* workspace = tabs_.current();
    for (const auto& [each, when] : conditions_)
        each->setEnabled(workspace && (!when || when(*workspace)));
    if (!workspace)
        return;
    const QString undone = workspace->undoText();
    const QString redone = workspace->redoText();
    action("undo")->setText(undone.isEmpty() ? tr("&Undo") : tr("&Undo %1").arg(undone));
    action("redo")->setText(redone.isEmpty() ? tr("&Redo") : tr("&Redo %1").arg(redone));
    const bool isNet = workspace->document().model().isNet();
    action("add-location")->setText(isNet ? tr("Add P&lace") : tr("Add &Location"));
    action("add-edge")->setText(isNet ? tr("Add A&rc") : tr("Add &Edge"));
    action("set-initial")->setText(isNet ? tr("Any Nu&mber of Tokens") : tr("&Make Initial"));
    action("text")->setChecked(workspace->textShown() && workspace->modeId() == ModeId::Edit);
    action("export-drawing")
        ->setText(workspace->modeId() == ModeId::Summary ? tr("Export Su&mmary…") : tr("Export &Drawing…"));
    modes_[static_cast<qsizetype>(workspace->modeId())]->setChecked(true);
    engines_[static_cast<qsizetype>(workspace->results().options().engine)]->setChecked(true);
}

} // namespace slotwise
