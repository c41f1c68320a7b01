#include "widgets/editor/edit_tool.h"

#include "widgets/document/moves.h"
#include "widgets/drawing/model_diagram.h"
#include "widgets/editor/inline_editor.h"
#include "widgets/editor/properties.h"
#include "widgets/support/text.h"
#include "widgets/support/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace slotwise {

using Spot = Diagram::Hit::Part;

EditTool::EditTool(Document& document, Drawing& drawing)
    : document_(document), drawing_(drawing), editor_(new InlineEditor(document, drawing))
{
    connect(&document, &Document::changed, this, [this] { // the items under the pointer may be gone
        gesture_.reset();
        clicked_.reset();
        hovered_.reset();
    });
    connect(&document, &Document::selectionChanged, this, [this] { nudging_ = 0; });
}

Point EditTool::freePlace(QPointF at)
{
    at = drawing_.gridShown() ? gestures::onGrid(at) : at;
    const auto crowds = [&](const Diagram::Node& node) { return node.distanceTo(at) < 15; };
    while (std::ranges::any_of(drawing_.diagram().nodes, crowds))
        at.rx() += 6 * moves::gridSize;
    drawing_.holdView();
    return toPoint(at);
}

std::optional<Part> EditTool::frameAt(QPointF at, bool onTitle) const
{
    const std::vector<Diagram::Group>& frames = drawing_.diagram().groups;
    const std::vector<Part> parts = document_.graph().framedParts();
    for (std::size_t i = std::min(frames.size(), parts.size()); i-- > 0;)
        if (!frames[i].members.empty() && (onTitle ? frames[i].titleRect() : frames[i].rect).contains(at))
            return parts[i];
    return std::nullopt;
}

/// Outside all frames, a template that has no location yet, or else the nearest.
Part EditTool::partFor(QPointF at) const
{
    const std::vector<Diagram::Group>& frames = drawing_.diagram().groups;
    const auto distance = [&](const Diagram::Group& frame) {
        const QPointF nearest(std::clamp(at.x(), frame.rect.left(), frame.rect.right()),
                              std::clamp(at.y(), frame.rect.top(), frame.rect.bottom()));
        return frame.members.empty() ? -1 : lengthOf(nearest - at);
    };
    const auto templates = frames | std::views::take(document_.file().templates.size());
    return frameAt(at).value_or(Part(std::ranges::min_element(templates, {}, distance) - templates.begin()));
}

void EditTool::addLocation(QPointF at)
{
    edits::addLocation(document_, freePlace(at), partFor(at));
    editSelected();
}

void EditTool::addTransition(QPointF at)
{
    edits::addTransition(document_, freePlace(at));
    editSelected();
}

Point EditTool::placeBelow() const
{
    return toPoint(gestures::onGrid(drawing_.diagram().bounds().bottomLeft() + QPointF(80, 120)));
}

void EditTool::addObserver()
{
    edits::addObserver(document_, placeBelow());
    editSelected();
}

void EditTool::addTemplate()
{
    edits::addTemplate(document_, placeBelow());
    if (const auto item = document_.onlySelected(); item && drawing_.diagram().has(*item)) {
        drawing_.reveal(*item);
        editor_->open(*item, "template");
    }
}

void EditTool::addNote(QPointF at)
{
    drawing_.holdView();
    edits::addNote(document_, toPoint(at));
    editSelected();
}

void EditTool::editSelected()
{
    if (const auto item = document_.onlySelected(); item && drawing_.diagram().has(*item)) {
        drawing_.reveal(*item);
        editor_->open(*item, propertiesOf(document_, *item).front().key);
    }
}

bool EditTool::editAt(QPointF at)
{
    const auto hit = drawing_.diagram().hit(at, drawing_.slack());
    if (!hit)
        return false;
    document_.select({hit->item});
    editor_->open(hit->item, hit->part == Spot::Caption ? propertyOf(hit->tag)
                                                        : propertiesOf(document_, hit->item).front().key);
    return true;
}

