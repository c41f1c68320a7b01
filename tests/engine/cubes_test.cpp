#include "engine/checkers/witness/checker.h"
#include "engine/portfolio/concrete_methods.h"
#include "engine/portfolio/cube_method.h"
#include "engine/portfolio/method_schedule.h"
#include "engine/search/trace/schedule.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/awkward_models.h"
#include "tests/support/general_exploration.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

constexpr std::uint64_t workOfOneQuestion = 1'500'000;
constexpr std::uint64_t workOfOneSize = 100'000;

struct Tally {
    int asked = 0;
    int unreachable = 0;
    int unknown = 0;
};

/// Holds the cubes against the exact searches of up to four processes of the first template.
void compare(const Model& model, const std::string& text, Tally& tally)
{
    Question question(model, readQuery("E<> " + text, model).target(), {});
    Budget budget;
    Outcome outcome = reachByCubes(question, workOfOneQuestion, budget);
    ++tally.asked;
    tally.unreachable += outcome.isUnreachable() ? 1 : 0;
    tally.unknown += outcome.inconclusive() ? 1 : 0;
    const Reached* reached = outcome.reached();
    QVERIFY2(!reached || !checkWitness(model, reached->trace, question.target, budget), text.c_str());

    Sizes sizes = question.leastSizes;
    for (bool goesOn = true; goesOn && sizes[0] <= 4; ++sizes[0]) {
        Budget brief = budget.withinWork(workOfOneSize);
        std::optional<Witness> found;
        goesOn = !interruptionOf([&] {
            if (Outcome exact = reachAtSize(question, sizes, brief); exact.reached())
                found = exact.reached()->trace;
        });
        if (found) {
            QVERIFY2(!outcome.isUnreachable() && found->start.size() >= question.leastProcesses, text.c_str());
            QVERIFY2(!reached || reached->notBefore <= slotOf(found->end), text.c_str());
            return;
        }
        if (sizes.size() > 1 && !model.counts()[1] && sizes[0] == 2)
            ++sizes[1];
    }
}

QString summaryOf(const std::string& model, const std::string& query)
{
    const Answer got = answer(*modelOf(model), query);
    return qt(std::string(spelling(got.verdict)) + " by " + std::string(got.method ? spelling(*got.method) : ""));
}

std::string fischerWith(const QString& declarations, const QString& entering, const QString& leaving)
{
    return qt(exampleText("fischer-repaired"))
        .replace("process owner;", "process owner; " + declarations)
        .replace("label: enter;", "label: enter; do: " + entering + ";")
        .replace("do: owner = none", "do: owner = none, " + leaving)
        .toStdString();
}

} // namespace

class CubesTest : public QObject {
    Q_OBJECT

private slots:
    void theRepairedExamplesAreProvedForEverySize()
    {
        for (const QString name : {"fischer", "bridge", "lease", "csma", "election"}) {
            const ModelFile file = readModelFile(exampleText(name + "-repaired"));
            QCOMPARE(name + " " + summaryOf(file.source.text, file.queries[0].query->text),
                     name + " satisfied by cubes");
        }
    }

    void aWitnessIsTheEarliestOfAnySizeAndHasTheFewestProcesses()
    {
        const Answer got = answer(*modelOf(exampleText("fischer")), "A[] count(P.critical) <= 1");
        QCOMPARE(got.verdict, Verdict::Violated);
        QCOMPARE(toString(got.earliest), "[20,20]");
        QVERIFY(got.witness.value().fewest && got.witness->start.size() == 2);
    }

    void aWideIntegerCostsFewCubes()
    {
        for (const char* query : {"A[] inside <= 1", "A[] count(P.critical) <= 1"}) {
            const auto model =
                modelOf(fischerWith("int inside, entries, unused[1000];", "inside++, entries++", "inside--"));
            Question question(*model, readQuery(query, *model).target(), {});
            Budget budget;
            QVERIFY2(reachByCubes(question, workOfOneQuestion, budget).isUnreachable(), query);
            QVERIFY2(budget.progress().states < 100, qPrintable(QString::number(budget.progress().states)));
        }
    }

