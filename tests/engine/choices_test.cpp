// The simulator's list of steps, and the judge of deadlock.

#include "engine/base/thresholds.h"
#include "engine/checkers/witness/deadlock.h"
#include "engine/checkers/witness/simulation.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

const std::string general = "slotwise 2\nnetwork general\n";
const std::string net = "slotwise 2\nnetwork petri\nclocks x\n";
constexpr std::array allKinds{NetworkKind::Disjunctive, NetworkKind::Broadcast, NetworkKind::Synchronizing,
                              NetworkKind::Petri, NetworkKind::General};

Configuration startingConfiguration(const Model& model, std::size_t size)
{
    return {model, startOf(model, size).start};
}

std::set<Move> possibleMoves(const std::vector<Choice>& choices)
{
    std::set<Move> moves;
    for (const Choice& choice : choices)
        if (choice.after)
            moves.insert(choice.moves.begin(), choice.moves.end());
    return moves;
}

/// Puts each sequence of moves by different processes to the checker, with the tokens that it would make.
bool someStepPasses(const Configuration& network, const Rational& time, std::vector<Move> moves = {})
{
    const Model& model = network.population().model();
    for (LocationId transition = 0; transition < model.locations.size(); ++transition) {
        if (!model.locations[transition].isTransition)
            continue;
        std::vector<Move> step = moves;
        for (EdgeId arc = 0; arc < model.edges.size(); ++arc)
            if (model.edges[arc].source == transition)
                for (std::uint32_t copy = 0; copy < model.edges[arc].weight; ++copy)
                    step.push_back({network.processCount() + static_cast<ProcessId>(step.size()), arc});
        if (!network.obstacleTo(step, time))
            return true;
    }
    if (!network.obstacleTo(moves, time))
        return true;
    for (const ProcessId process : network.living()) {
        if (std::ranges::count(moves, process, &Move::process) > 0)
            continue;
        for (const Move move : network.movesOf(process)) {
            moves.push_back(move);
            if (someStepPasses(network, time, moves))
                return true;
            moves.pop_back();
        }
    }
    return false;
}

} // namespace

class ChoicesTest : public QObject {
    Q_OBJECT

private slots:
    void theJudgeMissesNoStepThatTheCheckerPasses()
    {
        int deadlocks = 0;
        forRandomModels(
            300, 2,
            [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                Simulation simulation(*model, startOf(*model, 2));
                for (int step = 0; step < 8 && simulation.network().living().size() <= 3; ++step) {
                    const Configuration& network = simulation.network();
                    const bool isDead = isDeadlocked(network);
                    QCOMPARE(possibleMoves(simulation.choices()).empty(), isDead);
                    if (!isDead) {
                        simulation.takeRandom(random);
                        continue;
                    }
                    for (Rational delay = 0; delay < 6 && network.delays().contains(delay); delay += Rational(1, 4))
                        QVERIFY(!someStepPasses(network, network.now() + delay));
                    ++deadlocks;
                    return;
                }
            },
            allKinds);
        QCOMPARE_GT(deadlocks, seedsFor(30));
    }

    void aListThatIsCutShortKeepsEachPossibleMove()
    {
        forRandomModels(
            300, 2,
            [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                Simulation simulation(*model, startOf(*model, 4));
                for (int step = 0; step < 3; ++step)
                    simulation.takeRandom(random);
                const std::set<Move> all = possibleMoves(choicesOf(simulation.network()));
                const Override<std::size_t> few(threshold::mostChoicesListed, 1);
                const std::set<Move> kept = possibleMoves(choicesOf(simulation.network()));
                for (const Move move : all)
                    QVERIFY(kept.contains(move) || move.selection > 0);
            },
            allKinds);
    }

    void anySetOfReceiversIsMadeByJoining()
    {
        const auto model = modelOf(withHeader("location a { initial }\nlocation b\n"
                                              "edge a -> b { send: go }\nedge a -> b { receive: go }\n",
                                              "broadcast"));
        Simulation simulation(*model, startOf(*model, 200));
        const std::vector<Move> wanted{{199, 0}, {7, 1}, {150, 1}};
        QCOMPARE(std::ranges::count_if(simulation.choices(),
                                       [](const Choice& each) { return each.moves.size() == 200; }),
                 200);
        for (const Move move : wanted) {
            const auto choice = std::ranges::find(simulation.choices(), std::vector{move}, &Choice::moves);
            QVERIFY(choice != simulation.choices().end() && choice->after);
            simulation.take(*choice);
        }
        QVERIFY(simulation.computation().steps == (std::vector<Step>{{0, wanted}}));
    }

    void theJudgeSearchesFromTheNarrowestArcBeforeItGivesUp()
    {
        // The twelve old tokens of p are too old by the time that q's is ready, and they are tried first.
        const auto model = modelOf(
            net + "place p { tokens: 24; ages: 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5 }\nplace q { tokens: 1 }\n"
                  "transition t\narc p -> t { weight: 12; guard: x <= 6 }\narc q -> t { guard: x >= 4 }\n");
        QCOMPARE(lastChanceOf(startingConfiguration(*model, 1)), Rational(6));
    }

    void anInhibitedTransitionNeedsNoSearch()
    {
        const auto model = modelOf(net + "place p { tokens: 40 }\nplace q { tokens: 1 }\ntransition t\n"
                                         "arc p -> t { weight: 20 }\narc q -> t { inhibitor }\n");
        const Configuration network = startingConfiguration(*model, 1);
        QVERIFY(isDeadlocked(network));
        QCOMPARE(choicesOf(network).at(0).obstacle.value().text(), "'t' is inhibited by the tokens in 'q'.");
    }

    void aStepTooLargeToWriteDownIsNoDeadlock()
    {
        const auto model = modelOf(net + "place p { tokens: 1 }\nplace q\ntransition t\narc p -> t\n"
                                         "arc t -> q { weight: 10001 }\n");
        QVERIFY_THROWS_EXCEPTION(Interrupted, isDeadlocked(startingConfiguration(*model, 1)));
    }

    void timeDoesNotStandStillForOneWhoCanReceive()
    {
        const auto model = modelOf(general + R"(declare { chan go; }
template R { count: 1 }
  clocks x
  location a { initial; invariant: x <= 0 }
  location b
  edge a -> b { receive: go }
end
template S { count: 1 }
  location s { initial }
  edge s -> s { send: go }
end
)");
        QVERIFY(!Simulation(*model, startOf(*model, 1)).timelock());
    }
};

QTEST_APPLESS_MAIN(ChoicesTest)
#include "choices_test.moc"
