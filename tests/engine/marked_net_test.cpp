#include "engine/checkers/witness/checker.h"
#include "engine/checkers/witness/simulation.h"
#include "engine/portfolio/layers/state_space.h"
#include "engine/search/trace/schedule.h"
#include "engine/syntax/dtn/model_writer.h"
#include "engine/syntax/dtn/query_reader.h"
#include "tests/support/models.h"

#include <QTest>

#include <sstream>

using namespace slotwise;
using namespace slotwise::testing;

namespace {

constexpr int places = 4;
constexpr int largest = 3;

std::string markedNet(const std::string& body)
{
    return "slotwise 2\nnetwork petri\nclocks age\n" + body;
}

/// Its bounds are all closed, so whole ages reach the same markings as real ones.
std::string randomMarkedNet(std::mt19937& random)
{
    const auto below = [&](int bound) { return static_cast<int>(random() % static_cast<unsigned>(bound)); };
    std::ostringstream text;
    for (int p = 0; p < places; ++p) {
        const int tokens = p == 0 ? 1 + below(2) : below(3) / 2;
        text << "place q" << p << " { tokens: " << tokens << (tokens > 0 && below(4) == 0 ? "; ages: 1" : "")
             << (p % 2 == 1 && below(2) == 0 ? "; invariant: age <= " + std::to_string(1 + below(largest)) : "")
             << " }\n";
    }
    for (int t = 0; t < places; ++t) {
        const bool isUrgent = below(6) == 0;
        text << "transition t" << t << (isUrgent ? " { urgent }\n" : "\n");
        for (int arc = 0, arcs = 1 + below(3) / 2; arc < arcs; ++arc) {
            text << "arc q" << (arc == 0 ? t : below(places)) << " -> t" << t;
            if (below(3) == 0)
                text << " -> q" << (isUrgent ? 2 * below(places / 2) : below(places));
            text << " { weight: " << 1 + below(8) / 7;
            if (!isUrgent && below(3) > 0)
                text << "; guard: age" << std::array{" <= ", " == ", " >= "}[below(3)] << below(largest + 1);
            text << " }\n";
        }
        if (below(4) == 0)
            text << "arc q" << below(places) << " -> t" << t << " { inhibitor; weight: " << 1 + below(2) << " }\n";
        if (below(5) > 0)
            text << "arc t" << t << " -> q" << below(places) << " { weight: " << 1 + below(8) / 7 << " }\n";
    }
    return markedNet(text.str());
}

/// Tries every choice of tokens, with whole ages, and uses nothing of the engine.
class PlainNet {
public:
    using Counts = std::array<int, places>;

    PlainNet(const Model& net, std::size_t mostTokens) : net_(net)
    {
        Marking first;
        for (LocationId place = 0; place < places; ++place)
            for (const Constant age : net.locations[place].tokens)
                first.emplace(place, age);
        std::set seen{first};
        for (std::vector open{first}; !open.empty();) {
            const Marking marking = std::move(open.back());
            open.pop_back();
            Counts counts{};
            for (const auto& [place, age] : marking)
                ++counts.at(place);
            reached.insert(counts);
            for (const Marking& next : successorsOf(marking)) {
                isWhole = isWhole && next.size() <= mostTokens;
                if (next.size() <= mostTokens && seen.insert(next).second)
                    open.push_back(next);
            }
        }
    }

    std::set<Counts> reached;
    bool isWhole = true;

private:
    using Token = std::pair<LocationId, Constant>;
    using Marking = std::multiset<Token>;

    static bool meets(Constant age, const Constraint& atoms)
    {
        return std::ranges::all_of(atoms,
                                   [age](const ClockAtom& atom) { return holds(age, atom.relation, atom.bound); });
    }

    bool isAllowed(const Marking& marking) const
    {
        return std::ranges::all_of(marking, [this](Token token) {
            return meets(token.second, net_.automaton().locations[token.first].invariant);
        });
    }

    /// Each is what is left, and what has been made.
    std::set<std::pair<Marking, Marking>> afterOneMore(const std::set<std::pair<Marking, Marking>>& ways,
                                                       const TimedEdge& arc) const
    {
        std::set<std::pair<Marking, Marking>> longer;
        for (const auto& way : ways) {
            for (const Token& token : net_.isOutput(arc) ? Marking{{arc.source, 0}} : way.first) {
                if (token.first != arc.source || !meets(token.second, arc.guard))
                    continue;
                auto [left, made] = way;
                if (!net_.isOutput(arc))
                    left.erase(left.find(token));
                if (!net_.isInput(arc))
                    made.emplace(arc.target, token.second);
                longer.emplace(std::move(left), std::move(made));
            }
        }
        return longer;
    }

