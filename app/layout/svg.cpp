#include "app/layout/jobs.h"

#include <gvc.h>

namespace slotwise::layout {

bool drawSvg(const char* engine)
{
    GVC_t* context = gvContext();
    Agraph_t* graph = agread(stdin, nullptr);
    return graph && gvLayout(context, graph, engine) == 0 && gvRender(context, graph, "svg", stdout) == 0;
}

} // namespace slotwise::layout
