#include "engine/base/thresholds.h"
#include "engine/portfolio/methods.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

using Lane = Method::Lane;

Answer answerBy(std::initializer_list<Method> table, const Limits& limits = {})
{
    const auto model =
        modelOf(withHeader("clocks c\nlocation a { initial }\nlocation b\nedge a -> b { guard: c >= 1 }\n"));
    Budget budget(limits);
    return check(*model, readQuery("E<> b", *model), {}, table, budget);
}

template <int Time>
Outcome arrives(Question&, Budget&)
{
    return Reached{.trace = {.start = {0}, .steps = {{Time, {{0, 0}}}}, .end = Time}};
}

Outcome rulesOut(Question&, Budget&)
{
    return Unreachable();
}

Outcome givesUp(Question&, Budget&)
{
    return Inconclusive{.cause = Inconclusive::Cause::NoWitness, .why = Message::verbatim("No idea.")};
}

Outcome neverEnds(Question&, Budget& budget)
{
    for (;;)
        budget.spend(1000);
}

template <std::uint64_t FirstTurns, auto Then>
Outcome after(Question& question, Budget& budget)
{
    for (std::uint64_t spent = 0; spent < FirstTurns * threshold::firstTurn; spent += 1000)
        budget.spend(1000);
    return Then(question, budget);
}

QString summaryOf(const Answer& got)
{
    return qt(std::string(spelling(got.verdict)) + " by " + std::string(got.method) + ": " + got.reason.text());
}

} // namespace

class MethodsTest : public QObject {
    Q_OBJECT

private slots:
    void aMethodThatGivesUpProvesNothing()
    {
        QCOMPARE(summaryOf(answerBy({{.name = "a", .run = givesUp}})), "unknown by : No idea.");
        QCOMPARE(summaryOf(answerBy({{.name = "a", .run = givesUp}, {.name = "b", .run = arrives<1>}})),
                 "satisfied by b: 1 process, at time 1.");
        QCOMPARE(summaryOf(answerBy({{.name = "a", .refuses = {Feature::ZonesChosen}, .run = rulesOut}})),
                 "unknown by : No method takes this question, since it has zones as its engine.");
    }

    void aFaultSaysThatItIsOne()
    {
        const auto breaksAPrecondition = [](Question&, Budget&) { return std::optional<Outcome>().value(); };
        for (const Answer& got : {answerBy({{.name = "too early", .run = arrives<0>}}),
                                  answerBy({{.name = "a", .run = givesUp},
                                            {.name = "b", .lane = Lane::Helping, .run = breaksAPrecondition}}),
                                  answerBy({{.name = "a", .run = after<2, rulesOut>},
                                            {.name = "b", .lane = Lane::Helping, .run = arrives<1>}})}) {
            QVERIFY(got.verdict == Verdict::Unknown && got.internalFault && !got.outOfBudget && !got.witness);
            QVERIFY(got.reason.text().starts_with("This is an internal fault"));
        }
    }

    void theLanesShareOutWork()
    {
        const Method slowHelper{.name = "helper", .lane = Lane::Helping, .run = after<10, arrives<5>>};
        QCOMPARE(summaryOf(answerBy({{.name = "leader", .run = neverEnds}, slowHelper})),
                 "satisfied by helper: 1 process, at time 5.");
        // The leader's last turn may bring an earlier time.
        QCOMPARE(summaryOf(answerBy({{.name = "leader", .run = after<40, arrives<2>>}, slowHelper})),
                 "satisfied by leader: 1 process, at time 2.");
        const Method endlessHelper{.name = "helper", .lane = Lane::Helping, .run = neverEnds};
        QCOMPARE(answerBy({{.name = "leader", .run = after<40, arrives<1>>}, endlessHelper}).verdict,
                 Verdict::Satisfied);
        QCOMPARE(summaryOf(answerBy({{.name = "leader", .run = givesUp}, endlessHelper})), "unknown by : No idea.");
    }

    void limitsEndAnyMethod()
    {
        const auto hoards = [](Question&, Budget& budget) -> Outcome {
            for (std::vector<std::string> hoard;; budget.spend(1000))
                hoard.emplace_back(1 << 16, 'x');
        };
        QCOMPARE(summaryOf(answerBy({{.name = "a", .run = neverEnds}}, {std::chrono::milliseconds(10)})),
                 "unknown by : The time limit was reached.");
        QCOMPARE(summaryOf(answerBy({{.name = "a", .run = hoards}}, {{}, 1 << 20})),
                 "unknown by : The memory limit of 1 MB was reached.");
    }

    void eachAnswerNamesItsMethod()
    {
        const auto model = modelOf(exampleText("async-read"));
        QVERIFY(answer(*model, "A[] !error").method == "zones");
        QVERIFY(answer(*model, "A[] !error", {Engine::Regions}).method == "regions");
        QVERIFY(answer(*model, "A[] !error", {.processes = 2}).method == "one-size");
        QVERIFY(answer(*model, "A[] !P1.error").method == "roles");
        QVERIFY(answer(*model, "E<> P1.listen && !post").method == "copies");
    }

    void aVerdictThatRestsOnStoppedTimeWarns()
    {
        const auto warningOf = [](const std::string& body, const CheckOptions& options = {}) {
            const Answer got = answer(*modelOf(withHeader(body, "synchronizing")), "A[] !never", options);
            return got.verdict != Verdict::Satisfied ? "not satisfied"
                   : got.warnings.empty()            ? "none"
                                                     : qt(got.warnings[0].text());
        };
        const std::string client = "clocks c\nlocation idle { initial }\nlocation waiting { invariant: c <= 500 }\n"
                                   "location never\nedge waiting -> idle { rule: reply }\n";
        const std::string unanswered =
            client + "edge idle -> waiting { reset: c }\nedge never -> never { rule: reply }\n";
        QVERIFY(warningOf(unanswered).contains("The model can timelock: a network of size 1 gets stuck."));
        QVERIFY(warningOf(unanswered, {.processes = 2}).contains("a network of size 2 gets stuck."));
        QCOMPARE(warningOf(unanswered + "edge waiting -> idle\n"), "none");
        // The partner comes along, so no network is ever stuck.
        QVERIFY(warningOf(client +
                          "location acking { invariant: c <= 500 }\nedge idle -> waiting { reset: c; rule: req }\n"
                          "edge idle -> acking { reset: c; rule: req }\nedge acking -> idle { rule: reply }\n")
                    .contains("The model may timelock."));
    }

    void theCountsOfATargetBoundTheFewest()
    {
        const auto model = modelOf(exampleText("async-read"));
        QCOMPARE(answer(*model, "E<> count(reading) >= 10").leastProcesses, 10U);
        QCOMPARE(answer(*model, "E<> count(reading) >= 3 && (count(listen) > 1 && reading)").leastProcesses, 5U);
        QCOMPARE(answer(*model, "E<> count(reading) >= 7 || count(listen) >= 4").leastProcesses, 4U);
    }
};

QTEST_APPLESS_MAIN(MethodsTest)
#include "methods_test.moc"
