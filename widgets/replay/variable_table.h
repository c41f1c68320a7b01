#pragma once

#include "engine/checkers/witness/timeline.h"
#include "widgets/support/table.h"

namespace slotwise {

/// A general network's variables and shared clocks at one frame, with a mark on those that its step changed. It is
/// hidden while there are none.
class VariableTable : public Table {
    Q_OBJECT

public:
    VariableTable();

    /// It must live until the next call.
    void setTimeline(const Timeline* timeline);
    void showFrame(std::size_t frame, const Rational& now);

private:
    Cell cell(std::size_t row, int column) const;

    const Timeline* timeline_ = nullptr;
    std::vector<Address> cells_;
    std::size_t frame_ = 0;
    Rational now_;
};

/// "x = 3, y = 1/2", of a process of a general network.
QString clocksOf(const Timeline& timeline, ProcessId process, std::size_t frame, const Rational& now);
/// "owner = P1", for a few of the variables that the expression names, as that process of a general network sees
/// them.
QString valuesIn(const QString& expression, const Timeline& timeline, ProcessId process, std::size_t frame);

} // namespace slotwise
