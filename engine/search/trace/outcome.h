#pragma once

#include "engine/base/message.h"
#include "engine/model/time/slot.h"
#include "engine/model/witness.h"

#include <memory>
#include <variant>

namespace slotwise {

namespace proof {
struct CubeProof;
}

struct Reached {
    Witness trace;
    Slot notBefore = 0; ///< no network in question reaches the target in an earlier slot
};

/// Only a search that has run to its end may say so.
struct Unreachable {
    std::shared_ptr<const proof::CubeProof> proof = {}; ///< if the search has them at hand; not yet checked
};

struct Inconclusive {
    enum class Cause : std::uint8_t {
        Refused,     ///< the method is not for this question
        NoWitness,   ///< it could not rule the target out, and found no way there
        OutOfBudget, ///< a larger one might decide it
        BadQuery,    ///< it has no value in some configuration that is reached
    };

    Cause cause;
    Message why = {};
    std::optional<Slot> allowedAt = {}; ///< a slot in which the layers allow the target
    Slot notBefore = 0;
};

/// What a search has found. It has no default, so a search that returns early proves nothing. An internal fault is
/// none of the three: it is thrown.
// NOLINTNEXTLINE(bugprone-exception-escape): it follows a throw inside std::variant that cannot happen
class Outcome {
public:
    template <typename Finding>
        requires std::same_as<Finding, Reached> || std::same_as<Finding, Unreachable> ||
                 std::same_as<Finding, Inconclusive>
    Outcome(Finding finding) : finding_(std::move(finding))
    {}

    Reached* reached() { return std::get_if<Reached>(&finding_); }
    bool isUnreachable() const { return std::holds_alternative<Unreachable>(finding_); }
    /// Null unless it is unreachable, and the search has kept them.
    std::shared_ptr<const proof::CubeProof> proof() const
    {
        const auto* unreachable = std::get_if<Unreachable>(&finding_);
        return unreachable ? unreachable->proof : nullptr;
    }
    const Inconclusive* inconclusive() const { return std::get_if<Inconclusive>(&finding_); }

private:
    std::variant<Reached, Unreachable, Inconclusive> finding_;
};

static_assert(!std::is_default_constructible_v<Outcome>);

/// What a search of a general network has met on its way, beside its answer.
struct Remarks {
    std::map<EdgeId, Message> faults = {}; ///< the first that kept each edge from being taken
    std::optional<Message> stuck = {};     ///< a state in which time must stop and nobody can move
};

} // namespace slotwise
