#pragma once

#include "engine/transform/unfolding/unfolding.h"

#include <functional>

namespace slotwise {

/// Turns formulas about a general network into ones about its unfolding, which hold wherever the originals do.
class TargetRelaxer {
public:
    /// Of a location of the unfolding that is not the common start.
    using Admits = std::function<bool(LocationId)>;

    /// For the parts of `target`, whose named processes have those `numbers` in the unfolding, and are all in
    /// `population`. All but `target` must outlive it.
    TargetRelaxer(const Unfolding& unfolding, const Population& population,
                  const std::map<InstanceId, ProcessId>& numbers, const Formula& target, Budget& budget);

    /// Of `formula`, or else of its negation.
    Formula relaxed(const Formula& formula, bool positive = true);
    /// The named process is in one of the locations of its own instantiation that are admitted.
    Formula isAmong(InstanceId process, const Admits& admits) const;
    /// Holds if the locations that are admitted have so many processes together.
    Formula atLeast(Constant count, const Admits& admits) const;

private:
    std::vector<LocationId> locationsThat(const Admits& admits) const;
    Formula ofCount(const CountAtom& atom, bool positive) const;
    Formula ofTerm(const Term& term, bool positive);
    bool readsOnlyKeptData(const Term& term, InstantiationId id) const;
    bool mayHold(const Term& term, bool positive);
    std::optional<NamedAtom> ofClockTest(const ClockTest& test) const;

    const Unfolding& unfolding_;
    const Population& population_;
    const Program& program_;
    const std::map<InstanceId, ProcessId>& numbers_;
    bool survivesCopying_; ///< the target still holds in several copies of a network side by side
    Budget& budget_;
    std::vector<Datum> memory_;
    std::vector<LocationId> locations_; ///< by process
};

} // namespace slotwise