    void aVariableThatCountsProcessesIsKnownTo()
    {
        const std::string header = "slotwise 2\nnetwork general\n";
        const std::string readers = header + R"(declare { int inside; }
template P
location out { initial }
location reading
location writing
edge out -> reading { guard: count(writing) == 0; do: inside++ }
edge reading -> out { do: inside-- }
edge out -> writing { guard: inside == 0 }
edge writing -> out
end
)";
        QCOMPARE(summaryOf(readers, "A[] inside >= 0 && !(reading && writing)"), "satisfied by cubes");
        const std::string semaphore = header + R"(declare { chan take, give; }
template P
location out { initial }
location in
edge out -> in { send: take }
edge in -> out { send: give }
end
template Desk { count: 1 }
declare { int left = 3; }
location open { initial }
edge open -> open { receive: take; guard: left > 0; do: left-- }
edge open -> open { receive: give; do: left++ }
end
)";
        QCOMPARE(summaryOf(semaphore, "A[] count(in) <= 3"), "satisfied by cubes");
        QCOMPARE(summaryOf(semaphore, "A[] count(in) <= 2"), "violated by cubes");
    }

    void aChannelOfATemplateIsEachProcessesOwn()
    {
        const auto with = [](const QString& declaration, const QString& channel) {
            return QString(R"(slotwise 2
network general
template P
declare { %1; int[0,1] i; }
location a { initial }
location sent
location heard
edge a -> a { do: i = 1 }
edge a -> sent { send: %2 }
edge a -> heard { receive: %2 }
end
template Q
declare { %1; int[0,1] i; }
location a { initial }
location heard
edge a -> heard { receive: %2 }
end
)")
                .arg(declaration, channel)
                .toStdString();
        };
        const auto isRuledOut = [](const std::string& text, const char* query) {
            const auto model = modelOf(text);
            Question question(*model, readQuery(query, *model).target(), {});
            Budget budget;
            return reachByCubes(question, workOfOneQuestion, budget).isUnreachable();
        };
        for (const auto& [declared, used] : {std::pair<QString, QString>("chan c", "c"), {"chan c[2]", "c[i]"}}) {
            for (const QString kind : {"broadcast ", "urgent broadcast ", "lossy "}) {
                QVERIFY(!isRuledOut(with(kind + declared, used), "E<> count(P.sent) >= 2"));
                QVERIFY(!isRuledOut(with(kind + declared, used), "E<> P.sent && Q.a"));
                QVERIFY(isRuledOut(with(kind + declared, used), "E<> P.heard || Q.heard"));
            }
            QVERIFY(isRuledOut(with(declared, used), "E<> P.sent || P.heard || Q.heard"));
            QVERIFY(!isRuledOut(with("urgent " + declared, used), "E<> P1.a && P2.a && Q1.a && time > 1"));
        }
    }

    void aCountThatOverflowsFreesAReceiver()
    {
        const auto model = modelOf(R"(slotwise 2
network general
declare { broadcast chan c; }
template P
location a { initial }
location sent
location heard
edge a -> sent { send: c }
edge a -> heard { receive: c; guard: count(a) + 2147483647 > 0 }
end
)");
        Question question(*model, readQuery("E<> P.sent && P.a", *model).target(), {});
        Budget budget;
        QVERIFY(reachByCubes(question, workOfOneQuestion, budget).reached());
    }

    void aClockIsNeverBelowTheLeastInteger()
    {
        const auto model =
            modelOf("slotwise 2\nnetwork general\ndeclare { int32_t n = -2147483648; }\ntemplate P\n"
                    "clocks x\nlocation a { initial }\nlocation b\nedge a -> b { guard: x >= n }\nend\n");
        Question question(*model, readQuery("E<> P.b && time < 1", *model).target(), {});
        Budget budget;
        bool isRuledOut = false; // the bound is too large for a witness to be timed
        interruptionOf([&] { isRuledOut = reachByCubes(question, workOfOneQuestion, budget).isUnreachable(); });
        QVERIFY(!isRuledOut);
    }

    void aQueryThatMayBeAtFaultIsNotRuledOut()
    {
        QCOMPARE(
            summaryOf("slotwise 2\nnetwork general\ndeclare { int g = 1, h; }\ntemplate P\nlocation a { initial }\n"
                      "location b\nedge a -> a { do: g++, h++ }\nedge a -> b { do: g = 0 }\nend\n",
                      "E<> (h / g > 0 ? 0 : 0) == 1"),
            "unknown by ");
    }

    void aWitnessMayNeedManyProcesses()
    {
        const Answer got =
            answer(*modelOf("slotwise 2\nnetwork general\ndeclare { int votes; }\ntemplate P\nclocks x\n"
                            "location a { initial }\nlocation b\nedge a -> b { do: votes++ }\nend\n"),
                   "E<> votes == 25");
        QCOMPARE(got.witness.value().start.size(), 25U);
    }

    void aProcessThatWouldHaveHadToMoveOnIsKeptInSight()
    {
        QCOMPARE(summaryOf(R"(slotwise 2
network general
declare { bool lit; }
clocks burning
template P
clocks x
location out { initial }
location inside { invariant: x <= 7 }
edge out -> inside { guard: !lit; do: lit = true; reset: x, burning }
edge inside -> out { do: lit = false }
end
)",
                           "A[] lit imply burning <= 7"),
                 "satisfied by cubes");
    }

    void thePapersKindsGetAVerdictDespiteATimelock()
    {
        QCOMPARE(summaryOf(exampleText("timelock"), "E<> late"), "violated by cubes");
        QCOMPARE(summaryOf(exampleText("timelock"), "E<> early && !fired(enter)"), "violated by pruning");
    }

    void withoutThemTheLayersSayWhyTheyDoubt()
    {
        const auto model = modelOf(exampleText("timelock"));
        MethodSchedule schedule = usualSchedule();
        std::erase_if(schedule.leading, [](const Attempt& each) { return each.method().id == MethodId::Cubes; });
        Budget budget;
        const QString reason = qt(check(*model, readQuery("E<> late", *model), {}, schedule, budget).reason.text());
        QVERIFY2(reason.startsWith(
                     "The layers allow it at a time in [1,1], but no network up to size 4 gets there. The model "
                     "can timelock: a network of size 1 gets stuck."),
                 qPrintable(reason));
    }

    void aCountBeyondAnySearchIsNotRuledOut()
    {
        for (const char* count : {"10001", "2000000000"})
            QCOMPARE(summaryOf(exampleText("fischer"), std::string("E<> count(P.idle) + 1 > ") + count),
                     "unknown by ");
    }

    void itNeverRulesOutWhatASmallNetworkReaches()
    {
        Tally tally;
        forRandomModels(
            3000, 1,
            [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                compare(*model, randomGeneralTarget(*model, random), tally);
            },
            generalKind);
        qInfo("%d questions, %d unreachable, %d unknown", tally.asked, tally.unreachable, tally.unknown);
        QVERIFY(4 * tally.unreachable > tally.asked && 50 * tally.unknown < tally.asked);
    }

    void norInAwkwardModels()
    {
        Tally tally;
        forSeeds(800, [&](std::mt19937& random, std::string& shown) {
            shown = randomAwkwardModel(random);
            compare(*modelOf(shown), randomAwkwardTarget(random), tally);
        });
        qInfo("%d questions, %d unreachable, %d unknown", tally.asked, tally.unreachable, tally.unknown);
        QVERIFY(4 * tally.unreachable > tally.asked && 10 * tally.unknown < tally.asked);
    }

    void norWhatAPlainExplorationComesTo()
    {
        Tally tally;
        forRandomModels(
            2000, 1,
            [&](const std::shared_ptr<const Model>& model, std::mt19937& random) {
                const Population population = populationOf(*model, static_cast<std::uint32_t>(2 + random() % 3));
                const std::string target =
                    someFactsOf(population, exploreGeneralOnGrid(population, 4, 300).back(), random);
                Question question(*model, readQuery("E<> " + target, *model).target(), {});
                Budget budget;
                Outcome outcome = reachByCubes(question, workOfOneSize, budget);
                QVERIFY2(!outcome.isUnreachable() && question.leastProcesses <= population.size(), target.c_str());
                ++tally.asked;
                tally.unknown += outcome.reached() ? 0 : 1;
            },
            generalKind);
        QVERIFY2(5 * tally.unknown < tally.asked, qPrintable(QString::number(tally.unknown)));
    }

    void norInThePapersKindsWithNamesAndObservers()
    {
        Tally tally;
        forRandomModels(
            600, 2,
            [&](const std::shared_ptr<const Model>& plain, std::mt19937& random) {
                Automaton automaton = plain->automaton();
                Observer observer;
                observer.name = "watch";
                observer.clocks = {"w"};
                observer.locations = {{{"o0", true}}, {{"o1"}}, {{"o2"}}};
                for (int i = 0; i < 4; ++i) {
                    std::string& label = automaton.edges[random() % automaton.edges.size()].label;
                    label = label.empty() ? "seen" : label;
                    const ClockAtom guard{
                        0, {}, static_cast<Relation>(random() % 5), static_cast<Constant>(random() % 3)};
                    observer.edges.push_back(
                        {{static_cast<LocationId>(i % 2), static_cast<LocationId>(random() % 3), label},
                         Constraint(random() % 2, guard),
                         std::vector<ClockId>(random() % 2)});
                    observer.watched.push_back(random() % 2);
                }
                Model model = plain->withAutomaton(std::move(automaton));
                model.observers.push_back(std::move(observer));
                compare(model, randomNamedTarget(model, random), tally);
                compare(model, "watch.o" + std::to_string(random() % 3) + " && watch.w < 2 && time > 1", tally);
            },
            automatonKinds);
        qInfo("%d questions, %d unreachable, %d unknown", tally.asked, tally.unreachable, tally.unknown);
        QVERIFY(10 * tally.unreachable > tally.asked);
    }
};

QTEST_APPLESS_MAIN(CubesTest)
#include "cubes_test.moc"
