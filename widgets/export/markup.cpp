#include "widgets/export/markup.h"

#include "widgets/canvas/diagram.h"
#include "widgets/support/theme.h"

#include <QHash>

namespace slotwise {
namespace {

/// pdfLaTeX knows Latin letters only, so Greek and our symbols become macros.
QHash<QChar, QString> texSpellings()
{
    QHash<QChar, QString> spellings{{'\\', "\\textbackslash{}"},
                                    {'~', "\\textasciitilde{}"},
                                    {'^', "\\textasciicircum{}"},
                                    {'\n', "\\\\{}"},
                                    {'"', "''"}};
    for (const QChar special : QString("#$%&_{}"))
        spellings[special] = QString('\\') + special;
    const QString symbols = "<>|−≤≥≠∧∨¬→∞∈●×αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    const QStringList macros =
        QString(
            "< > | - \\le \\ge \\ne \\land \\lor \\lnot \\to \\infty \\in \\bullet \\times \\alpha \\beta \\gamma "
            "\\delta \\varepsilon "
            "\\zeta \\eta \\theta \\iota \\kappa \\lambda \\mu \\nu \\xi \\pi \\rho \\sigma \\tau \\upsilon "
            "\\varphi \\chi \\psi \\omega \\Gamma \\Delta \\Theta \\Lambda \\Xi \\Pi \\Sigma \\Phi \\Psi \\Omega")
            .split(' ');
    for (qsizetype i = 0; i < symbols.size(); ++i)
        spellings[symbols[i]] = "\\ensuremath{" + macros[i] + "}";
    return spellings;
}

QString texText(const QString& text)
{
    static const QHash<QChar, QString> spellings = texSpellings();
    QString escaped;
    for (const QChar character : text.trimmed())
        escaped += spellings.value(character, character.unicode() < ' ' ? QChar(' ') : character);
    return escaped.replace("\\\\{}", "\\strut\\\\{}"); // an empty line needs something on it
}

QString number(double value)
{
    return QString::number(value, 'f', 1);
}

QString texPoint(QPointF point)
{
    return "(" + number(point.x()) + "," + number(point.y()) + ")";
}

QString texColour(const QColor& colour)
{
    return QString("{rgb,255:red,%1;green,%2;blue,%3}").arg(colour.red()).arg(colour.green()).arg(colour.blue());
}

QString texNode(const QString& style, QPointF at, const QString& text)
{
    return "  \\node[" + style + "] at " + texPoint(at) + " {" + texText(text) + "};\n";
}

QString texCaption(const Caption& caption)
{
    QString tex;
    for (const Tag& tag : caption.tags()) {
        const char* style = tag.ink == Ink::Invariant                         ? "invariant"
                            : isPartnerTag(tag.ink)                           ? "needs"
                            : tag.ink == Ink::Guard                           ? "guard"
                            : tag.ink == Ink::Reset || tag.ink == Ink::Update ? "reset"
                                                                              : "action";
        tex += texNode(tag.ink == Ink::Name ? "location" : style, caption.centre + tag.rect.center(), tag.text);
    }
    return tex;
}

QString texArrowHead(const QPolygonF& head)
{
    QString tex = "  \\fill ";
    for (const QPointF corner : head)
        tex += texPoint(corner) + " -- ";
    return tex + "cycle;\n";
}

QString markingOf(const Diagram::Node& place)
{
    return place.initial      ? "∞"
           : place.tokens > 2 ? QString::number(place.tokens)
                              : QString(static_cast<qsizetype>(place.tokens), u'●');
}

QString dotText(QString text)
{
    // Graphviz expands backslashes and entities even in plain labels.
    return '"' + text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\n") + '"';
}

QString dotLabel(QStringList lines, const Caption& caption)
{
    for (const Tag& tag : caption.tags())
        if (tag.ink != Ink::Name)
            lines << (isPartnerTag(tag.ink) ? '[' + tag.text + ']' : tag.text);
    lines.removeAll({});
    return "label=" + dotText(lines.join('\n'));
}

} // namespace

QString toTikz(const Diagram& diagram)
{
    const Theme& theme = Theme::light();
    const QPointF origin = diagram.bounds().topLeft();
    QString tex = "% Needs \\usepackage{tikz}.\n"
                  "\\begin{tikzpicture}[x=0.55pt, y=-0.55pt, shift={" +
                  texPoint(-origin) +
                  "}, font=\\sffamily\\footnotesize,\n"
                  "    line width=0.7pt, every node/.style={inner sep=1.5pt, align=center},\n"
                  "    location/.style={font=\\sffamily\\small}, region/.style={font=\\sffamily\\tiny},\n"
                  "    action/.style={font=\\sffamily\\footnotesize\\bfseries},\n"
                  "    guard/.style={text=" +
                  texColour(theme.guard) + "}, reset/.style={text=" + texColour(theme.reset) +
                  "},\n"
                  "    invariant/.style={rounded corners=2pt, fill=" +
                  texColour(theme.invariantTag) +
                  "},\n"
                  "    needs/.style={rounded corners=2pt, fill=" +
                  texColour(theme.needsTag) + "}]\n";
    for (const Diagram::Group& group : diagram.groups)
        tex += "  \\draw[gray, rounded corners=5pt] " + texPoint(group.rect.topLeft()) + " rectangle " +
               texPoint(group.rect.bottomRight()) + ";\n" +
               texNode("anchor=north west", group.rect.topLeft() + QPointF(10, 6), group.title);
    for (const Diagram::Note& note : diagram.notes)
        tex += texNode("align=left, inner sep=4pt, fill=black!4, text width=" + number(note.rect.width() * 0.55) +
                           "pt",
                       note.rect.center(), note.text);
    for (const Diagram::Link& link : diagram.links) {
        tex += QString(link.style == Diagram::Link::Style::Step ? "  \\draw " : "  \\draw[dashed] ") +
               texPoint(link.curve.line().front());
        for (const Curve::Segment& segment : link.curve.segments())
            tex += " .. controls " + texPoint(segment.pull1) + " and " + texPoint(segment.pull2) + " .. " +
                   texPoint(segment.to);
        tex += ";\n" + texArrowHead(link.head) + texCaption(link.caption);
    }
    for (const Diagram::Node& node : diagram.nodes) {
        const QColor colour = node.isTransition ? theme.ink
                              : node.colour     ? theme.location(*node.colour)
                                                : theme.muted;
        tex += "  \\filldraw[draw=" + texColour(colour) +
               ", fill=" + texColour(theme.tint(colour, node.isOfNet && node.isTransition ? 0.85 : 0.14)) +
               ", rounded corners=" + number(node.radius() * 0.545) + "pt] " + texPoint(node.rect().topLeft()) +
               " rectangle " + texPoint(node.rect().bottomRight()) + ";\n" +
               texNode("location", node.centre - QPointF(0, node.detail.isEmpty() ? 0 : 8),
                       node.isOfNet ? markingOf(node) : node.name) +
               texCaption(node.caption);
        if (!node.detail.isEmpty())
            tex += texNode("region", node.centre + QPointF(0, 10), node.detail);
        if (const QLineF arrow = node.entryArrow(); node.hasEntry())
            tex += "  \\draw " + texPoint(arrow.p1()) + " -- " + texPoint(arrow.pointAt(0.8)) + ";\n" +
                   texArrowHead(arrowHead(arrow.p2(), -node.entry));
    }
    return tex + "\\end{tikzpicture}\n";
}

QString toDot(const Diagram& diagram)
{
    QString dot = "digraph {\n  node [shape=box, style=rounded];\n";
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
        const Diagram::Node& node = diagram.nodes[i];
        dot += QString("  n%1 [").arg(i) +
               dotLabel({node.name, node.isOfNet ? markingOf(node) : node.detail}, node.caption) +
               (node.initial        ? ", peripheries=2];\n"
                : node.isTransition ? ", style=filled];\n"
                                    : "];\n");
    }
    for (std::size_t g = 0; g < diagram.groups.size(); ++g) {
        dot += QString("  subgraph cluster%1 { ").arg(g) + dotLabel({diagram.groups[g].title}, {}) + ";";
        for (std::size_t i = 0; i < diagram.nodes.size(); ++i)
            if (diagram.groups[g].rect.contains(diagram.nodes[i].centre))
                dot += QString(" n%1;").arg(i);
        dot += " }\n";
    }
    for (const Diagram::Link& link : diagram.links) {
        dot += QString("  n%1 -> n%2 [").arg(link.from).arg(link.through.value_or(link.to)) +
               dotLabel({}, link.caption) +
               (link.through                               ? ", arrowhead=diamond];\n"
                : link.style == Diagram::Link::Style::Step ? "];\n"
                                                           : ", style=dashed];\n");
        if (link.through)
            dot += QString("  n%1 -> n%2 [arrowhead=diamond];\n").arg(*link.through).arg(link.to);
    }
    for (std::size_t i = 0; i < diagram.notes.size(); ++i)
        dot +=
            QString("  note%1 [shape=note, style=solid, ").arg(i) + dotLabel({diagram.notes[i].text}, {}) + "];\n";
    return dot + "}\n";
}

} // namespace slotwise
