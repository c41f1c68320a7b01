#include "app/window/welcome_page.h"

#include "app/window/document_tabs.h"
#include "app/window/examples.h"
#include "app/window/manual.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QCommandLinkButton>
#include <QFileInfo>
#include <QGridLayout>

namespace slotwise {
namespace {

constexpr qsizetype mostRecentShown = 4;

QWidget* link(const char* id, const QString& title, const QString& line, const char* icon,
              const std::function<void()>& act)
{
    auto* control = new QCommandLinkButton(plainMenuText(title), line);
    control->setObjectName(id);
    control->setIcon(QIcon::fromTheme(icon));
    control->setMinimumWidth(260);
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    control->setSizePolicy(policy);
    QObject::connect(control, &QCommandLinkButton::clicked, control, act);
    return control;
}

} // namespace

WelcomePage::WelcomePage(DocumentTabs& tabs) : tabs_(tabs), recent_(new QVBoxLayout)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    QLabel* title = headingLabel("Slotwise");
    QFont large = title->font();
    large.setPointSizeF(large.pointSizeF() * 2.2);
    title->setFont(large);

    auto* start = new QVBoxLayout;
    start->addWidget(headingLabel(tr("Start")));
    start->addWidget(link("welcome-tutorial", tr("Follow the tutorial"),
                          tr("Draw a first model, break it and repair it, in ten minutes."), "help-contents",
                          [this] { showManual(*window()); }));
    start->addWidget(link("welcome-open", tr("Open a file"),
                          tr("Also one of UPPAAL, TAPAAL or TChecker. You can drop it on this window."),
                          "document-open", [&tabs] { tabs.askToOpen(); }));
    start->addLayout(recent_);
    start->addWidget(headingLabel(tr("Draw a new model")));
    const std::array lines{tr("Draw an automaton whose edges need another process in some location."),
                           tr("Edges send on channels, and anyone or nobody receives."),
                           tr("The edges of a rule fire together, each by another process."),
                           tr("Places and transitions, with clocks on the tokens.")};
    start->addWidget(link("welcome-general", kindName(NetworkKind::General),
                          tr("Variables, channels, and processes of several sorts."), "document-new",
                          [&tabs] { tabs.openNew(NetworkKind::General); }));
    for (const NetworkKind kind : networkKinds)
        start->addWidget(link("welcome-new", kindName(kind), lines[static_cast<std::size_t>(kind)], "document-new",
                              [&tabs, kind] { tabs.openNew(kind); }));
    start->addStretch();
    auto* books = new QWidget;
    auto* shelf = new QGridLayout(books);
    shelf->setContentsMargins(0, 0, 0, 0);
    shelf->addWidget(headingLabel(tr("Examples")), 0, 0);
    for (int i = 0; const Example& example : examples()) {
        shelf->addWidget(link("welcome-example", example.title, example.line, "go-next",
                              [&tabs, &example] { tabs.open(example.path); }),
                         1 + i / 2, i % 2, Qt::AlignTop);
        ++i;
    }
    shelf->setColumnStretch(0, 1);
    shelf->setColumnStretch(1, 1);

    auto* page = new QWidget;
    page->setMaximumWidth(1200);
    auto* grid = new QGridLayout(page);
    grid->setHorizontalSpacing(24);
    grid->addWidget(title, 0, 0, 1, 2);
    grid->addWidget(
        plainLabel(
            tr("Draw one timed automaton, and learn whether it is safe for every number of processes that run it. "
               "If it is, you get a "
               "proof that has been checked. If not, you get a run that goes wrong, to replay step by step.")),
        1, 0, 1, 2);
    grid->setRowMinimumHeight(2, 8);
    grid->addLayout(start, 3, 0);
    grid->addWidget(books, 3, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 2);
    (new QHBoxLayout(this))->addWidget(page);
}

void WelcomePage::showEvent(QShowEvent*)
{
    while (const std::unique_ptr<QLayoutItem> old{recent_->takeAt(0)})
        delete old->widget();
    for (const QString& path : DocumentTabs::recentFiles().mid(0, mostRecentShown))
        recent_->addWidget(link("welcome-recent", QFileInfo(path).fileName(), QFileInfo(path).path(),
                                "document-open-recent", [this, path] { tabs_.open(path); }));
}

} // namespace slotwise
