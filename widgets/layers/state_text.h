#pragma once

#include "engine/regions/layers.h"

#include <QString>

namespace slotwise {

/// "reading: 1 < c < 2"
QString stateText(const Layers& layers, Slot slot, StateId state);
QString regionText(const Layers& layers, Slot slot, StateId state);
LocationId locationOf(const Layers& layers, Slot slot, StateId state);

/// Matches the states whose text has every comma-separated part of what the user typed.
class StateFilter {
public:
    explicit StateFilter(const QString& typed);

    bool empty() const { return parts_.empty(); }
    bool matches(const Layers& layers, Slot slot, StateId state) const;

private:
    std::vector<std::string> parts_;
};

/// Why `edge` fires when it does, or never.
QString explainEdge(const Layers& layers, EdgeId edge);

} // namespace slotwise
