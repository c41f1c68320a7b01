#include "app/window/document_tabs.h"

#include "app/window/file_dialogs.h"
#include "engine/syntax/dtn/encoding.h"
#include "widgets/drawing/drawing.h"
#include "widgets/replay/replay_mode.h"
#include "widgets/support/banner.h"
#include "widgets/support/text.h"

#include <QDir>
#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>
#include <QTabBar>

namespace slotwise {
namespace {

constexpr const char* recentKey = "recentFiles";
constexpr const char* openKey = "openFiles";
constexpr qsizetype mostRecent = 10;

std::string newModel(NetworkKind kind)
{
    if (kind == NetworkKind::General)
        return "slotwise 2\nnetwork general\n\ntemplate P { count: any }\n  clocks x\nend\n";
    return "slotwise 1\nnetwork " + std::string(spelling(kind)) + "\nclocks c\n";
}

void remember(const QString& path)
{
    QStringList recent = DocumentTabs::recentFiles();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue(recentKey, recent.mid(0, mostRecent));
}

QString locatedText(const QString& path, TextPosition position, const Message& message)
{
    return translated(located(path.toStdString(), position, message));
}

int ask(const QString& title, const QString& text, QMessageBox::StandardButtons buttons,
        QMessageBox::StandardButton usual, QWidget* parent)
{
    QMessageBox question(QMessageBox::Warning, title, text, buttons, parent);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(usual);
    return question.exec();
}

std::optional<std::vector<ForeignQuery>> queriesBeside(const QFileInfo& file, QStringList& notices)
{
    try {
        std::vector<ForeignQuery> queries = queriesIn(decodeText(readBytes(file.filePath())));
        notices << DocumentTabs::tr("The queries are those of %1.").arg(file.fileName());
        return queries;
    } catch (const Error& error) {
        notices << locatedText(file.fileName(), {}, error.message());
        return std::nullopt;
    }
}

} // namespace

DocumentTabs::DocumentTabs(Banner& banner) : banner_(banner)
{
    setDocumentMode(true);
    setTabsClosable(true);
    setMovable(true);
    setTabBarAutoHide(true);
    setFocusProxy(nullptr); // or Tab would get stuck at the bar while that is hidden
    setFocusPolicy(Qt::NoFocus);
    tabBar()->setFocusPolicy(Qt::TabFocus);
    setAccessibleName(tr("Open documents"));
    connect(this, &QTabWidget::tabCloseRequested, this, &DocumentTabs::closeTab);
    connect(this, &QTabWidget::currentChanged, this, &DocumentTabs::stateChanged);
}

QStringList DocumentTabs::recentFiles()
{
    return QSettings().value(recentKey).toStringList();
}

void DocumentTabs::clearRecentFiles()
{
    QSettings().remove(recentKey);
}

Workspace& DocumentTabs::add(Origin origin)
{
    auto* workspace = new Workspace(std::move(origin));
    const auto follow = [this, workspace] {
        setTabText(indexOf(workspace),
                   plainMenuText(workspace->file().name()) + (workspace->file().modified() ? " •" : ""));
        setTabToolTip(indexOf(workspace), plainToolTip(workspace->file().path()));
        emit stateChanged();
    };
    connect(workspace, &Workspace::stateChanged, this, follow);
    connect(workspace, &Workspace::documentWanted, this, [this](const Origin& made) { add(made); });
    emit opened(*workspace);
    setCurrentIndex(addTab(workspace, {}));
    follow();
    workspace->drawing().setFocus();
    return *workspace;
}

void DocumentTabs::openNew(NetworkKind kind)
{
    ++untitled_;
    add({.bytes = newModel(kind),
         .path = {},
         .name = untitled_ == 1 ? tr("untitled.dtn") : tr("untitled-%1.dtn").arg(untitled_)});
}

void DocumentTabs::askToOpen()
{
    for (const QString& path : dialogs::askToOpen(this, tr("Open a Model"),
                                                  tr("Models of Slotwise, UPPAAL, TAPAAL and TChecker (*.dtn *.xml "
                                                     "*.xta *.ta *.tapn *.tck);;All files (*)")))
        open(path);
}

void DocumentTabs::open(const QString& path, std::optional<Reading> reading, Unsupported unsupported)
{
    const QFileInfo info(path);
    if (info.suffix().compare("json", Qt::CaseInsensitive) == 0) {
        openWitness(path);
        return;
    }
    for (int i = 0; i < count(); ++i) {
        if (info.exists() && QFileInfo(at(i).file().path()) == info) {
            setCurrentIndex(i);
            return;
        }
    }
    try {
        const bool isExample = path.startsWith(":/");
        Origin origin{.bytes = readBytes(path),
                      .path = isExample ? QString() : path,
                      .name = info.fileName(),
                      .source = {path}};
        std::string text = decodeText(origin.bytes);
        if (needsImport(text)) {
            openImport(path, text, reading.value_or(readingsFor(Errand::Questions, text, unsupported)[0]),
                       unsupported);
            return;
        }
        const ModelFile file = readModelFile(std::move(text));
        const QString problem = file.problems.empty()
                                    ? QString()
                                    : locatedText(path, positionOf(file.source.text, file.problems[0].span.begin),
                                                  withAssumedEncoding(file.problems[0].message, origin.bytes));
        if (!file.recognized) {
            banner_.say(problem,
                        {{"open-as-text", tr("Open as Text"), [this, origin] { add(origin).setTextShown(true); }}});
            return;
        }
        Workspace& workspace = add(std::move(origin));
        if (!problem.isEmpty()) {
            workspace.banner().say(problem);
            connect(&workspace.document(), &Document::changed, &workspace.banner(), &Banner::hide,
                    Qt::SingleShotConnection);
        }
        if (!isExample)
            remember(workspace.file().path());
    } catch (const Error& error) {
        banner_.say(locatedText(path, {}, error.message()));
    }
}

/// The result is a new document, so saving never writes over the other tool's file.
void DocumentTabs::openImport(const QString& path, const std::string& text, Reading reading,
                              Unsupported unsupported)
{
    const QFileInfo info(path);
    const auto opens = [&](Reading how, Unsupported rest) {
        try {
            return importModel(text, {.reading = how, .unsupported = rest}).reading == how;
        } catch (const InputError&) {
            return false;
        }
    };
    const auto offer = [&](const char* id, const QString& title, Reading how, Unsupported rest) {
        return Banner::Offer{id, title, [this, path, text, how, rest] { openImport(path, text, how, rest); }};
    };
    try {
        ImportOptions options{.reading = reading, .unsupported = unsupported};
        Import imported = importModel(text, options);
        QStringList notices;
        if (const QFileInfo beside(info.dir(), info.completeBaseName() + ".q");
            beside.isFile() && imported.text.find("\nquery ") == std::string::npos) {
            options.queries = queriesBeside(beside, notices); // as UPPAAL takes them
            imported = importModel(text, options);
        }
        for (const auto& [place, what, isOfQuery] : imported.changes)
            notices << (isOfQuery && options.queries
                            ? translated(what)
                            : tr("Line %1: %2")
                                  .arg(QString::number(positionOf(text, place.begin).line), translated(what)));
        std::vector<Banner::Offer> offers;
        if (reading == Reading::AsWritten && unsupported == Unsupported::Refuse &&
            opens(Reading::Copies, unsupported)) {
            notices.prepend(tr("%1 is open with its own meaning. It can also be read as any number of copies, "
                               "which is another question.")
                                .arg(info.fileName()));
            offers.push_back(offer("open-as-copies", tr("Open as Copies"), Reading::Copies, unsupported));
        }
        add({.bytes = imported.text,
             .path = {},
             .name = info.completeBaseName() + ".dtn",
             .source = {info.absoluteFilePath(), reading, unsupported},
             .notices = notices,
             .offers = offers});
        remember(info.absoluteFilePath());
    } catch (const InputError& error) {
        std::vector<Banner::Offer> offers;
        for (const Reading how : readingsFor(Errand::Questions, text, Unsupported::Drop))
            if (offers.empty() && unsupported == Unsupported::Refuse && opens(how, Unsupported::Drop))
                offers.push_back(
                    offer("drop-unsupported",
                          how == Reading::AsWritten ? tr("Open Without It") : tr("Open Only Its Timing"), how,
                          Unsupported::Drop));
        banner_.say(locatedText(path, positionOf(text, error.span().begin), error.message()), offers);
    }
}

void DocumentTabs::openWitness(const QString& path)
{
    std::string text;
    try {
        if (!current())
            throw Error(Message::tr("Open the model first, and then its witness."));
        text = decodeText(readBytes(path));
        current()->replay().open(text, QFileInfo(path).fileName());
        current()->setMode(ModeId::Replay);
    } catch (const InputError& error) {
        banner_.say(locatedText(path, positionOf(text, error.span().begin), error.message()));
    } catch (const Error& error) {
        banner_.say(tr("%1 cannot be replayed. %2").arg(path, translated(error.message())));
    }
}

void DocumentTabs::offerRecovery(Banner& banner)
{
    const std::vector<Autosave::Leftover> leftovers = Autosave::leftovers();
    QStringList names;
    for (const Autosave::Leftover& leftover : leftovers)
        names << leftover.name;
    if (names.isEmpty())
        return;
    const auto discard = [this, &banner, leftovers, names] {
        if (ask(tr("Discard the Changes"), tr("Discard the unsaved changes in %1 for good?").arg(names.join(", ")),
                QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Cancel, this) == QMessageBox::Discard)
            std::ranges::for_each(leftovers, Autosave::discard);
        else
            banner.show();
    };
    // The last place is that of every other banner's main button.
    banner.say(tr("Slotwise ended with unsaved changes in %1.").arg(names.join(", ")),
               {{"discard", tr("Discard…"), discard},
                {"recover", tr("Recover"), [this, leftovers] {
                     std::ranges::for_each(leftovers, [this](const auto& each) { recover(each); });
                 }}});
}

void DocumentTabs::rememberOpenFiles() const
{
    QVariantList files;
    for (int i = 1; i <= count(); ++i) // the current one last
        if (const auto [path, reading, unsupported] = at((currentIndex() + i) % count()).reopening();
            !path.isEmpty())
            files << QVariantMap{
                {"path", path}, {"copies", reading == Reading::Copies}, {"drop", unsupported == Unsupported::Drop}};
    QSettings().setValue(openKey, files);
}

void DocumentTabs::reopenFiles()
{
    QSettings settings;
    const QVariantList files = settings.value(openKey).toList();
    // A file that makes the program crash must not do so at every start.
    settings.remove(openKey);
    settings.sync();
    for (const QVariant& each : files)
        if (const QVariantMap file = each.toMap(); QFileInfo::exists(file["path"].toString()))
            open(file["path"].toString(), file["copies"].toBool() ? Reading::Copies : Reading::AsWritten,
                 file["drop"].toBool() ? Unsupported::Drop : Unsupported::Refuse);
}

/// The recovered text is an edit of what is on the disk, so undo shows what it changes.
void DocumentTabs::recover(const Autosave::Leftover& leftover)
{
    const QWidget* before = currentWidget();
    if (QFileInfo::exists(leftover.path))
        open(leftover.path);
    const bool inPlace = current() && !leftover.path.isEmpty() && current()->file().path() == leftover.path &&
                         (current() != before || !current()->file().modified());
    Workspace& workspace =
        inPlace ? *current()
                : add({.bytes = newModel(NetworkKind::Disjunctive), .path = {}, .name = leftover.name});
    workspace.document().edit(tr("Recover"), leftover.text); // which writes a copy of its own at once
    Autosave::discard(leftover);
}

bool DocumentTabs::save(Workspace& workspace)
{
    if (workspace.file().path().isEmpty())
        return saveAs(workspace);
    if (workspace.file().conflictsWithDisk() &&
        ask(tr("Changed on the Disk"),
            tr("%1 has changed on the disk. Save over that change?").arg(workspace.file().name()),
            QMessageBox::Save | QMessageBox::Cancel, QMessageBox::Cancel, this) != QMessageBox::Save)
        return false;
    return saveTo(workspace, workspace.file().path());
}

bool DocumentTabs::saveAs(Workspace& workspace)
{
    workspace.commitTyping();
    const QString suggestion =
        workspace.file().path().isEmpty() ? workspace.file().name() : workspace.file().path();
    const QString path =
        dialogs::askToSave(this, tr("Save the Model"), suggestion, {tr("Slotwise models (*.dtn)")});
    return !path.isEmpty() && saveTo(workspace, path);
}

bool DocumentTabs::saveTo(Workspace& workspace, const QString& path)
{
    workspace.commitTyping();
    try {
        workspace.file().saveAs(path);
        workspace.banner().hide();
        remember(workspace.file().path());
        return true;
    } catch (const Error& error) {
        workspace.banner().say(tr("%1 was not saved. %2").arg(path, translated(error.message())),
                               {{"save-elsewhere", tr("Save As…"), [this, &workspace] { saveAs(workspace); }}});
        return false;
    }
}

bool DocumentTabs::confirmClosing(Workspace& workspace)
{
    workspace.commitTyping();
    if (!workspace.file().modified())
        return true;
    setCurrentWidget(&workspace);
    const int answer = ask(tr("Unsaved Changes"), tr("Save the changes to %1?").arg(workspace.file().name()),
                           QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save, this);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(workspace));
}

bool DocumentTabs::closeTab(int index)
{
    if (!confirmClosing(at(index)))
        return false;
    const std::unique_ptr<QWidget> closed(widget(index));
    removeTab(index);
    return true;
}

bool DocumentTabs::confirmClosingAll()
{
    for (int i = 0; i < count(); ++i)
        if (!confirmClosing(at(i)))
            return false;
    return true;
}

} // namespace slotwise
