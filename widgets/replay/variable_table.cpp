#include "widgets/replay/variable_table.h"

#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QRegularExpression>

namespace slotwise {

VariableTable::VariableTable()
    : Table({tr("Variable"), tr("Value")}, [this](std::size_t row, int column) { return cell(row, column); })
{
    named(this, "variables", tr("The variables"));
    hide();
}

void VariableTable::setTimeline(const Timeline* timeline)
{
    setRowCount(0);
    timeline_ = timeline;
    frame_ = 0;
    cells_.clear();
    for (Address address = 0; timeline && address < timeline->population().cellCount(); ++address) {
        const Storage::Cell& kept = timeline->population().cellAt(address);
        if (kept.isData() || (kept.kind == Type::Kind::Clock && kept.life == Variable::Life::State &&
                              !timeline->population().ownerOf(address)))
            cells_.push_back(address);
    }
    setRowCount(cells_.size());
    setVisible(!cells_.empty());
}

void VariableTable::showFrame(std::size_t frame, const Rational& now)
{
    now_ = now;
    if (std::exchange(frame_, frame) != frame) {
        const auto changed = std::ranges::find_if(
            cells_, [&](Address address) { return timeline_->readingAt(address, frame).changed; });
        if (changed != cells_.end())
            scrollTo(model()->index(static_cast<int>(changed - cells_.begin()), 0));
    }
    refresh();
}

Cell VariableTable::cell(std::size_t row, int column) const
{
    const Population& population = timeline_->population();
    const Address address = cells_[row];
    const Timeline::Reading reading = timeline_->readingAt(address, frame_);
    if (column == 0)
        return {.text = qt(population.nameOfCell(address)),
                .swatch = reading.changed ? std::optional(Theme::of(palette()).accent) : std::nullopt,
                .toolTip = qt(population.nameOfCell(address))};
    if (population.cellAt(address).kind == Type::Kind::Clock)
        return {timeText(now_ - reading.zero)};
    const QString value = qt(population.textOf(address, reading.value));
    if (!reading.changed)
        return {value};
    const QString change =
        tr("%1 → %2").arg(qt(population.textOf(address, timeline_->readingAt(address, frame_ - 1).value)), value);
    return {.text = change, .toolTip = change};
}

QString valuesIn(const QString& expression, const Timeline& timeline, ProcessId process, std::size_t frame)
{
    constexpr qsizetype mostValues = 4;
    static const QRegularExpression between(R"(\W+)", QRegularExpression::UseUnicodePropertiesOption);
    const QStringList words = expression.split(between);
    const Population& population = timeline.population();
    QStringList values;
    const auto look = [&](const Storage& storage, Address base) {
        for (Address offset = 0; offset < std::min(storage.size(), Address{1000}) && values.size() < mostValues;
             ++offset)
            if (const QString name = qt(storage.nameOf(offset));
                storage.cells[offset].isData() && words.contains(name.section(between, 0, 0)))
                values << name + " = " +
                              qt(population.textOf(base + offset, timeline.readingAt(base + offset, frame).value));
    };
    look(population.codeOf(process).own, population.baseOf(process));
    look(population.model().program.global, 0);
    return values.join(", ");
}

QString clocksOf(const Timeline& timeline, ProcessId process, std::size_t frame, const Rational& now)
{
    const Storage& own = timeline.population().codeOf(process).own;
    QStringList parts;
    for (Address offset = 0; offset < own.size() && parts.size() < 20; ++offset) {
        if (own.cells[offset].kind != Type::Kind::Clock || own.cells[offset].life != Variable::Life::State)
            continue;
        const Rational zero = timeline.readingAt(timeline.population().baseOf(process) + offset, frame).zero;
        parts << qt(own.nameOf(offset)) + " = " + timeText(now - zero);
    }
    return parts.join(", ");
}

} // namespace slotwise
