#pragma once

#include "widgets/canvas/diagram.h"
#include "widgets/canvas/overlay.h"
#include "widgets/support/theme.h"

class QPainter;

namespace slotwise {

/// Paints a diagram, on the screen or into a file.
class DiagramPainter {
public:
    struct View {
        QRectF visible;
        double scale = 1;       ///< far out, text and then soft lines are left out
        bool forScreen = false; ///< shows problems
        Selection selection = {};
    };

    DiagramPainter(QPainter& painter, const Theme& theme, View view)
        : painter_(painter), theme_(theme), view_(std::move(view))
    {}

    void paint(const Diagram& diagram, const Overlay& overlay);
    /// Where paint() leaves the text out: the names that have room, at a size that can be read.
    void paintNames(const Diagram& diagram);
    void tag(const Tag& tag, Emphasis emphasis = Emphasis::Normal);

private:
    bool detailed() const { return view_.scale > 0.28; }
    bool readable() const { return view_.scale >= legibleScale; }
    QColor colourOf(const Diagram::Group& group) const { return group.inLoop ? theme_.loop : theme_.muted; }
    QColor colourOf(const Diagram::Node& node) const
    {
        return node.isTransition ? theme_.tint(theme_.ink, 0.85)
               : node.colour     ? theme_.location(*node.colour)
                                 : theme_.muted;
    }
    QColor colourOfProblem(const Diagram::Element& element) const
    {
        return element.isFaulty ? theme_.bad : theme_.doubtful;
    }
    QColor faded(const QColor& colour, Emphasis emphasis) const;
    void veil(const QRectF& rect);
    void text(const QRectF& rect, const QString& text, Ink ink, const QColor& colour);
    void group(const Diagram::Group& group);
    void groupTitle(const Diagram::Group& group);
    void note(const Diagram::Note& note, bool selected);
    void link(const Diagram::Link& link, Emphasis emphasis, bool selected);
    void lightGroups(const Diagram& diagram, const std::vector<std::uint32_t>& inSight);
    void outline(const Diagram::Node& node, double margin, QPointF shift = {});
    void halo(const Diagram::Node& node, Emphasis emphasis, bool selected);
    void node(const Diagram::Node& node, Emphasis emphasis);
    void marking(const Diagram::Node& place, std::size_t tokens, bool hasAnyNumber);
    void caption(const Caption& caption, Emphasis emphasis, bool selected);
    void badge(QPointF centre, const QString& text, const QColor& colour);
    void token(const Token& token);

    QPainter& painter_;
    const Theme& theme_;
    View view_;
    QColor ground_ = theme_.paper; ///< what most labels stand on
    bool hairlines_ = false;
    bool roughLines_ = false;
};

} // namespace slotwise
