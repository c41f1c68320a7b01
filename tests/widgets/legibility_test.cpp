#include "tests/support/driver.h"
#include "widgets/support/table.h"
#include "widgets/support/text.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

QStringList overlapsIn(const Diagram& diagram)
{
    std::vector<std::pair<QRectF, QString>> boxes;
    const auto add = [&](const Caption& caption) {
        for (const Tag& tag : caption.tags())
            boxes.emplace_back(tag.rect.translated(caption.centre), tag.text);
    };
    for (const Diagram::Node& node : diagram.nodes) {
        boxes.emplace_back(node.rect().adjusted(3, 3, -3, -3), node.name);
        add(node.caption);
    }
    for (const Diagram::Link& link : diagram.links)
        add(link.caption);
    for (const Diagram::Note& note : diagram.notes)
        boxes.emplace_back(note.rect.adjusted(8, 8, -8, -8), note.text.left(20));
    QStringList faults;
    for (std::size_t i = 0; i < boxes.size(); ++i)
        for (std::size_t k = 0; k < i; ++k)
            if (boxes[i].first.adjusted(1, 2, -1, -2).intersects(boxes[k].first))
                faults << boxes[i].second + " covers " + boxes[k].second;
    for (std::size_t i = 0; i < diagram.groups.size(); ++i)
        for (std::size_t k = 0; k < i; ++k)
            if (diagram.groups[i].rect.intersects(diagram.groups[k].rect))
                faults << "the frame " + diagram.groups[i].title + " covers " + diagram.groups[k].title;
    return faults;
}

/// What is overlapping, clipped, too small, or empty without a word.
QStringList faultsInSight(Driver& ui)
{
    QApplication::processEvents();
    QStringList faults = overlapsIn(ui.canvas().diagram());
    if (ui.canvas().scale() < legibleScale)
        faults << "the drawing is too small to read";
    if (!ui.canvas().diagram().nodes.empty() && !ui.canvas().view().contains(ui.canvas().bounds()) &&
        !ui.shows("overview"))
        faults << "part of the drawing is out of sight, without a map";
    if (ui.chart().content().rows.empty() && ui.chart().notice().isEmpty())
        faults << "the chart is blank";
    for (const QWidget* widget : ui.workspace().findChildren<QWidget*>()) {
        const auto* label = qobject_cast<const QLabel*>(widget);
        const auto* table = qobject_cast<const Table*>(widget);
        const auto* scroller = qobject_cast<const QScrollArea*>(widget);
        if (!widget->isVisible())
            continue;
        if (label && !label->text().isEmpty() && label->wordWrap() &&
            label->heightForWidth(label->width()) > label->height())
            faults << "clipped: " + label->text();
        if (widget->inherits("QPushButton") &&
            widget->fontMetrics().horizontalAdvance(widget->property("text").toString()) > widget->width() - 6)
            faults << "clipped: " + widget->property("text").toString();
        if (table && table->model()->rowCount() == 0 && table->accessibleDescription().isEmpty())
            faults << "blank: " + table->objectName();
        if (scroller && scroller->widget()->width() > scroller->viewport()->width())
            faults << "a panel is wider than its room";
    }
    return faults;
}

QString chainOf(int length)
{
    QString text = "slotwise 1\nnetwork disjunctive\nclocks c\nlocation step0 { initial }\n";
    for (int i = 1; i < length; ++i)
        text += QString("location step%1\nedge step%2 -> step%1\n").arg(i).arg(i - 1);
    return text;
}

} // namespace

class LegibilityTest : public QObject {
    Q_OBJECT

private slots:
    /// SLOTWISE_MODELS names a folder of further models.
    void everyModeOfEveryModelCanBeRead_data()
    {
        QTest::addColumn<QString>("path");
        for (const QString& folder : {QString(":/examples"), qEnvironmentVariable("SLOTWISE_MODELS")})
            for (const QFileInfo& file :
                 folder.isEmpty() ? QFileInfoList()
                                  : QDir(folder).entryInfoList({"*.dtn", "*.xml", "*.xta", "*.tapn", "*.tck"}))
                if (!file.baseName().endsWith("-repaired"))
                    QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

    void everyModeOfEveryModelCanBeRead()
    {
        QFETCH(QString, path);
        Driver ui;
        ui.window().resize(1280, 800);
        ui.window().tabs().open(path);
        if (!ui.window().tabs().current())
            QSKIP("It is refused.");
        ui.settle();
        QStringList faults;
        for (const char* keys : {"Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+4 Right End", "Ctrl+5 Left"}) {
            ui.keys(keys);
            faults += faultsInSight(ui);
        }
        ui.keys("Ctrl+1");
        if (path.startsWith(':') && ui.shows("overview"))
            faults << "an example does not fit";
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qPrintable(faults.mid(0, 6).join("; ")));
    }