    std::vector<Marking> successorsOf(const Marking& marking) const
    {
        std::vector<Marking> all;
        bool mayWait = true;
        for (LocationId transition = places; transition < net_.locations.size(); ++transition) {
            std::set<std::pair<Marking, Marking>> ways{{marking, {}}};
            for (const TimedEdge& arc : net_.automaton().edges) {
                for (std::uint32_t i = 0;
                     arc.group == transition && arc.role == Edge::Role::Member && i < arc.weight; ++i)
                    ways = afterOneMore(ways, arc);
                if (arc.group == transition && arc.role == Edge::Role::Inhibitor &&
                    std::ranges::count(marking, arc.source, &Token::first) >= arc.weight)
                    ways.clear();
            }
            for (auto [left, made] : ways) {
                left.merge(made);
                if (isAllowed(left))
                    all.push_back(std::move(left));
            }
            mayWait = mayWait && (ways.empty() || net_.locations[transition].urgency == Location::Urgency::None);
        }
        Marking older;
        for (const auto& [place, age] : marking)
            older.emplace(place, std::min(age + 1, largest + 1));
        if (mayWait && isAllowed(older))
            all.push_back(std::move(older));
        return all;
    }

    const Model& net_;
};

std::string targetOf(const PlainNet::Counts& counts)
{
    std::ostringstream text;
    text << "E<> true";
    for (int place = 0; place < places; ++place)
        text << " && count(q" << place << ") == " << counts.at(place);
    return text.str();
}

void forRandomNets(int count, const std::function<void(const std::shared_ptr<const Model>&, std::mt19937&)>& test)
{
    forSeeds(count, [&](std::mt19937& random, std::string& shown) {
        shown = randomMarkedNet(random);
        test(modelOf(shown), random);
    });
}

} // namespace

