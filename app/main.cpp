#include "app/window/main_window.h"
#include "app/window/startup.h"
#include "widgets/support/text.h"

#include <QApplication>
#include <QCommandLineParser>

#include <algorithm>
#include <iostream>

int main(int argc, char** argv)
{
    using namespace slotwise;
    const auto needsNoDisplay = [](std::string_view flag) {
        return flag == "--help" || flag == "--help-all" || flag == "-h" || flag == "--version" || flag == "-v";
    };
    if (std::any_of(argv + 1, argv + argc, needsNoDisplay))
        qputenv("QT_QPA_PLATFORM", "offscreen");

    QApplication application(argc, argv);
    prepareApplication(application);
    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Edits and verifies networks of identical timed automata."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILE", Text::tr("Models to open, also those of UPPAAL and TAPAAL; without one, those of last time open."),
        "[FILE]...");
    if (!parser.parse(QApplication::arguments())) {
        std::cerr << parser.errorText().toStdString() << '\n';
        return 2;
    }
    parser.process(application);

    MainWindow window;
    window.start(parser.positionalArguments());
    window.show();
    return QApplication::exec();
}
