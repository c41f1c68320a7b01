#include "engine/search/fixed_size/total_observer.h"

#include "engine/search/dbm/zone.h"

#include <map>

namespace slotwise {
namespace {

/// Disjoint conjunctions that together are `cases` without `guard`.
std::vector<Constraint> without(const std::vector<Constraint>& cases, const Constraint& guard, std::size_t clocks,
                                Budget& budget)
{
    std::vector<Constraint> rest;
    for (Constraint passing : cases) {
        for (const ClockAtom& atom : guard) {
            for (const ClockAtom& failing : waysToFail(atom)) {
                rest.emplace_back(passing).push_back(failing);
                if (!Zone::everything(clocks + 1).constrain(differencesOf(rest.back())))
                    rest.pop_back();
                budget.spend(passing.size() + clocks);
            }
            passing.push_back(atom);
        }
    }
    return rest;
}

} // namespace

Observer withIdleLoops(Observer observer, Budget& budget)
{
    std::map<std::tuple<LocationId, ProcessId, std::string>, std::vector<Constraint>> idle;
    for (EdgeId id = 0; id < observer.edges.size(); ++id) {
        const Edge& edge = observer.edges[id];
        auto& cases = idle.try_emplace({edge.source, observer.watched[id], edge.label}, 1).first->second;
        cases = without(cases, edge.guard, observer.clocks.size(), budget);
    }
    for (const auto& [event, cases] : idle) {
        const auto& [location, process, label] = event;
        for (const Constraint& guard : cases) {
            observer.edges.push_back({location, location, label, guard});
            observer.watched.push_back(process);
        }
    }
    return observer;
}

} // namespace slotwise
