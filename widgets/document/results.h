#pragma once

#include "widgets/document/document.h"

namespace slotwise {

class Layers;
struct Answer;

/// What the engine has found out about a document. Each result is immutable, and carries the revision that it was
/// made from, so that a stale one is never shown as current.
class Results : public QObject {
    Q_OBJECT

public:
    struct Answered {
        std::shared_ptr<const Model> revision;
        std::shared_ptr<const Answer> answer;
    };

    explicit Results(const Document& document);

    /// The latest, perhaps stale.
    const std::shared_ptr<const Layers>& layers() const { return layers_; }
    bool layersAreCurrent() const;
    /// Why there are no current layers, for the user.
    QString whyNoLayers() const;

    /// The latest for the file's query `index`, perhaps stale; null if it has none.
    const Answered* answered(std::size_t index) const;
    bool isCurrent(const Answered& answered) const { return answered.revision == document_.revision(); }

    bool busy() const { return busy_; }

    void setBusy(bool busy);
    void setLayers(std::shared_ptr<const Layers> layers);
    void setNoLayers(std::shared_ptr<const Model> revision, const QString& reason);
    void setAnswer(const std::string& query, Answered answered);

signals:
    /// Also when they go stale.
    void layersChanged();
    void answersChanged();
    void busyChanged();

private:
    const Document& document_;
    std::shared_ptr<const Model> lastRevision_;
    std::shared_ptr<const Layers> layers_;
    std::shared_ptr<const Model> failedRevision_;
    QString failure_;
    std::map<std::string, Answered> answers_; ///< by the query's text
    bool busy_ = false;
};

} // namespace slotwise
