#include "widgets/drawing/drawing_key.h"

#include "widgets/canvas/diagram_painter.h"
#include "widgets/drawing/drawing.h"
#include "widgets/support/text.h"

#include <QPainter>

namespace slotwise {
namespace {

Legend::Entry keyOf(const QString& sample, Ink ink, const QString& text, const QString& explanation = {})
{
    return {text, explanation, sizeOf(sample, ink).width() + 8,
            [=](QPainter& painter, const QRectF& rect, const Theme& theme) {
                DiagramPainter(painter, theme, {}).tag({sample, ink, rect});
            }};
}

std::vector<Legend::Entry> keyOfNet(const Diagram& diagram, const std::set<Ink>& used, bool hasOneClock)
{
    std::vector<Legend::Entry> key;
    if (std::ranges::any_of(diagram.nodes, &Diagram::Node::initial))
        key.push_back(keyOf("∞", Ink::Name, Text::tr("any number of tokens")));
    if (used.contains(Ink::Guard))
        key.push_back(keyOf(hasOneClock ? "[a,b]" : "c ≥ 1", Ink::Guard, Text::tr("the ages it takes")));
    if (used.contains(Ink::Invariant))
        key.push_back(keyOf("c ≤ 2", Ink::Invariant, Text::tr("how old a token may get here")));
    if (used.contains(Ink::Weight))
        key.push_back(keyOf("×2", Ink::Weight, Text::tr("so many tokens")));
    if (std::ranges::any_of(diagram.links, [](const Diagram::Link& link) { return link.through.has_value(); }))
        key.push_back(keyOf("◆", Ink::Label, Text::tr("keeps its age"),
                            Text::tr("A transport arc moves a token, with its age.")));
    if (std::ranges::any_of(diagram.links, &Diagram::Link::inhibits))
        key.push_back(keyOf("○", Ink::Label, Text::tr("inhibits"),
                            Text::tr("Tokens in the place keep the transition from firing.")));
    return key;
}

std::vector<Legend::Entry> keyOfAutomaton(const std::set<Ink>& used, bool isLossy)
{
    std::vector<Legend::Entry> key;
    const auto add = [&](const QString& sample, Ink ink, const QString& text, const QString& explanation) {
        if (used.contains(ink))
            key.push_back(keyOf(sample, ink, text, explanation));
    };
    add("q", Ink::Needs, Text::tr("another process must be in q"),
        Text::tr("A location guard. That other process is the partner, and does not move."));
    add(isLossy ? "a!!" : "a!", Ink::Send, Text::tr("sends a"),
        Text::tr("With two marks, the broadcast may get lost on the way to any receiver."));
    add(isLossy ? "a??" : "a?", Ink::Receive, Text::tr("receives a"),
        Text::tr("The edge fires only together with one that sends."));
    add("r", Ink::Rule, Text::tr("fires with the other edges of rule r"),
        Text::tr("Each edge of the rule is taken by another process."));
    add("c ≤ 2", Ink::Invariant, Text::tr("holds while here"),
        Text::tr("An invariant: the process must leave before it fails."));
    add("c ≥ 1", Ink::Guard, Text::tr("must hold to move"),
        Text::tr("A guard: the edge may fire while it holds, but need not."));
    add("c := 0", used.contains(Ink::Update) ? Ink::Update : Ink::Reset, Text::tr("done on moving"),
        Text::tr("An update of variables, or a reset of clocks."));
    add("i : T", Ink::Select, Text::tr("any value"), Text::tr("The edge stands for one edge for each value."));
    return key;
}

} // namespace

DrawingKey::DrawingKey(const Document& document, const Drawing& drawing)
    : Legend(1), document_(document), drawing_(drawing)
{
    setObjectName("drawing-key");
    connect(&document, &Document::changed, this, &DrawingKey::refresh);
    connect(&document, &Document::placed, this, &DrawingKey::refresh);
    refresh();
}

void DrawingKey::refresh()
{
    const Diagram& diagram = drawing_.diagram();
    std::set<Ink> used;
    const auto note = [&](const auto& elements) {
        for (const auto& element : elements)
            for (const Tag& tag : element.caption.tags())
                used.insert(tag.ink);
    };
    note(diagram.nodes);
    note(diagram.links);
    const Model& model = document_.model();
    std::vector<Entry> key = model.isNet() ? keyOfNet(diagram, used, model.automaton().clocks.size() == 1)
                                           : keyOfAutomaton(used, model.kind == NetworkKind::Broadcast);
    if (!diagram.links.empty())
        key.push_back({Text::tr("never happens"), Text::tr("What is dashed happens in no run, at any size."), 22,
                       [](QPainter& painter, const QRectF& rect, const Theme& theme) {
                           painter.setPen(QPen(theme.muted, 1.4, Qt::DashLine));
                           painter.drawLine(
                               QLineF(rect.left(), rect.center().y(), rect.right(), rect.center().y()));
                       }});
    setEntries(std::move(key));
}

} // namespace slotwise
