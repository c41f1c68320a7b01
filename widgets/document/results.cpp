#include "widgets/document/results.h"

#include "engine/check/survey.h"

namespace slotwise {

Results::Results(const Document& document) : document_(document), lastRevision_(document.revision())
{
    connect(&document, &Document::changed, this, [this] {
        std::set<std::string_view> asked;
        for (const FileQuery& entry : document_.file().queries)
            asked.insert(document_.file().source.statements[entry.statement].head.span.in(document_.text()));
        std::erase_if(answers_, [&](const auto& answer) { return !asked.contains(answer.first); });
        if (std::exchange(lastRevision_, document_.revision()) != document_.revision())
            setNoSurvey({});
        emit answersChanged();
    });
}

void Results::setOptions(const CheckOptions& options)
{
    const CheckOptions before = std::exchange(options_, options);
    if (before == options)
        return;
    emit optionsChanged();
    if (before.engine != options.engine)
        setNoSurvey({});
    emit answersChanged();
}

std::shared_ptr<const Survey> Results::survey() const
{
    return survey_ && &survey_->model() == document_.revision().get() && survey_->engine() == options_.engine
               ? survey_
               : nullptr;
}

std::shared_ptr<const Layers> Results::layers() const
{
    return survey() ? survey_->layers() : nullptr;
}

QString Results::whyMissing() const
{
    if (survey())
        return tr("This needs the layers, and the times were computed on zones. To insist, choose Analysis > "
                  "Engine > Regions.");
    if (!document_.revision())
        return document_.model().locations.empty() ? tr("When you have drawn something, its times appear here.")
                                                   : tr("The model has errors. Mend them to see its times.");
    if (busy_)
        return tr("Computing the layers…");
    if (surveyFailed())
        return failure_;
    return survey_ ? tr("Out of date: the model has changed.") : tr("Press Verify (F5) to compute the layers.");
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

void Results::setSurvey(std::shared_ptr<const Survey> survey)
{
    survey_ = std::move(survey);
    setNoSurvey({});
}

void Results::setNoSurvey(const QString& reason)
{
    failure_ = reason;
    emit surveyChanged();
}

void Results::setAnswer(const std::string& query, Answered answered)
{
    answers_[query] = std::move(answered);
    emit answersChanged();
}

} // namespace slotwise
