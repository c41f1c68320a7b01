#include "widgets/layers/closure_view.h"

#include "widgets/document/document.h"
#include "widgets/layers/state_text.h"
#include "widgets/support/controls.h"
#include "widgets/support/table.h"
#include "widgets/support/text.h"

#include <QVBoxLayout>

#include <set>

namespace slotwise {

ClosureView::ClosureView(const Document& document)
    : document_(document),
      table_(named(
          new Table({tr("Rule"), tr("Gives")}, [this](std::size_t row, int column) { return cell(row, column); }),
          "closure-rules", tr("The rules that build this layer")))
{
    table_->setPlaceholder(tr("There is no layer to build yet."));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(button("previous-rule", tr("Previous Rule"), [this] { stepBy(-1); }));
    buttons->addWidget(button("next-rule", tr("Next Rule"), [this] { stepBy(1); }));
    QVBoxLayout* layout = panelLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addWidget(table_);
    layout->addLayout(buttons);
    connect(table_, &Table::rowChosen, this, &ClosureView::ruleChanged);
}

void ClosureView::showLayer(std::shared_ptr<const Layers> layers, Slot slot)
{
    if (layers == layers_ && slot == slot_)
        return;
    layers_ = std::move(layers);
    slot_ = slot;
    rules_.clear();
    if (layers_) {
        Budget budget;
        const LayerSweep sweep = layers_->revisit(slot, budget);
        StateId found = sweep.layer().entered;
        std::set<EdgeId> opened;
        rules_.push_back({Rule::Kind::HandOver, found});
        for (const Transition& transition : sweep.layer().transitions) {
            const bool isEdge = transition.edge != delayEdge;
            if (isEdge && !layers_->model().automaton().edges[transition.edge].needsNobody() &&
                opened.insert(transition.edge).second)
                rules_.push_back({Rule::Kind::GuardOpens, found, transition});
            if (transition.to == found)
                rules_.push_back({isEdge ? Rule::Kind::Edge : Rule::Kind::Delay, ++found, transition});
        }
        rules_.push_back({Rule::Kind::Closed, found});
    }
    table_->setRowCount(rules_.size());
    table_->setCurrentRow(0);
}

void ClosureView::stepBy(int rules)
{
    if (rules_.empty())
        return;
    const auto row = static_cast<std::ptrdiff_t>(table_->currentRow().value_or(0)) + rules;
    table_->setCurrentRow(std::clamp<std::ptrdiff_t>(row, 0, std::ssize(rules_) - 1));
    emit ruleChanged();
}

Cell ClosureView::cell(std::size_t row, int column) const
{
    const auto& [kind, found, transition] = rules_[row];
    const Model& model = layers_->model();
    if (kind == Rule::Kind::HandOver)
        return {column == 0 ? (slot_ == 0 ? tr("Start") : tr("Handed over"))
                            : tr("%Ln state(s)", nullptr, static_cast<int>(found - layers_->firstReal()))};
    if (kind == Rule::Kind::Closed)
        return {column == 0
                    ? tr("Closed")
                    : tr("nothing more: %Ln state(s)", nullptr, static_cast<int>(found - layers_->firstReal()))};

    const QString edge = kind == Rule::Kind::Delay                    ? QString()
                         : model.edges[transition.edge].label.empty() ? typeset(model.describeEdge(transition.edge))
                                                                      : qt(model.edges[transition.edge].label);
    if (kind == Rule::Kind::GuardOpens && model.automaton().edges[transition.edge].needs.empty())
        return {column == 0 ? (model.isNet() ? tr("Tokens ready") : tr("Partners ready"))
                            : (model.edges[transition.edge].role == Edge::Role::Receive
                                   ? tr("%1 may fire: a process can send %2")
                                   : tr("%1 may fire: all of %2 is ready"))
                                  .arg(typeset(model.describeEdge(transition.edge)),
                                       qt(model.groups[model.edges[transition.edge].group]))};
    if (kind == Rule::Kind::GuardOpens) {
        QStringList partners;
        for (const LocationId needed : model.automaton().edges[transition.edge].needs)
            if (layers_->timetable().occupied[needed].contains(layers_->lasso().fold(slot_)))
                partners << qt(model.locations[needed].name);
        return {column == 0 ? tr("Guard opens")
                            : tr("%1 may fire: a process is in %2").arg(edge, partners.join(", "))};
    }
    const QString from = stateText(*layers_, slot_, transition.from);
    const QString to = stateText(*layers_, slot_, transition.to);
    const QString rule =
        kind == Rule::Kind::Delay ? tr("Time passes") : (model.isNet() ? tr("Arc of %1") : tr("Edge %1")).arg(edge);
    const QString whole = tr("From %1\n%2\nto %3").arg(from, rule, to);
    return column == 0 ? Cell{.text = rule, .swatch = {}, .muted = false, .toolTip = whole}
                       : Cell{.text = to,
                              .swatch = Theme::of(palette()).location(
                                  document_.colourOf(drawnLocationOf(*layers_, slot_, transition.to))),
                              .muted = false,
                              .toolTip = whole};
}

Overlay ClosureView::overlay(const Model& drawn) const
{
    if (rules_.empty())
        return {};
    const Model& model = layers_->model();
    const std::size_t current = table_->currentRow().value_or(0);
    Overlay overlay{std::vector(drawn.locations.size(), Emphasis::Dimmed),
                    std::vector(drawn.edges.size(), Emphasis::Dimmed)};
    std::map<LocationId, std::size_t> counts;
    for (StateId state = layers_->firstReal(); state < rules_[current].found; ++state)
        ++counts[drawnLocationOf(*layers_, slot_, state)];
    for (const auto& [location, count] : counts) {
        overlay.nodes[location] = Emphasis::Normal;
        overlay.badges[location] = QString::number(count);
    }
    for (std::size_t i = 0; i <= current; ++i)
        if (const EdgeId edge = rules_[i].transition.edge; edge != delayEdge)
            overlay.links[model.drawnEdge(edge)] = i == current ? Emphasis::Lit : Emphasis::Normal;

    const Rule& rule = rules_[current];
    for (const auto& [location, count] : counts) {
        const bool concerned =
            rule.kind == Rule::Kind::GuardOpens
                ? std::ranges::count(model.automaton().edges[rule.transition.edge].needs, location,
                                     [&](LocationId id) { return model.drawnLocation(id); }) > 0
            : rule.kind == Rule::Kind::Delay || rule.kind == Rule::Kind::Edge
                ? location == drawnLocationOf(*layers_, slot_, rule.transition.to)
                : true;
        if (concerned)
            overlay.nodes[location] = Emphasis::Lit;
    }
    return overlay;
}

} // namespace slotwise
