#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>

/// Where the searches change course or give up. None can make a verdict wrong: each trades time against `unknown`,
/// or against the size of a witness. Work is in the units of Budget::spend(), some 20 million a second. The limits
/// that a file must keep are with the model.
namespace slotwise::threshold {

// Sharing out work.

/// The leading method's first turn. Nearly every query is answered within it, and then no other method starts.
inline constexpr std::uint64_t firstTurn = 500'000;
inline constexpr std::uint64_t turnGrowth = 4;
/// What the helping methods may still use once the leading ones have given up.
inline constexpr std::uint64_t workAfterTheLeaders = 60'000'000;
/// How many sizes are searched beside the leading method, and how many in all.
inline constexpr std::size_t sizesAlongside = 2;
inline constexpr std::size_t sizesInAll = 4;
/// Counters make witnesses of many processes usual there.
inline constexpr std::size_t sizesOfAGeneralNetwork = 64;
/// A transition needs room for the tokens that it takes and for those that it makes.
inline constexpr std::size_t tokensInAll = 12;
/// Without a limit of the user's, the search for the fewest processes still ends.
inline constexpr std::chrono::seconds timeForTheFewest{30};
/// To try the earliest time of a coarser question in a small network.
inline constexpr std::uint64_t workForDepthFirst = 3'000'000;
/// To compile a formula of MITL.
inline constexpr std::uint64_t workForAMonitor = 5'000'000;
/// To see whether half the processes of a witness would do, on top of a quarter of what the witness took.
inline constexpr std::uint64_t workForFewerProcesses = 1'000'000;
/// For the earliest time, on top of ten times what the verdict took.
inline constexpr std::uint64_t workForTheEarliest = 4'000'000;
/// To find a timelock behind a verdict, and as much again for a network that gets into it.
inline constexpr std::uint64_t workForAWarning = 400'000;
/// To see whether the smallest networks of a general model get stuck, or leave a range.
inline constexpr std::uint64_t workForRemarks = 100'000;
/// To see whether a network of any size can leave a range. It is spent once for all queries of a model.
inline constexpr std::uint64_t workForRanges = 3'000'000;
/// For the witness of each query, whose tokens an export to TAPAAL must have room for.
inline constexpr std::uint64_t workForAnExport = 5'000'000;
/// Where the timelock is what was asked about.
inline constexpr std::uint64_t workForATimelock = 30'000'000;

// Checking an answer. Each of these should cost a few milliseconds, since every safe verdict pays for them.

/// For the plain search of the smallest networks, after a verdict that came by another way; and how many sizes.
inline constexpr std::uint64_t workForCrossExamining = 100'000;
inline constexpr std::size_t sizesCrossExamined = 3;
/// For random runs on the plain semantics, in choices listed and steps replayed; and the length of one.
inline constexpr std::uint64_t workForRandomRuns = 1'000;
inline constexpr std::size_t stepsOfARandomRun = 12;
/// For a resized model beside its file, at each size, in choices listed; and the length of one run.
inline constexpr std::uint64_t workForTheLockStep = 2'500;
inline constexpr std::size_t stepsInLockStep = 40;
/// For the code that runs meanwhile, which may not end.
inline constexpr std::uint64_t workForTheCodeInLockStep = 2'000'000;
/// Ways to match the processes of a resized model with the file's: all of them for up to five.
inline constexpr std::size_t mostMatchingsTried = 120;
/// For a certificate that nobody has asked for: so much, and so many times the work of the search.
inline constexpr std::uint64_t workForAnyCertificate = 2'000'000;
inline constexpr std::uint64_t searchesForACertificate = 4;

// Choosing an engine.

/// Regions are chosen above so many pairs of clocks in diagonals, if no constant is greater than the second.
inline constexpr std::size_t manyDiagonalPairs = 6;
inline constexpr std::int32_t smallConstant = 20;
/// The window lists regions up to these, and else zones.
inline constexpr std::int32_t largestConstantListed = 2'000;
inline constexpr std::uint64_t mostRegionsListed = 3'000'000;
/// Past these a target is searched in copies of the summary, not by roles.
inline constexpr std::size_t mostRoleCases = 64;
inline constexpr std::size_t mostRoleEdges = 200'000;

// General networks.

/// Past so many locations for one template, the variable with the most values is forgotten and not unfolded.
inline constexpr std::size_t mostUnfoldedLocations = 3'000;
inline constexpr std::size_t mostUnfoldedEdges = 200'000;
/// Edges with a step that would leave a range, as warnings of one answer.
inline constexpr std::size_t mostFaultsListed = 10;
/// A relaxation rarely decides what it does not decide at once.
inline constexpr std::uint64_t workForTheRelaxation = 200'000;

// The search over cubes.

/// It may not end, so it stops here. In the paper's kinds it is a last resort, and gets less.
inline constexpr std::uint64_t workForCubes = 400'000'000;
inline constexpr std::uint64_t workForCubesInThePapersKinds = 20'000'000;
/// Its try before the relaxation's.
inline constexpr std::uint64_t workForCubesAtFirst = 300'000;
inline constexpr std::uint64_t workForTheEarliestCube = 1'500'000;
/// To follow a path in a concrete network, and then to search that network freely.
inline constexpr std::uint64_t workForAPath = 5'000'000;
inline constexpr std::uint64_t workForASuggestedSize = 100'000;
/// Paths that are tried once nothing is left to refine.
inline constexpr int mostPathsTried = 12;
inline constexpr std::size_t mostMembers = 32;
/// Whether one cube covers another is as hard as finding a clique. Past this it is taken not to.
inline constexpr std::size_t mostRenamingsTried = 1'000;
/// Of a template with a fixed count up to this, a refinement keeps all processes in every cube.
inline constexpr std::size_t mostKeptOfOneSort = 3;
/// Of those outside a cube who hear one broadcast and write shared data. More may write anything.
inline constexpr std::size_t mostNewReceivers = 2;
/// A cell with no more values than the first is split by its type, and one with no more than the second by the
/// forward invariant. What is computed from any other is unknown.
inline constexpr std::int64_t fewValues = 16;
inline constexpr std::int64_t mostValuesSplit = 256;
/// Past these, a guard may hold or fail, and an update may leave anything in what it writes.
inline constexpr std::size_t mostCases = 2'000;
inline constexpr std::size_t longestSymbolicRun = 20'000;
/// Then the forward invariant takes a cell to go on to the end of its type.
inline constexpr int mostGrowths = 40;

// Marked nets.

/// Unless its place invariants bound a net, the search of its markings may not end, so it stops here.
inline constexpr std::uint64_t workForMarkings = 400'000'000;
/// For the markings with the fewest tokens, before the search over cubes.
inline constexpr std::uint64_t workForFewTokens = 400'000;

// Certificates.

/// Each way to find grounds gets the first, then four times as much, and so on up to the second.
inline constexpr std::uint64_t workForTheFirstProof = 400'000;
inline constexpr std::uint64_t workForAProof = 500'000'000;
/// So often the partners that have shown up are let in, before all are.
inline constexpr int roundsOfPartners = 6;

// Within a search.

/// Upper bounds can make the search for a goal as hard as satisfiability, so it stops here and admits doubt.
inline constexpr std::size_t mostGoalBranches = 20'000;
/// A search of one size takes a second core once it has expanded so many states, and then goes on in batches.
inline constexpr std::size_t statesOnOneCore = 1'500;
inline constexpr std::size_t statesInABatch = 160;
inline constexpr std::size_t bytesInABatch = 1 << 17;
/// A state that takes more is left to the first core, which minds the limits.
inline constexpr std::uint64_t workForOneState = 100'000;
/// In zones; how far the first look ahead without global time may go.
inline constexpr std::uint64_t firstLookAhead = 20'000;
/// Up to here every window's seeds are kept, and a loop is seen at once. Beyond, ever fewer are (as in Brent's
/// method).
inline constexpr std::size_t mostSeedBoundsKept = std::size_t{4} << 20;
/// Once one discrete state has so many zones in a window, zones are merged.
inline constexpr std::size_t crowdedWindow = 256;
/// But only if one constant is so many times another, and for so many times the largest.
inline constexpr std::int64_t ticksInATimeOut = 8;
inline constexpr std::int64_t timeOutsMerged = 12;
/// A window that is twice as wide may have so many times the zones of the last, and one as wide so many times.
inline constexpr std::size_t crowdOfAWiderWindow = 3;
inline constexpr std::size_t crowdOfAnyWindow = 8;
/// For the partners' times, before named processes are searched with what is known of them.
inline constexpr std::uint64_t workForTheFirstTimetable = 300'000;
/// A clock can still be compared with the times up to here.
inline constexpr std::int64_t latestTimeOfACalendar = 1'900'000'000;
/// Closing a zone is cubic in its clocks, and cannot be interrupted.
inline constexpr std::size_t mostClocksInAZone = 500;

// Building a witness. In a timelock-free model the first goal of a local target always works.

inline constexpr std::size_t goalsPerSlot = 4;
inline constexpr int triesPerGoal = 8;
inline constexpr int mostWitnessTries = 200;
inline constexpr int mostProductTries = 40;
/// Of those who arrived last before a step. Asking all would make a large witness quadratic.
inline constexpr int mostStaysTried = 200;
inline constexpr int mostCopiesTried = 2;
/// Without these a large witness would be quadratic.
inline constexpr int mostSparesTried = 8;
inline constexpr int mostSparesTriedInOnePlace = 3;
/// To find a way for a helper to serve again, for each step that a new one would take.
inline constexpr std::size_t zonesForARecall = 6;
inline constexpr std::ptrdiff_t mostBroadcastsTried = 50;
/// For one choice of the simulator. Finding companions whose delays overlap is hard, and nearly always immediate.
inline constexpr int mostCompanionsTried = 5'000;
/// Past so many ways to make one joint step, the simulator lists only some.
inline constexpr std::size_t mostWaysListed = 64;
/// What the simulator lists for a general network, and when it takes a function not to end.
inline constexpr std::size_t mostChoicesListed = 3'000;
inline constexpr std::uint64_t workForAChoice = 300'000;

// Trimming a witness.

inline constexpr std::uint64_t workForTrimming = 150'000;
/// Each cut costs a replay, so beyond this the work would not go round even once.
inline constexpr std::size_t mostMovesTrimmed = 600;
/// A cut is tried for each process, which is quadratic in the size of a step.
inline constexpr std::size_t largestStepTrimmed = 8;

} // namespace slotwise::threshold
