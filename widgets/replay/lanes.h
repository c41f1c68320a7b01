#pragma once

#include "engine/check/story.h"
#include "engine/model/named_parties.h"
#include "engine/semantics/timeline.h"
#include "widgets/chart/chart_content.h"

namespace slotwise {

/// A timeline on the chart. Many steps happen in no time at all, so the axis is not to scale: each step gets a
/// column of its own, and a delay a width that grows with it.
class Lanes {
public:
    /// With `folded`, all processes share one lane but for the named ones and the last few to move that help
    /// nobody. The observers come last.
    Lanes(const Model& model, const Timeline& timeline, bool folded, const NamedParties& parties,
          const Story& story);
    const ChartContent& content() const { return content_; }
    std::size_t rowOf(ProcessId process) const { return rows_[process]; }
    /// The processes that have a lane of their own.
    const std::vector<ProcessId>& shown() const { return shown_; }

    /// A position counts frames, and may lie between two.
    double xOf(double position) const;
    double positionAt(double x) const;

private:
    void layOutAxis(const Timeline& timeline);
    void addRows(const Model& model, const Timeline& timeline, bool folded, const NamedParties& parties);
    void addRow(const QString& title, const Automaton& automaton, const std::vector<Timeline::Stay>& stays,
                LocationId firstColour);
    void addArrows(const Model& model, const Timeline& timeline);
    void addMarks(const Timeline& timeline, const Story& story);
    double middleOf(std::size_t frame) const { return (frameX_[frame - 1] + frameX_[frame]) / 2; }

    ChartContent content_;
    std::vector<double> frameX_;
    std::vector<std::size_t> rows_;
    std::vector<ProcessId> shown_;
};

} // namespace slotwise
