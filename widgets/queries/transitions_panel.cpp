#include "widgets/queries/transitions_panel.h"

#include "engine/format/query_reader.h"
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
        document_.select({Item::location(transitions_[row])});
        refresh();
    });
    connect(&results, &Results::busyChanged, this, &TransitionsPanel::refresh);
}

const std::vector<Query>& TransitionsPanel::ask()
{
    table_->setRowCount(0);
    transitions_.clear();
    queries_.clear();
    const Model& net = *document_.revision();
    const std::set<std::string> connected = net.labels();
    for (LocationId id = 0; id < net.locations.size(); ++id) {
        if (net.locations[id].isTransition && connected.contains(net.locations[id].name)) {
            transitions_.push_back(id);
            queries_.push_back(readQuery("E<> fired(" + net.locations[id].name + ")", net));
        }
    }
    answers_.assign(queries_.size(), std::nullopt);
    table_->setRowCount(queries_.size());
    refresh();
    return queries_;
}

void TransitionsPanel::setAnswer(std::size_t query, Results::Answered answered)
{
    answers_[query] = std::move(answered);
    refresh();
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
        return {qt(queries_[row].formula.events().at(0).label)};
    if (!answers_[row])
        return {.text = results_.busy() ? tr("Checking…") : tr("Not checked"), .muted = true};
    const Answer& answer = *answers_[row]->answer;
    const Theme& theme = Theme::of(palette());
    if (answer.verdict == Verdict::Unknown)
        return {tr("Unknown. %1").arg(translated(answer.reason)), theme.doubtful};
    return answer.witness ? Cell{tr("Yes: %1").arg(translated(answer.reason)), theme.good}
                          : Cell{tr("Never"), theme.muted};
}

} // namespace slotwise
