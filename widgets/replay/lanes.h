#pragma once

#include "widgets/chart/chart_content.h"
#include "widgets/replay/run_outline.h"
#include "widgets/support/legend.h"

namespace slotwise {

class Document;

/// A timeline on the chart. The axis is to scale, but for the instants that are opened up, where each step gets a
/// column, and for the stretches that are folded.
class Lanes {
public:
    /// The `protagonists` come first, and the observers last. With `folded`, all other processes share one lane.
    /// `document` gives the colours.
    Lanes(const Timeline& timeline, const RunOutline& outline, const Story& story,
          const std::vector<ProcessId>& protagonists, bool folded, const Document& document);

    const ChartContent& content() const { return content_; }
    /// Of the signs that it uses.
    const std::vector<Legend::Entry>& legend() const { return legend_; }
    std::size_t rowOf(ProcessId process) const { return rows_[process]; }
    /// The processes that have a lane of their own, from the top.
    const std::vector<ProcessId>& shown() const { return shown_; }
    /// The outline's section that is the content's stretch.
    std::size_t sectionOf(std::size_t stretch) const { return sections_[stretch]; }

    /// A position counts frames, and may lie between two.
    double xOf(double position) const;
    double positionAt(double x) const;

private:
    void layOutAxis(const Timeline& timeline, const RunOutline& outline);
    void addStretches(const Timeline& timeline, const RunOutline& outline);
    void chooseRows(const Timeline& timeline, const std::vector<ProcessId>& protagonists, bool folded);
    void addRow(const QString& title, const auto& graph, const std::vector<Timeline::Stay>& stays,
                LocationId firstLocation, const Document& document);
    void addArrows(const Timeline& timeline, const RunOutline& outline);
    void addMarks(const Timeline& timeline, const Story& story);
    void describe(const Model& model);
    double middleOf(std::size_t frame) const { return (frameX_[frame - 1] + frameX_[frame]) / 2; }

    ChartContent content_;
    std::vector<Legend::Entry> legend_;
    std::vector<double> frameX_;
    std::vector<std::size_t> rows_;
    std::vector<std::size_t> sections_;
    std::vector<ProcessId> shown_;
};

} // namespace slotwise
