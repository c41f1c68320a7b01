#pragma once

#include <iosfwd>

namespace slotwise::layout {

/// Places boxes of given sizes. Both streams hold numbers only; widgets/layout/layout.cpp is their other end.
bool place(std::istream& request, std::ostream& layout);

/// Draws the DOT text on standard input as SVG on standard output, with one of Graphviz's layout engines.
bool drawSvg(const char* engine);

} // namespace slotwise::layout
