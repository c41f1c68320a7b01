#include "widgets/canvas/diagram.h"

#include <QFontMetricsF>
#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>

namespace slotwise {
namespace {

constexpr std::size_t inkCount = static_cast<std::size_t>(Ink::Note) + 1;
constexpr double headLength = 11;
constexpr double widestTag = 250;
constexpr qsizetype mostLinesOfTag = 8;
constexpr double widestRow = 125;
constexpr double tagGap = 6;
constexpr double rowGap = 2;

bool isBoxed(Ink ink)
{
    return isPartnerTag(ink) || ink == Ink::Invariant;
}

bool isCode(Ink ink)
{
    return ink >= Ink::Select && ink <= Ink::Reset;
}

/// Breaks it after a comma or a connective where it can, and else between words.
QStringList linesOf(const Tag& tag)
{
    const auto fits = [&](const QString& text) { return sizeOf(text, tag.ink).width() <= widestTag; };
    if (tag.text.size() < 200 && !tag.text.contains('\n') && fits(tag.text))
        return {tag.text};
    static const QRegularExpression joint(R"([,;∧∨?] ?| (and|or|imply) )");
    static const QRegularExpression space(R"([ (\[])");
    const QFontMetricsF metrics(fontOf(tag.ink));
    QStringList lines;
    QString rest = tag.text.left(1000).simplified();
    while (lines.size() + 1 < mostLinesOfTag && !fits(rest)) {
        const QString room = metrics.elidedText(rest, Qt::ElideRight, widestTag).chopped(1);
        QRegularExpressionMatch last;
        const bool breaks = room.lastIndexOf(joint, &last) > room.size() / 4 || room.lastIndexOf(space, &last) > 0;
        const qsizetype length = breaks ? last.capturedEnd() : room.size();
        lines << rest.left(length).trimmed();
        rest = rest.mid(length).trimmed();
    }
    return lines << metrics.elidedText(rest, Qt::ElideRight, widestTag);
}

} // namespace

const QFont& fontOf(Ink ink)
{
    static const std::array<QFont, inkCount> fonts = [] {
        std::array<QFont, inkCount> all;
        for (std::size_t i = 0; i < inkCount; ++i) {
            const auto which = static_cast<Ink>(i);
            all[i].setPixelSize(which == Ink::Name ? 15 : 13);
            all[i].setHintingPreference(QFont::PreferNoHinting);
            all[i].setStyleStrategy(QFont::NoSubpixelAntialias);
            all[i].setBold(which == Ink::Label || which == Ink::Event);
        }
        return all;
    }();
    return fonts[static_cast<std::size_t>(ink)];
}

QSizeF sizeOf(const QString& text, Ink ink)
{
    // Every edit rebuilds the diagram, and shaping its text again would be most of the work.
    static std::array<QHash<QString, QSizeF>, inkCount> known;
    auto& sizes = known[static_cast<std::size_t>(ink)];
    if (sizes.size() > 50'000)
        sizes.clear();
    QSizeF& size = sizes[text];
    if (!size.isValid()) {
        const QFontMetricsF metrics(fontOf(ink));
        size = {metrics.horizontalAdvance(text), metrics.height()};
    }
    return size;
}

Caption::Caption(const std::vector<Tag>& tags)
{
    std::size_t rowStart = 0;
    double x = 0;
    const auto endRow = [&] {
        double height = 0;
        for (std::size_t i = rowStart; i < tags_.size(); ++i)
            height = std::max(height, tags_[i].rect.height());
        for (; rowStart < tags_.size(); ++rowStart)
            tags_[rowStart].rect.translate(-(x - tagGap) / 2,
                                           size_.height() + (height - tags_[rowStart].rect.height()) / 2);
        size_ = {std::max(size_.width(), x - tagGap), size_.height() + height + rowGap};
        x = 0;
    };
    const auto add = [&](const QString& text, Ink ink, bool takesARow) {
        const QSizeF size = sizeOf(text, ink) + (isBoxed(ink) ? QSizeF(10, 4) : QSizeF(0, 0));
        if (x > 0 && (takesARow || x + size.width() > widestRow)) {
            endRow();
        } else if (x > 0 && isCode(tags_.back().ink) && isCode(ink)) { // or they read as one
            const double comma = sizeOf(",", Ink::Guard).width();
            tags_.back().text += ',';
            tags_.back().rect.adjust(0, 0, comma, 0);
            x += comma;
        }
        tags_.push_back({text, ink, {QPointF(x, 0), size}});
        x += size.width() + tagGap;
    };
    for (const Tag& tag : tags) {
        const QStringList lines = tag.text.isEmpty() ? QStringList() : linesOf(tag);
        for (const QString& line : lines)
            add(line, tag.ink, lines.size() > 1);
    }
    if (tags_.empty())
        return;
    endRow();
    size_.rheight() -= rowGap;
    for (Tag& tag : tags_)
        tag.rect.translate(0, -size_.height() / 2);
}

void Diagram::Node::fitText()
{
    constexpr double height = 40;
    const double width = std::max(sizeOf(name, Ink::Name).width(), sizeOf(detail, Ink::Detail).width());
    size = isOfNet            ? QSizeF(isTransition ? 18 : height, height)
           : isTransition     ? QSizeF(std::max(width + 20, 26.0), height)
           : detail.isEmpty() ? QSizeF(width < 28 ? height : width + 30, height)
                              : QSizeF(width + 24, height + 6);
}

double Diagram::Node::radius() const
{
    return isTransition ? 2 : detail.isEmpty() ? size.height() / 2 : 9;
}

double Diagram::Node::distanceTo(QPointF point) const
{
    const double x = std::abs(point.x() - centre.x()) - (size.width() / 2 - radius());
    const double y = std::abs(point.y() - centre.y()) - (size.height() / 2 - radius());
    return lengthOf({std::max(x, 0.0), std::max(y, 0.0)}) + std::min(std::max(x, y), 0.0) - radius();
}

QPointF Diagram::Node::rimToward(QPointF direction) const
{
    QPointF point = centre;
    for (int i = 0; i < 16; ++i)
        point -= unitOf(direction) * distanceTo(point);
    return point;
}

QLineF Diagram::Node::entryArrow() const
{
    const QPointF tip = rimToward(entry);
    return {tip + entry * 32, tip};
}

QPolygonF arrowHead(QPointF tip, QPointF direction)
{
    const QPointF back = -unitOf(direction) * headLength;
    return {{tip, tip + back + leftOf(back) * 0.38, tip + back * 0.76, tip + back - leftOf(back) * 0.38}};
}

void Diagram::Link::setCurve(const Curve& whole)
{
    const QPointF tip = whole.line().back();
    curve = whole.trimmed([](QPointF) { return false; },
                          [&](QPointF point) { return lengthOf(point - tip) < headLength * 0.7; });
    head = arrowHead(tip, tip - curve.line().back());
    if (through) // a diamond, as in TAPAAL
        head[2] = tip + (head[2] - tip) * 2.5;
    if (inhibits) { // a circle
        const QPointF radius = unitOf(tip - curve.line().back()) * headLength / 2;
        head.clear();
        for (int degrees = 0; degrees < 360; degrees += 20)
            head << tip - radius + turned(radius, degrees);
    }
}

void Diagram::Note::fitText(QPointF centre)
{
    const double width = std::max(240.0, 16 * std::sqrt(text.size())); // so that a long one is no column
    rect = QFontMetricsF(fontOf(Ink::Note))
               .boundingRect(QRectF(0, 0, width, 0), Qt::TextWordWrap, text.isEmpty() ? " " : text)
               .adjusted(-11, -8, 11, 8);
    rect.moveCenter(centre);
}

bool Diagram::has(Item item) const
{
    return item.index < (item.isLocation() ? nodes.size() : item.isEdge() ? links.size() : notes.size());
}

std::vector<Item> Diagram::items() const
{
    std::vector<Item> all;
    for (const auto kind : {Item::Kind::Location, Item::Kind::Edge, Item::Kind::Note})
        for (Item item{kind, 0}; has(item); ++item.index)
            all.push_back(item);
    return all;
}

const Diagram::Element& Diagram::element(Item item) const
{
    if (item.isLocation())
        return nodes[item.index];
    if (item.isEdge())
        return links[item.index];
    return notes[item.index];
}

QRectF Diagram::boundsOf(Item item) const
{
    if (item.isNote())
        return notes[item.index].rect;
    if (item.isEdge()) {
        const Link& link = links[item.index];
        return link.curve.line().boundingRect() | link.head.boundingRect() | link.caption.rect();
    }
    const Node& node = nodes[item.index];
    const QRectF body = node.rect() | node.caption.rect();
    return node.hasEntry() ? body | QRectF(node.entryArrow().p1(), QSizeF(1, 1)) : body;
}

QRectF Diagram::bounds() const
{
    QRectF all;
    for (const Item item : items())
        all |= boundsOf(item);
    for (const Group& group : groups)
        all |= group.rect;
    return all;
}

std::set<std::uint32_t> Diagram::groupsOf(const Selection& items) const
{
    std::set<std::uint32_t> found;
    for (const Item item : items)
        if (item.isEdge() && has(item) && links[item.index].group)
            found.insert(*links[item.index].group);
    return found;
}

void Diagram::fitGroups()
{
    for (Group& group : groups) {
        if (group.members.empty())
            continue;
        group.rect = {};
        for (const Item member : group.members)
            group.rect |= boundsOf(member);
        group.rect.adjust(-24, -44, 48, 36); // with room for a double click that adds a location
        group.rect.setWidth(std::max(group.rect.width(), group.titleRect().width() + 24));
    }
}

std::optional<Diagram::Hit> Diagram::hit(QPointF point, double slack) const
{
    for (std::size_t i = nodes.size(); i-- > 0;) {
        const double distance = nodes[i].distanceTo(point);
        if (distance <= slack)
            return Hit{Item::location(i),
                       distance < -std::min(slack, nodes[i].isOfNet && nodes[i].isTransition ? 3.0 : 6.0)
                           ? Hit::Part::Body
                           : Hit::Part::Rim};
    }
    const auto tagIn = [&](const Caption& caption, Item owner) -> std::optional<Hit> {
        if (caption.empty() || !caption.rect().contains(point))
            return std::nullopt;
        const auto gap = [&](const Tag& tag) {
            return tag.rect.contains(point - caption.centre) ? 0
                                                             : lengthOf(tag.rect.center() + caption.centre - point);
        };
        return Hit{owner, Hit::Part::Caption, std::ranges::min(caption.tags(), {}, gap).ink};
    };
    for (std::size_t i = 0; i < nodes.size(); ++i)
        if (const auto tag = tagIn(nodes[i].caption, Item::location(i)))
            return tag;

    std::optional<Hit> nearest;
    for (std::size_t i = 0; i < links.size(); ++i) {
        if (const auto tag = tagIn(links[i].caption, Item::edge(i)))
            return tag;
        if (const double distance = links[i].curve.distanceTo(point); distance <= slack) {
            slack = distance;
            nearest = Hit{Item::edge(i)};
        }
    }
    for (std::size_t i = notes.size(); i-- > 0 && !nearest;)
        if (notes[i].rect.contains(point))
            nearest = Hit{Item::note(i)};
    return nearest;
}

} // namespace slotwise
