#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace slotwise {

/// A number at which a search changes course or gives up. It is a constant, except to an Override.
template <typename Number>
class Threshold {
public:
    constexpr explicit Threshold(Number value) : value_(value) {}
    Threshold(const Threshold&) = delete;
    Threshold& operator=(const Threshold&) = delete;

    operator Number() const { return value_; }
    Number value() const { return value_; }

private:
    template <typename>
    friend class Override;

    Number value_;
};

/// For tests: gives a threshold another value for as long as it lives, so that a small model takes a rare path. No
/// search may be running when it is made or destroyed.
template <typename Number>
class [[nodiscard]] Override {
public:
    Override(Threshold<Number>& threshold, std::type_identity_t<Number> value)
        : threshold_(threshold), usual_(std::exchange(threshold.value_, value))
    {}
    ~Override() { threshold_.value_ = usual_; }
    Override(const Override&) = delete;
    Override& operator=(const Override&) = delete;

private:
    Threshold<Number>& threshold_;
    Number usual_;
};

/// Each has its value and its reason in thresholds.cpp.
namespace threshold {

// Sharing out work.
extern Threshold<std::uint64_t> workBetweenPolls;
extern Threshold<std::uint64_t> firstTurn;
extern Threshold<std::uint64_t> turnGrowth;
extern Threshold<std::uint64_t> workAfterTheLeaders;
extern Threshold<std::size_t> sizesAlongside;
extern Threshold<std::size_t> sizesInAll;
extern Threshold<std::size_t> sizesOfAGeneralNetwork;
extern Threshold<std::size_t> tokensInAll;
extern Threshold<int> secondsForTheFewest;
extern Threshold<std::uint64_t> workForDepthFirst;
extern Threshold<std::uint64_t> workForAMonitor;
extern Threshold<std::uint64_t> workForFewerProcesses;
extern Threshold<std::uint64_t> workForTheEarliest;
extern Threshold<std::uint64_t> workForAWarning;
extern Threshold<std::uint64_t> workForRemarks;
extern Threshold<std::uint64_t> workForRanges;
extern Threshold<std::uint64_t> workForAnExport;
extern Threshold<std::uint64_t> workForATimelock;

// Checking an answer.
extern Threshold<std::uint64_t> workForCrossExamining;
extern Threshold<std::size_t> sizesCrossExamined;
extern Threshold<std::uint64_t> workForRandomRuns;
extern Threshold<std::size_t> stepsOfARandomRun;
extern Threshold<std::uint64_t> workForTheLockStep;
extern Threshold<std::size_t> stepsInLockStep;
extern Threshold<std::uint64_t> workForTheCodeInLockStep;
extern Threshold<std::size_t> mostMatchingsTried;
extern Threshold<std::uint64_t> workForAnyCertificate;
extern Threshold<std::uint64_t> searchesForACertificate;

// Choosing an engine.
extern Threshold<std::size_t> manyDiagonalPairs;
extern Threshold<std::int32_t> smallConstant;
extern Threshold<std::int32_t> largestConstantListed;
extern Threshold<std::uint64_t> mostRegionsListed;
extern Threshold<std::size_t> mostRoleCases;
extern Threshold<std::size_t> mostRoleEdges;

// General networks.
extern Threshold<std::size_t> mostUnfoldedLocations;
extern Threshold<std::size_t> mostUnfoldedEdges;
extern Threshold<std::size_t> mostFaultsListed;
extern Threshold<std::uint64_t> workForTheRelaxation;

// The search over cubes.
extern Threshold<std::uint64_t> workForCubes;
extern Threshold<std::uint64_t> workForCubesInThePapersKinds;
extern Threshold<std::uint64_t> workForCubesAtFirst;
extern Threshold<std::uint64_t> workForTheEarliestCube;
extern Threshold<std::uint64_t> workForAPath;
extern Threshold<std::uint64_t> workForASuggestedSize;
extern Threshold<int> mostPathsTried;
extern Threshold<std::size_t> mostMembers;
extern Threshold<std::size_t> mostRenamingsTried;
extern Threshold<std::size_t> mostKeptOfOneSort;
extern Threshold<std::size_t> mostNewReceivers;
extern Threshold<std::int64_t> fewValues;
extern Threshold<std::int64_t> mostValuesSplit;
extern Threshold<std::size_t> mostCases;
extern Threshold<std::size_t> longestSymbolicRun;
extern Threshold<int> mostGrowths;

// Marked nets.
extern Threshold<std::uint64_t> workForMarkings;
extern Threshold<std::uint64_t> workForFewTokens;

// Certificates.
extern Threshold<std::uint64_t> workForTheFirstProof;
extern Threshold<std::uint64_t> workForAProof;
extern Threshold<int> roundsOfPartners;

// Within a search.
extern Threshold<std::size_t> mostGoalBranches;
extern Threshold<std::size_t> statesOnOneCore;
extern Threshold<std::size_t> statesInABatch;
extern Threshold<std::size_t> bytesInABatch;
extern Threshold<std::uint64_t> workForOneState;
extern Threshold<std::uint64_t> firstLookAhead;
extern Threshold<std::size_t> mostSeedBoundsKept;
extern Threshold<std::size_t> crowdedWindow;
extern Threshold<std::int64_t> ticksInATimeOut;
extern Threshold<std::int64_t> timeOutsMerged;
extern Threshold<std::size_t> crowdOfAWiderWindow;
extern Threshold<std::size_t> crowdOfAnyWindow;
extern Threshold<std::uint64_t> workForTheFirstTimetable;
extern Threshold<std::int64_t> latestTimeOfACalendar;
extern Threshold<std::size_t> mostCasesOfAnEdge;
extern Threshold<std::size_t> mostClocksInAZone;

// Building a witness.
extern Threshold<std::size_t> goalsPerSlot;
extern Threshold<int> triesPerGoal;
extern Threshold<int> mostWitnessTries;
extern Threshold<int> mostPathsWithPartners;
extern Threshold<int> mostStaysTried;
extern Threshold<int> mostCopiesTried;
extern Threshold<int> mostSparesTried;
extern Threshold<int> mostSparesTriedInOnePlace;
extern Threshold<std::size_t> zonesForARecall;
extern Threshold<std::int64_t> mostBroadcastsTried;
extern Threshold<int> mostCompanionsTried;
extern Threshold<std::size_t> mostWaysListed;
extern Threshold<std::size_t> mostChoicesListed;
extern Threshold<std::uint64_t> workForAChoice;

// Trimming a witness.
extern Threshold<std::uint64_t> workForTrimming;
extern Threshold<std::size_t> mostMovesTrimmed;
extern Threshold<std::size_t> largestStepTrimmed;

} // namespace threshold
} // namespace slotwise
