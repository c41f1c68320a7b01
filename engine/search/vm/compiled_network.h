#pragma once

#include "engine/model/query.h"
#include "engine/search/vm/machine.h"
#include "engine/transform/assumption.h"

namespace slotwise {

/// A general network of one size, with some of its observers and a target, compiled for a search.
///
/// A configuration without its clocks is one row of cells: the population's, each process's location, each
/// observer's, and a flag for each event of the target. A clock is known by its address; those of the time and the
/// observers come after all cells.
class CompiledNetwork {
public:
    using Code = Machine::Code;

    struct Test {
        Code when;
        Code clock;
        std::optional<Code> minus;
        Relation relation = Relation::AtMost;
        Code bound;
    };

    /// A clock against a constant, which is nearly every test and needs no machine.
    struct PlainTest {
        Address clock = 0;
        bool isOwn = false;
        bool isUpper = false;
        bool isStrict = false;
        std::int64_t bound = 0; ///< from above: on the clock if `isUpper`, else on its negative
    };
    struct Guard {
        Code data;
        std::vector<PlainTest> plain;
        std::vector<Test> tests;

        bool isPlain() const { return data.entry == 0 && data.number != 0 && tests.empty(); }
    };

    /// A variable against a constant, at the head of a guard. Most edges fail there, before the machine starts.
    struct Hurdle {
        Address cell = 0;
        bool isOwn = false;
        Range passing;
    };

    struct Reset {
        Address clock = 0;
        bool isOwn = false;
        Datum value = 0;
    };

    struct Arc {
        EdgeId id = 0;
        const Edge* edge = nullptr;
        const EdgeCode* source = nullptr;
        std::uint32_t selections = 1;
        std::vector<Hurdle> hurdles = {};
        std::vector<LocationId> needs = {}; ///< next in its guard, unless empty: another process is in one of these
        Code pastHurdles = {};              ///< the rest of what its guard asks of the data
        Guard guard = {};
        Code channel = {};
        Code update = {};                              ///< unless it has `resets`
        std::optional<std::vector<Reset>> resets = {}; ///< all of its update, if that does nothing else
        bool guardUsesPeer = false;
        bool isWatched = false;   ///< an observer has an edge for its label
        bool leads = false;       ///< a step is listed for it: it goes alone, sends, or is the first of its rule
        bool readsShared = false; ///< these three are of the update, and known only for a receiver
        bool writesShared = false;
        bool isAnonymous = false; ///< it does the same to the shared data, whoever runs it
        /// The flags that it raises, and for whom.
        std::vector<std::pair<Address, std::optional<ProcessId>>> events = {};

        /// Once the data have allowed it, only its plain tests are left, and no fault can come of them.
        bool hasPlainGuard() const { return guard.tests.empty() && !guardUsesPeer; }
    };

    struct Place {
        Guard invariant;
        std::vector<Arc> arcs = {};
        std::vector<Arc> receivers = {}; ///< sorted by channel, and not among `arcs`; see indexesReceivers()
        std::size_t work = 0;            ///< to find which of `arcs` the data allow
        Location::Urgency urgency = Location::Urgency::None;
    };

    /// Negation normal form. What speaks of no clock is one Data node. An LivenessAtom is All of its two operands.
    struct Goal {
        enum class Kind : std::uint8_t { All, Any, Data, Clock, Assumption, Deadlock, NoDeadlock };

        Kind kind = Kind::All;
        Code data = {};
        Test test = {};
        std::vector<Goal> operands = {};
        AssumptionId assumption = 0;
    };

    struct Watcher {
        const Observer* observer = nullptr;
        Address location = 0;
        Address firstClock = 0;
        std::vector<std::vector<EdgeId>> edgesFrom = {}; ///< by location
    };

    /// `population` must have the processes that `target` names. All must outlive it. Throws Interrupted.
    CompiledNetwork(const Population& population, const Formula& target, Budget& budget);

    const Population& population() const { return population_; }
    Machine& machine() { return machine_; }

    Address locationOf(ProcessId process) const { return population_.cellCount() + static_cast<Address>(process); }
    Address cellCount() const { return timeAddress_; }
    Address timeAddress() const { return timeAddress_; }
    /// A clock for a search's own use.
    Address stopwatchAddress() const { return timeAddress_ + 1; }
    Address clockEnd() const { return clockEnd_; }
    std::vector<Datum> initialCells() const;
    /// Of the cells that tell configurations apart.
    std::vector<std::pair<Address, Range>> stateRanges() const;

    const Place& placeOf(ProcessId process, const Datum* cells) const
    {
        return seats_[process].places[cells[locationOf(process)] - seats_[process].firstLocation];
    }
    /// By group, each edge as often as its weight. Empty for a channel, and if the processes are too few.
    const std::vector<std::vector<EdgeId>>& rules() const { return rules_; }
    bool hasCommittedLocations() const { return hasCommittedLocations_; }
    bool hasUrgentChannels() const { return hasUrgentChannels_; }
    /// Whether no receiver's channel or guard depends on the data. Then they are looked up by their channel.
    bool indexesReceivers() const { return indexesReceivers_; }
    const std::vector<Watcher>& watchers() const { return watchers_; }
    /// The target tells it apart from the others.
    bool isNamed(ProcessId process) const { return named_[process]; }

    const Goal& goal() const { return goal_; }
    /// False only if the goal fails whatever the clocks are.
    Code goalOnData() const { return goalOnData_; }
    /// Those of the goal, on absolute addresses.
    const std::vector<ClockTest>& goalTests() const { return goalTests_; }
    /// By location of a process, counted from its first. Where it is false, so is goalOnData().
    std::vector<bool> whereGoalMayHold(ProcessId process) const;
    std::vector<bool> whereGoalMayHold(const Watcher& watcher) const;

private:
    Test compile(const ClockTest& test);
    Guard compile(const Condition& condition);
    void addWatchers(std::span<const std::uint32_t> observers);
    void addRules();
    void addShortCuts(Arc& arc);
    bool isNeverTaken(EdgeId id, const EdgeCode& code) const;
    bool isIndexed(const Edge& edge) const { return indexesReceivers_ && edge.role == Edge::Role::Receive; }
    void reserveArcs(std::vector<Place>& places, const Instantiation& code) const;
    void addPlaces(const Instantiation& code);
    Term termOf(const Formula& formula) const;
    std::optional<ClockTest> testOf(const Formula& formula) const;
    const Watcher& watcherOf(std::uint32_t observer) const;
    Goal goalOf(const Formula& formula, bool positive, Term& onData);

    const Population& population_;
    const Model& model_;
    const Formula& target_;
    std::vector<FiredAtom> events_;
    std::vector<Watcher> watchers_;
    Address timeAddress_;
    Address clockEnd_;
    Machine machine_;
    std::vector<bool> named_;
    std::vector<std::vector<Place>> places_; ///< by instantiation
    struct Seat {
        const Place* places = nullptr;
        LocationId firstLocation = 0;
    };
    std::vector<Seat> seats_; ///< by process
    std::vector<std::vector<EdgeId>> rules_;
    std::set<std::string_view> watchedLabels_;
    bool hasCommittedLocations_ = false;
    bool hasUrgentChannels_ = false;
    bool indexesReceivers_;
    Goal goal_;
    Code goalOnData_;
    std::vector<ClockTest> goalTests_;
};

} // namespace slotwise
