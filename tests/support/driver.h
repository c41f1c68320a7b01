#pragma once

#include "app/window/document_tabs.h"
#include "app/window/main_window.h"
#include "tests/support/models.h"
#include "widgets/chart/time_chart.h"
#include "widgets/drawing/drawing.h"

#include <QTemporaryDir>

class QAbstractItemView;

namespace slotwise::testing {

/// Uses a real main window as a person would. Every event goes to the window, which routes it by position and
/// focus.
class Driver {
public:
    /// With fresh settings, unless `keepSettings`.
    explicit Driver(bool keepSettings = false);

    MainWindow& window() { return window_; }
    Workspace& workspace() const { return *window_.tabs().current(); }
    Document& document() const { return workspace().document(); }
    Drawing& drawing() const { return workspace().drawing(); }
    const Diagram& diagram() const { return workspace().drawing().diagram(); }
    Canvas& canvas() const;
    TimeChart& chart() const;
    QString text() const { return qt(document().text()); }

    /// The visible widget of that name. Throws if there is none.
    template <typename Widget = QWidget>
    Widget& find(const char* id) const
    {
        return dynamic_cast<Widget&>(visible(id));
    }
    bool shows(const char* id) const;
    /// What a label, field, legend or banner says.
    QString textOf(const char* id) const;
    /// Its cells, joined by " | ".
    QStringList rowsOf(const char* table) const;

    QString pathOf(const QString& name) const { return folder_.filePath(name); }
    QString write(const QString& name, const std::string& bytes) const;
    /// These wait for the layout and the live analysis.
    void openExample(const QString& name);
    void openText(const std::string& text, const QString& name = "model.dtn");
    void settle();

    /// In the diagram's units, on the current mode's canvas.
    QPoint at(QPointF point) const;
    QPoint at(const char* location) const;
    QPoint rimOf(const char* location) const;
    QPoint atEdge(EdgeId edge, double share = 0.3) const;
    /// The handle of a selected edge.
    QPoint atHeadOf(EdgeId edge) const;
    QPoint atChart(double x, double row) const;
    QPoint atRow(const char* table, int row) const;
    QPoint inWindow(const QWidget& widget, QPoint point) const;

    void click(QPoint point, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    void press(const char* id);
    void chooseTab(const char* tabs, int index);
    void doubleClick(QPoint point);
    /// Leaves the button down if not `release`.
    void drag(const QList<QPoint>& path, Qt::KeyboardModifiers modifiers = {}, bool release = true,
              Qt::MouseButton button = Qt::LeftButton);
    void moveTo(QPoint point);
    void wheel(QPoint point, int turns, Qt::KeyboardModifiers modifiers = {});
    /// Such as "Ctrl+Z", or several: "Right Right Home".
    void keys(const QString& sequences);
    void type(const QString& text);
    /// Clicks into the field, and types over what it holds.
    void fill(const char* id, const QString& text);

    /// Has `answer` deal with the next modal dialog.
    static void onDialog(const std::function<void(QWidget& dialog)>& answer);
    static void onFileDialog(const QString& path);
    static void onQuestion(int standardButton);

private:
    QWidget& visible(const char* id) const;
    void activate();

    QTemporaryDir folder_;
    bool settingsReady_;
    MainWindow window_;
};

/// Runs `body` in an application without a display, whose settings and data live in a scratch folder.
int runWithApplication(int argc, char** argv, const std::function<int()>& body);

} // namespace slotwise::testing

#define SLOTWISE_WINDOW_TEST(Test)                                                                                 \
    int main(int argc, char** argv)                                                                                \
    {                                                                                                              \
        return slotwise::testing::runWithApplication(argc, argv, [&] {                                             \
            Test test;                                                                                             \
            return QTest::qExec(&test, argc, argv);                                                                \
        });                                                                                                        \
    }
