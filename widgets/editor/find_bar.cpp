#include "widgets/editor/find_bar.h"

#include "widgets/canvas/canvas.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QHBoxLayout>
#include <QKeyEvent>

namespace slotwise {
namespace {

bool matches(const Diagram& diagram, Item item, const QString& sought)
{
    const auto has = [&](const QString& text) { return text.contains(sought, Qt::CaseInsensitive); };
    if (item.isNote())
        return has(diagram.notes[item.index].text);
    const Caption& caption = item.isEdge() ? diagram.links[item.index].caption : diagram.nodes[item.index].caption;
    return (item.isLocation() && has(diagram.nodes[item.index].name)) ||
           std::ranges::any_of(caption.tags(), has, &Tag::text);
}

} // namespace

FindBar::FindBar(Canvas& canvas)
    : canvas_(canvas), field_(lineEdit("find", tr("Find a name, a guard or a note"))), count_(mutedLabel())
{
    count_->setWordWrap(false);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 8, 4);
    row->addWidget(field_, 2);
    row->addWidget(count_, 1);
    row->addWidget(button("find-previous", tr("Previous"), [this] { find(-1); }));
    row->addWidget(button("find-next", tr("Next"), [this] { find(1); }));
    row->addWidget(button("find-close", tr("Close"), [this] { hide(); }));
    connect(field_, &QLineEdit::textEdited, this, [this] { find(0); });
    hide();
}

void FindBar::open()
{
    show();
    field_->selectAll();
    field_->setFocus();
}

void FindBar::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape) {
        canvas_.setFocus();
        hide();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        find(event->modifiers() & Qt::ShiftModifier ? -1 : 1);
    }
}

void FindBar::find(int step)
{
    const QString sought = typeset(field_->text().trimmed().toStdString());
    std::vector<Item> found = sought.isEmpty() ? std::vector<Item>() : canvas_.diagram().items();
    std::erase_if(found, [&](Item item) { return !matches(canvas_.diagram(), item, sought); });
    if (found.empty()) {
        count_->setText(sought.isEmpty() ? QString() : tr("Not found"));
        return;
    }
    const auto current =
        std::ranges::find_if(found, [&](Item item) { return canvas_.selection() == Selection{item}; });
    const auto index = step == 0 || current == found.end()
                           ? 0
                           : (current - found.begin() + step + std::ssize(found)) % std::ssize(found);
    count_->setText(tr("%1 of %2").arg(index + 1).arg(found.size()));
    emit canvas_.selectionRequested({found[index]});
    canvas_.reveal(found[index]);
}

} // namespace slotwise