    void aLongChainIsWrappedToTheCanvas()
    {
        Driver ui;
        ui.openText(chainOf(24).toStdString());
        QCOMPARE(faultsInSight(ui), QStringList());
        QVERIFY(!ui.shows("overview"));
        for (const Diagram::Link& link : ui.diagram().links)
            QCOMPARE_LT(link.curve.length(), 200);
    }

    void aLargeModelOpensAtItsStartWithAMap()
    {
        Driver ui;
        ui.openText(relayModel(30));
        QCOMPARE_GE(ui.canvas().scale(), legibleScale);
        QVERIFY(ui.canvas().view().contains(ui.diagram().nodes[0].rect()));
        const QPointF before = ui.canvas().view().center();
        const QWidget& map = ui.find("overview");
        ui.click(ui.inWindow(map, {map.width() - 8, map.height() - 8}));
        QVERIFY(ui.canvas().view().center().x() > before.x() && ui.canvas().view().center().y() > before.y());
        ui.keys("Ctrl+0");
        QVERIFY(!ui.shows("overview") && ui.canvas().view().contains(ui.canvas().bounds()));
    }

    void templatesStandApartAndCanBeGoneTo()
    {
        QString text = "slotwise 2\nnetwork general\n";
        for (int i = 0; i < 30; ++i)
            text +=
                QString("template T%1 { count: 1 }\nlocation a { initial }\nlocation b\nedge a -> b\nend\n").arg(i);
        Driver ui;
        ui.openText(text.toStdString());
        QCOMPARE(faultsInSight(ui), QStringList());
        QCOMPARE_LT(ui.canvas().bounds().height(), ui.canvas().bounds().width());
        QVERIFY(!ui.canvas().view().intersects(ui.diagram().groups.back().rect));
        ui.press("go-to-frame");
        ui.keys("End Return");
        QVERIFY(ui.canvas().view().contains(ui.diagram().groups.back().rect));
    }

    void aLongGuardIsShownWhole()
    {
        const QString guard = QStringList(12, "counter >= 0").join(" && ");
        Driver ui;
        ui.openText("slotwise 2\nnetwork general\ndeclare { int counter; }\ntemplate T { count: 1 }\nlocation a { "
                    "initial }\n"
                    "edge a -> a { guard: " +
                    guard.toStdString() + " }\nend\n");
        QStringList lines;
        for (const Tag& tag : ui.diagram().links[0].caption.tags())
            lines << tag.text;
        QCOMPARE(lines.join(' '), typeset(guard.toStdString()));
        QCOMPARE_LE(ui.diagram().links[0].caption.size().width(), 260);
    }

    /// A screen of 1920 by 1000 at scale 2.
    void theWindowFitsASmallScreen()
    {
        Driver ui;
        ui.openExample("bridge");
        for (const char* keys : {"Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5"}) {
            ui.keys(keys);
            QApplication::processEvents();
            QCOMPARE(ui.window().minimumSizeHint().expandedTo({960, 460}), QSize(960, 460));
        }
        ui.window().resize(1024, 640);
        ui.keys("Ctrl+2");
        const auto& states = ui.find<Table>("states");
        QCOMPARE_GE(states.viewport()->height() / states.rowHeight(0), 6);
    }

    void coloursStayWhenALocationGoes()
    {
        Driver ui;
        ui.openExample("async-read");
        const auto colour = ui.diagram().nodes.back().colour;
        ui.click(ui.at("listen"));
        ui.keys("Delete");
        ui.settle();
        QCOMPARE(ui.diagram().nodes.back().colour, colour);
        QCOMPARE(ui.diagram().nodes.size(), 5U);
        ui.keys("Ctrl+Z");
        ui.settle();
        QCOMPARE(ui.diagram().nodes[1].colour, 1U);
    }
};

SLOTWISE_WINDOW_TEST(LegibilityTest)
#include "legibility_test.moc"
