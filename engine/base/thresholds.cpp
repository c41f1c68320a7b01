// Where the searches change course or give up. No value can make a verdict wrong: each trades time against
// `unknown`, or against the size of a witness, and thresholds_test holds tiny values against these. Work is in the
// units of Budget::spend(), some 20 million a second. The limits that a file must keep are with the model.
#include "engine/base/thresholds.h"

namespace slotwise::threshold {

// Sharing out work.

/// A budget looks at its limits this often. Reading the clock then costs nothing, and a limit or a click on Stop is
/// still heeded at once.
constinit Threshold<std::uint64_t> workBetweenPolls{2'048};
/// The leading lane's first turn. Nearly every query is answered within it, and then no other lane starts.
constinit Threshold<std::uint64_t> firstTurn{500'000};
/// Turns grow by this factor, so a long search is paused only a few times. Must be at least 2.
constinit Threshold<std::uint64_t> turnGrowth{4};
/// What the helping lane may still use once the leading one has given up: a wait of a few seconds for an `unknown`.
constinit Threshold<std::uint64_t> workAfterTheLeaders{60'000'000};
/// How many sizes are searched beside the leading lane. The smallest networks need no global time and no unrolled
/// loop, so they may overtake it. Larger ones would only take its work.
constinit Threshold<std::size_t> sizesAlongside{2};
/// And once it has given up. Each size has many times the states of the last.
constinit Threshold<std::size_t> sizesInAll{4};
/// Counters make witnesses of many processes usual there, so it is mostly the work that ends the search.
constinit Threshold<std::size_t> sizesOfAGeneralNetwork{64};
/// A transition needs room for the tokens that it takes and for those that it makes, so a net gets more.
constinit Threshold<std::size_t> tokensInAll{12};
/// Without a limit of the user's, the search for the fewest processes still ends.
constinit Threshold<int> secondsForTheFewest{30};
/// To try the earliest time of a coarser question in a small network. A lucky guess pays soon or not at all.
constinit Threshold<std::uint64_t> workForDepthFirst{3'000'000};
/// To compile a formula of MITL, whose monitor can be exponentially larger.
constinit Threshold<std::uint64_t> workForAMonitor{5'000'000};
/// To see whether half the processes of a witness would do, on top of a quarter of what the witness took. Nobody
/// has asked for that, so it must not be felt.
constinit Threshold<std::uint64_t> workForFewerProcesses{1'000'000};
/// For the earliest time, on top of ten times what the verdict took. Global time is one more clock, and can make
/// the search far larger than the verdict needed.
constinit Threshold<std::uint64_t> workForTheEarliest{4'000'000};
/// To find a timelock behind a verdict, and as much again for a network that gets into it. Every safe verdict waits
/// for this.
constinit Threshold<std::uint64_t> workForAWarning{400'000};
/// To see whether the smallest networks of a general model get stuck, or leave a range. Likewise.
constinit Threshold<std::uint64_t> workForRemarks{100'000};
/// To see whether a network of any size can leave a range. It can be more, as it is spent once for all queries.
constinit Threshold<std::uint64_t> workForRanges{3'000'000};
/// For the witness of each query, whose tokens an export to TAPAAL must have room for. An export has no Stop
/// button.
constinit Threshold<std::uint64_t> workForAnExport{5'000'000};
/// Where the timelock is what was asked about, or the only explanation of an `unknown`, it is worth a wait.
constinit Threshold<std::uint64_t> workForATimelock{30'000'000};

// Checking an answer. Each of these should cost a few milliseconds, since every safe verdict pays for them.

/// For the plain search of the smallest networks, after a verdict that came by another way; and how many sizes. A
/// mistake in a translation nearly always shows among three processes.
constinit Threshold<std::uint64_t> workForCrossExamining{100'000};
constinit Threshold<std::size_t> sizesCrossExamined{3};
/// For random runs on the plain semantics, in choices listed and steps replayed; and the length of one. Each
/// proposal is replayed from its start, so many short runs cost less than a long one.
constinit Threshold<std::uint64_t> workForRandomRuns{1'000};
constinit Threshold<std::size_t> stepsOfARandomRun{12};
/// For a resized model beside its file, at each size, in choices listed; and the length of one run. That leaves
/// room for several runs, in each of which a few processes go round.
constinit Threshold<std::uint64_t> workForTheLockStep{2'500};
constinit Threshold<std::size_t> stepsInLockStep{40};
/// For the code that runs meanwhile, which may not end.
constinit Threshold<std::uint64_t> workForTheCodeInLockStep{2'000'000};
/// Ways to match the processes of a resized model with the file's: all of them for up to five.
constinit Threshold<std::size_t> mostMatchingsTried{120};
/// For a certificate that nobody has asked for: so much, and so many times the work of the search. So a small model
/// always gets one, and a large one waits no more than a few times as long.
constinit Threshold<std::uint64_t> workForAnyCertificate{2'000'000};
constinit Threshold<std::uint64_t> searchesForACertificate{4};

// Choosing an engine.

/// Regions are chosen above so many pairs of clocks in diagonals, if no constant is greater than the second. Zones
/// are split for each pair, while regions grow with the constants.
constinit Threshold<std::size_t> manyDiagonalPairs{6};
constinit Threshold<std::int32_t> smallConstant{20};
/// The window lists regions up to these, and else zones. Regions are what the paper shows, but each is kept in
/// memory, and there are two layers for each unit of time.
constinit Threshold<std::int32_t> largestConstantListed{2'000};
constinit Threshold<std::uint64_t> mostRegionsListed{3'000'000};
/// Past these a target is searched in copies of the summary, not by roles. Roles need the target's disjunctive
/// normal form, which can be exponential, and an edge for each case, process and location.
constinit Threshold<std::size_t> mostRoleCases{64};
constinit Threshold<std::size_t> mostRoleEdges{200'000};

// General networks.

/// Past so many more locations for one template, the variable with the most values is forgotten and not unfolded.
/// An `int` with no range of its own would else fill the layers.
constinit Threshold<std::size_t> mostUnfoldedLocations{3'000};
/// A handshake becomes a rule for each pair of edges, which is quadratic. Past so many more edges it gives up.
constinit Threshold<std::size_t> mostUnfoldedEdges{200'000};
/// Edges with a step that would leave a range, as warnings of one answer. More would bury the verdict.
constinit Threshold<std::size_t> mostFaultsListed{10};
/// A relaxation rarely decides what it does not decide at once.
constinit Threshold<std::uint64_t> workForTheRelaxation{200'000};

// The search over cubes.

/// It may not end, so it stops here. In the paper's kinds it is a last resort, and gets less.
constinit Threshold<std::uint64_t> workForCubes{400'000'000};
constinit Threshold<std::uint64_t> workForCubesInThePapersKinds{20'000'000};
/// Its try before the relaxation's. Where it ends soon, its proof is the better one: it trusts no translation.
constinit Threshold<std::uint64_t> workForCubesAtFirst{300'000};
/// For the earliest time. Each earlier slot is a new search, and the verdict is there already.
constinit Threshold<std::uint64_t> workForTheEarliestCube{1'500'000};
/// To follow a path in a concrete network, and then to search that network freely. The second is a mere guess, and
/// the helping lane makes the same one.
constinit Threshold<std::uint64_t> workForAPath{5'000'000};
constinit Threshold<std::uint64_t> workForASuggestedSize{100'000};
/// Paths that are tried once nothing is left to refine. There may be no end of paths that no network takes.
constinit Threshold<int> mostPathsTried{12};
/// Processes in one cube. Counters can make cubes grow for ever, and each member makes a cube dearer to compare.
constinit Threshold<std::size_t> mostMembers{32};
/// Whether one cube covers another is as hard as finding a clique. Past this it is taken not to.
constinit Threshold<std::size_t> mostRenamingsTried{1'000};
/// Of a template with a fixed count up to this, a refinement keeps all processes in every cube. Each that is kept
/// multiplies the cubes by its locations.
constinit Threshold<std::size_t> mostKeptOfOneSort{3};
/// Of those outside a cube who hear one broadcast and write shared data. There is no bound on them, so more are
/// taken to write anything.
constinit Threshold<std::size_t> mostNewReceivers{2};
/// A cell with no more values than the first is split by its type, and one with no more than the second by the
/// forward invariant. What is computed from any other is unknown. Each value is a case of its own.
constinit Threshold<std::int64_t> fewValues{16};
constinit Threshold<std::int64_t> mostValuesSplit{256};
/// Past these, a guard may hold or fail, and an update may leave anything in what it writes. Cases multiply along a
/// term, and a loop may not end.
constinit Threshold<std::size_t> mostCases{2'000};
constinit Threshold<std::size_t> longestSymbolicRun{20'000};
/// Then the forward invariant takes a cell to go on to the end of its type. A counter would else take a round for
/// each of its values.
constinit Threshold<int> mostGrowths{40};

// Marked nets.

/// Unless its place invariants bound a net, the search of its markings may not end, so it stops here.
constinit Threshold<std::uint64_t> workForMarkings{400'000'000};
/// For the markings with the fewest tokens. They go before the search over cubes, and must not keep it waiting.
constinit Threshold<std::uint64_t> workForFewTokens{400'000};

// Certificates.

/// Each way to find a proof gets the first, then `turnGrowth` times as much, and so on up to the second. It is not
/// known beforehand which way is cheap, and some do not end.
constinit Threshold<std::uint64_t> workForTheFirstProof{400'000};
constinit Threshold<std::uint64_t> workForAProof{500'000'000};
/// So often the partners that have shown up are let in, before all are. Each round computes the zones anew.
constinit Threshold<int> roundsOfPartners{6};

// Within a search.

/// Upper bounds can make the search for a goal as hard as satisfiability, so it stops here and admits doubt.
constinit Threshold<std::size_t> mostGoalBranches{20'000};
/// A search of one size takes a second core once it has expanded so many states. A smaller one would not pay for
/// the thread, and for a second copy of the compiled model.
constinit Threshold<std::size_t> statesOnOneCore{1'500};
/// It then goes on in batches: large enough that the cores seldom wait for each other, and small enough for the
/// cache.
constinit Threshold<std::size_t> statesInABatch{160};
constinit Threshold<std::size_t> bytesInABatch{131'072};
/// A state that takes more is left to the first core, which minds the limits.
constinit Threshold<std::uint64_t> workForOneState{100'000};
/// In zones; how far the first look ahead without global time may go. It is only a short cut, so later ones go no
/// further than the search itself has come.
constinit Threshold<std::uint64_t> firstLookAhead{20'000};
/// Up to here every window's seeds are kept, and a loop is seen at once. Beyond, ever fewer are (as in Brent's
/// method), so that a long prefix does not fill the memory.
constinit Threshold<std::size_t> mostSeedBoundsKept{4'194'304};
/// Once one discrete state has so many zones in a window, zones are merged. That costs, and gives witnesses with
/// more processes, so it waits until zones do pile up.
constinit Threshold<std::size_t> crowdedWindow{256};
/// But only if one constant is so many times another, since it is a short tick within a long time-out that makes
/// them pile up; and only for so many times the largest, so that the windows can repeat afterwards.
constinit Threshold<std::int64_t> ticksInATimeOut{8};
constinit Threshold<std::int64_t> timeOutsMerged{12};
/// A window that is twice as wide may have so many times the zones of the last, and one as wide so many times.
/// Beyond that, narrower windows cover the same time with less work.
constinit Threshold<std::size_t> crowdOfAWiderWindow{3};
constinit Threshold<std::size_t> crowdOfAnyWindow{8};
/// For the partners' times, before named processes are searched with what is known of them. The times may repeat
/// only after ages, and most witnesses are early.
constinit Threshold<std::uint64_t> workForTheFirstTimetable{300'000};
/// A clock can still be compared with the times up to here, since bounds have 32 bits.
constinit Threshold<std::int64_t> latestTimeOfACalendar{1'900'000'000};
/// In a search of one size, an edge gets a case for each way to leave the diagonals true or false, and each is
/// tried in each state. Past this the diagonals stay in the guards, which keeps their clocks in every zone.
constinit Threshold<std::size_t> mostCasesOfAnEdge{1'000};
/// Closing a zone is cubic in its clocks, and cannot be interrupted.
constinit Threshold<std::size_t> mostClocksInAZone{500};

// Building a witness. In a timelock-free model the first goal of a local target always works.

/// Goals that are tried in one slot, slots that are tried for one goal, and tries in all. Where time can stop, the
/// layers may allow a goal for ever that no network reaches.
constinit Threshold<std::size_t> goalsPerSlot{4};
constinit Threshold<int> triesPerGoal{8};
constinit Threshold<int> mostWitnessTries{200};
/// The same for the paths of a zone graph whose partners come from the layers.
constinit Threshold<int> mostPathsWithPartners{40};
/// Of those who arrived last before a step: so many are asked to help, and so many are copied. Asking all would
/// make a large witness quadratic.
constinit Threshold<int> mostStaysTried{200};
constinit Threshold<int> mostCopiesTried{2};
/// Idle processes that are tried before a new one is added. Trying all would make a large witness quadratic.
constinit Threshold<int> mostSparesTried{8};
constinit Threshold<int> mostSparesTriedInOnePlace{3};
/// To find a way for a helper to serve again, for each step that a new one would take. It saves only one process.
constinit Threshold<std::size_t> zonesForARecall{6};
/// Broadcasts at the same time that a receiver may join, to save a sender. Trying all would be quadratic.
constinit Threshold<std::int64_t> mostBroadcastsTried{50};
/// For one choice of the simulator. Finding companions whose delays overlap is hard, and nearly always immediate.
constinit Threshold<int> mostCompanionsTried{5'000};
/// Past so many ways to receive one broadcast of a general network, the simulator lists only some. They double with
/// each receiver.
constinit Threshold<std::size_t> mostWaysListed{64};
/// How many choices the simulator lists, and when it takes a function not to end. The window waits for
/// the list after each step.
constinit Threshold<std::size_t> mostChoicesListed{3'000};
constinit Threshold<std::uint64_t> workForAChoice{300'000};

// Trimming a witness.

/// A shorter witness is only easier to read, so this must not be felt.
constinit Threshold<std::uint64_t> workForTrimming{150'000};
/// Each cut costs a replay, so beyond this the work would not go round even once.
constinit Threshold<std::size_t> mostMovesTrimmed{600};
/// A cut is tried for each process, which is quadratic in the size of a step.
constinit Threshold<std::size_t> largestStepTrimmed{8};

} // namespace slotwise::threshold
