#include "engine/checkers/witness/checker.h"
#include "engine/checkers/witness/lasso.h"
#include "engine/checkers/witness/simulation.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/models.h"
#include "tests/support/region_graph.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

using Nodes = RegionGraph::Nodes;

constexpr std::array allButNets{NetworkKind::General,   NetworkKind::Disjunctive, NetworkKind::General,
                                NetworkKind::Broadcast, NetworkKind::General,     NetworkKind::Synchronizing};

bool hasAny(const Nodes& nodes)
{
    return std::ranges::count(nodes, true) > 0;
}

/// One small network, with its regions and questions about them.
struct Sample {
    struct Condition {
        std::string text;
        Nodes nodes;
    };

    Sample(const Model& model, const std::string& text, std::mt19937& dice)
        : size(1 + dice() % 2), ceiling(std::max(3, model.isGeneral() ? 0 : model.automaton().largestConstant()) +
                                        (hasDiagonals(text) ? 2 : 0)),
          population(populationOf(model, size)), graph(population, ceiling, hasDiagonals(text), 2500), random(dice)
    {
        while (population.nameOfCell(clock) != "P1.x")
            ++clock;
    }

    int slotOfX(const GridState& state) const { return graph.slotOf(state.memory[clock]); }

    Condition condition()
    {
        const auto location = static_cast<LocationId>(random() % 3);
        const auto process = static_cast<ProcessId>(random() % size);
        const auto relation = static_cast<Relation>(random() % 5);
        const auto bound = static_cast<int>(random() % 4);
        const bool isTimed = random() % 3 == 0;
        const bool isNegated = random() % 2 == 0;
        Condition made{
            std::string(isNegated ? "!(" : "(") + population.nameOf(process) + "." +
                population.model().locations[location].name +
                (isTimed ? " && P1.x " + std::string(spelling(relation)) + " " + std::to_string(bound) : "") + ")",
            {}};
        for (const GridState& state : graph.states())
            made.nodes.push_back((state.locations[process] == location &&
                                  (!isTimed || holds(slotOfX(state), relation, 2 * bound))) != isNegated);
        return made;
    }

    static bool hasDiagonals(const std::string& text) { return text.find("x - ") != std::string::npos; }

    std::uint32_t size;
    int ceiling;
    Population population;
    RegionGraph graph;
    std::mt19937& random;
    Address clock = 0;
};

void forSamples(int count, const std::function<void(const Model&, Sample&, std::string& shown)>& test)
{
    std::size_t turn = 0;
    int tried = 0;
    forSeeds(count, [&](std::mt19937& random, std::string& shown) {
        const NetworkKind kind = allButNets[turn++ % allButNets.size()];
        shown = kind == NetworkKind::General ? randomGeneralModel(random) : randomModel(random, 2, kind);
        const auto model = modelOf(shown);
        if (Sample sample(*model, shown, random);
            sample.graph.isWhole() && std::ranges::count(model->counts(), std::optional<std::uint32_t>()) == 1) {
            ++tried;
            shown += "size " + std::to_string(sample.size) + "\n";
            test(*model, sample, shown);
        }
    });
    QVERIFY(QTest::currentTestFailed() || tried > seedsFor(count) / 3);
}

const std::string blinker = withHeader(R"(clocks c
location off { initial; invariant: c <= 2 }
location on { invariant: c < 3 }
location broken
edge off -> on { label: light; guard: c >= 1; reset: c }
edge on -> off { label: dim; guard: c > 1; reset: c }
)");

} // namespace

class LivenessTest : public QObject {
    Q_OBJECT

private slots:
    void theCheckerSeesAStepBehindThousandsThatAreBlocked()
    {
        const std::string head = "slotwise 2\nnetwork general\ndeclare { broadcast chan b; int n; }\n";
        const std::string receivers =
            "template R { count: 7 }\nlocation r { initial }\nedge r -> r { receive: b }\n"
            "edge r -> r { receive: b; do: n++ }\nend\n";
        const auto sender = [](const std::string& edges) {
            return "template S { count: 1 }\nlocation a { initial }\nlocation z { invariant: n == 7 }\n" + edges +
                   "end\n";
        };
        for (const auto& [edges, isStuck] :
             {std::pair("edge a -> z { select: i : int[0,3999] }\nedge a -> a\n", false),
              {"edge a -> z { send: b }\n", false}, // only if all take their second edge
              {"edge a -> z { send: b; do: n = 8 }\n", true}}) {
            const auto model = modelOf(head + sender(edges).append(receivers));
            Budget budget;
            QCOMPARE(!checkWitness(*model, startOf(*model, 1), readQuery("E<> deadlock", *model).target(), budget),
                     isStuck);
        }
    }

