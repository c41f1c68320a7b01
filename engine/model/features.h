#pragma once

#include "engine/base/message.h"
#include "engine/model/model.h"

#include <bit>
#include <initializer_list>

namespace slotwise {

/// What a method, an export or a reduction may be unable to take.
enum class Feature : std::uint8_t {
    // Of a model.
    LocationGuards,
    LossyBroadcast,
    Rules,
    Tokens,      ///< processes that are made and consumed
    Marking,     ///< an exact one, inhibitor arcs or urgent transitions
    UnmarkedNet, ///< a net without these, whose tokens can be copied
    SeveralTemplates,
    FixedCounts,
    General, ///< of the kind `general`; the rest of these are of such models only
    SharedData,
    OwnData,
    SharedClocks,
    ClockValues, ///< a clock is set to another value than 0
    Diagonals,
    Handshakes,
    ReliableBroadcast,
    UrgentChannels,
    UrgentLocations, ///< or committed ones
    Counts,
    Identities, ///< self and peer
    Functions,
    NoCopying, ///< some of these end the paper's argument that any process can be copied
    // Of a question about it.
    OneSize,
    ManySizes, ///< the model has other sizes, whichever the question is about
    NamedProcesses,
    Observers,
    NonLocalTarget, ///< more processes can spoil it
    Deadlock,
    Liveness,
    RegionsChosen,
    ZonesChosen,
};

class Features {
public:
    constexpr Features(std::initializer_list<Feature> features = {})
    {
        for (const Feature feature : features)
            add(feature);
    }

    constexpr void add(Feature feature, bool present = true)
    {
        bits_ |= std::uint64_t{present} << static_cast<unsigned>(feature);
    }
    constexpr bool has(Feature feature) const { return (bits_ >> static_cast<unsigned>(feature) & 1) != 0; }
    constexpr bool hasAll(Features others) const { return (bits_ & others.bits_) == others.bits_; }
    constexpr bool hasAny(Features others) const { return (bits_ & others.bits_) != 0; }
    constexpr bool empty() const { return bits_ == 0; }
    /// One that both have.
    constexpr std::optional<Feature> firstOf(Features others) const
    {
        const std::uint64_t both = bits_ & others.bits_;
        return both == 0 ? std::nullopt : std::optional(static_cast<Feature>(std::countr_zero(both)));
    }
    constexpr Features operator|(Features others) const
    {
        others.bits_ |= bits_;
        return others;
    }

private:
    std::uint64_t bits_ = 0;
};

Features featuresOf(const Model& model);

/// As it reads after "it has".
Message describe(Feature feature);

} // namespace slotwise
