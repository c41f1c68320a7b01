#pragma once

#include "engine/syntax/dtn/model_file.h"

#include <span>

namespace slotwise {

/// One drawing of another tool's, with coordinates of its own.
struct Sheet {
    std::vector<Figure*> nodes;
    std::vector<double> widths; ///< of the nodes here, roughly
    std::vector<Figure*> others;
    std::vector<std::pair<Figure*, std::size_t>> notes; ///< with the lengths of their texts
    std::vector<std::pair<Point, double>> captions;     ///< the middle of each, and its width here, roughly
};

/// Enlarges each as little as keeps its nodes apart, since the other tools write names beside small circles and
/// here they stand inside. Then lays the sheets out in rows, on one canvas.
void arrange(std::span<const Sheet> sheets);

} // namespace slotwise
