#include "app/layout/jobs.h"

#include <gvc.h>

#include <cmath>
#include <iostream>
#include <string>
#include <vector>

namespace slotwise::layout {
namespace {

constexpr double pointsPerInch = 72;

/// Graphviz 2.42 takes `char*` where it means `const char*`.
void set(void* object, std::string name, std::string value)
{
    std::string none;
    agsafeset(object, name.data(), value.data(), none.data());
}

std::string inches(double points)
{
    return std::to_string(points / pointsPerInch);
}

template <typename Number>
Number next(std::istream& in)
{
    Number number{};
    in >> number;
    return number;
}

/// Reads a size, and returns its width. An empty table of that size makes Graphviz leave room for what the window
/// paints.
double reserveLabel(std::istream& in, Agraph_t* graph, void* object)
{
    const auto width = next<double>(in);
    const auto height = next<double>(in);
    if (width <= 0 || height <= 0 || !object)
        return width;
    std::string table = "<TABLE BORDER='0' FIXEDSIZE='TRUE' WIDTH='" + std::to_string(std::lround(width) + 10) +
                        "' HEIGHT='" + std::to_string(std::lround(height) + 8) + "'><TR><TD></TD></TR></TABLE>";
    std::string name = "label";
    std::string none;
    char* html = agstrdup_html(graph, table.data());
    agsafeset(object, name.data(), html, none.data());
    agstrfree(graph, html);
    return width;
}

/// With y growing downwards.
std::ostream& operator<<(std::ostream& out, pointf point)
{
    return out << point.x << ' ' << -point.y << '\n';
}

/// Returns the layout engine.
std::string configure(Agraph_t* graph, const std::string& method)
{
    const bool routed = method == "routed-ranks";
    set(graph, "splines", routed ? "true" : "false");
    if (routed || method == "ranks") {
        set(graph, "rankdir", "LR");
        set(graph, "nodesep", inches(routed ? 18 : 56));
        set(graph, "ranksep", inches(routed ? 26 : 56));
        set(graph, "labeljust", "l");
        return "dot";
    }
    set(graph, "overlap", method == "around-pins" ? "true" : "prism");
    set(graph, "overlap_scaling", method == "stress" ? "1" : "-4");
    set(graph, "sep", method == "stress" ? "+22" : "+36");
    return method == "springs" ? "sfdp" : "neato";
}

} // namespace

bool place(std::istream& request, std::ostream& layout)
{
    // The process ends after one layout, which frees all of this.
    GVC_t* context = gvContext();
    std::string name = "g";
    Agraph_t* graph = agopen(name.data(), Agdirected, nullptr);
    const std::string engine = configure(graph, next<std::string>(request));

    std::vector<Agraph_t*> clusters;
    for (const auto count = next<std::size_t>(request); clusters.size() < count && request;) {
        name = "cluster" + std::to_string(clusters.size());
        clusters.push_back(agsubg(graph, name.data(), 1));
        set(clusters.back(), "margin", "14");
        reserveLabel(request, graph, clusters.back());
    }
    std::vector<Agnode_t*> nodes;
    for (const auto count = next<std::size_t>(request); nodes.size() < count && request;) {
        name = "n" + std::to_string(nodes.size());
        const auto group = static_cast<std::size_t>(next<long>(request));
        Agnode_t* node =
            nodes.emplace_back(agnode(group < clusters.size() ? clusters[group] : graph, name.data(), 1));
        set(node, "shape", "box");
        set(node, "fixedsize", "true");
        set(node, "label", "");
        set(node, "width", inches(next<double>(request)));
        set(node, "height", inches(next<double>(request)));
        const auto pinned = next<bool>(request);
        const auto x = next<double>(request);
        const auto y = next<double>(request);
        if (pinned)
            set(node, "pos", inches(x) + "," + inches(-y) + "!");
    }
    std::vector<Agedge_t*> edges;
    for (const auto count = next<std::size_t>(request); edges.size() < count && request;) {
        const auto from = next<std::size_t>(request);
        const auto to = next<std::size_t>(request);
        if (from >= nodes.size() || to >= nodes.size())
            return false;
        Agedge_t* edge = edges.emplace_back(agedge(graph, nodes[from], nodes[to], nullptr, 1));
        set(edge, "dir", "none");
        set(edge, "len", inches(150 + reserveLabel(request, graph, engine == "dot" ? edge : nullptr)));
    }
    if (!request || gvLayout(context, graph, engine.c_str()) != 0)
        return false;

    layout << std::fixed;
    for (Agnode_t* node : nodes)
        layout << ND_coord(node);
    for (Agedge_t* edge : edges) {
        const splines* spline = ED_spl(edge);
        const int points = spline && spline->size == 1 ? spline->list[0].size : 0;
        layout << points << '\n';
        for (int i = 0; i < points; ++i)
            layout << spline->list[0].list[i];
        layout << (ED_label(edge) ? ED_label(edge)->pos : pointf{});
    }
    for (Agraph_t* cluster : clusters)
        layout << GD_bb(cluster).LL << GD_bb(cluster).UR;
    return layout.flush().good();
}

} // namespace slotwise::layout
