#include "widgets/layout/graphviz.h"

#include <gvc.h>

#include <memory>
#include <string>

namespace slotwise {
namespace {

using Method = LayoutRequest::Method;

constexpr double pointsPerInch = 72;

/// Graphviz 2.42 takes `char*` where it means `const char*`.
void set(void* object, std::string name, std::string value)
{
    std::string none;
    agsafeset(object, name.data(), value.data(), none.data());
}

std::string inches(double points)
{
    return QByteArray::number(points / pointsPerInch, 'f', 4).toStdString();
}

/// An empty table of a fixed size, so that Graphviz leaves room for what we paint.
void reserveLabel(Agraph_t* graph, void* object, QSizeF size)
{
    if (size.isEmpty())
        return;
    std::string table = "<TABLE BORDER='0' FIXEDSIZE='TRUE' WIDTH='" + std::to_string(qRound(size.width()) + 10) +
                        "' HEIGHT='" + std::to_string(qRound(size.height()) + 8) + "'><TR><TD></TD></TR></TABLE>";
    std::string name = "label";
    std::string none;
    char* html = agstrdup_html(graph, table.data());
    agsafeset(object, name.data(), html, none.data());
    agstrfree(graph, html);
}

QPointF flipped(pointf point)
{
    return {point.x, -point.y};
}

const char* configure(Agraph_t* graph, Method method)
{
    set(graph, "splines", method == Method::RoutedRanks ? "true" : "false");
    if (method == Method::Ranks || method == Method::RoutedRanks) {
        set(graph, "rankdir", "LR");
        set(graph, "nodesep", inches(method == Method::Ranks ? 56 : 18));
        set(graph, "ranksep", inches(method == Method::Ranks ? 56 : 26));
        set(graph, "labeljust", "l");
        return "dot";
    }
    set(graph, "overlap", method == Method::Springs ? "prism" : "true");
    set(graph, "sep", "+36");
    return method == Method::Springs ? "sfdp" : "neato";
}

} // namespace

std::optional<Layout> layOutWithGraphviz(const LayoutRequest& request)
{
    // The process ends after one layout, which frees all of this.
    GVC_t* context = gvContext();
    std::string name = "g";
    Agraph_t* graph = agopen(name.data(), Agdirected, nullptr);
    const char* engine = configure(graph, request.method);

    std::vector<Agraph_t*> clusters;
    for (const QSizeF title : request.groupTitles) {
        name = "cluster" + std::to_string(clusters.size());
        clusters.push_back(agsubg(graph, name.data(), 1));
        set(clusters.back(), "margin", "14");
        reserveLabel(graph, clusters.back(), title);
    }
    std::vector<Agnode_t*> nodes;
    for (const LayoutRequest::Box& box : request.boxes) {
        name = "n" + std::to_string(nodes.size());
        Agnode_t* node = nodes.emplace_back(agnode(box.group < 0 ? graph : clusters[box.group], name.data(), 1));
        set(node, "shape", "box");
        set(node, "fixedsize", "true");
        set(node, "label", "");
        set(node, "width", inches(box.size.width()));
        set(node, "height", inches(box.size.height()));
        if (box.pinned)
            set(node, "pos", inches(box.pin.x()) + "," + inches(-box.pin.y()) + "!");
    }
    std::vector<Agedge_t*> edges;
    for (const LayoutRequest::Arc& arc : request.arcs) {
        Agedge_t* edge = edges.emplace_back(agedge(graph, nodes[arc.from], nodes[arc.to], nullptr, 1));
        set(edge, "dir", "none");
        set(edge, "len", inches(200));
        if (request.method == Method::Ranks || request.method == Method::RoutedRanks)
            reserveLabel(graph, edge, arc.label);
    }
    if (gvLayout(context, graph, engine) != 0)
        return std::nullopt;

    Layout layout;
    for (Agnode_t* node : nodes)
        layout.centres << flipped(ND_coord(node));
    for (Agedge_t* edge : edges) {
        QPolygonF points;
        if (const splines* spline = ED_spl(edge); spline && spline->size == 1)
            for (int i = 0; i < spline->list[0].size; ++i)
                points << flipped(spline->list[0].list[i]);
        layout.splines << points;
        layout.labels << (ED_label(edge) ? flipped(ED_label(edge)->pos) : QPointF());
    }
    for (Agraph_t* cluster : clusters)
        layout.groups << QRectF(flipped(GD_bb(cluster).LL), flipped(GD_bb(cluster).UR)).normalized();
    return layout;
}

} // namespace slotwise
