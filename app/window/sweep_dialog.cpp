#include "app/window/sweep_dialog.h"

#include "app/window/workspace.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/settings.h"
#include "widgets/chart/verdict_map.h"
#include "widgets/replay/replay_mode.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QComboBox>
#include <QDialog>
#include <QGridLayout>
#include <QSpinBox>

namespace slotwise {
namespace {

constexpr Limits limitsOfAPoint{std::chrono::seconds(5), std::size_t{512} << 20};
constexpr std::size_t mostCells = 4096;

/// Keeps the choice, if it is still there.
void offer(QComboBox& box, const QStringList& items, int otherwise)
{
    const QSignalBlocker quiet(box);
    const qsizetype kept = items.indexOf(box.currentText());
    box.clear();
    box.addItems(items);
    box.setCurrentIndex(kept >= 0 ? static_cast<int>(kept) : std::min(otherwise, box.count() - 1));
}

class SweepDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(SweepDialog)

public:
    explicit SweepDialog(Workspace& workspace)
        : QDialog(&workspace), workspace_(workspace), document_(workspace.document())
    {
        setObjectName("sweep");
        setWindowTitle(tr("Sweep Constants"));
        setAttribute(Qt::WA_DeleteOnClose);
        query_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        auto* grid = new QGridLayout(this);
        grid->addWidget(unwrapped(plainLabel(tr("Query"))), 0, 0);
        grid->addWidget(query_, 0, 1, 1, 4);
        addKnob(*grid, 0, tr("Across"));
        addKnob(*grid, 1, tr("Upwards"));
        grid->addWidget(map_, 3, 0, 1, 5);
        grid->addWidget(
            mutedLabel(tr(
                "✓ satisfied, ✕ violated, ? unknown, ! with a warning. A click gives the model those values, and "
                "replays the witness if there is one.")),
            4, 0, 1, 5);
        grid->addWidget(status_, 5, 0, 1, 5);
        grid->setRowStretch(3, 1);
        grid->setColumnStretch(1, 1);
        status_->setMinimumHeight(2 * fontMetrics().lineSpacing());
        status_->setAlignment(Qt::AlignTop);
        resize(560, 580);

        pause_.setSingleShot(true);
        pause_.setInterval(250);
        connect(&pause_, &QTimer::timeout, this, &SweepDialog::start);
        connect(query_, &QComboBox::currentIndexChanged, this, &SweepDialog::restart);
        connect(&workspace.results(), &Results::optionsChanged, this, &SweepDialog::restart);
        connect(&document_, &Document::changed, this, &SweepDialog::followEdit);
        connect(map_, &VerdictMap::chosen, this, &SweepDialog::adopt);
        connect(map_, &VerdictMap::currentChanged, this,
                [this](std::size_t index) { status_->setText(map_->content().cells[index].toolTip); });
        thread_.onFault([this](const Message& fault) { status_->setText(translated(fault)); });
        offerChoices();
        for (const Knob& knob : knobs_)
            suggestValues(knob);
        start();
    }

private:
    struct Knob {
        QComboBox* constant = nullptr;
        QSpinBox* from = nullptr;
        QSpinBox* to = nullptr;
        QSpinBox* step = nullptr;
    };

    struct Point {
        std::map<std::string, Constant> values;
        std::optional<Witness> witness;
    };

    void addKnob(QGridLayout& grid, int index, const QString& title)
    {
        const auto number = [&](int column, const QString& pattern, int least) {
            auto* box = new QSpinBox;
            box->setAccessibleName(title + ' ' + pattern.arg(QString()));
            box->setPrefix(pattern.arg(QString()));
            box->setRange(least, maxConstant);
            box->setKeyboardTracking(false);
            box->setMaximumWidth(125);
            grid.addWidget(box, index + 1, column);
            connect(box, &QSpinBox::valueChanged, this, &SweepDialog::restart);
            return box;
        };
        Knob& knob = knobs_.at(static_cast<std::size_t>(index));
        knob = {named(new QComboBox(this), index == 0 ? "sweep-across" : "sweep-upwards", title),
                number(2, tr("from %1"), -maxConstant), number(3, tr("to %1"), -maxConstant),
                number(4, tr("step %1"), 1)};
        grid.addWidget(unwrapped(plainLabel(title)), index + 1, 0);
        grid.addWidget(knob.constant, index + 1, 1);
        connect(knob.constant, &QComboBox::currentIndexChanged, this, [this, &knob] {
            suggestValues(knob);
            restart();
        });
    }

    void offerChoices()
    {
        QStringList queries;
        for (const FileQuery& entry : document_.file().queries)
            if (entry.query)
                queries << qt(entry.query->text);
        offer(*query_, queries, 0);
        QStringList constants;
        for (const auto& [name, value] : document_.model().constants)
            constants << qt(name);
        offer(*knobs_[0].constant, constants, 0);
        offer(*knobs_[1].constant, QStringList{tr("(none)")} + constants, constants.size() > 1 ? 2 : 0);
    }

    /// From 0 to twice its value, in about twenty steps.
    void suggestValues(const Knob& knob)
    {
        const auto known = document_.model().constants.find(knob.constant->currentText().toStdString());
        const bool isChosen = known != document_.model().constants.end();
        const Constant value = isChosen ? std::clamp(known->second, -maxConstant, maxConstant) : 0;
        knob.from->setValue(std::min(0, 2 * value));
        knob.to->setValue(std::max(2, 2 * value));
        knob.step->setValue(std::max(1, std::abs(value) / 10));
        for (QSpinBox* box : {knob.from, knob.to, knob.step})
            box->setEnabled(isChosen);
    }

