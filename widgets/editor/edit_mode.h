#pragma once

#include "widgets/document/results.h"
#include "widgets/editor/edit_tool.h"
#include "widgets/support/mode.h"

class QLabel;
class QPushButton;

namespace slotwise {

class OccupancyView;

/// Drawing, with the inspector and the list of problems. Marks what the analysis found dead.
class EditMode : public Mode {
    Q_OBJECT

public:
    EditMode(Document& document, const Results& results, Drawing& drawing, OccupancyView& occupancy);
    ~EditMode() override;

    Canvas& canvas() const override { return drawing_; }
    TimeChart& chart() const override;
    EditTool& tool() { return tool_; }

signals:
    void refused(const QString& reason);
    /// The user asks why the selected edge never fires.
    void whyNotAsked();
    /// A problem that only the text can show.
    void textWanted(std::size_t offset);

private:
    void activeChanged() override;
    void showFindings();
    void leadTo(std::size_t offset, bool inText);

    Document& document_;
    const Results& results_;
    Drawing& drawing_;
    OccupancyView& occupancy_;
    EditTool tool_;
    QLabel* finding_;
    QPushButton* whyNot_;
};

} // namespace slotwise
