#include "app/cli/svg.h"

#include "engine/base/message.h"
#include "engine/interop/dot.h"

#include <graphviz/gvc.h>

#include <memory>

namespace slotwise::cli {
namespace {

// Graphviz cannot be interrupted: dot takes minutes on a few hundred dense nodes, and sfdp on tens of thousands.
constexpr std::size_t mostRanked = 400;
constexpr std::size_t mostDrawn = 12'000;

} // namespace

std::string toSvg(const Automaton& automaton)
{
    const std::size_t size = automaton.locations.size() + automaton.edges.size();
    if (size > mostDrawn)
        throw Error(
            Message::tr("It has %1 locations and edges, and a picture takes %2. Write .dot, or the compact form.")
                .arg(size)
                .arg(mostDrawn));

    std::string dot = toDot(automaton);
    if (size > mostRanked)
        dot.insert(dot.rfind('}'), "overlap=scale;");
    const std::unique_ptr<GVC_t, decltype(&gvFreeContext)> context(gvContext(), gvFreeContext);
    const std::unique_ptr<Agraph_t, decltype(&agclose)> graph(agmemread(dot.c_str()), agclose);

    if (!graph || gvLayout(context.get(), graph.get(), size > mostRanked ? "sfdp" : "dot") != 0)
        throw Error(Message::tr("Graphviz could not lay it out."));
    char* bytes = nullptr;
    unsigned int length = 0;
    const bool drawn = gvRenderData(context.get(), graph.get(), "svg", &bytes, &length) == 0;
    std::string svg(drawn ? bytes : "", drawn ? length : 0);
    gvFreeRenderData(bytes);
    gvFreeLayout(context.get(), graph.get());
    if (!drawn)
        throw Error(Message::tr("Graphviz could not draw it."));
    return svg;
}

} // namespace slotwise::cli
