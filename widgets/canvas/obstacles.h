#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <unordered_map>
#include <vector>

namespace slotwise {

/// What is already on the drawing, in a grid of cells, so that finding a free spot does not grow with the drawing.
class Obstacles {
public:
    /// Returns a handle for remove().
    std::size_t add(const QRectF& rect, double weight);
    void add(const QPolygonF& line, double weight);
    void remove(std::size_t handle) { all_[handle].weight = 0; }

    /// The summed weight of all that `rect` touches; a rectangle counts more, the more of it is covered.
    double cost(const QRectF& rect) const;

private:
    struct Obstacle {
        QLineF diagonal;
        bool solid = false;
        double weight = 0;
        mutable std::size_t lastQuery = 0; ///< so that one in several cells counts once
    };

    std::vector<Obstacle> all_;
    std::unordered_map<std::int64_t, std::vector<std::size_t>> cells_;
    mutable std::size_t query_ = 0;
};

} // namespace slotwise
