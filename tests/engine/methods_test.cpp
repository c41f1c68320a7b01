#include "engine/base/thresholds.h"
#include "engine/portfolio/method_schedule.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/models.h"

#include <QTest>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

using Run = Outcome (*)(Question&, const Effort&, Budget&);

// Made-up methods borrow the ids of real ones.
Attempt first(Run run)
{
    return Attempt(Method{.id = MethodId::Zones, .run = run});
}

Attempt second(Run run)
{
    return Attempt(Method{.id = MethodId::Cubes, .run = run});
}

Answer answerBy(const MethodSchedule& schedule, const Limits& limits = {})
{
    const auto model =
        modelOf(withHeader("clocks c\nlocation a { initial }\nlocation b\nedge a -> b { guard: c >= 1 }\n"));
    Budget budget(limits);
    return check(*model, readQuery("E<> b", *model), {}, schedule, budget);
}

template <int Time>
Outcome arrives(Question&, const Effort&, Budget&)
{
    return Reached{.trace = {.start = {0}, .steps = {{Time, {{0, 0}}}}, .end = Time}};
}

Outcome rulesOut(Question&, const Effort&, Budget&)
{
    return Unreachable();
}

Outcome givesUp(Question&, const Effort&, Budget&)
{
    return Inconclusive{.cause = Inconclusive::Cause::NoWitness, .why = Message::verbatim("No idea.")};
}

Outcome neverEnds(Question&, const Effort&, Budget& budget)
{
    for (;;)
        budget.spend(1000);
}

template <std::uint64_t FirstTurns, auto Then>
Outcome after(Question& question, const Effort&, Budget& budget)
{
    for (std::uint64_t spent = 0; spent < FirstTurns * threshold::firstTurn; spent += 1000)
        budget.spend(1000);
    return Then(question, {}, budget);
}

QString summaryOf(const Answer& got)
{
    return qt(std::string(spelling(got.verdict)) + " by " + std::string(got.method ? spelling(*got.method) : "") +
              ": " + got.reason.text());
}

} // namespace

class MethodsTest : public QObject {
    Q_OBJECT

private slots:
    void aMethodThatGivesUpProvesNothing()
    {
        QCOMPARE(summaryOf(answerBy({.leading = {first(givesUp)}})), "unknown by : No idea.");
        QCOMPARE(summaryOf(answerBy({.leading = {first(givesUp), second(arrives<1>)}})),
                 "satisfied by cubes: 1 process, at time 1.");
        const Method refusing{.refuses = {Feature::ZonesChosen}, .run = rulesOut};
        QCOMPARE(summaryOf(answerBy({.leading = {Attempt(refusing)}})),
                 "unknown by : No method takes this question, since it has zones as its engine.");
    }

    void anAttemptRunsOnlyWhereItsLineSays()
    {
        const auto methodAfter = [](const Attempt& attempt) {
            return answerBy({.leading = {attempt, second(arrives<1>)}}).method;
        };
        const Attempt always = first(arrives<1>);
        QCOMPARE(methodAfter(always.when({Feature::Tokens, Feature::ManySizes})), MethodId::Zones);
        QCOMPARE(methodAfter(always.when({Feature::Tokens})), MethodId::Cubes);
        QCOMPARE(methodAfter(always.unless({Feature::Tokens})), MethodId::Zones);
        QCOMPARE(methodAfter(always.unless({Feature::Tokens, Feature::ManySizes})), MethodId::Cubes);
    }

    void aFaultSaysThatItIsOne()
    {
        const Run breaksAPrecondition = [](Question&, const Effort&, Budget&) {
            return std::optional<Outcome>().value();
        };
        const Method provesTooMuch{.concludes = Method::Concludes::OnlyReached, .run = rulesOut};
        const Method findsTooMuch{.concludes = Method::Concludes::OnlyUnreachable, .run = arrives<1>};
        for (const Answer& got :
             {answerBy({.leading = {first(arrives<0>)}}), // too early for the guard
              answerBy({.leading = {first(givesUp)}, .helping = {second(breaksAPrecondition)}}),
              answerBy({.leading = {first(after<2, rulesOut>)}, .helping = {second(arrives<1>)}}),
              answerBy({.leading = {Attempt(provesTooMuch)}}), answerBy({.leading = {Attempt(findsTooMuch)}})}) {
            QVERIFY(got.verdict == Verdict::Unknown && got.internalFault && !got.outOfBudget && !got.witness);
            QVERIFY(got.reason.text().starts_with("This is an internal fault"));
        }
    }

    void theLanesShareOutWork()
    {
        const Attempts slow{second(after<10, arrives<5>>)};
        QCOMPARE(summaryOf(answerBy({.leading = {first(neverEnds)}, .helping = slow})),
                 "satisfied by cubes: 1 process, at time 5.");
        // The leader's last turn may bring an earlier time.
        QCOMPARE(summaryOf(answerBy({.leading = {first(after<40, arrives<2>>)}, .helping = slow})),
                 "satisfied by zones: 1 process, at time 2.");
        const Attempts endless{second(neverEnds)};
        QCOMPARE(answerBy({.leading = {first(after<40, arrives<1>>)}, .helping = endless}).verdict,
                 Verdict::Satisfied);
        QCOMPARE(summaryOf(answerBy({.leading = {first(givesUp)}, .helping = endless})), "unknown by : No idea.");
        // Only the helping lane outlasts the leaders, and what comes afterwards waits for them.
        QCOMPARE(answerBy({.leading = {first(givesUp)}, .helping = slow}).method, MethodId::Cubes);
        QCOMPARE(answerBy({.leading = {first(givesUp)}, .coarse = slow}).verdict, Verdict::Unknown);
        QCOMPARE(answerBy({.leading = {first(after<40, arrives<2>>)}, .afterwards = {second(arrives<1>)}}).method,
                 MethodId::Zones);
    }

    void limitsEndAnyMethod()
    {
        const auto hoards = [](Question&, const Effort&, Budget& budget) -> Outcome {
            for (std::vector<std::string> hoard;; budget.spend(1000))
                hoard.emplace_back(1 << 16, 'x');
        };
        QCOMPARE(summaryOf(answerBy({.leading = {first(neverEnds)}}, {std::chrono::milliseconds(10)})),
                 "unknown by : The time limit was reached.");
        QCOMPARE(summaryOf(answerBy({.leading = {first(hoards)}}, {{}, 1 << 20})),
                 "unknown by : The memory limit of 1 MB was reached.");
    }

    void eachAnswerNamesItsMethod()
    {
        const auto model = modelOf(exampleText("async-read"));
        QCOMPARE(spelling(answer(*model, "A[] !error").method.value()), "zones");
        QCOMPARE(spelling(answer(*model, "A[] !error", {Engine::Regions}).method.value()), "regions");
        QCOMPARE(spelling(answer(*model, "A[] !error", {.processes = 2}).method.value()), "one-size");
        QCOMPARE(spelling(answer(*model, "A[] !P1.error").method.value()), "roles");
        QCOMPARE(spelling(answer(*model, "E<> P1.listen && !post").method.value()), "copies");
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
