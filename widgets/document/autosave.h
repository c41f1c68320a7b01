#pragma once

#include "widgets/document/document_file.h"

#include <memory>

class QLockFile;

namespace slotwise {

/// Keeps a copy of unsaved work for as long as it lives. A copy whose lock has no living owner was left by a crash.
class Autosave : public QObject {
    Q_OBJECT

public:
    struct Leftover {
        QString copy; ///< the file that holds it
        QString path;
        QString name;
        std::string text;
    };

    Autosave(Document& document, const DocumentFile& file);
    ~Autosave() override;

    /// Writes or removes the copy now, not in a moment.
    void update();

    static QString folder();
    static std::vector<Leftover> leftovers();
    static void discard(const Leftover& leftover);

signals:
    void failed(const QString& reason);

private:
    const Document& document_;
    const DocumentFile& file_;
    QString copy_;
    std::unique_ptr<QLockFile> lock_;
    QTimer delay_;
    bool failing_ = false;
};

} // namespace slotwise