class MarkedNetTest : public QObject {
    Q_OBJECT

private slots:
    void aDeadlockThatASimulationMeetsIsFound()
    {
        int met = 0;
        int ruledOut = 0;
        forRandomNets(200, [&](const std::shared_ptr<const Model>& net, std::mt19937& random) {
            Simulation simulation(*net, startOf(*net, 1));
            for (int step = 0; step < 12 && simulation.takeRandom(random);)
                ++step;
            Budget budget = Budget().withinWork(300'000); // an unbounded net may not end
            const Answer found = check(*net, readQuery("E<> deadlock", *net), {}, budget);
            QVERIFY2(!found.internalFault, found.reason.text().c_str());
            QVERIFY(!simulation.isDeadlocked() || found.verdict != Verdict::Violated);
            met += simulation.isDeadlocked() && found.witness ? 1 : 0;
            ruledOut += found.verdict == Verdict::Violated ? 1 : 0;
        });
        qInfo("%d deadlocks met and found, %d ruled out", met, ruledOut);
        QVERIFY(QTest::currentTestFailed() || (met > seedsFor(60) && ruledOut > seedsFor(5)));
    }

    void theSearchAgreesWithAPlainExploration()
    {
        int unreachable = 0;
        int unknown = 0;
        forRandomNets(300, [&](const std::shared_ptr<const Model>& net, std::mt19937& random) {
            const PlainNet plain(*net, 6);
            PlainNet::Counts counts =
                *std::next(plain.reached.begin(), static_cast<long>(random() % plain.reached.size()));
            QVERIFY2(answer(*net, targetOf(counts)).verdict == Verdict::Satisfied, targetOf(counts).c_str());
            int& changed = counts.at(random() % places);
            changed += changed > 0 && random() % 2 == 0 ? -1 : 1;
            if (!plain.isWhole || plain.reached.contains(counts))
                return;
            const Verdict verdict = answer(*net, targetOf(counts)).verdict;
            QVERIFY2(verdict != Verdict::Satisfied, targetOf(counts).c_str());
            ++(verdict == Verdict::Violated ? unreachable : unknown);
        });
        QVERIFY2(unreachable > seedsFor(150) && unknown == 0,
                 qPrintable(QString("%1 %2").arg(unreachable).arg(unknown)));
    }

    void simulationsReplayAndLieWithinTheLayers()
    {
        forRandomNets(150, [](const std::shared_ptr<const Model>& net, std::mt19937& random) {
            QCOMPARE(*modelOf(toText(*net, {})), *net);
            Simulation simulation(*net, startOf(*net, 1));
            for (int step = 0; step < 10 && simulation.takeRandom(random);)
                ++step;
            Budget budget;
            const auto fault = checkWitness(*net, simulation.computation(), {}, budget);
            QVERIFY2(!fault, fault ? fault->message.text().c_str() : "");
            const StateSpace space(net, Engine::Zones, budget);
            for (const Step& step : simulation.computation().steps)
                for (const Move move : step.moves)
                    QVERIFY(space.timetable().fired[move.edge].contains(
                        space.timetable().lasso.fold(slotOf(step.time))));
        });
    }

    void aNetWithoutABoundIsProvedBackwards()
    {
        const auto net = modelOf(markedNet(R"(place gate { tokens: 1 }
place key { tokens: 1 }
place waiting
place inside { invariant: age <= 2 }
transition come
transition enter
transition leave
arc gate -> come -> gate
arc come -> waiting
arc waiting -> enter { guard: age >= 1 }
arc key -> enter
arc enter -> inside
arc inside -> leave
arc leave -> key
)"));
        QCOMPARE(answer(*net, "A[] count(inside) <= 1").verdict, Verdict::Satisfied);
        QCOMPARE(answer(*net, "E<> inside && time < 1").verdict, Verdict::Violated);
        QCOMPARE(answer(*net, "E<> inside && count(waiting) >= 5").verdict, Verdict::Satisfied);
    }

    void exactTokensStandBesideAnyNumber()
    {
        const auto net = modelOf(markedNet(R"(place jobs { initial }
place tools { tokens: 2 }
place working
transition start
arc jobs -> start
arc tools -> start
arc start -> working
)"));
        QCOMPARE(answer(*net, "E<> count(working) == 2").witness.value().start.size(), 4);
        QCOMPARE(answer(*net, "E<> count(working) >= 3").verdict, Verdict::Violated);
    }

    void theCheckerKnowsMarkingsInhibitorsAndUrgency()
    {
        const std::string body = "place p { tokens: 1 }\nplace q\nplace r\ntransition t\narc p -> t -> q\n";
        const Witness witness = answer(*modelOf(markedNet(body)), "E<> q && time >= 1").witness.value();
        const auto fails = [](const std::string& text, const Witness& run) {
            Budget budget;
            return checkWitness(*modelOf(markedNet(text)), run, {}, budget).has_value();
        };
        Witness late = witness;
        late.steps.at(0).time = 1;
        QVERIFY(!fails(body, late));
        QVERIFY(fails(qt(body).replace("transition t", "transition t { urgent }").toStdString(), late));
        QVERIFY(fails(body + "arc p -> t { inhibitor }\n", witness));
        QVERIFY(fails(qt(body).replace("tokens: 1", "tokens: 2").toStdString(), witness));
    }

    void aFaultHasItsCause_data()
    {
        QTest::addColumn<QString>("body");
        QTest::addColumn<QString>("problem");
        QTest::newRow("ages") << "place p { tokens: 1; ages: 1, 2 }" << "more ages than tokens";
        QTest::newRow("too old") << "place p { tokens: 1; ages: 3; invariant: age <= 2 }"
                                 << "age 3 fails the invariant";
        QTest::newRow("urgent") << "place p { tokens: 1 }\ntransition t { urgent }\narc p -> t { guard: age > 1 }"
                                << "'t' is urgent";
        QTest::newRow("inhibitor") << "place p { tokens: 1 }\ntransition t\narc t -> p { inhibitor }"
                                   << "from a place to a transition";
    }

    void aFaultHasItsCause()
    {
        QFETCH(QString, body);
        QFETCH(QString, problem);
        const ModelFile file = readModelFile(markedNet(body.toStdString() + "\n"));
        QVERIFY(!file.usable());
        QVERIFY2(std::ranges::any_of(
                     file.problems, [&](const Problem& each) { return qt(each.message.text()).contains(problem); }),
                 file.problems.at(0).message.text().c_str());
    }
};

QTEST_APPLESS_MAIN(MarkedNetTest)
#include "marked_net_test.moc"
