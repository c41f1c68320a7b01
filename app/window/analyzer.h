#pragma once

#include "app/window/engine_thread.h"
#include "engine/base/budget.h"
#include "engine/base/state_set.h"
#include "engine/model/time/slot.h"
#include "widgets/document/results.h"

#include <QTimer>

namespace slotwise {

struct Resizing;
struct Witness;

/// Decides what the engine works on: all of it on Verify, and shortly after an edit what is out of date, within a
/// small budget. When there is nothing else to do, it takes more time over the certificates that
/// are still missing, and looks for the fewest processes of each witness.
class Analyzer : public QObject {
    Q_OBJECT

public:
    Analyzer(const Document& document, Results& results);

    void verify();
    /// Queries that are not the document's. `receive` is called on this thread, unless the model changes first.
    void answer(const std::vector<Query>& queries,
                std::function<void(std::size_t query, Results::Answered)> receive);
    void cancel();
    /// Looks for a witness of one state of the current layers.
    void explain(Slot slot, StateId state);
    void explainLocation(Slot slot, LocationId location);
    void explainTimelock();
    /// The document has just been resized. For as long as it keeps that meaning, the file as it was judges each
    /// answer.
    void confirmWith(std::shared_ptr<const Resizing> resizing);
    void setLive(bool live);
    /// Whether it works at the user's request, and so should show it.
    bool verifying() const { return results_.busy() && requested_; }

    /// With nothing running, and nothing about to.
    bool idle() const { return !results_.busy() && !pause_.isActive(); }
    bool refining() const { return refining_; }

signals:
    void progressed(const QString& text);
    void finished(const QString& text);
    void explained(const slotwise::Witness& witness, const QString& title);
    void failed(const QString& reason);

private:
    void analyze(bool requested);
    void refine();
    /// Null unless the document's model is the one that a resizing has made.
    std::shared_ptr<const Resizing> resizing() const;
    static bool wantsRefining(const Results::Answered& answered, const Query& query);
    void start(bool requested, EngineThread::Job job);
    void finish(const QString& text);
    void followEdit();
    void abandon();
    void findWitness(const QString& title, std::function<Answer(Budget&)> find);
    Budget::Reporter reporter(const EngineThread::Post& post);

    const Document& document_;
    Results& results_;
    std::shared_ptr<const Model> working_;

    std::shared_ptr<const Model> resized_;
    std::shared_ptr<const Resizing> resizing_;
    bool live_ = false;
    bool requested_ = false;
    bool refining_ = false; ///< which any other work may replace
    QTimer pause_;
    EngineThread thread_;
};

} // namespace slotwise
