#pragma once

#include "engine/base/budget.h"
#include "engine/checkers/certificate/plain_zone.h"
#include "engine/checkers/certificate/ranges.h"
#include "engine/checkers/certificate/translation.h"
#include "engine/model/query.h"

namespace slotwise::proof {

/// That no network of any size reaches the target of a query.
struct Claim {
    /// Throws Error if the query cannot mean that, and Interrupted.
    Claim(Model given, const Query& asked, Budget& budget);

    std::string query;
    Model model; ///< for MITL, with its observer
    Formula target;
    Translations translations;      ///< that it has made of what it was given
    std::size_t drawnLocations = 0; ///< of the model that it was given
};

/// Why a query's verdict can have no certificate, if so.
std::optional<Message> obstacleToCertifying(const Model& model, const Query& query);

/// Of some processes, and then of the target's observers.
using LocationVector = std::vector<LocationId>;
/// Each stands for itself and for all that waiting makes of it. Clock 0 is the calendar.
using Zones = std::map<LocationVector, std::vector<Differences>>;

/// What a process of one of the paper's kinds can do, if its partners are there only at the times that are given.
struct ZoneProof {
    /// The calendar is the time. With a period, it goes back to `prefix` whenever it gets to `prefix + period`.
    std::int64_t prefix = 0;
    std::int64_t period = 0;
    /// The slots of the calendar in which a location can be occupied, a channel be sent on, or a rule fire. What
    /// is missing can at any time.
    std::map<LocationId, Ranges> locations;
    std::map<GroupId, Ranges> groups;
    Zones anyone;
    std::vector<InstanceId> named; ///< those that are followed together, beside the observers
    Zones together;
};

/// All configurations that have such processes, among any others. Processes, cells and clocks are a GhostModel's.
struct Cube {
    std::map<ProcessId, LocationId> members;
    std::map<Address, Ranges> values;
    Differences clocks;
};

using Place = std::pair<InstantiationId, LocationId>;

/// The counter is always its first value, plus a weight for where each process is.
struct LinearInvariant {
    Address counter = 0;
    std::map<Place, std::int64_t> weights;
};

/// Cubes that hold the target, are closed under undoing a step, and miss the start.
struct CubeProof {
    /// What always holds: the values of shared cells, the places that can be reached, and the values of a process's
    /// own cells there, as those of the first of its sort.
    std::map<Address, Ranges> shared;
    std::map<Place, std::map<Address, Ranges>> places;
    std::vector<LinearInvariant> linearInvariants;
    /// Hints, on which cases to tell apart: where the processes of these sorts are, and the last to have entered
    /// these.
    std::set<InstantiationId> present;
    std::set<LocationId> entered;
    std::vector<Cube> cubes;
};

using Certificate = std::variant<ZoneProof, CubeProof>;

/// The translations through which faultOf() sees the model that the claim was given.
Translations trustedBy(const Certificate& certificate, const Claim& claim);

/// What leads out of the grounds, if they do not prove the claim. Throws Interrupted.
std::optional<Message> faultOf(const Certificate& certificate, const Claim& claim, Budget& budget);

/// How the parts of the checker say that.
class Refusal : public Error {
public:
    using Error::Error;
};

} // namespace slotwise::proof
