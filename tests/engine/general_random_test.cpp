#include "engine/checkers/witness/checker.h"
#include "engine/checkers/witness/simulation.h"
#include "engine/portfolio/layers/state_space.h"
#include "engine/search/fixed_size/network_search.h"
#include "engine/search/trace/schedule.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/general_exploration.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

constexpr std::uint64_t workOfOneSearch = 300'000;

/// Nothing if it takes too long. Throws if its witness does not replay.
std::optional<bool> reaches(const Population& population, const std::string& target, Reduction reduction)
{
    const Formula formula = readQuery("E<> " + target, population.model()).target();
    Budget budget = Budget().withinWork(workOfOneSearch);
    std::optional<bool> found;
    interruptionOf([&] {
        Remarks remarks;
        Outcome outcome = reachInGeneralNetwork(population, formula, remarks, budget, reduction);
        if (const auto fault = outcome.reached()
                                   ? checkWitness(population.model(), outcome.reached()->trace, formula, budget)
                                   : std::nullopt)
            throw std::runtime_error(target + ": " + fault->message.text());
        found = !outcome.isUnreachable();
    });
    return found;
}

} // namespace

class GeneralRandomTest : public QObject {
    Q_OBJECT

private slots:
    void theSearchOfOneSizeFindsAllThatAPlainExplorationDoes()
    {
        int decided = 0;
        int unreachable = 0;
        forRandomModels(
            2000, 1,
            [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                const Population population = populationOf(*model, 2 + random() % 2);
                const std::vector<GridState> states = exploreGeneralOnGrid(population, 4, 300);
                for (const GridState* state : {&states.back(), &states[random() % states.size()]}) {
                    const std::string target = someFactsOf(population, *state, random);
                    for (const Reduction reduction : {Reduction::Symmetry, Reduction::None})
                        QVERIFY2(reaches(population, target, reduction) != false, target.c_str());
                }
                const std::string target = randomGeneralTarget(*model, random);
                const std::optional<bool> reduced = reaches(population, target, Reduction::Symmetry);
                const std::optional<bool> whole = reaches(population, target, Reduction::None);
                QVERIFY2(!reduced || !whole || reduced == whole, target.c_str());
                decided += reduced && whole ? 1 : 0;
                unreachable += whole == false ? 1 : 0;
            },
            generalKind);
        QVERIFY2(decided > seedsFor(1700) && unreachable > seedsFor(400),
                 qPrintable(QString("%1 %2").arg(decided).arg(unreachable)));
    }

    void theLayersHoldAllThatASimulationVisits()
    {
        forRandomModels(
            200, 1,
            [](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                Simulation simulation(*model, startOf(*model, 3));
                for (int step = 0; step < 15 && simulation.takeRandom(random);)
                    ++step;
                Budget budget;
                const auto fault = checkWitness(*model, simulation.computation(), {}, budget);
                QVERIFY2(!fault, fault ? fault->message.text().c_str() : "");
                const StateSpace space(model, Engine::Zones, budget);
                for (const Step& step : simulation.computation().steps)
                    for (const Move move : step.moves)
                        QVERIFY(space.timetable().fired[move.edge].contains(
                            space.timetable().lasso.fold(slotOf(step.time))));
            },
            generalKind);
    }
};

QTEST_APPLESS_MAIN(GeneralRandomTest)
#include "general_random_test.moc"
