#include "app/window/document_tabs.h"
#include "app/window/menus.h"
#include "widgets/document/fragments.h"
#include "widgets/document/moves.h"
#include "widgets/drawing/model_diagram.h"
#include "widgets/editor/edit_mode.h"
#include "widgets/support/banner.h"
#include "widgets/support/text.h"

#include <QApplication>
#include <QClipboard>
#include <QInputDialog>
#include <QMainWindow>
#include <QMenuBar>

namespace slotwise {
namespace {

bool editing(Workspace& workspace)
{
    return workspace.modeId() == ModeId::Edit && workspace.document().file().recognized;
}

std::vector<LocationId> selectedLocations(Workspace& workspace)
{
    std::vector<LocationId> locations;
    for (const Item item : workspace.document().selection())
        if (item.isLocation())
            locations.push_back(item.index);
    return locations;
}

auto selectedAtLeast(std::size_t items)
{
    return [items](Workspace& workspace) {
        return editing(workspace) && workspace.document().selection().size() >= items;
    };
}

void copySelection(Workspace& workspace)
{
    QApplication::clipboard()->setText(qt(fragments::copy(workspace.document())));
}

void makeGeneral(Workspace& workspace)
{
    if (const auto failure = failureOf([&] { edits::makeGeneral(workspace.document()); }))
        workspace.banner().say(translated(*failure));
}

void askToRenameLabel(Workspace& workspace)
{
    Document& document = workspace.document();
    const std::string label = document.model().edges[document.onlySelectedInModel().value().index].label;
    const QString name = QInputDialog::getText(&workspace, Text::tr("Rename Label"),
                                               Text::tr("New name, on every edge and in every query:"),
                                               QLineEdit::Normal, qt(label));
    try {
        if (!name.isEmpty())
            edits::rename(document, SymbolKind::Label, label, name);
    } catch (const Error& error) {
        workspace.banner().say(translated(error.message()));
    }
}

} // namespace

void Menus::addEditMenu()
{
    QMenu* menu = window_.menuBar()->addMenu(tr("&Edit"));
    const auto place = [this](Workspace& w) { return menuPoint_.value_or(w.drawing().pointOfInterest()); };
    add(
        menu, {.id = "undo", .text = tr("&Undo"), .icon = "edit-undo", .shortcut = QKeySequence::Undo},
        [](Workspace& w) { w.mode().hasOwnHistory() ? w.mode().undo() : w.document().history().undo(); },
        [](Workspace& w) { return !w.undoText().isEmpty(); });
    add(
        menu, {.id = "redo", .text = tr("&Redo"), .icon = "edit-redo", .shortcut = tr("Ctrl+Shift+Z")},
        [](Workspace& w) { w.mode().hasOwnHistory() ? w.mode().redo() : w.document().history().redo(); },
        [](Workspace& w) { return !w.redoText().isEmpty(); })
        ->setShortcuts({tr("Ctrl+Shift+Z"), tr("Ctrl+Y")});
    menu->addSeparator();
    add(
        menu, {.id = "cut", .text = tr("Cu&t"), .icon = "edit-cut", .shortcut = QKeySequence::Cut},
        [](Workspace& w) {
            copySelection(w);
            edits::remove(w.document(), w.document().selection());
        },
        selectedAtLeast(1));
    add(menu, {.id = "copy", .text = tr("&Copy"), .icon = "edit-copy", .shortcut = QKeySequence::Copy},
        copySelection, selectedAtLeast(1));
    add(
        menu, {.id = "paste", .text = tr("&Paste"), .icon = "edit-paste", .shortcut = QKeySequence::Paste},
        [place](Workspace& w) {
            w.drawing().holdView();
            fragments::paste(w.document(), QApplication::clipboard()->text().replace("\r\n", "\n").toStdString(),
                             toPoint(place(w)), w.editor().tool().frameAt(place(w)));
        },
        editing);
    // The drawing takes these two keys itself, so that they never reach it from a list or a field.
    add(
        menu, {.id = "delete", .text = tr("&Delete"), .icon = "edit-delete", .shortcut = QKeySequence::Delete},
        [](Workspace& w) { edits::remove(w.document(), w.document().selection()); }, selectedAtLeast(1))
        ->setShortcutContext(Qt::WidgetShortcut);
    add(
        menu, {.id = "edit-in-place", .text = tr("Edit &in Place"), .icon = "edit-rename", .shortcut = Qt::Key_F2},
        [](Workspace& w) { w.editor().tool().editSelected(); },
        [](Workspace& w) { return editing(w) && w.document().onlySelected(); })
        ->setShortcutContext(Qt::WidgetShortcut);
    add(
        menu,
        {.id = "select-all",
         .text = tr("Select &All"),
         .icon = "edit-select-all",
         .shortcut = QKeySequence::SelectAll},
        [](Workspace& w) { w.document().select(w.document().everything()); }, editing);
    add(menu, {.id = "find", .text = tr("&Find…"), .icon = "edit-find", .shortcut = QKeySequence::Find},
        [](Workspace& w) { w.find(); });
    menu->addSeparator();
    add(
        menu, {.id = "add-location", .text = tr("Add &Location"), .icon = "draw-circle", .shortcut = tr("Ctrl+L")},
        [place](Workspace& w) { w.editor().tool().addLocation(place(w)); }, editing);
    add(
        menu,
        {.id = "add-transition", .text = tr("Add Tran&sition"), .icon = "draw-rectangle", .shortcut = tr("Ctrl+K")},
        [place](Workspace& w) { w.editor().tool().addTransition(place(w)); },
        [](Workspace& w) { return editing(w) && w.document().model().isNet(); });
    add(
        menu, {.id = "add-edge", .text = tr("Add &Edge"), .icon = "draw-arrow", .shortcut = tr("Ctrl+E")},
        [](Workspace& w) {
            edits::addEdge(w.document(), selectedLocations(w).front(), selectedLocations(w).back());
        },
        [](Workspace& w) {
            return editing(w) && (selectedLocations(w).size() == 1 || selectedLocations(w).size() == 2);
        });
    add(
        menu, {.id = "add-note", .text = tr("Add &Note"), .icon = "note", .shortcut = tr("Ctrl+Shift+N")},
        [place](Workspace& w) { w.editor().tool().addNote(place(w)); }, editing);
    add(
        menu, {"add-template", tr("Add a Ne&w Template")}, [](Workspace& w) { w.editor().tool().addTemplate(); },
        [](Workspace& w) { return editing(w) && w.document().model().isGeneral(); });
    add(
        menu, {"add-observer", tr("Add &Observer")}, [](Workspace& w) { w.editor().tool().addObserver(); },
        [](Workspace& w) { return editing(w) && !w.document().model().isNet(); });
    add(
        menu, {.id = "set-initial", .text = tr("&Make Initial"), .icon = nullptr, .shortcut = tr("Ctrl+I")},
        [](Workspace& w) { edits::setInitial(w.document(), selectedLocations(w).front()); },
        [](Workspace& w) { return editing(w) && selectedLocations(w).size() == 1; });
    add(menu, {"make-general", tr("Make &General")}, makeGeneral, [](Workspace& w) {
        return editing(w) && !w.document().model().isGeneral() && !w.document().model().isNet();
    });
    add(menu, {"rename-label", tr("Rename Label E&verywhere…")}, askToRenameLabel, [](Workspace& w) {
        const auto item = w.document().onlySelectedInModel();
        return editing(w) && !w.document().model().isNet() && item && item->isEdge() &&
               !w.document().model().edges[item->index].label.empty();
    });
}

void Menus::addArrangeMenu()
{
    QMenu* menu = window_.menuBar()->addMenu(tr("A&rrange"));
    const auto addMove = [&](const Entry& entry, std::size_t least,
                             const std::function<edits::Figures(const Document&, const Selection&)>& figures) {
        add(
            menu, entry,
            [figures, text = QString(entry.text).remove('&')](Workspace& w) {
                edits::reshape(w.document(), text, figures(w.document(), w.document().selection()));
            },
            selectedAtLeast(least));
    };
    add(
        menu,
        {.id = "lay-out",
         .text = tr("Automatic &Layout"),
         .icon = "distribute-graph-directed",
         .shortcut = tr("Ctrl+Shift+L")},
        [](Workspace& w) { w.drawing().layOutAll(); },
        [](Workspace& w) { return editing(w) && !w.document().model().locations.empty(); });
    menu->addSeparator();
    addMove({"align-row", tr("Align in a &Row"), "align-vertical-center"}, 2,
            [](const Document& d, const Selection& s) { return moves::aligned(d, s, Qt::Horizontal); });
    addMove({"align-column", tr("Align in a &Column"), "align-horizontal-center"}, 2,
            [](const Document& d, const Selection& s) { return moves::aligned(d, s, Qt::Vertical); });
    addMove({"spread", tr("&Space Evenly"), "distribute-horizontal-center"}, 3, moves::spread);
    addMove({"straighten", tr("Reset &Bends and Labels")}, 1, moves::straightened);
    menu->addSeparator();
    addOption(menu, {.id = "grid", .text = tr("Snap to &Grid"), .icon = "view-grid", .shortcut = tr("Ctrl+'")},
              [](Workspace& w, bool on) { w.drawing().setGridShown(on); });
}

} // namespace slotwise
