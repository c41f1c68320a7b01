#pragma once

#include <string>
#include <vector>

/// Models of any size, as `.dtn` text with one query.
namespace slotwise::testing {

/// `body` after the two header statements, so its first line is line 3.
std::string withHeader(const std::string& body, std::string_view kind = "disjunctive");

/// Star(k) of André, Eichler, Jacobs and Karra (VMCAI 2024): `final` takes a helper in each of the arms.
std::string starModel(int arms);
/// Their gossip clock synchronization, with so many ticks in a round.
std::string gossipModel(int ticks);
/// The repaired asynchronous read, with constants near `scale` that share no factor.
std::string readerModel(int scale);
/// Beacons that flash with these periods; `met` needs all of them in one instant.
std::string beaconsModel(const std::vector<int>& periods);
/// One automaton with `clocks` periodic tasks: very many states for its size.
std::string tasksModel(int clocks);
/// Each turn of a loop uses up a helper, so the query takes `turns` + 1 processes.
std::string hungryModel(int turns);
/// Two rules of so many members, of which the second takes what the first has left.
std::string committeeModel(int members);
/// Two transitions with arcs of this weight, of which the second takes what the first has made.
std::string batchModel(int weight);
/// A baton passed through `stages` stages: 2 * stages + 1 locations, and a long witness.
std::string relayModel(int stages);

/// Lynch and Shavit's mutual exclusion (1992): Fischer's, and then a second lock that needs no timing.
std::string lynchShavitModel();

/// A tick of 10 that may start at any time, beside a time-out.
std::string tickModel(int timeOut);
/// A leader's beat of 100 beside its term, and an observer that one guard satisfies.
std::string termModel(int term);
/// A beacon of a second, in microseconds, that drifts by so many, and an observer that its own guard satisfies.
std::string driftingModel(int drift);
/// Two drifting pulses come apart by `skew`: at the earliest with a new helper each round, and later with none.
std::string skewModel(int skew);

/// Three counters that each tick up to `most` at their own pace, so that one size has many states.
std::string countersModel(int most);

} // namespace slotwise::testing
