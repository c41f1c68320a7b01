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

/// The locations of some processes, and then of the target's observers.
using LocationVector = std::vector<LocationId>;
/// Each zone also stands for all that a delay within the invariants leads to. Clock 0 is the calendar.
using Zones = std::map<LocationVector, std::vector<Differences>>;

/// An invariant of one process of one of the paper's kinds, and the times at which it may assume its partners.
struct ZoneProof {
    /// The calendar is the time. With a period, it goes back to `prefix` whenever it gets to `prefix + period`.
    std::int64_t prefix = 0;
    std::int64_t period = 0;
    /// The slots of the calendar in which a location can be occupied, a channel be sent on, or a rule fire. What
    /// is missing can at any time.
    std::map<LocationId, Ranges> locations;
    std::map<GroupId, Ranges> groups;
    Zones anyone;                  ///< of any one process
    std::vector<InstanceId> named; ///< those that are followed together, beside the observers
    Zones together;                ///< of the named processes and the observers
};

/// All configurations, of any size, that have distinct processes like its members. Processes, cells and clocks are
/// a GhostModel's. It may speak only of shared cells and its members' own.
struct Cube {
    std::map<ProcessId, LocationId> members;
    std::map<Address, Ranges> values;
    Differences clocks;
};

/// A location of one process type, which is an instantiation of a template.
using Place = std::pair<InstantiationId, LocationId>;

/// The counter is always its initial value, plus a weight for where each process is. It must be an integer of the
/// model: a shared one, or one of a process type whose count is 1.
struct LinearInvariant {
    Address counter = 0;
    std::map<Place, std::int64_t> weights;

    std::int64_t weightOf(Place place) const { return weights.contains(place) ? weights.at(place) : 0; }
};

/// Cubes that hold the target, are closed under the pre-image, and hold no initial configuration.
struct CubeProof {
    /// The *forward invariant*, which is checked first: the values of the shared cells, the places that can be
    /// reached, and the values of a process's own cells there, given as those of the first process of its type.
    std::map<Address, Ranges> shared;
    std::map<Place, std::map<Address, Ranges>> places;
    std::vector<LinearInvariant> linearInvariants;
    /// Hints on which cases to tell apart: where the processes of these types are, and who entered these locations
    /// last. A wrong hint can only get the proof refused.
    std::set<InstantiationId> present;
    std::set<LocationId> entered;
    std::vector<Cube> cubes;
};

using Certificate = std::variant<ZoneProof, CubeProof>;

/// The translations through which faultOf() sees the model that the claim was given.
Translations trustedBy(const Certificate& certificate, const Claim& claim);

/// Why the certificate does not prove the claim; nothing if it does. Requires one that is well formed for the
/// claim's model, as readCertificateFile() and the searches give it. Throws Interrupted.
std::optional<Message> faultOf(const Certificate& certificate, const Claim& claim, Budget& budget);

/// Thrown within the checker, and caught by faultOf().
class Refusal : public Error {
public:
    using Error::Error;
};

} // namespace slotwise::proof
