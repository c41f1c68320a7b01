#pragma once

#include "engine/base/budget.h"
#include "engine/model/population.h"
#include "engine/model/query.h"
#include "engine/model/time/timetable.h"
#include "engine/model/witness.h"

namespace slotwise {

/// A general network as one automaton for the paper's engines, with a location for each value of a process's own
/// variables. What the paper has no room for is *relaxed*: shared data and clocks are forgotten, any template has
/// any count, any broadcast is lossy, and urgency and the guards that want absence are dropped. That only adds
/// behaviour.
struct Unfolding {
    /// With several instantiations, processes start in several locations, or else in one that they leave at once.
    enum class Start : std::uint8_t { Several, Common };

    struct Place {
        InstantiationId instantiation = 0;
        std::vector<Datum> cells; ///< the process's own; those that are forgotten keep their first value
    };

    struct OfCode {
        std::set<Address> forgotten;       ///< variables, by their first cell
        std::map<Address, ClockId> clocks; ///< those that are kept
    };

    std::shared_ptr<Model> model;
    std::vector<std::string> clocks;       ///< the names of those that are kept
    std::vector<Place> places;             ///< by location, but for the common start
    std::vector<std::uint32_t> selections; ///< by edge, but for those that leave the common start
    std::vector<OfCode> codes;             ///< by instantiation
    std::optional<Message> relaxed;        ///< the first thing that was relaxed; without one, it is exact

    void relax(Message what)
    {
        if (!relaxed)
            relaxed = std::move(what);
    }
    bool isCommonStart(LocationId location) const { return location >= places.size(); }
    bool leavesTheCommonStart(EdgeId edge) const { return edge >= selections.size(); }
};

/// Requires a general network. Throws Interrupted.
Unfolding unfold(const Model& general, Unfolding::Start start, Budget& budget);

/// By the locations and edges of `general`.
Timetable folded(const Timetable& timetable, const Model& unfolded, const Model& general);

/// "These times are an upper bound, ...", unless the unfolding is exact.
std::optional<Message> caveatOf(const Unfolding& unfolding);

/// A question about a general network, as one about its unfolding. If that is unreachable, so is the original.
class UnfoldedQuestion {
public:
    /// `general` must outlive it. Throws Interrupted.
    UnfoldedQuestion(const Model& general, const Formula& target, Budget& budget);

    const Model& model() const { return *unfolding_.model; }
    const Formula& target() const { return target_; }
    bool isExact() const { return !unfolding_.relaxed; }

    /// A proposal, until the checker has passed it; nothing if the network has no such processes.
    std::optional<Witness> folded(const Witness& trace) const;

private:
    /// For each process of a trace that starts at the common start, the instantiation that it becomes of.
    std::vector<InstantiationId> instantiationsIn(const Witness& trace) const;
    std::optional<std::vector<ProcessId>> processesFor(const std::vector<InstantiationId>& instantiations,
                                                       const Population& population) const;
    Step foldedStep(const Step& step, const std::vector<ProcessId>& processes, const Population& population) const;

    const Model& general_;
    Unfolding unfolding_;
    std::map<InstanceId, ProcessId> numbers_; ///< of the named processes
    Formula target_;
};

} // namespace slotwise
