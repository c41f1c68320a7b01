// Follows the two tutorials with real events, and takes the manual's pictures on the way.

#include "tests/support/driver.h"

#include <QDir>
#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

class Photographer {
public:
    explicit Photographer(const QString& folder) : folder_(folder) { folder_.mkpath("."); }

    void take(Driver& ui, const QString& name) const
    {
        ui.settle();
        ui.moveTo({2, 2});
        QTest::qWait(450); // for a token to come to rest
        if (!ui.window().grab().save(folder_.filePath(name + ".png")))
            throw std::runtime_error("cannot write " + name.toStdString());
    }

private:
    QDir folder_;
};

void expect(const QString& seen, const QString& promised)
{
    if (!seen.contains(promised))
        throw std::runtime_error(
            QString("the manual says '%1', but the window says '%2'").arg(promised, seen).toStdString());
}

void tutorial(const Photographer& camera)
{
    Driver ui;
    ui.window().resize(1180, 720);
    ui.keys("Ctrl+N");
    const auto location = [&](QPointF at, const QString& typed) {
        ui.doubleClick(ui.at(at));
        ui.type(typed + '\n');
    };
    const auto edge = [&](const char* from, const char* to, const QString& typed) {
        ui.drag({ui.rimOf(from), ui.at({0, 190}), ui.at(to)});
        ui.type(typed + '\n');
    };
    location({-280, -100}, "idle");
    location({0, -100}, "sending\tc <= 2");
    location({-280, 120}, "waiting\tc <= 1");
    location({0, 120}, "resending\tc <= 2");
    location({280, 120}, "clash");
    edge("idle", "sending", "send\tc == 0");
    edge("sending", "idle", "finish");
    edge("idle", "waiting", "defer\tc == 0\t\tsending");
    edge("waiting", "resending", "retry\tc == 1\tc");
    edge("resending", "idle", "done\tc == 2");

    edge("resending", "clash", "collide\t\t\tsending");
    ui.keys("Ctrl+0");
    camera.take(ui, "tutorial-draw");

    ui.fill("new-query", "A[] !clash\n");
    ui.settle();
    expect(ui.rowsOf("queries").at(0), "Violated. 2 processes, at time 1.");
    ui.click(ui.at({200, -100}));
    ui.keys("Ctrl+4 End");
    camera.take(ui, "tutorial-replay");

    ui.keys("Ctrl+1");
    ui.click(ui.at("waiting"));
    ui.fill("location-invariant", "c <= 3");
    ui.click(ui.atEdge(3));
    ui.fill("edge-guard", "c == 3");
    ui.click(ui.atEdge(5));
    ui.settle();
    expect(ui.rowsOf("queries").at(0), "Satisfied.");
    ui.press("why-not");
    camera.take(ui, "tutorial-why-not");
}

void fischer(const Photographer& camera)
{
    Driver ui;
    ui.window().resize(1180, 760);
    ui.keys("Alt+F K Return");
    ui.fill("shared-code", "process owner;");
    for (const auto& [at, typed] : {std::pair(QPointF(-200, -100), "idle"),
                                    {{200, -100}, "writing\tx <= Delay"},
                                    {{200, 100}, "waiting"},
                                    {{-200, 100}, "critical"}}) {
        ui.doubleClick(ui.at(at));
        ui.type(typed + QString('\n'));
    }
    ui.press("declare-constant");
    ui.type("10\n");
    const auto edge = [&](const char* from, const char* to, const QString& typed) {
        ui.drag({ui.rimOf(from), ui.at({0, 0}), ui.at(to)});
        ui.type(typed + '\n');
    };
    edge("idle", "writing", "ask\t\towner == none\t\tx");
    edge("writing", "waiting", "write\t\t\towner = self\tx");
    edge("waiting", "writing", "retry\t\towner == none\t\tx");
    edge("waiting", "critical", "enter\t\tx >= Delay && owner == self");
    edge("critical", "idle", "leave\t\t\towner = none");
    ui.fill("new-query", "A[] count(critical) <= 1\n");
    ui.settle();
    expect(ui.rowsOf("queries").at(0), "Violated. 2 processes, at time 20.");
    ui.keys("Ctrl+4 Esc Ctrl+0 End");
    camera.take(ui, "fischer-replay");

    const Caption& caption = ui.diagram().links[3].caption;
    ui.doubleClick(ui.at(caption.centre + caption.tags().back().rect.center()));
    ui.type("x > Delay && owner == self\n");
    ui.settle();
    expect(ui.rowsOf("queries").at(0), "Satisfied. Holds for every number of processes. Certified.");
    ui.click(ui.atRow("queries", 0));
    ui.keys("Return Down Down");
    expect(ui.rowsOf("grounds").join(' '), "Never: P1 is in critical, P2 is in critical.");
    expect(ui.textOf("save-certificate"), "Save Certificate…");
    camera.take(ui, "fischer-why");
}

void views(const Photographer& camera)
{
    Driver ui;
    ui.window().resize(1280, 800);
    ui.openExample("async-read");
    ui.keys("Ctrl+4 End");
    camera.take(ui, "replay");

    ui.keys("Ctrl+W");
    ui.openExample("async-read-repaired");
    ui.keys("Ctrl+3");
    camera.take(ui, "summary");

    ui.keys("Ctrl+W Alt+V A D");
    ui.openExample("async-read-repaired");
    ui.click(ui.atChart(6, 0));
    camera.take(ui, "layers");

    ui.keys("Ctrl+W Alt+V A L");
    ui.openExample("bridge");
    ui.keys("Ctrl+4 Right Right");
    expect(ui.rowsOf("variables").join(' '), "Signal.latest | none → Train2");
    camera.take(ui, "general");
}

} // namespace

int main(int argc, char** argv)
{
    return runWithApplication(argc, argv, [&] {
        try {
            const Photographer camera(argc > 1 ? QFile::decodeName(argv[1]) : "images");
            tutorial(camera);
            fischer(camera);
            views(camera);
            return 0;
        } catch (const std::exception& error) {
            qCritical("%s", error.what());
            return 1;
        }
    });
}
