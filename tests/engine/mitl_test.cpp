#include "engine/checkers/witness/checker.h"
#include "engine/checkers/witness/mitl.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/sentence.h"
#include "engine/transform/monitor.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

const std::string anything = withHeader("clocks c\nlocation q { initial }\nedge q -> q { label: a }\nedge q -> q "
                                        "{ label: b }\nedge q -> q { label: other }\nedge q -> q\n");

std::string randomInterval(std::mt19937& random)
{
    if (random() % 5 == 0)
        return " ";
    const auto low = random() % 2 == 0 ? 0 : random() % 4;
    const std::string from = (random() % 2 == 0 ? "[" : "(") + std::to_string(low) + ",";
    if (random() % 5 == 0)
        return from + "inf) ";
    const std::string to = std::to_string(low + 1 + random() % 3);
    return from + to + (random() % 2 == 0 ? "] " : ") ");
}

std::string randomFormula(std::mt19937& random, int depth)
{
    if (depth == 0)
        return std::array{"P1.a", "P1.b", "!P1.a", "P2.a", "P1.a", "!P1.b", "true"}[random() % 7];
    const std::string one = randomFormula(random, depth - 1);
    const std::string other = randomFormula(random, static_cast<int>(random() % 2) * (depth - 1));
    const std::string when = randomInterval(random);
    return "(" +
           std::array{"F" + when + one,
                      "G" + when + one,
                      "!(" + other + " U" + when + one + ")",
                      one + " U" + when + other,
                      other + " imply F" + when + one,
                      one + " && " + other,
                      "G (" + other + " || F" + when + one + ")"}[random() % 7] +
           ")";
}

Witness randomTrace(std::mt19937& random)
{
    Witness trace{{0, 0}};
    const auto wait = [&] { trace.end += Rational(random() % 3 == 0 ? 0 : random() % 7) / 3; };
    for (auto steps = random() % 9; steps > 0; --steps) {
        wait();
        const ProcessId process = random() % 4 == 0 ? 1 : 0;
        trace.steps.push_back({trace.end, {{process, std::array<EdgeId, 6>{0, 0, 1, 1, 2, 3}[random() % 6]}}});
    }
    wait();
    wait();
    return trace;
}

} // namespace

class MitlTest : public QObject {
    Q_OBJECT

private slots:
    void theMonitorRefutesWhatTheDefinitionDoes()
    {
        const auto model = modelOf(anything);
        int refuted = 0;
        forSeeds(300, [&](std::mt19937& random, std::string& shown) {
            shown = "mitl " + randomFormula(random, 1 + static_cast<int>(random() % 5) / 2);
            const Temporal formula = std::get<RefutedAtom>(readQuery(shown, *model).formula.node).formula;
            Model monitored = *model;
            Formula target;
            Budget brief = Budget().withinWork(100'000);
            if (interruptionOf([&] { target = addMonitor(formula, monitored, brief); }))
                return;
            for (int i = 0; i < 12; ++i) {
                const Witness trace = randomTrace(random);
                Budget budget;
                const bool isFalse = refutationOf(formula, *model, trace, budget).has_value();
                refuted += isFalse ? 1 : 0;
                QCOMPARE(!checkWitness(monitored, trace, target, budget), isFalse);
            }
        });
        QVERIFY(refuted > seedsFor(500));
    }

    void aResponseIsDecidedForEverySizeAndForOne()
    {
        const auto model = modelOf(exampleText("response-time"));
        const std::string answered = "mitl G (P1.ask imply F[0,Patience] (P1.answer || P1.give_up))";
        QCOMPARE(answer(*model, answered).verdict, Verdict::Satisfied);
        QCOMPARE(answer(*model, "mitl G !P1.answer", {.processes = 1}).verdict, Verdict::Satisfied);
        QCOMPARE(answer(*model, "mitl G !P1.answer").witness.value().start.size(), 2U);

        const Query late = readQuery("mitl G (P1.ask imply F[0,5] (P1.answer || P1.give_up))", *model);
        const Witness witness = answer(*model, late.text).witness.value();
        Budget budget;
        const BrokenPromise promise =
            refutationOf(std::get<RefutedAtom>(late.formula.node).formula, *model, witness, budget).value();
        const Step& ask = witness.steps[promise.madeBy.value()];
        QCOMPARE(model->edges[ask.moves[0].edge].label, "ask");
        QVERIFY(!promise.brokenBy && promise.brokenAt == ask.time + 5);

        const auto fischer = modelOf(exampleText("fischer-repaired"));
        QCOMPARE(answer(*fischer, "mitl G (P1.write imply G[0,Delay] !P1.enter)").verdict, Verdict::Satisfied);
        QCOMPARE(answer(*fischer, "mitl G (P1.write imply G[0,Delay + 1] !P1.enter)").verdict, Verdict::Violated);
    }

    void eachNewQueryReadsAsASentence()
    {
        const auto model = modelOf(anything);
        std::set<std::string> sentences;
        for (const char* query :
             {"A[] !deadlock", "A<> q", "A<> q { divergent }", "E[] q", "q --> P1.q", "sup{q}: time", "inf: P1.c",
              "mitl G (P1.a imply F[0,5] P1.b)", "mitl P1.a U(1,2] P1.b"}) {
            const std::string sentence = sentenceOf(readQuery(query, *model), *model).text();
            QVERIFY2(sentence.size() > 15 && sentences.insert(sentence).second, query);
        }
    }
};

QTEST_GUILESS_MAIN(MitlTest)
#include "mitl_test.moc"
