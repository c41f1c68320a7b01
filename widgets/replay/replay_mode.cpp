#include "widgets/replay/replay_mode.h"

#include "engine/checkers/witness/checker.h"
#include "engine/portfolio/check.h"
#include "engine/syntax/dtn/query_reader.h"
#include "widgets/chart/time_chart.h"
#include "widgets/replay/computation_view.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QCheckBox>
#include <QVBoxLayout>

namespace slotwise {
namespace {

constexpr qsizetype longestTitle = 70;

} // namespace

ReplayMode::ReplayMode(Document& document, const Results& results, Canvas& drawing, QWidget* chartParent)
    : document_(document), results_(results), drawing_(drawing), title_(headingLabel()), story_(plainLabel()),
      stale_(new StatusLabel(&Theme::doubtful)),
      earlier_(named(new QCheckBox, "earlier", tr("Show the witness that ends earlier"))),
      view_(new ComputationView(document, drawing, nullptr, chartParent)),
      branch_(button("branch", tr("Simulate from Here"),
                     [this] { emit branchWanted(view_->timeline()->upTo(view_->frame())); }))
{
    title_->setObjectName("witness-title");
    story_->setObjectName("witness-story");
    stale_->setObjectName("witness-stale");
    chart().setObjectName("replay-chart");
    QVBoxLayout* layout = panelLayout(this);
    layout->addWidget(title_);
    layout->addWidget(story_);
    layout->addWidget(stale_);
    layout->addWidget(earlier_);
    earlier_->hide();
    layout->addWidget(view_, 1);
    layout->addWidget(branch_);
    connect(earlier_, &QCheckBox::clicked, this, &ReplayMode::followAnswers);
    connect(&results, &Results::answersChanged, this, &ReplayMode::followAnswers);
}

TimeChart& ReplayMode::chart() const
{
    return view_->chart();
}

bool ReplayMode::hasWitness() const
{
    return view_->timeline() != nullptr;
}

std::string ReplayMode::savedWitness() const
{
    return writeWitnessFile({shown_ ? *shown_ : view_->timeline()->computation(), query_}, *view_->model());
}

void ReplayMode::activeChanged()
{
    followAnswers();
    view_->setActive(isActive());
    const std::vector<FileQuery>& queries = document_.file().queries;
    const auto own = std::ranges::find_if(
        queries, [&](const FileQuery& each) { return each.query && each.query->text == query_; });
    if (isActive() && shown_ && own != queries.end())
        emit queryShown(static_cast<std::size_t>(own - queries.begin()));
}

bool ReplayMode::showQuery(std::size_t index)
{
    const Results::Answered* answered = results_.answered(index);
    if (!answered || !answered->answer->witness)
        return false;
    const std::optional<Witness>& earlier = answered->answer->earlierWitness;
    const std::shared_ptr<const Witness> wanted(
        answered->answer, earlier && earlier_->isChecked() ? &*earlier : &*answered->answer->witness);
    const Query& query = document_.file().queries[index].query.value();
    // What is learnt about a witness does not make it start again.
    const bool same = shown_ && query_ == query.text && view_->model() == answered->revision &&
                      shown_->steps == wanted->steps && shown_->start == wanted->start &&
                      shown_->end == wanted->end;
    if (!same)
        showWitnessOf(query, answered->revision, *wanted, answered->target);
    shown_ = wanted;
    if (earlier)
        earlier_->setText(
            tr("Earlier, at time %1, with %2 processes").arg(timeText(earlier->end)).arg(earlier->start.size()));
    earlier_->setVisible(earlier.has_value());
    return true;
}

void ReplayMode::showWitnessOf(const Query& query, std::shared_ptr<const Model> revision, const Witness& witness,
                               const Formula& target)
{
    const QString pattern = query.isShownByAWitness() ? tr("Witness of %1") : tr("Counterexample to %1");
    const QString formula = typeset(query.text);
    showWitness(std::move(revision), {witness, query.text},
                pattern.arg(formula.size() > longestTitle ? formula.left(longestTitle).section(' ', 0, -2) + " …"
                                                          : formula),
                target);
    if (query.asksForABound()) { // its target is no formula of the user's
        gist_ = tr("At time %1 this run gets to the bound, or close to it.").arg(timeText(witness.end));
        showStanding();
    }
}

void ReplayMode::showWitness(std::shared_ptr<const Model> revision, const WitnessFile& witness,
                             const QString& title, const std::optional<Formula>& target)
{
    earlier_->hide();
    shown_.reset();
    query_ = witness.query;
    title_->setText(title);
    view_->setComputation(std::move(revision), witness.witness, target);
    gist_ = view_->gist();
    showStanding();
    emit witnessChanged();
}

void ReplayMode::open(const std::string& text, const QString& name)
{
    const std::shared_ptr<const Model> model = document_.revision();
    if (!model)
        throw Error(Message::tr("The model has errors, so no witness can be checked against it."));
    const WitnessFile file = readWitnessFile(text, *model);
    Formula target;
    try {
        if (!file.query.empty())
            target = readQuery(file.query, *model).target();
    } catch (const InputError& error) { // its place is in the query, not in the file
        throw Error(Message::tr("The witness's query does not fit this model. %1").arg(error.message()));
    }
    Budget budget;
    if (const auto fault = checkWitness(*model, file.witness, target, budget))
        throw Error(fault->message);
    showWitness(model, file, name, file.query.empty() ? std::nullopt : std::optional(target));
}

void ReplayMode::followAnswers()
{
    if (!isActive())
        return;
    const std::vector<FileQuery>& queries = document_.file().queries;
    bool lost = shown_ != nullptr;
    for (std::size_t i = 0; i < queries.size() && lost; ++i)
        lost = !(queries[i].query && queries[i].query->text == query_ && showQuery(i));
    if (lost || !hasWitness()) {
        shown_.reset();
        title_->setText(tr("No witness"));
        earlier_->hide();
        view_->clear(tr("A query has a witness when some run shows or breaks it. None does at present."));
        for (std::size_t i = 0; i < queries.size() && !hasWitness(); ++i)
            showQuery(i);
        emit witnessChanged();
    }
    showStanding();
}

void ReplayMode::showStanding()
{
    setTextOrHide(story_, hasWitness() ? gist_ : QString());
    const bool stale = hasWitness() && !view_->isCurrent();
    setTextOrHide(stale_, stale ? tr("Out of date: this belongs to the model as it was before.") : QString());
    if (hasWitness())
        chart().setNotice(stale_->text());
    branch_->setEnabled(view_->isCurrent());
}

} // namespace slotwise
