#include "widgets/editor/gestures.h"

#include "widgets/canvas/routing.h"
#include "widgets/document/moves.h"
#include "widgets/drawing/model_diagram.h"
#include "widgets/support/text.h"
#include "widgets/support/theme.h"

#include <QPainter>

namespace slotwise::gestures {
namespace {

class OnDrawing : public Gesture {
protected:
    OnDrawing(Document& document, Drawing& drawing) : document_(document), drawing_(drawing) {}

    const Diagram& diagram() const { return drawing_.diagram(); }
    const Theme& theme() const { return Theme::of(drawing_.palette()); }

    Document& document_;
    Drawing& drawing_;
};

/// A gesture that changes only where things are.
class Reshape : public OnDrawing {
public:
    void finish() override { edits::reshape(document_, description_, figures_); }

protected:
    Reshape(Document& document, Drawing& drawing, QString description)
        : OnDrawing(document, drawing), description_(std::move(description))
    {}

    void show(edits::Figures figures)
    {
        figures_ = std::move(figures);
        drawing_.changeDiagram([&](Diagram& diagram) { preview(diagram, figures_); });
    }

private:
    QString description_;
    edits::Figures figures_;
};

class Move : public Reshape {
public:
    Move(Document& document, Drawing& drawing, Item grabbed, QPointF from)
        : Reshape(document, drawing, Text::tr("Move")),
          start_(grabbed.isEdge() ? onGrid(from) : toQt(document.figure(grabbed).at.value_or(toPoint(from)))),
          grip_(from - start_)
    {}

    void drag(QPointF at, bool snap) override
    {
        const QPointF free = at - grip_;
        QPointF place = snap && drawing_.gridShown() ? onGrid(free) : free;
        // In line with another location is better than on the grid.
        std::optional<QPointF> above;
        std::optional<QPointF> beside;
        const auto consider = [&](std::optional<QPointF>& best, QPointF other, double miss) {
            if (std::abs(miss) < drawing_.slack() && (!best || lengthOf(other - free) < lengthOf(*best - free)))
                best = other;
        };
        for (std::size_t i = 0; i < diagram().nodes.size() && snap; ++i) {
            if (!document_.selection().contains(Item::location(i))) {
                const QPointF other = diagram().nodes[i].centre;
                consider(above, other, other.x() - free.x());
                consider(beside, other, other.y() - free.y());
            }
        }
        place = {above.value_or(place).x(), beside.value_or(place).y()};
        guides_ = {{above.value_or(place), place}, {beside.value_or(place), place}};
        show(moves::by(document_, document_.selection(), toPoint(place - start_)));
    }

    void paint(QPainter& painter) const override
    {
        painter.setPen(QPen(theme().tint(theme().accent, 0.7), 0, Qt::DashLine));
        painter.drawLines(guides_);
    }

private:
    QPointF start_;
    QPointF grip_;
    QList<QLineF> guides_;
};

class MoveCaption : public Reshape {
public:
    MoveCaption(Document& document, Drawing& drawing, Item owner, QPointF from)
        : Reshape(document, drawing, Text::tr("Move Label")), owner_(owner)
    {
        if (owner.isEdge())
            origin_ = from - (diagram().links[owner.index].caption.centre - diagram().links[owner.index].middle());
        else
            origin_ = from - (diagram().nodes[owner.index].caption.centre - diagram().nodes[owner.index].centre);
    }

    void drag(QPointF at, bool) override
    {
        Figure figure = document_.figure(owner_);
        figure.labelOffset = toPoint(at - origin_);
        show({{owner_, figure}});
    }

private:
    Item owner_;
    QPointF origin_; ///< where the pointer would be at no offset
};

class Bend : public Reshape {
public:
    Bend(Document& document, Drawing& drawing, EdgeId edge, std::optional<std::size_t> index, QPointF from)
        : Reshape(document, drawing, Text::tr("Bend Edge")), edge_(Item::edge(edge)),
          figure_(document.figure(edge_)), index_(index.value_or(0))
    {
        const Diagram::Link& link = diagram().links[edge];
        if (index || (link.from == link.to && !link.through && link.bends.size() == 1))
            return;
        const double share = link.curve.shareNearest(from);
        index_ = static_cast<std::size_t>(
            std::ranges::count_if(link.bends, [&](QPointF bend) { return link.curve.shareNearest(bend) < share; }));
        figure_.bends.insert(figure_.bends.begin() + static_cast<std::ptrdiff_t>(index_), toPoint(from));
    }

    void drag(QPointF at, bool snap) override
    {
        figure_.bends[index_] = toPoint(snap && drawing_.gridShown() ? onGrid(at * 2) / 2 : at);
        show({{edge_, figure_}});
    }

private:
    Item edge_;
    Figure figure_;
    std::size_t index_;
};

/// Pulls an edge from or to the location `fixed`.
class Connect : public OnDrawing {
public:
    Connect(Document& document, Drawing& drawing, LocationId fixed, std::optional<EdgeId> existing,
            bool pullsTarget)
        : OnDrawing(document, drawing), fixed_(fixed), existing_(existing), pullsTarget_(pullsTarget)
    {}

