#include "widgets/document/results.h"

#include "engine/regions/layers.h"

namespace slotwise {

Results::Results(const Document& document) : document_(document), lastRevision_(document.revision())
{
    connect(&document, &Document::changed, this, [this] {
        std::set<std::string_view> asked;
        for (const FileQuery& entry : document_.file().queries)
            asked.insert(document_.file().source.statements[entry.statement].head.span.in(document_.text()));
        std::erase_if(answers_, [&](const auto& answer) { return !asked.contains(answer.first); });
        if (std::exchange(lastRevision_, document_.revision()) != document_.revision())
            emit layersChanged();
        emit answersChanged();
    });
}

bool Results::layersAreCurrent() const
{
    return layers_ && &layers_->model() == document_.revision().get();
}

QString Results::whyNoLayers() const
{
    if (!document_.revision())
        return document_.model().locations.empty() ? tr("When the model has locations, their times appear here.")
                                                   : tr("The model has errors. Mend them to see its times.");
    if (busy_)
        return tr("Computing the layers…");
    if (failedRevision_ == document_.revision())
        return failure_;
    return layers_ ? tr("Out of date: the model has changed.") : tr("Press Verify (F5) to compute the layers.");
}

const Results::Answered* Results::answered(std::size_t index) const
{
    const std::optional<Query>& query = document_.file().queries[index].query;
    const auto found = query ? answers_.find(query->text) : answers_.end();
    return found == answers_.end() ? nullptr : &found->second;
}

void Results::setBusy(bool busy)
{
    if (std::exchange(busy_, busy) != busy)
        emit busyChanged();
}

void Results::setLayers(std::shared_ptr<const Layers> layers)
{
    layers_ = std::move(layers);
    emit layersChanged();
}

void Results::setNoLayers(std::shared_ptr<const Model> revision, const QString& reason)
{
    failedRevision_ = std::move(revision);
    failure_ = reason;
    emit layersChanged();
}

void Results::setAnswer(const std::string& query, Answered answered)
{
    answers_[query] = std::move(answered);
    emit answersChanged();
}

} // namespace slotwise
