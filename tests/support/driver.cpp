#include "tests/support/driver.h"

#include "app/window/startup.h"
#include "widgets/summary/region_summary_view.h"
#include "widgets/summary/summary_mode.h"
#include "widgets/support/banner.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QScrollArea>
#include <QSettings>
#include <QTabBar>
#include <QTest>
#include <QWindow>

namespace slotwise::testing {
namespace {

std::size_t nodeNamed(const Diagram& diagram, const char* name)
{
    const auto found = std::ranges::find(diagram.nodes, name, &Diagram::Node::name);
    if (found == diagram.nodes.end())
        throw std::out_of_range(std::string("nothing is drawn with the name ") + name);
    return static_cast<std::size_t>(found - diagram.nodes.begin());
}

constexpr int patienceMilliseconds = 60'000;

bool clearSettings()
{
    QSettings().clear();
    applyAppearance(Appearance::Light);
    return true;
}

} // namespace

Driver::Driver(bool keepSettings) : settingsReady_(keepSettings || clearSettings())
{
    if (!keepSettings)
        window_.resize(1320, 860);
    window_.show();
    activate();
}

/// Without a window manager, nobody gives the focus back after a dialog.
void Driver::activate()
{
    if (window_.isActiveWindow() || QApplication::activePopupWidget())
        return;
    window_.activateWindow();
    if (!QTest::qWaitForWindowActive(&window_))
        throw std::runtime_error("the window did not become active");
}

Canvas& Driver::canvas() const
{
    return workspace().mode().canvas();
}

TimeChart& Driver::chart() const
{
    return workspace().mode().chart();
}

bool Driver::shows(const char* id) const
{
    return std::ranges::any_of(window_.findChildren<QWidget*>(id), &QWidget::isVisible);
}

QWidget& Driver::visible(const char* id) const
{
    QApplication::processEvents();
    QWidget* last = nullptr;
    for (QWidget* widget : window_.findChildren<QWidget*>(id))
        last = widget->isVisible() ? widget : last;
    if (!last)
        throw std::runtime_error(std::string("nothing visible is called ") + id);
    return *last;
}

QString Driver::textOf(const char* id) const
{
    const auto* banner = qobject_cast<Banner*>(&visible(id));
    if (dynamic_cast<Legend*>(&visible(id)))
        return visible(id).accessibleName();
    return banner ? banner->text()
                  : visible(id).property(visible(id).inherits("QTextEdit") ? "plainText" : "text").toString();
}

QStringList Driver::rowsOf(const char* table) const
{
    const QAbstractItemModel& model = *find<QAbstractItemView>(table).model();
    QStringList rows;
    for (int row = 0; row < model.rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model.columnCount(); ++column) {
            const QVariant spoken = model.index(row, column).data(Qt::AccessibleTextRole);
            cells << (spoken.isValid() ? spoken : model.index(row, column).data()).toString();
        }
        rows << cells.join(" | ");
    }
    return rows;
}

QString Driver::write(const QString& name, const std::string& bytes) const
{
    writeBytes(pathOf(name), bytes);
    return pathOf(name);
}

void Driver::openExample(const QString& name)
{
    window_.tabs().open(":/examples/" + name + ".dtn");
    settle();
}

void Driver::openText(const std::string& text, const QString& name)
{
    window_.tabs().open(write(name, text));
    settle();
}

void Driver::settle()
{
    const auto idle = [&] {
        const auto* summary = dynamic_cast<SummaryMode*>(&workspace().mode());
        return workspace().analyzer().idle() && !workspace().analyzer().refining() && !drawing().layingOut() &&
               !(summary && summary->regions().layingOut());
    };
    if (!QTest::qWaitFor(idle, patienceMilliseconds))
        throw std::runtime_error("the window did not come to rest");
    QApplication::processEvents();
}

QPoint Driver::inWindow(const QWidget& widget, QPoint point) const
{
    return widget.mapTo(&window_, point);
}

QPoint Driver::at(QPointF point) const
{
    QApplication::processEvents();
    return inWindow(canvas(), canvas().fromDiagram(point).toPoint());
}

QPoint Driver::at(const char* location) const
{
    return at(diagram().nodes[nodeNamed(diagram(), location)].centre);
}

QPoint Driver::rimOf(const char* location) const
{
    return at(diagram().nodes[nodeNamed(diagram(), location)].rimToward({-1, 1.5}));
}

QPoint Driver::atEdge(EdgeId edge, double share) const
{
    return at(diagram().links.at(edge).curve.pointAt(share));
}

