#pragma once

#include "widgets/canvas/curve.h"
#include "widgets/document/item.h"

#include <QFont>
#include <QString>

#include <optional>

namespace slotwise {

/// What a piece of text on the canvas is, which decides how it looks.
enum class Ink : std::uint8_t {
    Name,
    Detail,
    Label,
    Event,
    Select,
    Guard,
    Update,
    Reset,
    Weight,
    Needs,
    Send,
    Receive,
    Rule,
    Invariant,
    Note
};

/// Whether it says what an edge needs of others.
constexpr bool isPartnerTag(Ink ink)
{
    return ink >= Ink::Needs && ink <= Ink::Rule;
}

/// In the canvas's own units, and unhinted, so that it scales with the drawing.
const QFont& fontOf(Ink ink);
QSizeF sizeOf(const QString& text, Ink ink);

struct Tag {
    QString text;
    Ink ink = Ink::Label;
    QRectF rect = {}; ///< around the caption's centre
};

/// The tags beside a location or an edge, which move as one.
class Caption {
public:
    Caption() = default;
    /// Leaves out the empty ones.
    explicit Caption(const std::vector<Tag>& tags);

    const std::vector<Tag>& tags() const { return tags_; }
    bool empty() const { return tags_.empty(); }
    QSizeF size() const { return size_; }
    QRectF rectAt(QPointF at) const { return {at - QPointF(size_.width(), size_.height()) / 2, size_}; }
    QRectF rect() const { return rectAt(centre); }

    QPointF centre;
    std::optional<QPointF> offset; ///< from its owner, if the user has put it somewhere
    std::optional<QPointF> leader; ///< from its centre to its owner, if it found no room there

private:
    std::vector<Tag> tags_;
    QSizeF size_{0, 0};
};

/// Any graph that the canvas shows: the model, or its summary. It is a plain value, with its geometry.
struct Diagram {
    struct Element {
        QString description; ///< for tooltips and screen readers
        QString problem;
        bool isFaulty = false; ///< the problem is more than a warning
    };

    struct Node : Element {
        QString name;
        QString detail;                    ///< a second line
        std::optional<std::size_t> colour; ///< for Theme::location(); none: a folded group
        bool initial = false;
        bool isTransition = false;
        bool isOfNet = false;   ///< a circle or a bar, whose name stands in its caption
        bool isUrgent = false;  ///< of a net's transition
        std::size_t tokens = 0; ///< in a net's place, beside the any number of an initial one
        Caption caption;
        QPointF centre;
        QSizeF size;
        QPointF entry{-1, 0}; ///< where the initial arrow comes from

        void fitText();
        bool hasEntry() const { return initial && !isOfNet; }
        QRectF rect() const { return {centre - QPointF(size.width(), size.height()) / 2, size}; }
        double radius() const;
        /// Negative inside.
        double distanceTo(QPointF point) const;
        QPointF rimToward(QPointF direction) const;
        QLineF entryArrow() const;
    };

    struct Link : Element {
        enum class Style : std::uint8_t { Step, Delay, LoopBack };

        std::uint32_t from = 0;
        std::uint32_t to = 0;
        std::optional<std::uint32_t> through; ///< the transition of a transport arc
        std::optional<std::uint32_t> group;   ///< those of one channel, rule or transition light up together
        Style style = Style::Step;
        bool inhibits = false;
        bool isStraight = false;
        std::vector<QPointF> bends; ///< the user's
        double bow = 0;             ///< without bends: how far it is curved to its left; for a loop, the angle
        double onwardBow = 0;       ///< the same for the second half of a transport arc
        double reach = 0;           ///< without bends: how far a loop stands out
        Caption caption;
        Curve curve; ///< up to the arrowhead
        QPolygonF head;

        /// Makes `whole` end in an arrowhead.
        void setCurve(const Curve& whole);
        QPointF middle() const { return curve.pointAt(through ? 0.22 : 0.5); }
    };

    struct Note : Element {
        QString text;
        QRectF rect;

        void fitText(QPointF centre);
    };

    struct Group {
        QString title;
        QRectF rect = {};
        bool inLoop = false;
        Selection members = {}; ///< if it is to be fitted around them

        QRectF titleRect() const { return {rect.topLeft() + QPointF(12, 8), sizeOf(title, Ink::Label)}; }
    };

    struct Hit {
        enum class Part : std::uint8_t { Body, Rim, Caption };

        Item item;
        Part part = Part::Body;
        Ink tag = Ink::Label; ///< which, in a caption

        bool operator==(const Hit&) const = default;
    };

    std::vector<Node> nodes;
    std::vector<Link> links;
    std::vector<Note> notes;
    std::vector<Group> groups;

    bool has(Item item) const;
    std::vector<Item> items() const;
    const Element& element(Item item) const;
    /// With its caption.
    QRectF boundsOf(Item item) const;
    QRectF bounds() const;
    /// The groups of the links among `items`.
    std::set<std::uint32_t> groupsOf(const Selection& items) const;
    void fitGroups();
    /// `slack` is how far the pointer may miss.
    std::optional<Hit> hit(QPointF point, double slack) const;
};

/// Below this scale the smallest text would be less than 8 pixels high, so none is drawn to scale.
inline constexpr double legibleScale = 0.65;

QPolygonF arrowHead(QPointF tip, QPointF direction);

} // namespace slotwise