    void deadlocksAndEndlessRunsAreThoseOfTheRegionGraph()
    {
        int refutable = 0;
        int refuted = 0;
        int proved = 0;
        forSamples(150, [&](const Model& model, Sample& sample, std::string& shown) {
            // A verdict for every size must not contradict this one.
            const auto expect = [&](const std::string& query, bool hasWitness) {
                shown += query + "\n";
                const Answer found = answer(model, query, {.processes = sample.size});
                QVERIFY2(found.verdict != Verdict::Unknown, found.reason.text().c_str());
                QCOMPARE(found.witness.has_value(), hasWitness);
                Budget brief = Budget().withinWork(300'000); // where nothing refutes it, that could go on for long
                const Answer any =
                    hasWitness ? answer(model, query) : check(model, readQuery(query, model), {}, brief);
                const bool isProved = !any.witness && any.verdict != Verdict::Unknown;
                QVERIFY2(!any.internalFault && !(hasWitness && isProved), any.reason.text().c_str());
                refutable += hasWitness ? 1 : 0;
                refuted += hasWitness && any.witness ? 1 : 0;
                proved += isProved ? 1 : 0;
            };
            const Sample::Condition one = sample.condition();
            const Sample::Condition other = sample.condition();
            Nodes dead = sample.graph.deadlocked();
            expect("A[] !deadlock", hasAny(dead));
            for (std::size_t i = 0; i < dead.size(); ++i)
                dead[i] = !dead[i] && one.nodes[i];
            expect("E<> !deadlock && " + one.text, hasAny(dead));
            for (const bool divergent : {false, true}) {
                const std::string among = divergent ? " { divergent }" : "";
                Nodes endless = sample.graph.endless(one.nodes, divergent);
                expect("E[] " + one.text + among, endless[0]);
                expect("A<> !" + one.text + among, endless[0]);
                for (std::size_t i = 0; i < endless.size(); ++i)
                    endless[i] = endless[i] && other.nodes[i];
                expect(other.text + " --> !" + one.text + among, hasAny(endless));
            }
        });
        qInfo("for every size, %d of %d refuted and %d proved", refuted, refutable, proved);
        QVERIFY(QTest::currentTestFailed() ||
                (refutable > seedsFor(200) && refuted == refutable && proved > seedsFor(50)));
    }

    void aProofAboutTwoProcessesHoldsAtEachSize()
    {
        int proved = 0;
        forRandomModels(
            150, 1,
            [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                const auto at = [&](const char* process) {
                    return process + std::string(".q") + std::to_string(random() % 3);
                };
                const std::string first = at("P1");
                const std::string second = at("P2");
                const std::string claim = std::array<std::string, 3>{
                    "(" + first + " && !" + second + ") || (!" + first + " && " + second + ")", "count(q1) == 1",
                    first + " || " + second}[random() % 3];
                const std::string query =
                    (random() % 2 == 0 ? "A<> " : at("P2") + " --> ") + claim + " { divergent }";
                Budget brief = Budget().withinWork(300'000);
                const Answer any = check(*model, readQuery(query, *model), {}, brief);
                QVERIFY2(!any.internalFault, query.c_str());
                if (any.verdict != Verdict::Satisfied)
                    return;
                ++proved;
                for (const std::size_t size : {2, 3})
                    QVERIFY2(answer(*model, query, {.processes = size}).verdict == Verdict::Satisfied,
                             query.c_str());
            },
            automatonKinds);
        QVERIFY(QTest::currentTestFailed() || proved > seedsFor(8));
    }

    void boundsAreThoseOfTheRegionGraph()
    {
        forSamples(120, [](const Model& model, Sample& sample, std::string& shown) {
            const Sample::Condition where = sample.condition();
            std::set<int> reached;
            for (std::size_t i = 0; i < where.nodes.size(); ++i)
                if (where.nodes[i])
                    reached.insert(sample.slotOfX(sample.graph.states()[i]));
            for (const bool isSupremum : {true, false}) {
                const std::string query = (isSupremum ? "sup{" : "inf{") + where.text + "}: P1.x";
                shown += query + "\n";
                const Answer found = answer(model, query, {.processes = sample.size}, {std::chrono::seconds(10)});
                QCOMPARE(found.verdict, reached.empty() ? Verdict::Violated : Verdict::Satisfied);
                if (reached.empty())
                    continue;
                const int slot = isSupremum ? *reached.rbegin() : *reached.begin();
                const Extremum bound = found.bound.value();
                if (slot > 2 * sample.ceiling) {
                    QVERIFY(bound.value.value_or(sample.ceiling) >= sample.ceiling);
                    continue;
                }
                QCOMPARE(bound.value, (slot + (isSupremum ? 1 : 0)) / 2);
                QCOMPARE(bound.isAttained, slot % 2 == 0);
            }
        });
    }

    void aRunSaysHowItGoesOn()
    {
        for (const auto& [more, ending] : std::initializer_list<std::pair<std::string, Ending>>{
                 {"location a { initial; invariant: c <= 2 }\n", Ending::Stuck},
                 {"location a { initial; invariant: c < 2 }\n", Ending::Stuck},
                 {"location a { initial }\n", Ending::Waits},
                 {"location a { initial; invariant: c <= 0 }\nedge a -> a\n", Ending::Zeno},
                 {"location a { initial; invariant: c <= 2 }\nedge a -> a { guard: c > 1; reset: c }\n",
                  Ending::Repeats}}) {
            const auto model = modelOf(withHeader("clocks c\nlocation goal\n" + more));
            QCOMPARE(endingOf(*model, answer(*model, "A<> goal").witness.value()), ending);
            QCOMPARE(answer(*model, "A<> goal { divergent }").verdict,
                     ending == Ending::Waits || ending == Ending::Repeats ? Verdict::Violated : Verdict::Satisfied);
        }
    }

    void theCheckerRefusesALoopThatDoesNotComeBack()
    {
        const auto model = modelOf(blinker);
        const Formula target = readQuery("A<> broken", *model).target();
        const Witness good = answer(*model, "A<> broken").witness.value();
        Budget budget;
        QVERIFY(!checkWitness(*model, good, target, budget));
        for (const auto& loop : {std::optional(good.loop.value() + 1), std::optional(good.steps.size()),
                                 std::optional<std::size_t>()}) {
            Witness bad = good;
            bad.loop = loop;
            QVERIFY(checkWitness(*model, bad, target, budget));
        }
        QVERIFY(checkWitness(*model, good, readQuery("A<> on", *model).target(), budget));
    }

    void everySizeIsProvedOnTheSummaryOrLeftOpenWithItsReason()
    {
        const auto model = modelOf(blinker);
        QCOMPARE(answer(*model, "P1.on --> P1.off").verdict, Verdict::Satisfied);
        QCOMPARE(answer(*model, "A[] !deadlock").verdict, Verdict::Satisfied);
        const auto fischer = modelOf(exampleText("fischer-repaired"));
        QCOMPARE(answer(*fischer, "P1.writing --> P1.waiting { divergent }").verdict, Verdict::Satisfied);
        QCOMPARE(answer(*fischer, "P1.writing --> P1.critical { divergent }").verdict, Verdict::Violated);

        const auto spender = modelOf(withHeader(R"(clocks c
location start { initial }
location fresh { invariant: c <= 0 }
location spent
location busy { invariant: c <= 1 }
edge start -> fresh { reset: c }
edge fresh -> spent
edge start -> busy { reset: c }
edge busy -> busy { guard: c == 1; needs: fresh; reset: c }
edge busy -> spent
)"));
        const Answer open = answer(*spender, "P1.busy --> P1.spent { divergent }");
        QCOMPARE(open.verdict, Verdict::Unknown);
        QVERIFY(qt(open.reason.text()).contains("use up a helper"));
    }

    void aBoundIsAttainedApproachedOrMissing()
    {
        const auto model = modelOf(blinker);
        const auto boundOf = [&](const std::string& query, const CheckOptions& options = {}) {
            const Extremum bound = answer(*model, query, options).bound.value();
            return (bound.isAttained ? "=" : "~") + (bound.value ? std::to_string(*bound.value) : "inf");
        };
        QCOMPARE(boundOf("sup{P1.off}: P1.c"), "=2");
        QCOMPARE(boundOf("sup: P1.c"), "~3");
        QCOMPARE(boundOf("inf{on}: time"), "=1");
        QCOMPARE(boundOf("sup{on}: time"), "~inf");
        QCOMPARE(boundOf("sup: count(on)"), "~inf");
        QCOMPARE(boundOf("sup: count(on)", {.processes = 3}), "=3");
        QCOMPARE(answer(*model, "sup{broken}: time").verdict, Verdict::Violated);
    }
};

QTEST_GUILESS_MAIN(LivenessTest)
#include "liveness_test.moc"
