#include "widgets/document/autosave.h"

#include "widgets/support/text.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QStandardPaths>
#include <QUuid>

namespace slotwise {
namespace {

std::unique_ptr<QLockFile> lockOf(const QString& copy)
{
    auto lock = std::make_unique<QLockFile>(copy + ".lock");
    lock->setStaleLockTime(0); // stale when its process is gone, never by age
    return lock;
}

} // namespace

Autosave::Autosave(Document& document, const DocumentFile& file)
    : document_(document), file_(file),
      copy_(folder() + '/' + QUuid::createUuid().toString(QUuid::WithoutBraces) + ".json"), lock_(lockOf(copy_))
{
    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &Autosave::update);
    // Not restarted by further edits, or steady typing would never be saved.
    connect(&document, &Document::changed, this, [this] {
        if (!delay_.isActive())
            delay_.start();
    });
    connect(&file, &DocumentFile::stateChanged, this, &Autosave::update);
}

Autosave::~Autosave()
{
    QFile::remove(copy_);
}

void Autosave::update()
{
    if (!file_.modified()) {
        QFile::remove(copy_);
        lock_->unlock();
        return;
    }
    QDir().mkpath(folder());
    if (!lock_->isLocked())
        lock_->tryLock();
    const QJsonObject copy{{"path", file_.path()}, {"name", file_.name()}, {"text", qt(document_.text())}};
    try {
        writeBytes(copy_, QJsonDocument(copy).toJson().toStdString());
        failing_ = false;
    } catch (const Error& error) {
        if (!std::exchange(failing_, true))
            emit failed(translated(error.message()));
    }
}

QString Autosave::folder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery";
}

std::vector<Autosave::Leftover> Autosave::leftovers()
{
    std::vector<Leftover> found;
    for (const QFileInfo& entry : QDir(folder()).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QFile file(entry.filePath());
        if (!lockOf(entry.filePath())->tryLock() || !file.open(QFile::ReadOnly))
            continue;
        const QJsonDocument copy = QJsonDocument::fromJson(file.readAll());
        if (copy["text"].isString())
            found.push_back({entry.filePath(), copy["path"].toString(), copy["name"].toString(),
                             copy["text"].toString().toStdString()});
    }
    return found;
}

void Autosave::discard(const Leftover& leftover)
{
    QFile::remove(leftover.copy);
}

} // namespace slotwise