    void drag(QPointF at, bool snap) override
    {
        const auto hit = diagram().hit(at, drawing_.slack());
        over_ = hit && hit->item.isLocation() && hit->part != Diagram::Hit::Part::Caption
                    ? std::optional(hit->item.index)
                    : std::nullopt;
        forbidden_ = over_ && !edits::canJoin(document_, fixed_, *over_);
        if (forbidden_)
            over_.reset();
        at_ = !over_ && snap && drawing_.gridShown() && !existing_ ? onGrid(at) : at;
        hasLeft_ = hasLeft_ || existing_ || over_ != fixed_;
        drawing_.update();
    }

    void finish() override
    {
        if (existing_ && over_)
            edits::reconnect(document_, *existing_, pullsTarget_ ? fixed_ : *over_, pullsTarget_ ? *over_ : fixed_);
        else if (over_ && hasLeft_)
            edits::addEdge(document_, fixed_, *over_);
        else if (makesLocation())
            edits::addEdgeToNewLocation(document_, fixed_, toPoint(at_));
    }

    void paint(QPainter& painter) const override
    {
        if (!hasLeft_)
            return;
        Diagram::Node loose;
        loose.centre = at_;
        loose.size = {0, 0};
        loose.isTransition = document_.model().isNet() && !diagram().nodes[fixed_].isTransition;
        loose.isOfNet = document_.model().isNet();
        if (makesLocation())
            loose.fitText();
        const Diagram::Node& other = over_ ? diagram().nodes[*over_] : loose;
        Diagram::Link link;
        link.to = over_ == fixed_ ? 0 : 1;
        link.bow = over_ == fixed_ ? 90 : 0;
        link.reach = 44;
        shapeLink(link,
                  {pullsTarget_ ? diagram().nodes[fixed_] : other, pullsTarget_ ? other : diagram().nodes[fixed_]});

        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(theme().accent, 2, over_ ? Qt::SolidLine : Qt::DashLine));
        painter.drawPath(link.curve.path());
        painter.drawRoundedRect(other.rect(), other.radius(), other.radius());
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().accent);
        painter.drawPolygon(link.head);
    }

private:
    /// A slip of the hand at the rim should make nothing.
    bool makesLocation() const
    {
        return !existing_ && !over_ && !forbidden_ && diagram().nodes[fixed_].distanceTo(at_) > 50;
    }

    LocationId fixed_;
    std::optional<EdgeId> existing_;
    bool pullsTarget_;
    QPointF at_;
    std::optional<LocationId> over_;
    bool forbidden_ = false; ///< over a location that it cannot join
    bool hasLeft_ = false;
};

class RubberBand : public OnDrawing {
public:
    RubberBand(Document& document, Drawing& drawing, QPointF from)
        : OnDrawing(document, drawing), from_(from), before_(document.selection())
    {}

    void drag(QPointF at, bool) override
    {
        band_ = QRectF(from_, at).normalized();
        Selection selection = before_;
        for (const Item item : diagram().items()) {
            const bool inside = item.isLocation() ? band_.intersects(diagram().nodes[item.index].rect())
                                : item.isNote()   ? band_.intersects(diagram().notes[item.index].rect)
                                                  : std::ranges::all_of(diagram().links[item.index].curve.line(),
                                                                        [&](QPointF p) { return band_.contains(p); });
            if (inside)
                selection.insert(item);
        }
        document_.select(std::move(selection));
        drawing_.update();
    }

    void finish() override {}

    void paint(QPainter& painter) const override
    {
        QColor fill = theme().accent;
        fill.setAlpha(24);
        painter.setPen(QPen(theme().accent, 0));
        painter.setBrush(fill);
        painter.drawRect(band_);
    }

private:
    QPointF from_;
    Selection before_;
    QRectF band_;
};

} // namespace

QPointF onGrid(QPointF point)
{
    return {moves::snapped(point.x()), moves::snapped(point.y())};
}

std::unique_ptr<Gesture> move(Document& document, Drawing& drawing, Item grabbed, QPointF from)
{
    return std::make_unique<Move>(document, drawing, grabbed, from);
}

std::unique_ptr<Gesture> moveCaption(Document& document, Drawing& drawing, Item owner, QPointF from)
{
    return std::make_unique<MoveCaption>(document, drawing, owner, from);
}

std::unique_ptr<Gesture> bend(Document& document, Drawing& drawing, EdgeId edge, std::optional<std::size_t> index,
                              QPointF from)
{
    return std::make_unique<Bend>(document, drawing, edge, index, from);
}

std::unique_ptr<Gesture> newEdge(Document& document, Drawing& drawing, LocationId source)
{
    return std::make_unique<Connect>(document, drawing, source, std::nullopt, true);
}

std::unique_ptr<Gesture> moveEnd(Document& document, Drawing& drawing, EdgeId edge, bool isTarget)
{
    const Graph::Arc ends = document.graph().arcs()[edge];
    return std::make_unique<Connect>(document, drawing, isTarget ? ends.source : ends.target, edge, isTarget);
}

std::unique_ptr<Gesture> rubberBand(Document& document, Drawing& drawing, QPointF from)
{
    return std::make_unique<RubberBand>(document, drawing, from);
}

} // namespace slotwise::gestures
