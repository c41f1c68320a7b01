#pragma once

#include "widgets/document/document.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace slotwise {

/// A document's tie to the disk.
class DocumentFile : public QObject {
    Q_OBJECT

public:
    /// `bytes` is what the document was read from. Without a `path` it goes by `name` until it is saved.
    DocumentFile(Document& document, const QString& path, QString name, std::string bytes);

    const QString& path() const { return path_; }
    QString name() const;
    bool modified() const { return !document_.history().isClean(); }

    /// Throws Error, and then the old file is whole; so it does for a name that promises another tool's format. An
    /// unchanged text is written in its original encoding.
    void saveAs(const QString& path);
    /// Takes the text on disk, as a step that can be undone. Throws Error.
    void reload();

    /// Whether saving would destroy a change on the disk that the user has not overruled.
    bool conflictsWithDisk() const;
    void overruleDisk() { overruled_ = onDisk(); }

signals:
    void stateChanged();
    void changedOnDisk();
    void removedFromDisk();

private:
    std::optional<std::string> onDisk() const;
    void watch();
    void compareWithDisk();

    Document& document_;
    QString path_;
    QString name_;
    std::string savedText_;
    std::string savedBytes_;
    std::optional<std::string> seenOnDisk_; ///< so that one change is reported once
    std::optional<std::string> overruled_;
    QFileSystemWatcher watcher_;
    QTimer settling_;
};

/// These take Qt's paths and resources. They throw Error.
std::string readBytes(const QString& path);
void writeBytes(const QString& path, std::string_view bytes);

} // namespace slotwise
