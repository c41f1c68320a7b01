#pragma once

#include "engine/portfolio/check.h"
#include "widgets/document/document.h"

namespace slotwise {

class Layers;
class StateSpace;

/// What the engine has found out about a document. Each result is immutable, and carries the revision and the
/// options that it was made from, so that a stale one is never shown as current.
class Results : public QObject {
    Q_OBJECT

public:
    struct Answered {
        std::shared_ptr<const Model> revision;
        CheckOptions options;
        Formula target; ///< as it read on that revision
        std::shared_ptr<const Answer> answer;
        bool isRefined = false; ///< more time has been given to its certificate, or to its fewest processes
    };

    /// How far the layers, and all that is made of them, agree with what the queries are answered for.
    struct Standing {
        bool isExact = false;
        QString words;
        QString reason;
    };

    explicit Results(const Document& document);

    /// What the user asks for at present.
    const CheckOptions& options() const { return options_; }
    void setOptions(const CheckOptions& options);

    /// Perhaps stale.
    const std::shared_ptr<const StateSpace>& lastStateSpace() const { return stateSpace_; }
    /// These are null unless they are current.
    std::shared_ptr<const StateSpace> stateSpace() const;
    std::shared_ptr<const Layers> layers() const;
    /// Requires a last state space.
    Standing standing() const;
    /// Why one of those is null, for the user.
    QString whyMissing() const;

    /// The latest for the file's query `index`, perhaps stale; null if it has none.
    const Answered* answered(std::size_t index) const;
    bool isCurrent(const Answered& answered) const
    {
        return answered.revision == document_.revision() && answered.options == options_;
    }

    bool busy() const { return busy_; }

    void setBusy(bool busy);
    void setStateSpace(std::shared_ptr<const StateSpace> stateSpace);
    void setNoStateSpace(const QString& reason);
    /// Whether this revision's state space was given up.
    bool stateSpaceFailed() const { return !failure_.isEmpty(); }
    void setAnswer(const std::string& query, Answered answered);

signals:
    void optionsChanged();
    /// Also when they go stale.
    void stateSpaceChanged();
    void answersChanged();
    void busyChanged();

private:
    const Document& document_;
    CheckOptions options_;
    std::shared_ptr<const Model> lastRevision_;
    std::shared_ptr<const StateSpace> stateSpace_;
    QString failure_;
    std::map<std::string, Answered> answers_; ///< by the query's text
    bool busy_ = false;
};

} // namespace slotwise
