#pragma once

#include "engine/checkers/certificate/certificate.h"
#include "engine/model/time/timetable.h"

namespace slotwise {

/// Fills in the zones of `proof`, which has the partners' times, by following the checker's own steps. It looks
/// only at the model's clocks in `clocks`, and at the target's. Throws Interrupted.
void addZones(proof::ZoneProof& proof, const proof::Claim& claim, const std::set<ClockId>& clocks, Budget& budget);

/// A proof without zones. Unless `keepsTheLoop`, a loop in which no partner comes or goes is left out. Else the
/// prefix is long enough for all that the target asks of named processes.
proof::ZoneProof partnersIn(const Timetable& timetable, const proof::Claim& claim, bool keepsTheLoop,
                            Budget& budget);

/// With zones, where a partner is there either always or never.
proof::ZoneProof timelessProof(const proof::Claim& claim, const std::set<ClockId>& clocks, Budget& budget);

} // namespace slotwise
