#include "widgets/canvas/diagram_painter.h"

#include "widgets/canvas/obstacles.h"
#include "widgets/support/text.h"

#include <QPainter>

namespace slotwise {
namespace {

/// A long broad line takes Qt a hundred times as long as a hairline, and a crowd of them is a blot anyway.
constexpr std::size_t mostBroadLines = 100;
/// Smoothing a hairline takes several times as long as drawing it.
constexpr std::size_t mostSmoothLines = 300;

QPolygonF roughly(const Curve& curve)
{
    QPolygonF points{{curve.line().front()}};
    for (const Curve::Segment& segment : curve.segments())
        points << segment.at(0.33) << segment.at(0.67) << segment.to;
    return points;
}

} // namespace

void DiagramPainter::paint(const Diagram& diagram, const Overlay& overlay)
{
    painter_.setRenderHint(QPainter::Antialiasing);
    ground_ = diagram.groups.empty() ? theme_.paper : theme_.tint(theme_.muted, 0.06);
    const QRectF visible = view_.visible.adjusted(-30, -30, 30, 30);
    std::map<Item::Kind, std::vector<std::uint32_t>> inSight;
    for (const Item item : diagram.items())
        if (diagram.boundsOf(item).intersects(visible))
            inSight[item.kind].push_back(item.index);
    roughLines_ = view_.forScreen && inSight[Item::Kind::Edge].size() > mostSmoothLines;
    hairlines_ = !detailed() || (view_.forScreen && inSight[Item::Kind::Edge].size() > mostBroadLines);
    const auto forVisible = [&](Item::Kind kind, const auto& draw) {
        for (const std::uint32_t index : inSight[kind])
            draw(index, view_.selection.contains({kind, index}));
    };
    for (const Diagram::Group& each : diagram.groups)
        if (each.rect.intersects(visible))
            group(each);
    forVisible(Item::Kind::Note, [&](std::uint32_t i, bool selected) { note(diagram.notes[i], selected); });
    forVisible(Item::Kind::Location,
               [&](std::uint32_t i, bool selected) { halo(diagram.nodes[i], overlay.ofNode(i), selected); });
    lightGroups(diagram, inSight[Item::Kind::Edge]);
    forVisible(Item::Kind::Edge,
               [&](std::uint32_t i, bool selected) { link(diagram.links[i], overlay.ofLink(i), selected); });
    painter_.setRenderHint(QPainter::Antialiasing);
    for (const Diagram::Group& each : diagram.groups)
        if (each.rect.intersects(visible) && readable())
            groupTitle(each);
    forVisible(Item::Kind::Edge, [&](std::uint32_t i, bool selected) {
        const Diagram::Link& each = diagram.links[i];
        caption(each.caption, overlay.ofLink(i), selected);
        if (view_.forScreen && !each.problem.isEmpty())
            badge(each.caption.empty() ? each.middle() : each.caption.rect().topRight() + QPointF(9, 2), "!",
                  colourOfProblem(each));
    });
    forVisible(Item::Kind::Location, [&](std::uint32_t i, bool selected) {
        const Diagram::Node& each = diagram.nodes[i];
        node(each, overlay.ofNode(i));
        if (each.isOfNet && !overlay.marking)
            marking(each, each.tokens, each.initial);
        else if (each.isOfNet && overlay.marking->contains(i))
            marking(each, overlay.marking->at(i), false);
        caption(each.caption, overlay.ofNode(i), selected);
        const QPointF corner = each.rect().topRight() + QPointF(-4, 2);
        if (view_.forScreen && !each.problem.isEmpty())
            badge(corner, "!", colourOfProblem(each));
        else if (const auto count = overlay.badges.find(i); count != overlay.badges.end() && readable())
            badge(corner, count->second, colourOf(each));
        if (overlay.timelock == i)
            badge(QPointF(each.rect().left() + 12, each.rect().top() - 3), Text::tr("timelock"), theme_.doubtful);
    });
    for (const Token& each : overlay.tokens)
        if (visible.contains(each.centre))
            token(each);
}

QColor DiagramPainter::faded(const QColor& colour, Emphasis emphasis) const
{
    return emphasis == Emphasis::Dimmed ? theme_.tint(colour, 0.3)
           : emphasis == Emphasis::Dead ? theme_.tint(colour, 0.55)
                                        : colour;
}

void DiagramPainter::veil(const QRectF& rect)
{
    QColor colour = ground_;
    colour.setAlpha(200);
    painter_.fillRect(rect, colour);
}

void DiagramPainter::text(const QRectF& rect, const QString& text, Ink ink, const QColor& colour)
{
    const QSizeF size = sizeOf(text, ink);
    painter_.setFont(fontOf(ink));
    painter_.setPen(colour);
    painter_.drawText(rect.center() + QPointF(-size.width() / 2, fontOf(ink).pixelSize() * 0.35), text);
}

void DiagramPainter::group(const Diagram::Group& group)
{
    const QColor colour = colourOf(group);
    painter_.setPen(QPen(theme_.tint(colour, 0.3), 1));
    painter_.setBrush(theme_.tint(colour, 0.06));
    painter_.drawRoundedRect(group.rect, 10, 10);
}

void DiagramPainter::groupTitle(const Diagram::Group& group)
{
    const QRectF rect = group.titleRect();
    painter_.fillRect(rect, theme_.tint(colourOf(group), 0.06)); // over any edge that passes
    text(rect, group.title, Ink::Label, colourOf(group));
}

void DiagramPainter::note(const Diagram::Note& note, bool selected)
{
    painter_.setPen(selected ? QPen(theme_.accent, 2) : QPen(theme_.faint, 1));
    painter_.setBrush(theme_.note);
    painter_.drawRoundedRect(note.rect, 4, 4);
    if (!readable())
        return;
    painter_.setFont(fontOf(Ink::Note));
    painter_.setPen(theme_.ink);
    painter_.drawText(note.rect.adjusted(11, 8, -9, 0), Qt::TextWordWrap | Qt::TextDontClip, note.text);
}

void DiagramPainter::link(const Diagram::Link& link, Emphasis emphasis, bool selected)
{
    using Style = Diagram::Link::Style;
    const QColor own = link.style == Style::LoopBack ? theme_.loop
                       : link.style == Style::Delay  ? theme_.muted
                                                     : theme_.tint(theme_.ink, 0.85);
    const bool faulty = view_.forScreen && link.isFaulty;
    const QColor colour = selected ? theme_.accent
                          : faulty ? theme_.bad
                                   : faded(emphasis == Emphasis::Lit ? theme_.ink : own, emphasis);
    painter_.setBrush(Qt::NoBrush);
    const bool thin = hairlines_ && (!selected || view_.selection.size() > mostBroadLines);
    const double width = std::max(selected || emphasis == Emphasis::Lit ? 2.4 : 1.4, 0.9 / view_.scale);
    QPen pen(detailed() || selected ? colour : theme_.tint(colour, 0.55), thin ? 0 : width, Qt::SolidLine,
             Qt::FlatCap);
    if (detailed() && (emphasis == Emphasis::Dead || link.style != Style::Step))
        pen.setDashPattern({4, 3});
    painter_.setPen(pen);
    painter_.setRenderHint(QPainter::Antialiasing, !thin || !roughLines_);
    if (thin && roughLines_)
        painter_.drawPolyline(roughly(link.curve));
    else
        painter_.drawPath(link.curve.path());
    if (!detailed() || !view_.visible.intersects(link.head.boundingRect()))
        return;
    painter_.setPen(link.inhibits || (!thin && width > 2) ? QPen(colour, 1.6)
                                                          : Qt::NoPen); // a broad line needs a broader head
    painter_.setBrush(link.inhibits ? theme_.paper : colour);
    painter_.drawPolygon(link.head);
}

void DiagramPainter::lightGroups(const Diagram& diagram, const std::vector<std::uint32_t>& inSight)
{
    const std::set<std::uint32_t> lit = diagram.groupsOf(view_.selection);
    painter_.setBrush(Qt::NoBrush);
    painter_.setPen(
        QPen(theme_.tint(theme_.accent, 0.25), std::max(9.0, 4 / view_.scale), Qt::SolidLine, Qt::RoundCap));
    std::size_t drawn = 0;
    for (const std::uint32_t index : inSight)
        if (const Diagram::Link& link = diagram.links[index];
            link.group && lit.contains(*link.group) && ++drawn <= mostBroadLines)
            painter_.drawPath(link.curve.path());
}

void DiagramPainter::outline(const Diagram::Node& node, double margin, QPointF shift)
{
    painter_.drawRoundedRect(node.rect().adjusted(-margin, -margin, margin, margin).translated(shift),
                             node.radius() + margin, node.radius() + margin);
}

void DiagramPainter::halo(const Diagram::Node& node, Emphasis emphasis, bool selected)
{
    const bool lit = emphasis == Emphasis::Lit;
    if (!selected && (!lit || !detailed()))
        return;
    painter_.setPen(selected ? QPen(theme_.accent, std::max(2.0, 1.5 / view_.scale)) : Qt::NoPen);
    painter_.setBrush(lit ? theme_.tint(colourOf(node), 0.22) : theme_.tint(theme_.accent, 0.1));
    outline(node, std::max(6.0, 3 / view_.scale));
}

void DiagramPainter::node(const Diagram::Node& node, Emphasis emphasis)
{
    const QColor colour = colourOf(node);
    const bool lit = emphasis == Emphasis::Lit;
    if (!detailed()) {
        const double margin = std::max(0.0, 1.5 / view_.scale - node.size.height() / 2);
        painter_.fillRect(node.rect().adjusted(-margin, -margin, margin, margin), faded(colour, emphasis));
        return;
    }

    QPen pen(faded(colour, emphasis), lit ? 2.6 : 1.6);
    if (emphasis == Emphasis::Dead)
        pen.setDashPattern({3, 2});
    painter_.setPen(pen);
    painter_.setBrush(lit                            ? theme_.tint(colour, node.isTransition ? 0.25 : 0.42)
                      : emphasis == Emphasis::Normal ? theme_.tint(colour, 0.14)
                                                     : theme_.paper);
    if (node.isOfNet && node.isTransition && emphasis != Emphasis::Dead)
        painter_.setBrush(lit ? theme_.accent : faded(colour, emphasis));
    if (!node.colour) // a stack of cards
        outline(node, 0, {4, 4});
    outline(node, 0);
    if (node.isUrgent) { // as in TAPAAL
        painter_.setBrush(theme_.paper);
        painter_.drawEllipse(node.centre, 5.5, 5.5);
    }

    const QColor ink = faded(theme_.ink, emphasis == Emphasis::Dimmed ? Emphasis::Dead : emphasis);
    if (node.hasEntry()) {
        const QLineF arrow = node.entryArrow();
        painter_.setPen(QPen(ink, 1.6, Qt::SolidLine, Qt::FlatCap));
        painter_.drawLine(arrow.p1(), arrow.pointAt(0.8));
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(ink);
        painter_.drawEllipse(arrow.p1(), 3, 3);
        painter_.drawPolygon(arrowHead(arrow.p2(), -node.entry));
    }
    if (node.isOfNet || !readable())
        return;
    text(node.rect().translated(0, node.detail.isEmpty() ? 0 : -9), node.name, Ink::Name, ink);
    if (!node.detail.isEmpty())
        text(node.rect().translated(0, 10), node.detail, Ink::Detail, theme_.tint(ink, 0.8));
}

void DiagramPainter::marking(const Diagram::Node& place, std::size_t tokens, bool hasAnyNumber)
{
    constexpr std::size_t mostDots = 5;
    if (hasAnyNumber || tokens > mostDots) {
        if (readable())
            text(place.rect(), hasAnyNumber ? "∞" : QString::number(tokens), Ink::Name, theme_.ink);
        return;
    }
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(theme_.ink);
    const auto count = static_cast<double>(tokens);
    for (std::size_t i = 0; i < tokens && detailed(); ++i)
        painter_.drawEllipse(place.centre +
                                 turned({tokens == 1 ? 0 : 4.5 + count, 0}, 360 * static_cast<double>(i) / count),
                             4.2, 4.2);
}

void DiagramPainter::paintNames(const Diagram& diagram)
{
    constexpr double magnified = 0.75;
    constexpr int mostNames = 150;
    if (readable())
        return;
    Obstacles taken;
    int written = 0;
    painter_.save();
    painter_.scale(magnified / view_.scale, magnified / view_.scale);
    const auto write = [&](QPointF at, const QString& name, Ink ink, bool isCentred) {
        QRectF rect(at * view_.scale / magnified, sizeOf(name, ink) + QSizeF(6, 0));
        if (isCentred)
            rect.translate(-rect.width() / 2, 0);
        if (!view_.visible.contains(at) || taken.cost(rect.adjusted(-3, -2, 3, 2)) > 0)
            return;
        ++written;
        taken.add(rect, 1);
        veil(rect);
        text(rect, name, ink, ink == Ink::Label ? theme_.muted : theme_.ink);
    };
    for (const Diagram::Group& group : diagram.groups)
        write(group.titleRect().topLeft(), group.title, Ink::Label, false);
    for (std::size_t i = 0; i < diagram.nodes.size() && written < mostNames && view_.scale > 0.1; ++i) {
        const Diagram::Node& node = diagram.nodes[i];
        write(node.centre + QPointF(0, node.size.height() / 2 + 2), node.name, Ink::Detail, true);
    }
    painter_.restore();
}

void DiagramPainter::caption(const Caption& caption, Emphasis emphasis, bool selected)
{
    if (caption.empty() || !readable() || !view_.visible.intersects(caption.rect()))
        return;
    if (selected) {
        painter_.setPen(QPen(theme_.tint(theme_.accent, 0.5), 1));
        painter_.setBrush(theme_.tint(theme_.accent, 0.06));
        painter_.drawRoundedRect(caption.rect().adjusted(-3, -2, 3, 2), 4, 4);
    }
    if (caption.leader) {
        const QRectF rect = caption.rect();
        const QPointF owner = caption.centre + *caption.leader;
        painter_.setPen(QPen(theme_.muted, 1, Qt::DotLine));
        painter_.drawLine(owner, {std::clamp(owner.x(), rect.left(), rect.right()),
                                  std::clamp(owner.y(), rect.top(), rect.bottom())});
    }
    const Emphasis forText = emphasis == Emphasis::Dimmed ? Emphasis::Dead : Emphasis::Normal;
    for (const Tag& each : caption.tags())
        tag({each.text, each.ink, each.rect.translated(caption.centre)}, forText);
}

void DiagramPainter::tag(const Tag& tag, Emphasis emphasis)
{
    if (tag.ink == Ink::Invariant || isPartnerTag(tag.ink)) {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(faded(isPartnerTag(tag.ink) ? theme_.needsTag : theme_.invariantTag, emphasis));
        painter_.drawRoundedRect(tag.rect, 4, 4);
    } else {
        veil(tag.rect); // a line may have to pass below
    }
    text(tag.rect, tag.text, tag.ink,
         faded(tag.ink == Ink::Guard                             ? theme_.guard
               : tag.ink == Ink::Select                          ? theme_.doubtful
               : tag.ink == Ink::Reset || tag.ink == Ink::Update ? theme_.reset
                                                                 : theme_.ink,
               emphasis));
}

void DiagramPainter::badge(QPointF centre, const QString& text, const QColor& colour)
{
    const double width = std::max(sizeOf(text, Ink::Detail).width() + 9, 18.0);
    const QRectF rect(-width / 2, -9, width, 18);
    const double zoom = std::max(1.0, legibleScale / view_.scale);
    painter_.save();
    painter_.translate(centre);
    painter_.scale(zoom, zoom);
    painter_.setPen(QPen(theme_.paper, 1.5));
    painter_.setBrush(colour);
    painter_.drawRoundedRect(rect, 9, 9);
    this->text(rect, text, Ink::Detail, theme_.paper);
    painter_.restore();
}

void DiagramPainter::token(const Token& token)
{
    // Far out, the ones that act stay large enough to find.
    const bool acts = token.moving || token.partner;
    const double zoom = acts ? std::max(1.0, legibleScale / view_.scale) : 1;
    painter_.save();
    painter_.translate(token.centre);
    painter_.scale(zoom, zoom);
    if (token.partner) {
        painter_.setPen(QPen(theme_.accent, 2.2));
        painter_.setBrush(theme_.needsTag);
        painter_.drawEllipse(QPointF(), 15.5, 15.5);
    }
    const double width = std::max(sizeOf(token.text, Ink::Label).width() + 8, 22.0);
    const QRectF rect(-width / 2, -11, width, 22);
    painter_.setPen(QPen(theme_.paper, 1.5));
    painter_.setBrush(token.moving ? theme_.accent : theme_.tint(theme_.ink, 0.85));
    painter_.drawRoundedRect(rect, 11, 11);
    if (acts || readable())
        text(rect, token.text, Ink::Label, theme_.paper);
    painter_.restore();
}

} // namespace slotwise
