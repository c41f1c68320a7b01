#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/model/time/timetable.h"
#include "engine/search/trace/outcome.h"

namespace slotwise {

class TrailSource;

enum class Engine : std::uint8_t { Auto, Regions, Zones };

/// One way to compute what the layers hold. All throw Interrupted.
struct LayerEngine {
    /// Which trails are wanted. `lasso`, if known, is that of the engine's timetable.
    struct TrailRequest {
        std::set<Slot> wanted;
        std::set<std::string> labels;
        std::optional<Lasso> lasso;
    };
    using TrailUser = std::function<void(const TrailSource&)>;

    Engine id;
    /// For all sizes, a target that names no process.
    Outcome (*reach)(const Model&, const Formula& target, Budget&);
    Timetable (*timetable)(const Model&, Budget&);
    void (*withTrails)(const Model&, const TrailRequest&, Budget&, const TrailUser&);
};

/// Its id is never Auto.
const LayerEngine& engineFor(const Model& model, Engine wanted);

inline Timetable timetableOf(const Model& model, Engine wanted, Budget& budget)
{
    return engineFor(model, wanted).timetable(model, budget);
}

} // namespace slotwise
