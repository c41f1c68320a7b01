#pragma once

#include "engine/search/regions/layers.h"

#include <QString>

namespace slotwise {

class StateSpace;

/// "reading: 1 < c < 2"
QString stateText(const Layers& layers, Slot slot, StateId state);
/// Its location's name; a net's pool has none.
QString placeText(const Layers& layers, Slot slot, StateId state);
QString regionText(const Layers& layers, Slot slot, StateId state);
LocationId locationOf(const Layers& layers, Slot slot, StateId state);
/// The same in the drawing, where a location stands for all values of its variables.
LocationId drawnLocationOf(const Layers& layers, Slot slot, StateId state);

/// Matches the states whose text has every comma-separated part of what the user typed.
class StateFilter {
public:
    explicit StateFilter(const QString& typed);

    bool empty() const { return parts_.empty(); }
    /// `clocks` is asked only if the name does not settle it.
    bool matches(const std::string& location, const std::function<std::string()>& clocks) const;

private:
    std::vector<std::string> parts_;
};

/// Why `edge` fires when it does, or never.
QString explainEdge(const StateSpace& stateSpace, EdgeId edge);

/// "at time 5", or "just after time 5".
QString whenText(Slot slot);

} // namespace slotwise
