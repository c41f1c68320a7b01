#include "app/window/help.h"

#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMessageBox>
#include <QPlainTextEdit>

namespace slotwise {

void showGestures(QWidget& window)
{
    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Text::tr("Mouse and Keys"));
    auto* form = new QFormLayout(dialog);
    form->setHorizontalSpacing(24);
    for (const auto& [how, what] : {
             std::pair(Text::tr("Double-click the paper"), Text::tr("Add a location (Ctrl+L)")),
             {Text::tr("The same with Shift, in a net"), Text::tr("Add a transition (Ctrl+K)")},
             {Text::tr("Drag from a location's rim"), Text::tr("Add an edge; come back for a loop (Ctrl+E)")},
             {Text::tr("Double-click an item"), Text::tr("Edit it in place (F2); Tab goes to its next property")},
             {Text::tr("Drag an edge or a label"), Text::tr("Bend or move it; double-click a bend to remove it")},
             {Text::tr("Drag on the paper"), Text::tr("Select with a rubber band; Shift adds")},
             {Text::tr("Alt while dragging"), Text::tr("Do not snap")},
             {Text::tr("Page Down, Page Up"), Text::tr("Select the next or the previous item; Shift adds")},
             {Text::tr("Arrow keys"), Text::tr("Move the selection; with Shift, finely")},
             {Text::tr("Wheel, middle button, Space and drag"), Text::tr("Pan")},
             {Text::tr("Ctrl and the wheel"), Text::tr("Zoom the drawing or the chart")},
             {Text::tr("Left, Right, Home, End, Space"), Text::tr("Step and play, in Layers, Replay and Simulate")},
         }) {
        form->addRow(how, unwrapped(plainLabel(what)));
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    form->addRow(buttons);
    dialog->show();
}

void showList(QWidget& window, const QString& title, const QStringList& lines)
{
    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* text = named(new QPlainTextEdit(lines.join("\n\n")), "list", title);
    text->setReadOnly(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(text);
    layout->addWidget(buttons);
    dialog->resize(700, 460);
    dialog->show();
}

void showAbout(QWidget& window)
{
    QMessageBox::about(&window, Text::tr("About Slotwise"),
                       Text::tr("Slotwise %1\n\nVerifies networks of identical timed automata for every number of "
                                "processes, after André, Jacobs, Karra and Sankur, “Parameterized Verification of "
                                "Timed Networks with Clock Invariants”.\n\n"
                                "Uses Qt (LGPL-3), QCustomPlot (GPL-3) and Graphviz (EPL-1.0).")
                           .arg(QCoreApplication::applicationVersion()));
}

} // namespace slotwise