std::vector<EditTool::Handle> EditTool::handles() const
{
    const auto item = document_.onlySelected();
    if (!item || !item->isEdge() || !drawing_.diagram().has(*item))
        return {};
    const Diagram::Link& link = drawing_.diagram().links[item->index];
    // Clear of the rims, from which the next edge is drawn while this one is still selected.
    const double share = std::min(2.3 * drawing_.slack() / std::max(link.curve.length(), 1.0), 0.3);
    std::vector<Handle> all{{Handle::Role::Source, link.curve.pointAt(share), item->index},
                            {Handle::Role::Target, link.curve.pointAt(1 - share), item->index}};
    for (std::size_t i = 0; i < link.bends.size(); ++i)
        all.push_back({Handle::Role::Bend, link.bends[i], item->index, i});
    if (link.bends.empty())
        all.push_back({Handle::Role::Middle, link.middle(), item->index});
    return all;
}

std::optional<EditTool::Handle> EditTool::handleAt(QPointF at) const
{
    for (const Handle& handle : handles())
        if (lengthOf(handle.at - at) <= drawing_.slack())
            return handle;
    return std::nullopt;
}

std::unique_ptr<Gesture> EditTool::gestureFor(const Diagram::Hit& hit, QPointF at)
{
    const bool alone = document_.selection().size() == 1;
    if (hit.part == Spot::Rim)
        return gestures::newEdge(document_, drawing_, hit.item.index);
    if (alone && hit.part == Spot::Caption)
        return gestures::moveCaption(document_, drawing_, hit.item, at);
    if (alone && hit.item.isEdge())
        return gestures::bend(document_, drawing_, hit.item.index, std::nullopt, at);
    return gestures::move(document_, drawing_, hit.item, at);
}

void EditTool::press(QPointF at, Qt::KeyboardModifiers modifiers)
{
    pressedAt_ = at;
    dragging_ = false;
    const bool extending = modifiers & (Qt::ShiftModifier | Qt::ControlModifier);
    const auto hit = drawing_.diagram().hit(at, drawing_.slack());
    if (const auto handle = handleAt(at); handle && !extending) {
        using enum Handle::Role;
        gesture_ = handle->role == Source || handle->role == Target
                       ? gestures::moveEnd(document_, drawing_, handle->edge, handle->role == Target)
                       : gestures::bend(document_, drawing_, handle->edge,
                                        handle->role == Bend ? std::optional(handle->bend) : std::nullopt, at);
    } else if (const auto frame = frameAt(at, true); !hit && frame) {
        document_.select(document_.graph().itemsOf(*frame));
        gesture_ = gestures::move(document_, drawing_, *document_.selection().begin(), at);
    } else if (!hit) {
        if (!extending)
            document_.select({});
        gesture_ = gestures::rubberBand(document_, drawing_, at);
    } else if (extending) {
        Selection selection = document_.selection();
        if (selection.erase(hit->item) == 0)
            selection.insert(hit->item);
        document_.select(std::move(selection));
    } else {
        if (!document_.selection().contains(hit->item))
            document_.select({hit->item});
        clicked_ = hit->item;
        gesture_ = gestureFor(*hit, at);
    }
}

void EditTool::move(QPointF at, Qt::KeyboardModifiers modifiers)
{
    if (!gesture_) {
        hover(at);
    } else if (dragging_ || lengthOf(at - pressedAt_) > drawing_.slack() * 0.7) {
        dragging_ = true;
        hovered_.reset();
        drawing_.holdView();
        gesture_->drag(at, !(modifiers & Qt::AltModifier));
    }
}

void EditTool::release(QPointF)
{
    const std::unique_ptr<Gesture> gesture = std::move(gesture_);
    if (gesture && dragging_) {
        const int steps = document_.history().index();
        const std::size_t locations = document_.graph().locationCount();
        gesture->finish();
        if (document_.history().index() == steps)
            drawing_.refresh();
        else if (document_.graph().locationCount() > locations)
            editSelected();
    } else if (clicked_) {
        document_.select({*clicked_});
    }
    clicked_.reset();
}

