#include "engine/interop/dot.h"

#include <sstream>

namespace slotwise {

// Names are letters and digits, so nothing here needs an escape.
std::string toDot(const Automaton& automaton)
{
    std::ostringstream out;
    out << "digraph {\n    rankdir=LR;\n    node [shape=box, style=rounded, fontname=Helvetica];\n    edge "
           "[fontname=Helvetica, fontsize=11];\n";
    for (std::size_t id = 0; id < automaton.locations.size(); ++id) {
        const TimedLocation& location = automaton.locations[id];
        out << "    n" << id << " [label=\"" << location.name
            << (location.invariant.empty() ? "" : "\\n" + toString(location.invariant, automaton.clocks)) << '"'
            << (location.initial ? ", peripheries=2" : "") << "];\n";
    }
    for (const TimedEdge& edge : automaton.edges) {
        std::string label = edge.label;
        const auto addLine = [&](const std::string& line) { label += (label.empty() ? "" : "\\n") + line; };
        if (!edge.guard.empty())
            addLine(toString(edge.guard, automaton.clocks));
        for (const ClockId clock : edge.resets)
            addLine(automaton.clocks[clock] + " := 0");
        out << "    n" << edge.source << " -> n" << edge.target << " [label=\"" << label << '"'
            << (edge.label.empty() ? ", style=dashed" : "") << "];\n";
    }
    out << "}\n";
    return out.str();
}

} // namespace slotwise
