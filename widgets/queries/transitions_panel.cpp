#include "widgets/queries/transitions_panel.h"

#include "engine/syntax/dtn/query_reader.h"
#include "widgets/support/controls.h"
#include "widgets/support/table.h"
#include "widgets/support/text.h"

#include <QVBoxLayout>

namespace slotwise {

TransitionsPanel::TransitionsPanel(Document& document, const Results& results)
    : document_(document), results_(results),
      table_(named(new Table({tr("Transition"), tr("Can it fire?")},
                             [this](std::size_t row, int column) { return cell(row, column); }),
                   "transitions", tr("Which transitions can fire"))),
      replay_(button("replay-transition", tr("Replay"), [this] { replay(); }))
{
    table_->setPlaceholder(tr("The net has no transition with an arc."));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(replay_);
    buttons->addWidget(button("transitions-done", tr("Done"), [this] { emit done(); }));
    QVBoxLayout* layout = panelLayout(this);
    layout->addWidget(headingLabel(tr("Every transition")));
    layout->addWidget(table_, 1);
    layout->addLayout(buttons);
    connect(table_, &Table::rowActivated, this, &TransitionsPanel::replay);
    connect(table_, &Table::rowChosen, this, [this](std::size_t row) {
        const std::vector<Location>& nodes = document_.model().locations;
        document_.select({Item::location(std::ranges::find(nodes, nameOf(row), &Location::name) - nodes.begin())});
        refresh();
    });
    connect(&results, &Results::busyChanged, this, &TransitionsPanel::refresh);
}

std::vector<Query> TransitionsPanel::ask()
{
    table_->setRowCount(0);
    const Model& net = *document_.revision();
    queries_.clear();
    for (const std::string& neverFires : safetyQueries(net)) {
        const Formula fires = readQuery(neverFires, net).target();
        queries_.push_back(readQuery("E<> fired(" + fires.events().at(0).label + ")", net));
    }
    answers_.resize(queries_.size());
    asked_.clear();
    std::vector<Query> open;
    for (std::size_t i = 0; i < queries_.size(); ++i) {
        if (answers_[i] && results_.isCurrent(*answers_[i]))
            continue;
        answers_[i].reset();
        asked_.push_back(i);
        open.push_back(queries_[i]);
    }
    table_->setRowCount(queries_.size());
    refresh();
    return open;
}

void TransitionsPanel::setAnswer(std::size_t query, Results::Answered answered)
{
    answers_[asked_[query]] = std::move(answered);
    refresh();
}

std::string TransitionsPanel::nameOf(std::size_t row) const
{
    return queries_[row].formula.events().at(0).label;
}

void TransitionsPanel::refresh()
{
    const auto row = table_->currentRow();
    replay_->setEnabled(row && answers_[*row] && answers_[*row]->answer->witness);
    table_->refresh();
}

void TransitionsPanel::replay()
{
    if (const auto row = table_->currentRow(); row && replay_->isEnabled())
        emit replayWanted(queries_[*row], answers_[*row].value());
}

Cell TransitionsPanel::cell(std::size_t row, int column) const
{
    if (column == 0)
        return {qt(nameOf(row))};
    if (!answers_[row])
        return {.text = results_.busy() ? tr("Checking…") : tr("Not checked"), .muted = true};
    const Answer& answer = *answers_[row]->answer;
    const Theme& theme = Theme::of(palette());
    if (answer.verdict == Verdict::Unknown)
        return {tr("Unknown. %1").arg(translated(answer.reason)), theme.doubtful};
    if (answer.witness)
        return {tr("Yes: %1").arg(translated(answer.reason)), theme.good};
    return answer.warnings.empty() ? Cell{tr("Never"), theme.muted}
                                   : Cell{tr("Never. %1").arg(translated(answer.warnings[0])), theme.doubtful};
}

} // namespace slotwise