    /// The model but for the constants that are swept.
    std::shared_ptr<const Model> restOfTheModel() const
    {
        std::map<std::string, Constant> values;
        for (const SweepAxis& axis : map_->content().axes)
            values[axis.constant] = anchors_.at(axis.constant);
        try {
            return readModelFile(withConstants(document_.file(), values)).model;
        } catch (const Error&) {
            return nullptr;
        }
    }

    void followEdit()
    {
        const QString asked = query_->currentText();
        offerChoices();
        const std::shared_ptr<const Model> rest = restOfTheModel();
        if (asked != query_->currentText() || !rest || !swept_ || *rest != *swept_)
            restart();
    }

    void restart()
    {
        thread_.cancel();
        swept_.reset();
        map_->setAxes({});
        pause_.start();
    }

    void start()
    {
        pause_.stop();
        std::vector<SweepAxis> axes;
        for (const Knob& knob : knobs_) {
            const auto known = document_.model().constants.find(knob.constant->currentText().toStdString());
            if (known == document_.model().constants.end())
                continue;
            axes.push_back({known->first, knob.from->value(), knob.to->value(), knob.step->value()});
            anchors_[known->first] = known->second;
        }
        try {
            if (!document_.revision())
                throw Error(Message::tr("The model has errors. Mend them first."));
            if (axes.empty() || query_->count() == 0)
                throw Error(Message::tr("A sweep needs a query and a constant, such as Wait = 5."));
            if (pointsOf(document_.file(), axes) > mostCells)
                throw Error(Message::tr("A sweep has at most %1 points.").arg(mostCells));
        } catch (const Error& error) {
            status_->setText(translated(error.message()));
            return;
        }
        map_->setAxes(axes);
        swept_ = restOfTheModel();
        points_.assign(map_->content().cells.size(), {});
        done_ = warned_ = 0;
        status_->setText(tr("Checking…"));
        thread_.run([this, text = document_.text(), axes, options = workspace_.results().options(),
                     queries = std::vector{query_->currentText().toStdString()}](const std::stop_token& stop,
                                                                                 const EngineThread::Post& post) {
            const ModelFile file = readModelFile(text);
            sweep(file, axes, queries.size(), answererFor(file, queries, options), Budget(limitsOfAPoint, stop),
                  [&](std::size_t index, SweptPoint point) {
                      post([this, index, point = std::move(point)] { enter(index, point); });
                  });
        });
    }

    void enter(std::size_t index, const SweptPoint& point)
    {
        const Answer& answer = point.results[0].answer;
        QStringList values;
        for (const auto& [name, value] : point.values)
            values << qt(name) + " = " + QString::number(value);
        const QString bound = !answer.bound         ? QString()
                              : answer.bound->value ? QString::number(*answer.bound->value)
                                                    : QString("∞");
        QStringList sentences{tr("%1: %2").arg(values.join(", "), translated(answer.reason)),
                              translated(answer.onCertification())};
        for (const Message& warning : answer.warnings)
            sentences << tr("Warning: %1").arg(translated(warning));
        sentences.removeAll({});
        map_->setCell(index, {answer.verdict, bound, sentences.join(' '), !answer.warnings.empty()});
        warned_ += answer.warnings.empty() ? 0 : 1;
        points_[index] = {point.values, answer.witness};
        const QString checked = tr("%1 of %2 checked.").arg(++done_).arg(points_.size());
        status_->setText(warned_ == 0
                             ? checked
                             : tr("%1 With a warning: %2. Point at a cell to read it.").arg(checked).arg(warned_));
    }

    void adopt(std::size_t index)
    {
        const Point point = points_[index];
        if (point.values.empty())
            return;
        document_.edit(tr("Change Constant"), withConstants(document_.file(), point.values), merge_);
        if (!point.witness || !document_.revision())
            return;
        const Query query = readQuery(query_->currentText().toStdString(), *document_.revision());
        workspace_.replay().showWitnessOf(query, document_.revision(), *point.witness, query.target());
        workspace_.setMode(ModeId::Replay);
    }

    Workspace& workspace_;
    Document& document_;
    MergeKey merge_ = document_.newMergeKey();
    std::array<Knob, 2> knobs_;
    std::map<std::string, Constant> anchors_; ///< the values with which the model was compared
    std::shared_ptr<const Model> swept_;
    std::vector<Point> points_;
    std::size_t done_ = 0;
    std::size_t warned_ = 0;
    QComboBox* query_ = named(new QComboBox, "sweep-query", tr("Query"));
    VerdictMap* map_ = new VerdictMap;
    QLabel* status_ = named(plainLabel(), "sweep-status", {});
    QTimer pause_;
    EngineThread thread_;
};

} // namespace

void showSweep(Workspace& workspace)
{
    workspace.commitTyping();
    auto* dialog = workspace.findChild<QDialog*>("sweep");
    if (!dialog)
        dialog = new SweepDialog(workspace);
    dialog->show();
    dialog->activateWindow();
}

} // namespace slotwise
