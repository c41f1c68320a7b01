// Finds, for each location, the largest constants that each clock can still be compared with, from below and from
// above. A location has those of its invariant, of its guards and of the target, and those of its successors on
// each clock that the edge is not certain to set. A bound that is too large only costs states, so whatever is in
// doubt counts. A guard whose failure matters too, as that of an observer or of a receiver of a reliable broadcast,
// counts from both sides.

#include "engine/search/fixed_size/clock_bounds.h"

#include <utility>

namespace slotwise {
namespace {

bool widen(LuBounds& bounds, LuBounds other)
{
    const LuBounds before = bounds;
    bounds = {std::max(bounds.lower, other.lower), std::max(bounds.upper, other.upper)};
    return bounds != before;
}

/// The most that a clock is ever set to.
std::int64_t largestSetting(const Program& program)
{
    std::int64_t largest = 0;
    const auto look = [&](const Term& term) {
        if (term.op == Term::Op::SetClock)
            largest = std::max<std::int64_t>(largest, std::min(term.operands[1].range.high, maxConstant));
    };
    for (const Function& function : program.functions)
        function.body.forEach(look);
    for (const Instantiation& code : program.instantiations)
        for (const EdgeCode& edge : code.edges)
            edge.update.forEach(look);
    return largest;
}

/// Sorts the entries, and makes one of those of each clock.
void unite(std::vector<ClockBounds::Entry>& entries)
{
    std::ranges::sort(entries, {}, &ClockBounds::Entry::clock);
    std::size_t kept = 0;
    for (const ClockBounds::Entry& entry : entries) {
        if (kept > 0 && entries[kept - 1].clock == entry.clock)
            widen(entries[kept - 1].bounds, entry.bounds);
        else
            entries[kept++] = entry;
    }
    entries.resize(kept);
}

} // namespace

std::vector<Address> ClockBounds::candidates(const Term& place) const
{
    using enum Term::Op;
    if (place.op == Number)
        return {place.value};
    if (place.op == Own)
        return {-1 - place.value};
    if (place.op == Time)
        return {network_.timeAddress()};
    const Term& whole = place.operands[place.op == Within ? 1 : 0];
    std::vector<Address> found;
    for (const Address base : candidates(whole)) {
        const bool isOwn = base < 0;
        const int direction = isOwn ? -1 : 1;
        if (place.op == Within) {
            const Term& instance = place.operands[0];
            found.push_back(isOwn ? population_.baseOf(population_.processOf(instance.value).value()) - 1 - base
                                  : base);
        } else if (place.op == Field) {
            found.push_back(base + direction * place.value);
        } else if (place.op == Index) {
            const Range index = place.operands[1].range;
            const Range valid{place.operands[2].value, place.operands[3].value};
            for (std::int64_t i = std::max(index.low, valid.low); i <= std::min(index.high, valid.high); ++i)
                found.push_back(static_cast<Address>(base + direction * (i - valid.low) * place.value));
        }
    }
    budget_.spend(found.size());
    return found;
}

void ClockBounds::raise(Table& table, const ClockTest& test, bool bothSides, std::set<Address>& diagonal)
{
    const Range range = test.bound.range;
    const std::int64_t most = std::max<std::int64_t>(range.high, test.minus ? -std::int64_t{range.low} : 0);
    const std::int64_t bound = std::max<std::int64_t>(most, 0);
    bothSides = bothSides || test.minus || areEqual_;
    for (const Term* place : {&test.clock, test.minus ? &*test.minus : &test.clock}) {
        for (const Address clock : candidates(*place)) {
            widen(table[clock], {bothSides || boundsBelow(test.relation) ? bound : -1,
                                 bothSides || boundsAbove(test.relation) ? bound : -1});
            if (test.minus)
                diagonal.insert(clock);
        }
    }
}

/// A location has the bounds of its successors too, on the clocks that the edge is not certain to set.
void ClockBounds::propagate(std::vector<Table>& tables, std::span<const Edge> edges, LocationId first,
                            const std::function<bool(std::size_t, Address)>& isSet)
{
    std::vector<std::vector<std::size_t>> incoming(tables.size());
    for (std::size_t edge = 0; edge < edges.size(); ++edge)
        incoming[edges[edge].target - first].push_back(edge);
    std::set<std::size_t> open;
    for (std::size_t location = 0; location < tables.size(); ++location)
        open.insert(location);
    while (!open.empty()) {
        const std::size_t target = open.extract(std::prev(open.end())).value();
        for (const std::size_t edge : incoming[target]) {
            const std::size_t source = edges[edge].source - first;
            for (const auto& [clock, bounds] : tables[target])
                if (!isSet(edge, clock) && widen(tables[source][clock], bounds))
                    open.insert(source);
            budget_.spend(tables[target].size());
        }
    }
}

std::vector<ClockBounds::Table> ClockBounds::tablesOf(const Instantiation& code, std::set<Address>& diagonal)
{
    std::vector<Table> tables(code.invariants.size());
    for (std::size_t location = 0; location < tables.size(); ++location)
        for (const ClockTest& test : code.invariants[location].clocks)
            raise(tables[location], test, false, diagonal);
    const auto edges = std::span(population_.model().edges).subspan(code.firstEdge, code.edges.size());
    for (std::size_t i = 0; i < edges.size(); ++i) // a broadcast also asks who cannot receive it
        for (const ClockTest& test : code.edges[i].guard.clocks)
            raise(tables[edges[i].source - code.firstLocation], test,
                  edges[i].role == Edge::Role::Receive && edges[i].channel == ChannelKind::Broadcast, diagonal);
    propagate(tables, code);
    return tables;
}

void ClockBounds::propagate(std::vector<Table>& tables, const Instantiation& code)
{
    const auto edges = std::span(population_.model().edges).subspan(code.firstEdge, code.edges.size());
    propagate(tables, edges, code.firstLocation, [&](std::size_t edge, Address clock) {
        return std::ranges::any_of(code.edges[edge].update.operands, [&](const Term& part) {
            return part.op == Term::Op::SetClock &&
                   part.operands[0].op == (clock < 0 ? Term::Op::Own : Term::Op::Number) &&
                   part.operands[0].value == (clock < 0 ? -1 - clock : clock);
        });
    });
}

std::vector<ClockBounds::Table> ClockBounds::tablesOf(const CompiledNetwork::Watcher& watcher,
                                                      std::set<Address>& diagonal)
{
    const Observer& observer = *watcher.observer;
    std::vector<Table> tables(observer.locations.size());
    const auto placeOf = [&](ClockId clock) {
        return Term::number(watcher.firstClock + static_cast<Address>(clock));
    };
    for (const TimedEdge& edge : observer.edges)
        for (const ClockAtom& atom : edge.guard)
            raise(tables[edge.source],
                  {.clock = placeOf(atom.clock),
                   .minus = atom.minus ? std::optional(placeOf(*atom.minus)) : std::nullopt,
                   .bound = Term::number(atom.bound)},
                  true, diagonal);
    propagate(tables, watcher);
    return tables;
}

void ClockBounds::propagate(std::vector<Table>& tables, const CompiledNetwork::Watcher& watcher)
{
    const Observer& observer = *watcher.observer;
    const std::vector<Edge> edges(observer.edges.begin(), observer.edges.end());
    propagate(tables, edges, 0, [&](std::size_t edge, Address clock) {
        return observer.edges[edge].resetsClock(static_cast<ClockId>(clock - watcher.firstClock));
    });
}

void ClockBounds::store(const std::vector<Table>& tables, std::vector<OfLocation>& into)
{
    for (const Table& table : tables) {
        OfLocation& location = into.emplace_back();
        for (const auto& [clock, bounds] : table)
            (clock < 0 ? location.own : location.shared).push_back({clock < 0 ? -1 - clock : clock, bounds});
        std::ranges::reverse(location.own);
    }
}

ClockBounds::ClockBounds(const CompiledNetwork& network, Needs needs, Budget& budget)
    : network_(network), population_(network.population()), budget_(budget), areEqual_(needs.areEqual),
      alwaysOwn_(population_.size())
{
    const Program& program = population_.model().program;
    const auto noteLargest = [&](const Table& table) {
        for (const auto& [clock, bounds] : table)
            largest_ = std::max({largest_, bounds.lower, bounds.upper});
    };
    std::set<Address> diagonal;
    for (InstantiationId id = 0; id < program.instantiations.size(); ++id) {
        std::set<Address> own;
        const std::vector<Table> tables = tablesOf(program.instantiations[id], own);
        std::ranges::for_each(tables, noteLargest);
        store(tables, ofCode_.emplace_back());
        for (const Address clock : own)
            for (ProcessId process = population_.firstOf(id); process < population_.firstOf(id + 1); ++process)
                diagonal.insert(clock < 0 ? population_.baseOf(process) - 1 - clock : clock);
    }
    for (const CompiledNetwork::Watcher& watcher : network.watchers()) {
        const std::vector<Table> tables = tablesOf(watcher, diagonal);
        std::ranges::for_each(tables, noteLargest);
        store(tables, ofWatchers_.emplace_back());
    }
    Table ofGoal;
    for (const ClockTest& test : network.goalTests())
        raise(ofGoal, test, needs.areEqualInTheGoal, diagonal);
    noteLargest(ofGoal);
    Table everywhere;
    addGoal(ofGoal, everywhere);
    // One bound for all clocks of diagonals, so that the truth of a diagonal survives when either is set.
    const std::int64_t forDiagonals = largest_ + (diagonal.empty() ? 0 : largestSetting(program));
    for (const Address clock : diagonal)
        everywhere[clock] = {forDiagonals, forDiagonals};
    narrowDiagonalsOfObservers(everywhere, diagonal);
    if (needs.time.active())
        widen(everywhere[network.timeAddress()], needs.time);
    noteLargest(everywhere);
    if (needs.hasStopwatch)
        everywhere[network.stopwatchAddress()] = {stopwatchBound(), -1};
    diagonal_ = std::move(diagonal);
    for (const auto& [clock, bounds] : everywhere) {
        const auto owner = clock < population_.cellCount() ? population_.ownerOf(clock) : std::nullopt;
        (owner ? alwaysOwn_[*owner] : always_)
            .push_back({owner ? clock - population_.baseOf(*owner) : clock, bounds});
    }
    makeRows();
}

/// No process reads or sets the clocks of an observer, and a goal compares them only with constants. So its
/// diagonals need only its own constants and the goal's.
void ClockBounds::narrowDiagonalsOfObservers(Table& everywhere, const std::set<Address>& diagonal) const
{
    for (std::size_t id = 0; id < ofWatchers_.size(); ++id) {
        std::int64_t largest = 0;
        for (const OfLocation& location : ofWatchers_[id])
            for (const Entry& entry : location.shared)
                largest = std::max({largest, entry.bounds.lower, entry.bounds.upper});
        const CompiledNetwork::Watcher& watcher = network_.watchers()[id];
        for (std::size_t i = 0; i < watcher.observer->clocks.size(); ++i)
            if (const Address clock = watcher.firstClock + static_cast<Address>(i); diagonal.contains(clock))
                everywhere[clock] = {largest, largest};
    }
}

/// The goal compares the clocks of a process or an observer only in those of its locations where it can hold.
void ClockBounds::addGoal(const Table& ofGoal, Table& everywhere)
{
    const std::vector<CompiledNetwork::Watcher>& watchers = network_.watchers();
    std::map<ProcessId, Table> byProcess;
    std::map<std::size_t, Table> byWatcher;
    for (const auto& [clock, bounds] : ofGoal) {
        const auto owner = clock < population_.cellCount() ? population_.ownerOf(clock) : std::nullopt;
        const auto nextWatcher =
            std::ranges::upper_bound(watchers, clock, {}, &CompiledNetwork::Watcher::firstClock);
        if (owner)
            byProcess[*owner][-1 - (clock - population_.baseOf(*owner))] = bounds;
        else if (nextWatcher != watchers.begin())
            byWatcher[static_cast<std::size_t>(nextWatcher - watchers.begin()) - 1][clock] = bounds;
        else
            everywhere[clock] = bounds;
    }
    const auto placed = [](const Table& table, const std::vector<bool>& where) {
        std::vector<Table> tables(where.size());
        for (std::size_t location = 0; location < where.size(); ++location)
            if (where[location])
                tables[location] = table;
        return tables;
    };
    for (const auto& [process, table] : byProcess) {
        std::vector<Table> tables = placed(table, network_.whereGoalMayHold(process));
        propagate(tables, population_.codeOf(process));
        store(tables, ofGoal_[process]);
    }
    for (const auto& [watcher, table] : byWatcher) {
        std::vector<Table> tables = placed(table, network_.whereGoalMayHold(watchers[watcher]));
        propagate(tables, watchers[watcher]);
        for (std::size_t location = 0; location < tables.size(); ++location)
            for (const auto& [clock, bounds] : tables[location])
                ofWatchers_[watcher][location].shared.push_back({clock, bounds});
    }
}

/// A shared clock that only one process ever compares counts as its own, so that nothing need be merged.
void ClockBounds::makeRows()
{
    const std::size_t others = ofCode_.size(); // no instantiation has this number
    std::map<Address, std::set<std::size_t>> users;
    for (InstantiationId id = 0; id < ofCode_.size(); ++id) {
        for (const OfLocation& location : ofCode_[id]) {
            for (const Entry& entry : location.shared) {
                users[entry.clock].insert(id);
                if (population_.sizes()[id] != 1)
                    users[entry.clock].insert(others);
            }
        }
    }
    for (const Entry& entry : always_)
        users[entry.clock].insert(others);
    for (InstantiationId id = 0; id < ofCode_.size(); ++id) {
        for (OfLocation& location : ofCode_[id]) {
            for (const Entry& entry : std::exchange(location.shared, {})) {
                const bool isOwn = users[entry.clock].size() == 1;
                (isOwn ? location.own : location.shared)
                    .push_back(
                        {entry.clock - (isOwn ? population_.baseOf(population_.firstOf(id)) : 0), entry.bounds});
            }
            sharesClocks_ = sharesClocks_ || !location.shared.empty();
        }
    }
    for (std::vector<OfLocation>& locations : ofWatchers_)
        for (OfLocation& location : locations) {
            std::erase_if(location.shared,
                          [&](const Entry& entry) { return isInADiagonal(entry.clock); }); // `always_` has those
            unite(location.shared);
        }
    for (ProcessId process = 0; process < population_.size(); ++process) {
        std::vector<OfLocation>* rows = &ofCode_[population_.instantiationOf(process)];
        const auto ofGoal = ofGoal_.find(process);
        if (!alwaysOwn_[process].empty() || ofGoal != ofGoal_.end()) {
            rows = &ofNamed_.emplace_back(*rows);
            budget_.spend(rows->size());
            for (std::size_t location = 0; location < rows->size(); ++location) {
                std::vector<Entry>& own = (*rows)[location].own;
                std::ranges::copy(alwaysOwn_[process], std::back_inserter(own));
                if (ofGoal != ofGoal_.end())
                    std::ranges::copy(ofGoal->second[location].own, std::back_inserter(own));
                unite(own);
            }
        }
        seats_.push_back({rows->data(), population_.codeOf(process).firstLocation, population_.baseOf(process)});
    }
}

/// Those that the processes share, and the time.
const std::vector<ClockBounds::Entry>& ClockBounds::sharedClocksOf(const Datum* locations)
{
    if (!sharesClocks_)
        return always_;
    merged_ = always_;
    for (std::size_t process = 0; process < seats_.size(); ++process)
        for (const Entry& entry : seats_[process].at(locations[process]).shared)
            merged_.push_back(entry);
    if (merged_.size() > always_.size())
        unite(merged_);
    return merged_;
}

void ClockBounds::layOut(const Datum* cells, std::vector<Address>& clocks, std::vector<LuBounds>& bounds,
                         std::vector<ClockIndex>& firsts)
{
    const Datum* const locations = cells + network_.locationOf(0);
    const Datum* const watcherLocations = locations + seats_.size();
    const std::vector<Entry>& shared = sharedClocksOf(locations);
    std::size_t count = 1 + shared.size();
    for (const Datum* location = watcherLocations; const std::vector<OfLocation>& rows : ofWatchers_)
        count += rows[*location++].shared.size();
    firsts.resize(seats_.size() + 1);
    ClockIndex* first = firsts.data();
    for (const Datum* location = locations; const Seat& seat : seats_) {
        *first++ = static_cast<ClockIndex>(count);
        count += seat.at(*location++).own.size();
    }
    *first = static_cast<ClockIndex>(count);

    clocks.resize(count);
    bounds.resize(count);
    Address* clock = clocks.data();
    LuBounds* bound = bounds.data();
    *clock = -1;
    const auto append = [&](const std::vector<Entry>& entries, Address base) {
        for (const Entry& entry : entries) {
            *++clock = base + entry.clock;
            *++bound = entry.bounds;
        }
    };
    append(shared, 0);
    for (const Datum* location = watcherLocations; const std::vector<OfLocation>& rows : ofWatchers_)
        append(rows[*location++].shared, 0);
    for (const Datum* location = locations; const Seat& seat : seats_)
        append(seat.at(*location++).own, seat.base);
}

} // namespace slotwise