QPoint Driver::atHeadOf(EdgeId edge) const
{
    return atEdge(edge, 1 - 14 / canvas().scale() / diagram().links.at(edge).curve.length());
}

QPoint Driver::atChart(double x, double row) const
{
    QApplication::processEvents();
    return inWindow(*chart().plot(), chart().pointAt(x, row).toPoint());
}

QPoint Driver::atRow(const char* table, int row) const
{
    auto& view = find<QAbstractItemView>(table);
    view.scrollTo(view.model()->index(row, 0));
    const QRect cell = view.visualRect(view.model()->index(row, 0));
    return inWindow(*view.viewport(), {cell.left() + 12, cell.center().y()});
}

void Driver::click(QPoint point, Qt::KeyboardModifiers modifiers, Qt::MouseButton button)
{
    activate();
    QTest::mouseClick(window_.windowHandle(), button, modifiers, point);
}

void Driver::press(const char* id)
{
    QWidget& widget = visible(id);
    QApplication::processEvents(); // rows that have just been shown get their place
    for (QWidget* around = widget.parentWidget(); around; around = around->parentWidget())
        if (auto* scroller = qobject_cast<QScrollArea*>(around))
            scroller->ensureWidgetVisible(&widget);
    click(inWindow(widget, {std::min(widget.width() / 2, 12), widget.height() / 2}));
}

void Driver::chooseTab(const char* tabs, int index)
{
    const QTabBar& bar = *find<QTabWidget>(tabs).tabBar();
    click(inWindow(bar, bar.tabRect(index).center()));
    settle();
}

void Driver::doubleClick(QPoint point)
{
    activate();
    QTest::mouseDClick(window_.windowHandle(), Qt::LeftButton, {}, point);
}

void Driver::drag(const QList<QPoint>& path, Qt::KeyboardModifiers modifiers, bool release, Qt::MouseButton button)
{
    activate();
    QTest::mousePress(window_.windowHandle(), button, modifiers, path.first());
    for (const QPoint point : path.mid(1))
        QTest::mouseEvent(QTest::MouseMove, window_.windowHandle(), Qt::NoButton, modifiers, point);
    if (release)
        QTest::mouseRelease(window_.windowHandle(), button, modifiers, path.last());
}

void Driver::moveTo(QPoint point)
{
    QTest::mouseMove(window_.windowHandle(), point);
}

void Driver::wheel(QPoint point, int turns, Qt::KeyboardModifiers modifiers)
{
    QWheelEvent event(point, window_.mapToGlobal(point), {}, {0, 120 * turns}, Qt::NoButton, modifiers,
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(window_.windowHandle(), &event);
}

void Driver::keys(const QString& sequences)
{
    for (const QString& sequence : sequences.split(' ')) {
        activate();
        QTest::keySequence(window_.windowHandle(), QKeySequence(sequence));
    }
}

void Driver::type(const QString& text)
{
    activate();
    for (const QChar character : text) {
        const auto key = character == '\n'   ? Qt::Key_Return
                         : character == '\t' ? Qt::Key_Tab
                                             : static_cast<Qt::Key>(character.toUpper().unicode());
        QTest::sendKeyEvent(QTest::Click, window_.windowHandle(), key,
                            character == '\n' ? QString("\r") : character, {});
    }
}

void Driver::fill(const char* id, const QString& text)
{
    press(id);
    keys(text.isEmpty() ? "Ctrl+A Delete" : "Ctrl+A");
    type(text);
}

void Driver::onDialog(const std::function<void(QWidget&)>& answer)
{
    QTimer::singleShot(5, [answer] {
        if (QWidget* dialog = QApplication::activeModalWidget())
            answer(*dialog);
        else
            onDialog(answer);
    });
}

void Driver::onFileDialog(const QString& path)
{
    onDialog([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void Driver::onQuestion(int standardButton)
{
    onDialog([standardButton](QWidget& dialog) {
        QTest::mouseClick(
            dynamic_cast<QMessageBox&>(dialog).button(static_cast<QMessageBox::StandardButton>(standardButton)),
            Qt::LeftButton);
    });
}

int runWithApplication(int argc, char** argv, const std::function<int()>& body)
{
    // A test's own child process shares its folders.
    const QTemporaryDir scratch;
    if (!qEnvironmentVariableIsSet("SLOTWISE_TEST_HOME"))
        qputenv("SLOTWISE_TEST_HOME", QFile::encodeName(scratch.path()));
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, qgetenv("SLOTWISE_TEST_HOME"));
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication application(argc, argv);
    QApplication::setFont(QFont("DejaVu Sans", 9));
    prepareApplication(application);
    return body();
}

} // namespace slotwise::testing
