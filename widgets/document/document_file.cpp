#include "widgets/document/document_file.h"

#include "engine/base/files.h"
#include "engine/syntax/dtn/encoding.h"

#include <QFile>
#include <QFileInfo>

namespace slotwise {
namespace {

bool isAnotherTools(const QString& suffix)
{
    return QStringList{"xml", "xta", "ta", "q", "tapn", "pnml", "tck"}.contains(suffix);
}

} // namespace

std::string readBytes(const QString& path)
{
    if (QFile resource(path); path.startsWith(":/") && resource.open(QFile::ReadOnly))
        return resource.readAll().toStdString();
    return readFile(QFile::encodeName(path).toStdString());
}

void writeBytes(const QString& path, std::string_view bytes)
{
    writeFileAtomically(QFile::encodeName(path).toStdString(), bytes);
}

DocumentFile::DocumentFile(Document& document, const QString& path, QString name, std::string bytes)
    : document_(document), path_(path.isEmpty() ? path : QFileInfo(path).absoluteFilePath()),
      name_(std::move(name)), savedText_(document.text()), savedBytes_(std::move(bytes)), seenOnDisk_(savedBytes_)
{
    // Editors save in several steps, and the file may be missing between them.
    settling_.setSingleShot(true);
    settling_.setInterval(150);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &settling_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (watcher_.files().isEmpty())
            settling_.start();
    });
    connect(&settling_, &QTimer::timeout, this, &DocumentFile::compareWithDisk);
    connect(&document.history(), &QUndoStack::cleanChanged, this, &DocumentFile::stateChanged);
    watch();
}

QString DocumentFile::name() const
{
    return path_.isEmpty() ? name_ : QFileInfo(path_).fileName();
}

void DocumentFile::saveAs(const QString& path)
{
    for (const QString& name : {path, QFileInfo(path).canonicalFilePath()}) // a link is followed
        if (const QString suffix = QFileInfo(name).suffix().toLower(); isAnotherTools(suffix))
            throw Error(Message::tr("A name that ends in .%1 is for another tool's format, and Save writes "
                                    "Slotwise's. Give it a name that ends in .dtn, or export it for that tool.")
                            .arg(suffix.toStdString()));
    std::string bytes = document_.text() == savedText_ ? savedBytes_ : document_.text();
    writeBytes(path, bytes);
    path_ = QFileInfo(path).absoluteFilePath();
    savedText_ = document_.text();
    seenOnDisk_ = savedBytes_ = std::move(bytes);
    watch();
    document_.history().setClean();
    emit stateChanged();
}

void DocumentFile::reload()
{
    std::string bytes = readBytes(path_);
    savedText_ = decodeText(bytes);
    seenOnDisk_ = savedBytes_ = std::move(bytes);
    document_.edit(tr("Reload"), savedText_);
    document_.history().setClean();
}

std::optional<std::string> DocumentFile::onDisk() const
{
    try {
        return readBytes(path_);
    } catch (const Error&) {
        return std::nullopt;
    }
}

bool DocumentFile::conflictsWithDisk() const
{
    const std::optional<std::string> bytes = onDisk();
    return bytes && bytes != savedBytes_ && bytes != overruled_;
}

void DocumentFile::watch()
{
    if (const QStringList old = watcher_.files() + watcher_.directories(); !old.isEmpty())
        watcher_.removePaths(old);
    if (path_.isEmpty())
        return;
    for (const QString& path : {path_, QFileInfo(path_).absolutePath()})
        if (QFileInfo::exists(path))
            watcher_.addPath(path);
}

void DocumentFile::compareWithDisk()
{
    watch(); // a file that was replaced is no longer watched
    const std::optional<std::string> bytes = onDisk();
    if (std::exchange(seenOnDisk_, bytes) == bytes)
        return;
    if (bytes)
        emit changedOnDisk();
    else
        emit removedFromDisk();
    if (bytes != savedBytes_)
        document_.history().resetClean(); // this text is now nowhere else
}

} // namespace slotwise