void EditTool::hover(QPointF at)
{
    const auto hit = handleAt(at) ? std::nullopt : drawing_.diagram().hit(at, drawing_.slack());
    const auto location =
        hit && hit->item.isLocation() && hit->part != Spot::Caption ? std::optional(hit->item.index) : std::nullopt;
    const bool onRim = hit && hit->part == Spot::Rim;
    drawing_.setCursor(onRim          ? Qt::CrossCursor
                       : handleAt(at) ? Qt::SizeAllCursor
                       : hit          ? Qt::OpenHandCursor
                                      : Qt::ArrowCursor);
    if (location != hovered_ || onRim != onRim_)
        drawing_.update();
    hovered_ = location;
    onRim_ = onRim;
}

void EditTool::cancel()
{
    clicked_.reset();
    if (std::exchange(gesture_, nullptr) && dragging_)
        drawing_.refresh();
}

void EditTool::doubleClick(QPointF at, Qt::KeyboardModifiers modifiers)
{
    cancel();
    if (const auto handle = handleAt(at); handle && handle->role == Handle::Role::Bend) {
        Figure figure = document_.figure(Item::edge(handle->edge));
        figure.bends.erase(figure.bends.begin() + static_cast<std::ptrdiff_t>(handle->bend));
        edits::reshape(document_, Text::tr("Remove Bend"), {{Item::edge(handle->edge), figure}});
    } else if (editAt(at)) {
        return;
    } else if (const auto frame = frameAt(at, true)) {
        editor_->open(Item::location(document_.graph().locationsOf(*frame).front()),
                      document_.graph().observerOf(*frame) ? "observer" : "template");
    } else if (document_.model().isNet() && modifiers & Qt::ShiftModifier) {
        addTransition(at);
    } else {
        addLocation(at);
    }
}

void EditTool::nudge(QPointF delta)
{
    nudging_ = nudging_ != 0 ? nudging_ : document_.newMergeKey();
    edits::Figures figures = moves::by(document_, document_.selection(), toPoint(delta));
    if (const auto item = document_.onlySelected(); item && item->isEdge()) { // an edge by itself bends
        Figure& figure = figures[*item] = document_.figure(*item);
        if (figure.bends.empty())
            figure.bends.push_back(toPoint(drawing_.diagram().links[item->index].middle()));
        for (Point& bend : figure.bends)
            bend = toPoint(toQt(bend) + delta);
    }
    drawing_.holdView();
    edits::reshape(document_, Text::tr("Move"), figures, nudging_);
}

bool EditTool::key(const QKeyEvent& event)
{
    const int key = event.key();
    if (gesture_) {
        if (key == Qt::Key_Escape)
            cancel();
        return true;
    }
    if (document_.selection().empty() || drawing_.diagram().nodes.size() != document_.graph().locationCount())
        return false;
    if (document_.onlySelected() && !event.text().isEmpty() && event.text().front().isLetterOrNumber() &&
        !(event.modifiers() & (Qt::ControlModifier | Qt::AltModifier))) {
        editSelected();
        editor_->insert(event.text());
        return true;
    }
    if (key == Qt::Key_Delete || key == Qt::Key_Backspace)
        edits::remove(document_, document_.selection());
    else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_F2)
        editSelected();
    else if (key >= Qt::Key_Left && key <= Qt::Key_Down)
        nudge(turned({event.modifiers() & Qt::ShiftModifier ? -1 : -moves::gridSize, 0},
                     -90.0 * (key - Qt::Key_Left)));
    else
        return false;
    return true;
}

void EditTool::paint(QPainter& painter) const
{
    const Theme& theme = Theme::of(drawing_.palette());
    if (hovered_ && drawing_.diagram().has(Item::location(*hovered_))) {
        const Diagram::Node& node = drawing_.diagram().nodes[*hovered_];
        QColor rim = theme.accent;
        rim.setAlpha(onRim_ ? 130 : 45);
        painter.setPen(QPen(rim, 9));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(node.rect(), node.radius(), node.radius());
    }
    const double radius = 4.5 / drawing_.scale();
    painter.setPen(QPen(theme.accent, 1.5 / drawing_.scale()));
    for (const Handle& handle : handles()) {
        painter.setBrush(handle.role == Handle::Role::Bend ? theme.accent : theme.paper);
        painter.drawEllipse(handle.at, radius, radius);
    }
    if (gesture_ && dragging_)
        gesture_->paint(painter);
}

} // namespace slotwise
