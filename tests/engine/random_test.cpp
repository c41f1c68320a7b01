#include "engine/checkers/witness/configuration.h"
#include "engine/search/regions/reachability.h"
#include "tests/support/grid_exploration.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

void forRandomLayers(int count, int mostClocks, const std::function<void(const Layers&, std::mt19937&)>& test,
                     std::span<const NetworkKind> kinds = automatonKinds.first(1))
{
    forRandomModels(
        count, mostClocks,
        [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
            Budget budget;
            test(Layers(model, budget), random);
        },
        kinds);
}

} // namespace

class RandomTest : public QObject {
    Q_OBJECT

private slots:
    void theLayersHoldAllThatSmallNetworksDo()
    {
        forRandomLayers(
            240, 2,
            [](const Layers& layers, std::mt19937&) {
                const Model& model = layers.model();
                const bool oneClock = model.automaton().clocks.size() == 1;
                for (const auto& [processes, ticks] :
                     {std::pair(1, 4), std::pair(2, oneClock ? 3 : 2), std::pair(3, oneClock ? 2 : 1)}) {
                    std::map<LocationId, Slot> latest;
                    for (const auto& [location, slot] :
                         exploreOnGrid(model, processes, ticks, processes == 1 ? 6 : 3)) {
                        QVERIFY(layers.timetable().occupied[location].contains(layers.lasso().fold(slot)));
                        latest[location] = slot;
                    }
                    const auto [location, slot] = *latest.rbegin();
                    QCOMPARE(answer(model, "E<> " + model.locations[location].name + " && " + during(slot),
                                    {.processes = processes})
                                 .verdict,
                             Verdict::Satisfied);
                }
            },
            automatonKinds);
    }

    // A satisfied query has a witness that the checker passed, so this is the other inclusion.
    void allThatTheLayersHoldHasAWitness()
    {
        int witnesses = 0;
        int unreachable = 0;
        int unknown = 0;
        forRandomLayers(300, 3, [&](const Layers& layers, std::mt19937& random) {
            const Model& model = layers.model();
            const Timetable& timetable = layers.timetable();
            for (int round = 0; round < 4; ++round) {
                const auto slot = static_cast<Slot>(random() % (round == 0 ? 90 : 9));
                const std::size_t a = random() % model.locations.size();
                const std::size_t b = random() % model.locations.size();
                const std::size_t edge = random() % model.edges.size();
                std::string query = "E<> " + during(slot) + " && " + model.locations[a].name + " && count(" +
                                    model.locations[b].name + ") >= 2";
                bool allowed = timetable.occupied[a].contains(timetable.lasso.fold(slot)) &&
                               timetable.occupied[b].contains(timetable.lasso.fold(slot));
                if (round % 2 == 1 && !model.edges[edge].label.empty()) {
                    query += " && fired(" + model.edges[edge].label + ")";
                    allowed = allowed && !timetable.fired[edge].window(0, slot + 1).empty();
                }
                for (const Engine engine : {Engine::Regions, Engine::Zones}) {
                    const Verdict verdict = answer(model, query, {engine}, {{}, 1 << 28}).verdict;
                    QVERIFY2(verdict == (allowed ? Verdict::Satisfied : Verdict::Violated) ||
                                 (allowed && timetable.timelock && verdict == Verdict::Unknown),
                             query.c_str());
                    ++(verdict == Verdict::Satisfied  ? witnesses
                       : verdict == Verdict::Violated ? unreachable
                                                      : unknown);
                }
            }
        });
        QVERIFY(witnesses > seedsFor(200) && unreachable > seedsFor(200) &&
                unknown < (witnesses + unreachable) / 20);
    }

    void everyRegionStateCanBeShown()
    {
        forRandomLayers(200, 3, [](const Layers& layers, std::mt19937& random) {
            const auto slot = static_cast<Slot>(random() % 40);
            if (layers.timetable().timelock)
                return;
            const auto state = static_cast<StateId>(random() % layers.states(slot).size());
            Budget budget;
            const Witness witness = reachState(layers, slot, state, budget).value();
            Configuration network(layers.model(), witness.start);
            for (const Step& step : witness.steps) {
                network.waitUntil(step.time);
                network.apply(step.moves);
            }
            network.waitUntil(witness.end);

            const Region region = layers.region(slot, state);
            bool found = false;
            for (ProcessId p = 0; p < witness.start.size(); ++p) {
                const auto value = [&](ClockId c) {
                    return c < layers.model().automaton().clocks.size() ? network.clock(p, c)
                                                                        : fractionOf(network.now());
                };
                found =
                    found || (network.location(p) == region.location &&
                              std::ranges::all_of(region.constraint(), [&](const ClockAtom& atom) {
                                  return holds(value(atom.clock) - (atom.minus ? value(*atom.minus) : Rational(0)),
                                               atom.relation, atom.bound);
                              }));
            }
            QVERIFY(found);
        });
    }

    void bothWaysOfClosingTheLoopAgree()
    {
        forRandomLayers(200, 2, [](const Layers& layers, std::mt19937&) {
            Budget budget;
            const Occupancy brent = occupancyOf(timetableByRegions(layers.model(), budget));
            const Occupancy first = occupancyOf(layers.timetable());
            QVERIFY(brent.prefix == first.prefix && brent.period == first.period && brent.sets == first.sets);
        });
    }
};

QTEST_APPLESS_MAIN(RandomTest)
#include "random_test.moc"
