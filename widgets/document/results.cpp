#include "widgets/document/results.h"

#include "engine/portfolio/layers/state_space.h"
#include "widgets/support/text.h"

namespace slotwise {

Results::Results(const Document& document) : document_(document), lastRevision_(document.revision())
{
    connect(&document, &Document::changed, this, [this] {
        std::set<std::string_view> asked;
        for (const FileQuery& entry : document_.file().queries)
            asked.insert(entry.query
                             ? entry.query->text
                             : document_.file().source.statements[entry.statement].head.span.in(document_.text()));
        std::erase_if(answers_, [&](const auto& answer) { return !asked.contains(answer.first); });
        if (std::exchange(lastRevision_, document_.revision()) != document_.revision())
            setNoStateSpace({});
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
        setNoStateSpace({});
    emit answersChanged();
}

std::shared_ptr<const StateSpace> Results::stateSpace() const
{
    return stateSpace_ && &stateSpace_->model() == document_.revision().get() &&
                   stateSpace_->engine() == options_.engine
               ? stateSpace_
               : nullptr;
}

std::shared_ptr<const Layers> Results::layers() const
{
    return stateSpace() ? stateSpace_->layers() : nullptr;
}

Results::Standing Results::standing() const
{
    const bool isNet = stateSpace_->model().isNet();
    if (options_.processes)
        return {false, tr("Upper bound: all sizes, not just %1").arg(*options_.processes),
                tr("The queries are answered for size %1. This is for all sizes together, and may show what only "
                   "another size can do.")
                    .arg(*options_.processes)};
    if (stateSpace_->caveat())
        return {false, tr("Upper bound: may show too much"), translated(*stateSpace_->caveat())};
    if (stateSpace_->timelock())
        return {false, tr("Upper bound: time may stop"),
                tr("The model may timelock. This shows what could happen if time went on all the same, which may "
                   "be more than can happen.")};
    return {true, isNet ? tr("Exact, for any number of tokens") : tr("Exact, for any number of processes"),
            tr("Whatever is shown can happen at some size, and nothing else can.")};
}

QString Results::whyMissing() const
{
    if (stateSpace())
        return tr("This needs the layers, and the times were computed on zones. To insist, choose Analysis > "
                  "Engine > Regions.");
    if (!document_.revision())
        return document_.model().locations.empty() ? tr("When you have drawn something, its times appear here.")
                                                   : tr("The model has errors. Mend them to see its times.");
    if (busy_)
        return tr("Computing the layers…");
    if (stateSpaceFailed())
        return failure_;
    return stateSpace_ ? tr("Out of date: the model has changed.") : tr("Press Verify (F5) to compute the layers.");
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

void Results::setStateSpace(std::shared_ptr<const StateSpace> stateSpace)
{
    stateSpace_ = std::move(stateSpace);
    setNoStateSpace({});
}

void Results::setNoStateSpace(const QString& reason)
{
    failure_ = reason;
    emit stateSpaceChanged();
}

void Results::setAnswer(const std::string& query, Answered answered)
{
    answers_[query] = std::move(answered);
    emit answersChanged();
}

} // namespace slotwise
