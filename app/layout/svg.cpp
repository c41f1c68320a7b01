#include "app/layout/jobs.h"

#include <gvc.h>

#include <memory>

namespace slotwise::layout {

bool drawSvg(const char* engine)
{
    const std::unique_ptr<GVC_t, decltype(&gvFreeContext)> context(gvContext(), gvFreeContext);
    const std::unique_ptr<Agraph_t, decltype(&agclose)> graph(agread(stdin, nullptr), agclose);
    if (!graph || gvLayout(context.get(), graph.get(), engine) != 0)
        return false;
    const bool drawn = gvRender(context.get(), graph.get(), "svg", stdout) == 0;
    gvFreeLayout(context.get(), graph.get());
    return drawn;
}

} // namespace slotwise::layout
